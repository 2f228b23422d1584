"""`binconform init`: an adapter skeleton and a workflow. An existing file is never touched.

A skeleton is a folder of templates/: a skeleton.toml, whose keys are the fields of `Skeleton`, and
`*.in` files, which are written to the same paths without that ending and with their blanks filled.
A name that begins `dot.` loses those three letters, since a package would leave out a hidden file.
"""

import json
import re
import textwrap
import tomllib
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from binconform.harness.core.errors import SetupError
from binconform.harness.drivers.launch import ADAPTERS
from binconform.harness.loading.files import read_text
from binconform.harness.loading.settings import DEFAULT_KNOWN, shell_line

from .source import checked_source, installed_source

TEMPLATES = Path(__file__).parent.parent / "templates"
WORKFLOW = ".github/workflows/binconform.yml"
STEP_INDENT = " " * 6


@dataclass(frozen=True)
class Skeleton:
    edit: str  # the file that holds the user's two functions
    run: str = ""  # the command for --impl-cmd
    module: str = ""  # or else the module for --impl
    build: str = ""  # a shell line that comes before `run`
    fuzz_build: str = ""  # what replaces each of them for fuzzing with the codec's own coverage
    fuzz_run: str = ""
    steps: str = ""  # the workflow's steps before the build, as YAML
    note: str = ""  # more to tell the user
    copies: dict[str, str] = field(default_factory=dict)  # further files, from adapters/
    es_modules: dict[str, str] = field(default_factory=dict)  # new names in a package of that type

    def flag(self, fuzzing: bool = False) -> str:
        if self.module:
            return f"--impl={self.module}"
        return f"--impl-cmd={self.fuzz_run if fuzzing and self.fuzz_run else self.run}"


def languages() -> list[str]:
    return sorted(path.parent.name for path in TEMPLATES.glob("*/skeleton.toml"))


def load_skeleton(language: str) -> Skeleton:
    return Skeleton(**tomllib.loads((TEMPLATES / language / "skeleton.toml").read_text("utf-8")))


def scaffold(language: str, format: str, folder: Path, source: str | None = None) -> str:
    """Write the files, and return what to tell the user."""
    source = installed_source(folder) if source is None else checked_source(source, folder)
    skeleton, known = load_skeleton(language), f"--known={DEFAULT_KNOWN}"
    command = shell_line("binconform", "run", skeleton.flag(), known)
    fuzz_command = shell_line("binconform-fuzz", skeleton.flag(fuzzing=True), known)
    blanks = {
        "@STEPS@\n": _steps(skeleton),
        "@FORMAT@": format,
        "@COMMAND@": command,
        "@BUILD@": skeleton.build,
        "@FUZZ_COMMAND@": fuzz_command,
        "@FUZZ_BUILD@": skeleton.fuzz_build,
        "@CRATE@": _crate_dependency(folder),
        "@SOURCE@": json.dumps(source, ensure_ascii=False),
    }
    renamed = skeleton.es_modules if _uses_es_modules(folder) else {}
    lines = []
    has_workflow = (folder / WORKFLOW).exists()
    for name, template in _files(language, skeleton).items():
        path = folder / _fill(name, renamed)
        text = _fill(_fill(template.read_text("utf-8"), blanks), renamed)
        lines.append(f"wrote {path}" if _create(path, text) else f"kept {path}, which exists")
    advice = [
        f"Next, call your {format} codec from {skeleton.edit}, "
        "then record what it gets wrong today:",
        *(f"  {line}" for line in (skeleton.build, f"{command} --write-known") if line),
        "To fuzz it:",
        *(f"  {line}" for line in (skeleton.fuzz_build, fuzz_command) if line),
        *skeleton.note.splitlines(),
        *([] if has_workflow else [_about_source(source)]),
    ]
    return "\n".join([*lines, *(_fill(line, renamed) for line in advice)])


def _files(language: str, skeleton: Skeleton) -> dict[str, Path]:
    """Each file to write, and its template."""
    home = TEMPLATES / language
    return {
        **{_written_name(path.relative_to(home)): path for path in sorted(home.rglob("*.in"))},
        **{name: ADAPTERS / source for name, source in skeleton.copies.items()},
        WORKFLOW: TEMPLATES / "workflow.yml.in",
    }


def _written_name(template: Path) -> str:
    return str(template.with_name(re.sub(r"^dot(?=\.)", "", template.stem)))


def _about_source(source: str) -> str:
    if source:
        return f"The workflow installs binconform from {source}"
    return (
        "The workflow will fail until it knows where to get binconform: this copy has no public "
        f"address.\nSet BINCONFORM_SOURCE in {WORKFLOW}, or delete that file and pass --source."
    )


def _steps(skeleton: Skeleton) -> str:
    build = f"- name: Build the adapter\n  run: |\n    {skeleton.build}\n" if skeleton.build else ""
    return textwrap.indent(skeleton.steps + build, STEP_INDENT)


def _fill(text: str, blanks: dict[str, str]) -> str:
    for blank, filling in blanks.items():
        text = text.replace(blank, filling)
    return text


def _uses_es_modules(folder: Path) -> bool:
    with suppress(SetupError, ValueError, AttributeError):
        return bool(json.loads(read_text(folder / "package.json")).get("type") == "module")
    return False


def _crate_dependency(folder: Path) -> str:
    with suppress(SetupError, ValueError, KeyError, TypeError):
        name = tomllib.loads(read_text(folder / "Cargo.toml"))["package"]["name"]
        if re.fullmatch(r"[\w-]+", name, re.ASCII):
            return f'{name} = {{ path = ".." }}'
    return '# mycodec = { path = ".." }'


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


def _summary(skeleton: Skeleton) -> tuple[str, str, str]:
    return skeleton.edit, skeleton.run.partition(" ")[0] or "python", _steps(skeleton)


# For each language: the user's file, the program that runs the adapter, and the workflow's steps.
LANGUAGES = {language: _summary(load_skeleton(language)) for language in languages()}
