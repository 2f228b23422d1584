"""The stateful property: any sequence of writes, refusals, splits and reads on one codec.

The model is the reference: a stream is the values that were put on it, one after another. Values
are written to a sink, then the same values are read back from a source that splits them.
"""

from collections import deque
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import hypothesis
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    precondition,
    rule,
    run_state_machine_as_test,
)

from binconform.harness import strategies
from binconform.harness.core import entries
from binconform.harness.core.entries import (
    ENTRIES,
    KEPT_DECODER,
    READ_STREAM,
    WRITE_STREAM,
    EntryPoint,
)
from binconform.harness.core.hexes import show_hex
from binconform.harness.core.model import Case, Stream
from binconform.harness.core.notation import show, to_notation
from binconform.harness.drivers.protocol import Implementation, Message, Reply, is_refusal
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.companions import misfits
from binconform.harness.judging.judge import Verdict, judge, judge_reply, request_for
from binconform.harness.judging.oracle import case_for
from binconform.harness.judging.stream_calls import CONTINUE, has_references, position
from binconform.harness.judging.verdicts import NO_FAILURE, PANICS_COUNT_SINCE, unsupported
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import Suite

from .properties import Search, Seeder
from .stream_sequences import StreamCall

STEPS = 20
# A sequence draws several values and makes many calls, so it counts as so many examples.
EXAMPLES_A_SEQUENCE = 5
MOST_VALUES = 4
LONGEST_VALUE = 2000  # bytes
PLAIN = "without a stream"
LEFT_OUT = "it is known to hang"

Report = Callable[..., None]  # takes a case, its verdict, and any `calls` that its failure needs
WouldHang = Callable[[Case], bool]  # by a cause that is known, so that the call is left out
INDEXES = st.integers(0, MOST_VALUES - 1)
OFFSETS = st.integers(0, 200)
SIZES = st.sampled_from([1, 2, 3, 5, 8, 64])
SOURCES = st.fixed_dictionaries(
    {}, optional={"most": SIZES, "split": OFFSETS, "end_with_data": st.just(True)}
)
SINKS = st.fixed_dictionaries({}, optional={"most": SIZES})


