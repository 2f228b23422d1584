"""Making a failing input as small and as ordinary as it can be while it still fails.

Taking a part away may change how the input fails: a misread field gives a wrong value alone, and a
refusal before another. So may putting the ordinary value of its type in its place, since then the
whole type is at fault. Any other change may not, or one bug would be reduced into another.
"""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import cycle, islice
from typing import Any

from binconform.harness.core.model import Stream
from binconform.harness.generation.places import (
    Place,
    Typed,
    encoded,
    entries_of,
    is_untyped,
    key_of,
    part,
    whole,
    width,
    with_entries,
)
from binconform.harness.generation.samples import Packer, Sample
from binconform.harness.judging import stand_ins
from binconform.harness.judging.stand_ins import FEW, MAX_PLACES, NAMES
from binconform.reference import values
from binconform.reference.schemas import Node, to_schema

from .containers import ordinary_containers
from .cutting import cuts
from .lessening import drop, holding, only, simplify_value

ROUNDS = 3
TEXT_FIELDS = ("text", "source", "data")

Path = tuple[int, ...]


class Spent(Exception):
    """The trial may ask no more."""


class Trial:
    """The smallest input known to fail, and the way to try another. It may raise Spent."""

    def __init__(self, sample: Sample, fails: Callable[[Sample], bool]) -> None:
        self.sample, self._fails = sample, fails

    @property
    def has_a_line(self) -> bool:
        """Whether failing alike means failing at one line."""
        return True

    @property
    def is_placed(self) -> bool:
        """Whether its line is the bug, so that no ordinary value can stand for it at another."""
        return True

    def fails(self, sample: Sample, *, alike: bool) -> bool:
        """`alike`: in the very way that the smallest does."""
        return self._fails(sample)

    def take(self, sample: Sample) -> None:
        self.sample = sample


def minimise(
    sample: Sample, packer: Packer, fails: Callable[[Sample], bool], until: float
) -> Sample:
    """The smallest input for which `fails` holds, or the smallest found by that time."""

    def in_time(candidate: Sample) -> bool:
        if time.monotonic() > until:
            raise Spent
        return fails(candidate)

    trial = Trial(sample, in_time)
    shrink(trial)
    empty(trial)
    return trial.sample


def shrink(trial: Trial) -> None:
    """Leave in the trial's input only what the failure needs, and ordinary values around it."""
    with suppress(Spent):
        reading = trial.sample.stream.read(trial.sample.data)
        if reading.error is None:
            _Shrinker(trial, reading.value).shrink()
        if reading.error or not is_canonical(trial.sample):
            alike = bool(reading.error) or trial.is_placed
            while found := next(
                (s for s in cuts(trial.sample) if trial.fails(s, alike=alike)), None
            ):
                trial.take(found)


def is_canonical(sample: Sample) -> bool:
    """Whether a valid input has the bytes that the reference writes for its value."""
    stream = sample.stream
    canonical = encoded(stream, stream.root, stream.decode(sample.data))
    return canonical is None or canonical.data == sample.data


def empty(trial: Trial) -> None:
    """After `shrink`: empty what is ordinary, where the input fails alike without it."""
    with suppress(Spent):
        reading = trial.sample.stream.read(trial.sample.data)
        if reading.error is None:
            _Shrinker(trial, reading.value).empty(())


def alone(stream: Stream, node: Node, value: Any) -> Typed:
    """A part as a whole input. Without schemas a scalar goes in a list, as all must take that."""
    is_scalar = not isinstance(value, list | dict | values.Pairs)
    return node, [value] if stream.schema is None and is_scalar else value


