"""The gate's rule and its fingerprints, as tables. No process is started."""

from dataclasses import replace
from functools import cache

import pytest
from support import command, need_atheris, run_suite, wrapper

from binconform.harness.core.model import Stream
from binconform.harness.core.notation import Opaque
from binconform.harness.core.rows import TOO_SLOW
from binconform.harness.diagnosing.cause import Cause, Trigger
from binconform.harness.drivers.allocation import OVER_MAX_MEMORY
from binconform.harness.drivers.protocol import Hello, Reply
from binconform.harness.gating.known import Known, by_id
from binconform.harness.gating.known_causes import KnownCause, id_of
from binconform.harness.gating.result import PASSED, result_of
from binconform.harness.gating.ruling import Ruling, line_to_record, rule_on
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.answers import Answer
from binconform.harness.judging.judge import judge_reply
from binconform.harness.judging.oracle import case_for
from binconform.harness.loading.suite import load_rules

ID, BINN = "binn/some/case", Stream("binn")
rules_of = cache(load_rules)


def answer(operation, given, kind, content, where="", **extra):
    """`given` is a value, or the bytes of an invalid input."""
    data = given if type(given) is bytes else BINN.encode(given)
    case = case_for(Sample(BINN, data), operation, rules_of("binn"))
    return Answer.of(case, judge_reply(case.vector, Reply(kind, content, where, extra), Hello()))


def result(*answers):
    return result_of(ID, "a-rule", answers)


def reads(kind, content, where="", **extra):
    return result(answer("decode", [1, 2], kind, content, where, **extra))


def writes(value, data):
    return result(answer("encode", value, "hex", data))


def cut_short(kind, content, data=b"\xe0\x07"):
    return result(answer("decode", data, kind, content))


RIGHT, WRONG, OTHER_WRONG, THIRD_WRONG = (reads("value", [1, n]) for n in (2, 3, 4, 5))
REFUSAL, SKIP = reads("rejected", "ValueError: no"), reads("unsupported", "later")
CRASH, HANG = reads("crash", "died of SIGSEGV"), reads("timeout", "no answer in 5 s")
ALLOCATION = reads("crash", "MemoryError", **{OVER_MAX_MEMORY: True})
SLOW = reads("unsupported", TOO_SLOW)
WARNING = cut_short("error", "IndexError")
AFTER = Cause("decode", "wrong-value", "", Trigger(after="a refused decode"))


@pytest.mark.parametrize(
    ("recorded", "tries", "about", "ruling"),
    [
        (RIGHT, [RIGHT], {}, "SAME"),
        (WRONG, [WRONG], {}, "SAME"),
        (CRASH, [HANG], {}, "SAME"),
        (RIGHT, [WRONG, WRONG], {}, "CHANGED"),
        (RIGHT, [WARNING, WARNING], {}, "CHANGED"),
        (RIGHT, [SKIP, SKIP], {}, "CHANGED"),
        (WRONG, [RIGHT, RIGHT], {}, "CHANGED"),
        (SKIP, [RIGHT, RIGHT], {}, "CHANGED"),
        (REFUSAL, [WRONG, WRONG], {}, "CHANGED"),
        (WRONG, [OTHER_WRONG, OTHER_WRONG, OTHER_WRONG], {}, "CHANGED"),
        # What varies between tries is compared by its outcome.
        (WRONG, [OTHER_WRONG, WRONG], {}, "SAME"),
        (WRONG, [OTHER_WRONG, THIRD_WRONG, OTHER_WRONG], {}, "SAME"),
        (WRONG, [CRASH, THIRD_WRONG, CRASH], {}, "CHANGED"),
        # Only a fresh process gives the recorded answer.
        (WRONG, [RIGHT, WRONG], {}, "SAME"),
        (RIGHT, [WRONG, RIGHT], {}, "UNSTEADY"),
        (RIGHT, [WRONG, RIGHT], {"cause": AFTER}, "KNOWN_UNSTEADY"),
        (RIGHT, [WRONG, WRONG], {"cause": AFTER}, "CHANGED"),
        (RIGHT, [CRASH, RIGHT], {"cause": AFTER}, "UNSTEADY"),
        (RIGHT, [WRONG, RIGHT], {"cause": replace(AFTER, harm="warning")}, "UNSTEADY"),
        (RIGHT, [WRONG, RIGHT], {"cause": replace(AFTER, trigger=Trigger())}, "UNSTEADY"),
        (RIGHT, [HANG, RIGHT], {}, "STALLED"),
        # The machine, and the edition.
        (RIGHT, [ALLOCATION, ALLOCATION], {}, "CHANGED"),
        (RIGHT, [ALLOCATION, ALLOCATION], {"was_measured": False}, "UNJUDGED"),
        (ALLOCATION, [RIGHT, RIGHT], {}, "CHANGED"),
        (ALLOCATION, [RIGHT, RIGHT], {"measures_allocation": False}, "UNJUDGED"),
        (ALLOCATION, [HANG], {}, "SAME"),
        (RIGHT, [SLOW], {}, "SAME"),
        (WRONG, [SLOW], {}, "UNJUDGED"),
        (RIGHT, [WRONG], {"edition": 4}, "NEWER"),
    ],
)
def test_the_ruling(recorded, tries, about, ruling):
    causes = [KnownCause("1", about["cause"])] if "cause" in about else []
    file = Known(by_id(causes), {ID: recorded.line}, 3, (), about.get("was_measured", True))
    rest = {key: about[key] for key in about.keys() - {"cause", "was_measured"}}
    assert rule_on(tries, file, **rest) is Ruling[ruling]


