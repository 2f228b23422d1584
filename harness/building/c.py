"""C. The codec's sources are compiled with the adapter, so that both have AddressSanitizer."""

import os
import re
import shutil
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from .adapter import OWN_FOLDER, Adapter, split_words, without_comments
from .support import old_files, uses_support
from .tools import build_if_stale, find_tool, run_tool

# Defaults, which the adapter's `binconform-sources` and `binconform-flags` comments replace.
SOURCES = ["*.c", "src/*.c"]
FLAGS = ["-I.", "-Isrc", "-Iinclude", "-lm"]
SANITIZER = "-fsanitize=address"  # left out on Windows, where MinGW lacks it
CHECKS = ["-g", "-O1", "-fno-omit-frame-pointer", *([] if os.name == "nt" else [SANITIZER])]
SUPPORT = "binconform.c"
ADVICE = "To change the build, set the binconform-sources and binconform-flags comments in {}."
DEFINES_ENTRY = re.compile(r"\b(main|bc_decode)\s*\([^;{]*\{")


def build(adapter: Adapter, coverage: bool) -> list[str]:
    if old_files(adapter) and (adapter.folder / "Makefile").is_file():
        return _build_with_old_makefile(adapter, coverage)
    project, program = adapter.project, adapter.program(coverage)
    compiler = split_words(os.environ.get("CC", "")) or ["cc" if shutil.which("cc") else "gcc"]
    given = adapter.setting("flags")
    flags = [f"-I{_relative(adapter.folder, project)}", *(FLAGS if given is None else given)]
    sources = [_relative(adapter.file, project), *_sources(adapter)]
    commands, ours, objects = [], [], []
    if uses_support(adapter):  # compiled separately, to keep the support code out of the coverage
        ours = [_relative(adapter.folder / SUPPORT, project)]
        objects = [_relative(program.with_suffix(".o"), project)]
        is_sanitized = SANITIZER in CHECKS and "-fno-sanitize=address" not in flags
        macros = [f"-DBC_COVERAGE={coverage:d}", f"-DBC_SANITIZED={is_sanitized:d}"]
        commands.append([*compiler, "-O2", *macros, "-c", *ours, "-o", *objects])
    checks = [*CHECKS, "-fsanitize-coverage=trace-pc"] if coverage else CHECKS
    draft = _draft(program)
    commands.append(
        [*compiler, *checks, *sources, *objects, *flags, "-o", _relative(draft, project)]
    )
    advice = ADVICE.format(adapter.file.name)

    def inputs() -> Iterator[Path]:
        listing = [*compiler, *CHECKS, "-MM", "-w", *ours, *sources, *flags]
        rules = run_tool(adapter, listing, project, advice=advice, shows_stdout=False).stdout
        # A flag may name a library, or a folder of them.
        named = (project / name for name in (*_words_of_makefile(rules), *sources, *flags))
        yield from filter(os.path.isfile, named)
        for flag in flags:
            yield from (project / flag[2:]).glob("lib*") if flag.startswith("-L") else ()
        yield Path(find_tool(adapter, compiler[0]))

    def compile() -> None:
        for command in commands:
            run_tool(adapter, command, project, advice=advice)
        draft.replace(program)

    build_if_stale(program, list(chain(*commands)), inputs, compile)
    return [str(program)]


def _draft(program: Path) -> Path:
    """A temporary name to build under, since another run may be starting the old program."""
    return program.with_name(f"new-{program.name}")


def _words_of_makefile(rules: str) -> list[str]:
    words = re.findall(r"(?:\\ |\S)+", rules)
    return [re.sub(r"\\([ #])|\$(\$)", r"\1\2", word) for word in words]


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


def _build_with_old_makefile(adapter: Adapter, coverage: bool) -> list[str]:
    """Build with the Makefile that `init` wrote in earlier releases, which lists the sources.

    That Makefile always rebuilds everything, so it is run only when a source has changed.
    """
    makefile = adapter.folder / "Makefile"
    command = ["make", "-f", f"{OWN_FOLDER}/Makefile", "fuzz" if coverage else "adapter"]
    program, sources = adapter.program(coverage), sorted(adapter.project.rglob("*.[cha]"))

    def make() -> None:
        run_tool(adapter, command, adapter.project)
        shutil.copy(adapter.folder / ("adapter-fuzz" if coverage else "adapter"), _draft(program))
        _draft(program).replace(program)

    build_if_stale(program, [*command, *map(str, sources)], lambda: [makefile, *sources], make)
    return [str(program)]
