"""The scenarios of a format."""

from binconform.harness.loading.suite import Suite

from .families import (
    depth,
    edges,
    growth,
    history,
    lengths,
    names,
    objects,
    position,
    size,
    surroundings,
)
from .scenario import Scenario
from .workshop import Workshop

FAMILIES = (position, names, lengths, depth, history, objects, surroundings, edges, size, growth)


def scenarios_of(suite: Suite, extent: str) -> list[Scenario]:
    """`extent` is none, quick or all. A scenario is the same under either extent that has it."""
    if extent == "none":
        return []
    workshop = Workshop(suite, everything=extent == "all")
    return [scenario for family in FAMILIES for scenario in family.scenarios(workshop)]
