"""One class for each kind of container: how to list its parts, and how to hold others.

`hold` and `rebuild` validate nothing. Only the reference codec knows if the result can be encoded.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from operator import itemgetter
from typing import Any, Protocol
from zlib import crc32

from binconform.reference import values
from binconform.reference.kinds import Chance
from binconform.reference.schemas import Grammar, Node, SchemaError, same_type, to_schema

from .typed import PLAIN, Typed, all_of

Parts = Sequence[Typed]
Names = Sequence[str]
# An innermost value, and a function that wraps a value of that type in one more level.
Nesting = tuple[Typed, Callable[[Any], Any]]
# A slot is a type that a schema names like a scalar, but whose values hold other values. For each
# slot's domain, these are the containers that can fill it; a repeated one is drawn more often. All
# slots but the first two may also be null.
SLOTS = {
    "variant": ("variant",),
    "datatype": ("datatype",),
    "scalar or object": ("variant", "variant", "variant", "variant", "collection", "class"),
    "any object": ("variant", "variant", "collection", "class"),
    "any array": ("variant",),
    "collection": ("collection",),
}
OBJECT_SLOTS = tuple(SLOTS)[2:]


class Types(Protocol):
    """What a container needs to know of the rest of its format."""

    grammar: Grammar
    text: Node
    number: Node
    value_classes: dict[str, type]

    def of_domain(self, *domains: str) -> Node | None: ...
    def ordinary_of(self, node: Node) -> Typed: ...


class Source(Chance, Protocol):
    """What containers are drawn from: see `generation.generate.Generator`."""

    simple: list[str]  # the scalars that hold no other value
    classes: dict[str, Node]

    def node(self, parent: Node | None, level: int) -> Node: ...
    def value(self, node: Node, level: int) -> Any: ...
    def key(self) -> str: ...
    def distinct(self, level: int, make: Callable[[], Any]) -> list[Any]: ...
    def untyped_list(self, node: Node, level: int) -> list[Any]: ...
    def instance(self, name: str, level: int) -> Any: ...


@lru_cache(maxsize=64)
def numbered(count: int) -> tuple[str, ...]:
    """Names that sort as they are numbered, since some formats write them in that order."""
    return tuple(map(f"f%0{len(str(count))}d".__mod__, range(count)))


def _values(parts: Parts) -> list[Any]:
    return list(map(itemgetter(1), parts))


def with_classes(node: Node, parts: Parts) -> Node:
    """The node, plus any class definitions that the parts add or replace."""
    known = node.classes
    new = {
        name: payload
        for part in dict.fromkeys(map(itemgetter(0), parts))
        if part.classes and part.classes is not known
        for name, payload in part.classes.items()
        if known.get(name) is not payload
    }
    return replace(node, classes=known | new) if new else node


def _with_parts(node: Node, parts: list[Node], names: list[str] | None = None) -> Node:
    """As `replace` does, but several times as fast. An unchanged type keeps its identity."""
    names = node.names if names is None else names
    if parts == node.parts and names == node.names:
        return node
    return Node(
        node.kind, parts, names, node.length, node.referable, node.meta, node.classes, node.id
    )


@dataclass(eq=False)
class Container:
    """One kind of container.

    name: its name in scenario ids.
    words: its name in a sentence.
    node: the type of a new container of this kind.
    mixed: its items may differ in type.
    named: "keys" if its items' names are in the data, "fields" if they are in the schema.
    single: it holds at most one item.
    boxes: it holds each item in a variant.
    has_header: it has bytes of its own, such as a count, beside those of its items.
    """

    name: str
    words: str
    node: Node
    types: Types

    mixed = True
    named = ""
    single = False
    boxes = False
    has_header = True

    @property
    def cls(self) -> Any:
        """The class of its values, where a `ValueKind` declares one."""
        return self.types.value_classes[self.name]

    def items(self, typed: Typed) -> list[Typed]:
        raise NotImplementedError

    def keys(self, typed: Typed) -> list[Typed]:
        """The key of each item, or an empty list if the container has no keys."""
        return []

    def rebuild(self, like: Typed, items: Parts, keys: Parts) -> Typed:
        """A container like this one with other parts. Its type changes to fit them."""
        node, value = self._build(like, items, keys)
        has_classes = "class" in self.types.grammar.compounds
        return Typed(with_classes(node, items) if has_classes else node, value)

    def hold(self, items: Parts, names: Names = ()) -> Typed:
        """A new container. If it needs names and none are given, it numbers its items."""
        return self.rebuild(Typed(self.node, None), items, self.new_keys(len(items), names))

    def new_keys(self, count: int, names: Names = ()) -> list[Typed]:
        return all_of(PLAIN, names or numbered(count)) if self.named else []

    def plainer(self, typed: Typed) -> Iterator[Typed]:
        """The same parts in a simpler container, such as an array without its fixed length."""
        return iter(())

    def sort(self, typed: Typed) -> str:
        """An adjective for this value that its type's name omits, such as "case-insensitive"."""
        return ""

    def draw(self, source: Source, domain: str, level: int) -> Any:
        """A random value for a slot of this domain. Unused where a schema describes the value."""
        raise NotImplementedError

    def nesting(self) -> Nesting | None:
        """How to nest this container to any depth under one schema. None if that is impossible."""
        if self.types.grammar.scalars:
            return None
        return Typed(self.node, 1), lambda inner: self.hold([Typed(self.node, inner)], "a").value

    def with_type_written(self, typed: Typed) -> Typed:
        """The same value, in a slot where its type is encoded too, such as its class's name."""
        return typed

    def _build(self, like: Typed, items: Parts, keys: Parts) -> tuple[Node, Any]:
        raise NotImplementedError


