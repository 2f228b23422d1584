"""Whether a drawn input's failure is a known one: whether it has the cause of a listed failure.

The file's own text for a cause has no line number, and version 1 has none at all. So where that
text cannot decide, what the file lists is asked again, and its cause is read as it is today.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cached_property

from binconform.harness.core.model import Case
from binconform.harness.core.text import shorten
from binconform.harness.diagnosing.investigation import Investigator
from binconform.harness.judging.causes import Failure, steady, without_manner
from binconform.harness.judging.examiner import MAX_ALLOCATION
from binconform.harness.judging.judge import PROBLEMS, Verdict
from binconform.harness.judging.oracle import case_of_call

from .known import Entry, Known, same_outcome

# So many cases are asked for a cause that the file words differently, as another release may.
WITNESSES_A_CAUSE = 2


class Excuses:
    def __init__(
        self, known: Known, cases: Mapping[str, Case], format: str, investigator: Investigator
    ) -> None:
        self.known, self.cases, self.format = known, cases, format
        self.investigator = investigator
        self.causes: dict[int, str] = {}  # of the witnesses that have been asked
        self.decided: dict[str, Entry | None] = {}
        self.left_out: dict[str, Entry] = {}

    def entry_for(self, cause: str) -> Entry | None:
        """The entry that excuses failures of this cause."""
        if cause not in self.decided:
            self.decided[cause] = self._find(cause)
        if entry := self.decided[cause]:
            self.left_out[cause] = entry
        return entry

    def hides(self, case: Case, verdict: Verdict) -> bool:
        if not self.known.entries:
            return False
        return self.entry_for(self.investigator.reduce(Failure.of(case, verdict)).cause) is not None

    def lines(self) -> list[str]:
        """What was left out, and on whose word."""
        return [
            shorten(f"left out {cause}: known from {entry.place} ({entry.reason})", 600)
            for cause, entry in sorted(self.left_out.items())
        ]

    def _find(self, cause: str) -> Entry | None:
        text = without_manner(steady(cause))
        named = [entry for entry in self.known.entries if without_manner(entry.cause) == text]
        can_be_asked = any(entry.cause == steady(cause) for entry, _ in self.witnesses)
        if named and (cause == steady(cause) or not can_be_asked):
            return named[0]
        found = (e for e, case in self._likely(cause) if self.cause_of(e, case) == cause)
        return next(found, None)

    @cached_property
    def witnesses(self) -> list[tuple[Entry, Case]]:
        """The listed vectors and inputs, smallest first."""
        known, rules, dialect = self.known, self.investigator.rules, self.investigator.dialect
        found = [
            (entry, case)
            for case in (self.cases.values() if known.entries else ())
            for entry in known.covering(case.id, case.rule.id)
            if entry.outcome != "skip"
        ]
        for entry in known.entries:
            if entry.input and (case := case_of_call(entry.input, self.format, dialect, rules)):
                case.vector.max_memory = MAX_ALLOCATION  # as the fuzzer asks
                found.append((entry, case))
        return sorted(found, key=lambda witness: len(witness[1].vector.data))

    def _likely(self, cause: str) -> Iterator[tuple[Entry, Case]]:
        """A cause's operation is its case's, and only a crash or a hang has such a cause."""
        problem, _, operation = cause.partition(":")[0].partition(" in ")
        outcome = problem if problem in ("crash", "timeout") else "fail"
        asked: Counter[str] = Counter()
        for entry, case in sorted(self.witnesses, key=lambda w: w[0].cause != steady(cause)):
            if case.direction != operation:
                continue
            asked[entry.cause] += 1
            is_spare = (
                entry.cause not in ("", steady(cause)) and asked[entry.cause] > WITNESSES_A_CAUSE
            )
            if same_outcome(entry.outcome, outcome) and not is_spare:
                yield entry, case

    def cause_of(self, entry: Entry, case: Case) -> str:
        """Empty unless the case still fails as the entry says."""
        if id(case) not in self.causes:
            verdict = self.investigator.ask(case)
            # Version 1 has no `problem`, but it wrote one as the reason unless there was a better.
            listed = PROBLEMS.get(entry.problem, entry.reason)
            has_changed = listed in PROBLEMS.values() and listed != PROBLEMS.get(verdict.problem)
            fails = verdict.problem in PROBLEMS and not (has_changed and entry.outcome == "fail")
            cause = self.investigator.reduce(Failure.of(case, verdict)).cause if fails else ""
            self.causes[id(case)] = cause
        return self.causes[id(case)]
