"""The starting corpus and the libFuzzer dictionary, both made from the vectors."""

import random
from collections.abc import Iterator, Sequence
from typing import Any

from binconform.harness.core.model import Stream
from binconform.harness.generation.generate import Generator
from binconform.harness.generation.places import encoded
from binconform.harness.generation.samples import Packer, Sample
from binconform.harness.loading.suite import Suite

# Enough for a text of over 16,384 bytes, where several formats switch to a wider length field.
MAX_INPUT_BYTES = 20_000
# The limit for the mutator's occasional large inputs: a text of 1 MiB and the value around it.
LARGEST_INPUT_BYTES = 2**20 + MAX_INPUT_BYTES
DRAWN_SEEDS = 40  # for each of the user's schemas
MAX_SEED_FIELDS = 600
MAX_TOKEN_BYTES = 8


def seeds_and_tokens(suite: Suite, schemas: Sequence[Any] = ()) -> tuple[list[bytes], str]:
    """The vectors as inputs, and their short fields as a libFuzzer dictionary.

    With `schemas` the inputs are the vectors that have one of them, and some values drawn for each.
    """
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
            if not schemas or vector.stream.schema in schemas:
                seeds.add(packed)
            tokens |= {
                vector.data[s.start : s.end] for s in spans if s.end - s.start <= MAX_TOKEN_BYTES
            }
    for schema in schemas:
        seeds.update(map(packer.pack, _drawn(Stream(suite.format, suite.dialect, schema))))
    escaped = ("".join(f"\\x{byte:02x}" for byte in token) for token in sorted(tokens) if token)
    return sorted(seeds), "".join(f'"{token}"\n' for token in escaped)


def bare_headers(suite: Suite, schemas: Sequence[Any]) -> list[bytes]:
    """Each schema with no data, for `--no-seeds`. Byte mutations would never make a schema."""
    streams = (Stream(suite.format, suite.dialect, schema) for schema in schemas)
    return [Packer(suite.format, suite.dialect).pack(Sample(stream, b"")) for stream in streams]


def _drawn(stream: Stream) -> Iterator[Sample]:
    generator = Generator(stream.grammar, random.Random(0).randrange)
    generator.may_be_large = False
    for _ in range(DRAWN_SEEDS):
        generator.start(stream.root)
        if sample := encoded(stream, stream.root, generator.value(stream.root)):
            yield sample


def _has_unbounded_array(packed: bytes) -> bool:
    """An array of empty records is valid with any count, so reading it slowly is not a bug."""
    return b'{"array":{"record":[]}' in packed
