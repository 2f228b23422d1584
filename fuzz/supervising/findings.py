"""The folder of findings: each is a vector that fails until its bug is fixed."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from pathlib import Path

from binconform.fuzz.workspace import digest
from binconform.harness.core.errors import SetupError
from binconform.harness.core.model import Allowed, Case
from binconform.harness.core.text import shorten
from binconform.harness.diagnosing.failure_text import diagnosis_lines, failure_message
from binconform.harness.diagnosing.investigation import Diagnosis
from binconform.harness.diagnosing.sequences import calls_of
from binconform.harness.judging.causes import Failure, steady
from binconform.harness.judging.judge import BLOW_UPS, PROBLEMS
from binconform.harness.loading.files import write_text
from binconform.harness.loading.suite import own_cases
from binconform.harness.loading.vector_writer import vector_file
from binconform.harness.running.results import REPEATS_FOR_CHANCE
from binconform.harness.running.run import Run

SOURCE = "found by binconform-fuzz and judged by the reference"


@dataclass
class Finding:
    cause: str
    path: Path
    message: str
    size: int
    is_old: bool = False  # an earlier campaign wrote it


class Folder:
    def __init__(self, run: Run, path: Path) -> None:
        self.run, self.path = run, path
        self.diagnoses: dict[str, Diagnosis | None] = {}  # of the stored cases, by id

    @cached_property
    def stored(self) -> list[Case]:
        """What earlier campaigns left. A file that cannot be read is not this one's concern."""
        cases = []
        for path in sorted(self.path.glob("*.yaml")):
            with suppress(SetupError):
                cases += own_cases(self.run.suite, path)
        return [case for case in cases if case.operation != "truncate"]

    def keep(self, diagnosis: Diagnosis, why: str = "") -> Finding:
        """The finding of this cause that is there already, or else a new one."""
        for case in sorted(self.stored, key=lambda case: steady(case.vector.why) != steady(why)):
            old = self._diagnosis(case) if case.direction == diagnosis.smallest.operation else None
            if old and old.cause == diagnosis.cause and case.vector.file:
                return replace(self._finding(old, case, case.vector.file), is_old=True)
        case = _binding(diagnosis)
        path = self.save(case, diagnosis.cause, why)
        return self._finding(diagnosis, case, path)

    def _diagnosis(self, case: Case) -> Diagnosis | None:
        if case.id not in self.diagnoses:
            session = self.run.session
            verdict = session.judge(case)
            fails = verdict.problem in PROBLEMS
            self.diagnoses[case.id] = session.diagnose(Failure.of(case, verdict)) if fails else None
        return self.diagnoses[case.id]

    def save(self, case: Case, cause: str, why: str = "") -> Path:
        """A file is never replaced: it may hold another input, or its owner's notes."""
        vector = case.vector
        stem = f"{vector.stream.format}-{vector_id(cause).removeprefix('fuzz/')}"
        names = (self.path / f"{stem}{f'.{n}' if n > 1 else ''}.yaml" for n in count(1))
        path = next(name for name in names if not name.exists())
        vector.id = "fuzz/" + path.stem.removeprefix(f"{vector.stream.format}-")
        vector.source, vector.why = SOURCE, shorten(why or cause)
        write_text(path, vector_file(vector, "Fails under --vectors until the bug is fixed."))
        return path

    def rerun(self, case: Case, path: Path, *more: str) -> str:
        return replace(self.run.settings, vectors=[path]).rerun(case.id, *more)

    def _finding(self, diagnosis: Diagnosis, case: Case, path: Path) -> Finding:
        rerun = self.rerun(case, path)
        if diagnosis.chance:
            repeated = self.rerun(case, path, f"--repeat={REPEATS_FOR_CHANCE}")
            rerun = repeated if diagnosis.chance[0] else ""
        smallest = diagnosis.smallest
        verdict = replace(smallest.verdict, excused=False)
        shown = replace(smallest.case, vector=replace(smallest.case.vector, why=""))
        lines = diagnosis_lines(smallest, diagnosis)
        message = failure_message(shown, verdict, case.vector.level, rerun, lines, case.id)
        return Finding(diagnosis.cause, path, message, len(smallest.sample.data))


def _binding(diagnosis: Diagnosis) -> Case:
    """The smallest input, as a case that fails at any level."""
    case, problem = diagnosis.smallest.case, diagnosis.smallest.verdict.problem
    vector = replace(case.vector, after=calls_of(diagnosis.after))
    if problem in BLOW_UPS:
        vector.clean = problem == "unclean"
        if vector.level != "must":  # whatever else is open here, this is not
            vector.level, vector.allowed = "must", Allowed(anything=True)
    if problem != "crash":
        vector.max_memory = 0
    return replace(case, vector=vector)


def vector_id(cause: str) -> str:
    kind = cause.partition(" ")[0].rstrip(":").replace("fails", "sequence")
    return f"fuzz/{kind}-{digest(steady(cause).encode(errors='replace'))[:8]}"
