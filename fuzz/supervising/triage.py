"""From a suspect to a finding: confirm it in a fresh worker, minimise it, and write it down."""

import time
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from binconform.fuzz.workspace import DEATH, Suspect, digest
from binconform.harness.core.model import Allowed, Case
from binconform.harness.core.text import shorten
from binconform.harness.drivers.connection import Child
from binconform.harness.drivers.launch import launch
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.generation.samples import Packer, Sample
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.examiner import BOTH_WAYS, MAX_ALLOCATION, Examiner
from binconform.harness.judging.failure_text import failure_message
from binconform.harness.judging.judge import BLOW_UPS, Verdict, judge
from binconform.harness.judging.minimise import minimise
from binconform.harness.judging.oracle import decoding_case
from binconform.harness.loading.files import write_text
from binconform.harness.loading.vector_writer import vector_file
from binconform.harness.retired import Mask
from binconform.harness.running.run import Run

MINIMISE_SECONDS = 3.0
# While minimising, this long without an answer passes for a hang.
HASTY_TIMEOUT = 0.15
LEAST_TIMEOUT = 1.5
# What may come of instrumentation or of a long run, and so is dropped if it does not happen again.
INCIDENTAL = ("timeout", "crash in decode: Recursion", "crash in encode: Recursion", "MemoryError")
SOURCE = "found by binconform-fuzz and judged by the reference"


@dataclass
class Finding:
    cause: str
    path: Path
    message: str
    size: int


class Triage:
    def __init__(self, run: Run, folder: Path, crash_only: bool) -> None:
        self.run, self.folder, self.crash_only = run, folder, crash_only
        self.packer = Packer(run.suite.format, run.suite.dialect)
        self.mask = Mask(run)
        self.findings: dict[str, Finding] = {}
        self.known: set[str] = set()
        self.raised: set[str] = set()
        self.settled: set[str] = set()  # causes that need no second look

    def examine(
        self, implementation: Implementation, sample: Sample, cause: str = ""
    ) -> list[Failure]:
        def ask(case: Case) -> Verdict:
            case.vector.max_memory = MAX_ALLOCATION
            return judge(case, implementation, self.run.suite.dialect)

        examiner = Examiner(self.run.suite.rules, self.run.settings.level, self.crash_only, ask)
        operation = cause.partition(":")[0].partition(" in ")[2]
        return list(examiner.failures(sample, (operation,) if operation else BOTH_WAYS))

    def consider(self, suspect: Suspect, until: float) -> None:
        """Minimising stops at `until`. Confirming does not, or a finding would be lost."""
        sample = self.packer.unpack(suspect.packed)
        if sample is None or suspect.cause in self.settled:
            return
        failures = self.examine(self.patient(until), sample, suspect.cause)
        for failure in failures:
            # Only the engine can see where a loop is.
            looping = failure.verdict.problem == "timeout" and suspect.cause.startswith("timeout")
            cause = suspect.cause if looping else failure.cause
            raised = failure.raised
            if self.is_known(failure, cause):
                self.known.add(cause)
                if failure.verdict.problem != "timeout":
                    continue  # another input of this cause may yet be a new bug
            elif raised in self.raised:
                continue  # one bug, met on a whole input and on one that is cut short
            elif cause not in self.findings:
                if raised:
                    self.raised.add(raised)
                self.write(failure, cause)  # at once, in case the campaign is killed
                self.write(self.minimised(failure, until), cause)
            self.settled |= {cause, suspect.cause} - {"", DEATH}
        if not failures and suspect.cause and not any(text in suspect.cause for text in INCIDENTAL):
            self.write_unrepeatable(sample, suspect.cause)

    @property
    def gates(self) -> bool:
        return bool(self.findings)

    def conclude(self) -> str:
        """All that there is to say of the findings."""
        findings = sorted(self.findings.values(), key=lambda finding: finding.cause)
        return "".join(
            f"{finding.message}\n\n{finding.path}: {finding.cause}\n" for finding in findings
        )

    def patient(self, until: float) -> Implementation:
        """The worker that confirms. A hang gets the whole timeout, unless time is running out."""
        implementation = self.run.implementation
        assert isinstance(implementation, Child)
        left = max(until - time.monotonic(), LEAST_TIMEOUT)
        implementation.timeout = min(self.run.settings.timeout, left)
        return implementation

    def is_known(self, failure: Failure, cause: str) -> bool:
        case = failure.case
        case.vector.id = _vector_id(cause)
        by_name = any(
            entry.case == case.id for entry in self.run.known.covering(case.id, case.rule.id)
        )
        return by_name or self.mask.hides(case, failure.verdict)

    def minimised(self, failure: Failure, deadline: float) -> Failure:
        cause, settings = failure.cause, self.run.settings
        until = min(deadline, time.monotonic() + MINIMISE_SECONDS)
        if time.monotonic() >= until:
            return failure

        def same(implementation: Implementation, sample: Sample) -> Failure | None:
            found = (f for f in self.examine(implementation, sample, cause) if f.cause == cause)
            return next((f for f in found if not self.mask.hides(f.case, f.verdict)), None)

        with closing(launch(replace(settings, timeout=HASTY_TIMEOUT))) as hasty:
            smallest = minimise(failure.sample, self.packer, lambda s: bool(same(hasty, s)), until)
        unchanged = smallest is failure.sample
        return failure if unchanged else same(self.patient(deadline), smallest) or failure

    def write(self, failure: Failure, cause: str) -> None:
        case, verdict = failure.case, failure.verdict
        vector = case.vector
        if verdict.problem in BLOW_UPS:
            vector.clean, verdict.excused = verdict.problem == "unclean", False
            if vector.level != "must":  # whatever else is open here, this is not
                vector.level, vector.allowed = "must", Allowed(anything=True)
        if "MemoryError" not in cause:
            vector.max_memory = 0
        path, rerun = self.save(case, cause)
        message = failure_message(case, verdict, vector.level, rerun)
        self.findings[cause] = Finding(cause, path, message, len(vector.data))

    def write_unrepeatable(self, sample: Sample, cause: str) -> None:
        """It did happen, so it counts, though it depends on what ran before."""
        cause = f"{cause} (not repeatable with this input alone)"
        case = decoding_case(sample.stream, sample.data, self.run.suite.rules)
        if case and cause not in self.findings:
            path, _ = self.save(case, cause)
            self.findings[cause] = Finding(cause, path, shorten(cause, 300), len(sample.data))

    def save(self, case: Case, cause: str) -> tuple[Path, str]:
        vector, settings = case.vector, self.run.settings
        vector.source, vector.why = SOURCE, shorten(cause)
        if cause in self.findings:
            path = self.findings[cause].path
        else:
            # An earlier campaign's file is never replaced: it may be another input, or annotated.
            stem = f"{vector.stream.format}-{_vector_id(cause).removeprefix('fuzz/')}"
            names = (
                self.folder / f"{stem}{f'.{n}' if n > 1 else ''}.yaml" for n in range(1, 2**31)
            )
            path = next(name for name in names if not name.exists())
        vector.id = "fuzz/" + path.stem.removeprefix(f"{vector.stream.format}-")
        rerun = replace(settings, vectors=[path]).rerun(case.id)
        write_text(path, vector_file(vector, f"Fails until the bug is fixed:\n{rerun}"))
        return path, rerun


def _vector_id(cause: str) -> str:
    return f"fuzz/{cause.partition(' ')[0]}-{digest(cause.encode(errors='replace'))[:8]}"
