"""An implementation under test: asking it, remembering the calls, and asking why one failed."""

from collections.abc import Generator, Mapping, Sequence
from dataclasses import replace

from binconform.harness.core.model import Case, Rule
from binconform.harness.diagnosing.investigation import Diagnosis, Investigator
from binconform.harness.diagnosing.sequences import Step, needed_steps, sequence_cause, step_of
from binconform.harness.drivers.connection import Child
from binconform.harness.drivers.launch import launch
from binconform.harness.drivers.protocol import Implementation, Message
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.judge import Verdict, judge, judge_request, request_for
from binconform.harness.judging.oracle import case_of_call
from binconform.harness.loading.settings import Settings
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage

# For all the reductions of a run together.
CALLS_TO_REDUCE = 6000


class Session:
    def __init__(
        self,
        settings: Settings,
        implementation: Implementation,
        rules: Mapping[str, Rule],
        dialect: str | None,
    ) -> None:
        self.settings, self.implementation, self.dialect = settings, implementation, dialect
        self.investigator = Investigator(lambda: self.launch({}), rules, dialect, CALLS_TO_REDUCE)
        self.planned: dict[str, Message | None] = {}
        self.history: list[Step] = []  # what its present process has been asked

    def launch(self, environment: dict[str, str]) -> Implementation:
        """Another process of the implementation."""
        environment = self.settings.environment | environment
        return launch(replace(self.settings, inprocess=False, log=None, environment=environment))

    def plan(self, cases: list[Case]) -> None:
        hello = self.implementation.hello
        self.planned = {
            c.id: request_for(c, hello, self.dialect) for c in cases if not c.vector.after
        }
        self.implementation.send_ahead(list(filter(None, self.planned.values())))

    def judge(self, case: Case) -> Verdict:
        if case.vector.after:
            self.investigator.replay(self._steps_before(case))
            return self.investigator.ask(case)
        self._forget_a_dead_process()
        if case.id in self.planned:
            verdict = judge_request(case, self.planned.pop(case.id), self.implementation)
        else:
            verdict = judge(case, self.implementation, self.dialect)
        self.history.append(step_of(case, verdict, self.dialect))
        return verdict

    def _steps_before(self, case: Case) -> list[Step]:
        format, rules = case.vector.stream.format, self.investigator.rules
        earlier = (case_of_call(call, format, self.dialect, rules) for call in case.vector.after)
        return [step_of(one, None, self.dialect, case.id) for one in earlier if one]

    def play(self, scenario: Scenario) -> Generator[Attempt, None, None]:
        """While it lasts, each call is a step. Then it is one step, which keeps no input."""
        self._forget_a_dead_process()
        before = len(self.history)
        try:
            for attempt in scenario.play(Stage(self.implementation, self.dialect, self.launch)):
                self.history.append(
                    step_of(attempt.case, attempt.verdict, self.dialect, scenario.id)
                )
                yield attempt
        finally:
            self.history[before:] = [Step(scenario.id, lambda on: self._replay(scenario, on), "")]

    def _replay(self, scenario: Scenario, implementation: Implementation) -> None:
        for _ in scenario.play(Stage(implementation, self.dialect, self.launch)):
            pass

    def diagnose(self, failure: Failure) -> Diagnosis:
        """For the last answer."""
        own_steps = self._steps_before(failure.case)
        return self.investigator.diagnose(failure, own_steps or self.history[:-1])

    def diagnose_observed(self, scenario: Scenario, attempt: Attempt) -> Diagnosis:
        """For what only a whole scenario shows: does it show that in a fresh process too?"""
        investigator, failure = self.investigator, Failure.of(attempt.case, attempt.verdict)

        def fails(steps: Sequence[Step]) -> bool:
            investigator.replay(steps)
            stage = Stage(investigator.implementation(), self.dialect, self.launch)
            return any(a.cause == attempt.cause and a.verdict.problem for a in scenario.play(stage))

        # Its own refusals may have woken a bug that plain calls have shown already.
        if (steps := investigator.recent_sequence(failure)) and fails(steps):
            return Diagnosis(sequence_cause(steps), failure, steps)
        if fails(()):
            return Diagnosis(attempt.cause, failure)
        if steps := needed_steps([step for step in self.history if step.id != scenario.id], fails):
            return Diagnosis(sequence_cause(steps), failure, steps)
        return Diagnosis(f"flaky: {attempt.cause}", failure, chance=(0, 1))

    def _forget_a_dead_process(self) -> None:
        if isinstance(self.implementation, Child) and self.implementation.process is None:
            self.history.clear()

    def restart(self) -> None:
        if isinstance(self.implementation, Child):
            self.implementation.close_process()
