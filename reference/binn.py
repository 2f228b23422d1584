"""Binn: each value is [type][size][count][data], and the type's storage class says which follow.

Dialect `v1` has a plain four-byte blob size; `v3` has map keys of one to five bytes.
"""

from collections.abc import Callable
from enum import IntEnum
from typing import Any

from .binn_values import TYPED_TEXT, USER_TYPE, TypedText, UserType
from .reader import COUNT, LENGTH, SIZE, TAG, Reader, Role, Trace
from .schemas import Grammar
from .values import Float32, Pairs
from .writer import Writer

FORMAT = "binn"
GRAMMAR = Grammar(
    types={
        "null": "null",
        "boolean": "boolean",
        "integer": "any integer",
        "double": "float64",
        "float": "marked float32",
        "text": "text",
        "blob": "bytes",
        "typed-text": "typed text",
        "user-type": "user type",
        "list": "list",
        "object": "text keys",
        "map": "int32 keys",
    },
    root_is_container=True,
    dialects=("v1", "v3"),
    kinds=(TYPED_TEXT, USER_TYPE),
)

# The first type byte: three bits of storage class, a bit for a second byte, four of sub-type.
STORAGE_BITS, TWO_BYTE_TYPE = 0xE0, 0x10


class Storage(IntEnum):  # § Storage type
    NOBYTES, BYTE, WORD, DWORD, QWORD = 0x00, 0x20, 0x40, 0x60, 0x80
    STRING, BLOB, CONTAINER = 0xA0, 0xC0, 0xE0


class Type(IntEnum):  # § Sub-types
    NULL, TRUE, FALSE = 0x00, 0x01, 0x02
    UINT8, UINT16, UINT32, UINT64 = 0x20, 0x40, 0x60, 0x80
    INT8, INT16, INT32, INT64 = 0x21, 0x41, 0x61, 0x81
    FLOAT, DOUBLE = 0x62, 0x82
    TEXT, DATETIME, DATE, TIME, DECIMAL = 0xA0, 0xA1, 0xA2, 0xA3, 0xA4
    BLOB = 0xC0
    LIST, MAP, OBJECT = 0xE0, 0xE1, 0xE2


TYPE_NAMES: dict[int, str] = {code: code.name.lower() for code in Type}
FIXED_SIZES: dict[int, int] = {Storage.BYTE: 1, Storage.WORD: 2, Storage.DWORD: 4, Storage.QWORD: 8}
CONSTANTS: dict[int, bool | None] = {Type.NULL: None, Type.TRUE: True, Type.FALSE: False}
UNSIGNED: dict[int, int] = {Type.UINT8: 1, Type.UINT16: 2, Type.UINT32: 4, Type.UINT64: 8}
SIGNED: dict[int, int] = {Type.INT8: 1, Type.INT16: 2, Type.INT32: 4, Type.INT64: 8}
TEXT_KINDS = {
    TYPE_NAMES[code]: code for code in (Type.DATETIME, Type.DATE, Type.TIME, Type.DECIMAL)
}
CONTAINERS = (Type.LIST, Type.MAP, Type.OBJECT)

# A size or count is one byte, or four with the top bit set.
LONG_SIZE = 0x80
LONG_SIZE_FLAG = 0x80000000
MAX_KEY_BYTES = 255
RESERVED_KEYS = ("__proto__",)  # in JavaScript

# Map keys in `v3`: (bytes, marker, bits of magnitude). A sign bit lies between the last two.
COMPACT_KEYS = ((1, 0b0, 6), (2, 0b100, 12), (3, 0b101, 20), (4, 0b110, 28))
FULL_KEY = 0xE0


def decode(
    data: bytes,
    schema: Any = None,
    *,
    dialect: str | None = None,
    trace: Trace | None = None,
    **options: Any,
) -> Any:
    reader = Reader(GRAMMAR, data, schema, dialect, options, trace)
    reader.writer_may_choose()  # integer widths, size forms and key order
    if reader.peek("type") not in CONTAINERS:
        reader.uses("root-scalar")
    return reader.finish(read_value(reader))


def read_value(reader: Reader) -> Any:
    start = reader.offset
    first = reader.peek("type")
    code = reader.integer(2 if first & TWO_BYTE_TYPE else 1, "type", TAG)  # § Sub-type size
    name = reader.means(TYPE_NAMES.get(code, "user type"))
    match code:
        case _ if code in CONSTANTS:
            return CONSTANTS[code]
        case _ if code in UNSIGNED:
            return reader.integer(UNSIGNED[code], name)
        case _ if code in SIGNED:
            return reader.integer(SIGNED[code], name, signed=True)
        case Type.FLOAT:
            return Float32(reader.real(4, name))
        case Type.DOUBLE:
            return reader.real(8, name)
        case Type.TEXT:
            return read_text(reader, name)
        case _ if name in TEXT_KINDS:
            reader.uses("typed-text")
            return TypedText(name, read_text(reader, name))
        case Type.BLOB:
            return read_blob(reader)
        case _ if code in CONTAINERS:
            return read_container(reader, code, start)
    return UserType(code, read_user_data(reader, first & STORAGE_BITS, start))


