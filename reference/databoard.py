"""Simantics Databoard: big-endian fields with no tags. A .dbb file is one `variant`.

A referable record is 0 and its fields the first time, and after that its id: 1, 2, ... in the
order in which records begin. A DataType does the same with its record and union types. Ids
restart for each type and for each variant's value.
"""

import re
from dataclasses import dataclass, field
from typing import Any

from .databoard_files import FILES
from .databoard_keys import order_is_settled, repeats, sort_key
from .databoard_strings import read_string, write_string
from .databoard_values import DATA_TYPE, DataType
from .reader import COUNT, REFERENCE, TAG, Reader, Role, Trace
from .schemas import Grammar, Node, SchemaError, same_type, to_schema
from .values import Case, Pairs, Some, Variant, content_of, make_map, pairs_of
from .writer import Writer

FORMAT = "databoard"

INTEGER_SIZES = {"byte": 1, "integer": 4, "long": 8}
FLOAT_SIZES = {"float": 4, "double": 8}
# DataType's cases, in the order of their tags. Real files show this layout; the spec has none.
TYPE_TAGS = (
    *("boolean", "byte", "integer", "long", "float", "double", "string"),
    *("record", "array", "map", "optional", "union", "variant"),
)
TYPE_PARTS = {"array": ("item",), "optional": ("item",), "map": ("key", "value")}
META = Node("map", [Node("string"), Node("string")])
FIXED_LENGTH = re.compile(r"([0-9]{1,9})|\[([0-9]{1,9})\.\.\2\]")
# Real files confirm a one-byte tag only for a few cases, and a signed byte would hold this many.
VERIFIED_CASES = 127
MAX_CASES = {1: 256, 2: 65536}


def fixed_length(meta: dict[str, str]) -> int | None:
    """The length that `3` or `[3..3]` fixes. Any other range leaves the count on the wire."""
    found = FIXED_LENGTH.fullmatch(meta.get("length", ""))
    return int(found[1] or found[2]) if found else None


def check_node(node: Node, parent: Node | None) -> None:
    match node:
        case Node(kind="array", meta={"length": _}) if fixed_length(node.meta) != node.length:
            raise SchemaError("the array's length and its meta disagree")
        case Node(kind="record", meta={"referable": "true"}):
            raise SchemaError("say `referable` beside `record`, not in its meta")


GRAMMAR = Grammar(
    scalars={
        "boolean": "boolean",
        "byte": "int8",
        "integer": "int32",
        "long": "int64",
        "float": "float32",
        "double": "float64",
        "string": "text",
        "variant": "variant",
        "datatype": "datatype",
    },
    compounds={
        "array": ("length", "meta"),
        "optional": ("meta",),
        "map": ("meta",),
        "record": ("referable", "id", "meta"),
        "union": ("id", "meta"),
        "scalar": ("meta",),
        "ref": (),
    },
    dialects=("simantics",),
    check=check_node,
    files=FILES,
    kinds=(DATA_TYPE,),
)


def tag_size(node: Node) -> int:  # § Generic Union, which gives no thresholds
    return next((size for size, most in MAX_CASES.items() if len(node.parts) <= most), 4)


@dataclass
class Ids:
    """One scope of ids. `rule` says how sure the evidence is of where it starts."""

    rule: str = "references"
    table: list[tuple[Node, Any]] = field(default_factory=list)
    numbers: dict[Any, list[int]] = field(default_factory=dict)  # a writer's index of the table


def decode(
    data: bytes,
    schema: Any = None,
    *,
    dialect: str | None = None,
    trace: Trace | None = None,
    **options: Any,
) -> Any:
    reader = Reader(GRAMMAR, data, schema, dialect, options, trace)
    return reader.finish(read_value(reader, Ids(), reader.root))


def read_value(reader: Reader, ids: Ids, node: Node) -> Any:
    match node.kind:
        case "boolean":
            return read_boolean(reader, "boolean")
        case kind if kind in INTEGER_SIZES:
            return reader.integer(INTEGER_SIZES[kind], kind, signed=True)
        case kind if kind in FLOAT_SIZES:
            return reader.real(FLOAT_SIZES[kind], kind)
        case "string":
            return read_string(reader, "string")
        case "optional":
            return read_optional(reader, ids, node)
        case "array":
            [part] = node.parts
            count = reader.integer(4, "count", COUNT) if node.length is None else node.length
            return [read_value(reader, ids, part) for _ in reader.each(range(count))]
        case "record":
            return read_record(reader, ids, node)
        case "union":
            return read_union(reader, ids, node)
        case "map":
            return read_map(reader, ids, node)
        case _:
            return read_described(reader, ids, node)


