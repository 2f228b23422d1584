"""The kinds of scalar that a format has, each with the values at which its form changes.

What many implementations lack (integers past 53 bits, NaN, raw strings) is a kind of its own, so
that its failure hides no other.
"""

import math
import struct
from collections.abc import Callable, Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any
from uuid import UUID

from binconform.harness.generation.generate import INTEGER_DOMAINS
from binconform.reference import values
from binconform.reference.schemas import Grammar

WIDTH_BITS = (6, 7, 8, 13, 14, 15, 16, 28, 29, 31, 32, 53, 60, 61, 63, 64)
LONG_FORMS = (127, 128, 255, 256, 16384)
TIME_NAMES = ("date", "timestamp")
# A format without schemas has these kinds: the name and the domain.
UNTYPED_KINDS = {
    "null": "null",
    "boolean": "boolean",
    "integer": "any integer",
    "double": "float64",
    "float": "marked float32",
    "text": "text",
    "blob": "bytes",
    "typed-text": "typed text",
    "user-type": "user type",
}


@dataclass(frozen=True)
class Item:
    """A value with its schema, and the payload of each class that it names."""

    schema: Any
    value: Any
    classes: Mapping[str, Any] = field(default_factory=dict)

    def copy(self) -> "Item":
        """To put it in a value again: one object twice would be written as a reference."""
        if type(self.value) in values.DICT_KEY_TYPES:
            return self
        return Item(self.schema, deepcopy(self.value), self.classes)


@dataclass(frozen=True)
class Kind:
    """The first of its `forms` is an ordinary value, and has no two bytes alike where it can."""

    name: str
    schema: Any
    domain: str
    forms: Callable[[], list[Any]]

    def items(self) -> list[Item]:
        return [Item(self.schema, value) for value in self.forms()]

    @cached_property
    def first_forms(self) -> list[Item]:
        return self.items()[:3]

    @property
    def usual(self) -> Item:
        return self.first_forms[0].copy()


def ascii_text(size: int) -> str:
    """Its period is odd, so that a chunk which is lost, repeated or moved shows."""
    return _cycle("abcdefghijklmnopqrstuvwxyz0123456789_", size)


