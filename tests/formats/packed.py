"""A tiny format with schemas: big-endian unsigned integers, and 16-bit lengths and counts."""

from binconform.reference.reader import COUNT, LENGTH, Reader
from binconform.reference.schemas import Grammar
from binconform.reference.writer import Writer

FORMAT = "packed"
GRAMMAR = Grammar(
    scalars={"u16": "uint16", "u32": "uint32", "str": "text"},
    compounds={"array": (), "record": ()},
)
SIZES = {"u16": 2, "u32": 4}


def decode(data, schema=None, *, dialect=None, trace=None, **options):
    reader = Reader(GRAMMAR, data, schema, dialect, options, trace)
    return reader.finish(read_value(reader, reader.root))


def read_value(reader, node):
    if node.kind in SIZES:
        return reader.integer(SIZES[node.kind], node.kind)
    if node.kind == "str":
        return reader.text(reader.integer(2, "len", LENGTH), "str", "utf8")
    if node.kind == "array":
        indexes = range(reader.integer(2, "n", COUNT))
        return [read_value(reader, node.parts[0]) for _ in reader.each(indexes)]
    parts = iter(node.parts)
    return {name: read_value(reader, next(parts)) for name in reader.each(node.names)}


def encode(value, schema=None, *, dialect=None, **options):
    writer = Writer(GRAMMAR, schema, dialect, options)
    write_value(writer, writer.root, value)
    return bytes(writer.out)


def write_value(writer, node, value):
    if node.kind in SIZES:
        writer.integer(value, SIZES[node.kind])
    elif node.kind == "str":
        data = writer.utf8(value)
        writer.integer(len(data), 2)
        writer.out += data
    elif node.kind == "array":
        writer.integer(len(writer.expect(value, list)), 2)
        for item in writer.each(enumerate(value)):
            write_value(writer, node.parts[0], item)
    else:
        for part, item in writer.each(writer.fields(value, node)):
            write_value(writer, part, item)
