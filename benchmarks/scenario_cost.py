"""What the scenarios cost on a reference codec, beside the vectors alone.

Usage: `python -m benchmarks.scenario_cost [FORMAT ...]`
"""

import os
import shlex
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from operator import attrgetter
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil

from binconform.reference import FORMATS

BINCONFORM = str(Path(sys.executable).parent / "binconform")
# As on a user's machine, Python may cache its bytecode.
ENVIRONMENT = {name: text for name, text in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
MOST_TIMES = {"all": 150}  # a default run has no target
MOST_MIB = 1024
SAMPLE_SECONDS, ROUNDS, TURNS = 0.05, 3, 5

# (what is measured, the figure, the target, whether it is met)
Figure = tuple[str, float, str, bool]


@dataclass
class Cost:
    seconds: float
    cpu_seconds: float
    peak_mib: float  # of the harness and its children together


def cost(folder: Path, *arguments: str, watch: bool = False, status: int = 0) -> Cost:
    before, began, peak = os.times(), time.perf_counter(), 0
    words = [BINCONFORM, "run", "--level=should", *arguments]
    quiet = subprocess.DEVNULL
    with subprocess.Popen(words, cwd=folder, env=ENVIRONMENT, stdout=quiet, stderr=quiet) as run:
        while watch and run.poll() is None:
            with suppress(psutil.Error):
                family = [parent := psutil.Process(run.pid), *parent.children(recursive=True)]
                peak = max(peak, sum(member.memory_info().rss for member in family))
            time.sleep(SAMPLE_SECONDS)
    if run.returncode != status:
        raise SystemExit(f"{shlex.join(words)} exited with {run.returncode}")
    after = os.times()
    cpu = sum(after[2:4]) - sum(before[2:4])
    return Cost(time.perf_counter() - began, cpu, peak / 2**20)


def cheapest(folder: Path, *arguments: str, status: int = 0) -> Cost:
    rounds = (cost(folder, *arguments, status=status) for _ in range(ROUNDS))
    return min(rounds, key=lambda one: one.cpu_seconds)


def scenarios(
    folder: Path, formats: Sequence[str] = FORMATS, extents: Sequence[str] = ("quick", "all")
) -> Iterator[Figure]:
    for format in formats:
        module = f"--impl=binconform.reference.{format}"
        # The two take turns, so that a slow spell of the machine falls on both.
        rounds = [
            [cost(folder, module, f"--scenarios={extent}") for extent in ("none", "quick")]
            for _ in range(TURNS)
        ]
        alone, quick = (
            min(side, key=attrgetter("cpu_seconds")) for side in zip(*rounds, strict=True)
        )
        for extent in extents:
            ours = cost(folder, module, "--scenarios=all", watch=True) if extent == "all" else quick
            most = MOST_TIMES.get(extent)
            for clock, ratio in (
                ("time", ours.seconds / alone.seconds),
                ("CPU time", ours.cpu_seconds / alone.cpu_seconds),
            ):
                name = f"{clock} of `{extent}` / the vectors alone, {format}"
                yield name, ratio, f"at most {most}" if most else "none", not most or ratio <= most
            if extent == "all":
                peak = ours.peak_mib
                yield f"peak MiB of `all`, {format}", peak, f"under {MOST_MIB:,}", peak < MOST_MIB


def main() -> None:
    with TemporaryDirectory() as folder:
        for name, figure, target, met in scenarios(Path(folder), sys.argv[1:] or FORMATS):
            print(f"{name}: {figure:.2f} ({target}){'' if met else ' MISSED'}", flush=True)


if __name__ == "__main__":
    main()
