"""Probes, the values that a scenario tests, and the cases made from them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from binconform.harness.catalogue import Typed
from binconform.harness.core.model import Case

from .containers import Pack


@dataclass(frozen=True)
class Probe:
    """What to test: one value as a whole input, or a list of values to pack into inputs.

    model: a smaller input that depends on the same rules. The oracle is asked about this one,
        because tracing a large input takes longer than all the calls to the codec.
    pack: the container that holds the whole list in one input. Without it, values that depend on a
        `should` or `may` rule get a separate input, so that failing the rest is not just a warning.
    fraction: given n, builds the same input n times smaller, to tell a slow codec from a hang.
    """

    why: str
    content: Typed | list[Typed]
    model: Typed | None = None
    options: dict[str, Any] = field(default_factory=dict)
    pack: Pack | None = None
    fraction: Callable[[int], Typed] | None = None


@dataclass(frozen=True)
class Pair:
    """The two cases of one valid input, the rules that it depends on, and any packed values."""

    decode: Case
    encode: Case
    rules: frozenset[str]
    packed: list[Typed] = field(default_factory=list)

    def __getitem__(self, operation: str) -> Case:
        return self.decode if operation == "decode" else self.encode
