"""What a known-failures file holds, and how a run's findings replace the old ones in it."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from binconform.harness.core.model import EDITION

from .known_causes import KnownCause, is_stored_input
from .result import Line


@dataclass(frozen=True)
class Known:
    """causes: for people, by their ids. lines: for the gate, by the ids of their cases.

    abilities: the optional functions that the adapter had, such as reading a stream.
    measures_allocation: whether the machine that wrote the file could measure it.
    has_seen_cases: false while only the fuzzer or the properties have written the file.
    """

    causes: Mapping[str, KnownCause] = field(default_factory=dict)
    lines: Mapping[str, Line] = field(default_factory=dict)
    edition: int = EDITION
    abilities: tuple[str, ...] = ()
    measures_allocation: bool = True
    has_seen_cases: bool = True

    @cached_property
    def cases_by_cause(self) -> Mapping[str, set[str]]:
        """The ids of the cases that each cause names. One from the fuzzer names none."""
        cases: dict[str, set[str]] = defaultdict(set)
        for case_id, line in self.lines.items():
            for id in line.causes:
                cases[id].add(case_id)
        return dict(cases)

    @property
    def is_steady(self) -> bool:
        return all(known.cause.trigger.is_steady for known in self.causes.values())

    def causes_of(self, line: Line) -> list[KnownCause]:
        return [self.causes[id] for id in line.causes if id in self.causes]


def by_id(causes: Iterable[KnownCause]) -> dict[str, KnownCause]:
    """Two with one id, as from both sides of a merge, become one that has both their reasons."""
    found: dict[str, KnownCause] = {}
    for known in causes:
        first = found.get(known.id, known)
        found[known.id] = replace(first, reason=_joined([first.reason, known.reason]))
    return dict(sorted(found.items()))


def rewritten(old: Known, new: Known, *, settled: Collection[str], gone: Collection[str]) -> Known:
    """`new`, with the old reasons, and with all else in `old` that the run did not look at.

    settled: the cases whose old lines are to go, because they were run or no longer exist.
    gone: the old causes that name no case, and were tried and found to be fixed.
    """
    lines = {id: line for id, line in old.lines.items() if id not in settled}
    named = {id for line in lines.values() for id in line.causes}
    kept = {
        id: known
        for id, known in old.causes.items()
        if id not in new.causes
        if id in named or not (id in old.cases_by_cause or id in gone)
    }
    causes = {id: replace(one, reason=_reason(one, old, new)) for id, one in new.causes.items()}
    lines = {id: line for id, line in lines.items() if is_stored_input(id) in ("", *kept)}
    return replace(
        new, causes=by_id([*kept.values(), *causes.values()]), lines=lines | {**new.lines}
    )


def _reason(known: KnownCause, old: Known, new: Known) -> str:
    """What the user wrote for this cause, or else for the one whose place it has taken."""
    if known.id in old.causes and old.causes[known.id].reason:
        return old.causes[known.id].reason
    lines = (old.lines[id] for id in new.cases_by_cause.get(known.id, ()) if id in old.lines)
    earlier = {one.id: one for line in lines for one in old.causes_of(line)}
    gone = (one for id, one in sorted(earlier.items()) if id not in new.causes)
    reasons = (one.reason for one in gone if one.is_forerunner_of(known))
    # An old file gave a skip the codec's own message for a reason, which is not the user's.
    own = (reason for reason in reasons if KnownCause.of_skips(reason).id not in new.causes)
    return _joined([known.reason, *own])


def _joined(reasons: Iterable[str]) -> str:
    return "; ".join(dict.fromkeys(filter(None, reasons)))
