"""File helpers for the shipped Python adapters."""

from typing import BinaryIO


def write_all(stream: BinaryIO, data: bytes) -> None:
    """Keep writing until all is written, since an unbuffered file may accept only a part."""
    rest = memoryview(data)
    while rest:
        rest = rest[stream.write(rest) :]
