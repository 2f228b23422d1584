"""Comparing values by meaning (docs/values.md). Each object is visited once, so cycles end."""

from collections import defaultdict, deque
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from itertools import count, repeat
from typing import Any

from binconform.reference import values
from binconform.reference.errors import Step, path_text
from binconform.reference.kinds import meaning
from binconform.reference.schemas import Grammar, Node, SchemaError, same_type

from .conflation import Conflation
from .notation import (
    SCHEMA,
    SPLIT_PAIR,
    UNKNOWN,
    bare,
    content_type,
    is_shareable,
    kind_with_fields,
    part_of,
    show,
)
from .text import counted
from .times import as_time_like, is_time

EXACT_TYPES = frozenset({type(None), bool, int, str, bytes})
MAPPINGS = (dict, values.Pairs)
# Keys are paired by their top levels, then compared in full.
KEY_DEPTH = 8
STRIDE = 4096  # long texts and bytes are compared by slices of this length

Path = tuple[Step, ...]
# A path as a linked list, (parent, step) or None at the top, so that descending copies nothing.
Trail = tuple[Any, Step] | None
Pending = tuple[Any, Any, Node, Trail]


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
    expected: Any,
    actual: Any,
    node: Node,
    grammar: Grammar,
    *,
    written: bool = False,
    conflation: Conflation | None = None,
) -> Difference | None:
    """The first place where `actual` does not mean `expected`.

    `written` marks what an encoder's output decodes to. A language with one number type cannot
    tell that it was given an integer, so there a float of the same value will do.
    """
    if type(expected) in EXACT_TYPES and type(actual) is type(expected) and actual == expected:
        return None
    partners: dict[int, Any] = {}
    pending: list[Pending] = [(expected, actual, node, None)]
    while pending:
        expected, actual, node, trail = pending.pop()
        if written and type(expected) is int and _holds_integer(actual, expected):
            continue
        if is_shareable(expected):
            if id(expected) in partners:
                if partners[id(expected)] is actual:
                    continue
                remark = "expected an earlier object once more"
                return Difference(_path(trail), expected, actual, remark)
            partners[id(expected)] = actual
        if type(actual) is values.Instant and is_time(expected):
            actual = as_time_like(expected, actual)
        node = bare(node)
        seen = conflation.recast(expected, actual, node.names, written) if conflation else actual
        try:
            pending += reversed(_parts(expected, seen, node, trail, grammar))
        except _Unequal as unequal:
            return Difference(_path(trail), expected, actual, *unequal.args)
    return None


def _path(trail: Trail) -> Path:
    steps = []
    while trail is not None:
        trail, step = trail
        steps.append(step)
    return tuple(reversed(steps))


def _pairs_to_compare(
    expected: Iterable[Any],
    actual: Iterable[Any],
    nodes: Iterable[Node],
    steps: Iterable[Step],
    trail: Trail,
) -> list[Pending]:
    """The pairs, without those that are equal scalars. Float zeros stay, as 0.0 == -0.0."""
    return [
        (ours, theirs, node, (trail, step))
        for ours, theirs, node, step in zip(expected, actual, nodes, steps, strict=False)
        if not (
            (kind := type(ours)) is type(theirs)
            and (
                kind in EXACT_TYPES
                or (kind is float and ours)
                or (kind is values.Variant and _hold_one_exact_type(ours, theirs))
            )
            and ours == theirs
        )
    ]


def _hold_one_exact_type(ours: values.Variant, theirs: values.Variant) -> bool:
    kind = type(ours.value)
    return type(ours.schema) is str and kind in EXACT_TYPES and kind is type(theirs.value)


def _parts(expected: Any, actual: Any, node: Node, trail: Trail, grammar: Grammar) -> list[Pending]:
    """Compare the top level, and return the pairs beneath it."""
    if isinstance(expected, list) and isinstance(actual, list):
        return _items(expected, actual, node, trail)
    if isinstance(expected, MAPPINGS) and isinstance(actual, MAPPINGS):
        return _members(expected, actual, node, trail)
    expected, actual = meaning(expected), meaning(actual)
    if type(actual) is type(expected) and (kind := kind_with_fields(expected)):
        inner, parts = content_type(grammar, node, expected), list[Pending]()
        for name, wanted in kind.fields.items():
            ours, theirs = getattr(expected, name), getattr(actual, name)
            if wanted is not SCHEMA:
                parts.append((ours, theirs, inner, (trail, name)))
            elif not _same_schema(ours, theirs, grammar):
                raise _Unequal
        return parts
    if _same_scalar(expected, actual, in_json=node.kind == "json"):
        return []
    if isinstance(expected, str) and isinstance(actual, str) and SPLIT_PAIR.search(actual):
        raise _Unequal(f"a surrogate pair is left as two characters in {show(actual, 90)}")
    if isinstance(expected, str | bytes) and type(actual) is type(expected) and len(expected) > 40:
        index = first_difference(expected, actual)
        ours, theirs = (show(side[index : index + 12]) for side in (expected, actual))
        raise _Unequal(f"from position {index}, expected {ours}, got {theirs}")
    raise _Unequal


