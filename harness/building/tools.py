"""Running a compiler."""

import os
import shutil
import subprocess
import sys
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from binconform.harness.core.errors import SetupError
from binconform.harness.core.reaper import run_to_end
from binconform.harness.core.text import printable
from binconform.harness.loading.settings import shell_line

from .adapter import Adapter

QUIET_SECONDS = 2.0


@contextmanager
def announce_if_slow(adapter: Adapter) -> Iterator[None]:
    """On a terminal, print "building ..." if the block takes longer than QUIET_SECONDS."""
    words = f"building {printable(adapter.file.name)} ..."
    timer = threading.Timer(QUIET_SECONDS, print, [words], {"file": sys.stderr})
    if sys.stderr.isatty():
        timer.start()
    try:
        yield
    finally:
        timer.cancel()


def find_tool(adapter: Adapter, name: str) -> str:
    if found := shutil.which(name):
        return os.path.abspath(found)
    raise SetupError(f"{adapter.file.name} needs {name}, which is not installed or not on the PATH")


def run_tool(
    adapter: Adapter,
    command: list[str],
    folder: Path,
    variables: Mapping[str, str] = {},
    advice: str = "",
    shows_stdout: bool = True,
) -> subprocess.CompletedProcess[str]:
    """Run a build tool. If it fails, raise SetupError with its output and then `advice`."""
    done = run_to_end([find_tool(adapter, command[0]), *command[1:]], variables, folder)
    if done.returncode:
        printed = ((done.stdout if shows_stdout else "") + done.stderr).expandtabs().rstrip()
        lines = f"{adapter.file.name} cannot be built. In {folder}:", f"$ {shell_line(*command)}"
        raise SetupError("\n".join([*lines, printed, advice]).rstrip())
    return done
