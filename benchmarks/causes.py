"""How many lines one bug reads as, and whether two stay apart.

The bugs are our own: each changes one constant, comparison or operator of a reference codec.
Usage: `python -m benchmarks.causes [BUGS_A_FORMAT [SEED]] [-v]`. The default is every one.
"""

import ast
import random
import signal
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from copy import deepcopy
from pathlib import Path
from types import ModuleType
from typing import Any

from binconform.harness.describing.lines import lines_of
from binconform.harness.describing.sentences import sentence
from binconform.harness.diagnosing.diagnoser import Diagnoser
from binconform.harness.drivers.allocation import allocation_cap
from binconform.harness.drivers.python.in_process import InProcess
from binconform.harness.drivers.python.module import Module
from binconform.harness.judging.answers import Answer
from binconform.harness.judging.judge import judge
from binconform.harness.loading.suite import Suite, load_suite
from binconform.harness.running.parts import part_of
from binconform.reference import FORMATS, codec

Found = dict[str, tuple[str, set[str]]]  # by case: its rule, and the lines that it is under

SECONDS_A_BUG = 20
SWAPS: dict[type, type] = {
    **{ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt},
    **{ast.Eq: ast.NotEq, ast.NotEq: ast.Eq, ast.Add: ast.Sub, ast.Sub: ast.Add},
}


class Endless(BaseException):
    pass


def change(node: Any) -> Callable[[], None] | None:
    """The way to put a bug into this node, if there is one."""
    if isinstance(node, ast.Constant) and type(node.value) in (bool, int):
        changed = not node.value if type(node.value) is bool else int(node.value) + 1  # type: ignore[arg-type]
        return lambda: setattr(node, "value", changed)
    if isinstance(node, ast.Compare) and type(node.ops[0]) in SWAPS:
        return lambda: node.ops.__setitem__(0, SWAPS[type(node.ops[0])]())
    if isinstance(node, ast.BinOp) and type(node.op) in SWAPS:
        return lambda: setattr(node, "op", SWAPS[type(node.op)]())
    return None


def failures(tree: ast.Module, places: list[int], suite: Suite) -> Found:
    """Of each case that gates. Empty if the codec hangs or cannot load."""
    tree = deepcopy(tree)
    nodes = list(ast.walk(tree))
    for apply in filter(None, (change(nodes[place]) for place in places)):
        apply()
    module = sys.modules["planted"] = ModuleType("planted")
    module.__package__ = "binconform.reference"
    found: Found = {}
    signal.setitimer(signal.ITIMER_VIRTUAL, SECONDS_A_BUG)
    with suppress(Endless, MemoryError), allocation_cap(2**29):
        try:
            exec(compile(tree, "planted.py", "exec"), vars(module))
        except Exception:
            return {}
        found = dict(_gating(InProcess(Module("planted")), suite))
    signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    return found


def _gating(implementation: InProcess, suite: Suite) -> Iterator[tuple[str, tuple[str, set[str]]]]:
    diagnoser = Diagnoser(lambda: implementation, suite.rules, None)
    found = []
    for case in [case for case in suite.cases() if not case.vector.is_large]:
        verdict = judge(case, implementation, None)
        if part_of(Answer.of(case, verdict), "must").gates:
            found.append((case, diagnoser.explain(Answer.of(case, verdict))))
    lines = lines_of(one.cause for _, diagnoses in found for one in diagnoses)
    sentences = {cause: sentence(line) for line in lines for cause in line}
    for case, diagnoses in found:
        yield case.id, (case.rule.id, {sentences[one.cause] for one in diagnoses})


def _lines(found: Found, cases: Iterable[str]) -> set[str]:
    return {line for case in cases if case in found for line in found[case][1]}


def measure(format: str, count: int, seed: int) -> tuple[list[int], list[int], list[bool]]:
    """Lines by rule and by cause for each bug; for pairs, whether each has its own line."""
    tree, suite = ast.parse(Path(codec(format).__file__ or "").read_text()), load_suite(format)
    places = [index for index, node in enumerate(ast.walk(tree)) if change(node)]
    random.Random(seed).shuffle(places)
    bugs: list[tuple[int, Found]] = []
    for place in places:
        if len(bugs) < count and (found := failures(tree, [place], suite)):
            bugs.append((place, found))
            if "-v" in sys.argv and len(causes := _lines(found, found)) > 2:
                print(format, list(ast.walk(tree))[place].lineno, *sorted(causes), sep="\n  ")  # type: ignore[attr-defined]
    apart = []
    for (first, of_first), (second, of_second) in zip(bugs[::2], bugs[1::2], strict=False):
        # A pair can be told apart only if each has cases that the other does not touch.
        sides = of_first.keys() - of_second.keys(), of_second.keys() - of_first.keys()
        if all(sides) and (both := failures(tree, [first, second], suite)):
            one, other = (_lines(both, side) for side in sides)
            if not (one and other):  # one has undone the other
                continue
            apart.append(bool(one - other and other - one))
            if "-v" in sys.argv and not apart[-1]:
                print(format, "merged:", one, other)
    by_rule = [len({rule for rule, _ in found.values()}) for _, found in bugs]
    return by_rule, [len(_lines(found, found)) for _, found in bugs], apart


def _stop(*_: object) -> None:
    raise Endless


def main() -> None:
    numbers = [int(word) for word in sys.argv[1:] if word.isdigit()]
    count, seed = (*numbers, *(sys.maxsize, 1)[len(numbers) :])
    signal.signal(signal.SIGVTALRM, _stop)
    results = {format: measure(format, count, seed) for format in FORMATS}
    results["all"] = tuple([n for r in results.values() for n in r[i]] for i in range(3))  # type: ignore[assignment]
    lines = "One or two lines, if grouped by rule | The same, grouped by cause | Most lines"
    print(f"| Format | Bugs | {lines} | Pairs reported separately |")
    print("|---|--:|--:|--:|--:|--:|")
    for name, (by_rule, by_cause, apart) in results.items():
        shares = (sum(n <= 2 for n in side) for side in (by_rule, by_cause))
        cells = name, len(by_cause), *shares, max(by_cause), f"{sum(apart)} of {len(apart)}"
        print(f"| {' | '.join(map(str, cells))} |")


if __name__ == "__main__":
    main()
