"""The process that libFuzzer runs in: its arguments are `WORKSPACE [FLAG ...]`.

It reports suspects and carries on. Confirming, minimising and restarting are the campaign's.
"""

import gc
import os
import random
import signal
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import nullcontext, suppress
from pathlib import Path
from typing import NoReturn

import atheris

from binconform.fuzz.growth import Growth
from binconform.fuzz.journal import Journal
from binconform.fuzz.steering.hazards import Hazards
from binconform.fuzz.steering.sieve import Sieve
from binconform.fuzz.steering.traits import Traits, kinds, traits
from binconform.fuzz.workspace import Suspect, Workspace
from binconform.harness.core.errors import describe_error
from binconform.harness.drivers.allocation import allocation_cap
from binconform.harness.drivers.connection import Child
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.examiner import MAX_ALLOCATION

from .guidance import equip
from .streams import Made
from .watchdog import Hang

RESTART_SECONDS = 0.75
# A small input is slow if it takes this long, and as long as so many usual runs.
SMALL_BYTES, SLOW_SECONDS, SLOW_RUNS = 1000, 0.01, 10
SLOW_PENALTY = 10  # it has shown no bug, so it deserves less time than a fatal one
HARMLESS_SAMPLE = 400
# A program that has hung once gets this long, or the time of so many usual runs.
AFTER_A_HANG_SECONDS, AFTER_A_HANG_RUNS = 0.3, 100


class Engine:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace, self.plan = workspace, workspace.plan()
        self.started = time.monotonic()
        self.target, self.mutator = equip(workspace, self.plan, self.end_if_orphaned)
        self.streams = self.mutator.streams
        self.growth = Growth(workspace.log_of(os.getpid()))
        self.journal = Journal(workspace.open_progress())
        self.sieve, self.hazards = Sieve(), Hazards()
        self.runs = 0
        self.is_restarting = False  # whether the last run has ended the program
        self.killers = {path.read_bytes() for path in workspace.killers.glob("*")}
        if self.killers:
            self.note_fatal(self.traits_of(self.killers), RESTART_SECONDS)

    def end_if_orphaned(self) -> None:
        try:
            os.kill(self.plan.campaign_pid, 0)
        except ProcessLookupError:
            os.killpg(0, signal.SIGKILL)

    def run_one(self, packed: bytes) -> None:
        try:
            self._run(packed)
        except Hang:
            self.target.watchdog.call = 0  # the watchdog fired just as the call was returning
        except MemoryError:  # ours, after a long run: end as libFuzzer would, and be restarted
            self.workspace.artifact("oom", packed).touch()
            os._exit(1)
        except Exception:
            give_up(self.workspace)

    def _run(self, packed: bytes) -> None:
        target, attempt = self.target, self.mutator.attempt
        if target.counters and not target.counters.is_registered:
            target.counters.register()
        sample = (packed == attempt.packed and attempt.sample) or self.streams.unpack(packed)
        if sample is None or (self.hazards.fatal and self._passes_over(packed, sample)):
            return
        self.runs += 1
        self.journal.record(self.runs, target.examiner.checked, target.examiner.passed, packed)
        started = time.monotonic()
        if target.is_quick and target.survives(packed):
            return
        failures = target.examine(sample)
        if self.is_restarting:
            self.hazards.lose(time.monotonic() - started)
            self.is_restarting = False
        elif not failures and type(sample) is not Made and len(packed) < SMALL_BYTES:
            self._mind_the_time(sample, time.monotonic() - started)
        for failure in failures:
            self._sift(failure)
            if failure.verdict.problem in ("crash", "timeout"):
                self._recover(failure, started)

    def _passes_over(self, packed: bytes, sample: Sample) -> bool:
        if packed in self.killers:
            return True
        avoiding = self.hazards.is_active and (self.hazards.has_valid or type(sample) is not Made)
        return avoiding and self.hazards.avoids(traits(sample, sample.stream.read(sample.data)))

    def _mind_the_time(self, sample: Sample, seconds: float) -> None:
        """Avoid inputs that are slow twice. A false count can make a correct decoder very slow."""
        if seconds < SLOW_SECONDS or seconds < SLOW_RUNS * self._usual_seconds():
            return
        reading, started = sample.stream.read(sample.data), time.monotonic()
        if reading.error:
            self.target.examine(sample)
            if time.monotonic() - started > seconds / 2:
                self.note_fatal([traits(sample, reading)], SLOW_PENALTY * seconds)

    def _usual_seconds(self) -> float:
        return (time.monotonic() - self.started) / self.runs

    def _recover(self, failure: Failure, started: float) -> None:
        child, now = self.target.child, time.monotonic()
        if failure.verdict.problem == "timeout" and isinstance(child, Child):
            usual = self._usual_seconds() - (now - started) / self.runs
            child.timeout = min(child.timeout, max(AFTER_A_HANG_SECONDS, AFTER_A_HANG_RUNS * usual))
        self.is_restarting = True
        self.note_fatal([traits(failure.sample, failure.case.vector.reading)], now - started)

    def note_fatal(self, inputs: Iterable[Traits], seconds: float) -> None:
        if not self.hazards.fatal:
            files = sorted([*self.workspace.seeds.iterdir(), *self.workspace.corpus.iterdir()])
            usual = set()
            for file in random.Random(0).sample(files, min(len(files), HARMLESS_SAMPLE)):
                with suppress(OSError):  # another job may have replaced it
                    usual.add(file.read_bytes())
            self.hazards.note_harmless(self.traits_of(usual - self.killers))
        self.hazards.note_fatal(inputs)
        self.hazards.lose(seconds)

    def traits_of(self, inputs: Iterable[bytes]) -> Iterator[Traits]:
        for sample in filter(None, map(self.streams.unpack, inputs)):
            yield traits(sample, sample.stream.read(sample.data))

    def _sift(self, failure: Failure) -> None:
        sample, reading = failure.sample, failure.case.vector.reading
        manner = manner_of(failure)
        if self.sieve.lets_through(manner, kinds(reading), traits(sample, reading)):
            packed, latest = self.streams.pack(sample), self.journal.latest()
            # What failed may be the implementation's own output for the last input.
            earlier = latest[:-1] if packed == latest[-1] else latest
            how = manner, failure.operation, failure.verdict.problem
            self.report(Suspect(packed, failure.cause, tuple(earlier), *how))

    def report(self, suspect: Suspect) -> None:
        self.workspace.report(suspect)

    def mutate(self, packed: bytes, max_size: int, seed: int) -> bytes:
        try:
            if self.killers and not self.mutator.runs and self.plan.structured:
                self.hazards.lose(time.monotonic() - self.started)  # on running the corpus again
            if not self.plan.structured:
                return self.mutator.bytes_only(packed, max_size, seed)
            if (edges := self.growth.read()) is not None:
                self.mutator.follow_up(edges)
            return self.mutator.structured(packed, max_size, seed)
        except (RecursionError, MemoryError):  # a value has become too deep
            return packed[:max_size]
        except Exception:  # atheris would hang
            give_up(self.workspace)


