"""The engine: the process that runs libFuzzer. Its arguments are `WORKSPACE [FLAG ...]`.

The engine reports each suspect and carries on. The campaign confirms and reduces the suspects, and
restarts an engine that dies.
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
from binconform.harness.judging.answers import Answer
from binconform.harness.judging.examiner import MAX_ALLOCATION

from .guidance import make_target_and_mutator
from .streams import Made
from .watchdog import Hang

# Roughly what it costs to restart an engine.
RESTART_SECONDS = 0.75
# An input under SMALL_BYTES is slow if it takes both SLOW_SECONDS and SLOW_RUNS average runs.
SMALL_BYTES, SLOW_SECONDS, SLOW_RUNS = 1000, 0.01, 10
# A slow input shows no bug, so inputs like it are avoided longer than a crash of equal cost.
SLOW_PENALTY = 10
HARMLESS_SAMPLE = 400  # how many seed and corpus files serve as examples of harmless inputs
# After a program hangs, its timeout drops to 0.3 s or 100 average runs, whichever is longer.
AFTER_A_HANG_SECONDS, AFTER_A_HANG_RUNS = 0.3, 100


class Engine:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace, self.plan = workspace, workspace.plan()
        self.started = time.monotonic()
        self.target, self.mutator = make_target_and_mutator(
            workspace, self.plan, self.end_if_orphaned
        )
        self.streams = self.mutator.streams
        self.growth = Growth(workspace.log_of(os.getpid()))
        self.journal = Journal(workspace.open_progress())
        self.sieve, self.hazards = Sieve(), Hazards()
        self.runs = 0
        self.is_restarting = False  # the last run ended the program, so the next one restarts it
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
        except MemoryError:  # the engine's own: exit as libFuzzer does when out of memory
            self.workspace.artifact("oom", packed).touch()
            os._exit(1)
        except Exception:
            give_up(self.workspace)

    def _run(self, packed: bytes) -> None:
        target, attempt = self.target, self.mutator.attempt
        if target.counters and not target.counters.is_registered:
            target.counters.register()
        sample = (packed == attempt.packed and attempt.sample) or self.streams.unpack(packed)
        if sample is None or (self.hazards.fatal and self._should_skip(packed, sample)):
            return
        self.runs += 1
        self.journal.record(self.runs, target.examiner.checked, target.examiner.passed, packed)
        started = time.monotonic()
        if target.only_checks_survival and target.survives(packed):
            return
        failures = target.examine(sample)
        if self.is_restarting:
            self.hazards.lose(time.monotonic() - started)
            self.is_restarting = False
        elif not failures and type(sample) is not Made and len(packed) < SMALL_BYTES:
            self._avoid_if_slow(sample, time.monotonic() - started)
        for failure in failures:
            self._report_if_new(failure)
            if failure.verdict.problem in ("crash", "timeout"):
                self._recover(failure, started)

    def _should_skip(self, packed: bytes, sample: Sample) -> bool:
        """Whether the input has killed an engine before, or resembles inputs being avoided."""
        if packed in self.killers:
            return True
        avoiding = self.hazards.is_active and (self.hazards.has_valid or type(sample) is not Made)
        return avoiding and self.hazards.avoids(traits(sample, sample.stream.read(sample.data)))

    def _avoid_if_slow(self, sample: Sample, seconds: float) -> None:
        """If an invalid input was slow, and is slow again, avoid inputs like it for a while.

        A false count can make even a correct decoder very slow.
        """
        if seconds < SLOW_SECONDS or seconds < SLOW_RUNS * self._average_seconds():
            return
        reading, started = sample.stream.read(sample.data), time.monotonic()
        if reading.error:
            self.target.examine(sample)
            if time.monotonic() - started > seconds / 2:
                self.note_fatal([traits(sample, reading)], SLOW_PENALTY * seconds)

    def _average_seconds(self) -> float:
        return (time.monotonic() - self.started) / self.runs

    def _recover(self, failure: Answer, started: float) -> None:
        """Avoid inputs like one that crashed or hung. A hang also shortens a program's timeout."""
        child, now = self.target.child, time.monotonic()
        if failure.verdict.problem == "timeout" and isinstance(child, Child):
            usual = self._average_seconds() - (now - started) / self.runs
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

    def _report_if_new(self, failure: Answer) -> None:
        """Report a failure to the campaign, unless the sieve takes it for a repeat."""
        sample, reading = failure.sample, failure.case.vector.reading
        dedup_key = failure_key(failure)
        if self.sieve.lets_through(dedup_key, kinds(reading), traits(sample, reading)):
            packed, latest = self.streams.pack(sample), self.journal.latest()
            # Leave the failing input out of its own history. It is not in the journal at all if it
            # is the codec's encoding of the last input.
            earlier = latest[:-1] if packed == latest[-1] else latest
            how = dedup_key, failure.operation, failure.verdict.problem
            self.report(Suspect(packed, failure.cause, tuple(earlier), *how))

    def report(self, suspect: Suspect) -> None:
        self.workspace.report(suspect)

    def mutate(self, packed: bytes, max_size: int, seed: int) -> bytes:
        try:
            if self.killers and not self.mutator.runs and self.plan.structured:
                # A restart also costs the time spent running the corpus again.
                self.hazards.lose(time.monotonic() - self.started)
            if not self.plan.structured:
                return self.mutator.bytes_only(packed, max_size, seed)
            if (edges := self.growth.read()) is not None:
                self.mutator.follow_up(edges)
            return self.mutator.structured(packed, max_size, seed)
        except (RecursionError, MemoryError):  # a value has become too deep
            return packed[:max_size]
        except Exception:  # atheris hangs if a mutator raises
            give_up(self.workspace)


def failure_key(failure: Answer) -> str:
    """A rough key that is equal for two inputs of one bug, even before they are reduced."""
    broken = failure.case.rule.id if failure.verdict.problem == "accepted" else ""
    entry = failure.case.vector.entry
    return " ".join((failure.symptom, broken, entry.name if entry else ""))


def give_up(workspace: Workspace) -> NoReturn:
    """Pass the exception being handled to the campaign, and exit."""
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
    # Collect rarely, and skip the imported modules. Reference counting frees most garbage anyway.
    gc.freeze()
    gc.set_threshold(20_000)
    # The cap is doubled because libFuzzer's tables and the corpus count towards it. There is no cap
    # with a child process, which would inherit it.
    with nullcontext() if engine.target.child else allocation_cap(2 * MAX_ALLOCATION):
        atheris.Fuzz()


if __name__ == "__main__":
    main()
