"""Comparison by meaning (docs/values.md). It walks the expected value once, so cycles end."""

from collections import defaultdict, deque
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from binconform.reference import values
from binconform.reference.errors import Step, path_text
from binconform.reference.schemas import Grammar, Node, SchemaError, same_type

from .notation import (
    CLASS_TAGS,
    SCHEMA,
    SHAREABLE,
    TAG_OF_CLASS,
    UNKNOWN,
    bare,
    content_type,
    part_of,
    show,
)

EXACT_TYPES = frozenset({type(None), bool, int, str, bytes})
# Keys are paired by their top levels, then compared in full.
KEY_DEPTH = 8

Path = tuple[Step, ...]
Pending = tuple[Any, Any, Node, Path]


@dataclass
class Difference:
    path: Path
    expected: Any
    actual: Any
    remark: str = ""

    def __str__(self) -> str:
        found = self.remark or f"expected {show(self.expected, 90)}, got {show(self.actual, 90)}"
        return f"at {path_text(self.path)}: {found}"


class _Unequal(Exception):
    """The two values at hand differ. The argument, if there is one, says how."""


def difference(
    expected: Any, actual: Any, node: Node, grammar: Grammar, *, written: bool = False
) -> Difference | None:
    """The first place where `actual` does not mean `expected`.

    `written` marks what an encoder's output decodes to. A language with one number type cannot
    tell that it was given an integer, so there a float of the same value will do.
    """
    partners: dict[int, Any] = {}
    pending: list[Pending] = [(expected, actual, node, ())]
    while pending:
        expected, actual, node, path = pending.pop()
        if type(expected) in EXACT_TYPES and type(actual) is type(expected) and actual == expected:
            continue
        if written and type(expected) is int and type(actual) is float and actual == expected:
            continue
        if isinstance(expected, SHAREABLE):
            if id(expected) in partners:
                if partners[id(expected)] is actual:
                    continue
                return Difference(path, expected, actual, "expected an earlier object once more")
            partners[id(expected)] = actual
        try:
            pending += reversed(_parts(expected, actual, bare(node), path, grammar))
        except _Unequal as unequal:
            return Difference(path, expected, actual, *unequal.args)
    return None


def _parts(expected: Any, actual: Any, node: Node, path: Path, grammar: Grammar) -> list[Pending]:
    """Compare the top level, and return the pairs beneath it."""
    if isinstance(expected, dict | values.Pairs) and isinstance(actual, dict | values.Pairs):
        return _members(expected, actual, node, path)
    if isinstance(expected, list) and isinstance(actual, list):
        return _items(expected, actual, node, path)
    if type(expected) in TAG_OF_CLASS and type(actual) is type(expected):
        inner, parts = content_type(grammar, node, expected), []
        for name, wanted in CLASS_TAGS[TAG_OF_CLASS[type(expected)]][1].items():
            ours, theirs = getattr(expected, name), getattr(actual, name)
            if wanted is not SCHEMA:
                parts.append((ours, theirs, inner, (*path, name)))
            elif not _same_schema(ours, theirs, grammar):
                raise _Unequal
        return parts
    if isinstance(expected, str | bytes) and type(actual) is type(expected) and len(expected) > 40:
        index = first_difference(expected, actual)
        ours, theirs = (show(side[index : index + 12]) for side in (expected, actual))
        raise _Unequal(f"from position {index}, expected {ours}, got {theirs}")
    if not _same_scalar(expected, actual, in_json=node.kind == "json"):
        raise _Unequal
    return []


def _items(expected: list[Any], actual: list[Any], node: Node, path: Path) -> list[Pending]:
    if len(actual) != len(expected):
        raise _Unequal(f"expected {len(expected)} items, got {len(actual)}")
    kinds = list(map(type, expected))
    if EXACT_TYPES.issuperset(kinds) and kinds == list(map(type, actual)) and expected == actual:
        return []
    part = part_of(node)
    return [(item, actual[index], part, (*path, index)) for index, item in enumerate(expected)]


def _members(expected: Any, actual: Any, node: Node, path: Path) -> list[Pending]:
    fields = dict(node.members()) if node.kind == "record" else {}
    if isinstance(expected, dict) and isinstance(actual, dict) and fields:
        absent = dict.fromkeys(name for name, part in fields.items() if part.kind == "optional")
        expected, actual = absent | expected, absent | actual
    unpaired: dict[object, deque[Any]] = defaultdict(deque)
    for pair in values.pairs_of(actual):
        unpaired[values.fingerprint(pair[0], KEY_DEPTH)].append(pair)
    parts: list[Pending] = []
    for index, (key, item) in enumerate(values.pairs_of(expected)):
        candidates = unpaired[values.fingerprint(key, KEY_DEPTH)]
        if not candidates:
            raise _Unequal(f"the key {show(key, 90)} is missing from {show(actual, 90)}")
        their_key, their_item = candidates.popleft()
        named = isinstance(key, str) or (type(key) is int and key.bit_length() < 64)
        place = (*path, key if named else index)
        part = fields.get(key, UNKNOWN) if fields and named else part_of(node, 1)
        parts += [(key, their_key, part_of(node, 0), place), (item, their_item, part, place)]
    for candidates in unpaired.values():
        if candidates:
            raise _Unequal(f"the key {show(candidates[0][0], 90)} should not be there")
    return parts


def _same_schema(expected: Any, actual: Any, grammar: Grammar) -> bool:
    try:
        return same_type(grammar.parse(expected), grammar.parse(actual))
    except SchemaError:
        return False


def _same_scalar(expected: Any, actual: Any, *, in_json: bool) -> bool:
    expected, actual = (v.value if isinstance(v, values.Float32) else v for v in (expected, actual))
    kinds = type(expected), type(actual)
    if in_json and kinds in ((int, float), (float, int), (float, float)):
        # JSON has one number type, and a serializer prints the shortest text that reads back.
        return float(Decimal(expected)) == float(Decimal(actual))
    if kinds == (float, int):
        return bool(expected == actual and repr(expected) != "-0.0")
    if kinds in ((float, float), (Decimal, Decimal)):
        return str(expected) == str(actual)
    return kinds[0] is kinds[1] and bool(expected == actual)


def first_difference(expected: Any, actual: Any) -> int:
    """The first index at which two sequences differ, or the length of the shorter."""
    differing = (i for i, (a, b) in enumerate(zip(expected, actual, strict=False)) if a != b)
    return next(differing, min(len(expected), len(actual)))
