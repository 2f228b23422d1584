"""A run under pytest: cases as items, and rows as reports.

A row travels on its test's report, so the process that sums up need not be the one that ran the
case. That is all that pytest-xdist needs.
"""

from collections.abc import Callable, Generator, Iterator
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from pathlib import Path
from typing import Any

import pytest

from .core.errors import SETUP_STATUS, SetupError
from .core.rows import PROPERTIES, Row, is_warning, property_id
from .core.text import printable
from .gating.excuses import Excuses
from .reporting.summary import summary_lines
from .running.run import Run


class CaseItem(pytest.Item):
    execute: Callable[[], Row]
    outcome: Row | SetupError | None = None

    def runtest(self) -> None:
        """Nothing is raised: the report is filled in from the row, with no traceback to show."""
        try:
            self.outcome = self.execute()
        except SetupError as error:
            self.outcome = error

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, self.name


class Suite(pytest.Collector):
    front: "Front"

    def collect(self) -> Iterator[CaseItem]:
        run = self.front.run
        for case in run.everything:
            item = self.item(case.id, partial(run.execute, case))
            item.extra_keyword_matches.add(case.rule.id)
            yield item
        for name in PROPERTIES:
            item = self.item(
                property_id(run.suite.format, name), partial(self.check_property, name)
            )
            item.add_marker("hypothesis")
            yield item

    def item(self, name: str, execute: Callable[[], Row]) -> CaseItem:
        item = CaseItem.from_parent(self, name=name)
        item.execute = execute
        return item

    @property
    def mask(self) -> Excuses:
        return self.front.run.excuses

    def check_property(self, name: str) -> Row:
        return self.front.run.check_property(name)


class Front:
    def __init__(
        self, config: pytest.Config, run: Run, importing: AbstractContextManager[None] | None = None
    ) -> None:
        """`importing` is entered around what imports much."""
        self.config, self.run, self.importing = config, run, importing or nullcontext()
        self.worker = hasattr(config, "workerinput")
        self.rows: list[Row] = []
        self.lines: list[str] = []
        self.stopped = False
        config.addinivalue_line("markers", "hypothesis: a property, checked on drawn examples")
        if config.args_source is not config.ArgsSource.ARGS:
            config.args = []  # with no path, only the suite

    @pytest.hookimpl(wrapper=True, trylast=True)
    def pytest_make_collect_report(
        self, collector: pytest.Collector
    ) -> Generator[None, pytest.CollectReport, pytest.CollectReport]:
        report = yield
        if isinstance(collector, pytest.Session):
            suite = Suite.from_parent(collector, name="binconform", nodeid="binconform")
            suite.front = self
            report.result.append(suite)
        return report

    def pytest_collection_finish(self, session: pytest.Session) -> None:
        if not self.worker and not self.config.option.collectonly:
            cases = {case.id: case for case in self.run.cases}
            ours = (item.name for item in session.items if isinstance(item, CaseItem))
            self.run.plan([cases[name] for name in ours if name in cases])

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(
        self, item: pytest.Item
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        report = yield
        if report.when != "call" or not isinstance(item, CaseItem) or item.outcome is None:
            return report
        row = item.outcome
        if isinstance(row, SetupError):
            report.outcome, report.longrepr = "failed", printable(str(row), keep_lines=True)
            vars(report)["binconform_stop"] = True
            item.session.shouldfail = "the implementation cannot go on"
            return report
        vars(report)["binconform_row"] = row
        if row["gates"]:
            report.outcome, report.longrepr = "failed", row["message"]
        elif row["outcome"] == "known":
            report.outcome, report.longrepr = "skipped", row["message"]
            report.wasxfail = printable(row.get("reason") or row["problem"])
        elif row["outcome"] == "skip":
            report.outcome, report.longrepr = "skipped", ("binconform", 0, row["problem"])
        return report

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self.stopped |= hasattr(report, "binconform_stop")
        if row := getattr(report, "binconform_row", None):
            self.rows.append(row)

    @pytest.hookimpl(tryfirst=True)
    def pytest_report_teststatus(self, report: pytest.TestReport) -> tuple[str, str, str] | None:
        row = getattr(report, "binconform_row", None)
        return ("warned", "w", "WARNED") if row and is_warning(row) else None

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        if self.worker or self.config.option.collectonly:
            return
        status = SETUP_STATUS
        try:
            if not self.stopped:
                report = self.run.finish(self.rows, "--impl-dialect")
                status = report["status"]
                # An entry can go stale without any one test failing.
                shown = set(map(id, self.rows))
                self.lines = [row["message"] for row in report["results"] if id(row) not in shown]
                self.lines += summary_lines(report)
        except SetupError as error:
            self.lines = [f"error: {printable(str(error), keep_lines=True)}"]
        session.exitstatus = max(session.exitstatus, status)

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_terminal_summary(self, terminalreporter: Any) -> Generator[None, None, None]:
        yield  # so that the summary comes after pytest's own list of failures
        if self.lines:
            terminalreporter.write_sep("=", "binconform")
        for line in self.lines:
            terminalreporter.write_line(line)
