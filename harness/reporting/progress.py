"""Progress on stderr: a live line on a terminal, and a line now and then in a log."""

import sys
import time
from contextlib import suppress
from typing import Any

from binconform.harness.core.text import inert

# The bar appears only after this long, so that a short run never imports rich.
QUIET_SECONDS = 1.0
LOG_SECONDS = 5.0


class Progress:
    def __init__(self, total: float) -> None:
        self.total = total
        self.started = self.logged = time.monotonic()
        self.live = bool(sys.stderr and sys.stderr.isatty())
        self.bar: Any = None

    def update(self, done: float, text: str) -> None:
        now = time.monotonic()
        if not self.live:
            if now - self.logged >= LOG_SECONDS:
                self.logged = now
                with suppress(OSError):  # a closed stderr must not end the run
                    print(inert(text), file=sys.stderr, flush=True)
        elif now - self.started >= QUIET_SECONDS:
            if self.bar is None:
                self._start_bar()
            self.bar.update(self.bar.task_ids[0], completed=done, description=inert(text))

    def _start_bar(self) -> None:
        from rich import console, progress

        columns = progress.BarColumn(20), progress.TextColumn("{task.description}", markup=False)
        self.bar = progress.Progress(*columns, console=console.Console(stderr=True), transient=True)
        self.bar.add_task("", total=self.total)
        self.bar.start()

    def close(self) -> None:
        if self.bar is not None:
            with suppress(OSError):  # the terminal may have hung up
                self.bar.stop()
