"""One bug is one line, and two are two. The codecs run in this process, so these are quick."""

import math
import sys
from types import SimpleNamespace

import pytest
from diagnosing.planting import decoding, implementation, suite_of, throw

from binconform.harness.catalogue.scalars import single
from binconform.harness.describing.lines import lines_of
from binconform.harness.describing.sentences import sentence
from binconform.harness.diagnosing.budget import REDUCING
from binconform.harness.diagnosing.diagnoser import Diagnoser
from binconform.harness.drivers.protocol import Hello, Reply
from binconform.harness.drivers.python.in_process import InProcess
from binconform.harness.drivers.python.module import Crash, Module
from binconform.harness.gating.trigger_data import from_data
from binconform.harness.judging.answers import Answer, Severity, gist, without_line_numbers
from binconform.harness.judging.judge import judge, judge_reply
from binconform.reference import Collection, codec


def diagnoses(monkeypatch, format, hook, inputs=None):
    """Of the vectors that gate, or else of these (schema, value)."""
    planted, suite = implementation(monkeypatch, format, hook)[0], suite_of(format)
    diagnoser = Diagnoser(lambda: planted, suite.rules, None)
    cases = [c for c in suite.cases() if c.operation == "decode" and not c.vector.is_large]
    for case in [decoding(format, *one) for one in inputs] if inputs else cases:
        failure = Answer.of(case, judge(case, planted, None))
        if failure.severity >= Severity.FAILURE:
            diagnoser.explain(failure)
    return diagnoser.diagnoses


def sentences(*arguments):
    return [sentence(line) for line in lines_of(one.cause for one in diagnoses(*arguments))]


def swapped(value, kind):
    size = {"short": 2, "integer": 4, "long": 8, "timestamp": 8}.get(kind)
    if not size:
        return value
    return int.from_bytes(value.to_bytes(size, signed=True), "little", signed=True)


# By a part of the sentence that each must read as.
ONE_BUG = {
    "of -1 or less": ("best", lambda v, k, d: abs(v) if type(v) is int else v),
    "of 4,294,967,296 or more": ("jsbinary", lambda v, k, d: v % 2**32 if k in ("uint", "date") else v),
    "a character from U+0080 up": ("best", lambda v, k, d: v.encode().decode("latin-1") if k == "string" else v),
    "a character from U+10000 up": ("databoard", lambda v, k, d: "?" if k == "string" and v and max(v) > "\uffff" else v),
    "an empty string": ("best", lambda v, k, d: None if v == "" else v),
    "any short in an array": ("gambas", lambda v, k, d: v ^ 1 if k == "short" and d else v),
    "Reverses the byte order when decoding": ("best", lambda v, k, d: swapped(v, k)),
    "a NaN double": ("best", lambda v, k, d: 0.0 if k == "double" and math.isnan(v) else v),
    "some values of type array (such as one of 2 items)": ("jsbinary", lambda v, k, d: v[::-1] if k == "array" else v),
    "an integer from 128 to 255": ("binn", lambda v, k, d: v - 256 if type(v) is int and 127 < v < 256 else v),
    "an integer from 0 to 99": ("binn", lambda v, k, d: v + 1 if type(v) is int and 0 <= v < 100 else v),
    "a case-insensitive collection": ("gambas", lambda v, k, d: Collection(v.entries) if type(v) is Collection and v.ignore_case else v),
    "some values of type list (such as one of 3 items)": ("binn", lambda v, k, d: v[::-1] if type(v) is list and len(v) > 2 else v),
    "with a precision in bits of 25": ("best", lambda v, k, d: single(v) if k == "double" and abs(v) < 1e38 else v),
    "a binary exponent of 664 or more": ("best", lambda v, k, d: 0.0 if k == "double" and 1e200 < abs(v) < math.inf else v),
    "a scale of 29 or more": ("best", lambda v, k, d: None if k == "bigdecimal" and v.as_tuple().exponent < -28 else v),
    "nested 3 deep": ("binn", lambda v, k, d: None if type(v) is list and d == 3 else v),
}  # fmt: skip


