"""What a run costs. Each ratio is of two things that are measured side by side.

Usage: `python -m benchmarks.speed [scenarios] [causes]`
"""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from .first_run import first_run
from .scenario_cost import scenarios

PARTS = {"scenarios": scenarios, "causes": first_run}


def main() -> None:
    print("| Measured | Figure | Target | Met |\n|---|--:|---|---|")
    for part in sys.argv[1:] or PARTS:
        with TemporaryDirectory() as folder:
            for name, figure, target, is_met in PARTS[part](Path(folder)):
                met = "yes" if is_met else "no"
                print(f"| {name} | {figure:.2f} | {target} | {met} |", flush=True)


if __name__ == "__main__":
    main()
