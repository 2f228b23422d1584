"""A case once the gate has ruled on it, in frozen records, from which `rows.py` makes rows."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from binconform.harness.core.rows import FAILURES, TOO_SLOW, Evidence
from binconform.harness.core.text import shorten
from binconform.harness.diagnosing.cause import Cause
from binconform.harness.gating.known_causes import KnownCause
from binconform.harness.gating.result import Line, Result
from binconform.harness.judging.answers import Answer
from binconform.harness.judging.judge import PROBLEMS

# How a part stands to the known-failures file.
KNOWN, NEW, STALE = "known", "new", "stale"
STALE_ADVICE = "remove it, or rewrite the file with --write-known"
OF_THE_FILE = "known-failures"  # the rule of a result that is about the file, and not about a case
MUST_FAILURE = 4  # a rank


@dataclass(frozen=True)
class Part:
    """One thing that a case showed: a cause, its skips, or that it passes.

    The fields are those of a Row, and:

    cause: found by this run. Its sentence waits until all the causes that share a line are in.
    title: the sentence, where the file gives it. entry: which of the file's entries that is.
    since: the first edition that would have given this result.
    is_partial: a scenario declined some inputs, and answered others.
    is_stall: a call ran out of time, and passed when it was asked again.
    is_panic: the crash is a panic, which a file of versions 1 to 3 lists as `fail`.
    stored: the cause as the file would have it, in a run that writes one.
    """

    outcome: str = "pass"
    level: str = "must"
    gates: bool = False
    problem: str = ""
    unclean: bool = False
    standing: str = ""
    cause: Cause | None = None
    title: str = ""
    entry: str = ""
    harm: str = ""
    reason: str | None = None
    size: int | None = None
    message: str = ""
    evidence: Evidence | None = None
    declined: int = 0
    unjudged: bool = False
    changed: bool = False
    since: int = 0
    is_partial: bool = False
    is_stall: bool = False
    is_panic: bool = False
    stored: KnownCause | None = None

    @property
    def rank(self) -> int:
        """From a pass, through a skip and the warnings, to a crash. The same at either level."""
        if self.outcome in FAILURES:
            is_warning = self.level == "should" and self.outcome == "fail"
            return 3 if is_warning else MUST_FAILURE + (self.outcome != "fail")
        return 2 if self.unclean else int(self.outcome == "skip")

    def as_known(self) -> "Part":
        """A warning stays a warning, and a skip a skip."""
        return replace(self, gates=False, standing=KNOWN) if self.gates else self

    def as_new(self) -> "Part":
        """For a case of a later edition than the file: it is shown, and does not fail the run."""
        is_shown = self.gates or (self.outcome == "skip" and not self.unjudged)
        return replace(self, gates=False, standing=NEW) if is_shown else self

    def as_a_change(self, case_id: str) -> "Part":
        """Whatever the file does not have fails the run: a warning and a skip too."""
        if self.outcome == "skip":
            return replace(self, gates=True, message=f"{case_id}: newly skipped: {self.problem}")
        if self.unclean:
            return replace(self, gates=True, outcome="fail", level="should", unclean=False)
        return replace(self, gates=True)


@dataclass(frozen=True)
class Ruled:
    """`parts` has the worst first. `lines` is what a rewrite records, by the file's edition."""

    id: str
    rule: str
    parts: tuple[Part, ...]
    note: str = ""
    left_out: tuple[str, ...] = ()
    lines: Mapping[int, Line] = field(default_factory=dict)

    @classmethod
    def of(cls, id: str, rule: str, parts: Iterable[Part]) -> "Ruled":
        return cls(id, rule, tuple(sorted(parts, key=lambda part: (not part.gates, -part.rank))))

    def with_parts(self, parts: Iterable[Part]) -> "Ruled":
        return replace(self, parts=Ruled.of(self.id, self.rule, parts).parts)

    @property
    def gates(self) -> bool:
        return self.parts[0].gates


def part_of(answer: Answer, level: str) -> Part:
    """One answer at this level, before the known-failures file has its say."""
    verdict, own_level = answer.verdict, answer.case.vector.level
    if verdict.problem == "unsupported":
        return Part("skip", own_level, problem=shorten(verdict.reply.content), since=answer.since)
    problem = PROBLEMS.get(verdict.problem, "")
    if not problem or (verdict.excused and level != "should"):
        return Part("pass", own_level, problem=problem, unclean=bool(problem), since=answer.since)
    outcome = verdict.problem if verdict.problem in FAILURES else "fail"
    outcome = "crash" if verdict.reply.is_panic else outcome
    own_level = "should" if verdict.excused else verdict.level or own_level
    gates = level == "should" or own_level != "should" or outcome != "fail"
    is_panic = verdict.reply.is_panic
    return Part(outcome, own_level, gates, problem, since=answer.since, is_panic=is_panic)


def skips_of(result: Result, level: str) -> list[Part]:
    """One part for what we did not ask, or else for what the codec declined; or none."""
    for skip in result.skips:
        spared = skip.verdict.reply.extra.get("spared")
        if spared or skip.verdict.reply.content == TOO_SLOW:
            return [replace(part_of(skip, level), unjudged=True, cause=spared and spared.cause)]
    if declined := [skip for skip in result.skips if skip.declined]:
        part = part_of(declined[0], level)
        return [replace(part, declined=len(declined), is_partial=result.is_answered)]
    return [] if result.is_answered else [part_of(skip, level) for skip in result.skips[:1]]


def whole_case(result: Result, level: str, failures: Iterable[Part] = ()) -> list[Part]:
    """The parts of its failures, with that of its skips. With neither, the part that it passes."""
    parts = [*failures, *skips_of(result, level)]
    if not parts and (answer := result.passed or next(iter(result.failures), None)):
        parts = [Part(level=answer.case.vector.level)]
    parts = parts or [Part("skip", problem="it has no calls")]
    return parts if result.failures else [replace(part, since=result.since) for part in parts]


def stale_entry(name: str, place: str, problem: str, rule: str = OF_THE_FILE, **more: str) -> Ruled:
    """For something in the file that is out of date, and that is no one case's line."""
    message = f"{place}: the line for {name} {problem}; {STALE_ADVICE}"
    part = Part("stale", gates=True, problem=f"a known failure {problem}", message=message)
    return Ruled(name, rule, (replace(part, **more),))  # type: ignore[arg-type]


def caseless(name: str, place: str, problem: str, **more: str) -> Ruled:
    """For a known failure that no case shows, so that the codec is not said to conform."""
    message = f"{place}: known from a property or the fuzzer: {name}"
    outcome = problem if problem in FAILURES else "fail"
    part = Part(outcome, problem=PROBLEMS[problem], standing=KNOWN, message=message)
    return Ruled(name, OF_THE_FILE, (replace(part, **more),))  # type: ignore[arg-type]
