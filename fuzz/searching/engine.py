"""The process that libFuzzer runs in: its arguments are `WORKSPACE [FLAG ...]`.

It reports suspects and carries on. Confirming, minimising and restarting are the campaign's.
"""

import os
import shlex
import signal
import sys
import traceback
from collections import Counter
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path
from typing import NoReturn

import atheris

from binconform.fuzz.workspace import PROGRESS, Suspect, Workspace
from binconform.harness.core.errors import SetupError
from binconform.harness.drivers.allocation import allocation_cap
from binconform.harness.drivers.launch import launch, module_name, search_path
from binconform.harness.generation.samples import Packer
from binconform.harness.judging.examiner import MAX_ALLOCATION

from .counters import ABILITY, Counters
from .instrument import import_instrumented
from .mutator import Mutator
from .target import Target
from .watchdog import Hang, Watchdog


class Engine:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace, self.plan = workspace, workspace.plan()
        plan, settings = self.plan, self.plan.settings
        os.chdir(settings.folder)
        sys.path[:0] = search_path(settings)
        name = module_name(settings)
        child = counters = None
        if name is None:
            counters = Counters(workspace.folder / f"counters-{os.getpid()}")
            child = launch(replace(settings, environment=counters.environment))
            if ABILITY in child.hello.abilities:
                counters.register()
            else:
                counters = None
        module, constants = import_instrumented(
            name or f"binconform.reference.{plan.format}", plan.format
        )
        packer = Packer(plan.format, plan.dialect)
        self.mutator = Mutator(packer, constants)
        self.target = Target(
            module,
            packer,
            level=settings.level,
            crash_only=plan.crash_only,
            child=child,
            counters=counters,
            watchdog=Watchdog(self.end_if_orphaned),
        )
        self.killers = {path.read_bytes() for path in workspace.killers.iterdir()}
        self.progress = workspace.open_progress()
        self.runs = 0
        self.seen: Counter[str] = Counter()

    def end_if_orphaned(self) -> None:
        try:
            os.kill(self.plan.campaign_pid, 0)
        except ProcessLookupError:
            os.killpg(0, signal.SIGKILL)

    def run_one(self, packed: bytes) -> None:
        if self.killers and packed in self.killers:
            return
        target = self.target
        self.runs += 1
        record = PROGRESS.pack(self.runs, target.examiner.checked, len(packed)) + packed
        self.progress[: len(record)] = record
        try:
            if not (target.is_quick and target.survives(packed)):
                for failure in target.failures(packed):
                    self.report(Suspect(target.packer.pack(failure.sample), failure.cause))
        except Hang:
            target.watchdog.call = 0  # it struck just as the call was returning
        except MemoryError:  # ours, after a long run: end as libFuzzer would, and be restarted
            self.workspace.artifact("oom", packed).touch()
            os._exit(1)
        except Exception:
            give_up(self.workspace)

    def report(self, suspect: Suspect) -> None:
        """Ever more rarely, in case the first of a cause turns out to be known or harmless."""
        self.seen[suspect.cause] += 1
        if self.seen[suspect.cause].bit_count() == 1:
            self.workspace.report(suspect)

    def mutate(self, packed: bytes, max_size: int, seed: int) -> bytes:
        try:
            mutate = self.mutator.structured if self.plan.structured else self.mutator.bytes_only
            return mutate(packed, max_size, seed)
        except (RecursionError, MemoryError):  # a value grew out of hand
            return packed[:max_size]
        except Exception:  # atheris would hang
            give_up(self.workspace)


def give_up(workspace: Workspace) -> NoReturn:
    error = sys.exception()
    own_fault = f"the fuzzer has a bug of its own:\n{traceback.format_exc()}"
    workspace.fault.write_text(str(error) if isinstance(error, SetupError) else own_fault)
    os._exit(1)


def main() -> None:
    folder, *flags = sys.argv[1:]
    del sys.argv[1:]
    # libFuzzer starts its jobs by giving the first argument to a shell.
    argv = [shlex.join([sys.executable, "-P", "-m", __spec__.name, folder]), *flags]
    if any(flag.startswith("-jobs=") for flag in flags):
        atheris.Setup(argv, lambda _: None)
        atheris.Fuzz()
    workspace = Workspace(Path(folder))
    try:
        engine = Engine(workspace)
    except Exception:
        give_up(workspace)
    needs_mutator = engine.plan.structured or not engine.target.packer.bare
    atheris.Setup(
        argv, engine.run_one, **{"custom_mutator": engine.mutate} if needs_mutator else {}
    )
    engine.target.watchdog.start()
    # libFuzzer's tables and the corpus come out of this allowance too. A child would inherit it.
    with nullcontext() if engine.target.child else allocation_cap(2 * MAX_ALLOCATION):
        atheris.Fuzz()


if __name__ == "__main__":
    main()
