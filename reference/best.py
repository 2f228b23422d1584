"""BEST (RFC 2/BEST): big-endian fields with no tags, and records as RFC 1/ELF lays them out.

Dialect `es4j` differs in one thing: a BigDecimal has its scale before its length.
"""

from decimal import Decimal
from typing import Any
from uuid import UUID

from .bignum import from_decimal, to_decimal
from .limits import PORTABLE_DECIMAL_BYTES
from .reader import COUNT, LENGTH, TAG, Reader, Role, Trace
from .schemas import Grammar, Node
from .values import Pairs, content_of, fingerprint, make_map, present
from .writer import Writer

FORMAT = "best"

INTEGER_SIZES = {"short": 2, "integer": 4, "long": 8, "byte": 1, "timestamp": 8}  # 1.2-4, 9, 13
FLOAT_SIZES = {"float": 4, "double": 8}  # 1.7, 1.8
UUID_BYTES = 16

GRAMMAR = Grammar(
    scalars={
        "boolean": "boolean",
        "byte": "int8",
        "short": "int16",
        "integer": "int32",
        "long": "int64",
        "float": "float32",
        "double": "float64",
        "bigdecimal": "decimal",
        "biginteger": "bigint",
        "bytearray": "bytes",
        "string": "text",
        "uuid": "uuid",
        "timestamp": "int64",
    },
    times=("timestamp",),
    compounds={"array": (), "optional": (), "enum": (), "map": (), "record": ()},
    dialects=("es4j",),
)


def name_order(name: str) -> bytes:
    """Fields go by name. Beyond ASCII the order is open, and this is the one es4j uses."""
    return name.encode("utf-16-be", "surrogatepass")


