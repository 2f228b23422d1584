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
from binconform.harness.catalogue.containers import Container
from binconform.harness.generation.samples import Sample, sample_of

from .budget import OutOfBudget
from .cause import ANY_UNUSUAL, TOP, Trigger
from .parts import FEW, Fillers, Part, is_same, parts_of, plain_keys
from .removal import sort_of

DEEP = 3  # from this depth on, it is the depth that matters and not the container
WIDEST_NUMBER_BITS, LARGEST_PROBED_SIZE, LAST_CHARACTER = 128, 2**13, 0x10FFFF
HEADER = 16  # bytes; a limit on a whole input shows in a text that is up to so much shorter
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
    # A limit is usually at such an edge, or a header's length below it.
    likely = [failing - 1, failing - HEADER]
    while passing + 1 < failing:
        middle = next((n for n in likely if passing < n < failing), (passing + failing) // 2)
        passing, failing = (passing, middle) if fails(middle) else (middle, failing)
    return failing


def _failing_below(fails: FailsAt, floor: int, least: int) -> int | None:
    """Bisection trusts that all below a number that passes do too. This tries a few of them."""
    below = (least - 2, least * 7 // 8, least * 3 // 4 - 1, least * 5 // 8 + 1, least // 3)
    return next((n for n in dict.fromkeys(below) if floor < n < least - 1 and fails(n)), None)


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
    """`smallest` is the smallest input seen to fail, and `neighbour` the nearest that does not.

    `blamed` is the part of `smallest` that the trigger describes, once the search has ended.
    """

    def __init__(self, sample: Sample, fails: Fails, fillers: Fillers, coarse: set[str]) -> None:
        """`coarse` names types whose values fail here and there. Their trigger is "some values"."""
        self.smallest, self._fails, self.fillers, self.coarse = sample, fails, fillers, coarse
        self.types, self.stream = fillers.types, sample.stream
        self.neighbour: Sample | None = None
        self.blamed: Part | None = None
        self.trigger = Trigger(options=tuple(sorted(sample.stream.options)))
        self.unit = self.passes = ""

    def run(self, whole: Typed) -> Trigger:
        """`whole` is the sample's value."""
        parts = list(parts_of(self.types, whole))
        self._narrow(type=parts[0].name, sort=ANY_UNUSUAL)  # in case the budget runs out
        with suppress(OutOfBudget):
            if focus := self._focus(parts):
                self._describe(focus)
            else:
                self.blamed = parts[0]
                self._narrow(sort="", measure="bytes", least=len(self.smallest.data))
                self.unit = "byte"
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
        if long:
            return long[0]
        if matters := next(filter(self._matters, needed), None):
            return matters
        if sum(not part.is_key for part in scalars) > FEW // 2 and len(containers) > 1:
            return None
        for part in (part for part in scalars if not part.is_key and part.count == 1):
            others = (self.fails(part.put(other)) for other in self.fillers.all(part.typed)[1:4])
            if next((answer for answer in others if answer is not None), None) is False:
                return part  # a filler, but one of another type passes
        return (special or containers)[0]

    def _matters(self, part: Part) -> bool:
        """An ordinary value is beside the point if other types fail in its place, and none pass."""
        types = self.types
        is_nested = part.depth > 1 and not part.is_key and part.count == 1
        if not (is_nested and is_same(part.typed, types.ordinary(part.typed))):
            return True
        others = [one for one in self.fillers.all(part.typed) if types.name(one) != part.name]
        answers = {self.fails(part.put(other)) for other in others[:FEW]}
        return False in answers or True not in answers

    def _describe(self, part: Part) -> None:
        types, typed, self.blamed = self.types, part.typed, part
        self._narrow(type=part.name, sort="")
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
            return types.rebuild(typed, [*items[:count], *kept], same_keys)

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
            self._measure(part, "count", "item", with_count, len(items))
        elif with_count(0).node is not typed.node and part.parent is None:
            pass  # an empty one has another schema, so it is no neighbour
        elif self.fails(part.put(with_count(0))) is False and not self.neighbour:
            self._narrow(measure="count", least=1)
            self._passing(part.put(with_count(0)))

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

        def typed(new: Any) -> Typed:
            return Typed(node, new)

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
            and self.fails(part.put(sized))
        ):
            self._measure(part, "size", unit, lambda n: types.sized(sized, n) or sized, size)
        elif name := self._telling_measure(part):
            measure = types.measures(part.typed)[name]
            self._measure(
                part, name, "", lambda n: typed(measure.make(n)), measure.of(value), measure.limit
            )
        elif part.name in self.coarse:
            self._narrow(sort=ANY_UNUSUAL)
        elif type(value) is int and value.bit_length() < WIDEST_NUMBER_BITS:
            sign = -1 if value < 0 else 1
            self._measure(
                part,
                "negative" if sign < 0 else "number",
                "",
                lambda n: typed(sign * n),
                abs(value),
            )
        elif is_text and size == 1:
            one: Callable[[int], Any] = (
                chr if isinstance(value, str) else lambda n: bytes([n % 256])
            )
            self._measure(part, "character", unit, lambda n: typed(one(n)), ord(value))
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

        self._measure(part, "size", unit, lambda n: Typed(node, text(n)), len(value))
        size, container = self.trigger.least, parent and types.container(parent.typed)
        if size <= FEW or self.trigger.sort or (container and container.single):
            return
        around, most = parent or part, self.trigger.most
        too_long, fits = (self._bytes(around, with_size(n)) for n in (size, size - 1))
        half = Typed(types.text, "a" * (size // 2 + 1))

        def split(length: int) -> Typed:
            halves = [half, Typed(types.text, "a" * length)]
            if parent is None:
                return types.sequence.hold(halves)
            others = [item for at, item in enumerate(types.items(parent.typed)) if at != part.index]
            items = [*others[: part.index], *halves, *others[part.index :]]
            return parent.put(types.rebuild(parent.typed, items))

        if not self.fails(self._fitted(split, len(half.value), around, too_long)):
            return
        self._narrow(type=around.name if parent else "", measure="bytes", least=too_long)
        self._narrow(most=most and self._bytes(around, with_size(most)))
        self._place(around)
        self.unit, self.passes = "byte", f"{fits:,}"
        if parent:
            change = types.with_key if part.is_key else types.with_item
            self.blamed = parent.holding(change(parent.typed, part.index, Typed(node, text(size))))
        if parent and parent.parent is None and self._every_container_fails(parent, too_long):
            self._narrow(type="")

    def _every_container_fails(self, root: Part, size: int) -> bool:
        """Then the size alone is the trigger."""
        answers = []
        for container in self.types.containers.values():

            def holding(length: int, container: Container = container) -> Typed:
                return container.hold([Typed(self.types.text, "a" * length)], ["a"])

            sample = sample_of(self.stream, self._fitted(holding, size, root, size))
            if sample and size <= len(sample.data) <= (self.trigger.most or len(sample.data)):
                answers.append(self._fails(sample))
        return False not in answers and answers.count(True) > 1

    def _fitted(self, make: Callable[[int], Typed], length: int, like: Part, size: int) -> Typed:
        """A value with a text of this length. If larger sizes pass, it is cut down to `size`."""
        for _ in range(2 if self.trigger.most else 0):  # a shorter text may have a shorter header
            length = max(length + size - self._bytes(like, make(length)), 0)
        return make(length)

    def _bytes(self, like: Part, whole: Typed) -> int:
        """The encoded size of what stands in another value where this part does."""
        path: list[int] = []
        while like.parent:
            like, path = like.parent, [like.index, *path]
        for index in path:
            whole = self.types.items(whole)[index]
        return len(sample.data) if (sample := sample_of(self.stream, whole)) else 0

    def _measure(
        self,
        part: Part,
        measure: str,
        unit: str,
        make: Callable[[int], Typed],
        now: int,
        limit: int = 0,
    ) -> None:
        """`make` gives a value for the part with another number, and it fails with `now`."""

        def fails(number: int) -> bool | None:
            sample = sample_of(self.stream, part.put(typed := make(number)))
            answer = self._fails(sample) if sample else None
            if sample and answer and number < self.trigger.least:  # the budget may end at any time
                self.smallest, self.blamed = sample, part.holding(typed)
                self._narrow(least=number)
            return answer

        def fails_or_the_next(number: int) -> bool | None:
            """JavaScript cannot be given an odd number past 2^53, so it gives no answer for one."""
            answer = fails(number)
            return fails(number + 1) if answer is None and not is_size else answer

        self._narrow(measure=measure, least=now)
        self.unit, is_size = unit, measure in ("size", "count")
        passing = (
            {"number": -1, "character": -1, "count": 1, "size": 1}.get(measure, 0) if now else -1
        )
        is_large = is_size and now > LARGEST_PROBED_SIZE  # and so is slow to try
        power = 1 << max(now.bit_length() - 1, 0)  # a limit just below is the likeliest
        likely = range(now - 1, power - 2, -1) if is_large and now - power <= 2 else ()
        if fitting := next((size for size in likely if not fails(size)), None):
            least = fitting + 1
        else:
            now = self.trigger.least
            while is_size and now > FEW and fails(now // 2):
                now //= 2
            least = lowest(fails_or_the_next, now // 2 if is_size and now > FEW else passing, now)
        while not is_large and (lower := _failing_below(fails, passing, least)) is not None:
            least = lowest(fails_or_the_next, passing, lower)
        nearest = least - 1 if least else 1
        words = f"{-nearest if measure.startswith('negative') else nearest:,}"
        self._passing(part.put(make(nearest)), words if least and measure != "character" else "")
        if measure == "character":
            limit = 0xFF if unit == "byte" else LAST_CHARACTER
        limit = limit or (LARGEST_PROBED_SIZE if is_size else 1 << WIDEST_NUMBER_BITS)
        if not (self.trigger.type in self.coarse or self.trigger.sort):
            self._narrow(most=highest(fails, least, limit) if least or fails(1) else 0)
        if (self.trigger.least, self.trigger.most) == (0, None):  # every one fails
            self._narrow(measure="")
