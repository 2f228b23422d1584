"""Mutations of one part of a value. The caller encodes the result, so all sizes stay right."""

from collections.abc import Callable
from typing import Any

from binconform.harness.catalogue import Typed
from binconform.harness.catalogue.containers import with_classes
from binconform.harness.catalogue.typed import PLAIN
from binconform.reference import values
from binconform.reference.schemas import Node, same_type

from .generate import CHARACTERS, INTEGER_DOMAINS, Generator
from .names import DEPTHS
from .places import Place, item_place, whole

MAX_GROWN_ITEMS, MODEST_ITEMS = 300, 12


class Reshaper:
    def __init__(self, generator: Generator, mutate_bytes: Callable[[bytes], bytes]) -> None:
        self.generator, self.mutate_bytes = generator, mutate_bytes
        self.pick, self.one_of = generator.pick, generator.one_of
        self.types = generator.types
        self.wrappers = list(self.types.containers.values())
        self.donors: list[Typed] = []
        self.keeps_type = False  # whether the root's type must stay the same, as with --schema
        self.keeping_changes = (*[self.tweak] * 5, *[self.redraw] * 2, self.splice)
        self.changes = (
            *self.keeping_changes,
            *[self.nest] * 2,
            *(self.retype, self.add_sibling, self.multiply),
        )

    def somewhere(self, node: Node, value: Any) -> Place:
        place = whole(node, value)
        for _ in range(40):
            if not self.pick(6) or not (items := self.types.items(place.typed)):
                break
            index = self.pick(len(items))
            place = item_place(self.types, place, index, items[index])
        return place

    def reshape(self, node: Node, value: Any) -> Typed:
        place = self.somewhere(node, value)
        free = not self.keeps_type or self.types.is_untyped(place.node) or not self.pick(4)
        change = self.one_of(self.changes if free else self.keeping_changes)
        changed = place.put(*change(place.node, place.value))
        # The change altered the root's type, so use a small tweak instead.
        if self.keeps_type and changed[0] is not node:
            return place.put(*self.tweak(place.node, place.value))
        return changed

    def redraw(self, node: Node, value: Any) -> Typed:
        return Typed(node, self.generator.value(node, 2))

    def retype(self, node: Node, value: Any) -> Typed:
        return self.redraw(
            node if self.types.is_untyped(node) else self.generator.node(None, 2), value
        )

    def splice(self, node: Node, value: Any) -> Typed:
        donor = self.somewhere(*self.one_of(self.donors or [Typed(node, value)]))
        fits = self.types.is_untyped(node) or same_type(node, donor.node)
        return Typed(node if fits else donor.node, donor.value)

    def multiply(self, node: Node, value: Any) -> Typed:
        """Replace a value with a short list of similar ones."""
        generator = self.generator
        items = generator.items(2 + self.pick(MODEST_ITEMS - 1), lambda: self.like(node, value))
        return Typed(node if self.types.is_untyped(node) else Node("array", [node]), items)

    def like(self, node: Node, value: Any) -> Any:
        """Draw a value of the same type. Without a schema, an int or a text stays one."""
        if self.types.is_untyped(node) and type(value) in (int, str):
            return self.generator.of_domain("int32" if type(value) is int else "text", 3)
        return self.generator.value(node, 3)

    def nest(self, node: Node, value: Any) -> Typed:
        typed = Typed(node, value)
        deep = self.generator.may_be_large and not self.pick(4)
        for _ in range(1 + self.pick(self.one_of(DEPTHS if deep else (1, 1, 2, 3)))):
            typed = self.wrap(*typed)
        return typed

    def wrap(self, node: Node, value: Any) -> Typed:
        types, item = self.types, Typed(node, value)
        if types.is_untyped(node):
            held = self.one_of(types.within(node)[1]).hold([item], self.generator.names(1))
            return Typed(with_classes(node, [held]), held.value)
        held = self.one_of(self.wrappers).hold([item], self.generator.names(1))
        if held.node.kind != "map":
            return held
        key = Node(self.one_of(self.generator.simple))
        return types.with_key(held, 0, Typed(key, self.generator.value(key)))

    def add_sibling(self, node: Node, value: Any) -> Typed:
        types, item = self.types, Typed(node, value)
        sibling = self.retype(node, None)
        if types.is_untyped(node):
            return Typed(node, self.one_of(([value, sibling.value], [sibling.value, value])))
        is_record = node.kind == "record"
        items, names = (types.items(item), [*node.names]) if is_record else ([item], ["a"])
        position = self.pick(len(items) + 1)
        items.insert(position, sibling)
        names.insert(position, f"f{len(items)}" if is_record else "b")
        return types.containers["record"].hold(items, names)

    def tweak(self, node: Node, value: Any) -> Typed:
        if node.kind in ("optional", "enum", "record", "union") or node.length is not None:
            return self.redraw(node, value)
        match value:
            case bool():
                return Typed(node, not value)
            case int():
                return Typed(node, self.tweak_integer(node, value))
            case bytes():
                return Typed(node, self.tweak_bytes(value))
            case str():
                return Typed(node, self.tweak_text(value))
            case list():
                inner = node.parts[0] if node.parts else node
                model = self.one_of(value) if value and self.pick(4) else None
                return Typed(node, self.tweak_items(value, lambda: self.like(inner, model)))
        container = self.types.container(Typed(node, value))
        if container is None or container.single:
            return self.redraw(node, value)
        return self.tweak_entries(Typed(node, value))

    def tweak_entries(self, typed: Typed) -> Typed:
        """Add, remove or reorder the entries of a container that has keys."""
        types = self.types
        key_node, item_node = typed.node.parts or (
            PLAIN,
            types.items(types.ordinary(typed))[0].node,
        )
        entries = zip(types.keys(typed), types.items(typed), strict=True)
        pairs = [(key.value, item.value) for key, item in entries]
        like = typed.node if typed.node.parts else item_node
        changed = self.tweak_items(pairs, lambda: self.new_pair(like, pairs), repeat=False)
        distinct = {values.fingerprint(pair[0], 4): pair for pair in changed}.values()
        items = [Typed(item_node, item) for _, item in distinct]
        return types.rebuild(typed, items, [Typed(key_node, key) for key, _ in distinct])

    def tweak_integer(self, node: Node, number: int) -> int:
        if not self.pick(4):
            return self.pick(self.one_of((10, 100, 256)))
        if self.pick(2):
            scalar = self.types.scalar(Typed(node, number))
            return self.generator.integer((scalar and scalar.numbers) or INTEGER_DOMAINS["int32"])
        # libFuzzer's own mutations know the operands of the comparisons that the target made.
        data = (number % 2**64).to_bytes(8, "little")
        mutated = int.from_bytes(self.mutate_bytes(data)[:8], "little", signed=True)
        return self.one_of((number + 1, number - 1, -number, mutated))

    def tweak_text(self, text: str) -> str:
        if self.pick(2):
            return self.tweak_bytes(text.encode(errors="ignore")).decode(errors="ignore")
        if not self.pick(6):
            return (self.character() * len(text))[: len(text)]
        return str(self.overwritten(text, self.character()))

    def character(self) -> str:
        if constant := self.generator.constant(str):
            return str(constant)
        if not self.pick(4):
            return self.one_of(CHARACTERS)
        if self.pick(8):
            return chr(32 + self.pick(95))
        code = self.pick(self.one_of((32, 0x100, 0x800, 0xD800, 0x110000)))
        return chr(code + 0x800 if 0xD800 <= code < 0xE000 else code)

    def overwritten(self, sequence: Any, new: Any) -> Any:
        """Overwrite part of a sequence with `new`, or sometimes insert it, mostly near an end."""
        size = len(sequence)
        position = self.pick(min(size, self.one_of((0, 3, 12, size))) + 1)
        if not self.pick(6):
            position = size - position
        end = position + len(new) if self.pick(5) else position
        return sequence[:position] + new + sequence[end:]

    def tweak_bytes(self, data: bytes) -> bytes:
        match self.pick(7):
            case 5:
                return bytes([self.pick(256)]) * len(data)
            case 0 | 1:
                return self.mutate_bytes(data)
            case 2:
                size = self.generator.size()
                return data[:size].ljust(size, b"a")
            case 3 | 4:
                new = self.generator.constant(bytes) or bytes([self.pick(256)])
                return bytes(self.overwritten(data, new))
        position = self.one_of((0, len(data), self.pick(len(data) + 1)))
        return data[:position] + self.generator.text().encode() + data[position:]

    def enlarge(self, place: Place, size: int) -> Typed:
        """Repeat a text, bytes or list up to `size`. A text's size is in UTF-8 bytes."""
        value = place.value
        if isinstance(value, str):
            unit = (value + self.character()).encode(errors="ignore") or b"a"
            grown: Any = (unit * (size // len(unit) + 1))[:size].decode(errors="ignore")
        else:
            unit = value or self.generator.raw(3)
            grown = (unit * (size // len(unit) + 1))[:size]
        return place.put(place.node, grown)

    def tweak_items(
        self, items: list[Any], new: Callable[[], Any], *, repeat: bool = True
    ) -> list[Any]:
        position = self.pick(len(items) + 1)
        match self.pick(7):
            case 5 if repeat:
                return items[:position] + self.generator.items(2 + self.pick(7), new)
            case 6 if repeat:
                return items[: position + 1] + items[position:]
            case 0:
                return items[:position] + items[position + 1 :]
            case 1:
                return items[position:] + items[:position]
            case 2:
                most = MAX_GROWN_ITEMS if repeat else 40
                may_be_large = self.generator.may_be_large
                size = min(self.generator.size(), most) if may_be_large else self.pick(MODEST_ITEMS)
                if repeat:
                    return ((items or [new()]) * size)[:size]
                return items[:size] + [new() for _ in range(size - len(items))]
        return [*items[:position], new(), *items[position:]]

    def new_pair(self, node: Node, pairs: list[tuple[Any, Any]]) -> tuple[Any, Any]:
        generator = self.generator
        if node.parts:
            key = generator.value(node.parts[0], 3)
        elif pairs and isinstance(pairs[0][0], int):
            key = generator.integer(INTEGER_DOMAINS["int32"])
        else:
            key = generator.key()
        if pairs and self.pick(2):
            return key, self.one_of(pairs)[1]
        return key, generator.value(node.parts[-1] if node.parts else node, 3)
