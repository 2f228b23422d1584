"""Each blind fault misbehaves on a witness, and is the reference on other input."""

import importlib
import math

import pytest

from benchmarks import blind_bugs
from binconform.reference import (
    Case,
    DecodeError,
    EncodeError,
    GambasDate,
    UserType,
    Variant,
    codec,
)

PAIRS = [(form, name) for name, fault in blind_bugs.FAULTS.items() for form in fault.formats]
WHOLE = {"jsbinary": "uint"}
REAL = {"best": "double", "databoard": "double"}


class Stopped(Exception):
    """Stands in for a crash or a hang."""


def stop():
    raise Stopped


def record(**fields):
    return {"record": [list(field) for field in fields.items()]}


def nested(form, value, schema):
    """The value two levels down, and its schema."""
    return {"a": [value]}, None if form == "binn" else record(a={"array": schema})


def pairs(*names):
    return pytest.mark.parametrize(("form", "name"), [p for p in PAIRS if p[1] in names])


def deep_binn(levels):
    sizes = range(6 * levels + 1, 1, -6)
    return b"".join(b"\xe0" + (2**31 + size).to_bytes(4) + b"\1" for size in sizes) + b"\0"


@pytest.fixture
def wrapper(monkeypatch, form, name):
    monkeypatch.setenv("BLIND_FAULT", f"{form}:{name}")
    importlib.reload(blind_bugs)
    blind_bugs.crash = blind_bugs.hang = stop
    yield blind_bugs
    monkeypatch.delenv("BLIND_FAULT")
    importlib.reload(blind_bugs)


def changed_values(form):
    """By fault: a value, its schema, and the value that is written in its place."""
    real = REAL.get(form, "float")
    return {
        "tagged-text": (UserType(0xA9, "a:b"), None, -1),
        "minus-zero": (-0.0, real, 0.0),
        "below-power-of-two": (math.nextafter(4, 0), real, math.nextafter(8, 0)),
        "unknown-member": ({"f": print, "n": 1}, None, {"n": 1}),
        "non-ascii-dropped": ("na\xefve", "string", "nave"),
    }


def spoiled_values(form):
    whole = WHOLE.get(form, "long")
    return {
        "wide-integer": (974952, whole),
        "default-record": (
            {"rows": [{"n": 0}], "z": "x"},
            record(rows={"array": record(n=whole)}, z="string"),
        ),
        "nested-integer": ({"n": 30_000_000_000}, record(n=whole)),
        "wide-character": ("\u2013", "string"),
        "lone-newline": ("\n", "string"),
    }


def refused_values(form):
    fields = dict.fromkeys("abcdefghi", "boolean")
    return {
        "signed-length": ("x" * 128, "string"),
        "nine-fields": (dict.fromkeys(fields, True), record(**fields)),
        "timestamp-refused": (
            GambasDate(2472692, 0) if form == "gambas" else 0,
            "timestamp" if form == "best" else "date",
        ),
        "long-string": ("x" * 200, "string"),
    }


def test_unset_it_is_the_binn_reference():
    assert blind_bugs.FORMAT == "binn"
    assert blind_bugs.encode([1]) == bytes.fromhex("e005012001")
    assert blind_bugs.decode(bytes.fromhex("e005012001")) == [1]


@pytest.mark.parametrize("setting", ["binn", "binn:nothing", "binn:union-in-map"])
def test_a_bad_setting_is_refused(setting):
    with pytest.raises(ValueError, match="BLIND_FAULT"):
        blind_bugs.chosen(setting)


@pairs(*blind_bugs.FAULTS)
def test_ordinary_and_invalid_input_fare_as_in_the_reference(wrapper, form):
    fields = record(n=WHOLE.get(form, "long"), r=REAL.get(form, "float"), s="string")
    value, schema = nested(form, {"n": 7, "r": 2.5, "s": "text"}, fields)
    data = codec(form).encode(value, schema)
    assert form == wrapper.FORMAT
    assert wrapper.encode(value, schema) == data
    assert wrapper.decode(data, schema) == value
    with pytest.raises(DecodeError):
        wrapper.decode(data[:-1], schema)
    with pytest.raises(EncodeError):
        wrapper.encode(value, "no such type")
    value["a"] += [value, value]
    with pytest.raises(EncodeError):
        wrapper.encode(value, schema)


@pytest.mark.parametrize(("form", "name"), [p for p in PAIRS if p[0] in ("databoard", "gambas")])
def test_a_valid_cycle_passes(wrapper, form):
    if form == "gambas":
        value, schema, options = [], {"array": "variant"}, {"dialect": "gambas-3.19"}
        value.append(Variant(schema, value))
    else:
        schema = {**record(me={"ref": "t"}), "id": "t", "referable": True}
        value, options = {}, {}
        value["me"] = value
    data = codec(form).encode(value, schema, **options)
    assert wrapper.encode(value, schema, **options) == data
    assert codec(form).encode(wrapper.decode(data, schema, **options), schema, **options) == data


@pairs(*changed_values(""))
def test_another_value_is_written(wrapper, form, name):
    value, schema, written = changed_values(form)[name]
    expected = codec(form).encode(*nested(form, written, schema))
    assert wrapper.encode(*nested(form, value, schema)) == expected


@pairs(*spoiled_values(""))
def test_other_bytes_are_written(wrapper, form, name):
    value, schema = nested(form, *spoiled_values(form)[name])
    assert wrapper.encode(value, schema) != codec(form).encode(value, schema)


@pairs(*refused_values(""))
def test_valid_input_is_refused(wrapper, form, name):
    value, schema = nested(form, *refused_values(form)[name])
    data = codec(form).encode(value, schema)
    with pytest.raises(DecodeError):
        wrapper.decode(data, schema)


@pairs("union-in-map")
def test_a_valid_value_is_refused(wrapper, form):
    union = {"union": [["p", record(x="boolean")], ["q", record(y="boolean")]]}
    value, schema = nested(form, {"k": Case("q", {"y": True})}, {"map": ["string", union]})
    assert codec(form).encode(value, schema)
    with pytest.raises(EncodeError):
        wrapper.encode(value, schema)


@pairs("page-overwritten")
def test_one_long_output_in_ten_is_corrupt(wrapper, form):
    value, schema = nested(form, "a" * 8000 + "b" * 1000, "string")
    data = codec(form).encode(value, schema)
    assert [wrapper.encode(value, schema) == data for _ in range(10)] == [True] * 9 + [False]


@pairs("unfinished-map")
def test_a_missing_key_hangs(wrapper, form):
    data, schema = (b"\xe2\x06\x01", None) if form == "binn" else (b"C\x01", "collection")
    with pytest.raises(Stopped):
        wrapper.decode(data, schema)


@pairs("deep-input")
def test_deep_input_crashes(wrapper):
    with pytest.raises(DecodeError):
        wrapper.decode(deep_binn(5000))
    with pytest.raises(Stopped):
        wrapper.decode(deep_binn(10_000))


@pairs("string-leak")
def test_each_encode_keeps_the_strings(wrapper, form):
    for _ in range(3):
        wrapper.encode(*nested(form, {"s": "text"}, record(s="string")))
    assert wrapper.LEAKED == [b"text"] * 3


@pairs("failed-array-leak")
def test_each_refusal_keeps_the_array(wrapper, form):
    data, schema = ("e006ffffffff", None) if form == "binn" else ("dfffffff", {"array": "uint"})
    for _ in range(3):
        with pytest.raises(DecodeError):
            wrapper.decode(bytes.fromhex(data), schema)
    assert len(wrapper.LEAKED) == 3
