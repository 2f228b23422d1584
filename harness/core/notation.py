"""Python values to and from their JSON notation (docs/values.md)."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any
from uuid import UUID

from binconform.reference import values
from binconform.reference.schemas import Grammar, Node, SchemaError

from .hexes import parse_hex
from .text import shorten

MAX_SAFE_INTEGER = 2**53 - 1
# Longer integers are written in hex: Python refuses decimal text of over 4,300 digits.
MAX_DECIMAL_BITS = 13_000


class NotationError(ValueError):
    """This JSON is not a value."""


@dataclass(frozen=True)
class Opaque:
    """An answer that the notation cannot say. It equals no expected value."""

    description: str


TOO_DEEP = Opaque("a value nested too deeply to carry")


def _integer(text: str) -> int:
    return int(text, 16 if "x" in text.lower() else 10)


def _decimal(text: str) -> Decimal:
    number = Decimal(text)
    return Decimal("NaN") if number.is_snan() else number  # a signalling NaN cannot be compared


# Tags that hold one text: how to read it.
TEXT_TAGS: dict[str, Callable[[str], Any]] = {
    "$int": _integer,
    "$float": float,
    "$float32": lambda text: values.Float32(float(text)),
    "$bytes": parse_hex,
    "$raw": lambda text: values.RawString(parse_hex(text)),
    "$decimal": _decimal,
    "$uuid": UUID,
    "$opaque": Opaque,
}
# Tags that hold a dataclass's fields in a list, or its only field bare: the type of each field.
SCHEMA = None
CLASS_TAGS: dict[str, tuple[type, dict[str, Any]]] = {
    "$some": (values.Some, {"value": object}),
    "$text": (values.TypedText, {"kind": str, "text": str}),
    "$user": (values.UserType, {"code": int, "data": str | bytes | None}),
    "$regex": (values.Regex, {"source": str, "flags": str}),
    "$case": (values.Case, {"tag": str, "value": object}),
    "$variant": (values.Variant, {"schema": SCHEMA, "value": object}),
    "$datatype": (values.DataType, {"schema": SCHEMA}),
    "$date": (values.GambasDate, {"day": int, "milliseconds": int}),
    "$collection": (values.Collection, {"entries": list, "ignore_case": bool}),
    "$object": (values.Instance, {"class_name": str, "payload": object}),
}
TAG_OF_CLASS = {cls: tag for tag, (cls, _) in CLASS_TAGS.items()}
SHAREABLE = (list, dict, values.Collection, values.Instance)
AS_IN_JSON = frozenset({type(None), bool, str})

UNKNOWN = Node("any")


def bare(node: Node) -> Node:
    """The type of a value that is not absent."""
    while node.kind == "optional":
        node = node.parts[0]
    return node


def part_of(node: Node, index: int = 0) -> Node:
    """The type of an item, a key (0) or a map's value (1). All within a json field is json."""
    if node.kind in ("array", "map") and index < len(node.parts):
        return node.parts[index]
    return node if node.kind == "json" else UNKNOWN


def content_type(grammar: Grammar, node: Node, value: Any) -> Node:
    """The type of what a union's case or a variant holds."""
    if isinstance(value, values.Case) and node.kind == "union" and value.tag in node.names:
        return node.parts[node.names.index(value.tag)]
    if isinstance(value, values.Variant):
        try:
            return grammar.parse(value.schema)
        except SchemaError:
            pass
    return UNKNOWN


def to_notation(value: Any, node: Node = UNKNOWN, grammar: Grammar | None = None) -> Any:
    """The JSON for a value. Only its type tells a map with text keys from a record."""
    noter = _Noter(grammar or Grammar(), {})
    noted = noter.note(value, node)
    if noter.repeated:  # now that it is known which objects need a label
        noted = _Noter(noter.grammar, noter.repeated).note(value, node)
    return noted


class _Noter:
    def __init__(self, grammar: Grammar, repeated: dict[int, int]) -> None:
        self.grammar = grammar
        self.repeated = repeated
        self.met: dict[int, Any] = {}

    def note(self, value: Any, node: Node) -> Any:
        if type(value) in AS_IN_JSON:
            return value
        if isinstance(value, int):
            if abs(value) <= MAX_SAFE_INTEGER:
                return int(value)
            huge = value.bit_length() > MAX_DECIMAL_BITS
            return {"$int": hex(value) if huge else str(int(value))}
        if not isinstance(value, SHAREABLE):
            return self.compound(value, bare(node))
        if id(value) in self.met:
            return {"$ref": self.repeated.setdefault(id(value), len(self.repeated) + 1)}
        self.met[id(value)] = value
        label = self.repeated.get(id(value))
        noted = self.compound(value, bare(node))
        return {"$shared": [label, noted]} if label else noted

    def compound(self, value: Any, node: Node) -> Any:
        if isinstance(value, list | tuple):
            if _is_json_already(value):
                return list(value)
            part = part_of(node)
            return [self.note(item, part) for item in value]
        if isinstance(value, Mapping | values.Pairs):
            return self.mapping(value, node)
        if type(value) not in TAG_OF_CLASS:
            return _note_scalar(value)
        tag = TAG_OF_CLASS[type(value)]
        inner = content_type(self.grammar, node, value)
        fields = [
            getattr(value, name) if wanted is SCHEMA else self.note(getattr(value, name), inner)
            for name, wanted in CLASS_TAGS[tag][1].items()
        ]
        return {tag: fields if len(fields) > 1 else fields[0]}

    def mapping(self, value: Any, node: Node) -> Any:
        is_pairs = isinstance(value, values.Pairs)
        if is_pairs or node.kind == "map" or not all(isinstance(key, str) for key in value):
            keys, items = part_of(node, 0), part_of(node, 1)
            pairs = values.pairs_of(value)
            return {"$map": [[self.note(key, keys), self.note(item, items)] for key, item in pairs]}
        parts = dict(node.members()) if node.kind == "record" else {}
        return {
            "$" + key if key.startswith("$") else key: self.note(item, parts.get(key, UNKNOWN))
            for key, item in value.items()
        }


