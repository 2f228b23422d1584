"""Reducing an input: one order, one predicate, and a list of passes.

A pass only proposes. A candidate is taken if it is smaller by `sort_key` and the predicate holds,
so reduction ends by itself. The smallest value of a type is its ordinary one, such as 1 or "a":
zero and the empty text have bugs of their own. Exact boundaries are left to `triggers.py`.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from binconform.harness.catalogue import Typed, catalogue_of
from binconform.harness.generation.samples import Sample, sample_of, typed_value

from .budget import BYTES_A_STEP, Budget, OutOfBudget
from .byte_candidates import byte_candidates
from .parts import FEW, Fillers, Part, count_of_items, is_same, parts_of, plain_keys
from .sequences import delete_runs

__all__ = ["OutOfBudget", "Reducer", "canonical"]

Put = Callable[[Typed], bool]  # puts a value in one place, and says whether that was taken
MANY, BULK = 64, 4096  # items


def canonical(sample: Sample) -> Sample | None:
    """A valid input as the reference writes it."""
    typed = typed_value(sample)
    return sample_of(sample.stream, typed) if typed else None


class Reducer:
    def __init__(
        self,
        sample: Sample,
        fails: Callable[[Sample], bool],
        avoid: Sequence[str] = (),
        budget: Budget | None = None,
        value: Callable[[Sample], Typed | None] = typed_value,
    ) -> None:
        """`fails` may raise OutOfBudget. `avoid` names the types that cannot serve as fillers."""
        self.best, self.fails, self.value = sample, fails, value
        self.budget = budget or Budget()
        self.types = catalogue_of(sample.stream.grammar)
        self.fillers = Fillers(self.types, avoid)
        self.parts: list[Part] = []  # of the best input's value, if it is written in the usual way

    def reduce(self) -> Sample:
        with suppress(OutOfBudget):
            typed = self.value(self.best)
            usual = sample_of(self.best.stream, typed) if typed else None
            if typed and usual and (usual.data == self.best.data or self.fails(usual)):
                self.take(usual, Typed(usual.stream.root, typed.value))
                self._reduce_value()
            else:
                self._reduce_bytes()
        return self.best

    def _reduce_bytes(self) -> None:
        while smaller := next(filter(self.fails, byte_candidates(self.best, self.budget)), None):
            self.best = smaller

    def _reduce_value(self) -> None:
        before = None
        while before is not self.best:
            before = self.best
            for reduction_pass in PASSES:
                index = 0
                while index < len(self.parts):  # which changes whenever a candidate is taken
                    index += not reduction_pass(self, self.parts[index])

    def take(self, sample: Sample, typed: Typed | None = None) -> None:
        typed = typed or self.value(sample)
        assert typed
        self.best, self.parts = sample, list(parts_of(self.types, typed))
        self.key = self.sort_key(sample, self.parts)

    def sort_key(self, sample: Sample, parts: list[Part]) -> tuple[Any, ...]:
        """Fewer parts, then fewer remarkable ones, then shorter."""
        types, root = self.types, parts[0].typed
        size = count_of_items(types, root)
        bare = types.standalone(root) is not root  # this format's users would put it in a list
        remarkable = [part.typed for part in parts if not self.fillers.fill(part)]
        unusual = [t for t in remarkable if types.scalar(t) and not is_same(t, types.ordinary(t))]
        header, data = sample.key
        odd_bytes = len(data) - data.count(b"a")
        return size + 2 * bare, len(remarkable), len(unusual), odd_bytes, len(data), len(header)

    def attempt(self, whole: Typed, **changes: Any) -> bool:
        """Take this value if it is smaller and still fails. `changes` are to its stream."""
        like = replace(self.best.stream, **changes) if changes else self.best.stream
        self.budget.check()
        sample = sample_of(like, whole)
        if sample is None or self.sort_key(sample, list(parts_of(self.types, whole))) >= self.key:
            written = len((sample or self.best).data)
            self.budget.spend(min(self.key[0], written) + written // BYTES_A_STEP)
            return False
        if not (self.fails(sample) and (typed := self.value(sample))):
            return False
        self.take(sample, typed)
        return True


# Each pass is given one part, and says whether the best input has changed.


def drop_options(reducer: Reducer, part: Part) -> bool:
    options = reducer.best.stream.options if part.parent is None else {}
    fewer = ({name: options[name] for name in options if name != one} for one in options)
    return any(reducer.attempt(part.typed, options=rest) for rest in fewer)


def promote(reducer: Reducer, part: Part) -> bool:
    """Something from inside a container takes its place."""
    children = [child for child in part.children(FEW) if child.name not in ("key", "name")]
    if children and children[0].count > FEW:
        return False  # it is quicker to delete half of them first
    inside = [*children, *(grandchild for child in children for grandchild in child.children(2))]
    candidates = [one.typed for one in inside if not one.is_key or one.parent is part]
    if part.parent is None:
        candidates = list(map(reducer.types.standalone, [part.typed, *candidates]))
    return any(reducer.attempt(part.put(typed)) for typed in candidates)


def cut_down_many(reducer: Reducer, part: Part) -> bool:
    """Cheap candidates first: their cost depends on the size that fails, and not on the input's."""
    types, typed = reducer.types, part.typed
    items = types.items(typed)
    if len(items) <= MANY:
        return False
    keys = types.keys(typed)

    def keep(count: int) -> bool:
        is_fewer = count < len(items)
        return is_fewer and reducer.attempt(
            part.put(types.rebuild(typed, items[:count], keys[:count]))
        )

    counts = [4**power for power in range(1, len(items).bit_length())]
    return (
        any(keep(count) for count in counts if count <= BULK)
        or (len(items) > BULK and fill_with_one_text(reducer, part))
        or any(keep(count) for count in counts if count > BULK)
    )


