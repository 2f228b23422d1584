"""Small decoders in other languages, connected through `binconform init`, and the bare pipe."""

import json
import shlex
import shutil
import subprocess
import time
from itertools import cycle
from pathlib import Path

from binconform.fuzz.seeds import seeds_and_tokens
from binconform.harness.building.adapter import Adapter
from binconform.harness.building.command import command_for
from binconform.harness.commands.scaffold import load_skeleton, scaffold
from binconform.harness.generation.samples import Packer
from binconform.harness.loading.suite import load_suite

from .trials import ENVIRONMENT, NODE_MODULES, timed

DECODERS = Path(__file__).parent / "decoders"
FORMAT, SCHEMA = "jsbinary", {"array": "string"}
TOOLS = {"node": "node", "java": "javac", "c": "cc"}
# Without the variable, an adapter offers no coverage.
WITHOUT_COVERAGE = "env -u BINCONFORM_COVERAGE"
JAZZER = "@jazzer.js/core@4"


def connect(language: str, folder: Path) -> tuple[str, str] | None:
    """The flags for it with its own coverage and without, or None if its tools are missing."""
    if not shutil.which(TOOLS[language]):
        return None
    scaffold(language, FORMAT, folder)
    shutil.copytree(DECODERS / language, folder, dirs_exist_ok=True)
    skeleton = load_skeleton(language)
    plain = command_for(Adapter(folder / skeleton.edit), coverage=False)
    return skeleton.flag(), f"--impl-cmd={WITHOUT_COVERAGE} {shlex.join(plain)}"


def has_js_binary() -> bool:
    return bool(shutil.which("node")) and (NODE_MODULES / "js-binary").is_dir()


def jazzer(folder: Path) -> list[str] | None:
    """The command that runs Jazzer.js on the Node decoder, if it works: it needs glibc 2.38."""
    home = folder / "rival"
    install = "npm", "install", "--no-audit", "--no-fund", f"--prefix={home}", JAZZER
    if not shutil.which("npm") or timed(folder, *install).status:
        return None
    command = [str(home / "node_modules" / ".bin" / "jazzer"), "jazzer.js", "--sync", "--"]
    return None if timed(folder, *command, "-runs=1").status else command


def bare_pipe(command: str, format: str, seconds: float) -> float:
    """Requests a second, when an adapter is asked to decode the seeds and nothing is judged."""
    packer = Packer(format, None)
    samples = filter(None, map(packer.unpack, seeds_and_tokens(load_suite(format, None, []))[0]))
    requests = [
        {"op": "decode", "schema": s.stream.schema, "options": {}, "hex": s.data.hex()}
        for s in samples
    ]
    pipe = subprocess.PIPE
    with subprocess.Popen(shlex.split(command), stdin=pipe, stdout=pipe, env=ENVIRONMENT) as child:

        def ask(request: dict[str, object]) -> None:
            assert child.stdin and child.stdout
            child.stdin.write(json.dumps(request).encode() + b"\n")
            child.stdin.flush()
            json.loads(child.stdout.readline())

        ask({"op": "hello", "protocol": 1})
        began, asked, endless = time.monotonic(), 0, cycle(requests)
        while time.monotonic() - began < seconds:
            asked += 1
            ask({"id": asked, **next(endless)})
    return asked / seconds
