"""A codec's validator, on the input of every vector, and on the damaged and deep inputs."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from binconform.harness.core.entries import VALIDATOR
from binconform.harness.core.model import Rule
from binconform.harness.drivers.protocol import Hello, Message, Reply
from binconform.harness.scenarios.other_ways import (
    cases_by_topic,
    each_through,
    scenario_of,
    through,
)
from binconform.harness.scenarios.rules import RULES
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import Workshop

from . import depth, lengths

SAME_VERDICT = RULES["same-verdict"] = Rule(
    "same-verdict",
    text="A validator accepts what a reader must accept, and refuses what a reader must refuse.",
    basis="ruling",
)


class Nobody:
    """Refuses everything, so that a scenario shows its inputs without a call to the codec."""

    hello = Hello()

    def ask(self, request: Message) -> list[Reply]:
        return [Reply("rejected", "")]

    def send_ahead(self, requests: list[Message]) -> None:
        pass

    def close(self) -> None:
        pass


def scenarios(shop: Workshop) -> Iterator[Scenario]:
    suite = shop.suite
    for topic, cases in cases_by_topic(suite).items():
        if inputs := [case for case in cases if case.direction == "decode"]:
            play = partial(each_through, VALIDATOR, inputs)
            yield scenario_of(suite, f"validator/{topic}", SAME_VERDICT, VALIDATOR, play)
    for other in (*lengths.scenarios(shop), *depth.scenarios(shop)):
        if not other.id.endswith("/encode"):
            name = "validator/scenario/" + other.id.partition("/scenario/")[2]
            yield scenario_of(suite, name, SAME_VERDICT, VALIDATOR, partial(_again, other))


def _again(other: Scenario, stage: Stage) -> Iterator[Attempt]:
    for one in other.play(replace(stage, implementation=Nobody())):
        if one.case.direction == "decode":
            yield through(stage, one.case, VALIDATOR)
