"""The folder of findings: each is a vector that fails, or warns, until its bug is fixed."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from pathlib import Path

from binconform.fuzz.workspace import digest
from binconform.harness.core.errors import SetupError
from binconform.harness.core.model import Allowed, Case
from binconform.harness.core.text import shorten
from binconform.harness.describing.failure_text import (
    diagnosis_lines,
    failure_message,
    passing_text,
)
from binconform.harness.describing.lines import share_a_summary_line
from binconform.harness.describing.sentences import sentence
from binconform.harness.diagnosing.cause import Cause, Diagnosis
from binconform.harness.diagnosing.sequences import calls_of
from binconform.harness.judging.answers import Answer, Severity, without_line_numbers
from binconform.harness.judging.judge import BLOW_UPS, PROBLEMS
from binconform.harness.loading.files import write_text
from binconform.harness.loading.suite import A_WARNING, own_cases
from binconform.harness.loading.vector_writer import vector_file
from binconform.harness.running.explainer import REPEATS_FOR_CHANCE
from binconform.harness.running.run import Run
from binconform.harness.running.session import Session

SOURCE = "found by binconform-fuzz and judged by the reference"
# Users' files name findings by ids that are made from these, so the list must never change.
FIELDS_IN_AN_ID = (
    *("type", "measure", "least", "most", "sort", "contains", "within", "depth", "beside"),
    *("options", "rule", "form", "after", "flaky", "observed"),
)


@dataclass
class Finding:
    cause: str
    path: Path
    message: str
    size: int
    is_old: bool = False  # an earlier campaign wrote it
    harm: str = "damaged"  # a key of HARMS

    @property
    def is_warning(self) -> bool:
        return self.harm == "warning"


class Folder:
    def __init__(self, run: Run, path: Path, session: Callable[[], Session]) -> None:
        self.run, self.path, self.session = run, path, session
        self.diagnoses: dict[str, list[Diagnosis]] = {}  # of the stored cases, by id

    @cached_property
    def stored(self) -> list[Case]:
        """The cases that earlier campaigns wrote. Unreadable files are skipped."""
        cases = []
        for path in sorted(self.path.glob("*.yaml")):
            with suppress(SetupError):
                cases += own_cases(self.run.suite, path)
        return [case for case in cases if case.operation != "truncate"]

    def keep(self, diagnosis: Diagnosis, smallest: Answer, why: str = "") -> Finding:
        """Return the stored finding that has this cause, or else write a new one."""
        cause, text = diagnosis.cause, sentence([diagnosis.cause])
        for case in self.stored:
            is_alike = case.direction == cause.operation and case.vector.file
            if is_alike and any(stands_for(old.cause, cause) for old in self._diagnoses(case)):
                assert case.vector.file
                return replace(
                    self._finding(diagnosis, smallest, case, case.vector.file), is_old=True
                )
        case = _case_to_keep(diagnosis, smallest)
        path = self.save(case, text, why, vector_id(cause), is_warning=cause.harm == "warning")
        return self._finding(diagnosis, smallest, case, path)

    def _diagnoses(self, case: Case) -> list[Diagnosis]:
        if case.id not in self.diagnoses:
            failure = (session := self.session()).ask(case)
            fails = failure.verdict.problem in PROBLEMS
            found = session.diagnoser.explain(failure, session.earlier(failure)) if fails else []
            self.diagnoses[case.id] = found
        return self.diagnoses[case.id]

    def save(
        self, case: Case, cause: str, why: str = "", id: str = "", *, is_warning: bool = False
    ) -> Path:
        """Write a case to a new file. An existing one may hold another input, or a user's notes."""
        vector = case.vector
        stem = f"{vector.stream.format}-{(id or _id('finding', cause)).removeprefix('fuzz/')}"
        names = (self.path / f"{stem}{f'.{n}' if n > 1 else ''}.yaml" for n in count(1))
        path = next(name for name in names if not name.exists())
        vector.id = "fuzz/" + path.stem.removeprefix(f"{vector.stream.format}-")
        vector.source = f"{A_WARNING}, {SOURCE}" if is_warning else SOURCE
        vector.why = shorten(why or cause, 300)
        does = "Warns" if is_warning else "Fails"
        write_text(path, vector_file(vector, f"{does} under --vectors until the bug is fixed."))
        return path

    def rerun(self, case: Case, path: Path, *more: str) -> str:
        return replace(self.run.settings, vectors=[path]).rerun(case.id, *more)

    def _finding(self, diagnosis: Diagnosis, smallest: Answer, case: Case, path: Path) -> Finding:
        is_warning = smallest.severity < Severity.FAILURE
        flags = ["--level=should"] if is_warning and self.run.settings.level != "should" else []
        rerun = self.rerun(case, path, *flags)
        if diagnosis.chance:
            repeated = self.rerun(case, path, *flags, f"--repeat={REPEATS_FOR_CHANCE}")
            rerun = repeated if diagnosis.chance[0] else ""
        verdict = replace(smallest.verdict, excused=False)
        shown = replace(smallest.case, vector=replace(smallest.case.vector, why=""))
        text = sentence([diagnosis.cause])
        first, last = (
            diagnosis_lines(smallest, diagnosis, text),
            [("passes", passing_text(diagnosis))],
        )
        level = "should" if is_warning else "must"
        message = failure_message(shown, verdict, level, rerun, first, case.id, last)
        return Finding(text, path, message, len(smallest.sample.data), harm=diagnosis.cause.harm)


def _case_to_keep(diagnosis: Diagnosis, smallest: Answer) -> Case:
    """The smallest input, as a case that has the same level in a run as it had in the campaign."""
    case, problem = smallest.case, smallest.verdict.problem
    vector = replace(case.vector, after=calls_of(diagnosis.after))
    if problem in BLOW_UPS and smallest.severity >= Severity.FAILURE:
        vector.clean = problem == "unclean"
        # The vector accepts any value or clean refusal, but not this failure.
        if vector.level != "must":
            vector.level, vector.allowed = "must", Allowed(anything=True)
    if problem != "crash":
        vector.max_memory = 0
    return replace(case, vector=vector)


def vector_id(cause: Cause) -> str:
    """The id for a cause's vector, which is the same in every campaign."""
    kind = "sequence" if cause.trigger.after else "flaky" if cause.trigger.flaky else cause.problem
    fields = ", ".join(f"{name}={getattr(cause.trigger, name)!r}" for name in FIELDS_IN_AN_ID)
    return _id(kind, f"{cause.operation} {cause.place} Trigger({fields}) {cause.entry}")


def _id(kind: str, identity: str) -> str:
    return f"fuzz/{kind}-{digest(without_line_numbers(identity).encode(errors='replace'))[:8]}"


def stands_for(old: Cause, new: Cause) -> bool:
    """Whether the old cause's finding is enough. A warning's cannot stand for a failure."""
    return share_a_finding(old, new) and (old.harm != "warning" or new.harm == "warning")


def share_a_finding(one: Cause, other: Cause) -> bool:
    """Exceptions from one line are one finding, whether the input is valid or not."""
    if one.is_placed or other.is_placed:
        return (one.operation, one.place) == (other.operation, other.place)
    return share_a_summary_line(one, other)
