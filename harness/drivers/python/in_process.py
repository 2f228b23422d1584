"""A module called in the harness's own process, for pdb and coverage.

There is no timeout, and a fatal signal in the module ends the whole run.
"""

import json
from contextlib import suppress
from typing import TextIO

from binconform.harness.core.errors import usual_stack
from binconform.harness.drivers.declarations import NOTHING_DECLARED, Declarations
from binconform.harness.drivers.protocol import Message, Reply, read_reply
from binconform.harness.loading.files import append

from .module import Module
from .server import answers


class InProcess:
    """Messages still go through JSON, so that the results are the same as from a worker."""

    def __init__(
        self,
        module: Module,
        log: TextIO | None = None,
        declarations: Declarations = NOTHING_DECLARED,
    ) -> None:
        self.module, self.log, self.declarations = module, log, declarations
        self.hello = declarations.added_to(module.hello)

    def send_ahead(self, requests: list[Message]) -> None:
        """Does nothing: there is no other process that could work ahead."""

    def ask(self, request: Message) -> list[Reply]:
        sent = json.dumps({"id": 0, **request})
        received = json.loads(sent)
        with usual_stack():
            lines = list(answers(self.module, received))
        if self.log:
            append(self.log, f"> {sent}\n" + "".join(f"< {line}\n" for line in lines))
        replies = (read_reply(json.loads(line), request) for line in lines)
        return list(map(self.declarations.applied_to, replies))

    def close(self) -> None:
        if self.log:
            with suppress(OSError):  # each line was flushed, so a failure has been reported
                self.log.close()
