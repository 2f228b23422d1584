"""Judging one answer. Nothing here knows pytest, a report, or any format by name."""

import re
from dataclasses import dataclass
from typing import Any

from binconform.harness.core.compare import Difference, difference
from binconform.harness.core.conflation import OWN_TIMES, ROUNDED, ZEROS, Conflation
from binconform.harness.core.customs import STACK_ERROR, customs_of
from binconform.harness.core.entries import VALIDATOR, Form, StreamEntry
from binconform.harness.core.model import Case, Reading, Vector
from binconform.harness.core.plain import nearest_plain
from binconform.harness.drivers.protocol import Hello, Reply, is_refusal
from binconform.reference import EncodeError

from .own_types import has_left_unread, has_own_type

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
    "swallowed": "hides an error of its stream",
    "unfinished": "leaves the end of a value unread",
    "loses": "loses the value that follows it",
    "allocates": "allocates what a damaged length claims",
    "result-changed": "shares the memory of a result",
    "argument-changed": "changes its argument",
    "slow": "takes time out of proportion to its input",
    "leaks": "uses more memory with each call",
}
# These are wrong at any level, and even where the spec is open.
BLOW_UPS = ("crash", "timeout", "unclean", "garbled")
NO_FAILURE = ("", "unsupported")  # the `problem` of a pass and of a skip
INAPPLICABLE = "inapplicable"  # a key of the reply of such a skip
PANICS_COUNT_SINCE = 4  # the edition until which a panic could stand for a refusal
OWN_TYPE = "its own type for this value needs an adapter"
OUT_OF_MEMORY = re.compile("memory|alloc", re.IGNORECASE)


@dataclass
class Verdict:
    """`problem` is a key of PROBLEMS, or `unsupported`, or empty for a pass.

    `data` is what was decoded: for a truncation, the prefix at fault. `excused` marks a refusal
    that was right but unclean, which fails only at level `should`. `level` is `should` where this
    answer is only a warning though the case is a `must`, as when a stream that cannot seek is
    refused. `detail` says which of an entry's several calls failed: "split after byte 7", and
    `offset` is that byte. `behind` has the other failures of a case that makes several calls.
    `since` is the edition that began to judge the reply so, if an earlier one asked less.
    `custom` names a standard library that has the same fault, if that is why it is only a warning.
    """

    problem: str
    reply: Reply
    data: bytes = b""
    difference: Difference | None = None
    excused: bool = False
    level: str = ""
    detail: str = ""
    offset: int = 0
    behind: tuple[tuple[Case, "Verdict"], ...] = ()
    since: int = 0
    custom: str = ""

    @property
    def is_stack_error(self) -> bool:
        """Whether the codec ran out of stack, in a way that its caller can catch."""
        return self.problem == "unclean" and bool(STACK_ERROR.match(self.reply.content))


def unsupported(reason: str) -> Verdict:
    return Verdict("unsupported", Reply("unsupported", reason))


def inapplicable(reason: str) -> Verdict:
    """A skip that leaves nothing untested: the call makes no sense, or another case covers it."""
    return Verdict("unsupported", Reply("unsupported", reason, extra={INAPPLICABLE: True}))


def judge_reply(vector: Vector, reply: Reply, hello: Hello) -> Verdict:
    entry = vector.entry
    if entry == VALIDATOR and reply.kind == "value":
        return _judge_validation(vector, reply, hello)
    verdict = _judge_as_plain(vector, reply, hello)
    if isinstance(entry, Form):
        _allow_for_form(entry, verdict)
    elif isinstance(entry, StreamEntry):
        _allow_for_stream(entry, vector, verdict, hello)
    return _count_a_panic(vector, reply, verdict) if reply.is_panic else verdict


