"""The scenarios of a format."""

from binconform.harness.loading.suite import Suite

from .families import (
    between,
    depth,
    edges,
    growth,
    high_bits,
    history,
    lengths,
    names,
    objects,
    position,
    size,
    surroundings,
    unwritable,
)
from .scenario import Scenario
from .workshop import Workshop

FAMILIES = (
    *(position, between, names, unwritable, lengths, high_bits, depth),
    *(history, objects, surroundings, edges, size, growth),
)


def scenarios_of(suite: Suite, extent: str) -> list[Scenario]:
    """`extent` is none, quick or all. A scenario is the same under either extent that has it."""
    if extent == "none":
        return []
    workshop = Workshop(suite, everything=extent == "all")
    return [scenario for family in FAMILIES for scenario in family.scenarios(workshop)]