def _is_json_already(items: list[Any] | tuple[Any, ...]) -> bool:
    kinds = set(map(type, items))
    return kinds <= AS_IN_JSON or (kinds == {int} and max(map(abs, items)) <= MAX_SAFE_INTEGER)


def _note_scalar(value: Any) -> Any:
    match value:
        case float():
            return {"$float": float.__repr__(value)}
        case bytes() | bytearray() | memoryview():
            return {"$bytes": value.hex()}
        case str():
            return str.__str__(value)
        case Decimal():
            return {"$decimal": str(value)}
        case UUID():
            return {"$uuid": str(value)}
        case values.Float32():
            return {"$float32": repr(value.value)}
        case values.RawString():
            return {"$raw": value.data.hex()}
        case Opaque():
            return {"$opaque": value.description}
    return {"$opaque": shorten(repr(value))}


def from_notation(noted: Any, *, schemaless: bool = False) -> Any:
    """The value for some JSON. With no schema, a `$map` that a dict would misstate is Pairs."""
    return _Builder(schemaless).build(noted)


class _Builder:
    def __init__(self, schemaless: bool) -> None:
        self.schemaless = schemaless
        self.labelled: dict[Any, Any] = {}

    def build(self, noted: Any, label: Any = None) -> Any:
        """A labelled container is registered while still empty, since it may hold itself."""
        if isinstance(noted, list):
            items: list[Any] = self.register(label, [])
            nested = not {list, dict}.isdisjoint(map(type, noted))
            items += map(self.build, noted) if nested else noted
            return items
        if not isinstance(noted, dict):
            return noted
        tag = next((key for key in noted if key[:1] == "$" != key[1:2]), None)
        if tag is None:
            members: dict[str, Any] = self.register(label, {})
            for key, item in noted.items():
                members[key.removeprefix("$")] = self.build(item)
            return members
        if len(noted) > 1:
            raise NotationError(f"{tag} must stand alone; write ${tag} for a key of that name")
        return self.register(label, self.tagged(tag, noted[tag], label))

    def register(self, label: Any, value: Any) -> Any:
        if label is not None:
            self.labelled[label] = value
        return value

    def tagged(self, tag: str, body: Any, label: Any) -> Any:
        if tag in TEXT_TAGS:
            try:
                return TEXT_TAGS[tag](str(body) if type(body) in (int, float) else body)
            except (ValueError, TypeError, ArithmeticError, AttributeError) as error:
                cause = f": {error}" if tag in ("$bytes", "$raw") else ""
                raise NotationError(f"{tag} cannot hold {shorten(repr(body), 60)}{cause}") from None
        if tag in CLASS_TAGS:
            return self.instance(tag, body, label)
        if tag == "$map":
            if not isinstance(body, list) or not all(map(_is_pair, body)):
                raise NotationError("$map holds a list of [key, value]")
            pairs = [(self.build(key), self.build(item)) for key, item in body]
            looks_like_object = all(isinstance(key, str) for key, _ in pairs)
            return (values.Pairs if self.schemaless and looks_like_object else values.make_map)(
                pairs
            )
        if tag == "$shared":
            if not _is_pair(body) or not isinstance(body[0], int | str):
                raise NotationError("$shared holds [label, value]")
            return self.build(body[1], body[0])
        if tag == "$ref":
            if not isinstance(body, int | str) or body not in self.labelled:
                raise NotationError("$ref names no $shared value that has begun")
            return self.labelled[body]
        raise NotationError(f"unknown tag {tag[:40]}; write ${tag[:40]} for a key of that name")

    def instance(self, tag: str, body: Any, label: Any) -> Any:
        cls, fields = CLASS_TAGS[tag]
        parts = body if len(fields) > 1 else [body]
        if not isinstance(parts, list) or len(parts) != len(fields):
            raise NotationError(f"{tag} holds [{', '.join(fields)}]")
        value = self.register(label, object.__new__(cls))
        for (name, wanted), part in zip(fields.items(), parts, strict=True):
            content = part if wanted is SCHEMA else self.build(part)
            if wanted is not SCHEMA and not isinstance(content, wanted):
                raise NotationError(f"the {name} of {tag} cannot be {type(content).__name__}")
            object.__setattr__(value, name, content)
        return value


def _is_pair(item: Any) -> bool:
    return isinstance(item, list) and len(item) == 2


def show(value: Any, limit: int = 200) -> str:
    """A value on one short line, in the notation."""
    try:
        return shorten(json.dumps(to_notation(value), ensure_ascii=False), limit)
    except RecursionError:
        return TOO_DEEP.description
