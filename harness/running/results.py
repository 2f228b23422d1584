"""From a verdict to its row, and from a failure's diagnosis to the words on that row."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from binconform.harness.core.model import Case
from binconform.harness.core.rows import FAILURES, Row
from binconform.harness.core.text import shorten
from binconform.harness.diagnosing.failure_text import (
    diagnosis_lines,
    evidence_of,
    failure_message,
    laid_out,
    rule_lines,
)
from binconform.harness.diagnosing.investigation import Diagnosis
from binconform.harness.diagnosing.sequences import Step, calls_of
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.judge import PROBLEMS, Verdict
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.vector_writer import vector_file
from binconform.harness.scenarios.scenario import Attempt

SOURCE = "drawn by Hypothesis and judged by the reference"
# A failure that came once in a hundred tries is all but sure to come in so many.
REPEATS_FOR_CHANCE = 2000
MUST_FAILURE = 4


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
        if verdict.excused:
            row["level"] = "should"
        row["gates"] = level == "should" or row["level"] != "should" or row["outcome"] != "fail"
    return row


def skipped(id: str, rule: str, reason: str) -> Row:
    return Row(id=id, rule=rule, level="must", outcome="skip", gates=False, problem=reason)


def rank(row: Row) -> int:
    """From a skip, through a pass and the warnings, to MUST_FAILURE. The same at either level."""
    if row["outcome"] in FAILURES:
        return 3 if row["level"] == "should" and row["outcome"] == "fail" else MUST_FAILURE
    return 2 if row.get("unclean") else int(row["outcome"] == "pass")


def rerun_line(
    settings: Settings, row: Row, diagnosis: Diagnosis | None, order: Mapping[str, int], *more: str
) -> str:
    """A command that fails as this row did. There is none for a failure that never came again."""
    if row.get("unclean") or (row["level"] == "should" and row["outcome"] == "fail"):
        settings = replace(settings, level="should")
    if diagnosis and diagnosis.chance:
        if not diagnosis.chance[0]:
            return ""
        more = (*more, f"--repeat={REPEATS_FOR_CHANCE}")
    after = _ranges(diagnosis.after, row["id"], order) if diagnosis else []
    return settings.rerun(row["id"], *more, *(f"--after={ids}" for ids in after))


def _ranges(steps: Sequence[Step], own_id: str, order: Mapping[str, int]) -> list[str]:
    """The ids of other cases, with each unbroken run of them as `FIRST...LAST`."""
    runs: list[list[str]] = []
    for step_id in (step.id for step in steps if step.id != own_id):
        if runs and order.get(step_id) == order.get(runs[-1][-1], -2) + 1:
            runs[-1].append(step_id)
        else:
            runs.append([step_id])
    return [run[0] if len(run) == 1 else f"{run[0]}...{run[-1]}" for run in runs]


def describe(row: Row, failure: Failure, diagnosis: Diagnosis | None, rerun: str) -> None:
    """Put the failure in words on its row. A known one comes without a diagnosis."""
    level = "should" if failure.verdict.excused else row["level"]
    row["size"] = len(failure.sample.data)
    lines = diagnosis_lines(failure, diagnosis) if diagnosis else []
    row["message"] = failure_message(failure.case, failure.verdict, level, rerun, lines, row["id"])
    if diagnosis:
        row["cause"], row["evidence"] = diagnosis.cause, evidence_of(diagnosis, rerun)


def describe_drawn(row: Row, diagnosis: Diagnosis, rerun: str) -> None:
    """A property's failure is shown by its smallest input, and as a vector to keep."""
    smallest = diagnosis.smallest
    describe(row, smallest, diagnosis, rerun)
    name = row["id"].partition("/")[2]
    vector = replace(smallest.case.vector, id=f"{name}-shrunk", source=SOURCE)
    vector.after = calls_of(diagnosis.after)
    row["message"] += f"\n\nAs a vector:\n\n{vector_file(vector)}"


def describe_observed(row: Row, attempt: Attempt, diagnosis: Diagnosis, rerun: str) -> None:
    """For what no single call shows, so that the scenario itself says what it saw."""
    lines = diagnosis_lines(diagnosis.smallest, diagnosis)
    lines += [*rule_lines(attempt.case, row["level"]), *attempt.lines]
    row["cause"] = diagnosis.cause
    row["message"] = laid_out(f"{row['id']}: {row['problem']}", [*lines, ("rerun", rerun)])
