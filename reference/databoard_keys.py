"""The order of a Databoard map's keys.

The spec defers to a page that could not be obtained. The order is settled for booleans, integers
and most strings; the rest follows what is recalled of the Java library, and binds nobody.
"""

import math
from itertools import pairwise
from typing import Any

from .schemas import Node

SETTLED_KINDS = frozenset({"boolean", "byte", "integer", "long"})
FIRST_SURROGATE = "\ud800"


def order_is_settled(node: Node, keys: list[Any]) -> bool:
    if node.kind == "string":
        # Above this, UTF-16 units and code points sort differently.
        return max("".join(keys), default="") < FIRST_SURROGATE
    return node.kind in SETTLED_KINDS


def repeats(sort_keys: list[Any]) -> bool:
    return len(sort_keys) > 1 and any(a == b for a, b in pairwise(sorted(sort_keys)))


def sort_key(node: Node, key: Any) -> Any:
    """Equal for equal keys. One that may hold references or types equals none, and stays put."""
    match node.kind:
        case kind if kind in SETTLED_KINDS:
            return key
        case "float" | "double":
            return (math.inf, math.inf) if math.isnan(key) else (key, math.copysign(1, key))
        case "string":
            return key.encode("utf-16-be", "surrogatepass")
        case "optional" if node.parts[0].kind != "optional":  # a chain of them has no depth limit
            return [] if key is None else [sort_key(node.parts[0], key)]
        case "array":
            return len(key), [sort_key(node.parts[0], item) for item in key]
        case "union":
            index = node.names.index(key.tag)
            return index, sort_key(node.parts[index], key.value)
        case "record" if not node.referable:
            return [sort_key(part, key.get(name)) for name, part in node.members()]
    return float("nan")  # a new one each time, since a list compares its items by identity first
