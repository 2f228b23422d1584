"""Which of the bugs in blind_bugs.py the suite catches, and by its cheapest part.

Usage: `python -m benchmarks.blind [FAULT ...]`
"""

import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

from .blind_bugs import FAULTS

MODULE = Path(__file__).with_name("blind_bugs.py")
PARTS = ("vectors", "quick", "all", "missed")


def first_failure(format: str, name: str, *arguments: str) -> str:
    with TemporaryDirectory() as folder:
        report = Path(folder, "report.json")
        words = "run", f"--impl={MODULE}", "--level=should", "--max-failures=1", f"--json={report}"
        subprocess.run(
            [sys.executable, "-m", "binconform.harness.cli", *words, *arguments],
            env=os.environ | {"BLIND_FAULT": f"{format}:{name}"},
            capture_output=True,
        )
        rows = json.loads(report.read_text())["results"]
    return next((row["id"] for row in rows if row["gates"]), "")


def caught_by(format: str, name: str) -> str:
    if case := first_failure(format, name):
        return "quick" if "/scenario/" in case else "vectors"
    return "all" if first_failure(format, name, "--scenarios=all", "*/scenario/*") else "missed"


def main() -> None:
    names = sys.argv[1:] or list(FAULTS)
    pairs = [(format, name) for name in names for format in FAULTS[name].formats]
    with ThreadPoolExecutor(2) as pool:
        parts = dict(zip(pairs, pool.map(lambda pair: caught_by(*pair), pairs), strict=True))
    print("| Fault | Report | Vectors | `quick` | `all` | Missed |\n|---|---|---|---|---|---|")
    for name in names:
        formats = FAULTS[name].formats
        cells = (", ".join(f for f in formats if parts[f, name] == part) for part in PARTS)
        print(f"| {name} | {FAULTS[name].report} | {' | '.join(cells)} |")
    print({part: list(parts.values()).count(part) for part in PARTS})


if __name__ == "__main__":
    main()
