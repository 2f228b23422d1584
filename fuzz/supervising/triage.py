"""From a suspect to a finding: have it fail again, learn its cause, and see whether that is new."""

import time
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import Any

from binconform.fuzz.workspace import DEATH, Suspect
from binconform.harness.core.model import Call, Case
from binconform.harness.core.text import counted, inert, shorten
from binconform.harness.diagnosing.investigation import TRIES_A_PROCESS, Diagnosis
from binconform.harness.diagnosing.sequences import Step, step_of
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.gating.excuses import Excuses
from binconform.harness.gating.known import Entry
from binconform.harness.generation.samples import Packer, Sample
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.examiner import BOTH_WAYS, MAX_ALLOCATION, Examiner
from binconform.harness.judging.judge import Verdict, judge
from binconform.harness.judging.oracle import case_for, decoding_case
from binconform.harness.running.run import Run

from .findings import Finding, Folder, vector_id

# While seeds are sifted, this long without an answer passes for a hang.
HASTY_TIMEOUT = 0.15
# A campaign that has found nothing looks into what is waiting for so long after its time.
GRACE_SECONDS, SHORT_GRACE_SECONDS = 30.0, 2.0
# What may come of instrumentation or of a long run, and so is dropped if it does not happen again.
INCIDENTAL = ("timeout", "crash in decode: Recursion", "crash in encode: Recursion", "MemoryError")


