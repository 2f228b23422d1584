"""Which of the causes that a run finds are known ones.

Version 3 of the file records triggers. They are checked against the implementation as it is today,
and then serve the diagnoser like causes of its own. Earlier versions list only cases: there, a
cause is known if a listed failure belongs to it.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from binconform.harness.core.model import Call, Case
from binconform.harness.core.rows import Row
from binconform.harness.core.text import shorten
from binconform.harness.describing.sentences import is_kin, sentence
from binconform.harness.diagnosing.cause import Cause, Diagnosis
from binconform.harness.diagnosing.diagnoser import Diagnoser
from binconform.harness.diagnosing.effects import harm_of
from binconform.harness.diagnosing.sequences import Step
from binconform.harness.drivers.allocation import why_unmeasured
from binconform.harness.judging.causes import Failure, Severity
from binconform.harness.judging.examiner import MAX_ALLOCATION
from binconform.harness.judging.judge import PROBLEMS, Verdict
from binconform.harness.judging.oracle import case_of_call

from .known import EVERY_CASE, FLAKY, Entry, Known, caseless_row, same_outcome, stale_row
from .recorded import Recorded

Witness = tuple[Entry, Failure]


class Excuses:
    def __init__(
        self,
        known: Known,
        cases: Mapping[str, Case],
        format: str,
        diagnoser: Diagnoser,
        scenario_failures: Callable[[Known], Iterable[Witness]] = lambda _: (),
    ) -> None:
        self.known, self.cases, self.format, self.diagnoser = known, cases, format, diagnoser
        self.scenario_failures = scenario_failures
        diagnoser.checks_every_failure = any(entry.unsteady for entry in known.entries)
        self.recorded = {one: entry for entry in known.entries for one in entry.triggers}
        # The recorded causes that have changed: True if fixed. `standing` fills this in.
        self.changed: dict[Recorded, bool] = {}
        self.decided: dict[Diagnosis, Entry | None] = {}
        self.left_out: dict[str, Entry] = {}
        self.answers: dict[int, Failure] = {}

    # Files with triggers

    @cached_property
    def standing(self) -> dict[Diagnosis, Entry]:
        """The recorded causes that are still as they were, in an order that the file fixes."""
        ordered = sorted(self.recorded, key=lambda one: repr(one.as_data(for_a_file=True)))
        found = {today: self.recorded[one] for one in ordered if (today := self._check(one))}
        self.diagnoser.diagnoses[:0] = found
        return found

    def _check(self, recorded: Recorded) -> Diagnosis | None:
        cause, process = recorded.cause.as_stored(), self.diagnoser.process
        failing, passing = (
            self._case(c, recorded.max_memory) for c in (recorded.fails, recorded.passes)
        )
        if failing is None or (recorded.max_memory and why_unmeasured(process.implementation)):
            return Diagnosis(cause)
        smallest = process.ask(failing, expecting_a_hang=cause.problem == "timeout")
        if not cause.shows_as(smallest, at_any_line=True):
            self.changed[recorded] = smallest.severity is Severity.PASS
            return None
        nearest = process.ask(passing) if passing else None
        if nearest and nearest.severity > Severity.PASS:
            self.changed[recorded] = False  # its boundary has moved
            return None
        return Diagnosis(replace(cause, place=smallest.place), smallest, nearest)

    def _case(self, call: Call | None, max_memory: int) -> Case | None:
        diagnoser = self.diagnoser
        if case := call and case_of_call(call, self.format, diagnoser.dialect, diagnoser.rules):
            case.vector.max_memory = max_memory
        return case or None

    def mended_entries(self) -> list[Entry]:
        """One entry for each line of the summary of which a cause has been fixed."""
        self.standing  # noqa: B018
        gone = (self.recorded[one] for one, is_gone in self.changed.items() if is_gone)
        return list({entry.cause: entry for entry in gone}.values())

    def caseless_rows(self) -> list[Row]:
        """A known or a stale row for each entry that a property or the fuzzer wrote.

        A crash that does not recur gets none, as it may need a sanitizer. Nor does a warning.
        """
        if all(entry.case for entry in self.known.entries):
            return []
        rows: dict[str, Row] = {}
        for entry, case in self.witnesses:  # before version 3, such an entry had only its input
            if entry.input and (failure := self.answer(case)).severity >= Severity.FAILURE:
                harm = harm_of(failure, self.diagnoser.rules)
                rows[entry.cause] = caseless_row(entry, failure.verdict.problem, harm)
        for one, entry in self.standing.items():
            if one.cause.harm != "warning":
                rows[entry.cause] = caseless_row(entry, one.cause.problem, one.cause.harm)
        for recorded, is_gone in self.changed.items():
            if is_gone and not recorded.cause.is_fatal and recorded.cause.harm != "warning":
                entry = self.recorded[recorded]
                rows[entry.cause] = stale_row(entry, "has a cause that is gone", is_mended=True)
        listed = {entry.cause for entry in self.known.entries if entry.case}
        return [row for cause, row in rows.items() if cause not in listed]

    def explaining(self, failure: Failure) -> Diagnosis | None:
        """The known cause of a failure that passes once the known triggers are taken out."""
        held, rest = self.diagnoser.take_out(failure, list(self.standing), at_any_line=True)
        return held[0] if rest is None else None

    def sparing(self, failure: Failure) -> Diagnosis | None:
        """For a crash or a hang: a known one that covers every case with a trigger of this input.

        The run that wrote the file may have spared the input for that, and so not listed its case.
        """
        covering = [one for one, entry in self.standing.items() if entry.case == EVERY_CASE]
        held = self.diagnoser.held_by(failure.case, covering)
        return next((one for one in held if one.cause.shows_as(failure, at_any_line=True)), None)

    def recorded_entry(self, diagnosis: Diagnosis) -> Entry | None:
        same = (e for one, e in self.recorded.items() if _is_same(one.cause, diagnosis.cause))
        return self.standing.get(diagnosis) or next(same, None)

    def earlier_boundary(self, cause: Cause) -> int:
        """Where a known cause had its boundary, if this one is that cause with another."""
        standing = [diagnosis.cause for diagnosis in self.standing]
        for old in (one.cause for one in self.recorded):
            moved = replace(cause.trigger, least=old.trigger.least, most=old.trigger.most)
            is_moved = _is_same(old, replace(cause, trigger=moved)) and moved != cause.trigger
            if is_moved and not any(_is_same(old, other) for other in standing):
                return old.trigger.least
        return 0

    def moved_causes(self, found: Iterable[Cause]) -> set[str]:
        """The sentences of the entries whose boundary one of these causes has moved."""
        boundaries = {(cause.trigger.type, cause.was) for cause in found if cause.was}
        return {
            entry.cause
            for one, entry in self.recorded.items()
            if (one.cause.trigger.type, one.cause.trigger.least) in boundaries
        }

    # Failing inputs from the properties or the fuzzer, which have no case id

    def unexcused(self, failure: Failure, earlier: Sequence[Step] = ()) -> list[Diagnosis]:
        """The failure's causes, less those that the file has."""
        self.standing  # noqa: B018 (the diagnoser must have them first)
        return [one for one in self.diagnoser.explain(failure, earlier) if not self.entry_for(one)]

    def hides(self, case: Case, verdict: Verdict) -> bool:
        return bool(self.known.entries) and not self.unexcused(Failure.of(case, verdict))

    def entry_for(self, diagnosis: Diagnosis) -> Entry | None:
        if diagnosis not in self.decided:
            self.decided[diagnosis] = self.recorded_entry(diagnosis) or self._find(diagnosis)
        if entry := self.decided[diagnosis]:
            self.left_out[entry.cause or sentence([diagnosis.cause])] = entry
        return entry

    def lines(self) -> list[str]:
        """What was left out, and by which entry of the file."""
        return [
            shorten(f"left out what {entry.place} knows: {cause} ({entry.reason})", 600)
            for cause, entry in sorted(self.left_out.items())
        ]

    def _find(self, diagnosis: Diagnosis) -> Entry | None:
        cause = diagnosis.cause
        if not cause.trigger.is_steady:
            unsteady = cause.trigger.after or FLAKY
            alike = (e for e in self.known.entries if e.unsteady == unsteady and _fits(e, cause))
            return next(alike, None)
        for known, entry in self.standing.items() if cause.is_placed else ():
            if (known.cause.operation, known.cause.place) == (cause.operation, cause.place):
                return entry
        for entry, failure in self._listed_failures(diagnosis):
            if (cause.is_placed and cause.shows_as(failure)) or self._is_due_to(failure, diagnosis):
                return entry
        is_vague = cause.is_fatal and not cause.place and cause.family == "container"
        return self._listing_its_kin(cause) if is_vague else None

    def _listing_its_kin(self, cause: Cause) -> Entry | None:
        """For a crash that gives no line, a list of cases cannot say which containers it strikes.

        So such a list covers the containers that share a line of the summary with a listed one.
        """
        for entry, case in self.witnesses:
            if case.direction == cause.operation and _fits(entry, cause):
                failure = self.answer(case)
                is_alike = cause.shows_as(failure) and not failure.broken_rule
                listed = self.diagnoser.explain(failure) if is_alike else []
                if any(one.cause != cause and is_kin(one.cause, cause) for one in listed):
                    return entry
        return None

    def _is_due_to(self, failure: Failure, diagnosis: Diagnosis) -> bool:
        """Whether it passes once the trigger is taken out, or at least fails in another way."""
        held, rest = self.diagnoser.take_out(failure, [diagnosis])
        return bool(held) and not (rest and diagnosis.cause.shows_as(rest, at_any_line=True))

    def _listed_failures(self, diagnosis: Diagnosis) -> Iterator[Witness]:
        """The listed failures that may belong to the cause, and still fail as their entry says."""
        cause = diagnosis.cause
        for entry, case in self.witnesses:
            if case.direction != cause.operation or not _fits(entry, cause):
                continue
            may_belong = cause.is_placed or self.diagnoser.held_by(case, [diagnosis])
            if may_belong and cause.shows_as(failure := self.answer(case), at_any_line=True):
                yield entry, failure
        for entry, failure in self._failures_of_scenarios:
            if failure.operation == cause.operation and _fits(entry, cause):
                yield entry, failure

    @cached_property
    def _failures_of_scenarios(self) -> list[Witness]:
        return list(self.scenario_failures(self.known))

    def answer(self, case: Case) -> Failure:
        if id(case) not in self.answers:
            self.answers[id(case)] = self.diagnoser.process.ask(case)
        return self.answers[id(case)]

    @cached_property
    def witnesses(self) -> list[tuple[Entry, Case]]:
        """The vectors and inputs that are listed without triggers, smallest first."""
        found = [
            (entry, case)
            for case in (self.cases.values() if self.known.entries else ())
            for entry in self.known.covering(case.id, case.rule.id)
            if entry.outcome != "skip" and not entry.triggers
        ]
        for entry in self.known.entries:
            if case := self._case(entry.input, MAX_ALLOCATION):  # as the fuzzer asks
                found.append((entry, case))
        return sorted(found, key=lambda witness: len(witness[1].vector.data))


def _is_same(one: Cause, other: Cause) -> bool:
    """The place in the code is ignored, since a function may have been renamed."""
    return replace(one, place="") == replace(other, place="")


def _fits(entry: Entry, cause: Cause) -> bool:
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
