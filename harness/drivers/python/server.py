"""Serves a Python module over the protocol.

Usage: `python -m binconform.harness.drivers.python.server MODULE [PATH ...]`.

This worker extends the protocol in four ways that other programs need not support:

- Its hello may carry `failure` or `plain`.
- An answer may be `garbled`.
- A request with `prefixes` gets an answer for each prefix, up to the first that is not refused.
  With `past_accepted`, it also goes on after one that is accepted.
- A request's `boundary` is written to stderr before each answer.
"""

import faulthandler
import json
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import nullcontext, suppress

from binconform.harness.core.errors import SetupError
from binconform.harness.core.notation import Opaque
from binconform.harness.drivers.allocation import rare_collections
from binconform.harness.drivers.json_lines import json_line
from binconform.harness.drivers.protocol import (
    PROTOCOL,
    Message,
    Reply,
    goes_on,
    single_requests,
    write_reply,
)

from .module import Module

LARGE_REQUEST = 20_000  # bytes
READ_BUFFER_BYTES = 2**16  # as much as a pipe holds


def answers(module: Module, request: Message) -> Iterator[str]:
    """The lines that answer a request."""
    if request["op"] == "hello":
        yield json.dumps({"protocol": PROTOCOL, **vars(module.hello)})
        return
    for part in single_requests(request):
        reply = module.answer(part)
        try:
            yield json_line({"id": request["id"], **write_reply(reply)})
        except Exception as error:  # the answer's own methods run here, and may be broken
            opaque = Opaque(f"{type(reply.content).__name__} ({type(error).__name__})")
            yield json_line({"id": request["id"], **write_reply(Reply("value", opaque))})
        if not goes_on(request, reply):
            return


def serve(name: str, search_path: Iterable[str] = ()) -> None:
    """Answer requests on stdin for the module of this name, until stdin ends."""
    # Move the protocol off descriptors 0 and 1, so that the module cannot read a request or print
    # into an answer, even from C.
    requests, replies = os.fdopen(os.dup(0), "rb", READ_BUFFER_BYTES), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    faulthandler.enable(all_threads=False)
    sys.path[:0] = search_path
    del sys.argv[1:]
    try:
        module = Module(name)
    except SetupError as error:
        replies.write(json.dumps({"protocol": PROTOCOL, "failure": str(error)}).encode() + b"\n")
        replies.flush()
        return
    for text in requests:
        with rare_collections() if len(text) > LARGE_REQUEST else nullcontext():
            request = json.loads(text)
            for line in answers(module, request):
                if boundary := request.get("boundary"):
                    with suppress(OSError):
                        os.write(2, boundary.encode())
                replies.write(line.encode() + b"\n")
                replies.flush()


if __name__ == "__main__":
    serve(sys.argv[1], sys.argv[2:])
