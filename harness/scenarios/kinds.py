"""The scalars of a format, as scenarios take them.

A scalar's unusual values (integers past 53 bits, NaN, raw strings) are a kind of their own, so
that a codec which fails on them still has its usual values tested.
"""

from dataclasses import dataclass
from functools import cached_property

from binconform.harness.catalogue import Catalogue, Scalar, Typed
from binconform.reference.schemas import Node


@dataclass(frozen=True)
class Kind:
    name: str
    node: Node
    scalar: Scalar
    is_unusual: bool = False

    def items(self) -> list[Typed]:
        return [Typed(self.node, value) for value in self.scalar.boundaries()]

    @cached_property
    def first_items(self) -> list[Typed]:
        return self.items()[:3]

    def typical(self) -> Typed:
        return self.first_items[0].copy()

    def sized(self, size: int) -> Typed:
        assert self.scalar.sizing, f"a {self.name} has one size"
        return Typed(self.node, self.scalar.sizing.make(size))


def kinds_of(types: Catalogue) -> list[Kind]:
    kinds = []
    for name, scalar in types.scalars.items():
        kinds.append(Kind(name, types.nodes[name], scalar))
        for word, unusual in scalar.unusual.items():
            kinds.append(Kind(f"{name}-{word}", types.nodes[name], unusual, is_unusual=True))
    return kinds
