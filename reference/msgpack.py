"""MessagePack: the first byte of each value names its format, and may hold a small number too."""

from typing import Any

from .msgpack_values import (
    CALENDAR,
    EXTENSION,
    MILLISECOND,
    NANOSECONDS,
    SECONDS_BITS,
    TIMESTAMP,
    TIMESTAMP_TYPE,
    Extension,
    Timestamp,
    unpack_timestamp,
)
from .reader import COUNT, LENGTH, TAG, Reader, Trace
from .schemas import Grammar
from .values import RAW_STRING, Float32, Pairs, RawString, fingerprint, make_map
from .writer import Writer

__all__ = ["FORMAT", "GRAMMAR", "Extension", "Timestamp", "decode", "encode"]

FORMAT = "msgpack"
GRAMMAR = Grammar(
    types={
        "nil": "null",
        "boolean": "boolean",
        "integer": "any integer",
        "float64": "float64",
        "float32": "marked float32",
        "string": "text",
        "binary": "bytes",
        "extension": "extension",
        "timestamp": "timestamp",
        "array": "list",
        "map": "any keys",
    },
    kinds=(EXTENSION, TIMESTAMP, RAW_STRING),
    guessed_last=True,
    files={".msgpack": (None, None)},
)

# § Formats: Overview
NIL, FALSE, TRUE, FLOAT_32, FLOAT_64 = 0xC0, 0xC2, 0xC3, 0xCA, 0xCB
FIXINTS = range(-32, 128)
# For each first byte of a family, the size of the number that follows it.
UINT = {0xCC: 1, 0xCD: 2, 0xCE: 4, 0xCF: 8}
INT = {0xD0: 1, 0xD1: 2, 0xD2: 4, 0xD3: 8}
LENGTH_SIZES = {
    "str": {0xD9: 1, 0xDA: 2, 0xDB: 4},
    "bin": {0xC4: 1, 0xC5: 2, 0xC6: 4},
    "ext": {0xC7: 1, 0xC8: 2, 0xC9: 4},
    "array": {0xDC: 2, 0xDD: 4},
    "map": {0xDE: 2, 0xDF: 4},
}
# The first byte for a length of zero, and how many of its low bits hold the length.
FIX_FORMS = {"map": (0x80, 4), "array": (0x90, 4), "str": (0xA0, 5)}
FIXEXT = {0xD4: 1, 0xD5: 2, 0xD6: 4, 0xD7: 8, 0xD8: 16}  # the length of the data
FIXEXT_OF_LENGTH = {length: first for first, length in FIXEXT.items()}
FAMILIES = {
    **{first: family for family, sizes in LENGTH_SIZES.items() for first in sizes},
    **{zero + n: family for family, (zero, bits) in FIX_FORMS.items() for n in range(1 << bits)},
    **dict.fromkeys(FIXEXT, "ext"),
}
CONSTANTS = {NIL: ("nil", None), FALSE: ("false", False), TRUE: ("true", True)}
SAFE_INTEGERS = range(1 - 2**53, 2**53)  # those that a double tells apart
RESERVED_KEYS = ("__proto__",)  # in JavaScript


def decode(
    data: bytes,
    schema: Any = None,
    *,
    dialect: str | None = None,
    trace: Trace | None = None,
    **options: Any,
) -> Any:
    reader = Reader(GRAMMAR, data, schema, dialect, options, trace)
    reader.writer_may_choose()  # the shortest form is only a SHOULD, and pairs have no order
    return reader.finish(read_value(reader))


