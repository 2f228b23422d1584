"""One run of the suite on one implementation: the core under both pytest and the command line."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import replace

from binconform.harness.core.conflation import CONFLATIONS
from binconform.harness.core.entries import ENTRIES
from binconform.harness.core.errors import INTERRUPTED_STATUS, SETUP_STATUS, SetupError, unknown
from binconform.harness.core.model import Case, Rule
from binconform.harness.core.rows import GATE_KEYS, Row, is_property, with_others
from binconform.harness.core.text import counted
from binconform.harness.diagnosing.cause import Trigger
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.gating.excuses import Excuses, Witness
from binconform.harness.gating.known import Entry, Known, stale_row
from binconform.harness.gating.known_file import read_for_rewriting, read_known
from binconform.harness.judging.causes import Failure, without_line_numbers
from binconform.harness.judging.judge import Verdict
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import check_dialect, load_suite
from binconform.harness.reporting.json_report import Report
from binconform.harness.scenarios.scenario import Scenario

from .executor import Executor
from .guesses import adapter_hint, dialect_hint, format_of
from .inventory import Inventory
from .lines import name_causes, name_fixes
from .outputs import build, is_valid, save
from .property_checks import check_property
from .recording import Recording
from .results import Describer, folded, row_for
from .session import Session

HOPELESS = "stopped early: every input crashes or hangs it. Does the adapter work by itself?"


class Run:
    def __init__(self, settings: Settings, implementation: Implementation) -> None:
        self.settings, self.implementation = settings, implementation
        path = settings.known
        read = read_for_rewriting if settings.write_known else read_known
        self.known = read(path) if path else Known()
        self.hello = hello = implementation.hello
        self.name = hello.name or settings.impl or settings.impl_cmd or ""
        format = format_of(implementation, settings, self.name)
        # A dialect that was declared belongs to the format that was declared.
        declared = hello.dialect if hello.format in (None, format) else None
        dialect = check_dialect(format, settings.dialect or declared)
        self.suite = load_suite(format, dialect, settings.vectors)
        self.inventory = Inventory(
            self.suite, settings.scenarios, hello.abilities, settings.edition
        )
        self.cases, self.everything = self.inventory.cases, self.inventory.everything
        if path or settings.edition:
            self.known.listings = self.inventory.listings
        if not settings.write_known:
            self.known.edition = min(self.known.edition, self.inventory.edition)
        self.executor = self._executor(Known() if settings.write_known else self.known)
        self.session, self.excuses = self.executor.session, self.executor.excuses
        for name in hello.conflates:
            if name not in CONFLATIONS:
                raise SetupError(f"among what it conflates: {unknown('name', name, CONFLATIONS)}")
        for rule in hello.limits:
            if rule not in self.suite.rules and rule not in self.rules:
                is_ours = rule in settings.limit
                where = "--limit, or `limit` in pyproject.toml" if is_ours else "among its limits"
                raise SetupError(f"{where}: {unknown('rule', rule, self.suite.rules)}")

    def _executor(self, trusted: Known) -> Executor:
        suite = self.suite
        session = Session(self.settings, self.implementation, suite.rules, suite.dialect)
        cases = {case.id: case for case in self.cases} if trusted.entries else {}
        excuses = Excuses(trusted, cases, suite.format, session.diagnoser, self.failing_scenarios)
        return Executor(
            session, excuses, Describer(self.settings, self.hello, self.inventory.order)
        )

    def failing_scenarios(self, known: Known) -> Iterator[Witness]:
        """The failures in those that the file lists without triggers."""
        process = self.session.diagnoser.process
        for scenario in self.inventory.all_scenarios if known.edition > 1 else ():
            entries = known.covering(scenario.id, scenario.rule.id)
            if entry := next((e for e in entries if e.outcome != "skip" and not e.triggers), None):
                for attempt in self.session.replay(scenario, process.implementation):
                    yield entry, Failure.of(attempt.case, attempt.verdict)

    @property
    def rules(self) -> dict[str, Rule]:
        return self.inventory.rules

    @property
    def rules_by_id(self) -> dict[str, str]:
        return self.inventory.rules_by_id

    def select(self, patterns: Iterable[str], rules: Iterable[str]) -> list[Case]:
        """The vectors' cases that match any of the patterns and have any of the rules."""
        return [one for one in self.inventory.choose(patterns, rules) if isinstance(one, Case)]

    def plan(self, cases: Iterable[Case | Scenario]) -> None:
        """Say which cases come next, so that the implementation need not wait to be asked."""
        self.session.plan([case for case in cases if isinstance(case, Case)])

    def judge(self, case: Case) -> Verdict:
        return self.session.judge(case)

    def rehearse(self, one: Case | Scenario) -> None:
        """Make its calls without judging them, for the state that they leave in the codec."""
        for _ in self.session.attempts(one):
            pass

    def execute(self, case: Case | Scenario, repeat: int = 1) -> Row:
        """With `repeat`, until it fails or has passed so many times."""
        return self.gated(self.executor.execute(case, repeat))

    @property
    def is_hopeless(self) -> bool:
        """Whether every input crashes or hangs the implementation, in both directions."""
        causes = (diagnosis.cause for diagnosis in self.session.diagnoser.diagnoses)
        fatal = {
            c.operation for c in causes if c.is_fatal and c.trigger == Trigger() and not c.entry
        }
        return len(fatal) == 2

    def row(self, case: Case, verdict: Verdict) -> Row:
        """The result before the known-failures file has its say."""
        return row_for(case, verdict, self.settings.level)

    def gated(self, row: Row) -> Row:
        if self.settings.known and not self.settings.write_known:
            self.known.apply(row)
        for part in with_others([row]):
            if part["gates"] and self.settings.write_known:
                part["was"], part["outcome"], part["gates"] = part["outcome"], "known", False
            elif part["gates"] and self.settings.edition and self.known.is_newer(part):
                part["new"], part["gates"] = True, False
        return folded(with_others([row]))

    def check_property(self, name: str) -> Row:
        return self.gated(check_property(name, self.suite, self.executor))

    def finish(self, rows: list[Row], dialect_flag: str = "--dialect", stopped: str = "") -> Report:
        """Settle the known-failures file, write the reports, and return the JSON one."""
        report = self.conclude(rows, dialect_flag, stopped)
        save(report, self)
        return report

    def conclude(
        self, rows: list[Row], dialect_flag: str = "--dialect", stopped: str = ""
    ) -> Report:
        """As `finish`, but no report is written yet, so that its failure cannot hide the results.

        `stopped` is why the run ended early, if it did: `interrupted`, or `stopped` by a limit.
        """
        ran = {row["id"] for row in rows}
        has_all_vectors = all(case.id in ran for case in self.cases) and not stopped
        complete = has_all_vectors and all(one.id in ran for one in self.everything)
        status = self._status(rows, has_all_vectors, stopped)
        causes = name_causes(rows)
        notes = list(dict.fromkeys(line for row in rows for line in row.get("left_out", ())))
        advice = self._advice(rows, dialect_flag) if has_all_vectors else []
        if has_all_vectors and self.settings.known and not self.settings.write_known:
            rows = rows + self._stale_rows(rows) + self._caseless_rows(rows, self.excuses)
        if self.settings.write_known and status == 0 and not stopped:
            notes += self._write_known(rows, complete)
            with closing(self._executor(self.known)) as gate:
                rows = rows + (self._caseless_rows(rows, gate.excuses) if has_all_vectors else [])
        notes += [HOPELESS] * (stopped == "stopped" and self.is_hopeless)
        notes += [*self._relaxed_rules(), *self._newer(rows)]
        name_fixes(rows, self.excuses.moved_causes(causes))
        for part in with_others(rows):
            for key in GATE_KEYS:
                part.pop(key, None)  # type: ignore[misc]
        status = status or int(any(row["gates"] for row in rows))
        report = build(self, rows, notes, status, advice)
        report["ran"] = {
            "cases": sum(one.id in ran for one in self.everything),
            "of": len(self.everything),
            "stopped": stopped,
        }
        return report

    def _status(self, rows: list[Row], has_all_vectors: bool, stopped: str) -> int:
        """What overrides the rows' own verdict, or else 0."""
        if stopped == "interrupted":
            return INTERRUPTED_STATUS
        valid = {case.id for case in self.cases if is_valid(case)}
        outcomes = {row["outcome"] for row in rows if row["id"] in valid}
        if has_all_vectors:
            return 0 if "pass" in outcomes else SETUP_STATUS
        is_checked = any(row["outcome"] != "skip" or row.get("answered") for row in rows)
        has_failed = any(row["gates"] for row in rows)
        return 0 if (is_checked and outcomes != {"skip"}) or has_failed else SETUP_STATUS

    def _stale_rows(self, rows: list[Row]) -> list[Row]:
        stale = self.known.stale_rows(rows, self.rules_by_id)
        parts = with_others(rows + stale)
        told = {row.get("cause") for row in parts if row["outcome"] == "stale"}
        has_moved = any(row.get("record", {}).get("was") for row in parts)
        # The cases of a cause that is gone may all still fail, by other known causes.
        for entry in self.excuses.mended_entries():
            if entry.case and entry.cause not in told and not has_moved:
                stale.append(stale_row(entry, "has a cause that is gone", is_mended=True))
        place = Entry(cause="its abilities", place=str(self.settings.known))
        lost = set(self.known.abilities) - set(self.hello.abilities)
        return stale + [
            stale_row(place, f"has {one}, which the adapter lacks") for one in sorted(lost)
        ]

    def _caseless_rows(self, rows: list[Row], excuses: Excuses) -> list[Row]:
        shown = {without_line_numbers(row.get("cause", "")) for row in with_others(rows)}
        return [row for row in excuses.caseless_rows() if row.get("cause") not in shown]

    def _advice(self, rows: list[Row], flag: str) -> list[str | None]:
        blamed = [row for row in rows if row["gates"]]
        if self.settings.write_known:
            blamed = [row for row in rows if "was" in row]
        blamed = [row for row in blamed if "/scenario/" not in row["id"] and not is_property(row)]
        about = self.suite, blamed, self.implementation, self.settings
        return [dialect_hint(*about, flag), adapter_hint(*about)]

    def _relaxed_rules(self) -> list[str]:
        rules = self.suite.rules.values()
        relaxed = sorted(rule.id for rule in rules if rule.must_until >= self.known.edition)
        if not relaxed or self.settings.level == "should":
            return []
        return [
            f"edition {self.known.edition} gated these rules, which are now only warnings: "
            f"{', '.join(relaxed)}. To gate them, with all other warnings, "
            f"add {self.settings.flag('level')}=should and rewrite the known-failures file"
        ]

    def _newer(self, rows: list[Row]) -> list[str]:
        if not (count := len({row["id"] for row in with_others(rows) if row.get("new")})):
            return []
        if not self.settings.known:
            return [f"{counted(count, 'case')} did not pass, and will gate under a later --edition"]
        return [
            f"{counted(count, 'new case')} did not pass, and will gate once {self.settings.known} "
            f"is rewritten. To accept them: {self.settings.accept()}"
        ]

    def _write_known(self, rows: list[Row], complete: bool) -> list[str]:
        assert self.settings.known

        def about_the_run(known: Known) -> Known:
            ways_in = {entry.ability for entry in ENTRIES.values()}.intersection(
                self.hello.abilities
            )
            # Where allocation cannot be measured, what an earlier writer measured has been kept.
            was_measured = self.known.measures_allocation and bool(self.known.entries)
            measures = was_measured or not self.executor.is_unmeasured
            if not complete:
                return replace(known, measures_allocation=known.measures_allocation and measures)
            return replace(known, abilities=tuple(ways_in), measures_allocation=measures)

        recording = Recording(rows, self.inventory, complete, self._executor)
        self.known = recording.write(self.settings.known, self.known, about_the_run)
        outcomes = Counter(row["outcome"] for row in rows if not is_property(row))
        listed = counted(outcomes["known"] + outcomes["skip"], "case")
        kinds = f"{outcomes['known']:,} failing and {outcomes['skip']:,} skipped"
        others = "" if complete else "; it keeps its entries for the cases that were not run"
        return [f"wrote {self.settings.known}, which covers {listed}: {kinds}{others}"]

    def close(self) -> None:
        """End the processes that the run itself has started."""
        self.executor.close()
