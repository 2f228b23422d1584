"""binconform-fuzz beside a plain atheris target, on planted bugs, with equal time and seeds.

A time is wall-clock from the start of the process to its exit: for us that includes confirming,
minimising and writing the finding. Usage: `python -m benchmarks.fuzzing [bugs] [rate]`
"""

import json
import os
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import product
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from binconform.reference import FORMATS

from .planted import BUGS, CRASH, PLAIN_SCHEMAS, Bug

SECONDS = 30
SEEDS = (1, 2, 3)
RATE_SECONDS = 8
ROOT = Path(__file__).parent.parent


def start(folder: Path, *arguments: object) -> tuple[float, int, str]:
    """Run `python -m ...`: its seconds, exit status and output."""
    began = time.monotonic()
    done = subprocess.run(
        [sys.executable, "-m", *map(str, arguments)],
        cwd=folder,
        env={**os.environ, "PYTHONPATH": str(ROOT)},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )
    return time.monotonic() - began, done.returncode, done.stdout.decode(errors="replace")


def time_to_find(bug: Bug, seed: int, ours: bool) -> float | None:
    with TemporaryDirectory() as name:
        folder = Path(name)
        module = bug.write(folder)
        if ours:
            options = f"--seed={seed}", f"--time={SECONDS}", "--timeout=2", "--max-findings=1"
            seconds, status, output = start(
                folder, "binconform.fuzz.cli", f"--impl={module}", *options
            )
            if status > 1 or "not repeatable" in output:
                sys.exit(output)
        else:
            check = "values" if bug.kind == "wrong value" else "crashes"
            flags = f"-seed={seed}", f"-max_total_time={SECONDS}", "-timeout=2"
            seconds, status, output = start(
                folder, "benchmarks.plain_target", module, check, *flags
            )
            if "INITED" not in output:
                sys.exit(output)
        return seconds if status else None


def bugs() -> None:
    trials = list(product(BUGS, SEEDS, (True, False)))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda trial: time_to_find(*trial), trials))
    ours, plain = results[::2], results[1::2]
    print(
        "| Bug | Format | Kind | binconform-fuzz (s) | Plain atheris (s) |\n|---|---|---|---|---|"
    )
    for index, bug in enumerate(BUGS):
        sides = (side[index * len(SEEDS) : (index + 1) * len(SEEDS)] for side in (ours, plain))
        cells = (", ".join(f"{t:.1f}" if t else "missed" for t in side) for side in sides)
        print(f"| {bug.name} | {bug.format} | {bug.kind} | {' | '.join(cells)} |")
    medians = [median(seconds or SECONDS for seconds in side) for side in (ours, plain)]
    for name, side, middle in zip(("ours", "plain"), (ours, plain), medians, strict=True):
        found = list(filter(None, side))
        slowest = f"slowest {max(found, default=0):.1f} s"
        print(f"{name}: {len(found)} of {len(side)} found, median {middle:.1f} s, {slowest}")
    print(f"ratio of medians, a miss counted as {SECONDS} s: {medians[1] / medians[0]:.1f}")


def rate() -> None:
    """Runs a second on a decoder with no bug, each side starting from the same corpus."""
    print("| Format | Crash-only, bytes | Plain atheris | Ratio |\n|---|--:|--:|--:|")
    for format in FORMATS:
        with TemporaryDirectory() as name:
            folder = Path(name)
            module = Bug("none", format, "False", CRASH).write(folder)
            pairs = [rates(folder, module, format, seed) for seed in SEEDS]
        ours, plain = (median(side) for side in zip(*pairs, strict=True))
        print(f"| {format} | {ours:,.0f} | {plain:,.0f} | {ours / plain:.2f} |", flush=True)


def rates(folder: Path, module: str, format: str, seed: int) -> tuple[float, float]:
    schema = PLAIN_SCHEMAS[format]
    header = b"" if schema is None else json.dumps([schema, {}]).encode() + b"\n"
    corpus = folder / f"corpus-{seed}"
    corpus.mkdir()
    (corpus / "start").write_bytes(header + b"\0")
    options = (
        "--crash-only",
        "--mutator=bytes",
        "--no-seeds",
        f"--corpus={corpus}",
        f"--seed={seed}",
    )
    seconds, _, output = start(
        folder, "binconform.fuzz.cli", f"--impl={module}", f"--time={RATE_SECONDS}", *options
    )
    ours = int(re.findall(r"([\d,]+) runs in", output)[-1].replace(",", "")) / seconds
    flags = f"-seed={seed}", f"-max_total_time={RATE_SECONDS}"
    seconds, _, output = start(folder, "benchmarks.plain_target", module, "crashes", *flags)
    return ours, int(re.findall(r"Done (\d+) runs", output)[-1]) / seconds


if __name__ == "__main__":
    for part in sys.argv[1:] or ("bugs", "rate"):
        {"bugs": bugs, "rate": rate}[part]()
