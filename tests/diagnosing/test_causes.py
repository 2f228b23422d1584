"""One bug is one cause, and two are two. The codecs run in this process, so these are quick."""

import sys
from functools import cache
from pathlib import Path
from types import ModuleType, SimpleNamespace

import pytest

from binconform.harness.core.model import Stream
from binconform.harness.diagnosing.investigation import Investigator
from binconform.harness.diagnosing.reduction import CALLS_TO_SHRINK, CALLS_TO_WIDEN
from binconform.harness.drivers.in_process import InProcess
from binconform.harness.drivers.protocol import Hello, Reply
from binconform.harness.drivers.python_module import Crash, Module
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.causes import Failure, gist, steady, without_manner
from binconform.harness.judging.judge import judge, judge_reply
from binconform.harness.judging.oracle import case_for
from binconform.harness.loading.suite import load_suite
from binconform.harness.running.results import row_for
from binconform.reference import codec

suite_of = cache(load_suite)


def implementation(monkeypatch, format, hook):
    """The reference, with `hook(value, label, depth)` on all that it reads, at any depth."""
    reference = codec(format)
    calls = []

    def decode(data, schema, **options):
        calls.append(data)
        read_rightly = reference.read_value

        def read_value(reader, *context):
            value = read_rightly(reader, *context)
            return hook(value, context[-1].kind if context else "", len(reader.path))

        with monkeypatch.context() as patch:
            patch.setattr(reference, "read_value", read_value)
            return reference.decode(data, schema, **options)

    module = SimpleNamespace(FORMAT=format, decode=decode, encode=reference.encode)
    monkeypatch.setitem(sys.modules, "planted", module)
    return InProcess(Module("planted")), calls


def causes(monkeypatch, format, hook):
    return causes_in(implementation(monkeypatch, format, hook)[0], format)


def causes_in(planted, format):
    """The smallest failure of each cause, among the cases that gate."""
    suite = suite_of(format)
    investigator = Investigator(lambda: planted, suite.rules, None)
    found = {}
    for case in suite.cases():
        if case.operation == "decode" and not case.vector.is_large:
            verdict = judge(case, planted, None)
            if row_for(case, verdict, "must")["gates"]:
                reduced = investigator.reduce(Failure.of(case, verdict))
                found[reduced.cause] = reduced.smallest
    return found


def throw(error):
    raise error


def test_a_nesting_bug_is_one_cause_on_its_smallest_input(monkeypatch):
    def hook(value, kind, depth):
        is_hit = type(value) is list and any(type(item) is dict for item in value)
        return throw(ValueError("expected a map")) if is_hit else value

    [(cause, smallest)] = causes(monkeypatch, "binn", hook).items()
    assert cause.endswith("nested object") and smallest.case.vector.value == [{}]


ONE_BUG = {
    "negative integers": ("best", lambda v, k, d: abs(v) if type(v) is int else v),
    "large uint": ("jsbinary", lambda v, k, d: v % 2**32 if k in ("uint", "date") else v),
    "non-ASCII string": (
        "best",
        lambda v, k, d: v.encode().decode("latin-1") if k == "string" else v,
    ),
    "astral string": (
        "databoard",
        lambda v, k, d: "?" if k == "string" and v and max(v) > "\uffff" else v,
    ),
    "empty string": ("best", lambda v, k, d: None if v == "" else v),
    "nested short": ("gambas", lambda v, k, d: v ^ 1 if k == "short" and d else v),
    "nested negative integers": ("best", lambda v, k, d: abs(v) if type(v) is int and d else v),
    "nested collection": ("gambas", lambda v, k, d: None if k == "collection" and d else v),
    "byte order": ("best", lambda v, k, d: swapped(v, k)),
}


# Faults of a whole kind, which show in odd inputs too: cut, in a wider form, or on an open point.
ONE_KIND = {
    "negative large integer": ("binn", "SIGNED", lambda old: old | {0x41: 3}),
    "a container's size": ("binn", "LONG_SIZE_FLAG", lambda old: old >> 1),
    "union": ("databoard", "MAX_CASES", lambda old: {2: old[1], 4: old[2]}),
    "containers": ("gambas", "MARKERS", lambda old: ()),
    "null": ("gambas", "NULL", lambda old: 1),
}


