"""What the shipped Python adapters share."""

from typing import BinaryIO


def write_all(stream: BinaryIO, data: bytes) -> None:
    """A raw file may take only a part of what it is given."""
    rest = memoryview(data)
    while rest:
        rest = rest[stream.write(rest) :]
