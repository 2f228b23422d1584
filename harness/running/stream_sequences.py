"""The cause of a failure that needs a sequence of calls on a stream, and that no one call shows."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from binconform.harness.diagnosing.cause import Diagnosis, Trigger
from binconform.harness.diagnosing.diagnoser import REPEATS, Diagnoser
from binconform.harness.diagnosing.effects import cause_of
from binconform.harness.drivers.protocol import Message
from binconform.harness.judging.answers import Answer, Severity
from binconform.harness.judging.judge import PROBLEMS, judge_reply
from binconform.harness.judging.stream_calls import CONTINUE

OUTCOMES = PROBLEMS | {"accepted": "returns a value where the stream has no whole one left"}


@dataclass
class StreamCall:
    """`written` is how many bytes of its answer were in the sink before the call."""

    words: Sequence[str]
    request: Message
    written: int = 0


def diagnose_sequence(
    diagnoser: Diagnoser, failure: Answer, calls: Sequence[StreamCall]
) -> Diagnosis:
    """The last of the calls has failed. It is flaky only if the same calls can also pass."""
    tries = 1 if failure.severity is Severity.FATAL else REPEATS
    with diagnoser.mishaps.survived():
        for needed in _on_the_last_stream(calls), calls:
            failures = sum(_fails_again(diagnoser, failure, needed) for _ in range(tries))
            if failures == tries:
                break
        cause = cause_of(failure, Trigger(observed=_in_words(failure)), diagnoser.rules)
        shown = replace(failure, case=failure.case.through(None))  # the calls say how it was asked
        steady = Diagnosis(cause, shown, sequence=[w for call in needed for w in call.words])
        return steady if failures == tries else replace(as_flaky(steady), chance=(failures, tries))
    return diagnoser.unnamed(failure)


def as_flaky(diagnosis: Diagnosis) -> Diagnosis:
    return replace(diagnosis, cause=replace(diagnosis.cause, trigger=Trigger(flaky=True)))


def _in_words(failure: Answer) -> str:
    calls = "reads from" if failure.operation == "decode" else "writes to"
    return f"In a sequence of {calls} a stream, {OUTCOMES[failure.verdict.problem]}"


def _on_the_last_stream(calls: Sequence[StreamCall]) -> list[StreamCall]:
    operation = calls[-1].request["op"]
    alike = [one for one in calls if "stream" in one.request and one.request["op"] == operation]
    openings = [at for at, one in enumerate(alike) if one.request["stream"] != CONTINUE]
    return alike[openings[-1] :]


def _fails_again(diagnoser: Diagnoser, failure: Answer, calls: Sequence[StreamCall]) -> bool:
    process = diagnoser.fresh_process
    process.restart()
    reply = [process.implementation.ask(call.request)[0] for call in calls][-1]
    if reply.kind == "hex":
        reply = replace(reply, content=reply.content[calls[-1].written :])
    verdict = judge_reply(failure.case.vector, reply, process.implementation.hello)
    process.restart()
    return verdict.problem == failure.verdict.problem
