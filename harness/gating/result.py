"""What a case answered, and the line that stands for that in the known-failures file.

A line has two fingerprints: one of the calls that failed, and one of those that were skipped. Each
covers which call it was, which problem it had, and the wrong value or bytes that came back. It
leaves out what can change while the codec stays as wrong as it was: messages, exception classes,
lines of code, levels, the order of a map's entries, and the value read from invalid input.

Users' files store these fingerprints, so how they are computed must never change.
"""

import hashlib
import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, is_dataclass, replace
from functools import cached_property
from typing import Any

from binconform.harness.core.model import EDITION
from binconform.harness.core.notation import to_notation
from binconform.harness.core.rows import TOO_SLOW
from binconform.harness.drivers.allocation import is_over_max_memory
from binconform.harness.judging.answers import FATAL_PROBLEMS, Answer, Severity
from binconform.harness.judging.verdicts import INAPPLICABLE
from binconform.reference.values import Pairs, pairs_of

DIGITS = 8
# These stand in the place of a fingerprint, for a case that is compared by its outcome alone.
VARIES, ALLOCATES = "varies", "allocates"
# At which input these begin depends on the machine's speed or memory.
MEASURED_PROBLEMS = ("slow", "leaks")
ADDRESS = re.compile(r"\b0x[0-9a-fA-F]{6,}|(?<=\w@)[0-9a-f]{5,}\b")
# Runaway memory meets either limit first, and a level may be eased, so these count as one.
SAME_OUTCOME = {"timeout": "crash", "warning": "fail"}


@dataclass(frozen=True)
class Line:
    """`outcome` is that of the worst call: pass, skip, warning, fail, crash or timeout.

    skips: starts with their number, as in `12x0a1b2c3d`, so that a change can be called a gain.
    causes: the ids of the known causes that name it. They are for people, and are not compared.
    own: the case is in a vector file of the user's, which a run need not load.
    """

    outcome: str = "pass"
    failures: str = ""
    skips: str = ""
    causes: tuple[str, ...] = ()
    own: bool = False
    place: str = field(default="", compare=False)  # in the file

    @property
    def skipped_calls(self) -> int:
        count = re.match(r"\d{1,9}(?=x)", self.skips)
        return int(count[0]) if count else len(self.skips[:1])

    def has_outcome_of(self, other: "Line") -> bool:
        ours, theirs = (SAME_OUTCOME.get(line.outcome, line.outcome) for line in (self, other))
        return ours == theirs

    def matches(self, other: "Line") -> bool:
        if {VARIES, ALLOCATES} & {self.failures, self.skips, other.failures, other.skips}:
            return self.has_outcome_of(other)
        return (self.failures, self.skips) == (other.failures, other.skips)

    def varying(self) -> "Line":
        """The same line, to be compared by its outcome alone."""
        if self.outcome == "skip":
            return replace(self, skips=VARIES)
        return replace(self, failures=ALLOCATES if self.failures == ALLOCATES else VARIES, skips="")


PASSED = Line()


@dataclass(frozen=True)
class Result:
    """One try of one case.

    failures, skips: the calls that did not pass, in their order. passed: the first that did.
    since: the last edition that changed any of its calls.
    edition: its line covers only the calls that this edition made.
    """

    id: str
    rule: str
    failures: tuple[Answer, ...] = ()
    skips: tuple[Answer, ...] = ()
    passed: Answer | None = None
    since: int = 0
    has_memory_limit: bool = False
    edition: int = EDITION

    @property
    def is_answered(self) -> bool:
        return bool(self.failures or self.passed)

    @property
    def is_too_slow(self) -> bool:
        """Whether a call was skipped that a faster machine would have made."""
        return any(skip.verdict.reply.content == TOO_SLOW for skip in self.skips)

    @cached_property
    def worst(self) -> Answer | None:
        """The first of the most severe failures that its line covers."""
        return max(self._of_the_edition(self.failures), key=lambda one: one.severity, default=None)

    @property
    def severity(self) -> Severity:
        return self.worst.severity if self.worst else Severity.PASS

    @cached_property
    def line(self) -> Line:
        failures, skips = self._of_the_edition(self.failures), self._of_the_edition(self.skips)
        if self.is_answered:
            skips = [skip for skip in skips if INAPPLICABLE not in skip.verdict.reply.extra]
        skips = [skip for skip in skips if skip.verdict.reply.content != TOO_SLOW]
        skipped = f"{len(skips)}x{_fingerprint(skips)}" if skips else ""
        if self.worst is None:
            return Line("skip", skips=skipped) if skips else PASSED
        outcome = "fail" if self.severity is Severity.FAILURE else "warning"
        outcome = self.worst.verdict.problem if self.severity is Severity.FATAL else outcome
        if any(map(is_allocation, failures)):
            return Line(outcome, ALLOCATES)
        return Line(outcome, _fingerprint(failures), skipped)

    def _of_the_edition(self, answers: Sequence[Answer]) -> list[Answer]:
        return [answer for answer in answers if answer.since <= self.edition]


