"""From a suspect to a finding: reproduce the failure, find its cause, and see if that is new."""

import re
import time
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from binconform.fuzz.workspace import DEATH, Suspect
from binconform.harness.core.model import Case
from binconform.harness.core.rows import HARMS
from binconform.harness.core.text import counted, inert, shorten
from binconform.harness.describing.sentences import sentence
from binconform.harness.diagnosing.cause import Cause, Diagnosis, Trigger
from binconform.harness.diagnosing.diagnoser import TRIES_A_PROCESS, Diagnoser
from binconform.harness.diagnosing.effects import harm_of
from binconform.harness.diagnosing.sequences import Step, step_of
from binconform.harness.drivers.protocol import Implementation, Reply
from binconform.harness.generation.samples import Packer, Sample
from binconform.harness.judging.answers import OUT_OF_STACK, SANITIZER, Answer, Severity
from binconform.harness.judging.examiner import BOTH_WAYS, MAX_ALLOCATION, Examiner
from binconform.harness.judging.judge import PROBLEMS, Verdict, judge
from binconform.harness.judging.oracle import case_for, decoding_case
from binconform.harness.running.gate import Gate
from binconform.harness.running.known_files import open_gate
from binconform.harness.running.recording import Recorder
from binconform.harness.running.run import Run

from .findings import Finding, Folder, stands_for, vector_id

# How long triage goes on past its deadline: with no finding yet, and otherwise or after Ctrl-C.
GRACE_SECONDS, SHORT_GRACE_SECONDS = 30.0, 2.0
NATIVE_CRASH = "The codec crashes in native code"
NATIVE_SIGNAL = re.compile(r"SIG(SEGV|BUS|ILL|FPE)")
ASAN_ADVICE = (
    "To see where, and to make it repeat, build it with -fsanitize=address; "
    "for a Python module, then add --asan."
)


