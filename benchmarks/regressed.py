"""The codec of many_bugs.py with one more bug, which REGRESSION numbers.

It creates the file `changed` whenever that bug makes it answer otherwise than it would have.
"""

import os
from collections.abc import Callable
from itertools import cycle
from pathlib import Path
from typing import Any

from benchmarks import many_bugs

FORMAT = "binn"
# Each lies in, or beside, inputs that a bug of many_bugs.py already makes fail.
TRIGGERS: dict[str, Callable[[Any], bool]] = {
    'the text "~"': lambda value: value == "~",
    "a text with U+2028": lambda value: type(value) is str and "\u2028" in value,
    "a text of 4,097 characters": lambda value: type(value) is str and len(value) == 4097,
    "a text of 65,536 characters": lambda value: type(value) is str and len(value) == 2**16,
    "a text with an emoji": lambda value: type(value) is str and max(value, default="") > "\uffff",
    "a blob of 127 or 128 bytes": lambda value: type(value) is bytes and len(value) in (127, 128),
    "an empty blob": lambda value: value == b"",
    "the integer 32,768": lambda value: type(value) is int and value == 2**15,
    "an integer from 300 to 999": lambda value: type(value) is int and 300 <= value < 1000,
    "the integer 2^40": lambda value: type(value) is int and value == 2**40,
    "an integer below -2^60": lambda value: type(value) is int and value < -(2**60),
    "a float over 1e300": lambda value: type(value) is float and 1e300 < value < float("inf"),
    "a float under 1e-300": lambda value: type(value) is float and 0 < value < 1e-300,
    "true": lambda value: value is True,
    "null": lambda value: value is None,
}
EFFECTS = ("changes", "refuses", "raises on", "declines")
REGRESSIONS = [
    (operation, effect, trigger)
    for operation, effects in (("decode", EFFECTS), ("encode", (*EFFECTS[2:], *EFFECTS[:2])))
    for trigger, effect in zip(TRIGGERS, cycle(effects))
]
ERRORS = {"refuses": ValueError, "raises on": KeyError, "declines": NotImplementedError}


def _regressed(operation: str, value: Any) -> Any:
    number = os.environ.get("REGRESSION")
    if number is None or REGRESSIONS[int(number)][0] != operation:
        return value
    _, effect, trigger = REGRESSIONS[int(number)]

    def spoilt(scalar: Any) -> Any:
        if not TRIGGERS[trigger](scalar):
            return scalar
        if effect in ERRORS:
            raise ERRORS[effect]("planted")
        return 77

    return _everywhere(spoilt, value)


def _everywhere(change: Callable[[Any], Any], value: Any) -> Any:
    if type(value) is list:
        return [_everywhere(change, item) for item in value]
    if type(value) is dict:
        return {key: _everywhere(change, item) for key, item in value.items()}
    return change(value)


def _compared(before: Callable[[], Any], now: Callable[[], Any]) -> Any:
    def outcome(call: Callable[[], Any]) -> str:
        try:
            return repr(call())
        except Exception as error:
            return type(error).__name__

    if outcome(before) != outcome(now):
        Path("changed").touch()
    return now()


def decode(data: bytes, schema: None) -> Any:
    value = many_bugs.decode(data, schema)
    return _compared(lambda: value, lambda: _regressed("decode", value))


def encode(value: Any, schema: None) -> bytes:
    data = many_bugs.encode(value, schema)
    return bytes(
        _compared(lambda: data, lambda: many_bugs.encode(_regressed("encode", value), schema))
    )
