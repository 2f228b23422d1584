"""The Gambas interpreter: its own Read and Write do the work. `--impl=gambas3` picks this adapter.

Each schema is compiled once, but each request gets a new interpreter: in 3.18.0 a Read that fails
can corrupt the heap, and a long-lived one then dies on some later, innocent case.
"""

import json
import os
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
from binconform.harness.drivers.python_module import Crash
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
    """A project's folder, which is removed when it leaves the cache."""
    folder = TemporaryDirectory(prefix="binconform-gambas-")
    for name, text in files:
        path = Path(folder.name, name)
        path.parent.mkdir(exist_ok=True)
        path.write_text(text)
    compiler = subprocess.run(["gbc3", "-a", folder.name], capture_output=True, text=True)
    if compiler.returncode:
        cause = compiler.stderr.strip().rpartition("error: ")[2]
        raise NotImplementedError(f"Gambas cannot compile this schema: {cause}")
    return folder


def ask(root: Node, words: list[Any]) -> list[str]:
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
            interpreter.kill()  # left to itself, it idles for a tenth of a second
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
class Past:
    """What a stream has been used for. Each new interpreter does it all again on its own stream."""

    settings: tuple[Any, ...]
    data: bytes = b""  # all that the stream holds
    values: int = 0
    words: list[Any] = field(default_factory=list)  # of the values that were written


PASTS: WeakKeyDictionary[BinaryIO, Past] = WeakKeyDictionary()


def past_of(stream: BinaryIO, *settings: Any) -> Past:
    if stream not in PASTS:
        PASTS[stream] = Past(settings, stream.read() if stream.readable() else b"")
    if PASTS[stream].settings != settings:
        raise NotImplementedError("the adapter compiles one schema for a stream")
    return PASTS[stream]


@lru_cache(maxsize=16)
def ask_once(schema: str, *words: Any) -> list[str]:
    """The interpreter never sees how our stream splits the bytes, so one answer serves them all."""
    return ask(GRAMMAR.parse(json.loads(schema)), list(words))


def decode_stream(
    stream: BinaryIO, schema: Any, byte_order: str = "little", null_terminated: bool = False
) -> Any:
    past = past_of(stream, schema, byte_order, null_terminated)
    past.values += 1
    request = ["decode", to_word(past.data), byte_order, null_terminated, past.values]
    end, *words = ask_once(json.dumps(schema), *request)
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
    root, past = GRAMMAR.parse(schema), past_of(stream, schema, byte_order, null_terminated)
    words = [*past.words, *Speller(GRAMMAR, root).words(root, value)]
    request = ["encode", byte_order, null_terminated, past.values + 1, *words]
    data = from_word(*ask_once(json.dumps(schema), *request))
    write_all(stream, data[len(past.data) :])
    past.data, past.values, past.words = data, past.values + 1, words
