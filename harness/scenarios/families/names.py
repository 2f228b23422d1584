"""Keys and names that some language treats specially, in each container that has any."""

from collections.abc import Iterator, Sequence

from binconform.harness.catalogue import Typed
from binconform.harness.generation.names import SPECIAL_NAMES
from binconform.harness.scenarios.containers import Pack
from binconform.harness.scenarios.probes import Probe
from binconform.harness.scenarios.rules import ANY_KEY, ANY_NAME
from binconform.harness.scenarios.scenario import Scenario
from binconform.harness.scenarios.workshop import Workshop
from binconform.reference.schemas import Node

# Whole objects that some library takes for a value of another type.
LOOKALIKES = (("0", "1", "length"), ("type", "data"), ("buffer", "byteOffset", "byteLength"))
MANY_DIGITS = 5000  # Python's `int` stops at 4,300


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    containers = workshop.containers
    named = [container for container in (*containers.usual, containers.json) if container]
    for group, names in SPECIAL_NAMES.items():
        for container in named:
            alone = (container.hold([workshop.number(1)], [name]) for name in names)
            if container.named and any(workshop.can_write(item) for item in alone):
                rule = ANY_KEY if container.named == "keys" and group != "proto" else ANY_NAME
                name = f"names/{container.name}/{group}"
                yield from workshop.both_ways(name, rule, _under_names, container, names)
        if "enum" in workshop.grammar.compounds:
            yield from workshop.both_ways(f"names/enum/{group}", ANY_NAME, _members, names)


def _under_names(workshop: Workshop, container: Pack, names: Sequence[str]) -> Iterator[Probe]:
    def numbers(names: Sequence[str]) -> Typed:
        return container.hold([workshop.number(index + 1) for index in range(len(names))], names)

    def objects(names: Sequence[str]) -> Typed:
        """Objects as the items: in JavaScript, only an object can become the prototype."""
        inner = container if container is workshop.containers.json else workshop.containers.keyed
        return container.hold([inner.hold([workshop.number(1)], ["x"]) for _ in names], names)

    held = [numbers(names), numbers(names[::-1]), objects(names[:4])]
    held += [numbers([name]) for name in names]
    held += [container.hold([workshop.text(name or "a")], [name]) for name in names[:2]]
    if "length" in names and container.named == "keys":
        held += map(numbers, LOOKALIKES)
    if container.name == "optional":  # an absent field must not be found on the prototype
        held += [Typed(item.node, dict.fromkeys(item.value)) for item in held[:1]]
    yield Probe(f"Each of these names is in a {container.name}, alone and with the others.", held)
    if "0" in names and container.named == "keys":
        yield Probe("This key is too long to be read as a number.", numbers(["1" * MANY_DIGITS]))


def _members(workshop: Workshop, names: Sequence[str]) -> Iterator[Probe]:
    enum = Node("enum", names=["other", *names])
    members = workshop.containers.array.hold([Typed(enum, name) for name in names])
    yield Probe("Each of these names is a member of an enum.", members)
