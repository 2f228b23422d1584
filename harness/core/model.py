"""Rules, vectors, and the cases that a vector yields."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from binconform.reference import DecodeError, codec
from binconform.reference.reader import Trace
from binconform.reference.schemas import Grammar, Node

from .entries import EntryPoint

LEVELS = ("must", "should", "may")  # strongest first
SPEC = "spec"  # what files and flags call the dialect None
TRUNCATION = "truncation"
BASES = ("spec", "observed", "ruling")  # what a demand can rest on
# Rises with each release that adds cases or changes what one demands.
EDITION = 4

# Every prefix of a short input is tried. A longer one is truncated near its ends and in the middle,
# and a very long one only near its start, since shorter vectors test the same ending.
ALL_PREFIXES_UP_TO = 24
HEAD_CUTS, TAIL_CUTS = 10, 3
LONG_INPUT = 4096


@dataclass(frozen=True)
class Rule:
    id: str
    level: str = "must"
    section: str = ""
    text: str = ""
    refusable: bool = False  # a `may` rule that allows a refusal, but no other value
    basis: str = ""  # one of BASES; a user's own rule may have none
    must_until: int = 0  # the last edition in which it was a `must`, if it no longer is
    is_limit: bool = False  # it is about how large a value may be, so `--limit` can be advised


def basis_text(basis: str, section: str) -> str:
    """Words for where a rule comes from: the spec, observed implementations, or our ruling."""
    if basis == "observed":
        return "observed in real implementations, not in the spec"
    if basis == "ruling":
        return "our ruling, not the spec's"
    return f"spec: {section}" if section else basis


@dataclass
class Allowed:
    """Outcomes that pass besides the vector's own."""

    anything: bool = False
    rejection: bool = False
    values: list[Any] = field(default_factory=list)
    encodings: list[bytes] = field(default_factory=list)


@dataclass
class Reading:
    """The result of decoding some bytes with the reference: a trace, and a value or an error."""

    trace: Trace
    value: Any = None
    error: DecodeError | None = None


@dataclass
class Stream:
    """The format, dialect, schema and options that give bytes a meaning. Not an I/O stream."""

    format: str
    dialect: str | None = None
    schema: Any = None
    options: dict[str, Any] = field(default_factory=dict)

    @property
    def grammar(self) -> Grammar:
        grammar: Grammar = codec(self.format).GRAMMAR
        return grammar

    @cached_property
    def root(self) -> Node:
        return self.grammar.parse(self.schema)

    @property
    def _parsed_schema(self) -> Any:
        """`root` if already parsed. Otherwise the raw schema, so the codec reports a bad one."""
        return vars(self).get("root", self.schema)

    def read(self, data: bytes) -> Reading:
        return self.read_with(Trace(), data)

    def read_with(self, trace: Trace, data: bytes) -> Reading:
        try:
            return Reading(trace, self.decode(data, trace))
        except DecodeError as error:
            return Reading(trace, error=error)

    def decode(self, data: bytes, trace: Trace | None = None) -> Any:
        decode = codec(self.format).decode
        return decode(data, self._parsed_schema, dialect=self.dialect, trace=trace, **self.options)

    def encode(self, value: Any) -> bytes:
        encode = codec(self.format).encode
        data: bytes = encode(value, self._parsed_schema, dialect=self.dialect, **self.options)
        return data


@dataclass
class Call:
    """One call as a file holds it. For `encode`, the value is what the bytes mean."""

    operation: str
    schema: Any
    options: dict[str, Any]
    data: bytes
    place: str = ""
    entry: EntryPoint | None = None  # None is the plain call

    @classmethod
    def of(
        cls, operation: str, stream: Stream, data: bytes, entry: EntryPoint | None = None
    ) -> "Call":
        return cls(operation, stream.schema, stream.options, data, entry=entry)


@dataclass
class Vector:
    """One fact about a format, in one dialect. docs/vectors.md describes the fields."""

    id: str
    rule: Rule
    level: str
    stream: Stream
    data: bytes = b""
    value: Any = None
    reject: str = ""
    only: str = ""
    exact: bool = False
    clean: bool = False
    allowed: Allowed = field(default_factory=Allowed)
    max_memory: int = 0
    source: str = ""
    why: str = ""
    basis: str = ""  # if it differs from its rule's
    edition: int = 1  # the edition that added it
    revised: int = 0  # the last edition that changed which answers pass
    file: Path | None = None  # if it is the user's own
    after: list[Call] = field(default_factory=list)  # calls to make first, in a fresh process
    entry: EntryPoint | None = None  # the way into the codec; None is the plain call
    limited_since: int = 0  # the edition that added its `max_memory`, if a later one did

    @property
    def operations(self) -> list[str]:
        one_way = self.reject or self.only
        operations = [one_way] if one_way else ["decode", "encode"]
        is_open = self.level == "may" or self.allowed.anything
        if self.entry:
            return [operation for operation in operations if operation == self.entry.direction]
        if self.data and not self.reject and self.only != "encode" and not is_open:
            operations.append("truncate")
        return operations

    @property
    def is_large(self) -> bool:
        return max(len(self.data), len(self.stream.root.parts)) > LONG_INPUT

    @cached_property
    def reading(self) -> Reading:
        return self.stream.read(self.data)

    @property
    def fixes_bytes(self) -> bool:
        return self.exact or not self.reading.trace.free or self.reading.error is not None

    def prefix_lengths(self) -> list[int]:
        size = len(self.data)
        if size <= ALL_PREFIXES_UP_TO:
            return list(range(size))
        if size > LONG_INPUT:
            return [*range(HEAD_CUTS), LONG_INPUT]
        return [*range(HEAD_CUTS), size // 2, *range(size - TAIL_CUTS, size)]


@dataclass
class Case:
    """One thing to ask of an implementation: `decode`, `encode` or `truncate`."""

    vector: Vector
    operation: str
    rule: Rule

    @property
    def direction(self) -> str:
        return "encode" if self.operation == "encode" else "decode"

    def through(self, entry: EntryPoint | None) -> "Case":
        """The same case by another way into the codec."""
        vector = replace(self.vector, entry=entry)
        if "reading" in vars(self.vector):
            vector.reading = self.vector.reading
        return replace(self, vector=vector)

    @property
    def edition(self) -> int:
        return self.vector.edition

    @property
    def id(self) -> str:
        return f"{self.vector.stream.format}/{self.vector.id}/{self.operation}"
