"""The places of a value that can change while its type stays: keys and a regex's source too."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from binconform.reference import values
from binconform.reference.schemas import Grammar, Node

from .generate import ANY
from .places import Place, Typed, entries_of, key_of, walk, whole

# The fields of these classes that hold content, and not a kind or a type.
CONTENT = {
    values.Regex: ("source",),
    values.TypedText: ("text",),
    values.UserType: ("data",),
    values.RawString: ("data",),
    values.Float32: ("value",),
    values.GambasDate: ("day", "milliseconds"),
}
LEAF_TYPES = frozenset({int, float, str, bytes, list})


def leaves(grammar: Grammar, node: Node, value: Any, limit: int) -> list[Place]:
    """Numbers, texts, bytes and lists, among the first `limit` places. Neighbours stay together."""
    found = (
        leaf for place in walk(grammar, whole(node, value), limit) for leaf in _of(place, limit)
    )
    return [leaf for leaf in found if type(leaf.value) in LEAF_TYPES]


def _of(place: Place, limit: int) -> Iterator[Place]:
    node, value = place.node, place.value
    if node.kind in ("optional", "enum", "record"):
        return
    yield place
    for name in CONTENT.get(type(value), ()):
        yield Place(ANY, getattr(value, name), partial(_put_field, place, name))
    for index in range(min(len(entries_of(value) or ()), limit)):
        yield key_of(place, index)


def _put_field(place: Place, name: str, _: Node, content: Any) -> Typed:
    return place.put(place.node, replace(place.value, **{name: content}))


def weight(value: Any) -> int:
    """Roughly the work that a value makes, in items. Bytes are cheap beside them."""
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
