"""A Binn codec with bugs of our own, to time a first run.

MANY_BUGS names them, with commas between. By default it has eight, like those of a first attempt.
"""

import os
from collections.abc import Callable
from typing import Any

from binconform.reference import DecodeError, TypedText, binn

FORMAT = "binn"
# What a bug strikes: in which direction, and values of which class. Then what it makes of one.
Bug = tuple[str, type, Callable[[Any], Any]]


def refused_if(is_hit: Callable[[Any], bool], error: type = ValueError) -> Callable[[Any], Any]:
    def check(value: Any) -> Any:
        if is_hit(value):
            raise error("cannot handle this value")
        return value

    return check


def swapped(number: int) -> int:
    return int.from_bytes(number.to_bytes(2), "little") if 256 <= number < 2**16 else number


OF_VALUES: dict[str, Bug] = {
    "byte order": ("decode", int, swapped),
    "no typed text": ("decode", TypedText, refused_if(lambda _: True, TypeError)),
    "short blob": ("decode", bytes, lambda blob: blob[:-1]),
    "truncation": (
        "decode",
        DecodeError,
        lambda error: [] if error.rule == "truncation" else error,
    ),
    "only ASCII": ("encode", str, lambda text: text.encode("ascii", "replace").decode()),
    "boolean as number": ("encode", bool, int),
    "lost sign": ("encode", float, lambda number: -number),
    "through a double": ("decode", int, lambda number: int(float(number))),
    "trimmed": ("decode", str, str.strip),
    "dropped nulls": ("encode", list, lambda items: [one for one in items if one is not None]),
    "reserved key": ("encode", dict, refused_if(lambda members: "length" in members)),
}
OF_SIZES: dict[str, Bug] = {
    "long text": ("encode", str, refused_if(lambda text: len(text) > 5000)),
    "cut text": ("decode", str, lambda text: text[:100_000]),
    "chunked blob": ("encode", bytes, lambda blob: blob[: len(blob) // 2**15 * 2**15] or blob),
    "count in 7 bits": ("decode", list, lambda items: items[: len(items) % 128]),
    "long list": ("encode", list, refused_if(lambda items: len(items) > 10_000)),
    "keys in 16 bits": ("encode", dict, refused_if(lambda members: len(members) > 65_535)),
    "many keys": ("decode", dict, refused_if(lambda members: len(members) > 50_000)),
}
FIRST_ATTEMPT = [*list(OF_VALUES)[:7], "long text"]

CHOSEN: dict[tuple[str, type], list[Callable[[Any], Any]]] = {}
for name in filter(None, os.environ.get("MANY_BUGS", ",".join(FIRST_ATTEMPT)).split(",")):
    direction, kind, change = (OF_VALUES | OF_SIZES)[name]
    CHOSEN.setdefault((direction, kind), []).append(change)


def spoilt(direction: str, value: Any) -> Any:
    if type(value) is list:
        value = [spoilt(direction, item) for item in value]
    elif type(value) is dict:
        value = {key: spoilt(direction, item) for key, item in value.items()}
    for change in CHOSEN.get((direction, type(value)), ()):
        value = change(value)
    return value


def decode(data: bytes, schema: None) -> Any:
    try:
        value = binn.decode(data)
    except DecodeError as error:
        if (value := spoilt("decode", error)) is error:
            raise
    return spoilt("decode", value)


def encode(value: Any, schema: None) -> bytes:
    binn.encode(value)  # which refuses a value that is too deep to walk
    return binn.encode(spoilt("encode", value))
