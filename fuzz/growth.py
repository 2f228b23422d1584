"""How far a search has come, read from libFuzzer's log. That counts coverage of every source."""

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
        self.has_begun = False  # the seeds and the old corpus have been run

    def read(self) -> int | None:
        """If an input has joined the corpus since the last call, the edges that it added."""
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
