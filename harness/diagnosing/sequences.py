"""The earlier calls that a failure needs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from binconform.harness.core.model import Call, Case
from binconform.harness.drivers.protocol import Implementation, is_refusal
from binconform.harness.judging.judge import Verdict, judge

# What one search may spend, in calls. A fresh process counts as several.
CALLS_TO_SEARCH, COST_OF_A_PROCESS = 6000, 60
FEW_STEPS = 3


@dataclass
class Step:
    """Something that a process was asked, and the way to ask it again.

    `id` is the case or scenario that a rerun names, and `did` tells of a refusal, if it was one.
    """

    id: str
    take: Callable[[Implementation], object]
    did: str
    case: Case | None = None


def step_of(case: Case, verdict: Verdict | None, dialect: str | None, id: str = "") -> Step:
    """Without a verdict, the call is taken to go as the reference says."""
    refused = is_refusal(verdict.reply.kind) if verdict else bool(case.vector.reject)
    did = f"a refused {case.direction}" if refused else ""
    return Step(id or case.id, lambda taker: judge(case, taker, dialect), did, case)


def calls_of(steps: Sequence[Step]) -> list[Call]:
    cases = (step.case for step in steps if step.case and step.case.vector.reject != "encode")
    return [Call.of(case.direction, case.vector.stream, case.vector.data) for case in cases]


def sequence_cause(steps: Sequence[Step]) -> str:
    """The bug is in what the earlier call leaves behind, whichever later one it harms."""
    if len(steps) > FEW_STEPS:
        return "fails after many calls"
    refusals = [step.did for step in steps if step.did]
    return f"fails after {refusals[-1] if refusals else 'an earlier call'}"


def needed_steps(
    earlier: Sequence[Step], fails: Callable[[Sequence[Step]], bool]
) -> Sequence[Step]:
    """As few of the steps as the failure needs, or none if it does not follow from them all."""
    calls_left = CALLS_TO_SEARCH

    def suffices(steps: Sequence[Step]) -> bool:
        nonlocal calls_left
        calls_left -= len(steps) + COST_OF_A_PROCESS
        return fails(steps)

    # Most often it is the very last call, so look back only as far as need be.
    lengths = [8**power for power in range(7) if 8**power < len(earlier)] + [len(earlier)]
    steps = next((earlier[-n:] for n in lengths if n and suffices(earlier[-n:])), ())
    answered = [step for step in earlier[-8 * len(steps) :] if not step.did]
    if steps and answered and suffices(answered):  # so no refusal is to blame
        steps = answered
    run = len(steps) // 2
    while run and calls_left > 0:
        start = 0
        while start < len(steps) and len(steps) > run and calls_left > 0:
            fewer = [*steps[:start], *steps[start + run :]]
            if suffices(fewer):
                steps = fewer
            else:
                start += run
        run = min(run, len(steps)) // 2
    return steps