# Containers of a format without schemas, and of JSON: every part has the container's own type.


class List(Container):
    def items(self, typed: Typed) -> list[Typed]:
        return all_of(typed.node, typed.value)

    def draw(self, source: Source, domain: str, level: int) -> Any:
        return source.untyped_list(self.node, level)

    def _build(self, like: Typed, items: Parts, keys: Parts) -> tuple[Node, Any]:
        return like.node, _values(items)


class Object(Container):
    named = "keys"

    def items(self, typed: Typed) -> list[Typed]:
        return all_of(typed.node, [item for _, item in values.pairs_of(typed.value)])

    def keys(self, typed: Typed) -> list[Typed]:
        return all_of(PLAIN, [key for key, _ in values.pairs_of(typed.value)])

    def draw(self, source: Source, domain: str, level: int) -> Any:
        keys = source.distinct(level, lambda: self._draw_key(source))
        return {key: source.value(self.node, level + 1) for key in keys}

    def _draw_key(self, source: Source) -> Any:
        return source.key()

    def _build(self, like: Typed, items: Parts, keys: Parts) -> tuple[Node, Any]:
        return like.node, dict(zip(_values(keys), _values(items), strict=True))


class IntegerMap(Object):
    named = ""

    def new_keys(self, count: int, names: Names = ()) -> list[Typed]:
        return all_of(PLAIN, range(count))

    def _draw_key(self, source: Source) -> Any:
        return source.integer(range(-(2**31), 2**31))

    def _build(self, like: Typed, items: Parts, keys: Parts) -> tuple[Node, Any]:
        node, mapping = super()._build(like, items, keys)
        return node, mapping or values.Pairs([])  # an empty dict would be an object


class AnyKeyMap(IntegerMap):
    """A map whose keys are values like any other. With only texts for keys it is an Object."""

    def keys(self, typed: Typed) -> list[Typed]:
        return [Typed(self.node, key) for key, _ in values.pairs_of(typed.value)]

    def new_keys(self, count: int, names: Names = ()) -> list[Typed]:
        return all_of(self.node, range(count))

    def draw(self, source: Source, domain: str, level: int) -> Any:
        """Many codecs may refuse an input for one such key, so most maps get texts."""
        draw_key: Callable[[], Any] = source.key
        if source.rarely(3):
            draw_key = source.one_of(
                (lambda: self._draw_key(source), lambda: source.value(self.node, level + 2))
            )
        keys = source.distinct(level, draw_key)
        return values.make_map([(key, source.value(self.node, level + 1)) for key in keys])

    def _build(self, like: Typed, items: Parts, keys: Parts) -> tuple[Node, Any]:
        return like.node, values.make_map(list(zip(_values(keys), _values(items), strict=True)))


