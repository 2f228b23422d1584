"""Python values to and from their JSON notation (docs/values.md).

Neither conversion may change a value, or a wrong answer could arrive as a right one. Each uses only
one stack frame for each level of lists and objects, so that the deepest vector file fits.
"""

import json
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain
from typing import Any
from uuid import UUID

from binconform.reference import codec, kinds, known_formats, values
from binconform.reference.kinds import KIND_OF_CLASS, KIND_OF_TAG, ValueKind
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
    """An answer that the notation cannot express. It equals no expected value."""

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
# The tag of any other `ValueKind` holds its fields in a list, or its only field bare.
SCHEMA = None  # in place of a field's class
AS_TEXT = (values.Float32, values.RawString)
AS_IN_JSON = frozenset({type(None), bool, str})
SCALARS = values.DICT_KEY_TYPES
NESTED = frozenset({list, dict})
LONG_LIST = 8  # from this length, checking all items at once is faster

# Matches between a high and a low surrogate that are separate characters, which JSON would merge.
SPLIT_PAIR = re.compile("(?<=[\ud800-\udbff])(?=[\udc00-\udfff])")

UNKNOWN = Node("any")

# Unused here, and kept because they were released. They lack the kinds that are declared later.
CLASS_TAGS = {t: (k.cls, k.fields) for t, k in KIND_OF_TAG.items() if t not in TEXT_TAGS}
TAG_OF_CLASS = {cls: tag for tag, (cls, _) in CLASS_TAGS.items()}
SHAREABLE = (list, dict, *kinds.SHAREABLE)


def is_shareable(value: Any) -> bool:
    return isinstance(value, (list, dict)) or type(value) in kinds.SHAREABLE


def kind_with_fields(value: Any) -> ValueKind | None:
    """The value's kind, if the notation lists its fields."""
    return None if type(value) in AS_TEXT else KIND_OF_CLASS.get(type(value))


def kind_tagged(tag: str) -> ValueKind | None:
    """A codec declares its kinds when it is imported, which an adapter need not have done."""
    if tag in TEXT_TAGS or tag in kinds.RESERVED_TAGS:
        return None
    for format in known_formats():
        if tag not in KIND_OF_TAG:
            codec(format)
    return KIND_OF_TAG.get(tag)


def bare(node: Node) -> Node:
    """The type without any `optional` around it."""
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
    """The JSON for a value. `node` is needed to tell a map with text keys from a record."""
    writer = _NotationWriter(grammar or Grammar(), {})
    noted = writer.note(value, node)
    if writer.repeated:  # now that it is known which objects need a label
        noted = _NotationWriter(writer.grammar, writer.repeated).note(value, node)
    return noted


class _NotationWriter:
    def __init__(self, grammar: Grammar, repeated: dict[int, int]) -> None:
        self.grammar = grammar
        self.repeated = repeated
        self.met: dict[int, Any] = {}

    def note(self, value: Any, node: Node) -> Any:
        kind = type(value)
        if kind is str:
            return value if value.isascii() else _note_text(value)
        if kind in AS_IN_JSON or (kind is int and abs(value) <= MAX_SAFE_INTEGER):
            return value
        if kind is float:
            return {"$float": repr(value)}
        if kind is values.Variant and type(value.value) in SCALARS:  # a fast path
            return {"$variant": [value.schema, self.note(value.value, UNKNOWN)]}
        label = None
        if is_shareable(value):
            if id(value) in self.met:
                return {"$ref": self.repeated.setdefault(id(value), len(self.repeated) + 1)}
            self.met[id(value)] = value
            label = self.repeated.get(id(value))
        if node.kind == "optional":
            node = bare(node)
        noted: Any
        if isinstance(value, (list, tuple)):
            noted, part = list(value), part_of(node)
            if len(noted) < LONG_LIST or not _is_json_already(noted):
                for index, item in enumerate(noted):
                    noted[index] = self.note(item, part)
        elif declared := kind_with_fields(value):
            noted = self.instance(declared, value, node)
        elif kind is not dict and not isinstance(value, Mapping | values.Pairs):
            return _note_scalar(value)
        elif node.kind == "map" or not _is_object(value):
            noted = self.pairs(value, node)
        elif _has_plain_members(value):
            noted = dict(value)
        else:
            noted, parts = {}, dict(node.members()) if node.kind == "record" else {}
            for key, item in value.items():
                noted["$" + key if key[:1] == "$" else key] = self.note(
                    item, parts.get(key, UNKNOWN)
                )
        return {"$shared": [label, noted]} if label else noted

    def instance(self, kind: ValueKind, value: Any, node: Node) -> Any:
        inner, fields = content_type(self.grammar, node, value), []
        for name, wanted in kind.fields.items():
            field = getattr(value, name)
            flat = wanted is list and _flat_entries(field)
            fields.append(field if wanted is SCHEMA else flat or self.note(field, inner))
        return {kind.tag: fields if len(fields) > 1 else fields[0]}

    def pairs(self, value: Any, node: Node) -> Any:
        keys, items = part_of(node, 0), part_of(node, 1)
        pairs = values.pairs_of(value)
        is_long = type(value) is dict and len(value) >= LONG_LIST
        if is_long and _is_json_already([*value]) and _is_json_already([*value.values()]):
            return {"$map": list(map(list, pairs))}
        return {"$map": [[self.note(key, keys), self.note(item, items)] for key, item in pairs]}


