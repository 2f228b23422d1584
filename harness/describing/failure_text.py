"""A failure in words: enough for a codec's author to find the bug."""

import json
from collections.abc import Sequence

from binconform.harness.catalogue import Catalogue, Typed, catalogue_of
from binconform.harness.core.annotate import Field, annotate, field_name, span_at, table
from binconform.harness.core.compare import first_difference
from binconform.harness.core.hexes import show_hex
from binconform.harness.core.model import Case, Reading, Stream, Vector, basis_text
from binconform.harness.core.notation import show
from binconform.harness.core.rows import Evidence
from binconform.harness.core.text import counted, quoted, shorten
from binconform.harness.diagnosing.cause import Diagnosis
from binconform.harness.diagnosing.effects import read_back
from binconform.harness.diagnosing.mishaps import NOT_DIAGNOSED
from binconform.harness.drivers.protocol import Reply
from binconform.harness.judging.answers import Answer
from binconform.harness.judging.judge import PROBLEMS, Verdict
from binconform.reference.limits import MAX_DEPTH, PORTABLE_DEPTH

from .sentences import with_article

FIELDS_SHOWN, STEPS_SHOWN = 10, 5
LONG_INPUT = 100  # bytes; a longer one is described
INDENT = " " * 10

Line = tuple[str, str]
Lines = list[Line]


def failure_message(
    case: Case,
    verdict: Verdict,
    level: str,
    rerun: str,
    more: Sequence[Line] = (),
    id: str = "",
    last: Sequence[Line] = (),
) -> str:
    """`more` are lines to put first, and `last` those to put after the answer."""
    lines = rule_lines(case, level, verdict.custom)
    if case.operation != "truncate":
        lines.append(("why", shorten(case.vector.why, 400)))
    lines += _exchange(case, verdict)
    if entry := case.vector.entry:
        lines += [("call", shorten(f"{entry.words}; {verdict.detail}".removesuffix("; "), 600))]
        lines += [("hint", entry.hint)]
    heading = f"{id or case.id}: {PROBLEMS[verdict.problem]}"
    return laid_out(heading, [*more, *lines, *last, ("rerun", rerun)])


def laid_out(heading: str, lines: Lines) -> str:
    body = [f"{label:<10}{text}".replace("\n", "\n" + INDENT) for label, text in lines if text]
    return "\n".join([heading, *(f"  {line}" for line in body)])


def rule_lines(case: Case, level: str, custom: str = "") -> Lines:
    """`level` is the failure's. `custom` names a standard library that has the same fault."""
    rule, vector = case.rule, case.vector
    is_the_vectors = case.operation != "truncate" and rule is vector.rule
    basis = vector.basis if is_the_vectors and vector.basis else rule.basis
    grounds = "; ".join(filter(None, [rule.level, basis_text(basis, rule.section)]))
    if custom:
        why = f"only a warning, as {custom} does this too"
    elif level == "may":
        why = "the rule allows several answers, and this is none of them"
    elif level != rule.level:
        why = "this one is only a warning" if level == "should" else "this one is a failure"
    else:
        why = ""
    heading = shorten(f"{rule.id} ({grounds})")
    return [("rule", heading), ("", shorten(rule.text, 400)), ("level", why)]


def _exchange(case: Case, verdict: Verdict) -> Lines:
    stream = case.vector.stream
    lines = [("schema", _schema_text(stream))]
    if stream.options:
        lines.append(("options", json.dumps(stream.options)))
    is_encoding = case.operation == "encode"
    return lines + (_encoding(case, verdict) if is_encoding else _decoding(case, verdict))


def _schema_text(stream: Stream) -> str:
    return "" if stream.schema is None else shorten(json.dumps(stream.schema, ensure_ascii=False))


def input_text(case: Case, data: bytes, limit: int = 200) -> str:
    """A valid input reads best as its value. A long one is described, and only its start shown."""
    vector = case.vector
    if case.operation == "truncate" or vector.reject == "decode":
        return show_hex(data) if len(data) <= LONG_INPUT else f"an input of {len(data):,} bytes"
    if len(data) <= LONG_INPUT:
        return show(vector.value, limit)
    types, typed = catalogue_of(vector.stream.grammar), Typed(vector.stream.root, vector.value)
    names, items = [types.name(typed)], types.items(typed)
    while len(items) == 1 and len(names) < MAX_DEPTH:
        long_keys = [key for key in types.keys(typed) if _size(types, key) > LONG_INPUT]
        [typed] = long_keys or items
        names, items = [*names, "key" if long_keys else types.name(typed)], types.items(typed)
    size, unit = types.size(typed) or (len(items), "item")
    innermost = names[-1] + f" of {counted(size, unit)}" * bool(size)
    around = (
        [f"{len(names) - 1} containers"] if len(names) > 3 else map(with_article, names[-2::-1])
    )
    return f"{' in '.join([with_article(innermost), *around])}, {len(data):,} bytes in all"


def _size(types: Catalogue, typed: Typed) -> int:
    return (types.size(typed) or (0, ""))[0]


