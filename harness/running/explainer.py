"""From a case's failures to its parts: each cause, with the words that will be shown for it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from binconform.harness.core.hexes import show_hex
from binconform.harness.core.model import LONG_INPUT as SLOW_TO_DESCRIBE
from binconform.harness.core.model import Case, Rule
from binconform.harness.core.rows import Evidence
from binconform.harness.describing.failure_text import (
    LONG_INPUT,
    Lines,
    diagnosis_lines,
    evidence_of,
    failure_message,
    laid_out,
    passing_text,
    rule_lines,
)
from binconform.harness.describing.sentences import sentence
from binconform.harness.diagnosing.cause import Diagnosis
from binconform.harness.diagnosing.mishaps import NOT_DIAGNOSED, Mishaps
from binconform.harness.diagnosing.sequences import Step, calls_of
from binconform.harness.drivers.protocol import Hello
from binconform.harness.gating.result import Result
from binconform.harness.judging.answers import Answer, Severity
from binconform.harness.judging.oracle import VALID
from binconform.harness.judging.remedies import declaration_line
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.vector_writer import vector_file
from binconform.harness.scenarios.scenario import Scenario

from .observed import diagnose_observed
from .parts import Part, part_of
from .session import Session

SOURCE = "drawn by Hypothesis and judged by the reference"
# A failure that came once in a hundred tries is all but sure to come in so many.
REPEATS_FOR_CHANCE = 2000
REDUCED = "(shown on the smallest input with this cause)"


@dataclass
class Explainer:
    """`order` has each case's position in a whole run."""

    settings: Settings
    hello: Hello
    order: Mapping[str, int]
    mishaps: Mishaps = field(default_factory=Mishaps)
    # What is the same for all the parts of one cause.
    evidence: dict[Diagnosis, Evidence | None] = field(default_factory=dict)
    declarations: dict[tuple[Diagnosis, str, str], str] = field(default_factory=dict)
    observed: dict[str, Diagnosis | None] = field(default_factory=dict)  # by what a scenario saw

    def causes(
        self, one: Case | Scenario, result: Result, session: Session
    ) -> dict[Diagnosis, Answer]:
        """Each cause of the case that `session` ran last, with the worst answer that shows it."""
        found: dict[Diagnosis, Answer] = {}
        for answer in _worth_explaining(result):
            for diagnosis in self.explain(one, answer, session):
                self.keep_the_worse(found, diagnosis, answer)
        if isinstance(one, Scenario):  # where the plain call passes, the vector's rule is obeyed
            found |= {d: _under(one.rule, answer) for d, answer in found.items() if d.cause.entry}
        return found

    def explain(self, one: Case | Scenario, answer: Answer, session: Session) -> list[Diagnosis]:
        if answer.observed and isinstance(one, Scenario):
            if answer.observed not in self.observed:
                with session.diagnoser.mishaps.survived():
                    self.observed[answer.observed] = diagnose_observed(session, one, answer)
            if answer.observed not in self.observed:
                return [session.diagnoser.unnamed(answer)]
            if seen := self.observed[answer.observed]:
                return [seen]
        return session.diagnoser.explain(answer, session.earlier(answer))

    def keep_the_worse(
        self, found: dict[Diagnosis, Answer], diagnosis: Diagnosis, answer: Answer
    ) -> None:
        """A cause's own smallest input stands in for an answer that misleads about its severity.

        That is a crash behind which it was found, or a refusal of an unusual stream, which is only
        a warning, though a smaller input gets wrong data from that stream.
        """
        if smallest := diagnosis.smallest:
            is_hidden = answer.severity is Severity.FATAL and not diagnosis.cause.is_fatal
            is_worse = answer.verdict.level and smallest.severity > answer.severity
            answer = (
                smallest if is_hidden or (is_worse and diagnosis not in self.evidence) else answer
            )
        old = found.setdefault(diagnosis, answer)
        if (answer.severity, -answer.since) > (old.severity, -old.since):
            found[diagnosis] = answer

    def undiagnosed(self, id: str, answer: Answer, *first: tuple[str, str]) -> Part:
        """The failure on its own input. `first` are lines to open its message."""
        part = part_of(answer, self.settings.level)
        message = _message(id, answer, self.rerun(id, answer), list(first), [])
        return replace(part, size=len(answer.sample.data), message=message)

    def briefly(self, id: str, answer: Answer) -> Part:
        """The same for a known failure, which is not worth the time that a long input takes."""
        if len(answer.sample.data) <= SLOW_TO_DESCRIBE:
            return self.undiagnosed(id, answer)
        part, size = part_of(answer, self.settings.level), len(answer.sample.data)
        lines = [("input", f"{size:,} bytes"), ("rerun", self.rerun(id, answer))]
        return replace(part, size=size, message=laid_out(f"{id}: {part.problem}", lines))

    def diagnosed(
        self, id: str, answer: Answer, diagnosis: Diagnosis, rerun: str | None = None
    ) -> Part:
        """The message is about the case's own input if that is short, else about the smallest."""
        with self.mishaps.survived():
            return self._diagnosed(id, answer, diagnosis, rerun)
        part, cause = part_of(answer, self.settings.level), diagnosis.cause
        lines = [
            ("input", show_hex(answer.sample.data)),
            ("note", f"{NOT_DIAGNOSED}: {self.mishaps.latest}"),
            ("rerun", self.rerun(id, answer) if rerun is None else rerun),
        ]
        message = laid_out(f"{id}: {part.problem}", lines)
        return replace(part, cause=cause, harm=cause.harm, message=message)

    def _diagnosed(self, id: str, answer: Answer, diagnosis: Diagnosis, rerun: str | None) -> Part:
        cause, smallest = diagnosis.cause, diagnosis.smallest or answer
        rerun = self.rerun(id, answer, diagnosis) if rerun is None else rerun
        part = replace(
            part_of(answer, self.settings.level),
            cause=cause,
            harm=cause.harm,
            is_stall=is_a_stall(diagnosis),
        )
        if diagnosis in self.observed.values():
            first = diagnosis_lines(smallest, diagnosis, sentence([cause]))
            body = [*first, *rule_lines(answer.case, part.level), *answer.lines, ("rerun", rerun)]
            return replace(part, message=laid_out(f"{id}: {part.problem}", body))
        if diagnosis not in self.evidence:
            self.evidence[diagnosis] = (
                evidence_of(smallest, diagnosis) | {"rerun": rerun} if diagnosis.smallest else None
            )
        evidence = self.evidence[diagnosis]
        if evidence and not cause.trigger.is_steady:
            rerun = evidence["rerun"]  # we know the earlier calls only for that case
        advice = [("declare", self._declaration(answer, diagnosis))]
        shown, size = _under_the_rule_of(answer, smallest), len(answer.sample.data)
        first = diagnosis_lines(shown, diagnosis, sentence([cause]))
        message = _message(id, shown, rerun, first, [("passes", passing_text(diagnosis)), *advice])
        if shown.sample.key != answer.sample.key:
            message = message.replace("\n", f" {REDUCED}\n", 1)
        if evidence:
            rule, level = shown.case.rule.id, part.level
            evidence = evidence | {"rerun": rerun, "message": message, "rule": rule, "level": level}
        if answer.sample.key != smallest.sample.key and size <= LONG_INPUT:
            first = diagnosis_lines(answer, diagnosis, sentence([cause]))
            message = _message(id, answer, rerun, first, advice)
        return replace(part, size=size, message=message, evidence=evidence)

    def drawn(self, id: str, diagnosis: Diagnosis, rerun: str) -> Part:
        """A property's failure is shown by its smallest input, and as a vector to keep."""
        assert diagnosis.smallest
        part = self.diagnosed(id, diagnosis.smallest, diagnosis, rerun)
        if diagnosis.sequence:  # no one vector would fail
            return part
        name = id.partition("/")[2]
        vector = replace(diagnosis.smallest.case.vector, id=f"{name}-shrunk", source=SOURCE)
        vector.after = calls_of(diagnosis.after)
        message = f"{part.message}\n\nAs a vector:\n\n{vector_file(vector)}"
        evidence = part.evidence and part.evidence | {"message": message}
        return replace(part, message=message, evidence=evidence)

    def rerun(self, id: str, answer: Answer, diagnosis: Diagnosis | None = None, *more: str) -> str:
        """A command that fails as this answer did. There is none if it never failed again."""
        settings = self.settings
        if answer.severity < Severity.FAILURE:
            settings = replace(settings, level="should")
        if diagnosis and diagnosis.chance:
            if not diagnosis.chance[0]:
                return ""
            more = (*more, f"--repeat={REPEATS_FOR_CHANCE}")
        # Without the file, neither its own inputs nor the calls behind a failure would be asked.
        if settings.known and (answer.is_behind or "/known/" in id):
            more = (*more, f"--known={settings.known.absolute()}")
        after = _ranges(diagnosis.after, id, self.order) if diagnosis else []
        return settings.rerun(id, *more, *(f"--after={ids}" for ids in after))

    def _declaration(self, answer: Answer, diagnosis: Diagnosis) -> str:
        """The flag that would settle the failure. It is cached, as finding it is slow."""
        key = diagnosis, answer.case.rule.id, answer.verdict.problem
        if key not in self.declarations:
            is_costly = len(answer.sample.data) > LONG_INPUT and not answer.headline
            one = diagnosis.smallest if is_costly and diagnosis.smallest else answer
            if len(one.sample.data) > SLOW_TO_DESCRIBE and not one.headline:
                return ""  # what a language cannot tell apart shows on a short input
            # A codec that also refuses small values of the type has a bug, not a limit.
            trigger = diagnosis.cause.trigger
            is_a_limit = trigger.has_boundary and trigger.most is None and trigger.least != 1
            is_a_limit |= bool(trigger.observed or trigger.rule)
            self.declarations[key] = declaration_line(
                one.case,
                one.verdict,
                self.hello,
                self.settings,
                may_be_a_limit=is_a_limit and answer.verdict.problem == "refused",
            )
        return self.declarations[key]


