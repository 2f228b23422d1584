"""A plain libFuzzer-style target: it takes libFuzzer's arguments and dies at its first finding."""

import os
import sys
from collections import Counter
from pathlib import Path

import atheris

from binconform.harness.core.errors import exit_status
from binconform.harness.core.text import inert
from binconform.harness.diagnosing.failure_text import failure_message
from binconform.harness.diagnosing.investigation import Investigator
from binconform.harness.drivers.in_process import InProcess
from binconform.harness.drivers.launch import MODULE_ADAPTERS
from binconform.harness.drivers.python_module import Module
from binconform.harness.gating.excuses import Excuses
from binconform.harness.gating.known import Known, read_known
from binconform.harness.generation.samples import Packer
from binconform.harness.judging.causes import Failure
from binconform.harness.loading.settings import DEFAULT_KNOWN, stored_known
from binconform.harness.loading.suite import Suite, check_dialect, load_suite

from .searching.instrument import import_instrumented
from .searching.mutator import Mutator
from .searching.target import Target


class Found(Exception):
    pass


def fuzz(format: str, module: str | None = None, known: str | None = None) -> int:
    """Fuzz a module: by default the one that BINCONFORM_IMPL names, or else the reference.

    It exits by itself if it cannot start, since a target of two lines looks at no result.
    """
    name = module or os.environ.get("BINCONFORM_IMPL") or f"binconform.reference.{format}"
    name = MODULE_ADAPTERS.get(name, name)
    if status := exit_status(sys.argv[0], lambda: _fuzz(format, name, _known_file(known))):
        sys.exit(status)
    return status


def _known_file(named: str | None) -> Path | None:
    """A frozen target has its data beside it, wherever it is run."""
    named = named or os.environ.get("BINCONFORM_KNOWN")
    folders = Path(), Path(sys.argv[0]).parent, Path(getattr(sys, "_MEIPASS", ""))
    found = [path for folder in folders if (path := folder / (named or DEFAULT_KNOWN)).is_file()]
    if named:
        return found[0] if found else Path(named)
    return stored_known() or next(iter(found), None)


class _Gate:
    """Tells a known failure from a new one, in this process."""

    def __init__(self, known: Known, module: Module, suite: Suite) -> None:
        investigator = Investigator(lambda: InProcess(module), suite.rules, suite.dialect)
        cases = {case.id: case for case in suite.cases()}
        self.excuses = Excuses(known, cases, suite.format, investigator)
        self.met: Counter[str] = Counter()

    def excuses_it(self, failure: Failure) -> bool:
        """Inputs that look alike are reduced ever more rarely, or the campaign would crawl."""
        self.met[failure.cause] += 1
        if self.met[failure.cause].bit_count() > 1:
            return True
        return self.excuses.hides(failure.case, failure.verdict)


def _fuzz(format: str, name: str, known: Path | None) -> int:
    sys.path.append(os.getcwd())
    implementation, constants = import_instrumented(name, format)
    dialect = os.environ.get("BINCONFORM_DIALECT") or implementation.hello.dialect
    packer = Packer(format, check_dialect(format, dialect))
    target = Target(
        implementation, packer, crash_only=bool(os.environ.get("BINCONFORM_CRASH_ONLY"))
    )
    gate = known and _Gate(read_known(known), implementation, load_suite(format, packer.dialect))

    def run_one(packed: bytes) -> None:
        # What the mutator has just made need not be read again.
        made = mutator.last if packed == mutator.last_packed else None
        for failure in target.examine(made) if made else target.failures(packed):
            if not (gate and gate.excuses_it(failure)):
                level = failure.case.vector.level
                raise Found(inert(failure_message(failure.case, failure.verdict, level, "")))

    mutator = Mutator(packer, constants)
    atheris.Setup(sys.argv, run_one, custom_mutator=mutator.structured)
    atheris.Fuzz()
    return 0