@pytest.mark.parametrize("words", ONE_BUG)
def test_one_bug_is_one_sentence(monkeypatch, words):
    found = sentences(monkeypatch, *ONE_BUG[words])
    assert len(found) == 1 and words in found[0], found


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("of -1 or less", "a character from U+0080 up"),
        ("an empty string", "a character from U+0080 up"),
        ("Reverses the byte order when decoding", "an empty string"),
    ],
)
def test_two_bugs_stay_apart(monkeypatch, first, second):
    (format, one), (_, other) = ONE_BUG[first], ONE_BUG[second]
    found = sentences(monkeypatch, format, lambda v, k, d: one(other(v, k, d), k, d))
    assert sorted((first in text, second in text) for text in found) == [
        (False, True),
        (True, False),
    ]


def test_a_nesting_bug_is_shown_on_its_smallest_input(monkeypatch):
    def hook(value, kind, depth):
        is_hit = type(value) is list and any(type(item) is dict for item in value)
        return throw(ValueError("expected a map")) if is_hit else value

    found = diagnoses(monkeypatch, "binn", hook)
    [line] = lines_of(one.cause for one in found)
    assert sentence(line).startswith("Refuses to decode any object in a list")
    assert found[0].smallest.case.vector.value == [{}]


@pytest.mark.parametrize("before", [3, 8, 9, 30, 500])
def test_a_container_is_reduced_wherever_it_stands_in_a_long_list(monkeypatch, before):
    def hook(value, kind, depth):
        return {} if type(value) is dict and 77 in value.values() else value

    inputs = [(None, [1] * before + [{"p": 5, "q": 77, "r": [1, 2, 3]}])]
    [found] = diagnoses(monkeypatch, "binn", hook, inputs)
    assert found.smallest.case.vector.value == {"a": 77}


def test_a_boundary_is_exact_and_has_its_neighbour(monkeypatch):
    def hook(value, kind, depth):
        return throw(ValueError()) if kind == "string" and len(value) > 3333 else value

    inputs = [({"array": "string"}, ["b", "xy" * 5000, "c"])]
    [found] = diagnoses(monkeypatch, "best", hook, inputs)
    assert sentence([found.cause]) == "Refuses to decode a string of 3,334 characters; 3,333 passes"
    assert [len(one.case.vector.value) for one in (found.smallest, found.passing)] == [3334, 3333]


def test_a_limit_on_the_whole_input_is_not_put_down_to_a_text(monkeypatch):
    def hook(value, kind, depth):
        return None if not depth and len(codec("binn").encode(value)) > 1000 else value

    [text] = sentences(monkeypatch, "binn", hook, [(None, list(range(900))), (None, ["é" * 700])])
    assert "an input of 1,001 bytes" in text and text.endswith("; 1,000 passes")


def test_one_input_shows_a_bug_behind_another(monkeypatch):
    def hook(value, kind, depth):
        return throw(ValueError()) if value == "\x02" else "?" if value == "|" else value

    found = sentences(monkeypatch, "binn", hook, [(None, [1, "\x02", {"k": "|"}, 2.5])])
    assert len(found) == 2 and r'the text "\u0002"' in found[1] and '"|" becomes "?"' in found[0]


def test_scattered_values_of_one_type_share_a_line(monkeypatch):
    def hook(value, kind, depth):
        return value + 1 if value in (1000, 5000, 70_000, 900_000, 2**40) else value

    inputs = [("long", number) for number in (1000, 5000, 70_000, 900_000, 2**40)]
    [text] = sentences(monkeypatch, "best", hook, inputs)
    assert "some values of type long (such as 1,000)" in text and "1,000 becomes 1,001" in text


def test_scattered_values_of_two_types_stay_apart(monkeypatch):
    def hook(value, kind, depth):
        if type(value) is dict:
            return {key.lower(): item for key, item in value.items()}
        return value.strip() if type(value) is str else value

    inputs = [(None, {key: 1}) for key in "A\xc0\u0391\u2160\uff21"]
    inputs += [(None, [text]) for text in "\t \x85\xa0\u3000"]
    found = sentences(monkeypatch, "binn", hook, inputs)
    assert sorted(("key" in text, "text" in text) for text in found) == [
        (False, True),
        (True, False),
    ]


def test_a_known_trigger_is_found_inside_nested_optionals(monkeypatch):
    def hook(value, kind, depth):
        return 0 if kind == "long" and value == 123_456 else value

    inputs = [("long", 123_456), ({"optional": {"optional": "long"}}, 123_456)]
    planted = implementation(monkeypatch, "best", hook)[0]
    diagnoser = Diagnoser(lambda: planted, suite_of("best").rules, None)
    plain, nested = (
        Answer.of(case, judge(case, planted, None))
        for case in (decoding("best", *one) for one in inputs)
    )
    known = diagnoser.explain(plain)
    assert diagnoser.take_out(nested, known) == (known, None)


