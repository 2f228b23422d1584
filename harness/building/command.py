"""The command that runs an adapter's file, once its support code and its build are up to date."""

from collections.abc import Callable

from binconform.harness.core.errors import SetupError

from . import c, go, java, rust
from .adapter import Adapter
from .support import ignore_folder, old_files, renew, uses_support
from .tools import announced, find_tool

BUILDERS: dict[str, Callable[[Adapter, bool], list[str]]] = {
    "go": go.build,
    "rust": rust.build,
    "c": c.build,
    "java": java.build,
}
NOT_RENEWED = "Our support code was not renewed, as {} is in its place. See `binconform init {}`."


def command_for(adapter: Adapter, coverage: bool) -> list[str]:
    """`coverage` asks for the build that counts the codec's branches, where there is one."""
    if adapter.language not in BUILDERS:  # Node and PHP, whose interpreters have those names
        renew(adapter)
        return [find_tool(adapter, adapter.language), str(adapter.file)]
    from filelock import FileLock

    ignore_folder(adapter.work)
    with (
        announced(adapter),
        FileLock(adapter.work / "lock"),
    ):  # pytest's workers all get here at once
        renew(adapter)
        try:
            return BUILDERS[adapter.language](adapter, coverage and uses_support(adapter))
        except SetupError as error:
            if old := old_files(adapter):
                raise SetupError(
                    f"{error}\n{NOT_RENEWED.format(old[0], adapter.language)}"
                ) from None
            raise
