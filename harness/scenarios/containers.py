"""The kinds of container that a format has, each as a way to hold some items."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any
from zlib import crc32

from binconform.harness.generation.generate import INTEGER_DOMAINS
from binconform.reference import values
from binconform.reference.schemas import Grammar

from .kinds import Item

Items = Sequence[Item]
Names = Sequence[str]
TAGGED = "scalar or object"  # the domain of a variant that has a tag and no schema
MARKED_DOMAINS = (TAGGED, "any object", "any array", "collection")


@dataclass(frozen=True)
class Container:
    """`mixed` if its items may differ in type. `named` is `keys` or `fields` if they have names."""

    name: str
    build: Callable[[Items, Names], Item]
    mixed: bool = True
    named: str = ""

    def hold(self, items: Items, names: Names = ()) -> Item:
        whole = self.build(items, names or (numbered(len(items)) if self.named else ()))
        classes = {name: payload for i in items for name, payload in i.classes.items()}
        return Item(whole.schema, whole.value, {**classes, **whole.classes}) if classes else whole


def numbered(count: int) -> list[str]:
    """Names that sort as they are numbered, since some formats write them in that order."""
    width = len(str(count))
    return [f"f{index:0{width}}" for index in range(count)]


def _values(items: Items) -> list[Any]:
    return [item.value for item in items]


def _by_name(items: Items, names: Names) -> dict[str, Any]:
    return dict(zip(names, _values(items), strict=True))


def _record(items: Items, names: Names) -> Item:
    fields = [[name, item.schema] for name, item in zip(names, items, strict=True)]
    return Item({"record": fields}, _by_name(items, names))


def _referable(items: Items, names: Names) -> Item:
    record = _record(items, numbered(len(items)))
    return Item({**record.schema, "referable": True}, record.value)


def _optionals(items: Items, names: Names) -> Item:
    """Every third is absent, but never the last."""
    absent = range(2, len(items) - 1, 3)
    optionals = [
        Item({"optional": item.schema}, None if index in absent else item.value)
        for index, item in enumerate(items)
    ]
    return _record(optionals, names)


def _union(items: Items, names: Names) -> Item:
    """An array with one item of each case. A union of one case is an open point."""
    cases = [[name, item.schema] for name, item in zip(names, items, strict=True)]
    spare = [["spare", cases[0][1]]] if len(cases) == 1 else []
    held = [values.Case(name, value) for name, value in _by_name(items, names).items()]
    return Item({"array": {"union": cases + spare}}, held)


def _instance(items: Items, names: Names) -> Item:
    payload = _record(items, numbered(len(items)))
    name = f"C{crc32(repr(payload.schema).encode()):x}"
    return Item({"class": name}, values.Instance(name, payload.value), {name: payload.schema})


def _json_object(schema: str) -> Callable[[Items, Names], Item]:
    return lambda items, names: Item(schema, _by_name(items, names))


UNTYPED = (
    Container("list", lambda items, _: Item(None, _values(items))),
    Container("object", lambda items, names: Item(None, _by_name(items, names)), named="keys"),
    Container(
        "map", lambda items, _: Item(None, dict(enumerate(_values(items))) or values.Pairs([]))
    ),
)
RECORD = Container("record", _record, named="fields")


class Containers:
    """`usual` are those that hold any kind; the others are None where the format lacks them."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.by_domain = {domain: name for name, domain in reversed([*grammar.scalars.items()])}
        self.text = self.by_domain.get("text") or self.by_domain.get("text or raw")
        self.number = next(
            (self.by_domain[d] for d in ("int32", *INTEGER_DOMAINS) if d in self.by_domain), None
        )
        self.usual = list(self._typed() if grammar.scalars else UNTYPED)
        self.by_name = {container.name: container for container in self.usual}
        self.array = self.usual[0]
        has_map = "map" in self.by_name
        self.keys = Container("key", self._keys, mixed=False) if has_map else None
        json = self.by_domain.get("json")
        self.json = Container("json", _json_object(json), named="keys") if json else None
        # The one that is the most usual for items under names.
        self.keyed = next(
            self.by_name[name]
            for name in (*(c.name for c in self.usual if c.named == "keys"), RECORD.name)
        )

    def _typed(self) -> Iterator[Container]:
        compounds = self.grammar.compounds
        yield Container("array", self._array, mixed=False)
        if "length" in compounds["array"]:
            yield Container("fixed-array", self._fixed_array, mixed=False)
        yield RECORD
        if "referable" in compounds["record"]:
            yield Container("referable", _referable)
        if "optional" in compounds:
            yield Container("optional", _optionals, named="fields")
        if "map" in compounds:
            yield Container("map", self._map, mixed=False, named="keys")
        if "union" in compounds:
            yield Container("union", _union, named="fields")
        if {"variant", TAGGED} & self.by_domain.keys():
            yield Container("variant", self._variants)
        if "collection" in self.by_domain:
            yield Container("collection", self._collection, named="keys")
        if "class" in compounds:
            yield Container("class", _instance)

    def _part(self, items: Items) -> Any:
        return items[0].schema if items else self.number

    def _array(self, items: Items, names: Names) -> Item:
        return Item({"array": self._part(items)}, _values(items))

    def _fixed_array(self, items: Items, names: Names) -> Item:
        return Item({"array": self._part(items), "length": len(items)}, _values(items))

    def _map(self, items: Items, names: Names) -> Item:
        return Item({"map": [self.text, self._part(items)]}, _by_name(items, names))

    def _keys(self, items: Items, names: Names) -> Item:
        distinct = {values.fingerprint(item.value): item.value for item in items}.values()
        pairs = [(key, index % 100) for index, key in enumerate(distinct)]
        schema = {"map": [self._part(items), self.number]} if self.grammar.scalars else None
        return Item(schema, values.make_map(pairs))

    def _variants(self, items: Items, names: Names) -> Item:
        variant = self.by_domain.get("variant") or self.by_domain[TAGGED]
        return Item({"array": variant}, list(map(self._boxed, items)))

    def _collection(self, items: Items, names: Names) -> Item:
        entries = [[name, self._boxed(item)] for name, item in zip(names, items, strict=True)]
        return Item(self.by_domain["collection"], values.Collection(entries))

    def _boxed(self, item: Item) -> Any:
        schema = item.schema
        if isinstance(schema, str) and self.grammar.scalars[schema] in MARKED_DOMAINS:
            return item.value
        if isinstance(item.value, values.Instance):
            return item.value
        return values.Variant(schema, item.value)

    def fits_in_variant(self, schema: Any) -> bool:
        """A variant with only a tag holds nothing whose type would need a schema."""
        if TAGGED not in self.by_domain or isinstance(schema, str) or "class" in schema:
            return True
        return schema.keys() == {"array"} and isinstance(schema["array"], str)

    def sequence(self, items: Items) -> Item:
        """Items of any types, one after another, in the container that is least likely to fail."""
        if not self.grammar.scalars:
            return self.array.hold(items)
        if TAGGED in self.by_domain and all(self.fits_in_variant(i.schema) for i in items):
            return self.by_name["variant"].hold(items)
        schema = items[0].schema
        if TAGGED in self.by_domain and all(item.schema == schema for item in items):
            return (self.array if schema.keys() == {"array"} else RECORD).hold(items)
        return RECORD.hold(items)
