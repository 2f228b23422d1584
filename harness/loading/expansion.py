"""From a file's tree to plain JSON: scalars resolved, aliases and repeats expanded.

Each item's size is counted against a limit before the item is built. So a small file that expands
enormously (a "billion laughs" file) is refused before it is expanded in full.
"""

import json
import re
from contextlib import suppress
from typing import Any

from binconform.harness.core.hexes import MAX_BYTES, parse_hex
from binconform.harness.core.notation import TEXT_TAGS

from .documents import MAX_NESTING, TOO_DEEP, Escaped, Multiline, Unquoted, resolve

ITEM_COST = 32  # bytes counted for each item, besides its text
MAX_FILE_COST = 256 * 2**20
INDEX = re.compile(r'\$i(?!nt")')  # but not the tag $int
MACROS = ("$repeat", "$join", "$each", "$utf16")
# The start of a hex dump: a possible offset, then a text column or a second line.
OPENS_LIKE_A_DUMP = re.compile(
    r"\s*+(?:\w{4,}+(?:[ \t].*)?(?:   |\t)|(?:\w{4,6}|\w{6,15}0)[ \t].*\n)"
)
LONE_STAR = re.compile(r"\*[ \t]*(?:\n|$)")


class Expander:
    """Expands the fields of one file's vectors. Raises ValueError with the cause."""

    def __init__(self) -> None:
        self.spent = 0
        self.vector_start = 0

    def start_vector(self) -> None:
        self.vector_start = self.spent

    def spend(self, cost: int) -> None:
        if self.spent + cost - self.vector_start > MAX_BYTES:
            raise ValueError(f"the vector expands past the limit of {MAX_BYTES >> 20} MiB")
        self.spend_in_file(cost)

    def spend_in_file(self, cost: int) -> None:
        self.spent += cost
        if self.spent > MAX_FILE_COST:
            raise ValueError(f"the file expands past the limit of {MAX_FILE_COST >> 20} MiB")

    def hex(self, text: Any) -> bytes:
        if isinstance(text, list) and _is_pasted_array(text):
            text = f"[{', '.join(text)}]"
        if not isinstance(text, str):
            raise ValueError("hex must be text; put it in quotes")
        if type(text) is Unquoted and not text:
            raise ValueError('it is empty; write "" for no bytes')
        data = _bytes_of(text)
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
            self.spend(len(key))
            if key in ("$bytes", "$raw"):
                members[str(key)] = self.hex(item).hex()
            elif key in TEXT_TAGS and isinstance(item, str):
                self.spend(len(item))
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


def _is_pasted_array(items: list[Any]) -> bool:
    """Whether a YAML list under `hex` is an array of bytes, such as `[-30, 17]`.

    A list like `[10, 20]` does not count, since it could be decimal or hex.
    """
    return all(type(item) is Unquoted for item in items) and any(
        len(item) != 2 or item[0] == "-" for item in items
    )


def _bytes_of(scalar: str) -> bytes:
    text = scalar.source if isinstance(scalar, Escaped | Multiline) else scalar
    if isinstance(scalar, Escaped) and "\\x" in scalar:  # its backslashes were doubled for YAML
        text = text.replace("\\\\", "\\")
    if not (":" in text or "\\" in text or OPENS_LIKE_A_DUMP.match(text) or LONE_STAR.search(text)):
        with suppress(ValueError):
            return parse_hex(text)
    from .pasted import MaybeHex, PasteError, read_pasted  # late, as few runs need it

    try:
        return read_pasted(text).data
    except MaybeHex as doubt:
        return doubt.data
    except PasteError as error:
        line, column = error.place(text)
        if isinstance(scalar, Multiline):
            raise ValueError(f"{error} (line {scalar.line + line - 1}, column {column})") from None
        raise ValueError(f"{error} (line {line}, column {column} of the text)") from None
