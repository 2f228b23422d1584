"""The custom mutator. Mostly it changes the decoded value, else one field or some raw bytes.

A run takes time in proportion to its input's weight, the number of items in it, and most bugs need
few items. So weight is budgeted: each run adds a little credit, each input subtracts its weight,
and heavy inputs are allowed only while the credit is positive.
"""

import random
from collections import deque
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import cycle
from math import floor, inf
from statistics import fmean
from typing import Any

import atheris

from binconform.fuzz.steering.effector_map import BYTES, PRINTABLE
from binconform.fuzz.steering.favourites import Favourite
from binconform.fuzz.steering.scheduler import Scheduler, Step
from binconform.harness.catalogue import Typed
from binconform.harness.core.model import Reading, Stream
from binconform.harness.generation.damage import damage, splice
from binconform.harness.generation.generate import Generator
from binconform.harness.generation.leaves import leaves, weight
from binconform.harness.generation.names import around_powers
from binconform.harness.generation.places import Place, with_classes_of
from binconform.harness.generation.reshape import Reshaper
from binconform.harness.generation.samples import Packer, Sample
from binconform.reference import EncodeError
from binconform.reference.reader import Span
from binconform.reference.schemas import Node

from .streams import Made, Streams

MAX_DONORS = 2000
MAX_LEAVES = 100
MAX_REMEMBERED = 2**17
ATTEMPTS = 4
# A parent of at most MODEST_WEIGHT is used even without credit. Each run adds INCOME to the credit.
MODEST_WEIGHT, INCOME = 8, 7
# The heaviest value that is encoded: with credit, and without.
MAX_WEIGHT, MAX_MODEST_WEIGHT = 1200, 24
# The heaviest input that becomes a favourite, and the heaviest that joins the scheduler's queue.
MAX_FAVOURITE_WEIGHT, MAX_QUEUED_WEIGHT = 200, 30
# The scheduler's steps and the enlarged inputs each have a separate budget of weight per run.
SCHEDULED_INCOME, SCHEDULED_HEAD_START = 2, 4000.0
LARGE_INCOME, ODDS_OF_LARGE = 0.5, 40
LARGE_SIZES = around_powers(9, 20)
ODDS_OF_SEQUENCE, ODDS_OF_FRESH_PARENT = 100, 24


def mutate_bytes(data: bytes, max_size: int) -> bytes:
    """libFuzzer's own mutations. `atheris.Mutate` is only the real one once fuzzing starts."""
    mutated: bytes = atheris.Mutate(data, max_size)
    return mutated


@dataclass
class Parent:
    """An input to mutate, with the reference's reading of it."""

    sample: Sample
    reading: Reading

    @cached_property
    def weight(self) -> int:
        reading = self.reading
        return len(reading.trace.spans) // 2 if reading.error else weight(reading.value)

    @cached_property
    def leaves(self) -> list[Place]:
        stream = self.sample.stream
        if self.reading.error:
            return []
        return leaves(stream.grammar, stream.root, self.reading.value, MAX_LEAVES)


@dataclass(slots=True)
class Attempt:
    """A new input, with the parent and the scheduler's step that it came from."""

    sample: Sample | None = None
    origin: Parent | None = None
    step: Step | None = None
    may_repeat: bool = False  # run it even if the same bytes have been run before
    packed: bytes = b""


