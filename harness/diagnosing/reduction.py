"""From one failure to its smallest input and its cause."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from binconform.harness.core.model import TRUNCATION, Stream
from binconform.harness.generation.places import encoded, walk, whole
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.stand_ins import FEW, ordinary_value
from binconform.harness.judging.subjects import subject_of
from binconform.reference import values
from binconform.reference.schemas import Node, SchemaError

from .cutting import types_in
from .minimise import Spent, empty, shrink
from .trials import Answers, AnswerTrial, is_heavy
from .widening import ordinary_containers_for, widen

# What one failure may spend, in calls on small inputs.
CALLS_TO_SHRINK, CALLS_TO_WIDEN = 250, 80
KINDS_OF_VALUES = {values.Instance: "class", values.Collection: "collection"}


@dataclass
class Reduced:
    cause: str
    smallest: Failure


def reduce(failure: Failure, answers: Answers) -> Reduced:
    trial = AnswerTrial(answers, failure, CALLS_TO_SHRINK)
    has_bytes = failure.case.vector.reject != "encode"
    if has_bytes:
        shrink(trial)
    if _to_an_ordinary_input(trial, failure):
        shrink(trial)
        if failure.case.operation == "truncate" and _to_an_ordinary_input(trial, trial.failure):
            shrink(trial)  # the whole input stood in for its cut, and may be odd itself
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


def _to_an_ordinary_input(trial: AnswerTrial, first: Failure) -> bool:
    """Where an ordinary value of one of its types fails, an odd input's failure says no more."""
    failure = trial.failure
    # What the input breaks is a bug of its own if that is let through, unless it is only cut short.
    is_let_through = failure.verdict.problem == "accepted" and failure.operation == "decode"
    if is_let_through and failure.case.rule.id != TRUNCATION:
        return False
    with suppress(Spent):
        for sample in _ordinary_inputs(trial, first):
            if sample.key == trial.sample.key and not _is_bad(failure):
                return False
            if trial.fails(sample, alike=trial.is_placed):
                trial.take(sample)
                return True
    return False


def _ordinary_inputs(trial: AnswerTrial, first: Failure) -> Iterator[Sample]:
    """The innermost types first. Shrinking has tried the scalars of a valid input already."""
    stream, is_bad = trial.sample.stream, _is_bad(trial.failure)
    if stream.schema is not None:
        nodes = types_in(stream.root)[::-1]
        if isinstance(value := first.case.vector.value, values.Variant):
            with suppress(SchemaError):
                nodes.insert(0, stream.grammar.parse(value.schema))
        if is_bad:
            yield from _ordinary_values(stream, [node for node in nodes if not node.parts])
        if containers := ordinary_containers_for(trial):
            kinds = [node.kind for node in nodes] + ["referable" for n in nodes if n.referable]
            kinds += [] if is_bad else _kinds_held(trial.sample)
            yield from (containers[kind] for kind in dict.fromkeys(kinds) if kind in containers)
        if is_bad:
            yield from _ordinary_values(stream, [stream.root])
    # A cut that is let through may be a bug of its own, whatever else is wrong with the whole.
    if first.case.operation == "truncate" and first.verdict.problem != "accepted":
        yield Sample(first.sample.stream, first.case.vector.data)


def _kinds_held(sample: Sample) -> list[str]:
    """Of the parts of a valid input. What a variant holds is in no schema."""
    stream = sample.stream
    places = walk(stream.grammar, whole(stream.root, stream.decode(sample.data)), FEW)
    kinds = [KINDS_OF_VALUES.get(type(place.value), place.node.kind) for place in places]
    # A type's description is made of referable records, which its trace shows by their ids.
    labels = {span.label for span in stream.read(sample.data).trace.spans[: FEW * FEW]}
    return kinds + ["referable"] * ("id" in labels)


def _is_bad(failure: Failure) -> bool:
    return bool(failure.case.vector.reject) or failure.case.operation == "truncate"


def _ordinary_values(stream: Stream, nodes: list[Node]) -> Iterator[Sample]:
    return filter(None, (encoded(stream, n, ordinary_value(stream.grammar, n)) for n in nodes))
