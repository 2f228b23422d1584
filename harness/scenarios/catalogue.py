"""The scenarios of a format."""

from binconform.harness.loading.suite import Suite

from .scenario import Scenario


def scenarios_of(suite: Suite, extent: str) -> list[Scenario]:
    """`extent` is none, quick or all."""
    return []
