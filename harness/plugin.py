"""The pytest entry point. It declares the options, and loads the rest only when they are used.

Each option is `--binconform-NAME`. It is `--impl-NAME` too, unless the project has its own of that
name, so these spellings are added only once the project's conftest files have had their turn.
"""

import sys
from argparse import SUPPRESS
from collections.abc import Generator
from contextlib import ExitStack
from itertools import pairwise
from typing import Any

import pytest

from .loading.options import OPTIONS, impl_flag, keywords

GROUP = (
    "binconform",
    "binconform (--impl-NAME is also --binconform-NAME; --impl, --binconform-impl)",
)
NODE_ID = "binconform::"


def pytest_addoption(parser: pytest.Parser) -> None:
    for name, kind, placeholder, _ in OPTIONS:
        _add(parser, f"--binconform-{name}", name, keywords(kind, placeholder, SUPPRESS))


@pytest.hookimpl(specname="pytest_addoption")
def pytest_addoption_from_conftest(parser: pytest.Parser, pluginmanager: Any) -> None:
    """When a conftest file names us in `pytest_plugins`, the hook below comes too late."""
    if any(name.endswith("conftest.py") for name, _ in pluginmanager.list_name_plugin()):
        _add_short_spellings(parser)


@pytest.hookimpl(wrapper=True)
def pytest_load_initial_conftests(
    early_config: pytest.Config, parser: pytest.Parser, args: list[str]
) -> Generator[None, None, None]:
    try:
        yield
        # Not knowing `--impl-json FILE` yet, pytest took FILE for where to look for conftest files.
        flags = {impl_flag(name) for name, kind, *_ in OPTIONS if kind != "flag"}
        flags -= _declared(parser).keys()
        paths = early_config.known_args_namespace.file_or_dir
        if values := [value for flag, value in pairwise(args) if flag in flags and value in paths]:
            paths[:] = [path for path in paths if path not in values]
            early_config.pytest_load_initial_conftests(early_config)
    finally:
        _add_short_spellings(parser)


def _add(parser: pytest.Parser, flag: str, name: str, attributes: dict[str, object]) -> None:
    parser.getgroup(*GROUP).addoption(flag, dest=f"binconform {name}", **attributes)


def _add_short_spellings(parser: pytest.Parser) -> None:
    declared = _declared(parser)
    for name, kind, placeholder, help in OPTIONS:
        if impl_flag(name) not in declared:
            _add(parser, impl_flag(name), name, keywords(kind, placeholder, help))


def _declared(parser: pytest.Parser) -> dict[str, str]:
    """Each flag so far, and where its value goes."""
    options = (option for group in (parser._anonymous, *parser._groups) for option in group.options)
    return {flag: option.dest for option in options for flag in option.names()}


def pytest_configure(config: pytest.Config) -> None:
    parser = config._parser
    ours = {flag: to for flag, to in _declared(parser).items() if to.startswith("binconform ")}
    # The command line has been read. A conftest file that is found later may have these names.
    if reader := getattr(parser, "optparser", None):
        for flag in ours:
            if flag.startswith("--impl"):
                reader._option_string_actions.pop(flag, None)
    if config.option.help:
        return
    given = {name: config.getoption(f"binconform {name}") for name, *_ in OPTIONS}
    names_a_case = any(NODE_ID in argument and _case_id(argument) for argument in config.args)
    if given["impl"] is not None or given["impl-cmd"] is not None or names_a_case:
        with NoAssertRewriting(config):
            _start(config, given, ours)


def _case_id(argument: str) -> str:
    """From a subfolder, pytest prints a node id after `../`."""
    relative = argument.lstrip("./\\")
    return relative.removeprefix(NODE_ID) if relative.startswith(NODE_ID) else ""


def _start(config: pytest.Config, given: dict[str, object], flags: dict[str, str]) -> None:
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
            if settings.log and (worker := getattr(config, "workerinput", None)):
                settings.log = settings.log.with_name(f"{settings.log.name}.{worker['workerid']}")
            implementation = launch(settings)
            cleanup.callback(implementation.close)
            # Imported only now, while the child is starting on another core.
            from .pytest_front import Front
            from .running.run import Run

            run = Run(settings, implementation)
            cleanup.callback(run.close)
            spelling = "--impl-dialect" if "--impl-dialect" in flags else "--binconform-dialect"
            front = Front(config, run, spelling)
            front.choose([found for argument in config.args if (found := _case_id(argument))])
    except Exception as error:
        pytest.exit(describe_error(error), SETUP_STATUS)
    config.args = [argument for argument in config.args if not _case_id(argument)]
    typed = {flags.get(str(word).partition("=")[0]) for word in config.invocation_params.args}
    names_no_path = config.args_source is not config.ArgsSource.ARGS
    if names_no_path and typed & {"binconform impl", "binconform impl-cmd"}:
        config.args = []  # only the suite. From `addopts`, it joins the project's own tests
    config.pluginmanager.register(front)


class NoAssertRewriting:
    """pytest rewrites every module of a plugin's package as it is imported. For ours that
    takes seconds wherever the result cannot be cached, and gains nothing."""

    def __init__(self, config: pytest.Config) -> None:
        self.hook: object = config.pluginmanager.rewrite_hook

    def __enter__(self) -> None:
        self.removed = [finder for finder in sys.meta_path if finder is self.hook]
        sys.meta_path[:] = [finder for finder in sys.meta_path if finder is not self.hook]

    def __exit__(self, *_: object) -> None:
        sys.meta_path[:0] = self.removed
