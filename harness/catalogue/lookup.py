"""One format's types: which scalar or container a typed value is, and what can be made of it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from binconform.harness.core.errors import SetupError, unknown
from binconform.reference import values
from binconform.reference.kinds import KIND_OF_TAG, Measure, Scalar
from binconform.reference.schemas import Grammar, Node, same_type

from . import containers
from .containers import SLOTS, Container, Parts
from .scalars import SCALARS, as_time, scalar_named
from .typed import ANY, PLAIN, Typed

# The domains of containers in a format without schemas.
SELF_DESCRIBING: dict[str, type[Container]] = {
    "list": containers.List,
    "text keys": containers.Object,
    "int32 keys": containers.IntegerMap,
    "any keys": containers.AnyKeyMap,
}
COMPOUNDS = (
    "array",
    "record",
    "optional",
    "map",
    "union",
    "enum",
    "class",
    "scalar",
    "ref",
    "root",
)
# The scalars of JSON, and of keys, names and wrappers' fields.
JSON_TYPES = {
    "null": "null",
    "boolean": "boolean",
    "integer": "safe integer",
    "number": "finite float",
    "text": "text",
}
PLAIN_TYPES = {
    **JSON_TYPES,
    "number": "float64",
    "integer": "int32",
    "text": "text or raw",
    "bytes": "bytes",
}
LONGEST_ORDINARY = 2**17  # items of a fixed array

Named = tuple[str, Scalar]


def _by_class(scalars: Iterable[Named]) -> dict[type, Named]:
    """Where no schema gives a value's type, its class does."""
    return {
        type(one.ordinary): (name.replace("-", " "), one)
        for name, scalar in scalars
        for one in (*scalar.unusual.values(), scalar)
    }


def _own_scalars(grammar: Grammar) -> dict[str, Scalar]:
    """By domain, the scalars that the format brings."""
    return {kind.scalar.domain: kind.scalar for kind in grammar.kinds if kind.scalar}


def _records(declared: Mapping[str, str], own: Mapping[str, Scalar] = {}) -> dict[str, Scalar]:
    found = {name: own.get(domain) or scalar_named(domain) for name, domain in declared.items()}
    return {name: scalar for name, scalar in found.items() if scalar}


IN_JSON = _records(JSON_TYPES)


