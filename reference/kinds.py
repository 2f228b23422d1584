"""How a format brings a kind of value that Python lacks, such as a timestamp.

It writes a dataclass, describes it in a `ValueKind`, and lists that in its grammar's `kinds`. The
notation, comparison, scenarios, properties and the fuzzer need nothing more.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, is_dataclass, replace
from datetime import UTC, datetime, timedelta
from functools import cached_property
from typing import Any, Protocol, TypeVar, get_origin, get_type_hints

# The notation's own tags.
RESERVED_TAGS = (
    *("$int", "$float", "$bytes", "$decimal", "$uuid", "$map", "$opaque", "$split"),
    *("$shared", "$ref", "$repeat", "$join", "$each", "$utf16"),
)
EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
T = TypeVar("T")


class Chance(Protocol):
    """What scalars are drawn from: see `harness.generation.generate.Generator`."""

    def one_of(self, choices: Sequence[T]) -> T: ...
    def rarely(self, odds: int) -> bool: ...
    def integer(self, domain: range) -> int: ...
    def real(self, size: int) -> float: ...
    def size(self) -> int: ...
    def text(self) -> str: ...
    def blob(self) -> bytes: ...
    def raw(self, size: int) -> bytes: ...


@dataclass(frozen=True, eq=False)
class Sizing:
    """How to measure a value of a scalar whose length varies, and make one of a given size."""

    unit: str
    measure: Callable[[Any], int]
    make: Callable[[int], Any]
    # Scenarios test sizes up to 2**largest_power. Plain texts and blobs have 0, and go further.
    largest_power: int = 0


@dataclass(frozen=True, eq=False)
class Measure:
    """A number by which a value is bisected, such as a float's exponent.

    `make` gives a value that is remarkable only by that number, from 0 to `limit`.
    """

    of: Callable[[Any], int]
    make: Callable[[int], Any]
    limit: int


@dataclass(frozen=True, eq=False)
class Scalar:
    """All that is known of one domain.

    ordinary: an unremarkable value. Zero and the empty text are not: they have bugs of their own.
    boundaries: a typical value with no two bytes alike, then those at which the encoding changes.
    between: what lies between the boundaries of a number: each power of two, and an irregular value
        after each, in both signs.
    unusual: values that many implementations lack, such as NaN, by a word for them. They are
        tested apart, so that failing on them hides no other bug.
    measures: by name, what a bug may depend on beside the value's size.
    fields: the attributes in which a wrapper class holds a text, bytes or a number.
    at: the value for a moment, if the scalar is a time. A kind with a `time` fills it in.
    has_length: its encoding has a length or a type code that can be wrong.
    in_bulk: a codec may copy an array of it in one go.
    localised: a careless codec reads or writes it by the locale's rules.
    """

    domain: str
    ordinary: Any
    boundaries: Callable[[], list[Any]]
    draw: Callable[[Chance], Any]
    unusual: Mapping[str, "Scalar"] = field(default_factory=dict)
    between: Callable[[], list[Any]] | None = None
    sizing: Sizing | None = None
    measures: Mapping[str, Measure] = field(default_factory=dict)
    fields: tuple[str, ...] = ()
    numbers: range | None = None  # of an integer
    at: Callable[[datetime], Any] | None = None
    has_length: bool = False
    in_bulk: bool = False
    localised: bool = False


def drawn_as_a_container(chance: Chance) -> Any:
    """The `draw` of a scalar that holds other values."""
    raise TypeError("its values hold others, so its container draws them")


@dataclass(frozen=True, eq=False)
class Time:
    """How a value stands for a moment: seconds since 1970 in UTC, and 0 to 999,999,999 nanoseconds.

    split: those two numbers, for a value.
    join: the value, for those two numbers.
    """

    split: Callable[[Any], tuple[int, int]]
    join: Callable[[int, int], Any]

    def at(self, moment: datetime) -> Any:
        return self.join((moment - EPOCH) // timedelta(seconds=1), moment.microsecond * 1000)


@dataclass(frozen=True, eq=False)
class ValueKind:
    """One class of values. Making the record also teaches the notation its tag.

    cls: a dataclass. It is frozen, unless one object may occur twice in a value, or within itself.
    tag: in the notation a value is {tag: [its fields]}, or {tag: its only field}.
    scalar: its boundaries and how to draw one, under the domain that a grammar's type names.
    time: its native form is a time, such as Python's datetime or JavaScript's Date.
    plain: its nearest built-in value, which a library without the kind may answer instead.
    same_as: the value of another class that means the same, or the value itself if none does.
    schemas: the fields that hold a schema, and not a value.
    container: for a class that holds other values, the container of the catalogue that walks it.
        That container says which fields the class needs.
    """

    cls: type
    tag: str
    scalar: Scalar | None = None
    time: Time | None = None
    plain: Callable[[Any], Any] | None = None
    same_as: Callable[[Any], Any] | None = None
    schemas: tuple[str, ...] = ()
    container: str = ""

    def __post_init__(self) -> None:
        if not is_dataclass(self.cls) or not re.fullmatch(r"\$\w+", self.tag):
            raise ValueError("a ValueKind needs a dataclass, and a tag such as $point")
        if self.tag in RESERVED_TAGS or KIND_OF_TAG.get(self.tag, self).cls is not self.cls:
            raise ValueError(f"the tag {self.tag} is taken: choose another, or import its kind")
        if self.scalar and self.time:
            object.__setattr__(self, "scalar", replace(self.scalar, at=self.time.at))
        KIND_OF_TAG[self.tag] = KIND_OF_CLASS[self.cls] = self
        if self.cls.__hash__ is None:
            SHAREABLE.add(self.cls)

    @property
    def has_native_form(self) -> bool:
        """Without one, only an adapter can hand the value to a library."""
        return bool(self.time or self.plain)

    @cached_property
    def fields(self) -> dict[str, Any]:
        """The class of each field, for `isinstance`. It is None for a schema."""
        hints = get_type_hints(self.cls).items()
        return {name: None if name in self.schemas else _class_of(hint) for name, hint in hints}


def _class_of(hint: Any) -> Any:
    origin = get_origin(hint)
    return object if hint is Any else origin if origin in (list, dict) else hint


# Every kind that has been declared so far.
KIND_OF_TAG: dict[str, ValueKind] = {}
KIND_OF_CLASS: dict[type, ValueKind] = {}
SHAREABLE: set[type] = set()  # the classes that are not frozen


def meaning(value: Any) -> Any:
    """The value in the form in which it is compared: 2.5 for a 32-bit 2.5."""
    kind = KIND_OF_CLASS.get(type(value))
    return kind.same_as(value) if kind and kind.same_as else value
