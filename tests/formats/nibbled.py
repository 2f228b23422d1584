"""A tiny format with kinds of its own, and with maps whose keys are any values.

00 is a signed 32-bit integer, 01 a moment and 02 a point. A text, a list and a map start with 1n,
2n and 3n, where n is the length; from 16 on they start with 41, 42 and 43, and then 32 bits of it.
"""

from binconform.reference.nibbled_values import MOMENT, POINT, Moment, Point
from binconform.reference.reader import COUNT, LENGTH, TAG, Reader
from binconform.reference.schemas import Grammar
from binconform.reference.values import Pairs, make_map
from binconform.reference.writer import Writer

FORMAT = "nibbled"
GRAMMAR = Grammar(
    types={
        **{"number": "int32", "string": "text", "when": "moment", "where": "point"},
        **{"row": "list", "table": "any keys"},
    },
    kinds=(MOMENT, POINT),
)
NUMBER, WHEN, WHERE = range(3)
STRING, ROW, TABLE, LONG = range(1, 5)


def decode(data, schema=None, *, dialect=None, trace=None, **options):
    reader = Reader(GRAMMAR, data, schema, dialect, options, trace)
    reader.writer_may_choose()
    return reader.finish(read_value(reader))


def read_value(reader):
    high, low = divmod(reader.peek("kind"), 16)
    sort = low if high == LONG else high
    if sort not in (STRING, ROW, TABLE):
        return read_scalar(reader, reader.integer(1, "kind", TAG))
    label, role = f"extent {sort}", LENGTH if sort == STRING else COUNT
    if high == LONG:
        reader.integer(1, "kind", TAG)
    extent = reader.integer(4, label, role) if high == LONG else reader.low_bits(4, label, role)
    if sort == STRING:
        return reader.text(extent, "string", "layout")
    if sort == ROW:
        return [read_value(reader) for _ in reader.each(range(extent))]
    return make_map([(read_value(reader), read_value(reader)) for _ in reader.each(range(extent))])


def read_scalar(reader, tag):
    if tag == NUMBER:
        return reader.integer(4, "number", signed=True)
    if tag == WHEN:
        return Moment(reader.integer(4, "seconds"))
    if tag == WHERE:
        return Point(reader.integer(1, "x"), reader.integer(1, "y"))
    raise reader.error("layout", "no value starts with this byte")


def encode(value, schema=None, *, dialect=None, **options):
    writer = Writer(GRAMMAR, schema, dialect, options)
    write_value(writer, value)
    return bytes(writer.out)


def write_value(writer, value):
    match value:
        case str():
            write_extent(writer, STRING, len(data := writer.utf8(value)))
            writer.out += data
        case list():
            write_extent(writer, ROW, len(value))
            for item in writer.each(enumerate(value)):
                write_value(writer, item)
        case dict() | Pairs():
            write_extent(writer, TABLE, len(pairs := writer.pairs(value)))
            for key, item in writer.each(enumerate(pairs)):
                write_value(writer, key)
                write_value(writer, item)
        case Moment(seconds):
            writer.out.append(WHEN)
            writer.integer(seconds, 4)
        case Point(x, y):
            writer.out.append(WHERE)
            writer.integer(x, 1)
            writer.integer(y, 1)
        case _:
            writer.out.append(NUMBER)
            writer.integer(value, 4, signed=True)


def write_extent(writer, sort, extent):
    writer.out.append(16 * sort + extent if extent < 16 else 16 * LONG + sort)
    if extent >= 16:
        writer.integer(extent, 4)
