"""Lengths and counts at and beside each power of two, and thousands of small siblings."""

from collections.abc import Callable, Iterator
from functools import partial

from binconform.harness.catalogue import Typed
from binconform.harness.catalogue.patterns import ascii_text, mixed_text
from binconform.harness.generation.names import around_powers
from binconform.harness.scenarios.containers import Pack
from binconform.harness.scenarios.kinds import Kind
from binconform.harness.scenarios.probes import Probe
from binconform.harness.scenarios.rules import HUGE_VALUES, LARGE_VALUES
from binconform.harness.scenarios.scenario import Scenario
from binconform.harness.scenarios.workshop import Workshop
from binconform.reference.schemas import Node

# The powers of two that `quick` and `all` go up to.
QUICK_BYTES, ALL_BYTES = 18, 24
QUICK_ITEMS, ALL_ITEMS = 11, 17
PAST_16_BITS = 2**16 + 1
FEWER_SIBLINGS, SIBLINGS, MORE_SIBLINGS = 1_100, 2_100, 10_100
# Counts are tried at 2**n - 1, 2**n and 2**n + 1 up to n = ALL_NEIGHBOURS. Beyond that only 2**n +
# 1 is, except for arrays, and for the keyed container at the powers in SIXTEEN_BITS.
ALL_NEIGHBOURS, SIXTEEN_BITS = 14, (15, 16)

Make = Callable[[int], Typed]


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    yield from _of_lengths(workshop)
    yield from _of_counts(workshop)
    for name, make in _sibling_makers(workshop).items():
        count = SIBLINGS if name.startswith(("inner", "empty", "non-ascii")) else FEWER_SIBLINGS
        yield from workshop.both_ways(f"size/siblings/{name}", LARGE_VALUES, _siblings, make, count)
        if workshop.everything:
            name = f"size/siblings/{name}/10k"
            yield from workshop.both_ways(name, LARGE_VALUES, _siblings, make, MORE_SIBLINGS)
    if workshop.grammar.compounds.keys() & {"ref", "class"}:  # the formats that refer to objects
        yield from workshop.both_ways("size/references", LARGE_VALUES, _references, 2**8)
        if workshop.everything:
            yield from workshop.both_ways("size/references/64k", HUGE_VALUES, _references, 2**16)


def _label(power: int) -> str:
    return f"{2 ** (power - 20)}m" if power >= 20 else f"{2 ** (power - 10)}k"


