"""The fuzz target: one input in, its failures out. It runs inside libFuzzer's process.

Most inputs were written by the reference from a known value. If one decodes to just that value, and
that encodes to just those bytes, no rule can be broken. Anything else goes to the judge.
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
from binconform.harness.drivers.python_module import Module
from binconform.harness.generation.samples import Packer, Sample
from binconform.harness.judging.causes import LOOP, Failure
from binconform.harness.judging.entry_choice import entries_for, through_entries
from binconform.harness.judging.examiner import MAX_ALLOCATION, Examiner
from binconform.harness.judging.judge import (
    BLOW_UPS,
    PROBLEMS,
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
    """Judges the `child` if there is one. If it has no `counters`, the module gives coverage."""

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
        self.is_quick = crash_only and child is None
        self.decoder = lru_cache(maxsize=4096)(self._decoder)
        self.calls = 0
        # Replies that the judge is yet to see, by operation and subject. Asking again might give
        # another, and hide a bug that depends on earlier calls.
        self.unjudged: dict[tuple[str, bytes | None], Reply] = {}

    def failures(self, packed: bytes) -> Iterator[Failure]:
        sample = self.streams.unpack(packed)
        return iter(self.examine(sample) if sample else ())

    def examine(self, sample: Sample) -> list[Failure]:
        self.unjudged.clear()
        is_right = type(sample) is Made and self._is_plainly_right(sample)
        failures = [] if is_right else list(self.examiner.failures(sample))
        if failures or not self.entry_abilities:
            return failures
        chosen = entries_for(sample.data, self.entry_abilities)
        if is_right and VALIDATOR in chosen and self._is_validated(sample):
            chosen.remove(VALIDATOR)
        judged = through_entries(sample, chosen, self.examiner.rules, self.judge)
        return [Failure.of(case, verdict) for case, verdict in judged if self._fails(case, verdict)]

    def _is_validated(self, valid: Sample) -> bool:
        request = stream_request(valid.stream, "decode", valid.stream.dialect)
        [reply] = self.ask(request | {"hex": valid.data.hex(), "validate": True})
        return reply.kind == "value" and reply.content is True

    def _fails(self, case: Case, verdict: Verdict) -> bool:
        is_binding = (verdict.level or case.vector.level) in ("must", self.examiner.level)
        is_wrong = is_binding and not self.examiner.crash_only and verdict.problem in PROBLEMS
        return is_wrong or verdict.problem in BLOW_UPS

    def ask(self, request: Message) -> list[Reply]:
        """A request with an entry. With this, the target is the implementation that it judges."""
        if self.child is not None:
            return [self._ask(request)]
        operation, schemaless = request["op"], request["schema"] is None
        if operation == "encode":
            value = from_notation(request["value"], schemaless=schemaless)
            return [self._call(operation, value, request)]
        reply = self._call(operation, bytes.fromhex(request["hex"]), request)
        if reply.kind == "value":
            reply.content = _as_carried(reply.content, schemaless)
        return [reply]

    def send_ahead(self, requests: list[Message]) -> None:
        """Each request is served when it is asked."""

    def close(self) -> None:
        """The child is its launcher's to close."""

    def _is_plainly_right(self, made: Made) -> bool:
        stream, examiner = made.stream, self.examiner
        frozen = _frozen(made.value)
        reply, written = self._both_ways(made, frozen)
        self.unjudged["decode", made.data] = reply
        if written:
            self.unjudged["encode", frozen] = written
        if reply.kind != "value":
            return False
        if not examiner.crash_only:
            if frozen is None or not self._is_the_value(reply.content, made, frozen):
                return False
            reply = written or self._encode(stream, made.value, frozen)
            self.unjudged["encode", frozen] = reply
            if reply.kind != "hex" or reply.content != made.data:
                return False
        examiner.checked += 1
        examiner.passed += 1
        return True

    def _both_ways(self, made: Made, frozen: bytes | None) -> tuple[Reply, Reply | None]:
        """What it decodes to; and what its value encodes to, if that can be asked with it."""
        stream, child = made.stream, self.child
        may_pair = self.counters and frozen and not self.examiner.crash_only
        if not (may_pair and isinstance(child, OverlappedChild)):
            return self._decode(stream, made.data), None
        decoding = stream_request(stream, "decode", stream.dialect) | {"hex": made.data.hex()}
        decoded, *rest = map(
            self._counted, child.ask_together([decoding, _encoding(stream, made.value)])
        )
        return decoded, rest[0] if rest else None

    def _is_the_value(self, answer: Any, made: Made, frozen: bytes) -> bool:
        if frozen == _frozen(answer):
            return True
        # Another language's answers often differ in form: 1 for 1.0, or keys in another order.
        root, grammar = made.stream.root, self.streams.grammar
        return self.child is not None and difference(made.value, answer, root, grammar) is None

    def survives(self, packed: bytes) -> bool:
        """The crash check alone, with nothing else on its path. If False, ask `failures`."""
        header, data = self.packer.split(packed)
        if self.entry_abilities and entries_for(data, self.entry_abilities):
            return False  # it has more to be asked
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
            reply = reply or self._decode(stream, vector.data, may_lie=vector.rule.id == TRUNCATION)
        else:
            frozen = _frozen(vector.value)
            reply = self.unjudged.pop(("encode", frozen), None)
            reply = reply or self._encode(stream, vector.value, frozen)
        verdict = judge_reply(vector, reply, self.hello)
        if verdict.problem == "wrong-value" and self.child is None:
            # A worker's answer passes through the notation, which makes lists of tuples and so on.
            carried = Reply("value", _as_carried(reply.content, stream.schema is None))
            verdict = judge_reply(vector, carried, self.hello)
        return verdict

    def _decode(self, stream: Stream, data: bytes, *, may_lie: bool = False) -> Reply:
        """Watching a program's allocations is slow, so do it only where a length may be false."""
        request = stream_request(stream, "decode", stream.dialect)
        if self.counters is None:
            reply = self._call("decode", data, request)
            if self.child is None:
                return reply
        request["hex"] = data.hex()
        if may_lie:
            request["max_memory"] = MAX_ALLOCATION
        return self._ask(request)

    def _encode(self, stream: Stream, value: Any, frozen: bytes | None) -> Reply:
        if self.hello.plain and not is_plain(value):
            return NEEDS_AN_ADAPTER
        if self.child is not None:
            return self._ask(_encoding(stream, value))
        # A copy, in case the encoder changes it.
        copy = pickle.loads(frozen) if frozen else stream.decode(stream.encode(value))
        return self._call("encode", copy, stream_request(stream, "encode", stream.dialect))

    def _ask(self, request: Message) -> Reply:
        assert self.child
        [reply] = self.child.ask(request)
        return self._counted(reply)

    def _counted(self, reply: Reply) -> Reply:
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


def _encoding(stream: Stream, value: Any) -> Message:
    noted = to_notation(value, stream.root, stream.grammar)
    return stream_request(stream, "encode", stream.dialect) | {"value": noted}


def _frozen(value: Any) -> bytes | None:
    """Equal only for values of the same types, bits, order and sharing. None if there is none."""
    try:
        return pickle.dumps(value)
    except Exception:  # too deep, or an object of the implementation's own
        return None


def _as_carried(value: Any, schemaless: bool) -> Any:
    try:
        return from_notation(to_notation(value), schemaless=schemaless)
    except Exception:  # too deep, or an object whose own methods fail
        return TOO_DEEP
