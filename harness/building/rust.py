"""Rust. The adapter is a crate outside the user's workspace."""

import glob
import json
import os
import re
import tomllib
from contextlib import suppress
from pathlib import Path
from typing import Any

from binconform.harness.core.errors import SetupError
from binconform.harness.loading.files import read_text

from .adapter import OWN_FOLDER, Adapter, nearest
from .support import TEMPLATES, ignore, old_files, update
from .tools import run_tool

MANIFEST, LOCK_FILE = "Cargo.toml", "Cargo.lock"
# It adds the fuzzer's flags. RUSTFLAGS would make Cargo ignore those of .cargo/config.toml.
COVERAGE_WRAPPER = TEMPLATES / "rust" / "add-coverage.sh"


def build(adapter: Adapter, coverage: bool) -> list[str]:
    crate = _own_crate(adapter) or _generated_crate(adapter)
    if not old_files(adapter):  # an earlier release's crate may have a committed lock file
        _copy_lock_file(crate, adapter.work)
    # An explicit --target tells the codec from build scripts and macros, which get no coverage.
    # It also overrides the default target of a project for embedded systems.
    about = run_tool(adapter, [os.environ.get("RUSTC", "rustc"), "-vV"], crate).stdout
    host = about.partition("host: ")[2].partition("\n")[0]
    target = adapter.work / ("fuzz" if coverage else "plain")
    _backdate(target)
    command = ["cargo", "build", "--quiet", "--release", f"--target={host}"]
    command += [f"--target-dir={target}", "--message-format=json-render-diagnostics"]
    variables = {"CARGO_PROFILE_RELEASE_INCREMENTAL": "true"}
    if coverage:
        wrapper = adapter.work / COVERAGE_WRAPPER.name
        update(wrapper, COVERAGE_WRAPPER.read_text("utf-8"), executable=True)
        variables["RUSTC_WRAPPER"] = str(wrapper)
        variables["BINCONFORM_NEXT_WRAPPER"] = os.environ.get("RUSTC_WRAPPER", "")
    lines = run_tool(adapter, command, crate, variables, shows_stdout=False).stdout.splitlines()
    for message in (json.loads(line) for line in lines if line.startswith("{")):
        if message.get("executable") and adapter.file.samefile(message["target"]["src_path"]):
            program = target / f"copy-of-{adapter.program(coverage).name}"
            update(program, Path(message["executable"]).read_bytes(), executable=True)
            return [str(program)]
    raise SetupError(f"{crate / MANIFEST}: builds no program from {adapter.file.name}")


def _backdate(target: Path) -> None:
    """Make the last build older than any source, because Cargo trusts file times.

    It then builds every local crate again, and rustc reuses the parts whose content is the same.
    """
    for path in target.rglob("*"):
        if not path.is_symlink():  # a build script may link to a source
            os.utime(path, (-1, -1))  # an archive may give its files the time 0


def _own_crate(adapter: Adapter) -> Path | None:
    """The crate that `init` wrote for this adapter, if there is one."""
    crate = adapter.folder.parent
    if adapter.file.parts[-2:] != ("src", "main.rs") or not (crate / MANIFEST).is_file():
        return None
    if not old_files(adapter):
        ignore(crate, [LOCK_FILE, "target"])  # an editor's language server creates target/
    return crate


def _generated_crate(adapter: Adapter) -> Path:
    crate, theirs = adapter.work / adapter.file.stem, nearest(adapter.folder, MANIFEST)
    text = (TEMPLATES / "rust" / OWN_FOLDER / f"{MANIFEST}.in").read_text("utf-8")
    text = text.replace("@CRATE@", dependencies(theirs.parent if theirs else adapter.folder, crate))
    name = re.sub(r"[^A-Za-z0-9]", "-", adapter.file.stem)
    program = f'\n[[bin]]\nname = "binconform-{name}"\npath = {_toml_path(adapter.file, crate)}\n'
    update(crate / MANIFEST, text + program)
    return crate


def _copy_lock_file(crate: Path, work: Path) -> None:
    """Copy the project's lock file when it has changed, to test with its usual dependencies."""
    ours, theirs = crate / LOCK_FILE, nearest(crate.parent, LOCK_FILE)
    if theirs and (update(work / "copied.lock", theirs.read_bytes()) or not ours.exists()):
        update(ours, theirs.read_bytes())


def dependencies(project: Path, crate: Path) -> str:
    """Lines for the adapter's manifest: the project's crate, or else its workspace's libraries."""
    libraries = [] if _is_library(project) else sorted(filter(_is_library, _members(project)))
    lines = []
    for folder in libraries or [project]:
        with suppress(KeyError, TypeError):
            if re.fullmatch(r"[\w-]+", name := _manifest(folder)["package"]["name"], re.ASCII):
                lines.append(f"{name} = {{ path = {_toml_path(folder, crate)} }}")
    return "\n".join(lines) or '# mycodec = { path = ".." }'


def claiming_workspace(crate: Path) -> Path | None:
    """The manifest of a workspace that has this crate as a member, as by `members = ["*"]`."""
    return next((up / MANIFEST for up in crate.parents if crate in _members(up)), None)


def _members(root: Path) -> set[Path]:
    with suppress(KeyError, TypeError):
        workspace = _manifest(root)["workspace"]
        members, excluded = (
            {root / name for entry in entries for name in glob.glob(entry, root_dir=root)}
            for entries in (workspace["members"], workspace.get("exclude", []))
        )
        return members - excluded
    return set()


def _is_library(folder: Path) -> bool:
    return "lib" in _manifest(folder) or (folder / "src" / "lib.rs").is_file()


def _manifest(folder: Path) -> dict[str, Any]:
    with suppress(SetupError, ValueError):  # Cargo will say what is wrong with it
        return tomllib.loads(read_text(folder / MANIFEST))
    return {}


def _toml_path(path: Path, start: Path) -> str:
    return json.dumps(Path(os.path.relpath(path, start)).as_posix(), ensure_ascii=False)
