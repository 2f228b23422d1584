"""The steps by which one container or scalar is made less."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from binconform.harness.generation.places import (
    Place,
    Typed,
    entries_of,
    is_untyped,
    with_entries,
)
from binconform.harness.judging import stand_ins
from binconform.harness.judging.stand_ins import FEW
from binconform.reference import values
from binconform.reference.schemas import Node

from .cutting import MAX_FIELDS


def holding(place: Place, entries: list[Any] | None, node: Node, value: Any) -> Typed:
    """An empty container with this one item. Anything else stays as it is."""
    outer = place.node
    if outer.kind == "optional":
        return replace(outer, parts=[node]), value
    if place.value == [] and outer.length is None:
        return outer if is_untyped(outer) else replace(outer, parts=[node]), [value]
    if isinstance(place.value, values.Collection):
        return outer, with_entries(place.value, [("a", values.Variant(node.kind, value))])
    if outer.kind == "map":
        return replace(outer, parts=[node, node]), {value: value}
    if entries is not None and is_untyped(outer):
        return outer, {"a" if isinstance(place.value, dict) else value: value}
    return outer, place.value


def only(place: Place, indexes: Sequence[int]) -> Typed | None:
    """A container with only some of its items, if it is one that can lose any."""
    node, value = place.node, place.value
    if node.kind == "optional":
        return None
    if node.kind == "record":
        parts, names = dict(node.members()), list(value)
        kept = {names[index] for index in indexes}
        names = [name for name in node.names if name in kept]
        smaller = replace(node, names=names, parts=[parts[name] for name in names])
        return (smaller, {name: value[name] for name in names}) if names else None
    if isinstance(value, list):
        fixed = node if node.length is None else replace(node, length=len(indexes))
        return fixed, [value[index] for index in indexes]
    if (entries := entries_of(value)) is None:
        return None
    return node, with_entries(value, (entries[index] for index in indexes))


def drop(size: Callable[[], int], keep: Callable[[Sequence[int]], bool]) -> None:
    """Keep as few of a sequence's items as still fail, and at least one."""
    while (count := size()) > FEW and (keep(range(count // 2)) or keep(range(count // 2, count))):
        pass
    if size() > FEW:  # it needs its size: find from which on
        any(keep(range(edge)) for edge in stand_ins.EDGES if edge < size())
        passing = size() - 1 if not keep(range(size() - 1)) else size() // 2
        while passing + 1 < size():
            if not keep(range(middle := (passing + size()) // 2)):
                passing = middle
    if size() > FEW:  # or only two items that lie far apart
        while size() <= MAX_FIELDS * FEW and size() > FEW and _drop_a_quarter(size(), keep):
            pass
    index = size() if size() <= FEW else 0
    while (index := index - 1) >= 0 and size() > 1:
        keep([other for other in range(size()) if other != index])


def _drop_a_quarter(count: int, keep: Callable[[Sequence[int]], bool]) -> bool:
    step = count // 4
    starts = range(0, count - step, step)
    return any(keep([*range(start), *range(start + step, count)]) for start in starts)


def simplify_value(current: Callable[[], Any], put: Callable[[Any], bool]) -> None:
    for _ in range(2):  # a negative number may turn out to fail as a positive one
        if not any(map(put, stand_ins.simpler(current()))):
            break
    if not isinstance(current(), str | bytes) or not current():
        return

    def keep(indexes: Sequence[int]) -> bool:
        text = current()
        if isinstance(indexes, range):
            return put(text[indexes.start : indexes.stop])
        return put(text[:0].join(text[index : index + 1] for index in indexes))

    def size() -> int:
        return len(current())

    if size() > FEW:  # perhaps only its size matters
        text = current()
        put(b"a" * len(text) if isinstance(text, bytes) else "a" * len(_utf8(text)))
    drop(size, keep)
    any(map(put, stand_ins.simpler(current())))


def _utf8(text: str) -> bytes:
    return text.encode("utf-8", "surrogatepass")