def fewest_bytes(number: int) -> bytes:  # 1.5
    """Two's complement, with room for the sign bit and no more."""
    bits = (~number if number < 0 else number).bit_length()
    return number.to_bytes(bits // 8 + 1, signed=True)


def decode(
    data: bytes,
    schema: Any = None,
    *,
    dialect: str | None = None,
    trace: Trace | None = None,
    **options: Any,
) -> Any:
    reader = Reader(GRAMMAR, data, schema, dialect, options, trace)
    return reader.finish(read_value(reader, reader.root))


def read_value(reader: Reader, node: Node) -> Any:
    match node.kind:
        case "boolean":  # 1.1
            return read_flag(reader, "boolean")
        case kind if kind in INTEGER_SIZES:
            return reader.integer(INTEGER_SIZES[kind], kind, signed=True)
        case kind if kind in FLOAT_SIZES:
            return reader.real(FLOAT_SIZES[kind], kind)
        case "bigdecimal":  # 1.5
            return read_bigdecimal(reader)
        case "biginteger":  # 1.6
            return read_biginteger(reader)
        case "bytearray":  # 1.10
            return reader.take(read_length(reader, "length"), "bytearray")
        case "string":  # 1.11
            return reader.text(read_length(reader, "length"), "string", "invalid-utf8")
        case "uuid":  # 1.12
            return reader.means(UUID(bytes=reader.take(UUID_BYTES, "uuid")))
        case "array":  # 1.14
            [part] = node.parts
            count = read_length(reader, "count", COUNT)
            return [read_value(reader, part) for _ in reader.each(range(count))]
        case "optional":  # 1.15
            [part] = node.parts
            return present(read_value(reader, part)) if read_flag(reader, "presence", TAG) else None
        case "enum":  # 1.16
            ordinal = reader.integer(4, "ordinal", TAG)
            if ordinal >= len(node.names):
                raise reader.error("enum-range", f"the enum has no member {ordinal}")
            return reader.means(node.names[ordinal])
        case "map":  # 1.17
            return read_map(reader, node)
        case _:
            return read_record(reader, node)


def read_flag(reader: Reader, label: str, role: Role | None = None) -> bool:  # 1.1, 1.15
    byte = reader.integer(1, label, role)
    if byte > 1:
        raise reader.error("flag-invalid", f"the {label} byte is neither 0 nor 1")
    return reader.means(bool(byte))


def read_length(reader: Reader, label: str, role: Role = LENGTH) -> int:
    length = reader.integer(4, label, role, signed=True)  # the spec gives a length no sign
    if length < 0:
        raise reader.error("length-negative", f"the {label} is negative")
    return length


def read_bigdecimal(reader: Reader) -> Decimal:  # 1.5
    reader.uses("bigdecimal-layout")
    if reader.dialect == "es4j":
        scale = reader.integer(4, "scale", signed=True)
        length = read_length(reader, "length")
    else:
        length = read_length(reader, "length")
        scale = reader.integer(4, "scale", signed=True)
    if not length:
        raise reader.error("bigdecimal-empty", "the unscaled value has no room for its sign")
    unscaled = reader.integer(length, "unscaled value", signed=True)
    if length != len(fewest_bytes(unscaled)):
        raise reader.error("bigdecimal-padding", "the unscaled value is padded")
    if length > PORTABLE_DECIMAL_BYTES:
        reader.uses("limits")
    return to_decimal(unscaled, -scale)


def read_biginteger(reader: Reader) -> int:  # 1.6
    reader.writer_may_choose()  # the spec does not forbid padding here
    length = read_length(reader, "length")
    if not length:
        raise reader.error("biginteger-empty", "the value has no room for its sign")
    number = reader.integer(length, "biginteger", signed=True)
    if length != len(fewest_bytes(number)):
        reader.uses("biginteger-padding")
    return number


def read_map(reader: Reader, node: Node) -> dict[Any, Any] | Pairs:  # 1.17
    key_type, item_type = node.parts
    pairs: dict[object, tuple[Any, Any]] = {}
    for _ in reader.each(range(read_length(reader, "count", COUNT))):
        start = reader.offset
        key = read_value(reader, key_type)
        identity = fingerprint(key)
        if key != key:
            reader.uses("map-key-equality")  # NaN
        if identity in pairs:
            raise reader.error("duplicate-keys-read", "the key is there already", start)
        pairs[identity] = key, read_value(reader, item_type)
    if len(pairs) > 1:
        reader.writer_may_choose()
    mapping = make_map(list(pairs.values()))
    if isinstance(mapping, Pairs):
        reader.uses("map-key-equality")
    return mapping


def read_record(reader: Reader, node: Node) -> dict[str, Any]:  # 1/ELF 1.18, 3
    if not "".join(node.names).isascii():
        reader.uses("record-order-open")
    parts = dict(node.members())
    names = sorted(node.names, key=name_order)
    return {name: read_value(reader, parts[name]) for name in reader.each(names)}


def encode(value: Any, schema: Any = None, *, dialect: str | None = None, **options: Any) -> bytes:
    writer = Writer(GRAMMAR, schema, dialect, options)
    write_value(writer, writer.root, value)
    return bytes(writer.out)


def write_value(writer: Writer, node: Node, value: Any) -> None:
    match node.kind:
        case "boolean":
            writer.out.append(writer.expect(value, bool))
        case kind if kind in INTEGER_SIZES:
            writer.integer(value, INTEGER_SIZES[kind], signed=True)
        case kind if kind in FLOAT_SIZES:
            writer.real(value, FLOAT_SIZES[kind])
        case "bigdecimal":
            write_bigdecimal(writer, writer.expect(value, Decimal))
        case "biginteger":
            write_bytes(writer, fewest_bytes(writer.expect(value, int)))
        case "bytearray":
            write_bytes(writer, writer.expect(value, bytes))
        case "string":
            write_bytes(writer, writer.utf8(value))
        case "uuid":
            writer.out += writer.expect(value, UUID).bytes
        case "array":
            [part] = node.parts
            write_int32(writer, len(writer.expect(value, list)))
            for item in writer.each(enumerate(value)):
                write_value(writer, part, item)
        case "optional":
            [part] = node.parts
            writer.out.append(value is not None)
            if value is not None:
                write_value(writer, part, content_of(value))
        case "enum":
            if value not in node.names:
                raise writer.error("the enum has no such member")
            write_int32(writer, node.names.index(value))
        case "map":
            write_map(writer, node, writer.pairs(value))
        case _:
            fields = sorted(writer.fields(value, node), key=lambda field: name_order(field[0]))
            for part, item in writer.each(fields):
                write_value(writer, part, item)


def write_int32(writer: Writer, number: int) -> None:
    writer.integer(number, 4, signed=True)


def write_bytes(writer: Writer, data: bytes) -> None:  # 1.6, 1.10, 1.11
    write_int32(writer, len(data))
    writer.out += data


def write_bigdecimal(writer: Writer, number: Decimal) -> None:  # 1.5
    if not number.is_finite():
        raise writer.error("a BigDecimal is finite")
    unscaled, exponent = from_decimal(number)
    data, scale = fewest_bytes(unscaled), -exponent
    for field in (scale, len(data)) if writer.dialect == "es4j" else (len(data), scale):
        write_int32(writer, field)
    writer.out += data


def write_map(writer: Writer, node: Node, pairs: list[tuple[Any, Any]]) -> None:  # 1.17
    key_type, item_type = node.parts
    write_int32(writer, len(pairs))
    written_keys = set()
    for key, item in writer.each(enumerate(pairs)):
        start = len(writer.out)
        write_value(writer, key_type, key)
        written_keys.add(bytes(writer.out[start:]))
        write_value(writer, item_type, item)
    if len(written_keys) < len(pairs):
        raise writer.error("a key occurs twice")
