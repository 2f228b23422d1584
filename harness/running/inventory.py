"""All that has an id in one format and dialect: cases, scenarios and properties."""

from collections.abc import Collection, Iterable
from functools import cached_property, partial

from binconform.harness.core.case_ids import matches
from binconform.harness.core.entries import READ_STREAM, WRITE_STREAM
from binconform.harness.core.errors import SetupError, unknown
from binconform.harness.core.model import EDITION, Case, Rule
from binconform.harness.core.rows import PROPERTIES, SEQUENCES, property_id, property_rule
from binconform.harness.loading.suite import Suite
from binconform.harness.scenarios.catalogue import scenarios_of
from binconform.harness.scenarios.scenario import Scenario

from .listings import SCENARIOS, Listing

SEQUENCES_EDITION = 3  # the other properties gate under every edition


class Inventory:
    def __init__(
        self, suite: Suite, extent: str, abilities: Collection[str], edition: int | None
    ) -> None:
        self.suite, self.edition, self.abilities = suite, edition or EDITION, abilities
        self.all_cases, scenarios = suite.cases(), scenarios_of(suite, extent, abilities)
        self.cases = [case for case in self.all_cases if case.edition <= self.edition]
        self.scenarios = [one for one in scenarios if one.edition <= self.edition]
        has_streams = not {READ_STREAM, WRITE_STREAM}.isdisjoint(abilities)
        has_sequences = has_streams and self.edition >= SEQUENCES_EDITION
        self.properties = [name for name in PROPERTIES if name != SEQUENCES or has_sequences]
        # What a whole run has, in its order.
        self.everything: list[Case | Scenario] = [*self.cases, *self.scenarios]

    @cached_property
    def order(self) -> dict[str, int]:
        return {one.id: index for index, one in enumerate(self.everything)}

    @cached_property
    def all_scenarios(self) -> list[Scenario]:
        return scenarios_of(self.suite, "all")

    @cached_property
    def rules(self) -> dict[str, Rule]:
        rules = [case.rule for case in self.all_cases] + [one.rule for one in self.all_scenarios]
        for name, text in PROPERTIES.items():
            rules.append(Rule(property_rule(name), text=text, basis="ruling"))
        return {rule.id: rule for rule in rules}

    @cached_property
    def listings(self) -> dict[str, Listing]:
        """Every id, those of the scenarios that this run leaves out included."""
        listings = {case.id: Listing.of(case) for case in self.all_cases}
        for one in self.all_scenarios:
            is_counted = partial(self._is_in_every_run, one.id)
            listings[one.id] = Listing(
                one.rule.id, one.edition, is_counted=is_counted, find_needs=lambda: {SCENARIOS}
            )
        for name in PROPERTIES:
            listing = Listing(property_rule(name), SEQUENCES_EDITION if name == SEQUENCES else 1)
            listings[property_id(self.suite.format, name)] = listing
        return listings

    def _is_in_every_run(self, scenario_id: str) -> bool:
        return scenario_id in self._quick_ids

    @cached_property
    def _quick_ids(self) -> set[str]:
        return {scenario.id for scenario in scenarios_of(self.suite, "quick", ())}

    @cached_property
    def rules_by_id(self) -> dict[str, str]:
        return {case_id: listing.rule for case_id, listing in self.listings.items()}

    def edition_of(self, id: str) -> int:
        """The edition that added a case, a scenario or a property."""
        if id in self.order:
            return self.everything[self.order[id]].edition
        return SEQUENCES_EDITION if id == property_id(self.suite.format, SEQUENCES) else 1

    def with_scenarios(self, ids: Collection[str]) -> list[Case | Scenario]:
        """A whole run that has these scenarios too. If there are any, it has all of `quick`."""
        quick = {one.id for one in scenarios_of(self.suite, "quick" if ids else "none")}
        more = (one for one in self.all_scenarios if one.id in quick or one.id in ids)
        possible = (one for one in more if one.needs in ("", *self.abilities))
        return [*self.everything, *(one for one in possible if one.id not in self.order)]

    def choose(self, patterns: Iterable[str], rules: Iterable[str]) -> list[Case | Scenario]:
        """What matches any of the patterns and has any of the rules."""
        patterns, rules = list(patterns), list(rules)
        for rule in rules:
            if rule not in self.rules:
                raise SetupError(unknown("rule", rule, self.rules))
        for pattern in patterns:
            if not any(matches(pattern, one.id) for one in self.everything):
                raise SetupError(f"no case matches {pattern!r}; ids are like {self.cases[0].id}")
        return [
            one
            for one in self.everything
            if not rules or one.rule.id in rules
            if not patterns or any(matches(pattern, one.id) for pattern in patterns)
        ]

    def between(self, ids: str) -> list[Case | Scenario]:
        """One id, or `FIRST...LAST`."""
        first, _, last = ids.partition("...")
        for end in filter(None, (first, last)):
            if end not in self.order:
                raise SetupError(f"there is no case {end!r}")
        return self.everything[self.order[first or last] : self.order[last or first] + 1]