def _is_json_already(items: list[Any]) -> bool:
    if type(items[0]) is str:
        return set(map(type, items)) == {str} and not _has_split_pair(" ".join(items))
    classes = set(map(type, items))
    if classes == {int}:
        return bool(max(items) <= MAX_SAFE_INTEGER and min(items) >= -MAX_SAFE_INTEGER)
    return classes <= {type(None), bool}


def _has_plain_members(members: Any) -> bool:
    """Whether a long object is its own notation."""
    is_long = type(members) is dict and len(members) >= LONG_LIST
    return is_long and "$" not in "".join(members) and _is_json_already([*members.values()])


def _flat_entries(entries: list[Any]) -> list[Any] | None:
    """The notation of a long list of [key, variant], if it is one and no scalar needs a tag."""
    if len(entries) < LONG_LIST or set(map(type, entries)) != {list}:
        return None
    try:
        keys, items = map(list, zip(*entries, strict=True))
    except ValueError:
        return None
    if set(map(type, items)) != {values.Variant} or not _is_json_already(keys):
        return None
    if not _is_json_already([item.value for item in items]):
        return None
    return [[key, {"$variant": [item.schema, item.value]}] for key, item in entries]


def _is_object(mapping: Any) -> bool:
    """Whether a JSON object keeps every key as it is."""
    if isinstance(mapping, values.Pairs):
        return False
    keys = mapping if type(mapping) is dict else [key for key, _ in mapping.items()]
    try:
        joined = " ".join(keys)
    except TypeError:
        return False
    if _has_split_pair(joined):
        return False
    return keys is mapping or len(set(keys)) == len(keys)  # a multi-dict may repeat one


def _has_split_pair(text: str) -> bool:
    try:
        text.encode()  # far quicker than the search, and it fails on any surrogate
    except UnicodeEncodeError:
        return SPLIT_PAIR.search(text) is not None
    return False


def _note_text(text: str) -> Any:
    return {"$split": SPLIT_PAIR.split(text)} if _has_split_pair(text) else text


def _note_scalar(value: Any) -> Any:
    match value:
        case int() if abs(value) <= MAX_SAFE_INTEGER:
            return int(value)
        case int():
            huge = value.bit_length() > MAX_DECIMAL_BITS
            return {"$int": hex(value) if huge else str(int(value))}
        case float():
            return {"$float": float.__repr__(value)}
        case bytes() | bytearray() | memoryview():
            return {"$bytes": value.hex()}
        case str():
            return _note_text(str.__str__(value))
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


def _keep_repeated_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) == len(pairs):
        return members
    return {"$map": [[key.removeprefix("$"), item] for key, item in pairs]}


# As json.loads, but an object that has a key twice becomes a `$map`, and so keeps both.
parse_json: Callable[[str], Any] = json.JSONDecoder(object_pairs_hook=_keep_repeated_keys).decode


def from_notation(noted: Any, *, schemaless: bool = False) -> Any:
    """The value for some JSON.

    With `schemaless`, a `$map` that is empty or has only text keys becomes Pairs, since a dict
    would mean an object.
    """
    return _Builder(schemaless).build(noted)


