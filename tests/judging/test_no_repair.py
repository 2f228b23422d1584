"""The way to the judge never makes a wrong answer right, nor the way out a request another."""

import json
import sys
from collections import UserDict

import pytest
from support import outcomes, run_suite, wrapper, write

from binconform.harness.core.compare import difference, first_difference
from binconform.harness.core.model import Rule, Stream, Vector
from binconform.harness.core.notation import Opaque, from_notation, parse_json, to_notation
from binconform.harness.core.plain import is_plain, nearest_plain
from binconform.harness.drivers.protocol import Hello, Reply
from binconform.harness.judging.judge import judge_reply
from binconform.harness.loading.documents import MAX_NESTING
from binconform.reference import Float32, Pairs, Some, TypedText, Variant

BINN = Stream("binn")
WHOLE, HALVES = "\U0001f600", chr(0xD83D) + chr(0xDE00)


class Text(str):
    pass


class MultiDict(UserDict):
    def items(self):
        return [*self.data.items()] * 2


def carried(value):
    return from_notation(parse_json(json.dumps(to_notation(value))), schemaless=True)


def differs(expected, actual, **keywords):
    return difference(expected, actual, BINN.root, BINN.grammar, **keywords)


@pytest.mark.parametrize(
    "place",
    [
        lambda text: f"a{text}b",
        lambda text: [text] * 20,
        lambda text: {text: 1},
        lambda text: TypedText("date", text),
    ],
)
def test_a_surrogate_pair_stays_two_characters(place):
    assert differs(place(WHOLE), carried(place(WHOLE))) is None
    assert differs(place(WHOLE), carried(place(HALVES)))
    assert carried(place(HALVES)) == place(HALVES)


def test_a_decoder_that_leaves_a_pair_split_is_told_so(tmp_path):
    decode = "return ''.join(chr(u) for u in memoryview(codec.decode(data, schema).encode('utf-16'))[2:].cast('H'))"
    done = run_suite(tmp_path, wrapper(tmp_path, "jsbinary", decode), "string/astral/decode")
    assert outcomes(done) == {"jsbinary/string/astral/decode": "fail"}
    assert "left as two characters" in done.results["jsbinary/string/astral/decode"]["message"]


@pytest.mark.parametrize(
    ("expected", "answer"),
    [
        (WHOLE, Text(HALVES)),
        ({"a": 1}, MultiDict(a=1)),
        ([1] * 20, [True] * 20),
        ([Variant("byte", 1)], [Variant("byte", True)]),
        ([Variant("byte", 1)], [Variant("short", 1)]),
        ({1: 0}, {True: 0}),
        ({1: 0}, {1.0: 0}),
        ([0.0] * 20, [-0.0] * 20),
        ({"a": 0.0}, {"a": -0.0}),
        (Float32(0.10000000149011612), 0.1),
        (0.1, Float32(0.10000000149011612)),
    ],
)
def test_a_near_miss_arrives_as_a_miss(expected, answer):
    assert differs(expected, carried(answer)) and differs(expected, answer)


def test_a_key_that_an_answer_repeats_is_kept():
    answer = from_notation(parse_json('[{"$$a": 1, "$$a": 1}]'))
    assert answer == [Pairs([("$a", 1), ("$a", 1)])]
    assert "should not be there" in str(differs([{"$a": 1}], answer))


def test_a_program_that_answers_with_a_key_twice_fails(tmp_path):
    source = """
        import json, sys
        for line in sys.stdin:
            value = '{"hello": "", "hello": "world"}' if sys.argv[1:] else '{"hello": "world"}'
            id = json.loads(line).get("id", 0)
            print('{"protocol": 1, "format": "binn", "id": %d, "value": %s}' % (id, value), flush=True)
    """
    write(tmp_path, "twice.py", source)
    flag, case = f"--impl-cmd={sys.executable} twice.py", "binn/object/hello-world/decode"
    assert run_suite(tmp_path, flag, case).results[case]["outcome"] == "pass"
    assert outcomes(run_suite(tmp_path, f"{flag} twice", case)) == {case: "fail"}


def test_an_integer_may_be_written_as_a_float_only_if_it_is_the_same_number():
    assert differs([1, 0], [Float32(1.0), 0.0], written=True) is None
    assert differs([0], [-0.0], written=True)


@pytest.mark.parametrize(
    ("value", "answer", "problem"),
    [
        (Float32(2.5), 2, "wrong-value"),
        (Pairs([]), [], "wrong-value"),
        (TypedText("date", "2024-02-29"), None, "wrong-value"),
        (TypedText("date", "2024-02-29"), Opaque("date(2024, 2, 29)"), "unsupported"),
        (Float32(2.5), Opaque("float32(2.5)"), "unsupported"),
    ],
)
def test_a_plain_module_is_excused_only_for_a_type_of_its_own(value, answer, problem):
    vector = Vector("v", Rule("r"), "must", BINN, BINN.encode([value]), [value])
    assert judge_reply(vector, Reply("value", [answer]), Hello(plain=True)).problem == problem


@pytest.mark.parametrize("key", ["a", 1])
def test_one_object_given_twice_arrives_as_one(key):
    inner = {key: []}
    inner[key].append(inner)
    first, second = carried([inner, inner])
    assert first is second is first[key][0]
    assert is_plain(inner)


@pytest.mark.parametrize("wrap", [lambda v: [v], lambda v: {"a": v}, Some])
def test_the_deepest_value_of_a_vector_file_is_carried_and_compared(wrap):
    right, wrong = 1, 2
    for _ in range(MAX_NESTING):
        right, wrong = wrap(right), wrap(wrong)
    assert differs(right, nearest_plain(carried(right))) is None
    assert len(differs(right, carried(wrong)).path) == MAX_NESTING
    assert is_plain(right) == (wrap is not Some)


@pytest.mark.parametrize("index", [0, 4095, 4096, 9999])
def test_the_first_difference_of_long_bytes(index):
    data = bytes(10_000)
    assert first_difference(data, data[:index] + b"x" * 5) == index
    assert first_difference(data, data[:index]) == index
