"""The notation, and comparison by meaning."""

import enum
import json
from collections import OrderedDict
from decimal import Decimal

import pytest

from binconform.harness.core.compare import difference
from binconform.harness.core.model import Stream
from binconform.harness.core.notation import NotationError, from_notation, to_notation
from binconform.reference import Float32, Pairs, Some, Variant

NAN = float("nan")
ROW = {"record": [["a", {"optional": "byte"}]]}


def differs(expected, actual, format="binn", schema=None):
    stream = Stream(format, None, schema)
    return difference(expected, actual, stream.root, stream.grammar)


@pytest.mark.parametrize(
    ("value", "noted"),
    [
        (2**53 - 1, 9007199254740991),
        ([-(2**53)], [{"$int": "-9007199254740992"}]),
        (-0.0, {"$float": "-0.0"}),
        (Decimal("1.50"), {"$decimal": "1.50"}),
        ({"$a": 1, "$$b": 2}, {"$$a": 1, "$$$b": 2}),
        ({1: b"\0\xff"}, {"$map": [[1, {"$bytes": "00ff"}]]}),
        (Pairs([([1], None)]), {"$map": [[[1], None]]}),
        (Some(None), {"$some": None}),
        (Variant({"array": "byte"}, [1]), {"$variant": [{"array": "byte"}, [1]]}),
    ],
)
def test_notation(value, noted):
    assert to_notation(value) == noted
    assert repr(from_notation(json.loads(json.dumps(noted)))) == repr(value)


def test_only_the_schema_tells_a_map_from_a_record():
    stream = Stream("best", None, {"array": {"map": ["string", "byte"]}})
    assert to_notation([{"a": 1}], stream.root, stream.grammar) == [{"$map": [["a", 1]]}]
    assert from_notation({"$map": []}) == {}
    assert from_notation({"$map": []}, schemaless=True) == Pairs([])


def test_the_usual_stand_ins_for_plain_values_are_taken():
    answer = OrderedDict(a=(bytearray(b"a"), enum.IntEnum("E", "x").x, memoryview(b"")))
    assert json.dumps(to_notation(answer)) == '{"a": [{"$bytes": "61"}, 1, {"$bytes": ""}]}'


@pytest.mark.parametrize(
    "noted",
    [
        {"$int": "x"},
        {"$flaot": "1"},
        {"$ref": 1},
        {"$map": [1]},
        {"$regex": [1, ""]},
        {"$bytes": "0"},
        {"$int": "1", "a": 2},
        {"$uuid": []},
    ],
)
def test_bad_notation_is_refused(noted):
    with pytest.raises(NotationError):
        from_notation(noted)


@pytest.mark.parametrize(
    ("expected", "actual"),
    [
        (NAN, -NAN),
        (1.0, 1),
        (Float32(2.5), 2.5),
        ({"a": 1, "b": 2}, {"b": 2, "a": 1}),
        (Pairs([]), {}),
    ],
)
def test_same_meaning(expected, actual):
    assert differs(expected, actual) is None


@pytest.mark.parametrize(
    ("expected", "actual"),
    [
        (True, 1),
        ([1], [True]),
        (1, 1.0),
        (0.0, -0.0),
        (-0.0, 0),
        (Decimal("1.50"), Decimal("1.5")),
        ("a", b"a"),
        ({1: None}, {"1": None}),
        ({1: None}, {True: None}),
        ({"a": None}, {}),
        ({}, {"a": None}),
        ([], {}),
        (None, Some(None)),
    ],
)
def test_other_meaning(expected, actual):
    assert differs(expected, actual) is not None


def test_the_schema_loosens_json_numbers_and_absent_fields():
    assert differs([1, 1e21], [1.0, 10**21], "jsbinary", "json") is None
    assert differs([1], [1.5], "jsbinary", "json") is not None
    assert differs({"a": None}, {}, "best", ROW) is None
    assert differs({"a": 0}, {}, "best", ROW).path == ("a",)


def test_a_difference_says_where():
    found = differs({"k": [0, "a" * 99 + "b"]}, {"k": [0, "a" * 100]})
    assert str(found) == 'at $.k[1]: from position 99, expected "b", got "a"'
