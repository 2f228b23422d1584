"""`harness.run`: a Run whose steps can be called one by one, on rows that the caller may change."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

from binconform.harness.core.model import Case
from binconform.harness.core.rows import Row
from binconform.harness.judging.answers import Answer
from binconform.harness.judging.judge import Verdict
from binconform.harness.reporting.json_report import Report
from binconform.harness.running import run
from binconform.harness.running.outputs import save
from binconform.harness.running.parts import Ruled, part_of
from binconform.harness.running.rows import rows as rows_of

from .known import Known, read_known


def row_for(case: Case, verdict: Verdict, level: str) -> Row:
    return rows_of([Ruled(case.id, case.rule.id, (part_of(Answer.of(case, verdict), level),))])[0]


class Run(run.Run):
    @cached_property
    def known(self) -> Known:
        path = self.settings.known
        known = read_known(path) if path and path.exists() else Known()
        return replace(known, listings=self.inventory.listings)

    def select(self, patterns: Iterable[str], rules: Iterable[str]) -> list[Case]:
        """The vectors' cases that match any of the patterns and have any of the rules."""
        return [one for one in self.inventory.choose(patterns, rules) if isinstance(one, Case)]

    def judge(self, case: Case) -> Verdict:
        return self.session.ask(case).verdict

    def row(self, case: Case, verdict: Verdict) -> Row:
        """The result before the known-failures file has its say."""
        return row_for(case, verdict, self.settings.level)

    def gated(self, row: Row) -> Row:
        if self.settings.write_known:
            return (
                row | {"was": row["outcome"], "outcome": "known", "gates": False}
                if row["gates"]
                else row
            )
        if self.settings.known:
            self.known.apply(row)
        return row

    def finish(self, rows: list[Row], dialect_flag: str = "--dialect", stopped: str = "") -> Report:
        """Settle the known-failures file, write the reports, and return the JSON one."""
        cases = {case.id: case for case in self.cases}
        for row in rows:
            ruled = self.ruled.get(row["id"])
            if self.settings.write_known and not ruled and row["id"] in cases:
                self.execute(
                    cases[row["id"]]
                )  # a row does not have the answer, which the file needs
            elif ruled and not self.settings.write_known and rows_of([ruled]) != [row]:
                del self.ruled[row["id"]]  # the caller has changed the row, and means it
        report = self.conclude(rows, dialect_flag, stopped)
        save(report, self)
        self.__dict__.pop("known", None)
        return report
