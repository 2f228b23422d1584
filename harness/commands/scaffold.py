"""`binconform init`: an adapter skeleton and a workflow. A file of the user's is never touched.

A skeleton is a folder of templates/: a skeleton.toml, whose keys are the fields of `Skeleton`, and
`*.in` files, which are written to the same paths without that ending and with their blanks filled.
The user does not commit the files of its support/ folder: building/support.py writes those.
"""

import json
import shlex
import textwrap
import tomllib
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from binconform.harness.building import c, java, rust, support
from binconform.harness.building.adapter import OWN_FOLDER, Adapter
from binconform.harness.core.errors import SetupError
from binconform.harness.loading.files import read_text, write_error
from binconform.harness.loading.settings import DEFAULT_KNOWN, is_python_project, shell_line
from binconform.reference import ADDED_FORMATS

from .source import checked_source, installed_source

TEMPLATES = support.TEMPLATES
WORKFLOW = ".github/workflows/binconform.yml"
PLUG_IN_OUTSIDE = (
    "{} is outside the project, so CI will not have it: move it and its vectors in, "
    "and change --formats in the workflow."
)
STEP_INDENT = " " * 6
BUILD_TOOLS = {"rust": "cargo", "c": "cc"}


@dataclass(frozen=True)
class Skeleton:
    edit: str  # the file that holds the user's two functions
    module: str = ""  # what --impl takes, if not that file
    known: str = DEFAULT_KNOWN
    note: str = ""  # more to tell the user
    steps: str = ""  # the workflow's steps before the run, as YAML
    # Further steps, each added only if the project has the file that is its key.
    steps_if_present: dict[str, str] = field(default_factory=dict)
    # Replacements in file names, if package.json has `"type": "module"`.
    es_modules: dict[str, str] = field(default_factory=dict)
    # Those for a project that pip installs, unless it already has the file under its usual name.
    installable: dict[str, str] = field(default_factory=dict)
    # By format, the text for further blanks. For any other format they are left empty.
    for_format: dict[str, dict[str, str]] = field(default_factory=dict)
    # For an adapter that an earlier release wrote:
    retired: list[str] = field(default_factory=list)  # files that are no longer needed
    moving: str = ""  # what to do before deleting them

    def flag(self) -> str:
        return f"--impl={self.module or self.edit}"

    def renamed_for(self, folder: Path) -> dict[str, str]:
        if self.installable and is_python_project(folder) and not (folder / self.edit).exists():
            return self.installable
        return self.es_modules if _package(folder).get("type") == "module" else {}

    def workflow_steps(self, files: Iterable[str]) -> str:
        """The workflow's steps, as YAML, for a project that has these files."""
        further = dict.fromkeys(self.steps_if_present[name] for name in files)
        return textwrap.indent("".join([self.steps, *further]), STEP_INDENT)


def languages() -> list[str]:
    return sorted(path.parent.name for path in TEMPLATES.glob("*/skeleton.toml"))


def load_skeleton(language: str) -> Skeleton:
    return Skeleton(**tomllib.loads((TEMPLATES / language / "skeleton.toml").read_text("utf-8")))


def scaffold(language: str, format: str, folder: Path, source: str | None = None) -> str:
    """Write the files, and return what to tell the user."""
    source = installed_source(folder) if source is None else checked_source(source, folder)
    skeleton = load_skeleton(language)
    renamed = skeleton.renamed_for(folder)
    edit = _fill(skeleton.edit, renamed)
    known = DEFAULT_KNOWN if (folder / DEFAULT_KNOWN).exists() else skeleton.known
    plug_in = _plug_in(format, folder)
    flags = [_fill(skeleton.flag(), renamed), f"--known={known}"]
    flags += [f"--formats={plug_in.as_posix()}"] if plug_in else []
    blanks = _blanks(skeleton, format, folder)
    blanks["@COMMAND@"] = shlex.join(["binconform", "run", *flags])
    blanks["@SOURCE@"] = json.dumps(source, ensure_ascii=False)
    lines = []
    has_workflow = (folder / WORKFLOW).exists()
    for name, template in _files(language).items():
        path, text = folder / _fill(name, renamed), _fill(template.read_text("utf-8"), blanks)
        lines.append(f"wrote {path}" if _create(path, text) else f"kept {path}, which exists")
    if not skeleton.module:
        lines += _renew_support(Adapter((folder / edit).absolute()), skeleton, folder)
    advice = [
        f"Next, call your {format} codec from {edit}, then record what it gets wrong today:",
        f"  {shell_line('binconform', 'run', *flags, '--write-known')}",
        "To fuzz it:",
        f"  {shell_line('binconform-fuzz', *flags)}",
        *skeleton.note.splitlines(),
        *([PLUG_IN_OUTSIDE.format(plug_in)] if plug_in and plug_in.is_absolute() else []),
        *(_about_publishing(folder, edit, known) if language == "node" else []),
        *(_about_workspace((folder / OWN_FOLDER).resolve()) if language == "rust" else []),
        *([] if has_workflow else [_about_source(source), *_about_repository(folder)]),
    ]
    return "\n".join([*lines, *advice])


