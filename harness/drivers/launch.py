"""From settings to a running implementation."""

import os
import shlex
import sys
from importlib.machinery import PathFinder
from importlib.util import find_spec
from pathlib import Path
from typing import TextIO

from binconform.harness.building.adapter import LANGUAGE_OF_SUFFIX, Adapter
from binconform.harness.core.errors import SetupError, usual_stack
from binconform.harness.loading.files import open_output
from binconform.harness.loading.settings import Settings

from .connection import Child
from .declarations import Declarations
from .guarded_process import Program
from .protocol import Implementation

ADAPTERS = Path(__file__).parent.parent / "adapters"
# Names for --impl that pick a shipped adapter.
MODULE_ADAPTERS = {
    "js_binary": "binconform.harness.adapters.js_binary_py",
    "gambas3": "binconform.harness.adapters.gambas3",
}
NODE_ADAPTERS = {"npm:js-binary": "js_binary.js", "npm:binn.js": "binn_js.js"}
NPM = "npm:"  # any other package after this gets the general adapter
# The fuzzer sets this variable to get a build of the adapter that reports coverage.
COVERAGE_VARIABLE = "BINCONFORM_COVERAGE"


def module_name(settings: Settings) -> str | None:
    """The Python module under test, or None if it is another program."""
    if settings.impl is None or settings.impl.startswith(NPM) or adapter_file(settings):
        return None
    return MODULE_ADAPTERS.get(settings.impl, settings.impl)


def adapter_file(settings: Settings) -> Adapter | None:
    """The adapter under test, if --impl names its source file in another language than Python."""
    name = settings.impl or ""
    if name.startswith(NPM) or Path(name).suffix not in LANGUAGE_OF_SUFFIX:
        return None
    file = Path(os.path.abspath(settings.folder / Path(name).expanduser()))
    if file.is_file():
        return Adapter(file)
    package = name.partition(".")[0]  # `codec.c` can also be the module c of the package codec
    if package.isidentifier() and (
        PathFinder.find_spec(package, search_path(settings)) or find_spec(package)
    ):
        return None
    language = LANGUAGE_OF_SUFFIX[file.suffix]
    raise SetupError(
        f"{file}: there is no such file; `binconform init {language}` writes an adapter"
    )


def build_for_fuzzing(settings: Settings) -> None:
    """Make an adapter's build with coverage now, so that no job of the campaign has to."""
    if adapter := adapter_file(settings):
        _built(settings, adapter, coverage=True)


def _built(settings: Settings, adapter: Adapter, coverage: bool) -> list[str]:
    if (adapter.file, coverage) not in settings.built:
        from binconform.harness.building.command import command_for

        settings.built[adapter.file, coverage] = command_for(adapter, coverage)
    return settings.built[adapter.file, coverage]


def search_path(settings: Settings) -> list[str]:
    return [str(settings.folder), *settings.search_path]


def launch(settings: Settings) -> Implementation:
    name, declarations = module_name(settings), Declarations.of(settings)
    variables = environment(settings)
    if settings.inprocess:
        if name is None:
            raise SetupError("only a Python module can run in this process")
        from .python.in_process import InProcess
        from .python.module import Module

        sys.path[:0] = search_path(settings)
        with usual_stack():
            module = Module(name)
        return InProcess(module, _open_log(settings), declarations)
    if name is not None:
        # -P keeps the user's folder off the path until the worker's own imports are done.
        worker = [sys.executable, "-P", "-m", "binconform.harness.drivers.python.server"]
        command = [*worker, name, *search_path(settings)]
    elif adapter := adapter_file(settings):
        command = _built(settings, adapter, COVERAGE_VARIABLE in variables)
    elif settings.impl:
        command = _node_command(settings.impl)
    else:
        command = _split(settings.impl_cmd or "")
    program = Program(command, settings.folder, variables, settings.memory)
    log, is_worker = _open_log(settings), name is not None
    return Child(program, settings.timeout, log, is_worker=is_worker, declarations=declarations)


def _node_command(name: str) -> list[str]:
    if name in NODE_ADAPTERS:
        return ["node", str(ADAPTERS / NODE_ADAPTERS[name])]
    if name == NPM:
        raise SetupError(f"--impl {NPM} needs a package's name after the colon")
    return ["node", str(ADAPTERS / "npm_package.js"), name.removeprefix(NPM)]


def environment(settings: Settings) -> dict[str, str]:
    """What the implementation's process needs beyond our own environment."""
    if not settings.asan:
        return settings.environment
    adapter = adapter_file(settings)
    if obstacle := _why_asan_cannot_work(settings, adapter):
        raise SetupError(f"--asan cannot work {obstacle}")
    if adapter and adapter.language == "c":  # a C adapter links the sanitizer's runtime itself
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


def _why_asan_cannot_work(settings: Settings, adapter: Adapter | None) -> str:
    if adapter and adapter.language in ("go", "rust"):
        return f"on {adapter.file.name}, which is built without AddressSanitizer's checks"
    if adapter and adapter.language == "c":
        return (
            "on Windows, where C is built without AddressSanitizer"
            if sys.platform == "win32"
            else ""
        )
    if sys.platform != "linux":
        return "on this system: it preloads the sanitizer's runtime, as only Linux does"
    if settings.inprocess and "asan" not in os.environ.get("LD_PRELOAD", ""):
        return "with --inprocess: the sanitizer's runtime must be loaded as a process starts"
    return ""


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
