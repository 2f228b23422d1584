"""Go. The files are named on the command line, so they need be no package of the user's module.

Go then ignores their build tag and the module's language version, but takes the module's
dependencies, so an old go.mod can stay as it is.
"""

import json
import os
import re
from pathlib import Path

from binconform.harness.loading.files import read_text

from .adapter import Adapter, nearest, without_comments
from .support import TEMPLATES, old_files, support_files, update, uses_support
from .tools import run_tool

# Counters in every package but the standard library and the adapter, which inlines none of them.
COVERAGE_FLAGS = ["-gcflags=all=-d=libfuzzer", "-gcflags=std=", "-gcflags=-l"]
POSIX = TEMPLATES / "go" / "posix.go"


def build(adapter: Adapter, coverage: bool) -> list[str]:
    module = nearest(adapter.folder, "go.mod")
    top, program = module.parent if module else adapter.folder, adapter.program(coverage)
    flags, files = COVERAGE_FLAGS if coverage else [], _files(adapter)
    is_windows = os.environ.get("GOOS", "windows" if os.name == "nt" else "") == "windows"
    if not is_windows and uses_support(adapter) and not old_files(adapter):
        # It is added here alone, so that the files of the folder compile for any system.
        files.append(adapter.folder / "binconform_posix.go")
        overlay = adapter.work / "overlay.json"
        update(overlay, json.dumps({"Replace": {str(files[-1]): str(POSIX)}}))
        flags = [*flags, f"-overlay={overlay.relative_to(top)}"]
    words = [*flags, f"-o={program.relative_to(top)}"]
    words += [os.path.join(os.curdir, file.relative_to(top)) for file in files]
    # Go knows what is stale. Asking first leaves a program that is up to date untouched.
    if not program.exists() or _has_work(
        run_tool(adapter, ["go", "build", "-n", *words], top).stderr
    ):
        run_tool(adapter, ["go", "build", *words], top)
    return [str(program)]


def _has_work(plan: str) -> bool:
    return any(line and not line.startswith("touch ") for line in plan.splitlines())


def _files(adapter: Adapter) -> list[Path]:
    """The adapter, our files, and any helpers of the user's beside them, but no other program."""
    ours = [path for path in support_files(adapter) if path.exists()]
    others = sorted(set(adapter.folder.glob("[!._]*.go")) - {adapter.file, *ours})
    return [adapter.file, *ours, *filter(_is_helper, others)]


def _is_helper(path: Path) -> bool:
    code = without_comments(read_text(path))
    is_program = re.search(r"^func (Decode|main)\(", code, re.MULTILINE)
    is_ours = re.search(r"^package main\b", code, re.MULTILINE)
    return bool(is_ours) and not is_program and not path.name.endswith("_test.go")
