"""The pytest entry point. It declares the options, and loads the rest only when they are used.

Each option is `--binconform-NAME`. It is `--impl-NAME` too, unless the project has its own of that
name, so these spellings are added only once the project's conftest files have had their turn.
"""

import sys
from argparse import SUPPRESS
from collections.abc import Generator
from contextlib import ExitStack, suppress
from itertools import pairwise

import pytest

from .loading.options import OPTIONS, impl_flag, keywords

GROUP = (
    "binconform",
    "binconform (--impl-NAME is also --binconform-NAME; --impl, --binconform-impl)",
)
NODE_ID = "binconform::"
FLAGS = "binconform-short-flags"  # the name under which pytest keeps our ShortFlags


class ShortFlags:
    """The spellings `--impl-NAME`, in one run of pytest.

    This runs in every project that has us installed, and pytest has no public way to list or
    withdraw a flag. If a private name that does so is gone, only the short spellings that were
    typed are added, which needs neither.
    """

    def __init__(self, parser: pytest.Parser) -> None:
        self.parser = parser
        self.short: set[str] = set()  # the short spellings that are ours

    def add_short_spellings(self, args: list[str]) -> None:
        free = self.free_short_spellings(args)
        for name, kind, placeholder, help in OPTIONS:
            if impl_flag(name) in free:
                _add(self.parser, impl_flag(name), name, keywords(kind, placeholder, help))
        self.short |= free

    def free_short_spellings(self, args: list[str]) -> set[str]:
        """Those that nobody has declared so far."""
        short = {impl_flag(name) for name, *_ in OPTIONS}
        with suppress(AttributeError, TypeError):
            groups = self.parser._anonymous, *self.parser._groups
            taken = {flag for group in groups for one in group.options for flag in one.names()}
            if self._flags_to_parse() is not None:
                return short - taken
        with suppress(AttributeError, pytest.UsageError):  # pytest reports a bad line itself
            _, unknown = self.parser.parse_known_and_unknown_args(args)
            return short & {word.partition("=")[0] for word in unknown}
        return set()

    def withdraw_short_spellings(self) -> None:
        """The command line has been read. A conftest file that is found later may have them."""
        if parsed := self._flags_to_parse():
            for flag in self.short:
                parsed.pop(flag, None)

    def _flags_to_parse(self) -> dict[str, object] | None:
        """argparse's table of flags, or None if it cannot be found. pytest 8 keeps none."""
        if pytest.__version__.startswith("8."):
            return {}
        return getattr(getattr(self.parser, "optparser", None), "_option_string_actions", None)


def _add(parser: pytest.Parser, flag: str, name: str, attributes: dict[str, object]) -> None:
    parser.getgroup(*GROUP).addoption(flag, dest=f"binconform {name}", **attributes)


def pytest_addoption(parser: pytest.Parser) -> None:
    for name, kind, placeholder, _ in OPTIONS:
        _add(parser, f"--binconform-{name}", name, keywords(kind, placeholder, SUPPRESS))


@pytest.hookimpl(specname="pytest_addoption")
def pytest_addoption_with_plugins(
    parser: pytest.Parser, pluginmanager: pytest.PytestPluginManager
) -> None:
    pluginmanager.register(flags := ShortFlags(parser), FLAGS)
    # When a conftest file names us in `pytest_plugins`, the hook below comes too late.
    if any(name.endswith("conftest.py") for name, _ in pluginmanager.list_name_plugin()):
        flags.add_short_spellings(sys.argv[1:])


@pytest.hookimpl(wrapper=True)
def pytest_load_initial_conftests(
    early_config: pytest.Config, args: list[str]
) -> Generator[None, None, None]:
    flags = _flags_of(early_config)
    try:
        yield
        _load_overlooked_conftests(early_config, args, flags.free_short_spellings(args))
    finally:
        flags.add_short_spellings(args)


