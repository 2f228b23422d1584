"""Random schemas and values, both boundary and everyday, for the properties and the fuzzer.

All randomness comes from `pick(n)`, which returns a number below n. 0 is always the simplest
choice, which lets Hypothesis shrink. The generator knows a format only through its catalogue, so it
may draw a value that the format cannot hold. Callers check by encoding it with the reference.
"""

import math
import struct
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import Any, TypeVar

from binconform.harness.catalogue import Scalar, catalogue_of
from binconform.harness.catalogue.containers import OBJECT_SLOTS, SLOTS
from binconform.harness.catalogue.scalars import SCALARS, scalar_named
from binconform.harness.catalogue.typed import ANY as ANY
from binconform.reference import values
from binconform.reference.schemas import Grammar, Node, SchemaError, to_schema

from . import everyday
from .names import ALL_SPECIAL_NAMES, WIDTHS

T = TypeVar("T")

MAX_LEVELS = 4
ITEM_BUDGET, MODEST_BUDGET = 400, 8
INTEGER_DOMAINS = {
    domain: scalar.numbers
    for domain in (
        *SCALARS,
        "int8",
        "int16",
        "int32",
        "int61",
        "int64",
        "uint8",
        "uint61",
        "uint64",
    )
    if (scalar := scalar_named(domain)) and scalar.numbers
}
# Where some format changes the width of a number.
BOUNDARY_BITS = (6, 7, 8, 12, 13, 14, 15, 16, 20, 21, 24, 28, 29, 30, 31, 32, 53, 60, 61, 63, 64)
BOUNDARY_SIZES = (63, 64, 121, 122, 126, 127, 128, 129, 191, 192, 254, 255, 256, 257)
LARGE_SIZES = (1024, 4096, 16383, 16384, 16511, 16512)
FILLED_SIZES = (8, 12, 16, 20, 32, 40)
FLOATS = (0.0, 1.0, -0.0, 0.5, -2.5, 0.1, math.inf, -math.inf, math.nan, 2.0**31, 2.0**53, 5e-324)
CHARACTERS = (
    'ab Z0\0\n"\\/%\x7f\x80\xe9\u07ff\u0800\u20ac\ufeff\uffff\U00010000\U0001f600\U0010ffff'
)
# Deliberately unsorted, to expose a codec that sorts fields or keys.
NAMES = ("b", "a", "Z", "name", "a2", "a10", "_x", "id")
# How many items are drawn for one list. A longer list of scalars repeats them.
DISTINCT_SCALARS, DISTINCT_CONTAINERS = 24, 4
MAX_FIXED_LENGTH = 2**17
# Unused here, and kept because it was released: see `Generator.linked_class`.
LINK_CLASS = ["Link", {"record": [["number", "short"], ["next", "object"]]}]
NESTING_DOMAINS = tuple(SLOTS)


