"""The file objects that a Python module reads and writes, as a request's `stream` describes them.

A stream that always transfers all the bytes asked for is a buffered file, as from `open`. A stream
with short reads or writes is a raw file, like a pipe, since `io` allows those only for raw files.
"""

import errno
import io
from collections.abc import Callable
from functools import wraps
from typing import Any

from binconform.harness.drivers.protocol import Message

READS_AT_THE_END = 100_000


class EndlessRead(BaseException):
    """Stops a reader that ignores the end of its stream. `except Exception` does not catch it."""


class Scripted(io.IOBase):
    def __init__(self, data: bytes, script: Message, *, is_sink: bool) -> None:
        header = bytes.fromhex(script.get("after", ""))
        self.data, self.script, self.is_sink = bytearray(header + data), script, is_sink
        self.position, self.reads_at_the_end = len(header), 0
        self.kept: Callable[..., Any] | None = None  # what keep_decoder or keep_encoder returned
        self.fails_at: int | None = script.get("fails_at")

    def readable(self) -> bool:
        return not self.is_sink

    def writable(self) -> bool:
        return self.is_sink

    def seekable(self) -> bool:
        return bool(self.script.get("seek", True))

    def close(self) -> None:
        """Stay open: a wrapper such as io.BufferedReader closes its stream when collected."""

    def tell(self) -> int:
        return self.seek(0, io.SEEK_CUR)

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        if not self.seekable():
            raise io.UnsupportedOperation("this stream cannot seek")
        target = offset + (0, self.position, len(self.data))[whence]
        if target < 0:
            raise OSError(errno.EINVAL, "a seek before the start of the stream")
        self.position = target
        return target

    def truncate(self, size: int | None = None) -> int:
        size = self.tell() if size is None else size
        del self.data[size:]
        return size

    def _movable(self, wanted: int) -> int:
        """How many bytes this read or write may transfer. Raises if the script says to fail."""
        count = min(wanted, self.script.get("most", wanted))
        if self.position < self.script.get("split", 0):
            count = min(count, self.script["split"] - self.position)
        if self.fails_at is not None and self.position <= self.fails_at < self.position + count:
            self.fails_at = None
            raise OSError(errno.EIO, "the stream failed, as the test meant it to")
        return count

    def read(self, size: int | None = -1) -> bytes:
        if self.is_sink:
            raise io.UnsupportedOperation("this stream is for writing")
        if size is None or size < 0:
            return self.readall()
        left = max(len(self.data) - self.position, 0)
        self.reads_at_the_end += not left
        if self.reads_at_the_end > READS_AT_THE_END:
            raise EndlessRead(f"it read on {READS_AT_THE_END:,} times at the end of the stream")
        start = self.position
        self.position += self._movable(min(size, left))
        return bytes(self.data[start : self.position])

    def readall(self) -> bytes:
        return b"".join(iter(lambda: self.read(len(self.data)), b""))

    def readinto(self, buffer: Any) -> int:
        with memoryview(buffer) as whole, whole.cast("B") as view:
            chunk = self.read(len(view))
            view[: len(chunk)] = chunk
        return len(chunk)

    def write(self, data: Any) -> int:
        if not self.is_sink:
            raise io.UnsupportedOperation("this stream is for reading")
        given = memoryview(data).tobytes()
        count = self._movable(len(given))
        self.data += bytes(max(self.position - len(self.data), 0))
        self.data[self.position : self.position + count] = given[:count]
        self.position += count
        return count


class Raw(Scripted, io.RawIOBase):
    pass


class Buffered(Scripted, io.BufferedIOBase):
    def read1(self, size: int = -1) -> bytes:
        return self.read(size)

    def peek(self, size: int = 0) -> bytes:
        return bytes(self.data[self.position : self.position + max(size, io.DEFAULT_BUFFER_SIZE)])


def open_stream(data: bytes, script: Message, *, is_sink: bool) -> Scripted:
    kind = Raw if "most" in script or "split" in script else Buffered
    return kind(data, script, is_sink=is_sink)


def as_a_stream_function(keep: Callable[..., Any]) -> Callable[..., Any]:
    """`decode_stream` for a module's `keep_decoder`, or `encode_stream` for its `keep_encoder`."""

    @wraps(keep)
    def call(*arguments: Any, **options: Any) -> Any:
        *value, stream, schema = arguments
        if stream.kept is None:
            stream.kept = keep(stream, **options)
        return stream.kept(*value, schema)

    return call


def read_whole(load: Callable[[Scripted], Any], data: bytes) -> Any:
    """`decode`, for a module that reads only streams."""
    stream = open_stream(data, {}, is_sink=False)
    value = load(stream)
    if stream.position < len(data):
        raise ValueError(f"it read only {stream.position} of the {len(data)} bytes")
    return value


def write_whole(dump: Callable[[Any, Scripted], Any], value: Any) -> bytes:
    """`encode`, for a module that writes only streams."""
    stream = open_stream(b"", {}, is_sink=True)
    dump(value, stream)
    return bytes(stream.data)
