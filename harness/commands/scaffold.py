"""`binconform init`: an adapter skeleton and a workflow. An existing file is never touched."""

import json
from contextlib import suppress
from pathlib import Path

from binconform.harness.core.errors import SetupError
from binconform.harness.drivers.launch import ADAPTERS
from binconform.harness.loading.files import read_text
from binconform.harness.loading.settings import DEFAULT_KNOWN, shell_line

TEMPLATES = Path(__file__).parent.parent / "templates"
WORKFLOW = ".github/workflows/binconform.yml"
# For each language: the adapter's file, the program that runs it, and the workflow's set-up steps.
LANGUAGES = {
    "python": ("adapter.py", "python", "      - run: pip install .\n"),
    "node": (
        "adapter.js",
        "node",
        "      - uses: actions/setup-node@v4\n        with:\n          node-version: 22\n"
        "      - run: npm install\n",
    ),
    "java": (
        "Adapter.java",
        "java",
        "      - uses: actions/setup-java@v4\n        with:\n          distribution: temurin\n"
        "          java-version: 17\n",
    ),
}


def scaffold(language: str, format: str, folder: Path) -> str:
    """Write the files, and return what to tell the user."""
    template, program, steps = LANGUAGES[language]
    name = "adapter.cjs" if language == "node" and _uses_es_modules(folder) else template
    flag = "--impl=adapter" if language == "python" else f"--impl-cmd={program} {name}"
    command = shell_line("binconform", "run", flag, f"--known={DEFAULT_KNOWN}")
    runtime = (ADAPTERS / "serve.js").read_text().partition("\n// The path of a package")[0]
    blanks = {"@FORMAT@": format, "@COMMAND@": command, "@STEPS@\n": steps, "@RUNTIME@\n": runtime}
    lines = []
    for path, source in ((folder / name, template), (folder / WORKFLOW, "workflow.yml")):
        text = (TEMPLATES / f"{source}.in").read_text()
        for blank, filling in blanks.items():
            text = text.replace(blank, filling)
        lines.append(f"wrote {path}" if _create(path, text) else f"kept {path}, which exists")
    return "\n".join(
        [
            *lines,
            f"Next, call your {format} codec from {name}, then record what it gets wrong today:",
            f"  {command} --write-known",
            "The workflow installs binconform from the repository variable BINCONFORM_SOURCE.",
        ]
    )


def _uses_es_modules(folder: Path) -> bool:
    with suppress(SetupError, ValueError, AttributeError):
        return bool(json.loads(read_text(folder / "package.json")).get("type") == "module")
    return False


def _create(path: Path, text: str) -> bool:
    if path.exists() or path.is_symlink():
        return False
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        raise SetupError(f"{path}: cannot be written: {error.strerror}") from None
    return True
