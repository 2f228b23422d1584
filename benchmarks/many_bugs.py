"""A Binn codec with eight bugs of our own, like those of a first attempt, to time a first run."""

from collections.abc import Callable
from typing import Any

from binconform.reference import DecodeError, TypedText, binn

FORMAT = "binn"


def everywhere(change: Callable[[Any], Any], value: Any) -> Any:
    if type(value) is list:
        return [everywhere(change, item) for item in value]
    if type(value) is dict:
        return {key: everywhere(change, item) for key, item in value.items()}
    return change(value)


def misread(value: Any) -> Any:
    if type(value) is int and 256 <= value < 2**16:
        return int.from_bytes(value.to_bytes(2), "little")
    if type(value) is TypedText:
        raise TypeError("unknown type")
    return value[:-1] if type(value) is bytes else value


def miswritten(value: Any) -> Any:
    if type(value) is str and len(value) > 5000:
        raise ValueError("too long")
    if type(value) is str:
        return value.encode("ascii", "replace").decode()
    return int(value) if type(value) is bool else -value if type(value) is float else value


def decode(data: bytes, schema: None) -> Any:
    try:
        return everywhere(misread, binn.decode(data))
    except DecodeError as error:
        if error.rule == "truncation":
            return []
        raise


def encode(value: Any, schema: None) -> bytes:
    binn.encode(value)  # which refuses a value that is too deep to walk
    return binn.encode(everywhere(miswritten, value))
