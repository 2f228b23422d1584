"""Ordinary values to put in the place of a failing input's own.

If the input still fails, what was there did not matter. They are ordinary rather than least: zero
and the empty text have bugs of their own, and one bug must not be reduced into another.
"""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any
from uuid import UUID

from binconform.harness.generation.generate import INTEGER_DOMAINS
from binconform.harness.generation.places import Typed, is_untyped
from binconform.reference import values
from binconform.reference.schemas import Grammar, Node

MAX_PLACES = 200
FEW = 8  # this many items are tried one by one, and more by halves
NAMES = "abcdefgh"  # for the fields of a record

ORDINARY: dict[str, Any] = {
    **dict.fromkeys(INTEGER_DOMAINS, 1),
    **dict.fromkeys(("float32", "float64"), 1.5),
    **dict.fromkeys(("text", "text or raw"), "a"),
    "boolean": True,
    "bytes": b"a",
    "oid": bytes(range(1, 13)),
    "uuid": UUID(bytes=bytes(range(1, 17))),
    "decimal": Decimal("1.25"),  # its scale is not its length, so that their order shows
    "regex": values.Regex("a"),
    "day and time": values.GambasDate(2472693, 1),
    "json": 1,
}
ORDINARY_OF_TYPE = {type(value): value for value in reversed(ORDINARY.values())} | {
    bytes: b"a",
    values.Float32: values.Float32(1.5),
}
UNTYPED = (1, "a", 1.5, True, b"a", None)
# Where formats and languages change the width of a number.
EDGES = [
    (1 << bits) + step
    for bits in (6, 7, 8, 13, 14, 15, 16, 21, 24, 28, 29, 31, 32, 53, 54, 63)
    for step in (-1, 0, 1)
]
# One character of each width, narrowest first.
CHARACTERS = "a\xe9\u20ac\U0001f600"
STEPS: dict[type, tuple[Any, ...]] = {
    float: (0.1,),
    Decimal: tuple(map(Decimal, ("-1.5", "1.50", "1E+1", "128", "1" * 40))),
}


def scalars(grammar: Grammar, like: Node) -> list[Typed]:
    """An ordinary value of each type that could stand where `like` does, integers first."""
    if is_untyped(like):
        return [(like, value) for value in UNTYPED]
    domains = [(kind, domain) for kind, domain in grammar.scalars.items() if domain in ORDINARY]
    domains.sort(key=lambda pair: pair[1] not in INTEGER_DOMAINS)
    return [(Node(kind), ORDINARY[domain]) for kind, domain in domains]


def ordinary_value(grammar: Grammar, node: Node, depth: int = 0) -> Any:
    """One of any type, with one item in each container. None where there is none so simple."""
    parts = [ordinary_value(grammar, part, depth + 1) for part in node.parts[:FEW] if depth < 4]
    match node.kind, parts:
        case "record", _:
            return dict(zip(node.names, parts, strict=False))
        case "array", [item]:
            return [item] * (1 if node.length is None else min(node.length, FEW))
        case "optional", [item]:
            return item
        case "map", [key, item]:
            return values.make_map([(key, item)])
        case "union", [first, *_]:
            return values.Case(node.names[0], first)
        case "enum", _:
            return next(iter(node.names), None)
    return ORDINARY.get(grammar.scalars.get(node.kind, ""))


def is_ordinary(value: Any) -> bool:
    return any(type(value) is type(other) and value == other for other in _ordinary(value))


def _ordinary(value: Any) -> list[Any]:
    if isinstance(value, bytes) and len(value) == len(ORDINARY["oid"]):
        return [b"a", ORDINARY["oid"]]
    return [ORDINARY_OF_TYPE[type(value)]] if type(value) in ORDINARY_OF_TYPE else []


def simpler(value: Any) -> Iterator[Any]:
    """What to try for a scalar, the most ordinary first."""
    if is_ordinary(value):
        return
    yield from _ordinary(value)
    if type(value) is int and value < 0:
        yield from (-edge for edge in (1, *EDGES) if -edge > value)
        yield -value
        yield 1 << value.bit_length()  # the least positive number of its width
    elif type(value) is int:
        yield from (edge for edge in EDGES if edge < value)
    elif isinstance(value, str) and value:
        widest = len(max(value).encode(errors="replace"))
        yield from (char for char in CHARACTERS[1:widest] if char != value)
    elif type(value) in STEPS:
        for step in STEPS[type(value)]:
            if str(step) == str(value):
                return
            yield step
        if isinstance(value, float) and value < 0:
            yield -value
