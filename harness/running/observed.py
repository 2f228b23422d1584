"""The cause of a failure that a scenario names itself, because no single call shows it."""

from collections.abc import Sequence
from dataclasses import replace

from binconform.harness.diagnosing.cause import Diagnosis, Trigger
from binconform.harness.diagnosing.effects import cause_of
from binconform.harness.diagnosing.experiments import fails_like
from binconform.harness.diagnosing.sequences import Step, needed_steps, steps_in_words
from binconform.harness.judging.answers import Answer
from binconform.harness.scenarios.scenario import Scenario

from .session import Session


def diagnose_observed(session: Session, scenario: Scenario, failure: Answer) -> Diagnosis | None:
    """None if plain calls fail in the same way."""
    diagnoser, earlier = session.diagnoser, session.earlier(failure)
    process = diagnoser.fresh_process

    def fails(steps: Sequence[Step]) -> bool:
        process.restart(steps)
        failures = session.replay(scenario, process.implementation)
        return any(one.observed == failure.observed for one in failures)

    def diagnosis(trigger: Trigger) -> Diagnosis:
        return Diagnosis(cause_of(failure, trigger, diagnoser.rules), failure)

    def only_the_scenario_asks_it() -> bool:
        """Such as 100 levels of nesting. The reducer asks as the reference does, and passes."""
        answer = diagnoser.experiments.answer(failure.sample, failure, None)
        return not fails_like(answer, failure) and diagnoser.fails_after((), failure)

    try:
        own_steps = [step for step in earlier if step.id == scenario.id]
        if diagnoser.fails_after(own_steps, failure) and not only_the_scenario_asks_it():
            return None
        if fails(()):
            seen = diagnosis(Trigger(observed=failure.observed))
            return replace(seen, cause=replace(seen.cause, some=True))  # no other input was tried
        if any(old.after for old in diagnoser.diagnoses):
            return None  # the search for earlier calls is slow, and has been done
        if steps := needed_steps([step for step in earlier if step.id != scenario.id], fails):
            return replace(diagnosis(Trigger(after=steps_in_words(steps))), after=steps)
        return replace(diagnosis(Trigger(flaky=True)), chance=(0, 1))
    finally:
        process.restart()
