"""A trigger is a prediction: any input that holds it fails. This tries some that do.

The part that is to blame is given other values, and is moved to other places. One that passes
makes the sentence more modest. The trigger stays as it is, so it can still be taken out.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, zip_longest
from typing import Any

from binconform.harness.catalogue import Typed
from binconform.harness.catalogue.typed import PLAIN
from binconform.harness.generation.samples import sample_of

from .budget import Budget, OutOfBudget
from .cause import ANY_UNUSUAL, SIZES, Cause
from .parts import FEW, Fillers, Part, plain_keys
from .removal import Removal
from .triggers import IRREGULAR_BITS, LARGEST_PROBED_SIZE, LAST_CHARACTER, Fails, Search

MOST_VALUES = 25  # of those between a type's boundaries
NOTHING = {int: "zero", float: "0.0", str: "an empty one", bytes: "an empty one"}
WIDE = "é€😀"  # of two, three and four bytes
OTHER_LETTERS = "Zq7"
LONG_TEXT, LONG_CONTAINER = 70_000, 300  # past where 16 and 8 bits can count


class Prediction:
    def __init__(self, search: Search, part: Part, fails: Fails, budget: Budget) -> None:
        """`part` is the one to blame, in the smallest input."""
        self.part, self._fails, self.types = part, fails, search.types
        self.trigger, self.stream, self.fillers = search.trigger, search.stream, search.fillers
        self.budget = budget
        self.any_fillers = Fillers(self.types)  # with the types that other causes strike
        self.passed = {search.smallest.key: False}  # by the key of each input that was tried

    def tested(self, cause: Cause) -> Cause:
        """The cause, claiming no more than the experiments bear out."""
        if self.trigger.sort == ANY_UNUSUAL:  # it claims nothing
            return cause
        with suppress(OutOfBudget):
            if self._names_a_text() and all(map(self._passes, map(self.part.put, self._longer()))):
                cause = replace(cause, exact=True)
            cause = replace(cause, but=self._exception())
            others = () if cause.exact else self._other_values()
            values = chain(map(self.part.put, others), self._with_other_neighbours())
            for value, place in zip_longest(values, self._other_places()):
                if value and self._passes(value):
                    return replace(cause, some=True, exact=False, but="", passes="")
                if place and not cause.local and self._passes(place):
                    cause = replace(cause, local=True)
            cause = replace(self._with_its_unit(cause), spared_by=self._option_that_passes())
            if cause.passes and any(map(self._fails_in_place, self._like_the_neighbour(cause))):
                cause = replace(cause, passes="")
            return cause
        is_untested = len(self.passed) == 1
        return replace(cause, some=is_untested)

    def _names_a_text(self) -> bool:
        trigger, is_text = self.trigger, isinstance(self.part.typed.value, str)
        is_one_character = trigger.measure == "character" and trigger.least == trigger.most
        return bool(trigger.contains) or (is_text and is_one_character)

    def _exception(self) -> str:
        """A bug in a whole type often spares its zero or its empty value, and nothing else."""
        node, value = self.part.typed
        if self.trigger.measure or self.trigger.sort or self.trigger.contains:
            return ""
        if type(value) not in NOTHING:
            return ""
        whole = self.part.put(Typed(node, type(value)()))
        if not (self._passes(whole) and (sample := sample_of(self.stream, whole))):
            return ""
        self.passed[sample.key] = False  # the sentence will allow for it
        return NOTHING[type(value)]

    def _passes(self, whole: Typed) -> bool:
        """Whether this is a counter-example: it holds the trigger, and yet it passes."""
        self.budget.check()
        sample = sample_of(self.stream, whole)
        if sample is None:
            return False
        if (key := sample.key) not in self.passed:
            holds = Removal(sample.stream, [self.trigger], whole.value, sample.data).held
            self.passed[key] = bool(holds) and self._fails(sample) is False
        return self.passed[key]

    def _option_that_passes(self) -> str:
        """Such as one that writes a text with no length before it."""
        stream, whole = self.stream, self.part.put(self.part.typed)
        for name, (_, *others) in stream.grammar.options.items():
            for value in () if name in stream.options else others:
                sample = sample_of(replace(stream, options={**stream.options, name: value}), whole)
                if sample and self._fails(sample) is False:
                    return name
        return ""

    def _fails_in_place(self, typed: Typed) -> bool | None:
        sample = sample_of(self.stream, self.part.put(typed))
        return self._fails(sample) if sample else None

    # The side that is said to fail

    def _other_values(self) -> Iterator[Typed]:
        """The nearest first, as the budget may allow only a few."""
        if self.part.container:
            return self._other_containers()
        types, typed, measure = self.types, self.part.typed, self.trigger.measure
        if measure in ("size", "bytes"):
            return self._other_sizes()
        scalar = types.scalar(typed)
        between = scalar.between() if scalar and scalar.between else []
        spread = between[:: len(between) // MOST_VALUES + 1]
        usual = [*types.boundaries(typed), *(Typed(typed.node, value) for value in spread)]
        short = (one for one in usual if (types.size(one) or (0, ""))[0] <= LONG_CONTAINER)
        near = (Typed(typed.node, value) for value in self._near_values())
        return chain(self._longer(), near, short)

    def _longer(self) -> list[Typed]:
        """A text or a blob with a letter at either end."""
        node, value = self.part.typed
        if not isinstance(value, str | bytes):
            return []
        a: Any = "a" if isinstance(value, str) else b"a"
        return [Typed(node, longer) for longer in (a + value + a, value + a, a + value)]

    def _near_values(self) -> Iterator[Any]:
        trigger, value = self.trigger, self.part.typed.value
        if trigger.measure in ("number", "negative"):
            sign = -1 if trigger.measure == "negative" else 1
            yield from (sign * number for number in self._numbers(2**64))
        elif measure := self.types.measures(self.part.typed).get(trigger.measure):
            for number in self._numbers(measure.limit):
                yield (made := measure.make(number))
                if hasattr(made, "__neg__"):  # a format's own kind may have no sign
                    yield -made
        elif isinstance(value, str | bytes):
            yield from (value * 2, WIDE if isinstance(value, str) else WIDE.encode())
            if trigger.measure == "character" and isinstance(value, str):
                yield from map(chr, self._numbers(LAST_CHARACTER))
            elif trigger.measure == "character":
                yield from (bytes([number]) for number in self._numbers(0xFF))

    def _numbers(self, limit: int) -> list[int]:
        """Some of the trigger's range: its ends, round numbers and irregular ones."""
        least, most = self.trigger.least, min(self.trigger.most or limit, limit)
        bits = least.bit_length()
        near = [least + 1, least + 2, least + 3, 1 << bits, 2 * least + 1, 10 ** len(str(least))]
        span = max(most - least, 1)
        spread = [least + (IRREGULAR_BITS >> shift) % span for shift in range(0, 48, 8)]
        numbers = dict.fromkeys([*near, most, most - 1, *spread])
        return [number for number in numbers if least <= number <= most]

    def _sizes(self, now: int, long: int) -> list[int]:
        most = self.trigger.most
        ends = [long] if most is None else [most, (now + most) // 2]
        sizes = dict.fromkeys([now + 1, now + 2, 1 << now.bit_length(), 2 * now + 1, *ends])
        return [size for size in sizes if size > now and (most is None or size <= most)]

    def _other_sizes(self) -> Iterator[Typed]:
        types, typed = self.types, self.part.typed
        size, _ = types.size(typed) or (0, "")
        if isinstance(typed.value, str) and self.trigger.sort:  # it is not ASCII
            for n in (size, *self._sizes(size, LONG_TEXT)):
                texts = "é" + "a" * (n - 1), "a" * (n - 1) + "é", "€" * n
                yield from (Typed(typed.node, text) for text in texts)
        else:
            long = LONG_TEXT if isinstance(typed.value, str | bytes) else LONG_CONTAINER
            sized = (types.sized(typed, n) for n in (size, *self._sizes(size, long)))
            yield from filter(None, chain(_of_other_letters(typed, size), sized))

    def _other_containers(self) -> Iterator[Typed]:
        typed, trigger = self.part.typed, self.trigger
        count = len(self.types.items(typed))
        if trigger.measure == "bytes":
            for size in self._sizes(trigger.least, LONG_TEXT):
                yield self._holding([Typed(self.types.text, "b" * size)])
            if trigger.least <= LARGEST_PROBED_SIZE:
                yield self._holding(self.fillers.several(typed, trigger.least))
            return
        yield from self._with_other_items(count or 1)
        items, keys = self.types.items(typed), self.types.keys(typed)
        for others in self._other_keys(self.part, keys) if count <= LONG_CONTAINER else ():
            yield self.types.rebuild(typed, items, others)
        for other in (0, *self._sizes(count, LONG_CONTAINER)):
            yield self._holding(self.fillers.several(typed, other))

    def _with_other_items(self, count: int) -> Iterator[Typed]:
        """One filler of each Python class, as a format may have a dozen kinds of integer."""
        by_class = {type(one.value): one for one in reversed(self.fillers.all(self.part.typed))}
        for item in [*reversed(by_class.values())][: FEW // 2]:
            yield self._holding([item] * count)
        yield self._holding(self.any_fillers.several(self.part.typed, count))

    def _holding(self, items: list[Typed]) -> Typed:
        typed, container = self.part.typed, self.part.container
        items = items[:1] if container and container.single else items
        return self.types.rebuild(typed, items, plain_keys(self.types, typed, len(items)))

    def _with_other_neighbours(self) -> Iterator[Typed]:
        """The trigger says how many items stand beside the part, and not which."""
        part, parent = self.part, self.part.parent
        if not (parent and self.trigger.beside):
            return
        items, keys = self.types.items(parent.typed), self.types.keys(parent.typed)
        for others in self._other_keys(parent, keys):
            if part.is_key:
                others[part.index] = part.typed
            for step in 1, -1:
                yield parent.put(self.types.rebuild(parent.typed, items[::step], others[::step]))
        if part.is_key:
            return
        for other in (part.typed, *self.any_fillers.all(part.typed)[:FEW]):
            items = [part.typed if at == part.index else other for at in range(part.count)]
            for order in items, items[::-1]:
                yield parent.put(self.types.rebuild(parent.typed, [one.copy() for one in order]))
        yield parent.put(self.types.rebuild(parent.typed, [part.typed] * part.count))  # one object

    def _other_keys(self, holder: Part, keys: list[Typed]) -> Iterator[list[Typed]]:
        """New names; and where keys have a type, its boundaries and then plain numbers."""
        if not (keys and holder.container):
            return
        count = len(keys)
        yield holder.container.new_keys(2 * count, [f"x{n}" for n in range(count)] * 2)[count:]
        edges = self.types.boundaries(keys[0])[:FEW]
        yield from (edges[at : at + count] for at in range(len(edges) - count + 1))
        if keys[0].node is not PLAIN and type((one := self.fillers.all(keys[0])[0]).value) is int:
            yield [Typed(one.node, number) for number in range(count)]

    def _other_places(self) -> Iterator[Typed]:
        """Among other items, as a key, one level deeper, and as deep in other containers."""
        types, part = self.types, self.part
        whole = part.put(part.typed)
        if (parent := part.parent) and parent.container and not parent.container.single:
            items = types.items(parent.typed)
            for more in () if part.is_key else _amid(items, self._sibling(part.typed)):
                keys = plain_keys(types, parent.typed, len(more))
                yield parent.put(types.rebuild(parent.typed, more, keys))
        keys = types.keys(parent.typed) if parent and not part.is_key else []
        if parent and keys and keys[0].node is not PLAIN:  # as a key, where any type may be one
            yield parent.put(
                types.rebuild(parent.typed, self.fillers.several(whole, 1), [part.typed])
            )
        yield types.sequence.hold([whole])
        yield from map(types.sequence.hold, _amid([whole], self._sibling(whole)))
        for named in [one for one in types.containers.values() if one.named][:1]:
            yield named.hold([whole], ["a"])
        if part.depth > 1:
            inner = parent if parent and (self.trigger.within or part.is_key) else part
            for container in types.containers.values():
                nested = inner.typed
                for _ in range(inner.depth):
                    nested = container.hold([nested], ["a"])
                yield nested

    def _sibling(self, typed: Typed) -> Typed:
        is_mixed = self.types.sequence.mixed
        return self.fillers.all(typed)[0] if is_mixed else self.types.ordinary(typed)

    # The side that is said to pass

    def _with_its_unit(self, cause: Cause) -> Cause:
        """A limit on a text is one on its bytes if half as many two-byte characters meet it."""
        node, value = self.part.typed
        least = self.trigger.least
        if self.trigger.measure != "size" or not isinstance(value, str) or self.trigger.sort:
            return cause

        def fails(size: int) -> bool | None:
            return self._fails_in_place(Typed(node, "é" * (size // 2) + "a" * (size % 2)))

        is_bytes = least > 2 and fails(least) and fails(least - 1) is False
        return replace(cause, unit="byte") if is_bytes else cause

    def _like_the_neighbour(self, cause: Cause) -> Iterable[Typed]:
        """Other values of the size or the count that is said to pass."""
        trigger, below = self.trigger, self.trigger.least - 1
        if trigger.measure not in SIZES or below < 1 or cause.passes != f"{below:,}":
            return []
        if trigger.measure == "count":
            larger = Typed(self.types.text, "a" * 2 * FEW)
            return chain(self._with_other_items(below), [self._holding([larger] * below)])
        if isinstance(self.part.typed.value, str) and cause.unit == "character":
            return [Typed(self.part.typed.node, WIDE[-1] * below)]
        return filter(None, [self.types.sized(self.part.typed, below)])


def _of_other_letters(typed: Typed, size: int) -> list[Typed]:
    """A text or a blob of this size with no "a", which is all that the search has tried."""
    text = (OTHER_LETTERS * size)[:size]
    if not isinstance(typed.value, str | bytes):
        return []
    return [Typed(typed.node, text if isinstance(typed.value, str) else text.encode())]


def _amid(items: list[Typed], other: Typed) -> list[list[Typed]]:
    return [[other, *items], [*items, other]]
