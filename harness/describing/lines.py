"""Which causes share a line of the summary.

Nothing here guesses that two types or two ranges are related. Causes share a line only if the
experiments gave one of these results:

- They found the same thing about both, such as one boundary or one line of code.
- They showed that one cause's trigger says no more than its type, so it covers the other's.
- One limit on the input's size fits what passed and what failed for both.
"""

from collections.abc import Hashable, Iterable
from dataclasses import replace
from itertools import chain

from binconform.harness.core.entries import ENTRIES, EntryPoint
from binconform.harness.diagnosing.cause import ANY_UNUSUAL, SIZES, Cause, Trigger


def lines_of(causes: Iterable[Cause]) -> list[list[Cause]]:
    """Group causes into the summary's lines. A line lists all its causes, and drops none."""
    lines: list[list[Cause]] = []
    for cause in sorted(set(causes), key=_order):
        joined = [line for line in lines if any(share_a_summary_line(cause, old) for old in line)]
        lines = [line for line in lines if line not in joined] + [[*chain(*joined), cause]]
    return sorted((sorted(line, key=_order) for line in lines), key=lambda line: _order(line[0]))


def share_a_summary_line(one: Cause, other: Cause) -> bool:
    if _finding(one) == _finding(other):
        return True
    if _call(one) != _call(other) or (one.is_placed and other.is_placed):
        return False
    return _covers(one, other) or _covers(other, one) or _fit_one_limit(one, other)


def _finding(cause: Cause) -> Hashable:
    """What the experiments found, apart from the type that they found it in."""
    trigger, call = cause.trigger, _call(cause)
    if trigger.after or trigger.observed:
        return trigger
    if cause.is_panic and cause.is_fatal:
        return cause.operation, cause.place
    if cause.is_placed and trigger.rule and cause.harm == "warning":
        return call, cause.place.partition("at ")[0]  # invalid input raises this class
    if cause.is_placed:
        return call, cause.place, cause.harm == "warning"
    if trigger.rule or trigger.flaky:
        return call, cause.problem, trigger
    if cause.entry:  # the same input passes in a plain call
        return call
    if cause.reversed:
        return call, "reversed"
    condition = _condition(trigger)
    if condition not in (Trigger(), Trigger(sort=ANY_UNUSUAL)):
        return call, _symptom(cause), condition
    # With no boundary to compare, they must go wrong at one line of code or in one way.
    effect = cause.place or ("" if cause.is_fatal else cause.detail)
    return call, cause.problem, effect or trigger.type


def _covers(one: Cause, other: Cause) -> bool:
    ours, theirs = one.trigger, other.trigger
    if not ours.type or ours.type != theirs.type:
        return False
    is_unexplained = one.some or ours.sort == ANY_UNUSUAL
    is_alike = _symptom(one) == _symptom(other) and one.reversed == other.reversed
    return ours.is_whole_type or (is_unexplained and is_alike)


def _fit_one_limit(one: Cause, other: Cause) -> bool:
    """Such as a text that passes at 127 bytes and fails at 131, and a list at 126 and 130."""
    causes = one, other
    if not all(cause.passing_size and cause.trigger.least > 1 for cause in causes):
        return False
    has_room = max(c.passing_size for c in causes) < min(c.size for c in causes)
    return has_room and _symptom(one) == _symptom(other)


def _condition(trigger: Trigger) -> Trigger:
    """The trigger without its type, sign, unit of size, or the kind of container around it."""
    condition, measure = trigger.without_its_container(), trigger.measure
    if not condition.measure:  # then it may matter that the part is nested
        return replace(condition, depth=int(bool(trigger.within or trigger.depth)))
    if measure.startswith("negative"):
        measure = measure.partition(" ")[2] or "number"
    return replace(condition, measure="size" if measure in SIZES else measure)


def _symptom(cause: Cause) -> tuple[str, str]:
    """The line of a deliberate refusal is left out: one misread length ends at many."""
    return cause.problem, "" if cause.problem == "refused" else cause.place


def _call(cause: Cause) -> Hashable:
    """The direction, the way into the codec, and whether it dies.

    Only the first two levels of an entry point count, so streams that give one byte a read, three
    bytes a read, or two parts are all the same here.
    """
    return cause.operation, tuple(_ways(cause)[:2]), cause.is_fatal, cause.trigger.flaky


def _ways(cause: Cause) -> list[EntryPoint]:
    entry = ENTRIES.get(cause.entry)
    return [*entry.simpler(), entry] if entry else []


def _order(cause: Cause) -> tuple[object, ...]:
    """A sort key. A line's sentence is built on its first cause, so the most ordinary comes first.

    Among equals that is the smallest input; for a limit on size, the largest.
    """
    is_size = cause.trigger.measure in SIZES
    is_odd = (
        len(_ways(cause)),
        cause.harm in ("extreme", "warning"),
        bool(cause.trigger.rule or cause.trigger.form),
        cause.trigger.sort == ANY_UNUSUAL,
    )
    return (
        cause.harm == "warning",
        is_odd,
        is_size,
        -cause.size if is_size else cause.size,
        cause.trigger.least,
        repr(cause),
    )