def _plug_in(format: str, folder: Path) -> Path | None:
    """The file of a format of the user's own, relative to the project if it lies within it."""
    if format not in ADDED_FORMATS:
        return None
    file, project = Path(ADDED_FORMATS[format]).resolve(), folder.resolve()
    return file.relative_to(project) if file.is_relative_to(project) else file


def _blanks(skeleton: Skeleton, format: str, folder: Path) -> dict[str, str]:
    is_c = skeleton.edit.endswith(".c")
    present = [name for name in skeleton.steps_if_present if (folder / name).exists()]
    return {
        **{blank: "" for blanks in skeleton.for_format.values() for blank in blanks},
        **skeleton.for_format.get(format, {}),
        "@STEPS@\n": skeleton.workflow_steps(present),
        "@FORMAT@": format,
        "@CRATE@": rust.dependencies(folder, folder / OWN_FOLDER),
        "@SOURCES@": " ".join(c.SOURCES if is_c else java.usual_sources(folder)),
        "@FLAGS@": " ".join(c.FLAGS),
        "@CLASS_PATH@": " ".join(java.CLASS_PATH),
    }


def _files(language: str) -> dict[str, Path]:
    """Each file that the user keeps, and its template."""
    home = TEMPLATES / language
    names = (path.relative_to(home) for path in sorted(home.rglob("*.in")))
    own = {
        name.with_suffix("").as_posix(): home / name for name in names if name.parts[0] != "support"
    }
    return own | {WORKFLOW: TEMPLATES / "workflow.yml.in"}


def _renew_support(adapter: Adapter, skeleton: Skeleton, folder: Path) -> list[str]:
    """Update the support code. Returns lines that say what was done, or what the user must do."""

    def shown(path: Path) -> str:
        return str(folder / path.relative_to(folder.absolute()))

    if old := support.old_files(adapter):
        retired = [folder / name for name in skeleton.retired if (folder / name).exists()]
        return [
            *(
                f"kept {shown(path)}, which is out of date: an earlier release wrote it"
                for path in old
            ),
            "Those files still work, but lack later fixes and abilities. To have them renewed for "
            "you, and kept out of git:",
            *textwrap.indent(skeleton.moving, "  ").splitlines(),
            "  Delete these, and commit the deletion:",
            f"    {shell_line(*map(shown, old), *map(str, retired))}",
            f"  In {WORKFLOW}, remove any step that builds the adapter, and replace --impl-cmd "
            f"with --impl={adapter.file.relative_to(folder.absolute()).as_posix()}.",
        ]
    if not support.uses_support(adapter):
        return [
            f"{shown(adapter.file)} does not use our support code. If it holds a copy of its own, "
            "that is out of date: rename the file, run `init` again, and move your functions over."
        ]
    written = support.renew(adapter)
    lines = [
        f"renewed {shown(path)}, which was out of date"
        for path, was_there in written.items()
        if was_there
    ]
    if not all(written.values()):
        lines.append(
            "wrote our support code beside the adapter: git ignores it, and each run renews it"
        )
    return lines


def _about_publishing(folder: Path, *names: str) -> list[str]:
    package = _package(folder)
    if not package or package.get("private") or "files" in package:
        return []
    return [
        f'To keep {" and ".join(names)} out of your npm package, give package.json a "files" list.'
    ]


def _about_workspace(crate: Path) -> list[str]:
    if not (manifest := rust.claiming_workspace(crate)):
        return []
    name = crate.relative_to(manifest.parent).as_posix()
    return [f'A wildcard in {manifest} includes the adapter. Add "{name}" to its `exclude` list.']


def _about_repository(folder: Path) -> list[str]:
    folder = folder.resolve()
    root = next((one for one in (folder, *folder.parents) if (one / ".git").exists()), folder)
    if root == folder:
        return []
    return [
        f"GitHub runs only the workflows at the top of a repository. Move {WORKFLOW} to {root}, "
        f"and give its steps `working-directory: {folder.relative_to(root).as_posix()}`."
    ]


def _about_source(source: str) -> str:
    if source:
        return f"The workflow installs binconform from {source}"
    return (
        "The workflow will fail until it knows where to get binconform: this copy has no public "
        f"address.\nSet BINCONFORM_SOURCE in {WORKFLOW}, or delete that file and pass --source."
    )


def _fill(text: str, blanks: dict[str, str]) -> str:
    for blank, filling in blanks.items():
        text = text.replace(blank, filling)
    return text


def _package(folder: Path) -> dict[str, Any]:
    with suppress(SetupError, ValueError, TypeError):
        return dict(json.loads(read_text(folder / "package.json")))
    return {}


def _create(path: Path, text: str) -> bool:
    if path.exists() or path.is_symlink():
        return False
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
    except OSError as error:
        raise write_error(path, error) from None
    return True


def _summary(language: str) -> tuple[str, str, str]:
    skeleton = load_skeleton(language)
    program = BUILD_TOOLS.get(language, language)
    return skeleton.edit, program, skeleton.workflow_steps(skeleton.steps_if_present)


# For each language: the user's file, the tool that it needs, and the workflow's steps.
LANGUAGES = {language: _summary(language) for language in languages()}
