"""What a failure does, read from its input and its answer without asking anything more."""

import math
import re
from collections.abc import Mapping

from binconform.harness.core.compare import difference
from binconform.harness.core.entries import Form
from binconform.harness.core.model import Reading, Rule, Stream
from binconform.harness.core.notation import show
from binconform.harness.core.text import printable
from binconform.harness.judging.answers import EXCEPTION, OUT_OF_STACK, Answer, Severity
from binconform.reference.limits import PORTABLE_DEPTH

from .cause import VALID, Cause, Trigger

ORDINARY_BYTES = 4096
COMMON_PIECE = 3  # characters. Everyday texts contain ", ", but not "__proto__"
SILENT_CHANGES = ("wrong-value", "wrong-bytes", "unfinished", "result-changed", "argument-changed")
DETAIL_WIDTH, VALUE_WIDTH, BYTES_SHOWN = 80, 40, 16
LONG_NUMBER = 4096  # bits; a longer one is slow to write in decimal
TAGGED = re.compile(r'\{"(\$\w+)": ("[^"]*")\}')
ADDRESS = re.compile(r" at 0x[0-9a-f]{8,}")
# Where in the value the reference found a fault, and how many bytes were missing. The smallest
# input shows both, and they would change a sentence whenever that input does.
PARTICULARS = re.compile(r" in \$.*| \(\d+ of \d+ bytes\)")


_latest_written: list[tuple[bytes, Stream, Reading]] = []


def read_back(stream: Stream, written: bytes) -> Reading:
    """What the codec wrote, as the reference reads it. One message needs that several times."""
    if not any(data is written and its is stream for data, its, _ in _latest_written):
        _latest_written[:] = [(written, stream, stream.read(written))]
    return _latest_written[0][2]


def cause_of(failure: Answer, trigger: Trigger, rules: Mapping[str, Rule]) -> Cause:
    entry, is_steady = failure.case.vector.entry, trigger.is_steady and not trigger.observed
    harm = harm_of(failure, rules)
    if harm in ("changed", "refused") and (len(trigger.contains) > COMMON_PIECE or trigger.form):
        harm = "extreme"
    return Cause(
        failure.operation,
        failure.verdict.problem,
        failure.place if is_steady else "",
        trigger,
        entry.name if entry and is_steady else "",
        harm=harm,
        detail=_detail(failure, trigger),
        example=_value(failure.case.vector.value) if trigger.sort == VALID else "",
        size=len(failure.sample.data),
        reversed=_is_reversed(failure),
    )


def harm_of(failure: Answer, rules: Mapping[str, Rule]) -> str:
    """A key of HARMS."""
    if failure.severity < Severity.FAILURE:
        return "warning"
    if failure.broken_rule:
        return "extreme" if failure.broken_rule == "limits" else "damaged"
    vector = failure.case.vector
    is_large = len(vector.data) > ORDINARY_BYTES
    if is_large or isinstance(vector.entry, Form) or _is_unusual(vector.reading, rules):
        return "extreme"
    return "changed" if failure.verdict.problem in SILENT_CHANGES else "refused"


def _is_unusual(reading: Reading, rules: Mapping[str, Rule]) -> bool:
    def is_odd(meaning: object) -> bool:
        if isinstance(meaning, float):
            return not math.isfinite(meaning) or repr(meaning) == "-0.0"
        return isinstance(meaning, str) and min(meaning, default=" ") < "\t"

    spans = reading.trace.spans
    return any(rules[name].level != "must" for name in reading.trace.rules) or any(
        is_odd(span.meaning) or len(span.path) > PORTABLE_DEPTH for span in spans
    )


def _detail(failure: Answer, trigger: Trigger) -> str:
    stream, verdict, vector = failure.sample.stream, failure.verdict, failure.case.vector
    # That a field may be handed over unread says less than why it is invalid.
    may_accept = vector.allowed.values and not vector.reading.trace.may_be_opaque
    if failure.broken_rule and verdict.reply.kind == "value" and may_accept:
        given, allowed = _values(verdict.reply.content, vector.allowed.values[0])
        return f"it gives {given}, where only {allowed} or a refusal is right"
    if failure.broken_rule and not failure.raised and verdict.problem not in ("crash", "unclean"):
        error = vector.reject != "encode" and stream.read(failure.sample.data).error
        return PARTICULARS.sub("", error.reason) if error else _value(vector.value)
    is_unsaid = verdict.problem == "crash" and not OUT_OF_STACK.search(failure.headline)
    if is_unsaid and OUT_OF_STACK.search(
        verdict.reply.content
    ):  # as a sanitizer or Rust reports it
        return "stack overflow"
    if verdict.problem in ("crash", "unclean"):
        named = EXCEPTION.fullmatch(failure.headline) if failure.place else None
        return _brief((named[2] or "") if named else failure.headline, DETAIL_WIDTH)
    if verdict.problem == "wrong-bytes":
        written, right = verdict.reply.content, failure.sample.data
        error = read_back(stream, written).error
        if (error or trigger.sort == VALID) and max(len(written), len(right)) <= BYTES_SHOWN:
            return f"{written.hex(' ') or 'none'} in place of {right.hex(' ')}"
        if error:
            return f"in what it writes, {PARTICULARS.sub('', error.reason)}"
    if (found := verdict.difference) and not found.remark:
        return " becomes ".join(_values(found.expected, found.actual))
    return _brief(found.remark, DETAIL_WIDTH) if found else ""


def _is_the_answer_to(data: bytes, failure: Answer) -> bool:
    stream, reply = failure.sample.stream, failure.verdict.reply
    if reply.kind == "hex":
        return bool(reply.content == data)
    reading = stream.read(data)
    return not (
        reading.error or difference(reading.value, reply.content, stream.root, stream.grammar)
    )


def _values(*values: object) -> list[str]:
    """A tag that they all have, as in `{"$uuid": "..."}`, is left out."""
    others = (show(value) for value in values if type(value) not in (int, float))
    tagged = list(filter(None, map(TAGGED.fullmatch, others)))
    if len(tagged) == len(values) and len({found[1] for found in tagged}) == 1:
        return [_brief(found[2], VALUE_WIDTH) for found in tagged]
    return list(map(_value, values))


def _value(value: object) -> str:
    is_number = type(value) is float or (type(value) is int and value.bit_length() < LONG_NUMBER)
    return _brief(f"{value:,}" if is_number else show(value), VALUE_WIDTH)


def _brief(text: str, width: int) -> str:
    text = printable(ADDRESS.sub("", text[: 10 * width]))  # an address differs in every run
    return text if len(text) <= width else f"{text[: width - 4]} ..."


def _is_reversed(failure: Answer) -> bool:
    """Whether the answer is the right one for the input with one field's bytes reversed."""
    data, reply = failure.sample.data, failure.verdict.reply
    if failure.broken_rule or reply.kind not in ("hex", "value") or len(data) > 64:
        return False
    for span in failure.case.vector.reading.trace.spans:
        other = data[: span.start] + data[span.start : span.end][::-1] + data[span.end :]
        if other != data and _is_the_answer_to(other, failure):
            return True
    return False