def _count_a_panic(vector: Vector, reply: Reply, verdict: Verdict) -> Verdict:
    """A panic fails on any input, whatever is declared, and reports call it a crash.

    Outside native forms its problem stays `unclean`, as users' files have it.
    """
    is_warning = verdict.excused or (verdict.level or vector.level) == "should"
    if verdict.problem not in NO_FAILURE and not is_warning:
        return verdict
    problem = "crash" if isinstance(vector.entry, Form) else "unclean"
    return Verdict(problem, reply, vector.data, level="must", since=PANICS_COUNT_SINCE)


def _judge_validation(vector: Vector, reply: Reply, hello: Hello) -> Verdict:
    if reply.content is False:
        return _judge_as_plain(vector, Reply("rejected", "it is not valid"), hello)
    if reply.content is not True:
        return Verdict(
            "garbled", Reply("garbled", "a validator must answer true or false"), vector.data
        )
    is_invalid = vector.reject and not (vector.allowed.anything or vector.allowed.values)
    return Verdict("accepted" if is_invalid else "", reply, vector.data)


def _allow_for_form(form: Form, verdict: Verdict) -> None:
    """A codec need not take any form, and may refuse it with any exception."""
    if is_refusal(verdict.reply.kind):
        verdict.problem, verdict.excused = "", False
    elif form.level == "should" and verdict.problem in ("wrong-bytes", "accepted"):
        verdict.level = "should"


def _allow_for_stream(entry: StreamEntry, vector: Vector, verdict: Verdict, hello: Hello) -> None:
    reply, customs = verdict.reply, customs_of(hello.abilities)
    may_refuse = entry.unusual and not customs.strict_streams
    if entry.at_each_byte == "fails_at":
        if is_refusal(reply.kind):
            verdict.problem, verdict.excused = "", False
        elif verdict.problem in ("wrong-value", "wrong-bytes"):
            verdict.problem = "swallowed"
    elif may_refuse and verdict.problem in ("refused", "unclean") and not vector.reject:
        verdict.problem, verdict.level, verdict.excused = "refused", "should", False
    elif customs.ignores_short_writes and _may_have_ignored_a_short_write(entry, vector, verdict):
        verdict.level, verdict.custom = "should", customs.ignores_short_writes
    # Unlike a buffer, a stream has no size against which a reader could check a length first.
    if reply.kind == "crash" and vector.reject == "decode" and OUT_OF_MEMORY.search(reply.content):
        verdict.problem, verdict.level = "allocates", "should"


def _may_have_ignored_a_short_write(entry: StreamEntry, vector: Vector, verdict: Verdict) -> bool:
    if verdict.problem != "wrong-bytes" or "most" not in entry.script:
        return False
    # Where the writer may choose, its whole output could have been longer than ours.
    return len(verdict.reply.content) < len(vector.data) or not vector.fixes_bytes


def _judge_as_plain(vector: Vector, reply: Reply, hello: Hello) -> Verdict:
    verdict = Verdict("", reply, vector.data)
    allowed = vector.allowed
    if is_refusal(reply.kind):
        if vector.reject or allowed.rejection or allowed.anything:
            if reply.kind == "error":
                verdict.problem, verdict.excused = "unclean", not vector.clean
        elif hello.limits and (declined := _declined(vector, hello)):
            return unsupported(f"a declared limit: {declined}")
        elif reply.kind == "rejected" and Conflation(hello.conflates).cannot_hold(vector.value):
            return unsupported("no native date holds this text")
        else:
            verdict.problem = "unclean" if reply.kind == "error" else "refused"
    elif reply.kind not in ("value", "hex"):
        verdict.problem = reply.kind
    elif allowed.anything:
        pass
    elif reply.kind == "hex":
        _judge_bytes(vector, verdict, hello)
    else:
        _judge_value(vector, verdict, hello)
    return verdict


def _declined(vector: Vector, hello: Hello) -> str:
    rules = {vector.rule.id, *vector.reading.trace.rules}
    return next((rule for rule in hello.limits if rule in rules), "")


def _compare(
    vector: Vector, expected: Any, actual: Any, conflation: Conflation | None, written: bool = False
) -> Difference | None:
    root, grammar = vector.stream.root, vector.stream.grammar
    return difference(expected, actual, root, grammar, written=written, conflation=conflation)


