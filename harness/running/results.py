"""From a verdict to its row, and from a failure's diagnosis to the words on that row."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from binconform.harness.core.model import Case, Rule
from binconform.harness.core.rows import FAILURES, Evidence, Row
from binconform.harness.core.text import shorten
from binconform.harness.describing.failure_text import (
    LONG_INPUT,
    Lines,
    diagnosis_lines,
    evidence_of,
    failure_message,
    laid_out,
    passing_text,
    rule_lines,
)
from binconform.harness.describing.sentences import sentence
from binconform.harness.diagnosing.cause import Diagnosis
from binconform.harness.diagnosing.sequences import Step, calls_of
from binconform.harness.drivers.protocol import Hello
from binconform.harness.gating.known import FLAKY
from binconform.harness.gating.recorded import Recorded
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.judge import PROBLEMS, Verdict
from binconform.harness.judging.oracle import VALID
from binconform.harness.judging.remedies import declaration_line
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.vector_writer import vector_file

SOURCE = "drawn by Hypothesis and judged by the reference"
# A failure that came once in a hundred tries is all but sure to come in so many.
REPEATS_FOR_CHANCE = 2000
MUST_FAILURE = 4
REDUCED = "(shown on the smallest input with this cause)"


def row_for(case: Case, verdict: Verdict, level: str) -> Row:
    """The result at this level, before the known-failures file has its say."""
    row = Row(id=case.id, rule=case.rule.id, level=case.vector.level, outcome="pass", gates=False)
    if verdict.problem == "unsupported":
        row["outcome"], row["problem"] = "skip", shorten(verdict.reply.content)
    elif verdict.problem:
        row["problem"] = PROBLEMS[verdict.problem]
        if verdict.excused and level != "should":
            row["unclean"] = True
            return row
        row["outcome"] = verdict.problem if verdict.problem in FAILURES else "fail"
        row["level"] = "should" if verdict.excused else verdict.level or row["level"]
        row["gates"] = level == "should" or row["level"] != "should" or row["outcome"] != "fail"
    return row


def skipped(id: str, rule: str, reason: str) -> Row:
    return Row(id=id, rule=rule, level="must", outcome="skip", gates=False, problem=reason)


def rank(row: Row) -> int:
    """From a pass, through a skip and the warnings, to a crash. The same at either level."""
    outcome = row.get("was", row["outcome"])
    if outcome in FAILURES:
        is_warning = row["level"] == "should" and outcome == "fail"
        return 3 if is_warning else MUST_FAILURE + (outcome != "fail")
    return 2 if row.get("unclean") else int(outcome == "skip")


def folded(parts: Sequence[Row]) -> Row:
    """A case's results as one row: the worst, with the others on it."""
    row, *others = sorted(parts, key=lambda part: (not part["gates"], -rank(part)))
    for part in parts:
        part.pop("others", None)
    if others:
        row["others"] = others
    return row


