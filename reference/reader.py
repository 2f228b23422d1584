"""The one bounded byte reader, and the trace that it can leave.

Every read checks its length first, so nothing is allocated on the input's word. Every container
is walked through `each`, which is where the limits are enforced.
"""

import struct
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, Literal, TypeVar

from .errors import DecodeError, Step, path_text
from .limits import MAX_DEPTH, MAX_EMPTY_ITEMS, PORTABLE_DEPTH, PORTABLE_EMPTY_ITEMS
from .schemas import Grammar, SchemaError

T = TypeVar("T")
S = TypeVar("S", bound=Step)
ByteOrder = Literal["big", "little"]

FLOAT_LAYOUTS = {
    ("big", 4): struct.Struct(">f"),
    ("big", 8): struct.Struct(">d"),
    ("little", 4): struct.Struct("<f"),
    ("little", 8): struct.Struct("<d"),
}


class Role(Enum):
    """What a field does for the structure of an input. A field of plain content has no role."""

    LENGTH = "length"  # how many bytes the text, blob or number after it has
    COUNT = "count"  # how many items a container has
    SIZE = "size"  # how many bytes a container takes, so it changes with anything inside
    TAG = "tag"  # which type, case or member follows, or whether anything does
    REFERENCE = "reference"  # which earlier object is meant


LENGTH, COUNT, SIZE, TAG, REFERENCE = Role


@dataclass(slots=True)
class Span:
    """One field of the input. The label is for people; code goes by the role.

    `bits` is not 0 if the field is a tag byte, of which only so many low bits hold the number.
    """

    start: int
    end: int
    path: tuple[Step, ...]
    label: str
    meaning: Any
    role: Role | None = None
    bits: int = 0


@dataclass(slots=True)
class Trace:
    """What a decoder saw, up to the end or the error.

    rules: the rules that this input leans on. The weakest says how far it binds others.
    free: a writer could rightly have chosen other bytes for the same value.
    keeps_spans: without them a trace costs next to nothing.
    keeps_opaque: read as one that knows no optional type would: see `refuse_unless_opaque`.
    may_be_opaque: the input was refused for a reason that such a reader cannot see.
    """

    spans: list[Span] = field(default_factory=list)
    rules: set[str] = field(default_factory=set)
    free: bool = False
    keeps_spans: bool = True
    keeps_opaque: bool = False
    may_be_opaque: bool = False


