"""One child process, read a line at a time, and killed when it is late or too large.

We wait in short ticks and check its time and memory between them, so no thread is needed. The limit
is on resident memory, since a limit on address space stops node and the JVM from starting.
"""

import math
import os
import shutil
import signal
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

from binconform.harness.core.errors import SetupError
from binconform.harness.core.reaper import kill_tree as kill_tree
from binconform.harness.core.reaper import reaper

from .pipes import STDERR_BYTES as STDERR_BYTES
from .pipes import Pipes

MAX_LINE_BYTES = 64 * 2**20
TICK = 0.02
TICKS_BETWEEN_LEAK_CHECKS = 50
# A tick counts for at most this many seconds of the child's timeout. A longer one means that the
# harness was suspended or the machine was asleep.
LONGEST_TICK = 0.1
EXIT_GRACE = 0.5
# Listing a child's descendants costs far more than reading their memory, so it is done rarely.
SECONDS_BETWEEN_LISTINGS = 0.5
# Windows has no signals for these, and ends the process with such a status.
WINDOWS_FAULTS = {
    0xC0000005: "an access violation",
    0xC0000094: "a division by zero",
    0xC00000FD: "a stack overflow",
    0xC0000374: "heap corruption",
    0xC0000409: "an abort or a stack buffer overrun",
}

# Commands that once failed to exit when their stdin closed. They are now killed without waiting.
_commands_ignoring_eof: set[tuple[str, ...]] = set()


@dataclass
class Program:
    command: list[str]
    folder: Path
    environment: dict[str, str]
    memory_mib: int