MAP = {"a": 1, "b": 2}


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (REFUSAL, reads("rejected", "MyError: reworded", "codec.py:99")),
        (reads("error", "KeyError: 1", "a.py:1"), reads("error", "TypeError: 2", "b.py:2")),
        (SKIP, reads("unsupported", "reworded")),
        (reads("value", {"a": 1, "b": 2}), reads("value", {"b": 2, "a": 1})),
        (reads("value", {1: 1, 2: 2}), reads("value", {2: 2, 1: 1})),
        (reads("value", Opaque("<A at 0x7f0011223344>")), reads("value", Opaque("<A at 0x7f99aabbccdd>"))),
        (writes(MAP, BINN.encode({"a": 1, "b": 3})), writes(MAP, BINN.encode({"b": 3, "a": 1}))),
        (cut_short("value", [1]), cut_short("value", [2])),
    ],
)  # fmt: skip
def test_a_harmless_change_keeps_the_line(one, other):
    assert one.line == other.line != PASSED


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (WRONG, OTHER_WRONG),
        (WRONG, reads("value", [3, 1])),
        (WRONG, reads("value", [1, 3.0])),
        (REFUSAL, reads("error", "KeyError")),
        (writes([1], b"\1\2"), writes([1], b"\2\1")),
        (writes(MAP, b"\1\2"), writes(MAP, b"\1\3")),
        (cut_short("value", []), cut_short("value", [], b"\xe0")),
        (WRONG, result(*WRONG.failures, *WARNING.failures)),
        (WRONG, result(*WRONG.failures, *SKIP.skips)),
    ],
)
def test_another_answer_changes_the_line(one, other):
    assert not one.line.matches(other.line)


def test_a_call_of_a_later_edition_is_not_in_the_line():
    later = answer("decode", [5], "value", [6])
    later.case.vector.revised = 4
    both = [*WRONG.failures, later]
    assert result_of(ID, "", both, 3).line == WRONG.line != result_of(ID, "", both, 4).line


def test_fingerprints_and_ids_are_those_in_users_files():
    assert [one.line.failures for one in (WRONG, REFUSAL, CRASH, writes(MAP, b"\2\1"))] == [
        "0b0ed238",
        "8475093a",
        "ec698886",
        "83335a6a",
    ]
    assert (SKIP.line.skips, id_of(AFTER)) == ("1xeced0973", "f5a97336")


@pytest.mark.parametrize(
    ("tries", "line"),
    [
        ([WRONG, WRONG], WRONG.line),
        ([WRONG, RIGHT], PASSED),
        ([CRASH, WRONG, WRONG], WRONG.line),
        ([WRONG, OTHER_WRONG], replace(WRONG.line, failures="varies")),
    ],
)
def test_a_rewrite_records_the_mildest_answer(tries, line):
    assert line_to_record(tries) == line


def test_a_file_that_only_the_fuzzer_wrote_gates_on_failures_alone(tmp_path):
    need_atheris()
    bug = "if schema == 'long' and len(data) == 8 and data[:3] == b'abc': return 0"
    known = wrapper(tmp_path, decode=bug), "--known=k.yaml"
    search = "--schema=long", "--seed=1", "--max-findings=1", "--write-known"
    assert command("binconform-fuzz", *known, *search, cwd=tmp_path).returncode == 0
    skipped = "--scenarios=quick", "*/native/python-deque", "*/integer/short-*"
    assert run_suite(tmp_path, *known, *skipped).returncode == 0
    wrapper(tmp_path, decode="if schema == 'short': return 12345")
    assert run_suite(tmp_path, *known, *skipped).returncode == 1
    assert run_suite(tmp_path, *known, *skipped, "--write-known").returncode == 0
    assert "unrecorded" not in (tmp_path / "k.yaml").read_text()
