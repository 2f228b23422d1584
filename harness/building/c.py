"""C. The codec's sources are compiled with the adapter, so that both have AddressSanitizer."""

import os
import re
import shutil
from pathlib import Path

from .adapter import OWN_FOLDER, Adapter, split_words, without_comments
from .support import old_files, update, uses_support
from .tools import run_tool

# Defaults, which the adapter's `binconform-sources` and `binconform-flags` comments replace.
SOURCES = ["*.c", "src/*.c"]
FLAGS = ["-I.", "-Isrc", "-Iinclude", "-lm"]
SANITIZER = "-fsanitize=address"  # left out on Windows, where MinGW lacks it
CHECKS = ["-g", "-O1", "-fno-omit-frame-pointer", *([] if os.name == "nt" else [SANITIZER])]
SUPPORT = "binconform.c"
ADVICE = "To change the build, set the binconform-sources and binconform-flags comments in {}."
DEFINES_ENTRY = re.compile(r"\b(main|bc_decode)\s*\([^;{]*\{")


def build(adapter: Adapter, coverage: bool) -> list[str]:
    has_makefile = old_files(adapter) and (adapter.folder / "Makefile").is_file()
    built = (_make if has_makefile else _compile)(adapter, coverage)
    update(adapter.program(coverage), built.read_bytes(), executable=True)
    return [str(adapter.program(coverage))]


def _compile(adapter: Adapter, coverage: bool) -> Path:
    project, program = adapter.project, adapter.program(coverage)
    compiler = split_words(os.environ.get("CC", "")) or ["cc" if shutil.which("cc") else "gcc"]

    def run(*words: str) -> None:
        run_tool(adapter, [*compiler, *words], project, advice=ADVICE.format(adapter.file.name))

    given = adapter.setting("flags")
    flags = [f"-I{_relative(adapter.folder, project)}", *(FLAGS if given is None else given)]
    inputs = [_relative(adapter.file, project), *_sources(adapter)]
    if uses_support(adapter):  # compiled separately, to keep the support code out of the coverage
        inputs.append(_relative(program.with_suffix(".o"), project))
        is_sanitized = SANITIZER in CHECKS and "-fno-sanitize=address" not in flags
        macros = [f"-DBC_COVERAGE={coverage:d}", f"-DBC_SANITIZED={is_sanitized:d}"]
        run("-O2", *macros, "-c", _relative(adapter.folder / SUPPORT, project), "-o", inputs[-1])
    checks = [*CHECKS, "-fsanitize-coverage=trace-pc"] if coverage else CHECKS
    draft = program.with_name(f"new-{program.name}")
    run(*checks, *inputs, *flags, "-o", _relative(draft, project))
    return draft


def _make(adapter: Adapter, coverage: bool) -> Path:
    """Build with the Makefile that `init` wrote in earlier releases, which rebuilds everything."""
    target = "fuzz" if coverage else "adapter"
    run_tool(adapter, ["make", "-f", f"{OWN_FOLDER}/Makefile", target], adapter.project)
    return adapter.folder / ("adapter-fuzz" if coverage else "adapter")


def _sources(adapter: Adapter) -> list[str]:
    """The codec's C files. Wildcards skip files that define `main` or `bc_decode`."""
    given = adapter.setting("sources")
    patterns = SOURCES if given is None else given

    def is_library(name: str) -> bool:
        code = (adapter.project / name).read_text("latin-1")
        return not DEFINES_ENTRY.search(without_comments(code))

    names = adapter.matching(patterns)
    return [_not_a_flag(name) for name in names if name in patterns or is_library(name)]


def _relative(path: Path, project: Path) -> str:
    return _not_a_flag(str(path.relative_to(project)))


def _not_a_flag(name: str) -> str:
    return os.path.join(os.curdir, name) if name.startswith(("-", "@")) else name
