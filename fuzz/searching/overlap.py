"""A faster connection to a program under test.

Waking a process costs more than most calls do, so requests are sent in batches. While the program
works on them, the fuzzer prepares its next input.
"""

import json
import os
import time
from collections.abc import Callable

from binconform.harness.drivers.connection import Child
from binconform.harness.drivers.protocol import Message, Reply

# Poll this long before blocking. Most answers arrive sooner than a blocked process can wake.
SPIN_SECONDS = 0.0003


class OverlappedChild(Child):
    def __init__(self, child: Child, meanwhile: Callable[[], None]) -> None:
        """Take over a launched child. `meanwhile` is called after each batch is sent."""
        vars(self).update(vars(child))
        self.meanwhile = meanwhile

    def _ask_program(self, request: Message) -> Reply:
        return self.ask_together([request])[0]

    def ask_together(self, requests: list[Message]) -> list[Reply]:
        """Send the requests in one write. If one ends the program, its reply is the last."""
        process, ids = self._running(), [next(self.ids) for _ in requests]
        self.is_footprint_current = False
        lines = [json.dumps({"id": id, **r}) + "\n" for id, r in zip(ids, requests, strict=True)]
        process.feed("".join(lines).encode())
        self.meanwhile()
        replies = []
        for id, request, line in zip(ids, requests, lines, strict=True):
            if self.process is not process:
                break
            until = time.monotonic() + SPIN_SECONDS
            while not (process.pipes.received or process.pipes.tend(0) or time.monotonic() > until):
                os.sched_yield()
            replies.append(self._reply(b"", len(line), request, id))
            self.characters += len(line)
        return replies
