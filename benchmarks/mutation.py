"""The mutation score: how many mutants of the reference codecs the golden vectors alone kill.

A mutant is first run as any implementation is, at level `should` and in every dialect, while the
judge keeps the unmutated codec. One that survives is then held to the rest of what the vectors
say, as only a reference can be (see `pinned`). Usage: `python -m benchmarks.mutation [FORMAT ...]`
"""

import gc
import os
import signal
import sys
import time
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from types import CodeType, ModuleType

import yaml

from binconform.harness.core.model import Case, Rule
from binconform.harness.drivers.allocation import allocation_cap
from binconform.harness.drivers.protocol import Message, Reply
from binconform.harness.drivers.python.in_process import InProcess
from binconform.harness.drivers.python.module import Module
from binconform.harness.judging.judge import judge_request, request_for
from binconform.harness.loading.suite import dialects_of, load_rules, load_suite
from binconform.reference import FORMATS, codec

from .mutants import Mutant, modules_of, mutants_of, source_of
from .mutation_reach import Line, lines_affected, lines_run
from .pinned import first_outcome, misjudged

SURVIVORS = Path(__file__).parent / "survivors.yaml"
LEAST_SECONDS, SLOWDOWN = 0.5, 5  # a case's time: this much, and so many times the codec's own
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


@dataclass
class Trial:
    """A case, with all that is the same for every mutant."""

    case: Case
    request: Message | None
    lines: set[Line]  # what it runs of the unmutated codec
    seconds: float  # of CPU, after which a mutant hangs


class Remembering(InProcess):
    """Asked again, for another judge, it gives the same replies."""

    def __init__(self, module: Module) -> None:
        super().__init__(module)
        self.replies: dict[int, list[Reply]] = {}

    def ask(self, request: Message) -> list[Reply]:
        if id(request) not in self.replies:
            self.replies[id(request)] = super().ask(request)
        return self.replies[id(request)]


@cache
def compiled(name: str) -> CodeType:
    return compile(source_of(name), name, "exec")


def install(format: str, mutant: Mutant | None) -> Module:
    """Put a copy of the codec in its place. The judge holds on to the one that it has."""
    codec(format)
    for name in modules_of(format):
        module = ModuleType(f"binconform.reference.{name}")
        module.__package__ = "binconform.reference"
        sys.modules[module.__name__] = module
        exec(mutant.source if mutant and mutant.module == name else compiled(name), vars(module))
    return Module(f"binconform.reference.{format}")


def forget(modules: list[str]) -> None:
    """A remembered result would hide that a case depends on the function's lines."""
    for name in modules:
        for function in vars(sys.modules[f"binconform.reference.{name}"]).values():
            if hasattr(function, "cache_clear"):
                function.cache_clear()


def trials_of(format: str) -> list[Trial]:
    modules, trials = modules_of(format), []
    # What runs on import, as a table's definition does, may change any case.
    on_import = lines_run(modules, partial(install, format, None))
    implementation = InProcess(install(format, None))  # last, since `forget` finds the last copy
    for case in cases_of(format):
        request = request_for(case, implementation.hello, case.vector.stream.dialect)
        forget(modules)
        start = time.process_time()
        lines = lines_run(modules, partial(judge_request, case, request, implementation))
        seconds = LEAST_SECONDS + SLOWDOWN * (time.process_time() - start)
        trials.append(Trial(case, request, lines | on_import, seconds))
    return trials


def fate(format: str, mutant: Mutant | None, trials: list[Trial], rules: dict[str, Rule]) -> int:
    """To be called in a process of its own, which may die instead of returning."""
    warnings.simplefilter("ignore")
    if mutant:
        affected = lines_affected(mutant.module, mutant.line)
        trials = [trial for trial in trials if not affected.isdisjoint(trial.lines)]

    def timed(operations: tuple[str, ...]) -> Iterator[Trial]:
        for trial in trials:
            if trial.case.operation in operations:
                signal.setitimer(signal.ITIMER_PROF, trial.seconds)
                yield trial

    def fails(case: Case, request: Message | None) -> bool:
        return bool(judge_request(case, request, implementation).problem)

    with allocation_cap(MAX_ALLOCATION):
        signal.setitimer(signal.ITIMER_PROF, LEAST_SECONDS)
        implementation = Remembering(install(format, mutant))
        if any(fails(t.case, t.request) for t in timed(("decode", "encode", "truncate"))):
            return KILLED
        if any(fails(first_outcome(t.case), t.request) for t in timed(("decode", "encode"))):
            return KILLED_WHEN_PINNED
        codec.cache_clear()  # the trace is now the mutant's
        if any(misjudged(trial.case.vector, rules) for trial in timed(("decode",))):
            return KILLED_WHEN_PINNED
    return SURVIVED


def fates(format: str, mutants: list[Mutant | None]) -> list[int]:
    trials, rules = trials_of(format), load_rules(format)
    for mutant in filter(None, mutants):
        lines_affected(mutant.module, mutant.line)  # parsed once here, not in each child
    gc.freeze()  # or a child's first collection would copy every page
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
                status = fate(format, mutants[index], trials, rules)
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
