"""A child's stdin, stdout and stderr, polled together so that no read or write can block."""

import io
import os
import select
import subprocess
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

PIECE_BYTES = 65_536
# This much is kept from each end of a long stderr: runtimes put the cause first or last.
STDERR_BYTES = 65_536
CAN_POLL_PIPES = hasattr(select, "poll")
READABLE, WRITABLE = getattr(select, "POLLIN", 1), getattr(select, "POLLOUT", 4)
# When requests are sent ahead, our worker writes this to stderr with each answer, so that its
# earlier output is not blamed on a later request.
STDERR_BOUNDARY = "\0answered\0"


class Pipes:
    def __init__(self, popen: "subprocess.Popen[bytes]") -> None:
        streams = popen.stdin, popen.stdout, popen.stderr
        self.stdin, self.stdout, self.stderr = map(_unblocked, streams)
        self.poller = select.poll() if CAN_POLL_PIPES else _SocketPoller()
        self.handlers: dict[int, Callable[[], None]] = {
            self.stdin.fileno(): self.send,
            self.stdout.fileno(): self._read_stdout,
            self.stderr.fileno(): self._read_stderr,
        }
        self.poller.register(self.stdout, READABLE)
        self.poller.register(self.stderr, READABLE)
        self.unsent, self.received, self.error_output = bytearray(), bytearray(), b""
        self.searched = 0  # how much of what was received is known to hold no newline
        self.is_full = False  # whether we wait for room in stdin

    def send(self, data: bytes = b"") -> None:
        """Write as much as the pipe has room for. `tend` writes the rest later."""
        self.unsent += data
        try:
            del self.unsent[: self.stdin.write(self.unsent) or 0]
        except (OSError, ValueError):  # the child has died, but its output is still to be read
            self.unsent.clear()
        if self.unsent and not self.is_full:
            self.poller.register(self.stdin, WRITABLE)
        elif self.is_full and not self.unsent:
            self.poller.unregister(self.stdin)
        self.is_full = bool(self.unsent)

    def tend(self, seconds: float) -> bool:
        """Wait up to `seconds`, then read and write what is ready. Returns whether any was."""
        ready = self.poller.poll(seconds * 1000)
        for descriptor, _ in ready:
            self.handlers[descriptor]()
        return bool(ready)

    def take_line(self, limit: int) -> bytes:
        """The next line that is not blank, or the first `limit` bytes of it, or nothing yet."""
        received = self.received
        while received:
            end = received.find(b"\n", self.searched, limit) + 1
            if not end and len(received) < limit:
                self.searched = len(received)
                break
            with memoryview(received) as view:  # a slice of the bytearray would be a second copy
                line, self.searched = bytes(view[: end or limit]), 0
            del received[: len(line)]
            if not line.isspace():
                return line
        return b""

    def _read_stdout(self) -> None:
        self.received += self._read(self.stdout)

    def _read_stderr(self) -> None:
        if piece := self._read(self.stderr):
            output = (self.error_output + piece).rpartition(STDERR_BOUNDARY.encode())[2]
            if len(output) > 2 * STDERR_BYTES:
                output = output[:STDERR_BYTES] + b"\n" + output[-STDERR_BYTES:]
            self.error_output = output

    def forget_stderr(self) -> None:
        self._read_stderr()
        self.error_output = b""

    def _read(self, stream: io.RawIOBase) -> bytes:
        piece = None if stream.closed else stream.read(PIECE_BYTES)
        if piece == b"":
            self.poller.unregister(stream)
            stream.close()
        return piece or b""

    def close_stdin(self) -> None:
        self.unsent.clear()
        self.send()
        self.stdin.close()

    def close(self) -> None:
        for stream in (self.stdin, self.stdout, self.stderr):
            stream.close()


class _SocketPoller:
    """The part of `select.poll` that we use, built on `select.select` for Windows."""

    def __init__(self) -> None:
        self.events: dict[int, int] = {}

    def register(self, stream: io.RawIOBase, event: int) -> None:
        self.events[stream.fileno()] = event

    def unregister(self, stream: io.RawIOBase) -> None:
        del self.events[stream.fileno()]

    def poll(self, milliseconds: float) -> list[tuple[int, int]]:
        if not self.events:
            time.sleep(milliseconds / 1000)
            return []
        readers = [fd for fd, event in self.events.items() if event == READABLE]
        writers = self.events.keys() - readers
        readable, writable, _ = select.select(readers, writers, [], milliseconds / 1000)
        return [(fd, self.events[fd]) for fd in readable + writable]


def _unblocked(pipe: Any) -> Any:
    if CAN_POLL_PIPES:
        os.set_blocking(pipe.fileno(), False)
        return pipe
    # Windows can wait only on sockets, so a thread copies between the pipe and a socket.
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