def _load_overlooked_conftests(config: pytest.Config, args: list[str], unknown: set[str]) -> None:
    """Not knowing `--impl-json FILE` yet, pytest took FILE for where to look for conftest files."""
    with_a_value = unknown & {impl_flag(name) for name, kind, *_ in OPTIONS if kind != "flag"}
    paths = getattr(getattr(config, "known_args_namespace", None), "file_or_dir", [])
    values = [value for flag, value in pairwise(args) if flag in with_a_value and value in paths]
    if values and (load := getattr(config, "pytest_load_initial_conftests", None)):
        paths[:] = [path for path in paths if path not in values]
        load(config)


def _flags_of(config: pytest.Config) -> ShortFlags:
    flags = config.pluginmanager.get_plugin(FLAGS)
    assert isinstance(flags, ShortFlags)
    return flags


def pytest_configure(config: pytest.Config) -> None:
    flags = _flags_of(config)
    flags.withdraw_short_spellings()
    if config.getoption("help", False):
        return
    given = {name: config.getoption(f"binconform {name}") for name, *_ in OPTIONS}
    names_a_case = any(NODE_ID in argument and _case_id(argument) for argument in config.args)
    if given["impl"] is not None or given["impl-cmd"] is not None or names_a_case:
        with NoAssertRewriting(config):
            _start(config, given, flags.short)


def _case_id(argument: str) -> str:
    """From a subfolder, pytest prints a node id after `../`."""
    relative = argument.lstrip("./\\")
    return relative.removeprefix(NODE_ID) if relative.startswith(NODE_ID) else ""


def _start(config: pytest.Config, given: dict[str, object], short_flags: set[str]) -> None:
    from .core.errors import SETUP_STATUS, deep_stack, describe_error, signals_as_interruptions
    from .drivers.allocation import rare_collections

    cleanup = ExitStack()
    config.add_cleanup(cleanup.close)
    cleanup.enter_context(signals_as_interruptions())
    try:
        with deep_stack(), rare_collections():
            from .drivers.launch import launch
            from .loading.settings import make_settings

            settings = make_settings(given)
            settings.search_path = list(sys.path)
            has_short = any(flag.startswith("--impl-") for flag in short_flags)
            settings.flag_prefix = "--impl-" if has_short else "--binconform-"
            if settings.log and (worker := getattr(config, "workerinput", None)):
                settings.log = settings.log.with_name(f"{settings.log.name}.{worker['workerid']}")
            implementation = launch(settings)
            cleanup.callback(implementation.close)
            # Imported only now, while the child is starting on another core.
            from .pytest_front import Front
            from .running.run import Run

            run = Run(settings, implementation)
            cleanup.callback(run.close)
            is_ours = "--impl-dialect" in short_flags
            front = Front(config, run, "--impl-dialect" if is_ours else "--binconform-dialect")
            front.choose([found for argument in config.args if (found := _case_id(argument))])
    except Exception as error:
        pytest.exit(describe_error(error), SETUP_STATUS)
    config.args = [argument for argument in config.args if not _case_id(argument)]
    typed = {str(word).partition("=")[0] for word in config.invocation_params.args}
    naming = {"--binconform-impl", "--binconform-impl-cmd", *short_flags & {"--impl", "--impl-cmd"}}
    if typed & naming and not config.getoption("file_or_dir", None):
        config.args = []  # only the suite. From `addopts`, it joins the project's own tests
    config.pluginmanager.register(front)


class NoAssertRewriting:
    """pytest rewrites every module of a plugin's package as it is imported. For ours that
    takes seconds wherever the result cannot be cached, and gains nothing."""

    def __init__(self, config: pytest.Config) -> None:
        self.hook: object = getattr(config.pluginmanager, "rewrite_hook", None)

    def __enter__(self) -> None:
        self.removed = [finder for finder in sys.meta_path if finder is self.hook]
        sys.meta_path[:] = [finder for finder in sys.meta_path if finder is not self.hook]

    def __exit__(self, *_: object) -> None:
        sys.meta_path[:0] = self.removed
