"""The harness's end of the protocol: a child that is restarted whenever it dies."""

import json
import os
import re
from collections import deque
from collections.abc import Callable
from contextlib import closing, suppress
from itertools import count
from typing import Any, TextIO

from binconform.harness.core.errors import SetupError
from binconform.harness.core.notation import TOO_DEEP, parse_json
from binconform.harness.core.text import quoted, shorten
from binconform.harness.core.times import with_instants
from binconform.harness.loading.files import append

from .allocation import OVER_MAX_MEMORY, why_uncapped
from .declarations import NOTHING_DECLARED, Declarations
from .excerpt import OUR_FRAME as OUR_FRAME
from .excerpt import STDERR_LINES as STDERR_LINES
from .excerpt import excerpt
from .footprint import Footprint, allowance, footprint
from .guarded_process import MAX_LINE_BYTES, Process, Program
from .json_lines import json_line
from .pipes import STDERR_BOUNDARY
from .protocol import (
    ANSWERS,
    PROTOCOL,
    Hello,
    Message,
    Reply,
    goes_on,
    read_reply,
    single_requests,
)

START_SECONDS = 30.0
# How long a child that has written something other than an answer may take to die.
SECONDS_TO_DIE = 3.0
# A large request gets one extra timeout for each 512 KiB, up to 30 timeouts in all.
BYTES_FOR_A_TIMEOUT, MOST_TIMEOUTS = 2**19, 30
KINDS = frozenset({*ANSWERS, "garbled"})
NUMBERS = re.compile(r"0x[0-9a-f]+|\d+")
HELLO = {"op": "hello", "protocol": PROTOCOL}
EXPECTED_HELLO = '{"protocol": 1, "name": "mylib", "version": "1.2", "format": "binn"}'


