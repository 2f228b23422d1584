"""A plain libFuzzer-style target: it takes libFuzzer's arguments and dies at its first finding."""

import os
import sys

import atheris

from binconform.harness.core.errors import exit_status
from binconform.harness.drivers.launch import MODULE_ADAPTERS
from binconform.harness.generation.samples import Packer
from binconform.harness.judging.failure_text import failure_message
from binconform.harness.loading.suite import check_dialect

from .searching.instrument import import_instrumented
from .searching.mutator import Mutator
from .searching.target import Target


class Found(Exception):
    pass


def fuzz(format: str, module: str | None = None) -> int:
    """Fuzz a module: by default the one that BINCONFORM_IMPL names, or else the reference."""
    name = module or os.environ.get("BINCONFORM_IMPL") or f"binconform.reference.{format}"
    return exit_status(sys.argv[0], lambda: _fuzz(format, MODULE_ADAPTERS.get(name, name)))


def _fuzz(format: str, name: str) -> int:
    sys.path.append(os.getcwd())
    implementation, constants = import_instrumented(name, format)
    dialect = os.environ.get("BINCONFORM_DIALECT") or implementation.hello.dialect
    packer = Packer(format, check_dialect(format, dialect))
    target = Target(
        implementation, packer, crash_only=bool(os.environ.get("BINCONFORM_CRASH_ONLY"))
    )

    def run_one(packed: bytes) -> None:
        for failure in target.failures(packed):
            raise Found(
                failure_message(failure.case, failure.verdict, failure.case.vector.level, "")
            )

    mutator = Mutator(packer, constants)
    atheris.Setup(sys.argv, run_one, custom_mutator=mutator.structured)
    atheris.Fuzz()
    return 0