class Process:
    def __init__(self, program: Program) -> None:
        self.command, self.memory_mib = tuple(program.command), program.memory_mib
        pipe = subprocess.PIPE
        try:
            self.popen = reaper().start(
                _located(program) if sys.platform == "win32" else program.command,
                program.environment,
                cwd=program.folder,
                bufsize=0,
                stdin=pipe,
                stdout=pipe,
                stderr=pipe,
            )
        except OSError as error:
            raise SetupError(f"cannot start {self.command[0]}: {error.strerror}") from None
        self.pipes = Pipes(self.popen)
        self.has_answered = self.is_waiting = self.is_over = False
        self.killed_for = ""
        self.memory_checked_at = time.monotonic()
        self.members: list[psutil.Process] = []
        self.members_listed_at = -math.inf

    @property
    def stderr(self) -> bytes:
        """What the child has written to stderr since the last request was sent."""
        return self.pipes.error_output

    @property
    def interrupted(self) -> bool:
        """Whether an exchange was abandoned, as by Ctrl-C."""
        return self.is_waiting

    def exchange(self, line: bytes, seconds: float) -> bytes:
        """Send a line, unless it is empty, and read one. The result is empty if the child died."""
        pipes = self.pipes
        self.is_waiting = True
        if line and self.has_answered:  # until then, stderr may hold why it cannot start
            pipes.forget_stderr()
        if line or pipes.unsent:
            pipes.send(line)
        answer = pipes.take_line(MAX_LINE_BYTES) or self._wait_for_line(seconds, asked=bool(line))
        self.is_waiting, self.has_answered = False, True
        return answer

    def _wait_for_line(self, seconds: float, *, asked: bool) -> bytes:
        pipes = self.pipes
        last, spent = time.monotonic(), 0.0
        while not self.is_over:
            if self._has_closed_its_output():
                with suppress(subprocess.TimeoutExpired):
                    self.popen.wait(TICK)
            else:
                pipes.tend(0.001 if pipes.stdout.closed else TICK)
            now = time.monotonic()
            last, spent = now, spent + min(now - last, LONGEST_TICK)
            ticks_between = 2 if spent > 2 * TICK else TICKS_BETWEEN_LEAK_CHECKS
            if now - self.memory_checked_at > ticks_between * TICK and self._is_too_large():
                self.kill("memory")
                if asked:  # with requests sent ahead, earlier answers may still be unread
                    return b""
            if line := pipes.take_line(MAX_LINE_BYTES):
                return line
            if self.popen.poll() is not None:
                self.kill()  # a grandchild may still hold the pipes open
            elif spent > seconds:
                self.kill("timeout")
                return b""
        if not self.killed_for and not self.popen.returncode:
            pipes.received += b"\n"  # the last line may lack its newline
        return pipes.take_line(MAX_LINE_BYTES)

    def feed(self, lines: bytes) -> None:
        """Send lines without waiting for the child to take them."""
        self.pipes.forget_stderr()
        self.pipes.send(lines)

    def family(self) -> list[psutil.Process]:
        return reaper().family(self.popen.pid)

    def _is_too_large(self) -> bool:
        if time.monotonic() - self.members_listed_at > SECONDS_BETWEEN_LISTINGS:
            self.members, self.members_listed_at = self.family(), time.monotonic()
        total = 0
        for member in self.members:
            with suppress(psutil.Error):
                total += int(member.memory_info().rss)
        self.memory_checked_at = time.monotonic()
        return total > self.memory_mib * 2**20

    def kill(self, reason: str = "") -> None:
        """End the child and all that it started, and read what they left in the pipes."""
        if self.is_over:
            return
        self.killed_for = reason
        kill_tree(self.popen)
        self.is_over = True
        _reap(self.popen)
        for _ in _ticks(EXIT_GRACE):
            if self._has_closed_its_output() or not self.pipes.tend(TICK):
                break

    def _has_closed_its_output(self) -> bool:
        return bool(self.pipes.stdout.closed and self.pipes.stderr.closed)

    def output_until_exit(self, seconds: float) -> bytes | None:
        """The rest of the child's stdout, if it exits in time. None if it answers or lives on."""
        for _ in _ticks(seconds):
            received = self.pipes.received
            if received.startswith(b"{") or b"\n{" in received or len(received) > STDERR_BYTES:
                break
            if self.popen.poll() is not None:
                self.kill()
                return bytes(received)
            self.pipes.tend(0.001 if self._has_closed_its_output() else TICK)
        return None

    def close(self, *, gently: bool = False) -> None:
        """End the child and its descendants. With `gently`, first give it time to exit."""
        try:
            if gently and self.command not in _commands_ignoring_eof:
                self._let_it_exit()
        finally:
            self.kill()
            self.pipes.close()

    def _let_it_exit(self) -> None:
        self.pipes.close_stdin()
        for _ in _ticks(EXIT_GRACE):
            if self.popen.poll() is not None:
                return
            self.pipes.tend(0.001 if self._has_closed_its_output() else TICK)
            self.pipes.received.clear()
        _commands_ignoring_eof.add(self.command)

    def ending(self) -> str:
        """How the child ended, in words."""
        if self.killed_for == "memory":
            return f"outgrew the memory limit of {self.memory_mib:,} MiB"
        return describe_exit(self.popen.returncode)


def _located(program: Program) -> list[str]:
    """The command with its program's full path.

    Windows would otherwise search our folder instead of the child's, and find only an .exe.
    """
    name, *arguments = program.command
    found = shutil.which(str(program.folder / name)) or shutil.which(name)
    return [str(found or name), *arguments]


def _reap(popen: "subprocess.Popen[bytes]") -> None:
    """Collect the child's exit status.

    This calls `os.waitpid` first, because Ctrl-C inside `Popen.poll` can leave Popen's lock held,
    and `Popen.wait` would then hang.
    """
    if popen.returncode is None and os.name == "posix":
        try:
            popen.returncode = os.waitstatus_to_exitcode(os.waitpid(popen.pid, 0)[1])
        except ChildProcessError:  # an interrupted `poll` reaped it, and the status is lost
            popen.returncode = -signal.SIGKILL
    popen.wait()


def _ticks(seconds: float) -> Iterator[None]:
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        yield


def describe_exit(status: int) -> str:
    if status in WINDOWS_FAULTS:
        return f"died of {WINDOWS_FAULTS[status]}"
    with suppress(ValueError):
        return f"died of {signal.Signals(-status).name}"
    return f"exited with status {status}"
