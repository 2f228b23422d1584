"""Working while another program does, and waking it seldom: that costs more than most calls."""

import json
import os
import time
from collections.abc import Callable

from binconform.harness.drivers.connection import Child
from binconform.harness.drivers.protocol import Message, Reply

# Most answers come sooner than we could fall asleep and be woken.
STAY_AWAKE_SECONDS = 0.0003


class OverlappedChild(Child):
    def __init__(self, child: Child, meanwhile: Callable[[], None]) -> None:
        """Takes over a child that has been launched."""
        vars(self).update(vars(child))
        self.meanwhile = meanwhile

    def _ask_program(self, request: Message) -> Reply:
        return self.ask_together([request])[0]

    def ask_together(self, requests: list[Message]) -> list[Reply]:
        """Send them at once. The replies go as far as the one that ends the program."""
        process, ids = self._running(), [next(self.ids) for _ in requests]
        self.is_footprint_current = False
        lines = [json.dumps({"id": id, **r}) + "\n" for id, r in zip(ids, requests, strict=True)]
        process.feed("".join(lines).encode())
        self.meanwhile()
        replies = []
        for id, request, line in zip(ids, requests, lines, strict=True):
            if self.process is not process:
                break
            until = time.monotonic() + STAY_AWAKE_SECONDS
            while not (process.pipes.received or process.pipes.tend(0) or time.monotonic() > until):
                os.sched_yield()
            replies.append(self._reply(b"", len(line), request, id))
            self.characters += len(line)
        return replies
