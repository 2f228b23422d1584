"""A run under pytest: cases as items, and rows as reports.

Each result row is attached to its test's report. Under pytest-xdist, that carries it from the
worker that ran the case to the process that prints the summary.
"""

import pickle
import sys
from collections.abc import Callable, Generator, Iterator
from copy import copy
from functools import partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any
from zlib import crc32

import pytest

from .core.errors import SETUP_STATUS, SetupError, deep_stack, describe_error, unknown
from .core.rows import Row, is_warning, property_id
from .core.text import counted, inert, shorten
from .gating.excuses import Excuses
from .reporting.summary import Group, causes
from .reporting.terminal import terminal_lines
from .running.outputs import save
from .running.run import Run
from .scenarios.scenario import Scenario

SUITE = "binconform"
MARKERS = (
    "hypothesis: a property, checked on drawn examples",
    "scenario: a case of binconform's that is built by code, and may be several calls",
)
# With these options pytest collects the items, and runs none.
DRY_OPTIONS = ("collectonly", "setuponly", "setupplan", "showfixtures", "show_fixtures_per_test")


def conformance_case() -> None:
    """A case of the binconform suite."""


class CaseItem(pytest.Item):
    """One case. It has a test function's attributes for the project's hooks, but no fixtures."""

    execute: Callable[[], Row]
    outcome: Row | SetupError | None = None
    function = obj = staticmethod(conformance_case)
    originalname = conformance_case.__name__
    module = sys.modules[__name__]
    cls = instance = None

    def __init__(self, **keywords: Any) -> None:
        super().__init__(**keywords)
        self.fixturenames: list[str] = []
        self.funcargs: dict[str, object] = {}
        self.callspec = SimpleNamespace(id=self.name, params={}, indices={}, marks=[])

    def runtest(self) -> None:
        """Nothing is raised: the report is filled in from the row, with no traceback to show."""
        try:
            with deep_stack():
                self.outcome = self.execute()
        except pytest.fail.Exception as failure:  # raised by pytest-timeout
            assert isinstance(self.parent, Suite)
            self.outcome = self.parent.front.timeout_row(self.name, str(failure))
        except pytest.exit.Exception:  # raised on quitting the debugger, for example
            raise
        except Exception as error:
            self.outcome = SetupError(describe_error(error))

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, self.name


class Suite(pytest.Collector):
    front: "Front"  # the run's hooks and state
    obj = module = sys.modules[__name__]

    def collect(self) -> Iterator[CaseItem]:
        run, chosen = self.front.run, self.front.chosen
        for one in run.everything:
            if one.id in chosen:
                item = self.item(one.id, partial(run.execute, one))
                item.extra_keyword_matches.add(one.rule.id)
                if isinstance(one, Scenario):
                    self._mark_as_long(item, "scenario")
                yield item
        for name in run.inventory.properties:
            if (id := property_id(run.suite.format, name)) in chosen:
                item = self.item(id, partial(self.check_property, name))
                self._mark_as_long(item, "hypothesis")
                yield item

    def item(self, name: str, execute: Callable[[], Row]) -> CaseItem:
        item = CaseItem.from_parent(self, name=name)
        item.execute = execute
        return item

    def _mark_as_long(self, item: CaseItem, marker: str) -> None:
        """Mark an item of many calls, and exempt it from pytest-timeout: each call is timed."""
        item.add_marker(marker)
        if self.config.pluginmanager.hasplugin("timeout") and not self.front.run.settings.inprocess:
            item.add_marker(pytest.mark.timeout(0))

    @property
    def mask(self) -> Excuses:
        return self.front.run.gate.excuses

    def check_property(self, name: str) -> Row:
        return self.front.run.check_property(name)


