"""The parts of a typed value, each with a way to replace it.

Nothing is mutated: `put` returns a new root value, and a new root type if the part's type changed.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from binconform.harness.catalogue import Catalogue, Typed, catalogue_of
from binconform.harness.catalogue.containers import TypeDescription
from binconform.harness.core.model import Stream
from binconform.reference import values
from binconform.reference.schemas import Grammar, Node

from .samples import Sample, sample_of

Change = Callable[[Typed, int, Typed], Typed]


@dataclass(slots=True)
class Place:
    node: Node
    value: Any
    put: Callable[[Node, Any], Typed]

    @property
    def typed(self) -> Typed:
        return Typed(self.node, self.value)


def whole(node: Node, value: Any) -> Place:
    return Place(node, value, Typed)


def _put(place: Place, change: Change, index: int, node: Node, value: Any) -> Typed:
    return place.put(*change(place.typed, index, Typed(node, value)))


def inside(place: Place, parts: list[Typed], change: Change) -> list[Place]:
    """A place for each of `parts`. `change` is the catalogue's function for replacing one."""
    return [Place(*part, partial(_put, place, change, index)) for index, part in enumerate(parts)]


def data_in(types: Catalogue, place: Place) -> list[Typed]:
    """The items of a container. A type description has none, since its items are not data."""
    container = types.container(typed := place.typed)
    return container.items(typed) if container and type(container) is not TypeDescription else []


def item_place(types: Catalogue, place: Place, index: int, item: Typed) -> Place:
    return Place(*item, partial(_put, place, types.with_item, index))


def walk(grammar: Grammar, root: Place, limit: int) -> Iterator[Place]:
    """Breadth first, and no more than `limit` places, since a value may hold itself."""
    types, places = catalogue_of(grammar), [root]
    for place in places:
        yield place
        if len(places) < limit:
            places += inside(place, data_in(types, place)[: limit - len(places)], types.with_item)


def with_classes_of(like: Stream, node: Node) -> Node:
    """Add the stream's class definitions to a generated type, whose objects may use them."""
    if node is like.root or not like.root.classes:
        return node
    return replace(node, classes=like.root.classes | node.classes)


def encoded(like: Stream, node: Node, value: Any) -> Sample | None:
    """A typed value as an input on a stream like this one, if the format can hold it."""
    return sample_of(like, Typed(with_classes_of(like, node), value))


# The names below are unused here. They are kept because they were released.

VARIANT = Node("variant")


def part(grammar: Grammar, place: Place, index: int) -> Place:
    types = catalogue_of(grammar)
    return item_place(types, place, index, types.items(place.typed)[index])


def is_untyped(node: Node) -> bool:
    """Whether values of any shape share this one type."""
    return node.kind in ("any", "json")


def width(place: Place) -> int:
    value = place.value
    if place.node.kind == "optional":
        return int(value is not None)
    if isinstance(value, values.Pairs):
        return len(value.pairs)
    if hasattr(value, "entries"):
        return len(value.entries)
    return (
        len(value)
        if isinstance(value, list | dict)
        else int(isinstance(value, values.Case | values.Variant))
    )
