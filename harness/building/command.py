"""Renews an adapter's support code, builds it, and gives the command that runs it.

Every run builds, and only the compilers' own caches save work. What was built is copied into place
atomically, because a campaign may be restarting the program of an earlier build.
"""

from collections.abc import Callable

from binconform.harness.core.errors import SetupError

from . import c, go, java, rust
from .adapter import Adapter
from .support import ignore_folder, old_files, renew, uses_support
from .tools import announce_if_slow, find_tool

BUILDERS: dict[str, Callable[[Adapter, bool], list[str]]] = {
    "go": go.build,
    "rust": rust.build,
    "c": c.build,
    "java": java.build,
}
NOT_RENEWED = (
    "The support code was not renewed, because {} is from an earlier release. "
    "`binconform init {}` says how to replace it."
)


def command_for(adapter: Adapter, coverage: bool) -> list[str]:
    """`coverage` asks for a build instrumented for the fuzzer, if the language has one."""
    if adapter.language not in BUILDERS:  # `node` or `php`, which is also the interpreter's name
        renew(adapter)
        return [find_tool(adapter, adapter.language), str(adapter.file)]
    from filelock import FileLock

    ignore_folder(adapter.work)
    with announce_if_slow(adapter), FileLock(adapter.work / "lock"):
        renew(adapter)
        try:
            return BUILDERS[adapter.language](adapter, coverage and uses_support(adapter))
        except SetupError as error:
            if old := old_files(adapter):
                raise SetupError(
                    f"{error}\n{NOT_RENEWED.format(old[0], adapter.language)}"
                ) from None
            raise
