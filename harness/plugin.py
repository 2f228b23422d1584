"""The pytest entry point. It declares the options, and loads the rest only when they are used."""

import sys

from .loading.options import OPTIONS, impl_flag, keywords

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
        with NoAssertRewriting(config):
            _start(config, given)


def _start(config: "pytest.Config", given: dict[str, object]) -> None:
    import pytest

    from .core.errors import SetupError
    from .core.text import printable
    from .drivers.launch import launch
    from .loading.settings import make_settings

    try:
        settings = make_settings(given)
        settings.search_path = list(sys.path)
        if settings.log and (worker := getattr(config, "workerinput", None)):
            settings.log = settings.log.with_name(f"{settings.log.name}.{worker['workerid']}")
        implementation = launch(settings)
        config.add_cleanup(implementation.close)
        # Imported only now, while the child is starting on another core.
        from .pytest_front import Front
        from .running.run import Run

        run = Run(settings, implementation)
        config.pluginmanager.register(Front(config, run, NoAssertRewriting(config)))
    except SetupError as error:
        raise pytest.UsageError(printable(str(error), keep_lines=True)) from None


class NoAssertRewriting:
    """pytest rewrites every module of a plugin's package as it is imported. For ours and for
    Hypothesis that takes seconds wherever the result cannot be cached, and gains nothing."""

    def __init__(self, config: "pytest.Config") -> None:
        self.hook: object = config.pluginmanager.rewrite_hook

    def __enter__(self) -> None:
        self.removed = [finder for finder in sys.meta_path if finder is self.hook]
        sys.meta_path[:] = [finder for finder in sys.meta_path if finder is not self.hook]

    def __exit__(self, *_: object) -> None:
        sys.meta_path[:0] = self.removed
