"""Other values that a case needs: one to share its stream or fill its target, one to be refused.

They are made from the case's own value, so they have its schema, and shrink when it is reduced.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from binconform.harness.core.model import Allowed, Vector
from binconform.reference import EncodeError, values

# Changing so much is enough to tell two values apart, and it ends on a value that holds itself.
LEVELS_CHANGED = 4
# Some type refuses each of these. Those that a typed language can still pass come first.
MISFITS = (-1, 2**62, {"k" * 256: 1}, 2**200, "\ud800", "text", None)


def lookalike(value: Any, *, longer: bool = False, levels: int = LEVELS_CHANGED) -> Any:
    """A value of the same shape with other content: [7, "ab"] gives [6, "aa"]."""
    match value:
        case bool():
            return not value
        case int():
            return value ^ 1
        case float():
            return 0.5 if value == 2.5 else 2.5
        case str() if value:
            return value[:-1] + ("b" if value[-1] == "a" else "a")
        case bytes():
            return bytes(byte ^ 1 for byte in value)
        case list() if levels:
            items = [lookalike(item, longer=longer, levels=levels - 1) for item in value]
            return items + [lookalike(item) for item in items[-1:] if longer]
        case dict() if levels:
            return {k: lookalike(v, longer=longer, levels=levels - 1) for k, v in value.items()}
        case values.Variant() | values.Case() | values.Some() if levels:
            return replace(value, value=lookalike(value.value, longer=longer, levels=levels - 1))
        case values.Instance() if levels:
            return replace(value, payload=lookalike(value.payload, levels=levels - 1))
        case values.Collection() if levels:
            entries = [[key, lookalike(item, levels=levels - 1)] for key, item in value.entries]
            return replace(value, entries=entries)
    return value


def neighbour(vector: Vector) -> Vector:
    """Another valid value for this one's stream; or itself, if its schema allows no lookalike."""
    try:
        data = vector.stream.encode(lookalike(vector.value))
    except (EncodeError, RecursionError):
        return vector
    reading = vector.stream.read(data)
    if reading.error or reading.trace.rules - vector.reading.trace.rules:
        return vector
    other = replace(vector, data=data, value=reading.value, allowed=Allowed(), exact=False)
    other.reading = reading
    return other


def misfits(vector: Vector) -> Iterator[Any]:
    """The value with its last part spoilt, so that a writer is well under way when it refuses."""
    for misfit in MISFITS:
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
