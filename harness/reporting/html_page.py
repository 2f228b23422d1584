"""Reports as one HTML page. Whatever came from an implementation or a user stays text."""

from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

from binconform.harness.core.text import printable

from .json_report import Report
from .summary import LABELS, label_of, tally, title, verdict

TEMPLATES = Path(__file__).parent.parent / "templates"
# Each state has a sign of its own, so that the page reads without colour.
SIGNS = {
    **{"FAIL": "✗", "CRASH": "✗", "TIMEOUT": "✗", "STALE": "✗", "NEW SKIP": "✗"},
    **{"warning": "!", "known": "~", "pass": "✓", "skip": "–"},
}


def html(reports: list[Report]) -> str:
    """One page: for each format, a table of rules by implementations."""
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda item: printable(item, keep_lines=True) if isinstance(item, str) else item,
    )
    by_format = defaultdict(list)
    for report in reports:
        by_format[report["implementation"]["format"]].append(report)
    tables = [_table(format, members) for format, members in by_format.items()]
    return environment.get_template("report.html").render(
        tables=tables, signs=SIGNS, label_of=label_of
    )


def _table(format: str, reports: list[Report]) -> dict[str, Any]:
    rank = {label: index for index, label in enumerate((*LABELS, "pass", "skip"))}
    rules: dict[str, dict[str, Any]] = {}
    for column, report in enumerate(reports):
        for row in sorted(report["results"], key=lambda row: rank[label_of(row)]):
            about = report["rules"].get(row["rule"], {"level": row["level"], "text": ""})
            empty: dict[str, Any] = {**about, "id": row["rule"], "cells": [[] for _ in reports]}
            rules.setdefault(row["rule"], empty)["cells"][column].append(row)
    for rule in rules.values():
        rule["worst"] = min(rank[label_of(cell[0])] for cell in rule["cells"] if cell)
        rule["clean"] = rule["worst"] >= rank["pass"]
        rule["cells"] = [(Counter(map(label_of, cell)), cell) for cell in rule["cells"]]
    return {
        "format": format,
        "columns": [
            {
                "title": title(r),
                "verdict": verdict(r),
                "tally": tally(r["results"]),
                "notes": r["notes"],
            }
            for r in reports
        ],
        "rules": sorted(rules.values(), key=lambda rule: (rule["worst"], rule["id"])),
    }
