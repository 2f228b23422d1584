"""What scenarios reach beyond the ends of each width, and in a codec that is not finished."""

import pytest
from support import wrapper

from binconform.harness.catalogue import catalogue_of
from binconform.harness.core.claims import MAX_MEMORY
from binconform.harness.drivers.protocol import Reply
from binconform.harness.drivers.python.in_process import InProcess
from binconform.harness.drivers.python.module import Module
from binconform.harness.judging.judge import Verdict
from binconform.harness.loading.suite import load_suite
from binconform.harness.scenarios.catalogue import scenarios_of
from binconform.harness.scenarios.scenario import Stage
from binconform.reference import FORMATS, codec
from binconform.reference.reader import COUNT, LENGTH, SIZE

SUITES = {format: load_suite(format) for format in FORMATS}
DECLINE = "raise NotImplementedError('not yet')"
PARTS = """
def parts(value):
    inner = value.values() if type(value) is dict else value if type(value) is list else ()
    return [value, *(part for item in inner for part in parts(item))]
"""


@pytest.fixture
def play(tmp_path, monkeypatch):
    """The attempts of one scenario, on the reference with a line ahead of each function."""
    monkeypatch.syspath_prepend(tmp_path)

    def play(format, name, guard=None, **lines):
        wrapper(tmp_path, format, extra=PARTS, name=tmp_path.name, **lines)
        stage = Stage(InProcess(Module(tmp_path.name)), None, None)
        stage.guard = guard or stage.guard
        id = f"{format}/scenario/{name}"
        [scenario] = [one for one in scenarios_of(SUITES[format], "quick", ()) if one.id == id]
        return list(scenario.play(stage))

    return play


def problems(attempts):
    return {one.verdict.problem for one in attempts}


def refuses(condition):
    found = f"any({condition} for v in parts(codec.decode(data, schema, **options)))"
    return f"if {found}: raise ValueError"


@pytest.mark.parametrize(
    ("format", "name", "condition"),
    [
        ("binn", "integer-wide", "type(v) is int and 2**41 < v < 2**42"),
        ("binn", "integer", "v == -(2**19)"),
        ("binn", "key", "type(v) is dict and any(-(2**23) < key < -(2**22) for key in v)"),
        ("jsbinary", "date", "type(v) is int and 2**44 < v < 2**45"),
        ("jsbinary", "json", "type(v) is int and -(2**36) < v < -(2**35)"),
        ("best", "timestamp", "type(v) is int and -(2**38) < v < -(2**37)"),
        ("best", "bigdecimal", "hasattr(v, 'as_tuple') and 2**20 < v.as_tuple()[2] < 2**21"),
        ("databoard", "double", "type(v) is float and 2.0**700 < abs(v) < 2.0**701"),
        ("databoard", "float", "type(v) is float and -(2.0**-130) < v < -(2.0**-131)"),
        ("gambas", "date", "hasattr(v, 'value') and 2**21 < v.value.milliseconds < 2**22"),
    ],
)
def test_a_bug_between_the_boundaries_is_caught(play, format, name, condition):
    assert "refused" in problems(play(format, f"between/{name}/decode", decode=refuses(condition)))


@pytest.mark.parametrize("format", FORMATS)
def test_every_numeric_scalar_has_values_in_between(format):
    for scalar in catalogue_of(codec(format).GRAMMAR).scalars.values():
        if scalar.numbers:
            found = [n for one in (scalar, *scalar.unusual.values()) for n in one.between()]
            assert all(number in scalar.numbers for number in found)
            widths = {number.bit_length() for number in found if number > 0}
            most = 48 if scalar.at else scalar.numbers[-1].bit_length()
            assert widths == set(range(1, most + 1))


@pytest.mark.parametrize(
    ("format", "name", "widest"),
    [
        ("binn", "blob", 30),
        ("jsbinary", "string", 60),
        ("best", "array", 30),
        ("databoard", "string", 34),
        ("gambas", "string", 29),
    ],
)
def test_a_size_gets_each_high_bit_while_its_body_stays_whole(play, format, name, widest):
    attempts = play(format, f"lengths/{name}/high-bits")
    claims = [
        abs(span.meaning).bit_length() - 1
        for one in attempts
        for span in one.case.vector.reading.trace.spans
        if span.role in (LENGTH, COUNT)
    ]
    assert set(claims) >= set(range(6, widest + 1))
    assert problems(attempts) == {""} and all(one.case.vector.reject for one in attempts)


