"""The mutation score: how many mutants of the reference codecs the golden vectors alone kill.

A mutant is run as an implementation at level `should`, in every dialect. The judge keeps the
unmutated codec. Usage: `python -m benchmarks.mutation [FORMAT ...]`
"""

import os
import signal
import sys
import warnings
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType

import yaml

from binconform.harness.inprocess import InProcess
from binconform.harness.judge import judge
from binconform.harness.memory import allocation_cap
from binconform.harness.model import Case
from binconform.harness.module import Module
from binconform.harness.suite import dialects_of, load_suite
from binconform.reference import FORMATS

from .mutants import Mutant, modules_of, mutants_of, source_of

SURVIVORS = Path(__file__).parent / "survivors.yaml"
CASE_SECONDS = 5
MAX_ALLOCATION = 2**30


def cases_of(format: str) -> list[Case]:
    cases = [case for d in dialects_of(format) for case in load_suite(format, d).cases()]
    # Small ones first: most mutants die on one of them.
    return sorted(
        cases,
        key=lambda c: (
            c.operation == "truncate",
            len(c.vector.data) + len(c.vector.stream.root.parts),
        ),
    )


def survives(format: str, mutant: Mutant | None, cases: list[Case]) -> bool:
    """To be called in a process of its own, which may die instead of returning."""
    warnings.simplefilter("ignore")
    signal.alarm(CASE_SECONDS)
    for name in modules_of(format):
        module = ModuleType(f"binconform.reference.{name}")
        module.__package__ = "binconform.reference"
        sys.modules[module.__name__] = module
        exec(mutant.source if mutant and mutant.module == name else source_of(name), vars(module))
    implementation = InProcess(Module(f"binconform.reference.{format}"))
    with allocation_cap(MAX_ALLOCATION):
        for case in cases:
            signal.alarm(CASE_SECONDS)
            if judge(case, implementation, case.vector.stream.dialect).problem:
                return False
    return True


def survivors_of(format: str, mutants: list[Mutant | None]) -> Iterator[Mutant | None]:
    cases, running = cases_of(format), {}
    waiting = mutants[::-1]
    while waiting or running:
        if waiting and len(running) < (os.cpu_count() or 1):
            mutant = waiting.pop()
            if pid := os.fork():
                running[pid] = mutant
                continue
            status = 1
            try:
                status = int(not survives(format, mutant, cases))
            finally:
                os._exit(status)
        pid, status = os.wait()
        mutant = running.pop(pid)
        if status == 0:
            yield mutant


def explanations() -> dict[tuple[str, str, str], str]:
    """The reason for each survivor, by its module and its line before and after."""
    listed = yaml.safe_load(SURVIVORS.read_text())
    return {
        (module, group["line"], after): group["kind"]
        for module, groups in listed["survivors"].items()
        for group in groups
        for after in group["mutants"]
    }


def main() -> int:
    reasons, unexplained = explanations(), 0
    print("| Format | Mutants | Killed | Raw score | Survivors |\n|---|--:|--:|--:|---|")
    for format in sys.argv[1:] or FORMATS:
        mutants = [mutant for module in modules_of(format) for mutant in mutants_of(module)]
        found = list(survivors_of(format, [None, *mutants]))
        if None not in found:
            sys.exit(f"the unmutated {format} codec fails, so every mutant would count as killed")
        kinds = []
        for mutant in sorted(filter(None, found), key=lambda mutant: (mutant.module, mutant.line)):
            kinds.append(reasons.get((mutant.module, mutant.before, mutant.after), "unexplained"))
            if kinds[-1] == "unexplained":
                place = f"{mutant.module}.py:{mutant.line}"
                print(f"{place}\t{mutant.before}\t{mutant.after}", file=sys.stderr)
        unexplained += kinds.count("unexplained")
        killed = len(mutants) - len(kinds)
        tally = ", ".join(f"{kinds.count(kind)} {kind}" for kind in sorted(set(kinds)))
        score = f"{killed / len(mutants):.1%}"
        print(f"| {format} | {len(mutants):,} | {killed:,} | {score} | {tally} |", flush=True)
    return int(bool(unexplained))


if __name__ == "__main__":
    sys.exit(main())
