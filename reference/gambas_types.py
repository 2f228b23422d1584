"""Gambas datatype codes and array class names. The spec gives neither; both were observed."""

from .schemas import Node

SCALAR_CODES = {
    "boolean": 1,
    "byte": 2,
    "short": 3,
    "integer": 4,
    "long": 5,
    "single": 6,
    "float": 7,
    "date": 8,
    "string": 9,
    "pointer": 11,
}
SCALAR_KINDS = {code: kind for kind, code in SCALAR_CODES.items()}
CONSTANT_STRING, VARIANT, NULL_VARIANT, ANY_OBJECT = 10, 12, 15, 16
VARIANT_KINDS = {**SCALAR_KINDS, CONSTANT_STRING: "string"}
ELEMENT_KINDS = {**SCALAR_KINDS, VARIANT: "variant", ANY_OBJECT: "object"}
NAMED_KINDS = frozenset({*ELEMENT_KINDS.values(), "array", "collection"})


def element_code(element: Node) -> int:
    return VARIANT if element.kind == "variant" else SCALAR_CODES.get(element.kind, ANY_OBJECT)


def fold_case(name: bytes | str) -> bytes:
    """Gambas ignores the case of ASCII letters only."""
    return (name.encode("utf-8", "surrogatepass") if isinstance(name, str) else name).lower()


def find_class(classes: dict[str, Node], name: bytes | str) -> str | None:
    """The declared spelling of a class."""
    return next((known for known in classes if fold_case(known) == fold_case(name)), None)


def class_name(node: Node) -> str | None:
    """Such as `Integer[][]`. A structure has a name too, but its schema does not say it."""
    if node.kind == "record":
        return None
    if node.parts:
        [element] = node.parts
        name = class_name(element)
        return name and name + "[]"
    return "".join(node.names) or node.kind.capitalize()


def named_type(classes: dict[str, Node], name: bytes) -> Node | None:
    """The inverse of `class_name`."""
    if name.endswith(b"[]"):
        element = named_type(classes, name.removesuffix(b"[]"))
        return element and Node("array", [element])
    kind = fold_case(name).decode("latin-1")
    if kind in NAMED_KINDS:
        return Node(kind)
    declared = find_class(classes, name)
    return Node("class", names=[declared]) if declared else None
