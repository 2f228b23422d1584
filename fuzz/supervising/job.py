"""The campaign's handle on one engine process."""

import re
import subprocess
import sys
from contextlib import suppress

from binconform.fuzz.growth import Growth
from binconform.fuzz.journal import Counts, Journal
from binconform.fuzz.workspace import Workspace, open_journal
from binconform.harness.core.reaper import kill_tree, reaper
from binconform.harness.core.text import shorten
from binconform.harness.drivers.guarded_process import describe_exit

ENGINE = "binconform.fuzz.searching.engine"
LOG_TAIL_BYTES = 2**14
NATIVE_FAULT = re.compile(r"died of (SIG(?:SEGV|BUS|ABRT|ILL|FPE))|libFuzzer: deadly signal")


class Job:
    def __init__(self, workspace: Workspace, flags: list[str], environment: dict[str, str]) -> None:
        self.workspace = workspace
        folders = [str(workspace.corpus), str(workspace.seeds)]
        with workspace.log.open("ab") as log:
            self.popen = reaper().start(
                [sys.executable, "-P", "-m", ENGINE, str(workspace.folder), *flags, *folders],
                environment | {"PYTHONHASHSEED": "0"},
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=log,
                cwd=workspace.folder,
            )
        self.log = workspace.log_of(self.popen.pid)
        self.journal_file = workspace.engines / str(self.popen.pid)
        self.journal: Journal | None = None
        self.growth: Growth | None = None
        self.counts = Counts()
        self.has_ended = False

    def update(self) -> None:
        self.has_ended = self.popen.poll() is not None
        if self.journal is None and self.journal_file.exists():
            self.journal, self.growth = open_journal(self.journal_file), Growth(self.log)
        if self.journal and self.growth:
            self.counts = self.journal.counts
            self.growth.read()

    def runs_programs(self) -> bool:
        return len(reaper().family(self.popen.pid)) > 1

    def ending(self) -> str:
        """How the engine ended, with the last line of its log."""
        log = self.log if self.log.exists() else self.workspace.log
        lines = log.read_text(errors="replace").strip().splitlines()
        return describe_exit(self.popen.returncode) + "".join(f": {shorten(x)}" for x in lines[-1:])

    @property
    def signal(self) -> str:
        """The signal, if the engine died of a fault in native code.

        libFuzzer may catch the signal and exit normally, so the log is searched as well.
        """
        tail = self.log.read_bytes()[-LOG_TAIL_BYTES:] if self.log.exists() else b""
        found = NATIVE_FAULT.search(
            describe_exit(self.popen.returncode) + tail.decode(errors="replace")
        )
        return (found[1] or "a fatal signal") if found else ""

    def close(self) -> None:
        kill_tree(self.popen)
        self.popen.wait()
        if self.journal and self.growth:
            self.journal.memory.close()
            self.growth.close()
        for path in (self.log, self.journal_file):
            with suppress(OSError):
                path.unlink()
