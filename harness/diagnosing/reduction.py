"""From one failure to its smallest input and its cause."""

from contextlib import suppress
from dataclasses import dataclass

from binconform.harness.core.model import TRUNCATION
from binconform.harness.generation.places import encoded
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.stand_ins import ordinary_value
from binconform.harness.judging.subjects import subject_of

from .minimise import Spent, empty, shrink
from .trials import Answers, AnswerTrial, is_heavy
from .widening import widen

# What one failure may spend, in calls on small inputs.
CALLS_TO_SHRINK, CALLS_TO_WIDEN = 250, 80


@dataclass
class Reduced:
    cause: str
    smallest: Failure


def reduce(failure: Failure, answers: Answers) -> Reduced:
    trial = AnswerTrial(answers, failure, CALLS_TO_SHRINK)
    has_bytes = failure.case.vector.reject != "encode"
    if has_bytes:
        shrink(trial)
    if _to_a_valid_input(trial):
        shrink(trial)
    elif not has_bytes:
        return Reduced(failure.cause, failure)
    trial.allow(CALLS_TO_WIDEN)
    wider = ""
    with suppress(Spent):
        wider = widen(trial)
    smallest = trial.failure
    if smallest is failure and not trial.fails_as_drawn():
        wider = failure.case.rule.id  # only the vector asks this much, so its rule is the place
    cause = smallest.named(wider or subject_of(smallest.case, smallest.sample))
    if not is_heavy(smallest):
        empty(trial)
    return Reduced(cause, trial.failure)


def _to_a_valid_input(trial: AnswerTrial) -> bool:
    """Where not even an ordinary value of the type passes, a bad one's failure says no more."""
    failure, stream = trial.failure, trial.sample.stream
    is_bad = failure.case.vector.reject or failure.case.operation == "truncate"
    # What the input breaks is a bug of its own if that is let through, unless it is only cut short.
    is_let_through = failure.verdict.problem == "accepted" and failure.operation == "decode"
    if (
        not is_bad
        or stream.schema is None
        or (is_let_through and failure.case.rule.id != TRUNCATION)
    ):
        return False
    sample = encoded(stream, stream.root, ordinary_value(stream.grammar, stream.root))
    with suppress(Spent):
        if sample and trial.fails(sample, alike=trial.is_placed):
            trial.take(sample)
            return True
    return False