class Mutator:
    """Makes libFuzzer's next input. If `schemas` is given, every input has one of them."""

    def __init__(
        self, packer: Packer, constants: Iterable[Any] = (), schemas: Sequence[Any] = ()
    ) -> None:
        self.packer, self.streams = packer, Streams(packer, schemas)
        self.random = random.Random(0)
        self.chance = self.random.random
        self.generator = Generator(self.streams.grammar, self.pick, constants)
        self.reshaper = Reshaper(self.generator, lambda data: mutate_bytes(data, len(data) + 16))
        self.reshaper.keeps_type = bool(schemas)
        self.parent = lru_cache(maxsize=4096)(self._parent)
        self.scheduler = Scheduler(self.random)
        self.fillers = cycle((*PRINTABLE, *BYTES))
        self.modest: list[Parent] = []
        self.queue: deque[Sample] = deque()  # the remaining inputs from `sequence`
        self.remembered: set[int] = set()
        self.attempt = Attempt()  # the one that libFuzzer was last given
        self.prepared: Attempt | None = None
        self.last_request: tuple[bytes, int] | None = None  # libFuzzer's last parent and size limit
        self.runs = 0
        self.credit, self.scheduled_spent, self.large_spent = 0.0, -SCHEDULED_HEAD_START, 0.0
        self.scale = inf  # no weight limit while `_scale` draws its values
        self.scale = self._scale() if schemas else 1.0

    def _scale(self) -> float:
        """The factor for all weight limits, so that small values of the user's schemas fit."""
        self.generator.may_be_large = False
        drawn = (self.fresh() for _ in range(15))
        weights = [weight(sample.value) for sample in drawn if isinstance(sample, Made)]
        self.credit = 0
        return max(1.0, 1.4 * fmean(weights or [0]) / INCOME)

    def pick(self, below: int) -> int:
        return floor(self.chance() * below) if below < 0xFFFFFFFF else self.random.randrange(below)

    def bytes_only(self, packed: bytes, max_size: int, seed: int) -> bytes:
        """Plain mutations that leave the header alone."""
        header, data = self.packer.split(packed)
        if self.streams.of_header(header) is None and (fresh := self.fresh()):
            header, data = self.packer.split(self.streams.pack(fresh))
        room = max(min(max_size - len(header), 2 * len(data) + 4096), 1)
        return (header + mutate_bytes(data[:room], room))[:max_size]

    @property
    def last(self) -> Sample | None:
        return self.attempt.sample

    @property
    def last_packed(self) -> bytes:
        return self.attempt.packed

    def structured(self, packed: bytes, max_size: int, seed: int) -> bytes:
        if not self.runs:
            self.random.seed(seed)  # once, since seeding costs as much as a mutation
        if (step := self.attempt.step) and step.is_traced:
            step.is_traced = False
            if self.scheduler.end_trace(step):
                self.follow_up(0)
        self.last_request = packed, max_size
        self.attempt = attempt = self.prepared or self._attempt(packed, max_size)
        self.prepared = None
        if attempt.step and attempt.step.is_traced:
            self.scheduler.listener.start()
        return attempt.packed[:max_size]

    def prepare(self) -> None:
        """Make the next input now, while another program is busy with this one."""
        if self.last_request and self.prepared is None:
            with suppress(RecursionError):  # a value has become too deep
                self.prepared = self._attempt(*self.last_request)

    def _attempt(self, packed: bytes, max_size: int) -> Attempt:
        self.runs += 1
        self.credit = min(self.credit + INCOME * self.scale, 1000 * self.scale)
        self.generator.may_be_large = self.credit > 0
        for _ in range(ATTEMPTS):
            attempt = self._next(packed, max_size)
            if attempt.sample:
                attempt.packed = child = self.streams.pack(attempt.sample)
                if len(child) <= max_size and (attempt.may_repeat or self._is_new(child)):
                    return attempt
        return Attempt(packed=self.bytes_only(packed, max_size, 0))

    def follow_up(self, edges: int) -> None:
        """Offer the last input as a favourite. It reached `edges` new edges."""
        attempt = self.attempt
        parent = self.parent(attempt.packed)
        if parent and parent.weight < MAX_FAVOURITE_WEIGHT * self.scale:
            energy = min(MODEST_WEIGHT * self.scale / (parent.weight + 1), 1)
            before = attempt.origin.leaves if attempt.origin else []
            favourite = Favourite(attempt.packed, parent.leaves, energy)
            self.scheduler.follow_up(favourite, before, attempt.step, edges)

    def _is_new(self, child: bytes) -> bool:
        count = len(self.remembered)
        self.remembered.add(hash(child))
        is_new = len(self.remembered) > count
        if count > MAX_REMEMBERED:
            self.remembered.clear()
        return is_new

    def _next(self, packed: bytes, max_size: int) -> Attempt:
        if self.queue:
            return Attempt(self.queue.popleft(), may_repeat=True)
        step = (
            self.scheduler.next() if self.scheduled_spent < self.runs * SCHEDULED_INCOME else None
        )
        if not step and not self.pick(8):
            return Attempt(self.fresh())
        parent = self.parent(step.favourite.packed) if step else self._affordable(packed)
        if parent is None:
            return Attempt()
        if step:  # later generations are charged less, since they are making progress
            cost = parent.weight / self.scale * (1 + step.is_traced)
            self.scheduled_spent += cost / (1 + step.favourite.generation) ** 2
        stream = parent.sample.stream
        if step and step.change:
            leaf, new = step.change
            sample = self._encoded(stream, *leaf.put(leaf.node, new))
            return Attempt(sample, parent, step, may_repeat=step.probe is not None)
        if step and step.is_traced:
            return Attempt(parent.sample, parent, step, may_repeat=True)
        if self.large_spent < self.runs * LARGE_INCOME and not self.pick(ODDS_OF_LARGE):
            return Attempt(self.enlarged(parent, max_size), parent)
        if not self.pick(ODDS_OF_SEQUENCE):
            self.queue += self.sequence(parent)
        if not self.streams.schemas and not self.pick(8):
            return Attempt(self.excerpt(stream))
        return Attempt(self._child_of(parent), parent)

    def _child_of(self, parent: Parent) -> Sample | None:
        sample, reading, choice = parent.sample, parent.reading, self.pick(18)
        self.credit -= parent.weight * (choice < 5)
        if choice < 3:
            return Sample(sample.stream, mutate_bytes(sample.data, len(sample.data) + 64))
        if choice < 5:
            return self.damaged(sample, reading)
        if choice < 9 and parent.leaves:
            leaf = self.generator.one_of(parent.leaves)
            self.generator.start(sample.stream.root)
            return self.made(sample.stream, *leaf.put(*self.reshaper.tweak(leaf.node, leaf.value)))
        return self.mutated(sample, reading)

    def _affordable(self, packed: bytes) -> Parent | None:
        """The parent that libFuzzer chose, or a lighter one if the credit does not allow it."""
        parent, modest = self.parent(packed), MODEST_WEIGHT * self.scale
        if parent and self.pick(ODDS_OF_FRESH_PARENT):
            is_in_credit = self.credit > 0 and self.pick(parent.weight) < 4 * modest
            if parent.weight <= modest or is_in_credit:
                return parent
            if self.modest:
                return self.generator.one_of(self.modest)
        # With little coverage the corpus stays small, so start from a newly drawn value.
        fresh = self.fresh()
        return Parent(fresh, fresh.stream.read(fresh.data)) if fresh else None

    def _parent(self, packed: bytes) -> Parent | None:
        sample = self.streams.unpack(packed)
        if sample is None:
            return None
        parent = Parent(sample, sample.stream.read(sample.data))
        if parent.reading.error is None and parent.weight < MAX_LEAVES * self.scale:
            if len(self.reshaper.donors) < MAX_DONORS:
                self.reshaper.donors.append(Typed(sample.stream.root, parent.reading.value))
                self.modest += [parent] * (parent.weight <= MODEST_WEIGHT * self.scale)
            if parent.weight <= MAX_QUEUED_WEIGHT * self.scale:
                self.scheduler.enqueue(packed, parent.leaves)
        return parent

    def made(self, like: Stream, node: Node, value: Any) -> Sample | None:
        """Encode a typed value and charge its weight. None if it is too heavy or not encodable."""
        cost = weight(value)
        if cost > self.scale * (MAX_WEIGHT if self.generator.may_be_large else MAX_MODEST_WEIGHT):
            return None
        self.credit -= cost
        return self._encoded(like, node, value)

    def _encoded(self, like: Stream, node: Node, value: Any) -> Sample | None:
        """Encode a typed value. None if the format cannot hold it or its schema is excluded."""
        stream: Stream | None = like
        if node is not like.root and like.schema is not None:
            schema = Typed(with_classes_of(like, node), None).schema
            stream = self.streams.of_schema(schema, like.options)
        try:
            return Made(stream, stream.encode(value), value) if stream else None
        except EncodeError:
            return None

    def fresh(self) -> Sample | None:
        generator, schemas = self.generator, self.streams.schemas
        schema = generator.one_of(schemas) if schemas else generator.schema()
        stream = self.streams.of_schema(schema, generator.options())
        if stream is None:
            return None
        generator.start(stream.root)
        # Fill every text with one character, to try that character at all positions at once.
        if self.runs and not self.pick(2 if schemas else 6):
            generator.filler = next(self.fillers)
        return self.made(stream, stream.root, generator.value(stream.root))

    def excerpt(self, stream: Stream) -> Sample | None:
        """One part of an earlier value, changed once. Other mutations tend to grow inputs."""
        if not self.reshaper.donors:
            return None
        place = self.reshaper.somewhere(*self.generator.one_of(self.reshaper.donors))
        self.generator.start(stream.root)
        changed = self.reshaper.tweak(place.node, place.value)
        return self.made(stream, *self.generator.types.standalone(changed))

    def mutated(self, sample: Sample, reading: Reading) -> Sample | None:
        stream = sample.stream
        if reading.error is not None:  # an invalid input has no value to change
            return self.fresh() if self.pick(2) else self.damaged(sample, reading)
        self.generator.start(stream.root)
        node, value = stream.root, reading.value
        for _ in range(self.generator.one_of((1, 1, 2, 3))):
            node, value = self.reshaper.reshape(node, value)
        if stream.grammar.options and not self.pick(10):
            stream = self.streams.of_schema(stream.schema, self.generator.options()) or stream
            node = stream.root if node is sample.stream.root else node
        child = self.made(stream, node, value)
        if child is None or self.pick(6):
            return child
        return self.damaged(child, child.stream.read(child.data))

    def damaged(self, sample: Sample, reading: Reading) -> Sample:
        if not self.pick(4) and (constant := self.generator.constant(bytes)):
            span = self.generator.one_of(reading.trace.spans or [Span(0, 0, (), "", None)])
            return Sample(sample.stream, splice(sample.data, reading.trace.spans, span, constant))
        return Sample(sample.stream, damage(sample.data, reading.trace.spans, self.pick))

    def enlarged(self, parent: Parent, max_size: int) -> Sample | None:
        """Grow one text, bytes or list to about a power of two. The limit rises with the runs."""
        growable = [leaf for leaf in parent.leaves if isinstance(leaf.value, str | bytes | list)]
        growable = [leaf for leaf in growable if leaf.value != []]
        if not growable:
            return None
        leaf = self.generator.one_of(growable)
        size = self.generator.one_of(LARGE_SIZES) - self.generator.one_of((0, 0, self.pick(16)))
        each = weight(leaf.value) / max(len(leaf.value), 1) if type(leaf.value) is list else 1 / 256
        if size > max_size or size * each > self.runs * LARGE_INCOME / 2:
            return None
        self.large_spent += int(size * each)
        return self._encoded(parent.sample.stream, *self.reshaper.enlarge(leaf, size))

    def sequence(self, parent: Parent) -> list[Sample]:
        """Three inputs: the parent, a truncated or retyped copy, and the parent again.

        If the middle call leaves state behind in the codec, the third gives a wrong answer.
        """
        sample, stream = parent.sample, parent.sample.stream
        between: Sample | None = Sample(stream, sample.data[: self.pick(len(sample.data) + 1)])
        # Half the time, keep the field names but change one type.
        if parent.reading.error is None and self.pick(2):
            leaf = self.reshaper.somewhere(stream.root, parent.reading.value)
            self.generator.start(stream.root)
            between = self.made(stream, *leaf.put(*self.reshaper.retype(leaf.node, leaf.value)))
        self.credit -= 2 * parent.weight
        return [sample, between or sample, sample]