def _input_with_schema(failure: Answer) -> str:
    schema = _schema_text(failure.sample.stream)
    return input_text(failure.case, failure.sample.data) + (f" as {schema}" if schema else "")


def passing_text(diagnosis: Diagnosis) -> str:
    passing, smallest = diagnosis.passing, diagnosis.smallest
    if passing and smallest and passing.sample.key == smallest.sample.key:
        return "the same input, given to plain `encode` or `decode`"
    return _input_with_schema(passing) if passing else ""


def diagnosis_lines(shown: Answer, diagnosis: Diagnosis, sentence: str) -> Lines:
    """What the experiments found. `shown` is the input that the rest of the message is about."""
    lines, smallest = [("cause", shorten(sentence, 400))], diagnosis.smallest
    if smallest and smallest.sample.key != shown.sample.key:
        lines += [("smallest", _input_with_schema(smallest)), ("passes", passing_text(diagnosis))]
    for step in diagnosis.after[-STEPS_SHOWN:]:
        call = (
            step.case and f": {step.case.operation} {input_text(step.case, step.case.vector.data)}"
        )
        lines.append(("after", shorten(step.id + (call or ""), 300)))
    if len(diagnosis.after) > STEPS_SHOWN:
        lines.append(("", f"It needs {counted(len(diagnosis.after), 'earlier step')} in all."))
    for number, words in enumerate(diagnosis.sequence, 1):
        lines.append((f"step {number}", shorten(words)))
    if diagnosis.error:
        lines.append(("note", f"{NOT_DIAGNOSED}: {diagnosis.error}"))
    elif diagnosis.cause.cut_short:
        lines.append(
            ("note", "the search reached its limit, so this may not be the smallest input")
        )
    if diagnosis.chance:
        lines.append(("flaky", "tried again, it failed {} of {} times".format(*diagnosis.chance)))
    return lines


def evidence_of(smallest: Answer, diagnosis: Diagnosis) -> Evidence:
    """The cause's smallest input, for reports. The caller adds the rerun line of its case."""
    case, verdict = smallest.case, smallest.verdict
    stream, data, reply = case.vector.stream, verdict.data, verdict.reply
    reading = case.vector.reading if data is case.vector.data else stream.read(data)
    offset, actual = focus_of(reading, verdict), []
    if reply.kind == "hex":
        offset = first_difference(data, reply.content)
        actual = _fields(reply.content, read_back(stream, reply.content), offset)
    texts = dict(_exchange(case, verdict))
    return Evidence(
        operation=case.direction,
        schema=_schema_text(stream),
        input=input_text(case, data),
        where=shorten(reply.where),
        expected=_fields(data, reading, offset),
        actual=actual,
        expected_text=texts["expected"],
        actual_text=texts["actual"],
        offset=offset,
        after=[step.id for step in diagnosis.after[-STEPS_SHOWN:]],
        rerun="",
        passing=passing_text(diagnosis),
        entry=diagnosis.cause.entry,
    )


def _is_deep(reading: Reading) -> bool:
    return any(len(span.path) > PORTABLE_DEPTH for span in reading.trace.spans[-1:])


def _fields(data: bytes, reading: Reading, around: int) -> list[Field]:
    """A deeply nested input gets no rows, as each would only repeat the one before."""
    return [] if _is_deep(reading) else annotate(data, reading, around, FIELDS_SHOWN)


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
    reading = vector.reading if data is vector.data else vector.stream.read(data)
    focus = focus_of(reading, verdict)
    if case.operation == "truncate":
        given = f"the first {len(data):,} of {len(vector.data):,} bytes: {show_hex(data, focus)}"
        expected = f"a refusal: {reading.error}" if reading.error else "a refusal"
    else:
        given = show_hex(data, focus)
        if _is_deep(reading):
            given = f"{len(data):,} bytes, deeply nested, starting {data[:8].hex(' ')}"
        refusal = f"a refusal: {reading.error}" if reading.error else "a refusal"
        primary = refusal if vector.reject else input_text(case, data)
        expected = _alternatives(vector, primary, list(map(show, vector.allowed.values)))
    lines = [("input", given)]
    fields = _fields(data, reading, focus)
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


def _encoding(case: Case, verdict: Verdict) -> Lines:
    vector, reply = case.vector, verdict.reply
    compared = verdict.problem == "wrong-bytes" and reply.kind == "hex"
    offset = first_difference(vector.data, reply.content) if compared else 0
    primary = "a refusal" if vector.reject else show_hex(vector.data, offset)
    if not vector.reject and not vector.fixes_bytes:
        primary += ", or any other encoding of the same value"
    others = list(map(show_hex, vector.allowed.encodings))
    lines = [
        ("input", input_text(case, vector.data)),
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
        reading = read_back(vector.stream, reply.content)
        meaning = verdict.difference or show(reading.value)
        said = f"invalid: {reading.error}" if reading.error else str(meaning)
        lines.append(("read back", shorten(said, 400)))
    return lines
