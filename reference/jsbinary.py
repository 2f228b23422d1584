"""js-binary: the fields of a schema one after another, with no tags, and two kinds of varint."""

import json
import math
import re
from typing import Any, NoReturn

from .errors import DecodeError
from .jsbinary_values import REGEX, Regex
from .limits import remembered
from .reader import COUNT, LENGTH, TAG, Reader, Role, Trace
from .schemas import Grammar, Node, SchemaError
from .writer import Writer

FORMAT = "jsbinary"

# The rows of "uint" and "int": (bytes, prefix, payload bits). The first that fits is the one.
VARINT_ROWS = ((1, 0b0, 7), (2, 0b10, 14), (4, 0b110, 29), (8, 0b111, 61))
ROW_BY_TOP_BITS = [VARINT_ROWS[index] for index in (0, 0, 0, 0, 1, 1, 2, 3)]
OID_BYTES = 12
REGEX_FLAGS = {"g": 1, "i": 2, "m": 4}
# Sources that are surely valid and normal. Of any other, only a JavaScript engine could say.
PLAIN_SOURCE = re.compile(r"\^?(?:(?:\w|\\[dsw/])[*+?]?)+\$?")

# JavaScript's own bounds: what a Number holds exactly, and the last Date.
DOUBLE_BITS = 53
LAST_JS_DATE = 8_640_000_000_000_000


def check_node(node: Node, parent: Node | None) -> None:
    if node.kind == "optional" and not (parent and parent.names):
        raise SchemaError("in js-binary only a field of a record can be optional")


GRAMMAR = Grammar(
    scalars={
        "uint": "uint61",
        "int": "int61",
        "float": "float64",
        "string": "text",
        "buffer": "bytes",
        "boolean": "boolean",
        "json": "json",
        "oid": "oid",
        "regex": "regex",
        "date": "uint61",
    },
    times=("date",),
    compounds={"array": (), "optional": (), "record": ()},
    check=check_node,
    kinds=(REGEX,),
)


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
        case "uint":
            return read_varint(reader, "uint")
        case "int":
            return read_varint(reader, "int", signed=True)
        case "float":
            return reader.real(8, "float")
        case "string":
            return read_string(reader, "string")
        case "buffer":
            return reader.take(read_varint(reader, "length", LENGTH), "buffer")
        case "boolean":
            return read_boolean(reader, "boolean")
        case "json":
            return read_json(reader)
        case "oid":
            return reader.take(OID_BYTES, "oid")
        case "regex":
            return read_regex(reader)
        case "date":
            return read_date(reader)
        case "optional":  # § Compound type: steps 1.1 and 1.2; § empty
            [part] = node.parts
            return read_value(reader, part) if read_boolean(reader, "presence", TAG) else None
        case "array":  # § Compound type: steps 3 to 5
            [part] = node.parts
            if part.kind == "array":
                reader.uses("nested-arrays")
            count = read_varint(reader, "count", COUNT)
            return [read_value(reader, part) for _ in reader.each(range(count))]
        case _:
            if not node.parts:
                reader.uses("empty-records")
            parts = iter(node.parts)
            return {name: read_value(reader, next(parts)) for name in reader.each(node.names)}


def read_varint(
    reader: Reader, label: str, role: Role | None = None, *, signed: bool = False
) -> int:
    """§ uint, int"""
    size, prefix, bits = row = ROW_BY_TOP_BITS[reader.peek(label) >> 5]
    if size == 1 and not signed:  # nearly every length
        return reader.integer(size, label, role)
    number = int.from_bytes(reader.take(size, label, role)) - (prefix << bits)
    if signed and number >> (bits - 1):
        number -= 1 << bits
    reader.means(number)
    if varint_row(number, signed) is not row:
        raise reader.error("varint-over-long", f"the {label} {number} has a shorter form")
    if number.bit_length() > DOUBLE_BITS:
        reader.uses("beyond-53-bits")
    return number


@remembered
def varint_row(number: int, signed: bool) -> tuple[int, int, int] | None:  # § uint, int
    if number < 0 and not signed:
        return None
    needed = (~number if number < 0 else number).bit_length() + signed
    for row in VARINT_ROWS:
        if needed <= row[2]:
            return row
    return None


def read_string(reader: Reader, label: str) -> str:  # § string, Buffer
    return reader.text(read_varint(reader, "length", LENGTH), label, "invalid-utf8")


def read_boolean(reader: Reader, label: str, role: Role | None = None) -> bool:  # § boolean
    byte = reader.integer(1, label, role)
    if byte > 1:
        raise reader.error("boolean-invalid", f"the {label} byte is neither 0 nor 1")
    return reader.means(bool(byte))


def read_date(reader: Reader) -> int:
    milliseconds = read_varint(reader, "date")
    if milliseconds > LAST_JS_DATE:
        reader.uses("date-late")
    return milliseconds


