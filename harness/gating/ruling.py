"""The gate's one rule: a case must answer as its line in the file says. No codec is called here.

A case that differs is tried again in a fresh process, so a ruling is on a list of tries. The first
is the run's own.
"""

from collections.abc import Sequence
from enum import Enum

from binconform.harness.judging.answers import Severity

from .known import Known
from .result import ALLOCATES, PASSED, Line, Result


class Ruling(Enum):
    SAME = "it answers as the file says"
    CHANGED = "it answers otherwise, in a fresh process too"
    UNSTEADY = "only a fresh process answers as the file says, and the file has no such cause"
    KNOWN_UNSTEADY = "only a fresh process answers as the file says, and the file has such a cause"
    STALLED = "it ran out of time once, and then answered as the file says"
    NEWER = "the file has not seen the case, as when that is of a later edition"
    UNJUDGED = "the answer depends on the machine"

    @property
    def gates(self) -> bool:
        return self in (Ruling.CHANGED, Ruling.UNSTEADY)


def rule_on(
    tries: Sequence[Result], file: Known, *, edition: int = 1, measures_allocation: bool = True
) -> Ruling:
    """`edition` is the last that added or revised the case."""
    first, *again = tries
    recorded = file.lines.get(first.id, PASSED)
    if edition > file.edition:
        return Ruling.NEWER
    if first.line.matches(recorded):
        return Ruling.SAME
    if not file.has_seen_cases and recorded is PASSED and first.severity < Severity.FAILURE:
        return Ruling.NEWER  # nobody has recorded the codec's skips and warnings yet
    both_measure = measures_allocation and file.measures_allocation
    if first.is_too_slow or (
        ALLOCATES in (first.line.failures, recorded.failures) and not both_measure
    ):
        return Ruling.UNJUDGED
    as_recorded = next((one for one in again if one.line.matches(recorded)), None)
    if as_recorded is None:
        lines = {one.line for one in again}
        varies = len(lines) > 1 and all(map(recorded.has_outcome_of, lines))
        return Ruling.SAME if varies else Ruling.CHANGED
    if first.severity <= as_recorded.severity:
        return Ruling.SAME
    if has_unsteady_cause_for(first, file):
        return Ruling.KNOWN_UNSTEADY
    return Ruling.STALLED if first.line.outcome == "timeout" else Ruling.UNSTEADY


def has_unsteady_cause_for(result: Result, file: Known) -> bool:
    return any(known.cause.may_strike(result.severity) for known in file.causes.values())


def line_to_record(tries: Sequence[Result]) -> Line:
    """The mildest answer, as anything worse needs earlier calls or chance."""
    mildest = min(reversed(tries), key=lambda one: max(one.severity, Severity.PASS))
    alike = {one.line for one in tries if one.line.has_outcome_of(mildest.line)}
    return mildest.line if all(map(mildest.line.matches, alike)) else mildest.line.varying()
