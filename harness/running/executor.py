"""From one case or scenario to its row, before the known-failures file has its say."""

from contextlib import closing
from dataclasses import replace
from functools import cached_property

from binconform.harness.core.model import Case
from binconform.harness.core.rows import TOO_SLOW, Row
from binconform.harness.describing.sentences import sentence
from binconform.harness.diagnosing.cause import Diagnosis
from binconform.harness.diagnosing.diagnoser import TRIES_A_PROCESS
from binconform.harness.diagnosing.effects import cause_of, harm_of
from binconform.harness.drivers.allocation import is_over_max_memory, why_unmeasured
from binconform.harness.gating.excuses import Excuses
from binconform.harness.gating.known import EVERY_CASE, FLAKY, PROBES_COUNT_FROM, Entry
from binconform.harness.gating.recorded import Recorded
from binconform.harness.judging.causes import Failure
from binconform.harness.scenarios.scenario import Attempt, Scenario

from .results import MUST_FAILURE, Describer, folded, rank, row_for, skipped
from .session import Session

MAX_STALLS = 3  # more slow calls than this in one run are the codec's doing


class Stall(Exception):
    """A call ran out of time, and passed when it was asked again."""


class Executor:
    def __init__(self, session: Session, excuses: Excuses, describer: Describer) -> None:
        self.session, self.excuses, self.describer = session, excuses, describer
        self.known, self.level = excuses.known, session.settings.level
        self.stalls = 0

    def execute(self, one: Case | Scenario, repeat: int) -> Row:
        for done in range(1, repeat + 1):
            try:
                row = self._once(one)
            except Stall:
                row = self.execute(one, 1)
                row["note"] = f"{one.id} ran out of time once, and not when it was asked again"
            if row["outcome"] != "pass":
                break
            if not done % TRIES_A_PROCESS:
                self.session.restart()
        return row

    @cached_property
    def is_unmeasured(self) -> bool:
        return bool(why_unmeasured(self.session.implementation))

    def _once(self, one: Case | Scenario) -> Row:
        self.session.guard.is_listed = any(
            entry.outcome != "skip" and not (entry.case == EVERY_CASE and entry.triggers)
            for entry in self.known.covering(one.id, one.rule.id)
        )
        failures: dict[object, Row] = {}
        passes: list[Row] = []
        skips: list[tuple[Row, Attempt]] = []
        since, has_limit = 0, False
        with closing(self.session.attempts(one)) as attempts:
            for attempt in attempts:
                row = row_for(attempt.case, attempt.verdict, self.level)
                row["id"], row["rule"], row["since"] = one.id, one.rule.id, _since(attempt)
                since = max(since, row["since"])
                has_limit |= bool(attempt.case.vector.max_memory)
                if attempt.verdict.problem == "unsupported":
                    skips.append((row, attempt))
                elif not attempt.verdict.problem:
                    passes += [row] * (not passes)
                elif not self._add_failure(failures, row, one, attempt):
                    break
        parts = [*failures.values(), *self._skips(skips, bool(failures or passes))]
        row = folded(parts or passes or [skipped(one.id, one.rule.id, "it has no calls")])
        if not failures:
            row["since"] = max(since, row.get("since", 0))
        if has_limit and self.is_unmeasured:
            row["unmeasured"] = True
        return row

    def _skips(self, skips: list[tuple[Row, Attempt]], answered: bool) -> list[Row]:
        """One row for what the codec declined, or else for what we did not ask."""
        for row, attempt in skips:
            if attempt.verdict.reply.extra.get("spared") and (
                held := self.session.guard.last_spared
            ):
                row["record"], row["cause"] = Recorded.of(held).as_data(), sentence([held.cause])
                if entry := self.excuses.standing.get(held):
                    row["explained_by"] = entry.cause
            if "record" in row or row["problem"] == TOO_SLOW:
                row["unjudged"] = True
                return [row]
        if declined := [row for row, attempt in skips if attempt.declined]:
            declined[0]["declined"], declined[0]["answered"] = len(declined), answered
            declined[0]["since"] = PROBES_COUNT_FROM if answered else 0
            return declined[:1]
        return [] if answered else [row for row, _ in skips[:1]]

    def _add_failure(
        self, failures: dict[object, Row], row: Row, one: Case | Scenario, attempt: Attempt
    ) -> bool:
        """Add a row for each cause that the case has not shown yet. Says whether to go on."""
        failure, describer = Failure.of(attempt.case, attempt.verdict), self.describer
        if is_over_max_memory(attempt.verdict.reply):
            row["over_max_memory"] = True
        entry = self.known.holding(row)
        if entry and entry.unsteady != FLAKY:
            # The entry has no trigger to take out, so the failure is not diagnosed.
            row["cause"] = entry.cause or f"{row['rule']}: {row['problem']}"
            row["harm"] = harm_of(failure, self.session.diagnoser.rules)
            describer.undiagnosed(row, failure, "" if entry.unsteady else describer.rerun(row))
            failures.setdefault(rank(row), row)
            return rank(row) < MUST_FAILURE
        if (
            attempt.cause
            and isinstance(one, Scenario)
            and (seen := self.session.diagnose_observed(one, attempt))
        ):
            describer.observed(row, attempt.case, list(attempt.lines), seen)
            failures.setdefault(seen, row)
            return True
        for diagnosis, entry in self._causes(row, failure):
            if entry is None and (worse := self._worse_when_reduced(failure, diagnosis)):
                its_row = row | row_for(worse.case, worse.verdict, self.level)
                its_row["id"], its_row["rule"] = row["id"], row["rule"]
                failures[diagnosis] = self._part(its_row, worse, diagnosis, None)
            elif diagnosis not in failures or _is_worse(row, failures[diagnosis]):
                failures[diagnosis] = self._part(row.copy(), failure, diagnosis, entry)
        return True

    def _worse_when_reduced(self, failure: Failure, diagnosis: Diagnosis) -> Failure | None:
        """Refusing an unusual stream is a warning, but a smaller input may get wrong data from it.

        That is a failure, and the case whose reduction found it reports it.
        """
        smallest, is_new = diagnosis.smallest, diagnosis not in self.describer.shared
        is_worse = smallest and failure.verdict.level and smallest.severity > failure.severity
        return smallest if is_new and is_worse else None

    def _causes(self, row: Row, failure: Failure) -> list[tuple[Diagnosis, Entry | None]]:
        """The failure's new causes; or if it has none, its known ones, each with its entry."""
        excuses, session = self.excuses, self.session
        if not session.guard.exact:
            session.guard.exact = [d for d, e in excuses.standing.items() if e.case != EVERY_CASE]
        if excuses.standing and (known := excuses.explaining(failure)):
            if not self.known.holding(row | {"explained_by": excuses.standing[known].cause}):
                known = excuses.sparing(failure) or known
            return [(known, excuses.standing[known])]
        diagnoses = session.diagnoser.explain(failure, session.earlier(failure.case))
        if self.is_a_stall(diagnoses):
            raise Stall
        found = [(diagnosis, excuses.recorded_entry(diagnosis)) for diagnosis in diagnoses]
        return [pair for pair in found if pair[1] is None] or found

    def is_a_stall(self, diagnoses: list[Diagnosis]) -> bool:
        first = diagnoses[0]
        is_stall = first.cause.problem == "timeout" and bool(first.chance and not first.chance[0])
        self.stalls += is_stall
        return is_stall and self.stalls <= MAX_STALLS

    def _part(self, row: Row, failure: Failure, diagnosis: Diagnosis, entry: Entry | None) -> Row:
        describer = self.describer
        if entry is None:
            if was := self.excuses.earlier_boundary(diagnosis.cause):
                diagnosis.cause = replace(diagnosis.cause, was=was)
            describer.diagnosed(row, failure, diagnosis, describer.rerun(row, diagnosis))
            return row
        row["explained_by"] = entry.cause
        if row["gates"] and not self.known.holding(row) and not self.known.is_newer(row):
            # The known input says nothing about why this one has begun to fail.
            cause = cause_of(failure, diagnosis.cause.trigger, self.session.diagnoser.rules)
            own = Diagnosis(replace(cause, unit=diagnosis.cause.unit, is_spreading=True), failure)
            describer.diagnosed(row, failure, own, describer.rerun(row))
            return row
        describer.undiagnosed(row, failure, describer.rerun(row))
        row["cause"], row["harm"], row["reason"] = entry.cause, diagnosis.cause.harm, entry.reason
        return row

    def is_explained(self, one: Case | Scenario) -> bool:
        """Whether every call passes once the known triggers are taken out of its input."""
        self.session.guard.is_listed = True
        with closing(self.session.attempts(one)) as attempts:
            for attempt in attempts:
                failure = Failure.of(attempt.case, attempt.verdict)
                gates = row_for(failure.case, failure.verdict, self.level)["gates"]
                if gates and (attempt.cause or not self.excuses.explaining(failure)):
                    return False
        return True

    def close(self) -> None:
        self.session.diagnoser.close()


def _since(attempt: Attempt) -> int:
    """The edition since which this result gates. A new memory limit counts only if exceeded."""
    vector, is_over = attempt.case.vector, is_over_max_memory(attempt.verdict.reply)
    return max(vector.revised, vector.limited_since if is_over else 0)


def _is_worse(row: Row, other: Row) -> bool:
    return (rank(row), -row["since"]) > (rank(other), -other["since"])
