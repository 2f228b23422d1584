"""The custom mutator: mostly changes to the value, then damage to one field, then plain bytes."""

import random
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import atheris

from binconform.harness.core.model import Reading, Stream
from binconform.harness.generation.damage import damage, splice
from binconform.harness.generation.generate import Generator
from binconform.harness.generation.places import encoded
from binconform.harness.generation.reshape import Reshaper
from binconform.harness.generation.samples import Packer, Sample
from binconform.reference import codec
from binconform.reference.reader import Span

MAX_DONORS = 2000
ATTEMPTS = 4
# A large input takes long to run and is seldom needed, so most are passed over.
USUAL_BYTES, ODDS_OF_LARGE = 700, 12


def mutate_bytes(data: bytes, max_size: int) -> bytes:
    """libFuzzer's own mutations. atheris puts the real function in place only once it runs."""
    mutated: bytes = atheris.Mutate(data, max_size)
    return mutated


class Mutator:
    def __init__(self, packer: Packer, constants: Iterable[Any] = ()) -> None:
        self.packer = packer
        self.random = random.Random()
        self.generator = Generator(codec(packer.format).GRAMMAR, self.pick, constants)
        self.reshaper = Reshaper(self.generator, lambda data: mutate_bytes(data, len(data) + 16))
        self.parent = lru_cache(maxsize=2048)(self._parent)

    def pick(self, below: int) -> int:
        return int(self.random.random() * below) if below < 2**32 else self.random.randrange(below)

    def bytes_only(self, packed: bytes, max_size: int, seed: int) -> bytes:
        """Plain mutations that leave the header alone."""
        header, data = self.packer.split(packed)
        return (header + mutate_bytes(data, max(max_size - len(header), 1)))[:max_size]

    def structured(self, packed: bytes, max_size: int, seed: int) -> bytes:
        self.random.seed(seed)
        parent = self.parent(packed)
        if parent and not self.pick(8):
            return self.bytes_only(packed, max_size, seed)
        for _ in range(ATTEMPTS):
            if not parent or not self.pick(12):
                sample = self.fresh()
            else:
                sample = self.mutated(*parent) if self.pick(6) else self.excerpt(parent[0].stream)
            if sample is not None:
                child = self.packer.pack(sample)
                if (
                    len(child)
                    <= (USUAL_BYTES if self.pick(ODDS_OF_LARGE) else max_size)
                    <= max_size
                ):
                    return child
        return self.bytes_only(packed, max_size, seed)

    def _parent(self, packed: bytes) -> tuple[Sample, Reading] | None:
        sample = self.packer.unpack(packed)
        if sample is None:
            return None
        reading = sample.stream.read(sample.data)
        if reading.error is None and len(self.reshaper.donors) < MAX_DONORS:
            self.reshaper.donors.append((sample.stream.root, reading.value))
        return sample, reading

    def fresh(self) -> Sample | None:
        generator = self.generator
        stream = Stream(
            self.packer.format, self.packer.dialect, generator.schema(), generator.options()
        )
        generator.start(stream.root)
        return encoded(stream, stream.root, generator.value(stream.root))

    def excerpt(self, stream: Stream) -> Sample | None:
        """One part of some earlier value, changed once. The corpus drifts to ever larger ones."""
        if not self.reshaper.donors:
            return None
        place = self.reshaper.somewhere(*self.generator.one_of(self.reshaper.donors))
        self.generator.start(stream.root)
        node, value = self.reshaper.tweak(place.node, place.value)
        return encoded(stream, node, value if stream.schema else [value])

    def mutated(self, sample: Sample, reading: Reading) -> Sample | None:
        stream = sample.stream
        if reading.error is not None:  # it has no value to change, and is seldom worth much more
            return self.fresh() if self.pick(2) else self.damaged(sample, reading)
        self.generator.start(stream.root)
        node, value = stream.root, reading.value
        for _ in range(1 + self.pick(3)):
            node, value = self.reshaper.reshape(node, value)
        if stream.grammar.options and not self.pick(10):
            stream = Stream(stream.format, stream.dialect, stream.schema, self.generator.options())
        child = encoded(stream, node, value)
        if child is None or self.pick(4):
            return child
        return self.damaged(child, child.stream.read(child.data))

    def damaged(self, sample: Sample, reading: Reading) -> Sample:
        if not self.pick(4) and (constant := self.generator.constant(bytes)):
            span = self.generator.one_of(reading.trace.spans or [Span(0, 0, (), "", None)])
            return Sample(sample.stream, splice(sample.data, reading.trace.spans, span, constant))
        return Sample(sample.stream, damage(sample.data, reading.trace.spans, self.pick))
