"""The reference codecs, and the errors and value types that they share.

A codec is imported only when asked for, so that a fuzzer can instrument it first.
"""

import os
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

# Each name is a module here and a folder in vectors/.
BUILT_IN_FORMATS = ("binn", "jsbinary", "best", "databoard", "gambas", "msgpack")
FORMATS_VARIABLE = "BINCONFORM_FORMATS"


def _added_formats() -> dict[str, str]:
    """The files that the variable lists, by name. Each becomes a module of this package."""
    listed = os.environ.get(FORMATS_VARIABLE, "").split(os.pathsep)
    files = [os.path.abspath(file) for file in listed if file]
    if files:  # a child process may start in another folder
        os.environ[FORMATS_VARIABLE] = os.pathsep.join(files)
    __path__.extend(map(os.path.dirname, files))
    return {os.path.basename(file).removesuffix(".py"): file for file in files}


ADDED_FORMATS = _added_formats()
FORMATS = tuple(dict.fromkeys((*BUILT_IN_FORMATS, *ADDED_FORMATS)))


@cache
def codec(name: str) -> ModuleType:
    """The reference codec of a format."""
    if name not in FORMATS:
        raise ValueError(f"unknown format {name!r}; the formats are {', '.join(FORMATS)}")
    return import_module(f"{__name__}.{name}")