def read_size(reader: Reader, label: str, role: Role = LENGTH) -> int:  # § Size, Count
    if reader.peek(label) & LONG_SIZE:
        return reader.means(reader.integer(4, label, role) - LONG_SIZE_FLAG)
    return reader.integer(1, label, role)


def read_text(reader: Reader, label: str) -> str:  # § Size, Storage type
    text = reader.text(read_size(reader, "text size"), label, "invalid-utf8")
    if "\0" in text:
        reader.uses("text-nul")
    if reader.integer(1, "terminator"):
        raise reader.error("text-terminator", "the byte after the text is not zero")
    return text


def read_blob(reader: Reader) -> bytes:  # § Size, and its note on versions before 2.0
    if reader.dialect == "v1":
        return reader.take(reader.integer(4, "blob size", LENGTH), "blob")
    return reader.take(read_size(reader, "blob size"), "blob")


def read_container(reader: Reader, code: int, start: int) -> Any:  # § Size, Count, Containers
    size_offset = reader.offset
    size = read_size(reader, "container size", SIZE)
    indexes = range(read_size(reader, "count", COUNT))
    value: Any
    match code:
        case Type.LIST:
            value = [read_value(reader) for _ in reader.each(indexes)]
        case Type.MAP:
            value = read_members(reader, indexes, read_map_key) or Pairs([])
        case _:
            value = read_members(reader, indexes, read_object_key)
            if len({key.lower() for key in value}) < len(value):
                reader.uses("key-case")
    if size != (taken := reader.offset - start):
        reason = f"the size is {size} but the container takes {taken} bytes"
        rule = "truncation" if start + size > reader.size else "size-matches-content"
        raise reader.error(rule, reason, size_offset)
    return value


def read_members(
    reader: Reader, indexes: range, read_key: Callable[[Reader], Any]
) -> dict[Any, Any]:
    members = {}
    for _ in reader.each(indexes):
        key = read_key(reader)
        if key in members:
            raise reader.error("duplicate-keys-read", "the key is there already")
        reader.name_item(key)
        members[key] = read_value(reader)
    return members


def read_object_key(reader: Reader) -> str:  # § Containers: Object
    key = reader.text(reader.integer(1, "key length", LENGTH), "key", "invalid-utf8")
    if "\0" in key:
        reader.uses("key-nul")
    if key in RESERVED_KEYS:
        reader.uses("key-reserved")
    return key


def read_map_key(reader: Reader) -> int:  # § Containers: Map
    if reader.dialect != "v3":
        return reader.integer(4, "map key", signed=True)
    first = reader.peek("map key")
    for size, marker, bits in COMPACT_KEYS:
        if first >> (bits + 1) % 8 == marker:
            head, magnitude = divmod(reader.integer(size, "map key"), 1 << bits)
            if head & 1 and not magnitude:
                raise reader.error("compact-key-open", "the key is minus zero")
            key = reader.means(-magnitude if head & 1 else magnitude)
            break
    else:
        if reader.integer(1, "map key marker", TAG) != FULL_KEY:
            raise reader.error("compact-key-open", "no form of key starts with this byte")
        size, key = 5, reader.integer(4, "map key", signed=True)
    if size != len(compact_key(key)):
        reader.uses("compact-key-longer")
    return key


def read_user_data(reader: Reader, storage: int, start: int) -> str | bytes | None:  # § User types
    reader.uses("user-types")
    match storage:
        case _ if storage in FIXED_SIZES:
            return reader.take(FIXED_SIZES[storage], "user data")
        case Storage.STRING:
            return read_text(reader, "user text")
        case Storage.BLOB:
            return read_blob(reader)
        case Storage.CONTAINER:
            # The spec gives no layout for the items, so all after the size is kept as bytes.
            reader.uses("user-containers")
            end = start + read_size(reader, "container size", SIZE)
            if end < reader.offset:
                raise reader.error("user-containers", "the size is less than the header")
            return reader.take(end - reader.offset, "user container")
    return None


def encode(value: Any, schema: Any = None, *, dialect: str | None = None, **options: Any) -> bytes:
    writer = Writer(GRAMMAR, schema, dialect, options)
    write_value(writer, value)
    return bytes(writer.out)