class Triage:
    def __init__(self, run: Run, folder: Path, crash_only: bool) -> None:
        self.run, self.folder, self.crash_only = run, folder, crash_only
        self.packer = Packer(run.suite.format, run.suite.dialect)
        self.files = Folder(run, folder, lambda: self.gate.executor.session)
        self.schemas: list[Any] = []  # from --schema; a finding is reduced only within these
        self.findings: dict[str, Finding] = {}  # by the sentence that describes the cause
        self.diagnoses: list[Diagnosis] = []  # one for each new cause; several may share a finding
        self.known: set[str] = set()
        self.examined: set[str] = set()  # the `cause` of each suspect that has been examined
        self.unexamined: set[str] = set()
        self.grace_ends = float("inf")
        self.has_native_crash = False

    @cached_property
    def gate(self) -> Gate:
        """The run's own. A Recorder excuses nothing, so in its place the file is opened."""
        run, gate = self.run, self.run.gate
        if isinstance(gate, Recorder) and gate.path.exists():
            gate = open_gate(run.settings, run.implementation, run.inventory, for_a_rewrite=True)
        gate.excuses.findings = self.files.stored
        return gate

    @property
    def diagnoser(self) -> Diagnoser:
        return self.gate.executor.diagnoser

    def examine(
        self, implementation: Implementation, sample: Sample, cause: str = ""
    ) -> list[Answer]:
        """A sample's failures. If any has `cause` as its `Answer.cause`, only those."""
        dialect = self.run.suite.dialect
        failures = self._failures(lambda case: judge(case, implementation, dialect), sample)
        return [failure for failure in failures if failure.cause == cause] or failures

    def _failures(
        self, ask: Callable[[Case], Verdict], sample: Sample, operation: str = ""
    ) -> list[Answer]:
        def ask_within_memory(case: Case) -> Verdict:
            case.vector.max_memory = MAX_ALLOCATION
            return ask(case)

        run = self.run
        examiner = Examiner(run.suite.rules, run.settings.level, self.crash_only, ask_within_memory)
        plain = list(examiner.failures(sample, (operation,) if operation else BOTH_WAYS))
        return plain or list(examiner.failures_of_entries(sample, run.hello.abilities))

    def consider(self, suspect: Suspect, until: float) -> None:
        """Triage one suspect. After `until` repeats may be skipped, and a grace period starts."""
        sample = self.packer.unpack(suspect.packed)
        if sample is None or self._is_too_late(suspect, until):
            return
        self.examined.add(suspect.cause)
        self.diagnoser.budget.renew()
        self.gate.excuses.confirm()
        steps = self._steps(suspect)
        failures = self._reproduce(sample, suspect, steps)
        for failure in failures:
            for diagnosis in self.diagnoser.explain(failure, steps):
                if not (
                    diagnosis.chance and _is_incidental(failure.verdict.problem, failure.headline)
                ):
                    self._record(diagnosis, failure, suspect)
        if not failures and suspect.cause and not _is_incidental(suspect.problem, suspect.cause):
            self.keep_unrepeatable(sample, suspect)

    def _is_too_late(self, suspect: Suspect, until: float) -> bool:
        if time.monotonic() < until:
            return False
        if suspect.cause not in ("", DEATH) and suspect.cause in self.examined and self.failures:
            return True
        grace = GRACE_SECONDS if until and not self.failures else SHORT_GRACE_SECONDS
        self.grace_ends = min(self.grace_ends, time.monotonic() + grace)
        if time.monotonic() > self.grace_ends:
            self.unexamined.add(suspect.cause)
            return True
        return False

    def _steps(self, suspect: Suspect) -> list[Step]:
        """The engine's calls before the failing one: a decode and an encode for each input."""
        suite, operations = self.run.suite, BOTH_WAYS[: 1 if self.crash_only else 2]
        calls = [(packed, operation) for packed in suspect.earlier for operation in operations]
        calls += [(suspect.packed, "decode")] * (suspect.operation == "encode")
        cases = (
            case_for(sample, operation, suite.rules)
            for packed, operation in calls
            if (sample := self.packer.unpack(packed))
        )
        return [step_of(case, None, suite.dialect, "the call") for case in cases if case]

    def _reproduce(self, sample: Sample, suspect: Suspect, steps: list[Step]) -> list[Answer]:
        """Run a suspect alone. If it passes, replay the earlier calls and try it again."""
        process, is_hang = self.diagnoser.process, suspect.problem == "timeout"

        def ask(case: Case) -> Verdict:
            return process.ask(case, expecting_a_hang=is_hang).verdict

        if failures := self._failures(ask, sample, suspect.operation):
            return failures
        process.restart(steps)
        is_worth_it = suspect.cause and not _is_incidental(suspect.problem, suspect.cause)
        for _ in range(TRIES_A_PROCESS if is_worth_it else 1):
            if failures := self._failures(ask, sample, suspect.operation):
                break
        process.restart()  # the diagnoser starts from a process that has had none of these calls
        return failures

    def _record(self, diagnosis: Diagnosis, failure: Answer, suspect: Suspect) -> None:
        """Record a diagnosis as known, as part of an existing finding, or as a new finding."""
        if diagnosis.cause.harm == "warning" and failure.severity >= Severity.FAILURE:
            # The cause was first seen as a warning, which must not hide this failure.
            cause = replace(diagnosis.cause, harm=harm_of(failure, self.run.suite.rules))
            if any(stands_for(old.cause, cause) for old in self.diagnoses):
                return
            diagnosis = replace(diagnosis, cause=cause, smallest=failure)
        if diagnosis in self.diagnoses:
            return
        if self._is_excused(diagnosis):
            self.known.add(sentence([diagnosis.cause]))
            return
        cause, smallest = diagnosis.cause, diagnosis.smallest or failure
        is_native = cause.problem == "crash" and NATIVE_SIGNAL.search(failure.headline)
        self.has_native_crash |= bool(is_native) and SANITIZER not in cause.place
        has_a_finding = any(stands_for(old.cause, cause) for old in self.diagnoses)
        self.diagnoses.append(diagnosis)
        if has_a_finding:
            return
        if self.schemas and smallest.sample.stream.schema not in self.schemas:
            smallest = self.diagnoser.reduce(failure, self.schemas)
        # Only the engine's watchdog knows which function was looping, so keep what it said.
        is_loop = cause.problem == suspect.problem == "timeout"
        why = f"{sentence([cause])} ({suspect.cause})" if is_loop else ""
        finding = self.files.keep(diagnosis, smallest, why)
        self._drop_warnings_like(cause)
        self.findings[finding.cause] = finding

    def _drop_warnings_like(self, cause: Cause) -> None:
        """One line of code is one finding, so a failure there replaces this campaign's warning."""
        for old in self.diagnoses:
            if old.cause is not cause and stands_for(cause, old.cause):
                finding = self.findings.get(sentence([old.cause]))
                if finding and finding.is_warning and not finding.is_old:
                    finding.path.unlink(missing_ok=True)
                    del self.findings[finding.cause]

    def _is_excused(self, diagnosis: Diagnosis) -> bool:
        cause, excuses = diagnosis.cause, self.gate.excuses
        if known := self.gate.lists(
            f"{self.run.suite.format}/{vector_id(cause)}/{cause.operation}"
        ):
            excuses.left_out[known.id] = known
        return bool(known or (excuses.has_any and excuses.excuse(diagnosis, by_its_line=True)))

    def keep_unrepeatable(self, sample: Sample, suspect: Suspect) -> None:
        """Record a failure that the engine saw but that cannot be reproduced. It still counts."""
        problem = suspect.problem or "crash"
        did = (
            f"{NATIVE_CRASH} ({suspect.signal})"
            if suspect.signal
            else f"The codec {PROBLEMS[problem]}"
        )
        text = f"{did} during the campaign, but not when the input is given again"
        case = decoding_case(sample.stream, sample.data, self.run.suite.rules)
        if not case or any(finding.cause == text for finding in self.failures):
            return
        cause = Cause(
            suspect.operation or "decode", problem, "", Trigger(flaky=True, observed=text)
        )
        verdict = Verdict(problem, Reply("crash", text), sample.data)
        verdict.excused = problem == "unclean" and bool(case.vector.reject)
        answer = Answer(sample, case, verdict)
        is_warning = answer.severity < Severity.FAILURE
        harm = "warning" if is_warning else "damaged"
        diagnosis = Diagnosis(replace(cause, harm=harm), answer)
        if is_warning and text in self.findings:
            return
        if self._is_excused(diagnosis):
            self.known.add(text)
            return
        self.has_native_crash |= bool(suspect.signal)
        self.diagnoses.append(diagnosis)
        path = next((c.vector.file for c in self.files.stored if c.vector.why == text), None)
        is_old = bool(path)
        path = path or self.files.save(case, text, id=vector_id(cause), is_warning=is_warning)
        self.findings[text] = Finding(text, path, text, len(sample.data), is_old, harm)

    @property
    def failures(self) -> list[Finding]:
        """The findings that would fail a run at this level."""
        counts_warnings = self.run.settings.level == "should"
        return [one for one in self.findings.values() if counts_warnings or not one.is_warning]

    @property
    def gates(self) -> bool:
        """Whether the campaign exits with 1."""
        return bool(self.failures) and not self.run.settings.write_known

    def conclude(self) -> str:
        """Return the final report. With `--write-known`, also add the findings to that file."""
        settings = self.run.settings
        findings = sorted(self.findings.values(), key=lambda f: ([*HARMS].index(f.harm), f.cause))
        lines = [f"{finding.message}\n" for finding in findings]
        for finding in findings:
            size = counted(finding.size, "byte") + ", already there" * finding.is_old
            label = "warning: " * finding.is_warning
            lines.append(shorten(f"{finding.path}: {label}{finding.cause} ({size})", 600))
        if self.has_native_crash and not settings.asan:
            lines.append(f"{NATIVE_CRASH}. {ASAN_ADVICE}")
        lines += self.gate.left_out() if self.known else []
        if unexamined := self.unexamined - self.examined:
            lines.append(
                f"{counted(len(unexamined), 'suspect')} went unexamined because time ran out"
            )
        if isinstance(self.run.gate, Recorder):
            self.run.gate.write([], is_complete=False, found=self.diagnoses)
            lines.append(f"wrote {settings.known}, with {counted(len(findings), 'finding')}")
        self.gate.close()
        self.run.close()
        return inert("".join(f"{line}\n" for line in lines))


def _is_incidental(problem: str, said: str) -> bool:
    """Whether instrumentation or a long run could explain a failure.

    Such a failure is dropped unless it can be reproduced.
    """
    return problem == "timeout" or "MemoryError" in said or bool(OUT_OF_STACK.search(said))
