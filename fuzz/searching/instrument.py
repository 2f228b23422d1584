"""Importing the implementation with coverage, and the reference without.

The reference is also the oracle and drives the mutator, and instrumenting it would slow both
several times over. So the harness keeps its plain copy of the reference, and an implementation that
imports the reference gets a second, instrumented copy.
"""

import ctypes
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from importlib.machinery import ExtensionFileLoader, ModuleSpec
from pathlib import Path
from types import CodeType, ModuleType
from typing import Any

from atheris.import_hook import AtherisMetaPathFinder

import binconform.reference
from binconform.harness.drivers.declarations import NOTHING_DECLARED, Declarations
from binconform.harness.drivers.protocol import Reply
from binconform.harness.drivers.python.module import Module
from binconform.harness.loading.settings import stored_declarations
from binconform.reference.kinds import KIND_OF_CLASS

MAX_SOURCES = 40
MAX_CONSTANT_LENGTH = 40
# Modules that the harness may import later for its own use. They are not instrumented.
OURS = ("binconform.harness.", "binconform.fuzz.", "psutil", "yaml", "rich")
ADAPTERS = "binconform.harness.adapters."
# A native library that was built with coverage has symbols with this prefix.
COVERAGE_SYMBOL = b"__sanitizer_cov_"


class DeclaredModule(Module):
    """A module with the user's declarations. The fuzzer calls it with no driver in between."""

    def __init__(self, name: str, declarations: Declarations) -> None:
        super().__init__(name)
        self.declarations, self.hello = declarations, declarations.added_to(self.hello)

    def reply_to(self, error: BaseException) -> Reply:
        return self.declarations.applied_to(super().reply_to(error))


class Instrumenter(AtherisMetaPathFinder):  # type: ignore[misc]
    """An import hook that adds coverage. It stays installed, to catch a codec's lazy imports."""

    def __init__(
        self,
        name: str,
        format: str,
        declarations: Declarations = NOTHING_DECLARED,
        *,
        comparisons: bool = True,
    ) -> None:
        super().__init__(set(), set(), enable_loader_override=True, trace_dataflow=comparisons)
        self.name, self.reference = name, f"{binconform.reference.__name__}.{format}"
        self.sources: list[str] = []
        self.constants: dict[tuple[type, Any], Any] = {}
        self.on_constants: Callable[[list[Any]], None] = lambda _: None
        binconform.reference.codec(format)
        # A second copy of a class of values would equal no value of the first.
        shared = {cls.__module__ for cls in KIND_OF_CLASS}
        for loaded in [
            one for one in sys.modules.keys() - shared if one.startswith(self.reference)
        ]:
            del sys.modules[loaded]
            vars(binconform.reference).pop(loaded.rpartition(".")[2], None)
        sys.meta_path.insert(0, self)
        self.module = DeclaredModule(name, declarations)

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        is_standard = name.partition(".")[0] in sys.stdlib_module_names
        is_ours = name.startswith(OURS) and not name.startswith(ADAPTERS)
        if (is_standard or is_ours) and name != self.name:
            return None
        self.sources.append(name)
        # Skip the reference's constants, which would crowd out the codec's own.
        if not name.startswith(self.reference) and len(self.sources) <= MAX_SOURCES:
            self._take_constants(name, path)
        spec: ModuleSpec | None = super().find_spec(name, path, target)
        return spec

    def _take_constants(self, name: str, path: Sequence[str] | None) -> None:
        """Collect a module's constants from its bytecode: a frozen program has no source files."""
        with suppress(Exception):  # the import itself will report any error
            specs = (other.find_spec(name, path) for other in sys.meta_path if other is not self)
            loader: Any = next(filter(None, specs)).loader
            found = {(type(c), c): c for c in _constants(loader.get_code(name).co_consts)}
            self.on_constants([c for key, c in found.items() if key not in self.constants])
            self.constants |= found

    def libraries_without_coverage(self) -> list[str]:
        """The file names of the codec's native libraries that were built without coverage."""
        paths = set()
        for module in filter(None, map(sys.modules.get, self.sources)):
            if isinstance(getattr(module, "__loader__", None), ExtensionFileLoader):
                paths.add(module.__file__)
            paths |= {v._name for v in vars(module).values() if type(v) is ctypes.CDLL}
        files = (Path(path) for path in paths if path)
        return sorted(
            f.name for f in files if f.is_file() and COVERAGE_SYMBOL not in f.read_bytes()
        )


def import_instrumented(name: str, format: str) -> tuple[Module, list[Any]]:
    """Import a module with coverage. Also return the constants in its code and its imports'."""
    instrumenter = Instrumenter(name, format, Declarations.of(stored_declarations()))
    return instrumenter.module, list(instrumenter.constants.values())


def _constants(items: Any) -> Iterator[Any]:
    for item in items:
        if isinstance(item, CodeType | tuple):
            yield from _constants(item.co_consts if isinstance(item, CodeType) else item)
        elif isinstance(item, frozenset):
            yield from _constants(sorted(item, key=repr))
        elif isinstance(item, str | bytes):
            if isinstance(item, bytes) and 0 < len(item) <= 8:
                yield int.from_bytes(item)
            # Skip long texts, which are messages, and lone surrogates, which a format may refuse.
            if len(item) <= MAX_CONSTANT_LENGTH and not any(
                "\ud800" <= c < "\ue000" for c in str(item)
            ):
                yield item
        elif type(item) in (int, float):
            yield item