def _of_lengths(workshop: Workshop) -> Iterator[Scenario]:
    makers: dict[str, Make] = {
        "ascii": lambda size: workshop.text(ascii_text(size)),
        "non-ascii": lambda size: workshop.text(mixed_text(size, 1 + size // 4096)),
    }
    if blobs := workshop.kind("bytes"):
        makers[blobs.name] = blobs.sized
    for name, make in makers.items():
        yield from workshop.both_ways(f"size/{name}", LARGE_VALUES, _lengths, make, QUICK_BYTES)
        if workshop.everything:
            yield from workshop.both_ways(f"size/{name}/alone", LARGE_VALUES, _alone, make, 0, 18)
            for power in range(QUICK_BYTES + 1, ALL_BYTES + 1):
                huge = f"size/{name}/{_label(power)}"
                yield from workshop.both_ways(huge, HUGE_VALUES, _alone, make, power, power)
    yield from workshop.both_ways("size/wide-characters", LARGE_VALUES, _wide_characters)
    yield from workshop.both_ways("size/whole-input", LARGE_VALUES, _whole_inputs, (0,))
    if workshop.everything:
        yield from workshop.both_ways(
            "size/whole-input/beside", LARGE_VALUES, _whole_inputs, (-1, 1)
        )
    for kind in workshop.kinds:
        if last := kind.scalar.sizing and kind.scalar.sizing.largest_power:
            yield from workshop.both_ways(
                f"size/{kind.name}", LARGE_VALUES, _lengths, kind.sized, last
            )
    for container in workshop.containers.usual:
        if container.named == "keys":
            make = partial(_with_key, workshop, container)
            name = f"size/key/{container.name}"
            yield from workshop.both_ways(name, LARGE_VALUES, _lengths, make, 11)
            yield from workshop.both_ways(f"{name}/64k", LARGE_VALUES, _longest_keys, make)


def _of_counts(workshop: Workshop) -> Iterator[Scenario]:
    containers = workshop.containers
    for container in containers.usual:
        name, make = f"size/{container.name}", partial(_counted, workshop, container)
        if container.name == "optional":  # the slowest to build
            yield from workshop.both_ways(name, LARGE_VALUES, _counts_sparsely, make)
            if workshop.everything:
                yield from workshop.both_ways(f"{name}/2k", LARGE_VALUES, _counts, make)
        elif not container.is_derived or workshop.everything:
            yield from workshop.both_ways(
                name, LARGE_VALUES, _counts, make, container.name == "union"
            )
        common = container in (containers.array, containers.keyed) and container.named != "fields"
        if common:
            decode, encode = workshop.both_ways(f"{name}/past-64k", LARGE_VALUES, _one, make)
            # To read so many variants would take a quarter of all the time of `quick`.
            is_costly = container.container.boxes and not workshop.everything
            yield from [encode] if is_costly else [decode, encode]
        if not container.is_derived and workshop.everything:
            # Optionals get fewer counts: they take twice as long as record fields, which get all.
            powers = range(QUICK_ITEMS + 1, ALL_ITEMS + 1)
            for power in (*powers[:3], 16) if container.name == "optional" else powers:
                whole = container is containers.array or power <= ALL_NEIGHBOURS
                counts = around_powers(power, power)
                counts = counts if whole or (common and power in SIXTEEN_BITS) else counts[-1:]
                huge = f"{name}/{_label(power)}"
                yield from workshop.both_ways(huge, HUGE_VALUES, _each_count, make, counts)
    if containers.json:
        make = partial(_counted, workshop, containers.json)
        yield from workshop.both_ways("size/json-object", LARGE_VALUES, _counts, make)
    if containers.keys and workshop.grammar.scalars and workshop.everything:
        yield from workshop.both_ways(
            "size/number-keys", LARGE_VALUES, _counts, partial(_keys, workshop)
        )
    if "enum" in workshop.grammar.compounds:
        yield from workshop.both_ways("size/enum", LARGE_VALUES, _counts_sparsely, _last_member)


def _with_key(workshop: Workshop, container: Pack, size: int) -> Typed:
    keys = dict.fromkeys([ascii_text(size), mixed_text(size)])
    return container.hold([workshop.number(1)] * len(keys), list(keys))


def _lengths(workshop: Workshop, make: Make, last: int) -> Iterator[Probe]:
    """The longest value comes first in each input, so a writer's buffer must grow in one step."""
    for first, top in ((1, min(last, 9)), (10, min(last, 15)), (16, last)):
        if sizes := around_powers(first, top):
            why = (
                f"The lengths are at and beside each power of two from {sizes[1]:,} to {2**top:,}."
            )
            yield Probe(why, [make(size) for size in reversed(sizes)])


def _longest_keys(workshop: Workshop, make: Make) -> Iterator[Probe]:
    if workshop.everything:
        yield from _lengths(workshop, make, 16)
    yield Probe(f"A key has {PAST_16_BITS:,} bytes, if allowed.", [make(PAST_16_BITS), make(2)])


def _alone(workshop: Workshop, make: Make, first: int, last: int) -> Iterator[Probe]:
    for size in around_powers(first, last):
        yield Probe(
            f"The only item has {size:,} bytes.", [make(size)], pack=workshop.containers.array
        )


def _wide_characters(workshop: Workshop) -> Iterator[Probe]:
    for character, last in (("\u20ac", 16), ("\xe9", 12), ("\U0001f600", 12)):
        width = len(character.encode())
        # As many characters as fill a power of two in bytes, and one more.
        filling = {2**power // width + more for power in range(2, last + 1) for more in (0, 1)}
        counts = sorted({*around_powers(1, last), *filling}, reverse=True)
        why = f"Every character takes {width} bytes, and their number is near a power of two."
        yield Probe(why, [workshop.text(character * count) for count in counts])


def _whole_inputs(workshop: Workshop, steps: tuple[int, ...]) -> Iterator[Probe]:
    def of(size: int) -> list[Typed]:
        return [workshop.text(ascii_text(size))]

    array = workshop.containers.array
    for total in (2**power + step for power in range(6, QUICK_BYTES + 1) for step in steps):
        size = total
        for _ in range(2):  # the header may shrink with the text
            size -= len(workshop.encoded(array.hold(of(size)))) - total
        yield Probe(f"The whole input has about {total:,} bytes.", of(size), pack=array)


def _counted(workshop: Workshop, container: Pack, count: int) -> Typed:
    """A container of `count` small numbers, the cheapest items that reveal a wrong order."""
    kind = workshop.kind("int8", "uint8")
    numbers = [Typed(kind.node, n) if kind else workshop.number(n) for n in range(101)]
    return container.hold((numbers * (count // len(numbers) + 1))[:count])


def _keys(workshop: Workshop, count: int) -> Typed:
    assert workshop.containers.keys
    return workshop.containers.keys.hold(
        [workshop.number(key - count // 2) for key in range(count)]
    )


def _references(workshop: Workshop, count: int) -> Iterator[Probe]:
    """Objects that occur twice. A dialect without references writes them as copies."""
    container = workshop.containers.by_name.get("referable", workshop.containers.array)
    objects = [container.hold([workshop.number(index)]) for index in range(count + 2)]
    again = [objects[index - 1] for index in around_powers(1, count.bit_length() - 1)]
    why = f"Of {len(objects):,} objects, those at and beside each power of two occur again."
    yield Probe(why, workshop.containers.array.hold(objects + again))


def _last_member(count: int) -> Typed:
    return Typed(Node("enum", names=[f"m{index}" for index in range(count)]), f"m{count - 1}")


def _counts(workshop: Workshop, make: Make, count_matters: bool = False) -> Iterator[Probe]:
    for first, last in ((1, 8), (9, QUICK_ITEMS)):
        why = f"The counts are at and beside each power of two from {2**first:,} to {2**last:,}."
        items = [make(count) for count in around_powers(first, last)]
        if count_matters:
            yield Probe(why, items)
        else:
            model = workshop.containers.sequence([make(2)])
            yield Probe(why, items, model, pack=workshop.containers.for_sequence(items))


def _counts_sparsely(workshop: Workshop, make: Make) -> Iterator[Probe]:
    yield next(_counts(workshop, make))
    yield from _each_count(workshop, make, [2**power + 1 for power in range(9, QUICK_ITEMS + 1)])


def _each_count(workshop: Workshop, make: Make, counts: list[int]) -> Iterator[Probe]:
    for count in counts:
        yield Probe(
            f"The container has {count:,} items.",
            make(count),
            make(2),
            fraction=partial(_fraction, make, count),
        )


def _fraction(make: Make, count: int, times: int) -> Typed:
    return make(count // times + 1)


def _one(workshop: Workshop, make: Make) -> Iterator[Probe]:
    why = f"The container has {PAST_16_BITS:,} items, more than 16 bits can count."
    yield Probe(why, make(PAST_16_BITS), make(2), fraction=partial(_fraction, make, PAST_16_BITS))


def _sibling_makers(workshop: Workshop) -> dict[str, Make]:
    def holding(container: Pack, index: int) -> Typed:
        return container.hold(
            [workshop.number(index)], [f"k{index}"] if container.named == "keys" else ()
        )

    makers: dict[str, Make] = {
        "ascii": lambda index: workshop.text(f"{index}" + ascii_text(index % 67)),
        "non-ascii": lambda index: workshop.text(f"\xe9{index}" + mixed_text(index % 67)),
    }
    for kind in workshop.kinds:
        is_text = "text" in kind.scalar.domain
        if kind.scalar.domain == "bytes":
            makers[kind.name] = partial(_small_blob, kind)
        elif kind.scalar.in_bulk or (workshop.everything and not is_text):
            makers[kind.name] = partial(_in_turn, kind)
    for container in dict.fromkeys((workshop.containers.array, workshop.containers.keyed)):
        if container.named != "fields":
            makers[f"empty-{container.name}"] = partial(_empty, container)
    for container in workshop.containers.usual:
        is_quick = not container.is_derived and container.name != "optional"
        if container.name != "fixed-array" and (is_quick or workshop.everything):
            makers[f"inner-{container.name}"] = partial(holding, container)
    return makers


def _small_blob(kind: Kind, index: int) -> Typed:
    return Typed(kind.node, index.to_bytes(2) * (index % 33))


def _in_turn(kind: Kind, index: int) -> Typed:
    """Cycle through the kind's first three values, which are short and depend on the same rules."""
    return kind.first_items[index % len(kind.first_items)].copy()


def _empty(container: Pack, index: int) -> Typed:
    return container.hold([])


def _siblings(workshop: Workshop, make: Make, count: int) -> Iterator[Probe]:
    why = f"There are {count:,} small items side by side."
    whole, model = (workshop.containers.array.hold(list(map(make, range(n)))) for n in (count, 3))
    yield Probe(why, whole, model)
