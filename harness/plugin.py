"""The pytest entry point. It declares the options, and loads the rest only when they are used."""

from .options import OPTIONS, impl_flag, keywords

TYPE_CHECKING = False
if TYPE_CHECKING:
    import pytest


def pytest_addoption(parser: "pytest.Parser") -> None:
    group = parser.getgroup("binconform", "conformance of a binary codec")
    for name, kind, placeholder, help in OPTIONS:
        group.addoption(
            impl_flag(name), dest=f"binconform {name}", **keywords(kind, placeholder, help)
        )


def pytest_configure(config: "pytest.Config") -> None:
    given = {name: config.getoption(f"binconform {name}") for name, *_ in OPTIONS}
    if (given["impl"] is not None or given["impl-cmd"] is not None) and not config.option.help:
        from .pytest_front import Front

        config.pluginmanager.register(Front(config, given), "binconform-front")
