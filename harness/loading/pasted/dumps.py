"""Dumps: lines of an offset, cells and perhaps a text column, with `*` for repeated lines.

A dump does not say which tool wrote it. So it is read in every layout and radix that its first
offset allows, and readings that contradict the offsets or the text column are dropped. If the
remaining ones give different bytes, the dump is refused as ambiguous.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from binconform.harness.core.hexes import MAX_BYTES

from .outcome import HH, TOO_LARGE, Pasted, PasteError

HEAD = re.compile(
    r"[ \t]*+\|?(?:0x)?(?P<offset>[0-9a-fA-F]{4,16})"
    r"(?P<mark>(?: <[^>\n]{1,200}>)?:|\|| -(?= )|)(?=\s|$)"
)
LINE = re.compile(r"^(?![ \t]*+(?:#|//|\+-[-+]*$|$)).*", re.M)  # not a comment, a frame or blank
BEFORE_TEXT = re.compile(r"(?<=\S)(?:\s{2,}|\t| (?=\|))")
MAX_LINE = 4096  # xxd's widest, 256 bytes as bits, has about 2,600 characters
AS_TEXT = bytes(byte if 32 <= byte < 127 else ord(".") for byte in range(256))
CHARACTERS = {"\\0": 0, "\\a": 7, "\\b": 8, "\\t": 9, "\\n": 10, "\\v": 11, "\\f": 12, "\\r": 13}
USE_XXD = "print the bytes with plain `xxd` or `od -An -v -tx1`"


@dataclass(frozen=True)
class Layout:
    """How a line's cells are written. `convert` may raise ValueError or OverflowError."""

    name: str
    cells: str
    convert: Callable[[str], bytes]
    word: int = 1  # the last line may be padded to a multiple of this many bytes
    padding: bytes = b"\0"
    needs_text: bool = False


def _columns(
    name: str, pitch: int, cell: str, base: int, size: int = 1, *, signed: bool = False
) -> Layout:
    """Right-aligned numbers in columns `pitch` characters wide, as od and hexdump print them."""

    def convert(cells: str) -> bytes:
        if any(found.end() % pitch for found in re.finditer(r"\S+", cells)):
            raise ValueError
        numbers = [int(number, base) for number in cells.split()]
        if len(numbers) * pitch != len(cells):
            raise ValueError
        return b"".join(number.to_bytes(size, "little", signed=signed) for number in numbers)

    return Layout(name, f"(?: +(?:{cell}))+", convert, size)


def _characters(cells: str) -> bytes:
    found = [cells[start : start + 4].strip() or " " for start in range(0, len(cells), 4)]
    return bytes(
        ord(cell) if len(cell) == 1 else CHARACTERS[cell] if cell[0] == "\\" else int(cell, 8)
        for cell in found
    )


def _reversed_groups(size: int) -> Layout:
    def convert(cells: str) -> bytes:
        if len(cells) % (2 * size + 1):
            raise ValueError
        return b"".join(bytes.fromhex(group)[::-1] for group in cells.split())

    cells = f"(?: (?:{HH}){{{size}}})*(?: +(?:{HH}){{1,{size}}})"
    return Layout("little-endian groups", cells, convert, needs_text=True)


def _hex(cells: str) -> bytes:
    return bytes.fromhex(cells.replace("0x", "").replace("-", " "))


DECIMAL = "0|[1-9][0-9]*"
PAIRS = Layout("hex bytes", rf"\s+(?:{HH}(?: {HH}){{3}}(?:  | - |[ -]))*{HH}(?: {HH}){{0,3}}", _hex)
AFTER_A_COLON = (
    Layout("hex bytes", rf"\s{{1,2}}(?>{HH})++(?> (?>{HH})++)*+", _hex),
    PAIRS,
    Layout("hex bytes", rf"(?:\s+0x{HH})+", _hex),
    Layout("bits", "(?: [01]{8})+", lambda s: bytes(int(n, 2) for n in s.split())),
    *map(_reversed_groups, (2, 4, 8, 16)),
)
# These tools print words in the machine's order, which is taken to be little-endian.
OF_OD_AND_HEXDUMP = (
    Layout("hex bytes", f"(?: {HH})+", _hex),
    _columns("hex bytes", 4, HH, 16),
    _columns("octal bytes", 4, "[0-7]{3}", 8),
    _columns("decimal bytes", 4, DECIMAL, 10),
    _columns("signed decimal bytes", 5, f"-?(?:{DECIMAL})", 10, signed=True),
    Layout("characters", r"(?:   [ -~]|  \\[0abtnvfr]| [0-3][0-7]{2})+", _characters, 16, b" "),
    *(_columns("little-endian hex words", pitch, HH * 2, 16, 2) for pitch in (5, 8)),
    *(_columns("little-endian hex words", 2 * n + 1, HH * n, 16, n) for n in (4, 8)),
    *(_columns("little-endian octal words", pitch, "[0-7]{6}", 8, 2) for pitch in (7, 8)),
    _columns("little-endian decimal words", 6, DECIMAL, 10, 2),
    _columns("little-endian decimal words", 8, "[0-9]{5}", 10, 2),
)
RADIXES = {16: "hex", 8: "octal", 10: "decimal"}


