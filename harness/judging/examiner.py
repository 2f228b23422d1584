"""What makes a failing input a finding, and which findings are one bug."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from binconform.harness.core.annotate import span_at
from binconform.harness.core.compare import first_difference
from binconform.harness.core.model import TRUNCATION, Case, Rule
from binconform.harness.generation.samples import Sample

from .failure_text import focus_of
from .judge import BLOW_UPS, Verdict
from .oracle import decoding_case, encoding_case

# Memory out of proportion: no input that the fuzzer makes is over 20 kB.
MAX_ALLOCATION = 256 * 2**20
BOTH_WAYS = ("decode", "encode")
LOOP = "a loop that does not end"
MESSAGE_WORDS = 5
PARTICULARS = re.compile(r"""'.*'|".*"|(0x)?[0-9a-f]*\d[0-9a-f]*""")
FRAME = re.compile(r'SUMMARY: .*|File ".*", line \d+ in .*')


@dataclass
class Failure:
    sample: Sample
    case: Case
    verdict: Verdict

    @property
    def raised(self) -> str:
        """An unexpected exception's class and line, if this is one and they are known."""
        reply = self.verdict.reply
        return (
            _signature(reply.content, reply.where) if reply.kind == "error" and reply.where else ""
        )

    @property
    def cause(self) -> str:
        """The same for two inputs if, as far as can be told, one fix would cure both."""
        verdict, vector, operation = self.verdict, self.case.vector, self.case.operation
        reply = verdict.reply
        if verdict.problem == "accepted":
            detail = vector.rule.id
        elif verdict.problem == "wrong-value":
            span = span_at(vector.reading, focus_of(vector.reading, verdict))
            detail = span.label if span else ""
        elif verdict.problem == "wrong-bytes":
            written = vector.stream.read(reply.content)
            span = span_at(vector.reading, first_difference(vector.data, reply.content))
            if verdict.difference:
                detail = type(verdict.difference.expected).__name__
            else:
                detail = (
                    written.error.rule
                    if written.error and not vector.fixes_bytes
                    else span.label
                    if span
                    else ""
                )
        else:
            # A missing check for the end of the input shows at every line that reads.
            cut_short = verdict.problem == "unclean" and vector.rule.id == TRUNCATION
            where = re.sub(r":\d+", "", reply.where) if cut_short else reply.where
            detail = _signature(reply.content, where)
        return f"{verdict.problem} in {operation}: {detail}".removesuffix(": ")


def _signature(text: str, where: str) -> str:
    headline, _, stderr = text.partition("\n")
    kind = headline.partition(":")[0]
    if kind == "RecursionError" or headline.startswith("no answer"):
        return kind if ":" in headline else ""  # where the stack ran out is chance
    if headline == LOOP:
        return where
    if where:
        return f"{kind} at {where}"
    frame = FRAME.search(stderr)
    if frame:
        return f"{headline} at {re.sub(r'[^ (]*/', '', frame[0].replace(chr(34), ''))}"
    # A message tends to say what is wrong first, and then where and with what.
    return " ".join(PARTICULARS.sub("#", headline).split()[:MESSAGE_WORDS])[:100]


@dataclass
class Examiner:
    """Puts one input to an implementation: decode it, encode its value, and decode that again."""

    rules: Mapping[str, Rule]
    level: str
    crash_only: bool
    judge: Callable[[Case], Verdict]
    checked: int = 0

    def failures(
        self, sample: Sample, operations: tuple[str, ...] = BOTH_WAYS
    ) -> Iterator[Failure]:
        decoding = decoding_case(sample.stream, sample.data, self.rules)
        if decoding is None:
            return
        if "decode" in operations:
            yield from self._failure(sample, decoding, self._ask(decoding))
        if "encode" not in operations or self.crash_only:
            return
        if encoding := encoding_case(decoding, self.rules):
            verdict = self._ask(encoding)
            yield from self._failure(sample, encoding, verdict)
            written = verdict.reply.content
            passed = verdict.reply.kind == "hex" and not verdict.problem
            if passed and "decode" in operations and written != sample.data:
                yield from self.failures(Sample(sample.stream, written), ("decode",))

    def _ask(self, case: Case) -> Verdict:
        verdict = self.judge(case)
        self.checked += verdict.problem != "unsupported"
        return verdict

    def _failure(self, sample: Sample, case: Case, verdict: Verdict) -> Iterator[Failure]:
        binding = case.vector.level == "must" or case.vector.level == self.level
        judged = binding and not self.crash_only and verdict.problem not in ("", "unsupported")
        if judged or verdict.problem in BLOW_UPS:
            yield Failure(sample, case, verdict)
