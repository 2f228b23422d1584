"""A tiny self-describing format. Each value is a tag byte and its body, and all is little-endian.

0 null; 1 a signed 32-bit integer; 2 a text: a 32-bit length and UTF-8; 3 a list and 4 an object:
the 32-bit size of what follows, a 32-bit count, and the items, each of an object after its key.
"""

from binconform.reference.reader import COUNT, LENGTH, SIZE, TAG, Reader
from binconform.reference.schemas import Grammar
from binconform.reference.writer import Writer

FORMAT = "tagged"
GRAMMAR = Grammar(
    types={"nil": "null", "number": "int32", "string": "text", "row": "list", "table": "text keys"}
)
NIL, NUMBER, STRING, ROW, TABLE = range(5)


def decode(data, schema=None, *, dialect=None, trace=None, **options):
    reader = Reader(GRAMMAR, data, schema, dialect, options, trace)
    reader.byte_order = "little"
    reader.writer_may_choose()  # the order of keys
    return reader.finish(read_value(reader))


def read_value(reader):
    tag = reader.integer(1, "kind", TAG)
    if tag > TABLE:
        raise reader.error("kinds", "no value starts with this byte")
    if tag == NUMBER:
        return reader.integer(4, "number", signed=True)
    if tag == STRING:
        return read_string(reader)
    return None if tag == NIL else read_container(reader, tag)


def read_string(reader):
    return reader.text(reader.integer(4, "len", LENGTH), "string", "utf8")


def read_container(reader, tag):
    end = reader.integer(4, "extent", SIZE) + reader.offset
    indexes = range(reader.integer(4, "how many", COUNT))
    if tag == ROW:
        value = [read_value(reader) for _ in reader.each(indexes)]
    else:
        value = {read_string(reader): read_value(reader) for _ in reader.each(indexes)}
    if end != reader.offset or len(value) < len(indexes):
        raise reader.error("containers", "the extent is wrong, or a key occurs twice")
    return value


def encode(value, schema=None, *, dialect=None, **options):
    writer = Writer(GRAMMAR, schema, dialect, options)
    writer.byte_order = "little"
    write_value(writer, value)
    return bytes(writer.out)


def write_value(writer, value):
    if value is None:
        writer.out.append(NIL)
    elif isinstance(value, str):
        writer.out.append(STRING)
        write_string(writer, value)
    elif isinstance(value, list | dict):
        write_container(writer, value)
    else:
        writer.out.append(NUMBER)
        writer.integer(value, 4, signed=True)


def write_string(writer, text):
    data = writer.utf8(text)
    writer.integer(len(data), 4)
    writer.out += data


def write_container(writer, value):
    is_table = isinstance(value, dict)
    writer.out.append(TABLE if is_table else ROW)
    start = len(writer.out)
    writer.integer(len(value), 4)
    for item in writer.each(enumerate(value)):
        if is_table:
            write_string(writer, item)
        write_value(writer, value[item] if is_table else item)
    writer.out[start:start] = (len(writer.out) - start).to_bytes(4, "little")
