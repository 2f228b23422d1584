"""Extra values that a case needs: to share its stream, to prefill a target, or to be refused.

They are derived from the case's own value, so they have its schema and shrink when it is reduced.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from binconform.harness.catalogue import Typed, catalogue_of
from binconform.harness.core.model import TRUNCATION, Allowed, Vector
from binconform.reference import EncodeError

# Only this many levels are changed. That tells two values apart, and terminates on a cyclic one.
LEVELS_CHANGED = 4
# Values that some type cannot hold. Those that a statically typed adapter can pass come first.
UNWRITABLE_PARTS = (-1, 2**62, {"k" * 256: 1}, 2**200, "\ud800", "text", None)


def lookalike(vector: Vector, *, longer: bool = False) -> Any:
    """A value of the same shape with other content: [7, "ab"] gives [6, "aa"].

    With `longer`, each list also gets one more item.
    """
    types = catalogue_of(vector.stream.grammar)

    def changed(typed: Typed, levels: int) -> Typed:
        if not (levels and (items := types.items(typed))):
            return Typed(typed.node, _another(typed.value))
        items = [changed(item, levels - 1) for item in items]
        if longer and isinstance(typed.value, list):
            items.append(changed(items[-1], 0))
        return types.rebuild(typed, items)

    return changed(Typed(vector.stream.root, vector.value), LEVELS_CHANGED).value


def _another(scalar: Any) -> Any:
    match scalar:
        case bool():
            return not scalar
        case int():
            return scalar ^ 1
        case float():
            return 0.5 if scalar == 2.5 else 2.5
        case str() if scalar:
            return scalar[:-1] + ("b" if scalar[-1] == "a" else "a")
        case bytes():
            return bytes(byte ^ 1 for byte in scalar)
    return scalar


def neighbour(vector: Vector) -> Vector:
    """Another valid value for this one's stream; or itself, if its schema allows no lookalike."""
    try:
        data = vector.stream.encode(lookalike(vector))
    except (EncodeError, RecursionError):
        return vector
    reading = vector.stream.read(data)
    if reading.error or reading.trace.rules - vector.reading.trace.rules:
        return vector
    other = replace(vector, data=data, value=reading.value, allowed=Allowed(), exact=False)
    other.reading = reading
    return other


def damaged_at_the_end(vector: Vector) -> Iterator[bytes]:
    """Its bytes with a fault so late that a reader meets it only once it has all of them.

    No length, count or type code is touched, so it is still plain where the next value starts.
    """
    data, read = vector.data, vector.stream.read
    for span in reversed(vector.reading.trace.spans[-2:]):
        # The last byte may be a text's terminator, so the one before it is tried too.
        if span.role is None and span.start < span.end >= len(data) - 1:
            damaged = data[: span.end - 1] + b"\xff" + data[span.end :]
            reading = read(damaged)
            # A format may let a reader choose to refuse it, as with text that is not UTF-8.
            rules = {reading.error.rule} if reading.error else reading.trace.rules
            if rules - {TRUNCATION, "trailing-bytes", *vector.reading.trace.rules}:
                yield damaged


def misfits(vector: Vector) -> Iterator[Any]:
    """Copies of the value with an unwritable last part, so that a writer fails part-way."""
    for misfit in UNWRITABLE_PARTS:
        spoilt = _with_last_part(vector.value, misfit, LEVELS_CHANGED)
        try:
            vector.stream.encode(spoilt)
        except EncodeError:
            yield spoilt


def _with_last_part(value: Any, part: Any, levels: int) -> Any:
    if levels and value and isinstance(value, list):
        return [*value[:-1], _with_last_part(value[-1], part, levels - 1)]
    if levels and value and isinstance(value, dict):
        key = next(reversed(value))
        return value | {key: _with_last_part(value[key], part, levels - 1)}
    return part
