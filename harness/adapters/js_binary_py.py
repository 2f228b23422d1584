"""js-binary from PyPI. `--impl=js_binary` picks this adapter."""

from collections.abc import Callable
from datetime import datetime, timedelta
from typing import Any, BinaryIO
from weakref import WeakKeyDictionary

import js_binary

from binconform.reference import Regex
from binconform.reference.kinds import EPOCH

from .files import write_all

NAME = "js-binary (PyPI)"
FORMAT = "jsbinary"
__version__ = js_binary.__version__
# What the library raises for a bad value, truncated input, and a float that is too large.
REJECTS = (TypeError, IndexError, OverflowError)

# For each file object, the library's own stream: a ReadState to read from, or a Data to write to.
CURSORS: WeakKeyDictionary[BinaryIO, Any] = WeakKeyDictionary()


def native_schema(schema: Any) -> Any:
    if isinstance(schema, str):
        return "Buffer" if schema == "buffer" else schema
    if "array" in schema:
        return [native_schema(schema["array"])]
    fields = {}
    for name, part in schema["record"]:
        if name.endswith("?") or name.isdigit():
            raise NotImplementedError("the library reserves this field name, or moves it")
        optional = isinstance(part, dict) and "optional" in part
        fields[name + "?" * optional] = native_schema(part["optional"] if optional else part)
    return fields


def translate(value: Any, schema: Any, scalar: Callable[[Any, str], Any]) -> Any:
    """Apply `scalar` to every scalar in a value.

    A part that does not fit the schema is left unchanged, so that the library can reject it.
    """
    match schema, value:
        case str(), _:
            return scalar(value, schema)
        case {"optional": part}, _:
            return translate(value, part, scalar)
        case {"array": part}, list() if type(value) is list:
            return [translate(item, part, scalar) for item in value]
        case {"record": fields}, dict() if type(value) is dict:
            parts = dict(fields)
            return {name: translate(item, parts.get(name), scalar) for name, item in value.items()}
    return value


def to_native(value: Any, kind: str) -> Any:
    return js_binary.Regex(value.source, value.flags) if isinstance(value, Regex) else value


def from_native(value: Any, kind: str) -> Any:
    if isinstance(value, js_binary.Regex):
        return Regex(value.source, value.flags)
    if isinstance(value, datetime):
        return (value - EPOCH) // timedelta(milliseconds=1)
    return bytes.fromhex(value) if kind == "oid" and value is not None else value


def encode(value: Any, schema: Any) -> Any:
    return js_binary.Type(native_schema(schema)).encode(translate(value, schema, to_native))


def decode(data: bytes, schema: Any) -> Any:
    return translate(js_binary.Type(native_schema(schema)).decode(data), schema, from_native)


def encode_stream(value: Any, stream: BinaryIO, schema: Any) -> None:
    data = CURSORS.setdefault(stream, js_binary.Data())
    start = len(data.to_buffer())
    try:
        js_binary.Type(native_schema(schema)).write(translate(value, schema, to_native), data)
    finally:
        write_all(stream, data.to_buffer()[start:])


def decode_stream(stream: BinaryIO, schema: Any) -> Any:
    if stream not in CURSORS:
        CURSORS[stream] = js_binary.ReadState(stream.read())
    state = CURSORS[stream]
    try:
        return translate(js_binary.Type(native_schema(schema)).read(state), schema, from_native)
    finally:
        if stream.seekable():
            stream.seek(state._offset)