def _items(expected: list[Any], actual: list[Any], node: Node, trail: Trail) -> list[Pending]:
    if len(actual) != len(expected):
        raise _Unequal(f"expected {counted(len(expected), 'item')}, got {len(actual):,}")
    kinds = list(map(type, expected))
    if EXACT_TYPES.issuperset(kinds) and kinds == list(map(type, actual)) and expected == actual:
        return []
    return _pairs_to_compare(expected, actual, repeat(part_of(node)), count(), trail)


def _members(expected: Any, actual: Any, node: Node, trail: Trail) -> list[Pending]:
    if type(expected) is dict is type(actual) and _is_plainly_equal(expected, actual):
        return []
    fields = dict(node.members()) if node.kind == "record" else {}
    if isinstance(expected, dict) and isinstance(actual, dict):
        if fields and not len(fields) == len(expected) == len(actual):
            absent = dict.fromkeys(name for name, part in fields.items() if part.kind == "optional")
            expected, actual = absent | expected, absent | actual
        if _have_the_same_names(expected, actual):
            nodes = map(fields.get, expected, repeat(UNKNOWN if fields else part_of(node, 1)))
            return _pairs_to_compare(
                expected.values(), map(actual.get, expected), nodes, expected, trail
            )
    unpaired: dict[object, deque[Any]] = defaultdict(deque)
    for pair in values.pairs_of(actual):
        unpaired[values.fingerprint(pair[0], KEY_DEPTH)].append(pair)
    parts: list[Pending] = []
    for index, (key, item) in enumerate(values.pairs_of(expected)):
        candidates = unpaired[values.fingerprint(key, KEY_DEPTH)]
        if not candidates:
            raise _Unequal(f"the key {show(key, 50)} is missing from {show(actual, 90)}")
        their_key, their_item = candidates.popleft()
        named = isinstance(key, str) or (type(key) is int and key.bit_length() < 64)
        place = (trail, key if named else index)
        part = fields.get(key, UNKNOWN) if fields and named else part_of(node, 1)
        parts += [(key, their_key, part_of(node, 0), place), (item, their_item, part, place)]
    for candidates in unpaired.values():
        if candidates:
            raise _Unequal(f"the key {show(candidates[0][0], 90)} should not be there")
    return parts


def _is_plainly_equal(expected: dict[Any, Any], actual: dict[Any, Any]) -> bool:
    """The same scalars in the same order. Equality alone would take True for 1."""
    kinds = [*map(type, expected), *map(type, expected.values())]
    return (
        EXACT_TYPES.issuperset(kinds)
        and kinds == [*map(type, actual), *map(type, actual.values())]
        and list(expected) == list(actual)
        and expected == actual
    )


def _have_the_same_names(expected: dict[Any, Any], actual: dict[Any, Any]) -> bool:
    """Whether the keys are the same, and all texts or all integers that a path can show."""
    kinds = {*map(type, expected), *map(type, actual)}
    if kinds == {int} and max(map(int.bit_length, expected), default=0) >= 64:
        return False
    return kinds in ({str}, {int}) and expected.keys() == actual.keys()


def _holds_integer(number: Any, integer: int) -> bool:
    number = meaning(number)
    return type(number) is float and number == integer and repr(number) != "-0.0"


def _same_schema(expected: Any, actual: Any, grammar: Grammar) -> bool:
    if type(expected) is str and expected == actual:
        return True
    try:
        return same_type(grammar.parse(expected), grammar.parse(actual))
    except SchemaError:
        return False


def _same_scalar(expected: Any, actual: Any, *, in_json: bool) -> bool:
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
    start, end = 0, min(len(expected), len(actual))
    while (
        start + STRIDE < end and expected[start : start + STRIDE] == actual[start : start + STRIDE]
    ):
        start += STRIDE
    return next((index for index in range(start, end) if expected[index] != actual[index]), end)
