"""Each container of a format as a pack: a way to put any number of items in one value.

A container that holds only one item needs help: three variants go in an array of variants, and
three optionals in a record.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from binconform.harness.catalogue import Catalogue, Container, Typed
from binconform.harness.catalogue import containers as sorts
from binconform.reference import values
from binconform.reference.schemas import Node, same_type

Items = Sequence[Typed]
Names = Sequence[str]


@dataclass(frozen=True)
class Pack:
    """A way to put any number of items in one value, using one kind of container.

    `named` is "keys" or "fields" if `hold` uses the names that it is given.

    `is_derived` marks a variation on a plain array or record, such as an array of variants. Its
    count is encoded as the plain one's is, so `--scenarios quick` does not test its sizes again.
    """

    container: Container
    build: Callable[[Items, Names], Typed]
    named: str = ""
    is_derived: bool = False
    id: str = ""

    @property
    def name(self) -> str:
        return self.id or self.container.name

    def hold(self, items: Items, names: Names = ()) -> Typed:
        return self.build(items, names if self.named else ())


class Packs:
    """The packs of one format. One that the format lacks is None.

    usual: the packs that can hold items of any type.
    array, record: the plain sequence and the plain record.
    keyed: the usual pack for named items: one with text keys, or else the record.
    common: array, keyed and record, without repeats.
    json: a JSON object.
    keys: a map that holds the items as its keys.
    """

    def __init__(self, types: Catalogue) -> None:
        self.types = types
        self.usual = list(self._packs())
        self.by_name = {pack.name: pack for pack in self.usual}
        self.array, self.record = self.usual[0], self.by_name.get("record")
        self.keyed = next((p for p in self.usual if p.named == "keys"), self.record or self.array)
        self.common = list(dict.fromkeys((self.array, self.keyed, self.record or self.keyed)))
        self.json = Pack(json, json.hold, "keys") if (json := types.json_object) else None
        maps = (c for c in types.containers.values() if isinstance(c, sorts.Map | sorts.IntegerMap))
        mapping = next(maps, None)
        self.keys = Pack(mapping, self._as_keys, id="key") if mapping else None

    def _packs(self) -> Iterator[Pack]:
        for container in self.types.containers.values():
            match container:
                case sorts.Optional():
                    yield Pack(container, self._optionals, "fields")
                case sorts.Union():
                    yield Pack(container, self._cases, "fields", is_derived=True)
                case sorts.Variant():
                    yield Pack(container, self._variants, is_derived=True)
                case sorts.ClassObject():
                    yield Pack(container, self._instance, is_derived=True)
                case sorts.FixedArray() | sorts.ReferableRecord():
                    yield Pack(container, container.hold, is_derived=True)
                case _ if not container.single:
                    yield Pack(container, container.hold, container.named)

    def _optionals(self, items: Items, names: Names) -> Typed:
        """A record of optionals. Every third is absent, except the last."""
        absent = range(2, len(items) - 1, 3)
        nodes = {node: Node("optional", [node], classes=node.classes) for node in dict(items)}
        optionals = [
            Typed(nodes[node], None if index in absent else value)
            for index, (node, value) in enumerate(items)
        ]
        return self.types.containers["record"].hold(optionals, names)

    def _cases(self, items: Items, names: Names) -> Typed:
        """An array of unions, with one case for each item.

        A single item gets a spare case, since the spec leaves the encoding of a one-case union
        open.
        """
        if len(items) == 1:
            return self.array.hold([self.types.containers["union"].hold(items, names)])
        record = self.types.containers["record"].hold(items, names).node
        union = Node("union", record.parts, record.names, classes=record.classes)
        cases = [
            values.Case(name, item.value) for name, item in zip(union.names, items, strict=True)
        ]
        return Typed(Node("array", [union], classes=union.classes), cases)

    def _variants(self, items: Items, names: Names) -> Typed:
        variant = self.types.containers["variant"]
        assert isinstance(variant, sorts.Variant)
        node = sorts.with_classes(Node("array", [variant.node]), items)
        return Typed(node, variant.all_boxed(items))

    def _instance(self, items: Items, names: Names) -> Typed:
        return self.types.containers["class"].hold([self.types.containers["record"].hold(items)])

    def _as_keys(self, items: Items, names: Names) -> Typed:
        assert self.keys
        mapping = self.keys.container
        keys = list({values.fingerprint(item.value): item for item in items}.values())
        numbers = [Typed(self.types.number, index % 100) for index in range(len(keys))]
        return mapping.rebuild(Typed(mapping.node, None), numbers, keys)

    def for_sequence(self, items: Items) -> Pack:
        """The pack that is least likely to fail with these items, whatever their types."""
        variant = self.types.containers.get("variant")
        # Where a variant costs only a tag, an array of them is the usual way to mix types.
        if isinstance(variant, sorts.Variant) and variant.has_only_a_tag:
            nodes = dict(items).keys()
            if all(map(variant.takes, nodes)):
                return self.by_name["variant"]
            first = items[0].node
            is_array = first.kind == "array" and first.length is None
            if is_array and all(same_type(node, first) for node in nodes):
                return self.array
        return self.record or self.array

    def sequence(self, items: Items) -> Typed:
        """Items of any types, one after another."""
        return self.for_sequence(items).hold(items)