# Containers that a schema describes.


class Array(Container):
    mixed = False

    def items(self, typed: Typed) -> list[Typed]:
        return all_of(typed.node.parts[0], typed.value)

    def _build(self, like: Typed, items: Parts, keys: Parts) -> tuple[Node, Any]:
        return _with_parts(like.node, [items[0].node] if items else like.node.parts), _values(items)


class FixedArray(Array):
    has_header = False

    def plainer(self, typed: Typed) -> Iterator[Typed]:
        yield Typed(replace(typed.node, length=None, meta={}), typed.value)

    def _build(self, like: Typed, items: Parts, keys: Parts) -> tuple[Node, Any]:
        node, value = super()._build(like, items, keys)
        return node if node.length == len(items) else replace(node, length=len(items)), value


class Record(Container):
    named = "fields"
    has_header = False

    def items(self, typed: Typed) -> list[Typed]:
        return [Typed(part, typed.value.get(name)) for name, part in typed.node.members()]

    def keys(self, typed: Typed) -> list[Typed]:
        return all_of(PLAIN, typed.node.names)

    def _build(self, like: Typed, items: Parts, keys: Parts) -> tuple[Node, Any]:
        names = _values(keys)
        node = _with_parts(like.node, list(map(itemgetter(0), items)), names)
        return node, dict(zip(names, _values(items), strict=True))

    def nesting(self) -> Nesting | None:
        grammar = self.types.grammar
        if self.node.referable or not grammar.compounds.keys() >= {"ref", "optional"}:
            return None
        linked = {"record": [["next", {"optional": {"ref": "link"}}]], "id": "link"}
        return Typed(grammar.parse(linked), {"next": None}), lambda inner: {"next": inner}


class ReferableRecord(Record):
    has_header = True

    def plainer(self, typed: Typed) -> Iterator[Typed]:
        yield Typed(replace(typed.node, referable=False), typed.value)


class Optional(Container):
    single = True

    def items(self, typed: Typed) -> list[Typed]:
        node, value = typed
        return [] if value is None else [Typed(node.parts[0], values.content_of(value))]

    def _build(self, like: Typed, items: Parts, keys: Parts) -> tuple[Node, Any]:
        if not items:
            return like.node, None
        return _with_parts(like.node, [items[0].node]), values.present(items[0].value)


class Map(Container):
    mixed = False
    named = "keys"

    def items(self, typed: Typed) -> list[Typed]:
        part = typed.node.parts[1]
        return [Typed(part, item) for _, item in values.pairs_of(typed.value)]

    def keys(self, typed: Typed) -> list[Typed]:
        part = typed.node.parts[0]
        return [Typed(part, key) for key, _ in values.pairs_of(typed.value)]

    def new_keys(self, count: int, names: Names = ()) -> list[Typed]:
        return all_of(self.types.text, names or numbered(count))

    def _build(self, like: Typed, items: Parts, keys: Parts) -> tuple[Node, Any]:
        node = _with_parts(like.node, [keys[0].node, items[0].node]) if items else like.node
        return node, values.make_map(list(zip(_values(keys), _values(items), strict=True)))


class Union(Container):
    """Its one key is the name of the case. The other cases stay in the type."""

    named = "fields"
    single = True

    def items(self, typed: Typed) -> list[Typed]:
        node, case = typed
        return [Typed(node.parts[node.names.index(case.tag)], case.value)]

    def keys(self, typed: Typed) -> list[Typed]:
        return [Typed(PLAIN, typed.value.tag)]

    def hold(self, items: Parts, names: Names = ()) -> Typed:
        """Adds a spare case, since the spec leaves the encoding of a one-case union open."""
        [(part, value)], [name] = items, names or numbered(1)
        node = Node("union", [part, part], [name, "spare"], classes=part.classes)
        return Typed(node, values.Case(name, value))

    def plainer(self, typed: Typed) -> Iterator[Typed]:
        yield from fewer_members(typed, typed.value.tag)
        node, chosen = typed.node, typed.node.names.index(typed.value.tag)
        others = [part for index, part in enumerate(node.parts) if index != chosen]
        if not all(same_type(part, self.types.number) for part in others):
            parts = [self.types.number] * len(node.parts)
            parts[chosen] = node.parts[chosen]
            yield Typed(replace(node, parts=parts), typed.value)

    def _build(self, like: Typed, items: Parts, keys: Parts) -> tuple[Node, Any]:
        if not items:
            return like
        node, index = like.node, like.node.names.index(like.value.tag)
        names, parts = node.names.copy(), node.parts.copy()
        names[index], parts[index] = keys[0].value, items[0].node
        return _with_parts(node, parts, names), values.Case(names[index], items[0].value)


