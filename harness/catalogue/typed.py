"""A value with its type."""

from collections.abc import Iterable
from copy import deepcopy
from itertools import repeat
from typing import Any, NamedTuple

from binconform.reference.schemas import Node, to_schema
from binconform.reference.values import DICT_KEY_TYPES

# The type of every value of a format without schemas.
ANY = Node("any")
# The type of what no schema describes: an object's key, a field's name, a regex's source.
PLAIN = Node("plain")


class Typed(NamedTuple):
    """A value and its type, never changed in place. The node also defines the value's classes."""

    node: Node
    value: Any

    @property
    def schema(self) -> Any:
        """The type as the schema of a whole input. None for a format without schemas."""
        if self.node.kind == ANY.kind:
            return None
        schema = to_schema(self.node, spell_out=True)
        classes = [[name, to_schema(p, spell_out=True)] for name, p in self.node.classes.items()]
        return {"root": schema, "classes": classes} if classes else schema

    def copy(self) -> "Typed":
        """A deep copy, since the same object twice in a value may be encoded as a reference."""
        if type(self.value) in DICT_KEY_TYPES:
            return self
        return Typed(self.node, deepcopy(self.value))


def all_of(node: Node, values: Iterable[Any]) -> list[Typed]:
    """As `[Typed(node, value) for value in values]`, in a third of the time."""
    return list(map(tuple.__new__, repeat(Typed), zip(repeat(node), values)))