def is_a_stall(diagnosis: Diagnosis) -> bool:
    """Whether a call ran out of time, and never did so again."""
    return diagnosis.cause.problem == "timeout" and bool(
        diagnosis.chance and not diagnosis.chance[0]
    )


def _worth_explaining(result: Result) -> Iterator[Answer]:
    """The calls behind a failure mostly repeat it, so only those with a new symptom count."""
    symptoms = set()
    for answer in result.failures:
        if not (answer.is_behind and answer.cause in symptoms):
            symptoms.add(answer.cause)
            yield answer


def _message(id: str, answer: Answer, rerun: str, first: Lines, last: Lines) -> str:
    case, verdict = answer.case, answer.verdict
    level = "should" if verdict.excused else verdict.level or case.vector.level
    return failure_message(case, verdict, level, rerun, first, id, last)


def _under_the_rule_of(answer: Answer, smallest: Answer) -> Answer:
    """A reduced input has only the rule `valid-input`, so show that of the original case."""
    if (
        answer.sample.key == smallest.sample.key
        and answer.case.vector.entry == smallest.case.vector.entry
    ):
        return answer
    rule: Rule = answer.case.rule
    if smallest.case.rule is not VALID or answer.broken_rule:
        return smallest
    return (
        _under(rule, smallest) if rule.level == "must" or smallest.case.vector.entry else smallest
    )


def _under(rule: Rule, answer: Answer) -> Answer:
    return replace(answer, case=replace(answer.case, rule=rule))


def _ranges(steps: Sequence[Step], own_id: str, order: Mapping[str, int]) -> list[str]:
    """The ids of other cases, with each unbroken run of them as `FIRST...LAST`."""
    runs: list[list[str]] = []
    for step_id in (step.id for step in steps if step.id != own_id and step.id in order):
        if runs and order[step_id] == order[runs[-1][-1]] + 1:
            runs[-1].append(step_id)
        else:
            runs.append([step_id])
    return [run[0] if len(run) == 1 else f"{run[0]}...{run[-1]}" for run in runs]
