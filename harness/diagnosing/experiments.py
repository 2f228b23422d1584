"""Asking the implementation about inputs of our own making, away from the run's own process."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from binconform.harness.core.entries import EntryPoint
from binconform.harness.core.model import Case, Rule
from binconform.harness.drivers.connection import Child
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.answers import Answer, Severity
from binconform.harness.judging.judge import judge
from binconform.harness.judging.oracle import case_for

from .reducer import OutOfBudget
from .sequences import Step

# Where a hang is expected, we wait for only this share of the timeout.
SHORT_TIMEOUT, LEAST_SECONDS = 0.04, 0.2
MAX_REMEMBERED, MAX_REMEMBERED_BYTES = 20_000, 2**12
# A budget counts calls and not seconds, so that results repeat. Some calls count as several.
BUDGET, COST_OF_PROBLEM, FIELDS_A_CALL, BYTES_A_CALL = (
    1200,
    {"crash": 30, "timeout": 80},
    500,
    30_000,
)


@contextmanager
def short_timeout(implementation: Implementation, wanted: bool = True) -> Iterator[None]:
    if not (wanted and isinstance(implementation, Child)):
        yield
        return
    timeout = implementation.timeout
    implementation.timeout = min(timeout, max(SHORT_TIMEOUT * timeout, LEAST_SECONDS))
    try:
        yield
    finally:
        implementation.timeout = timeout


def fails_like(answer: Answer | None, failure: Answer) -> bool:
    """Whether the answer is at least as bad. A crash or a hang matches only another such."""
    if answer is None:
        return False
    if Severity.FATAL in (answer.severity, failure.severity):
        return answer.severity == failure.severity
    return answer.severity >= failure.severity


class SideProcess:
    """A process of the implementation, started when it is first needed."""

    def __init__(self, start: Callable[[], Implementation], dialect: str | None) -> None:
        self.start, self.dialect = start, dialect
        self.process: Implementation | None = None

    @property
    def implementation(self) -> Implementation:
        self.process = self.process or self.start()
        return self.process

    def ask(self, case: Case, *, expecting_a_hang: bool = False) -> Answer:
        with short_timeout(self.implementation, expecting_a_hang):
            return Answer.of(case, judge(case, self.implementation, self.dialect))

    def repeats(self, failure: Answer) -> bool:
        return fails_like(self.ask(failure.case), failure)

    def restart(self, steps: Sequence[Step] = ()) -> None:
        """A fresh process, which has then made these calls."""
        self.close()
        for step in steps:
            step.take(self.implementation)

    def close(self) -> None:
        if self.process:
            self.process.close()
        self.process = None


class Experiments:
    """Answers are cached, since different failures often reduce through the same inputs."""

    def __init__(self, process: SideProcess, rules: Mapping[str, Rule]) -> None:
        self.process, self.rules = process, rules
        self.remembered: dict[object, Answer | None] = {}
        self.budget = float("inf")

    @contextmanager
    def within_budget(self) -> Iterator[None]:
        """Once the block has spent its budget, `answer` raises OutOfBudget."""
        self.budget = BUDGET
        try:
            yield
        finally:
            self.budget = float("inf")

    def answer(self, sample: Sample, like: Answer, entry: EntryPoint | None) -> Answer | None:
        """Try the input in the operation of `like`. None if the spec demands nothing of it."""
        if self.budget <= 0:
            raise OutOfBudget
        max_memory = like.case.vector.max_memory
        key = like.operation, max_memory, entry, sample.key
        found = self.remembered.get(key)
        if key not in self.remembered and (
            case := case_for(sample, like.operation, self.rules, entry)
        ):
            case.vector.max_memory = max_memory
            found = self.process.ask(case, expecting_a_hang=like.verdict.problem == "timeout")
        if len(self.remembered) >= MAX_REMEMBERED:
            self.remembered.clear()
        if len(sample.data) <= MAX_REMEMBERED_BYTES:
            self.remembered[key] = found
        if found:  # a cached answer counts too, so that results do not depend on the cases' order
            fields = len(found.case.vector.reading.trace.spans)
            self.budget -= COST_OF_PROBLEM.get(found.verdict.problem, 1)
            self.budget -= fields / FIELDS_A_CALL + len(sample.data) / BYTES_A_CALL
        return found
