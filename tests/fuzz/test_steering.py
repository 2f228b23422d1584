"""The engine's parts, without libFuzzer."""

import mmap
from types import SimpleNamespace

import pytest
from support import wrapper

from binconform.fuzz.journal import JOURNAL_BYTES, SLOTS, Journal
from binconform.fuzz.searching.streams import Made, Streams
from binconform.fuzz.searching.target import Target
from binconform.fuzz.steering.hazards import Hazards
from binconform.fuzz.steering.sieve import Sieve
from binconform.fuzz.steering.traits import kinds, traits
from binconform.fuzz.supervising import backlog
from binconform.fuzz.workspace import Suspect
from binconform.harness.drivers.python.module import Module
from binconform.harness.generation.samples import Packer

PACKER = Packer("binn", None)
STREAM = Streams(PACKER).of_header(b"")


def made(value):
    return Made(STREAM, STREAM.encode(value), value)


def traits_of(value):
    sample = made(value)
    return traits(sample, STREAM.read(sample.data))


@pytest.mark.parametrize(
    ("bug", "value", "problems"),
    [
        ({}, [1, {"a": b"x"}], []),
        ({"decode": "return [1]"}, [True], ["wrong-value"]),
        ({"decode": "return [0.0]"}, [-0.0], ["wrong-value"]),
        ({"decode": "return ({'b': 2, 'a': 1},)"}, [{"a": 1, "b": 2}], []),
        ({"encode": "value.append(0)"}, [1], ["wrong-bytes"]),
        ({"decode": "if not calls: calls.append(1); return []"}, [1], ["wrong-value"]),
    ],
)
def test_the_quick_check_passes_only_what_the_judge_would(
    tmp_path, monkeypatch, bug, value, problems
):
    wrapper(tmp_path, "binn", **bug, extra="calls = []", name=tmp_path.name)
    monkeypatch.syspath_prepend(tmp_path)
    sample = made(value)
    failures = Target(Module(tmp_path.name), PACKER).examine(sample)
    assert [failure.verdict.problem for failure in failures] == problems
    assert STREAM.encode(value) == sample.data


def test_the_journal_keeps_the_latest_inputs_in_order():
    journal = Journal(mmap.mmap(-1, JOURNAL_BYTES))
    assert journal.latest() == []
    inputs = [bytes([run]) * (run % 7) for run in range(1, 30)]
    for run, packed in enumerate(inputs, 1):
        journal.record(run, 0, 0, packed)
        assert journal.latest() == inputs[:run][-SLOTS:]


def test_a_second_bug_passes_the_sieve_behind_a_frequent_first():
    sieve = Sieve()

    def passes(value):
        return sieve.lets_through("wrong", kinds(STREAM.read(made(value).data)), traits_of(value))

    with_a_float = [[1.5, *["a"] * (n % 3), *[n] * (n % 5)] for n in range(1100)]
    assert sum(map(passes, with_a_float)) < 20
    assert passes(["a", 7])


def test_only_inputs_like_the_fatal_ones_are_avoided():
    hazards = Hazards()
    hazards.note_harmless(traits_of([n, "a", [2.5] * (n % 2)]) for n in range(50))
    hazards.note_fatal([traits_of([1, b"x"])])
    hazards.lose(5)
    assert not hazards.is_active
    hazards.note_fatal([traits_of(["a", {"k": b""}]), traits_of([2.5, b"yz"])])
    assert hazards.is_active and hazards.avoids(traits_of([[b"abc"]]))
    assert not hazards.avoids(traits_of([1, "a", {"k": 2.5}]))


def test_repeats_wait_for_their_share_of_the_time_but_a_new_manner_does_not(monkeypatch):
    clock = SimpleNamespace(monotonic=lambda: 0.0)
    monkeypatch.setattr(backlog, "time", clock)
    waiting = backlog.Backlog()
    waiting.add(Suspect(bytes(size), dedup_key="old") for size in (3, 1, 2))
    assert waiting.take(repeats=True).packed == bytes(1)
    waiting.wasted = 5
    waiting.add([Suspect(b"new", dedup_key="new")])
    assert waiting.take(repeats=True).packed == b"new" and waiting.take(repeats=True) is None
    clock.monotonic = lambda: 20.0
    assert waiting.take(repeats=True).packed == bytes(2)
