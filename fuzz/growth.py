"""A search's edge count and corpus size, read from libFuzzer's log.

The log is the one place that counts all coverage: of Python, C extensions and other programs.
"""

import re
from contextlib import suppress
from pathlib import Path

STATUS = re.compile(
    rb"^#\d+\s+(\w+)\s+(?:cov: (\d+) )?(?:ft: \d+ )?(?:corp: (\d+)/)?", re.MULTILINE
)


class Growth:
    def __init__(self, log: Path) -> None:
        self.log = log.open("rb", buffering=0)
        self.partial = b""
        self.edges = self.inputs = 0
        self.has_begun = False  # whether libFuzzer has run all the seeds and the existing corpus

    def read(self) -> int | None:
        """Read new log lines. If an input joined the corpus, return how many edges it added."""
        text = self.log.read(65_536)
        if not text:
            return None
        lines, _, self.partial = (self.partial + text).rpartition(b"\n")
        added = None
        for event, edges, inputs in STATUS.findall(lines):
            if event in (b"NEW", b"REDUCE") and int(inputs or 0) > self.inputs:
                added = int(edges or 0) - self.edges
            self.edges, self.inputs = int(edges or 0), int(inputs or 0)
            self.has_begun |= event != b"pulse"
        return added

    def close(self) -> None:
        with suppress(OSError):
            self.log.close()
