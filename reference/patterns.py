"""Texts, bytes and numbers of any size, from which test values are made.

A text or blob repeats a pattern of odd length, so losing, repeating or moving 2**n bytes shows.
"""

from functools import cache
from hashlib import shake_128
from typing import AnyStr

LONG_FORMS = (127, 128, 255, 256, 16384)  # sizes at which some format's length field grows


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


@cache
def irregular(bits: int) -> int:
    """A number of this many bits, with no pattern in them and the same on every run."""
    noise = int.from_bytes(shake_128(b"%d" % bits).digest(bits // 8 + 1))
    return (1 << bits - 1) | noise % (1 << bits - 1) | 1


def spread(numbers: range, least_bits: int = 1, most_bits: int = 256) -> list[int]:
    """Each power of two and an irregular number before the next, in both signs, if they fit."""
    widths = range(least_bits, min(most_bits, (numbers.stop - numbers.start).bit_length()) + 1)
    sizes = (size for bits in widths for size in (1 << bits - 1, irregular(bits)))
    return list(dict.fromkeys(n for size in sizes for n in (size, -size) if n in numbers))
