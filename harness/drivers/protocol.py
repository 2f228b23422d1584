"""The messages of the JSON-lines protocol (docs/protocol.md), as objects and as JSON."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Protocol

from binconform.harness.core.entries import READ_STREAM, VALIDATE, WRITE_STREAM
from binconform.harness.core.notation import TOO_DEEP, NotationError, from_notation, to_notation

PROTOCOL = 1
TEXT_ANSWERS = ("rejected", "error", "unsupported", "crash")
ANSWERS = ("value", "hex", *TEXT_ANSWERS)
USUAL_KEYS = frozenset({"id", "where", "garbled", *ANSWERS})
# How an `error` answer starts if it reports a panic of Go or Rust.
PANIC = re.compile(r"panic\b|runtime error: ")

# The optional abilities that scenarios use.
HISTORY, USAGE = "history", "usage"

# Keys of a request that no other program sees, as it gets a request for each prefix.
PAST_ACCEPTED = "past_accepted"
OUR_KEYS = ("prefixes", PAST_ACCEPTED)

Message = dict[str, Any]


@dataclass
class Hello:
    name: str = ""
    version: str = ""
    format: str | None = None
    dialect: str | None = None
    limits: list[str] = field(default_factory=list)
    plain: bool = False  # a Python module with no adapter
    abilities: list[str] = field(default_factory=list)  # optional parts of the protocol that it has
    conflates: list[str] = field(default_factory=list)  # what its language cannot tell apart


@dataclass(slots=True)
class Reply:
    """`kind` is one of ANSWERS, or `timeout`, or `garbled` for an answer that cannot be read.

    `content` is the value, the bytes or the text; `where` is the line that raised, if known.
    """

    kind: str
    content: Any
    where: str = ""
    extra: Message = field(default_factory=dict)  # the keys that an ability adds to an answer
    is_panic: bool = False  # it stays so even if --rejects changes the `kind`


class Implementation(Protocol):
    @property
    def hello(self) -> Hello: ...

    def ask(self, request: Message) -> list[Reply]:
        """One reply. With `prefixes`, one for each prefix for as long as `goes_on` holds."""

    def send_ahead(self, requests: list[Message]) -> None:
        """A hint that these very requests will be asked next, in this order."""

    def close(self) -> None: ...


def untested_ways(hello: Hello, is_python: bool) -> str:
    """What a run could not try for want of an ability, and how to add it. Empty if nothing."""
    ways = {
        READ_STREAM: ("reading a stream", "load" if hello.plain else "decode_stream"),
        WRITE_STREAM: ("writing a stream", "dump" if hello.plain else "encode_stream"),
        VALIDATE: ("a validator", "is_valid"),
    }
    lacking = [way for ability, way in ways.items() if ability not in hello.abilities]
    if not lacking:
        return ""
    what, functions = (", ".join(words) for words in zip(*lacking, strict=True))
    if is_python:
        how = f"give the module {functions} (docs/adapters.md)"
    else:
        how = "add the adapter's optional functions (docs/languages.md)"
    return (
        f"Not tested: {what}. If the codec has {'any of these' if lacking[1:] else 'that'}, {how}."
    )


def is_refusal(kind: str) -> bool:
    return kind in ("rejected", "error")


def goes_on(request: Message, reply: Reply) -> bool:
    """Whether a request's next prefix is asked after this reply."""
    return is_refusal(reply.kind) or (reply.kind == "value" and PAST_ACCEPTED in request)


def single_requests(request: Message) -> Iterator[Message]:
    """A request with `prefixes` as the protocol's own requests, one for each."""
    if "prefixes" not in request:
        yield request
        return
    whole = {key: content for key, content in request.items() if key not in OUR_KEYS}
    for length in request["prefixes"]:
        yield {**whole, "hex": request["hex"][: 2 * length]}


def write_reply(reply: Reply) -> Message:
    content = reply.content
    if reply.kind == "hex":
        content = content.hex()
    elif reply.kind == "value":
        try:
            content = to_notation(content)
        except RecursionError:
            content = to_notation(TOO_DEEP)
    elif reply.kind == "timeout":
        return {"crash": content, "hang": True}
    where = {"where": reply.where} if reply.where else {}
    return {reply.kind: content, **where, **reply.extra}


def read_reply(message: Message, request: Message) -> Reply:
    """The message has exactly one of ANSWERS, or is our worker's `garbled`."""
    reply = _read_answer(message, request)
    if len(message) > 2:
        reply.extra = {key: message[key] for key in message.keys() - USUAL_KEYS}
    return reply


def _read_answer(message: Message, request: Message) -> Reply:
    if "garbled" in message:
        return Reply("garbled", str(message["garbled"]))
    kind = next(key for key in ANSWERS if key in message)
    content = message[kind]
    if kind == "crash" and message.get("hang") is True:
        return Reply("timeout", str(content))
    if kind in TEXT_ANSWERS:
        is_panic = kind == "error" and bool(PANIC.match(str(content)))
        return Reply(kind, str(content), str(message.get("where") or ""), is_panic=is_panic)
    if kind != ("hex" if request["op"] == "encode" else "value"):
        return Reply("garbled", f"{kind!r} does not answer {request['op']}")
    try:
        if kind == "hex":
            return Reply(kind, bytes.fromhex(content))
        return Reply(kind, from_notation(content, schemaless=request["schema"] is None))
    except NotationError as error:
        return Reply("garbled", f"the value cannot be read: {error}")
    except (ValueError, TypeError):
        return Reply("garbled", f"expected bytes as hex, got {content!r:.100}")
    except RecursionError:
        return Reply("value", TOO_DEEP)