class Row(NamedTuple):
    position: int
    offset: str  # or "*"
    data: bytes = b""
    has_text: bool = False


class Dump(NamedTuple):
    data: bytes
    layout: Layout
    radix: int
    rows: list[Row]

    @property
    def form(self) -> str:
        return f"a dump of {self.layout.name} with {RADIXES[self.radix]} offsets"


def read_dump(text: str) -> Pasted | None:
    """The bytes of a dump, or None if this is hex that merely starts with a long group."""
    lines = LINE.finditer(text)
    first, second = next(lines, None), next(lines, None)
    head = HEAD.match(first[0]) if first else None
    if not first or not head or re.fullmatch(r"(?:\s*\w+:){2}[\w\s:]*", first[0][:MAX_LINE]):
        return None
    dumps, errors = _readings(text, head)
    if not dumps:
        if _is_shaped_like_a_dump(head, second[0] if second else ""):
            raise max(errors, key=lambda error: error.position)
        return None
    if not _has_real_offsets(dumps[0], head):
        return None
    chosen, *others = dumps
    for other in others:
        if other.data != chosen.data and not _needs_rare_flags(other, head):
            cause = f"this could be {chosen.form}, or {other.form}; {USE_XXD}"
            raise PasteError(cause, chosen.rows[0].position)
    return Pasted(chosen.data, chosen.form)


def _readings(text: str, head: re.Match[str]) -> tuple[list[Dump], list[PasteError]]:
    layouts: tuple[Layout, ...] = (PAIRS,)
    radixes = [16]
    if head["mark"]:
        layouts, radixes = AFTER_A_COLON, [16, 10]
    elif len(head["offset"]) == 6:
        layouts = (*OF_OD_AND_HEXDUMP, PAIRS)
    elif len(head["offset"]) == 7:
        # Only hexdump, whose offsets are hex, fills its last line with spaces.
        is_filled = re.search(r"(?m)^\s*\w{7} .*\w {5,}\n\s*\w{7}\s*\Z", text[-MAX_LINE:])
        layouts, radixes = OF_OD_AND_HEXDUMP, [16] if is_filled else [16, 8, 10]
    dumps, errors = [], []
    for layout in layouts:
        try:
            rows = list(_rows(text, layout))
        except PasteError as error:
            errors.append(error)
            continue
        for radix in radixes:
            try:
                dumps.append(Dump(_join(rows, radix, layout), layout, radix, rows))
            except PasteError as error:
                # Every line fitted this layout, so prefer this error to those of other layouts.
                errors = [*(e for e in errors if isinstance(e, _BadOffset)), error]
    return dumps, [e for e in errors if isinstance(e, _BadOffset)] or errors


class _BadOffset(PasteError):
    pass


def _has_real_offsets(dump: Dump, head: re.Match[str]) -> bool:
    """Whether the first column is certainly offsets, and not length fields in plain hex."""
    first, last = dump.rows[0], dump.rows[-1]
    from_zero = not int(first.offset, 16)
    if first.has_text or _starts_like_a_known_tool(head):
        return True
    if len(dump.rows) == 1:
        return False
    if len(first.data) >= 8:
        return len(last.data) <= len(first.data)
    # With lines this short, the only evidence is od's final line, which has just an offset.
    # Eight digits are more likely a 32-bit field than an offset.
    return from_zero and bool(first.data) and not last.data and len(first.offset) < 8


def _starts_like_a_known_tool(head: re.Match[str]) -> bool:
    """Matches `0000:`, a debugger's address, or Wireshark's `0000` and 3 spaces."""
    if head["mark"]:
        return not int(head["offset"], 16) or "0x" in head[0]
    return bool(re.match(rf"\s*0000   {HH}(?: |$)", head.string))


def _is_shaped_like_a_dump(head: re.Match[str], second_line: str) -> bool:
    """Whether text that failed as a dump is a damaged dump, and must not be retried as hex."""
    body = head.string[head.end() :]
    second = HEAD.match(second_line)
    same_head = second and (second.end(), second["mark"]) == (head.end(), head["mark"])
    is_full = len(re.findall(rf"\b{HH}\b", body)) >= 16
    if second and same_head and int(second["offset"], 16) > int(head["offset"], 16):
        is_round = second["offset"].endswith("0") and head["offset"].endswith("0")
        if len(head["offset"]) == 7 or (is_round and (is_full or head["mark"])):
            return True
    if second_line.strip() == "*" or re.search(r"\s[|>].+[|<]\s*$", body):
        return True
    is_alike = not second_line or re.match(rf"\s*\w{{4}}   {HH} ", second_line)
    return _starts_like_a_known_tool(head) and bool(head["mark"] or is_full or is_alike)


