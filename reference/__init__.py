"""The reference codecs, and the errors and value types that they share.

A codec is imported only when asked for, so that a fuzzer can instrument it first.
"""

import os
import sys
from collections.abc import Iterable
from functools import cache
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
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
ADDED_FORMATS: dict[str, str] = {}  # the file of each plug-in, by its name


class _PlugInFinder:
    """Imports a plug-in as a module of this package, even in the place of a shipped format."""

    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        for format, file in ADDED_FORMATS.items():
            if f"{name}_".startswith(f"{__name__}.{format}_"):  # itself, or one like FORMAT_values
                return PathFinder.find_spec(name, [os.path.dirname(file)])
        return None


def add_formats(files: Iterable[str | os.PathLike[str]]) -> None:
    """Make plug-ins known to this process, and to those that it starts."""
    for file in map(os.path.abspath, files):
        ADDED_FORMATS[os.path.basename(file).removesuffix(".py")] = file
        if (folder := os.path.dirname(file)) not in __path__:
            __path__.append(folder)  # for the modules beside it
        os.environ[FORMATS_VARIABLE] = os.pathsep.join(ADDED_FORMATS.values())
        if _PlugInFinder not in sys.meta_path:
            sys.meta_path.insert(0, _PlugInFinder)


def known_formats() -> tuple[str, ...]:
    return tuple(dict.fromkeys((*BUILT_IN_FORMATS, *ADDED_FORMATS)))


add_formats(filter(None, os.environ.get(FORMATS_VARIABLE, "").split(os.pathsep)))
FORMATS = known_formats()  # without any that a flag or pyproject.toml adds later


@cache
def codec(name: str) -> ModuleType:
    """The reference codec of a format."""
    if name not in known_formats():
        raise ValueError(f"unknown format {name!r}; the formats are {', '.join(known_formats())}")
    return import_module(f"{__name__}.{name}")
