"""Gambas: what the READ and WRITE instructions put on a stream.

An array, collection or object starts with a marker, which in a Variant is also its tag. The
dialects name the class of an array that is written As Variant or As Object, and write a repeated
object as a back-reference. `gambas-3.19` adds one to the marker of whatever may be referred to.
"""

from typing import Any

from .errors import EncodeError
from .gambas_types import (
    ELEMENT_KINDS,
    NULL_VARIANT,
    SCALAR_CODES,
    SCALAR_KINDS,
    VARIANT_KINDS,
    class_name,
    element_code,
    find_class,
    fold_case,
    named_type,
)
from .gambas_values import KINDS, Collection, GambasDate, Instance
from .limits import remembered
from .reader import COUNT, LENGTH, TAG, Reader, Role, Trace
from .schemas import Grammar, Node, SchemaError, same_type, to_schema
from .values import Pairs, RawString, Variant
from .writer import Writer

FORMAT = "gambas"

SIGNED_SIZES = {"short": 2, "integer": 4, "long": 8}
FLOAT_SIZES = {"single": 4, "float": 8}
FALSE, TRUE = 0, 255
# A length is big-endian on every stream: (bytes, prefix, bits of the value).
LENGTH_ROWS = ((1, 0b0, 7), (2, 0b10, 14), (4, 0b11, 30))
ROW_BY_TOP_BITS = [LENGTH_ROWS[index] for index in (0, 0, 1, 2)]
# From the null date to 9999-12-31. Day 2472692 is 1970-01-01.
DAYS, MILLISECONDS = range(5405589), range(86_400_000)

NULL, REFERENCE = 0, 64  # § NULL; a reference is the dialects'
ARRAY, NAMED_ARRAY = 65, 97  # § Array; the named form is the dialects'
COLLECTION, CASELESS_COLLECTION = 67, 99  # § Collection
OBJECT, NAMED_OBJECT = 79, 111  # § Serializable objects
MARKERS = {
    ARRAY: "array",
    NAMED_ARRAY: "array",
    COLLECTION: "collection",
    CASELESS_COLLECTION: "collection",
    OBJECT: "class",
    NAMED_OBJECT: "class",
}
UNTYPED = ("variant", "object")
UNSTORABLE = (None, Variant("string", ""))  # to store one in a collection removes its key
SHARING_MARKERS = "gambas-3.19"

# The objects met so far, with their types. A back-reference is a position in it, from 1.
Seen = list[tuple[Node, Any]]
# The same for a writer: by the object's identity, its type and position.
Written = dict[int, tuple[Node, int]]


def check_node(node: Node, parent: Node | None) -> None:
    match node, parent:
        case Node(length=int()), Node(kind="array", length=None):
            raise SchemaError("an embedded array cannot be the element of a dynamic one")


GRAMMAR = Grammar(
    scalars={
        "boolean": "boolean",
        "byte": "uint8",
        "short": "int16",
        "integer": "int32",
        "long": "int64",
        "pointer": "uint64",
        "single": "float32",
        "float": "float64",
        "date": "day and time",
        "string": "text or raw",
        "variant": "scalar or object",
        "array": "any array",
        "collection": "collection",
        "object": "any object",
    },
    compounds={"array": ("length",), "record": (), "class": (), "root": ("classes",)},
    dialects=("gambas-3.17", SHARING_MARKERS),
    options={
        "byte_order": ("little", "big"),
        "pointer_size": (8, 4),
        "null_terminated": (False, True),
    },
    check=check_node,
    kinds=KINDS,
)
NODES = {kind: Node(kind) for kind in GRAMMAR.scalars}


def decode(
    data: bytes,
    schema: Any = None,
    *,
    dialect: str | None = None,
    trace: Trace | None = None,
    **options: Any,
) -> Any:
    reader = Reader(GRAMMAR, data, schema, dialect, options, trace)
    return reader.finish(read_value(reader, [], reader.root))


