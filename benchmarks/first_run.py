"""What finding the causes costs, on a codec with many bugs."""

import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

from .scenario_cost import BINCONFORM, ENVIRONMENT, ROUNDS, Figure, cheapest

FAILING = f"--impl={Path(__file__).with_name('many_bugs.py')}"
PASSING = "--impl=binconform.reference.binn"


def seconds_to_the_first_cause(folder: Path) -> float:
    began, words = time.perf_counter(), [BINCONFORM, "run", "--max-failures=20", FAILING]
    quiet, heard = subprocess.DEVNULL, subprocess.PIPE
    with subprocess.Popen(words, cwd=folder, env=ENVIRONMENT, stdout=quiet, stderr=heard) as run:
        times = [time.perf_counter() for line in run.stderr or () if line.startswith(b"found:")]
    return times[0] - began


def first_run(folder: Path) -> Iterator[Figure]:
    failing = cheapest(folder, FAILING, "--level=must", status=1)
    ratio = failing.cpu_seconds / cheapest(folder, PASSING).cpu_seconds
    yield "CPU time of a run on many bugs / a passing run", ratio, "at most 2", ratio <= 2
    first = min(seconds_to_the_first_cause(folder) for _ in range(ROUNDS))
    ratio = first / cheapest(folder, PASSING, "--scenarios=none").seconds
    yield "time to the first cause / the vectors alone", ratio, "at most 1", ratio <= 1
