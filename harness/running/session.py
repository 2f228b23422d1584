"""A process of the implementation: the one way to ask it, and a memory of what it was asked."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from binconform.harness.core.model import EDITION, Case
from binconform.harness.diagnosing.cause import Diagnosis
from binconform.harness.diagnosing.diagnoser import Diagnoser
from binconform.harness.diagnosing.sequences import Step, step_of
from binconform.harness.drivers.connection import Child
from binconform.harness.drivers.launch import launch
from binconform.harness.drivers.protocol import Implementation, Message
from binconform.harness.gating.result import Result, result_of
from binconform.harness.judging.answers import Answer
from binconform.harness.judging.judge import Verdict, judge, judge_request, request_for
from binconform.harness.judging.oracle import case_of_call
from binconform.harness.judging.verdicts import NO_FAILURE
from binconform.harness.loading.settings import Settings
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage

from .sparing import Guard, Patience


def launch_another(settings: Settings, environment: dict[str, str] | None = None) -> Implementation:
    """A further process of the implementation, whose calls are not logged."""
    environment = settings.environment | (environment or {})
    return launch(replace(settings, inprocess=False, log=None, environment=environment))


class Session:
    """`thorough` is as for a scenario's Stage. `patience` is for inputs that may crash or hang."""

    def __init__(
        self,
        settings: Settings,
        implementation: Implementation,
        diagnoser: Diagnoser,
        *,
        thorough: bool = False,
    ) -> None:
        self.settings, self.implementation, self.diagnoser = settings, implementation, diagnoser
        self.dialect, self.thorough = diagnoser.dialect, thorough
        self.guard = Guard(diagnoser, implementation)
        usual = Patience.SHORT if thorough else Patience.SPARING
        self.patience: Callable[[Diagnosis], Patience] = lambda _: usual
        self.planned: dict[str, Message | None] = {}
        self.history: list[Step] = []  # what its present process has been asked
        # The history as of the latest case, call by call, and each failure's place in it.
        self.latest: tuple[list[Step], list[Step]] = [], []
        self.places: dict[int, tuple[Verdict, int]] = {}

    def plan(self, cases: list[Case]) -> None:
        hello = self.implementation.hello
        self.planned = {
            case.id: request_for(case, hello, self.dialect, self.thorough)
            for case in cases
            if not (case.vector.after or case.vector.entry)
        }
        self.implementation.send_ahead(list(filter(None, self.planned.values())))

    def result(self, one: Case | Scenario, edition: int = EDITION) -> Result:
        answers = (
            self._answers_to(one) if isinstance(one, Scenario) else _with_behind(self.ask(one))
        )
        return result_of(one.id, one.rule.id, answers, edition)

    def ask(self, case: Case) -> Answer:
        self._begin_a_case()
        return Answer.of(case, self.guarded(case, partial(self._judge, case)))

    def guarded(self, case: Case, ask: Callable[[], Verdict]) -> Verdict:
        return self.guard.ask(self.patience, case, ask)

    def earlier(self, answer: Answer) -> Sequence[Step]:
        """The calls that came before a failure of the latest case."""
        if answer.case.vector.after:
            return self._steps_before(answer.case)
        history, own_steps = self.latest
        if own_steps:
            _, place = self.places.get(id(answer.verdict), (None, 0))
            return [*history[:-1], *own_steps[:place]]
        return history[:-1]

    def _begin_a_case(self) -> None:
        if self.is_fresh:
            self.history = []
        self.latest, self.places = (self.history, []), {}

    def _judge(self, case: Case) -> Verdict:
        if case.vector.after:
            process = self.diagnoser.fresh_process
            process.restart(self._steps_before(case))
            verdict = process.ask(case).verdict
            process.restart()
            return verdict
        if case.id in self.planned:
            verdict = judge_request(case, self.planned.pop(case.id), self.implementation)
        else:
            verdict = judge(case, self.implementation, self.dialect, self.thorough)
        self.history.append(step_of(case, verdict, self.dialect))
        return verdict

    def _steps_before(self, case: Case) -> list[Step]:
        format, rules = case.vector.stream.format, self.diagnoser.rules
        earlier = (case_of_call(call, format, self.dialect, rules) for call in case.vector.after)
        return [step_of(one, None, self.dialect, case.id) for one in earlier if one]

    def _answers_to(self, scenario: Scenario) -> Iterator[Answer]:
        """To save memory, the whole scenario is a single step of the history."""
        self._begin_a_case()
        self.history.append(Step(scenario.id, partial(self.replay, scenario), ""))
        _, steps = self.latest
        stage = replace(
            self._stage(self.implementation), guard=self.guarded, thorough=self.thorough
        )
        for attempt in scenario.play(stage):
            for answer in _with_behind(_answer_of(attempt)):
                if answer.verdict.problem not in NO_FAILURE:
                    self.places[id(answer.verdict)] = answer.verdict, len(steps)
                yield answer
            steps.append(step_of(attempt.case, attempt.verdict, self.dialect, scenario.id))

    def _stage(self, implementation: Implementation) -> Stage:
        return Stage(implementation, self.dialect, partial(launch_another, self.settings))

    def replay(self, scenario: Scenario, implementation: Implementation) -> list[Answer]:
        """Play the scenario in another process, and return its failures."""
        attempts = scenario.play(self._stage(implementation))
        return [_answer_of(one) for one in attempts if one.verdict.problem not in NO_FAILURE]

    @property
    def is_fresh(self) -> bool:
        """Whether the next call will be the first of its process."""
        has_ended = isinstance(self.implementation, Child) and self.implementation.process is None
        return has_ended or not self.history

    def restart(self) -> None:
        if isinstance(self.implementation, Child):
            self.implementation.close_process()


def _answer_of(attempt: Attempt) -> Answer:
    said = {"observed": attempt.cause, "lines": attempt.lines, "declined": attempt.declined}
    return Answer.of(attempt.case, attempt.verdict, is_behind=attempt.is_behind, **said)


def _with_behind(answer: Answer) -> list[Answer]:
    return [answer, *(Answer.of(*call, is_behind=True) for call in answer.verdict.behind)]
