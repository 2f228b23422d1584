"""Recording what instrumented Python compares, and changing a value to make the sides equal.

If a codec tests `key == "id"` and the key is "a", the input's "a" is replaced with "id". libFuzzer
does this at random, on raw bytes. Here it is done systematically, on decoded values.
"""

import dis
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import Any

import atheris

MAX_HEARD = 1000
MAX_OPERAND_LENGTH = 64
MAX_MATCHES_AT_A_SITE = 48
PAIRS_FOR_AN_INPUT, TRIES_FOR_A_PAIR = 10, 4
MAX_OCCURRENCES = 16
MAX_RESIZED = 1024
# atheris passes on the argument of Python's comparing instruction. That is an index into
# dis.cmp_op, above some bits of flags: none in Python 3.11, four in 3.12, and five since 3.13.
FLAG_BITS = next(
    (one.arg or 0).bit_length() - dis.cmp_op.index(">=").bit_length()
    for one in dis.get_instructions(lambda a, b: a >= b)
    if one.opname == "COMPARE_OP"
)
EQUALITIES = dis.cmp_op.index("=="), dis.cmp_op.index("!=")
FILLERS: dict[type, Any] = {str: "a", bytes: b"a", list: [0]}
OPERAND_TYPES = frozenset({int, float, str, bytes})

# The site in the code, the operand found, the operand wanted, and whether the test is == or !=.
Comparison = tuple[int, Any, Any, bool]


class Listener:
    """Records one run's comparisons and edges, by replacing atheris's hooks during that run."""

    def __init__(self) -> None:
        self.compare: Any = None
        self.branch: Any = None
        self.heard: list[Comparison] = []
        self.edges: list[int] = []
        # Returns the last run's edge counts when the codec is a separate program.
        self.program_hits: Callable[[], dict[int, int]] = dict
        self.tries: Counter[tuple[int, Any]] = Counter()
        self.matches: dict[int, set[tuple[Any, Any]]] = defaultdict(set)

    def start(self) -> None:
        self.heard, self.edges = [], []
        self.compare, atheris._trace_cmp = atheris._trace_cmp, self._hear
        self.branch, atheris._trace_branch = atheris._trace_branch, self._count

    def stop(self) -> tuple[list[Comparison], Mapping[int, int]]:
        """The run's comparisons, and how often it took each edge."""
        atheris._trace_cmp, atheris._trace_branch = self.compare, self.branch
        return self.heard, Counter(self.edges) or self.program_hits()

    def _count(self, edge: int) -> None:
        self.edges.append(edge)
        self.branch(edge)

    def _hear(self, left: Any, right: Any, operator: int, site: int, is_constant: bool) -> Any:
        if len(self.heard) < MAX_HEARD and type(left) is type(right):
            # atheris passes a constant as `left`. Without one, assume `found == wanted` order.
            found, wanted = map(_operand, (right, left) if is_constant else (left, right))
            if found is not None and wanted is not None:
                self.heard.append((site, found, wanted, operator >> FLAG_BITS in EQUALITIES))
        return self.compare(left, right, operator, site, is_constant)

    def has_advanced(self, heard: list[Comparison]) -> bool:
        """Whether a comparison matched a new value, or matched values in a new order.

        Edge coverage misses this progress when a loop compares one character at a time.
        """
        advanced = False
        previous: dict[int, Any] = {}
        for site, found, wanted, _ in heard:
            if found == wanted:
                step, matches = (previous.get(site), found), self.matches[site]
                previous[site] = found
                if step not in matches and len(matches) < MAX_MATCHES_AT_A_SITE:
                    matches.add(step)
                    advanced = True
        return advanced

    def worth_trying(self, heard: list[Comparison]) -> list[tuple[Any, Any]]:
        """(found, wanted) for the comparisons least tried so far, the latest first."""
        unequal = [pair for pair in dict.fromkeys(reversed(heard)) if pair[1] != pair[2]]
        unequal.sort(key=lambda pair: self.tries[pair[0], pair[2]] + self.tries[pair[0], None] / 16)
        pairs, mirrored = [], []
        for site, found, wanted, for_equality in unequal[:PAIRS_FOR_AN_INPUT]:
            if self.tries[site, wanted] < TRIES_FOR_A_PAIR:
                self.tries.update([(site, wanted), (site, None)])
                pairs.append((found, wanted))
                mirrored.append((wanted, found))  # in case the sides were the other way round
                if type(wanted) is int and not for_equality:
                    step = 1 if wanted > found else -1
                    pairs.append((found, wanted + step))
                    mirrored.append((wanted, found - step))
        return pairs + mirrored


def _operand(value: Any) -> Any:
    """An operand in hashable form, or None if it is too long or complex to put into a value."""
    kind = type(value)
    if kind is int or kind is float:
        return value
    if kind not in (str, bytes, bytearray, list, tuple) or len(value) > MAX_OPERAND_LENGTH:
        return None
    if kind is list or kind is tuple:
        return tuple(value) if OPERAND_TYPES.issuperset(map(type, value)) else None
    return bytes(value) if kind is bytearray else value


def substitutes(leaf: Any, found: Any, wanted: Any) -> Iterator[Any]:
    """New values for a leaf that give `wanted` in place of `found`.

    `found` may be the leaf itself, its length, a part of it, or the sum of a list.
    """
    if isinstance(leaf, int | float):
        if type(leaf) is type(found) and leaf == found:
            yield wanted
        return
    if type(found) is int and found == len(leaf) and 0 <= wanted <= MAX_RESIZED:
        filler = leaf or FILLERS[type(leaf)]
        yield (filler * (wanted // len(filler) + 1))[:wanted]
    if type(leaf) is list:
        if type(found) is tuple and tuple(leaf[: len(found)]) == found:
            yield [*wanted, *leaf[len(found) :]]
        elif type(found) is int and set(map(type, leaf)) == {int} and sum(leaf) == found:
            yield [*leaf[:-1], leaf[-1] + wanted - found]
        return
    for old, new in _spellings(type(leaf), found, wanted):
        yield from _replacements(leaf, old, new)


def _spellings(kind: type, found: Any, wanted: Any) -> Iterator[tuple[Any, Any]]:
    """The ways in which the two operands could appear in a leaf of type `kind`: str or bytes."""
    if type(found) is kind:
        yield found, wanted
    with suppress(ValueError, OverflowError):
        if type(found) is bytes and kind is str:
            yield found.decode(), wanted.decode()
        elif type(found) is str and kind is bytes:
            yield found.encode(), wanted.encode()
        elif type(found) is int and kind is str and max(found, wanted) < 0x100:
            yield chr(found), chr(wanted)
        elif type(found) is int:
            size = max((max(found, wanted).bit_length() + 7) // 8, 1)
            big = found.to_bytes(size), wanted.to_bytes(size)
            for old, new in dict.fromkeys([big, (big[0][::-1], big[1][::-1])]):
                if kind is bytes:
                    yield old, new
                elif (old + new).isascii():
                    yield old.decode(), new.decode()
            if kind is str:
                yield chr(found), chr(wanted)


def _replacements(leaf: Any, old: Any, new: Any) -> Iterator[Any]:
    if not old:  # the codec compared an empty slice, so the leaf is too short
        yield leaf + new
        return
    start = -1
    for _ in range(MAX_OCCURRENCES):
        if (start := leaf.find(old, start + 1)) < 0:
            return
        yield leaf[:start] + new + leaf[start + len(old) :]
