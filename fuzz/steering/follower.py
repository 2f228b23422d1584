"""Which lead a run follows, and what comes of it."""

import random
from collections import deque
from dataclasses import dataclass

from binconform.harness.generation.places import Place

from .comparisons import Listener
from .leads import Change, Lead, Leads, by_nearness, sweep

# An input that was only met in the corpus is tried for its comparisons, in one run in so many.
ODDS_OF_MET, MAX_MET = 8, 500
MAX_STEPS = 4
SILENT_RUNS = 20


@dataclass(slots=True)
class Aim:
    """A run's part in following a lead. With no change, the lead is heard or else mutated."""

    lead: Lead
    change: Change | None
    listens: bool


class Follower:
    def __init__(self, chance: random.Random) -> None:
        self.chance, self.leads, self.listener = chance, Leads(chance), Listener()
        self.met: deque[Lead] = deque(maxlen=MAX_MET)
        self.silent_runs = 0  # in a row. Code that is not Python reports no comparisons.
        self.followed: set[int] = set()

    def meet(self, packed: bytes, leaves: list[Place]) -> None:
        if leaves and self.silent_runs < SILENT_RUNS:
            self.met.append(Lead(packed, leaves, 0))

    def follow_up(self, lead: Lead, before: list[Place], aim: Aim | None, edges: int) -> None:
        """An input has shown something new. More turns of a loop count only if aimed at."""
        aimed_from = aim.lead if aim and aim.change else None
        if not (edges or aimed_from) or hash(lead.packed) in self.followed:
            return
        self.followed.add(hash(lead.packed))
        lead.steps = min(aimed_from.steps + 1, MAX_STEPS) if aimed_from else 0
        lead.promise *= (1 + lead.steps) * (1 if edges else 0.25) * (1 if lead.leaves else 0.1)
        ranked = by_nearness(lead.leaves, before)
        lead.leaves, lead.sweep = [leaf for _, leaf, _ in ranked], sweep(ranked)
        self.leads.add(lead)
        if aimed_from and edges:
            aimed_from.promise /= 4

    def next(self) -> Aim | None:
        while self.met and self.met[-1].is_heard and not self.met[-1].suggested:
            self.met.pop()
        lead = self.leads.choose()
        if lead is None and self.met and self.chance.random() * ODDS_OF_MET < 1:
            lead = self.met[-1]
        if lead is None:
            return None
        if lead.suggested:
            return Aim(lead, lead.suggested.popleft(), listens=True)
        if not lead.is_heard:
            lead.is_heard = True
            if self.silent_runs < SILENT_RUNS:
                return Aim(lead, None, listens=True)
        sweeps = lead.runs % (8 if lead.steps else 2)
        return Aim(lead, next(lead.sweep, None) if sweeps else None, listens=False)

    def hear(self, aim: Aim) -> bool:
        """End a run that was listened to. Says whether it got further than its lead."""
        heard = self.listener.stop()
        self.silent_runs = 0 if heard else self.silent_runs + 1
        has_advanced = self.listener.has_advanced(heard)
        if aim.change is None:
            aim.lead.suggest(self.listener.worth_trying(heard))
        return has_advanced and aim.change is not None
