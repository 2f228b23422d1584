"""An effector map, as in AFL: the positions in a text where a change loses coverage.

Those positions are kept, and all the others are filled with each byte value in turn. Whichever
position the next branch tests, one of those 256 inputs has the right byte there.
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
    """Probes each text by changing all of it, then one position at a time if coverage was lost."""

    def __init__(self, texts: list[Place], hits: Hits, *, is_promising: bool) -> None:
        self.hits, self.is_promising = hits, is_promising
        self.probes = deque((leaf, WHOLE) for leaf in texts[:MAX_TEXTS])
        self.effective: dict[int, set[int]] = {}
        self.fillings: Iterator[Change] = iter(())

    def probe(self, leaf: Place, position: int) -> Change:
        codes = _codes(leaf.value)
        for index in range(len(codes))[:MAX_POSITIONS] if position == WHOLE else [position]:
            codes[index] ^= 0x05 if codes[index] >= 0x20 else 0x40  # keeps the length in UTF-8
        return leaf, _like(leaf.value, codes)

    def note(self, leaf: Place, position: int, hits: Hits) -> bool:
        """Record a probe's coverage. True once a text is mapped and only part of it matters."""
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
            # Later texts are filled only if some position in them matters.
            self.is_promising = False
        return is_done and bool(effective)

    def _has_lost(self, hits: Hits) -> bool:
        return any(hits.get(edge, 0) < count for edge, count in self.hits.items())

    def is_one_iteration_further(self, hits: Hits) -> bool:
        """Whether a run lost no coverage and went round some loop exactly once more.

        libFuzzer puts hit counts in buckets such as 4-7 and 8-15, so it misses most such gains.
        """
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
