"""Whole runs give the results that tests/stored/reports/ holds.

A snapshot has a line for each result that is not a plain pass. After a change that is meant, run
these tests with BINCONFORM_UPDATE_SNAPSHOTS=1, and read the difference.
"""

import json
import os

import pytest
from support import ROOT, need_npm, run_suite

STORED = ROOT / "tests/stored"
PLANTED = f"--impl={STORED / 'planted_bugs.py'}"
CODECS = {
    "js-binary-pypi": "--impl=js_binary",
    "js-binary-npm": "--impl=npm:js-binary",
    "binn-js": "--impl=npm:binn.js",
    **dict.fromkeys(["wrong-values", "lenient", "crashing"], PLANTED),
}
KEYS = "id", "rule", "level", "outcome", "gates", "problem", "unclean", "declined", "harm", "cause"


def snapshot(report):
    about = {key: report[key] for key in ("status", "totals", "untested")}
    parts = [part for row in report["results"] for part in (row, *row.get("others", ()))]
    rows = [{key: row[key] for key in KEYS if key in row} for row in parts if "problem" in row]
    return [json.dumps(line) for line in (about, *rows)]


@pytest.mark.parametrize("name", CODECS)
@pytest.mark.slow
def test_a_run_gives_its_stored_results(tmp_path, name):
    if "npm:" in CODECS[name]:
        need_npm(CODECS[name].partition(":")[2])
    arguments = CODECS[name], "--scenarios=quick", "--edition=3", "--timeout=30"
    lines = snapshot(run_suite(tmp_path, *arguments, env={"PLANTED": name}).report)
    path = STORED / "reports" / f"{name}.jsonl"
    if os.environ.get("BINCONFORM_UPDATE_SNAPSHOTS"):
        path.write_text("".join(f"{line}\n" for line in lines))
    assert lines == path.read_text().splitlines()
