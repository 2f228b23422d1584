"""Progress on stderr: a live line on a terminal, and a line now and then in a log.

Both are written from a thread, so they go on while one case or one diagnosis takes long.
"""

import sys
import time
from contextlib import suppress
from threading import Event, Lock, Thread
from typing import Any

from binconform.harness.core.text import inert

# The bar appears only after this long, so that a short run never imports rich.
QUIET_SECONDS = 1.0
LOG_SECONDS = 5.0
HOLD_SECONDS = 9.0


class Progress:
    def __init__(self, total: float, *, holds_back: bool = False) -> None:
        """With `holds_back`, a log gets nothing from a run that ends within HOLD_SECONDS."""
        self.total, self.done, self.text = total, 0.0, ""
        self.started = time.monotonic()
        self.live = bool(sys.stderr and sys.stderr.isatty())
        self.bar: Any = None
        self.held: list[str] | None = [] if holds_back and not self.live else None
        self.lock, self.closed = Lock(), Event()
        self.thread = Thread(target=self._report, daemon=True)
        self.thread.start()

    def update(self, done: float, text: str) -> None:
        self.done, self.text = done, text
        if self.bar is not None:
            self.bar.update(self.bar.task_ids[0], completed=done, description=inert(text))

    def say(self, line: str) -> None:
        """A line that stays."""
        with self.lock:
            if self.held is None:
                _print(line)
            else:
                self.held.append(line)

    def _report(self) -> None:
        if self.live:
            if not self.closed.wait(QUIET_SECONDS):
                self._start_bar()
            return
        pause, before = LOG_SECONDS if self.held is None else HOLD_SECONDS, ""
        while not self.closed.wait(pause):
            pause, text = LOG_SECONDS, self.text
            seconds = time.monotonic() - self.started
            line = f"{text} (still working, after {seconds:.0f} s)" if text == before else text
            with self.lock:
                for one in (*(self.held or ()), line.strip()):
                    _print(one)
                self.held, before = None, text

    def _start_bar(self) -> None:
        from rich import console, progress

        columns = (
            progress.BarColumn(20),
            progress.TimeElapsedColumn(),
            progress.TextColumn("{task.description}", markup=False),
        )
        bar = progress.Progress(*columns, console=console.Console(stderr=True), transient=True)
        bar.add_task(inert(self.text), total=self.total, completed=int(self.done))
        with self.lock, suppress(OSError):
            bar.start()
            self.bar = bar

    def close(self) -> None:
        self.closed.set()
        self.thread.join()
        if self.bar is not None:
            with suppress(OSError):  # the terminal may have hung up
                self.bar.stop()


def _print(line: str) -> None:
    with suppress(OSError):  # a closed stderr must not end the run
        print(inert(line), file=sys.stderr, flush=True)
