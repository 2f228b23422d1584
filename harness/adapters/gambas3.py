"""The Gambas interpreter: its own Read and Write do the work. `--impl=gambas3` picks this adapter.

Each schema is compiled once, but each request gets a new interpreter: in 3.18.0 a Read that fails
can corrupt the heap, and a long-lived interpreter would then crash on a later, unrelated case.
"""

import json
import os
import re
import shutil
import subprocess
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO
from weakref import WeakKeyDictionary

from binconform.harness.core.errors import SetupError
from binconform.harness.core.notation import TOO_DEEP
from binconform.harness.drivers.guarded_process import describe_exit
from binconform.harness.drivers.python.module import Crash
from binconform.reference.gambas import GRAMMAR
from binconform.reference.schemas import Node

from .files import write_all
from .gambas_project import Project
from .gambas_words import Listener, Speller, from_word, to_word

if not (shutil.which("gbc3") and shutil.which("gbx3")):
    raise SetupError("Gambas is missing: apt-get install gambas3-runtime gambas3-devel")

NAME = "Gambas"
FORMAT = "gambas"
__version__ = subprocess.check_output(["gbx3", "--version"], text=True).split()[0]
RELEASE = tuple(map(int, __version__.split(".")[:2]))
DIALECT = "gambas-3.19" if RELEASE >= (3, 19) else "gambas-3.17" if RELEASE >= (3, 17) else None


@lru_cache(maxsize=32)
def compiled(files: tuple[tuple[str, str], ...]) -> TemporaryDirectory[str]:
    """Compile a project in a temporary folder, which is removed when it leaves the cache."""
    folder = TemporaryDirectory(prefix="binconform-gambas-")
    for name, text in files:
        path = Path(folder.name, name)
        path.parent.mkdir(exist_ok=True)
        path.write_text(text)
    compiler = subprocess.run(["gbc3", "-a", folder.name], capture_output=True, text=True)
    if compiler.returncode:
        cause = compiler.stderr.strip().rpartition("error: ")[2]
        cause = re.sub(r"job \d+", "job", cause)  # a process id, which differs in every run
        raise NotImplementedError(f"Gambas cannot compile this schema: {cause}")
    return folder


def ask(root: Node, words: list[Any]) -> list[str]:
    """Send one request to a new interpreter, and return the words of its answer."""
    folder = compiled(tuple(Project(root).files.items()))
    request = " ".join(map(str, words)).encode()
    pipe, environment = subprocess.PIPE, {"PATH": os.environ["PATH"], "TZ": "UTC"}
    with subprocess.Popen(
        ["gbx3", folder.name], stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment
    ) as interpreter:
        assert interpreter.stdin and interpreter.stdout
        interpreter.stdin.write(b"%d\n%s" % (len(request), request))
        interpreter.stdin.close()
        answer = interpreter.stdout.readline()
        if answer:
            interpreter.kill()  # it would otherwise take a tenth of a second to exit
    outcome, _, rest = answer.decode(errors="replace").strip().partition(" ")
    if outcome == "refused":
        raise ValueError(rest)
    if outcome != "done":
        raise Crash(f"the interpreter {describe_exit(interpreter.returncode)}")
    return rest.split()


def value_of(root: Node, words: list[str]) -> Any:
    try:
        return Listener(root, words).value(root)
    except RecursionError:  # the adapter's limit, not the interpreter's
        return TOO_DEEP


def decode(
    data: bytes, schema: Any, byte_order: str = "little", null_terminated: bool = False
) -> Any:
    root = GRAMMAR.parse(schema)
    end, *words = ask(root, ["decode", to_word(data), byte_order, null_terminated, 1])
    if int(end) < len(data):
        raise ValueError("bytes follow the value")
    return value_of(root, words)


def encode(
    value: Any, schema: Any, byte_order: str = "little", null_terminated: bool = False
) -> bytes:
    root = GRAMMAR.parse(schema)
    words = Speller(GRAMMAR, root).words(root, value)
    [data] = ask(root, ["encode", byte_order, null_terminated, 1, *words])
    return from_word(data)


@dataclass
class StreamHistory:
    """The calls made on a stream so far. Each new interpreter replays them on its own stream."""

    settings: tuple[Any, ...]
    data: bytes = b""  # all that the stream holds
    values: int = 0  # how many have been read or written
    words: list[Any] = field(default_factory=list)  # the values written so far, as request words


HISTORIES: WeakKeyDictionary[BinaryIO, StreamHistory] = WeakKeyDictionary()


def history_of(stream: BinaryIO, *settings: Any) -> StreamHistory:
    if stream not in HISTORIES:
        HISTORIES[stream] = StreamHistory(settings, stream.read() if stream.readable() else b"")
    if HISTORIES[stream].settings != settings:
        raise NotImplementedError("the adapter compiles one schema for a stream")
    return HISTORIES[stream]


@lru_cache(maxsize=16)
def ask_cached(schema: str, *words: Any) -> list[str]:
    """Streams that differ only in how they split the bytes send the same request, so cache it."""
    return ask(GRAMMAR.parse(json.loads(schema)), list(words))


def decode_stream(
    stream: BinaryIO, schema: Any, byte_order: str = "little", null_terminated: bool = False
) -> Any:
    history = history_of(stream, schema, byte_order, null_terminated)
    history.values += 1
    request = ["decode", to_word(history.data), byte_order, null_terminated, history.values]
    end, *words = ask_cached(json.dumps(schema), *request)
    if stream.seekable():
        stream.seek(int(end))
    return value_of(GRAMMAR.parse(schema), words)


def encode_stream(
    value: Any,
    stream: BinaryIO,
    schema: Any,
    byte_order: str = "little",
    null_terminated: bool = False,
) -> None:
    root, history = GRAMMAR.parse(schema), history_of(stream, schema, byte_order, null_terminated)
    words = [*history.words, *Speller(GRAMMAR, root).words(root, value)]
    request = ["encode", byte_order, null_terminated, history.values + 1, *words]
    data = from_word(*ask_cached(json.dumps(schema), *request))
    write_all(stream, data[len(history.data) :])
    history.data, history.values, history.words = data, history.values + 1, words
