"""Probes, and the cases that the reference makes of them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from binconform.harness.catalogue import Typed
from binconform.harness.core.model import Case

from .containers import Pack


@dataclass(frozen=True)
class Probe:
    """One value, which is a whole input, or a list of values to be packed into inputs.

    model: a smaller input that depends on the same rules. Tracing a large one takes longer than
        all the calls, so the oracle is then asked about the model.
    pack: what holds a list, all in one input. Without it, values that depend on a `should` or
        `may` rule get an input of their own, so that failing the others is still a failure.
    fraction: makes the same input, so many times smaller.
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