def read_value(reader: Reader, seen: Seen, node: Node) -> Any:
    match node.kind:
        case "boolean":
            byte = reader.integer(1, "boolean")
            if byte not in (FALSE, TRUE):
                reader.uses("boolean-open")
            return reader.means(byte != FALSE)
        case "byte":
            return reader.integer(1, "byte")
        case kind if kind in SIGNED_SIZES:
            return reader.integer(SIGNED_SIZES[kind], kind, signed=True)
        case "pointer":
            size = reader.options["pointer_size"]
            address = reader.integer(size, "pointer")
            if address >> (8 * size - 1):
                reader.uses("pointer-high")
            return address
        case kind if kind in FLOAT_SIZES:
            return reader.real(FLOAT_SIZES[kind], kind)
        case "date":
            day = reader.integer(4, "day", signed=True)
            milliseconds = reader.integer(4, "milliseconds", signed=True)
            if day not in DAYS or milliseconds not in MILLISECONDS:
                reader.uses("date-open")
            return GambasDate(day, milliseconds)
        case "string" if reader.options["null_terminated"]:  # not in the spec
            end = reader.data.find(0, reader.offset)
            text = read_text(reader, (len(reader.data) if end < 0 else end) - reader.offset)
            reader.take(1, "terminator")
            return text
        case "string":
            return read_text(reader, read_length(reader, "string length"))
        case "record":  # § Structure
            reader.uses("structure-layout")
            parts = iter(node.parts)
            return {name: read_value(reader, seen, next(parts)) for name in reader.each(node.names)}
        case "array" if node.length is not None:  # § Structure: an embedded array
            reader.uses("structure-layout")
            [part] = node.parts
            return [read_value(reader, seen, part) for _ in reader.each(range(node.length))]
        case _:
            return read_marked(reader, seen, node)


def read_length(reader: Reader, label: str, role: Role = LENGTH) -> int:  # § String, for counts too
    first = reader.peek(label)
    size, prefix, bits = ROW_BY_TOP_BITS[first >> 6]
    length = int.from_bytes(reader.take(size, label, role)) - (prefix << bits)
    if size != len(pack_length(length)):
        reader.uses("length-longer")
    return reader.means(length)


def read_text(reader: Reader, size: int, label: str = "string") -> str | RawString:
    data = reader.take(size, label)
    try:
        return reader.means(data.decode())
    except UnicodeDecodeError:
        reader.uses("string-raw")
        return RawString(data)


def read_marked(reader: Reader, seen: Seen, wanted: Node) -> Any:
    """§ Variant, NULL: any place that may hold an array, a collection, an object or Null."""
    marker = reader.integer(1, "marker", TAG)
    if wanted.kind == "variant" and marker in VARIANT_KINDS:
        if marker not in SCALAR_KINDS:
            reader.uses("variant-constant-string")
        kind = reader.means(VARIANT_KINDS[marker])
        return Variant(kind, read_value(reader, seen, NODES[kind]))
    if marker == NULL_VARIANT:
        reader.uses("variant-null-15")
    if wanted.kind == "variant" and marker in (NULL, NULL_VARIANT):
        reader.writer_may_choose()
        return reader.means(None)
    if marker == NULL:
        return reader.means(None)
    if marker == REFERENCE and reader.dialect:
        node, value = read_reference(reader, seen, wanted)
    else:
        node, value = read_object(reader, seen, wanted, marker)
    return Variant(to_schema(node), value) if node.parts and not wanted.parts else value


def fits(wanted: Node, found: Node) -> bool:
    if wanted.parts or wanted.names:
        return same_type(wanted, found)
    return wanted.kind in (*UNTYPED, found.kind)


def read_reference(reader: Reader, seen: Seen, wanted: Node) -> tuple[Node, Any]:
    reader.uses("back-references")
    # Not in the spec. Gambas uses the host's order on any stream, and all evidence is from x86.
    field = reader.take(4, "back-reference", Role.REFERENCE)
    position = reader.means(int.from_bytes(field, "little"))
    if not 0 < position <= len(seen):
        raise reader.error("reference-unknown", f"there is no object {position} yet")
    if not fits(wanted, seen[position - 1][0]):
        raise reader.error("type-mismatch", f"object {position} is of another type")
    return seen[position - 1]


def read_object(reader: Reader, seen: Seen, wanted: Node, marker: int) -> tuple[Node, Any]:
    numbered = reader.dialect != SHARING_MARKERS
    if not numbered and marker - 1 in MARKERS:
        marker, numbered = marker - 1, True
    if marker not in MARKERS or (marker == NAMED_ARRAY and not reader.dialect):
        raise reader.error("marker-unknown", "no value of this type starts with this byte")
    kind = reader.means(MARKERS[marker])
    if wanted.kind not in (*UNTYPED, kind):
        raise reader.error("type-mismatch", f"this starts a value of the kind {kind}")
    value: Any
    match kind:
        case "array":
            reader.uses("array-layout")
            node, value = read_element_type(reader, read_class(reader, wanted, marker)), []
        case "collection":
            node, value = NODES[kind], Collection([], marker == CASELESS_COLLECTION)
        case _:
            reader.uses("object-layout")
            node = read_class(reader, wanted, marker)
            value = Instance("".join(node.names), None)
    if numbered:
        seen.append((node, value))  # before the contents, which may refer to it
    read_contents(reader, seen, node, value)
    return node, value


