"""Deep nesting, of one kind of container or of several in turn: 100 levels should work, and 200,000
must not crash the codec.

The reference cannot encode 200,000 levels. But each level of a recursive type only adds the same
few bytes around the one inside it, so the input is built by repeating those bytes.
"""

import struct
from bisect import bisect
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import combinations
from typing import Any, TypeVar

from binconform.harness.catalogue import Typed
from binconform.harness.catalogue.containers import Nesting
from binconform.harness.core.model import Allowed, Case, Rule
from binconform.harness.generation.damage import is_little_endian
from binconform.harness.generation.samples import Sample
from binconform.harness.scenarios.calls import attempt, blamed
from binconform.harness.scenarios.containers import Pack
from binconform.harness.scenarios.probes import Probe
from binconform.harness.scenarios.rules import DEEP_INPUT, USEFUL_DEPTH
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import OPERATIONS, Workshop
from binconform.reference.limits import PORTABLE_DEPTH
from binconform.reference.patterns import irregular
from binconform.reference.reader import SIZE
from binconform.reference.schemas import Node

USEFUL = 100
# Several depths, since a codec may refuse the deepest but overflow its stack below its own limit.
EXCESSIVE = (2_000, 20_000, 200_000)
# At this depth the outermost size already has its longest form.
PATTERN_DEPTH = 48
# A reader may keep the kinds of the open containers in a word of 32 or 64 bits.
MIXED_DEPTHS = (12, 40, USEFUL)

T = TypeVar("T")


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    for pack in workshop.containers.common:
        for operation in OPERATIONS:
            play = partial(_useful, workshop, pack, operation)
            yield workshop.scenario(
                f"lengths/depth-100/{pack.name}/{operation}", USEFUL_DEPTH, play
            )
    yield from workshop.both_ways("lengths/depth-100/mixed", DEEP_INPUT, _mixed, edition=4)
    nestings = {
        name: nesting
        for name, container in workshop.types.containers.items()
        if (nesting := container.nesting())
    }
    inputs = {name: partial(_repeated, workshop, [nesting]) for name, nesting in nestings.items()}
    mixed = {
        f"{outer}-and-{inner}": partial(_repeated, workshop, [nestings[outer], nestings[inner]])
        for outer, inner in combinations(nestings, 2)
        if nestings[outer][0].node.kind == nestings[inner][0].node.kind
    }
    if not workshop.everything:
        mixed = dict([*mixed.items()][:1])
    if json := workshop.types.json_object:
        inputs["json-array"] = partial(_json, workshop, json.node, ["["], "]")
        inputs["json-object"] = partial(_json, workshop, json.node, ['{"a":'], "}")
        mixed["json-array-and-object"] = partial(_json, workshop, json.node, ["[", '{"a":'], "}]")
    for name, deep in (inputs | mixed).items():
        play, edition = partial(_excessive, workshop, deep), 4 if name in mixed else 2
        yield workshop.scenario(f"lengths/depth-200000/{name}", DEEP_INPUT, play, edition)


def nested(innermost: T, wrap: Callable[[T], T], depth: int) -> T:
    for _ in range(depth):
        innermost = wrap(innermost)
    return innermost


def _mixed(workshop: Workshop) -> Iterator[Probe]:
    """Sequences and each other container, in an order with no period."""
    array = workshop.containers.array
    for other in workshop.containers.usual[1:]:
        for depth in MIXED_DEPTHS if not other.is_derived or workshop.everything else ():
            item = workshop.number(1)
            for level in range(depth):
                pack = other if irregular(USEFUL) >> level & 1 else array
                # An item after the inner container shows whether the reader knows where it is.
                item = pack.hold([item, workshop.number(level)] if pack.container.mixed else [item])
            yield Probe(f"Two kinds of container nest {depth} levels deep.", item)


def _repeated(workshop: Workshop, nestings: list[Nesting], depth: int) -> Sample:
    """The containers take turns, the first outermost."""

    def wrap(value: Any) -> Any:
        for _, wrap_once in reversed(nestings):
            value = wrap_once(value)
        return value

    innermost, turns = nestings[0][0], PATTERN_DEPTH // len(nestings)
    stream, value = workshop.stream(innermost), nested(innermost.value, wrap, turns)
    data, outer = stream.encode(value), stream.encode(wrap(value))
    opening, _, closing = outer.rpartition(data)
    more, growth = depth // len(nestings) - turns, len(outer) - len(data)
    spans = stream.read(outer).trace.spans
    openings = bytearray(opening * more)
    # Each size field exceeds the same field of the next turn inwards by `growth`.
    for size in (span for span in spans if span.role is SIZE and span.end <= len(opening)):
        field = outer[size.start : size.end]
        is_little = is_little_endian(field, size)
        first = int.from_bytes(field, "little" if is_little else "big")
        sizes = struct.pack(f"<{more}Q", *reversed(range(first, first + more * growth, growth)))
        for byte, offset in enumerate(range(size.start, size.end)[:: 1 if is_little else -1][:8]):
            openings[offset :: len(opening)] = sizes[byte::8]
    return Sample(stream, bytes(openings) + data + closing * more)


def _json(workshop: Workshop, node: Node, openings: list[str], closing: str, depth: int) -> Sample:
    """Deeply nested JSON, which is encoded just as a text is."""
    turns = depth // len(openings)
    text = workshop.text("".join(openings) * turns + "1" + closing * turns)
    return Sample(workshop.stream(Typed(node, None)), workshop.encoded(text))


def _excessive(
    workshop: Workshop, deep: Callable[[int], Sample], stage: Stage
) -> Iterator[Attempt]:
    for depth in EXCESSIVE:
        sample, why = deep(depth), f"The input is well formed, and nests {depth:,} levels deep."
        if case := workshop.decoding(sample.stream, sample.data, DEEP_INPUT, why):
            yield attempt(stage, case)


def _useful(workshop: Workshop, pack: Pack, operation: str, stage: Stage) -> Iterator[Attempt]:
    def case_of(depth: int, rule: Rule) -> Case:
        item = nested(workshop.number(1), lambda inner: pack.hold([inner], ["a"]), depth)
        return workshop.valid(item, rule, f"The value nests {depth} levels deep.")[operation]

    def demand(depth: int) -> Attempt:
        """Require this depth to work, although the format's own rules allow a refusal."""
        vector = case_of(depth, DEEP_INPUT).vector
        vector = replace(vector, rule=USEFUL_DEPTH, level=USEFUL_DEPTH.level, allowed=Allowed())
        return attempt(stage, Case(vector, operation, USEFUL_DEPTH))

    lenient = attempt(stage, case_of(USEFUL, DEEP_INPUT))
    if lenient.verdict.reply.kind != "rejected" or lenient.verdict.problem:
        yield lenient
        return
    shallow = attempt(stage, case_of(PORTABLE_DEPTH, USEFUL_DEPTH))
    if shallow.verdict.problem:  # it fails at a shallow depth too, so depth may not be the cause
        yield shallow
        return
    depths = range(PORTABLE_DEPTH + 1, USEFUL)
    least = depths.start + bisect(depths, False, key=lambda d: bool(demand(d).verdict.problem))
    cause = f"Refuses to {operation} {least} levels of nesting; {least - 1} pass"
    yield blamed(demand(least), cause)
