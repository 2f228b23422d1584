"""Importing the implementation with coverage, and the reference without.

The reference is also the oracle and drives the mutator, and instrumenting it would slow both
several times over. So the harness keeps the copy that it has, and an implementation that imports
the reference gets a second one.
"""

import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from types import CodeType
from typing import Any

import atheris

import binconform.reference
from binconform.harness.drivers.python_module import Module

MAX_SOURCES = 40
MAX_CONSTANT_LENGTH = 40


def import_instrumented(name: str, format: str) -> tuple[Module, list[Any]]:
    """The module, and the constants in the source of all that it imported."""
    binconform.reference.codec(format)
    own = f"{binconform.reference.__name__}.{format}"
    for loaded in [loaded for loaded in sys.modules if loaded.startswith(own)]:
        del sys.modules[loaded]
        vars(binconform.reference).pop(loaded.rpartition(".")[2], None)
    before = set(sys.modules)
    with atheris.instrument_imports(exclude=sorted(sys.stdlib_module_names - {name})):
        module = Module(name)
    imported = [n for n in sys.modules if n not in before]
    theirs = [n for n in imported if n.partition(".")[0] not in sys.stdlib_module_names]
    theirs = [n for n in theirs if not n.startswith(own)]  # ours would only dilute them
    constants: dict[tuple[type, Any], None] = {}
    for source in theirs[-MAX_SOURCES:]:
        with suppress(OSError, SyntaxError, ValueError, TypeError, AttributeError):
            code = compile(Path(sys.modules[source].__file__ or "").read_bytes(), source, "exec")
            constants |= {(type(c), c): None for c in _constants(code.co_consts)}
    return module, [constant for _, constant in constants]


def _constants(items: Any) -> Iterator[Any]:
    for item in items:
        if isinstance(item, CodeType | tuple):
            yield from _constants(item.co_consts if isinstance(item, CodeType) else item)
        elif isinstance(item, frozenset):
            yield from _constants(sorted(item, key=repr))
        elif isinstance(item, str | bytes):
            # Longer ones are messages, and no format is sure to hold a lone surrogate.
            if isinstance(item, bytes) and 0 < len(item) <= 8:
                yield int.from_bytes(item)
            if len(item) <= MAX_CONSTANT_LENGTH and not any(
                "\ud800" <= c < "\ue000" for c in str(item)
            ):
                yield item
        elif type(item) in (int, float):
            yield item
