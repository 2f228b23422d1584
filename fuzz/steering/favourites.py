"""Favourites: inputs that reached new code, where the next branch is often one change away.

A favourite first gets the changes that its comparisons suggest, then those of its effector map, and
then a sweep. The sweep tries every value of each character, byte and number in turn, starting
nearest to the change that made the favourite. The effector map and the sweep need only coverage, so
they work for codecs in any language.
"""

import random
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from binconform.harness.core.compare import first_difference
from binconform.harness.generation.places import Place

from .comparisons import substitutes
from .effector_map import BYTES, PRINTABLE, Change, EffectorMap

MAX_FAVOURITES = 64
MAX_TARGETS = 24
SUBSTITUTES_FOR_A_PAIR = 24
BURST = 24  # how many runs in a row go to one favourite
# A favourite's `worth` is half its energy after HALF_LIFE runs. At LEAST_ENERGY it is dropped.
HALF_LIFE, LEAST_ENERGY = 400, 0.04
# ASCII, then about one character for each possible first byte of a UTF-8 sequence.
CHARACTERS = (
    *BYTES[:0x80],
    *range(0xA9, 0x800, 0x40),
    *range(0x800, 0xD000, 0x1000),
    *(0xD000, 0xE000, 0xFEFF, 0x1F600, 0x10FFFF),
)
NUMBERS = (*range(256), *range(-1, -17, -1))


@dataclass(eq=False)
class Favourite:
    """An input that gets extra mutations.

    More `energy` gets it more runs. `generation` counts the favourites that it descends from.
    """

    packed: bytes
    leaves: list[Place]  # those most likely to affect the next branch come first
    energy: float
    generation: int = 0
    sweep: Iterator[Change] = field(default_factory=lambda: iter(()))
    suggested: deque[Change] = field(default_factory=deque)
    effects: EffectorMap | None = None
    was_traced: bool = False  # whether its comparisons and edges have been recorded
    runs: int = 0

    @property
    def worth(self) -> float:
        return self.energy / (1 + self.runs / HALF_LIFE)

    def suggest(self, pairs: list[tuple[Any, Any]]) -> None:
        for pair in pairs:
            changes = (
                (leaf, new) for leaf in self.leaves for new in substitutes(leaf.value, *pair)
            )
            self.suggested += islice(changes, SUBSTITUTES_FOR_A_PAIR)


class Favourites:
    def __init__(self, chance: random.Random) -> None:
        self.chance = chance
        self.favourites: list[Favourite] = []
        self.current: Favourite | None = None
        self.left = 0  # runs left in the current burst

    def add(self, favourite: Favourite) -> None:
        self.favourites.append(favourite)
        if len(self.favourites) > MAX_FAVOURITES:
            self.favourites.remove(min(self.favourites, key=lambda favourite: favourite.worth))
        self.left = 0

    def choose(self) -> Favourite | None:
        """The favourite for this run, or None. The lower the best worth, the likelier is None."""
        if not self.left:
            self.left, self.current = BURST, None
            self.favourites = [
                favourite for favourite in self.favourites if favourite.worth > LEAST_ENERGY
            ]
            worths = [favourite.worth for favourite in self.favourites]
            best = max(worths, default=0)
            if self.chance.random() < 0.9 * best / (best + 1):
                [self.current] = self.chance.choices(
                    self.favourites, [worth**2 for worth in worths]
                )
        self.left -= 1
        if self.current:
            self.current.runs += 1
        return self.current


def by_nearness(leaves: list[Place], before: list[Place]) -> list[tuple[int, Place, int]]:
    """The leaves, nearest first to one that differs from `before`.

    Each entry is (distance, leaf, position of the change within the leaf or -1).
    """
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
    """The distance from a change. Backwards counts double, since a decoder reads forwards."""
    return index - start if index >= start else 2 * (start - index)


def sweep(ranked: list[tuple[int, Place, int]]) -> Iterator[Change]:
    """Try many values at each of the positions nearest to the last change."""
    targets: list[tuple[int, Place, int]] = []
    for distance, leaf, start in ranked[:MAX_TARGETS]:
        value = leaf.value
        if isinstance(value, str | bytes):
            near = range(max(start - MAX_TARGETS, 0), min(start + MAX_TARGETS, len(value)) + 1)
            positions = {*near, 0, max(len(value) - 1, 0), len(value)}
            targets += [
                (12 * distance + (_gap(start, at) or 8), leaf, at) for at in sorted(positions)
            ]
        elif type(value) is int:
            targets.append((distance or 3, leaf, 0))
        elif type(value) is list and set(map(type, value)) == {int}:
            targets.append((4 + distance, leaf, len(value)))
    # The nearest target gets all its values at once. The others get their likeliest values first,
    # such as printable characters, and the rest in a second pass.
    begun: list[tuple[Place, Iterator[Any]]] = []
    for _, leaf, position in sorted(targets, key=lambda target: target[0])[:MAX_TARGETS]:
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
    # In a character of several UTF-8 bytes, also vary each of the last two bytes.
    neighbours = [
        code ^ (bits << shift) for shift in (0, 6) for bits in range(1, 64) if code > 0x7F
    ]
    return (head + chr(other) + tail for other in (*neighbours, *CHARACTERS))
