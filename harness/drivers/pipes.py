"""A child's three pipes, tended together, so that no read or write of ours can block."""

import io
import os
import selectors
import subprocess
import sys
from contextlib import suppress
from typing import Any

PIECE_BYTES = 65_536
# Of a long stderr both ends are kept: some runtimes say what matters first, and some last.
STDERR_BYTES = 65_536
CAN_POLL_PIPES = sys.platform != "win32"
# When it runs ahead, our worker is asked to write this to stderr with each answer, so that what it
# said before is not laid to a later request.
STDERR_BOUNDARY = "\0answered\0"


class Pipes:
    def __init__(self, popen: "subprocess.Popen[bytes]") -> None:
        streams = popen.stdin, popen.stdout, popen.stderr
        self.stdin, self.stdout, self.stderr = map(_unblocked, streams)
        self.selector = getattr(selectors, "PollSelector", selectors.SelectSelector)()
        self.selector.register(self.stdout, selectors.EVENT_READ, self._read_stdout)
        self.selector.register(self.stderr, selectors.EVENT_READ, self._read_stderr)
        self.unsent, self.received, self.said = bytearray(), bytearray(), b""
        self.searched = 0  # how much of what was received is known to hold no newline
        self.is_full = False  # whether we wait for room in stdin

    def send(self, data: bytes = b"") -> None:
        """Write as much as there is room for. The rest goes while we wait."""
        self.unsent += data
        try:
            del self.unsent[: self.stdin.write(self.unsent) or 0]
        except (OSError, ValueError):  # if it has died, its last words are still to be read
            self.unsent.clear()
        if self.unsent and not self.is_full:
            self.selector.register(self.stdin, selectors.EVENT_WRITE, self.send)
        elif self.is_full and not self.unsent:
            self.selector.unregister(self.stdin)
        self.is_full = bool(self.unsent)

    def tend(self, seconds: float) -> bool:
        """Move whatever can be moved, waiting so long for it. Says whether there was any."""
        ready = self.selector.select(seconds)
        for key, _ in ready:
            key.data()
        return bool(ready)

    def take_line(self, limit: int) -> bytes:
        """The next line that is not blank, or the first `limit` bytes of it, or nothing yet."""
        received = self.received
        while received:
            end = received.find(b"\n", self.searched, limit) + 1
            if not end and len(received) < limit:
                self.searched = len(received)
                break
            line, self.searched = bytes(received[: end or limit]), 0
            del received[: len(line)]
            if not line.isspace():
                return line
        return b""

    def _read_stdout(self) -> None:
        self.received += self._read(self.stdout)

    def _read_stderr(self) -> None:
        if piece := self._read(self.stderr):
            said = (self.said + piece).rpartition(STDERR_BOUNDARY.encode())[2]
            if len(said) > 2 * STDERR_BYTES:
                said = said[:STDERR_BYTES] + b"\n" + said[-STDERR_BYTES:]
            self.said = said

    def forget_stderr(self) -> None:
        self._read_stderr()
        self.said = b""

    def _read(self, stream: io.RawIOBase) -> bytes:
        piece = None if stream.closed else stream.read(PIECE_BYTES)
        if piece == b"":
            self.selector.unregister(stream)
            stream.close()
        return piece or b""

    def close_stdin(self) -> None:
        self.stdin.close()
        self.send()

    def close(self) -> None:
        for stream in (self.stdin, self.stdout, self.stderr):
            stream.close()


def _unblocked(pipe: Any) -> Any:
    if CAN_POLL_PIPES:
        os.set_blocking(pipe.fileno(), False)
        return pipe
    # Windows can wait only on sockets, so there a thread copies between the pipe and one.
    import socket
    import threading

    ours, theirs = socket.socketpair()
    with ours, theirs:
        ours.setblocking(False)
        relay = theirs.makefile("rwb", buffering=0)
        ends = (relay, pipe) if pipe.writable() else (pipe, relay)
        threading.Thread(target=_copy, args=ends, daemon=True).start()
        return ours.makefile("rwb", buffering=0)


def _copy(source: io.RawIOBase, target: io.RawIOBase) -> None:
    with suppress(OSError), source, target:
        while piece := source.read(PIECE_BYTES):
            while piece:
                piece = piece[target.write(piece) :]
