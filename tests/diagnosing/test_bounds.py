"""Diagnosis is bounded, survives its own errors, and is never silent for long."""

import sys
from threading import Event

import pytest
from diagnosing.planting import decoding, diagnoser_and_failure, implementation, planted, throw

from binconform.harness.catalogue import Typed, catalogue_of
from binconform.harness.core.model import Stream
from binconform.harness.describing.failure_text import diagnosis_lines
from binconform.harness.describing.sentences import sentence
from binconform.harness.diagnosing import budget, diagnoser
from binconform.harness.diagnosing.cause import ANY_UNUSUAL, Trigger
from binconform.harness.diagnosing.mishaps import NOT_DIAGNOSED, RAISE_VARIABLE
from binconform.harness.diagnosing.parts import Fillers, parts_of
from binconform.harness.diagnosing.removal import Removal
from binconform.harness.diagnosing.sequences import Step, needed_steps
from binconform.harness.generation.samples import sample_of
from binconform.harness.loading.settings import Settings
from binconform.harness.reporting import progress
from binconform.harness.running import explainer
from binconform.harness.running.run import Run
from binconform.reference import FORMATS, binn, codec

CONTAINERS = [
    (format, container)
    for format in FORMATS
    for container in catalogue_of(codec(format).GRAMMAR).containers.values()
    if not container.single
]
TRIGGERS = [
    Trigger("key", contains="zz"),
    Trigger("key", sort=ANY_UNUSUAL),
    Trigger("name", sort=ANY_UNUSUAL),
    Trigger("string", "size", 500),
    Trigger("", "bytes", 40, depth=1),
]


def steps_in(work):
    """The functions that it calls, Python's own too, and the turns of its generators."""
    steps = 0

    def count(*_):
        nonlocal steps
        steps += 1

    sys.setprofile(count)
    try:
        work()
    finally:
        sys.setprofile(None)
    return steps


@pytest.mark.parametrize(("format", "container"), CONTAINERS, ids=lambda x: getattr(x, "name", x))
def test_our_work_on_a_container_is_linear_in_its_items(format, container):
    types = container.types

    def steps(count):
        whole = container.hold([Typed(types.number, number) for number in range(count)])
        sample = sample_of(Stream(format, None, whole.schema), whole)

        def work():
            Removal(sample.stream, TRIGGERS, whole.value, sample.data).rest()
            list(map(Fillers(types).fill, parts_of(types, whole)))

        return steps_in(work)

    assert steps(400) < 5 * steps(100)


def test_our_work_on_nested_containers_is_linear_in_their_depth():
    def steps(depth):
        value = []
        for _ in range(depth):
            value = [1, value]
        value = ["a" * 2000, value]
        trigger, data = Trigger("list", "bytes", 1500, depth=1), binn.encode(value)
        return steps_in(lambda: Removal(Stream("binn"), [trigger], value, data))

    assert steps(120) < 5 * steps(30)


def long_list(monkeypatch, least, count):
    def hook(value, kind, depth):
        return throw(ValueError()) if type(value) is list and len(value) >= least else value

    faulty, calls = implementation(monkeypatch, "binn", hook)
    return *diagnoser_and_failure(faulty, decoding("binn", None, [7] * count)), calls


def test_the_cost_depends_on_the_size_that_fails_and_not_on_the_input(monkeypatch):
    diagnosing, failure, calls = long_list(monkeypatch, 40, 40_000)
    [found] = diagnosing.explain(failure)
    assert sentence([found.cause]) == "Refuses to decode a list of 40 items; 39 passes"
    assert sum(map(len, calls[1:])) < len(failure.sample.data)


def test_when_the_runs_budget_is_spent_the_best_input_so_far_is_shown(monkeypatch):
    monkeypatch.setattr(budget, "LEAST_STEPS", 5000)
    diagnosing, failure, calls = long_list(monkeypatch, 2900, 9000)
    diagnosing.budget.spend(budget.STEPS_A_RUN)
    [found] = diagnosing.explain(failure)
    text = sentence([found.cause])
    assert "some values of type list" in text and "may not be the smallest" in text
    assert 2900 < len(found.smallest.case.vector.value) < 9000 and len(calls) < 25
    assert "may not be the smallest" in dict(diagnosis_lines(failure, found, text))["note"]


def broken(*_, **__):
    raise IndexError("planted in binconform")


@pytest.mark.parametrize(
    ("module", "name"),
    [
        (diagnoser, "Removal"),
        (diagnoser, "Search"),
        (diagnoser, "cause_of"),
        (explainer, "evidence_of"),
    ],
)
def test_an_error_of_ours_costs_only_a_name(monkeypatch, module, name):
    faulty = planted(monkeypatch, "binn", lambda data, schema: [])
    monkeypatch.setattr(module, name, broken)
    monkeypatch.setattr("binconform.harness.running.executor.launch_another", lambda _: faulty)
    run = Run(Settings(impl="planted", scenarios="none"), faulty)
    cases = [case for case in run.cases if case.operation == "decode"][:3]
    with pytest.raises(IndexError):  # as in all our other tests
        run.execute(cases[0])
    monkeypatch.delenv(RAISE_VARIABLE)
    rows = [run.execute(case) for case in cases]
    assert all(row["gates"] and "planted in binconform" in row["message"] for row in rows)
    report = run.conclude(rows)
    assert report["status"] == 1 and any(NOT_DIAGNOSED in note for note in report["notes"])


def test_the_gates_questions_survive_an_error_too(monkeypatch):
    diagnosing, failure, _ = long_list(monkeypatch, 3, 9)
    found = diagnosing.explain(failure)
    monkeypatch.delenv(RAISE_VARIABLE)
    for name in ("Removal", "Reducer"):
        monkeypatch.setattr(diagnoser, name, broken)
    assert diagnosing.take_out(failure, found) == ([], failure)
    assert diagnosing.held_by(failure.case, found) == []
    assert diagnosing.failure_among_the_items(failure) is None
    assert diagnosing.reduce(failure) is failure


def test_a_log_goes_on_while_nothing_ends_and_a_short_run_leaves_none(monkeypatch):
    lines, enough = [], Event()
    monkeypatch.setattr(progress, "_print", lambda x: (lines.append(x), lines[2:] and enough.set()))
    short = progress.Progress(2, holds_back=True)
    short.say("found: a bug")
    short.close()
    assert not lines
    with monkeypatch.context() as quick:
        quick.setattr(progress, "LOG_SECONDS", 0.01)
        quick.setattr(progress, "HOLD_SECONDS", 0.3)
        long = progress.Progress(2, holds_back=True)
        long.update(1, "so far: 1 of 2")
        long.say("found: a bug")
        enough.wait(60)
        long.close()
    assert "found: a bug" in lines and "still working" in lines[-1]


@pytest.mark.parametrize("earlier", [5, 700, 20_000])
def test_one_earlier_call_is_found_among_any_number_and_many_cost_no_more(earlier):
    steps = [Step(str(number), print, "") for number in range(earlier)]

    def search(needed):
        replays = []
        found = needed_steps(
            steps, lambda some: replays.append(1) or needed <= {s.id for s in some}
        )
        assert needed <= {step.id for step in found}
        return len(found), len(replays)

    for number in (0, earlier // 3, earlier - 1):
        assert search({str(number)})[0] == 1
    assert search({step.id for step in steps[-90::9]})[1] <= 45
