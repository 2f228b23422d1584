"""A panic is a crash wherever it happens, and a number must fit its Go target."""

import math
import sys

import pytest
from entries.in_process import suite_of
from support import run_suite, write

from binconform.harness.core.entries import ENTRIES
from binconform.harness.core.model import Stream
from binconform.harness.drivers.declarations import Declarations
from binconform.harness.drivers.protocol import Hello, Reply, read_reply
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.answers import Answer
from binconform.harness.judging.judge import judge_reply
from binconform.harness.judging.oracle import case_for
from binconform.harness.judging.targets import judge_target
from binconform.harness.running.parts import part_of
from binconform.reference import binn

VALID, CUT_SHORT = binn.encode([1]), binn.encode([1])[:-1]


def case_of(data, entry=None):
    return case_for(
        Sample(Stream("binn"), data), "decode", suite_of("binn").rules, ENTRIES.get(entry)
    )


@pytest.mark.parametrize("declared", [Declarations(), Declarations(rejects=("panic",))])
@pytest.mark.parametrize(
    ("data", "entry", "since"),
    [
        (VALID, None, 0),
        (CUT_SHORT, None, 4),
        (VALID, "go-typed-target", 4),
        (VALID, "read-fails", 4),
    ],
)
def test_a_panic_is_a_crash_since_the_edition_that_first_failed_it(declared, data, entry, since):
    reply = declared.applied_to(read_reply({"error": "panic: no"}, {"op": "decode"}))
    case = case_of(data, entry)
    part = part_of(Answer.of(case, judge_reply(case.vector, reply, Hello())), "must")
    assert (part.outcome, part.gates, part.since) == ("crash", True, since)


def test_an_error_that_the_codec_returns_is_a_refusal_whatever_it_says():
    reply = read_reply({"rejected": "panic: recovered"}, {"op": "decode"})
    assert not judge_reply(case_of(CUT_SHORT).vector, reply, Hello()).problem


@pytest.mark.parametrize(
    ("go_type", "number", "held", "is_right"),
    [
        ("float32", 0.1, 0.10000000149011612, True),
        ("float32", 2**24 + 1, 16777216.0, True),
        ("float32", 1e300, math.inf, False),
        ("float64", 0.1, 0.10000000149011612, False),
        ("float64", 7, 7.0, True),
        ("uint8", 300, 255, False),
        ("int", 2.5, 2, False),
    ],
)
def test_only_a_float_may_round(go_type, number, held, is_right):
    vector = case_of(binn.encode([number]), f"go-{go_type}-target").vector
    verdict = judge_target(vector.entry, vector, Reply("value", [held]), Hello())
    assert verdict.problem == ("" if is_right else "wrong-value")


# Its plain call empties a nested list, and its targets panic on one. It refuses any struct.
LIKE_GO = """
    import json, sys
    from binconform.reference import binn

    def answer(request):
        if request["op"] == "hello":
            return {"protocol": 1, "format": "binn", "abilities": ["go-targets"]}
        if request["op"] != "decode" or request.get("form") == "go-struct-target":
            return {"rejected" if "form" in request else "unsupported": "no"}
        try:
            value = binn.decode(bytes.fromhex(request["hex"]))
        except ValueError:
            return {"error": "panic: index out of range", "where": "read.go:9"}
        if not (type(value) is list and all(type(item) in (int, list) for item in value)):
            return {"unsupported": "only lists"}
        if "form" in request and list in map(type, value):
            return {"error": "panic: not assignable", "where": "set.go:4"}
        return {"value": [[] if type(item) is list else item for item in value]}

    for request in map(json.loads, sys.stdin):
        print(json.dumps({"id": request.get("id"), **answer(request)}), flush=True)
"""


def test_a_run_shows_a_panic_behind_a_wrong_value_and_names_an_untested_form(tmp_path):
    write(tmp_path, "like_go.py", LIKE_GO)
    flags = f"--impl-cmd={sys.executable} like_go.py", "--scenarios=quick"
    cases = "*/go-typed-target", "*/go-struct-target", "binn/list/empty/truncate"
    done = run_suite(tmp_path, *flags, *cases)
    typed = done.results["binn/scenario/native/go-typed-target"]
    assert typed["outcome"] == "crash" and "set.go:4: not assignable" in typed["cause"]
    assert done.results["binn/list/empty/truncate"]["outcome"] == "crash"
    assert "native forms that it never accepts (go-struct-target)" in done.report["untested"]
    assert done.returncode == 1

    write(tmp_path, "known.yaml", "version: 3\nedition: 3\nknown: []")
    assert run_suite(tmp_path, *flags, *cases, "--known=known.yaml").returncode == 0
