"""Making a sequence shorter, and finding the earlier calls that a failure needs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from binconform.harness.core.model import Call, Case
from binconform.harness.drivers.protocol import Implementation, is_refusal
from binconform.harness.judging.judge import Verdict, judge

T = TypeVar("T")

SHORT = 32  # elements, each of which can be tried on its own
LONG = 4096  # elements; of more, only the ends are deleted, as that copies nothing
FEW_STEPS = 3
MOST_REPLAYS, STEPS_A_RESTART = 32, 100  # a new process costs about as much as so many steps


def delete_runs(items: Sequence[T], suffices: Callable[[Sequence[T]], bool]) -> Sequence[T]:
    """Delete halves, then quarters and so on, wherever the rest suffices.

    A long sequence that can spare no quarter is left as it is: most likely its length matters.
    """
    runs = 2
    while items:
        run = -(-len(items) // runs)
        for start in reversed(range(0, len(items), run)):
            head, tail = items[:start], items[start + run :]
            if head and tail and len(items) > LONG:
                continue
            fewer = [*head, *tail] if head and tail else head or tail
            if suffices(fewer):
                items, runs = fewer, max(runs - 1, 2)
                break
        else:
            if run == 1 or (runs >= 4 and len(items) > SHORT):
                break
            runs *= 2
    return items


@dataclass
class Step:
    """Something that a process was asked, and the way to ask it again.

    `id` is the case or scenario that a rerun names. `did` is "a refused decode" or the like, and
    empty for a call that succeeded.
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
    return [Call.of(c.direction, c.vector.stream, c.vector.data, c.vector.entry) for c in cases]


def steps_in_words(steps: Sequence[Step]) -> str:
    """Only the earlier call is named, since the bug is in the state that it leaves behind."""
    if len(steps) > FEW_STEPS:
        return "many calls"
    return next((step.did for step in reversed(steps) if step.did), "an earlier call")


def needed_steps(
    earlier: Sequence[Step], suffices: Callable[[Sequence[Step]], bool]
) -> Sequence[Step]:
    """As few of the steps as the failure needs, or none if it does not follow from them all."""
    # Most often it is the very last call, so look back only as far as need be.
    lengths = [8**power for power in range(7) if 8**power < len(earlier)] + [len(earlier)]
    steps = next((earlier[-n:] for n in lengths if n and suffices(earlier[-n:])), ())
    answered = [step for step in earlier[-8 * len(steps) :] if not step.did]
    if steps and answered and len(answered) < 8 * len(steps) and suffices(answered):
        steps = answered  # so no refusal is to blame
    # This is enough to find one call among any number. A bug that needs many is left with more.
    budget = MOST_REPLAYS * STEPS_A_RESTART + 2 * len(steps)

    def suffice_within_budget(fewer: Sequence[Step]) -> bool:
        nonlocal budget
        budget -= STEPS_A_RESTART + len(fewer)
        return budget >= 0 and bool(fewer) and suffices(fewer)

    return delete_runs(steps, suffice_within_budget)
