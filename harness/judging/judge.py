"""Putting one case to an implementation, by the plain call or by the case's entry."""

from binconform.harness.core.entries import VALIDATOR, Form, StreamEntry
from binconform.harness.core.model import Case, Stream, Vector
from binconform.harness.core.notation import to_notation
from binconform.harness.core.plain import is_plain
from binconform.harness.drivers.protocol import Hello, Implementation, Message, is_refusal

from .companions import lookalike
from .stream_calls import StreamCalls
from .verdicts import BLOW_UPS, PROBLEMS, Verdict, judge_reply, unsupported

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


def request_for(case: Case, hello: Hello, dialect: str | None) -> Message | None:
    """The request for a case, or None if this implementation cannot be asked it.

    `dialect` is the one to tell the implementation, which may differ from the case's own.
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
    return request | _entry_keys(vector) if vector.entry else request


def _obstacle(case: Case, hello: Hello) -> str:
    """Why the case cannot be asked, if it cannot."""
    vector, entry = case.vector, case.vector.entry
    if case.operation == "encode" and hello.plain and not is_plain(vector.value):
        return "the value needs an adapter"
    if entry is None:
        return ""
    if entry.ability not in hello.abilities:
        return f"the adapter lacks the ability {entry.ability}"
    if isinstance(entry, Form) and vector.reject == "decode":
        return "invalid input has no value from which to build a target to decode into"
    if isinstance(entry, StreamEntry) and case.operation == "decode":
        error = vector.reading.error
        if error and error.rule == "trailing-bytes":
            return "on a stream, the bytes after a value are the next value"
    return ""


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


def judge(case: Case, implementation: Implementation, dialect: str | None) -> Verdict:
    return judge_request(case, request_for(case, implementation.hello, dialect), implementation)


def judge_request(case: Case, request: Message | None, implementation: Implementation) -> Verdict:
    vector, hello = case.vector, implementation.hello
    if request is None:
        return unsupported(_obstacle(case, hello))
    if case.operation == "truncate":
        return _judge_prefixes(case, request, implementation)
    if isinstance(vector.entry, StreamEntry):
        return StreamCalls(vector, request, implementation).verdict(vector.entry)
    return judge_reply(vector, implementation.ask(request)[0], hello)


def _judge_prefixes(case: Case, request: Message, implementation: Implementation) -> Verdict:
    vector, replies = case.vector, implementation.ask(request)
    last = len(replies) - 1
    if is_refusal(replies[last].kind):
        last = next((index for index, reply in enumerate(replies) if reply.kind == "error"), last)
    prefix = vector.data[: request["prefixes"][last]]
    truncated = Vector(vector.id, case.rule, vector.level, vector.stream, prefix, reject="decode")
    truncated.entry = vector.entry
    return judge_reply(truncated, replies[last], implementation.hello)
