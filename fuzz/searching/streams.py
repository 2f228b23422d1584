"""Streams for many small inputs: nothing about a schema, or an input, is worked out twice."""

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
    def add(self, rule: str) -> None:
        super().add(rule)
        if rule == UNBOUNDED:  # such an input is never run, and it would take long to read
            raise DecodeError("it may hold any number of items", rule=rule)


class QuickStream(Stream):
    """The mutator and the judge read the same input in turn, so it keeps its last readings."""

    header = b""  # of its inputs in a corpus
    readings: dict[tuple[bytes, bytes], Reading]  # the last few, of this stream or another

    def read(self, data: bytes) -> Reading:
        """Whoever hands the value to an implementation must hand it a copy."""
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
    """An input that the reference has just written from this value."""

    value: Any


class Streams:
    """With `schemas`, there is no stream for any other schema."""

    def __init__(self, packer: Packer, schemas: Sequence[Any] = ()) -> None:
        self.packer, self.schemas = packer, list(schemas)
        self.grammar = codec(packer.format).GRAMMAR
        self.readings: dict[tuple[bytes, bytes], Reading] = {}
        self.of_header = lru_cache(maxsize=1024)(self._of_header)

    def of_schema(self, schema: Any, options: dict[str, Any]) -> QuickStream | None:
        header = "" if self.packer.bare else compact_json([schema, options]) + "\n"
        return self.of_header(header.encode())

    def unpack(self, packed: bytes) -> Sample | None:
        header, data = self.packer.split(packed)
        stream = self.of_header(header)
        return Sample(stream, data) if stream else None

    def pack(self, sample: Sample) -> bytes:
        stream = sample.stream
        return (
            stream.header + sample.data if type(stream) is QuickStream else self.packer.pack(sample)
        )

    def _of_header(self, header: bytes) -> QuickStream | None:
        plain = self.packer.stream(header)
        if plain is None or (self.schemas and plain.schema not in self.schemas):
            return None
        stream = QuickStream(plain.format, plain.dialect, plain.schema, plain.options)
        stream.header, stream.root, stream.readings = header, plain.root, self.readings
        return stream
