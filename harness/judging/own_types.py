"""A library with no adapter may have its own way to hold a value. We cannot judge that way."""

from typing import Any

from binconform.harness.core.compare import Difference
from binconform.harness.core.notation import Opaque
from binconform.harness.core.plain import PLAIN_SCALARS, leaves
from binconform.harness.core.times import is_time
from binconform.reference.kinds import KIND_OF_CLASS, meaning
from binconform.reference.values import Float32, Instant, Pairs

# JavaScript's own time, and so a wrong one.
INVALID_DATE = Opaque("Invalid Date")


def is_own_type(value: Any, found: Difference) -> bool:
    """Whether a decoder's answer differs from `value` only by the type of a part that is not plain.

    `found` is the difference from the nearest plain value.
    """
    for step in found.path:
        value = value[step] if type(value) in (list, dict) else value
    if is_unconverted(found):
        return True
    kind = KIND_OF_CLASS.get(type(value))
    if kind is None or type(found.expected) is type(found.actual) or found.actual is None:
        return False
    if kind.plain and type(value) is not Float32:
        return True
    return isinstance(found.actual, Opaque) and found.actual != INVALID_DATE


def is_unconverted(found: Difference) -> bool:
    """Whether the difference is at a format's own kind of value, for which we convert nothing."""
    if isinstance(found.expected, Pairs):
        keys = [key for key, _ in found.expected.pairs]
        return any(map(_is_own_kind, leaves(keys)))
    is_known = found.actual in (None, INVALID_DATE) or type(found.actual) is Instant
    is_alike = type(meaning(found.actual)) is type(found.expected)
    return _is_own_kind(found.expected) and not is_known and not is_alike


def is_own_way_to_write_a_time(found: Difference | None) -> bool:
    """Whether an encoder wrote the language's time as another type, such as text."""
    return found is not None and is_time(found.expected) and is_unconverted(found)


def _is_own_kind(value: Any) -> bool:
    """A kind that a format has as a type, and that no built-in value stands for."""
    kind = None if type(value) in PLAIN_SCALARS else KIND_OF_CLASS.get(type(value))
    return bool(kind and not kind.plain and kind.scalar and kind.scalar.domain != "raw")
