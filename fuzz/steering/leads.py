"""Following up an input that reached new code, since the next branch is often one change away.

First come the changes that its comparisons suggest, then those that leave its pins alone, and then
every value of each character, byte and number in turn, nearest to the change that made it first.
All but the first need only coverage, so they work in any language.
"""

import random
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from binconform.harness.core.compare import first_difference
from binconform.harness.generation.places import Place

from .comparisons import shifted, substitutes
from .pins import BYTES, PRINTABLE, Change, Pins

MAX_LEADS = 64
MAX_CELLS = 24
SUBSTITUTES_FOR_A_PAIR = 24
BURST = 24
# A lead counts for half after so many runs, and is dropped when it counts for next to nothing.
HALF_LIFE, LEAST_PROMISE = 400, 0.04
# After ASCII, one character for each first byte that UTF-8 has.
CHARACTERS = (
    *BYTES[:0x80],
    *range(0xA9, 0x800, 0x40),
    *range(0x800, 0xD000, 0x1000),
    *(0xD000, 0xE000, 0xFEFF, 0x1F600, 0x10FFFF),
)
NUMBERS = (*range(256), *range(-1, -17, -1))


@dataclass(eq=False)
class Lead:
    """`steps` counts the leads that led to this one, each from the last."""

    packed: bytes
    leaves: list[Place]  # the likeliest first
    promise: float
    steps: int = 0
    sweep: Iterator[Change] = field(default_factory=lambda: iter(()))
    suggested: deque[Change] = field(default_factory=deque)
    pins: Pins | None = None
    is_heard: bool = False  # whether it has been run for its comparisons and its edges
    runs: int = 0

    @property
    def worth(self) -> float:
        return self.promise / (1 + self.runs / HALF_LIFE)

    def suggest(self, pairs: list[tuple[Any, Any]], to_guess_at: list[Place]) -> None:
        for pair in pairs:
            changes = (
                (leaf, new) for leaf in self.leaves for new in substitutes(leaf.value, *pair)
            )
            self.suggested += islice(changes, SUBSTITUTES_FOR_A_PAIR)
        for leaf in to_guess_at:
            self.suggested += (
                (leaf, new) for pair in pairs[:2] for new in shifted(leaf.value, *pair)
            )


class Leads:
    def __init__(self, chance: random.Random) -> None:
        self.chance = chance
        self.leads: list[Lead] = []
        self.current: Lead | None = None
        self.left = 0  # of the current burst

    def add(self, lead: Lead) -> None:
        self.leads.append(lead)
        if len(self.leads) > MAX_LEADS:
            self.leads.remove(min(self.leads, key=lambda lead: lead.worth))
        self.left = 0

    def choose(self) -> Lead | None:
        """The lead to follow in this run. The less the best is worth, the oftener it is none."""
        if not self.left:
            self.left, self.current = BURST, None
            self.leads = [lead for lead in self.leads if lead.worth > LEAST_PROMISE]
            worths = [lead.worth for lead in self.leads]
            best = max(worths, default=0)
            if self.chance.random() < 0.9 * best / (best + 1):
                [self.current] = self.chance.choices(self.leads, [worth**2 for worth in worths])
        self.left -= 1
        if self.current:
            self.current.runs += 1
        return self.current


def by_nearness(leaves: list[Place], before: list[Place]) -> list[tuple[int, Place, int]]:
    """Each leaf with its distance from one that changed, and the position in it of the change."""
    old = [leaf.value for leaf in before]
    aligned = len(old) == len(leaves)
    changed = {}
    for index, leaf in enumerate(leaves):
        value, was = leaf.value, old[index] if aligned else None
        if type(value) is list or (value == was if aligned else value in old):
            continue
        same_size = isinstance(was, str | bytes) and type(was) is type(value)
        same_size = same_size and len(value) - len(was or "") in (0, 1)
        changed[index] = first_difference(was, value) if same_size else -1
    ranked = [
        (min((_gap(start, index) for start in changed), default=0), leaf, changed.get(index, -1))
        for index, leaf in enumerate(leaves)
    ]
    return sorted(ranked, key=lambda entry: entry[0])


def _gap(start: int, index: int) -> int:
    """Decoders read forwards, so what lies behind is farther."""
    return index - start if index >= start else 2 * (start - index)


def sweep(ranked: list[tuple[int, Place, int]]) -> Iterator[Change]:
    cells: list[tuple[int, Place, int]] = []
    for distance, leaf, start in ranked[:MAX_CELLS]:
        value = leaf.value
        if isinstance(value, str | bytes):
            near = range(max(start - MAX_CELLS, 0), min(start + MAX_CELLS, len(value)) + 1)
            positions = {*near, 0, max(len(value) - 1, 0), len(value)}
            cells += [
                (12 * distance + (_gap(start, at) or 8), leaf, at) for at in sorted(positions)
            ]
        elif type(value) is int:
            cells.append((distance or 3, leaf, 0))
        elif type(value) is list and set(map(type, value)) == {int}:
            cells.append((4 + distance, leaf, len(value)))
    # The likelier values first, but for the nearest cell, which gets all of them at once.
    begun: list[tuple[Place, Iterator[Any]]] = []
    for _, leaf, position in sorted(cells, key=lambda cell: cell[0])[:MAX_CELLS]:
        choices = _each_value(leaf.value, position)
        yield from ((leaf, new) for new in islice(choices, len(PRINTABLE) if begun else None))
        begun.append((leaf, choices))
    for leaf, choices in begun:
        yield from ((leaf, new) for new in choices)


def _each_value(value: Any, position: int) -> Iterator[Any]:
    if type(value) is int:
        return iter(NUMBERS)
    head, tail = value[:position], value[position + 1 :]
    if type(value) is list:
        return ([*head, number] for number in NUMBERS)
    if type(value) is bytes:
        return (head + bytes([byte]) + tail for byte in BYTES)
    code = ord(value[position : position + 1] or "a")
    # Beyond ASCII the next byte is in the same character.
    kin = [code ^ (bits << shift) for shift in (0, 6) for bits in range(1, 64) if code > 0x7F]
    return (head + chr(other) + tail for other in (*kin, *CHARACTERS))
