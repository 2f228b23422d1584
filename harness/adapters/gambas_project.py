"""Generates the Gambas project that reads and writes one schema.

Each schema needs its own, because the type in `Read #s As Type` is fixed at compile time.
"""

import re
from pathlib import Path

from binconform.reference.gambas_types import class_name
from binconform.reference.schemas import Node

FIXED_PART = (Path(__file__).parent / "gambas3.module").read_text()
# Gambas 3.18 hangs on loading a class with a longer name, before any Read or Write.
IDENTIFIER = re.compile(r"[A-Za-z][A-Za-z0-9]{0,126}")


def is_embedded(node: Node) -> bool:
    """Whether this is a structure or a fixed-length array, which Gambas stores inline."""
    return node.kind == "record" or node.length is not None


def dimensions(node: Node) -> tuple[list[int], Node]:
    """The lengths of an embedded array, and the type of its items."""
    lengths = []
    while node.length is not None:
        lengths.append(node.length)
        [node] = node.parts
    return lengths, node


def payload_fields(payload: Node) -> list[Node]:
    return payload.parts if payload.kind == "record" else [payload]


class Project:
    def __init__(self, root: Node) -> None:
        self.files = {".project": "# Gambas Project File 3.0\nStartup=Main\n"}
        self.declarations: list[str] = []
        # By class or structure: statements that set, and that print, the fields of an instance `h`.
        self.fill: dict[str, list[str]] = {}
        self.dump: dict[str, list[str]] = {}
        self.array_types: set[str] = set()
        for name, payload in root.classes.items():
            self.declare_class(name, payload)
        # An embedded array must be a field, so wrap one in a structure. That adds no bytes.
        root_type = self.type_name(
            Node("record", [root], ["f"]) if root.length is not None else root
        )
        if is_embedded(root):
            read, write = ["DumpFields(h)"], [f"h = New {root_type}", "FillFields(h)"]
        else:
            read, write = ["Dump(h)"], ["h = Build()"]
        # Create one instance of each type first. Until then, Read crashes on a class and
        # refuses an array type.
        instances = [f"h = New {name}" for name in (*root.classes, *sorted(self.array_types))]
        declare = f"Dim h As {root_type}"
        self.files[".src/Main.module"] = "\n".join(
            [
                *self.declarations,
                FIXED_PART,
                *sub("Prepare()", ["Dim h As Object", *instances]),
                *sub("ReadRoot(s As Stream)", [declare, f"h = Read #s As {root_type}", *read]),
                *sub("WriteRoot(s As Stream)", [declare, *write, f"Write #s, h As {root_type}"]),
                *dispatch("Fill", self.fill),
                *dispatch("Dump", self.dump),
            ]
        )

    def type_name(self, node: Node) -> str:
        if node.kind == "record":
            return self.declare_structure(node)
        name = class_name(node)
        if name is None:
            raise NotImplementedError("the adapter builds no dynamic array of structures")
        if node.parts:
            self.type_name(*node.parts)
            self.array_types.add(name)
        return name

    def declare_class(self, name: str, payload: Node) -> None:
        fields = payload_fields(payload)
        if not IDENTIFIER.fullmatch(name) or any(map(is_embedded, fields)):
            raise NotImplementedError("the adapter cannot declare this class")
        types = list(enumerate(map(self.type_name, fields)))
        lines = [
            *(f"Public f{index} As {kind}" for index, kind in types),
            *sub("_write(s As Stream)", [f"Write #s, f{i} As {kind}" for i, kind in types]),
            *sub("_read(s As Stream)", [f"f{i} = Read #s As {kind}" for i, kind in types]),
        ]
        self.files[f".src/{name}.class"] = "\n".join(lines)
        self.fill[name] = [f"h.f{index} = Build()" for index, _ in types]
        self.dump[name] = [f"Dump(h.f{index})" for index, _ in types]

    def declare_structure(self, record: Node) -> str:
        fields, fill, dump = [], [], []
        for index, part in enumerate(record.parts):
            lengths, item = dimensions(part)
            if 0 in lengths:
                raise NotImplementedError("Gambas has no embedded array of no items")
            shape = str(lengths) if lengths else ""
            counters = [f"i{index}x{depth}" for depth in range(len(lengths))]
            place = f"h.f{index}" + (f"[{', '.join(counters)}]" if lengths else "")
            loops = [
                f"For {c} As Integer = 0 To {n - 1}" for c, n in zip(counters, lengths, strict=True)
            ]
            ends = ["Next"] * len(lengths)
            nested = item.kind == "record"
            fields.append(f"f{index}{shape} As {'Struct ' * nested}{self.type_name(item)}")
            fill += [*loops, f"FillFields({place})" if nested else f"{place} = Build()", *ends]
            dump += [*loops, f"DumpFields({place})" if nested else f"Dump({place})", *ends]
        if not fields:
            raise NotImplementedError("Gambas has no structure of no fields")
        name = f"Structure{len(self.fill)}"
        self.declarations += [f"Public Struct {name}", *fields, "End Struct"]
        self.fill[name], self.dump[name] = fill, dump
        return name


def sub(heading: str, body: list[str]) -> list[str]:
    return [f"Public Sub {heading}", *body, "End", ""]


def dispatch(verb: str, bodies: dict[str, list[str]]) -> list[str]:
    """A procedure for each class and structure, and `<verb>Fields`, which picks among them."""
    procedures, calls = [], []
    for index, (name, body) in enumerate(bodies.items()):
        procedures += sub(f"{verb}{index}(h As {name})", body)
        calls.append(f'If Object.Type(h) = "{name}" Then {verb}{index}(h)')
    return procedures + sub(f"{verb}Fields(h As Object)", calls)
