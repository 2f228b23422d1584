"""Which lead a run follows, and what comes of it. It is told of each run's start and end."""

import random
from collections import deque

from binconform.harness.generation.places import Place

from .comparisons import Listener
from .leads import Change, Lead, Leads, by_nearness, sweep

# An input that was only met in the corpus is tried for its comparisons, in one run in so many.
ODDS_OF_MET, MAX_MET = 8, 500
MAX_HEAVINESS = 20
MAX_STEPS = 4
SILENT_RUNS = 20


class Follower:
    def __init__(self, chance: random.Random) -> None:
        self.chance, self.leads, self.listener = chance, Leads(chance), Listener()
        self.met: deque[Lead] = deque(maxlen=MAX_MET)
        self.lead: Lead | None = None  # that the run follows
        self.listens = self.is_aimed = False
        self.silent_runs = 0  # in a row. Code that is not Python reports no comparisons.
        self.followed: set[int] = set()

    def meet(self, packed: bytes, leaves: list[Place]) -> None:
        if leaves and self.silent_runs < SILENT_RUNS:
            self.met.append(Lead(packed, leaves, 0))

    def follow_up(
        self, packed: bytes, edges: int, heaviness: float, leaves: list[Place], before: list[Place]
    ) -> None:
        """An input has shown something new. More turns of a loop count only if aimed at."""
        aimed_from = self.lead if self.is_aimed else None
        is_news = edges or aimed_from
        if not is_news or heaviness > MAX_HEAVINESS or hash(packed) in self.followed:
            return
        self.followed.add(hash(packed))
        steps = min(aimed_from.steps + 1, MAX_STEPS) if aimed_from else 0
        promise = (1 + steps) * (1 if edges else 0.25) * (1 if leaves else 0.1) / max(heaviness, 1)
        ranked = by_nearness(leaves, before)
        self.leads.add(Lead(packed, [leaf for _, leaf, _ in ranked], promise, steps, sweep(ranked)))
        if aimed_from and edges:
            aimed_from.promise /= 4

    def next(self) -> tuple[Lead | None, Change | None]:
        """With no change, the lead is to be run as it is if it is unheard, and else mutated."""
        while self.met and self.met[-1].is_heard and not self.met[-1].suggested:
            self.met.pop()
        lead = self.leads.choose()
        if lead is None and self.met and self.chance.random() * ODDS_OF_MET < 1:
            lead = self.met[-1]
        self.drop()
        if lead is None:
            return None, None
        self.lead, change = lead, None
        lead.is_heard |= self.silent_runs >= SILENT_RUNS
        self.listens = not lead.is_heard or bool(lead.suggested)
        if lead.suggested:
            change = lead.suggested.popleft()
        elif lead.is_heard and lead.runs % (4 if lead.steps else 2):
            change = next(lead.sweep, None)
        self.is_aimed = change is not None
        return lead, change

    def drop(self) -> None:
        """The run follows no lead."""
        self.lead, self.listens, self.is_aimed = None, False, False

    def before_run(self) -> None:
        if self.listens:
            self.listener.start()

    def after_run(self) -> bool:
        """Whether its comparisons say that the input got further than its lead."""
        lead = self.lead
        if not self.listens or lead is None:
            return False
        heard = self.listener.stop()
        self.listens = False
        self.silent_runs = 0 if heard else self.silent_runs + 1
        has_advanced = self.listener.has_advanced(heard)
        if not lead.is_heard:
            lead.is_heard = True
            lead.suggest(self.listener.worth_trying(heard))
        return has_advanced and self.is_aimed
