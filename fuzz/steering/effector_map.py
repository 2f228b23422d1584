"""An effector map, as in AFL: the positions of a text whose change loses coverage.

Those are kept, and all the others are filled with each byte in turn. Whichever position the next
branch looks at, one of 256 inputs then has the right byte there.
"""

from collections import deque
from collections.abc import Iterator, Mapping
from itertools import chain
from typing import Any

from binconform.harness.generation.places import Place

PRINTABLE = range(0x20, 0x7F)
BYTES = (*PRINTABLE, *range(0x20), *range(0x7F, 0x100))
MAX_TEXTS, MAX_POSITIONS = 3, 40
WHOLE = -1

Change = tuple[Place, Any]  # a leaf, and what to put there
Hits = Mapping[int, int]  # how often a run took each edge


class EffectorMap:
    """A probe alters a whole text and, if that loses coverage, then each of its positions."""

    def __init__(self, texts: list[Place], hits: Hits, *, is_promising: bool) -> None:
        self.hits, self.is_promising = hits, is_promising
        self.probes = deque((leaf, WHOLE) for leaf in texts[:MAX_TEXTS])
        self.effective: dict[int, set[int]] = {}
        self.fillings: Iterator[Change] = iter(())

    def probe(self, leaf: Place, position: int) -> Change:
        codes = _codes(leaf.value)
        for index in range(len(codes))[:MAX_POSITIONS] if position == WHOLE else [position]:
            codes[index] ^= 0x05 if codes[index] >= 0x20 else 0x40  # as long in UTF-8 as before
        return leaf, _like(leaf.value, codes)

    def note(self, leaf: Place, position: int, hits: Hits) -> bool:
        """Take a probe's result. Says whether it has shown that a text's content matters."""
        has_lost = self._has_lost(hits)
        positions = range(min(len(leaf.value), MAX_POSITIONS))
        effective = self.effective.setdefault(id(leaf), set())
        if position == WHOLE and has_lost:
            self.probes += ((leaf, position) for position in positions)
            return False
        if has_lost:
            effective.add(position)
        is_done = position in (WHOLE, positions[-1]) and len(effective) < len(positions)
        if is_done and (effective or self.is_promising):
            self.fillings = chain(self.fillings, _fillings(leaf, effective))
            self.is_promising = False  # of the texts that seem not to matter, only the likeliest
        return is_done and bool(effective)

    def _has_lost(self, hits: Hits) -> bool:
        return any(hits.get(edge, 0) < count for edge, count in self.hits.items())

    def is_one_turn_further(self, hits: Hits) -> bool:
        """libFuzzer counts in powers of two, so it misses most turns of a loop that compares."""
        gains = {count - self.hits.get(edge, 0) for edge, count in hits.items()}
        return max(gains, default=0) == 1 and not self._has_lost(hits)

    @property
    def has_effect(self) -> bool:
        return any(self.effective.values())


def _fillings(leaf: Place, effective: set[int]) -> Iterator[Change]:
    codes = _codes(leaf.value)
    for byte in BYTES[: 0x80 if isinstance(leaf.value, str) else None]:
        filled = [code if index in effective else byte for index, code in enumerate(codes)]
        yield leaf, _like(leaf.value, filled)


def _codes(value: str | bytes) -> list[int]:
    return list(map(ord, value) if isinstance(value, str) else value)


def _like(value: str | bytes, codes: list[int]) -> str | bytes:
    return "".join(map(chr, codes)) if isinstance(value, str) else bytes(codes)
