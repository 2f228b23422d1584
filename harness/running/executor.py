"""The processes of one run: its own, a second for confirming an answer, and the diagnoser's."""

from collections.abc import Callable, Iterable
from functools import cached_property, partial

from binconform.harness.core.model import Case
from binconform.harness.diagnosing.cause import Cause
from binconform.harness.diagnosing.diagnoser import Diagnoser
from binconform.harness.diagnosing.experiments import short_timeout
from binconform.harness.drivers.allocation import why_unmeasured
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.gating.result import Line, Result
from binconform.harness.loading.settings import Settings
from binconform.harness.scenarios.scenario import Scenario

from .explainer import Explainer
from .inventory import Inventory
from .session import Session, launch_another
from .sparing import Patience

MAX_STALLS = 3  # more slow calls than this in one run are the codec's doing
# How often to try again a case whose answer may vary, and one that a flaky cause may strike.
TRIES_IF_VARYING, TRIES_IF_FLAKY = 3, 8


class Executor:
    def __init__(
        self,
        settings: Settings,
        implementation: Implementation,
        inventory: Inventory,
        *,
        thorough: bool = False,
        start: Callable[[], Implementation] | None = None,
    ) -> None:
        """`start` gives a further process, if that is not to be launched from the settings."""
        self.start = start or partial(launch_another, settings)
        self.settings, self.inventory, self.suite = settings, inventory, inventory.suite
        suite = inventory.suite
        self.diagnoser = Diagnoser(self.start, suite.rules, suite.dialect)
        self.session = Session(settings, implementation, self.diagnoser, thorough=thorough)
        self.explainer = Explainer(
            settings, implementation.hello, inventory.order, self.diagnoser.mishaps
        )
        self.stalls = 0
        self.steady: set[object] = set()  # the symptoms that a fresh process has repeated

    @cached_property
    def second(self) -> Session:
        another, thorough = self.start(), self.session.thorough
        session = Session(self.settings, another, self.diagnoser, thorough=thorough)
        session.patience = lambda _: Patience.FULL
        return session

    @cached_property
    def measures_allocation(self) -> bool:
        return not why_unmeasured(self.session.implementation)

    def forgives_a_stall(self) -> bool:
        self.stalls += 1
        return self.stalls <= MAX_STALLS

    def first_try(
        self, one: Case | Scenario, session: Session, expected: Line, edition: int
    ) -> Result:
        with short_timeout(session.implementation, expected.outcome == "timeout"):
            return session.result(one, edition)

    def tries(
        self, one: Case | Scenario, first: Result, expected: Line, causes: Iterable[Cause]
    ) -> list[Result]:
        """The first try; and if that is not as expected, others in a fresh process.

        Starting a process is slow. So once a fresh one has repeated a symptom, the second process
        is reused for that symptom, unless one of the codec's `causes` needs earlier calls or
        chance, and could be at work here.
        """
        if first.line.matches(expected) or first.is_too_slow:
            return [first]
        unsteady = [cause.trigger for cause in causes if cause.may_strike(first.severity)]
        steady, flaky = not unsteady, any(trigger.flaky for trigger in unsteady)
        symptom = first.line.outcome, first.worst and first.worst.symptom
        is_trusted, second = steady and symptom in self.steady, self.second
        if is_trusted and first.line.outcome == "timeout":
            return [first]
        if steady and not is_trusted:
            second.restart()
        was_fresh, again = second.is_fresh, [second.result(one, first.edition)]
        if again[0].line.matches(expected):
            return [first, *again]
        if not (was_fresh or (is_trusted and again[0].line == first.line)):
            second.restart()
            again = [second.result(one, first.edition)]
        is_repeated = again[0].line == first.line
        may_vary = not is_repeated or (first.line.has_outcome_of(expected) and not is_trusted)
        is_by_chance = flaky and first.line.outcome != "skip"
        most = TRIES_IF_FLAKY if is_by_chance else TRIES_IF_VARYING if may_vary else 1
        while len(again) < most and not again[-1].line.matches(expected):
            second.restart()
            again.append(second.result(one, first.edition))
        if is_repeated:
            self.steady.add(symptom)
        return [first, *again]

    def close(self) -> None:
        self.diagnoser.close()
        if "second" in vars(self):
            self.second.implementation.close()
