"""An input with its stream, and as a corpus file: a line of JSON, `[schema, options]`, then bytes.

For a format with neither schemas nor options it is the bytes alone, so real files can be seeds.
"""

import json
from dataclasses import dataclass
from functools import lru_cache

from binconform.harness.core.model import Stream
from binconform.reference import codec


@dataclass(slots=True)
class Sample:
    stream: Stream
    data: bytes

    @property
    def key(self) -> tuple[str, bytes]:
        """Equal for equal inputs."""
        return json.dumps([self.stream.schema, self.stream.options]), self.data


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
