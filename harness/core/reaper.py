"""Cleans up every process and temporary file of our children, however the harness ends.

Each child leads its own session and has a marker variable in its environment, so its descendants
can be found even when orphaned. In case the harness gets SIGKILL, a shell waits on a pipe from it.
If the pipe closes, the shell runs this module: `reaper MARK STARTED FOLDER "LEADER ..."`.
"""

import atexit
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cache
from itertools import count
from pathlib import Path
from typing import Any

import psutil

# Each line that we write to the shell lists the process ids of our current children.
WAIT_THEN_REAP = 'while read -r line; do leaders=$line; done; exec "$@" "$leaders"'
TEMPORARY_FOLDER_VARIABLES = ("TMPDIR", "TEMP", "TMP") if sys.platform == "win32" else ("TMPDIR",)
DYING_SECONDS = 2.0
CLOCK_ERROR_SECONDS = 5.0
PR_SET_CHILD_SUBREAPER = 36  # makes a process the parent of its orphaned descendants


class Reaper:
    """Starts children, and kills those that are left at exit.

    `folder` is the children's TMPDIR, which is removed at exit, or "" if it could not be created.
    """

    def __init__(self) -> None:
        self.mark = f"BINCONFORM_CHILD_{os.urandom(6).hex()}"
        self.numbers = count(1)
        self.leaders: dict[int, str] = {}  # each child's process id, and the value of its mark
        self.older_pids = set(psutil.pids())
        self.pid, self.folder = os.getpid(), ""
        self.shell: subprocess.Popen[bytes] | None = None
        with suppress(OSError):
            self.folder = tempfile.mkdtemp(prefix="binconform-")
        command = [sys.executable, "-P", "-m", __name__, self.mark, str(time.time()), self.folder]
        with suppress(OSError):  # Windows has no such shell
            self.shell = subprocess.Popen(
                ["/bin/sh", "-c", WAIT_THEN_REAP, "binconform-reaper", *command],
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
            )
        atexit.register(self._leave)

    def start(
        self, command: list[str], environment: Mapping[str, str], **keywords: Any
    ) -> "subprocess.Popen[bytes]":
        """Popen, with `environment` added to ours. End the result with `kill_tree`."""
        number = str(next(self.numbers))
        scratch = dict.fromkeys(TEMPORARY_FOLDER_VARIABLES, self.folder) if self.folder else {}
        whole = {**os.environ, **scratch, **environment, self.mark: number}
        popen = subprocess.Popen(command, env=whole, start_new_session=True, **keywords)
        self.leaders[popen.pid] = number
        self._announce()
        return popen

    def family(self, leader: int) -> list[psutil.Process]:
        """A child and all that it has started, if they are alive."""
        return _family({leader}, self.mark, {self.leaders.get(leader)}, self.older_pids)

    def kill(self, leader: int) -> None:
        _kill({leader}, self.mark, {self.leaders.get(leader)}, self.older_pids)
        if self.leaders.pop(leader, None):
            self._announce()

    def _announce(self) -> None:
        if self.shell and self.shell.stdin:
            with suppress(OSError):
                self.shell.stdin.write(f"{' '.join(map(str, self.leaders))}\n".encode())

    def _leave(self) -> None:
        if os.getpid() != self.pid:  # a forked process is exiting, not the harness
            return
        if self.leaders:
            _kill(self.leaders, self.mark, None, self.older_pids)
        shutil.rmtree(self.folder, ignore_errors=True)
        if self.shell:
            with self.shell:
                self.shell.kill()


@cache
def reaper() -> Reaper:
    return Reaper()


def kill_tree(popen: "subprocess.Popen[bytes]") -> None:
    """Kill a child that leads its own session, and all that it has started."""
    reaper().kill(popen.pid)


def run_to_end(
    command: list[str], environment: Mapping[str, str], folder: Path
) -> subprocess.CompletedProcess[str]:
    """As `subprocess.run` with the output captured, but no descendant outlives the call."""
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with reaper().start(command, environment, cwd=folder, **streams) as popen:
        try:
            output, errors = (data.decode(errors="replace") for data in popen.communicate())
        finally:
            with _collecting_orphans(popen.pid):
                kill_tree(popen)
    return subprocess.CompletedProcess(command, popen.returncode, output, errors)


@contextmanager
def _collecting_orphans(group: int) -> Iterator[None]:
    """On Linux, wait for a process group that the block kills. A container's init may never."""
    if sys.platform != "linux":
        yield
        return
    import ctypes

    prctl = ctypes.CDLL(None).prctl
    prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    try:
        yield
        with suppress(ChildProcessError):
            while os.waitpid(-group, os.WNOHANG)[0]:
                pass
    finally:
        prctl(PR_SET_CHILD_SUBREAPER, 0, 0, 0, 0)


def _family(
    leaders: Collection[int],
    mark: str,
    numbers: Collection[str | None] | None,
    older_pids: set[int],
) -> list[psutil.Process]:
    """The living leaders and their descendants.

    An orphan counts if its variable `mark` has one of `numbers`, or any value if that is None.
    `older_pids` existed before our first child, so they are not examined.
    """
    pids = set(psutil.pids())
    older_pids &= pids  # the id of an ended process may be reused for one of ours
    children: dict[int, list[psutil.Process]] = {}
    found: dict[int, psutil.Process] = {}
    for pid in (pids - older_pids - {os.getpid()}) | (pids & set(leaders)):
        with suppress(psutil.Error, OSError):
            process = psutil.Process(pid)
            parent = process.ppid()
            children.setdefault(parent, []).append(process)
            if pid in leaders or (sys.platform != "win32" and os.getsid(pid) in leaders):
                found[pid] = process
            elif parent in _adopters():
                number = process.environ().get(mark)
                if number and (numbers is None or number in numbers):
                    found[pid] = process
    members = list(found.values())
    for member in members:  # the list grows as descendants are found
        members += [child for child in children.pop(member.pid, []) if child.pid not in found]
    return list(filter(_is_alive, members))


@cache
def _adopters() -> set[int]:
    """The processes that may become the parent of an orphaned descendant."""
    return {1, *(parent.pid for parent in psutil.Process().parents())}


def _is_alive(process: psutil.Process) -> bool:
    with suppress(psutil.Error):
        # A process whose first thread has ended looks dead while the others run on.
        return process.status() != psutil.STATUS_ZOMBIE or process.num_threads() > 1
    return False


def _kill(
    leaders: Collection[int],
    mark: str,
    numbers: Collection[str | None] | None,
    older_pids: set[int],
) -> None:
    """Kill the leaders and their descendants. Repeats, since one may fork during the search."""
    deadline = time.monotonic() + DYING_SECONDS
    while (members := _family(leaders, mark, numbers, older_pids)) and time.monotonic() < deadline:
        for member in members:
            with suppress(psutil.Error, OSError):
                if sys.platform != "win32" and member.pid in leaders:
                    os.killpg(member.pid, signal.SIGKILL)
                member.kill()
        while any(map(_is_alive, members)) and time.monotonic() < deadline:
            time.sleep(0.0005)


def main(mark: str, started: str, folder: str, leaders: str) -> None:
    since = float(started) - CLOCK_ERROR_SECONDS
    everyone = psutil.process_iter(["create_time"], ad_value=0)
    older_pids = {process.pid for process in everyone if process.info["create_time"] < since}
    _kill(set(map(int, leaders.split())), mark, None, older_pids)
    shutil.rmtree(folder, ignore_errors=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