class Reader:
    def __init__(
        self,
        grammar: Grammar,
        data: bytes,
        schema: Any,
        dialect: str | None,
        options: Mapping[str, Any],
        trace: Trace | None,
    ) -> None:
        if not isinstance(data, bytes | bytearray | memoryview):
            raise DecodeError(f"expected bytes, not {type(data).__name__}")
        try:
            self.options = grammar.settings(dialect, options)
            self.root = grammar.parse(schema)
        except SchemaError as error:
            raise DecodeError(str(error)) from None
        self.data = bytes(data)
        self.size = len(self.data)
        self.dialect = dialect
        self.byte_order: ByteOrder = self.options.get("byte_order", "big")
        self.trace = trace
        self.spans = trace.spans if trace is not None and trace.keeps_spans else None
        self.offset = 0
        self.field_start = 0
        self.path: list[Step] = []
        self.empty_items = 0

    def error(self, rule: str, reason: str, offset: int | None = None) -> DecodeError:
        """An error at `offset`, by default the start of the field last read."""
        place = f" in {path_text(self.path)}" if self.path else ""
        return DecodeError(reason + place, self.field_start if offset is None else offset, rule)

    def refuse_unless_opaque(self, rule: str, reason: str) -> None:
        """The field is invalid, but an implementation may hand it over without looking inside.

        This raises, except in the second reading that finds what such an implementation answers.
        """
        if self.trace is not None:
            if self.trace.keeps_opaque:
                return
            self.trace.may_be_opaque = True
        raise self.error(rule, reason)

    def peek(self, label: str) -> int:
        """The next byte, for a field whose first byte gives its width."""
        try:
            return self.data[self.offset]
        except IndexError:
            raise self.error(
                "truncation", f"the input ends before the {label}", self.offset
            ) from None

    def take(self, size: int, label: str, role: Role | None = None) -> bytes:
        self.field_start = start = self.offset
        end = start + size
        if end > self.size:
            reason = f"the {label} is cut short ({self.size - start} of {size} bytes)"
            raise self.error("truncation", reason)
        self.offset = end
        chunk = self.data[start:end]
        if self.spans is not None:
            self.spans.append(Span(start, end, tuple(self.path), label, chunk, role))
        return chunk

    def means(self, meaning: T) -> T:
        """Record what the field last read stands for, and hand it back."""
        if self.spans is not None:
            self.spans[-1].meaning = meaning
        return meaning

    def integer(
        self, size: int, label: str, role: Role | None = None, *, signed: bool = False
    ) -> int:
        start = self.offset
        if size == 1 and not signed and self.spans is None and start < self.size:  # most fields
            self.field_start, self.offset = start, start + 1
            return self.data[start]
        number = int.from_bytes(self.take(size, label, role), self.byte_order, signed=signed)
        return number if self.spans is None else self.means(number)

    def low_bits(self, bits: int, label: str, role: Role) -> int:
        """A length or count that shares a byte with its tag. Label its wider forms the same."""
        number = self.integer(1, label, role) % (1 << bits)
        if self.spans is not None:
            self.spans[-1].bits = bits
        return self.means(number)

    def real(self, size: int, label: str) -> float:
        number: float = FLOAT_LAYOUTS[self.byte_order, size].unpack(self.take(size, label))[0]
        if number != number:
            self.writer_may_choose()  # any NaN stands for every other
        return self.means(number)

    def text(self, size: int, label: str, rule: str) -> str:
        """UTF-8 text; `rule` is the one that invalid bytes break."""
        try:
            text = self.take(size, label).decode()
        except UnicodeDecodeError as error:
            offset = self.field_start + error.start
            raise self.error(rule, f"the {label} is not UTF-8", offset) from None
        return text if self.spans is None else self.means(text)

    def uses(self, rule: str) -> None:
        """Note that the input leans on a rule that is weaker than `must`, or often declined."""
        if self.trace is not None:
            self.trace.rules.add(rule)

    def writer_may_choose(self) -> None:
        """Note that the format does not fix the bytes of this value."""
        if self.trace is not None:
            self.trace.free = True

    def each(self, steps: Iterable[S], *, own_bytes: bool = True) -> Iterator[S]:
        """Walk one level down: yield each index or name while the caller reads that item.

        Without `own_bytes` the items lie in a field already read, so none counts as empty.
        """
        path = self.path
        if len(path) >= PORTABLE_DEPTH:
            self.uses("limits")
        path.append(0)
        is_too_deep = len(path) > MAX_DEPTH
        for step in steps:
            start = self.offset
            if is_too_deep:
                raise DecodeError(f"nested more than {MAX_DEPTH} deep", start, "limits")
            path[-1] = step
            yield step
            if self.offset == start and own_bytes:
                self._count_empty_item()
        path.pop()

    def check_depth(self, levels: int) -> None:
        """For a type that the field last read spells out, and that nests this many levels."""
        if len(self.path) + levels >= MAX_DEPTH:
            raise self.error("limits", f"the type is nested more than {MAX_DEPTH} deep")

    def name_item(self, name: Step) -> None:
        """Call the item being read by its key, now that this is known."""
        self.path[-1] = name

    def _count_empty_item(self) -> None:
        self.empty_items += 1
        if self.empty_items > PORTABLE_EMPTY_ITEMS:
            self.uses("empty-items")
        if self.empty_items > MAX_EMPTY_ITEMS + self.size:
            raise self.error("empty-items", f"over {MAX_EMPTY_ITEMS:,} items take no bytes")

    def finish(self, value: T) -> T:
        """Hand back the root value, if it was the whole input."""
        if self.offset < self.size:
            raise self.error("trailing-bytes", "bytes follow the value", self.offset)
        return value
