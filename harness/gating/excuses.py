"""The rule for random inputs, which have no line in the file: a property's, and the fuzzer's.

Such a failure is known if it has a known cause's symptom, and passes once the known triggers are
taken out of its input. A known cause counts only while its stored inputs still show it.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from binconform.harness.core.model import Case
from binconform.harness.diagnosing.cause import Cause, Diagnosis
from binconform.harness.diagnosing.diagnoser import Diagnoser
from binconform.harness.diagnosing.sequences import Step
from binconform.harness.drivers.allocation import why_unmeasured
from binconform.harness.judging.answers import Answer, Severity
from binconform.harness.judging.judge import Verdict

from .known_causes import KnownCause


class Excuses:
    def __init__(self, causes: Iterable[KnownCause], format: str, diagnoser: Diagnoser) -> None:
        self.causes = [known for known in causes if not known.is_skip]
        self.format, self.diagnoser = format, diagnoser
        self.has_any = bool(self.causes)
        self.unsteady = [known for known in self.causes if not known.cause.trigger.is_steady]
        diagnoser.checks_every_failure = bool(self.unsteady)
        self.findings: Sequence[Case] = ()  # the fuzzer's stored ones, which an old file may list
        self.confirmed: dict[Diagnosis, KnownCause] | None = None
        self.fixed: list[KnownCause] = []  # whose failing input now passes
        self.left_out: dict[str, KnownCause] = {}  # those that have excused a failure, by their ids

    def confirm(self) -> dict[Diagnosis, KnownCause]:
        """Ask the stored inputs, once. The causes that they still show go to the diagnoser."""
        if self.confirmed is None:
            steady = (known for known in self.causes if known not in self.unsteady)
            self.confirmed = {today: known for known in steady if (today := self._today(known))}
            self.diagnoser.diagnoses[:0] = self.confirmed
        return self.confirmed

    def _today(self, known: KnownCause) -> Diagnosis | None:
        diagnoser, cause = self.diagnoser, known.cause.as_stored()
        process, cases = (
            diagnoser.process,
            known.cases(self.format, diagnoser.dialect, diagnoser.rules),
        )
        if "fails" not in cases or (known.max_memory and why_unmeasured(process.implementation)):
            return Diagnosis(cause)
        smallest = process.ask(cases["fails"], expecting_a_hang=cause.problem == "timeout")
        if not cause.shows_as(smallest, at_any_line=True):
            self.fixed += [known] * (smallest.severity is Severity.PASS)
            return None
        nearest = process.ask(cases["passes"]) if "passes" in cases else None
        if nearest and nearest.severity > Severity.PASS:
            return None
        return Diagnosis(replace(cause, place=smallest.place), smallest, nearest)

    def explaining(self, failure: Answer) -> Diagnosis | None:
        """The known cause of a failure that passes once the known triggers are taken out."""
        held, rest = self.diagnoser.take_out(failure, list(self.confirm()), at_any_line=True)
        return held[0] if rest is None else None

    def same_as(self, diagnosis: Diagnosis) -> KnownCause | None:
        """The known cause that this is, even if the function that has the bug was renamed."""
        confirmed, cause = self.confirm(), diagnosis.cause
        if not cause.trigger.is_steady:
            return next((known for known in self.unsteady if _strikes_like(known, cause)), None)
        unplaced = replace(cause, place="")
        same = (k for k in confirmed.values() if replace(k.cause, place="") == unplaced)
        return confirmed.get(diagnosis) or next(same, None)

    def at_the_line_of(self, cause: Cause) -> KnownCause | None:
        """A known cause that raises at the same line. Only the fuzzer takes that for one bug."""
        for today, known in self.confirm().items() if cause.is_placed else ():
            if (today.cause.operation, today.cause.place) == (cause.operation, cause.place):
                return known
        return None

    def excuse(self, diagnosis: Diagnosis, *, by_its_line: bool = False) -> KnownCause | None:
        known = self.same_as(diagnosis)
        if known := known or (self.at_the_line_of(diagnosis.cause) if by_its_line else None):
            self.left_out[known.id] = known
        return known

    def unexcused(
        self, failure: Answer, earlier: Sequence[Step] = (), *, by_its_line: bool = False
    ) -> list[Diagnosis]:
        """The failure's causes, less those that the file has."""
        self.confirm()
        found = self.diagnoser.explain(failure, earlier)
        return [one for one in found if not self.excuse(one, by_its_line=by_its_line)]

    def hides(self, case: Case, verdict: Verdict) -> bool:
        """Whether the fuzzer is to leave this failure out."""
        return self.has_any and not self.unexcused(Answer.of(case, verdict), by_its_line=True)

    def would_hang(self, case: Case) -> bool:
        """Whether the input holds the trigger of a known hang. It is not worth waiting for."""
        if not any(known.cause.problem == "timeout" for known in self.causes):
            return False
        hangs = [one for one in self.confirm() if one.cause.problem == "timeout" and one.smallest]
        return any(map(self.excuse, self.diagnoser.held_by(case, hangs)[:1]))


def _strikes_like(known: KnownCause, cause: Cause) -> bool:
    severity = Severity.WARNING if cause.harm == "warning" else Severity.FAILURE
    return known.cause.may_strike(Severity.FATAL if cause.is_fatal else severity)
