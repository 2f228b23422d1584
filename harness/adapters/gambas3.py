"""The Gambas interpreter: its own Read and Write do the work. `--impl=gambas3` picks this adapter.

Each schema is compiled once, but each request gets a new interpreter: in 3.18.0 a Read that fails
can corrupt the heap, and a long-lived one then dies on some later, innocent case.
"""

import os
import shutil
import subprocess
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from binconform.harness.core.errors import SetupError
from binconform.harness.core.notation import TOO_DEEP
from binconform.harness.drivers.guarded_process import describe_exit
from binconform.harness.drivers.python_module import Crash
from binconform.reference.gambas import GRAMMAR
from binconform.reference.schemas import Node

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


def decode(
    data: bytes, schema: Any, byte_order: str = "little", null_terminated: bool = False
) -> Any:
    root = GRAMMAR.parse(schema)
    words = ask(root, ["decode", to_word(data), byte_order, null_terminated])
    try:
        return Listener(root, words).value(root)
    except RecursionError:  # the adapter's limit, not the interpreter's
        return TOO_DEEP


def encode(
    value: Any, schema: Any, byte_order: str = "little", null_terminated: bool = False
) -> bytes:
    root = GRAMMAR.parse(schema)
    words = Speller(GRAMMAR, root).words(root, value)
    [data] = ask(root, ["encode", byte_order, null_terminated, *words])
    return from_word(data)