class _Builder:
    def __init__(self, schemaless: bool) -> None:
        self.schemaless = schemaless
        self.labelled: dict[Any, Any] = {}

    def build(self, noted: Any, label: Any = None) -> Any:
        """A labelled container is registered while still empty, since it may hold itself."""
        if isinstance(noted, list):
            items = noted.copy()
            if label is not None:
                self.labelled[label] = items
            if len(noted) < LONG_LIST or not _is_flat(noted):
                for index, item in enumerate(noted):
                    if type(item) in NESTED:
                        items[index] = self.build(item)
            return items
        if not isinstance(noted, dict):
            return noted
        if len(noted) == 1 and label is None:  # a fast path for the two most frequent tags
            if type(text := noted.get("$float")) is str:
                return self.tagged("$float", text, None)
            if type(body := noted.get("$variant")) is list and len(body) == 2:
                item = body[1]
                return values.Variant(body[0], self.build(item) if type(item) in NESTED else item)
        elif len(noted) >= LONG_LIST and _is_flat(noted.values()) and "$" not in "".join(noted):
            return self.register(label, noted.copy())
        members = self.register(label, {})
        for key, item in noted.items():
            if key[:1] == "$":
                if key[1:2] != "$":
                    break
                key = key[1:]
            members[key] = self.build(item) if type(item) in NESTED else item
        else:
            return members
        if len(noted) > 1:
            raise NotationError(f"{key} must stand alone; write ${key} for a key of that name")
        if kind := kind_tagged(key):
            return self.instance(kind, item, label)
        return self.register(label, self.tagged(key, item, label))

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
        if tag == "$map":
            return self.mapping(body, label)
        if tag == "$split":
            if not isinstance(body, list) or not all(isinstance(piece, str) for piece in body):
                raise NotationError("$split holds a list of texts")
            return "".join(body)
        if tag == "$shared":
            if not _is_pair(body) or not isinstance(body[0], int | str):
                raise NotationError("$shared holds [label, value]")
            return self.build(body[1], body[0])
        if tag == "$ref":
            if not isinstance(body, int | str) or body not in self.labelled:
                raise NotationError("$ref names no $shared value that has begun")
            return self.labelled[body]
        raise NotationError(f"unknown tag {tag[:40]}; write ${tag[:40]} for a key of that name")

    def mapping(self, body: Any, label: Any) -> Any:
        if not isinstance(body, list) or not all(map(_is_pair, body)):
            raise NotationError("$map holds a list of [key, value]")
        members, pairs = self.register(label, {}), list[Any]()
        if _is_flat(chain.from_iterable(body)):
            pairs = list(map(tuple, body))
        else:
            for key, item in body:
                pairs.append((self.build(key), self.build(item)))
        looks_like_object = self.schemaless and all(isinstance(key, str) for key, _ in body)
        mapping = values.Pairs(pairs) if looks_like_object else values.make_map(pairs)
        if label is None or isinstance(mapping, values.Pairs):
            return mapping
        members.update(mapping)
        return members

    def instance(self, kind: ValueKind, body: Any, label: Any) -> Any:
        tag, fields = kind.tag, kind.fields
        parts = body if len(fields) > 1 else [body]
        if not isinstance(parts, list) or len(parts) != len(fields):
            raise NotationError(f"{tag} holds [{', '.join(fields)}]")
        value = self.register(label, object.__new__(kind.cls))
        for (name, wanted), part in zip(fields.items(), parts, strict=True):
            content = part if wanted is SCHEMA else self.build(part)
            if wanted is not SCHEMA and not isinstance(content, wanted):
                raise NotationError(f"the {name} of {tag} cannot be {type(content).__name__}")
            object.__setattr__(value, name, content)
        return value


def _is_flat(items: Iterable[Any]) -> bool:
    return NESTED.isdisjoint(map(type, items))


def _is_pair(item: Any) -> bool:
    return isinstance(item, list) and len(item) == 2


def show(value: Any, limit: int = 200) -> str:
    """A value on one short line, in the notation."""
    try:
        noted = json.dumps(to_notation(value), ensure_ascii=False)
        return shorten(noted, limit, len(value) if type(value) is str else 0)
    except RecursionError:
        return TOO_DEEP.description
