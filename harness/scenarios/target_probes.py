"""Decoding as Go programs do: into a variable whose type the program has chosen.

The adapter builds that type from the value's shape, so the shapes here are the types that get
tried: [[1]] is a [][]int64. A refusal hides the rest of an input, so each input tries one thing.
"""

from collections.abc import Iterator

from binconform.harness.catalogue import Catalogue, Typed
from binconform.harness.catalogue.containers import Container, IntegerMap, Map, Object, Record
from binconform.harness.core.entries import FILLED, Target

# Capitalised, so that Go can use them as exported field names without struct tags.
KEYS = ("A", "Bb", "Cc")
GO_SCALARS = (int, float, str, bytes, bool)
# Beside the ends of its range: what no integer holds, and what a float must round or cannot hold.
FOR_INTEGERS = (1, 300, -1, 2.5)
FOR_FLOATS = (2.5, 0.1, 1e300, -1e300, 7, 2**24 + 1, 2**53 + 1)


def objects_of(types: Catalogue) -> list[Container]:
    """The containers that have keys. The first can be a struct."""
    objects = [c for c in types.containers.values() if type(c) in (Object, Record, Map, IntegerMap)]
    return sorted(objects, key=lambda container: type(container) not in (Object, Record))


def _holding(container: Container, *items: Typed) -> Typed:
    return container.hold(items, KEYS[: len(items)] if container.named else ())


def shapes(types: Catalogue, target: Target) -> Iterator[Typed]:
    """Each scalar in each container, each container in each other, and all of them in one."""
    containers = [types.sequence, *objects_of(types)]
    sequence, record = containers[:2]
    one, two = Typed(types.number, 1), Typed(types.number, 2)
    scalars = {type(typed.value): typed for typed in reversed(types.ordinary_scalars())}
    for scalar in (scalars[cls] for cls in GO_SCALARS if cls in scalars):
        yield types.standalone(scalar)
        yield from (_holding(container, scalar) for container in containers)
    for inner in containers:
        first, second = _holding(inner, one, two), _holding(inner, two, one)
        yield _holding(inner)
        for outer in containers:
            yield _holding(outer, first, second)
            yield _holding(outer, _holding(inner))
    yield _holding(sequence, _holding(sequence, _holding(sequence, one, two)))
    # Mixed items are each an `any`. Libraries differ on what to do with one that holds a slice.
    if target is not FILLED:
        member = _holding(record, one, _holding(sequence, two))
        yield _holding(record, _holding(sequence, member), member, Typed(types.text, "ab"))
    for present, absent in _nulls(types, one):
        yield from (_holding(container, present, absent) for container in (sequence, record))


def _nulls(types: Catalogue, number: Typed) -> Iterator[tuple[Typed, Typed]]:
    """A number and a null that can stand side by side, if the format has such."""
    if optional := types.containers.get("optional"):
        present = optional.hold([number])
        yield present, Typed(present.node, None)
    elif null := types.of_domain("null"):
        yield number, Typed(null, None)


def numbers(types: Catalogue, target: Target) -> Iterator[Typed]:
    """Each number as an item, as a field and as the whole input."""
    record = objects_of(types)[0]
    for number in dict.fromkeys(_numbers_for(target.number)):
        if typed := _typed(types, number):
            yield from (_holding(container, typed) for container in (types.sequence, record))
            if not types.grammar.root_is_container:
                yield typed


def _numbers_for(go_type: str) -> tuple[float, ...]:
    if go_type.startswith("float"):
        return FOR_FLOATS
    bits = int(go_type.partition("int")[2] or 64)
    lowest = 0 if go_type.startswith("u") else -(2 ** (bits - 1))
    highest = lowest + 2**bits - 1
    return (*FOR_INTEGERS, lowest, lowest - 1, highest, highest + 1)


def _typed(types: Catalogue, number: float) -> Typed | None:
    """The number in the first of the format's types that holds it."""
    for ordinary in types.ordinary_scalars():
        scalar = types.scalar(ordinary)
        is_alike = type(ordinary.value) is type(number)
        if is_alike and scalar and (scalar.numbers is None or number in scalar.numbers):
            return Typed(ordinary.node, number)
    return None
