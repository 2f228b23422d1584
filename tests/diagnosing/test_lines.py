"""Two causes share a line only for something that the experiments found in both."""

import pytest

from binconform.harness.describing.lines import lines_of
from binconform.harness.diagnosing.cause import Cause, Trigger


def cause(type, problem="wrong-value", place="", operation="decode", **fields):
    trigger = {name: fields.pop(name) for name in list(fields) if hasattr(Trigger, name)}
    return Cause(operation, problem, place, Trigger(type=type, **trigger), **fields)


def number(type, least, **more):
    return cause(type, measure="number", least=least, **more)


def size(type, least, passing, failing):
    return cause(type, measure="size", least=least, passing_size=passing, size=failing)


TOGETHER = {
    "one boundary": (number("short", 256), number("long", 256)),
    "one magnitude": (number("long", 2**53), cause("long", measure="negative", least=2**53)),
    "one effect": (cause("short", detail="1 becomes 2"), cause("long", detail="1 becomes 2")),
    "one line of code": (cause("uuid", "unclean", "KeyError at a:1"), number("long", 9, problem="unclean", place="KeyError at a:1")),
    "one byte order": (cause("double", reversed=True), number("short", 256, reversed=True)),
    "one length, refused at two lines": (cause("text", "refused", "at a:1", measure="size", least=128), cause("list", "refused", "at a:2", measure="count", least=128)),
    "one limit on the input": (size("text", 122, 127, 131), size("blob", 123, 126, 130)),
    "a type that never works": (cause("blob", "refused"), size("blob", 9, 8, 9)),
    "a disproved trigger": (number("long", 5, some=True), number("long", 900)),
}  # fmt: skip
APART = {
    "boundaries one apart": (number("short", 255), number("long", 256)),
    "two effects": (cause("boolean", detail="true becomes 1"), cause("blob", detail="is cut")),
    "two lines of code": (cause("uuid", "unclean", "KeyError at a:1"), cause("long", "unclean", "KeyError at a:2")),
    "two panics in one type": (cause("list", "unclean", "panic at a:1"), cause("list", "unclean", "panic at a:2", depth=1)),
    "two hangs": (cause("short", "timeout"), cause("uuid", "timeout")),
    "two directions": (number("short", 256), number("short", 256, operation="encode")),
    "limits a few bytes apart": (size("text", 122, 127, 128), size("blob", 125, 129, 130)),
    "two triggers that held": (number("long", 5, most=5), number("long", 900)),
    "a disproved trigger of another type": (number("short", 5, some=True), number("long", 900)),
}  # fmt: skip


@pytest.mark.parametrize("name", [*TOGETHER, *APART])
def test_lines(name):
    assert len(lines_of((TOGETHER | APART)[name])) == (1 if name in TOGETHER else 2)
