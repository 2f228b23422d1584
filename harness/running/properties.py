"""The properties: Hypothesis draws the examples, and each is judged as a vector would be.

Hypothesis does not shrink them. Our reducer does, so that a bug has the same smallest input and
the same cause whether a vector, a property or the fuzzer found it.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import hypothesis
from hypothesis import HealthCheck, Phase

from binconform.harness import strategies
from binconform.harness.core.model import Case, Stream
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.oracle import case_for
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import Suite


class Falsified(Exception):
    """An example has failed, so Hypothesis is to stop and to save it."""


def seed_for(settings: Settings) -> int | None:
    """None if the user has loaded a profile that draws at random and keeps a database."""
    if settings.seed is not None:
        return settings.seed
    profile = hypothesis.settings.default
    is_users = profile is not hypothesis.settings.get_profile("default")
    return None if is_users and not hypothesis.settings().derandomize else 0


def hypothesis_settings(settings: Settings) -> hypothesis.settings:
    """The user's profile, but for what cannot hold here: a call has our own timeout."""
    profile = hypothesis.settings()
    return hypothesis.settings(
        max_examples=settings.examples or profile.max_examples,
        deadline=None,
        phases=[phase for phase in profile.phases if phase in (Phase.reuse, Phase.generate)],
        report_multiple_bugs=False,
        suppress_health_check=list(HealthCheck),
    )


def draw_cases(name: str, suite: Suite, settings: Settings, check: Callable[[Case], None]) -> None:
    """Call `check` on each example of a property, until it raises Falsified."""
    passed: set[object] = set()

    def holds(example: strategies.Example) -> None:
        stream = Stream(suite.format, suite.dialect, example.schema, example.options)
        sample = Sample(stream, example.data)
        hypothesis.assume(sample.key not in passed)  # many choices lead to the same input
        if case := case_for(sample, name, suite.rules):
            check(case)
        passed.add(sample.key)

    # As for a parametrised test, so that each property has its own place in the database.
    vars(holds)["_hypothesis_internal_add_digest"] = f"{suite.format} {name}".encode()
    strategy = strategies.damaged if name == "damaged" else strategies.examples
    test: Any = hypothesis.given(strategy(suite.format, suite.dialect))(holds)
    test = hypothesis_settings(settings)(test)
    if (seed := seed_for(settings)) is not None:
        test = hypothesis.seed(f"{name} {seed}")(test)
    with suppress(Falsified, hypothesis.errors.Flaky):  # `check` has kept the failure
        test()
