"""The parts of a typed value, each with a way to put something else in its place.

Nothing is changed in place: `put` returns a new whole, with a new type if the part got one.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from binconform.harness.core.model import Stream
from binconform.harness.core.notation import content_type
from binconform.reference import EncodeError, values
from binconform.reference.schemas import Grammar, Node, to_schema

from .samples import Sample

Typed = tuple[Node, Any]
VARIANT, KEY = Node("variant"), Node("key")
HOLDS_OBJECTS = ("class", "object", "variant", "collection", "array")


@dataclass(slots=True)
class Place:
    node: Node
    value: Any
    put: Callable[[Node, Any], Typed]


def whole(node: Node, value: Any) -> Place:
    return Place(node, value, lambda node, value: (node, value))


def is_untyped(node: Node) -> bool:
    """Whether values of any shape share this one type."""
    return node.kind in ("any", "json")


def width(place: Place) -> int:
    value = place.value
    if place.node.kind == "optional":
        return int(value is not None)
    if isinstance(value, values.Pairs | values.Collection):
        return len(value.pairs if isinstance(value, values.Pairs) else value.entries)
    return (
        len(value)
        if isinstance(value, list | dict)
        else int(isinstance(value, values.Case | values.Variant))
    )


def part(grammar: Grammar, place: Place, index: int) -> Place:
    inner = _part(grammar, place.node, place.value, index)
    return Place(inner.node, inner.value, lambda node, value: place.put(*inner.put(node, value)))


def walk(grammar: Grammar, root: Place, limit: int) -> Iterator[Place]:
    """Breadth first, and no more than `limit` places, since a value may hold itself."""
    places = [root]
    for place in places:
        yield place
        places += (part(grammar, place, i) for i in range(min(width(place), limit - len(places))))


def _with(items: list[Any], index: int, item: Any) -> list[Any]:
    return [*items[:index], item, *items[index + 1 :]]


def _part(grammar: Grammar, node: Node, value: Any, index: int) -> Place:
    if isinstance(value, values.Variant) and node.kind != "optional":
        carried = content_type(grammar, node, value)
        return Place(carried, value.value, lambda n, v: (node, values.Variant(to_schema(n), v)))
    if isinstance(value, values.Collection):
        key, item = value.entries[index]
        return Place(
            VARIANT,
            item,
            lambda _, v: (node, replace(value, entries=_with(value.entries, index, [key, v]))),
        )
    slot = len(node.parts) - 1
    if node.kind in ("record", "union"):
        slot = node.names.index(value.tag if node.kind == "union" else list(value)[index])
    inner = node.parts[slot] if node.parts else node

    def put(new_node: Node, new: Any) -> Typed:
        """If the items' type changes, the other items no longer fit, and are dropped."""
        retyped = new_node is not inner and bool(node.parts)
        outer = replace(node, parts=_with(node.parts, slot, new_node)) if retyped else node
        if node.kind == "optional":
            return outer, values.present(new)
        if isinstance(value, values.Case):
            return outer, values.Case(value.tag, new)
        if isinstance(value, list):
            return outer, [new] * (node.length or 1) if retyped else _with(value, index, new)
        pairs = list(values.pairs_of(value))
        pair = pairs[index][0], new
        return outer, values.make_map(
            [pair] if retyped and node.kind == "map" else _with(pairs, index, pair)
        )

    if node.kind == "optional":
        return Place(inner, values.content_of(value), put)
    if isinstance(value, values.Case):
        return Place(inner, value.value, put)
    return Place(
        inner,
        value[index] if isinstance(value, list) else list(values.pairs_of(value))[index][1],
        put,
    )


def retyped(like: Stream, node: Node) -> Stream:
    """A stream like this one, for values of this type."""
    if node is like.root or like.schema is None:
        return like
    schema = to_schema(node)
    if like.root.classes and any(word in str(schema) for word in HOLDS_OBJECTS):
        schema = {**like.schema, "root": schema}
    return Stream(like.format, like.dialect, schema, like.options)


def encoded(like: Stream, node: Node, value: Any) -> Sample | None:
    """A typed value as an input on a stream like this one, if the format can hold it."""
    try:
        stream = retyped(like, node)
        return Sample(stream, stream.encode(value))
    except EncodeError:
        return None


def entries_of(value: Any) -> list[Any] | None:
    """The (key, item) pairs of anything that has keys."""
    if isinstance(value, values.Collection):
        return value.entries
    return list(values.pairs_of(value)) if isinstance(value, dict | values.Pairs) else None


def with_entries(value: Any, entries: Iterable[Any]) -> Any:
    """A value of the same kind, with these (key, item) pairs."""
    if isinstance(value, values.Collection):
        return replace(value, entries=list(map(list, entries)))
    pairs = list(map(tuple, entries))
    keeps_its_kind = not pairs and not (isinstance(value, dict) and _has_text_keys(value))
    return values.Pairs([]) if keeps_its_kind else values.make_map(pairs)


def _has_text_keys(mapping: dict[Any, Any]) -> bool:
    return all(isinstance(key, str) for key in mapping)


def key_of(place: Place, index: int) -> Place:
    """One key of a map, an object or a collection. Its type stays as it is."""
    entries = entries_of(place.value) or []
    key, item = entries[index]

    def put(_: Node, new: Any) -> Typed:
        return place.put(place.node, with_entries(place.value, _with(entries, index, (new, item))))

    return Place(place.node.parts[0] if place.node.kind == "map" else KEY, key, put)
