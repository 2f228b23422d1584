"""From a reduced input to its trigger, by looking for the nearest input that passes.

The reducer has put a filler, such as 1 or "a", wherever the value does not matter. The search picks
one of the other parts, bisects its size, count or number, and tries it in each kind of container.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import cycle, islice
from typing import Any

from binconform.harness.catalogue import Typed
from binconform.harness.generation.samples import Sample, sample_of, typed_value

from .cause import ANY_UNUSUAL, TOP, Trigger
from .parts import FEW, Fillers, Part, is_same, parts_of, plain_keys
from .reducer import OutOfBudget
from .removal import sort_of

DEEP = 3  # from this depth on, it is the depth that matters and not the container
WIDEST_NUMBER_BITS, LARGEST_PROBED_SIZE, LAST_CHARACTER = 128, 2**13, 0x10FFFF
IRREGULAR_BITS = 0x5B3D79F1A6C2E48B_93A7D1C5E6482F0B

# Each gives True if the input fails as the reduced one does, False if not, None if it cannot say.
Fails = Callable[[Sample], bool | None]
FailsAt = Callable[[int], bool | None]


def _edges(low: int, high: int) -> Iterator[int]:
    """The numbers at and beside each power of two, strictly between these."""
    beside = {(1 << power) + step for power in range(high.bit_length()) for step in (-1, 0, 1)}
    return (number for number in sorted(beside) if low < number < high)


def lowest(fails: FailsAt, passing: int, failing: int) -> int:
    """The least number that fails. Searching upwards gives the same answer from any start."""
    for edge in _edges(passing, failing):
        if fails(edge):
            failing = edge
            break
        passing = edge
    middle = failing - 1
    while passing + 1 < failing:
        passing, failing = (passing, middle) if fails(middle) else (middle, failing)
        middle = (passing + failing) // 2
    return failing


def highest(fails: FailsAt, failing: int, limit: int) -> int | None:
    """Where failure ends again, if it does below the limit.

    Each probe is two numbers with opposite bits, as a bug may spare the even or the symmetrical.
    """
    bits = failing.bit_length()
    for power in (bits, bits + 1, *range(bits // 8 * 8 + 14, WIDEST_NUMBER_BITS, 16)):
        low_bits = (1 << power) - 1
        pair = [
            (1 << power) + (pattern & low_bits) for pattern in (IRREGULAR_BITS, ~IRREGULAR_BITS)
        ]
        if max(pair) > limit:
            return None
        answers = _until_failure(fails, pair)
        if answers[-1] is None and power == bits and failing < low_bits - 1:
            pair = [low_bits - 1, low_bits]  # the type may end there, as a byte does at 127
            answers = _until_failure(fails, pair)
        if answers[-1] is None:
            return None
        if not any(answers):
            return lowest(lambda number: not fails(number), failing, min(pair)) - 1
        failing = pair[len(answers) - 1]
    return None


def _until_failure(fails: FailsAt, numbers: list[int]) -> list[bool | None]:
    first = fails(numbers[0])
    return [first] if first else [first, fails(numbers[1])]


class Search:
    """`smallest` is the smallest input seen to fail, and `neighbour` the nearest that does not."""

    def __init__(self, sample: Sample, fails: Fails, fillers: Fillers, coarse: set[str]) -> None:
        """`coarse` names types whose values fail here and there. Their trigger is "some values"."""
        self.smallest, self._fails, self.fillers, self.coarse = sample, fails, fillers, coarse
        self.types, self.stream = fillers.types, sample.stream
        self.neighbour: Sample | None = None
        self.trigger = Trigger(options=tuple(sorted(sample.stream.options)))
        self.family = self.unit = self.passes = ""

    def run(self) -> Trigger:
        whole = typed_value(self.smallest)
        assert whole
        parts = list(parts_of(self.types, whole))
        self._narrow(type=parts[0].name, sort=ANY_UNUSUAL)  # in case the budget runs out
        with suppress(OutOfBudget):
            if focus := self._focus(parts):
                self._describe(focus)
            else:
                self._narrow(sort="", measure="bytes", least=len(self.smallest.data))
                self.family, self.unit = "container", "byte"
        return self.trigger

    def fails(self, whole: Typed) -> bool | None:
        sample = sample_of(self.stream, whole)
        return self._fails(sample) if sample else None

    def _narrow(self, **fields: Any) -> None:
        self.trigger = replace(self.trigger, **fields)

    def _focus(self, parts: list[Part]) -> Part | None:
        """The part to blame: a long container, the innermost unusual scalar, or else a container.

        None if many fillers are needed and nothing else: then it is their bulk that matters.
        """
        types, inner_first = self.types, parts[::-1]
        scalars = [part for part in inner_first if not types.container(part.typed)]
        needed = [part for part in scalars if not (part.parent and self.fillers.fill(part))]
        needed.sort(key=lambda part: is_same(part.typed, types.ordinary(part.typed)))
        containers = [part for part in inner_first if types.container(part.typed)]
        long = [part for part in containers if len(types.items(part.typed)) > FEW]
        special = [part for part in containers if any(types.plainer(part.typed))]
        if long or needed:
            return (long or needed)[0]
        if sum(not part.is_key for part in scalars) > FEW // 2 and len(containers) > 1:
            return None
        for part in (part for part in scalars if not part.is_key and part.count == 1):
            others = (self.fails(part.put(other)) for other in self.fillers.all(part.typed)[1:4])
            if next((answer for answer in others if answer is not None), None) is False:
                return part  # a filler, but one of another type passes
        return (special or containers)[0]

    def _describe(self, part: Part) -> None:
        types, typed = self.types, part.typed
        self._narrow(type=part.name, sort="")
        scalar = types.scalar(typed)
        self.family = type(scalar.ordinary).__name__ if scalar else "container"
        self._place(part)
        if types.container(typed):
            self._container(part)
        elif not is_same(typed, types.ordinary(typed)) or part.name in ("key", "name"):
            self._scalar(part)
        else:
            self._ordinary_scalar(part)
        if self.trigger.measure != "bytes":
            self._try_other_containers(part)
        if not self.neighbour:
            self._try_other_types(part)

    # Where the part must stand

    def _place(self, part: Part) -> None:
        if part.parent is None:
            is_bare = self.types.standalone(part.typed) is not part.typed
            self._narrow(within=(TOP,) * is_bare, depth=0, beside=0)
        else:
            within = (part.parent.name,) if part.depth < DEEP else ()
            self._narrow(within=within, depth=part.depth, beside=part.count - 1)

    def _try_other_containers(self, part: Part) -> None:
        if part.depth != 1 or part.is_key or part.count > 1:
            return
        held = {c.words: c.hold([part.typed], ["a"]) for c in self.types.containers.values()}
        answers = {words: self.fails(whole) for words, whole in held.items()}
        if False in answers.values():
            failing = {*self.trigger.within, *(words for words in answers if answers[words])}
            self._narrow(within=tuple(sorted(failing)))
        else:  # where a root must be a container, a scalar in one does not count as nested
            self._narrow(within=(), depth=int(self.types.standalone(part.typed) is part.typed))

    def _try_other_types(self, part: Part) -> None:
        """For a part that fails with any value. If every other type fails too, none is to blame."""
        types, trigger = self.types, self.trigger
        if trigger.depth:
            inner = part.children(1)[:1]  # one level fewer
            self._passing(part.put(inner[0].typed if inner else self.fillers.of(part)))
            return
        others = self.fillers.all(part.typed)
        if trigger.within != (TOP,):
            containers = (container.hold(others[:1]) for container in types.containers.values())
            others = [*map(types.standalone, others), *containers]
        failing = 0
        for other in others:
            if (answer := self.fails(other)) is False:
                self._passing(other)
                return
            failing += bool(answer)
        if failing > 2:
            self._narrow(type="")

    def _passing(self, whole: Typed, words: str = "") -> None:
        self.neighbour, self.passes = sample_of(self.stream, whole), words

    # What the part must be

    def _container(self, part: Part) -> None:
        types, typed = self.types, part.typed
        items, keys = types.items(typed), types.keys(typed)

        def with_count(count: int) -> Typed:
            same_keys = keys[:count] if count <= len(keys) else plain_keys(types, typed, count)
            kept = [item.copy() for item in islice(cycle(items), len(items), count)]
            return part.put(types.rebuild(typed, [*items[:count], *kept], same_keys))

        plainer = next(types.plainer(typed), None)
        if plainer and not self.fails(part.put(plainer)):
            self._narrow(sort=sort_of(types, typed))
            self._passing(part.put(plainer))
        if not items:
            with_one = part.put(types.rebuild(typed, self.fillers.several(typed, 1)))
            if not self.fails(with_one):
                self._narrow(measure="count", least=0, most=0)
                self._passing(with_one)
            elif typed.node.length == 0:  # an example of length 0 would suggest that others pass
                self.smallest = sample_of(self.stream, with_one) or self.smallest
        elif len(items) > 1:
            self._measure("count", "item", with_count, len(items))
        elif with_count(0).node is not typed.node and part.parent is None:
            pass  # an empty one has another schema, so it is no neighbour
        elif self.fails(with_count(0)) is False and not self.neighbour:
            self._narrow(measure="count", least=1)
            self._passing(with_count(0))

    def _ordinary_scalar(self, part: Part) -> None:
        """If an ordinary value fails, the whole type is to blame, unless larger values pass."""
        node, value = part.typed
        if type(value) is int:
            measure, unit, limit = "number", "", 1 << WIDEST_NUMBER_BITS
        elif (size := self.types.size(part.typed)) and isinstance(value, str | bytes):
            measure, unit, limit = "size", size[1], LARGEST_PROBED_SIZE
        else:
            return

        def times(number: int) -> Typed:
            return part.put(Typed(node, value * number))

        if most := highest(lambda number: self.fails(times(number)), 1, limit):
            self._narrow(measure=measure, least=int(not self.fails(times(0))), most=most)
            self.unit = unit
            self._passing(times(most + 1), f"{most + 1:,}")

    def _scalar(self, part: Part) -> None:
        types, (node, value) = self.types, part.typed

        def put(new: Any) -> Typed:
            return part.put(Typed(node, new))

        self._passing(
            part.put(self.fillers.of(part) if part.is_key else types.ordinary(part.typed))
        )
        size, unit = types.size(part.typed) or (0, "")
        letter: Any = "a" if isinstance(value, str) else b"a"
        is_text = isinstance(value, str | bytes) and bool(unit)
        if is_text and (size > 2 * FEW or value == letter * size) and size != 1:
            if value != letter * size and not value.isascii() and isinstance(value, str):
                self._narrow(sort="non-ASCII")
            self._text_size(part, unit, lambda n: (letter * n + value)[len(value) :])
        elif (
            size > 2 * FEW
            and (sized := types.sized(part.typed, size))
            and self.fails(put(sized[1]))
        ):
            self._measure("size", unit, lambda n: part.put(types.sized(sized, n) or sized), size)
        elif name := self._telling_measure(part):
            measure = types.measures(part.typed)[name]
            self._measure(
                name, "", lambda n: put(measure.make(n)), measure.of(value), measure.limit
            )
        elif part.name in self.coarse:
            self._narrow(sort=ANY_UNUSUAL)
        elif type(value) is int and value.bit_length() < WIDEST_NUMBER_BITS:
            sign = -1 if value < 0 else 1
            self._measure(
                "negative" if sign < 0 else "number", "", lambda n: put(sign * n), abs(value)
            )
        elif is_text and size == 1:
            one: Callable[[int], Any] = (
                chr if isinstance(value, str) else lambda n: bytes([n % 256])
            )
            self._measure("character", unit, lambda n: put(one(n)), ord(value))
        elif is_text:
            self._narrow(contains=value.hex() if isinstance(value, bytes) else value)
        else:
            self._narrow(sort=sort_of(types, part.typed))

    def _telling_measure(self, part: Part) -> str:
        """The name of a measure, such as the exponent, that is enough to make the part fail."""
        node, value = part.typed
        for name, measure in self.types.measures(part.typed).items():
            number = measure.of(value)
            if number > 0 and self.fails(part.put(Typed(node, measure.make(number)))):
                return name
        return ""

    def _text_size(self, part: Part, unit: str, text: Callable[[int], Any]) -> None:
        """If two texts of half the size fail too, the limit is on the bytes of their container."""
        types, (node, value), parent = self.types, part.typed, part.parent

        def with_size(size: int) -> Typed:
            return part.put(Typed(node, text(size)))

        self._measure("size", unit, with_size, len(value))
        size, container = self.trigger.least, parent and types.container(parent.typed)
        if size <= FEW or self.trigger.sort or (container and container.single):
            return
        halves = [Typed(types.text, "a" * (size // 2 + 1))] * 2
        if parent is None:
            split = types.sequence.hold(halves)
        else:
            others = [item for at, item in enumerate(types.items(parent.typed)) if at != part.index]
            items = [*others[: part.index], *halves, *others[part.index :]]
            split = parent.put(types.rebuild(parent.typed, items))
        if not self.fails(split):
            return
        around = parent or part
        too_long, fits = (self._bytes(around, with_size(n)) for n in (size, size - 1))
        self._narrow(type=around.name if parent else "", measure="bytes", least=too_long, most=None)
        self._place(around)
        self.family, self.unit, self.passes = "container", "byte", f"{fits:,}"

    def _bytes(self, like: Part, whole: Typed) -> int:
        """The encoded size of what stands in another value where this part does."""
        path: list[int] = []
        while like.parent:
            like, path = like.parent, [like.index, *path]
        for index in path:
            whole = self.types.items(whole)[index]
        return len(sample.data) if (sample := sample_of(self.stream, whole)) else 0

    def _measure(
        self, measure: str, unit: str, make: Callable[[int], Typed], now: int, limit: int = 0
    ) -> None:
        def fails(number: int) -> bool | None:
            return self.fails(make(number))

        self._narrow(measure=measure, least=now)
        self.unit, is_size = unit, measure in ("size", "count")
        passing = (
            {"number": -1, "character": -1, "count": 1, "size": 1}.get(measure, 0) if now else -1
        )
        while is_size and now > FEW and fails(now // 2):  # halve first: large inputs are slow
            now //= 2
        least = lowest(fails, now // 2 if is_size and now > FEW else passing, now)
        self._narrow(least=least)
        self.smallest = sample_of(self.stream, make(least)) or self.smallest
        nearest = least - 1 if least else 1
        words = f"{-nearest if measure.startswith('negative') else nearest:,}"
        self._passing(make(nearest), words if least and measure != "character" else "")
        if measure == "character":
            limit = 0xFF if unit == "byte" else LAST_CHARACTER
        limit = limit or (LARGEST_PROBED_SIZE if is_size else 1 << WIDEST_NUMBER_BITS)
        if not (self.trigger.type in self.coarse or self.trigger.sort):
            self._narrow(most=highest(fails, least, limit) if least or fails(1) else 0)
        if (self.trigger.least, self.trigger.most) == (0, None):  # every one fails
            self._narrow(measure="")