class Catalogue:
    """The types of one format.

    scalars: by the format's name for each, in its grammar's order.
    containers: by name, the usual sequence first.
    value_classes: by a container's name, the class that a `ValueKind` declares for it.
    text, number: the types of an everyday text and integer.
    """

    def __init__(self, grammar: Grammar) -> None:
        _check(grammar)
        self.grammar = grammar
        declared = grammar.scalars or grammar.types
        # A format may borrow another's kind, so its own come last, and win.
        kinds = (*reversed(KIND_OF_TAG.values()), *grammar.kinds)
        self.value_classes = {kind.container: kind.cls for kind in kinds if kind.container}
        self.own_scalars = _own_scalars(grammar)
        self.scalars = _records(declared, self.own_scalars)
        self.scalars |= {name: as_time(self.scalars[name]) for name in grammar.times}
        self.nodes = {name: Node(name) if grammar.scalars else ANY for name in declared}
        self._by_domain = {
            domain: self.nodes[name] for name, domain in reversed([*declared.items()])
        }
        self.text = self._required("text", str)
        self.number = self.of_domain("int32", "int61") or self._required("integer", int)
        self.containers = {container.name: container for container in self._containers()}
        self.sequence = next(iter(self.containers.values()))

        # For types such as JSON, where the value's Python class decides which scalar or container
        # it is.
        self._scalars_of = {
            ANY.kind: _by_class([*self.own_scalars.items(), *self.scalars.items()]),
            PLAIN.kind: _by_class(_records(PLAIN_TYPES).items()),
        }
        self._containers_of = {ANY.kind: {type(c): c for c in self.containers.values()}}
        self.json_object: Container | None = None
        if json := self.of_domain("json"):
            self.json_object = containers.Object("json", "JSON object", json, self)
            self._containers_of[json.kind] = {
                containers.List: containers.List("json-array", "JSON array", json, self),
                containers.Object: self.json_object,
            }
            in_json = ((f"JSON {name}", one) for name, one in IN_JSON.items())
            self._scalars_of[json.kind] = _by_class(in_json)
        self._within = {
            kind: ([*(self.scalars if kind == ANY.kind else IN_JSON).values()], [*found.values()])
            for kind, found in self._containers_of.items()
        }
        self._by_value_class = {
            cls: self.containers[name]
            for name, cls in self.value_classes.items()
            if name in self.containers
        }

    def of_domain(self, *domains: str) -> Node | None:
        """The first type that has one of these domains."""
        return next((self._by_domain[d] for d in domains if d in self._by_domain), None)

    def _required(self, what: str, cls: type) -> Node:
        fitting = [name for name, one in self.scalars.items() if type(one.ordinary) is cls]
        if cls is int:  # scenarios write numbers as large as 70,000
            fitting = [name for name in fitting if 70_000 in (self.scalars[name].numbers or ())]
        if not fitting:
            raise SetupError(f"a grammar needs a scalar that holds any everyday {what}")
        return self.nodes[fitting[0]]

    def _containers(self) -> Iterator[Container]:
        compounds, number = self.grammar.compounds, self.number
        for domain, cls in SELF_DESCRIBING.items():
            for name in (name for name, its in self.grammar.types.items() if its == domain):
                if cls is containers.AnyKeyMap and not self.of_domain("text keys"):
                    # Text keys are tested apart, since many codecs take no others.
                    yield containers.Object(name, name, ANY, self)
                    yield cls(f"any-key-{name}", f"{name} with non-text keys", ANY, self)
                else:
                    yield cls(name, name, ANY, self)
        if "array" in compounds:
            yield containers.Array("array", "array", Node("array", [number]), self)
        if "length" in compounds.get("array", ()):
            fixed = Node("array", [number], length=0)
            yield containers.FixedArray("fixed-array", "fixed array", fixed, self)
        if "record" in compounds:
            yield containers.Record("record", "record", Node("record"), self)
        if "referable" in compounds.get("record", ()):
            referable = Node("record", referable=True)
            yield containers.ReferableRecord("referable", "referable record", referable, self)
        if "optional" in compounds:
            yield containers.Optional("optional", "optional", Node("optional", [number]), self)
        if "map" in compounds:
            yield containers.Map("map", "map", Node("map", [self.text, number]), self)
        if "union" in compounds:
            yield containers.Union("union", "union", Node("union"), self)
        if node := self.of_domain("variant", "scalar or object"):
            yield (variant := containers.Variant("variant", node.kind, node, self))
            if node := self.of_domain("collection"):
                yield containers.VariantTable("collection", node.kind, node, self, variant)
        if "class" in compounds:
            yield containers.ClassObject("class", "object", Node("class"), self)
        if node := self.of_domain("datatype"):
            yield containers.TypeDescription("datatype", "type description", node, self)

    def is_untyped(self, node: Node) -> bool:
        """Whether values of any shape share this one type, as they do in JSON."""
        return node.kind in self._containers_of

    def within(self, node: Node) -> tuple[list[Scalar], list[Container]]:
        """The scalars and containers that a value of such a type may be."""
        return self._within[node.kind]

    # What a typed value is

    def container(self, typed: Typed) -> Container | None:
        """None for a scalar, an enum's member and a null."""
        node, value = typed
        kind = node.kind
        if kind in self._containers_of:
            by_class = self._containers_of[kind]
            if isinstance(value, list):
                return by_class.get(containers.List)
            if isinstance(value, dict) and all(type(key) is str for key in value):
                return by_class.get(containers.Object)
            is_map = isinstance(value, dict | values.Pairs)
            keyed = by_class.get(containers.AnyKeyMap) or by_class.get(containers.IntegerMap)
            return keyed if is_map else None
        if not node.parts and kind != "record":
            return self._by_value_class.get(type(value))
        if kind != "optional" and not _has_its_shape(node, value):
            return None
        if node.length is not None:
            return self.containers["fixed-array"]
        return self.containers["referable" if node.referable else kind]

    def scalar(self, typed: Typed) -> Scalar | None:
        """None for a container, an enum's member, and a null in the place of an object."""
        node, value = typed
        if node.kind in self._scalars_of:
            named = self._scalars_of[node.kind].get(type(value))
            return named[1] if named else None
        scalar = self.scalars.get(node.kind)
        if scalar is None or type(value) in self._by_value_class:
            return None
        if type(value) is type(scalar.ordinary):
            return scalar
        return next((s for s in scalar.unusual.values() if type(s.ordinary) is type(value)), scalar)

    def name(self, typed: Typed) -> str:
        """Its type in a user's words: "long", "typed text", "fixed array"."""
        node, value = typed
        if container := self.container(typed):
            return container.words
        if named := self._scalars_of.get(node.kind, {}).get(type(value)):
            return named[0]
        if self.is_untyped(node):  # a value that the format has no type for
            return type(value).__name__.lower()
        return "null" if value is None else node.kind

    # The parts of any typed value

    def items(self, typed: Typed) -> list[Typed]:
        container = self.container(typed)
        return container.items(typed) if container else []

    def keys(self, typed: Typed) -> list[Typed]:
        """One for each item, or none. A record's keys are its fields' names."""
        container = self.container(typed)
        return container.keys(typed) if container else []

    def rebuild(self, like: Typed, items: Parts, keys: Parts | None = None) -> Typed:
        """A container with other parts. Without `keys` it keeps its own, if there are enough."""
        container = self.container(like)
        if container is None:
            return like
        if keys is None:
            keys = container.keys(like)[: len(items)]
            keys = keys if len(keys) == len(items) else container.new_keys(len(items))
        return container.rebuild(like, items, keys)

    def select(self, typed: Typed, indexes: Iterable[int]) -> Typed:
        """A container with only these of its items, each under its own key."""
        items, keys, kept = self.items(typed), self.keys(typed), list(indexes)
        return self.rebuild(typed, [items[i] for i in kept], [keys[i] for i in kept if keys])

    def with_item(self, typed: Typed, index: int, new: Typed) -> Typed:
        """Replace one item. If that changes a type that all items share, the others are dropped."""
        container = self.container(typed)
        assert container, "only a container has items"
        items, keys = container.items(typed), container.keys(typed)
        if container.mixed or _is_same_type(new.node, items[index].node):
            items[index] = new
            return container.rebuild(typed, items, keys)
        return container.rebuild(typed, [new] * (typed.node.length or 1), keys[index : index + 1])

    def with_key(self, typed: Typed, index: int, new: Typed) -> Typed:
        """Replace one key. If its type changes, the other entries are dropped."""
        items, keys = self.items(typed), self.keys(typed)
        if not _is_same_type(new.node, keys[index].node):
            return self.rebuild(typed, [items[index]], [new])
        keys[index] = new
        return self.rebuild(typed, items, keys)

    def fields(self, typed: Typed) -> list[Typed]:
        """The texts, bytes and numbers inside a wrapper, such as a regex's source."""
        scalar = self.scalar(typed)
        names = scalar.fields if scalar else ()
        return [Typed(PLAIN, getattr(typed.value, name)) for name in names]

    def with_field(self, typed: Typed, index: int, new: Typed) -> Typed:
        scalar = self.scalar(typed)
        assert scalar, "only a scalar has fields"
        return Typed(typed.node, replace(typed.value, **{scalar.fields[index]: new.value}))

    def plainer(self, typed: Typed) -> Iterator[Typed]:
        """The same content under a plainer type: no annotations, fewer cases, no fixed length."""
        node, value = typed
        if node.meta:
            yield Typed(replace(node, meta={}), value)
        if node.kind == "enum":
            yield from containers.fewer_members(typed, value)
        if container := self.container(typed):
            yield from container.plainer(typed)

    def classes_needed(self, typed: Typed) -> dict[str, Node]:
        """Of the classes in scope, those that its type, its objects or their payloads name."""
        classes, names = typed.node.classes, set[str]()
        pending, met = [typed], set[int]()
        for one in pending:
            if type(one.value) not in values.DICT_KEY_TYPES and id(one.value) not in met:
                met.add(id(one.value))
                if isinstance(self.container(one), containers.ClassObject):
                    names.add(one.value.class_name)
                    if one.value.class_name not in one.node.classes:
                        continue
                pending += self.items(one)
        nodes = list({one.node for one in pending})
        for node in nodes:
            nodes += node.parts
            if node.kind == "class" and node.names[0] not in names:
                names.add(node.names[0])
                nodes += [classes[node.names[0]]] if node.names[0] in classes else []
        return {name: payload for name, payload in classes.items() if name in names}

    # Other values

    def ordinary_scalars(self, like: Node | None = None) -> list[Typed]:
        """An ordinary value of each scalar that could stand where `like` does, integers first."""
        if like and like.kind in self._scalars_of and like.kind != ANY.kind:
            records = dict.fromkeys(one for _, one in self._scalars_of[like.kind].values())
            found = [Typed(like, one.ordinary) for one in records]
        else:
            found = [Typed(self.nodes[name], one.ordinary) for name, one in self.scalars.items()]
        found = [typed for typed in found if not self.container(typed)]
        return sorted(found, key=lambda t: (type(t.value) is not int, t.node is not self.number))

    def ordinary(self, typed: Typed) -> Typed:
        """An unremarkable value of the same type. A container's has one item, if it can."""
        if scalar := self.scalar(typed):
            return Typed(typed.node, scalar.ordinary)
        container = self.container(typed)
        if container and not typed.node.parts and typed.node.kind != "record":
            return self.rebuild(typed, [Typed(self.number, 1)], container.new_keys(1, "a"))
        return self.ordinary_of(typed.node)

    def ordinary_of(self, node: Node) -> Typed:
        """An unremarkable value of any type."""
        return Typed(node, self._ordinary(node, {}))

    def _ordinary(self, node: Node, made: dict[Node, Any]) -> Any:
        """`made` caches values. None marks a type in progress, so that recursive types end."""
        if scalar := self.scalars.get(node.kind):
            return scalar.ordinary
        if node in made:
            return made[node]
        made[node] = None
        parts = [self._ordinary(part, made) for part in node.parts]
        value: Any = None
        match node.kind, parts:
            case "record", _:
                value = dict(zip(node.names, parts, strict=True))
            case "array", [item]:
                count = item is not None if node.length is None else node.length
                value = [item] * min(count, LONGEST_ORDINARY)
            case "optional", [item]:
                value = item
            case "map", [key, item]:
                value = values.make_map([] if item is None else [(key, item)])
            case "union", [_, *_]:
                index = next((at for at, part in enumerate(parts) if part is not None), 0)
                value = values.Case(node.names[index], parts[index])
            case "enum", _:
                value = next(iter(node.names), None)
            case "class", _ if payload := node.classes.get(node.names[0]):
                value = self.value_classes["class"](node.names[0], self._ordinary(payload, made))
            case kind, _ if kind == ANY.kind:
                value = 1
            case _ if node.kind == getattr(self.of_domain("variant"), "kind", None):
                value = values.Variant(self.number.kind, 1)
        made[node] = value
        return value

    def boundaries(self, typed: Typed) -> list[Typed]:
        """The values of a scalar's type at which its encoding changes, unusual ones included."""
        if typed.node.kind == "enum":
            return [Typed(typed.node, name) for name in typed.node.names]
        scalar = self.scalar(typed)
        records = (scalar, *scalar.unusual.values()) if scalar else ()
        return [Typed(typed.node, value) for one in records for value in one.boundaries()]

    def size(self, typed: Typed) -> tuple[int, str] | None:
        """Such as (3, "character"), for a scalar whose length varies."""
        scalar = self.scalar(typed)
        sizing = scalar and scalar.sizing
        return (sizing.measure(typed.value), sizing.unit) if sizing else None

    def sized(self, typed: Typed, size: int) -> Typed | None:
        """A scalar of the same type with this size, and with nothing else remarkable."""
        scalar = self.scalar(typed)
        sizing = scalar and scalar.sizing
        return Typed(typed.node, sizing.make(size)) if sizing else None

    def measures(self, typed: Typed) -> Mapping[str, Measure]:
        """Such as a float's exponent. A value of another class, given in its place, has none."""
        scalar = self.scalar(typed)
        return scalar.measures if scalar and type(typed.value) is type(scalar.ordinary) else {}

    def standalone(self, typed: Typed) -> Typed:
        """The value as a whole input: in a sequence, if the format's root must be a container."""
        if self.grammar.root_is_container and not self.container(typed):
            return self.sequence.hold([typed])
        return typed


