"""The error that means the run could not be made, as against a case that failed."""

import sys
from collections.abc import Callable
from typing import Any

from .text import printable

SETUP_STATUS = 2
INTERRUPTED_STATUS = 130


class SetupError(Exception):
    """A bad option, file or child process. The message names the place and the cause."""


def unknown(what: str, name: Any, choices: Any) -> str:
    """Say that a name is not among the choices, and which was probably meant."""
    from difflib import get_close_matches

    close = get_close_matches(str(name), list(choices), n=1)
    advice = f"did you mean {close[0]!r}?" if close else f"expected one of: {', '.join(choices)}"
    return f"unknown {what} {str(name)[:80]!r}; {advice}"


def exit_status(program: str, command: Callable[[], int]) -> int:
    """Run a command so that its user sees a message, and never a traceback."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        return command()
    except SetupError as error:
        print(f"{program}: error: {printable(str(error), keep_lines=True)}", file=sys.stderr)
        return SETUP_STATUS
    except BrokenPipeError:
        sys.stdout = sys.stderr  # so that the flush at exit does not fail again
        return SETUP_STATUS
    except KeyboardInterrupt:
        print(f"{program}: interrupted", file=sys.stderr)
        return INTERRUPTED_STATUS
