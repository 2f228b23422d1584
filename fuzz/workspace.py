"""The temporary folder through which a campaign and its engines exchange files.

An engine is one libFuzzer process. The campaign is the parent process that supervises them.
"""

import hashlib
import mmap
import os
import pickle
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from binconform.harness.core.errors import SetupError
from binconform.harness.loading.settings import Settings

from .journal import JOURNAL_BYTES, Journal
from .journal import PROGRESS as PROGRESS

DEATH = "crash of the engine"


@dataclass
class Plan:
    """What every engine of a campaign is to do."""

    settings: Settings
    format: str
    dialect: str | None
    crash_only: bool
    structured: bool
    campaign_pid: int
    schemas: list[Any] = field(default_factory=list)  # from --schema; empty allows any schema


@dataclass
class Guide:
    """Whose coverage guides the engines, and any warning about it."""

    is_own: bool
    warning: str = ""

    def __str__(self) -> str:
        whose = "its own" if self.is_own else "the reference's"
        return f"guided by {whose} coverage"


@dataclass
class Suspect:
    """An input that failed in an engine and has yet to be confirmed.

    If the input killed the engine, `cause` is DEATH or empty. A suspect with an empty cause, as
    after a timeout, is dropped unless it fails again.
    """

    packed: bytes
    cause: str = ""
    earlier: tuple[bytes, ...] = ()  # the inputs that the engine ran just before, oldest first
    dedup_key: str = ""  # a rough key for grouping similar failures: see `engine.failure_key`
    operation: str = ""  # `operation` and `problem` are empty if the input killed the engine
    problem: str = ""
    signal: str = ""  # such as SIGSEGV, if the engine died of one


def digest(data: bytes) -> str:
    return hashlib.sha1(data, usedforsecurity=False).hexdigest()  # libFuzzer's name for a file


def check_writable(folder: Path) -> None:
    try:
        with tempfile.TemporaryFile(dir=folder, buffering=0) as probe:
            probe.write(bytes(4096))
    except OSError as error:
        raise SetupError(f"{folder}: cannot be written to: {error.strerror}") from None


class Workspace:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.seeds, self.corpus, self.killers, self.suspects, self.engines = (
            folder / name for name in ("seeds", "corpus", "killers", "suspects", "engines")
        )
        self.plan_file, self.guide_file, self.tokens, self.log, self.fault = (
            folder / name for name in ("plan", "guide", "tokens", "log", "fault")
        )

    def create(self, plan: Plan, corpus: Path | None) -> None:
        if corpus:
            self.corpus.symlink_to(corpus.absolute())
        for folder in (self.seeds, self.corpus, self.killers, self.suspects, self.engines):
            folder.mkdir(exist_ok=True)
        self.plan_file.write_bytes(pickle.dumps(plan))

    def plan(self) -> Plan:
        plan: Plan = pickle.loads(self.plan_file.read_bytes())
        return plan

    def artifact(self, kind: str, packed: bytes) -> Path:
        """Where libFuzzer leaves an input that met one of its limits: `timeout` or `oom`."""
        return self.folder / f"{kind}-{digest(packed)}"

    def log_of(self, pid: int) -> Path:
        return self.folder / f"log-{pid}"

    def publish(self, path: Path, content: bytes) -> None:
        """Write a file atomically, so that no other process reads it half written."""
        draft = self.folder / f"draft-{os.getpid()}"
        draft.write_bytes(content)
        draft.replace(path)

    def tell_guide(self, guide: Guide) -> None:
        self.publish(self.guide_file, pickle.dumps(guide))

    def guide(self) -> Guide | None:
        return pickle.loads(self.guide_file.read_bytes()) if self.guide_file.exists() else None

    def report(self, suspect: Suspect) -> None:
        self.publish(self.suspects / f"{time.time_ns()}-{os.getpid()}", pickle.dumps(suspect))

    def take_suspects(self) -> Iterator[Suspect]:
        for path in sorted(self.suspects.iterdir()):
            content = path.read_bytes()
            path.unlink()
            yield pickle.loads(content)

    def open_progress(self) -> mmap.mmap:
        """Create this engine's journal file, and map it into memory."""
        draft = self.folder / f"draft-{os.getpid()}"
        with draft.open("w+b") as file:
            file.truncate(JOURNAL_BYTES)
            progress = mmap.mmap(file.fileno(), 0)
        draft.replace(self.engines / str(os.getpid()))
        return progress


def open_journal(path: Path) -> Journal:
    with path.open("rb") as file:
        return Journal(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))


def read_progress(path: Path) -> tuple[int, int, bytes]:
    """An engine's number of runs, its number of answers checked, and its last input."""
    journal = open_journal(path)
    with journal.memory:
        return journal.counts.runs, journal.counts.checked, b"".join(journal.latest()[-1:])
