"""The byte writer: it checks each value's type and range, and knows where in the value it is."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypeVar

from .errors import EncodeError, Step, path_text
from .limits import MAX_DEPTH
from .reader import FLOAT_LAYOUTS, ByteOrder
from .schemas import Grammar, Node, SchemaError
from .values import Pairs

T = TypeVar("T")


class Writer:
    def __init__(
        self, grammar: Grammar, schema: Any, dialect: str | None, options: Mapping[str, Any]
    ) -> None:
        try:
            self.options = grammar.settings(dialect, options)
            self.root = grammar.parse(schema)
        except SchemaError as error:
            raise EncodeError(str(error)) from None
        self.grammar = grammar
        self.dialect = dialect
        self.byte_order: ByteOrder = self.options.get("byte_order", "big")
        self.out = bytearray()
        self.path: list[Step] = []
        self.scalars: dict[str, Node] = {}

    def error(self, reason: str) -> EncodeError:
        return EncodeError(f"{reason} (at {path_text(self.path)})")

    def expect(self, value: Any, wanted: type[T]) -> T:
        """The value, if it has this type. A bool is not an int."""
        if type(value) is wanted:
            return value
        if not isinstance(value, wanted) or (wanted is int and isinstance(value, bool)):
            raise self.error(f"expected {wanted.__name__}, not {type(value).__name__}")
        return value

    def integer(self, value: Any, size: int, *, signed: bool = False) -> None:
        number = value if type(value) is int else self.expect(value, int)
        try:
            self.out += number.to_bytes(size, self.byte_order, signed=signed)
        except OverflowError:
            kind = "signed" if signed else "unsigned"
            raise self.error(f"the integer does not fit in {8 * size} {kind} bits") from None

    def real(self, value: Any, size: int) -> None:
        """A float, or an integer from a language with one number type. Four bytes may round."""
        number = value if type(value) in (float, int) else self.expect(value, float)
        try:
            self.out += FLOAT_LAYOUTS[self.byte_order, size].pack(float(number))
        except OverflowError:
            raise self.error(f"the number is too large for a {8 * size}-bit float") from None

    def utf8(self, value: Any) -> bytes:
        """The bytes of a text, not yet written, since most formats put their length first."""
        try:
            return (value if type(value) is str else self.expect(value, str)).encode()
        except UnicodeEncodeError:
            raise self.error("UTF-8 cannot hold a lone surrogate") from None

    def pairs(self, value: Any) -> list[tuple[Any, Any]]:
        """The entries of a dict or Pairs."""
        if not isinstance(value, Pairs):
            return list(self.expect(value, dict).items())
        try:
            return [(key, item) for key, item in value.pairs]
        except (TypeError, ValueError):
            raise self.error("Pairs must hold a list of (key, value)") from None

    def fields(self, value: Any, node: Node) -> list[tuple[str, tuple[Node, Any]]]:
        """(name, (type, value)) for each field. An optional may be left out; none may be added."""
        record = self.expect(value, dict)
        fields, absent = [], 0
        for name, part in node.members():
            if name not in record:
                if part.kind != "optional":
                    raise self.error(f"the field {name!r} is missing")
                absent += 1
            fields.append((name, (part, record.get(name))))
        if len(record) + absent > len(fields):
            raise self.error("the record has a field that its schema lacks")
        return fields

    def carried_type(self, schema: Any) -> Node:
        """The type that a variant names."""
        depth = len(self.path) + 1
        try:
            if type(schema) is not str or depth > MAX_DEPTH:
                return self.grammar.parse(schema, depth)
            if schema not in self.scalars:  # as in nearly every variant
                self.scalars[schema] = self.grammar.parse(schema, depth)
            return self.scalars[schema]
        except SchemaError as error:
            raise self.error(str(error)) from None

    def each(self, items: Iterable[tuple[Step, T]]) -> Iterator[T]:
        """Walk one level down: given (index or name, item), yield each item to be written."""
        path = self.path
        path.append(0)
        is_too_deep = len(path) > MAX_DEPTH
        for step, item in items:
            if is_too_deep:
                raise EncodeError(f"the value holds itself, or is nested over {MAX_DEPTH} deep")
            path[-1] = step
            yield item
        path.pop()
