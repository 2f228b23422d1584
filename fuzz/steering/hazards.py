"""Keeping the search fast on an implementation that often crashes or hangs.

Each crash or hang costs as much as thousands of ordinary runs. So for a while after one, inputs
that resemble the fatal ones are skipped. The pause ends, because such inputs may hide other bugs.
"""

import time
from collections import Counter
from collections.abc import Iterable

from .traits import Traits, is_invalid

# For each second that a crash or a hang costs, inputs like it are avoided for this many seconds.
PAUSE_FOR_A_SECOND, LONGEST_PAUSE = 4.0, 30.0
MAX_FATAL = 200
LEAST_FATAL = 2
# Added to each trait's harmless count, so that a trait seen only once is not taken for a cause.
SMOOTHING = 3


class Hazards:
    def __init__(self) -> None:
        self.fatal: list[Traits] = []
        self.harmless: Counter[tuple[object, ...]] = Counter()
        self.harmless_inputs = 0
        self.avoided: set[tuple[object, ...]] = set()
        self.has_valid = False  # whether any fatal input was valid
        self.until = 0.0

    def note_harmless(self, inputs: Iterable[Traits]) -> None:
        for traits in inputs:
            self.harmless.update(traits)
            self.harmless_inputs += 1

    def note_fatal(self, inputs: Iterable[Traits]) -> None:
        """Choose the few traits that best explain all the fatal inputs."""
        self.fatal = unexplained = [*self.fatal, *inputs][-MAX_FATAL:]
        self.has_valid = not all(map(is_invalid, self.fatal))
        self.avoided = set()
        while len(self.fatal) >= LEAST_FATAL:
            counts = Counter(trait for traits in unexplained for trait in traits)
            rare = [trait for trait in counts if 2 * self.harmless[trait] < self.harmless_inputs]
            if not rare:
                return
            worst = max(
                rare, key=lambda trait: counts[trait] ** 2 / (self.harmless[trait] + SMOOTHING)
            )
            self.avoided.add(worst)
            unexplained = [traits for traits in unexplained if worst not in traits]

    def lose(self, seconds: float) -> None:
        """Extend the pause, after a crash or a hang that cost this many seconds."""
        now = time.monotonic()
        self.until = min(max(self.until, now) + PAUSE_FOR_A_SECOND * seconds, now + LONGEST_PAUSE)

    @property
    def is_active(self) -> bool:
        return bool(self.avoided) and time.monotonic() < self.until

    def avoids(self, traits: Traits) -> bool:
        return not self.avoided.isdisjoint(traits)
