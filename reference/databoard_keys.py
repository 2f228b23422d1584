"""The order of a Databoard map's keys.

The spec defers to a page that could not be obtained. The order is settled for booleans, integers
and most strings; the rest follows what is recalled of the Java library, and binds nobody.
"""

import math
from typing import Any

from .schemas import Node
from .values import content_of

SETTLED_KINDS = frozenset({"boolean", "byte", "integer", "long"})
FIRST_SURROGATE = "\ud800"


def order_is_settled(node: Node, keys: list[Any]) -> bool:
    if node.kind == "string":
        # Above this, UTF-16 units and code points sort differently.
        return max("".join(keys), default="") < FIRST_SURROGATE
    return node.kind in SETTLED_KINDS


def sort_key(node: Node, key: Any) -> Any:
    """Keys that may hold references or types are left in the order given."""
    match node.kind:
        case kind if kind in SETTLED_KINDS:
            return key
        case "float" | "double":
            return (math.inf, math.inf) if math.isnan(key) else (key, math.copysign(1, key))
        case "string":
            return key.encode("utf-16-be", "surrogatepass")
        case "optional":
            [part] = node.parts
            return [] if key is None else [sort_key(part, content_of(key))]
        case "array":
            [part] = node.parts
            return len(key), [sort_key(part, item) for item in key]
        case "union":
            index = node.names.index(key.tag)
            return index, sort_key(node.parts[index], key.value)
        case "record" if not node.referable:
            return [sort_key(part, key.get(name)) for name, part in node.members()]
    return ()
