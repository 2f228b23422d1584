"""A failure in words: enough for a codec's author to find the bug."""

import json

from binconform.harness.core.annotate import annotate, field_name, span_at, table
from binconform.harness.core.compare import first_difference
from binconform.harness.core.hexes import show_hex
from binconform.harness.core.model import Case, Reading, Vector
from binconform.harness.core.notation import show
from binconform.harness.core.text import quoted, shorten
from binconform.harness.drivers.protocol import Reply

from .judge import PROBLEMS, Verdict

FIELDS_SHOWN = 10
INDENT = " " * 10

Lines = list[tuple[str, str]]


def failure_message(case: Case, verdict: Verdict, level: str, rerun: str) -> str:
    vector, rule = case.vector, case.rule
    section = f"; spec: {rule.section}" if rule.section else ""
    lines: Lines = [
        ("rule", shorten(f"{rule.id} ({level}{section})")),
        ("", shorten(rule.text, 400)),
    ]
    if case.operation != "truncate":
        lines.append(("why", shorten(vector.why, 400)))
    if vector.stream.schema is not None:
        lines.append(("schema", shorten(json.dumps(vector.stream.schema, ensure_ascii=False))))
    if vector.stream.options:
        lines.append(("options", json.dumps(vector.stream.options)))
    lines += _encoding(vector, verdict) if case.operation == "encode" else _decoding(case, verdict)
    if verdict.excused:
        lines.append(("", "Raise ValueError or a class of your own, or list this one in REJECTS."))
    lines.append(("rerun", rerun))
    body = [f"{label:<10}{text}".replace("\n", "\n" + INDENT) for label, text in lines if text]
    return "\n".join([f"{case.id}: {PROBLEMS[verdict.problem]}", *(f"  {line}" for line in body)])


def describe_reply(reply: Reply, around: int = 0) -> str:
    if reply.kind == "value":
        return show(reply.content)
    if reply.kind == "hex":
        return show_hex(reply.content, around)
    first, _, rest = reply.content.partition("\n")
    text = {"rejected": "refused: ", "error": "failed: "}.get(reply.kind, "") + shorten(first, 300)
    where = f" [{shorten(reply.where)}]" if reply.where else ""
    return text + where + (f"\n{quoted(rest[:3000])}" if rest else "")


def _alternatives(vector: Vector, primary: str, others: list[str]) -> str:
    if vector.allowed.anything:
        return "any value or clean refusal"
    return ", or ".join([primary, *others, *(["a refusal"] if vector.allowed.rejection else [])])


def _decoding(case: Case, verdict: Verdict) -> Lines:
    vector, data = case.vector, verdict.data
    reading = vector.stream.read(data)
    focus = focus_of(reading, verdict)
    if case.operation == "truncate":
        given = f"the first {len(data):,} of {len(vector.data):,} bytes: {show_hex(data, focus)}"
        expected = f"a refusal: {reading.error}" if reading.error else "a refusal"
    else:
        given = show_hex(data, focus)
        refusal = f"a refusal: {reading.error}" if reading.error else "a refusal"
        primary = refusal if vector.reject else show(vector.value)
        expected = _alternatives(vector, primary, list(map(show, vector.allowed.values)))
    lines = [("input", given)]
    fields = annotate(data, reading, focus, FIELDS_SHOWN)
    lines += [("", f"  {row}") for row in table(fields)] if len(fields) > 1 else []
    lines += [("expected", shorten(expected, 500)), ("actual", describe_reply(verdict.reply))]
    if found := verdict.difference:
        span = span_at(reading, focus)
        origin = f" (read from byte {focus}, {field_name(span)})" if span else ""
        lines.append(("differs", shorten(str(found), 400) + origin))
    return lines


def focus_of(reading: Reading, verdict: Verdict) -> int:
    """The offset that the failure is about."""
    if reading.error:
        return reading.error.offset
    path = verdict.difference.path if verdict.difference else ()
    while True:
        here = [span for span in reading.trace.spans if span.path == path and span.end > span.start]
        if here or not path:
            return here[-1].start if here else 0
        path = path[:-1]


def _encoding(vector: Vector, verdict: Verdict) -> Lines:
    reply = verdict.reply
    compared = verdict.problem == "wrong-bytes"
    offset = first_difference(vector.data, reply.content) if compared else 0
    primary = "a refusal" if vector.reject else show_hex(vector.data, offset)
    if not vector.reject and not vector.fixes_bytes:
        primary += ", or other bytes of that meaning"
    others = list(map(show_hex, vector.allowed.encodings))
    lines = [
        ("input", show(vector.value)),
        ("expected", _alternatives(vector, primary, others)),
        ("actual", describe_reply(reply, offset)),
    ]
    if compared:
        ours, theirs = (
            data[offset : offset + 1].hex() or "the end" for data in (vector.data, reply.content)
        )
        span = span_at(vector.reading, offset)
        place = f"in {field_name(span)}" if span else "after the value"
        lines.append(("differs", f"at byte {offset}, {place}: expected {ours}, got {theirs}"))
        reading = vector.stream.read(reply.content)
        meaning = verdict.difference or show(reading.value)
        read_back = f"invalid: {reading.error}" if reading.error else str(meaning)
        lines.append(("read back", shorten(read_back, 400)))
    return lines
