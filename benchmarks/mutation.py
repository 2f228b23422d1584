"""The mutation score: how many mutants of the reference codecs the golden vectors alone kill.

A mutant is first run as any implementation is, at level `should` and in every dialect, while the
judge keeps the unmutated codec. One that survives is then held to the rest of what the vectors
say, as only a reference can be (see `pinned`). Usage: `python -m benchmarks.mutation [FORMAT ...]`
"""

import os
import signal
import sys
import warnings
from pathlib import Path
from types import ModuleType

import yaml

from binconform.harness.core.model import Case
from binconform.harness.drivers.allocation import allocation_cap
from binconform.harness.drivers.in_process import InProcess
from binconform.harness.drivers.python_module import Module
from binconform.harness.judging.judge import judge
from binconform.harness.loading.suite import dialects_of, load_rules, load_suite
from binconform.reference import FORMATS, codec

from .mutants import Mutant, modules_of, mutants_of, source_of
from .pinned import first_outcome, misjudged

SURVIVORS = Path(__file__).parent / "survivors.yaml"
CASE_SECONDS = 5
MAX_ALLOCATION = 2**30
SURVIVED, KILLED, KILLED_WHEN_PINNED = range(3)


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


def fate(format: str, mutant: Mutant | None, cases: list[Case]) -> int:
    """To be called in a process of its own, which may die instead of returning."""
    warnings.simplefilter("ignore")
    signal.alarm(CASE_SECONDS)
    for name in modules_of(format):
        module = ModuleType(f"binconform.reference.{name}")
        module.__package__ = "binconform.reference"
        sys.modules[module.__name__] = module
        exec(mutant.source if mutant and mutant.module == name else source_of(name), vars(module))
    implementation = InProcess(Module(f"binconform.reference.{format}"))

    def fails(case: Case) -> bool:
        signal.alarm(CASE_SECONDS)
        return bool(judge(case, implementation, case.vector.stream.dialect).problem)

    with allocation_cap(MAX_ALLOCATION):
        if any(map(fails, cases)):
            return KILLED
        if any(fails(first_outcome(case)) for case in cases if case.operation != "truncate"):
            return KILLED_WHEN_PINNED
        codec.cache_clear()  # the trace is now the mutant's
        rules = load_rules(format)
        vectors = (case.vector for case in cases if case.operation == "decode")
        return KILLED_WHEN_PINNED if any(misjudged(v, rules) for v in vectors) else SURVIVED


def fates(format: str, mutants: list[Mutant | None]) -> list[int]:
    cases = cases_of(format)
    found = [KILLED] * len(mutants)
    running: dict[int, int] = {}  # by process id, the index of its mutant
    waiting = list(range(len(mutants)))
    while waiting or running:
        if waiting and len(running) < (os.cpu_count() or 1):
            index = waiting.pop()
            if pid := os.fork():
                running[pid] = index
                continue
            status = KILLED
            try:
                status = fate(format, mutants[index], cases)
            finally:
                os._exit(status)
        pid, status = os.wait()
        found[running.pop(pid)] = os.WEXITSTATUS(status) if os.WIFEXITED(status) else KILLED
    return found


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
    reasons, status = explanations(), 0
    print("| Format | Mutants | Killed | Raw score | Killed when pinned | Score | Survivors |")
    print("|---|--:|--:|--:|--:|--:|---|")
    for format in sys.argv[1:] or FORMATS:
        modules = modules_of(format)
        mutants = [mutant for module in modules for mutant in mutants_of(module)]
        unmutated, *found = fates(format, [None, *mutants])
        if unmutated != SURVIVED:
            sys.exit(f"the unmutated {format} codec fails, so every mutant would count as killed")
        ends = zip(mutants, found, strict=True)
        survivors = [(m.module, m.before, m.after) for m, end in ends if end == SURVIVED]
        listed = {key for key in reasons if key[0] in modules}
        for key in sorted(listed.symmetric_difference(survivors)):
            fault = "listed, but no survivor" if key in listed else "unexplained"
            print(fault, *key, sep="\t", file=sys.stderr)
            status = 1
        kinds = [reasons.get(key, "unexplained") for key in survivors]
        kills = (found.count(KILLED), len(mutants) - len(kinds))
        scores = " | ".join(f"{killed:,} | {killed / len(mutants):.1%}" for killed in kills)
        tally = ", ".join(f"{kinds.count(kind)} {kind}" for kind in sorted(set(kinds)))
        print(f"| {format} | {len(mutants):,} | {scores} | {tally} |", flush=True)
    return status


if __name__ == "__main__":
    sys.exit(main())
