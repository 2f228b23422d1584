"""The numbers between the ends of each width, where the vectors have none."""

from collections.abc import Iterator

from binconform.harness.catalogue import Typed
from binconform.harness.catalogue.scalars import spread
from binconform.harness.scenarios.kinds import Kind
from binconform.harness.scenarios.probes import Probe
from binconform.harness.scenarios.rules import ANY_NUMBER
from binconform.harness.scenarios.scenario import Scenario
from binconform.harness.scenarios.workshop import Workshop

# Up to this many values are sorted by the rules that they depend on, at one input for each.
MOST_SORTED = 250


def scenarios(shop: Workshop) -> Iterator[Scenario]:
    for kind in shop.kinds:
        if kind.scalar.between:
            yield from shop.both_ways(f"between/{kind.name}", ANY_NUMBER, _spread, kind, edition=3)
    if shop.kind("int32", "any integer") and shop.containers.keys:
        yield from shop.both_ways("between/key", ANY_NUMBER, _keys, edition=3)


def _spread(shop: Workshop, kind: Kind) -> Iterator[Probe]:
    assert kind.scalar.between
    items = [Typed(kind.node, value) for value in kind.scalar.between()]
    why = "These are the powers of two, and an irregular value between each pair, in both signs."
    yield Probe(why, items, pack=shop.containers.array if len(items) > MOST_SORTED else None)


def _keys(shop: Workshop) -> Iterator[Probe]:
    assert shop.containers.keys
    keys = list(map(shop.number, spread(range(-(2**31), 2**31))))
    why = "The keys are the powers of two, and an irregular value between each pair."
    yield Probe(why, shop.containers.keys.hold(keys))
