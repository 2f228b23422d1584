"""The parts of a typed value, each with a way to put something else in its place.

Nothing is changed in place: `put` returns a new whole, with a new type if the part got one.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from binconform.harness.catalogue import Catalogue, catalogue_of
from binconform.harness.catalogue import Typed as TypedValue
from binconform.harness.catalogue.containers import TypeDescription
from binconform.harness.core.model import Stream
from binconform.reference import values
from binconform.reference.schemas import Grammar, Node

from .samples import Sample, sample_of

Typed = tuple[Node, Any]  # a TypedValue is one
Change = Callable[[TypedValue, int, TypedValue], TypedValue]
VARIANT, KEY = Node("variant"), Node("key")


@dataclass(slots=True)
class Place:
    node: Node
    value: Any
    put: Callable[[Node, Any], Typed]

    @property
    def typed(self) -> TypedValue:
        return TypedValue(self.node, self.value)


def whole(node: Node, value: Any) -> Place:
    return Place(node, value, TypedValue)


def _put(place: Place, change: Change, index: int, node: Node, value: Any) -> Typed:
    return place.put(*change(place.typed, index, TypedValue(node, value)))


def inside(place: Place, parts: list[TypedValue], change: Change) -> list[Place]:
    """The places of some parts, given the catalogue's way to change one of them."""
    return [Place(*part, partial(_put, place, change, index)) for index, part in enumerate(parts)]


def data_in(types: Catalogue, place: Place) -> list[TypedValue]:
    """Its items. Those of a type description are no data, and changing them changes nothing."""
    container = types.container(typed := place.typed)
    return container.items(typed) if container and type(container) is not TypeDescription else []


def item_place(types: Catalogue, place: Place, index: int, item: TypedValue) -> Place:
    return Place(*item, partial(_put, place, types.with_item, index))


def part(grammar: Grammar, place: Place, index: int) -> Place:
    types = catalogue_of(grammar)
    return item_place(types, place, index, types.items(place.typed)[index])


def walk(grammar: Grammar, root: Place, limit: int) -> Iterator[Place]:
    """Breadth first, and no more than `limit` places, since a value may hold itself."""
    types, places = catalogue_of(grammar), [root]
    for place in places:
        yield place
        if len(places) < limit:
            places += inside(place, data_in(types, place)[: limit - len(places)], types.with_item)


def with_classes_of(like: Stream, node: Node) -> Node:
    """A drawn type has no classes of its own, and its objects are of those that the stream has."""
    if node is like.root or not like.root.classes:
        return node
    return replace(node, classes=like.root.classes | node.classes)


def encoded(like: Stream, node: Node, value: Any) -> Sample | None:
    """A typed value as an input on a stream like this one, if the format can hold it."""
    return sample_of(like, TypedValue(with_classes_of(like, node), value))


def retyped(like: Stream, node: Node) -> Stream:
    """A stream like this one, for values of this type."""
    if node is like.root or like.schema is None:
        return like
    schema = TypedValue(with_classes_of(like, node), None).schema
    return Stream(like.format, like.dialect, schema, like.options)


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


def _with(items: list[Any], index: int, item: Any) -> list[Any]:
    return [*items[:index], item, *items[index + 1 :]]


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