def test_one_value_near_the_end_of_its_type_is_not_a_boundary(monkeypatch):
    def hook(value, kind, depth):
        return 0 if kind == "byte" and value == 77 else value

    [found] = sentences(monkeypatch, "best", hook, [("byte", 77)])
    assert found.startswith("Decodes the byte 77 to")


def test_a_cause_from_a_file_still_has_a_unit():
    stored = {"operation": "encode", "problem": "refused", "type": "list", "measure": "count"}
    cause = from_data({**stored, "least": 2}).cause
    assert sentence([cause]) == "Refuses to encode a list of 2 items"


def test_two_near_boundaries_in_two_types_stay_apart(monkeypatch):
    def hook(value, kind, depth):
        return 0 if value > {"uint": 2**53, "date": 864 * 10**13}.get(kind, math.inf) else value

    inputs = [("uint", 2**60), ("date", 2**60)]
    assert len(sentences(monkeypatch, "jsbinary", hook, inputs)) == 2


def test_a_fault_in_every_fixed_array_is_not_shown_on_an_empty_one(monkeypatch):
    reference = codec("databoard")
    planted = SimpleNamespace(
        __name__="fixed",
        FORMAT="databoard",
        decode=lambda data, schema: None if "length" in schema else reference.decode(data, schema),
    )
    monkeypatch.setitem(sys.modules, "fixed", planted)
    module = InProcess(Module("fixed"))
    case = decoding("databoard", {"array": "long", "length": 0}, [])
    diagnoser = Diagnoser(lambda: module, suite_of("databoard").rules, None)
    [found] = diagnoser.explain(Answer.of(case, judge(case, module, None)))
    assert "any fixed array" in sentence([found.cause])
    assert found.smallest.sample.stream.schema["length"] == 1


def test_two_crashes_with_no_line_stay_apart(monkeypatch):
    def hook(value, kind, depth):
        return throw(Crash("it died after 12 reads")) if kind in ("uuid", "float") else value

    found = diagnoses(monkeypatch, "best", hook)
    assert sorted(one.cause.trigger.type for one in found) == ["float", "uuid"]
    assert all("after 12 reads" in sentence([one.cause]) for one in found)


def test_one_line_that_raises_is_one_line_whatever_it_says(monkeypatch):
    def hook(value, kind, depth):
        return throw(KeyError(value)) if kind in ("uuid", "float", "string") else value

    [found] = sentences(monkeypatch, "best", hook)
    assert "raises KeyError at planting.py" in found
    assert all(kind in found for kind in ("uuid", "float", "string"))
    assert gist("index 12 out of range for 'abc' at [1, 2]") == "index out of range for at"


def test_a_fatal_signal_is_placed_in_the_codec_and_not_in_what_it_calls():
    def place(*files):
        stack = "".join(f'\n  File "{file}", line 7 in read' for file in files)
        case = decoding("best", "byte", 1)
        verdict = judge_reply(case.vector, Reply("crash", f"died of SIGSEGV{stack}"), Hello())
        return Answer.of(case, verdict).place

    ctypes = "/usr/lib/python3.11/ctypes/__init__.py"
    own = "/lib/python3.11/site-packages/type_adapter.py"
    assert (place(ctypes, own, "main.py"), place(ctypes)) == ("at type_adapter.py:7 in read", "")
    assert without_line_numbers(place(own)) == "at type_adapter.py in read"


def test_the_work_is_bounded_by_calls_and_repeats(monkeypatch):
    def hook(value, kind, depth):
        return [] if kind == "array" and len(value) > 150 and sum(value) % 7 == 3 else value

    planted, calls = implementation(monkeypatch, "best", hook)
    case = decoding("best", {"array": "long"}, [7 * n for n in range(900)] + [3])
    failure = Answer.of(case, judge(case, planted, None))
    runs = []
    for _ in range(2):
        calls.clear()
        assert Diagnoser(lambda: planted, suite_of("best").rules, None).explain(failure)
        runs.append(list(calls))
    assert runs[0] == runs[1] and 0 < len(runs[0]) <= REDUCING.calls