class Generator:
    def __init__(
        self, grammar: Grammar, pick: Callable[[int], int], constants: Iterable[Any] = ()
    ) -> None:
        """`constants` are numbers, texts and bytes worth trying, such as a codec's own."""
        self.grammar, self.types, self.pick = grammar, catalogue_of(grammar), pick
        self.constants: dict[type, list[Any]] = {}
        self.add_constants(constants)
        self.may_be_large = True  # whether a container may be long, or a record wide
        self.scalars = list(grammar.scalars)
        self.kinds = [k for k in grammar.compounds if k not in ("scalar", "ref", "root", "class")]
        self.simple = [n for n, domain in grammar.scalars.items() if domain not in NESTING_DOMAINS]
        self.start(ANY)

    def add_constants(self, constants: Iterable[Any]) -> None:
        for constant in constants:
            self.constants.setdefault(type(constant), []).append(constant)

    def start(self, root: Node) -> None:
        """Begin a new value of this type."""
        self.budget, self.classes = (
            ITEM_BUDGET if self.may_be_large else MODEST_BUDGET,
            root.classes,
        )
        self.ceiling = 0  # if not 0, integers are drawn below this
        self.filler: int | None = None  # if set, texts and bytes repeat this one character
        self.made: dict[Node, list[Any]] = {}

    def one_of(self, choices: Sequence[T]) -> T:
        return choices[self.pick(len(choices))]

    def rarely(self, odds: int) -> bool:
        return self.pick(odds) == odds - 1

    def constant(self, kind: type) -> Any:
        known = self.constants.get(kind)
        return self.one_of(known) if known and self.rarely(4) else None

    # Schemas

    def options(self) -> dict[str, Any]:
        offered = self.grammar.options.items()
        return {name: self.one_of(choices[1:]) for name, choices in offered if self.rarely(5)}

    def schema(self) -> Any:
        if not self.grammar.scalars:
            return None
        schema = to_schema(self.node())
        if "root" in self.grammar.compounds and self.rarely(4):
            return {"root": schema, "classes": [self.linked_class()]}
        return schema

    def linked_class(self) -> list[Any]:
        """A class whose objects may hold another object."""
        slot = self.types.of_domain("any object") or self.types.text
        return ["Link", {"record": [["number", self.types.number.kind], ["next", slot.kind]]}]

    def node(self, parent: Node | None = None, level: int = 0) -> Node:
        if level >= MAX_LEVELS or self.pick(level + 3) not in (1, 2):
            return Node(self.one_of(self.scalars))
        node = Node(self.one_of(self.kinds))
        extras = self.grammar.compounds[node.kind]
        if "length" in extras and self.rarely(3):
            node.length = 1 + self.pick(3)
        if not self.allows(node, parent):
            node = Node("record")
        if node.kind in ("record", "union", "enum"):
            if self.may_be_large and level < 2 and self.rarely(30):
                return self.widened(node)
            node.names = self.names((node.kind != "record") + 1 + self.pick(4))
        if node.kind == "map":
            node.parts.append(Node(self.one_of(self.simple)))
        if node.kind != "enum":
            node.parts += [self.node(node, level + 1) for _ in node.names or [""]]
        node.referable = "referable" in extras and self.rarely(3)
        if node.kind == "record" and "id" in extras and self.rarely(4):
            node.parts[-1] = Node("optional", [node])
        return node

    def names(self, count: int) -> list[str]:
        """No special names: a failure on one is only a warning, which the scenarios give."""
        first = self.pick(len(NAMES))
        return list((NAMES * 2)[first : first + count])

    def widened(self, node: Node) -> Node:
        """Give a record, union or enum enough members to overflow a byte or a bit mask."""
        count = self.one_of(WIDTHS[: 1 + self.pick(len(WIDTHS))])
        node.names = [f"f{index}" for index in range(count)]
        if node.kind != "enum":
            parts = [Node(self.one_of(self.simple)) for _ in range(2)]
            if "optional" in self.kinds and self.rarely(2):
                parts = [Node("optional", [part]) for part in parts]
            node.parts = (parts * count)[:count]
        return node

    def allows(self, node: Node, parent: Node | None) -> bool:
        try:
            if self.grammar.check:
                self.grammar.check(node, parent)
        except SchemaError:
            return False
        return True

    # Values

    def count(self, level: int) -> int:
        """How many items a container gets. Long ones are kept for the top levels."""
        if self.budget <= 0 or level > 2 * MAX_LEVELS:
            return 0
        if self.may_be_large and level < 2 and self.rarely(16):
            return self.one_of(BOUNDARY_SIZES) if self.rarely(2) else self.pick(64)
        return 4 + self.pick(9) if self.rarely(5) else self.pick(4)

    def items(self, count: int, make: Callable[[], T]) -> list[T]:
        self.budget -= count
        outer = self.ceiling
        if count > 1 and not outer and self.rarely(2):
            self.ceiling = self.one_of(everyday.CEILINGS)
        items: list[Any] = [make() for _ in range(min(count, DISTINCT_CONTAINERS))]
        if values.DICT_KEY_TYPES.issuperset(map(type, items)):
            items += [make() for _ in range(len(items), min(count, DISTINCT_SCALARS))]
            items = (items * (count // DISTINCT_SCALARS + 1))[:count]
        if self.ceiling and set(map(type, items)) == {int}:
            items = everyday.arranged(items, self.pick)
        self.ceiling = outer
        return items

    def value(self, node: Node, level: int = 0) -> Any:
        if not node.parts and not node.names and node.kind != "record":
            return self.of_domain(self.grammar.scalars.get(node.kind, "any"), level)
        earlier = self.made.get(node)
        if earlier and self.rarely(3):
            return self.one_of(earlier)
        below = level + 1
        match node.kind:
            case "optional":
                absent = level > 2 * MAX_LEVELS or not self.pick(4)
                return None if absent else values.present(self.value(node.parts[0], below))
            case "array":
                fixed = node.length is not None
                count = min(node.length or 0, MAX_FIXED_LENGTH) if fixed else self.count(level)
                items = self.items(count, lambda: self.value(node.parts[0], below))
                if fixed and len(items) < count:
                    items = (items * count)[:count]
                self.made.setdefault(node, []).append(items)
                return items
            case "map":
                keys = self.distinct(level, lambda: self.value(node.parts[0], below))
                return values.make_map([(key, self.value(node.parts[1], below)) for key in keys])
            case "enum":
                return self.one_of(node.names)
            case "union":
                index = self.pick(len(node.names)) if level < 2 * MAX_LEVELS else 0
                return values.Case(node.names[index], self.value(node.parts[index], below))
            case "class":
                return self.instance(node.names[0], level)
        record: dict[str, Any] = {}
        if node.referable:
            self.made.setdefault(node, []).append(record)
        if level < 4 * MAX_LEVELS:  # a type from a vector may have no finite value
            record.update((name, self.value(part, below)) for name, part in node.members())
        return record

    def distinct(self, level: int, make: Callable[[], T]) -> list[T]:
        keys = [make() for _ in range(min(self.count(level), 12 if self.may_be_large else 4))]
        self.budget -= len(keys)
        return list({values.fingerprint(key, 4): key for key in keys}.values())

    def of_domain(self, domain: str, level: int) -> Any:
        if domain in ("json", "any"):
            return self.untyped(domain, level)
        if domain in SLOTS:
            return self.marked(domain, level)
        scalar = self.types.own_scalars.get(domain) or scalar_named(domain)
        assert scalar, f"the catalogue has checked the domain {domain}"
        return scalar.draw(self)

    def integer(self, domain: range) -> int:
        number = self.pick(self.ceiling) if self.ceiling else self.constant(int)
        if number is None:
            match self.pick(7):
                case 0:
                    number = self.pick(10)
                case 1 | 2:
                    edge = self.one_of((1, -1)) << self.one_of(BOUNDARY_BITS)
                    number = edge + self.one_of((0, -1, 1))
                case 3:
                    number = self.one_of((domain[-1], domain[0], -1))
                case 4 | 5:
                    number = everyday.number(self.pick)
                case _:
                    bits = 1 + self.pick((domain.stop - domain.start).bit_length())
                    number = self.one_of((1, -1)) * self.pick(1 << bits)
        return domain.start + (int(number) - domain.start) % (domain.stop - domain.start)

    def real(self, size: int) -> float:
        layout = struct.Struct(">f" if size == 4 else ">d")
        data = self.raw(size) if self.rarely(3) else None
        with suppress(OverflowError):
            usual = everyday.fraction(self.pick) if self.rarely(3) else self.one_of(FLOATS)
            data = data or layout.pack(self.constant(float) or usual)
        return float(layout.unpack(data or bytes(size))[0])

    def size(self) -> int:
        constant = self.constant(int)
        if constant is not None and 0 < constant <= LARGE_SIZES[0]:
            return int(constant) + self.one_of((0, 1, -1))
        if self.rarely(5):
            return self.one_of(LARGE_SIZES if self.rarely(20) else BOUNDARY_SIZES)
        return self.pick(self.one_of((5, 5, 5, 5, 5, 5, 20, 20, 40, 300)))

    def text(self) -> str:
        if self.filler is not None:
            return chr(self.filler) * self.one_of(FILLED_SIZES)
        if constant := self.constant(str):
            return str(constant + (self.text() if self.rarely(3) else ""))
        if self.rarely(3):
            return self.one_of(ALL_SPECIAL_NAMES) if self.rarely(6) else everyday.text(self.pick)
        size = self.size()
        head = "".join(self.one_of(CHARACTERS) for _ in range(min(size, self.pick(5))))
        return head + "a" * (size - len(head.encode())) if size > 4 else head

    def blob(self) -> bytes:
        if self.filler is not None:
            return bytes([self.filler]) * self.one_of(FILLED_SIZES)
        size = self.size()
        return self.constant(bytes) or self.raw(min(size, self.one_of((4, 32)))).ljust(
            size, b"\xab"
        )

    def raw(self, size: int) -> bytes:
        return self.pick(256**size).to_bytes(size)

    def key(self) -> str:
        if self.rarely(2):
            return self.text()[:255].lstrip("$")
        return self.one_of(ALL_SPECIAL_NAMES if self.rarely(3) else NAMES)

    def untyped(self, domain: str, level: int) -> Any:
        """A value of a format without schemas, or of JSON."""
        scalars, containers = self.types.within(self.types.of_domain(domain) or ANY)
        is_root = level == 0 and self.grammar.root_is_container
        if is_root or self.rarely(2 + level // 2):
            return self.one_of(containers).draw(self, domain, level)
        return self.everyday_scalar(scalars).draw(self)

    def everyday_scalar(self, scalars: list[Scalar]) -> Scalar:
        """Integers and texts come more often than the rest, as they do in real data."""
        scalar = self.one_of(scalars)
        return scalar if type(scalar.ordinary) in (int, str) else self.one_of(scalars)

    def untyped_list(self, node: Node, level: int) -> list[Any]:
        if self.rarely(2):  # of one kind, as most lists are
            scalar = self.everyday_scalar(self.types.within(node)[0])
            return self.items(self.count(level), lambda: scalar.draw(self))
        return self.items(self.count(level), lambda: self.value(node, level + 1))

    def marked(self, domain: str, level: int) -> Any:
        """A value that carries its own type, such as a variant."""
        if domain in OBJECT_SLOTS and self.rarely(12):
            return None
        known = self.types.containers
        names = [n for n in SLOTS[domain] if n in known and (n != "class" or self.classes)]
        return known[self.one_of(names)].draw(self, domain, level)

    def instance(self, name: str, level: int) -> Any:
        if level > 2 * MAX_LEVELS or name not in self.classes:
            return None
        return self.types.value_classes["class"](name, self.value(self.classes[name], level + 1))
