"""Why a case failed: by its input, by the calls before it, or by chance.

All is asked of a second process, so that the run's own is not disturbed. That one is kept from
failure to failure, and each new cause is confirmed in fresh ones. Once a failure turns out to
depend on what came before, every failure is first tried in a fresh one.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from binconform.harness.core.model import Case, Rule
from binconform.harness.drivers.connection import Child
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.judge import Verdict, judge

from .minimise import Spent
from .reduction import Reduced, reduce
from .sequences import Step, needed_steps, sequence_cause
from .trials import Answers, gravity, is_heavy

# While a hang is reduced, this share of the timeout without an answer passes for one.
HASTE, LEAST_HASTE_SECONDS = 0.04, 0.2
FRESH_PROCESSES, REPEATS = 2, 6
TRIES_FOR_CHANCE, TRIES_A_PROCESS = 100, 25
RECENT_SEQUENCES = 2
COST_OF_A_RESTART = 3


@dataclass
class Diagnosis:
    """`after` are the earlier steps that it needs. `chance` is (failures, tries) if it is flaky."""

    cause: str
    smallest: Failure
    after: Sequence[Step] = ()
    chance: tuple[int, int] | None = None


@dataclass
class Investigator:
    """`calls_left` is for all reductions together. Past it, an input stays as large as it is."""

    start: Callable[[], Implementation]
    rules: Mapping[str, Rule]
    dialect: str | None
    calls_left: float = float("inf")
    confirmed: dict[str, Failure] = field(default_factory=dict)
    sequences: list[Sequence[Step]] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.answers = Answers(self.rules, self._ask_for_reducer)
        self.process: Implementation | None = None
        self.is_fresh = True
        self.is_hasty = self.is_wary = self.has_seen_chance = False

    def diagnose(self, failure: Failure, earlier: Sequence[Step] = ()) -> Diagnosis:
        """`earlier` is all that the failing process was asked before, oldest first."""
        if steps := self.recent_sequence(failure):
            return Diagnosis(sequence_cause(steps), failure, steps)
        with self.haste(failure.verdict.problem == "timeout"):
            reduced = self._reduced(failure)
        if reduced and self._confirm(reduced):
            return Diagnosis(reduced.cause, reduced.smallest)
        self.is_wary = True
        self.answers.remembered.clear()
        if reduced and self._always_fails(failure):
            return Diagnosis(failure.cause, failure)
        return self._by_history(failure, earlier) or self._by_chance(failure)

    def recent_sequence(self, failure: Failure) -> Sequence[Step]:
        """Steps that were needed before, if they turn this from a pass into a failure as well."""
        if not self.sequences or failure.verdict.problem in ("crash", "timeout"):
            return ()
        for steps in reversed(self.sequences[-RECENT_SEQUENCES:]):
            if self.fails(failure) and self.fails(failure):  # the first may clear what was left
                break
            for step in steps:
                step.take(self.implementation())
            if self.fails(failure):
                return steps
        return ()

    def _reduced(self, failure: Failure) -> Reduced | None:
        """None if it does not fail again."""
        if self.is_wary:
            self.restart()
        if not self.fails(failure):
            return Reduced(failure.cause, failure) if self._fails_first(failure) else None
        if failure.is_placed and (smallest := self.confirmed.get(failure.cause)):
            return Reduced(failure.cause, smallest)
        return reduce(failure, self.answers)

    def reduce(self, failure: Failure) -> Reduced:
        """Without asking whether it fails again, or by chance."""
        with self.haste(failure.verdict.problem == "timeout"):
            return reduce(failure, self.answers)

    @contextmanager
    def haste(self, wanted: bool) -> Iterator[None]:
        """Within the block a short silence passes for a hang."""
        self.is_hasty = wanted
        try:
            yield
        finally:
            self.is_hasty = False

    def _fails_first(self, failure: Failure) -> bool:
        """A bug may show only in a process's first call."""
        return not self.is_wary and self.fails_after((), failure)

    def _confirm(self, reduced: Reduced) -> bool:
        if reduced.cause not in self.confirmed and self._always_fails(reduced.smallest):
            self.confirmed[reduced.cause] = reduced.smallest
        return reduced.cause in self.confirmed

    def _always_fails(self, failure: Failure) -> bool:
        if failure.verdict.problem == "timeout" or is_heavy(failure):
            return self.fails_after((), failure)
        processes = FRESH_PROCESSES if gravity(failure) > 1 else 1
        if not all(self.fails_after((), failure) for _ in range(processes)):
            return False
        if failure.verdict.problem == "crash" or all(self.fails(failure) for _ in range(REPEATS)):
            return True
        return all(self.fails_after((), failure) for _ in range(REPEATS))

    def _by_history(self, failure: Failure, earlier: Sequence[Step]) -> Diagnosis | None:
        def fails(steps: Sequence[Step]) -> bool:
            return self.fails_after(steps, failure)

        if self.has_seen_chance and not self.sequences:
            return None
        steps = needed_steps(earlier, fails)
        repeats = 1 if failure.verdict.problem == "timeout" or self.sequences else REPEATS
        if not steps or not all(fails(steps) for _ in range(repeats)):
            return None
        self.sequences.append(steps)
        return Diagnosis(sequence_cause(steps), failure, steps)

    def _by_chance(self, failure: Failure) -> Diagnosis:
        self.has_seen_chance = True
        most = 2 if failure.verdict.problem == "timeout" or is_heavy(failure) else TRIES_FOR_CHANCE
        failures = tries = 0
        while tries < most and (not failures or tries % TRIES_A_PROCESS):
            if not tries % TRIES_A_PROCESS:
                self.restart()
            failures, tries = failures + self.fails(failure), tries + 1
        cause = f"flaky: {failure.named('')}"
        return Diagnosis(cause, failure, chance=(failures, tries))

    def fails(self, failure: Failure) -> bool:
        verdict = self.ask(failure.case)
        if verdict.problem in ("", "unsupported"):
            return False
        return gravity(replace(failure, verdict=verdict)) >= min(gravity(failure), 2)

    def fails_after(self, steps: Sequence[Step], failure: Failure) -> bool:
        self.replay(steps)
        return self.fails(failure)

    def replay(self, steps: Sequence[Step]) -> None:
        """Take these steps in a fresh process."""
        self.restart()
        for step in steps:
            step.take(self.implementation())

    def ask(self, case: Case) -> Verdict:
        implementation = self.implementation()
        if not (self.is_hasty and isinstance(implementation, Child)):
            return judge(case, implementation, self.dialect)
        timeout = implementation.timeout
        implementation.timeout = min(timeout, max(HASTE * timeout, LEAST_HASTE_SECONDS))
        try:
            return judge(case, implementation, self.dialect)
        finally:
            implementation.timeout = timeout

    def _ask_for_reducer(self, case: Case) -> Verdict:
        if self.calls_left <= 0:
            raise Spent
        verdict = self.ask(case)
        self.calls_left -= COST_OF_A_RESTART if verdict.problem in ("crash", "timeout") else 1
        return verdict

    def implementation(self) -> Implementation:
        self.process = self.process or self.start()
        self.is_fresh = False
        return self.process

    def restart(self) -> None:
        if not self.is_fresh:
            self.close()

    def close(self) -> None:
        if self.process:
            self.process.close()
        self.process, self.is_fresh = None, True
