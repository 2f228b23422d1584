"""Working while another program does. It still gets one request at a time."""

import json
from collections.abc import Callable

from binconform.harness.drivers.connection import Child
from binconform.harness.drivers.protocol import Message, Reply


class OverlappedChild(Child):
    def __init__(self, child: Child, meanwhile: Callable[[], None]) -> None:
        """Takes over a child that has been launched."""
        vars(self).update(vars(child))
        self.meanwhile = meanwhile

    def _ask_program(self, request: Message) -> Reply:
        process, id = self._running(), next(self.ids)
        self.is_footprint_current = False
        line = json.dumps({"id": id, **request}).encode() + b"\n"
        process.feed(line)
        self.meanwhile()
        reply = self._reply(b"", len(line), request, id)
        self.characters += len(line)
        return reply
