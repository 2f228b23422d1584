"""`harness.masking` and `harness.properties`."""

from collections import defaultdict
from typing import Any

from binconform.harness.core.model import TRUNCATION, Case, Stream
from binconform.harness.core.rows import Row, property_id, property_rule
from binconform.harness.describing.failure_text import failure_message
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.judge import BLOW_UPS, Verdict
from binconform.harness.judging.oracle import case_for
from binconform.harness.running.run import Run
from binconform.harness.strategies import Example

from .known import Known, read_known
from .run import row_for

Trait = tuple[Any, ...]
Group = tuple[str, str]
WIDEST_FIELD = 9
SIGN_BITS = (2**31, 2**63)
SHRINK_SECONDS = 10.0


def traits(case: Case) -> set[Trait]:
    if case.operation == "truncate":
        return {("breaks", TRUNCATION)}
    reading = case.vector.reading
    if reading.error:
        return {("breaks", reading.error.rule)}
    found: set[Trait] = {("uses", rule) for rule in reading.trace.rules}
    for span in reading.trace.spans:
        width = min(span.end - span.start, WIDEST_FIELD)
        sort = _sort_of(span.meaning)
        found.add(
            (span.label, sort)
            if isinstance(span.meaning, str | bytes)
            else (span.label, width, sort)
        )
        if type(span.meaning) is int and abs(span.meaning) in SIGN_BITS:
            found.add((span.label, span.meaning))
    return found


def _sort_of(meaning: Any) -> Any:
    if isinstance(meaning, float):
        return repr(meaning) if repr(meaning) in ("nan", "inf", "-inf", "-0.0") else "finite"
    if isinstance(meaning, str):
        return "\0" in meaning, meaning.isascii(), max(meaning, default="") > "\uffff"
    return isinstance(meaning, int) and meaning < 0


class Mask:
    """Whether a failure is a known one."""

    def __init__(self, run: Run) -> None:
        self.run = run

    def hides(self, case: Case, verdict: Verdict) -> bool:
        return self.run.gate.excuses.hides(case, verdict)

    @property
    def signatures(self) -> dict[Group, set[frozenset[Trait]]]:
        """The traits of the listed cases."""
        found: dict[Group, set[frozenset[Trait]]] = defaultdict(set)
        path = self.run.settings.known
        known = read_known(path) if path and path.exists() else Known()
        for case in self.run.cases:
            for entry in known.covering(case.id, case.rule.id):
                if entry.outcome != "skip":
                    found[case.direction, entry.problem].add(frozenset(traits(case)))
        return found


class Falsified(Exception):
    pass


class Property:
    def __init__(self, run: Run, name: str, mask: Mask | None = None) -> None:
        self.run, self.name, self.mask = run, name, mask or Mask(run)
        self.id = property_id(run.suite.format, name)
        self.checked = 0
        self.failure: tuple[Case, Verdict] | None = None

    def execute(self) -> Row:
        return self.run.check_property(self.name)

    def check(self, example: Example) -> None:
        suite = self.run.suite
        stream = Stream(suite.format, suite.dialect, example.schema, example.options)
        if not (case := case_for(Sample(stream, example.data), self.name, suite.rules)):
            return
        verdict = self.run.session.ask(case).verdict
        self.checked += verdict.problem != "unsupported"
        relevant = self.name != "damaged" or verdict.problem in BLOW_UPS
        if (
            relevant
            and row_for(case, verdict, self.run.settings.level)["gates"]
            and not self.mask.hides(case, verdict)
        ):
            self.failure = case, verdict
            raise Falsified

    def row(self) -> Row:
        """The result of the examples that `check` was given."""
        row = Row(
            id=self.id, rule=property_rule(self.name), level="must", outcome="pass", gates=False
        )
        if self.failure:
            row = row_for(*self.failure, self.run.settings.level) | {
                "id": self.id,
                "rule": row["rule"],
            }
            row["message"] = failure_message(*self.failure, row["level"], "", id=self.id)
        elif not self.checked:
            row["outcome"], row["problem"] = "skip", "it supports none of the examples"
        return row
