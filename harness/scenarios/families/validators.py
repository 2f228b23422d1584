"""A codec's validator, on the input of every vector, and on the damaged and deep inputs."""

from collections.abc import Iterator
from functools import partial
from types import ModuleType

from binconform.harness.core.entries import VALIDATOR
from binconform.harness.core.model import Rule
from binconform.harness.drivers.protocol import Hello, Message, Reply
from binconform.harness.loading.suite import Suite
from binconform.harness.scenarios.other_ways import (
    cases_by_topic,
    each_through,
    scenario_of,
    through,
)
from binconform.harness.scenarios.rules import RULES
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import Workshop

from . import depth, high_bits, lengths

SAME_VERDICT = RULES["same-verdict"] = Rule(
    "same-verdict",
    text="A validator accepts what a reader must accept, and refuses what a reader must refuse.",
    basis="ruling",
)

FAMILIES_WITH_INPUTS = {"damaged-lengths": lengths, "high-bits": high_bits, "deep-input": depth}


class RefusesEverything:
    """A stand-in codec, used to collect a scenario's inputs without calling the real one."""

    hello = Hello()

    def ask(self, request: Message) -> list[Reply]:
        return [Reply("rejected", "")]

    def send_ahead(self, requests: list[Message]) -> None:
        pass

    def close(self) -> None:
        pass


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    suite = workshop.suite
    for topic, cases in cases_by_topic(suite).items():
        if inputs := [case for case in cases if case.direction == "decode"]:
            play = partial(each_through, VALIDATOR, inputs)
            yield scenario_of(suite, f"validator/{topic}", SAME_VERDICT, VALIDATOR, play)
    for name, family in FAMILIES_WITH_INPUTS.items():
        play = partial(_inputs_of, family, suite)
        yield scenario_of(suite, f"validator/{name}", SAME_VERDICT, VALIDATOR, play)


def _inputs_of(family: ModuleType, suite: Suite, stage: Stage) -> Iterator[Attempt]:
    dry_run = stage.on(RefusesEverything())
    for scenario in family.scenarios(Workshop(suite, everything=False)):
        for one in () if scenario.id.endswith("/encode") else scenario.play(dry_run):
            if one.case.direction == "decode":
                yield through(stage, one.case, VALIDATOR)
