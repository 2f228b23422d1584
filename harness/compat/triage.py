"""`fuzz.triage`: the steps of triage that could be called one by one."""

from pathlib import Path

from binconform.fuzz.supervising import triage
from binconform.fuzz.workspace import Suspect
from binconform.harness.core.model import Case
from binconform.harness.diagnosing.cause import Cause, Diagnosis, Trigger
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.answers import Answer


class Triage(triage.Triage):
    def patient(self, until: float) -> Implementation:
        return self.run.implementation

    def is_known(self, failure: Answer, cause: str) -> bool:
        return self.gate.excuses.hides(failure.case, failure.verdict)

    def minimised(self, failure: Answer, deadline: float) -> Answer:
        return self.diagnoser.reduce(failure)

    def write(self, failure: Answer, cause: str) -> None:
        named = Cause(failure.operation, failure.verdict.problem, "", Trigger(observed=cause))
        self.findings[cause] = self.files.keep(Diagnosis(named, failure), failure)

    def write_unrepeatable(self, sample: Sample, cause: str) -> None:
        self.keep_unrepeatable(sample, Suspect(self.packer.pack(sample), cause))

    def save(self, case: Case, cause: str) -> tuple[Path, str]:
        path = self.files.save(case, cause)
        return path, self.files.rerun(case, path)
