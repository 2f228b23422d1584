"""Trying smaller inputs on the implementation."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from binconform.harness.core.model import Case, Rule
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.judge import BLOW_UPS, Verdict
from binconform.harness.judging.oracle import case_for

from .minimise import Spent, Trial

# A call counts as several if it ends the process.
COSTS = {"crash": 3, "timeout": 8}
# The inputs of one trial may weigh so many times the first, and this much more. A field weighs 1.
WEIGHT_FACTOR, SPARE_WEIGHT, BYTES_A_FIELD = 2.5, 30_000, 500
MAX_REMEMBERED, MAX_REMEMBERED_BYTES = 20_000, 2**15


def gravity(failure: Failure) -> int:
    """A failure is never reduced to a milder one."""
    verdict = failure.verdict
    if verdict.problem in ("crash", "timeout"):
        return 3
    if not verdict.excused and failure.case.vector.level != "should":
        return 2
    return int(verdict.problem in BLOW_UPS)


def is_heavy(failure: Failure) -> bool:
    return len(failure.sample.data) > MAX_REMEMBERED_BYTES


class Answers:
    """They are remembered, so failures that meet on the way down share the rest of it.

    `ask` may raise Spent. With `schemas`, no input has another.
    """

    def __init__(self, rules: Mapping[str, Rule], ask: Callable[[Case], Verdict]) -> None:
        self.rules, self.ask = rules, ask
        self.schemas: list[Any] = []
        self.remembered: dict[object, Failure | None] = {}

    def failure_of(self, sample: Sample, like: Failure) -> Failure | None:
        key = like.operation, like.case.vector.max_memory, sample.key
        if key in self.remembered:
            return self.remembered[key]
        found = None
        if case := case_for(sample, like.operation, self.rules):
            case.vector.max_memory = like.case.vector.max_memory
            verdict = self.ask(case)
            found = (
                Failure.of(case, verdict) if verdict.problem not in ("", "unsupported") else None
            )
        if len(self.remembered) >= MAX_REMEMBERED:
            self.remembered.clear()
        if len(sample.data) <= MAX_REMEMBERED_BYTES:
            self.remembered[key] = found
        return found


class AnswerTrial(Trial):
    """A trial by the implementation's answers, within a count of calls."""

    def __init__(self, answers: Answers, failure: Failure, calls: int) -> None:
        self.answers, self.failure, self.sample = answers, failure, failure.sample
        self.failing: dict[object, Failure] = {}
        data = failure.sample.data
        trace = failure.sample.stream.read(data).trace
        self.leans_on = trace.rules
        self.weight_of_a_byte = len(trace.spans) / max(len(data), 1) + 1 / BYTES_A_FIELD
        self.allow(calls)

    def allow(self, calls: int) -> None:
        self.calls_left = calls
        self.weight_left = WEIGHT_FACTOR * self.weight_of(self.sample) + SPARE_WEIGHT

    def weight_of(self, sample: Sample) -> float:
        return len(sample.data) * self.weight_of_a_byte

    def fails(self, sample: Sample, *, alike: bool) -> bool:
        """A remembered answer costs as much as a new one, so the order of failures is no matter."""
        schemas, smallest = self.answers.schemas, self.failure
        if schemas and sample.stream.schema not in schemas:
            return False
        self.weight_left -= self.weight_of(sample)
        if self.calls_left <= 0 or self.weight_left < 0:
            raise Spent
        found = self.answers.failure_of(sample, smallest)
        self.calls_left -= COSTS.get(found.verdict.problem, 1) if found else 1
        if found is None or gravity(found) < gravity(smallest) or self.leans_on_more(found):
            return False
        self.failing[sample.key] = found
        if alike or gravity(smallest) == 3 or gravity(found) == 3:
            return found.signature == smallest.signature
        return True

    def fails_at_any_line(self, sample: Sample) -> bool:
        fails = self.fails(sample, alike=False)
        return fails and self.failing[sample.key].symptom == self.failure.symptom

    @property
    def has_a_line(self) -> bool:
        return bool(self.failure.line)

    @property
    def is_placed(self) -> bool:
        return self.failure.is_placed

    def leans_on_more(self, found: Failure) -> bool:
        """An open point has failures of its own."""
        added = found.case.vector.reading.trace.rules - self.leans_on
        return any(self.answers.rules[rule].level != "must" for rule in added)

    def take(self, sample: Sample) -> None:
        self.failure = self.failing[sample.key]
        self.sample = sample

    def fails_as_drawn(self) -> bool:
        """Whether the input fails by the reference's word too, and not only by its vector's."""
        if is_heavy(self.failure):  # no vector that asks more is so large
            return True
        with suppress(Spent):
            return self.answers.failure_of(self.sample, self.failure) is not None
        return True
