"""Errors that stop a whole run, as opposed to failures of a case, and their exit statuses."""

import os
import signal
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from typing import Any

from .text import inert, shorten

SETUP_STATUS = 2
INTERRUPTED_STATUS = 130
# A supervisor or a closing terminal often sends its signal twice.
REPEAT_SECONDS = 2.0
# Our recursive functions use several frames for each level, and a value may have hundreds.
RECURSION_LIMIT = 4000
USUAL_RECURSION_LIMIT = sys.getrecursionlimit()


class SetupError(Exception):
    """A bad option, file or child process. The message names the place and the cause."""


class Interrupted(KeyboardInterrupt):
    """SIGTERM or SIGHUP, which end a run as Ctrl-C does."""

    def __init__(self, number: int) -> None:
        super().__init__(signal.Signals(number).name)
        self.status = 128 + number


def unknown(what: str, name: Any, choices: Any) -> str:
    """Say that a name is not among the choices, and which was probably meant."""
    from difflib import get_close_matches

    close = get_close_matches(str(name), list(choices), n=1)
    advice = f"did you mean {close[0]!r}?" if close else f"expected one of: {', '.join(choices)}"
    return f"unknown {what} {str(name)[:80]!r}; {advice}"


def describe_error(error: Exception) -> str:
    """The message to show the user. An unexpected exception gets one line, with no traceback."""
    if isinstance(error, SetupError):
        return inert(str(error))
    if isinstance(error, BrokenPipeError):
        text = "the output was closed before its end"
    elif isinstance(error, OSError) and error.strerror:
        text = f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    elif isinstance(error, MemoryError):
        text = "the harness ran out of memory"
    elif isinstance(error, ModuleNotFoundError) and "binconform" not in (error.name or ""):
        text = f"the module {error.name} is missing: install binconform with its dependencies"
    else:
        from traceback import walk_tb

        place = ""
        for frame, line in walk_tb(error.__traceback__):
            if (module := frame.f_globals.get("__name__", "")).startswith("binconform."):
                place = f" in {module}, line {line}"
        text = f"a bug of binconform's own{place}: {type(error).__name__}: {error}"
    return inert(shorten(text, 400))


@contextmanager
def signals_as_interruptions() -> Iterator[None]:
    """Within the block SIGTERM and SIGHUP raise Interrupted, unless they have a handler."""
    ignored_until = 0.0

    def interrupt(number: int, _: object) -> None:
        nonlocal ignored_until
        if time.monotonic() > ignored_until:
            ignored_until = time.monotonic() + REPEAT_SECONDS
            raise Interrupted(number)

    taken = []
    for number in (signal.SIGTERM, getattr(signal, "SIGHUP", signal.SIGTERM)):
        if signal.getsignal(number) == signal.SIG_DFL:
            with suppress(ValueError):  # only the main thread may set a handler
                signal.signal(number, interrupt)
                taken.append(number)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)


def deep_stack() -> AbstractContextManager[None]:
    """Raise the recursion limit for the harness's own code."""
    return _recursion_limit(max(RECURSION_LIMIT, sys.getrecursionlimit()))


def usual_stack() -> AbstractContextManager[None]:
    """Restore Python's usual recursion limit, for an implementation run in our process."""
    limit = sys.getrecursionlimit()
    return _recursion_limit(USUAL_RECURSION_LIMIT if limit == RECURSION_LIMIT else limit)


@contextmanager
def _recursion_limit(limit: int) -> Iterator[None]:
    before = sys.getrecursionlimit()
    sys.setrecursionlimit(limit)
    try:
        yield
    finally:
        if sys.getrecursionlimit() == limit:  # otherwise the implementation has chosen its own
            sys.setrecursionlimit(before)


def exit_status(program: str, command: Callable[[], int]) -> int:
    """Run a command so that its user sees a message, and never a traceback."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        with signals_as_interruptions(), deep_stack():
            status = command()
            print(end="", flush=True)  # a full disk or a closed pipe may show only now
            return status
    except KeyboardInterrupt as interruption:
        message = "interrupted"
        status = getattr(interruption, "status", INTERRUPTED_STATUS)
    except Exception as error:
        if os.environ.get("BINCONFORM_TRACEBACK"):
            sys.__excepthook__(type(error), error, error.__traceback__)
        message, status = f"error: {describe_error(error)}", SETUP_STATUS
    _write_or_drop(sys.stdout, "")
    _write_or_drop(sys.stderr, f"{program}: {message}\n")
    return status


def _write_or_drop(stream: Any, text: str) -> None:
    try:
        print(text, end="", file=stream, flush=True)
    except OSError:
        with suppress(OSError):  # so that the flush at exit does not fail again
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
