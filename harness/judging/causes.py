"""Which failures are one bug."""

import re
from dataclasses import dataclass

from binconform.harness.core.annotate import span_at
from binconform.harness.core.compare import first_difference
from binconform.harness.core.model import TRUNCATION, Case
from binconform.harness.generation.samples import Sample

from .failure_text import focus_of
from .judge import Verdict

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
