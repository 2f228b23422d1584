"""A failure through an entry, from the command line and in the fuzzer's target."""

import sys

from stream_codecs import module_text
from support import run_suite, write

from binconform.fuzz.searching.target import Target
from binconform.harness.drivers.python.module import Module
from binconform.harness.generation.samples import Packer
from binconform.reference import binn

# It takes a text to be whatever one read gives.
NO_ADAPTER = """
    from binconform.harness.plain import nearest_plain
    from binconform.reference import binn
    dumps = lambda value: binn.encode(value)
    loads = lambda data: nearest_plain(binn.decode(data))
    def load(file):
        head = b"".join(file.read(1) for _ in range(5))
        if head[2:4] == b"\\x01\\xa0" and head[4:] < b"\\x80" and head[1] == head[-1] + 6:
            return [file.read(head[4]).decode()]
        return loads(head + file.read())
"""
VECTOR = """
    format: binn
    vectors:
      - {{id: mine, entry: {entry}, only: decode, hex: "e0 08 01 a0 02 6869 00", value: [hi]}}
"""


def test_a_module_with_load_has_its_short_reads_found(tmp_path):
    write(tmp_path, "mine.py", NO_ADAPTER)
    done = run_suite(tmp_path, "--impl=mine", "--scenarios=quick", "*/stream/read-*-byte*")
    one, three = (
        done.results[f"binn/scenario/stream/read-{n}"] for n in ("one-byte", "three-bytes")
    )
    assert done.returncode == 1 and one["outcome"] == three["outcome"] == "fail"
    assert one["cause"] == three["cause"] and "one byte a read" in one["cause"]
    assert "Read again until all have come" in done.stdout


def test_wrong_data_that_only_a_reduced_input_shows_is_a_failure(tmp_path):
    fault = (
        "def decode_stream(stream, schema):\n"
        "    value = read(stream, schema)\n"
        "    if isinstance(stream, io.RawIOBase) and '\\u20ac' * 1000 in str(value):\n"
        "        raise ValueError('out of step')\n"
        "    return 7 if isinstance(stream, io.RawIOBase) and 'a' * 2000 in str(value) else value"
    )
    write(tmp_path, "mine.py", module_text("best", "whole", fault))
    done = run_suite(tmp_path, "--impl=mine", "--scenarios=quick", "*/read-long-values")
    assert done.returncode == 1 and "to the wrong value" in done.stdout
    assert "declare" not in done.stdout


def test_a_vector_names_its_entry(tmp_path):
    write(tmp_path, "mine.py", NO_ADAPTER)
    outcomes = {}
    for entry in "read", "read-one-byte", "validate":
        write(tmp_path, "own.yaml", VECTOR.format(entry=entry))
        done = run_suite(tmp_path, "--impl=mine", "--vectors=own.yaml", "mine/*")
        [outcomes[entry]] = (row["outcome"] for row in done.results.values())
    assert outcomes == {"read": "pass", "read-one-byte": "fail", "validate": "skip"}
    write(tmp_path, "own.yaml", VECTOR.format(entry="write"))
    done = run_suite(tmp_path, "--impl=mine", "--vectors=own.yaml")
    assert done.returncode == 2 and "own.yaml:4" in done.stderr and "is for encode" in done.stderr


def test_the_fuzzer_tries_streams_and_the_validator(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "path", sys.path.copy())
    fault = (
        "def is_valid(data, schema): return data[-1] != 77 and validate(data, schema)\n"
        "def encode_stream(value, stream, schema):\n"
        "    try: write(value, stream, schema)\n    except OSError: pass"
    )
    module = Module(str(write(tmp_path, "fuzzed_ways.py", module_text("binn", fault=fault))))
    target = Target(module, Packer("binn", None))
    found = {
        (failure.case.vector.entry.name, failure.verdict.problem)
        for number in range(1000)
        for failure in target.failures(binn.encode([number]))
    }
    assert found == {("validate", "refused"), ("write-fails", "swallowed")}
