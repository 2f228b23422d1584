"""A cause as the known-failures file has it: with a reason, and two inputs that show it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from binconform.harness.core.model import Call, Case, Rule
from binconform.harness.diagnosing.cause import Cause, Diagnosis, Trigger
from binconform.harness.diagnosing.sequences import calls_of
from binconform.harness.drivers.allocation import is_over_max_memory
from binconform.harness.judging.answers import Answer, gist
from binconform.harness.judging.oracle import case_of_call

from .result import digest

SKIPPED = "unsupported"  # the problem of a cause that only gives skipped cases a reason
MOST_EARLIER_CALLS = 40
STORED_INPUT = re.compile(r"[^/]+/known/([0-9a-f]+)/(?:fails|passes)/(?:de|en)code")


def is_stored_input(case_id: str) -> str:
    """The id of the cause whose input this case is. Empty for any other case."""
    found = STORED_INPUT.fullmatch(case_id)
    return found[1] if found else ""


def id_of(cause: Cause) -> str:
    """The same on every branch, so that two files can be merged, and wherever the lines move."""
    stored = cause.as_stored()
    trigger = {name: item for name, item in vars(stored.trigger).items() if item}
    return digest(stored.operation, stored.problem, stored.place, stored.entry, trigger)


@dataclass(frozen=True, eq=False)
class KnownCause:
    """`fails` is its smallest failing input, and `passes` the nearest one that passes.

    after: the calls that must come first. max_memory: set if it fails only by allocating more.
    asan: it was seen under AddressSanitizer, and may not show without.
    reason: the user's own words, if any. place: where the file has it.
    """

    id: str
    cause: Cause
    fails: Call | None = None
    passes: Call | None = None
    after: tuple[Call, ...] = ()
    max_memory: int = 0
    asan: bool = False
    reason: str = ""
    place: str = ""

    @classmethod
    def of(cls, diagnosis: Diagnosis, *, asan: bool = False) -> "KnownCause":
        cause, smallest, trigger = diagnosis.cause, diagnosis.smallest, diagnosis.cause.trigger
        known = cls(id_of(cause), cause.as_stored(), asan=asan and cause.is_fatal)
        after = calls_of(diagnosis.after)
        has_its_calls = len(after) == len(diagnosis.after) <= MOST_EARLIER_CALLS
        # How deep an input must be to exhaust a stack differs from one machine to another.
        is_repeatable = not (trigger.flaky or trigger.observed or trigger.rule == "limits")
        if not (smallest and has_its_calls and is_repeatable):
            return known
        is_limited = is_over_max_memory(smallest.verdict.reply)
        return replace(
            known,
            fails=_call(smallest),
            passes=_call(diagnosis.passing),
            after=tuple(after),
            max_memory=smallest.case.vector.max_memory if is_limited else 0,
        )

    @classmethod
    def of_skips(cls, message: str, id: str = "") -> "KnownCause":
        """For the cases that were skipped with a message like this one."""
        cause = Cause("", SKIPPED, "", Trigger(observed=message))
        return cls(id or digest(SKIPPED, gist(message)), cause)

    @property
    def is_skip(self) -> bool:
        return self.cause.problem == SKIPPED

    @property
    def is_warning(self) -> bool:
        return self.cause.harm == "warning"

    def is_forerunner_of(self, later: "KnownCause") -> bool:
        """Whether a cause that has taken over its cases is likely to be the same bug.

        An entry of an old file may not say how its cases fail.
        """
        ours, theirs = self.cause, later.cause
        if not (ours.harm or self.is_skip):
            return not later.is_skip
        return (ours.operation, ours.problem) == (theirs.operation, theirs.problem)

    def cases(self, format: str, dialect: str | None, rules: Mapping[str, Rule]) -> dict[str, Case]:
        """Its stored inputs as cases, by the names `fails` and `passes`."""
        cases = {}
        for name, call in (("fails", self.fails), ("passes", self.passes)):
            if case := call and case_of_call(call, format, dialect, rules):
                vector = case.vector
                vector.id, vector.after = f"known/{self.id}/{name}", list(self.after)
                vector.max_memory = self.max_memory or vector.max_memory
                cases[name] = case
        return cases


def _call(answer: Answer | None) -> Call | None:
    if answer is None or answer.case.vector.reject == "encode":  # such a value has no bytes
        return None
    return Call.of(
        answer.operation, answer.sample.stream, answer.sample.data, answer.case.vector.entry
    )
