"""Single timed runs of binconform-fuzz and of its rivals."""

import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from binconform.fuzz.seeds import seeds_and_tokens
from binconform.harness.generation.samples import Packer
from binconform.harness.loading.suite import load_suite

ROOT = Path(__file__).parent.parent
NODE_MODULES = ROOT / "tests" / "node_modules"
ENVIRONMENT = {**os.environ, "PYTHONPATH": str(ROOT), "NODE_PATH": str(NODE_MODULES)}


@dataclass
class Trial:
    """`seconds` run from the start of the process to its exit."""

    seconds: float
    status: int
    output: str

    @property
    def found_in(self) -> float | None:
        return self.seconds if self.status else None


def timed(folder: Path, *command: object) -> Trial:
    began = time.monotonic()
    done = subprocess.run(
        list(map(str, command)),
        cwd=folder,
        env=ENVIRONMENT,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )
    return Trial(time.monotonic() - began, done.returncode, done.stdout.decode(errors="replace"))


def ours(folder: Path, seed: int, seconds: float, *options: str) -> Trial:
    fuzzer = sys.executable, "-m", "binconform.fuzz.cli"
    trial = timed(folder, *fuzzer, f"--seed={seed}", f"--time={seconds}", *options)
    if trial.status > 1 or "flaky" in trial.output:
        sys.exit(trial.output)
    return trial


def ours_until_found(folder: Path, seed: int, seconds: float, *options: str) -> float | None:
    findings = f"--findings=findings-{time.monotonic_ns()}"
    return ours(
        folder, seed, seconds, "--timeout=2", "--max-findings=1", findings, *options
    ).found_in


def rival(folder: Path, seed: int, seconds: float, *command: object) -> Trial:
    """Any command that takes libFuzzer's flags."""
    trial = timed(folder, *command, f"-seed={seed}", f"-max_total_time={seconds:.0f}", "-timeout=2")
    if "INFO: Seed" not in trial.output:
        sys.exit(trial.output)
    return trial


def plain_target(module: str, check: str, schema: Any) -> list[str]:
    return [sys.executable, "-m", "benchmarks.plain_target", module, check, json.dumps(schema)]


def head_start(folder: Path, format: str, schema: Any) -> list[str]:
    """Write our seeds for this schema and our dictionary, and return the flags that use them."""
    schemas = [] if schema is None else [schema]
    seeds, tokens = seeds_and_tokens(load_suite(format, None, []), schemas)
    corpus = folder / f"seeds-{time.monotonic_ns()}"
    corpus.mkdir()
    packer = Packer(format, None)
    for index, seed in enumerate(seeds):
        (corpus / str(index)).write_bytes(packer.split(seed)[1])
    (folder / "tokens.dict").write_text(tokens)
    return ["-dict=tokens.dict", corpus.name]