def delete_items(reducer: Reducer, part: Part) -> bool:
    types, typed = reducer.types, part.typed
    items, keys = types.items(typed), types.keys(typed)
    count = len(items)
    # Where the schema says how many there are, none at all is a special case of its own.
    may_be_empty = typed.node.length is None and typed.node.kind != "record"

    def keep(indexes: Sequence[int]) -> bool:
        allowed = bool(indexes) or may_be_empty
        kept = ([side[index] for index in indexes if side] for side in (items, keys))
        return allowed and reducer.attempt(part.put(types.rebuild(typed, *kept)))

    return count > 0 and len(delete_runs(range(count), keep)) < count


def fill(reducer: Reducer, part: Part) -> bool:
    """Fillers in the place of the part, of all its items or of all its keys; or a plainer type."""
    types, typed, fillers = reducer.types, part.typed, reducer.fillers
    candidates = [fillers.of(part)] if part.parent and not fillers.fill(part) else []
    if items := types.items(typed):
        candidates.append(types.rebuild(typed, fillers.several(items[0], len(items))))
        candidates.append(types.rebuild(typed, items, plain_keys(types, typed, len(items))))
        if types.sequence.mixed:
            candidates.append(types.sequence.hold(items))
    candidates += types.plainer(typed)
    return any(reducer.attempt(part.put(candidate)) for candidate in candidates)


def fill_with_one_text(reducer: Reducer, part: Part) -> bool:
    """If only a container's size in bytes matters, a text of that size will do for its items."""
    types, typed = reducer.types, part.typed
    items = types.items(typed)
    has_parts = len(items) > 1 or any(map(types.container, items))
    if not has_parts:
        return False
    is_most_of_it = part.parent is None or len(items) > BULK
    if not (alone := reducer.best if is_most_of_it else sample_of(reducer.best.stream, typed)):
        return False
    # A codec may write each small number in eight bytes, where the reference takes one.
    texts = (Typed(types.text, "a" * len(alone.data) * times) for times in (1, 8))
    return any(reducer.attempt(part.put(types.rebuild(typed, [text]))) for text in texts)


def simplify_scalar(reducer: Reducer, part: Part) -> bool:
    return not reducer.fillers.fill(part) and _simplify(
        reducer, part.typed, lambda new: reducer.attempt(part.put(new))
    )


def _simplify(reducer: Reducer, typed: Typed, put: Put) -> bool:
    types, (node, value) = reducer.types, typed
    if types.container(typed) or put(types.ordinary(typed)):
        return not types.container(typed)
    if not isinstance(value, str | bytes):
        return any(
            _simplify(reducer, field, lambda new, at=at: put(types.with_field(typed, at, new)))  # type: ignore[misc]
            for at, field in enumerate(types.fields(typed))
        )
    letter: Any = "a" if isinstance(value, str) else b"a"
    size = len(value.encode(errors="replace") if isinstance(value, str) else value)
    if put(Typed(node, letter * size)):  # only its size matters
        return True

    def keep(indexes: Sequence[int]) -> bool:
        if isinstance(indexes, range):
            return bool(indexes) and put(Typed(node, value[indexes.start : indexes.stop]))
        return bool(indexes) and put(
            Typed(node, letter[:0].join(value[i : i + 1] for i in indexes))
        )

    if len(delete_runs(range(len(value)), keep)) < len(value):
        return True
    positions = range(len(value) if len(value) <= 2 * FEW else 0)
    return any(put(Typed(node, value[:at] + letter + value[at + 1 :])) for at in positions)


PASSES = (
    cut_down_many,
    drop_options,
    promote,
    delete_items,
    fill,
    fill_with_one_text,
    simplify_scalar,
)
