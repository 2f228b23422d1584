"""Codecs that choose otherwise than the reference, where they may."""

import pytest
from support import run_suite, write

ONE_OF_EACH_KEY = """
from binconform.reference import Pairs, {format} as reference
from binconform.reference.{format} import FORMAT, decode

def encode(value, schema):
    if isinstance(value, Pairs) and len(value.pairs) == 2:
        first, last = value.pairs
        if repr(first[0]) == repr(last[0]):
            value = Pairs({kept})
    return reference.encode(value, schema)
"""
READS_A_LATER_DIALECT = """
from binconform.reference import DecodeError, gambas
from binconform.reference.gambas import FORMAT, encode

def decode(data, schema, **options):
    try:
        return gambas.decode(data, schema, **options)
    except DecodeError:
        return gambas.decode(data, schema, dialect="gambas-3.19", **options)
"""


def outcomes(tmp_path, source, *arguments):
    write(tmp_path, "codec.py", source)
    done = run_suite(tmp_path, "--impl=codec", *arguments)
    assert done.returncode == 0, done.output
    return {result["outcome"] for result in done.results.values()}


@pytest.mark.parametrize("kept", ["[first]", "[last]"])
@pytest.mark.parametrize("format", ["binn", "best", "databoard"])
def test_a_writer_may_keep_either_of_two_equal_keys(tmp_path, format, kept):
    source = ONE_OF_EACH_KEY.format(format=format, kept=kept)
    assert outcomes(tmp_path, source, "--level=should", "*given-twice/*") == {"pass"}


def test_reading_a_later_dialect_as_well_is_only_a_warning(tmp_path):
    assert outcomes(tmp_path, READS_A_LATER_DIALECT, "variant/*") == {"pass", "fail"}
