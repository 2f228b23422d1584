"""A command as a line that the user can paste into their own shell."""

import os
import re
import shlex
import sys
from pathlib import PureWindowsPath

from binconform.harness.core.text import printable

# Words that need no quotes in cmd or PowerShell.
PLAIN_ON_WINDOWS = re.compile(r"[\w+=:./\\-]+", re.ASCII)


def shell_line(*words: str) -> str:
    return printable(" ".join(map(QUOTERS[users_shell()], words)))


def users_shell() -> str:
    """A key of QUOTERS. On Windows, Git Bash sets SHELL, and only cmd sets PROMPT."""
    named = PureWindowsPath(os.environ.get("SHELL", "")).stem  # splits at / and at \
    if named in QUOTERS:
        return named
    if named or sys.platform != "win32":
        return "sh"
    return "cmd" if "PROMPT" in os.environ else "pwsh"


def _for_fish(word: str) -> str:
    """Unlike sh, fish reads a backslash inside single quotes as an escape."""
    return shlex.quote(word.replace("\\", "\\\\"))


def _for_powershell(word: str) -> str:
    if PLAIN_ON_WINDOWS.fullmatch(word):
        return word
    return "'" + re.sub("['\u2018-\u201b]", r"\g<0>\g<0>", word) + "'"  # curly quotes count too


def _for_cmd(word: str) -> str:
    """cmd reads the line first, and then the program splits it by the C runtime's rules."""
    if PLAIN_ON_WINDOWS.fullmatch(word):
        return word
    # The C runtime wants backslashes doubled before a quote, and reads "" as one quote.
    quoted = '"' + re.sub(r'(\\+)(?="|\Z)', r"\1\1", word).replace('"', '""') + '"'
    # cmd expands %NAME% even inside quotes, so each % goes outside them, escaped.
    return re.sub(r"(\\*)%", r'\1\1"^%"', quoted)


QUOTERS = {"sh": shlex.quote, "fish": _for_fish, "pwsh": _for_powershell, "cmd": _for_cmd}
