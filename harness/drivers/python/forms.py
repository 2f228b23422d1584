"""A value in the other types that Python programs hold it in (docs/adapters.md, "Native forms")."""

import keyword
from collections import OrderedDict, deque
from collections.abc import Callable
from dataclasses import field, make_dataclass
from enum import Enum, IntEnum
from types import MappingProxyType
from typing import Any

from .abilities import view_with_padding


class Items(list[Any]):
    pass


class Measurement(float):
    """A float whose repr is not a bare number, like NumPy's floats."""

    def __repr__(self) -> str:
        return f"Measurement({float(self)})"


def _can_name_a_field(key: Any) -> bool:
    is_name = isinstance(key, str) and key.isidentifier()
    return is_name and not keyword.iskeyword(key) and not key.startswith("_")


def _dataclass(members: dict[Any, Any]) -> Any:
    if not all(map(_can_name_a_field, members)):
        return members
    return make_dataclass("Record", list(members))(*members.values())


def _dataclass_with_a_default(members: dict[Any, Any]) -> Any:
    """Its last field has a default and `init=False`, so the instance's `__dict__` lacks it."""
    if not (members and all(map(_can_name_a_field, members))):
        return members
    *given, (name, default) = members.items()
    if not isinstance(default, int | float | str | bytes):  # a default may not be mutable
        return _dataclass(members)
    fixed = (name, Any, field(default=default, init=False))
    return make_dataclass("Record", [*dict(given), fixed])(**dict(given))


def _member(base: Any, value: Any, **options: Any) -> Any:
    return base("Choice", {"MEMBER": value}, **options).MEMBER


def _strided(data: bytes) -> memoryview:
    spread = bytearray(b"\1" * 2 * len(data))
    spread[::2] = data
    return memoryview(spread)[::2]


def _wide(data: bytes) -> Any:
    """A view of 16-bit items, whose `len` is half its size in bytes."""
    return memoryview(data).cast("H") if data and not len(data) % 2 else data


# For each form: the type that it replaces, and how.
FORMS: dict[str, tuple[type, Callable[[Any], Any]]] = {
    "python-tuple": (list, tuple),
    "python-list-subclass": (list, Items),
    "python-deque": (list, deque),
    "python-iterator": (list, iter),
    "python-dict-subclass": (dict, OrderedDict),
    "python-mapping": (dict, MappingProxyType),
    "python-dataclass": (dict, _dataclass),
    "python-dataclass-default": (dict, _dataclass_with_a_default),
    "python-int-enum": (int, lambda number: _member(IntEnum, number)),
    "python-float-subclass": (float, Measurement),
    "python-str-enum": (str, lambda text: _member(Enum, text, type=str)),
    "python-bytearray": (bytes, bytearray),
    "python-memoryview": (bytes, view_with_padding),
    "python-strided-memoryview": (bytes, _strided),
    "python-wide-memoryview": (bytes, _wide),
}


def in_form(value: Any, form: str) -> Any:
    """Convert each part of the value that has the form's type, text and integer keys too."""
    if form not in FORMS:
        raise NotImplementedError(f"the form {form}")
    replaced, convert = FORMS[form]

    def converted(part: Any) -> Any:
        if type(part) is list:
            part = list(map(converted, part))
        elif type(part) is dict:
            part = {
                converted(key) if type(key) in (str, int) else key: converted(item)
                for key, item in part.items()
            }
        return convert(part) if type(part) is replaced else part

    try:
        return converted(value)
    except RecursionError:
        raise NotImplementedError("a value that holds itself has no other form") from None