def read_class(reader: Reader, wanted: Node, marker: int) -> Node:
    """§ Serializable objects: the class that is named, else the one that the reader was told."""
    untyped = wanted.kind in UNTYPED
    if marker in (ARRAY, OBJECT):
        if untyped and (marker == OBJECT or reader.dialect):
            raise reader.error("class-name-open", "the class must be named here")
        return Node("array") if untyped else wanted
    if not untyped:
        reader.uses("class-name-open")
    name = reader.take(reader.integer(1, "class name length", LENGTH), "class name")
    reader.check_depth(name.count(b"[]"))
    node = named_type(reader.root.classes, name)
    if node is None or node.kind != MARKERS[marker] or not (node.parts or node.names):
        raise reader.error("class-unknown", f"{name!r} is not a known class of this kind")
    if not fits(wanted, node):
        raise reader.error("type-mismatch", "this is not the class that is being read")
    return node


def read_element_type(reader: Reader, array: Node) -> Node:  # § Array
    code = reader.integer(1, "element code", TAG)
    if array.parts:
        [element] = array.parts
        if code != element_code(element):
            raise reader.error("type-mismatch", "the element code is that of another type")
        return array
    if code not in ELEMENT_KINDS:
        raise reader.error("element-code-unknown", f"no datatype has the code {code}")
    return Node("array", [Node(reader.means(ELEMENT_KINDS[code]))])


def read_contents(reader: Reader, seen: Seen, node: Node, value: Any) -> None:
    if isinstance(value, Instance):
        if value.class_name not in reader.root.classes:
            raise reader.error("class-unknown", "the schema gives no payload for this class")
        for _ in reader.each(["payload"]):
            value.payload = read_value(reader, seen, reader.root.classes[value.class_name])
        return
    start = reader.offset
    for _ in reader.each(range(read_length(reader, "count", COUNT))):
        if isinstance(value, list):
            [element] = node.parts
            value.append(read_value(reader, seen, element))
        else:
            key = read_text(reader, read_length(reader, "key length"), "key")
            value.entries.append([key, read_marked(reader, seen, NODES["variant"])])
    if isinstance(value, Collection) and (reason := cannot_store(value)):
        raise reader.error("collection-open", reason, start)


def cannot_store(collection: Collection) -> str | None:
    """Why Gambas could not hold these entries, if it could not."""
    keys = [
        key.data if isinstance(key, RawString) else key.encode() for key, _ in collection.entries
    ]
    if len(set(map(fold_case, keys) if collection.ignore_case else keys)) < len(keys):
        return "a key of the collection occurs twice"
    if not all(keys) or any(item in UNSTORABLE for _, item in collection.entries):
        return "the collection has an empty key, a Null or an empty string"
    return None


def encode(value: Any, schema: Any = None, *, dialect: str | None = None, **options: Any) -> bytes:
    writer = Writer(GRAMMAR, schema, dialect, options)
    write_value(writer, {}, writer.root, value)
    return bytes(writer.out)


def write_value(writer: Writer, written: Written, node: Node, value: Any) -> None:
    match node.kind:
        case "boolean":
            writer.out.append(TRUE if writer.expect(value, bool) else FALSE)
        case "byte":
            writer.integer(value, 1)
        case kind if kind in SIGNED_SIZES:
            writer.integer(value, SIGNED_SIZES[kind], signed=True)
        case "pointer":
            writer.integer(value, writer.options["pointer_size"])
        case kind if kind in FLOAT_SIZES:
            writer.real(value, FLOAT_SIZES[kind])
        case "date":
            date = writer.expect(value, GambasDate)
            for number in (date.day, date.milliseconds):
                writer.integer(number, 4, signed=True)
        case "string" if writer.options["null_terminated"]:
            data = text_bytes(writer, value)
            if 0 in data:
                raise writer.error("a null-terminated string cannot hold a zero byte")
            writer.out += data + b"\0"
        case "string":
            write_string(writer, value)
        case "record":  # § Structure
            for part, item in writer.each(writer.fields(value, node)):
                write_value(writer, written, part, item)
        case "array" if node.length is not None:  # § Structure: an embedded array
            if len(writer.expect(value, list)) != node.length:
                raise writer.error(f"the array has {len(value)} items, not {node.length}")
            write_items(writer, written, node, value)
        case _:
            write_marked(writer, written, node, value)