def _conflation(hello: Hello) -> Conflation | None:
    return Conflation(hello.conflates) if hello.conflates else None


def _judge_value(vector: Vector, verdict: Verdict, hello: Hello) -> None:
    candidates = vector.allowed.values if vector.reject else [vector.value, *vector.allowed.values]
    first = None
    for candidate in candidates:
        expected = nearest_plain(candidate) if hello.plain else candidate
        found = _compare(vector, expected, verdict.reply.content, _conflation(hello))
        if found is None:
            return
        first = first or found
    if vector.reject or first is None:
        verdict.problem = "accepted"
        if hello.plain and first is not None and has_left_unread(first):
            _leave_untested(verdict, OWN_TYPE)
        return
    verdict.problem, verdict.difference = "wrong-value", first
    if hello.plain:
        _allow_for_no_adapter(vector, verdict, hello)


def _leave_untested(verdict: Verdict, reason: str) -> None:
    verdict.problem, verdict.reply = "unsupported", Reply("unsupported", reason)


def _allow_for_no_adapter(vector: Vector, verdict: Verdict, hello: Hello) -> None:
    """Nothing converts the library's own types, or turns on its option for exact integers."""
    expected, actual = nearest_plain(vector.value), verdict.reply.content
    excused = [*hello.conflates, OWN_TIMES]
    found = verdict.difference = _compare(vector, expected, actual, Conflation(excused))
    library = customs_of(hello.abilities).rounds_large_integers
    if found is None or has_own_type(vector.value, found):
        _leave_untested(verdict, OWN_TYPE)
    elif library and not _compare(vector, expected, actual, Conflation([*excused, ROUNDED])):
        verdict.level, verdict.custom = "should", library


def _judge_bytes(vector: Vector, verdict: Verdict, hello: Hello) -> None:
    actual = verdict.reply.content
    candidates = [*([] if vector.reject else [vector.data]), *vector.allowed.encodings]
    if actual in candidates:
        return
    verdict.problem = "accepted" if vector.reject else "wrong-bytes"
    written = vector.stream.read(actual)
    if written.error:
        return
    if hello.conflates and _wrote_conflated_value(
        vector, written, actual, Conflation(hello.conflates)
    ):
        verdict.problem = ""
        return
    for data in () if vector.exact else candidates:
        expected = vector.stream.read(data)
        if expected.trace.free and not expected.error:
            # Some values decode to a different value once encoded. The output must then mean that
            # decoded value.
            two_way = data is vector.data and not (vector.only or vector.reject)
            meant = vector.value if two_way else expected.value
            found = _compare(vector, meant, written.value, _conflation(hello), written=True)
            if found is None:
                verdict.problem, verdict.difference = "", None
                return
            verdict.difference = verdict.difference or found
    excused = [*hello.conflates, OWN_TIMES] if hello.plain else hello.conflates
    if hello.plain and _wrote_conflated_value(vector, written, actual, Conflation(excused)):
        _leave_untested(verdict, "it writes a time as another type, so that needs an adapter")
        return
    library = customs_of(hello.abilities).drops_sign_of_zero
    with_one_zero = Conflation([*excused, ZEROS])
    if library and _wrote_conflated_value(vector, written, actual, with_one_zero):
        verdict.level, verdict.custom = "should", library


def _wrote_conflated_value(
    vector: Vector, written: Reading, data: bytes, conflation: Conflation
) -> bool:
    """Whether the codec wrote another value that its language cannot tell from the one given.

    For example, it wrote text for bytes, having declared `bytes-and-text`. That passes even if the
    given value has only one encoding or must be refused. But where only one encoding is allowed,
    the bytes must be the reference's for the other value.
    """
    if (
        _compare(vector, vector.value, written.value, conflation, written=True)
        or not conflation.used
    ):
        return False
    try:
        is_free = written.trace.free and not vector.exact
        return is_free or vector.stream.encode(written.value) == data
    except EncodeError:
        return False