def read_value(reader: Reader) -> Any:
    first = reader.peek("format")
    match FAMILIES.get(first):
        case "str":
            return read_string(reader, read_length(reader, first))
        case "bin":
            return reader.take(read_length(reader, first), "binary")
        case "ext":
            return read_extension(reader, read_length(reader, first))
        case "array":
            return [read_value(reader) for _ in reader.each(range(read_length(reader, first)))]
        case "map":
            return read_map(reader, read_length(reader, first))
    if first in FIXINTS or first - 256 in FIXINTS:
        return reader.integer(1, "fixint", TAG, signed=True)
    if first in CONSTANTS:
        name, constant = CONSTANTS[first]
        read_format(reader, name)
        return constant
    if first in UINT or first in INT:
        return read_integer(reader, first)
    if first == FLOAT_32:
        read_format(reader, "float 32")
        return Float32(reader.real(4, "float"))
    if first == FLOAT_64:
        read_format(reader, "float 64")
        return reader.real(8, "float")
    read_format(reader, "never used")
    raise reader.error("never-used", "no value starts with the byte c1")


def read_format(reader: Reader, name: str) -> None:
    reader.integer(1, "format", TAG)
    reader.means(name)


def read_integer(reader: Reader, first: int) -> int:  # § int format family
    signed = first in INT
    size = INT[first] if signed else UINT[first]
    read_format(reader, f"{'int' if signed else 'uint'} {8 * size}")
    number = reader.integer(size, "integer", signed=signed)
    if number not in SAFE_INTEGERS:
        reader.uses("beyond-53-bits")
    return number


def read_length(reader: Reader, first: int) -> int:
    """The header of a str, bin, ext, array or map: how many bytes, items or pairs follow."""
    family = FAMILIES[first]
    role = COUNT if family in ("array", "map") else LENGTH
    label = f"{family} {role.value}"
    if size := LENGTH_SIZES[family].get(first):
        read_format(reader, f"{family} {8 * size}")
        return reader.integer(size, label, role)
    if first in FIXEXT:
        read_format(reader, f"fixext {FIXEXT[first]}")
        return FIXEXT[first]
    return reader.low_bits(FIX_FORMS[family][1], label, role)


def read_string(reader: Reader, length: int) -> str | RawString:  # § Limitation
    data = reader.take(length, "string")
    try:
        return reader.means(data.decode())
    except UnicodeDecodeError:
        reader.uses("invalid-utf8")
        return RawString(data)


def read_map(reader: Reader, count: int) -> dict[Any, Any] | Pairs:  # § map format family
    pairs = []
    for _ in reader.each(range(count)):
        key = read_value(reader)
        if type(key) is not str:
            reader.uses("key-types")
        if type(key) in (str, int):
            reader.name_item(key)
        else:
            reader.uses("keys-kept")
        if key in RESERVED_KEYS:
            reader.uses("key-reserved")
        pairs.append((key, read_value(reader)))
    if len({fingerprint(key) for key, _ in pairs}) < count:
        reader.uses("duplicate-keys")
    return make_map(pairs)


def read_extension(reader: Reader, length: int) -> Extension | Timestamp:  # § ext format family
    code = reader.integer(1, "ext type", TAG, signed=True)
    if code == TIMESTAMP_TYPE:
        return read_timestamp(reader, reader.take(length, "timestamp"))
    reader.uses("extensions")
    if code < 0:
        reader.uses("reserved-extensions")
    return Extension(code, reader.take(length, "ext data"))


def read_timestamp(reader: Reader, data: bytes) -> Extension | Timestamp:
    """§ Timestamp extension type. To a reader that does not know the type, any data is valid."""
    reader.uses("timestamps")
    moment = unpack_timestamp(data)
    if moment is None:
        reader.refuse_unless_opaque("timestamp-length", "a timestamp has 4, 8 or 12 bytes")
        return Extension(TIMESTAMP_TYPE, data)
    if reader.means(moment).nanoseconds not in NANOSECONDS:
        reader.refuse_unless_opaque("timestamp-nanoseconds", "the nanoseconds exceed 999,999,999")
        return Extension(TIMESTAMP_TYPE, data)
    if moment.seconds not in CALENDAR:
        reader.uses("timestamp-range")
    if moment.seconds not in CALENDAR or moment.nanoseconds % MILLISECOND:
        reader.uses("timestamp-exact")
    return moment


