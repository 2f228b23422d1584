"""A sample is an input's bytes with their stream. `Packer` stores it as a corpus file.

A corpus file is a line of JSON, `[schema, options]`, and then the bytes. For a format with neither
schemas nor options it is the bytes alone, so real files can be seeds.
"""

import json
from dataclasses import dataclass, replace
from functools import lru_cache

from binconform.harness.catalogue import Typed, catalogue_of
from binconform.harness.core.model import Stream
from binconform.reference import DecodeError, EncodeError, codec
from binconform.reference.schemas import Node, SchemaError


@dataclass(slots=True)
class Sample:
    stream: Stream
    data: bytes

    @property
    def key(self) -> tuple[str, bytes]:
        """Equal for equal inputs."""
        return json.dumps([self.stream.schema, self.stream.options]), self.data


def typed_value(sample: Sample) -> Typed | None:
    """The decoded value with its type, or None if the input is invalid."""
    try:
        return Typed(sample.stream.root, sample.stream.decode(sample.data))
    except DecodeError:
        return None


def sample_of(like: Stream, typed: Typed) -> Sample | None:
    """A typed value as an input with the same dialect and options, if the format can hold it.

    The sample's schema keeps only the classes that the value needs.
    """
    node, value = typed
    try:
        stream = like if node is like.root else stream_of(like, node)
        data = stream.encode(value)
    except (EncodeError, SchemaError):
        return None
    if node.classes:
        needed = catalogue_of(like.grammar).classes_needed(typed)
        if len(needed) < len(node.classes):
            stream = stream_of(like, replace(node, classes=needed))
    return Sample(stream, data)


def stream_of(like: Stream, node: Node) -> Stream:
    """A stream like this one, for values of another type. It may raise SchemaError."""
    stream = Stream(like.format, like.dialect, Typed(node, None).schema, like.options)
    stream.root = like.grammar.parse(stream.schema)
    return stream


class Packer:
    def __init__(self, format: str, dialect: str | None) -> None:
        self.format, self.dialect = format, dialect
        grammar = codec(format).GRAMMAR
        self.bare = None if grammar.scalars or grammar.options else Stream(format, dialect)
        self.stream = lru_cache(maxsize=4096)(self._stream)

    def pack(self, sample: Sample) -> bytes:
        if self.bare:
            return sample.data
        header = json.dumps([sample.stream.schema, sample.stream.options], separators=(",", ":"))
        return b"%s\n%s" % (header.encode(), sample.data)

    def split(self, packed: bytes) -> tuple[bytes, bytes]:
        """The header, with its newline, and the data."""
        end = 0 if self.bare else packed.find(b"\n") + 1
        return packed[:end], packed[end:]

    def unpack(self, packed: bytes) -> Sample | None:
        header, data = self.split(packed)
        stream = self.stream(header)
        return Sample(stream, data) if stream else None

    def _stream(self, header: bytes) -> Stream | None:
        if self.bare:
            return self.bare
        try:
            schema, options = json.loads(header)
            stream = Stream(self.format, self.dialect, schema, options)
            stream.grammar.settings(None, options)
            stream.root = stream.grammar.parse(schema)
        except (ValueError, TypeError, AttributeError, RecursionError):
            return None
        return stream
