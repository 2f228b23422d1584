"""Whether a valid input holds a trigger, and the same input with the trigger taken out."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from binconform.harness.catalogue import Catalogue, Typed, catalogue_of
from binconform.harness.catalogue.typed import PLAIN
from binconform.harness.core.model import Stream
from binconform.harness.generation.samples import Sample, sample_of
from binconform.reference import values
from binconform.reference.limits import MAX_DEPTH
from binconform.reference.reader import Role

from .cause import ANY_UNUSUAL, TOP, Trigger
from .parts import Fillers, Part, identity_of, is_same, plain_keys
from .reducer import canonical

MAX_NEW_KEYS = 256
LONGEST_FORM = 2**12  # bytes; a longer input was written by the reference, in the usual form


def sort_of(types: Catalogue, typed: Typed) -> str:
    """What is unusual about a part, apart from any number to measure. Empty if nothing is."""
    if container := types.container(typed):
        return container.sort(typed)
    value = typed.value.value if isinstance(typed.value, values.Float32) else typed.value
    if isinstance(value, float) and not (math.isfinite(value) and value):
        return "NaN" if math.isnan(value) else "infinite" if value else repr(value)
    if isinstance(value, str) and not value.isascii():
        return "non-ASCII"
    return "" if is_same(typed, types.ordinary(typed)) else ANY_UNUSUAL


def unusual_form(sample: Sample, typed: Typed | None = None) -> str:
    """What is wider than the reference writes it: `size` or `value`. Empty if nothing differs."""
    usual = sample_of(sample.stream, typed) if typed else canonical(sample)
    if usual is None or usual.data == sample.data:
        return ""
    spans = (one.stream.read(one.data).trace.spans for one in (sample, usual))
    for theirs, ours in zip(*spans, strict=False):
        if theirs.end - theirs.start != ours.end - ours.start:
            if theirs.role in (Role.LENGTH, Role.COUNT, Role.SIZE):
                return "size"
            return "value" if type(theirs.meaning) is int else ANY_UNUSUAL
    return ANY_UNUSUAL


def types_that_fail(triggers: Sequence[Trigger]) -> list[str]:
    """The types whose ordinary value holds a trigger, and so cannot serve as a filler."""
    plain = (t for t in triggers if not (t.sort or t.contains or t.within == (TOP,)))
    return [
        t.type
        for t in plain
        if not t.measure or (t.measure in ("number", "size") and t.least <= 1 <= (t.most or 0))
    ]


class Removal:
    """Takes triggers out of one valid input. `held` has each that it holds, with its parts."""

    def __init__(
        self, stream: Stream, triggers: Sequence[Trigger], value: Any, data: bytes
    ) -> None:
        self.sample, self.types = Sample(stream, data), catalogue_of(stream.grammar)
        self.triggers = [t for t in triggers if set(t.options) <= stream.options.keys()]
        self.fillers = Fillers(self.types, types_that_fail(self.triggers))
        of_parts = [trigger for trigger in self.triggers if not trigger.form]
        self.by_type = {t.type: [u for u in of_parts if u.type in (t.type, "")] for t in of_parts}
        self.held: dict[Trigger, list[Typed]] = {}
        self.done: dict[tuple[object, str], tuple[Any, Typed | None]] = {}
        if forms := [trigger for trigger in self.triggers if trigger.form]:
            form = unusual_form(self.sample) if len(data) <= LONGEST_FORM else ""
            self.held = {trigger: [] for trigger in forms if trigger.form == form}
        self.root = Part(self.types, Typed(stream.root, value))
        self.at_root = self._trigger_at(self.root)
        has_more = self.by_type and self.root.container and not self.at_root
        self.changed = self._without(self.root) if has_more else None

    def rest(self) -> Sample | None:
        """The input without the triggers. None if nothing is left, or the format cannot hold it."""
        stream = self.sample.stream
        if self.at_root and self.at_root.options:
            options = {k: v for k, v in stream.options.items() if k not in self.at_root.options}
            stream = replace(stream, options=options)
        elif self.at_root:
            return None
        return sample_of(stream, self.changed or self.root.typed)

    def _without(self, part: Part) -> Typed | None:
        """The container, with each part that holds a trigger replaced. None if it has no such."""
        value = part.typed.value
        identity = identity_of(part.typed), part.name
        if identity in self.done or part.depth >= MAX_DEPTH:  # a shared object stays shared
            return self.done.get(identity, (None, None))[1]
        self.done[identity] = value, None
        types, depth = self.types, part.depth + 1
        items, keys = types.items(part.typed), types.keys(part.typed)
        count, new_items = len(items), items.copy()
        seen: dict[object, Typed | None] = {}
        for index, item in enumerate(items):
            is_simple = type(item.value) in (int, str, bool)  # a long list has few distinct ones
            same = (item.node, type(item.value), item.value) if is_simple else index
            if same not in seen:
                seen[same] = self._replacement(Part(types, item, part, index, count, False, depth))
            new_items[index] = seen[same] or item
        is_checked = keys and (
            keys[0].node is not PLAIN or self.by_type.keys() & {"key", "name", ""}
        )
        key_parts = [
            Part(types, key, part, at, count, True, depth)
            for at, key in enumerate(keys if is_checked else ())
        ]
        if odd_keys := {key.index for key in key_parts if self._replacement(key)}:
            new_items, keys = self._with_plain_keys(key_parts, new_items, odd_keys)
        elif not any(seen.values()):
            return None
        self.done[identity] = value, types.rebuild(part.typed, new_items, keys)
        return self.done[identity][1]

    def _replacement(self, part: Part) -> Typed | None:
        trigger = self._trigger_at(part)
        if trigger is None:
            return self._without(part) if part.container else None
        if trigger.measure or trigger.sort or trigger.contains:
            ordinary = part.holding(self.types.ordinary(part.typed))
            if not self._holds_any(ordinary):
                return ordinary.typed
        return self.fillers.all(part.typed)[0]

    def _with_plain_keys(
        self, keys: list[Part], items: list[Typed], changed: Collection[int]
    ) -> tuple[list[Typed], list[Typed]]:
        """Replace the keys at `changed` by unused ones. If none is left, drop the item."""
        assert keys[0].parent
        taken = {repr(key.typed.value) for key in keys}
        plain = plain_keys(self.types, keys[0].parent.typed, min(2 * len(keys), MAX_NEW_KEYS))
        free = (
            new
            for new in plain
            if repr(new.value) not in taken and new.node.kind == keys[0].typed.node.kind
            if not self._holds_any(keys[0].holding(new))
        )
        new_keys = [next(free, None) if key.index in changed else key.typed for key in keys]
        kept = [(item, key) for item, key in zip(items, new_keys, strict=True) if key]
        return [item for item, _ in kept], [key for _, key in kept]

    def _holds_any(self, part: Part) -> bool:
        return any(self._is_at(trigger, part) for trigger in self._candidates(part))

    def _candidates(self, part: Part) -> list[Trigger]:
        return self.by_type.get(part.name, self.by_type.get("", []))

    def _trigger_at(self, part: Part) -> Trigger | None:
        found = [trigger for trigger in self._candidates(part) if self._is_at(trigger, part)]
        for trigger in found:
            self.held.setdefault(trigger, []).append(part.typed)
        return found[0] if found else None

    def _is_at(self, trigger: Trigger, part: Part) -> bool:
        if part.depth < trigger.depth or part.count <= trigger.beside:
            return False
        if trigger.within == (TOP,) and part.container:
            return False
        if trigger.within and (part.parent.name if part.parent else TOP) not in trigger.within:
            return False
        value = part.typed.value
        if trigger.contains:
            return trigger.contains in (value.hex() if type(value) is bytes else str(value))
        if trigger.sort and not self._is_of(trigger, part):
            return False
        most = math.inf if trigger.most is None else trigger.most
        numbers = self._measured(trigger, part)
        return not trigger.measure or any(trigger.least <= number <= most for number in numbers)

    def _is_of(self, trigger: Trigger, part: Part) -> bool:
        sort = sort_of(self.types, part.typed)
        if trigger.sort == ANY_UNUSUAL:
            return bool(sort or self.types.container(part.typed)) and not self.fillers.fill(part)
        return sort == trigger.sort

    def _measured(self, trigger: Trigger, part: Part) -> Any:
        types, typed, value = self.types, part.typed, part.typed.value
        match trigger.measure:
            case "number" | "negative" if type(value) is int:
                return [value if trigger.measure == "number" else -value]
            case "character" if isinstance(value, str | bytes):
                return set(value) if isinstance(value, bytes) else map(ord, set(value))
            case "size" if isinstance(value, str):
                return [len(value.encode(errors="replace"))]
            case "size" if size := types.size(typed):
                return size[:1]
            case "count" if types.container(typed):
                return [len(types.items(typed))]
            case name if measure := types.measures(typed).get(name):
                return [measure.of(value)]
            # Nothing inside a part that is too small is measured, so no byte is written twice.
            case "bytes" if min(len(self.sample.data), part.most_bytes) >= trigger.least:
                if alone := sample_of(self.sample.stream, typed) if part.parent else self.sample:
                    part.most_bytes = len(alone.data)
                    return [len(alone.data)]
        return []
