"""The suspects that wait for triage. A bug that fails often must not take all of its time."""

import time
from collections import Counter, defaultdict, deque
from collections.abc import Iterable

from binconform.fuzz.workspace import Suspect

# Suspects that turn out to be nothing new may take so many seconds, and this share of the rest.
FREE_SECONDS, SHARE = 1.0, 0.25
MAX_WAITING = 200


class Backlog:
    def __init__(self) -> None:
        self.waiting: dict[str, deque[Suspect]] = defaultdict(lambda: deque(maxlen=MAX_WAITING))
        self.taken: Counter[str] = Counter()
        self.started, self.wasted = time.monotonic(), 0.0

    def add(self, suspects: Iterable[Suspect]) -> None:
        for suspect in suspects:
            self.waiting[suspect.manner or suspect.cause].append(suspect)

    @property
    def causes(self) -> set[str]:
        return {suspect.cause for suspects in self.waiting.values() for suspect in suspects}

    def take(self, *, repeats: bool, hurry: bool = False) -> Suspect | None:
        """The next suspect, if there is time to spare for it. A new kind of failure never waits."""
        manners = [manner for manner, suspects in self.waiting.items() if suspects]
        if not manners:
            return None
        manner = min(manners, key=self.taken.__getitem__)
        has_time = hurry or self.wasted < FREE_SECONDS + SHARE * (time.monotonic() - self.started)
        if self.taken[manner] and not (repeats and has_time):
            return None
        # The latest is the least like earlier failures, and the smallest is the quickest to reduce.
        suspects = self.waiting[manner]
        by_turns = suspects[-1], min(suspects, key=lambda suspect: len(suspect.packed))
        suspect = by_turns[self.taken[manner] % 2 == 0]
        suspects.remove(suspect)
        self.taken[manner] += 1
        return suspect
