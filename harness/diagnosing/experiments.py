"""Asking the implementation about inputs of our own making, away from the run's own process."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from binconform.harness.catalogue import Typed
from binconform.harness.core.entries import EntryPoint
from binconform.harness.core.model import Case, Rule
from binconform.harness.drivers.connection import Child
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.generation.samples import Sample, typed_value
from binconform.harness.judging.answers import Answer, Severity
from binconform.harness.judging.judge import judge
from binconform.harness.judging.oracle import decoding_case, encoding_case

from .budget import Budget
from .sequences import Step

# Where a hang is expected, we wait for only this share of the timeout.
SHORT_TIMEOUT, LEAST_SECONDS = 0.04, 0.2
MAX_REMEMBERED, MAX_REMEMBERED_BYTES = 20_000, 2**12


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
        self.budget = Budget()
        self.latest: Answer | None = None

    def answer(self, sample: Sample, like: Answer, entry: EntryPoint | None) -> Answer | None:
        """Try the input in the operation of `like`. None if the spec demands nothing of it.

        Within a stage of the budget, it may raise OutOfBudget.
        """
        self.budget.check()
        max_memory = like.case.vector.max_memory
        key = like.operation, max_memory, entry, sample.key
        found = self.remembered.get(key)
        if key not in self.remembered and (case := self._case(sample, like, entry)):
            case.vector.max_memory = max_memory
            found = self.process.ask(case, expecting_a_hang=like.verdict.problem == "timeout")
        if len(self.remembered) >= MAX_REMEMBERED:
            self.remembered.clear()
        if len(sample.data) <= MAX_REMEMBERED_BYTES:
            self.remembered[key] = found
        if found:  # a cached answer counts too, so that results do not depend on the cases' order
            self.budget.spend_on(found)
        self.latest = found
        return found

    def _case(self, sample: Sample, like: Answer, entry: EntryPoint | None) -> Case | None:
        vector = like.case.vector
        is_read = sample.data is vector.data and sample.stream is vector.stream
        reading = vector.reading if is_read else None
        case = decoding_case(sample.stream, sample.data, self.rules, reading)
        if case and like.operation == "encode":
            case = encoding_case(case, self.rules)
        if case and entry and entry.direction == case.direction:
            case.vector.entry = entry
        return case

    def value(self, sample: Sample) -> Typed | None:
        """As `typed_value`, without reading again the input that was asked last."""
        if self.latest and self.latest.case.vector.data is sample.data:
            reading = self.latest.case.vector.reading
            return None if reading.error else Typed(sample.stream.root, reading.value)
        return typed_value(sample)
