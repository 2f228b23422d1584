"""Which lead a run follows, and what comes of it."""

import random
from collections import deque
from dataclasses import dataclass

from binconform.harness.generation.places import Place

from .comparisons import Listener
from .leads import Lead, Leads, by_nearness, sweep
from .pins import Change, Pins

# An input that was only met in the corpus gets a short look, in one run of so many.
ODDS_OF_MET, MAX_MET = 5, 500
MAX_STEPS = 4
MAX_TEXT_LENGTH = 300


@dataclass(slots=True)
class Aim:
    """A run's part in following a lead. With no change, the lead is heard or else mutated."""

    lead: Lead
    change: Change | None
    listens: bool = True
    probe: int | None = None  # the position that the change spoils


class Follower:
    def __init__(self, chance: random.Random) -> None:
        self.chance, self.leads, self.listener = chance, Leads(chance), Listener()
        self.met: deque[Lead] = deque(maxlen=MAX_MET)
        self.followed: set[int] = set()

    def meet(self, packed: bytes, leaves: list[Place]) -> None:
        if leaves:
            self.met.append(Lead(packed, sorted(leaves, key=_length, reverse=True), 0))

    def follow_up(self, lead: Lead, before: list[Place], aim: Aim | None, edges: int) -> None:
        """An input has shown something new. More turns of a loop count only if aimed at."""
        aimed_from = aim.lead if aim and aim.change and aim.probe is None else None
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
        if lead := self.leads.choose():
            sweeps = lead.runs % (8 if lead.steps else 2)
            return _study(lead) or Aim(lead, next(lead.sweep, None) if sweeps else None, False)
        if self.chance.random() * ODDS_OF_MET < 1:
            while self.met:
                if aim := _study(self.met[-1]):
                    return aim
                self.met.pop()
        return None

    def hear(self, aim: Aim) -> bool:
        """End a run that was listened to. Says whether it got further than its lead."""
        lead, (heard, hits) = aim.lead, self.listener.stop()
        has_advanced = self.listener.has_advanced(heard)
        if aim.change is None:
            texts = [leaf for leaf in lead.leaves if 0 < _length(leaf) <= MAX_TEXT_LENGTH]
            lead.pins = Pins(texts, hits, is_promising=lead.promise > 0)
            lead.suggest(self.listener.worth_trying(heard), texts[:1])
        elif aim.probe is not None and lead.pins:
            if lead.pins.note(aim.change[0], aim.probe, hits) and not lead.promise:
                lead.promise = 0.2
                self.leads.add(lead)
        else:
            pins = lead.pins
            if pins and pins.has_pins and pins.is_one_turn_further(hits):
                pins.pinned.clear()  # one such input is enough
                return True
            return has_advanced
        return False


def _study(lead: Lead) -> Aim | None:
    """The next of the few runs that are best made first."""
    if not lead.is_heard:
        lead.is_heard = True
        return Aim(lead, None)
    if lead.suggested:
        return Aim(lead, lead.suggested.popleft())
    if lead.pins and lead.pins.probes:
        leaf, position = lead.pins.probes.popleft()
        return Aim(lead, lead.pins.spoilt(leaf, position), probe=position)
    if lead.pins and (filling := next(lead.pins.fillings, None)):
        return Aim(lead, filling, listens=lead.pins.has_pins)
    return None


def _length(leaf: Place) -> int:
    return len(leaf.value) if isinstance(leaf.value, str | bytes) else 0
