"""The properties: Hypothesis draws the examples, and each is judged as a vector would be.

Hypothesis does not shrink them. Our reducer does, so that a bug has the same smallest input and
the same cause whether a vector, a property or the fuzzer found it.
"""

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any
from unittest import SkipTest

import hypothesis
from hypothesis import HealthCheck, Phase
from hypothesis.database import ExampleDatabase
from hypothesis.errors import Flaky, Unsatisfiable

from binconform.harness import strategies
from binconform.harness.catalogue import catalogue_of
from binconform.harness.core.errors import SetupError
from binconform.harness.core.model import Case, Stream
from binconform.harness.core.rows import property_id
from binconform.harness.generation.samples import Sample, sample_of
from binconform.harness.judging.oracle import case_for
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import Suite
from binconform.reference import codec

ATTEMPTS = 20
Seeder = Callable[[Any], Any]  # a decorator that gives a test its seed


class Falsified(Exception):
    """An example has failed, so Hypothesis is to stop and to save it."""


def seed_for(settings: Settings) -> int | None:
    """None if the user has loaded a profile that draws at random and keeps a database."""
    if settings.seed is not None:
        return settings.seed
    # For --hypothesis-verbosity, Hypothesis loads a copy such as `default-with-quiet-verbosity`.
    is_users = hypothesis.settings.get_current_profile_name().partition("-with-")[0] != "default"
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


class DatabaseSection(ExampleDatabase):
    """One property's part of a database. Hypothesis keys it by code, which our properties share."""

    def __init__(self, whole: ExampleDatabase, name: str) -> None:
        super().__init__()
        self.whole, self.prefix = whole, f"{name} ".encode()

    def save(self, key: bytes, value: bytes) -> None:
        self.whole.save(self.prefix + key, value)

    def fetch(self, key: bytes) -> Iterable[bytes]:
        return self.whole.fetch(self.prefix + key)

    def delete(self, key: bytes, value: bytes) -> None:
        self.whole.delete(self.prefix + key, value)


class Search:
    """One run of a property. It ends on a failure, or when all its examples have been tried.

    Hypothesis may give up sooner, as when an unsteady codec makes the same choices lead to other
    steps. The rest is then drawn from another seed.
    """

    def __init__(self, name: str, format: str, settings: Settings, cost: int = 1) -> None:
        """Each of its examples counts as `cost` of those that the settings ask for."""
        self.name, self.seed, self.id = name, seed_for(settings), property_id(format, name)
        self.profile = profile = hypothesis_settings(settings)
        if self.seed is None and profile.database is not None:
            section = DatabaseSection(profile.database, self.id)
            self.profile = hypothesis.settings(profile, database=section)
        self.wanted, self.tried = max(profile.max_examples // cost, 1), 0
        self.error: Exception | None = None

    def call(self, check: Callable[..., None], *arguments: object) -> None:
        """Keep what `check` raises, since Hypothesis drops it unless it happens again."""
        try:
            check(*arguments)
        except Exception as error:
            self.error = self.error or error
            raise

    def run(self, attempt: Callable[[hypothesis.settings, Seeder], None]) -> None:
        """`attempt` runs Hypothesis once, and adds each example that it finishes to `tried`."""
        for number in range(ATTEMPTS):
            rest = hypothesis.settings(self.profile, max_examples=self.wanted - self.tried)
            seed = f"{self.name} {self.seed}" + " again" * number
            try:
                with suppress(Falsified, Flaky):
                    attempt(rest, _unseeded if self.seed is None else hypothesis.seed(seed))
            except (Unsatisfiable, SkipTest):
                if not self.tried:
                    return  # with no example at all, the property is reported as skipped
            if self.error and not isinstance(self.error, Falsified):
                raise self.error
            if self.error or self.tried >= self.wanted or Phase.generate not in rest.phases:
                return
        raise SetupError(
            f"{self.id}: Hypothesis gave up after {self.tried:,} of {self.wanted:,} examples. "
            "That happens if the codec answers the same calls differently each time."
        )


def _unseeded(test: Any) -> Any:
    return test


def draw_cases(name: str, suite: Suite, settings: Settings, check: Callable[[Case], None]) -> None:
    """Call `check` on each example of a property, until it raises Falsified."""
    search = Search(name, suite.format, settings)
    passed: set[object] = set()
    strategy = strategies.damaged if name == "damaged" else strategies.examples

    def try_sample(sample: Sample) -> None:
        if case := case_for(sample, name, suite.rules):
            search.call(check, case)
        passed.add(sample.key)
        search.tried += 1

    def holds(example: strategies.Example) -> None:
        stream = Stream(suite.format, suite.dialect, example.schema, example.options)
        sample = Sample(stream, example.data)
        hypothesis.assume(sample.key not in passed)  # many choices lead to the same input
        try_sample(sample)

    def attempt(chosen: hypothesis.settings, seeded: Seeder) -> None:
        seeded(chosen(hypothesis.given(strategy(suite.format, suite.dialect))(holds)))()

    # These come last, so that Hypothesis's database gets any failure that it can find itself.
    is_drawing = name != "damaged" and Phase.generate in search.profile.phases
    last = _one_of_each_type(suite)[: search.wanted // 4] if is_drawing else []
    search.wanted -= len(last)
    search.run(attempt)
    with suppress(Falsified):
        for sample in () if search.error else last:
            try_sample(sample)


def _one_of_each_type(suite: Suite) -> list[Sample]:
    """Hypothesis often varies its last example, so a hundred of its own can miss a whole type."""
    types = catalogue_of(codec(suite.format).GRAMMAR)
    wholes = map(types.standalone, types.ordinary_scalars())
    samples = (sample_of(Stream(suite.format, suite.dialect, one.schema), one) for one in wholes)
    return list(filter(None, samples))
