"""Streams that cache parsed schemas and recent readings, since the fuzzer reuses both."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from binconform.harness.core.model import Reading, Stream
from binconform.harness.generation.samples import Packer, Sample
from binconform.harness.judging.oracle import UNBOUNDED
from binconform.reference import DecodeError, codec
from binconform.reference.reader import Trace

MAX_READINGS = 8
compact_json = json.JSONEncoder(separators=(",", ":")).encode


class _Rules(set[str]):
    """A trace's set of rules, which stops the reading of an input that depends on UNBOUNDED."""

    def add(self, rule: str) -> None:
        super().add(rule)
        if rule == UNBOUNDED:  # the oracle skips such an input, and reading all of it is slow
            raise DecodeError("it may hold any number of items", rule=rule)


class CachingStream(Stream):
    """A stream that caches its last readings: the mutator and the judge read the same input."""

    header = b""  # the line that precedes this stream's inputs in corpus files
    readings: dict[tuple[bytes, bytes], Reading]  # by header and data; shared between streams

    def read(self, data: bytes) -> Reading:
        """The value is shared, so copy it before passing it to an implementation."""
        key, readings = (self.header, data), self.readings
        if key not in readings:
            if len(readings) > MAX_READINGS:
                readings.clear()
            trace = Trace(rules=_Rules())
            try:
                readings[key] = Reading(trace, self.decode(data, trace))
            except DecodeError as error:
                readings[key] = Reading(trace, error=error.with_traceback(None))
        return readings[key]


@dataclass(slots=True)
class Made(Sample):
    """An input that the reference has just encoded from `value`, and so is known to be valid."""

    value: Any


class Streams:
    """The stream for each corpus header. If `schemas` is given, any other schema gets None."""

    def __init__(self, packer: Packer, schemas: Sequence[Any] = ()) -> None:
        self.packer, self.schemas = packer, list(schemas)
        self.grammar = codec(packer.format).GRAMMAR
        self.readings: dict[tuple[bytes, bytes], Reading] = {}
        self.of_header = lru_cache(maxsize=1024)(self._of_header)

    def of_schema(self, schema: Any, options: dict[str, Any]) -> CachingStream | None:
        header = "" if self.packer.bare else compact_json([schema, options]) + "\n"
        return self.of_header(header.encode())

    def unpack(self, packed: bytes) -> Sample | None:
        header, data = self.packer.split(packed)
        stream = self.of_header(header)
        return Sample(stream, data) if stream else None

    def pack(self, sample: Sample) -> bytes:
        stream = sample.stream
        return (
            stream.header + sample.data
            if type(stream) is CachingStream
            else self.packer.pack(sample)
        )

    def _of_header(self, header: bytes) -> CachingStream | None:
        plain = self.packer.stream(header)
        if plain is None or (self.schemas and plain.schema not in self.schemas):
            return None
        stream = CachingStream(plain.format, plain.dialect, plain.schema, plain.options)
        stream.header, stream.root, stream.readings = header, plain.root, self.readings
        return stream
