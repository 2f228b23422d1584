"""Whether the gate sees a regression beside known bugs, and what a green gate costs.

All the bugs are our own. Usage: `python -m benchmarks.gate`.
"""

import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from .first_run import FAILING, PASSING
from .regressed import REGRESSIONS
from .scenario_cost import BINCONFORM, ENVIRONMENT, cheapest

ROOT = Path(__file__).parent.parent
KNOWN = "--known=known-failures.yaml"


def status(folder: Path, *words: str, **variables: str) -> int:
    command = [BINCONFORM, "run", f"--path={ROOT}", KNOWN, *words]
    done = subprocess.run(command, cwd=folder, env=ENVIRONMENT | variables, capture_output=True)
    return done.returncode


def regressions(folder: Path) -> None:
    impl, changed = "--impl=benchmarks.regressed", folder / "changed"
    assert status(folder, impl, "--write-known") == status(folder, impl) == 0
    changing = red = 0
    for number, regression in enumerate(REGRESSIONS):
        changed.unlink(missing_ok=True)
        is_red = status(folder, impl, "--max-failures=1", REGRESSION=str(number)) == 1
        changing, red = changing + changed.exists(), red + (is_red and changed.exists())
        if is_red != changed.exists():
            print("red with no changed answer:" if is_red else "missed:", *regression)
    print(f"Of {len(REGRESSIONS)} regressions, {changing} changed an answer, and {red} were red.")


def cost(folder: Path) -> None:
    assert status(folder, FAILING, "--write-known") == 0
    ratio = cheapest(folder, FAILING, KNOWN).cpu_seconds / cheapest(folder, PASSING).cpu_seconds
    print(f"CPU time of a green gate on eight bugs / a passing run: {ratio:.2f}")


if __name__ == "__main__":
    for measure in regressions, cost:
        with TemporaryDirectory() as name:
            measure(Path(name))
