"""Putting one case to an implementation, by the plain call or by the case's entry."""

from binconform.harness.core.entries import VALIDATOR, Form, StreamEntry, Target
from binconform.harness.core.model import Case, Stream, Vector
from binconform.harness.core.notation import to_notation
from binconform.harness.core.plain import is_plain
from binconform.harness.drivers.protocol import (
    PAST_ACCEPTED,
    Hello,
    Implementation,
    Message,
    is_refusal,
)

from .companions import lookalike
from .stream_calls import StreamCalls
from .targets import judge_target
from .verdicts import BLOW_UPS, PROBLEMS, Verdict, inapplicable, judge_reply, unsupported

__all__ = [
    "BLOW_UPS",
    "PROBLEMS",
    "Verdict",
    "judge",
    "judge_reply",
    "judge_request",
    "request_for",
    "stream_request",
]


def stream_request(stream: Stream, operation: str, dialect: str | None) -> Message:
    request = {"op": operation, "schema": stream.schema, "options": stream.options}
    return {**request, "dialect": dialect} if dialect else request


def request_for(
    case: Case, hello: Hello, dialect: str | None, thorough: bool = False
) -> Message | None:
    """The request for a case, or None if this implementation cannot be asked it.

    `dialect` is the one to tell the implementation, which may differ from the case's own.
    `thorough` makes a case of several calls go on past its first failure.
    """
    vector = case.vector
    if _obstacle(case, hello):
        return None
    stream = vector.stream
    request = stream_request(stream, case.direction, dialect)
    if vector.max_memory:
        request["max_memory"] = vector.max_memory
    if case.operation == "encode":
        request["value"] = to_notation(vector.value, stream.root, stream.grammar)
    elif case.operation == "decode":
        request["hex"] = vector.data.hex()
    else:
        request["prefixes"] = lengths = vector.prefix_lengths()
        request["hex"] = vector.data[: lengths[-1]].hex()
        request |= {PAST_ACCEPTED: True} if thorough else {}
    return request | _entry_keys(vector) if vector.entry else request


def _obstacle(case: Case, hello: Hello) -> Verdict | None:
    """The skip that says why the case cannot be asked, if it cannot."""
    vector, entry = case.vector, case.vector.entry
    if case.operation == "encode" and hello.plain and not is_plain(vector.value):
        return unsupported("the value needs an adapter")
    if entry is None:
        return None
    if entry.ability not in hello.abilities:
        return unsupported(f"the adapter lacks the ability {entry.ability}")
    if isinstance(entry, Form) and vector.reject == "decode":
        return inapplicable(
            "invalid input has no value from which to build a target to decode into"
        )
    if isinstance(entry, StreamEntry) and case.operation == "decode":
        error = vector.reading.error
        if error and error.rule == "trailing-bytes":
            return inapplicable("on a stream, the bytes after a value are the next value")
    return None


def _entry_keys(vector: Vector) -> Message:
    entry, stream = vector.entry, vector.stream
    if isinstance(entry, StreamEntry):
        return {"stream": entry.script}
    if entry is None or entry == VALIDATOR:
        return {"validate": True}
    if entry.direction == "encode":
        return {"form": entry.name}
    target = lookalike(vector, longer=True)
    return {"form": entry.name, "target": to_notation(target, stream.root, stream.grammar)}


def judge(
    case: Case, implementation: Implementation, dialect: str | None, thorough: bool = False
) -> Verdict:
    request = request_for(case, implementation.hello, dialect, thorough)
    return judge_request(case, request, implementation, thorough)


def judge_request(
    case: Case, request: Message | None, implementation: Implementation, thorough: bool = False
) -> Verdict:
    vector, hello = case.vector, implementation.hello
    if request is None:
        return _obstacle(case, hello) or unsupported("")
    if case.operation == "truncate":
        return _judge_prefixes(case, request, implementation)
    if isinstance(vector.entry, StreamEntry):
        return StreamCalls(case, request, implementation, thorough).verdict(vector.entry)
    reply = implementation.ask(request)[0]
    if isinstance(vector.entry, Target):
        return judge_target(vector.entry, vector, reply, hello)
    return judge_reply(vector, reply, hello)


def _judge_prefixes(case: Case, request: Message, implementation: Implementation) -> Verdict:
    """The verdict on the first prefix that is not refused, or else on the first unclean refusal."""
    vector, replies = case.vector, implementation.ask(request)

    def judged(index: int) -> tuple[Case, Verdict]:
        prefix = vector.data[: request["prefixes"][index]]
        cut = Vector(vector.id, case.rule, vector.level, vector.stream, prefix, reject="decode")
        cut.entry = vector.entry
        return Case(cut, "decode", case.rule), judge_reply(
            cut, replies[index], implementation.hello
        )

    faulty = [
        index for index, reply in enumerate(replies) if reply.kind != "rejected" or reply.is_panic
    ]
    unrefused = [index for index in faulty if not is_refusal(replies[index].kind)]
    first = (unrefused or faulty or [len(replies) - 1])[0]
    _, verdict = judged(first)
    if PAST_ACCEPTED in request:
        verdict.behind = tuple(judged(index) for index in faulty if index != first)
    return verdict
