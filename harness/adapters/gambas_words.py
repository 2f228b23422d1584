"""Values to and from the space-separated words in which gambas3.module exchanges them."""

import base64
import struct
from collections.abc import Iterator
from typing import Any

from binconform.reference import Collection, GambasDate, Instance, RawString, Variant
from binconform.reference.gambas_types import SCALAR_CODES, SCALAR_KINDS, class_name, named_type
from binconform.reference.schemas import Grammar, Node, to_schema

IN_MEMORY = {"long": "=q", "single": "=f", "float": "=d", "date": "=ii", "pointer": "=Q"}
VARIANT = Node("variant")
CANNOT_HOLD = "no Gambas variable can hold this value"


def to_word(data: bytes) -> str:
    return ":" + base64.b64encode(data).decode()


def from_word(word: str) -> bytes:
    return base64.b64decode(word[1:])


def text_word(text: str | RawString | None) -> str:
    return to_word(text.data if isinstance(text, RawString) else (text or "").encode())


def word_text(word: str) -> str | RawString:
    try:
        return from_word(word).decode()
    except UnicodeDecodeError:
        return RawString(from_word(word))


class Speller:
    """Serializes values as the words of a request."""

    def __init__(self, grammar: Grammar, root: Node) -> None:
        self.grammar, self.classes = grammar, root.classes
        self.positions: dict[int, int] = {}

    def words(self, node: Node, value: Any) -> Iterator[Any]:
        if node.kind == "record":
            if not isinstance(value, dict):
                raise NotImplementedError(CANNOT_HOLD)
            for name, part in node.members():
                yield from self.words(part, value[name])
        elif node.length is not None:
            if len(value) != node.length:
                raise NotImplementedError(CANNOT_HOLD)
            for item in value:
                yield from self.words(node.parts[0], item)
        elif node.kind in SCALAR_CODES:
            yield from scalar_words(node.kind, value)
        elif isinstance(value, Variant):
            carried = self.grammar.parse(value.schema)
            if class_name(carried) is None or carried.length is not None:
                raise NotImplementedError("the adapter puts no structure in a Variant")
            yield from self.words(carried, value.value)
        elif value is None:
            yield "N"
        elif id(value) in self.positions:
            yield from ("R", self.positions[id(value)])
        else:
            self.positions[id(value)] = len(self.positions)
            yield from self.object_words(node, value)

    def object_words(self, node: Node, value: Any) -> Iterator[Any]:
        if isinstance(value, Collection):
            yield from ("C", int(value.ignore_case), len(value.entries))
            for key, item in value.entries:
                yield text_word(key)
                yield from self.words(VARIANT, item)
        elif isinstance(value, Instance):
            if value.class_name not in self.classes:
                raise NotImplementedError(CANNOT_HOLD)
            yield from ("O", value.class_name)
            yield from self.words(self.classes[value.class_name], value.payload)
        elif not node.parts:
            raise ValueError("an array must say the type of its elements")
        else:
            yield from ("A", class_name(node), len(value))
            for item in value:
                yield from self.words(node.parts[0], item)


def scalar_words(kind: str, value: Any) -> tuple[Any, Any]:
    if kind == "string":
        return SCALAR_CODES[kind], text_word(value)
    if kind not in IN_MEMORY:
        return SCALAR_CODES[kind], int(value)
    numbers = (value.day, value.milliseconds) if kind == "date" else (value,)
    try:
        return SCALAR_CODES[kind], to_word(struct.pack(IN_MEMORY[kind], *numbers))
    except OverflowError:
        return scalar_words("float", value)  # too large for a Single: let Gambas convert it
    except struct.error:
        raise NotImplementedError(CANNOT_HOLD) from None


class Listener:
    """Parses the words of an answer into a value."""

    def __init__(self, root: Node, words: list[str]) -> None:
        self.classes, self.word = root.classes, iter(words).__next__
        self.objects: list[tuple[Node, Any]] = []

    def value(self, wanted: Node) -> Any:
        if wanted.kind == "record":
            return {name: self.value(part) for name, part in wanted.members()}
        if wanted.length is not None:
            return [self.value(wanted.parts[0]) for _ in range(wanted.length)]
        first = self.word()
        if first == "N":
            return None
        if first.isdigit():
            kind = SCALAR_KINDS[int(first)]
            scalar = word_scalar(kind, self.word())
            return scalar if wanted.kind == kind else Variant(kind, scalar)
        node, value = self.objects[int(self.word())] if first == "R" else self.new_object(first)
        return Variant(to_schema(node), value) if node.parts and not wanted.parts else value

    def new_object(self, first: str) -> tuple[Node, Any]:
        detail = self.word()
        node = named_type(self.classes, b"Collection" if first == "C" else detail.encode())
        if node is None:
            raise NotImplementedError(f"the notation has no type for {detail}")
        value = {"C": Collection([], detail == "1"), "O": Instance(detail, None), "A": []}[first]
        self.objects.append((node, value))
        if isinstance(value, Collection):
            for _ in range(int(self.word())):
                value.entries.append([word_text(self.word()), self.value(VARIANT)])
        elif isinstance(value, Instance):
            value.payload = self.value(self.classes[detail])
        elif isinstance(value, list):
            value += [self.value(node.parts[0]) for _ in range(int(self.word()))]
        return node, value


def word_scalar(kind: str, word: str) -> Any:
    if kind == "string":
        return word_text(word)
    if kind not in IN_MEMORY:
        return word == "1" if kind == "boolean" else int(word)
    numbers = struct.unpack(IN_MEMORY[kind], from_word(word))
    return GambasDate(*numbers) if kind == "date" else numbers[0]