def read_regex(reader: Reader) -> Regex:
    source = read_string(reader, "regex source")
    if not PLAIN_SOURCE.fullmatch(source):
        reader.uses("regex-open")
    mask = reader.integer(1, "regex flags")
    if mask > sum(REGEX_FLAGS.values()):
        raise reader.error("regex-reserved-bits", "a reserved bit of the flags is set")
    flags = "".join(flag for flag, bit in REGEX_FLAGS.items() if mask & bit)
    return Regex(source, reader.means(flags))


def read_json(reader: Reader) -> Any:
    text = read_string(reader, "json text")
    reader.writer_may_choose()
    if text.startswith("\ufeff"):
        raise reader.error("json-open", "the json text starts with a byte-order mark")

    def refuse_constant(name: str) -> NoReturn:
        raise reader.error("json-invalid", f"{name} is not JSON")

    def keep_last(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        members = dict(pairs)
        if len(members) < len(pairs):
            reader.uses("json-open")
        return members

    try:
        value = json.loads(text, parse_constant=refuse_constant, object_pairs_hook=keep_last)
    except DecodeError:
        raise
    except json.JSONDecodeError as error:
        raise reader.error("json-invalid", f"the text is not JSON: {error.msg}") from None
    except (ValueError, RecursionError):
        raise reader.error("limits", "the JSON is too deep, or a number too long") from None
    check_json_read(reader, value)
    return value


def check_json_read(reader: Reader, value: Any) -> None:
    """Hold parsed JSON to the depth limit, and find the corners on which parsers differ."""
    if isinstance(value, list | dict):
        items = value if isinstance(value, list) else [*value, *value.values()]
        for index in reader.each(range(len(items)), own_bytes=False):
            check_json_read(reader, items[index])
    elif isinstance(value, str):
        if not value.isascii() and value.encode(errors="replace").decode() != value:
            raise reader.error("json-open", "the JSON holds a lone surrogate")
    elif isinstance(value, float):
        if math.isinf(value):
            raise reader.error("json-open", "the JSON holds a number past the largest double")
    elif isinstance(value, int) and value.bit_length() > DOUBLE_BITS:
        reader.uses("json-open")


def encode(value: Any, schema: Any = None, *, dialect: str | None = None, **options: Any) -> bytes:
    writer = Writer(GRAMMAR, schema, dialect, options)
    write_value(writer, writer.root, value)
    return bytes(writer.out)


def write_value(writer: Writer, node: Node, value: Any) -> None:
    match node.kind:
        case "uint" | "date":
            write_varint(writer, writer.expect(value, int))
        case "int":
            write_varint(writer, writer.expect(value, int), signed=True)
        case "float":
            writer.real(value, 8)
        case "string":
            write_buffer(writer, writer.utf8(value))
        case "buffer":
            write_buffer(writer, writer.expect(value, bytes))
        case "boolean":
            writer.out.append(writer.expect(value, bool))
        case "json":
            write_json(writer, value)
        case "oid":
            if len(writer.expect(value, bytes)) != OID_BYTES:
                raise writer.error(f"an oid is {OID_BYTES} bytes")
            writer.out += value
        case "regex":
            write_regex(writer, writer.expect(value, Regex))
        case "optional":  # § Compound type: steps 1.1 and 1.2; § empty
            [part] = node.parts
            writer.out.append(value is not None)
            if value is not None:
                write_value(writer, part, value)
        case "array":  # § Compound type: steps 3 to 5
            [part] = node.parts
            write_varint(writer, len(writer.expect(value, list)))
            for item in writer.each(enumerate(value)):
                write_value(writer, part, item)
        case _:
            for part, item in writer.each(writer.fields(value, node)):
                write_value(writer, part, item)


def write_varint(writer: Writer, number: int, *, signed: bool = False) -> None:  # § uint, int
    row = varint_row(number, signed)
    if row is None:
        raise writer.error("the number is out of range for its type")
    size, prefix, bits = row
    writer.out += ((prefix << bits) + number % (1 << bits)).to_bytes(size)


def write_buffer(writer: Writer, data: bytes) -> None:  # § Buffer, which § string builds on
    write_varint(writer, len(data))
    writer.out += data


def write_regex(writer: Writer, regex: Regex) -> None:
    write_buffer(writer, writer.utf8(regex.source))
    flags = set(writer.expect(regex.flags, str))
    if flags - REGEX_FLAGS.keys():
        raise writer.error("the only regex flags are g, i and m")
    writer.out.append(sum(REGEX_FLAGS[flag] for flag in flags))


def write_json(writer: Writer, value: Any) -> None:
    check_json_written(writer, value)
    try:
        text = json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    except ValueError:
        raise writer.error("JSON cannot hold this number") from None
    write_buffer(writer, writer.utf8(text))


def check_json_written(writer: Writer, value: Any) -> None:
    """Refuse what `json.dumps` would change silently, and hold the value to the depth limit."""
    if isinstance(value, list):
        for item in writer.each(enumerate(value)):
            check_json_written(writer, item)
    elif isinstance(value, dict):
        for item in writer.each((writer.expect(key, str), item) for key, item in value.items()):
            check_json_written(writer, item)
    elif not isinstance(value, str | int | float | None):
        raise writer.error(f"JSON cannot hold a {type(value).__name__}")