def encode(value: Any, schema: Any = None, *, dialect: str | None = None, **options: Any) -> bytes:
    writer = Writer(GRAMMAR, schema, dialect, options)
    write_value(writer, value)
    return bytes(writer.out)


def write_value(writer: Writer, value: Any) -> None:  # § Serialization
    match value:
        case None:
            writer.out.append(NIL)
        case bool():
            writer.out.append(TRUE if value else FALSE)
        case int():
            write_integer(writer, value)
        case float():
            writer.out.append(FLOAT_64)
            writer.real(value, 8)
        case Float32():
            writer.out.append(FLOAT_32)
            writer.real(value.value, 4)
        case str():
            write_bytes(writer, "str", writer.utf8(value))
        case RawString():
            write_bytes(writer, "str", writer.expect(value.data, bytes))
        case bytes():
            write_bytes(writer, "bin", value)
        case list():
            write_length(writer, "array", len(value))
            for item in writer.each(enumerate(value)):
                write_value(writer, item)
        case dict() | Pairs():
            pairs = writer.pairs(value)
            write_length(writer, "map", len(pairs))
            for key, item in writer.each(enumerate(pairs)):
                write_value(writer, key)
                write_value(writer, item)
        case Timestamp():
            write_timestamp(writer, value)
        case Extension():
            data = writer.expect(value.data, bytes)
            if value.type == TIMESTAMP_TYPE:
                check_timestamp(writer, unpack_timestamp(data))
            write_extension_header(writer, value.type, len(data))
            writer.out += data
        case _:
            raise writer.error(f"MessagePack has no type for this {type(value).__name__}")


def write_integer(writer: Writer, number: int) -> None:
    """In the shortest format, unsigned unless negative."""
    if number in FIXINTS:
        writer.integer(number, 1, signed=True)
        return
    signed = number < 0
    bits = (~number).bit_length() + 1 if signed else number.bit_length()
    for first, size in (INT if signed else UINT).items():
        if bits <= 8 * size:
            writer.out.append(first)
            writer.integer(number, size, signed=signed)
            return
    raise writer.error("the integer needs more than 64 bits")


def write_length(writer: Writer, family: str, length: int) -> None:
    if family in FIX_FORMS and length.bit_length() <= FIX_FORMS[family][1]:
        writer.out.append(FIX_FORMS[family][0] + length)
        return
    sizes = LENGTH_SIZES[family]
    first = next((first for first, size in sizes.items() if length < 256**size), max(sizes))
    writer.out.append(first)
    writer.integer(length, sizes[first])


def write_bytes(writer: Writer, family: str, data: bytes) -> None:
    write_length(writer, family, len(data))
    writer.out += data


def write_extension_header(writer: Writer, code: Any, length: int) -> None:
    if length in FIXEXT_OF_LENGTH:
        writer.out.append(FIXEXT_OF_LENGTH[length])
    else:
        write_length(writer, "ext", length)
    writer.integer(code, 1, signed=True)


def check_timestamp(writer: Writer, moment: Timestamp | None) -> None:
    if moment is None or writer.expect(moment.nanoseconds, int) not in NANOSECONDS:
        raise writer.error("a timestamp has 4, 8 or 12 bytes, and 0 to 999,999,999 nanoseconds")


def write_timestamp(writer: Writer, moment: Timestamp) -> None:  # § Timestamp extension type
    check_timestamp(writer, moment)
    seconds, nanoseconds = writer.expect(moment.seconds, int), moment.nanoseconds
    if seconds >> SECONDS_BITS:
        write_extension_header(writer, TIMESTAMP_TYPE, 12)
        writer.integer(nanoseconds, 4)
        writer.integer(seconds, 8, signed=True)
    else:
        both = nanoseconds << SECONDS_BITS | seconds
        size = 8 if both >> 32 else 4
        write_extension_header(writer, TIMESTAMP_TYPE, size)
        writer.integer(both, size)
