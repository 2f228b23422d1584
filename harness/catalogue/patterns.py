"""Texts and bytes of any size.

Each repeats a pattern of odd length, so losing, repeating or moving a chunk of 2**n bytes shows.
"""

from typing import AnyStr


def repeated(unit: AnyStr, size: int) -> AnyStr:
    return (unit * (size // len(unit) + 1))[:size]


def ascii_text(size: int) -> str:
    return repeated("abcdefghijklmnopqrstuvwxyz0123456789_", size)


def mixed_text(size: int, sparse: int = 1) -> str:
    """This many bytes of UTF-8, in fewer characters."""
    unit = "\xe9a\u20ac" + ascii_text(60 * sparse + 1)
    whole = repeated(unit.encode(), size).decode(errors="ignore")
    return whole + "z" * (size - len(whole.encode()))


def blob(size: int) -> bytes:
    return repeated(bytes(range(255, 4, -1)) + b"\0\1", size)
