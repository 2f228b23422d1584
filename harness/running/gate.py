"""What a run asks of its gate. This one has no known-failures file, so every failure counts."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from binconform.harness.core.model import Case
from binconform.harness.core.text import shorten
from binconform.harness.diagnosing.diagnoser import TRIES_A_PROCESS
from binconform.harness.gating.excuses import Excuses
from binconform.harness.gating.known import Known
from binconform.harness.gating.known_causes import KnownCause
from binconform.harness.judging.judge import PROBLEMS
from binconform.harness.scenarios.scenario import Scenario

from .executor import Executor
from .parts import Part, Ruled, stale_entry, whole_case
from .rows import titled


@dataclass(frozen=True)
class Extent:
    """How much a run has covered."""

    has_all_vectors: bool = False
    is_complete: bool = False  # the chosen scenarios too
    may_write: bool = True  # it was not cut short, and the codec works at all


class Gate:
    def __init__(self, executor: Executor, file: Known | None = None) -> None:
        self.executor, self.file = executor, file or Known()
        self.settings, self.inventory = executor.settings, executor.inventory
        self.explainer, self.level = executor.explainer, executor.settings.level
        self.edition = min(self.file.edition, self.inventory.edition)
        format = executor.suite.format
        self.excuses = Excuses(self.file.causes.values(), format, executor.diagnoser)

    def judge(self, one: Case | Scenario, repeat: int = 1) -> Ruled:
        """With `repeat`, until it fails or has passed so many times."""
        for done in range(1, repeat + 1):
            ruled = self.judge_once(one)
            if any(part.is_stall for part in ruled.parts) and self.executor.forgives_a_stall():
                ruled = replace(self.judge(one), note=stall_note(one.id))
            if ruled.parts[0].outcome != "pass":
                break
            if not done % TRIES_A_PROCESS:
                self.executor.session.restart()
        return ruled

    def judge_once(self, one: Case | Scenario) -> Ruled:
        session = self.executor.session
        result = session.result(one)
        causes = self.explainer.causes(one, result, session)
        parts = (self.explainer.diagnosed(one.id, causes[cause], cause) for cause in causes)
        return self.settled(Ruled.of(one.id, one.rule.id, whole_case(result, self.level, parts)))

    def settled(self, ruled: Ruled) -> Ruled:
        """For a result that no line of a file speaks for, such as a property's."""
        return ruled.with_parts(
            part.as_new() if part.gates and self._is_newer(ruled.id, part) else part
            for part in ruled.parts
        )

    def _is_newer(self, id: str, part: Part) -> bool:
        return max(part.since, self.inventory.edition_of(id)) > self.edition

    def stored_cases(self) -> list[Case]:
        """The file's own inputs, for a rerun line that names one."""
        return []

    def conclude(self, ruled: Sequence[Ruled], extent: Extent) -> tuple[list[Ruled], list[str]]:
        """Once the cases are done: the results that are about the file itself, and notes."""
        return [], []

    def lost_abilities(self) -> list[Ruled]:
        lost = set(self.file.abilities) - set(self.explainer.hello.abilities)
        return [
            stale_entry(
                "its abilities", str(self.settings.known), f"has {one}, which the adapter lacks"
            )
            for one in sorted(lost)
        ]

    def lists(self, case_id: str) -> KnownCause | None:
        """The known cause of a case that the file names, such as a finding's."""
        line = self.file.lines.get(case_id)
        return next(iter(self.file.causes_of(line)), None) if line else None

    @cached_property
    def titles(self) -> dict[str, tuple[str, str]]:
        """For each known cause, by its id: its line of the summary, as a key and as a sentence."""
        groups = titled(self.file.causes.values())
        return {known.id: (causes[0].id, title) for title, causes in groups for known in causes}

    def title_of(self, known: KnownCause) -> str:
        return self.titles[known.id][1]

    def left_out(self) -> list[str]:
        """What random inputs were excused for, and by which entry of the file."""
        used = {self.title_of(known): known for known in self.excuses.left_out.values()}
        return [
            shorten(f"left out what {known.place} knows: {title} ({reason_of(known)})", 600)
            for title, known in sorted(used.items())
        ]

    def close(self) -> None:
        self.executor.close()


def reason_of(known: KnownCause) -> str:
    return known.reason or PROBLEMS.get(known.cause.problem, known.cause.trigger.observed)


def stall_note(case_id: str) -> str:
    return f"{case_id} ran out of time once, and not when it was asked again"
