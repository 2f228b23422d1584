"""The parts of a typed value, and the unremarkable values that can take their place."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from string import ascii_lowercase

from binconform.harness.catalogue import Catalogue, Typed
from binconform.harness.catalogue.containers import Container
from binconform.harness.catalogue.typed import PLAIN

FEW = 8  # a container with more items is looked at as a whole
MAX_PARTS = 400  # a value may hold itself
SCALARS = (int, float, bool, str, bytes)


@dataclass(slots=True)
class Part:
    """The whole value, an item or a key. `count` is the number of items in its container."""

    types: Catalogue
    typed: Typed
    parent: "Part | None" = None
    index: int = 0
    count: int = 1
    is_key: bool = False
    depth: int = 0
    most_bytes: float = field(init=False)  # its encoded size or its container's, once measured
    name: str = field(init=False)  # of its type, in a user's words
    container: Container | None = field(init=False)  # kept, as telling it looks at every key

    def __post_init__(self) -> None:
        self.container = self.types.container(self.typed)
        self.most_bytes = self.parent.most_bytes if self.parent else math.inf
        if self.typed.node is not PLAIN:
            self.name = self.container.words if self.container else self.types.name(self.typed)
        else:
            around = self.parent and self.parent.container
            self.name = "name" if around and around.named == "fields" else "key"

    def children(self, most: int | None = None) -> list["Part"]:
        """Its items, and then their keys."""
        if self.container is None:
            return []
        items, keys = self.container.items(self.typed), self.container.keys(self.typed)
        return [
            Part(self.types, typed, self, index, len(items), side is keys, self.depth + 1)
            for side in (items, keys)
            for index, typed in enumerate(side[:most])
        ]

    def holding(self, other: Typed) -> "Part":
        """The same place, with another value in it."""
        return Part(self.types, other, self.parent, self.index, self.count, self.is_key, self.depth)

    def put(self, new: Typed) -> Typed:
        """The whole value, with something else in this part's place."""
        part = self
        while parent := part.parent:
            change = self.types.with_key if part.is_key else self.types.with_item
            part, new = parent, change(parent.typed, part.index, new)
        return new


def parts_of(types: Catalogue, whole: Typed) -> Iterator[Part]:
    """Outermost first. Of a long container, only the first few items."""
    parts = [Part(types, whole)]
    for part in parts:
        yield part
        if len(parts) < MAX_PARTS:
            parts += part.children(FEW)


def identity_of(typed: Typed) -> tuple[int, object]:
    """Equal wherever one object is shared.

    An optional's value is the very object that it holds, so only its type tells it apart.
    """
    return id(typed.value), typed.node.kind == "optional" and typed.node


def count_of_items(types: Catalogue, whole: Typed) -> int:
    """At every depth, and past those that `parts_of` lists. A shared container counts once."""
    count, waiting, seen = 0, [whole], dict[tuple[int, object], Typed]()
    for typed in waiting:
        if seen.setdefault(identity_of(typed), typed) is typed:
            items = types.items(typed)
            count += len(items)
            waiting += (one for one in items if one.node.parts or type(one.value) not in SCALARS)
    return count


def is_same(one: Typed, other: Typed) -> bool:
    """For scalars. By `==` alone, True would be 1 and -0.0 would be 0.0."""
    same_class = one.node.kind == other.node.kind and type(one.value) is type(other.value)
    return same_class and repr(one.value) == repr(other.value)


def plain_keys(types: Catalogue, typed: Typed, count: int) -> list[Typed]:
    """Unremarkable keys for this container: letters, or numbers where it needs those."""
    container = types.container(typed)
    letters = ascii_lowercase[:count] if count <= len(ascii_lowercase) else ()
    return container.new_keys(count, list(letters)) if container else []


@dataclass
class Fillers:
    """Ordinary scalars, to stand where the part does not matter. `avoid` names types that fail."""

    types: Catalogue
    avoid: Collection[str] = ()
    by_kind: dict[str, list[Typed]] = field(default_factory=dict)
    keys: dict[tuple[Container | None, int], list[Typed]] = field(default_factory=dict)

    def all(self, like: Typed) -> list[Typed]:
        if like.node.kind not in self.by_kind:
            scalars = self.types.ordinary_scalars(like.node)
            usable = [one for one in scalars if self.types.name(one) not in self.avoid]
            self.by_kind[like.node.kind] = usable or scalars
        return self.by_kind[like.node.kind]

    def several(self, like: Typed, count: int) -> list[Typed]:
        """Numbers go 3, 2, 1, 3, 2, 1, so that sorting, reversing or repeating items shows."""
        first = self.all(like)[0]
        cycle = [Typed(first.node, n) if type(first.value) is int else first for n in (3, 2, 1)]
        return (cycle * count)[-count:] if count else []

    def of(self, part: Part) -> Typed:
        if part.is_key and part.parent:
            if (alike := (part.parent.container, part.count)) not in self.keys:
                self.keys[alike] = plain_keys(self.types, part.parent.typed, part.count)
            return self.keys[alike][part.index]
        return self.several(part.typed, 3)[(part.index - part.count) % 3]

    def fill(self, part: Part) -> bool:
        """Whether the part is just what would be put there."""
        return not part.container and is_same(part.typed, self.of(part))
