"""What finding the causes costs, on codecs with eight bugs each. All the bugs are our own.

Usage: `python -m benchmarks.first_run`, which also prints each set of bugs with its cost.
"""

import os
import pty
import random
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from .many_bugs import FIRST_ATTEMPT, OF_SIZES, OF_VALUES
from .scenario_cost import BINCONFORM, ENVIRONMENT, ROUNDS, Figure, cheapest, cost

FAILING = f"--impl={Path(__file__).with_name('many_bugs.py')}"
PASSING = "--impl=binconform.reference.binn"
DRAWN_SETS, BUGS_A_SET, SIZE_BUGS_A_SET = 4, 8, 3


def sets_of_bugs() -> Iterator[list[str]]:
    yield FIRST_ATTEMPT
    chance = random.Random(1)
    for _ in range(DRAWN_SETS):
        of_values = chance.sample(list(OF_VALUES), BUGS_A_SET - SIZE_BUGS_A_SET)
        yield of_values + chance.sample(list(OF_SIZES), SIZE_BUGS_A_SET)


def ratios(folder: Path) -> Iterator[tuple[float, list[str]]]:
    """For each set, the CPU time of a default run over that of the same codec with no bug."""
    with patch.dict(ENVIRONMENT, MANY_BUGS=""):
        passing = cheapest(folder, FAILING).cpu_seconds
    for bugs in sets_of_bugs():
        with patch.dict(ENVIRONMENT, MANY_BUGS=",".join(bugs)):
            yield cost(folder, FAILING, "--level=must", status=1).cpu_seconds / passing, bugs


def seconds_to_the_first_cause(folder: Path) -> float:
    """On a terminal, since a log's first lines are held back."""
    began, words = time.perf_counter(), [BINCONFORM, "run", "--max-failures=20", FAILING]
    screen, terminal = pty.openpty()
    quiet, shown = subprocess.DEVNULL, b""
    with subprocess.Popen(words, cwd=folder, env=ENVIRONMENT, stdout=quiet, stderr=terminal) as run:
        os.close(terminal)
        while b"found:" not in shown:
            shown += os.read(screen, 4096)
        seconds = time.perf_counter() - began
        run.terminate()
    os.close(screen)
    return seconds


def first_run(folder: Path) -> Iterator[Figure]:
    ratio, _ = max(ratios(folder))
    yield (
        "CPU time of a run on the worst set of bugs / a passing run",
        ratio,
        "at most 3",
        ratio <= 3,
    )
    first = min(seconds_to_the_first_cause(folder) for _ in range(ROUNDS))
    ratio = first / cheapest(folder, PASSING, "--scenarios=none").seconds
    yield "time to the first cause / the vectors alone", ratio, "at most 1", ratio <= 1


if __name__ == "__main__":
    with TemporaryDirectory() as name:
        for figure, names in ratios(Path(name)):
            print(f"{figure:.2f}  {', '.join(names)}", flush=True)
