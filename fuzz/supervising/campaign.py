"""A campaign: keeps an engine running until the time is up, and triages what it reports."""

import os
import random
import subprocess
import sys
import time
from contextlib import closing
from dataclasses import dataclass, replace

import psutil

from binconform.fuzz.seeds import MAX_INPUT_BYTES, seeds_and_tokens
from binconform.fuzz.workspace import DEATH, Suspect, Workspace, digest, read_progress
from binconform.harness.core.errors import SetupError
from binconform.harness.core.text import counted, printable, quoted
from binconform.harness.drivers.guarded_process import describe_exit, kill_tree
from binconform.harness.drivers.launch import environment, launch, module_name
from binconform.harness.reporting.progress import Progress

from .triage import HASTY_TIMEOUT, Triage

ENGINE = "binconform.fuzz.searching.engine"
POLL_SECONDS = 0.05
START_SECONDS = 30.0
# After the time is up, what is still waiting may be minimised for this long in all.
LAST_MINIMISING_SECONDS = 2.0
ENDLESS_JOBS = 1_000_000


@dataclass
class Budget:
    deadline: float
    jobs: int
    max_findings: int


class Campaign:
    def __init__(
        self, triage: Triage, workspace: Workspace, budget: Budget, *, seeded: bool
    ) -> None:
        self.triage, self.workspace, self.budget = triage, workspace, budget
        self.settings = triage.run.settings
        self.random = random.Random(self.settings.seed)
        self.interrupted = False
        self.engine: subprocess.Popen[bytes] | None = None
        self.counts: dict[str, tuple[int, int]] = {}  # runs and answers checked, by process id
        self.deaths = 0
        seeds, tokens = seeds_and_tokens(triage.run.suite)
        self.seeds = seeds if seeded else []
        workspace.tokens.write_text(tokens)
        for seed in self.seeds:
            (workspace.seeds / digest(seed)).write_bytes(seed)

    @property
    def runs(self) -> int:
        return sum(runs for runs, _ in self.counts.values())

    @property
    def checked(self) -> int:
        return sum(checked for _, checked in self.counts.values())

    def stop(self) -> None:
        """End early, but write down all that has been found."""
        self.interrupted = True

    def is_over(self) -> bool:
        # However short the time, the engine gets to start.
        late = time.monotonic() > self.budget.deadline + (0 if self.runs else START_SECONDS)
        return late or self.interrupted or len(self.triage.findings) >= self.budget.max_findings

    def fuzz(self) -> None:
        started = time.monotonic()
        try:
            with closing(Progress(self.budget.deadline - started)) as progress:
                while not self.is_over():
                    ended = self.engine is None or self.engine.poll() is not None
                    suspects = self.collect()
                    if ended:
                        self.start_engine()
                    self.consider(suspects)
                    elapsed = time.monotonic() - started
                    found = counted(len(self.triage.findings), "finding")
                    rate = f"{self.runs / max(elapsed, 1):,.0f} a second"
                    progress.update(
                        elapsed, f"{elapsed:.0f} s, {self.runs:,} runs ({rate}), {found}"
                    )
                    time.sleep(POLL_SECONDS)
            suspects = self.collect()
        finally:
            if self.engine:
                kill_tree(self.engine)
                self.engine.wait()
        self.consider(suspects + list(self.workspace.take_suspects()))

    def start_engine(self) -> None:
        workspace, settings = self.workspace, self.settings
        if self.engine is not None and not self.runs:
            tail = "\n".join(workspace.log.read_text(errors="replace").splitlines()[-12:])
            raise SetupError(f"the engine {describe_exit(self.engine.returncode)}:\n{quoted(tail)}")
        flags = {
            "dict": workspace.tokens,
            "artifact_prefix": f"{workspace.folder}{os.sep}",
            "max_len": MAX_INPUT_BYTES,
            # Another program is held to the timeout by its own watchdog, and may need a restart.
            "timeout": int(settings.timeout * (0.4 if module_name(settings) else 20)) + 1,
            "rss_limit_mb": settings.memory + 512,
            "close_fd_mask": 3,
        }
        if not workspace.plan().structured:
            flags["len_control"] = 100  # libFuzzer's default, which any custom mutator turns off
            flags["entropic_scale_per_exec_time"] = 1
        if self.budget.jobs > 1:
            # A job that dies is followed by the next. With one seed they would all do the same.
            flags |= {"jobs": ENDLESS_JOBS, "workers": self.budget.jobs}
        else:
            flags["seed"] = self.random.randrange(1, 2**31)
        command = [sys.executable, "-P", "-m", ENGINE, str(workspace.folder)]
        command += [f"-{name}={value}" for name, value in flags.items()]
        command += [str(workspace.corpus), str(workspace.seeds)]
        with workspace.log.open("wb") as log:
            self.engine = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                cwd=workspace.folder,
                env=os.environ | environment(settings) | {"PYTHONHASHSEED": "0"},
                start_new_session=True,
            )

    def collect(self) -> list[Suspect]:
        """What the engines have reported, and the last input of each that has died."""
        workspace = self.workspace
        if workspace.fault.exists():
            raise SetupError(workspace.fault.read_text())
        suspects = list(workspace.take_suspects())
        for path in list(workspace.engines.iterdir()):
            alive = psutil.pid_exists(int(path.name))
            runs, checked, last = read_progress(path)
            self.counts[path.name] = runs, checked
            if not alive:
                path.unlink()
                if runs:
                    suspects += self.after_death(last)
        return sorted(suspects, key=lambda suspect: len(suspect.packed))

    def after_death(self, last: bytes) -> list[Suspect]:
        self.deaths += 1
        workspace = self.workspace
        limited = any(workspace.artifact(kind, last).exists() for kind in ("timeout", "oom"))
        suspects = [Suspect(last, "" if limited else DEATH)]
        killers = [last]
        if last in self.seeds:
            killers += self.fatal_seeds()
            self.seeds = []
            suspects += (Suspect(seed) for seed in killers[1:])
        for killer in killers:
            (workspace.killers / digest(killer)).write_bytes(killer)
        return suspects

    def fatal_seeds(self) -> list[bytes]:
        """If one seed kills the engine, others will. A worker finds them sooner than restarts."""
        fatal = []
        with closing(launch(replace(self.settings, timeout=HASTY_TIMEOUT))) as hasty:
            for seed in self.seeds:
                sample = self.triage.packer.unpack(seed)
                if sample and not self.is_over():
                    problems = {f.verdict.problem for f in self.triage.examine(hasty, sample)}
                    fatal += [seed] * bool(problems & {"crash", "timeout"})
        return fatal

    def consider(self, suspects: list[Suspect]) -> None:
        for suspect in suspects:
            before = set(self.triage.findings)
            if len(before) >= self.budget.max_findings:
                return
            until = 0 if self.interrupted else self.budget.deadline + LAST_MINIMISING_SECONDS
            self.triage.consider(suspect, until)
            for cause in self.triage.findings.keys() - before:
                print(f"found: {printable(cause)}", file=sys.stderr, flush=True)
