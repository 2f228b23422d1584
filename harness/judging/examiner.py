"""Which answers to a randomly generated input are failures."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass

from binconform.harness.core.model import Case, Rule
from binconform.harness.generation.samples import Sample

from .answers import Answer
from .entry_choice import entries_for, through_entries
from .judge import BLOW_UPS, Verdict
from .oracle import decoding_case, encoding_case
from .verdicts import NO_FAILURE

# No fuzzed input is much over 1 MiB, so a larger allocation than this is out of proportion.
MAX_ALLOCATION = 256 * 2**20
BOTH_WAYS = ("decode", "encode")


@dataclass
class Examiner:
    """Puts one input to an implementation: decode it, encode its value, and decode that again."""

    rules: Mapping[str, Rule]
    level: str
    crash_only: bool
    judge: Callable[[Case], Verdict]
    checked: int = 0
    passed: int = 0  # right answers to valid inputs

    def failures(self, sample: Sample, operations: tuple[str, ...] = BOTH_WAYS) -> Iterator[Answer]:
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

    def failures_of_entries(self, sample: Sample, abilities: Collection[str]) -> Iterator[Answer]:
        """The failures through the entries, such as streams, that are chosen for this input."""
        chosen = entries_for(sample.data, abilities)
        for case, verdict in through_entries(sample, chosen, self.rules, self.judge):
            yield from self._failure(sample, case, verdict)

    def _ask(self, case: Case) -> Verdict:
        verdict = self.judge(case)
        self.checked += verdict.problem != "unsupported"
        answered = verdict.reply.kind in ("value", "hex") and not case.vector.reject
        self.passed += answered and (self.crash_only or not verdict.problem)
        return verdict

    def fails(self, case: Case, verdict: Verdict) -> bool:
        """Whether to report it. An accidental exception is reported even where it is a warning."""
        binding = (verdict.level or case.vector.level) in ("must", self.level)
        judged = binding and not self.crash_only and verdict.problem not in NO_FAILURE
        return judged or verdict.problem in BLOW_UPS

    def _failure(self, sample: Sample, case: Case, verdict: Verdict) -> Iterator[Answer]:
        if self.fails(case, verdict):
            yield Answer(sample, case, verdict)
