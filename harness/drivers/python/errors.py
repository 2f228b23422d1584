"""Naming a Python exception, and the line of the codec that raised it."""

import builtins
import os
import sys
from functools import cache
from types import CodeType, FunctionType, ModuleType

DRIVERS = os.path.dirname(__file__)
SHIPPED_ADAPTERS = os.path.join(os.path.dirname(os.path.dirname(DRIVERS)), "adapters")
FOREIGN_FUNCTION_MODULES = ("ctypes", "_ctypes", "cffi", "_cffi_backend")


def class_name(cls: type) -> str:
    """The class's name, with its module if the name is just "error" or that of a built-in."""
    name = cls.__name__
    misleads = name.lower() == "error" or getattr(builtins, name, cls) is not cls
    return f"{cls.__module__}.{name}" if misleads else name


def message_of(error: BaseException) -> str:
    try:
        return str(error)[:2000]
    except Exception:
        return "(its message cannot be printed)"


def origin(error: BaseException, adapter: str) -> str:
    """The innermost line of the codec in the traceback, following `raise ... from`.

    It is empty if the error came from compiled code that the module `adapter` called. All such
    errors show the same line of the adapter, so different bugs would be grouped as one.
    """
    while error.__cause__ is not None and error.__cause__.__traceback__ is not None:
        error = error.__cause__
    place, entry = "", error.__traceback__
    while entry is not None:
        module, code = entry.tb_frame.f_globals.get("__name__", ""), entry.tb_frame.f_code
        folder, file = os.path.split(code.co_filename)
        if module == adapter and _calls_compiled_code(code, module):
            place = ""
        elif module.partition(".")[0] not in sys.stdlib_module_names and not _is_ours(folder):
            place = f"{file}:{entry.tb_lineno} in {code.co_name}"
        entry = entry.tb_next
    return place


def _is_ours(folder: str) -> bool:
    return folder in (DRIVERS, SHIPPED_ADAPTERS)


@cache
def _calls_compiled_code(code: CodeType, module: str) -> bool:
    """Whether the code refers to a function of a C extension outside the standard library."""
    known = vars(sys.modules[module]) if module in sys.modules else {}
    named = [known.get(name) for name in code.co_names]
    modules = [found for found in named if isinstance(found, ModuleType)]
    named += [vars(found).get(name) for found in modules for name in code.co_names]
    return any(map(_is_compiled, named))


def _is_compiled(found: object) -> bool:
    if type(found).__module__.partition(".")[0] in FOREIGN_FUNCTION_MODULES:
        return True
    if not callable(found) or isinstance(found, type | FunctionType):
        return False
    package = (getattr(found, "__module__", None) or "builtins").partition(".")[0]
    is_builtin = isinstance(found, type(len))
    return is_builtin and package.lstrip("_") not in sys.stdlib_module_names
