"""What is known of each case without running it: its rule, its edition and what it needs."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from binconform.harness.catalogue import Catalogue, Typed, catalogue_of
from binconform.harness.catalogue.containers import ClassObject, Record, TypeDescription
from binconform.harness.core.model import Case

MAX_PARTS = 64
SCENARIOS = "scenarios"
LARGE_INTEGER = 2**53
# Users' files were written with these words for what the catalogue has since named otherwise.
STORED_WORDS = {
    "double": "float",
    "float": "float32",
    "JSON number": "json float",
    "JSON array": "json list",
}


@dataclass
class Listing:
    """Only old known-failures files ask for `counted` and `needs`, so those are found lazily."""

    rule: str = ""
    edition: int = 1
    revised: int = 0
    own: bool = False
    is_counted: Callable[[], bool] = lambda: True
    find_needs: Callable[[], set[str]] = set

    @property
    def counted(self) -> bool:
        """Whether every default run has the case, unlike a user's own vector."""
        return self.is_counted()

    @cached_property
    def needs(self) -> set[str]:
        """The types, options and operations that the case needs. Users' files store these words."""
        return self.find_needs()

    @classmethod
    def of(cls, case: Case) -> "Listing":
        vector, own = case.vector, case.vector.file is not None
        return cls(
            case.rule.id,
            vector.edition,
            vector.revised,
            own,
            lambda: not own,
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
    types, top = catalogue_of(stream.grammar), Typed(stream.root, vector.value)
    places = [top] if is_whole else []
    for place in places:
        places += _items(types, place)[: MAX_PARTS - len(places)]
    things.update(_word(types, place) for place in places)
    if any(type(p.value) is int and abs(p.value) >= LARGE_INTEGER for p in (top, *places)):
        things.add("large integer")
    things |= {f"option {name}" for name in stream.options} | {f"rule {vector.rule.id}"}
    operation = case.direction
    return {operation, *things, *(f"{operation} of {thing}" for thing in things)}


def _items(types: Catalogue, typed: Typed) -> list[Typed]:
    """The stored words cover no payload, no described type and no field that is left out."""
    container = types.container(typed)
    if isinstance(container, Record):
        fields = dict(typed.node.members())
        return [Typed(fields[name], value) for name, value in typed.value.items()]
    return [] if isinstance(container, ClassObject | TypeDescription) else types.items(typed)


def _word(types: Catalogue, typed: Typed) -> str:
    container = types.container(typed)
    if types.is_untyped(typed.node):
        name = types.name(typed)
        return STORED_WORDS.get(name, name.lower())
    is_object = container and (container.boxes or isinstance(container, ClassObject))
    return container.words if container and is_object else typed.node.kind
