"""What several test files share: running the product, and finding outside tools."""

import json
import os
import shutil
import signal
import subprocess
import sys
import textwrap
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path
from threading import get_ident

import pytest
from preloaded import LATER_IMPORTS, READ_AT_START, Preloaded

ROOT = Path(__file__).parent.parent
BIN = Path(sys.executable).parent
NODE_MODULES = ROOT / "tests" / "node_modules"
KNOWN = ROOT / "harness" / "adapters" / "known"

# A run in the background or under nohup ignores these, and so would every command that it starts.
for ignored in (signal.SIGINT, signal.SIGHUP):
    if signal.getsignal(ignored) is signal.SIG_IGN:
        signal.signal(ignored, lambda *_: None)


def missing(advice):
    """Skip for want of a tool, unless this run is one that must have them all."""
    if os.environ.get("BINCONFORM_REQUIRE_TOOLS"):
        pytest.fail(advice)
    pytest.skip(advice)


def need(program, packages):
    """The path of a system program."""
    return shutil.which(program) or missing(f"{program} is missing: apt-get install {packages}")


def need_npm(package):
    need("node", "nodejs npm")
    if not (NODE_MODULES / package).is_dir():
        missing(f"{package} is missing: npm install --prefix tests")


def environment(**extra):
    """The environment of a user who has activated the virtual environment."""
    inherited = {key: text for key, text in os.environ.items() if not key.startswith("PYTEST_")}
    path = f"{BIN}{os.pathsep}{os.environ['PATH']}"
    # Tests rewrite modules within the second, which a cached .pyc would not notice.
    return {
        **inherited,
        "PYTHONDONTWRITEBYTECODE": "1",
        "PATH": path,
        "NODE_PATH": str(NODE_MODULES),
        # With a folder of its own, each run would parse all our source again for its constants.
        "HYPOTHESIS_STORAGE_DIRECTORY": str(ROOT / ".hypothesis"),
        **extra,
    }


@lru_cache(maxsize=8)
def preloaded(program, variables, thread):
    """One for each environment, since some variables are read at start-up.

    And one for each thread, since it runs one command at a time.
    """
    return Preloaded(program, dict(variables))


def command(program, *arguments, cwd, env=None, timeout=240, cold=False, **keywords):
    """Run an installed command. `.output` is its stdout and stderr together.

    With `cold`, nothing is imported for it in advance.
    """
    words, env = [str(BIN / program), *map(str, arguments)], env or {}
    needs_a_start = cold or keywords or any(name.startswith(READ_AT_START) for name in env)
    if program in LATER_IMPORTS and not needs_a_start and hasattr(os, "fork"):
        server = preloaded(program, frozenset(environment().items()), get_ident())
        done = server.run(words, cwd, env, timeout)
    else:
        captured = {"capture_output": True, "text": True, "timeout": timeout}
        done = subprocess.run(words, cwd=cwd, env=environment(**env), **captured, **keywords)
    done.output = done.stdout + done.stderr
    return done


def run_suite(folder, *arguments, **keywords):
    """`binconform run`, by default without scenarios and with few examples for each property.

    `.results` maps each case id to its row.
    """
    report = Path(folder) / "report.json"
    report.unlink(missing_ok=True)
    words = "run", "--scenarios=none", "--examples=5", *arguments, "--json", report
    done = command("binconform", *words, cwd=folder, **keywords)
    done.report = json.loads(report.read_text()) if report.exists() else {"results": []}
    done.results = {row["id"]: row for row in done.report["results"]}
    return done


def failing_rules(done, level="must"):
    """The rules at this level with a case that failed, crashed or timed out."""
    bad = ("fail", "crash", "timeout")
    return {r["rule"] for r in done.results.values() if r["outcome"] in bad and r["level"] == level}


def need_atheris():
    if find_spec("atheris") is None:
        missing("atheris is missing: pip install atheris")


def write(folder, name, text):
    path = Path(folder) / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text))
    return path


def wrapper(folder, format="best", decode="", encode="", extra="", name="impl"):
    """A module that is the reference codec, but for one line ahead of each function."""
    source = f"""\
import os, sys, time
from binconform.reference import {format} as codec
FORMAT = {format!r}
{extra}
def decode(data, schema, **options):
    {decode}
    return codec.decode(data, schema, **options)
def encode(value, schema, **options):
    {encode}
    return codec.encode(value, schema, **options)
"""
    (Path(folder) / f"{name}.py").write_text(source)
    return f"--impl={name}"


def outcomes(done):
    """The cases that did not pass, with their outcomes."""
    return {id: row["outcome"] for id, row in done.results.items() if row["outcome"] != "pass"}
