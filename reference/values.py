"""Values that formats share, and that Python's own types cannot say. See docs/values.md.

Sharing is identity: a list, record or other mutable value that occurs twice is one object.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from operator import itemgetter
from typing import Any
from uuid import UUID

# A format's own classes were released under this module's name too.
from .binn_values import TypedText as TypedText
from .binn_values import UserType as UserType
from .databoard_values import DataType as DataType
from .gambas_values import Collection as Collection
from .gambas_values import GambasDate as GambasDate
from .gambas_values import Instance as Instance
from .jsbinary_values import Regex as Regex
from .kinds import KIND_OF_CLASS, Scalar, Sizing, ValueKind, meaning
from .limits import MAX_DEPTH
from .patterns import LONG_FORMS, blob


@dataclass
class Pairs:
    """A map that a dict cannot hold: list keys, 0.0 beside -0.0, Binn's empty Map."""

    pairs: list[Any]  # of (key, value)


@dataclass(frozen=True)
class Some:
    """A present optional whose content is itself absent: it wraps only None or another Some."""

    value: Any


@dataclass(frozen=True)
class Float32:
    """A float that is stored in 32 bits. It means the same as the float that it holds."""

    value: float


@dataclass(frozen=True)
class Case:
    """One case of a union."""

    tag: str
    value: Any


@dataclass(frozen=True)
class Variant:
    """A value that carries its own schema."""

    schema: Any
    value: Any


@dataclass(frozen=True)
class RawString:
    """A string that is not UTF-8."""

    data: bytes


@dataclass(frozen=True)
class Instant:
    """A language's own time, in no format: the ticks since 1970, and how many make a second."""

    ticks: int
    per_second: int


RAW_TEXT = Scalar(
    "raw",
    RawString(b"\xff"),
    lambda: [RawString(blob(size)) for size in (3, 1, *LONG_FORMS)],
    lambda chance: RawString(b"\xff" + chance.blob()),
    sizing=Sizing("byte", lambda raw: len(raw.data), lambda size: RawString(blob(size)), 16),
    fields=("data",),
)
RAW_STRING = ValueKind(RawString, "$raw", RAW_TEXT)
FLOAT32 = ValueKind(
    Float32, "$float32", plain=lambda single: single.value, same_as=lambda single: single.value
)
INSTANT = ValueKind(Instant, "$instant")
SOME = ValueKind(Some, "$some")
CASE = ValueKind(Case, "$case")
VARIANT = ValueKind(Variant, "$variant", schemas=("schema",), container="variant")

DICT_KEY_TYPES = frozenset({type(None), bool, int, float, str, bytes, Decimal, UUID})


def make_map(pairs: list[tuple[Any, Any]]) -> dict[Any, Any] | Pairs:
    """A dict where one keeps every pair, else Pairs."""
    if DICT_KEY_TYPES.issuperset(map(type, map(itemgetter(0), pairs))):
        mapping = dict(pairs)
        if len(mapping) == len(pairs):
            return mapping
    return Pairs(pairs)


def pairs_of(mapping: dict[Any, Any] | Pairs) -> Iterable[tuple[Any, Any]]:
    return mapping.pairs if isinstance(mapping, Pairs) else mapping.items()


def fingerprint(key: Any, depth: int = MAX_DEPTH) -> object:
    """A form of a map key that is equal where the meaning is, as far down as `depth`."""
    if depth < 0:
        return None
    if type(key) in (str, int):
        return key
    key = meaning(key)
    if isinstance(key, float):
        return int(key) if key.is_integer() and repr(key) != "-0.0" else ("float", repr(key))
    if isinstance(key, bool | Decimal):
        return type(key), str(key)
    if isinstance(key, list):
        return tuple([fingerprint(item, depth - 1) for item in key])
    if isinstance(key, dict | Pairs):
        return frozenset([fingerprint(list(pair), depth) for pair in pairs_of(key)])
    if isinstance(key, Some | Case):
        return getattr(key, "tag", Some), fingerprint(key.value, depth - 1)
    if (kind := KIND_OF_CLASS.get(type(key))) and kind.scalar and not kind.schemas:
        return kind.tag, fingerprint([getattr(key, name) for name in kind.fields], depth)
    return key if type(key) in DICT_KEY_TYPES else type(key)


def present(content: Any) -> Any:
    """The value of a present optional."""
    return Some(content) if content is None or isinstance(content, Some) else content


def content_of(optional: Any) -> Any:
    """The inverse of `present`."""
    return optional.value if isinstance(optional, Some) else optional
