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

from binconform.harness.core.rows import Row

from .blind_bugs import FAULTS

MODULE = Path(__file__).with_name("blind_bugs.py")
PARTS = ("vectors", "quick", "all", "missed")


def failures(format: str, name: str, *arguments: str) -> list[Row]:
    with TemporaryDirectory() as folder:
        report = Path(folder, "report.json")
        words = "run", f"--impl={MODULE}", "--level=should", f"--json={report}"
        subprocess.run(
            [sys.executable, "-m", "binconform.harness.cli", *words, *arguments],
            env=os.environ | {"BLIND_FAULT": f"{format}:{name}"},
            capture_output=True,
        )
        rows = json.loads(report.read_text())["results"]
    return [row for row in rows if row["gates"]]


def caught_by(format: str, name: str) -> tuple[str, int]:
    """The part, and how many lines a default run shows for it."""
    if rows := failures(format, name):
        lines = len({row.get("cause") for row in rows})
        return "quick" if "/scenario/" in rows[0]["id"] else "vectors", lines
    found = failures(format, name, "--scenarios=all", "--max-failures=1", "*/scenario/*")
    return "all" if found else "missed", 0


def main() -> None:
    names = sys.argv[1:] or list(FAULTS)
    pairs = [(format, name) for name in names for format in FAULTS[name].formats]
    with ThreadPoolExecutor(2) as pool:
        caught = dict(zip(pairs, pool.map(lambda pair: caught_by(*pair), pairs), strict=True))
    parts = {pair: part for pair, (part, _) in caught.items()}
    print("| Fault | Report | Vectors | `quick` | `all` | Missed |\n|---|---|---|---|---|---|")
    for name in names:
        formats = FAULTS[name].formats
        cells = (", ".join(f for f in formats if parts[f, name] == part) for part in PARTS)
        print(f"| {name} | {FAULTS[name].report} | {' | '.join(cells)} |")
    print({part: list(parts.values()).count(part) for part in PARTS})
    lines = {pair: count for pair, (_, count) in caught.items() if count}
    many = {pair: count for pair, count in lines.items() if count > 2}
    print(f"{len(lines) - len(many)} of {len(lines)} read as one or two lines. The others: {many}")


if __name__ == "__main__":
    main()
