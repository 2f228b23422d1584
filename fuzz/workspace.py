"""The folder through which a campaign and its engines talk.

An engine may die at any moment, even without a word from libFuzzer. So before each run it copies
the input to a mapped file of its own, where the campaign finds it afterwards.
"""

import hashlib
import mmap
import os
import pickle
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from binconform.harness.loading.settings import Settings

from .seeds import MAX_INPUT_BYTES

PROGRESS = struct.Struct("QQI")  # runs, answers checked, the length of the input that follows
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


@dataclass
class Suspect:
    """An input that failed in an engine. If it killed it, the cause is DEATH or empty."""

    packed: bytes
    cause: str = ""
    earlier: tuple[bytes, ...] = ()  # the inputs that the engine ran just before, oldest first


def digest(data: bytes) -> str:
    return hashlib.sha1(data, usedforsecurity=False).hexdigest()  # libFuzzer's name for a file


class Workspace:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.seeds, self.corpus, self.killers, self.suspects, self.engines = (
            folder / name for name in ("seeds", "corpus", "killers", "suspects", "engines")
        )
        self.plan_file, self.tokens, self.log, self.fault = (
            folder / name for name in ("plan", "tokens", "log", "fault")
        )

    def create(self, plan: Plan, corpus: Path | None) -> None:
        if corpus:
            # A link, since libFuzzer gives a job's arguments to a shell without quoting them.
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

    def report(self, suspect: Suspect) -> None:
        draft = self.folder / f"draft-{os.getpid()}"
        draft.write_bytes(suspect.cause.encode(errors="replace") + b"\0" + suspect.packed)
        draft.replace(self.suspects / digest(draft.read_bytes()))

    def take_suspects(self) -> Iterator[Suspect]:
        for path in list(self.suspects.iterdir()):
            cause, _, packed = path.read_bytes().partition(b"\0")
            path.unlink()
            yield Suspect(packed, cause.decode())

    def open_progress(self) -> mmap.mmap:
        draft = self.folder / f"draft-{os.getpid()}"
        with draft.open("w+b") as file:
            file.truncate(PROGRESS.size + MAX_INPUT_BYTES)
            progress = mmap.mmap(file.fileno(), 0)
        draft.replace(self.engines / str(os.getpid()))
        return progress


def read_progress(path: Path) -> tuple[int, int, bytes]:
    """An engine's runs, its answers checked, and its last input."""
    content = path.read_bytes()
    runs, checked, size = PROGRESS.unpack_from(content)
    return runs, checked, content[PROGRESS.size : PROGRESS.size + size]
