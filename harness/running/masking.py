"""Telling a drawn failure that is already known from a new one.

The known-failures file lists vectors, not causes, so the cause is inferred. A bad input is known
if a listed case fails in the same way on the same broken rule. A good input is known if it has a
trait that the listed failures have and no passing vector has: a kind of field, its width, its sort
of value, or a rule that it leans on. Where a listed failure has no such trait, it takes them all.
"""

from collections import defaultdict
from functools import cached_property
from typing import Any

from binconform.harness.core.model import TRUNCATION, Case
from binconform.harness.judging.judge import Verdict

from .run import Run

Trait = tuple[Any, ...]
Group = tuple[str, str]

WIDEST_FIELD = 9
SIGN_BITS = (2**31, 2**63)


def traits(case: Case) -> set[Trait]:
    if case.operation == "truncate":
        return {("breaks", TRUNCATION)}
    reading = case.vector.reading
    if reading.error:
        return {("breaks", reading.error.rule)}
    found: set[Trait] = {("uses", rule) for rule in reading.trace.rules}
    for span in reading.trace.spans:
        width = min(span.end - span.start, WIDEST_FIELD)
        sort = _sort_of(span.meaning)
        found.add(
            (span.label, sort)
            if isinstance(span.meaning, str | bytes)
            else (span.label, width, sort)
        )
        if type(span.meaning) is int and abs(span.meaning) in SIGN_BITS:
            found.add((span.label, span.meaning))
    return found


def _sort_of(meaning: Any) -> Any:
    if isinstance(meaning, float):
        return repr(meaning) if repr(meaning) in ("nan", "inf", "-inf", "-0.0") else "finite"
    if isinstance(meaning, str):
        return "\0" in meaning, meaning.isascii(), max(meaning, default="") > "\uffff"
    return isinstance(meaning, int) and meaning < 0


def _group(case: Case, verdict: Verdict) -> Group:
    """Failures that one bug could well cause. A misread good input can go wrong in any way."""
    direction = "encode" if case.operation == "encode" else "decode"
    if verdict.problem in ("crash", "timeout"):
        return direction, "crash"
    return direction, verdict.problem if case.vector.reject or case.operation == "truncate" else ""


class Mask:
    def __init__(self, run: Run) -> None:
        self.run = run

    def hides(self, case: Case, verdict: Verdict) -> bool:
        if not self.run.settings.known:
            return False
        found = traits(case)
        return any(signature <= found for signature in self.signatures[_group(case, verdict)])

    @cached_property
    def signatures(self) -> dict[Group, set[frozenset[Trait]]]:
        """Worked out at the first failure, by asking the listed cases again."""
        run = self.run
        failing: list[tuple[Group, Case]] = []
        passing: dict[bool, set[Trait]] = defaultdict(set)  # by whether it is for encoding
        for case in run.cases:
            vector = case.vector
            listed = run.settings.write_known or run.known.covering(case.id, case.rule.id)
            verdict = run.judge(case) if listed else None
            if vector.reject == "encode" or (verdict and verdict.problem == "unsupported"):
                continue
            if verdict and verdict.problem:
                failing.append((_group(case, verdict), case))
            elif case.operation != "truncate" and vector.level == "must" and not vector.reject:
                passing[case.operation == "encode"] |= traits(case)
        signatures: dict[Group, set[frozenset[Trait]]] = defaultdict(set)
        for group, case in failing:
            own = traits(case)
            telling = (own - passing[case.operation == "encode"]) | (own & {("uses", case.rule.id)})
            signatures[group] |= {frozenset([trait]) for trait in telling} or {frozenset(own)}
        return signatures
