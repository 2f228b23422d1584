"""Choosing the next change to a favourite, and learning from the coverage of that run."""

import random
from collections import deque
from dataclasses import dataclass

from binconform.harness.generation.places import Place

from .comparisons import Listener
from .effector_map import Change, EffectorMap
from .favourites import Favourite, Favourites, by_nearness, sweep

# Corpus inputs that are not favourites wait in a queue for a trace and an effector map. When no
# favourite is chosen, one run in ODDS_OF_QUEUED goes to that queue.
ODDS_OF_QUEUED, MAX_QUEUED = 5, 500
MAX_GENERATION = 4
MAX_TEXT_LENGTH = 300


@dataclass(slots=True)
class Step:
    """What one run does with a favourite.

    A traced run records its comparisons and edges. If `change` is None, a traced run uses the
    favourite unchanged, and an untraced run mutates it at random.
    """

    favourite: Favourite
    change: Change | None
    is_traced: bool = True
    probe: int | None = None  # the position that the change alters, for the effector map


class Scheduler:
    def __init__(self, chance: random.Random) -> None:
        self.chance, self.favourites, self.listener = chance, Favourites(chance), Listener()
        self.queue: deque[Favourite] = deque(maxlen=MAX_QUEUED)
        self.followed: set[int] = set()

    def enqueue(self, packed: bytes, leaves: list[Place]) -> None:
        if leaves:
            self.queue.append(Favourite(packed, sorted(leaves, key=_length, reverse=True), 0))

    def follow_up(
        self, favourite: Favourite, before: list[Place], step: Step | None, edges: int
    ) -> None:
        """Add a favourite, if it reached a new edge or came from a planned change to another."""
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
        if self.chance.random() * ODDS_OF_QUEUED < 1:
            while self.queue:
                if step := _next_step(self.queue[-1]):
                    return step
                self.queue.pop()
        return None

    def end_trace(self, step: Step) -> bool:
        """Record the result of a traced run. True if the run got further than its favourite."""
        favourite, (heard, hits) = step.favourite, self.listener.stop()
        has_advanced = self.listener.has_advanced(heard)
        if step.change is None:
            texts = [leaf for leaf in favourite.leaves if 0 < _length(leaf) <= MAX_TEXT_LENGTH]
            favourite.effects = EffectorMap(texts, hits, is_promising=favourite.energy > 0)
            favourite.suggest(self.listener.worth_trying(heard))
        elif step.probe is not None and favourite.effects:
            if favourite.effects.note(step.change[0], step.probe, hits) and not favourite.energy:
                favourite.energy = 0.2
                self.favourites.add(favourite)
        else:
            effects = favourite.effects
            if effects and effects.has_effect and effects.is_one_iteration_further(hits):
                effects.effective.clear()  # one such input is enough
                return True
            return has_advanced
        return False


def _next_step(favourite: Favourite) -> Step | None:
    """A favourite is traced, then gets its suggested changes, then those of its effector map."""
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
