"""Which cases can tell a mutant from its codec: those that run the statement that it changes."""

import ast
import sys
from collections.abc import Callable
from functools import cache
from types import FrameType
from typing import Any

from .mutants import source_of

Line = tuple[str, int]  # a module and a line number


def lines_run(modules: list[str], work: Callable[[], object]) -> set[Line]:
    """The modules must have been compiled with their bare names as file names."""
    found: set[Line] = set()

    def trace(frame: FrameType, event: str, argument: Any) -> Any:
        if (module := frame.f_code.co_filename) not in modules:
            return None
        if event == "line":
            found.add((module, frame.f_lineno))
        return trace

    sys.settrace(trace)
    try:
        work()
    finally:
        sys.settrace(None)
    return found


def lines_affected(module: str, number: int) -> set[Line]:
    """The whole of the innermost statement, since Python does not report each of its lines."""
    spans = _statements(module)
    everything = range(max(span.stop for span in spans))  # for a decorator, which is in none
    innermost = min((span for span in spans if number in span), key=len, default=everything)
    return {(module, line) for line in innermost}


@cache
def _statements(module: str) -> list[range]:
    nodes = (node for node in ast.walk(ast.parse(source_of(module))) if isinstance(node, ast.stmt))
    return [range(node.lineno, (node.end_lineno or node.lineno) + 1) for node in nodes]
