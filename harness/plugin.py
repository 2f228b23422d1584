"""The pytest entry point. It declares the options, and loads the rest only when they are used.

Each option is `--binconform-NAME`. It is `--impl-NAME` too, unless the project has its own of that
name, so the short spellings are added only after the project's conftest files have been loaded.
"""

import sys
from argparse import SUPPRESS
from collections.abc import Generator
from contextlib import ExitStack, suppress
from itertools import pairwise
from pathlib import Path
from typing import Any

import pytest

from .loading.options import OPTIONS, impl_flag, keywords

GROUP = (
    "binconform",
    "binconform (--impl-NAME is also --binconform-NAME; --impl, --binconform-impl)",
)
NODE_ID = "binconform::"
FLAGS = "binconform-short-flags"  # the name under which pytest keeps our ShortFlags
BUILDS = "binconform builds"  # our key in what pytest-xdist sends to a worker


class ShortFlags:
    """The spellings `--impl-NAME`, in one run of pytest.

    This runs in every project that has binconform installed, so it must not clash with their flags.
    pytest has no public way to list or remove a flag, so private attributes are used. If a pytest
    version lacks them, only the short spellings that the user typed are added.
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
        """The short spellings that no plugin or conftest file has declared so far."""
        short = {impl_flag(name) for name, *_ in OPTIONS}
        with suppress(AttributeError, TypeError):
            groups = self.parser._anonymous, *self.parser._groups
            taken = {flag for group in groups for one in group.options for flag in one.names()}
            if self._flags_to_parse() is not None:
                return short - taken
        with suppress(AttributeError, pytest.UsageError):  # pytest reports bad usage itself
            _, unknown = self.parser.parse_known_and_unknown_args(args)
            return short & {word.partition("=")[0] for word in unknown}
        return set()

    def withdraw_short_spellings(self) -> None:
        """Remove our flags after parsing, so that a conftest file loaded later can declare them."""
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
    # If a conftest file lists this plugin in `pytest_plugins`, pytest_load_initial_conftests has
    # already started and will not call us, so add the short spellings now.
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
    """Load the conftest files that pytest missed because it did not know our flags yet.

    Given `--impl-json FILE`, pytest takes FILE for a test path, and looks for conftest files there
    instead of in the usual places.
    """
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
    """The case id in a node id, or "". From a subfolder, pytest prints node ids with `../`."""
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
            from .loading.settings import make_settings, remove_old_reports

            settings = make_settings(given)
            settings.search_path = list(sys.path)
            has_short = any(flag.startswith("--impl-") for flag in short_flags)
            settings.flag_prefix = "--impl-" if has_short else "--binconform-"
            worker = getattr(config, "workerinput", {})
            for file, coverage, command in worker.get(BUILDS, ()):
                settings.built[Path(file), coverage] = command
            config.pluginmanager.register(SharedBuilds(settings.built))
            if settings.log and worker:
                settings.log = settings.log.with_name(f"{settings.log.name}.{worker['workerid']}")
            if not (hasattr(config, "workerinput") or config.getoption("collectonly", False)):
                remove_old_reports(settings)
            implementation = launch(settings)
            cleanup.callback(implementation.close)
            # Imported after the launch, so that the import overlaps the child's start-up.
            from .pytest_front import Front
            from .running.run import Run

            run = Run(settings, implementation)
            cleanup.callback(run.close)
            is_ours = "--impl-dialect" in short_flags
            hooks = Front(config, run, "--impl-dialect" if is_ours else "--binconform-dialect")
            hooks.choose([found for argument in config.args if (found := _case_id(argument))])
    except Exception as error:
        pytest.exit(describe_error(error), SETUP_STATUS)
    config.args = [argument for argument in config.args if not _case_id(argument)]
    typed = {str(word).partition("=")[0] for word in config.invocation_params.args}
    naming = {"--binconform-impl", "--binconform-impl-cmd", *short_flags & {"--impl", "--impl-cmd"}}
    if typed & naming and not config.getoption("file_or_dir", None):
        # Run only the suite. If --impl came from `addopts`, the project's own tests run too.
        config.args = []
    config.pluginmanager.register(hooks)


class SharedBuilds:
    """Tells pytest-xdist's workers on this machine what has been built, so that they need not."""

    def __init__(self, built: dict[tuple[Path, bool], list[str]]) -> None:
        self.built = built

    @pytest.hookimpl(optionalhook=True)
    def pytest_configure_node(self, node: Any) -> None:
        if node.gateway.spec.popen:
            node.workerinput[BUILDS] = [
                (str(file), coverage, command) for (file, coverage), command in self.built.items()
            ]


class NoAssertRewriting:
    """Turns off pytest's assert rewriting within a block.

    pytest rewrites every module of a plugin's package on import. For binconform that gains nothing,
    and takes seconds wherever the result cannot be cached.
    """

    def __init__(self, config: pytest.Config) -> None:
        self.hook: object = getattr(config.pluginmanager, "rewrite_hook", None)

    def __enter__(self) -> None:
        self.removed = [finder for finder in sys.meta_path if finder is self.hook]
        sys.meta_path[:] = [finder for finder in sys.meta_path if finder is not self.hook]

    def __exit__(self, *_: object) -> None:
        sys.meta_path[:0] = self.removed
