"""JSON-shaped schemas, and the graph of Nodes that codecs walk.

The shapes are common to all formats; a Grammar says which of them one format has. A record or
union with an `id` can be named again by `{"ref": id}` once it has begun, so a graph may have
cycles although a schema is always a finite tree.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from reprlib import repr as brief
from typing import Any

from .kinds import ValueKind
from .limits import MAX_DEPTH


class SchemaError(ValueError):
    """Not a schema, dialect or option of this format."""


@dataclass(eq=False, slots=True, repr=False)
class Node:
    """One type. `kind` is a scalar's name or a compound's key."""

    kind: str
    parts: list[Node] = field(default_factory=list)  # the item; key and value; fields; cases
    names: list[str] = field(default_factory=list)  # of fields, cases, enum members or the class
    length: int | None = None
    referable: bool = False
    meta: dict[str, str] = field(default_factory=dict)
    classes: dict[str, Node] = field(default_factory=dict)  # the payload of each class in scope
    id: str = ""  # by which its schema refers to it

    def members(self) -> Iterator[tuple[str, Node]]:
        return zip(self.names, self.parts, strict=True)


@dataclass(frozen=True)
class Grammar:
    """What one format offers. The harness knows a format by this, its codec and its vectors.

    scalars: each scalar that a schema may name, with its domain: the name of its record in
        `binconform.harness.catalogue`, such as "uint16". A format with none has no schemas.
    compounds: each compound's key, with the further keys that may stand beside it.
    options: the values that each option takes, the default first.
    check: raises SchemaError for a compound that the format forbids; the parent of a root is None.
    types: for a format without schemas, each of its scalars and containers, with its domain.
    kinds: the classes of its values that Python lacks. Its types may name their domains.
    times: with schemas, the integer scalars that count milliseconds since 1970. Any other time
        is one of the `kinds`.
    root_is_container: implementations need not take a scalar as a whole input.
    files: for `explain`, the schema and the dialect of the files with each suffix.
    guessed_last: bytes often fit it by chance, so detection prefers any other format that fits.
    """

    scalars: Mapping[str, str] = field(default_factory=dict)
    compounds: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    dialects: tuple[str, ...] = ()
    options: Mapping[str, tuple[Any, ...]] = field(default_factory=dict)
    check: Callable[[Node, Node | None], None] | None = None
    types: Mapping[str, str] = field(default_factory=dict)
    times: tuple[str, ...] = ()
    root_is_container: bool = False
    files: Mapping[str, tuple[Any, str | None]] = field(default_factory=dict)
    kinds: tuple[ValueKind, ...] = ()
    guessed_last: bool = False

    def parse(self, schema: Any, depth: int = 0) -> Node:
        """`depth` is the nesting already spent, for a schema that lies inside a value.

        A root that is parsed already comes back as it is, so a caller need parse it only once.
        """
        if type(schema) is Node and not depth:
            return schema
        if type(schema) is str and schema in self.scalars and depth <= MAX_DEPTH:
            return Node(schema)  # as in nearly every variant
        if self.scalars:
            return _Parser(self).parse(schema, None, depth)
        if schema is not None:
            raise SchemaError("this format takes no schema")
        return Node("any")

    def settings(self, dialect: str | None, options: Mapping[str, Any]) -> dict[str, Any]:
        """Check a dialect and options, and return the options with their defaults filled in."""
        if dialect is not None and dialect not in self.dialects:
            known = ", ".join(self.dialects) or "none"
            raise SchemaError(f"unknown dialect {brief(dialect)}; this format has {known}")
        for name, value in options.items():
            if name not in self.options:
                known = ", ".join(self.options) or "none"
                raise SchemaError(f"unknown option {brief(name)}; this format has {known}")
            allowed = self.options[name]
            if value not in allowed or type(value) is not type(allowed[0]):
                raise SchemaError(f"option {name} is one of {list(allowed)}, not {brief(value)}")
        return {name: options.get(name, allowed[0]) for name, allowed in self.options.items()}


class _Parser:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.named: dict[str, Node] = {}
        self.scalars: dict[str, Node] = {}  # made once, as a union may have 65,536 cases
        self.classes: dict[str, Node] = {}  # every node of the schema shares them

    def parse(self, schema: Any, parent: Node | None, depth: int) -> Node:
        if depth > MAX_DEPTH:
            raise SchemaError(f"the schema is nested more than {MAX_DEPTH} deep")
        if type(schema) is str and schema in self.scalars:
            return self.scalars[schema]
        if not isinstance(schema, dict):
            return self.scalar(schema)
        node = self.compound(schema, parent, depth + 1)
        if self.grammar.check:
            self.grammar.check(node, parent)
        return node

    def scalar(self, name: Any) -> Node:
        if not isinstance(name, str) or name not in self.grammar.scalars:
            known = ", ".join(self.grammar.scalars)
            raise SchemaError(f"{brief(name)} is not a schema; the scalars are {known}")
        return self.scalars.setdefault(name, Node(name, classes=self.classes))

    def compound(self, schema: dict[str, Any], parent: Node | None, depth: int) -> Node:
        kind = next((key for key in schema if key in self.grammar.compounds), None)
        if kind is None:
            known = ", ".join(self.grammar.compounds)
            raise SchemaError(f"{brief(schema)} is not a schema; the compounds are {known}")
        for key in schema:
            if key != kind and key not in self.grammar.compounds[kind]:
                raise SchemaError(f"{brief(key)} cannot stand beside {kind!r} in this format")
        body = schema[kind]
        if kind == "ref":
            _require(isinstance(body, str) and body in self.named, body, "an earlier id")
            return self.named[body]
        if kind == "root":
            _require(depth == 1, kind, "allowed inside another schema")
            node, classes = self.parse(body, parent, depth), schema.get("classes", [])
            payloads = Node("classes")
            self.members(payloads, classes, depth)
            self.classes.update(payloads.members())
            return node
        node = Node(self.scalar(body).kind if kind == "scalar" else kind, classes=self.classes)
        if len(schema) > 1:
            self.annotate(node, schema)
        if kind in ("array", "optional"):
            node.parts = [self.parse(body, node, depth)]
        elif kind == "map":
            _require(isinstance(body, list | tuple) and len(body) == 2, body, "[key, value]")
            node.parts = [self.parse(part, node, depth) for part in body]
        elif kind in ("record", "union"):
            self.members(node, body, depth)
        elif kind in ("enum", "class"):
            node.names = _names(body if kind == "enum" else [body])
        return node

    def members(self, node: Node, body: Any, depth: int) -> None:
        shaped = _is_list_of(body, list, tuple) and set(map(len, body)) <= {2}
        _require(shaped, body, "a list of [name, schema]")
        node.names = _names([name for name, _ in body])
        node.parts = [self.parse(part, node, depth) for _, part in body]

    def annotate(self, node: Node, schema: dict[str, Any]) -> None:
        if "length" in schema:
            node.length = length = schema["length"]
            _require(type(length) is int and 0 <= length < 2**32, length, "a length")
        node.referable = schema.get("referable", False)
        _require(isinstance(node.referable, bool), node.referable, "true or false")
        node.meta = meta = schema.get("meta", {})
        texts = isinstance(meta, dict) and all(type(t) is str for t in (*meta, *meta.values()))
        _require(texts, meta, "an object of texts")
        if "id" in schema:
            name = schema["id"]
            _require(isinstance(name, str) and name not in self.named, name, "a new id")
            self.named[name], node.id = node, name


def _require(holds: bool, found: Any, wanted: str) -> None:
    if not holds:
        huge = isinstance(found, int) and found.bit_length() > 256
        raise SchemaError(f"in the schema, {'a number' if huge else brief(found)} is not {wanted}")


def _is_list_of(items: Any, *types: type) -> bool:
    return isinstance(items, list) and set(map(type, items)) <= set(types)


def _names(names: Any) -> list[str]:
    _require(
        _is_list_of(names, str) and len(set(names)) == len(names), names, "a list of distinct names"
    )
    return list(names)


def to_schema(root: Node, *, spell_out: bool = False) -> Any:
    """The inverse of `Grammar.parse`, less classes. A node met twice gets the id t1, t2, ...

    With `spell_out` it is written again instead, unless it has an id or lies within itself.
    """
    written: dict[Node, dict[str, Any]] = {}
    ids: dict[Node, str] = {}

    def new_id(node: Node) -> str:
        name = (spell_out and node.id) or f"t{len(ids) + 1}"
        while spell_out and name in ids.values():  # the nodes may come from several schemas
            name += "_"
        return name

    def write(node: Node) -> Any:
        if node in written:
            written[node]["id"] = ids[node] = ids.get(node) or new_id(node)
            return {"ref": ids[node]}
        schema: dict[str, Any] = {}
        if node.kind in ("record", "union"):
            written[node] = schema
            schema[node.kind] = [[name, write(part)] for name, part in node.members()]
            if spell_out and not node.id and node not in ids:
                del written[node]
        elif node.kind in ("enum", "class"):
            schema[node.kind] = node.names if node.kind == "enum" else node.names[0]
        elif node.parts:
            parts = [write(part) for part in node.parts]
            schema[node.kind] = parts if node.kind == "map" else parts[0]
        elif node.meta:
            schema["scalar"] = node.kind
        else:
            return node.kind
        if node.length is not None:
            schema["length"] = node.length
        if node.referable:
            schema["referable"] = True
        if node.meta:
            schema["meta"] = node.meta
        return schema

    return write(root)


def same_type(first: Node, second: Node) -> bool:
    """Whether two graphs describe one type, however each of them shares its parts."""
    assumed: set[tuple[Node, Node]] = set()
    pending = [(first, second)]
    while pending:
        a, b = pair = pending.pop()
        if a is b or pair in assumed:
            continue
        assumed.add(pair)
        if _own_traits(a) != _own_traits(b):
            return False
        pending += zip(a.parts, b.parts, strict=True)
    return True


def _own_traits(node: Node) -> tuple[Any, ...]:
    return node.kind, node.names, node.length, node.referable, node.meta, len(node.parts)
