"""Numbers from all over each type's range. The vectors test only its boundaries."""

from collections.abc import Iterator

from binconform.harness.catalogue import Typed
from binconform.harness.scenarios.kinds import Kind
from binconform.harness.scenarios.probes import Probe
from binconform.harness.scenarios.rules import ANY_NUMBER
from binconform.harness.scenarios.scenario import Scenario
from binconform.harness.scenarios.workshop import Workshop
from binconform.reference.patterns import spread

# Grouping values by the rules that they depend on takes one encoding for each, so a longer list
# goes into one array ungrouped.
MOST_GROUPED = 250


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    for kind in workshop.kinds:
        if kind.scalar.between:
            yield from workshop.both_ways(
                f"between/{kind.name}", ANY_NUMBER, _spread, kind, edition=3
            )
    if workshop.kind("int32", "any integer") and workshop.containers.keys:
        yield from workshop.both_ways("between/key", ANY_NUMBER, _keys, edition=3)


def _spread(workshop: Workshop, kind: Kind) -> Iterator[Probe]:
    assert kind.scalar.between
    items = [Typed(kind.node, value) for value in kind.scalar.between()]
    why = "These are the powers of two, and an irregular value between each pair, in both signs."
    yield Probe(why, items, pack=workshop.containers.array if len(items) > MOST_GROUPED else None)


def _keys(workshop: Workshop) -> Iterator[Probe]:
    assert workshop.containers.keys
    keys = list(map(workshop.number, spread(range(-(2**31), 2**31))))
    why = "The keys are the powers of two, and an irregular value between each pair."
    yield Probe(why, workshop.containers.keys.hold(keys))
