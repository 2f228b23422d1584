"""One run of the suite on one implementation: the core under both pytest and the command line."""

from collections.abc import Iterable

from binconform.harness.core.conflation import CONFLATIONS
from binconform.harness.core.errors import INTERRUPTED_STATUS, SETUP_STATUS, SetupError, unknown
from binconform.harness.core.model import Case, Rule
from binconform.harness.core.rows import Row, is_property, with_others
from binconform.harness.core.text import counted
from binconform.harness.diagnosing.cause import Trigger
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import check_dialect, load_suite
from binconform.harness.reporting.json_report import Report
from binconform.harness.scenarios.scenario import Scenario

from .executor import Executor
from .gate import Extent, Gate
from .guesses import adapter_hint, dialect_hint, format_of
from .inventory import Inventory
from .known_files import open_gate
from .outputs import build, is_valid
from .parts import Ruled
from .property_checks import check_property
from .recording import Recorder
from .rows import rows as rows_of

HOPELESS = "stopped early: every input crashes or hangs it. Does the adapter work by itself?"


class Run:
    def __init__(self, settings: Settings, implementation: Implementation) -> None:
        self.settings, self.implementation = settings, implementation
        self.hello = hello = implementation.hello
        self.name = hello.name or settings.impl or settings.impl_cmd or ""
        format = format_of(implementation, settings, self.name)
        # A dialect that was declared belongs to the format that was declared.
        declared = hello.dialect if hello.format in (None, format) else None
        dialect = check_dialect(format, settings.dialect or declared)
        self.suite = load_suite(format, dialect, settings.vectors)
        self.inventory = inventory = Inventory(
            self.suite, settings.scenarios, hello.abilities, settings.edition
        )
        self.cases, self.everything = inventory.cases, inventory.everything
        self.gate: Gate = (
            Recorder(Executor(settings, implementation, inventory, thorough=True))
            if settings.write_known
            else open_gate(settings, implementation, inventory)
        )
        self.session = self.gate.executor.session
        self.ruled: dict[str, Ruled] = {}
        for name in hello.conflates:
            if name not in CONFLATIONS:
                raise SetupError(f"among what it conflates: {unknown('name', name, CONFLATIONS)}")
        for rule in hello.limits:
            if rule not in self.suite.rules and rule not in self.rules:
                is_ours = rule in settings.limit
                where = "--limit, or `limit` in pyproject.toml" if is_ours else "among its limits"
                raise SetupError(f"{where}: {unknown('rule', rule, self.suite.rules)}")

    @property
    def rules(self) -> dict[str, Rule]:
        return self.inventory.rules

    @property
    def rules_by_id(self) -> dict[str, str]:
        return self.inventory.rules_by_id

    def plan(self, cases: Iterable[Case | Scenario]) -> None:
        """Say which cases come next, so that the implementation need not wait to be asked."""
        self.session.plan([case for case in cases if isinstance(case, Case)])

    def rehearse(self, one: Case | Scenario) -> None:
        """Make its calls without ruling on them, for the state that they leave in the codec."""
        self.session.result(one)

    def execute(self, case: Case | Scenario, repeat: int = 1) -> Row:
        """With `repeat`, until it fails or has passed so many times."""
        return self.adopt(self.gate.judge(case, repeat))

    def check_property(self, name: str) -> Row:
        return self.adopt(check_property(name, self.gate))

    def adopt(self, ruled: Ruled) -> Row:
        """Keep a result, which may come from another pytest worker. Returns its row so far."""
        self.ruled[ruled.id] = ruled
        return rows_of([ruled])[0]

    @property
    def is_hopeless(self) -> bool:
        """Whether every input crashes or hangs the implementation, in both directions."""
        causes = (diagnosis.cause for diagnosis in self.session.diagnoser.diagnoses)
        fatal = {
            c.operation for c in causes if c.is_fatal and c.trigger == Trigger() and not c.entry
        }
        return len(fatal) == 2

    def conclude(
        self, rows: list[Row], dialect_flag: str = "--dialect", stopped: str = ""
    ) -> Report:
        """Settle the known-failures file, and return the JSON report, which is not yet written.

        `stopped` is why the run ended early, if it did: `interrupted`, or `stopped` by a limit.
        """
        ran = dict.fromkeys(row["id"] for row in rows)
        ruled = [self.ruled[id] for id in ran if id in self.ruled]
        others = [row for row in rows if row["id"] not in self.ruled]  # such as pytest's timeouts
        has_all_vectors = all(case.id in ran for case in self.cases) and not stopped
        complete = has_all_vectors and all(one.id in ran for one in self.everything)
        status = self._status(rows, ruled, has_all_vectors, stopped)
        advice = self._advice(rows, dialect_flag) if has_all_vectors else []
        notes = list(dict.fromkeys(line for one in ruled for line in one.left_out))
        extent = Extent(has_all_vectors, complete, may_write=not status)
        about_the_file, more = ([], []) if stopped else self.gate.conclude(ruled, extent)
        rows = rows_of(ruled + about_the_file) + others
        notes += [*more, *[HOPELESS] * (stopped == "stopped" and self.is_hopeless)]
        notes += [*self._relaxed_rules(), *self._newer(rows)]
        notes += self.session.diagnoser.mishaps.notes()
        report = build(self, rows, notes, status or int(any(row["gates"] for row in rows)), advice)
        report["ran"] = {
            "cases": sum(one.id in ran for one in self.everything),
            "of": len(self.everything),
            "stopped": stopped,
        }
        return report

    def _status(
        self, rows: list[Row], ruled: list[Ruled], has_all_vectors: bool, stopped: str
    ) -> int:
        """What overrides the rows' own verdict, or else 0."""
        if stopped == "interrupted":
            return INTERRUPTED_STATUS
        valid = {case.id for case in self.cases if is_valid(case)}
        outcomes = {row["outcome"] for row in rows if row["id"] in valid}
        if has_all_vectors:
            return 0 if "pass" in outcomes else SETUP_STATUS
        is_checked = any(row["outcome"] != "skip" for row in rows)
        is_checked |= any(one.parts[0].is_partial for one in ruled)
        has_failed = any(row["gates"] for row in rows)
        return 0 if (is_checked and outcomes != {"skip"}) or has_failed else SETUP_STATUS

    def _advice(self, rows: list[Row], flag: str) -> list[str | None]:
        blamed = [row for row in rows if row["gates"]]
        if self.settings.write_known:
            blamed = [row for row in rows if "was" in row]
        blamed = [row for row in blamed if "/scenario/" not in row["id"] and not is_property(row)]
        about = self.suite, blamed, self.implementation, self.settings
        return [dialect_hint(*about, flag), adapter_hint(*about)]

    def _relaxed_rules(self) -> list[str]:
        edition = self.gate.edition
        relaxed = sorted(r.id for r in self.suite.rules.values() if r.must_until >= edition)
        if not relaxed or self.settings.level == "should":
            return []
        return [
            f"edition {edition} gated these rules, which are now only warnings: "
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

    def close(self) -> None:
        """End the processes that the run itself has started."""
        self.gate.close()
