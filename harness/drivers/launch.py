"""From settings to a running implementation."""

import os
import shlex
import sys
from importlib.util import find_spec
from pathlib import Path
from typing import TextIO

from binconform.harness.core.errors import SetupError, usual_stack
from binconform.harness.loading.files import open_output
from binconform.harness.loading.settings import Settings

from .connection import Child
from .guarded_process import Program
from .protocol import Implementation

ADAPTERS = Path(__file__).parent.parent / "adapters"
# Names for --impl that pick a shipped adapter.
MODULE_ADAPTERS = {
    "js_binary": "binconform.harness.adapters.js_binary_py",
    "gambas3": "binconform.harness.adapters.gambas3",
}
NODE_ADAPTERS = {"npm:js-binary": "js_binary.js", "npm:binn.js": "binn_js.js"}


def module_name(settings: Settings) -> str | None:
    """The Python module under test, or None if it is another program."""
    if settings.impl is None or settings.impl in NODE_ADAPTERS:
        return None
    return MODULE_ADAPTERS.get(settings.impl, settings.impl)


def search_path(settings: Settings) -> list[str]:
    return [str(settings.folder), *settings.search_path]


def launch(settings: Settings) -> Implementation:
    name = module_name(settings)
    if settings.inprocess:
        if name is None:
            raise SetupError("only a Python module can run in this process")
        from .in_process import InProcess
        from .python_module import Module

        sys.path[:0] = search_path(settings)
        with usual_stack():
            module = Module(name)
        return InProcess(module, _open_log(settings))
    if name is not None:
        # -P keeps the user's folder off the path until the worker's own imports are done.
        worker = [sys.executable, "-P", "-m", "binconform.harness.drivers.module_server"]
        command = [*worker, name, *search_path(settings)]
    elif settings.impl:
        command = ["node", str(ADAPTERS / NODE_ADAPTERS[settings.impl])]
    else:
        command = _split(settings.impl_cmd or "")
    program = Program(command, settings.folder, environment(settings), settings.memory)
    return Child(program, settings.timeout, _open_log(settings), is_worker=name is not None)


def environment(settings: Settings) -> dict[str, str]:
    """What the implementation's process needs beyond our own environment."""
    if not settings.asan:
        return settings.environment
    atheris = find_spec("atheris")
    runtime = Path(atheris.origin or "").parent.parent / "asan_with_fuzzer.so" if atheris else None
    if not runtime or not runtime.exists():
        raise SetupError("--asan needs the sanitizer runtime of atheris: pip install atheris")
    options = f"detect_leaks=0:{os.environ.get('ASAN_OPTIONS', '')}"
    # Python's own allocator would hide an over-read of a small input inside one of its pools.
    return settings.environment | {
        "LD_PRELOAD": str(runtime),
        "ASAN_OPTIONS": options,
        "PYTHONMALLOC": "malloc",
    }


def _split(command: str) -> list[str]:
    try:
        words = shlex.split(command.replace("\\", "\\\\") if os.name == "nt" else command)
    except ValueError as error:
        raise SetupError(f"--impl-cmd cannot be split into words: {error}") from None
    if not words:
        raise SetupError("--impl-cmd is empty")
    return words


def _open_log(settings: Settings) -> TextIO | None:
    return open_output(settings.log) if settings.log else None