class Child:
    """An implementation in a child process.

    `is_worker` is true for our own Python worker, whose protocol has a few extensions (see
    python/server.py).
    """

    def __init__(
        self,
        program: Program,
        timeout: float,
        log: TextIO | None,
        *,
        is_worker: bool,
        declarations: Declarations = NOTHING_DECLARED,
    ) -> None:
        self.declarations = declarations
        self.program, self.timeout, self.log, self.is_worker = program, timeout, log, is_worker
        self.ids = count(1)
        # Requests that `send_ahead` has sent and `ask` has not yet collected.
        self.ahead: deque[tuple[Message, int, bytes]] = deque()
        # The hello is sent later, so that the child boots while the vectors load.
        self.process: Process | None = Process(program)
        self.greeting: Hello | None = None
        self.is_greeted = False  # whether the current process has answered hello
        self.characters = 0  # the length of the last request plus its answer
        self.members: list[int] = []  # the processes whose allocations are watched
        self.footprint = Footprint()  # their memory at the last measurement
        self.is_footprint_current = False
        self.deaths_by_cap: dict[str, bool] = {}  # by crash message: whether the cap caused it

    @property
    def hello(self) -> Hello:
        if self.greeting is None:
            self._running()
        assert self.greeting
        return self.greeting

    def _greet(self) -> Hello:
        seconds = max(START_SECONDS, self.timeout)
        line = self._exchange(_line(HELLO), seconds)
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
        plain = message.get("plain") is True
        return Hello(
            name, version, format or None, dialect or None, limits, plain, abilities, conflates
        )

    def send_ahead(self, requests: list[Message]) -> None:
        """Queue requests for our worker to answer while we judge. Other programs get none."""
        if self.is_worker and not self.log:
            self._drop_queue()
            process = self._running()
            for request in requests:
                id = next(self.ids)
                line = _line({"id": id, **request, "boundary": STDERR_BOUNDARY})
                self.ahead.append((request, id, line))
            self._send_queue(process)

    def _send_queue(self, process: Process) -> None:
        if self.ahead:
            process.feed(b"".join(line for _, _, line in self.ahead))

    def _drop_queue(self) -> None:
        if self.ahead:
            self.close_process()
            self.ahead.clear()

    def _running(self) -> Process:
        if self.process is None:
            self.is_greeted = False
            self.process = Process(self.program)
        process = self.process
        if not self.is_greeted:
            try:
                self.greeting = self.declarations.added_to(self._greet())
                self._send_queue(process)
            except BaseException:
                self._abandon()
                raise
            self.is_greeted, self.is_footprint_current = True, False
            if not self.is_worker:
                self.members = [member.pid for member in process.family()]
                self.footprint = footprint(self.members)
        return process

    def ask(self, request: Message) -> list[Reply]:
        if self.ahead and self.ahead[0][0] is not request:  # the order has changed
            self._drop_queue()
        try:
            if self.is_worker:
                *_, last = replies = self._ask_worker(request)
                has_died = self.process is None and last.kind == "crash"
                if has_died and request.get("max_memory") and self._died_of_the_cap(request, last):
                    last.extra[OVER_MAX_MEMORY] = True
                return replies
            ask_one = self._ask_watching if request.get("max_memory") else self._ask_program
            replies = []
            for part in single_requests(request):
                replies.append(ask_one(part))
                if not goes_on(request, replies[-1]):
                    break
            return replies
        except BaseException:
            # After Ctrl-C or a test's own timeout, the late answer would be taken for that of the
            # next request, so the process is killed.
            self._abandon()
            if self.ahead and self.ahead[0][0] is request:
                self.ahead.popleft()
            raise

    def _ask_worker(self, request: Message) -> list[Reply]:
        """Our worker takes all of a case's prefixes in one request, and caps its own memory."""
        self._running()
        if self.ahead:
            _, id, line = self.ahead.popleft()
            unsent = b""
        else:
            id = next(self.ids)
            unsent = line = _line({"id": id, **request})
        replies: list[Reply] = []
        for _ in request.get("prefixes", [None]):
            replies.append(self._reply(b"" if replies else unsent, len(line), request, id))
            if not goes_on(request, replies[-1]):
                break
        return replies

    def _died_of_the_cap(self, request: Message, death: Reply) -> bool:
        """Whether the worker died only because the memory cap made an allocation fail.

        Native code may abort in that case. The request is retried with and without the cap, which
        costs two processes, so the result is cached for each crash message.
        """

        def dies(asked: Message) -> bool:
            with closing(Child(self.program, self.timeout, None, is_worker=True)) as fresh:
                return fresh._ask_worker(asked)[-1].kind in ("crash", "timeout")

        if why_uncapped(os.environ | self.program.environment):
            return False
        message = NUMBERS.sub("", death.content)
        if message not in self.deaths_by_cap:
            self.deaths_by_cap[message] = not dies(request | {"max_memory": 0}) and dies(request)
        return self.deaths_by_cap[message]

    def _ask_program(self, request: Message) -> Reply:
        self._running()
        self.is_footprint_current = False
        if self.hello.plain and "value" in request:
            request = request | {"value": with_instants(request["value"])}
        id = next(self.ids)
        line = _line({"id": id, **request})
        return self._reply(line, len(line), request, id)

    def _ask_watching(self, request: Message) -> Reply:
        """Blame a request for a huge allocation if a fresh process makes it too."""
        limit = request["max_memory"]
        self._running()
        if not self.is_footprint_current and self._growth() > allowance(limit):
            self.close_process()  # its earlier allocations would hide a new one
        process = self._running()
        reply, has_grown = self._ask_and_measure(request)
        # Go clears a new block only if part of it was used before, so the same allocation is
        # mostly left untouched, and now and then outgrows the limit on resident memory.
        if (has_grown or process.killed_for == "memory") and self._allocates_when_fresh(request):
            self._abandon()
            allowed = allowance(limit) >> 20
            text = f"allocated over {allowed:,} MiB in one call, used or not"
            return Reply("crash", text, extra={OVER_MAX_MEMORY: True})
        return reply

    def _ask_and_measure(self, request: Message) -> tuple[Reply, bool]:
        """The reply, and whether the process grew by more than the request allows."""
        reply = self._ask_program(request)
        if self.process is None:
            return reply, False
        growth, self.is_footprint_current = self._growth(), True
        if reply.kind == "crash" and growth > allowance(request["max_memory"]):
            self._abandon()
            return reply, False
        return reply, growth > allowance(request["max_memory"], self.characters)

    def _growth(self) -> int:
        """How many bytes the process has grown by since it was last measured."""
        before, self.footprint = self.footprint, footprint(self.members)
        return self.footprint.growth_since(before)

    def _allocates_when_fresh(self, request: Message) -> bool:
        """Whether the request also makes a new process grow, after a trivial first request.

        This rules out two harmless causes of growth: a garbage collector that happened to enlarge
        its heap, and an adapter that takes a large stack for every call.
        """
        harmless = {"hex": ""} if request["op"] == "decode" else {"value": None}
        with closing(Child(self.program, self.timeout, None, is_worker=False)) as fresh:
            fresh._ask_and_measure(request | harmless)
            return fresh._ask_and_measure(request)[1]

    def _exchange(self, sent: bytes, seconds: float) -> bytes:
        assert self.process
        if self.log and sent:
            append(self.log, f"> {sent.decode()}")
        line = self.process.exchange(sent, seconds)
        self.characters = len(sent) + len(line)
        if self.log:
            append(self.log, f"< {_show(line, 100_000)}\n" if line else "! the child ended\n")
        return line

    def _reply(self, unsent: bytes, size: int, request: Message, id: int) -> Reply:
        """Send `unsent` and read the reply. `size`, the request's length, scales the timeout."""
        assert self.process
        seconds = self.timeout * min(1 + size // BYTES_FOR_A_TIMEOUT, MOST_TIMEOUTS)
        line = self._exchange(unsent, seconds)
        if self.process.killed_for == "timeout":
            self._stop()
            return Reply("timeout", f"no answer in {seconds:g} s")
        if not line:
            return self._crash_reply()
        if len(line) >= MAX_LINE_BYTES and not line.endswith(b"\n"):
            written = f"a line over the limit of {MAX_LINE_BYTES >> 20} MiB"
            if line.lstrip(b"\xef\xbb\xbf \t").startswith(b"{"):
                self._stop()
                return Reply("garbled", f"it answered with {written}")
        else:
            message = _parse(line, json.loads if self.is_worker else parse_json)
            if message is TOO_DEEP and b'"value"' in line:
                return Reply("value", TOO_DEEP)
            addressed = isinstance(message, dict) and message.get("id") == id
            if addressed and len(message.keys() & KINDS) == 1:
                return self.declarations.applied_to(read_reply(message, request))
            # The JVM and PHP report a fatal error on stdout, perhaps in the middle of an answer.
            more = self.process.output_until_exit(SECONDS_TO_DIE) if message is None else None
            if more is not None and self.process.popen.returncode:
                return self._crash_reply(line + more)
            written = _show(line)
        raise self._broken(
            f"broke the protocol: asked to {request['op']}, it wrote {written}",
            f'one line of JSON with "id": {id} and exactly one of {", ".join(ANSWERS)}; '
            "anything else belongs on stderr",
        )

    def _crash_reply(self, stdout: bytes = b"") -> Reply:
        process = self._stop()
        # If we killed the child, its stack is left out: it would differ from run to run.
        output = "" if process.killed_for else excerpt(process.stderr + b"\n" + stdout)
        return Reply("crash", f"{process.ending()}\n{output}".strip())

    def _broken(self, what: str, expected: str) -> SetupError:
        stderr = excerpt(self._stop(gently=True).stderr)
        lines = [f"the implementation {what}", f"expected: {expected}"]
        lines.append(f"its stderr:\n{quoted(stderr)}" if stderr else "its stderr is empty")
        return SetupError("\n".join(lines))

    def _stop(self, *, gently: bool = False) -> Process:
        assert self.process
        process, self.process = self.process, None
        process.close(gently=gently)
        return process

    def _abandon(self) -> None:
        if self.process:
            self._stop()

    def close_process(self) -> None:
        if self.process:
            self._stop(gently=self.is_greeted and not self.ahead)

    def close(self) -> None:
        self.close_process()
        if self.log:
            with suppress(OSError):  # each line was flushed, so a failure has been reported
                self.log.close()


def _line(message: Message) -> bytes:
    return json_line(message).encode() + b"\n"


def _parse(line: bytes, parse: Callable[[str], Any] = json.loads) -> Any:
    try:
        with suppress(ValueError):
            return parse(line.decode("utf-8").removeprefix("\ufeff"))
    except RecursionError:
        return TOO_DEEP
    return None


def _show(line: bytes, limit: int = 200) -> str:
    return shorten(line.decode("utf-8", "backslashreplace").rstrip("\r\n"), limit)