@pytest.mark.parametrize("format", FORMATS)
def test_an_input_that_claims_a_huge_size_has_a_memory_limit(play, format):
    sequence = catalogue_of(codec(format).GRAMMAR).sequence.name
    vectors = [vector for vector in SUITES[format].vectors if vector.reject == "decode"]
    vectors += [one.case.vector for one in play(format, f"lengths/{sequence}/high-bits")]
    huge = [
        vector
        for vector in vectors
        for span in vector.reading.trace.spans
        if span.role in (LENGTH, COUNT, SIZE) and not 0 <= span.meaning < 2**24
    ]
    assert len(huge) > 10 and {vector.max_memory for vector in huge} == {MAX_MEMORY}


def test_an_unwritable_value_is_tried_in_each_container(play):
    lines = "if type(value) is dict and any(type(v) is dict and len({*map(type, v)}) > 1 for v in value.values()): return b'\\0'"
    attempts = play("binn", "unwritable/object/encode", encode=lines)
    failed = [one.case for one in attempts if one.verdict.problem]
    assert {case.rule.id for case in failed} == {"key-types"} and len(failed) == 6


def test_an_unwritable_value_is_tried_as_a_key(play):
    wraps = "if type(value) is dict and schema.get('map', [0])[0] == 'byte': value = {k % 100: v for k, v in value.items() if type(k) is int}"
    attempts = play("best", "unwritable/key/encode", encode=wraps)
    assert "integer-range" in {
        one.case.rule.id for one in attempts if one.verdict.problem == "accepted"
    }


def test_a_value_that_is_written_by_itself_is_left_to_its_vector(play):
    attempts = play("best", "unwritable/array/encode", encode="return b''")
    assert problems(attempts) == {"unsupported"} and not any(one.declined for one in attempts)


LONG_TEXT = refuses("type(v) is str and len(v) > 100_000")


@pytest.mark.parametrize(
    ("format", "lacking"),
    [
        ("best", "'record' in str(schema)"),
        ("gambas", "schema not in ('string', 'integer')"),
        ("binn", "data[0] == 0xE0"),
    ],
)
def test_a_codec_that_lacks_a_container_keeps_the_probes_that_were_packed_in_it(
    play, format, lacking
):
    attempts = play(format, "size/ascii/decode", decode=f"if {lacking}: {DECLINE}\n    {LONG_TEXT}")
    assert problems(attempts) == {"", "refused"}
    assert {one.case.vector.revised for one in attempts} == {3}


def test_only_the_probes_that_are_declined_by_themselves_are_skipped(play):
    lines = "if type(value) is list and max(map(len, map(str, value))) > 70_000: raise NotImplementedError(object())"
    attempts = play("binn", "size/ascii/encode", encode=lines)
    declined = [one for one in attempts if one.declined]
    assert sorted(len(*one.case.vector.value) for one in declined)[::3] == [2**17 - 1, 2**18 - 1]
    assert len(declined) == 6 and {one.verdict.reply.content for one in declined} == {
        "<object object at ...>"
    }
    assert [2**16 + 1] in [list(map(len, one.case.vector.value)) for one in attempts]


def test_a_type_that_a_codec_lacks_is_one_skip_and_not_thousands(play):
    [only] = play("best", "between/double/decode", decode=f"if 'double' in str(schema): {DECLINE}")
    assert only.declined


def test_an_input_that_the_guard_spares_is_neither_unpacked_nor_declined(play):
    def spare(case, ask):
        return Verdict("unsupported", Reply("unsupported", "it would hang", extra={"spared": True}))

    [only] = play("best", "between/short/decode", guard=spare)
    assert only.verdict.problem == "unsupported" and not only.declined


def test_a_limit_on_depth_is_named_with_its_numbers(play):
    lines = "if str(schema).count('array') > 40: raise ValueError"
    [only] = play("best", "lengths/depth-100/array/decode", decode=lines)
    assert only.cause == "Refuses to decode 41 levels of nesting; 40 pass"


def test_a_refusal_of_any_array_is_not_blamed_on_depth(play):
    [only] = play("best", "lengths/depth-100/array/decode", decode="raise ValueError")
    assert (only.verdict.problem, only.cause, only.case.vector.level) == ("refused", "", "should")
