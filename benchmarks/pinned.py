"""What the vectors say of a reference codec, beyond what they ask of every implementation."""

from collections.abc import Mapping
from dataclasses import replace

from binconform.harness.core.model import LEVELS, Allowed, Case, Rule, Vector
from binconform.harness.judging.oracle import decoding_case


def first_outcome(case: Case) -> Case:
    """Where a vector leaves a choice, the reference takes the one that the vector spells out."""
    return replace(case, vector=replace(case.vector, allowed=Allowed(), exact=True))


def misjudged(vector: Vector, rules: Mapping[str, Rule]) -> bool:
    """Whether the trace gives these bytes another level than the vector does.

    The fuzzer goes by the trace: too strong a level is a false alarm, too weak a lost bug.
    """
    case = decoding_case(vector.stream, vector.data, rules)
    traced = LEVELS.index("may" if not case or case.vector.allowed.rejection else case.vector.level)
    stated = LEVELS.index(vector.level)
    if vector.reject or vector.level != "must" or vector.allowed.rejection:
        return traced < stated
    return traced != stated