def result_of(id: str, rule: str, answers: Iterable[Answer], edition: int = EDITION) -> Result:
    failures, skips, passed, since, has_limit = list[Answer](), list[Answer](), None, 0, False
    for answer in answers:
        since, has_limit = max(since, answer.since), has_limit or answer.case.vector.max_memory > 0
        if answer.verdict.problem:
            (skips if answer.verdict.problem == "unsupported" else failures).append(answer)
        else:
            passed = passed or answer
    return Result(id, rule, tuple(failures), tuple(skips), passed, since, has_limit, edition)


def is_allocation(answer: Answer) -> bool:
    """Whether the answer would pass where allocation cannot be measured."""
    return answer.verdict.problem == "allocates" or is_over_max_memory(answer.verdict.reply)


def digest(*parts: object) -> str:
    hashed = hashlib.sha256()
    for part in parts:
        data = part if isinstance(part, bytes) else json.dumps(part, sort_keys=True).encode()
        hashed.update(b"%d:%s" % (len(data), data))
    return hashed.hexdigest()[:DIGITS]


def _fingerprint(answers: Sequence[Answer]) -> str:
    return digest(sorted(set(map(_fingerprint_of_a_call, answers)))) if answers else ""


def _fingerprint_of_a_call(answer: Answer) -> str:
    vector, verdict = answer.case.vector, answer.verdict
    problem = "crash" if verdict.problem in FATAL_PROBLEMS else verdict.problem
    # The depth that exhausts a stack differs from one machine to another.
    if problem in MEASURED_PROBLEMS or (vector.reject and answer.broken_rule == "limits"):
        return digest(answer.operation, problem)
    given = verdict.data if answer.case.operation == "truncate" else vector.data
    call = (
        *(answer.operation, vector.entry and vector.entry.name, verdict.offset),
        *(vector.stream.schema, vector.stream.options),
        _value_text(vector.value) if vector.reject == "encode" else given,
    )
    return digest(*call, problem, _wrong_answer(answer))


def _wrong_answer(answer: Answer) -> str | bytes:
    reply, problem = answer.verdict.reply, answer.verdict.problem
    if reply.kind == "value" and problem == "wrong-value":
        return _value_text(reply.content)
    if reply.kind == "hex" and problem in ("wrong-bytes", "accepted"):
        # Sorted, they are the same in whichever order the entries were written.
        is_unordered = _holds_a_map(answer.case.vector.value)
        return bytes(sorted(reply.content)) if is_unordered else bytes(reply.content)
    return ""


def _holds_a_map(value: Any) -> bool:
    """Whether there is a map, an object or a record of two or more entries anywhere in it."""
    waiting, seen = [value], set()
    while waiting:
        part = waiting.pop()
        if isinstance(part, dict | Pairs) and len(list(pairs_of(part))) > 1:
            return True
        inside = vars(part) if is_dataclass(part) else part
        if isinstance(inside, dict | list | tuple) and id(part) not in seen:
            seen.add(id(part))  # a value may hold itself
            waiting += inside.values() if isinstance(inside, dict) else inside
    return False


def _value_text(value: Any) -> str:
    try:
        noted = to_notation(value)
        text = json.dumps(noted, sort_keys=True)
        if '"$map"' in text or '"$opaque"' in text:
            text = json.dumps(json.loads(text, object_hook=_steadied), sort_keys=True)
    except RecursionError:
        return ""
    return text


def _steadied(tagged: dict[str, Any]) -> dict[str, Any]:
    """Part of the notation, with a map's entries sorted, and no address in an object's text."""
    match tagged:
        case {"$map": list(pairs)}:
            return {"$map": sorted(pairs, key=lambda pair: json.dumps(pair, sort_keys=True))}
        case {"$opaque": str(description)}:
            return {"$opaque": ADDRESS.sub("", description)}
    return tagged
