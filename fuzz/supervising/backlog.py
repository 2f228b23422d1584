"""The queue of suspects for triage. It stops one frequent bug from taking all the time."""

import time
from collections import Counter, defaultdict, deque
from collections.abc import Iterable

from binconform.fuzz.workspace import Suspect

# Triage that finds nothing new may take FREE_SECONDS, plus this SHARE of the time so far.
FREE_SECONDS, SHARE = 1.0, 0.25
MAX_WAITING = 200


class Backlog:
    def __init__(self) -> None:
        self.waiting: dict[str, deque[Suspect]] = defaultdict(lambda: deque(maxlen=MAX_WAITING))
        self.taken: Counter[str] = Counter()
        self.started, self.wasted = time.monotonic(), 0.0

    def add(self, suspects: Iterable[Suspect]) -> None:
        for suspect in suspects:
            self.waiting[suspect.dedup_key or suspect.cause].append(suspect)

    @property
    def causes(self) -> set[str]:
        return {suspect.cause for suspects in self.waiting.values() for suspect in suspects}

    def take(self, *, repeats: bool, ignore_budget: bool = False) -> Suspect | None:
        """The next suspect. The first of each `dedup_key` is always returned.

        Later ones need `repeats`, and either time left in the budget or `ignore_budget`.
        """
        dedup_keys = [dedup_key for dedup_key, suspects in self.waiting.items() if suspects]
        if not dedup_keys:
            return None
        dedup_key = min(dedup_keys, key=self.taken.__getitem__)
        has_time = ignore_budget or self.wasted < FREE_SECONDS + SHARE * (
            time.monotonic() - self.started
        )
        if self.taken[dedup_key] and not (repeats and has_time):
            return None
        # Alternate: the smallest is quickest to reduce, the latest least like earlier failures.
        suspects = self.waiting[dedup_key]
        by_turns = suspects[-1], min(suspects, key=lambda suspect: len(suspect.packed))
        suspect = by_turns[self.taken[dedup_key] % 2 == 0]
        suspects.remove(suspect)
        self.taken[dedup_key] += 1
        return suspect
