"""A campaign: keeps its engines running until the time is up, and triages what they report."""

import os
import random
import sys
import time
from contextlib import closing
from dataclasses import dataclass, replace

from binconform.fuzz.journal import Counts
from binconform.fuzz.seeds import (
    LARGEST_INPUT_BYTES,
    MAX_INPUT_BYTES,
    bare_headers,
    seeds_and_tokens,
)
from binconform.fuzz.workspace import DEATH, Guide, Suspect, Workspace, check_writable, digest
from binconform.harness.core.errors import SetupError
from binconform.harness.core.text import counted, inert, printable
from binconform.harness.drivers.launch import environment, launch, module_name
from binconform.harness.reporting.progress import Progress

from .backlog import Backlog
from .job import Job
from .triage import ASAN_ADVICE, NATIVE_CRASH, Triage

# In the search for seeds that kill the engine, this long without an answer counts as a hang.
SEED_TIMEOUT = 0.15
POLL_SECONDS = 0.05
START_SECONDS, SEEDS_SECONDS = 30.0, 2.0
FIRST_RUNS = 100
# After the deadline, suspects are still triaged as usual for this long.
LAST_MINIMISING_SECONDS = 2.0
# With no finding yet, repeats of failures already seen get this long at the end.
LAST_TRIAGE_SECONDS = 4.0
# This many engine deaths are triaged without waiting. Later ones count as repeats in the backlog.
DEATHS_TRIAGED_AT_ONCE = 4
DISK_CHECK_SECONDS = 2.0
# Fewer edges than this mean that only a wrapper is instrumented, and not the decoder.
FEW_EDGES = 10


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
        self.settings, self.plan = triage.run.settings, workspace.plan()
        self.random = random.Random(self.settings.seed)
        self.interrupted = self.has_begun = False
        self.jobs: list[Job] = []
        self.counts: dict[Job, Counts] = {}
        self.backlog = Backlog()
        self.guide: Guide | None = None
        self.deaths = self.edges = self.inputs = 0
        self.disk_checked, self.first_passed = time.monotonic(), float("inf")
        seeds, tokens = seeds_and_tokens(triage.run.suite, self.plan.schemas)
        self.seeds = seeds if seeded else bare_headers(triage.run.suite, self.plan.schemas)
        workspace.tokens.write_text(tokens)
        for seed in self.seeds:
            (workspace.seeds / digest(seed)).write_bytes(seed)

    @property
    def runs(self) -> int:
        return sum(counts.runs for counts in self.counts.values())

    @property
    def checked(self) -> int:
        return sum(counts.checked for counts in self.counts.values())

    @property
    def passed(self) -> int:
        return sum(counts.passed for counts in self.counts.values())

    @property
    def reach(self) -> str:
        return f"{counted(self.edges, 'edge')}, corpus of {self.inputs:,}"

    def stop(self) -> None:
        """End early, but write down all that has been found."""
        self.interrupted = True

    def is_over(self) -> bool:
        # However short the time, an engine gets to start and to run its seeds, if that is quick.
        now, deadline = time.monotonic(), self.budget.deadline
        latest_end = min(deadline + START_SECONDS, self.first_passed + SEEDS_SECONDS)
        late = now > deadline and (self.has_begun or now > latest_end)
        return late or self.interrupted or len(self.triage.failures) >= self.budget.max_findings

    def fuzz(self) -> None:
        started = time.monotonic()
        try:
            with closing(Progress(self.budget.deadline - started)) as progress:
                while not self.is_over():
                    suspects = self.collect()
                    while len(self.jobs) < self.budget.jobs:
                        self.start_engine()
                    self.consider(suspects)
                    elapsed = time.monotonic() - started
                    progress.update(elapsed, self._status(elapsed))
                    self._check_disk(DISK_CHECK_SECONDS)
                    time.sleep(POLL_SECONDS)
            self.backlog.add(self.collect())
        finally:
            for job in self.jobs:
                job.close()
        self.backlog.add(self.workspace.take_suspects())
        self._triage_the_rest()
        self._check_disk(0)

    def _triage_the_rest(self) -> None:
        """Triage what is left. With no failure yet, take longer: one changes the exit status."""
        started = time.monotonic()
        while True:
            allowed = 0 if self.interrupted or self.triage.failures else LAST_TRIAGE_SECONDS
            repeats = time.monotonic() - started < allowed
            if not self._triage_one(self.backlog.take(repeats=repeats, ignore_budget=True)):
                break
        if not self.triage.failures:
            self.triage.unexamined |= self.backlog.causes

    def _status(self, elapsed: float) -> str:
        runs = f"{self.runs:,} runs ({self.runs / max(elapsed, 1):,.0f} a second)"
        found = counted(len(self.triage.findings), "finding")
        return f"{elapsed:.0f} s, {runs}, {self.reach}, {found}"

    def _check_disk(self, interval: float) -> None:
        """libFuzzer says nothing when it cannot write to the corpus."""
        if time.monotonic() - self.disk_checked >= interval:
            check_writable(self.workspace.corpus.resolve())
            self.disk_checked = time.monotonic()

    def start_engine(self) -> None:
        workspace, settings = self.workspace, self.settings
        is_module = bool(module_name(settings))
        flags = {
            "dict": workspace.tokens,
            "artifact_prefix": f"{workspace.folder}{os.sep}",
            # A separate program has its own timeout, and its restart must fit within libFuzzer's.
            "timeout": int(settings.timeout * 0.4 if is_module else settings.timeout * 20 + 60) + 1,
            "rss_limit_mb": settings.memory + 512,
            "close_fd_mask": 3,
            "seed": self.random.randrange(1, 2**31),
            "reload": int(self.budget.jobs > 1),  # pick up what other jobs add to the corpus
        }
        if self.plan.structured:
            # With mutate_depth=1 every parent is a corpus file, whose reading the mutator caches.
            flags |= {"max_len": LARGEST_INPUT_BYTES, "mutate_depth": 1}
        else:
            # Any custom mutator turns off libFuzzer's default control of the length.
            flags |= {"max_len": MAX_INPUT_BYTES, "len_control": 100}
            flags["entropic_scale_per_exec_time"] = 1
        words = [f"-{name}={value}" for name, value in flags.items()]
        self.jobs.append(Job(workspace, words, environment(settings) if is_module else {}))

    def collect(self) -> list[Suspect]:
        """What the engines have reported, and the last input of each that has died."""
        workspace = self.workspace
        for job in self.jobs:
            job.update()
            self.counts[job] = job.counts
            if job.counts.passed:
                self.first_passed = min(self.first_passed, time.monotonic())
            if job.growth:
                if job.growth.has_begun and job.counts.runs >= FIRST_RUNS and not self.has_begun:
                    self._begin(job)
                self.edges = max(self.edges, job.growth.edges)
                self.inputs = max(self.inputs, job.growth.inputs)
        if workspace.fault.exists():
            raise SetupError(workspace.fault.read_text())
        self._announce_guide()
        suspects = list(workspace.take_suspects())
        for job in [job for job in self.jobs if job.has_ended]:
            if not (job.journal and job.counts.runs):
                if job.signal:
                    raise SetupError(f"{NATIVE_CRASH} ({job.signal}) as it starts. {ASAN_ADVICE}")
                raise SetupError(f"the engine {job.ending()}")
            *earlier, last = job.journal.latest()
            signal = job.signal
            self.jobs.remove(job)
            job.close()
            fatal, *others = self.after_death(last)
            suspects += [replace(fatal, earlier=tuple(earlier), signal=signal), *others]
        return suspects

    def _begin(self, job: Job) -> None:
        self.has_begun = True
        if module_name(self.settings) and job.runs_programs():
            self._say("warning: it runs another program, which gives no coverage")

    def _announce_guide(self) -> None:
        if self.guide is None and (guide := self.workspace.guide()):
            self.guide = guide
            self._say(f"{self.triage.run.name}: {guide}")
            if guide.warning:
                self._say(f"warning: {guide.warning}")

    @property
    def is_blind(self) -> bool:
        """Whether the search reached almost no edges, and no earlier warning explains why."""
        is_unwarned = self.guide is not None and not self.guide.warning
        return is_unwarned and self.has_begun and self.edges < FEW_EDGES

    def _say(self, line: str) -> None:
        print(inert(printable(line)), file=sys.stderr, flush=True)

    def after_death(self, last: bytes) -> list[Suspect]:
        self.deaths += 1
        workspace = self.workspace
        limited = any(workspace.artifact(kind, last).exists() for kind in ("timeout", "oom"))
        dedup_key = f"death {min(self.deaths, DEATHS_TRIAGED_AT_ONCE)}"
        suspects = [Suspect(last, "" if limited else DEATH, dedup_key=dedup_key)]
        killers = [last]
        if last in self.seeds:
            killers += self.fatal_seeds()
            self.seeds = []
            suspects += (Suspect(seed) for seed in killers[1:])
        for killer in killers:
            workspace.publish(workspace.killers / digest(killer), killer)
        return suspects

    def fatal_seeds(self) -> list[bytes]:
        """The seeds that crash or hang the codec.

        If one seed kills the engine, others probably will. Trying them all in a worker process is
        faster than restarting the engine for each.
        """
        fatal = []
        with closing(launch(replace(self.settings, timeout=SEED_TIMEOUT))) as worker:
            for seed in self.seeds:
                sample = self.triage.packer.unpack(seed)
                if sample and not self.is_over():
                    problems = {f.verdict.problem for f in self.triage.examine(worker, sample)}
                    fatal += [seed] * bool(problems & {"crash", "timeout"})
        return fatal

    def consider(self, suspects: list[Suspect]) -> None:
        """Add these to the backlog, and triage from the backlog for about POLL_SECONDS."""
        self.backlog.add(suspects)
        until = time.monotonic() + POLL_SECONDS
        while self._triage_one(self.backlog.take(repeats=True)) and time.monotonic() < until:
            pass

    def _triage_one(self, suspect: Suspect | None) -> bool:
        before, started = set(self.triage.findings), time.monotonic()
        if suspect is None or len(self.triage.failures) >= self.budget.max_findings:
            return False
        until = 0 if self.interrupted else self.budget.deadline + LAST_MINIMISING_SECONDS
        self.triage.consider(suspect, until)
        new = self.triage.findings.keys() - before
        for cause in new:
            self._say(f"found: {cause}")
        if not new:
            self.backlog.wasted += time.monotonic() - started
        return True
