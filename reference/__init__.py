"""The reference codecs, and the errors and value types that they share.

A codec is imported only when asked for, so that a fuzzer can instrument it first.
"""

from functools import cache
from importlib import import_module
from types import ModuleType

from .errors import DecodeError, EncodeError
from .values import (
    Case,
    Collection,
    DataType,
    Float32,
    GambasDate,
    Instance,
    Pairs,
    RawString,
    Regex,
    Some,
    TypedText,
    UserType,
    Variant,
)

__all__ = [
    "FORMATS",
    "Case",
    "Collection",
    "DataType",
    "DecodeError",
    "EncodeError",
    "Float32",
    "GambasDate",
    "Instance",
    "Pairs",
    "RawString",
    "Regex",
    "Some",
    "TypedText",
    "UserType",
    "Variant",
    "codec",
]

# The one registration: each name is a module here and a folder of vectors.
FORMATS = ("binn", "jsbinary", "best", "databoard", "gambas")


@cache
def codec(name: str) -> ModuleType:
    """The reference codec of a format."""
    if name not in FORMATS:
        raise ValueError(f"unknown format {name!r}; the formats are {', '.join(FORMATS)}")
    return import_module(f"{__name__}.{name}")
