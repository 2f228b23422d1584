"""The command that runs an adapter's file, once its support code and its build are up to date."""

from collections.abc import Callable

from . import c, go, java, rust
from .adapter import Adapter
from .support import ignore_folder, renew
from .tools import find_tool

BUILDERS: dict[str, Callable[[Adapter, bool], list[str]]] = {
    "go": go.build,
    "rust": rust.build,
    "c": c.build,
    "java": java.build,
}


def command_for(adapter: Adapter, coverage: bool) -> list[str]:
    """`coverage` asks for the build that counts the codec's branches, where there is one."""
    if adapter.language not in BUILDERS:  # Node and PHP, whose interpreters have those names
        renew(adapter)
        return [find_tool(adapter, adapter.language), str(adapter.file)]
    from filelock import FileLock

    ignore_folder(adapter.work)
    with FileLock(adapter.work / "lock"):  # pytest's workers all get here at once
        renew(adapter)
        return BUILDERS[adapter.language](adapter, coverage)
