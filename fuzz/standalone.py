"""A plain libFuzzer-style target: it takes libFuzzer's arguments and dies at its first finding."""

import os
import sys
from pathlib import Path

import atheris

from binconform.harness.core.errors import exit_status
from binconform.harness.core.text import inert
from binconform.harness.describing.failure_text import failure_message
from binconform.harness.drivers.launch import MODULE_ADAPTERS
from binconform.harness.drivers.python.in_process import InProcess
from binconform.harness.drivers.python.module import Module
from binconform.harness.gating.excuses import Excuses
from binconform.harness.generation.samples import Packer
from binconform.harness.loading.settings import DEFAULT_KNOWN, Settings, stored_known
from binconform.harness.loading.suite import Suite, check_dialect, load_suite
from binconform.harness.running.inventory import Inventory
from binconform.harness.running.known_files import open_gate
from binconform.harness.running.parts import part_of

from .searching.instrument import import_instrumented
from .searching.mutator import Mutator
from .searching.target import Target


class Found(Exception):
    pass


def fuzz(format: str, module: str | None = None, known: str | None = None) -> int:
    """Fuzz a module: by default the one that BINCONFORM_IMPL names, or else the reference.

    If fuzzing cannot start, this exits the process, since a two-line target ignores the result.
    """
    name = module or os.environ.get("BINCONFORM_IMPL") or f"binconform.reference.{format}"
    name = MODULE_ADAPTERS.get(name, name)
    if status := exit_status(sys.argv[0], lambda: _fuzz(format, name, _known_file(known))):
        sys.exit(status)
    return status


def _known_file(named: str | None) -> Path | None:
    """Find the known-failures file. A PyInstaller build may have it bundled, or beside it."""
    named = named or os.environ.get("BINCONFORM_KNOWN")
    folders = Path(), Path(sys.argv[0]).parent, Path(getattr(sys, "_MEIPASS", ""))
    found = [path for folder in folders if (path := folder / (named or DEFAULT_KNOWN)).is_file()]
    if named:
        return found[0] if found else Path(named)
    return stored_known() or next(iter(found), None)


def _excuses(known: Path, module: Module, suite: Suite) -> Excuses:
    """The gate's rule for random inputs. Its experiments call the module in this process."""
    implementation = InProcess(module)
    inventory = Inventory(suite, "none", module.hello.abilities, None)
    gate = open_gate(Settings(known=known), implementation, inventory, start=lambda: implementation)
    return gate.excuses


def _fuzz(format: str, name: str, known: Path | None) -> int:
    sys.path.append(os.getcwd())
    implementation, constants = import_instrumented(name, format)
    dialect = os.environ.get("BINCONFORM_DIALECT") or implementation.hello.dialect
    packer = Packer(format, check_dialect(format, dialect))
    target = Target(
        implementation, packer, crash_only=bool(os.environ.get("BINCONFORM_CRASH_ONLY"))
    )
    excuses = known and _excuses(known, implementation, load_suite(format, packer.dialect))

    def run_one(packed: bytes) -> None:
        # Reuse the mutator's sample, which may hold the value that these bytes encode.
        made = mutator.last if packed == mutator.last_packed else None
        for failure in target.examine(made) if made else target.failures(packed):
            if not (excuses and excuses.hides(failure.case, failure.verdict)):
                level = part_of(failure, "should").level
                raise Found(inert(failure_message(failure.case, failure.verdict, level, "")))

    mutator = Mutator(packer, constants)
    atheris.Setup(sys.argv, run_one, custom_mutator=mutator.structured)
    atheris.Fuzz()
    return 0
