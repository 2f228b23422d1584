"""The result of reading pasted text, its errors, and helpers that the readers share."""

import re
from typing import NamedTuple

from binconform.harness.core.hexes import MAX_BYTES

HH = "[0-9a-fA-F]{2}"  # one byte in hex
TOO_LARGE = f"this expands to more than the limit of {MAX_BYTES >> 20} MiB"
TRUNCATED = "the tool left bytes out here; print them all, as hex for example"
SECOND_RUN = "these are a second run of bytes; paste one at a time"


class Pasted(NamedTuple):
    data: bytes
    form: str
    prefixed: bool = False  # whether other text before the bytes was skipped


class PasteError(ValueError):
    """`position` is an index into the text."""

    def __init__(self, cause: str, position: int) -> None:
        super().__init__(cause)
        self.position = position

    def place(self, text: str) -> tuple[int, int]:
        """The line and the column, from 1."""
        line_start = text.rfind("\n", 0, self.position) + 1
        return text.count("\n", 0, line_start) + 1, self.position - line_start + 1


class MaybeHex(PasteError):
    """Ambiguous text that could be plain hex. A vector file uses that reading, `data`."""

    def __init__(self, cause: str, position: int, data: bytes) -> None:
        super().__init__(cause, position)
        self.data = data


def blank(text: str) -> str:
    """Spaces in place of a text, so that what follows keeps its line and column."""
    return re.sub(r"[^\n]", " ", text)


def blank_before(text: str, position: int) -> str:
    return blank(text[:position]) + text[position:]


def start_of(text: str) -> int:
    return len(text) - len(text.lstrip())
