"""The fuzz target: one input in, its failures out. It runs inside libFuzzer's process.

Most inputs were encoded by the reference from a known value, which allows a fast path. If the codec
decodes the bytes to exactly that value, and encodes the value to exactly those bytes, it has broken
no rule. Every other outcome goes to the judge.
"""

import pickle
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

from binconform.harness.core.compare import difference
from binconform.harness.core.entries import READ_STREAM, VALIDATE, VALIDATOR, WRITE_STREAM
from binconform.harness.core.model import TRUNCATION, Case, Stream
from binconform.harness.core.notation import TOO_DEEP, from_notation, to_notation
from binconform.harness.core.plain import is_plain
from binconform.harness.drivers.protocol import Implementation, Message, Reply
from binconform.harness.drivers.python.module import Module
from binconform.harness.generation.samples import Packer, Sample
from binconform.harness.judging.answers import LOOP, Answer
from binconform.harness.judging.entry_choice import entries_for, through_entries
from binconform.harness.judging.examiner import MAX_ALLOCATION, Examiner
from binconform.harness.judging.judge import (
    Verdict,
    judge,
    judge_reply,
    stream_request,
)
from binconform.harness.loading.suite import load_rules

from .counters import ABILITY, Counters
from .overlap import OverlappedChild
from .streams import Made, Streams
from .watchdog import Hang, Watchdog

NEEDS_AN_ADAPTER = Reply("unsupported", "the value needs an adapter")


