"""Which favourite a run of the target works on, and what the run's coverage says of it."""

import random
from collections import deque
from dataclasses import dataclass

from binconform.harness.generation.places import Place

from .comparisons import Listener
from .effector_map import Change, EffectorMap
from .favourites import Favourite, Favourites, by_nearness, sweep

# One run in so many looks briefly at an input of the corpus that reached nothing new for us.
ODDS_OF_MET, MAX_MET = 5, 500
MAX_GENERATION = 4
MAX_TEXT_LENGTH = 300


@dataclass(slots=True)
class Step:
    """What one run does with a favourite.

    A traced run records its comparisons and edges. With no `change`, a traced run is of the
    favourite as it is, and any other is an ordinary mutation of it.
    """

    favourite: Favourite
    change: Change | None
    is_traced: bool = True
    probe: int | None = None  # the position that the change alters, for the effector map


class Scheduler:
    def __init__(self, chance: random.Random) -> None:
        self.chance, self.favourites, self.listener = chance, Favourites(chance), Listener()
        self.met: deque[Favourite] = deque(maxlen=MAX_MET)
        self.followed: set[int] = set()

    def meet(self, packed: bytes, leaves: list[Place]) -> None:
        if leaves:
            self.met.append(Favourite(packed, sorted(leaves, key=_length, reverse=True), 0))

    def follow_up(
        self, favourite: Favourite, before: list[Place], step: Step | None, edges: int
    ) -> None:
        """An input has joined the corpus. Without a new edge it counts only if a step made it."""
        source = step.favourite if step and step.change and step.probe is None else None
        if not (edges or source) or hash(favourite.packed) in self.followed:
            return
        self.followed.add(hash(favourite.packed))
        favourite.generation = min(source.generation + 1, MAX_GENERATION) if source else 0
        favourite.energy *= (
            (1 + favourite.generation) * (1 if edges else 0.25) * (1 if favourite.leaves else 0.1)
        )
        ranked = by_nearness(favourite.leaves, before)
        favourite.leaves, favourite.sweep = [leaf for _, leaf, _ in ranked], sweep(ranked)
        self.favourites.add(favourite)
        if source and edges:
            source.energy /= 4

    def next(self) -> Step | None:
        if favourite := self.favourites.choose():
            sweeps = favourite.runs % (8 if favourite.generation else 2)
            return _next_step(favourite) or Step(
                favourite, next(favourite.sweep, None) if sweeps else None, False
            )
        if self.chance.random() * ODDS_OF_MET < 1:
            while self.met:
                if step := _next_step(self.met[-1]):
                    return step
                self.met.pop()
        return None

    def end_trace(self, step: Step) -> bool:
        """Take the result of a traced run. Says whether it got further than its favourite."""
        favourite, (heard, hits) = step.favourite, self.listener.stop()
        has_advanced = self.listener.has_advanced(heard)
        if step.change is None:
            texts = [leaf for leaf in favourite.leaves if 0 < _length(leaf) <= MAX_TEXT_LENGTH]
            favourite.effects = EffectorMap(texts, hits, is_promising=favourite.energy > 0)
            favourite.suggest(self.listener.worth_trying(heard), texts[:1])
        elif step.probe is not None and favourite.effects:
            if favourite.effects.note(step.change[0], step.probe, hits) and not favourite.energy:
                favourite.energy = 0.2
                self.favourites.add(favourite)
        else:
            effects = favourite.effects
            if effects and effects.has_effect and effects.is_one_turn_further(hits):
                effects.effective.clear()  # one such input is enough
                return True
            return has_advanced
        return False


def _next_step(favourite: Favourite) -> Step | None:
    """First its trace, then what its comparisons suggest, then its effector map's changes."""
    if not favourite.was_traced:
        favourite.was_traced = True
        return Step(favourite, None)
    if favourite.suggested:
        return Step(favourite, favourite.suggested.popleft())
    if favourite.effects and favourite.effects.probes:
        leaf, position = favourite.effects.probes.popleft()
        return Step(favourite, favourite.effects.probe(leaf, position), probe=position)
    if favourite.effects and (filling := next(favourite.effects.fillings, None)):
        return Step(favourite, filling, is_traced=favourite.effects.has_effect)
    return None


def _length(leaf: Place) -> int:
    return len(leaf.value) if isinstance(leaf.value, str | bytes) else 0