def fewer_members(typed: Typed, chosen: str) -> Iterator[Typed]:
    """A union or an enum without some of the members that the value does not use."""
    node, index = typed.node, typed.node.names.index(chosen)
    others = [other for other in range(len(node.names)) if other != index]
    half = len(others) // 2
    for dropped in map(set, (others[1:], others[half:], others[:half], others[-1:])):
        if 0 < len(dropped) < len(others):
            names = [name for at, name in enumerate(node.names) if at not in dropped]
            parts = [part for at, part in enumerate(node.parts) if at not in dropped]
            yield Typed(replace(node, names=names, parts=parts), typed.value)


# Containers whose value, and not the schema, says what they hold.


def _parsed(grammar: Grammar, schema: Any) -> Node | None:
    try:
        return grammar.parse(schema)
    except SchemaError:  # it was built from parts that the format cannot hold together
        return None


class Variant(Container):
    single = True

    def items(self, typed: Typed) -> list[Typed]:
        if not (carried := _parsed(self.types.grammar, typed.value.schema)):
            return []
        if typed.node.classes:
            nodes = [carried]
            for node in nodes:
                node.classes = typed.node.classes
                nodes += node.parts
        return [Typed(carried, typed.value.value)]

    @property
    def has_only_a_tag(self) -> bool:
        """Whether the variant encodes its content's type as a tag, not as a full description."""
        return self.types.grammar.scalars[self.node.kind] in OBJECT_SLOTS

    def takes(self, node: Node) -> bool:
        """Whether it can hold this type. A mere tag cannot describe a record, for example."""
        if not self.has_only_a_tag:
            return True
        if node.kind == "array" and node.parts:
            return node.length is None and not (node.parts[0].parts or node.parts[0].names)
        return node.kind != "record"

    def boxed(self, item: Typed) -> Any:
        """The item wrapped in a variant, unless it already carries its own type."""
        node, value = item
        if not node.parts and self.types.grammar.scalars.get(node.kind) in OBJECT_SLOTS:
            return value
        if type(value) is self.types.value_classes.get("class"):
            return value
        is_bare = not (node.parts or node.names or node.meta or node.kind == "record")
        return values.Variant(node.kind if is_bare else to_schema(node, spell_out=True), value)

    def all_boxed(self, items: Parts) -> list[Any]:
        """A long container mostly repeats a few items, and each of those is boxed once."""
        boxes = {
            key: self.boxed(item)
            for key, item in dict(zip(map(id, items), items, strict=True)).items()
        }
        return list(map(boxes.__getitem__, map(id, items)))

    def draw(self, source: Source, domain: str, level: int) -> Any:
        scalars = self.types.grammar.scalars
        if not self.has_only_a_tag:
            node = source.node(None, level + 1)
        elif domain == scalars[self.node.kind] and not source.rarely(5):
            node = Node(source.one_of(source.simple))
        else:
            slots = [name for name, its in scalars.items() if len(SLOTS.get(its, ())) > 1]
            node = Node("array", [Node(source.one_of([*source.simple, *slots]))])
        return values.Variant(to_schema(node), source.value(node, level + 1))

    def nesting(self) -> Nesting:
        array = {"array": self.node.kind}
        return self.hold([Typed(self.types.number, 1)]), lambda inner: values.Variant(
            array, [inner]
        )

    def _build(self, like: Typed, items: Parts, keys: Parts) -> tuple[Node, Any]:
        return like.node, self.boxed(items[0]) if items else None


