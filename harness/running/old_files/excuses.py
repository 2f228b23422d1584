"""The rule for random inputs, under a file that may list cases and no triggers.

There, a cause is also known if a listed failure belongs to it.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import chain

from binconform.harness.catalogue import catalogue_of
from binconform.harness.core.model import Case
from binconform.harness.diagnosing.cause import Cause, Diagnosis, Trigger
from binconform.harness.gating.excuses import Excuses
from binconform.harness.gating.known_causes import KnownCause
from binconform.harness.judging.answers import Answer
from binconform.harness.judging.examiner import MAX_ALLOCATION
from binconform.harness.judging.judge import PROBLEMS
from binconform.harness.judging.oracle import case_of_call
from binconform.harness.running.executor import Executor
from binconform.reference import codec

from .entries import Entries, KnownEntry, same_outcome, unsteadiness

Listed = tuple[KnownEntry, Answer]


class OldExcuses(Excuses):
    def __init__(self, known: Entries, executor: Executor) -> None:
        self.known, self.executor = known, executor
        self.entry_of = {one: entry for entry in known.entries for one in entry.triggers}
        causes = sorted(
            self.entry_of, key=lambda one: (one.cause.operation, one.cause.problem, one.id)
        )
        super().__init__(causes, executor.suite.format, executor.diagnoser)
        self.has_any = bool(known.entries)
        self.diagnoser.checks_every_failure = any(entry.unsteady for entry in known.entries)
        self.decided: dict[tuple[Diagnosis, bool], KnownCause | None] = {}
        self.answers: dict[int, Answer] = {}

    def _today(self, known: KnownCause) -> Diagnosis | None:
        """A stack error that the caller can catch was a crash when these files were written."""
        today = super()._today(known)
        if today or known.cause.problem != "crash" or known in self.fixed:
            return today
        today = super()._today(replace(known, cause=replace(known.cause, problem="unclean")))
        return today if today and _is_a_stack_error(today) else None

    def with_triggers(self, diagnosis: Diagnosis) -> KnownCause | None:
        """As `same_as`, but the file's input for the cause need not fail any more."""
        unplaced = replace(diagnosis.cause, place="")
        same = (known for known in self.causes if replace(known.cause, place="") == unplaced)
        return self.confirm().get(diagnosis) or next(same, None)

    def excuse(self, diagnosis: Diagnosis, *, by_its_line: bool = False) -> KnownCause | None:
        if (key := (diagnosis, by_its_line)) not in self.decided:
            known = self.with_triggers(diagnosis)
            if not known and _is_a_stack_error(diagnosis):
                known = self.with_triggers(Diagnosis(replace(diagnosis.cause, problem="crash")))
            known = known or (self.at_the_line_of(diagnosis.cause) if by_its_line else None)
            if not known and (entry := self._listing(diagnosis)):
                known = self.cause_of(entry, diagnosis.cause)
            self.decided[key] = known
        if known := self.decided[key]:
            self.left_out[known.id] = known
        return known

    def cause_of(self, entry: KnownEntry, today: Cause | None = None) -> KnownCause:
        known = entry.as_a_cause()
        known = replace(known, cause=today) if today else known
        self.entry_of[known] = entry
        return known

    def _listing(self, diagnosis: Diagnosis) -> KnownEntry | None:
        cause = diagnosis.cause
        if unsteady := unsteadiness(cause):
            alike = (e for e in self.known.entries if e.unsteady == unsteady and _fits(e, cause))
            return next(alike, None)
        if _is_a_stack_error(diagnosis) and (entry := self._listing_a_stack_error(diagnosis)):
            return entry
        for entry, failure in self._listed_failures(diagnosis):
            if (cause.is_placed and cause.shows_as(failure)) or self._is_due_to(failure, diagnosis):
                return entry
        is_vague = cause.is_fatal and not cause.place and self._is_of_a_container(cause)
        return self._listing_a_container_like(cause) if is_vague else None

    def _is_of_a_container(self, cause: Cause) -> bool:
        containers = catalogue_of(codec(self.format).GRAMMAR).containers.values()
        return any(cause.trigger.type == one.words for one in containers)

    def _listing_a_stack_error(self, diagnosis: Diagnosis) -> KnownEntry | None:
        crashes = ((e, self.answer(case)) for e, case in self.listed_cases if e.outcome == "crash")
        for entry, failure in chain(crashes, self._failures_of_scenarios):
            is_alike = entry.outcome == "crash" and failure.verdict.is_stack_error
            if is_alike and self._is_due_to(failure, diagnosis):
                return entry
        return None

    def _listing_a_container_like(self, cause: Cause) -> KnownEntry | None:
        """For a crash that gives no line, a list of cases cannot say which containers it strikes.

        So such a list covers any container that crashes on the same condition as a listed one.
        """
        for entry, case in self.listed_cases:
            if case.direction == cause.operation and _fits(entry, cause):
                failure = self.answer(case)
                is_alike = cause.shows_as(failure) and not failure.broken_rule
                listed = [one.cause for one in self.diagnoser.explain(failure)] if is_alike else []
                others = (one for one in listed if one != cause and self._is_of_a_container(one))
                if any(_strike_alike(one.trigger, cause.trigger) for one in others):
                    return entry
        return None

    def _is_due_to(self, failure: Answer, diagnosis: Diagnosis) -> bool:
        """Whether it passes once the trigger is taken out, or at least fails in another way."""
        held, rest = self.diagnoser.take_out(failure, [diagnosis])
        return bool(held) and not (rest and diagnosis.cause.shows_as(rest, at_any_line=True))

    def _listed_failures(self, diagnosis: Diagnosis) -> Iterator[Listed]:
        """The listed failures that may belong to the cause, and still fail as their entry says."""
        cause = diagnosis.cause
        for entry, case in self.listed_cases:
            if case.direction != cause.operation or not _fits(entry, cause):
                continue
            may_belong = cause.is_placed or self.diagnoser.held_by(case, [diagnosis])
            if may_belong and cause.shows_as(failure := self.answer(case), at_any_line=True):
                yield entry, failure
        for entry, failure in self._failures_of_scenarios:
            if failure.operation == cause.operation and _fits(entry, cause):
                yield entry, failure

    def _without_triggers(self, case_id: str, rule: str) -> list[KnownEntry]:
        entries = self.known.covering(case_id, rule)
        return [entry for entry in entries if entry.outcome != "skip" and not entry.triggers]

    @cached_property
    def _failures_of_scenarios(self) -> list[Listed]:
        session, process = self.executor.session, self.diagnoser.process
        return [
            (entry, failure)
            for one in (self.executor.inventory.all_scenarios if self.known.edition > 1 else ())
            for entry in self._without_triggers(one.id, one.rule.id)[:1]
            for failure in session.replay(one, process.implementation)
        ]

    def answer(self, case: Case) -> Answer:
        if id(case) not in self.answers:
            self.answers[id(case)] = self.diagnoser.process.ask(case)
        return self.answers[id(case)]

    @cached_property
    def listed_cases(self) -> list[tuple[KnownEntry, Case]]:
        """The vectors and inputs that are listed without triggers, smallest first."""
        cases: Mapping[str, Case] = {
            case.id: case for case in (*self.executor.inventory.cases, *self.findings)
        }
        found = [
            (entry, case)
            for case in (cases.values() if self.known.entries else ())
            for entry in self._without_triggers(case.id, case.rule.id)
        ]
        about = self.format, self.diagnoser.dialect, self.diagnoser.rules
        for entry in self.known.entries:
            if case := entry.input and case_of_call(entry.input, *about):
                case.vector.max_memory = MAX_ALLOCATION  # as the fuzzer asks
                found.append((entry, case))
        return sorted(found, key=lambda pair: len(pair[1].vector.data))


def _is_a_stack_error(diagnosis: Diagnosis) -> bool:
    return bool(diagnosis.smallest and diagnosis.smallest.verdict.is_stack_error)


def _fits(entry: KnownEntry, cause: Cause) -> bool:
    """Whether the entry could be about this cause, by how it says that its cases fail."""
    if entry.unsteady and cause.trigger.is_steady:
        return False
    if entry.unsteady and entry.outcome == "fail" and not entry.problem:
        return True  # version 2 did not say how a finding failed if that never happened again
    if cause.is_fatal or entry.outcome != "fail":
        return same_outcome(entry.outcome, cause.problem)
    # Version 1 has no `problem`, but wrote it as the `reason`, where a user may have left it.
    listed = PROBLEMS.get(entry.problem, entry.reason)
    return listed not in PROBLEMS.values() or listed == PROBLEMS[cause.problem]


def _strike_alike(one: Trigger, other: Trigger) -> bool:
    """Whether they differ only in which container it is, where it stands, or its being empty."""
    is_one_type = one.type == other.type and (one.is_whole_type or other.is_whole_type)
    return is_one_type or one.without_its_container() == other.without_its_container()
