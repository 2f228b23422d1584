"""The fuzz target: one input in, its failures out. It runs inside libFuzzer's process."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

from binconform.harness.core.model import Case
from binconform.harness.core.notation import TOO_DEEP, from_notation, to_notation
from binconform.harness.core.plain import is_plain
from binconform.harness.drivers.protocol import Implementation, Reply
from binconform.harness.drivers.python_module import Module
from binconform.harness.generation.samples import Packer
from binconform.harness.judging.causes import LOOP, Failure
from binconform.harness.judging.examiner import Examiner
from binconform.harness.judging.judge import Verdict, judge, judge_reply, stream_request
from binconform.harness.loading.suite import load_rules

from .counters import ABILITY, Counters
from .watchdog import Hang, Watchdog


class Target:
    """With a `child`, that is what is judged, and the module only lends its coverage."""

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
        self.counters = counters
        self.module, self.packer, self.child = module, packer, child
        self.watchdog = watchdog or Watchdog(lambda: None)
        self.examiner = Examiner(load_rules(packer.format), level, crash_only, self.judge)
        self.is_quick = crash_only and child is None
        self.decoder = lru_cache(maxsize=4096)(self._decoder)
        self.calls = 0

    def failures(self, packed: bytes) -> Iterator[Failure]:
        sample = self.packer.unpack(packed)
        return self.examiner.failures(sample) if sample else iter(())

    def survives(self, packed: bytes) -> bool:
        """The crash check alone, with nothing else on its path. If it fails, ask `failures`."""
        header, data = self.packer.split(packed)
        self.calls = self.watchdog.call = self.calls + 1
        try:
            self.decoder(header)(data)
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
        vector, module = case.vector, self.module
        if self.child is not None:
            verdict = judge(case, self.child, vector.stream.dialect)
            if self.counters:
                self.counters.add(verdict.reply.extra.get(ABILITY, ()))
            elif case.operation == "decode":
                self.call("decode", vector.data, case)
            return verdict
        if case.operation == "decode":
            reply = self.call("decode", vector.data, case)
        elif module.plain and not is_plain(vector.value):
            reply = Reply("unsupported", "")
        else:
            reply = self.call("encode", vector.value, case)
        verdict = judge_reply(vector, reply, module.hello)
        if verdict.problem and reply.kind == "value":
            # A worker's answer passes through the notation, which makes lists of tuples and so on.
            verdict = judge_reply(
                vector, Reply("value", _as_carried(reply.content, case)), module.hello
            )
        elif verdict.problem == "wrong-bytes":
            vector.value = vector.stream.decode(vector.data)  # in case the encoder changed it
            verdict = judge_reply(vector, reply, module.hello)
        return verdict

    def call(self, operation: str, subject: Any, case: Case) -> Reply:
        stream = case.vector.stream
        self.calls = self.watchdog.call = self.calls + 1
        try:
            return self.module.call(
                operation, subject, stream_request(stream, operation, stream.dialect)
            )
        except Hang as hang:
            return Reply("timeout", LOOP, str(hang))
        finally:
            self.watchdog.call = 0


def _as_carried(value: Any, case: Case) -> Any:
    try:
        return from_notation(to_notation(value), schemaless=case.vector.stream.schema is None)
    except Exception:  # too deep, or an object whose own methods fail
        return TOO_DEEP