def _needs_rare_flags(dump: Dump, head: re.Match[str]) -> bool:
    """Whether only rare flags of xxd give this reading, so that it causes no ambiguity."""
    if not head["mark"]:
        return False
    group = len(head.string[head.end() :].split()[0]) // 2
    return dump.radix != 16 or (dump.layout.needs_text and group not in (4, 8))


def _rows(text: str, layout: Layout) -> Iterator[Row]:
    cells = re.compile(layout.cells)
    for line in LINE.finditer(text):
        if line[0].strip() == "*":
            yield Row(line.start() + line[0].index("*"), "*")
            continue
        head = HEAD.match(line[0])
        if not head or len(line[0]) > MAX_LINE:
            position = line.end() - len(line[0].lstrip())
            raise PasteError("this line of the dump does not start with an offset", position)
        body = line[0][head.end() :]
        data, has_text = _cells(body, line.start() + head.end(), layout, cells)
        yield Row(line.start() + head.start("offset"), head["offset"], data, has_text)


def _cells(body: str, start: int, layout: Layout, cells: re.Pattern[str]) -> tuple[bytes, bool]:
    def convert(part: str) -> bytes | None:
        with suppress(ValueError, OverflowError):
            return layout.convert(part) if cells.fullmatch(part) else None
        return None

    if not body.strip() and (layout.convert is not _characters or len(body) < 4):
        return b"", False
    misfit = None
    for gap in BEFORE_TEXT.finditer(body):
        if data := convert(body[: gap.start()]):
            if _text_column_matches(body[gap.end() :], data, layout.word):
                return data, True
            misfit = gap.end() if body[gap.end() :] else misfit
    whole = body if layout.convert is _characters else body.rstrip()
    if not layout.needs_text and (data := convert(whole)):
        return data, False
    fitting = cells.match(body)
    end = fitting.end() if fitting else 0
    if misfit and misfit >= end:
        cause = "the text column does not show this line's bytes; correct it or remove it"
        raise PasteError(cause, start + misfit)
    word = next((found for found in re.finditer(r"\S+", body) if found.end() > end), None)
    if word is None:
        raise PasteError(f"this dump's layout is not supported; {USE_XXD}", start)
    cause = f"{word[0][:40]!r} does not belong in a dump of {layout.name}"
    raise PasteError(cause, start + word.start())


def _text_column_matches(column: str, data: bytes, word: int) -> bool:
    """Whether a text column is that of these bytes. Tools differ in their spaces and dots."""
    column = column.strip()
    # PowerShell shows a0 as a no-break space, which has become a plain one.
    expected, spaced = (
        line.translate(AS_TEXT).decode() for line in (data, data.replace(b"\xa0", b" "))
    )
    if column == expected.strip():
        return True
    framed = column[:1] + column[-1:] in ("||", "><")
    for shown in {column, column[1:-1] if framed else column}:
        shown = re.sub(r"[^ -~]", ".", shown).replace(" ", "")
        for size in range(len(data), max(len(data) - word, 0), -1):  # with or without padding
            dotted = expected[:size].replace(" ", ".")
            if shown in (dotted, expected[:size].replace(" ", ""), spaced[:size].replace(" ", "")):
                return True
    return False


def _join(rows: list[Row], radix: int, layout: Layout) -> bytes:
    data = bytearray()
    base, previous, repeated = None, b"", False
    for row in rows:
        if row.offset == "*":
            repeated = True
            continue
        try:
            offset = int(row.offset, radix)
        except ValueError:
            raise _BadOffset(f"the offset is not {RADIXES[radix]}", 0) from None
        base = offset if base is None else base
        missing = offset - base - len(data)
        if repeated and previous and missing > 0:
            if len(data) + missing > MAX_BYTES:
                raise _BadOffset(TOO_LARGE, row.position)
            times = missing // len(previous)
            data += previous * times
            missing -= times * len(previous)
        is_closing = row is rows[-1] and not row.data
        if is_closing and -layout.word < missing < 0 and not data[missing:].strip(layout.padding):
            del data[missing:]
        elif missing:
            cause = (
                f"the offset {row.offset} does not follow from the {len(data):,} bytes before it"
            )
            raise _BadOffset(f"{cause}: a line or a byte is missing or extra", row.position)
        data += row.data
        previous, repeated = row.data, False
    if repeated:
        raise _BadOffset(
            "no offset follows this `*`, to say how often the line repeats", rows[-1].position
        )
    if previous and layout.word > 1:
        cause = "the closing offset is missing, which says how much of the last word is data"
        raise _BadOffset(cause, rows[-1].position)
    return bytes(data)
