"""A library with no adapter may have its own way to hold a value. We cannot judge that way."""

from collections.abc import Iterator
from typing import Any

from binconform.harness.core.compare import Difference
from binconform.harness.core.notation import Opaque
from binconform.harness.core.plain import leaves
from binconform.reference.kinds import KIND_OF_CLASS
from binconform.reference.values import Float32, Instant, Pairs, RawString


def has_own_type(value: Any, found: Difference) -> bool:
    """Whether a decoder's answer to valid input may differ from `value` only by a type of its own.

    `found` is the difference from the nearest plain value.
    """
    # A library may give such a part any meaning, even one that changes what follows it.
    if any(_needs_an_adapter(part, is_key) for part, is_key in _parts(value)):
        return True
    for step in found.path:
        if type(value) is dict:
            value = value.get(step)  # a key such as null has only its position in a path
        elif type(value) is list:
            value = value[int(step)]
    kind = KIND_OF_CLASS.get(type(value))
    if kind is None or kind.time or found.actual is None:
        return False
    if type(found.expected) is type(found.actual):
        return False
    return isinstance(found.actual, Opaque) or bool(kind.plain and type(value) is not Float32)


def has_left_unread(found: Difference) -> bool:
    """Whether invalid data, which may be handed on unread, came back in the library's own type."""
    is_read = found.actual is None or type(found.actual) is Instant
    return _needs_an_adapter(found.expected, is_key=False) and not is_read


def _needs_an_adapter(part: Any, is_key: bool) -> bool:
    """Whether no type of the language stands for it. We convert a time, unless it is a key."""
    kind = KIND_OF_CLASS.get(type(part))
    if kind is None or kind.plain or kind.cls is RawString:
        return False
    return is_key or not kind.time


def _parts(whole: Any) -> Iterator[tuple[Any, bool]]:
    """All that holds nothing else, and whether it is within a key."""
    pending = [(whole, False)]
    for value, is_key in pending:
        for leaf in leaves(value):
            if isinstance(leaf, Pairs):
                pending += [([key for key, _ in leaf.pairs], True)]
                pending += [([item for _, item in leaf.pairs], is_key)]
            else:
                yield leaf, is_key
