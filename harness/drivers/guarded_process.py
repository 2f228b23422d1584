"""One child process, read a line at a time, under a watchdog.

The caller blocks on the pipes. A second thread kills the child when it is late or too large,
which ends that wait; a third keeps the tail of its stderr. Memory is judged by what is resident,
since a limit on address space stops node and the JVM from starting.
"""

import os
import signal
import subprocess
import sys
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from binconform.harness.core.errors import SetupError

MAX_LINE_BYTES = 64 * 2**20
STDERR_BYTES = 16_384
TICK = 0.02
TICKS_BETWEEN_LEAK_CHECKS = 50
EXIT_GRACE = 0.5


@dataclass
class Program:
    command: list[str]
    folder: Path
    environment: dict[str, str]
    memory_mib: int


class Process:
    def __init__(self, program: Program) -> None:
        command, pipe = program.command, subprocess.PIPE
        try:
            self.popen = subprocess.Popen(
                command,
                stdin=pipe,
                stdout=pipe,
                stderr=pipe,
                cwd=program.folder,
                env=os.environ | program.environment,
                start_new_session=True,
            )
        except OSError as error:
            raise SetupError(f"cannot start {command[0]}: {error.strerror}") from None
        assert self.popen.stdin and self.popen.stdout
        self.stdin, self.stdout = self.popen.stdin, self.popen.stdout
        self.memory_mib = program.memory_mib
        self.stderr = b""
        self.wait: tuple[float, float] | None = None  # when it began, and how long it may last
        self.has_answered = False
        self.killed_for = ""
        self.blamed: tuple[float, float] | None = None  # the wait for which it was killed
        self.done = threading.Event()
        self.drain = threading.Thread(target=self._drain, daemon=True)
        self.drain.start()
        threading.Thread(target=self._watch, daemon=True).start()

    def exchange(self, line: bytes, seconds: float) -> bytes:
        """Send a line, unless it is empty, and read one. The result is empty if the child died."""
        self.wait = wait = time.monotonic(), seconds
        if line:
            if self.has_answered:  # until then, stderr may hold why it cannot start
                self.stderr = b""
            self._write(line)
        while (answer := self.stdout.readline(MAX_LINE_BYTES)).isspace():
            pass
        cut_off = not answer.endswith(b"\n") and len(answer) < MAX_LINE_BYTES
        if cut_off or self.blamed is wait:
            self.popen.wait()
            answer = b"" if self.killed_for or self.popen.returncode else answer
        self.wait, self.has_answered = None, True
        return answer

    @property
    def interrupted(self) -> bool:
        """Whether an exchange was abandoned, as by Ctrl-C."""
        return self.wait is not None

    def feed(self, lines: bytes) -> None:
        """Send lines without waiting for the child to take them."""
        threading.Thread(target=self._write, args=[lines], daemon=True).start()

    def _write(self, lines: bytes) -> None:
        with suppress(OSError, ValueError):  # if it has died, its last words are still to be read
            self.stdin.write(lines)
            self.stdin.flush()

    def _drain(self) -> None:
        assert self.popen.stderr
        with self.popen.stderr as stream:
            while chunk := os.read(stream.fileno(), 65_536):
                self.stderr = (self.stderr + chunk)[-STDERR_BYTES:]

    def _watch(self) -> None:
        ticks = 0
        while not self.done.wait(TICK):
            ticks += 1
            if (wait := self.wait) is None:
                continue
            elapsed = time.monotonic() - wait[0]
            if self.popen.poll() is not None:
                self.kill()  # a grandchild may still hold the pipe open
            elif elapsed > wait[1]:
                self.blamed = wait
                self.kill("timeout")
            elif elapsed > 2 * TICK or ticks > TICKS_BETWEEN_LEAK_CHECKS:
                ticks = 0
                if self._resident_bytes() > self.memory_mib * 2**20:
                    # After a short wait, the child may have run ahead to another request.
                    self.blamed = wait if elapsed > 2 * TICK else None
                    self.kill("memory")

    def _resident_bytes(self) -> int:
        import psutil

        total = 0
        with suppress(psutil.Error):
            child = psutil.Process(self.popen.pid)
            for member in (child, *child.children(recursive=True)):
                total += member.memory_info().rss
        return total

    def kill(self, reason: str = "") -> None:
        self.killed_for = self.killed_for or reason
        kill_tree(self.popen)

    def close(self, *, gently: bool = False) -> None:
        """End the child and all that it started. Gently, it may first finish its own exit."""
        self.done.set()
        if not gently:
            self.kill()
        with suppress(OSError):
            self.stdin.close()
        if gently:
            self.drain.join(EXIT_GRACE)
            with suppress(subprocess.TimeoutExpired):
                self.popen.wait(TICK)
            self.kill()
        self.popen.wait()
        self.drain.join(EXIT_GRACE)
        self.stdout.close()

    def ending(self) -> str:
        """How the child ended, in words."""
        if self.killed_for == "memory":
            return f"outgrew the memory limit of {self.memory_mib:,} MiB"
        return describe_exit(self.popen.returncode)


def kill_tree(popen: "subprocess.Popen[bytes]") -> None:
    """Kill a child that leads its own group, and those of its descendants that have left it."""
    if popen.poll() is None:
        import psutil

        with suppress(psutil.Error):
            for descendant in psutil.Process(popen.pid).children(recursive=True):
                with suppress(psutil.Error):
                    descendant.kill()
        popen.kill()
    if sys.platform != "win32":
        with suppress(OSError):
            os.killpg(popen.pid, signal.SIGKILL)


def describe_exit(status: int) -> str:
    with suppress(ValueError):
        return f"died of {signal.Signals(-status).name}"
    return f"exited with status {status}"