def _has_its_shape(node: Node, value: Any) -> bool:
    """Whether the value fits its container type.

    A null does not, nor does an object's payload after its class has been redefined.
    """
    if node.kind == "union":
        return isinstance(value, values.Case) and value.tag in node.names
    return isinstance(value, list if node.kind == "array" else (dict, values.Pairs))


def _is_same_type(first: Node, second: Node) -> bool:
    return first is second or same_type(first, second)


def _check(grammar: Grammar) -> None:
    """Refuse a grammar with unknown names, whose types would otherwise silently go untested."""
    if bool(grammar.scalars) == bool(grammar.types):
        raise SetupError("a grammar lists either `scalars`, for its schemas, or `types`")
    others = SLOTS if grammar.scalars else SELF_DESCRIBING
    for name, domain in (grammar.scalars or grammar.types).items():
        if domain not in others and not scalar_named(domain):
            known = (*SCALARS, *_own_scalars(grammar), "int32", "uint16", *others)
            raise SetupError(
                f"the grammar's type {name!r} has an {unknown('domain', domain, known)}"
            )
    for name in grammar.compounds:
        if name not in COMPOUNDS:
            raise SetupError(f"the grammar has an {unknown('compound', name, COMPOUNDS)}")
    for name in grammar.times:
        scalar = scalar_named(grammar.scalars.get(name, ""))
        if not (scalar and scalar.numbers):
            raise SetupError(
                f"the grammar's time {name!r} is not an integer scalar of its schemas. "
                "Declare any other time as a ValueKind with a `time`"
            )
    needed = {"array", "record"} if grammar.scalars else {"list", "text keys"}
    if "any keys" in grammar.types.values():
        needed.discard("text keys")
    if missing := needed - {*grammar.compounds, *grammar.types.values()}:
        raise SetupError(f"a grammar needs {min(missing)!r}, in which scenarios pack their values")


# By id(grammar), which stays valid as the catalogue refers to the grammar.
_CATALOGUES: dict[int, Catalogue] = {}


def catalogue_of(grammar: Grammar) -> Catalogue:
    if id(grammar) not in _CATALOGUES:
        _CATALOGUES[id(grammar)] = Catalogue(grammar)
    return _CATALOGUES[id(grammar)]