class Target:
    """Tests `child`, a separate program, if there is one. Otherwise it tests `module`.

    If the child has no `counters`, `module` decodes each input too, only to provide coverage.
    """

    def __init__(
        self,
        module: Module,
        packer: Packer,
        *,
        level: str = "must",
        crash_only: bool = False,
        child: Implementation | None = None,
        watchdog: Watchdog | None = None,
        counters: Counters | None = None,
    ) -> None:
        self.module, self.packer, self.child, self.counters = module, packer, child, counters
        self.hello = (child or module).hello
        self.entry_abilities = {READ_STREAM, WRITE_STREAM, VALIDATE} & {*self.hello.abilities}
        self.streams = Streams(packer)
        self.watchdog = watchdog or Watchdog(lambda: None)
        self.examiner = Examiner(load_rules(packer.format), level, crash_only, self.judge)
        self.only_checks_survival = crash_only and child is None
        self.decoder = lru_cache(maxsize=4096)(self._decoder)
        self.calls = 0
        # Replies from the fast path, by operation and input, kept for the judge. A second call
        # might get a different reply, which would hide a bug that depends on earlier calls.
        self.unjudged: dict[tuple[str, bytes | None], Reply] = {}

    def failures(self, packed: bytes) -> Iterator[Answer]:
        sample = self.streams.unpack(packed)
        return iter(self.examine(sample) if sample else ())

    def examine(self, sample: Sample) -> list[Answer]:
        self.unjudged.clear()
        is_right = type(sample) is Made and self._round_trips_exactly(sample)
        failures = [] if is_right else list(self.examiner.failures(sample))
        if failures or not self.entry_abilities:
            return failures
        chosen = entries_for(sample.data, self.entry_abilities)
        if is_right and VALIDATOR in chosen and self._is_validated(sample):
            chosen.remove(VALIDATOR)
        judged = through_entries(sample, chosen, self.examiner.rules, self.judge)
        return [
            Answer.of(case, verdict)
            for case, verdict in judged
            if self.examiner.fails(case, verdict)
        ]

    def _is_validated(self, valid: Sample) -> bool:
        [reply] = self.ask(decode_request(valid.stream, valid.data) | {"validate": True})
        return reply.kind == "value" and reply.content is True

    def ask(self, request: Message) -> list[Reply]:
        """Serve a stream or validator request, so that `judge` can use this as a driver."""
        if self.child is not None:
            return [self._ask(request)]
        operation, schemaless = request["op"], request["schema"] is None
        if operation == "encode":
            value = from_notation(request["value"], schemaless=schemaless)
            return [self._call(operation, value, request)]
        reply = self._call(operation, bytes.fromhex(request["hex"]), request)
        if reply.kind == "value":
            reply.content = _through_notation(reply.content, schemaless)
        return [reply]

    def send_ahead(self, requests: list[Message]) -> None:
        """Does nothing: `ask` serves each request when it comes."""

    def close(self) -> None:
        """Does nothing: whoever launched the child closes it."""

    def _round_trips_exactly(self, made: Made) -> bool:
        stream, examiner = made.stream, self.examiner
        pickled = _pickled(made.value)
        reply, written = self._both_ways(made, pickled)
        self.unjudged["decode", made.data] = reply
        if written:
            self.unjudged["encode", pickled] = written
        if reply.kind != "value":
            return False
        if not examiner.crash_only:
            if pickled is None or not self._is_the_value(reply.content, made, pickled):
                return False
            reply = written or self._encode(stream, made.value, pickled)
            self.unjudged["encode", pickled] = reply
            if reply.kind != "hex" or reply.content != made.data:
                return False
        examiner.checked += 1
        examiner.passed += 1
        return True

    def _both_ways(self, made: Made, pickled: bytes | None) -> tuple[Reply, Reply | None]:
        """The reply to decoding, and the reply to encoding if both can be sent in one batch."""
        stream, child = made.stream, self.child
        may_pair = self.counters and pickled and not self.examiner.crash_only
        if not (may_pair and isinstance(child, OverlappedChild)):
            return self._decode(stream, made.data), None
        requests = [decode_request(stream, made.data), encode_request(stream, made.value)]
        decoded, *rest = map(self._add_coverage, child.ask_together(requests))
        return decoded, rest[0] if rest else None

    def _is_the_value(self, answer: Any, made: Made, pickled: bytes) -> bool:
        if pickled == _pickled(answer):
            return True
        # Another language's answers often differ in form: 1 for 1.0, or keys in another order.
        root, grammar = made.stream.root, self.streams.grammar
        return self.child is not None and difference(made.value, answer, root, grammar) is None

    def survives(self, packed: bytes) -> bool:
        """The fast path of `--crash-only`: just decode. If False, the input needs `examine`."""
        header, data = self.packer.split(packed)
        if self.entry_abilities and entries_for(data, self.entry_abilities):
            return False  # the input must also go to the stream functions or the validator
        self.calls = self.watchdog.call = self.calls + 1
        try:
            self.decoder(header)(data)
            self.examiner.passed += 1
        except self.module.rejects as error:
            if isinstance(error, MemoryError | RecursionError):
                return False
        except (Exception, SystemExit, Hang) as error:
            if not self.module.is_own(type(error)) or isinstance(error, Hang):
                return isinstance(error, NotImplementedError)
        finally:
            self.watchdog.call = 0
        self.examiner.checked += 1
        return True

    def _decoder(self, header: bytes) -> Callable[[bytes], Any]:
        stream = self.packer.stream(header)
        if stream is None:
            raise NotImplementedError("the input has no schema")
        return self.module.bind("decode", stream_request(stream, "decode", stream.dialect))

    def judge(self, case: Case) -> Verdict:
        vector, stream = case.vector, case.vector.stream
        if vector.entry:
            return judge(case, self, stream.dialect)
        if case.operation == "decode":
            reply = self.unjudged.pop(("decode", vector.data), None)
            is_truncated = vector.rule.id == TRUNCATION
            reply = reply or self._decode(stream, vector.data, cap_memory=is_truncated)
        else:
            pickled = _pickled(vector.value)
            reply = self.unjudged.pop(("encode", pickled), None)
            reply = reply or self._encode(stream, vector.value, pickled)
        verdict = judge_reply(vector, reply, self.hello)
        if verdict.problem == "wrong-value" and self.child is None:
            # Judge the value as a worker process would send it, with tuples as lists and so on.
            carried = Reply("value", _through_notation(reply.content, stream.schema is None))
            verdict = judge_reply(vector, carried, self.hello)
        return verdict

    def _decode(self, stream: Stream, data: bytes, *, cap_memory: bool = False) -> Reply:
        """Capping a program's memory is slow, so `cap_memory` is only for truncated inputs."""
        request = stream_request(stream, "decode", stream.dialect)
        if self.counters is None:
            reply = self._call("decode", data, request)
            if self.child is None:
                return reply
        request["hex"] = data.hex()
        if cap_memory:
            request["max_memory"] = MAX_ALLOCATION
        return self._ask(request)

    def _encode(self, stream: Stream, value: Any, pickled: bytes | None) -> Reply:
        if self.hello.plain and not is_plain(value):
            return NEEDS_AN_ADAPTER
        if self.child is not None:
            return self._ask(encode_request(stream, value))
        # A copy, in case the encoder changes it.
        copy = pickle.loads(pickled) if pickled else stream.decode(stream.encode(value))
        return self._call("encode", copy, stream_request(stream, "encode", stream.dialect))

    def _ask(self, request: Message) -> Reply:
        assert self.child
        [reply] = self.child.ask(request)
        return self._add_coverage(reply)

    def _add_coverage(self, reply: Reply) -> Reply:
        if self.counters and reply.extra:
            self.counters.add(reply.extra.get(ABILITY, ()))
        return reply

    def call(self, operation: str, subject: Any, case: Case) -> Reply:
        stream = case.vector.stream
        return self._call(operation, subject, stream_request(stream, operation, stream.dialect))

    def _call(self, operation: str, subject: Any, request: Message) -> Reply:
        self.calls = self.watchdog.call = self.calls + 1
        try:
            return self.module.call(operation, subject, request)
        except Hang as hang:
            return Reply("timeout", LOOP, str(hang))
        finally:
            self.watchdog.call = 0


def decode_request(stream: Stream, data: bytes) -> Message:
    return stream_request(stream, "decode", stream.dialect) | {"hex": data.hex()}


def encode_request(stream: Stream, value: Any) -> Message:
    noted = to_notation(value, stream.root, stream.grammar)
    return stream_request(stream, "encode", stream.dialect) | {"value": noted}


def _pickled(value: Any) -> bytes | None:
    """The value pickled, or None if it cannot be.

    Equal pickles mean equal types, float bits, key order and shared objects, which `==` ignores.
    """
    try:
        return pickle.dumps(value)
    except Exception:  # too deep, or an object of the implementation's own
        return None


def _through_notation(value: Any, schemaless: bool) -> Any:
    """The value after a round trip through the JSON notation."""
    try:
        return from_notation(to_notation(value), schemaless=schemaless)
    except Exception:  # too deep, or an object whose own methods fail
        return TOO_DEEP
