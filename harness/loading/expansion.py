"""From a file's tree to plain JSON: scalars resolved, aliases and repeats expanded.

Every item is paid for before it is made, so a bomb is refused at the cost of the limit.
"""

import json
import re
from typing import Any

from binconform.harness.core.hexes import MAX_BYTES, parse_hex
from binconform.harness.core.notation import TEXT_TAGS

from .documents import MAX_NESTING, TOO_DEEP, Escaped, Unquoted, resolve

ITEM_COST = 32
MAX_FILE_COST = 256 * 2**20
INDEX = re.compile(r'\$i(?!nt")')  # but not the tag $int
MACROS = ("$repeat", "$join", "$each", "$utf16")


class Expander:
    """Expands the fields of one file's vectors. Raises ValueError with the cause."""

    def __init__(self) -> None:
        self.spent = 0
        self.vector_start = 0

    def start_vector(self) -> None:
        self.vector_start = self.spent

    def spend(self, cost: int) -> None:
        self.spent += cost
        if self.spent - self.vector_start > MAX_BYTES:
            raise ValueError(f"the vector expands past the limit of {MAX_BYTES >> 20} MiB")
        if self.spent > MAX_FILE_COST:
            raise ValueError(f"the file expands past the limit of {MAX_FILE_COST >> 20} MiB")

    def hex(self, text: Any) -> bytes:
        if not isinstance(text, str):
            raise ValueError("hex must be text")
        if type(text) is Unquoted and not text:
            raise ValueError('it is empty; write "" for no bytes')
        data = parse_hex(text.source.replace("\\\\", "\\") if isinstance(text, Escaped) else text)
        self.spend(len(data))
        return data

    def expand(self, node: Any, depth: int = 0) -> Any:
        self.spend(ITEM_COST)
        if isinstance(node, str):
            self.spend(len(node))
            return resolve(node) if type(node) is Unquoted else str(node)
        if depth > MAX_NESTING:
            raise ValueError(TOO_DEEP)
        if isinstance(node, list):
            items = []
            for item in node:  # a comprehension would double the stack that each level takes
                items.append(self.expand(item, depth + 1))
            return items
        members = {}
        for key, item in node.items():
            if key in MACROS and len(node) == 1:
                return self.macro(key, item, depth + 1)
            if type(key) is Unquoted and not isinstance(resolve(key), str):
                raise ValueError(f"the key {key} is not text: quote it, or use $map")
            if key in ("$bytes", "$raw"):
                members[str(key)] = self.hex(item).hex()
            elif key in TEXT_TAGS and isinstance(item, str):
                members[str(key)] = str(item)  # as written, so that 1.50 keeps its scale
            else:
                members[str(key)] = self.expand(item, depth + 1)
        return members

    def macro(self, name: str, body: Any, depth: int) -> Any:
        if name == "$utf16":
            return self.hex(body).decode("utf-16-be", "surrogatepass")
        before = self.spent
        match name, self.expand(body, depth):
            case "$repeat", [str() | list() as unit, int(times)] if times >= 0:
                cost = len(unit) if isinstance(unit, str) else self.spent - before - 3 * ITEM_COST
                self.spend(max(cost, 1) * times)
                return unit * times
            case "$each", [int(times), template] if times >= 0:
                self.spend((self.spent - before - 2 * ITEM_COST) * times)
                pieces = INDEX.split(json.dumps(template))
                return json.loads(f"[{','.join([str(i).join(pieces) for i in range(times)])}]")
            case "$join", list(parts) if all(isinstance(part, str) for part in parts):
                return "".join(parts)
            case "$join", list(parts) if all(isinstance(part, list) for part in parts):
                return [item for part in parts for item in part]
        raise ValueError(f"{name} is not of the form that docs/vectors.md gives")
