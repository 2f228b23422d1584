"""What the known-failures file needs to know of each case, whether or not it is run."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from binconform.harness.core.model import Case
from binconform.harness.generation.places import walk, whole
from binconform.harness.judging.subjects import kind_of

MAX_PARTS = 64
SCENARIOS = "scenarios"
LARGE_INTEGER = 2**53


@dataclass
class Listing:
    """`counted` marks what every whole run has: no vector of the user's, no long scenario."""

    rule: str = ""
    edition: int = 1
    revised: int = 0
    own: bool = False
    counted: bool = True
    find_needs: Callable[[], set[str]] = set

    @cached_property
    def needs(self) -> set[str]:
        """What an implementation could lack for it. These words are stored in users' files."""
        return self.find_needs()

    @classmethod
    def of(cls, case: Case) -> "Listing":
        vector, own = case.vector, case.vector.file is not None
        return cls(
            case.rule.id,
            vector.edition,
            vector.revised,
            own,
            not own,
            lambda: _needs(case),
        )


def _needs(case: Case) -> set[str]:
    vector, stream = case.vector, case.vector.stream
    nodes = [stream.root]
    for node in nodes:
        nodes += node.parts[: MAX_PARTS - len(nodes)]
    things = {node.kind for node in nodes} - {"any"}
    # A value that must be refused need not fit its schema, so it is not walked.
    is_whole = vector.reject != "decode" and (stream.schema is None or not vector.reject)
    top = whole(stream.root, vector.value)
    places = list(walk(stream.grammar, top, MAX_PARTS)) if is_whole else []
    things.update(map(kind_of, places))
    if any(type(p.value) is int and abs(p.value) >= LARGE_INTEGER for p in (top, *places)):
        things.add("large integer")
    things |= {f"option {name}" for name in stream.options} | {f"rule {vector.rule.id}"}
    operation = case.direction
    return {operation, *things, *(f"{operation} of {thing}" for thing in things)}
