"""What diagnosis may spend: on each stage of a cause, and in a whole run.

It counts calls and steps, never seconds, so that results repeat. A step is one field of an input
that we build, read or compare, and takes about five microseconds.
"""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from binconform.harness.judging.answers import Answer

STEPS_A_CALL, BYTES_A_STEP = 50, 300
CALLS_OF_PROBLEM = {"crash": 30, "timeout": 80}  # each needs a new process
STEPS_A_RUN = 700_000
# What a stage gets when the run's steps are spent. It is enough for all the calls on small inputs,
# so their causes do not depend on what was diagnosed before.
LEAST_STEPS = 70_000


class OutOfBudget(Exception):
    """Raised in place of an experiment that may not be made."""


class Allowance(NamedTuple):
    calls: int
    steps: int


REDUCING = Allowance(1200, 250_000)
SEARCHING = Allowance(1200, 500_000)
PREDICTING = Allowance(240, 100_000)


def steps_of(answer: Answer) -> int:
    """What it takes to make this input, to ask it and to judge the answer."""
    fields = len(answer.case.vector.reading.trace.spans)
    return STEPS_A_CALL + fields + len(answer.sample.data) // BYTES_A_STEP


def is_bulky(answer: Answer) -> bool:
    """Whether it is too slow to ask again only to be sure."""
    return steps_of(answer) > LEAST_STEPS


class Budget:
    """`refusals` counts the experiments that were not made."""

    def __init__(self) -> None:
        self.steps_of_run = STEPS_A_RUN
        self.calls = self.steps = math.inf  # of the present stage
        self.refusals = 0

    def renew(self) -> None:
        """For a campaign, which has no end that one budget could be measured against."""
        self.steps_of_run = STEPS_A_RUN

    @contextmanager
    def stage(self, allowance: Allowance, *, is_bulky: bool = False) -> Iterator[None]:
        """`is_bulky` says that each experiment is. None is then made once the run's are spent."""
        self.calls = allowance.calls
        self.steps = max(min(allowance.steps, self.steps_of_run), 0 if is_bulky else LEAST_STEPS)
        try:
            yield
        finally:
            self.calls = self.steps = math.inf

    def check(self) -> None:
        if self.calls <= 0 or self.steps <= 0:
            self.refusals += 1
            raise OutOfBudget

    def spend(self, steps: int) -> None:
        self.steps -= steps
        self.steps_of_run -= steps

    def spend_on(self, answer: Answer) -> None:
        self.calls -= CALLS_OF_PROBLEM.get(answer.verdict.problem, 1)
        self.spend(steps_of(answer))