@dataclass(eq=False)
class VariantTable(Container):
    """Variants under text keys. Its class has `entries`, each [key, variant], and `ignore_case`."""

    variant: Variant

    named = "keys"
    boxes = True

    def items(self, typed: Typed) -> list[Typed]:
        slot = with_classes(self.variant.node, [typed])
        return [Typed(slot, item) for _, item in typed.value.entries]

    def keys(self, typed: Typed) -> list[Typed]:
        return [Typed(PLAIN, key) for key, _ in typed.value.entries]

    def plainer(self, typed: Typed) -> Iterator[Typed]:
        if typed.value.ignore_case:
            yield Typed(typed.node, self.cls(typed.value.entries))

    def sort(self, typed: Typed) -> str:
        return "case-insensitive" if typed.value.ignore_case else ""

    def draw(self, source: Source, domain: str, level: int) -> Any:
        """A collection cannot store an empty key, a null or an empty text, so none is drawn."""
        keys = {key.lower(): key for key in source.distinct(level, source.key) if key}.values()
        entries = [[key, source.value(self.variant.node, level + 1)] for key in keys]
        unstorable = None, values.Variant(self.types.text.kind, "")
        storable = [entry for entry in entries if entry[1] not in unstorable]
        return self.cls(storable, source.rarely(4))

    def nesting(self) -> Nesting:
        return self.variant.nesting()[0], lambda inner: self.cls([["a", inner]])

    def _build(self, like: Typed, items: Parts, keys: Parts) -> tuple[Node, Any]:
        entries = list(map(list, zip(_values(keys), self.variant.all_boxed(items), strict=True)))
        return like.node, self.cls(entries, bool(like.value and like.value.ignore_case))


class ClassObject(Container):
    """An object of one of the schema's classes, with a `class_name` and its one item, `payload`."""

    single = True

    def items(self, typed: Typed) -> list[Typed]:
        node, instance = typed
        if instance.class_name not in node.classes:  # it was moved here from under another schema
            return []
        payload = with_classes(node.classes[instance.class_name], [typed])
        return [Typed(payload, instance.payload)]

    def hold(self, items: Parts, names: Names = ()) -> Typed:
        """The class is named after its payload's type, so that no two definitions clash."""
        [(payload, value)] = items
        name = f"C{crc32(repr(to_schema(payload, spell_out=True)).encode()):x}"
        node = Node("class", names=[name], classes=payload.classes | {name: payload})
        return Typed(node, self.cls(name, value))

    def draw(self, source: Source, domain: str, level: int) -> Any:
        return source.instance(source.one_of(list(source.classes)), level)

    def nesting(self) -> Nesting | None:
        if not (slot := self.types.of_domain("any object")):
            return None
        link = Typed(replace(slot, classes={"Link": slot}), None)
        return link, lambda inner: self.cls("Link", inner)

    def with_type_written(self, typed: Typed) -> Typed:
        """A class's name is encoded only in a slot that can hold any object."""
        slot = self.types.of_domain("any object")
        return Typed(with_classes(slot, [typed]), typed.value) if slot else typed

    def rebuild(self, like: Typed, items: Parts, keys: Parts) -> Typed:
        if not items:
            return Typed(like.node, None)
        [(payload, value)], name = items, like.value.class_name
        node = with_classes(like.node, items)
        if not same_type(payload, node.classes[name]):
            node = replace(node, classes=node.classes | {name: payload})
        return Typed(node, self.cls(name, value))


class TypeDescription(Container):
    """A type as a value, in the field `schema`. Its one item is an ordinary value of that type."""

    single = True

    def items(self, typed: Typed) -> list[Typed]:
        described = _parsed(self.types.grammar, typed.value.schema)
        return [self.types.ordinary_of(described)] if described else []

    def draw(self, source: Source, domain: str, level: int) -> Any:
        return self.cls(to_schema(source.node(None, level + 1)))

    def nesting(self) -> Nesting:
        number = self.hold([Typed(self.types.number, 1)])
        return number, lambda inner: self.cls({"array": inner.schema})

    def _build(self, like: Typed, items: Parts, keys: Parts) -> tuple[Node, Any]:
        if not items:
            return like
        return like.node, self.cls(to_schema(items[0].node, spell_out=True))
