"""An implementation under test: asking it, and remembering the calls for the diagnoser."""

from collections.abc import Generator, Mapping, Sequence
from dataclasses import replace

from binconform.harness.core.model import Case, Rule
from binconform.harness.diagnosing.cause import Diagnosis, Trigger
from binconform.harness.diagnosing.diagnoser import Diagnoser
from binconform.harness.diagnosing.effects import cause_of
from binconform.harness.diagnosing.experiments import fails_like
from binconform.harness.diagnosing.sequences import Step, needed_steps, step_of, steps_in_words
from binconform.harness.drivers.connection import Child
from binconform.harness.drivers.launch import launch
from binconform.harness.drivers.protocol import Implementation, Message
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.judge import Verdict, judge, judge_request, request_for
from binconform.harness.judging.oracle import case_of_call
from binconform.harness.judging.verdicts import NO_FAILURE
from binconform.harness.loading.settings import Settings
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage

from .sparing import Guard


class Session:
    def __init__(
        self,
        settings: Settings,
        implementation: Implementation,
        rules: Mapping[str, Rule],
        dialect: str | None,
    ) -> None:
        self.settings, self.implementation, self.dialect = settings, implementation, dialect
        self.diagnoser = Diagnoser(lambda: self.launch({}), rules, dialect)
        self.guard = Guard(self.diagnoser, implementation)
        self.planned: dict[str, Message | None] = {}
        self.history: list[Step] = []  # what its present process has been asked
        self.observed: dict[str, Diagnosis | None] = {}  # by what a scenario said that it saw

    def launch(self, environment: dict[str, str]) -> Implementation:
        """Another process of the implementation."""
        environment = self.settings.environment | environment
        return launch(replace(self.settings, inprocess=False, log=None, environment=environment))

    def plan(self, cases: list[Case]) -> None:
        hello = self.implementation.hello
        single = (case for case in cases if not (case.vector.after or case.vector.entry))
        self.planned = {case.id: request_for(case, hello, self.dialect) for case in single}
        self.implementation.send_ahead(list(filter(None, self.planned.values())))

    def judge(self, case: Case) -> Verdict:
        if case.vector.after:
            self.diagnoser.witness.restart(self._steps_before(case))
            verdict = self.diagnoser.witness.ask(case).verdict
            self.diagnoser.witness.restart()
            return verdict
        self._forget_a_dead_process()
        if case.id in self.planned:
            verdict = judge_request(case, self.planned.pop(case.id), self.implementation)
        else:
            verdict = judge(case, self.implementation, self.dialect)
        self.history.append(step_of(case, verdict, self.dialect))
        return verdict

    def _steps_before(self, case: Case) -> list[Step]:
        format, rules = case.vector.stream.format, self.diagnoser.rules
        earlier = (case_of_call(call, format, self.dialect, rules) for call in case.vector.after)
        return [step_of(one, None, self.dialect, case.id) for one in earlier if one]

    def attempts(self, one: Case | Scenario) -> Generator[Attempt, None, None]:
        """Run a case or scenario. To save memory, a finished scenario becomes a single step."""
        if isinstance(one, Case):
            yield Attempt(one, self.guard(one, lambda: self.judge(one)))
            return
        self._forget_a_dead_process()
        before = len(self.history)
        try:
            for attempt in one.play(
                Stage(self.implementation, self.dialect, self.launch, self.guard)
            ):
                self.history.append(step_of(attempt.case, attempt.verdict, self.dialect, one.id))
                yield attempt
        finally:
            self.history[before:] = [Step(one.id, lambda on: self.replay(one, on), "")]

    def replay(self, scenario: Scenario, implementation: Implementation) -> list[Attempt]:
        """Play the scenario in another process, and return the attempts that fail."""
        attempts = scenario.play(Stage(implementation, self.dialect, self.launch))
        return [one for one in attempts if one.verdict.problem not in NO_FAILURE]

    def earlier(self, case: Case) -> Sequence[Step]:
        """The calls that came before this case, which has just been run."""
        return self._steps_before(case) or self.history[:-1]

    def diagnose_observed(self, scenario: Scenario, attempt: Attempt) -> Diagnosis | None:
        """For a cause that a scenario names itself. None if plain calls fail in the same way."""
        witness, failure = self.diagnoser.witness, Failure.of(attempt.case, attempt.verdict)

        def fails(steps: Sequence[Step]) -> bool:
            witness.restart(steps)
            return any(
                a.cause == attempt.cause for a in self.replay(scenario, witness.implementation)
            )

        def diagnosis(trigger: Trigger) -> Diagnosis:
            return Diagnosis(cause_of(failure, trigger, self.diagnoser.rules), failure)

        def only_the_scenario_asks_it() -> bool:
            """Such as 100 levels of nesting. The reducer asks as the reference does, and passes."""
            answer = self.diagnoser.experiments.answer(failure.sample, failure, None)
            return not fails_like(answer, failure) and self.diagnoser.fails_after((), failure)

        def find() -> Diagnosis | None:
            own_steps = [step for step in earlier if step.id == scenario.id]
            if self.diagnoser.fails_after(own_steps, failure) and not only_the_scenario_asks_it():
                return None
            if fails(()):
                return diagnosis(Trigger(observed=attempt.cause))
            if steps := needed_steps([step for step in earlier if step.id != scenario.id], fails):
                return replace(diagnosis(Trigger(after=steps_in_words(steps))), after=steps)
            return replace(diagnosis(Trigger(flaky=True)), chance=(0, 1))

        earlier = self.history[:-1]
        if attempt.cause not in self.observed:
            self.observed[attempt.cause] = find()
            witness.restart()
        return self.observed[attempt.cause]

    def _forget_a_dead_process(self) -> None:
        if isinstance(self.implementation, Child) and self.implementation.process is None:
            self.history.clear()

    def restart(self) -> None:
        if isinstance(self.implementation, Child):
            self.implementation.close_process()
