"""Correct stream functions on the reference codecs, of three kinds, for tests to put faults into.

A module for `--impl` is `module_text(format, reader, fault)`.
"""

import io

from binconform.reference import DecodeError


def first_value(codec, data, schema, options):
    """The value that the bytes begin with, and where it ends."""
    try:
        return codec.decode(data, schema, **options), len(data)
    except DecodeError as error:
        if error.rule != "trailing-bytes":
            raise
        return codec.decode(data[: error.offset], schema, **options), error.offset


def whole(codec, stream, schema, options):
    """As json.load: all that the stream has is one value."""
    return codec.decode(stream.read(), schema, **options)


def seeking(codec, stream, schema, options):
    """It reads ahead, and gives back what it can."""
    data = io.BufferedReader(stream).read() if isinstance(stream, io.RawIOBase) else stream.read()
    value, end = first_value(codec, data, schema, options)
    if stream.seekable():
        stream.seek(end - len(data), io.SEEK_CUR)
    return value


def exact(codec, stream, schema, options):
    """It never takes a byte of the next value."""
    data = b""
    while True:
        try:
            return codec.decode(data, schema, **options)
        except DecodeError as error:
            if error.rule != "truncation":
                raise
            have, _, need = str(error).partition("(")[2].partition(" bytes)")[0].partition(" of ")
            wanted = int(need) - int(have) if need.isdigit() and have.isdigit() else 1
        if not (more := stream.read(min(wanted, 2**16))):
            raise EOFError("the stream ends within a value")
        data += more


def write_all(stream, data):
    while data:
        data = data[stream.write(data) :]


def module_text(format, reader="exact", fault=""):
    """`fault` is more source, which may define any function anew."""
    return f"""\
import io, sys
sys.path.insert(0, {__file__.rpartition("/")[0]!r})
from stream_codecs import {reader} as reader, write_all
from binconform.reference import {format} as codec
FORMAT = {format!r}
decode, encode = codec.decode, codec.encode
def decode_stream(stream, schema, **options):
    return reader(codec, stream, schema, options)
def encode_stream(value, stream, schema, **options):
    write_all(stream, codec.encode(value, schema, **options))
def is_valid(data, schema, **options):
    try:
        codec.decode(data, schema, **options)
    except ValueError:
        return False
    return True
read, write, validate = decode_stream, encode_stream, is_valid
{fault}
"""