def read_described(reader: Reader, outer: Ids, node: Node) -> DataType | Variant:
    """§ Variant, or a type alone. Only at the root is it known where their ids start."""
    outer.rule = "id-scope-open"
    nested = bool(reader.path)
    carried = read_type(reader, Ids(outer.rule if nested else "references"))
    if node.kind == "datatype":
        return DataType(to_schema(carried))
    ids = Ids(outer.rule if nested else "id-scope")
    [value] = [read_value(reader, ids, carried) for _ in reader.each(["value"])]
    return Variant(to_schema(carried), value)


def read_boolean(reader: Reader, label: str, role: Role | None = None) -> bool:  # § Boolean
    byte = reader.integer(1, label, role)
    if byte > 1:
        raise reader.error("boolean-invalid", f"the {label} byte is neither 0 nor 1")
    return reader.means(bool(byte))


def read_optional(reader: Reader, ids: Ids, node: Node) -> Any:
    """A loop, since optionals inside optionals do not count towards the depth limit."""
    absent = None
    while node.kind == "optional":
        if not read_boolean(reader, "presence", TAG):
            return absent
        absent, [node] = Some(absent), node.parts
    return read_value(reader, ids, node)


def read_reference(reader: Reader, ids: Ids) -> tuple[Node, Any] | None:  # § Referable Record
    """What an id points back to, or None if the content follows."""
    number = reader.integer(4, "id", REFERENCE)
    if not number:
        return None
    reader.uses(ids.rule)
    if number > len(ids.table):
        raise reader.error("reference-unknown", f"the id {number} has not been given out")
    return ids.table[number - 1]


def read_record(reader: Reader, ids: Ids, node: Node) -> Any:  # § Generic, Referable Record
    record: dict[str, Any] = {}
    if node.referable:
        if earlier := read_reference(reader, ids):
            earlier_type, record = earlier
            if not same_type(earlier_type, node):
                raise reader.error("reference-type", "the id is that of another type")
            return record
        ids.table.append((node, record))
    parts = iter(node.parts)
    for name in reader.each(node.names):
        record[name] = read_value(reader, ids, next(parts))
    return record


def read_union(reader: Reader, ids: Ids, node: Node) -> Case:  # § Generic Union
    if len(node.parts) == 1 or tag_size(node) not in MAX_CASES:
        reader.uses("union-tag-open")
    elif len(node.parts) > VERIFIED_CASES:
        reader.uses("union-tag-width")
    index = reader.integer(tag_size(node), "tag", TAG)
    if index >= len(node.parts):
        raise reader.error("union-tag-range", f"the union has no case {index}")
    tag = reader.means(node.names[index])
    [value] = [read_value(reader, ids, node.parts[index]) for _ in reader.each([tag])]
    return Case(tag, value)


def read_map(reader: Reader, ids: Ids, node: Node) -> dict[Any, Any] | Pairs:
    start = reader.offset
    key_type, item_type = node.parts
    pairs = [
        (read_value(reader, ids, key_type), read_value(reader, ids, item_type))
        for _ in reader.each(range(reader.integer(4, "count", COUNT)))
    ]
    keys = [key for key, _ in pairs]
    if order_is_settled(key_type, keys):
        if keys != sorted(set(keys)):
            raise reader.error("map-unsorted", "the keys do not ascend", start)
    elif repeats([sort_key(key_type, key) for key in keys]):
        raise reader.error("map-unsorted", "a key occurs twice", start)
    elif keys:
        reader.uses("map-order-open")
        reader.writer_may_choose()
    return make_map(pairs)


def read_type(reader: Reader, ids: Ids) -> Node:  # § Variant names DataType, but no layout
    tag = reader.integer(1, "type tag", TAG)
    if tag >= len(TYPE_TAGS):
        raise reader.error("type-tag-range", f"there is no type {tag}")
    node = Node(reader.means(TYPE_TAGS[tag]))
    if node.kind not in ("record", "union"):
        read_meta(reader, ids, node)
        node.parts = [read_type(reader, ids) for _ in reader.each(TYPE_PARTS.get(node.kind, ()))]
        return node
    if ids.table:
        reader.writer_may_choose()  # an equal type may be shared or written again
    if earlier := read_reference(reader, ids):
        earlier_type, _ = earlier
        if earlier_type.kind != node.kind:
            raise reader.error("reference-type", "the id is that of another kind of type")
        return earlier_type
    ids.table.append((node, None))
    read_meta(reader, ids, node)
    for _ in reader.each(range(reader.integer(4, "count", COUNT))):
        node.names.append(read_string(reader, "name"))
        node.parts.append(read_type(reader, ids))
    if len(set(node.names)) < len(node.names):
        raise reader.error("type-open", "two components have one name")
    return node


