"""One run of the suite on one implementation: the core under both pytest and the command line."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

from binconform.harness import __version__
from binconform.harness.core.annotate import annotate
from binconform.harness.core.errors import SETUP_STATUS, SetupError, unknown
from binconform.harness.core.model import Case, Rule
from binconform.harness.core.rows import (
    FAILURES,
    PROPERTIES,
    Row,
    is_property,
    property_id,
    property_rule,
    totals,
)
from binconform.harness.core.text import counted, shorten
from binconform.harness.drivers.launch import launch
from binconform.harness.drivers.protocol import Implementation, Message
from binconform.harness.gating.baseline import known_text, rewritten
from binconform.harness.gating.known import Known, matches, read_known
from binconform.harness.judging.failure_text import failure_message
from binconform.harness.judging.judge import PROBLEMS, Verdict, judge, judge_request, request_for
from binconform.harness.loading.files import write_text
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import check_dialect, load_suite
from binconform.harness.reporting import json_report
from binconform.harness.reporting.json_report import Report
from binconform.harness.reporting.markdown import markdown
from binconform.harness.scenarios.catalogue import scenarios_of
from binconform.harness.scenarios.scenario import Scenario, Stage
from binconform.reference import FORMATS, codec

from .diagnosis import dialect_hint, probe_format


class Run:
    def __init__(self, settings: Settings, implementation: Implementation) -> None:
        self.settings, self.implementation = settings, implementation
        path = settings.known
        wanted = path and (path.exists() or not settings.write_known)
        self.known = read_known(path) if path and wanted else Known()
        self.hello = hello = implementation.hello
        self.name = hello.name or settings.impl or settings.impl_cmd or ""
        format = self._format()
        # A dialect that was declared belongs to the format that was declared.
        declared = hello.dialect if hello.format in (None, format) else None
        dialect = check_dialect(format, settings.dialect or declared)
        self.suite = load_suite(format, dialect, settings.vectors)
        self.cases = self.suite.cases()
        self.scenarios = scenarios_of(self.suite, settings.scenarios)
        self.planned: dict[str, Message | None] = {}
        for rule in hello.limits:
            if rule not in self.suite.rules:
                raise SetupError(f"among its limits: {unknown('rule', rule, self.suite.rules)}")

    def _format(self) -> str:
        format = self.settings.format or self.hello.format
        if format is None and self.hello.plain:
            return probe_format(self.implementation, self.name)
        if format is None:
            raise SetupError(f"{self.name} declares no format: declare one, or pass --format")
        if format not in FORMATS:
            raise SetupError(f"{self.name} declares an {unknown('format', format, FORMATS)}")
        if self.hello.plain and codec(format).GRAMMAR.scalars:
            raise SetupError(f"{format} has schemas, so encode and decode need a second parameter")
        return format

    @cached_property
    def everything(self) -> list[Case | Scenario]:
        """All that has an id and a result, but for the properties, in the order of a run."""
        return [*self.cases, *self.scenarios]

    @cached_property
    def rules(self) -> dict[str, Rule]:
        of_properties = [Rule(property_rule(name), text=text) for name, text in PROPERTIES.items()]
        return {
            rule.id: rule for rule in (*(case.rule for case in self.everything), *of_properties)
        }

    @cached_property
    def rules_by_id(self) -> dict[str, str]:
        properties = {property_id(self.suite.format, n): property_rule(n) for n in PROPERTIES}
        return {case.id: case.rule.id for case in self.everything} | properties

    def select(self, patterns: Iterable[str], rules: Iterable[str]) -> list[Case | Scenario]:
        """The cases that match any of the patterns and have any of the rules."""
        patterns, rules = list(patterns), list(rules)
        for rule in rules:
            if rule not in self.rules:
                raise SetupError(unknown("rule", rule, self.rules))
        for pattern in patterns:
            if not any(matches(pattern, case.id) for case in self.everything):
                raise SetupError(f"no case matches {pattern!r}; ids are like {self.cases[0].id}")
        return [
            case
            for case in self.everything
            if not rules or case.rule.id in rules
            if not patterns or any(matches(pattern, case.id) for pattern in patterns)
        ]

    def plan(self, cases: Iterable[Case | Scenario]) -> None:
        """Say which cases come next, so that the implementation need not wait to be asked."""
        self.planned = {
            case.id: request_for(case, self.hello, self.suite.dialect)
            for case in cases
            if isinstance(case, Case)
        }
        self.implementation.send_ahead(list(filter(None, self.planned.values())))

    def judge(self, case: Case) -> Verdict:
        if case.id in self.planned:
            return judge_request(case, self.planned.pop(case.id), self.implementation)
        return judge(case, self.implementation, self.suite.dialect)

    def play(self, scenario: Scenario) -> Row:
        stage = Stage(
            self.implementation,
            self.suite.dialect,
            lambda more: launch(replace(self.settings, environment=more)),
        )
        rows = []
        for attempt in scenario.play(stage):
            row = self.row(attempt.case, attempt.verdict) | {
                "id": scenario.id,
                "rule": scenario.rule.id,
            }
            if row["outcome"] in FAILURES:
                rerun = self.settings.rerun(scenario.id)
                row["message"] = (
                    f"{scenario.id}: {attempt.cause} {attempt.lines}"
                    if attempt.cause
                    else failure_message(
                        attempt.case, attempt.verdict, row["level"], rerun
                    ).replace(attempt.case.id, scenario.id, 1)
                )
            rows.append(row)
        return max(
            rows,
            key=lambda row: (row["gates"], row["outcome"] in FAILURES, row["outcome"] != "skip"),
        )

    def close(self) -> None:
        """End the processes that the run itself has started."""

    def execute(self, case: Case | Scenario) -> Row:
        if isinstance(case, Scenario):
            return self.gated(self.play(case))
        verdict = self.judge(case)
        row = self.row(case, verdict)
        if row["outcome"] in FAILURES:
            rerun = self.settings.rerun(case.id)
            row["message"] = failure_message(case, verdict, row["level"], rerun)
        return self.gated(row)

    def row(self, case: Case, verdict: Verdict) -> Row:
        """The result before the known-failures file has its say."""
        row = Row(
            id=case.id, rule=case.rule.id, level=case.vector.level, outcome="pass", gates=False
        )
        strict = self.settings.level == "should"
        if verdict.problem == "unsupported":
            row["outcome"], row["problem"] = "skip", shorten(verdict.reply.content)
        elif verdict.excused and not strict:
            row["unclean"] = True
        elif verdict.problem:
            row["problem"] = PROBLEMS[verdict.problem]
            row["outcome"] = verdict.problem if verdict.problem in FAILURES else "fail"
            if verdict.excused:
                row["level"] = "should"
            row["gates"] = strict or row["level"] != "should" or row["outcome"] != "fail"
        return row

    def gated(self, row: Row) -> Row:
        if self.settings.write_known:
            if row["gates"]:
                row["was"], row["outcome"], row["gates"] = row["outcome"], "known", False
        elif self.settings.known:
            self.known.apply(row)
        return row

    def finish(self, rows: list[Row], dialect_flag: str = "--dialect", stopped: str = "") -> Report:
        """Settle the known-failures file, write the reports, and return the JSON one.

        `stopped` is why the run ended early, if it did: `interrupted`, or `stopped` by a limit.
        """
        settings, notes = self.settings, []
        complete = sum(not is_property(row) for row in rows) == len(self.everything)
        checked = any(row["outcome"] != "skip" for row in rows)
        if complete:
            rows = rows + self._stale_rows(rows)
            notes += self._dialect_hint(rows, dialect_flag)
        if settings.write_known and checked:
            notes += self._write_known(rows, complete)
        status = int(any(row["gates"] for row in rows)) if checked else SETUP_STATUS
        report = build(self, rows, notes, status)
        save(report, self)
        return report

    def _stale_rows(self, rows: list[Row]) -> list[Row]:
        return [] if self.settings.write_known else self.known.stale_rows(rows, self.rules_by_id)

    def _dialect_hint(self, rows: list[Row], flag: str) -> list[str]:
        blamed = [row for row in rows if row["gates"]]
        if self.settings.write_known:
            blamed = [row for row in rows if "was" in row]
        hint = dialect_hint(self.suite, blamed, self.implementation, self.settings, flag)
        return [hint] if hint else []

    def _write_known(self, rows: list[Row], complete: bool) -> list[str]:
        if not (path := self.settings.known):
            return []
        self.known = rewritten(self.known, rows, self.rules_by_id, complete)
        write_text(path, known_text(self.known))
        listed = sum(row["outcome"] in ("known", "skip") for row in rows)
        return [f"wrote {path}, which covers {counted(listed, 'case')}"]


def build(run: Run, rows: list[Row], notes: list[str], status: int) -> Report:
    order = {case_id: index for index, case_id in enumerate(run.rules_by_id)}
    return {
        "version": json_report.VERSION,
        "binconform": __version__,
        "implementation": {
            "name": run.name,
            "version": run.hello.version,
            "format": run.suite.format,
            "dialect": run.suite.dialect,
        },
        "level": run.settings.level,
        "status": status,
        "totals": totals(rows),
        "notes": notes,
        "rules": {
            rule.id: {"level": rule.level, "section": rule.section, "text": rule.text}
            for rule in run.rules.values()
        },
        "results": sorted(rows, key=lambda row: order.get(row["id"], len(order))),
    }


def save(report: Report, run: Run) -> None:
    settings = run.settings
    if settings.json:
        vectors = {case.id: case.vector for case in run.cases}
        for row in report["results"]:
            if (vector := vectors.get(row["id"])) and vector.data:
                row["fields"] = annotate(vector.data, vector.reading, limit=json_report.FIELDS_KEPT)
        write_text(settings.json, json_report.json_text(report))
    if settings.junit:
        from binconform.harness.reporting.junit import junit_xml

        write_text(settings.junit, junit_xml(report))
    if settings.markdown:
        write_text(settings.markdown, markdown(report))
