"""Go. `go build` is given a list of files, so they need not be a package of the user's module.

Go then ignores their build tag and the module's language version, but uses the module's
dependencies, so an old go.mod can stay as it is.
"""

import json
import os
import re
import time
from pathlib import Path

from binconform.harness.loading.files import read_text

from .adapter import Adapter, nearest, without_comments
from .support import TEMPLATES, old_files, support_files, update, uses_support
from .tools import run_tool

# Instrument every package except the standard library and the adapter. `-l` stops the adapter
# from inlining the codec's functions, which would lose their counters.
COVERAGE_FLAGS = ["-gcflags=all=-d=libfuzzer", "-gcflags=std=", "-gcflags=-l"]
PACKAGES_WITH_C = "{{if and .CgoFiles (not .Standard)}}{{.ImportPath}}{{end}}"
POSIX = TEMPLATES / "go" / "posix.go"


def build(adapter: Adapter, coverage: bool) -> list[str]:
    module = nearest(adapter.folder, "go.mod")
    top, program = module.parent if module else adapter.folder, adapter.program(coverage)
    flags, files = COVERAGE_FLAGS if coverage else [], _files(adapter)
    is_windows = os.environ.get("GOOS", "windows" if os.name == "nt" else "") == "windows"
    if not is_windows and uses_support(adapter) and not old_files(adapter):
        # Added through an overlay, so that the files on disk still compile for Windows.
        files.append(adapter.folder / "binconform_posix.go")
        overlay = adapter.work / "overlay.json"
        update(overlay, json.dumps({"Replace": {str(files[-1]): str(POSIX)}}))
        flags = [*flags, f"-overlay={overlay.relative_to(top)}"]
    words = [*flags, *(os.path.join(os.curdir, file.relative_to(top)) for file in files)]
    variables = {}
    if run_tool(
        adapter, ["go", "list", "-deps", f"-f={PACKAGES_WITH_C}", *words], top
    ).stdout.strip():
        # Go's cache misses a changed C header or library. A new flag makes it build the C again.
        usual = run_tool(adapter, ["go", "env", "CGO_CPPFLAGS"], top).stdout.strip()
        variables["CGO_CPPFLAGS"] = f"{usual} -DBINCONFORM_BUILD={time.time_ns()}"
    run_tool(adapter, ["go", "build", f"-o={program.relative_to(top)}", *words], top, variables)
    return [str(program)]


def _files(adapter: Adapter) -> list[Path]:
    """The adapter, the support files, and the user's helper files in the same folder."""
    ours = [path for path in support_files(adapter) if path.exists()]
    others = sorted(set(adapter.folder.glob("[!._]*.go")) - {adapter.file, *ours})
    return [adapter.file, *ours, *filter(_is_helper, others)]


def _is_helper(path: Path) -> bool:
    code = without_comments(read_text(path))
    is_program = re.search(r"^func (Decode|main)\(", code, re.MULTILINE)
    is_package_main = re.search(r"^package main\b", code, re.MULTILINE)
    return bool(is_package_main) and not is_program and not path.name.endswith("_test.go")
