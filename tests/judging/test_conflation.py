"""What a language cannot tell apart is excused when it is declared, and nothing else is."""

import pytest
from support import outcomes, run_suite, wrapper

from binconform.harness.core.conflation import (
    BYTES,
    CODES,
    CONFLATIONS,
    DATES,
    EMPTY,
    KEYS,
    LISTS,
    TYPED,
)
from binconform.harness.core.model import Rule, Stream, Vector
from binconform.harness.drivers.protocol import Hello, Reply
from binconform.harness.judging.judge import judge_reply
from binconform.reference import Pairs, RawString, TypedText

BINN = Stream("binn")
LEAP_DAY, LEAP_DAY_MS = TypedText("date", "2024-02-29"), 1_709_164_800_000

# The declarations that it takes, a value, and what a language makes of it.
TWINS = [
    ({BYTES}, "é", "é".encode()),
    ({BYTES}, b"abc", "abc"),
    ({EMPTY}, {}, []),
    ({EMPTY}, Pairs([]), []),
    ({EMPTY}, [], {}),
    ({KEYS}, {"7": 1, "-2": 2}, {7: 1, -2: 2}),
    ({KEYS}, {7: 1}, {"7": 1}),
    ({LISTS}, {0: "a", 1: "b"}, ["a", "b"]),
    ({LISTS}, ["a", "b"], {0: "a", 1: "b"}),
    ({KEYS, LISTS}, {"0": "a"}, ["a"]),
    ({DATES}, LEAP_DAY, TypedText("datetime", "2024-02-29T01:00:00+01:00")),
    ({DATES}, TypedText("time", "13:05:09"), TypedText("datetime", "2031-01-02 13:05:09")),
    ({TYPED}, LEAP_DAY, "2024-02-29"),
    ({TYPED}, TypedText("decimal", "1.50"), "1.50"),
    ({CODES}, "", []),
    ({CODES}, "é€", [0xE9, 0x20AC]),
    ({CODES}, "é", [0xC3, 0xA9]),
    ({CODES}, [104, 105], "hi"),
]
STRANGERS = [
    (b"\xff", "\xff"),
    ("a", b"b"),
    ("1", 1),
    (TypedText("decimal", "1.50"), "1.5"),
    ("", [0]),
    ("ab", [98, 97]),
    ("\1", [True]),
    ("a", [97.0]),
    ([233], "Ã©"),
    ({}, None),
    ({}, [None]),
    ({"07": 1}, {7: 1}),
    ({"-0": 1}, {0: 1}),
    ({"7": 1}, {7: 2}),
    ({1: "a"}, ["a"]),
    ({0: "a", 1: "b"}, ["b", "a"]),
    ({"a": 1}, [1]),
    (LEAP_DAY, "2024-03-01"),
    (LEAP_DAY, TypedText("date", "2024-03-01")),
    (LEAP_DAY, TypedText("datetime", "2024-02-29 00:00:01")),
    (LEAP_DAY_MS, LEAP_DAY),
    (TypedText("decimal", "1.50"), TypedText("decimal", "1.5")),
]


def problem(value, reply, declared, stream=BINN, **fields):
    data = b"" if fields.get("reject") else stream.encode(value)
    vector = Vector("v", Rule("r"), "must", stream, data, value, **fields)
    return judge_reply(vector, reply, Hello(conflates=list(declared))).problem


def both_ways(value, answer, declared):
    value, answer = [{"k": value}], [{"k": answer}]
    replies = Reply("value", answer), Reply("hex", BINN.encode(answer))
    return [problem(value, reply, declared) for reply in replies]


@pytest.mark.parametrize(("needed", "value", "twin"), TWINS)
def test_a_twin_passes_by_its_own_declarations_only(needed, value, twin):
    assert both_ways(value, twin, needed) == ["", ""]
    for name in needed:
        assert both_ways(value, twin, CONFLATIONS.keys() - {name}) == ["wrong-value", "wrong-bytes"]


@pytest.mark.parametrize(("value", "stranger"), STRANGERS)
def test_no_declaration_excuses_another_value(value, stranger):
    assert both_ways(value, stranger, CONFLATIONS) == ["wrong-value", "wrong-bytes"]


def test_a_key_may_be_a_list_of_integers_too():
    reply = Reply("value", Pairs([([104, 105], 1)]))
    assert problem({"hi": 1}, reply, {CODES}) == ""
    assert problem({"ho": 1}, reply, {CODES}) == problem({"hi": 1}, reply, ()) == "wrong-value"


def test_a_key_that_is_there_in_both_forms_is_one_too_many():
    assert problem({7: 1}, Reply("value", {7: 1, "7": 1}), CONFLATIONS) == "wrong-value"


def test_a_native_date_is_answered_as_milliseconds_but_not_written_so():
    assert both_ways(LEAP_DAY, LEAP_DAY_MS, {DATES}) == ["", "wrong-bytes"]
    finer = TypedText("datetime", "2024-02-29 00:00:00.0005")
    assert both_ways(finer, LEAP_DAY_MS + 0.5, {DATES}) == ["", "wrong-bytes"]
    assert both_ways(LEAP_DAY, LEAP_DAY_MS + 1, {DATES})[0] == "wrong-value"


def test_only_text_that_is_no_date_may_be_refused():
    refusal, nonsense = Reply("rejected", "no"), [TypedText("date", "soon")]
    assert problem(nonsense, refusal, {DATES}) == "unsupported"
    assert problem(nonsense, refusal, CONFLATIONS.keys() - {DATES}) == "refused"
    assert problem([LEAP_DAY], refusal, {DATES}) == "refused"


def test_fixed_bytes_and_refusals_hold_for_the_twin():
    narrow, wide = (Reply("hex", bytes.fromhex(h)) for h in ("e00501 2005", "e00601 400005"))
    assert problem({0: 5}, narrow, {LISTS}, exact=True) == ""
    assert problem({0: 5}, wide, {LISTS}, exact=True) == "wrong-bytes"
    assert problem([5], wide, CONFLATIONS, exact=True) == "wrong-bytes"
    as_text, wrapped = (Reply("hex", BINN.encode({key: 1})) for key in (str(2**31), -(2**31)))
    assert problem({2**31: 1}, as_text, {KEYS}, reject="encode") == ""
    assert problem({2**31: 1}, as_text, (), reject="encode") == "accepted"
    assert problem({2**31: 1}, wrapped, CONFLATIONS, reject="encode") == "accepted"


@pytest.mark.parametrize(
    ("format", "schema", "value", "answer"),
    [
        ("best", {"map": ["bytearray", "byte"]}, {b"7": 1, b"\xff": 2}, {7: 1, b"\xff": 2}),
        ("best", {"record": [["0", {"optional": "byte"}]]}, {}, [None]),
        ("best", {"record": [["a", {"optional": "byte"}]]}, {"a": None}, []),
        ("gambas", "string", RawString(b"\xff"), b"\xff"),
    ],
)
def test_twins_under_a_schema(format, schema, value, answer):
    stream, reply = Stream(format, None, schema), Reply("value", answer)
    assert problem(value, reply, CONFLATIONS, stream) == ""
    assert problem(value, reply, (), stream) == "wrong-value"


def test_a_module_declares_them(tmp_path):
    decode, case = "return []", "binn/map/empty/decode"
    assert outcomes(run_suite(tmp_path, wrapper(tmp_path, "binn", decode), case)) == {case: "fail"}
    impl = wrapper(tmp_path, "binn", decode, extra=f"CONFLATES = [{EMPTY!r}]")
    assert run_suite(tmp_path, impl, case).results[case]["outcome"] == "pass"
