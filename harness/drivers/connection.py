"""The harness's end of the protocol: a child that is restarted whenever it dies."""

import json
import re
from collections import deque
from contextlib import suppress
from itertools import count
from typing import Any, TextIO

from binconform.harness.core.errors import SetupError
from binconform.harness.core.notation import TOO_DEEP
from binconform.harness.core.text import quoted, shorten

from .guarded_process import MAX_LINE_BYTES, Process, Program
from .protocol import (
    ANSWERS,
    PROTOCOL,
    Hello,
    Message,
    Reply,
    is_refusal,
    read_reply,
    single_requests,
)

START_SECONDS = 30.0
STDERR_LINES = 12
HELLO = {"op": "hello", "protocol": PROTOCOL}
EXPECTED_HELLO = '{"protocol": 1, "name": "mylib", "version": "1.2", "format": "binn"}'
OUR_FRAME = re.compile(
    r'\s*File "(<frozen |.*drivers.(module_server|python_module)\.py")|Extension modules:'
)


class Child:
    """`is_worker` marks our own Python worker, which knows a few more messages."""

    def __init__(
        self, program: Program, timeout: float, log: TextIO | None, *, is_worker: bool
    ) -> None:
        self.program, self.timeout, self.log, self.is_worker = program, timeout, log, is_worker
        self.ids = count(1)
        self.ahead: deque[tuple[Message, int, bytes]] = deque()  # sent, and not yet asked
        # Started now and greeted later, so that it boots while the vectors load.
        self.process: Process | None = Process(program)
        self.greeting: Hello | None = None

    @property
    def hello(self) -> Hello:
        if self.greeting is None:
            self._running()
        assert self.greeting
        return self.greeting

    def _greet(self) -> Hello:
        seconds = max(START_SECONDS, self.timeout)
        line = self._exchange(HELLO, seconds)
        if not line:
            assert self.process
            late = self.process.killed_for == "timeout"
            what = f"gave no hello in {seconds:g} s" if late else self.process.ending()
            raise self._broken(f"{what} at start-up", f"a line such as {EXPECTED_HELLO}")
        message = _parse(line)
        if not isinstance(message, dict) or message.get("protocol") != PROTOCOL:
            raise self._broken(f"answered hello with {_show(line)}", EXPECTED_HELLO)
        if self.is_worker and "failure" in message:
            raise SetupError(message["failure"])
        name, version, format, dialect = (
            "" if message.get(key) is None else str(message[key])
            for key in ("name", "version", "format", "dialect")
        )
        limits, abilities, conflates = (
            list(map(str, message[key])) if isinstance(message.get(key), list) else []
            for key in ("limits", "abilities", "conflates")
        )
        plain = self.is_worker and message["plain"]
        return Hello(
            name, version, format or None, dialect or None, limits, plain, abilities, conflates
        )

    def send_ahead(self, requests: list[Message]) -> None:
        """Let our worker run on while its answers are judged. Others are promised lock-step."""
        if self.is_worker and not self.log:
            process = self._running()
            self.ahead = deque(
                (r, (id := next(self.ids)), _line({"id": id, **r})) for r in requests
            )
            self._send_queue(process)

    def _send_queue(self, process: Process) -> None:
        if self.ahead:
            process.feed(b"".join(line for _, _, line in self.ahead))

    def _running(self) -> Process:
        if self.process is None:
            self.process = Process(self.program)
            self.greeting = self._greet()
            self._send_queue(self.process)
        elif self.greeting is None:
            self.greeting = self._greet()
        return self.process

    def ask(self, request: Message) -> list[Reply]:
        if self.ahead and self.ahead[0][0] is not request:  # the order has changed
            self.close_process()
            self.ahead.clear()
        self._running()
        sent_id = self.ahead.popleft()[1] if self.ahead else None
        replies: list[Reply] = []
        for part in single_requests(request):
            # Our worker takes all of a case's prefixes in one request.
            if sent_id is None or not self.is_worker:
                sent_id = next(self.ids)
                message = {"id": sent_id, **(request if self.is_worker else part)}
                line = self._exchange(message, self.timeout)
            else:
                line = self._exchange(None, self.timeout)
            replies.append(self._read(line, part, sent_id) if line else self._post_mortem())
            if not is_refusal(replies[-1].kind):
                break
        return replies

    def _exchange(self, message: Message | None, seconds: float) -> bytes:
        assert self.process
        sent = _line(message) if message else b""
        if self.log and sent:
            self.log.write(f"> {sent.decode()}")
        line = self.process.exchange(sent, seconds)
        if self.log:
            self.log.write(f"< {_show(line, 100_000)}\n" if line else "! the child ended\n")
        return line

    def _read(self, line: bytes, request: Message, id: int) -> Reply:
        message = _parse(line)
        if message is TOO_DEEP and b'"value"' in line:
            return Reply("value", TOO_DEEP)
        addressed = isinstance(message, dict) and message.get("id") == id
        if addressed and sum(key in message for key in (*ANSWERS, "garbled")) == 1:
            return read_reply(message, request)
        endless = len(line) >= MAX_LINE_BYTES
        written = f"a line over the limit of {MAX_LINE_BYTES >> 20} MiB" if endless else _show(line)
        raise self._broken(
            f"broke the protocol: asked to {request['op']}, it wrote {written}",
            f'one line of JSON with "id": {id} and exactly one of {", ".join(ANSWERS)}; '
            "anything else belongs on stderr",
        )

    def _post_mortem(self) -> Reply:
        process = self._stop()
        if process.killed_for == "timeout":
            return Reply("timeout", f"no answer in {self.timeout:g} s")
        return Reply("crash", f"{process.ending()}\n{_stderr_tail(process)}".strip())

    def _broken(self, what: str, expected: str) -> SetupError:
        stderr = _stderr_tail(self._stop(gently=True))
        lines = [f"the implementation {what}", f"expected: {expected}"]
        lines.append(f"its stderr:\n{quoted(stderr)}" if stderr else "its stderr is empty")
        return SetupError("\n".join(lines))

    def _stop(self, *, gently: bool = False) -> Process:
        assert self.process
        process, self.process = self.process, None
        process.close(gently=gently)
        return process

    def close_process(self) -> None:
        if self.process:
            self._stop(gently=not self.ahead and not self.process.interrupted)

    def close(self) -> None:
        self.close_process()
        if self.log:
            self.log.close()


def _line(message: Message) -> bytes:
    return json.dumps(message).encode() + b"\n"


def _parse(line: bytes) -> Any:
    try:
        with suppress(ValueError):
            return json.loads(line.decode("utf-8").removeprefix("\ufeff"))
    except RecursionError:
        return TOO_DEEP
    return None


def _show(line: bytes, limit: int = 200) -> str:
    return shorten(line.decode("utf-8", "backslashreplace").rstrip("\r\n"), limit)


def _stderr_tail(process: Process) -> str:
    lines = process.stderr.decode("utf-8", "backslashreplace").splitlines()
    lines = [line for line in lines if line.strip() and not OUR_FRAME.match(line)]
    # A sanitizer's report ends in a page of shadow bytes, after the line that matters.
    end = next((i + 1 for i, line in enumerate(lines) if line.startswith("SUMMARY: ")), len(lines))
    return "\n".join(lines[:end][-STDERR_LINES:])
