"""A sentence claims only what other inputs with its trigger bear out."""

import math
from dataclasses import replace
from itertools import pairwise

import pytest
from diagnosing.planting import (
    decoding,
    diagnoser_and_failure,
    implementation,
    planted,
    suite_of,
    throw,
)

from binconform.harness.catalogue import Typed, catalogue_of
from binconform.harness.describing.failure_text import rule_lines
from binconform.harness.describing.lines import lines_of
from binconform.harness.describing.sentences import sentence
from binconform.harness.diagnosing.cause import Cause, Diagnosis, Trigger
from binconform.harness.gating.known_causes import KnownCause
from binconform.harness.gating.trigger_data import as_data, from_data
from binconform.harness.judging.answers import Answer
from binconform.harness.judging.judge import judge
from binconform.reference import DecodeError, binn, gambas
from binconform.reference import codec as reference_of

NO = ValueError("no")


def utf8(value):
    return len(value.encode()) if type(value) is str else 0


# By what its sentence must say: the format, the bug, and a failing schema and value.
BUGS = {
    "some values of type integer (such as 16,777,217)": ("best", lambda v, k, d: v & ~1 if k == "integer" and v > 2**24 else v, "integer", 2**30 + 1),
    "an integer of 1,000 or more to the wrong value": ("best", lambda v, k, d: 0 if k == "integer" and v > 999 else v, "integer", 5000),
    "999 passes; only in some positions": ("best", lambda v, k, d: 0 if k == "integer" and v > 999 and not d else v, "integer", 5000),
    'the key "type" in an object': ("binn", lambda v, k, d: throw(NO) if type(v) is dict and "type" in v else v, None, {"x": 1, "type": 2}),
    'a string that contains "\\r\\n"': ("best", lambda v, k, d: v.replace("\r\n", "") if k == "string" else v, "string", "x\r\ny"),
    "some values of type string (such as one with the character": ("best", lambda v, k, d: v.lstrip("0") if k == "string" else v, "string", "007"),
    "a string of 300 bytes; 299 passes": ("best", lambda v, k, d: throw(NO) if utf8(v) >= 300 else v, "string", "x" * 900),
    "a string of 300 characters; 299 passes": ("best", lambda v, k, d: throw(NO) if k == "string" and len(v) >= 300 else v, "string", "x" * 900),
    "(such as one of 201 bytes)": ("best", lambda v, k, d: throw(NO) if k == "bytearray" and 255 != len(v) > 200 and len(v) != 203 else v, "bytearray", b"x" * 256),
    "any bytearray but an empty one": ("best", lambda v, k, d: v[1:] if k == "bytearray" else v, "bytearray", b"xyz"),
    "some values of type double (such as an infinite": ("best", lambda v, k, d: 0.0 if v == -math.inf else v, "double", -math.inf),
    "some values of type text (such as a non-ASCII one": ("binn", lambda v, k, d: v[1:] if utf8(v) > 90 and v[0] == "\ufeff" else v, None, ["\ufeff" + "a" * 99]),
    "some values of type list (such as one of 9 items)": ("binn", lambda v, k, d: v[:-1] if type(v) is list and len(v) > 8 and len(v) % 8 else v, None, [1] * 21),
    "an input of exactly 200 bytes": ("binn", lambda v, k, d: throw(NO) if not d and len(binn.encode(v)) == 200 else v, None, ["x" * 188]),
    "some values of type key (such as one of 2": ("binn", lambda v, k, d: throw(NO) if type(v) is dict and any(a.startswith(b) for a, b in pairwise(v)) else v, None, {"abc": 1, "ab": 2}),
    "some values of type string (such as one of 40 ": ("best", lambda v, k, d: v[1:] if k == "string" and "a" * 40 in v else v, "string", "a" * 90),
    "nested 3 deep; only in some positions": ("binn", lambda v, k, d: throw(NO) if not d and "[[[None" in repr(v) else v, None, [[[None, 1]], 2]),
    'some values of type key (such as one with the character "B")': ("binn", lambda v, k, d: throw(NO) if type(v) is dict and {"b", "B"} <= v.keys() else v, None, {"B": 1, "b": 2}),
    "some values of type long (such as 2) in a map": ("best", lambda v, k, d: throw(NO) if k == "map" and len(v) > 1 and type(min(v)) is int and max(v) - min(v) > 997 and min(v) > 1 else v, {"map": ["long", "byte"]}, {5000: 1, 2: 1}),
    "some values of type map (such as one of 2 items)": ("best", lambda v, k, d: throw(NO) if k == "map" and len(v) > 1 and type(min(v)) is str else v, {"map": ["string", "byte"]}, {"p": 1, "q": 2}),
    "in a map to the wrong value: 7 becomes 0; 6 passes; only in some": ("best", lambda v, k, d: {key: 0 if type(item) is int and item > 6 else item for key, item in v.items()} if k == "map" else v, {"map": ["string", "integer"]}, {"p": 9}),
    "a long of 1,026 or more; 1,024 passes": ("best", lambda v, k, d: throw(NotImplementedError() if v % 2 else NO) if k == "long" and v > 1024 else v, "long", 2**40),
    "an input of 701 bytes; 700 passes": ("binn", lambda v, k, d: throw(NO) if not d and len(binn.encode(v)) > 700 else v, None, list(range(500))),
}  # fmt: skip


