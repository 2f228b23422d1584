"""From one case, scenario or property to its row, before the known-failures file has its say."""

from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass

from binconform.harness.core.model import EDITION, Case
from binconform.harness.core.rows import Row, property_id, property_rule
from binconform.harness.diagnosing.investigation import TRIES_A_PROCESS, Diagnosis
from binconform.harness.gating.excuses import Excuses
from binconform.harness.gating.known import Known
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.judge import BLOW_UPS, PROBLEMS
from binconform.harness.loading.settings import Settings
from binconform.harness.scenarios.scenario import Attempt, Scenario

from .inventory import Inventory
from .results import (
    MUST_FAILURE,
    describe,
    describe_drawn,
    describe_observed,
    rank,
    rerun_line,
    row_for,
    skipped,
)
from .session import Session


@dataclass
class Executor:
    """What `known` lists is not looked into again, so a green run pays nothing for it."""

    settings: Settings
    session: Session
    inventory: Inventory
    known: Known

    def execute(self, one: Case | Scenario, repeat: int) -> Row:
        for done in range(1, repeat + 1):
            row = self._play(one) if isinstance(one, Scenario) else self._ask(one)
            if row["outcome"] != "pass":
                break
            if not done % TRIES_A_PROCESS:
                self.session.restart()
        return row

    def _ask(self, case: Case) -> Row:
        verdict = self.session.judge(case)
        row = row_for(case, verdict, self.settings.level)
        if verdict.problem in PROBLEMS:
            self._explain(row, Failure.of(case, verdict))
        return row

    def _play(self, scenario: Scenario) -> Row:
        """Its result is its first failure at level `must`, or else its worst."""
        worst = skipped(scenario.id, scenario.rule.id, "it has no calls")
        with closing(self.session.play(scenario)) as attempts:
            for index, attempt in enumerate(attempts):
                row = row_for(attempt.case, attempt.verdict, self.settings.level)
                row["id"], row["rule"] = scenario.id, scenario.rule.id
                if index and rank(row) <= rank(worst):
                    continue
                worst = row
                if attempt.verdict.problem in PROBLEMS and attempt.cause:
                    self._explain_observed(row, scenario, attempt)
                elif attempt.verdict.problem in PROBLEMS:
                    self._explain(row, Failure.of(attempt.case, attempt.verdict))
                if rank(row) == MUST_FAILURE:
                    break
        return worst

    def _explain(self, row: Row, failure: Failure) -> None:
        if entry := self.known.holding(row):
            row["cause"] = entry.cause or f"{row['rule']}: {row['problem']}"
            describe(row, failure, None, "" if entry.is_unsteady else self._rerun(row, None))
        else:
            diagnosis = self.session.diagnose(failure)
            describe(row, failure, diagnosis, self._rerun(row, diagnosis))

    def _explain_observed(self, row: Row, scenario: Scenario, attempt: Attempt) -> None:
        diagnosis = Diagnosis(attempt.cause, Failure.of(attempt.case, attempt.verdict))
        if not self.known.holding(row):
            diagnosis = self.session.diagnose_observed(scenario, attempt)
        describe_observed(row, attempt, diagnosis, self._rerun(row, diagnosis))

    def _rerun(self, row: Row, diagnosis: Diagnosis | None, *more: str) -> str:
        return rerun_line(self.settings, row, diagnosis, self.inventory.order, *more)

    def check_property(self, name: str, excuses: Excuses) -> Row:
        """It fails by the first example whose cause has no excuse."""
        id, rule = property_id(self.inventory.suite.format, name), property_rule(name)
        row = skipped(id, rule, "it supports none of the examples")
        excuses.left_out.clear()
        for failure, diagnosis in self.examples(name):
            if failure.verdict.problem != "unsupported":
                row["outcome"] = "pass"
                row.pop("problem", None)
            if diagnosis and not excuses.entry_for(diagnosis.cause):
                row = row_for(failure.case, failure.verdict, self.settings.level)
                row["id"], row["rule"] = id, rule
                describe_drawn(row, diagnosis, self._rerun(row, None, *self._property_flags()))
                break
        if excuses.left_out:
            row["left_out"] = excuses.lines()
        return row

    def _property_flags(self) -> Iterator[str]:
        settings = self.settings
        yield from (f"--examples={settings.examples}", f"--seed={settings.seed or 0}")
        if settings.known and self.known.entries and self.known.edition == EDITION:
            yield f"--known={settings.known.absolute()}"

    def examples(self, name: str) -> Iterator[tuple[Failure, Diagnosis | None]]:
        """Each example's answer, with a diagnosis if it would gate. It starts a fresh process."""
        from .properties import draw_cases

        settings, session = self.settings, self.session
        session.restart()
        session.investigator.calls_left = float("inf")  # or the cause would depend on the run
        cases: list[Case] = []
        draw_cases(name, self.inventory.suite, settings, cases.append)
        for case in cases:
            verdict = session.judge(case)
            failure = Failure.of(case, verdict)
            counts = name != "damaged" or verdict.problem in BLOW_UPS
            fails = counts and row_for(case, verdict, settings.level)["gates"]
            yield failure, session.diagnose(failure) if fails else None