@remembered
def pack_length(length: int) -> bytes:  # § String, for counts too
    for size, prefix, bits in LENGTH_ROWS:
        if not length >> bits:
            return ((prefix << bits) + length).to_bytes(size)
    raise EncodeError("a length must be under 2^30")


def text_bytes(writer: Writer, text: Any) -> bytes:
    if isinstance(text, RawString):
        return writer.expect(text.data, bytes)
    return writer.utf8("" if text is None else text)  # the null string is the empty one


def write_string(writer: Writer, text: Any) -> None:  # § String, NULL
    data = text_bytes(writer, text)
    writer.out += pack_length(len(data)) + data


def write_items(writer: Writer, written: Written, array: Node, items: list[Any]) -> None:
    [element] = array.parts
    for item in writer.each(enumerate(items)):
        write_value(writer, written, element, item)


def write_marked(writer: Writer, written: Written, wanted: Node, value: Any) -> None:
    if value is None:
        writer.out.append(NULL_VARIANT if wanted.kind == "variant" and writer.dialect else NULL)
        return
    node = wanted
    if isinstance(value, Variant):
        node, value = writer.carried_type(value.schema), value.value
        if wanted.kind == "variant" and node.kind in SCALAR_CODES:
            writer.out.append(SCALAR_CODES[node.kind])
            write_value(writer, written, node, value)
            return
    if isinstance(value, Collection):
        node = NODES["collection"]
    elif isinstance(value, Instance):
        declared = find_class(writer.root.classes, writer.expect(value.class_name, str))
        if not declared:
            raise writer.error("the schema gives no payload for this class")
        node = Node("class", names=[declared])
    elif node.kind != "array" or not node.parts or node.length is not None:
        raise writer.error("expected a Collection, an Instance, or a Variant with a tag or marker")
    if not fits(wanted, node):
        raise writer.error("the value is not of the type that is being written")
    if not write_reference(writer, written, node, value):
        write_object(writer, written, node, value, named=wanted.kind in UNTYPED)


def write_reference(writer: Writer, written: Written, node: Node, value: Any) -> bool:
    """Refer to the object if it was written before; if not, note its position."""
    if not writer.dialect:
        return False
    if id(value) not in written:
        written[id(value)] = node, len(written) + 1
        return False
    earlier, position = written[id(value)]
    if not same_type(earlier, node):
        raise writer.error("one array cannot have two types")
    writer.out += bytes([REFERENCE]) + position.to_bytes(4, "little")
    return True


def write_object(writer: Writer, written: Written, node: Node, value: Any, *, named: bool) -> None:
    def write_marker(marker: int) -> None:
        writer.out.append(marker + (writer.dialect == SHARING_MARKERS))
        if marker in (NAMED_ARRAY, NAMED_OBJECT):
            name = class_name(node)
            if not name:
                raise writer.error("an array of structures has no class name in a schema")
            data = writer.utf8(name)
            writer.integer(len(data), 1)
            writer.out += data

    if isinstance(value, Instance):
        write_marker(NAMED_OBJECT if named else OBJECT)
        for payload in writer.each([("payload", value.payload)]):
            write_value(writer, written, writer.root.classes["".join(node.names)], payload)
    elif isinstance(value, Collection):
        write_marker(CASELESS_COLLECTION if value.ignore_case else COLLECTION)
        entries = writer.pairs(Pairs(value.entries))
        writer.out += pack_length(len(entries))
        for key, item in writer.each(enumerate(entries)):
            write_string(writer, key if isinstance(key, RawString) else writer.expect(key, str))
            write_marked(writer, written, NODES["variant"], item)
        if reason := cannot_store(value):
            raise writer.error(reason)
    else:
        write_marker(NAMED_ARRAY if named and writer.dialect else ARRAY)
        writer.out.append(element_code(*node.parts))
        writer.out += pack_length(len(writer.expect(value, list)))
        write_items(writer, written, node, value)