class Front:
    """The pytest hooks of one run: they collect the cases, record results and print a summary."""

    def __init__(
        self, config: pytest.Config, run: Run, dialect_flag: str = "--impl-dialect"
    ) -> None:
        self.config, self.run, self.dialect_flag = config, run, dialect_flag
        if run.settings.seed is None and (seed := config.getoption("hypothesis_seed", None)):
            run.settings.seed = (
                int(seed) % 2**31 if str(seed).isdigit() else crc32(seed.encode()) >> 1
            )
        self.worker = hasattr(config, "workerinput")
        self.is_dry = any(config.getoption(name, False) for name in DRY_OPTIONS)
        self.chosen = set(run.rules_by_id)
        self.waiting: set[str] | None = None  # the node ids still to run, once they are known
        self.is_wanted = True  # whether any item of ours was selected
        self.rows: list[Row] = []
        self.lines: list[str] = []
        self.causes: list[Group] = []  # those that fail the run, the worst first
        self.failed: list[pytest.TestReport] = []
        self.stopped = False  # by an error in the harness or its setup
        for marker in MARKERS:
            config.addinivalue_line("markers", marker)

    def choose(self, ids: list[str]) -> None:
        """Run only these cases or groups of cases. An empty list leaves all of them."""
        named = set()
        for id in ids:
            found = {case for case in self.chosen if f"{case}/".startswith(f"{id}/")}
            if not found:
                advice = unknown("case", id, self.chosen).partition("; expected")[0]
                raise SetupError(advice)
            named |= found
        self.chosen = named or self.chosen

    def timeout_row(self, id: str, reason: str) -> Row:
        rule, problem = self.run.rules_by_id[id], "was ended by pytest"
        message = f"{id}: {problem}: {shorten(reason)}"
        return Row(
            id=id,
            rule=rule,
            level=self.run.rules[rule].level,
            outcome="timeout",
            gates=True,
            problem=problem,
            cause=problem,
            message=message,
        )

    @pytest.hookimpl(wrapper=True, trylast=True)
    def pytest_make_collect_report(
        self, collector: pytest.Collector
    ) -> Generator[None, pytest.CollectReport, pytest.CollectReport]:
        report = yield
        if isinstance(collector, pytest.Session):
            suite = Suite.from_parent(collector, name=SUITE, nodeid=SUITE)
            suite.front = self
            report.result.append(suite)
        return report

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_collection_modifyitems(
        self, items: list[pytest.Item]
    ) -> Generator[None, None, None]:
        """Restore the order of our items if another plugin shuffled them.

        If a codec keeps state between calls, the order decides which cases fail, and the result
        must be the same on every run.
        """
        collected = {item: index for index, item in enumerate(items)}
        yield
        ours = iter(
            sorted((i for i in items if isinstance(i, CaseItem)), key=collected.__getitem__)
        )
        items[:] = [next(ours) if isinstance(item, CaseItem) else item for item in items]

    def pytest_collection_finish(self, session: pytest.Session) -> None:
        if self.worker or self.is_dry or sys.exception():
            return
        self._expect([item.nodeid for item in session.items])
        everything = {one.id: one for one in self.run.everything}
        ours = (item.name for item in session.items if isinstance(item, CaseItem))
        try:
            with deep_stack():
                self.run.plan([everything[name] for name in ours if name in everything])
        except Exception as error:
            self.stopped = True
            pytest.exit(describe_error(error), SETUP_STATUS)

    @pytest.hookimpl(optionalhook=True)
    def pytest_xdist_node_collection_finished(self, ids: list[str]) -> None:
        if self.waiting is None:
            self._expect(ids)

    def _expect(self, node_ids: list[str]) -> None:
        self.waiting = {id for id in node_ids if id.startswith(f"{SUITE}::")}
        self.is_wanted = bool(self.waiting)

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(
        self, item: pytest.Item
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        report = yield
        if report.when != "call" or not isinstance(item, CaseItem) or item.outcome is None:
            return report
        row = item.outcome
        if isinstance(row, SetupError):
            report.outcome, report.longrepr = "failed", str(row)
            vars(report)["binconform_stop"] = True
            item.session.shouldfail = "the run cannot go on"
            return report
        vars(report)["binconform_row"] = row
        if self.worker and (ruled := self.run.ruled.get(row["id"])):
            vars(report)["binconform_ruled"] = pickle.dumps(ruled).hex()
        if self.run.is_hopeless:
            item.session.shouldfail = "every input ends the implementation"
        if row["gates"]:
            report.outcome, report.longrepr = "failed", inert(row["message"])
        elif row["outcome"] == "known":
            report.outcome, report.longrepr = "skipped", inert(row.get("message", ""))
            report.wasxfail = inert(shorten(row.get("reason") or row["problem"], 1000))
        elif row["outcome"] == "skip" and not row.get("new"):
            report.outcome, report.longrepr = "skipped", (SUITE, 0, inert(row["problem"]))
        return report

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self.stopped |= hasattr(report, "binconform_stop")
        if row := getattr(report, "binconform_row", None):
            self.rows.append(row)
        if not self.worker and (pickled := getattr(report, "binconform_ruled", None)):
            self.run.adopt(pickle.loads(bytes.fromhex(pickled)))  # from our own worker
        if self.waiting and (row or report.when == "teardown"):
            self.waiting.discard(report.nodeid)

    @pytest.hookimpl(tryfirst=True)
    def pytest_report_teststatus(self, report: pytest.TestReport) -> tuple[str, str, str] | None:
        row = getattr(report, "binconform_row", None)
        if row and row.get("new"):
            return "warned", "w", "NEW"
        return ("warned", "w", "WARNED") if row and is_warning(row) else None

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        if self.worker or self.is_dry or not self.is_wanted:
            return
        if session.exitstatus == pytest.ExitCode.USAGE_ERROR:
            return
        status = SETUP_STATUS
        try:
            if not self.stopped:
                with deep_stack():
                    status = self._finish(session)
        except Exception as error:
            self.lines.append(f"error: {describe_error(error)}")
        session.exitstatus = max(session.exitstatus, status)

    def _finish(self, session: pytest.Session) -> int:
        if self.waiting == set():
            stopped = ""
        elif session.shouldfail or session.shouldstop:
            stopped = "stopped"
        else:
            stopped = "interrupted"
        report = self.run.conclude(self.rows, self.dialect_flag, stopped=stopped)
        settings = self.run.settings
        self.lines = terminal_lines(
            report,
            self.config.getoption("verbose") > 0,
            warnings_flag=settings.flag("warnings"),
            with_warnings=settings.warnings,
            style=self.config.getoption("tbstyle", "long"),
        )
        self.causes = [group for group in causes(report["results"]) if group.gates]
        save(report, self.run)
        # If pytest has ended the run, its own status says why.
        return 0 if stopped and session.exitstatus else int(report["status"])

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_terminal_summary(self, terminalreporter: Any) -> Generator[None, None, None]:
        """Hide our cases from pytest's FAILURES section, as our summary shows each cause once."""
        failed = terminalreporter.stats.get("failed", [])
        self.failed = failed.copy()
        if self.lines:
            failed[:] = [report for report in failed if not hasattr(report, "binconform_row")]
        try:
            yield
        finally:
            failed[:] = self.failed  # pytest's last line counts cases
        if self.lines:
            terminalreporter.write_sep("=", SUITE)
        for line in self.lines:
            terminalreporter.write_line(inert(line))

    @pytest.hookimpl(tryfirst=True, specname="pytest_terminal_summary")
    def pytest_terminal_summary_after_failures(self, terminalreporter: Any) -> None:
        """After the FAILURES section comes pytest's short list. It gets a line for each cause."""
        ours = {r.binconform_row["id"]: r for r in self.failed if hasattr(r, "binconform_row")}
        if self.lines and not self._wants_every_case():
            listed = [
                _in_one_line(ours[id], f"{counted(group.count, 'case')}: {group.cause}")
                for group in self.causes
                if (id := group.smallest["id"]) in ours
            ]
        else:
            rows = ((report, report.binconform_row) for report in ours.values())
            listed = [_in_one_line(one, row.get("cause") or row["problem"]) for one, row in rows]
        theirs = [report for report in self.failed if not hasattr(report, "binconform_row")]
        terminalreporter.stats.get("failed", [])[:] = theirs + listed

    def _wants_every_case(self) -> bool:
        """With -v, or with a -r that the user gave. pytest's default is `-rfE`."""
        config = self.config
        typed = [*map(str, config.invocation_params.args), *config.getini("addopts")]
        is_given = config.getoption("reportchars", "fE") != "fE" or {"-rfE", "fE"} & {*typed}
        return config.getoption("verbose") > 0 or bool(is_given)


def _in_one_line(report: pytest.TestReport, text: str) -> pytest.TestReport:
    """In CI or with `-vv`, the short list prints the whole of a report's text."""
    report = copy(report)
    report.longrepr = inert(text)
    return report