def write_value(writer: Writer, value: Any) -> None:
    match value:
        case None:
            writer.out.append(Type.NULL)
        case bool():
            writer.out.append(Type.TRUE if value else Type.FALSE)
        case int():
            write_integer(writer, value)
        case float():
            writer.out.append(Type.DOUBLE)
            writer.real(value, 8)
        case Float32():
            writer.out.append(Type.FLOAT)
            writer.real(value.value, 4)
        case str():
            writer.out.append(Type.TEXT)
            write_text(writer, value)
        case TypedText() if writer.expect(value.kind, str) in TEXT_KINDS:
            writer.out.append(TEXT_KINDS[value.kind])
            write_text(writer, value.text)
        case bytes():
            writer.out.append(Type.BLOB)
            write_blob(writer, value)
        case list():
            start = len(writer.out)
            for item in writer.each(enumerate(value)):
                write_value(writer, item)
            insert_header(writer, start, bytes([Type.LIST]), size_field(writer, len(value)))
        case dict() | Pairs():
            write_members(writer, value)
        case UserType():
            write_user_type(writer, value)
        case _:
            raise writer.error(f"Binn has no type for this {type(value).__name__}")


def write_integer(writer: Writer, number: int) -> None:
    """In the narrowest type, unsigned unless negative, as in the spec's examples."""
    signed = number < 0
    bits = (~number).bit_length() + 1 if signed else number.bit_length()
    for code, size in (SIGNED if signed else UNSIGNED).items():
        if bits <= 8 * size:
            writer.out.append(code)
            writer.out += number.to_bytes(size, signed=signed)
            return
    raise writer.error("the integer needs more than 64 bits")


def size_field(writer: Writer, size: int) -> bytes:  # § Size, Count
    if size < LONG_SIZE:
        return bytes([size])
    if size >= LONG_SIZE_FLAG:
        raise writer.error("a size must be under 2 GiB")
    return (LONG_SIZE_FLAG + size).to_bytes(4)


def write_text(writer: Writer, text: Any) -> None:
    data = writer.utf8(text)
    writer.out += size_field(writer, len(data)) + data + b"\0"


def write_blob(writer: Writer, blob: bytes) -> None:
    size = size_field(writer, len(blob))
    writer.out += len(blob).to_bytes(4) if writer.dialect == "v1" else size
    writer.out += blob


def insert_header(writer: Writer, start: int, code: bytes, count: bytes) -> None:
    """§ Size: a container's counts its own header, so the field may have to grow."""
    rest = len(code) + len(count) + len(writer.out) - start
    size = rest + 1 if rest + 1 < LONG_SIZE else rest + 4
    writer.out[start:start] = code + size_field(writer, size) + count


def write_members(writer: Writer, value: dict[Any, Any] | Pairs) -> None:
    """A dict with text keys, or none, is an Object. Anything else is a Map."""
    start, pairs = len(writer.out), writer.pairs(value)
    is_object = isinstance(value, dict) and all(isinstance(key, str) for key in value)
    for key, item in writer.each(enumerate(pairs)):
        (write_object_key if is_object else write_map_key)(writer, key)
        write_value(writer, item)
    if len({key for key, _ in pairs}) < len(pairs):
        raise writer.error("a key occurs twice")
    code = Type.OBJECT if is_object else Type.MAP
    insert_header(writer, start, bytes([code]), size_field(writer, len(pairs)))


def write_object_key(writer: Writer, key: Any) -> None:  # § Containers: Object
    data = writer.utf8(key)
    if len(data) > MAX_KEY_BYTES:
        raise writer.error(f"the key takes more than {MAX_KEY_BYTES} bytes")
    writer.out += bytes([len(data)]) + data


def write_map_key(writer: Writer, key: Any) -> None:  # § Containers: Map
    writer.integer(key, 4, signed=True)
    if writer.dialect == "v3":
        writer.out[-4:] = compact_key(key)


def compact_key(key: int) -> bytes:  # not in the spec: as the C library 3.0 writes it
    for size, marker, bits in COMPACT_KEYS:
        if abs(key).bit_length() <= bits:
            head = 2 * marker + (key < 0)
            return ((head << bits) + abs(key)).to_bytes(size)
    return bytes([FULL_KEY]) + key.to_bytes(4, signed=True)


def write_user_type(writer: Writer, value: UserType) -> None:  # § User-defined types
    start = len(writer.out)
    code = writer.expect(value.code, int)
    two_bytes = code.bit_length() > 8
    writer.integer(code, 2 if two_bytes else 1)
    first = writer.out[start]
    if code in TYPE_NAMES or bool(first & TWO_BYTE_TYPE) != two_bytes:
        raise writer.error(f"{code:#x} is not the code of a user type")
    match first & STORAGE_BITS:
        case Storage.NOBYTES:
            writer.expect(value.data, type(None))
        case Storage.STRING:
            write_text(writer, value.data)
        case Storage.BLOB:
            write_blob(writer, writer.expect(value.data, bytes))
        case Storage.CONTAINER:
            header = bytes(writer.out[start:])
            writer.out[start:] = writer.expect(value.data, bytes)
            insert_header(writer, start, header, b"")
        case storage:
            if len(writer.expect(value.data, bytes)) != FIXED_SIZES[storage]:
                raise writer.error(f"this storage class holds {FIXED_SIZES[storage]} bytes")
            writer.out += writer.expect(value.data, bytes)