def mixed_text(size: int, sparse: int = 1) -> str:
    """This many bytes of UTF-8, in fewer characters."""
    unit = "\xe9a\u20ac" + ascii_text(60 * sparse + 1)
    whole = (unit * (size // (len(unit) + 3) + 1)).encode()[:size].decode(errors="ignore")
    return whole + "z" * (size - len(whole.encode()))


def blob(size: int) -> bytes:
    unit = bytes(range(255, 4, -1)) + b"\0\1"
    return (unit * (size // len(unit) + 1))[:size]


def _cycle(unit: str, size: int) -> str:
    return (unit * (size // len(unit) + 1))[:size]


def _single(number: float) -> float:
    return float(struct.unpack("f", struct.pack("f", number))[0])


def _texts() -> list[Any]:
    short = ["ab", "", "\xe9\u20ac\U0001f600", "null", "12", " a\n", "\ufeffa", "\ufffd", "a\0b"]
    return [*short, *map(ascii_text, LONG_FORMS), mixed_text(128)]


SINGLES = (_single(0.1), 0.0, 1.0, -2.5, 2.0**-149, _single(3.4e38))
FORMS: dict[str, Callable[[], list[Any]]] = {
    "null": lambda: [None],
    "boolean": lambda: [True, False],
    "float64": lambda: [0.1, 0.0, 1.0, -2.5, 2.0**31, 5e-324, 1.7976931348623157e308],
    "float32": lambda: list(SINGLES),
    "marked float32": lambda: list(map(values.Float32, SINGLES)),
    "special float": lambda: [-math.inf, math.inf, -0.0, math.nan],
    "text": _texts,
    "text or raw": _texts,
    "raw": lambda: [values.RawString(blob(size)) for size in (3, 1, *LONG_FORMS)],
    "bytes": lambda: [*map(blob, (3, 0, *LONG_FORMS)), b"\0", b"text"],
    "oid": lambda: [blob(12), bytes(12), bytes(range(12))],
    "uuid": lambda: [UUID(bytes=blob(16)), UUID(int=0), UUID(bytes=bytes(range(16)))],
    "decimal": lambda: list(
        map(Decimal, ("-123.45", "0", "1.50", "1.28", "7E+9", "3E-40", "0." + "1234567" * 9))
    ),
    "regex": lambda: [
        values.Regex("a+b", "gi"),
        values.Regex("a"),
        *(values.Regex(ascii_text(size), "m") for size in LONG_FORMS[:2]),
    ],
    "day and time": lambda: [
        values.GambasDate(*pair)
        for pair in ((2492692, 45296789), (2472692, 0), (2472691, 86399999), (0, 0), (5405588, 1))
    ],
    "json": lambda: [
        *({"a": [1]}, [], {}, "", 0, False, -2.5, 2**40, 'a"\\\n\xe9\U0001f600'),
        *([None], ascii_text(125), ascii_text(126)),
    ],
    "typed text": lambda: [
        values.TypedText("time", "12:30:59"),
        values.TypedText("date", "2024-02-29"),
        values.TypedText("datetime", "2024-03-10 02:30:00"),
        *(values.TypedText("decimal", "1." + "5" * size) for size in (1, 125, 126)),
    ],
    "user type": lambda: [
        values.UserType(0xB015, "ab"),
        values.UserType(0x05, None),
        values.UserType(0x85, blob(8)),
        values.UserType(0xA9, ascii_text(128)),
        values.UserType(0xD001, blob(128)),
    ],
    "datatype": lambda: [
        values.DataType(schema)
        for schema in ({"array": "string"}, "boolean", {"record": [["a", "byte"]]})
    ],
}


def _integers(domain: range, least_bits: int, most_bits: int) -> Callable[[], list[Any]]:
    def forms() -> list[Any]:
        usual = [0x0102030405060708090A >> shift for shift in range(0, 80, 8)]
        edges = [
            edge for bits in WIDTH_BITS for edge in (2**bits - 1, 2**bits, -(2**bits), ~(2**bits))
        ]
        numbers = dict.fromkeys([*usual, 0, -1, *edges, domain[0], domain[-1]])
        fitting = [n for n in numbers if n in domain and least_bits <= n.bit_length() <= most_bits]
        return [fitting[0], *(n for n in fitting[1:] if n not in usual)]

    return forms


def _moments(domain: range) -> Callable[[], list[Any]]:
    """Milliseconds from the year 1 to 9999, which is as far as many languages' dates go."""
    years = (-62135596800000, -9223372036855, -2208988799999, 9223372036855, 253402300799999)
    near = (1700000000123, 0, 1, 127, 128, 999, 1001, 16384, -1, -1500, 2**29, 2**31 * 1000 + 1)
    return lambda: [moment for moment in (*near, *years) if moment in domain]


def _kinds(name: str, schema: Any, domain: str) -> Iterator[Kind]:
    if domain in INTEGER_DOMAINS and name in TIME_NAMES:
        yield Kind(name, schema, "time", _moments(INTEGER_DOMAINS[domain]))
    elif domain in INTEGER_DOMAINS:
        numbers = INTEGER_DOMAINS[domain]
        # Without a schema it is the value that picks a 64-bit type.
        narrow = 31 if schema is None else 53
        yield Kind(name, schema, domain, _integers(numbers, 0, narrow))
        if numbers[-1].bit_length() > narrow:
            yield Kind(f"{name}-wide", schema, "wide", _integers(numbers, narrow + 1, 256))
    elif domain in FORMS:
        yield Kind(name, schema, domain, FORMS[domain])
    if domain == "float64":
        yield Kind(f"{name}-special", schema, "special float", FORMS["special float"])
    if domain == "text or raw":
        yield Kind(f"{name}-raw", schema, "raw", FORMS["raw"])


def kinds_of(grammar: Grammar) -> list[Kind]:
    return [
        kind
        for name, domain in (grammar.scalars or UNTYPED_KINDS).items()
        for kind in _kinds(name, name if grammar.scalars else None, domain)
    ]
