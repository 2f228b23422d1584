"""Running a compiler, and skipping a build that is up to date."""

import json
import os
import shutil
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from binconform.harness.core.errors import SetupError
from binconform.harness.core.text import printable
from binconform.harness.loading.settings import shell_line

from .adapter import Adapter
from .support import update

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
    done = subprocess.run(
        [find_tool(adapter, command[0]), *command[1:]],
        cwd=folder,
        env={**os.environ, **variables},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    if done.returncode:
        printed = ((done.stdout if shows_stdout else "") + done.stderr).expandtabs().rstrip()
        lines = f"{adapter.file.name} cannot be built. In {folder}:", f"$ {shell_line(*command)}"
        raise SetupError("\n".join([*lines, printed, advice]).rstrip())
    return done


def build_if_stale(
    output: Path, recipe: list[str], inputs: Callable[[], Iterable[Path]], build: Callable[[], None]
) -> None:
    """Build unless the output exists, and `recipe` and the input files are unchanged."""
    record = output.with_name(f"{output.name}.json")
    with suppress(OSError, ValueError, TypeError):
        last_recipe, last_states = json.loads(record.read_bytes())
        if output.exists() and last_recipe == recipe and _states(last_states) == last_states:
            return
    record.unlink(missing_ok=True)
    states = _states(inputs())  # beforehand, so that an edit made during the build is not missed
    build()
    update(record, json.dumps([recipe, states]))


def _states(paths: Iterable[Path | str]) -> dict[str, list[int]]:
    states: dict[str, list[int]] = {}
    for path in map(str, paths):
        states[path] = []
        with suppress(OSError):
            status = os.stat(path)
            states[path] = [status.st_mtime_ns, status.st_ctime_ns, status.st_size]
    return states