@pytest.mark.parametrize("words", BUGS)
def test_a_sentence_says_what_was_tested_and_its_trigger_can_be_taken_out(monkeypatch, words):
    format, hook, schema, value = BUGS[words]
    codec = implementation(monkeypatch, format, hook)[0]
    diagnoser, failure = diagnoser_and_failure(codec, decoding(format, schema, value))
    found = diagnoser.explain(failure)[0]
    assert words in sentence([found.cause])
    stored = from_data(as_data(KnownCause.of(found))).cause
    assert sentence([stored]) == sentence([found.cause])
    assert diagnoser.take_out(found.smallest, [Diagnosis(stored)])[1] is None


@pytest.mark.parametrize("format", ["binn", "best", "databoard", "gambas"])
def test_a_bug_in_any_one_container_can_be_tested_as_a_prediction(monkeypatch, format):
    reference = reference_of(format)
    types = catalogue_of(reference.GRAMMAR)
    for container in types.containers.values():

        def decode(data, schema, container=container, **options):
            value = reference.decode(data, schema, **options)
            whole = Typed(reference.GRAMMAR.parse(schema), value)
            return throw(NO) if types.container(whole) is container else value

        held = container.hold([Typed(types.text, "b")], ["a"])
        case = decoding(format, held.schema, held.value)
        diagnoser, failure = diagnoser_and_failure(planted(monkeypatch, format, decode), case)
        found = diagnoser.explain(failure)[0]
        assert (found.cause.problem, found.cause.trigger.type) == ("refused", container.words)


def test_an_option_that_avoids_the_bug_is_named(monkeypatch):
    def decode(data, schema, **options):
        value = gambas.decode(data, schema, **options)
        return "" if "null_terminated" not in options and utf8(value) > 127 else value

    codec, case = planted(monkeypatch, "gambas", decode), decoding("gambas", "string", "x" * 200)
    diagnoser, failure = diagnoser_and_failure(codec, case)
    [found] = diagnoser.explain(failure)
    assert sentence([found.cause]).endswith("; the option null_terminated can avoid it")


def test_a_value_that_is_beside_the_point_is_not_blamed(monkeypatch):
    def hook(value, kind, depth):
        if kind == "integer":
            return value + 1  # so that the reducer cannot put an integer in the double's place
        return throw(NO) if kind == "array" and depth and value else value

    codec = implementation(monkeypatch, "best", hook)[0]
    diagnoser, failure = diagnoser_and_failure(codec, decoding("best", "integer", 1))
    diagnoser.explain(failure)
    case = decoding("best", {"array": {"array": "double"}}, [[2.5]])
    [found] = diagnoser.explain(Answer.of(case, judge(case, codec, None)))
    assert found.cause.trigger.type == "array"


def test_an_allowed_input_that_is_misread_belongs_to_the_bug_that_misreads_it(monkeypatch):
    suite = suite_of("binn")
    [twice] = [case for case in suite.cases() if case.id == "binn/map/key-twice/decode"]

    def decode(data, schema):
        try:
            value = binn.decode(data)
        except DecodeError:
            value = twice.vector.allowed.values[0]
        is_map = type(value) is dict and all(type(key) is int for key in value)
        return {key // 2: item for key, item in value.items()} if is_map else value

    diagnoser, failure = diagnoser_and_failure(planted(monkeypatch, "binn", decode), twice)
    assert failure.verdict.problem == "accepted"
    assert [one.cause.problem for one in diagnoser.explain(failure)] == ["wrong-value"]
    lines = dict(rule_lines(twice, "may"))
    assert lines["rule"].startswith("duplicate-keys-read (may;") and "several" in lines["level"]


def test_a_long_line_ends_in_the_size_or_in_examples():
    def refusal(**trigger):
        return Cause("decode", "refused", "", Trigger(**trigger))

    sizes = [
        replace(refusal(type=f"t{n}", measure="count", least=n), size=n) for n in range(130, 142)
    ]
    assert sentence(sizes) == "Refuses to decode some inputs of 130 bytes or more"
    numbers = [refusal(type="long", measure="number", least=n, most=n) for n in range(12)]
    assert sentence(numbers).endswith("such as the long 0, the long 1, or the long 2")


def test_a_line_pairs_no_type_with_another_types_place():
    line = [
        Cause("decode", "refused", "", Trigger(type=name, within=(place,), depth=1))
        for name, place in (("short", "array"), ("long", "record"))
    ]
    assert sentence(line) == "Refuses to decode any short in an array, or any long in a record"


def test_a_type_with_a_disproved_trigger_has_one_example():
    def wrong(number, some):
        trigger = Trigger(type="long", measure="number", least=number, most=number)
        return Cause("decode", "wrong-value", "", trigger, some=some)

    [line] = lines_of([wrong(900, True), wrong(7, False), wrong(80, False)])
    assert sentence(line) == "Decodes some values of type long (such as 7) to the wrong value"