class _Shrinker:
    def __init__(self, trial: Trial, value: Any) -> None:
        self.trial, self.grammar = trial, trial.sample.stream.grammar
        self.root = whole(trial.sample.stream.root, value)
        self.tried = {(trial.sample.key, False)}  # and whether it had to fail alike
        self.visits = 0

    def at(self, path: Path) -> Place:
        place = self.root
        for index in path:
            place = part(self.grammar, place, index)
        return place

    def attempt(self, typed: Typed, *, alike: bool, stream: Stream | None = None) -> bool:
        sample = encoded(stream or self.trial.sample.stream, *typed)
        if sample is None or self.tried & {(sample.key, False), (sample.key, alike)}:
            return False
        self.tried.add((sample.key, alike))
        if not self.trial.fails(sample, alike=alike):
            return False
        self.tried.add((sample.key, False))
        self.trial.take(sample)
        self.root = whole(*typed)
        return True

    def shrink(self) -> None:
        stream = self.trial.sample.stream
        self.attempt(alone(stream, self.root.node, self.root.value), alike=False)
        if stream.options:
            plain = Stream(stream.format, stream.dialect, stream.schema)
            self.attempt((self.root.node, self.root.value), alike=True, stream=plain)
        for _ in range(ROUNDS):
            before, self.visits = self.trial.sample, 0
            while self.isolate():
                pass
            self.simplify(())
            if self.trial.sample is before:
                return

    def isolate(self) -> bool:
        """Go down to a part that fails by itself."""
        if width(self.root) > FEW:
            return self.halve(())
        stream = self.trial.sample.stream
        parts = [
            (inner.node, inner.value)
            for inner in (*self.far_inside(), *islice(self.inside(self.root), 3 * FEW))
        ]
        if isinstance(self.root.value, values.Instance):
            payload = stream.root.classes.get(self.root.value.class_name)
            parts += [(payload, self.root.value.payload)] if payload else []
        if isinstance(self.root.value, values.Variant):  # or its type, where that can be a value
            parts.append((Node("datatype"), values.DataType(self.root.value.schema)))
        return any(self.attempt(alone(stream, *typed), alike=False) for typed in parts)

    def far_inside(self) -> list[Place]:
        """Half-way down a long chain of single parts, which would take long to peel one by one."""
        chain = [self.root]
        while width(chain[-1]) == 1 and len(chain) < MAX_PLACES:
            chain.append(part(self.grammar, chain[-1], 0))
        return [chain[len(chain) // 2]] if len(chain) > FEW else []

    def inside(self, place: Place) -> Iterator[Place]:
        """Its parts and typed keys, then their parts: not every part can be a whole input."""
        parts = [part(self.grammar, place, index) for index in range(width(place))]
        yield from parts
        if place.node.kind == "map":
            yield from (key_of(place, index) for index in range(width(place)))
        for inner in parts:
            yield from (part(self.grammar, inner, i) for i in range(min(width(inner), FEW)))

    def simplify(self, path: Path) -> None:
        self.visits += 1
        if self.visits > MAX_PLACES or (path and self.fill(path)):
            return
        if isinstance(self.at(path).value, values.DataType):
            while self.simplify_type(path):
                pass
            return
        if not width(self.at(path)):
            self.simplify_scalar(lambda: self.at(path))
            self.try_with_an_item(path)
            return
        self.drop_items(path)
        while path and self.hoist(path):
            pass
        self.simplify_shape(path)
        index = 0
        while index < min(width(self.at(path)), FEW):
            self.simplify((*path, index))
            index += 1

    def simplify_type(self, path: Path) -> bool:
        """A type that is itself a value: a scalar, one of its parts, or the least of its kind."""
        place = self.at(path)
        ordinary, _ = stand_ins.scalars(self.grammar, place.node)[0]
        described = self.grammar.parse(place.value.schema)
        schemas = [to_schema(node) for node in (ordinary, *described.parts[:FEW])]
        containers = ordinary_containers(self.trial.sample.stream, ordinary, 1)
        if described.kind in containers:
            schemas.append(containers[described.kind].stream.schema)
        smaller = (place.put(place.node, values.DataType(schema)) for schema in schemas)
        return any(self.attempt(typed, alike=False) for typed in smaller)

    def fillers(self, like: Node) -> list[Typed]:
        """Values of the first type that is not itself at fault; two, so that an order shows."""
        stream = self.trial.sample.stream
        for node, value in stand_ins.scalars(self.grammar, like):
            sample = encoded(stream, *alone(stream, node, value))
            if sample and not self.trial.fails(sample, alike=False):
                return [(node, value), (node, value + 1)] if type(value) is int else [(node, value)]
        return []

    def fill(self, path: Path) -> bool:
        """Put a filler in a part's place. If the input still fails, the part did not matter."""
        place, outer = self.at(path), self.at(path[:-1])
        for node, value in self.fillers(place.node):
            if (place.node.kind, type(place.value), place.value) == (node.kind, type(value), value):
                return True
            if place.node.kind == node.kind:
                node = place.node
            elif outer.node.kind in ("array", "map") and width(outer) > 1:
                return False  # its siblings have its type too
            filled = place.put(node, value)
            if place.node.kind == "variant" and not outer.node.parts:
                boxed = values.Variant(node.kind, value)
                if place.value == boxed:
                    return True
                filled = place.put(place.node, boxed)
            if self.attempt(filled, alike=self.trial.is_placed):
                return True
        return False

    def try_with_an_item(self, path: Path) -> None:
        """An empty container is a special one, and the failure may be that of any."""
        place = self.at(path)
        entries = entries_of(place.value)
        if place.value != [] and entries is None and place.node.kind != "optional":
            return
        for node, value in self.fillers(place.node)[:1]:
            filled = place.put(*holding(place, entries, node, value))
            self.attempt(filled, alike=self.trial.is_placed)

    def hoist(self, path: Path) -> bool:
        place = self.at(path)
        parts = (part(self.grammar, place, index) for index in range(min(width(place), FEW)))
        return any(self.attempt(place.put(p.node, p.value), alike=False) for p in parts)

    def keep(self, path: Path, indexes: Sequence[int]) -> bool:
        place = self.at(path)
        kept = only(place, indexes)
        return kept is not None and self.attempt(place.put(*kept), alike=False)

    def halve(self, path: Path) -> bool:
        indexes = range(width(self.at(path)))
        middle = len(indexes) // 2
        return self.keep(path, indexes[:middle]) or self.keep(path, indexes[middle:])

    def drop_items(self, path: Path) -> None:
        drop(lambda: width(self.at(path)), lambda indexes: self.keep(path, indexes))

    def simplify_shape(self, path: Path) -> None:
        """Ordinary names and keys; and a list of ordinary items, where nothing forbids it."""
        place = self.at(path)
        if isinstance(place.value, values.Collection) and place.value.ignore_case:
            self.attempt(place.put(place.node, replace(place.value, ignore_case=False)), alike=True)
            place = self.at(path)
        node, value, entries = place.node, place.value, entries_of(place.value)
        if node.kind == "record" and len(node.names) <= len(NAMES):
            renamed = replace(node, names=list(NAMES[: len(node.names)]))
            members = {new: value[old] for new, old in zip(renamed.names, node.names, strict=True)}
            self.attempt(place.put(renamed, members), alike=True)
        elif isinstance(value, list) and len(value) > 1 and node.kind != "optional":
            self.fill_items(path)
        elif entries and node.kind != "optional":
            items = [item for _, item in entries]
            if len(items) > 1 and (node.kind == "map" or is_untyped(node)):
                self.fill_items(path)
                items = [item for _, item in entries_of(self.at(path).value) or ()]
            # With no line to go by, a bug of maps would be taken for one of lists.
            if is_untyped(node) and (self.trial.has_a_line or self.holds_much(path)):
                if self.attempt(place.put(node, items), alike=True):
                    return
                if len(items) == 1:
                    self.attempt(place.put(node, {"a": items[0]}), alike=True)
            for index in range(len(entries) if len(entries) <= FEW else 0):
                self.simplify_scalar(lambda index=index: key_of(self.at(path), index))  # type: ignore[misc]

    def fill_items(self, path: Path) -> None:
        """Fillers for all items at once, as they may have to be of one type."""
        place = self.at(path)
        if not (fillers := self.fillers(place.node)):
            return
        node, entries = place.node, entries_of(place.value)
        typed = node if is_untyped(node) else replace(node, parts=[*node.parts[:-1], fillers[0][0]])
        items = [value for _, value in islice(cycle(fillers), width(place))]
        if entries is not None:
            keys = (key for key, _ in entries)
            items = with_entries(place.value, zip(keys, items, strict=True))
        self.attempt(place.put(typed, items), alike=True)

    def holds_much(self, path: Path) -> bool:
        """Whether a container is only on the way to something else."""
        place = self.at(path)
        return bool(path) or any(width(inner) for inner in islice(self.inside(place), FEW))

    def simplify_scalar(self, place: Callable[[], Place]) -> None:
        def put(value: Any) -> bool:
            alike = self.trial.is_placed or not stand_ins.is_ordinary(value)
            return self.attempt(place().put(place().node, value), alike=alike)

        name = next((name for name in TEXT_FIELDS if hasattr(place().value, name)), None)
        if name is None:
            simplify_value(lambda: place().value, put)
        elif not any(map(put, stand_ins.simpler(place().value))):
            simplify_value(
                lambda: getattr(place().value, name),
                lambda text: put(replace(place().value, **{name: text})),
            )

    def empty(self, path: Path) -> None:
        place = self.at(path)
        if width(place) > FEW or len(path) > 2 * FEW:
            return
        emptied = only(place, ()) if width(place) else None
        if stand_ins.is_ordinary(place.value) and isinstance(place.value, str | bytes):
            emptied = place.node, place.value[:0]
        if emptied is None or not self.attempt(place.put(*emptied), alike=True):
            for index in range(width(place)):
                self.empty((*path, index))
