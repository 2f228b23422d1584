"""What can be said of a failure and a cause without asking the implementation."""

from collections.abc import Sequence

from binconform.harness.catalogue import catalogue_of
from binconform.harness.core.entries import EntryPoint
from binconform.harness.core.model import Case
from binconform.harness.generation.samples import Sample, sample_of
from binconform.harness.judging.answers import Answer, Severity

from .cause import VALID, Cause, Diagnosis, Trigger
from .effects import SILENT_CHANGES


def could_explain(cause: Cause, failure: Answer) -> bool:
    """A warning never explains a failure, and only a crash or a hang explains a crash or a hang."""
    return (
        cause.operation == failure.operation
        and cause.entry in ways(failure.case.vector.entry)
        and cause.trigger.is_steady
        and not cause.trigger.observed
        and cause.is_fatal == (failure.severity is Severity.FATAL)
        and (cause.harm != "warning" or failure.severity < Severity.FAILURE)
    )


def may_derail(held: Sequence[Diagnosis], failure: Answer) -> bool:
    """Whether these causes could give a symptom that is not their own.

    A misread field derails the reading of the next, which can end in any way. A miswritten one
    derails nothing, and a refusal does not turn into a wrong answer.
    """
    is_silent = failure.verdict.problem in SILENT_CHANGES
    misreads = any(one.cause.problem in SILENT_CHANGES for one in held)
    return failure.operation == "decode" and (misreads or not is_silent)


def ways(entry: EntryPoint | None) -> list[str]:
    """The names of this way into the codec and of all simpler ones. The plain call's is empty."""
    return ["", *(way.name for way in (*entry.simpler(), entry))] if entry else [""]


def covers_the_rule(cause: Cause, rule: str) -> bool:
    """Whether input that breaks the rule, and has this cause's symptom, belongs to it."""
    trigger = cause.trigger
    if trigger.sort == VALID:
        return False
    return trigger.rule == rule or trigger == Trigger() or (bool(trigger.rule) and cause.is_placed)


def trigger_of_its_rule(failure: Answer) -> Trigger:
    rule = failure.broken_rule
    return Trigger(rule=rule) if rule else Trigger(rule=failure.case.rule.id, sort=VALID)


def reads_alike_backwards(answer: Answer) -> bool:
    """Whether some field, such as a zero, would hide a wrong byte order."""
    data, spans = answer.sample.data, answer.case.vector.reading.trace.spans
    fields = (data[span.start : span.end] for span in spans if not span.role)
    return any(len(field) > 1 and field == field[::-1] for field in fields)


def if_passes(answer: Answer | None) -> Answer | None:
    return answer if answer and answer.severity is Severity.PASS else None


def valid_counterpart(failure: Answer) -> Sample | None:
    """For an invalid input: the whole that it was cut from, or an ordinary value of its type."""
    case: Case = failure.case
    stream = failure.sample.stream
    if case.operation == "truncate":
        return Sample(stream, case.vector.data)
    if not case.vector.reject or stream.schema is None:
        return None
    return sample_of(stream, catalogue_of(stream.grammar).ordinary_of(stream.root))
