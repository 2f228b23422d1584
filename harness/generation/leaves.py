"""A value's leaves, which can change without changing its type, and a value's weight."""

from typing import Any

from binconform.harness.catalogue import catalogue_of
from binconform.reference import values
from binconform.reference.schemas import Grammar, Node

from .places import Place, inside, walk, whole

LEAF_TYPES = frozenset({int, float, str, bytes, list})


def leaves(grammar: Grammar, node: Node, value: Any, limit: int) -> list[Place]:
    """The numbers, texts, bytes and lists among the first `limit` places, breadth first.

    Map keys count, and so do the fields of a scalar, such as a regex's source.
    """
    types, found = catalogue_of(grammar), []
    for place in walk(grammar, whole(node, value), limit):
        if place.node.kind in ("optional", "enum", "record", "union"):
            continue  # their names are part of the type
        found.append(place)
        if type(place.value) not in LEAF_TYPES:
            found += inside(place, types.fields(place.typed), types.with_field)
            found += inside(place, types.keys(place.typed)[:limit], types.with_key)
    return [leaf for leaf in found if type(leaf.value) in LEAF_TYPES]


def weight(value: Any) -> int:
    """Roughly what a value costs to process: its number of items, plus one for each 256 bytes."""
    return _weight([value], {}) - 1


def _weight(container: Any, known: dict[int, int]) -> int:
    known[id(container)] = total = 1  # in case it holds itself
    if type(container) is dict:
        total += len(container) >> 1
        items = container.values()
    else:
        items = container if type(container) in (list, tuple) else vars(container).values()
    for item in items:
        kind = type(item)
        if kind is str or kind is bytes:
            total += 1 + (len(item) >> 8)
        elif kind in values.DICT_KEY_TYPES:
            total += 1
        else:
            total += known.get(id(item)) or _weight(item, known)
    known[id(container)] = total
    return total
