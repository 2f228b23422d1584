"""One run of the suite on one implementation: the core under both pytest and the command line."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property

from binconform.harness.core.conflation import CONFLATIONS
from binconform.harness.core.errors import INTERRUPTED_STATUS, SETUP_STATUS, SetupError, unknown
from binconform.harness.core.model import Case, Rule
from binconform.harness.core.rows import (
    PROPERTIES,
    Row,
    is_property,
)
from binconform.harness.core.text import counted
from binconform.harness.diagnosing.investigation import Diagnosis
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.gating.baseline import known_text, rewritten
from binconform.harness.gating.excuses import Excuses
from binconform.harness.gating.known import Known, read_known
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.judge import PROBLEMS, Verdict
from binconform.harness.loading.files import write_text
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import check_dialect, load_suite
from binconform.harness.reporting.json_report import Report
from binconform.harness.scenarios.scenario import Scenario

from .accepting import entry_for, without_mended_inputs
from .executor import Executor
from .guesses import dialect_hint, format_of
from .inventory import Inventory
from .outputs import build, is_valid, save
from .results import (
    row_for,
)
from .session import Session


class Run:
    def __init__(self, settings: Settings, implementation: Implementation) -> None:
        self.settings, self.implementation = settings, implementation
        path = settings.known
        wanted = path and (path.exists() or not settings.write_known)
        self.known = read_known(path) if path and wanted else Known()
        self.hello = hello = implementation.hello
        self.name = hello.name or settings.impl or settings.impl_cmd or ""
        format = format_of(implementation, settings, self.name)
        # A dialect that was declared belongs to the format that was declared.
        declared = hello.dialect if hello.format in (None, format) else None
        dialect = check_dialect(format, settings.dialect or declared)
        self.suite = load_suite(format, dialect, settings.vectors)
        self.inventory = Inventory(self.suite, settings.scenarios)
        self.cases, self.everything = self.inventory.cases, self.inventory.everything
        self.session = Session(settings, implementation, self.suite.rules, dialect)
        if path:
            self.known.listings = self.inventory.listings
        trusted = Known() if settings.write_known else self.known
        self.executor = Executor(settings, self.session, self.inventory, trusted)
        for name in hello.conflates:
            if name not in CONFLATIONS:
                raise SetupError(f"among what it conflates: {unknown('name', name, CONFLATIONS)}")
        for rule in hello.limits:
            if rule not in self.suite.rules and rule not in self.rules:
                raise SetupError(f"among its limits: {unknown('rule', rule, self.suite.rules)}")

    @property
    def rules(self) -> dict[str, Rule]:
        return self.inventory.rules

    @cached_property
    def rules_by_id(self) -> dict[str, str]:
        return {case_id: listing.rule for case_id, listing in self.inventory.listings.items()}

    @cached_property
    def excuses(self) -> Excuses:
        return self._excuses_of(self.known)

    def _excuses_of(self, known: Known) -> Excuses:
        cases = {case.id: case for case in self.cases}
        return Excuses(known, cases, self.suite.format, self.session.investigator)

    def select(self, patterns: Iterable[str], rules: Iterable[str]) -> list[Case]:
        """The vectors' cases that match any of the patterns and have any of the rules."""
        return [one for one in self.inventory.choose(patterns, rules) if isinstance(one, Case)]

    def plan(self, cases: Iterable[Case | Scenario]) -> None:
        """Say which cases come next, so that the implementation need not wait to be asked."""
        self.session.plan([case for case in cases if isinstance(case, Case)])

    def judge(self, case: Case) -> Verdict:
        return self.session.judge(case)

    def rehearse(self, one: Case | Scenario) -> None:
        """Make its calls, for what they leave behind."""
        for _ in self.session.play(one) if isinstance(one, Scenario) else [self.judge(one)]:
            pass

    def execute(self, case: Case | Scenario, repeat: int = 1) -> Row:
        """With `repeat`, until it fails or has passed so many times."""
        return self.gated(self.executor.execute(case, repeat))

    def row(self, case: Case, verdict: Verdict) -> Row:
        """The result before the known-failures file has its say."""
        return row_for(case, verdict, self.settings.level)

    def gated(self, row: Row) -> Row:
        if self.settings.write_known:
            if row["gates"]:
                row["was"], row["outcome"], row["gates"] = row["outcome"], "known", False
        elif self.settings.known:
            self.known.apply(row)
        return row

    def check_property(self, name: str) -> Row:
        return self.gated(self.executor.check_property(name, self.excuses))

    def finish(self, rows: list[Row], dialect_flag: str = "--dialect", stopped: str = "") -> Report:
        """Settle the known-failures file, write the reports, and return the JSON one.

        `stopped` is why the run ended early, if it did: `interrupted`, or `stopped` by a limit.
        """
        ran = {row["id"] for row in rows}
        has_all_vectors = all(case.id in ran for case in self.cases) and not stopped
        complete = has_all_vectors and all(one.id in ran for one in self.everything)
        status = self._status(rows, has_all_vectors, stopped)
        notes = list(dict.fromkeys(line for row in rows for line in row.get("left_out", ())))
        if has_all_vectors:
            rows = rows + self._stale_rows(rows)
            notes += self._dialect_hint(rows, dialect_flag)
        if self.settings.write_known and status == 0 and not stopped:
            notes += self._write_known(rows, complete)
        notes += self._newer(rows)
        report = build(self, rows, notes, status or int(any(row["gates"] for row in rows)))
        report["ran"] = {
            "cases": sum(one.id in ran for one in self.everything),
            "of": len(self.everything),
            "stopped": stopped,
        }
        save(report, self)
        return report

    def _status(self, rows: list[Row], has_all_vectors: bool, stopped: str) -> int:
        """What overrides the rows' own verdict, or else 0."""
        if stopped == "interrupted":
            return INTERRUPTED_STATUS
        valid = {case.id for case in self.cases if is_valid(case)}
        outcomes = {row["outcome"] for row in rows if row["id"] in valid}
        if has_all_vectors:
            return 0 if "pass" in outcomes else SETUP_STATUS
        is_checked = any(row["outcome"] != "skip" for row in rows) and outcomes != {"skip"}
        return 0 if is_checked or any(row["gates"] for row in rows) else SETUP_STATUS

    def _stale_rows(self, rows: list[Row]) -> list[Row]:
        if self.settings.write_known or not self.known.entries:
            return []
        return self.known.stale_rows(rows, self.rules_by_id)

    def _dialect_hint(self, rows: list[Row], flag: str) -> list[str]:
        blamed = [row for row in rows if row["gates"]]
        if self.settings.write_known:
            blamed = [row for row in rows if "was" in row]
        blamed = [row for row in blamed if "/scenario/" not in row["id"] and not is_property(row)]
        hint = dialect_hint(self.suite, blamed, self.implementation, self.settings, flag)
        return [hint] if hint else []

    def _newer(self, rows: list[Row]) -> list[str]:
        if not (count := sum(bool(row.get("new")) for row in rows)):
            return []
        return [
            f"{counted(count, 'new case')} did not pass, and will gate once {self.settings.known} "
            f"is rewritten. To accept them: {self.settings.accept()}"
        ]

    def _write_known(self, rows: list[Row], complete: bool) -> list[str]:
        self.known = rewritten(self.known, rows, self.rules_by_id, complete)
        if complete:
            self.known = without_mended_inputs(self._excuses_of(self.known))
            self.accept(self._beyond_the_cases(rows))
        self.save_known()
        listed = sum(row["outcome"] in ("known", "skip") and not is_property(row) for row in rows)
        return [f"wrote {self.settings.known}, which covers {counted(listed, 'case')}"]

    def _beyond_the_cases(self, rows: list[Row]) -> Iterator[Diagnosis]:
        """What the properties find; and unclean refusals, which the fuzzer takes for findings."""
        for name in PROPERTIES:
            yield from (diagnosis for _, diagnosis in self.executor.examples(name) if diagnosis)
        unclean = {row["id"]: row["cause"] for row in rows if row.get("unclean")}
        for case in {unclean[c.id]: c for c in self.cases if c.id in unclean}.values():
            verdict = self.judge(case)
            if verdict.problem in PROBLEMS and case.vector.reject != "encode":
                yield self.session.diagnose(Failure.of(case, verdict))

    def accept(self, diagnoses: Iterable[Diagnosis]) -> None:
        """Add an entry for each cause that the file does not have yet."""
        excuses = self._excuses_of(self.known)
        fresh = {d.cause: entry_for(d) for d in diagnoses if not excuses.entry_for(d.cause)}
        self.known = replace(self.known, entries=[*self.known.entries, *fresh.values()])

    def save_known(self) -> None:
        if self.settings.known:
            write_text(self.settings.known, known_text(self.known))

    def close(self) -> None:
        """End the processes that the run itself has started."""
        self.session.investigator.close()
