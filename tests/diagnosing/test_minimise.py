"""The minimiser with no deadline. In a campaign, how far it gets depends on the machine."""

import math

import pytest

from binconform.fuzz.minimise import minimise
from binconform.harness.core.model import Stream
from binconform.harness.generation.samples import Packer, Sample

ROWS = {"array": {"record": [["a", "string"], ["b", {"array": "long"}], ["c", "boolean"]]}}
ROW = {"a": "x" * 200, "b": [1, -(2**63), 3], "c": True}


def has_field(label, depth, meaning=None):
    def fails(sample):
        spans = sample.stream.read(sample.data).trace.spans
        return any(
            s.label == label and len(s.path) >= depth and meaning in (None, s.meaning)
            for s in spans
        )

    return fails


@pytest.mark.parametrize(
    ("format", "schema", "value", "fails", "smallest"),
    [
        (
            "binn",
            None,
            [ROW, {7: {"key": [1, b"blob"]}}],
            has_field("blob", 3),
            "e00b01 e00801 e00501 c000",
        ),
        ("best", ROWS, [ROW] * 9, has_field("long", 0, -(2**63)), "8000000000000000"),
        (
            "databoard",
            ROWS,
            [ROW] * 9,
            has_field("long", 3, -(2**63)),
            "00000001 00000001 8000000000000000",
        ),
    ],
)
def test_a_valid_input_shrinks_with_its_schema(format, schema, value, fails, smallest):
    stream = Stream(format, None, schema)

    def valid_and_fails(sample):
        return not sample.stream.read(sample.data).error and fails(sample)

    found = minimise(
        Sample(stream, stream.encode(value)), Packer(format, None), valid_and_fails, math.inf
    )
    assert found.data == bytes.fromhex(smallest)


def test_an_invalid_input_shrinks_to_its_fault():
    def is_over_long(sample):
        error = sample.stream.read(sample.data).error
        return bool(error) and error.rule == "varint-over-long"

    stream = Stream("jsbinary", None, {"array": {"record": [["s", "string"], ["n", "uint"]]}})
    sample = Sample(stream, bytes.fromhex("03  0161 05  026162 8001  00 07"))
    found = minimise(sample, Packer("jsbinary", None), is_over_long, math.inf)
    assert (found.stream.schema, found.data.hex()) == ("uint", "8000")


def test_an_invalid_input_loses_the_fields_that_its_fault_does_not_need():
    def is_over_long_in_a_record(sample):
        error = sample.stream.read(sample.data).error
        return bool(error) and error.rule == "varint-over-long" and "$.n" in error.reason

    schema = {"record": [["s", "string"], ["f", "float"], ["n", "uint"], ["z", "boolean"]]}
    sample = Sample(
        Stream("jsbinary", None, schema), bytes.fromhex("026162 3ff8000000000000 8001 01")
    )
    found = minimise(sample, Packer("jsbinary", None), is_over_long_in_a_record, math.inf)
    assert (found.stream.schema, found.data.hex()) == ({"record": [["n", "uint"]]}, "8000")