def read_meta(reader: Reader, ids: Ids, node: Node) -> None:  # not in the spec
    meta = dict(pairs_of(read_map(reader, ids, META)))
    match node.kind, meta:
        case "record", {"referable": "true"}:
            node.referable = bool(meta.pop("referable"))
        case "array", {"length": text}:
            reader.uses("type-open")
            node.length = fixed_length(meta)
            if node.length is not None and text == str(node.length):
                del meta["length"]
    if meta.keys() - {"unit"}:
        reader.uses("type-open")
    node.meta = meta


def encode(value: Any, schema: Any = None, *, dialect: str | None = None, **options: Any) -> bytes:
    writer = Writer(GRAMMAR, schema, dialect, options)
    write_value(writer, Ids(), writer.root, value)
    return bytes(writer.out)


def write_value(writer: Writer, ids: Ids, node: Node, value: Any) -> None:
    match node.kind:
        case "boolean":
            writer.out.append(writer.expect(value, bool))
        case kind if kind in INTEGER_SIZES:
            writer.integer(value, INTEGER_SIZES[kind], signed=True)
        case kind if kind in FLOAT_SIZES:
            writer.real(value, FLOAT_SIZES[kind])
        case "string":
            write_string(writer, value)
        case "optional":
            write_optional(writer, ids, node, value)
        case "array":
            [part] = node.parts
            count = len(writer.expect(value, list))
            if node.length is None:
                writer.integer(count, 4)
            elif count != node.length:
                raise writer.error(f"the array has {count} items, not {node.length}")
            for item in writer.each(enumerate(value)):
                write_value(writer, ids, part, item)
        case "record":
            if not (node.referable and write_reference(writer, ids, node, id(value))):
                for part, item in writer.each(writer.fields(value, node)):
                    write_value(writer, ids, part, item)
        case "union":
            if writer.expect(value, Case).tag not in node.names:
                raise writer.error("the union has no such case")
            index = node.names.index(value.tag)
            writer.integer(index, tag_size(node))
            for item in writer.each([(value.tag, value.value)]):
                write_value(writer, ids, node.parts[index], item)
        case "map":
            write_map(writer, ids, node, value)
        case "datatype":
            write_type(writer, Ids(), writer.carried_type(writer.expect(value, DataType).schema))
        case _:
            carried = writer.carried_type(writer.expect(value, Variant).schema)
            write_type(writer, Ids(), carried)
            for item in writer.each([("value", value.value)]):
                write_value(writer, Ids(), carried, item)


def write_optional(writer: Writer, ids: Ids, node: Node, value: Any) -> None:
    while node.kind == "optional":
        writer.out.append(value is not None)
        if value is None:
            return
        value, [node] = content_of(value), node.parts
    write_value(writer, ids, node, value)


def write_reference(writer: Writer, ids: Ids, node: Node, identity: Any) -> bool:
    """§ Referable Record. Write the id of a record or type, and say whether it points back."""
    numbers = ids.numbers.setdefault(identity, [])
    for number in numbers:
        if same_type(ids.table[number - 1][0], node):
            writer.integer(number, 4)
            return True
    ids.table.append((node, None))
    numbers.append(len(ids.table))
    writer.integer(0, 4)
    return False


def write_map(writer: Writer, ids: Ids, node: Node, value: Any) -> None:
    key_type, item_type = node.parts
    pairs = writer.pairs(value)
    try:
        ranks = [sort_key(key_type, key) for key, _ in pairs]
        pairs = [pairs[index] for index in sorted(range(len(pairs)), key=ranks.__getitem__)]
    except (TypeError, ValueError, AttributeError, OverflowError, RecursionError):
        raise writer.error("a key is not of the map's key type") from None
    writer.integer(len(pairs), 4)
    for key, item in writer.each(enumerate(pairs)):
        write_value(writer, ids, key_type, key)
        write_value(writer, ids, item_type, item)
    if repeats(ranks):
        raise writer.error("a key occurs twice")


def write_type(writer: Writer, ids: Ids, node: Node) -> None:  # as real files lay it out
    if node.kind not in TYPE_TAGS:
        raise writer.error("DataType has no tag for itself: spell it out as a union")
    writer.out.append(TYPE_TAGS.index(node.kind))
    has_members = node.kind in ("record", "union")
    if has_members and write_reference(writer, ids, node, tuple(node.names)):
        return
    meta = {**node.meta, "referable": "true"} if node.referable else dict(node.meta)
    if node.length is not None:
        meta.setdefault("length", str(node.length))
    write_map(writer, ids, META, meta)
    if has_members:
        writer.integer(len(node.parts), 4)
    for index, part in enumerate(node.parts):
        if has_members:
            write_string(writer, node.names[index])
        write_type(writer, ids, part)
