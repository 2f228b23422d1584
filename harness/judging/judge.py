"""Judging one case. Nothing here knows pytest, a report, or any format by name."""

from dataclasses import dataclass
from typing import Any

from binconform.harness.core.compare import Difference, difference
from binconform.harness.core.model import Case, Stream, Vector
from binconform.harness.core.notation import to_notation
from binconform.harness.core.plain import is_plain, nearest_plain
from binconform.harness.drivers.protocol import Hello, Implementation, Message, Reply, is_refusal

# What can be wrong, in the words of a summary.
PROBLEMS = {
    "accepted": "accepts what must be refused",
    "refused": "refuses what must be accepted",
    "unclean": "raises an unexpected exception",
    "wrong-value": "decodes to the wrong value",
    "wrong-bytes": "encodes to the wrong bytes",
    "garbled": "gives an answer that cannot be read",
    "crash": "crashes",
    "timeout": "hangs",
}
# These are wrong at any level, and even where the spec is open.
BLOW_UPS = ("crash", "timeout", "unclean", "garbled")


@dataclass
class Verdict:
    """`problem` is a key of PROBLEMS, or `unsupported`, or empty for a pass.

    `data` is what was decoded: for a truncation, the prefix at fault. `excused` marks a refusal
    that was right but unclean, which fails only at level `should`.
    """

    problem: str
    reply: Reply
    data: bytes = b""
    difference: Difference | None = None
    excused: bool = False


def stream_request(stream: Stream, operation: str, dialect: str | None) -> Message:
    request = {"op": operation, "schema": stream.schema, "options": stream.options}
    return {**request, "dialect": dialect} if dialect else request


def request_for(case: Case, hello: Hello, dialect: str | None) -> Message | None:
    """None if the case cannot be put to this implementation.

    `dialect` is what the implementation is told, whichever the case is from.
    """
    vector = case.vector
    stream = vector.stream
    request = stream_request(stream, "encode" if case.operation == "encode" else "decode", dialect)
    if vector.max_memory:
        request["max_memory"] = vector.max_memory
    if case.operation == "encode":
        if hello.plain and not is_plain(vector.value):
            return None
        request["value"] = to_notation(vector.value, stream.root, stream.grammar)
    elif case.operation == "decode":
        request["hex"] = vector.data.hex()
    else:
        request["prefixes"] = lengths = vector.prefix_lengths()
        request["hex"] = vector.data[: lengths[-1]].hex()
    return request


def judge(case: Case, implementation: Implementation, dialect: str | None) -> Verdict:
    return judge_request(case, request_for(case, implementation.hello, dialect), implementation)


def judge_request(case: Case, request: Message | None, implementation: Implementation) -> Verdict:
    vector, hello = case.vector, implementation.hello
    if request is None:
        return Verdict("unsupported", Reply("unsupported", "the value needs an adapter"))
    replies = implementation.ask(request)
    if case.operation != "truncate":
        return judge_reply(vector, replies[0], hello)
    last = len(replies) - 1
    if is_refusal(replies[last].kind):
        last = next((index for index, reply in enumerate(replies) if reply.kind == "error"), last)
    prefix = vector.data[: request["prefixes"][last]]
    cut = Vector(vector.id, case.rule, vector.level, vector.stream, prefix, reject="decode")
    return judge_reply(cut, replies[last], hello)


def judge_reply(vector: Vector, reply: Reply, hello: Hello) -> Verdict:
    verdict = Verdict("", reply, vector.data)
    allowed = vector.allowed
    if is_refusal(reply.kind):
        if vector.reject or allowed.rejection or allowed.anything:
            if reply.kind == "error":
                verdict.problem, verdict.excused = "unclean", not vector.clean
        elif hello.limits and (declined := _declined(vector, hello)):
            return Verdict("unsupported", Reply("unsupported", f"a declared limit: {declined}"))
        else:
            verdict.problem = "unclean" if reply.kind == "error" else "refused"
    elif reply.kind not in ("value", "hex"):
        verdict.problem = reply.kind
    elif allowed.anything:
        pass
    elif reply.kind == "hex":
        _judge_bytes(vector, verdict)
    else:
        _judge_value(vector, verdict, hello.plain)
    return verdict


def _declined(vector: Vector, hello: Hello) -> str:
    rules = {vector.rule.id, *vector.reading.trace.rules}
    return next((rule for rule in hello.limits if rule in rules), "")


def _compare(
    vector: Vector, expected: Any, actual: Any, *, written: bool = False
) -> Difference | None:
    return difference(expected, actual, vector.stream.root, vector.stream.grammar, written=written)


def _judge_value(vector: Vector, verdict: Verdict, plain: bool) -> None:
    actual = verdict.reply.content
    candidates = vector.allowed.values if vector.reject else [vector.value, *vector.allowed.values]
    found = [_compare(vector, nearest_plain(c) if plain else c, actual) for c in candidates]
    if None in found:
        return
    if vector.reject:
        verdict.problem = "accepted"
        return
    verdict.problem, verdict.difference = "wrong-value", found[0]
    assert found[0]
    if plain and type(found[0].expected) is not type(found[0].actual):
        # Only where the expected value is not plain may a module answer with a type of its own.
        expected: Any = vector.value
        for step in found[0].path:
            expected = expected if type(expected) not in (list, dict) else expected[step]
        if not isinstance(expected, list | dict) and not is_plain(expected):
            verdict.problem = "unsupported"
            verdict.reply = Reply("unsupported", "its own type for this value needs an adapter")


def _judge_bytes(vector: Vector, verdict: Verdict) -> None:
    actual = verdict.reply.content
    candidates = [*([] if vector.reject else [vector.data]), *vector.allowed.encodings]
    if actual in candidates:
        return
    verdict.problem = "accepted" if vector.reject else "wrong-bytes"
    written = vector.stream.read(actual)
    if vector.exact or written.error:
        return
    for data in candidates:
        expected = vector.stream.read(data)
        if expected.trace.free and not expected.error:
            # A one-way value reads back as another, and that one is what the output must mean.
            two_way = data is vector.data and not (vector.only or vector.reject)
            meant = vector.value if two_way else expected.value
            found = _compare(vector, meant, written.value, written=True)
            if found is None:
                verdict.problem, verdict.difference = "", None
                return
            verdict.difference = verdict.difference or found
