"""Values that Python's own types cannot say. docs/values.md gives their JSON notation.

Sharing is identity: a list, record, Collection or Instance that occurs twice is one object.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from operator import itemgetter
from typing import Any
from uuid import UUID

from .limits import MAX_DEPTH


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
    """A Binn Float. It means the same as the float that it holds."""

    value: float


@dataclass(frozen=True)
class TypedText:
    """Binn text of the kind `datetime`, `date`, `time` or `decimal`."""

    kind: str
    text: str


@dataclass(frozen=True)
class UserType:
    """A Binn user type: its type bytes as one number, and None, text or bytes by its storage."""

    code: int
    data: str | bytes | None


@dataclass(frozen=True)
class Regex:
    """A js-binary regex. The source is never compiled; the flags are in the order `gim`."""

    source: str
    flags: str = ""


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
class DataType:
    """A Databoard type as a value."""

    schema: Any


@dataclass(frozen=True)
class GambasDate:
    """The raw pair, since `datetime` holds neither the null date nor one before year 1."""

    day: int
    milliseconds: int


@dataclass(frozen=True)
class RawString:
    """A Gambas string that is not UTF-8."""

    data: bytes


@dataclass
class Collection:
    """A Gambas collection: `[key, variant]` lists in insertion order."""

    entries: list[list[Any]]
    ignore_case: bool = False


@dataclass
class Instance:
    """A serializable Gambas object: its class, and what its `_write` method emits."""

    class_name: str
    payload: Any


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
    return key if type(key) in DICT_KEY_TYPES else type(key)


def present(content: Any) -> Any:
    """The value of a present optional."""
    return Some(content) if content is None or isinstance(content, Some) else content


def content_of(optional: Any) -> Any:
    """The inverse of `present`."""
    return optional.value if isinstance(optional, Some) else optional