class Triage:
    def __init__(self, run: Run, folder: Path, crash_only: bool) -> None:
        self.run, self.folder, self.crash_only = run, folder, crash_only
        self.packer = Packer(run.suite.format, run.suite.dialect)
        self.investigator = run.session.investigator
        self.investigator.calls_left = float("inf")
        self.files = Folder(run, folder)
        self.schemas: list[Any] = []  # if there are any, a finding has one of them
        self.findings: dict[str, Finding] = {}
        self.diagnoses: list[Diagnosis] = []
        self.known: set[str] = set()
        self.met: set[str] = set()  # the causes of suspects, as the engine gave them
        self.settled: set[str] = set()  # those that need no second look
        self.unexamined: set[str] = set()
        self.last_moment = float("inf")

    @cached_property
    def excuses(self) -> Excuses:
        """A finding may be listed by its id, and then its file says what it is."""
        cases = {case.id: case for case in (*self.run.cases, *self.files.stored)}
        return Excuses(self.run.known, cases, self.run.suite.format, self.investigator)

    def examine(
        self, implementation: Implementation, sample: Sample, cause: str = ""
    ) -> list[Failure]:
        dialect = self.run.suite.dialect
        return self._failures(lambda case: judge(case, implementation, dialect), sample, cause)

    def _failures(
        self, ask: Callable[[Case], Verdict], sample: Sample, cause: str
    ) -> list[Failure]:
        def ask_within_memory(case: Case) -> Verdict:
            case.vector.max_memory = MAX_ALLOCATION
            return ask(case)

        run = self.run
        examiner = Examiner(run.suite.rules, run.settings.level, self.crash_only, ask_within_memory)
        operation = cause.partition(":")[0].partition(" in ")[2]
        return list(examiner.failures(sample, (operation,) if operation else BOTH_WAYS))

    def consider(self, suspect: Suspect, until: float) -> None:
        """After `until`, only what could change the campaign's verdict is looked into."""
        sample = self.packer.unpack(suspect.packed)
        if sample is None or suspect.cause in self.settled or self._is_too_late(suspect, until):
            return
        self.met.add(suspect.cause)
        steps = self._steps(suspect)
        failures = self._again(sample, suspect, steps)
        for failure in failures:
            self.investigator.answers.schemas = self.schemas
            diagnosis = self.investigator.diagnose(failure, steps)
            self.investigator.answers.schemas = []
            if diagnosis.chance and _is_incidental(failure.cause):
                continue
            if self._is_excused(diagnosis):
                self.known.add(diagnosis.cause)
                continue  # another input that looks the same may yet be a new bug
            if diagnosis.cause not in self.findings:
                # Only the engine can see where a loop is.
                is_loop = diagnosis.cause.startswith("timeout") and suspect.cause[:7] == "timeout"
                self._keep(diagnosis, suspect.cause if is_loop else diagnosis.cause)
            if not diagnosis.after:
                self.settled |= {suspect.cause} - {"", DEATH}
        if not failures and suspect.cause and not _is_incidental(suspect.cause):
            self.write_unrepeatable(sample, suspect.cause)

    def _is_too_late(self, suspect: Suspect, until: float) -> bool:
        if time.monotonic() < until:
            return False
        if suspect.cause not in ("", DEATH) and suspect.cause in self.met:
            return True
        heading = suspect.cause.partition(",")[0]
        is_like_a_finding = any(cause.startswith(heading) for cause in self.settled)
        grace = GRACE_SECONDS if until and not self.findings else SHORT_GRACE_SECONDS
        self.last_moment = min(self.last_moment, time.monotonic() + grace)
        if is_like_a_finding or time.monotonic() > self.last_moment:
            self.unexamined.add(suspect.cause)
            return True
        return False

    def _steps(self, suspect: Suspect) -> list[Step]:
        """The engine's calls before this one. It decodes an input, and then encodes it."""
        suite, operations = self.run.suite, BOTH_WAYS[: 1 if self.crash_only else 2]
        calls = [(packed, operation) for packed in suspect.earlier for operation in operations]
        calls += [(suspect.packed, "decode")] * (" in encode" in suspect.cause)
        cases = (
            case_for(sample, operation, suite.rules)
            for packed, operation in calls
            if (sample := self.packer.unpack(packed))
        )
        return [step_of(case, None, suite.dialect, "the call") for case in cases if case]

    def _again(self, sample: Sample, suspect: Suspect, steps: list[Step]) -> list[Failure]:
        """Its failures: alone, or after the same calls, or in one of several tries."""
        investigator, cause = self.investigator, suspect.cause
        with investigator.haste(cause.startswith("timeout")):
            if failures := self._failures(investigator.ask, sample, cause):
                return failures
            investigator.replay(steps)
            for _ in range(1 if _is_incidental(cause) or not cause else TRIES_A_PROCESS):
                if failures := self._failures(investigator.ask, sample, cause):
                    break
        return failures

    def _keep(self, diagnosis: Diagnosis, why: str) -> None:
        self.findings[diagnosis.cause] = self.files.keep(diagnosis, why)
        self.diagnoses.append(diagnosis)

    def _is_excused(self, diagnosis: Diagnosis) -> bool:
        if not self.run.known.entries:
            return False
        if self.is_known(diagnosis.smallest, diagnosis.cause):
            return True
        if not self.schemas or diagnosis.after or diagnosis.chance:
            return False
        return self.is_known(diagnosis.smallest, self.investigator.reduce(diagnosis.smallest).cause)

    def is_known(self, failure: Failure, cause: str) -> bool:
        own_id = f"{self.run.suite.format}/{vector_id(cause)}/{failure.operation}"
        for entry in self.run.known.by_name.get(own_id, ()):
            self.excuses.left_out[cause] = entry
            return True
        return self.excuses.entry_for(cause) is not None

    def write_unrepeatable(self, sample: Sample, cause: str) -> None:
        """It did happen, so it counts, though nothing makes it happen again."""
        cause = f"flaky: {cause.partition(':')[0]}, seen only in the campaign"
        case = decoding_case(sample.stream, sample.data, self.run.suite.rules)
        if not case or cause in self.findings:
            return
        if self.run.known.entries and self.excuses.entry_for(cause):
            self.known.add(cause)
            return
        path = next((c.vector.file for c in self.files.stored if c.vector.why == cause), None)
        is_old, path = bool(path), path or self.files.save(case, cause)
        self.findings[cause] = Finding(cause, path, shorten(cause, 300), len(sample.data), is_old)

    @property
    def gates(self) -> bool:
        return bool(self.findings) and not self.run.settings.write_known

    def conclude(self) -> str:
        """Accept the findings, if that was asked for, and say all that there is to say of them."""
        findings = sorted(self.findings.values(), key=lambda finding: finding.cause)
        lines = [f"{finding.message}\n" for finding in findings]
        for finding in findings:
            size = counted(finding.size, "byte") + ", already there" * finding.is_old
            lines.append(shorten(f"{finding.path}: {finding.cause} ({size})", 600))
        lines += self.excuses.lines() if self.known else []
        if unexamined := self.unexamined - self.met:
            lines.append(f"{counted(len(unexamined), 'suspect')} went unexamined for want of time")
        if self.run.settings.write_known:
            self._accept()
            lines.append(
                f"wrote {self.run.settings.known}, with {counted(len(findings), 'finding')}"
            )
        self.run.close()
        return inert("".join(f"{line}\n" for line in lines))

    def _accept(self) -> None:
        self.run.accept(self.diagnoses)
        diagnosed = {diagnosis.cause for diagnosis in self.diagnoses}
        for case in Folder(self.run, self.folder).stored:
            if case.vector.why in self.findings.keys() - diagnosed:
                call = Call.of(case.direction, case.vector.stream, case.vector.data)
                self.run.known.entries.append(Entry(cause=case.vector.why, input=call))
        self.run.save_known()

    # These four are released, and only lead into the above.

    def patient(self, until: float) -> Implementation:
        return self.run.implementation

    def minimised(self, failure: Failure, deadline: float) -> Failure:
        return self.investigator.reduce(failure).smallest

    def write(self, failure: Failure, cause: str) -> None:
        self._keep(Diagnosis(cause, failure), cause)

    def save(self, case: Case, cause: str) -> tuple[Path, str]:
        path = self.files.save(case, cause)
        return path, self.files.rerun(case, path)


def _is_incidental(cause: str) -> bool:
    return any(text in cause for text in INCIDENTAL)