class Streams(RuleBasedStateMachine):
    def __init__(
        self, implementation: Implementation, suite: Suite, report: Report, would_hang: WouldHang
    ) -> None:
        super().__init__()
        self.would_hang = would_hang
        self.implementation, self.suite, self.report = implementation, suite, report
        self.abilities = implementation.hello.abilities
        self.samples: list[Sample] = []
        self.steps: list[str] = []
        self.calls: list[StreamCall] = []
        self.steps_called = 0  # how many of the steps those calls cover
        self.written: list[Sample] = []  # since the last source was opened
        self.sink: Message | None = None  # its script, while one is open
        self.sink_holds, self.sink_size = b"", 0  # its size also counts what a refusal left
        self.sink_saw_a_refusal = False
        self.source: Message | None = None
        self.unread: deque[Sample] = deque()  # only the last is invalid: cut short, or empty
        self.source_position = 0

    @initialize(data=st.data())
    def draw_values(self, data: st.DataObject) -> None:
        format, dialect = self.suite.format, self.suite.dialect
        examples = st.lists(strategies.examples(format, dialect), min_size=2, max_size=MOST_VALUES)
        for example in data.draw(examples):
            sample = Sample(Stream(format, dialect, example.schema, example.options), example.data)
            case = case_for(sample, "encode", self.suite.rules)
            if case and self._can_share_a_stream(case):
                self.samples.append(Sample(sample.stream, case.vector.data))
        hypothesis.assume(self.samples)

    def _can_share_a_stream(self, case: Case) -> bool:
        vector = case.vector
        is_first = not self.samples
        has_same_options = is_first or vector.stream.options == self.samples[0].stream.options
        is_binding = vector.level == "must" and not vector.allowed.rejection
        is_small = len(vector.data) <= LONGEST_VALUE
        return has_same_options and is_binding and is_small and not has_references(vector)

    @rule(index=INDEXES, script=SINKS)
    def write(self, index: int, script: Message) -> None:
        sample = self._sample(index)
        self.written.append(sample)
        if WRITE_STREAM not in self.abilities:
            return
        opens = self.sink is None
        if opens:
            self.sink, self.sink_holds, self.sink_size = script, b"", 0
            self.sink_saw_a_refusal = False
            self.steps.append(f"open a sink {show(script)}")
        case = self._case(sample, "encode", entries.WRITE_ONE_BYTE if self.sink else entries.WRITE)
        self.steps.append(f"write {show(case.vector.value, 60)}")
        reply = self._ask(case, script if opens else CONTINUE)
        whole = reply.content
        if reply.kind == "hex" and whole.startswith(self.sink_holds):
            reply = replace(reply, content=whole[self.sink_size :])
            self.calls[-1].written = self.sink_size
        verdict = judge_reply(case.vector, reply, self.implementation.hello)
        if verdict.problem == "refused" and self.sink_saw_a_refusal:
            verdict.level = "should"  # a writer may give up a stream that it has spoilt
        if reply.kind == "hex" and not verdict.problem:
            self.sink_holds, self.sink_size = whole, len(whole)
        else:
            self.sink = None
        self._settle(case, verdict)

    @precondition(lambda self: self.sink is not None)
    @rule(index=INDEXES, choice=st.integers(0, 6))
    def write_what_must_be_refused(self, index: int, choice: int) -> None:
        case = self._case(self._sample(index), "encode", entries.WRITE)
        if spoilt := list(misfits(case.vector)):
            value, stream = spoilt[choice % len(spoilt)], case.vector.stream
            self.steps.append(f"write {show(value, 60)}, which the format cannot hold")
            reply = self._ask(case, CONTINUE, value=to_notation(value, stream.root, stream.grammar))
            if is_refusal(reply.kind) and (size := position(reply)) is not None:
                self.sink_size, self.sink_saw_a_refusal = size, True
            else:
                self.sink = None

    @precondition(lambda self: self.sink is not None)
    @rule(index=INDEXES, offset=OFFSETS)
    def write_to_a_sink_that_fails(self, index: int, offset: int) -> None:
        case = self._case(self._sample(index), "encode", entries.WRITE_FAILS)
        script = {"fails_at": offset % (len(case.vector.data) or 1)}
        self.steps.append(f"write {show(case.vector.value, 60)} to a sink {show(script)}")
        self.sink = None
        reply = self._ask(case, script)
        self._settle(case, judge_reply(case.vector, reply, self.implementation.hello))

    @precondition(lambda self: READ_STREAM in self.abilities)
    @rule(
        script=SOURCES, more=st.lists(INDEXES, min_size=2, max_size=4), cut=OFFSETS, unread=INDEXES
    )
    def read_back(self, script: Message, more: list[int], cut: int, unread: int) -> None:
        """What was written, more values, and one that is cut short, perhaps to nothing.

        It stops with `unread` of them left, so that other steps can come between the reads.
        """
        *others, last = map(self._sample, more)
        tail = [Sample(last.stream, last.data[: cut % len(last.data)])] if last.data else []
        self.unread, self.written = deque([*self.written, *others, *tail]), []
        self.source, self.source_position = script, 0
        data = b"".join(sample.data for sample in self.unread)
        self.steps.append(f"open a source {show(script)} on {show_hex(data)}")
        self._read(script, data)
        while len(self.unread) > unread:
            self.read()

    @precondition(lambda self: self.unread)
    @rule()
    def read(self) -> None:
        self._read(CONTINUE, self.unread[0].data)

    def _read(self, script: Message, data: bytes) -> None:
        sample = self.unread.popleft()
        case = self._case(sample, "decode", entries.READ_SPLIT if self.source else entries.READ)
        self.steps.append("read")
        reply = self._ask(case, script, hex=data.hex())
        self.source_position += len(sample.data)
        moved = position(reply)
        reads_ahead = moved is None or moved > self.source_position
        verdict = judge_reply(case.vector, reply, self.implementation.hello)
        # Only a kept decoder holds what it read ahead. A scenario warns of a reader that loses it.
        has_lost_the_rest = reads_ahead and KEPT_DECODER not in self.abilities
        if has_lost_the_rest or verdict.problem or reply.kind != "value":
            self.unread.clear()
        if has_lost_the_rest and reply.is_panic:
            verdict.since = PANICS_COUNT_SINCE
        elif reads_ahead and is_refusal(reply.kind) and not reply.is_panic:
            if has_lost_the_rest or entries.NEXT_VALUE in self.implementation.hello.limits:
                return
            verdict.level = "should"
        self._settle(case, verdict)

    @precondition(lambda self: self.steps and not self.steps[-1].endswith(PLAIN))
    @rule(index=INDEXES, operation=st.sampled_from(["decode", "encode"]))
    def make_a_plain_call(self, index: int, operation: str) -> None:
        case = self._case(self._sample(index), operation, None)
        self.steps.append(f"{operation} {show(case.vector.value, 60)} {PLAIN}")
        if request := request_for(case, self.implementation.hello, self.suite.dialect):
            self._record(request)
        self._settle(case, self._judge(case))

    def _sample(self, index: int) -> Sample:
        return self.samples[index % len(self.samples)]

    def _case(self, sample: Sample, operation: str, entry: EntryPoint | None) -> Case:
        case = case_for(sample, operation, self.suite.rules, entry)
        hypothesis.assume(case)
        assert case
        return case

    def _judge(self, case: Case) -> Verdict:
        if self.would_hang(case):
            return unsupported(LEFT_OUT)
        return judge(case, self.implementation, self.suite.dialect)

    def _ask(self, case: Case, script: Message, **changes: Any) -> Reply:
        if self.would_hang(case):
            return Reply("unsupported", LEFT_OUT)
        request = request_for(case, self.implementation.hello, self.suite.dialect)
        if request is None:
            return Reply("unsupported", "the value needs an adapter")
        self._record(request := request | changes | {"stream": script})
        return self.implementation.ask(request)[0]

    def _record(self, request: Message) -> None:
        self.calls.append(StreamCall(self.steps[self.steps_called :], request))
        self.steps_called = len(self.steps)

    def _settle(self, case: Case, verdict: Verdict) -> None:
        """Report the simplest case that fails by itself, so that it can be reduced and kept."""
        needed: list[StreamCall] = []
        if verdict.problem not in NO_FAILURE and not verdict.excused:
            needed = self.calls.copy() if case.vector.entry else []
            self.sink = None  # the calls below use other streams
            self.unread.clear()
            verdict.detail = "; ".join(self.steps)
            ways = [e for e in ENTRIES.values() if e.ability in (READ_STREAM, WRITE_STREAM)]
            for entry in [None, *(way for way in ways if way.direction == case.direction)]:
                alone = case.through(entry)
                again = self._judge(alone)
                is_as_bad = again.level != "should" or verdict.level == "should"
                if again.problem not in NO_FAILURE and not again.excused and is_as_bad:
                    case, verdict, needed = alone, again, []
                    break
        if needed:
            self.report(case, verdict, needed)
        else:
            self.report(case, verdict)


def draw_sequences(
    implementation: Implementation,
    suite: Suite,
    settings: Settings,
    report: Report,
    would_hang: WouldHang = lambda _: False,
) -> None:
    """Call `report` on each judged call of each sequence, until it raises Falsified."""
    search = Search("streams", suite.format, settings, cost=EXAMPLES_A_SEQUENCE)

    class Counted(Streams):
        def teardown(self) -> None:
            search.tried += bool(self.samples)

    def machine() -> Streams:
        return Counted(implementation, suite, partial(search.call, report), would_hang)

    def attempt(usual: hypothesis.settings, seeded: Seeder) -> None:
        chosen = hypothesis.settings(usual, stateful_step_count=STEPS)
        run_state_machine_as_test(seeded(machine), settings=chosen)

    search.run(attempt)
