"""The scenarios of a format."""

from collections.abc import Collection

from binconform.harness.loading.suite import Suite

from .families import (
    between,
    depth,
    edges,
    growth,
    high_bits,
    history,
    huge_headers,
    lengths,
    long_texts,
    names,
    native,
    objects,
    position,
    size,
    streams,
    surroundings,
    unwritable,
    validators,
)
from .scenario import Scenario
from .workshop import Workshop

FAMILIES = (
    *(position, between, names, long_texts, unwritable, lengths, high_bits, huge_headers, depth),
    *(history, objects, surroundings, edges, streams, validators, native, size, growth),
)


def scenarios_of(
    suite: Suite, extent: str, abilities: Collection[str] | None = None
) -> list[Scenario]:
    """The scenarios for an `extent` of none, quick or all.

    A scenario that is in both quick and all is the same in both. If `abilities` is given, scenarios
    that need any other ability are left out.
    """
    if extent == "none":
        return []
    workshop = Workshop(suite, everything=extent == "all")
    found = (scenario for family in FAMILIES for scenario in family.scenarios(workshop))
    return [one for one in found if abilities is None or one.needs in ("", *abilities)]
