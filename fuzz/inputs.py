"""What a corpus file holds: a line of JSON, `[schema, options]`, then the bytes to decode.

For a format with neither schemas nor options it is the bytes alone, so real files can be seeds.
"""

import json
from dataclasses import dataclass
from functools import lru_cache

from binconform.harness.model import Stream
from binconform.harness.suite import Suite
from binconform.reference import codec

# Room for a text past the 16,384 bytes at which several formats change their form of length.
MAX_INPUT_BYTES = 20_000
MAX_SEED_FIELDS = 600
MAX_TOKEN_BYTES = 8


@dataclass(slots=True)
class Sample:
    stream: Stream
    data: bytes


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


def seeds_and_tokens(suite: Suite) -> tuple[list[bytes], str]:
    """The vectors as inputs, and their short fields as a libFuzzer dictionary."""
    packer = Packer(suite.format, suite.dialect)
    seeds, tokens = set(), set()
    for vector in suite.vectors:
        if vector.reject == "encode" or len(vector.data) > MAX_INPUT_BYTES:
            continue
        packed = packer.pack(Sample(vector.stream, vector.data))
        if len(packed) > MAX_INPUT_BYTES or _has_unbounded_array(packed):
            continue
        spans = vector.reading.trace.spans
        if len(spans) <= MAX_SEED_FIELDS:
            seeds.add(packed)
            tokens |= {
                vector.data[s.start : s.end] for s in spans if s.end - s.start <= MAX_TOKEN_BYTES
            }
    escaped = ("".join(f"\\x{byte:02x}" for byte in token) for token in sorted(tokens) if token)
    return sorted(seeds), "".join(f'"{token}"\n' for token in escaped)


def _has_unbounded_array(packed: bytes) -> bool:
    """With items of no bytes, any large count is valid, and reading it is no fault."""
    return b'{"array":{"record":[]}' in packed