@dataclass
class Describer:
    """Puts failures in words on their rows. `order` has each case's position in a whole run."""

    settings: Settings
    hello: Hello
    order: Mapping[str, int]
    # What is the same for all the rows of one cause.
    shared: dict[Diagnosis, tuple[Row, Evidence | None]] = field(default_factory=dict)
    declarations: dict[tuple[Diagnosis, str], str] = field(default_factory=dict)

    def rerun(self, row: Row, diagnosis: Diagnosis | None = None, *more: str) -> str:
        """A command that fails as this row did. There is none if it never failed again."""
        settings = self.settings
        if row.get("unclean") or (row["level"] == "should" and row["outcome"] == "fail"):
            settings = replace(settings, level="should")
        if diagnosis and diagnosis.chance:
            if not diagnosis.chance[0]:
                return ""
            more = (*more, f"--repeat={REPEATS_FOR_CHANCE}")
        after = _ranges(diagnosis.after, row["id"], self.order) if diagnosis else []
        return settings.rerun(row["id"], *more, *(f"--after={ids}" for ids in after))

    def message(self, row: Row, failure: Failure, rerun: str, first: Lines, last: Lines) -> str:
        case, verdict = failure.case, failure.verdict
        level = "should" if verdict.excused else verdict.level or case.vector.level
        return failure_message(case, verdict, level, rerun, first, row["id"], last)

    def undiagnosed(self, row: Row, failure: Failure, rerun: str) -> None:
        row["size"] = len(failure.sample.data)
        row["message"] = self.message(row, failure, rerun, [], [])

    def diagnosed(self, row: Row, failure: Failure, diagnosis: Diagnosis, rerun: str) -> None:
        """The message is about the row's own input if that is short, else about the smallest."""
        smallest = diagnosis.smallest or failure
        about_cause, evidence = self._shared(diagnosis, smallest, rerun)
        row.update(about_cause)
        row["size"] = len(failure.sample.data)
        if not diagnosis.cause.trigger.is_steady and evidence:
            rerun = evidence["rerun"]  # we know the earlier calls only for that case
        advice = [("declare", self._declaration(failure, diagnosis))]
        shown = _under_the_rule_of(failure, smallest)
        first = diagnosis_lines(shown, diagnosis, row["cause"])
        brief = self.message(
            row, shown, rerun, first, [("passes", passing_text(diagnosis)), *advice]
        )
        if shown.sample.key != failure.sample.key:
            brief = brief.replace("\n", f" {REDUCED}\n", 1)
        if evidence:
            rule, level = shown.case.rule.id, row["level"]
            row["evidence"] = evidence | {
                "rerun": rerun,
                "message": brief,
                "rule": rule,
                "level": level,
            }
        row["message"] = brief
        if failure.sample.key != smallest.sample.key and row["size"] <= LONG_INPUT:
            first = diagnosis_lines(failure, diagnosis, row["cause"])
            row["message"] = self.message(row, failure, rerun, first, advice)

    def _declaration(self, failure: Failure, diagnosis: Diagnosis) -> str:
        """The flag that would settle the failure. It is cached, as finding it is slow."""
        key = diagnosis, failure.case.rule.id
        if key not in self.declarations:
            is_costly = len(failure.sample.data) > LONG_INPUT and not failure.headline
            one = diagnosis.smallest if is_costly and diagnosis.smallest else failure
            self.declarations[key] = declaration_line(
                one.case, one.verdict, self.hello, self.settings
            )
        return self.declarations[key]

    def _shared(
        self, diagnosis: Diagnosis, smallest: Failure, rerun: str
    ) -> tuple[Row, Evidence | None]:
        if diagnosis not in self.shared:
            cause = diagnosis.cause
            about = {"cause": sentence([cause]), "harm": cause.harm}
            about["record"] = Recorded.of(diagnosis).as_data()  # type: ignore[assignment]
            if not cause.trigger.is_steady:
                about["unsteady"] = cause.trigger.after or FLAKY
            has_input = diagnosis.smallest and not cause.trigger.observed
            evidence = evidence_of(smallest, diagnosis) | {"rerun": rerun} if has_input else None
            self.shared[diagnosis] = about, evidence  # type: ignore[assignment]
        return self.shared[diagnosis]

    def observed(self, row: Row, case: Case, lines: Lines, diagnosis: Diagnosis) -> None:
        """For what no single call shows, so that the scenario itself says what it saw."""
        assert diagnosis.smallest
        rerun = self.rerun(row, diagnosis)
        row.update(self._shared(diagnosis, diagnosis.smallest, rerun)[0])
        first = diagnosis_lines(diagnosis.smallest, diagnosis, row["cause"])
        body = [*first, *rule_lines(case, row["level"]), *lines, ("rerun", rerun)]
        row["message"] = laid_out(f"{row['id']}: {row['problem']}", body)

    def drawn(self, row: Row, diagnosis: Diagnosis, rerun: str) -> None:
        """A property's failure is shown by its smallest input, and as a vector to keep."""
        assert diagnosis.smallest
        self.diagnosed(row, diagnosis.smallest, diagnosis, rerun)
        name = row["id"].partition("/")[2]
        vector = replace(diagnosis.smallest.case.vector, id=f"{name}-shrunk", source=SOURCE)
        vector.after = calls_of(diagnosis.after)
        row["message"] += f"\n\nAs a vector:\n\n{vector_file(vector)}"
        row["evidence"]["message"] = row["message"]


def _under_the_rule_of(failure: Failure, smallest: Failure) -> Failure:
    """A reduced input has only the rule `valid-input`, so show that of the original case."""
    if (
        failure.sample.key == smallest.sample.key
        and failure.case.vector.entry == smallest.case.vector.entry
    ):
        return failure
    rule: Rule = failure.case.rule
    if smallest.case.rule is not VALID or failure.broken_rule or rule.level != "must":
        return smallest
    return replace(smallest, case=replace(smallest.case, rule=rule))


def _ranges(steps: Sequence[Step], own_id: str, order: Mapping[str, int]) -> list[str]:
    """The ids of other cases, with each unbroken run of them as `FIRST...LAST`."""
    runs: list[list[str]] = []
    for step_id in (step.id for step in steps if step.id != own_id and step.id in order):
        if runs and order[step_id] == order[runs[-1][-1]] + 1:
            runs[-1].append(step_id)
        else:
            runs.append([step_id])
    return [run[0] if len(run) == 1 else f"{run[0]}...{run[-1]}" for run in runs]