def manner_of(failure: Failure) -> str:
    """A rough key that is equal for two inputs of one bug, even before they are reduced."""
    broken = failure.case.rule.id if failure.verdict.problem == "accepted" else ""
    entry = failure.case.vector.entry
    return " ".join((failure.symptom, broken, entry.name if entry else ""))


def give_up(workspace: Workspace) -> NoReturn:
    error = sys.exception()
    assert isinstance(error, Exception)
    with suppress(OSError):  # then the campaign can only say that the engine ended
        workspace.publish(workspace.fault, describe_error(error).encode(errors="replace"))
    os._exit(1)


def main() -> None:
    folder, *flags = sys.argv[1:]
    del sys.argv[1:]
    workspace = Workspace(Path(folder))
    try:
        with workspace.log_of(os.getpid()).open("wb") as log:
            os.dup2(log.fileno(), sys.stderr.fileno())
        engine = Engine(workspace)
    except Exception:
        give_up(workspace)
    needs_mutator = engine.plan.structured or not engine.target.packer.bare
    mutator = {"custom_mutator": engine.mutate} if needs_mutator else {}
    atheris.Setup([sys.argv[0], *flags], engine.run_one, **mutator)
    engine.target.watchdog.start()
    # Reference counts free most garbage, and the collector would walk every imported module.
    gc.freeze()
    gc.set_threshold(20_000)
    # libFuzzer's tables and the corpus come out of this allowance too. A child would inherit it.
    with nullcontext() if engine.target.child else allocation_cap(2 * MAX_ALLOCATION):
        atheris.Fuzz()


if __name__ == "__main__":
    main()