@pytest.mark.parametrize("subject", ONE_KIND)
def test_a_fault_of_a_whole_kind_is_one_cause(monkeypatch, subject):
    format, name, change = ONE_KIND[subject]
    source = Path(codec(format).__file__).read_text()
    planted = ModuleType("binconform.reference.planted")
    planted.__package__ = "binconform.reference"
    monkeypatch.setitem(sys.modules, planted.__name__, planted)
    exec(compile(source, "planted.py", "exec"), vars(planted))
    setattr(planted, name, change(getattr(planted, name)))
    found = causes_in(InProcess(Module(planted.__name__)), format)
    assert {cause.rpartition(", ")[2] for cause in found} == {subject}, list(found)


def swapped(value, kind):
    size = {"short": 2, "integer": 4, "long": 8, "timestamp": 8}.get(kind)
    return (
        int.from_bytes(value.to_bytes(size, signed=True), "little", signed=True) if size else value
    )


@pytest.mark.parametrize("subject", ONE_BUG)
def test_one_bug_is_one_cause(monkeypatch, subject):
    found = causes(monkeypatch, *ONE_BUG[subject])
    assert f"wrong-value in decode: {subject}" in found and len(found) <= 2, list(found)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("negative integers", "non-ASCII string"),
        ("empty string", "non-ASCII string"),
        ("byte order", "empty string"),
    ],
)
def test_two_bugs_stay_apart(monkeypatch, first, second):
    (format, one), (_, other) = ONE_BUG[first], ONE_BUG[second]
    found = causes(monkeypatch, format, lambda v, k, d: one(other(v, k, d), k, d))
    assert {f"wrong-value in decode: {first}", f"wrong-value in decode: {second}"} <= set(found)


@pytest.mark.parametrize("error", [Crash("the interpreter died"), ValueError("no")])
def test_two_bugs_that_leave_by_one_line_stay_apart(monkeypatch, error):
    found = causes(
        monkeypatch, "best", lambda v, k, d: throw(error) if k in ("uuid", "float") else v
    )
    assert sorted(cause.rpartition(", ")[2] for cause in found) == ["float", "uuid"]


def test_a_fatal_signal_is_placed_in_the_codec_and_not_in_what_it_calls():
    def cause(*files):
        stack = "".join(f'\n  File "{file}", line 7 in read' for file in files)
        stream = Stream("best", None, "byte")
        case = case_for(Sample(stream, b"\1"), "decode", suite_of("best").rules)
        verdict = judge_reply(case.vector, Reply("crash", f"died of SIGSEGV{stack}"), Hello())
        return Failure.of(case, verdict).cause

    ctypes, own = "/usr/lib/python3.11/ctypes/__init__.py", "/lib/python3.11/site-packages/own.py"
    assert "at File own.py, line 7" in cause(ctypes, own, "adapter.py")
    assert cause(ctypes, "adapter.py") == "crash in decode: died of SIGSEGV, byte"
    wild = map(without_manner, (cause(ctypes), "crash in decode: MemoryError, byte"))
    assert set(wild) == {"crash in decode: byte"} and without_manner(cause(own)) == cause(own)


def test_one_line_that_raises_is_one_cause_whatever_it_says(monkeypatch):
    def hook(value, kind, depth):
        return throw(KeyError(value)) if kind in ("uuid", "float", "string") else value

    assert (
        len({steady(cause.partition(", ")[0]) for cause in causes(monkeypatch, "best", hook)}) == 1
    )
    assert gist("index 12 out of range for 'abc' at [1, 2]") == "index out of range for at"


def test_the_work_is_bounded_by_calls_and_repeats(monkeypatch):
    def hook(value, kind, depth):
        return [] if kind == "array" and len(value) > 150 and sum(value) % 7 == 3 else value

    planted, calls = implementation(monkeypatch, "best", hook)
    rules, stream = suite_of("best").rules, Stream("best", None, {"array": "long"})
    case = case_for(
        Sample(stream, stream.encode([7 * n for n in range(900)] + [3])), "decode", rules
    )
    failure = Failure.of(case, judge(case, planted, None))
    runs = []
    for _ in range(2):
        calls.clear()
        Investigator(lambda: planted, rules, None).reduce(failure)
        runs.append(list(calls))
    assert runs[0] == runs[1] and 0 < len(runs[0]) <= CALLS_TO_SHRINK + CALLS_TO_WIDEN
