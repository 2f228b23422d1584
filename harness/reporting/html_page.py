"""Reports as one HTML page: causes to fix, then rules. Other people's text stays text."""

import re
from collections import Counter, defaultdict
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

from binconform.harness.core.annotate import Field
from binconform.harness.core.model import basis_text
from binconform.harness.core.rows import Row
from binconform.harness.core.text import counted, printable
from binconform.harness.judging.judge import PROBLEMS

from .json_report import Report
from .summary import LABELS, Group, causes, label_of, skip_reasons, tally, title, verdict

TEMPLATES = Path(__file__).parent.parent / "templates"
# Each state has a sign of its own, so that the page reads without colour.
SIGNS = {
    **{"FAIL": "✗", "CRASH": "✗", "TIMEOUT": "✗", "STALE": "✗", "NEW SKIP": "✗"},
    **{"new": "+", "warning": "!", "known": "~", "pass": "✓", "skip": "–"},
}
# A case's basis may not be its rule's, and only its message has it.
GROUNDS = re.compile(r"^  rule +\S+ \((?:must|should|may); (.*)\)$", re.MULTILINE)


def html(reports: list[Report]) -> str:
    """One page: each report's causes, and for each format a table of rules by implementations."""
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        # Not a macro's result, which is a subclass: markup whose parts have been through this.
        finalize=lambda item: printable(item, keep_lines=True) if type(item) is str else item,
    )
    lists = list(map(_to_do_list, reports))
    by_format = defaultdict(list)
    for number, report in enumerate(reports):
        by_format[report["implementation"]["format"]].append(number)
    tables = [
        {"format": format, "numbers": numbers, "rules": _rules([reports[n] for n in numbers])}
        for format, numbers in by_format.items()
    ]
    environment.globals.update(signs=SIGNS, label_of=label_of, counted=counted, unmarked=_unmarked)
    return environment.get_template("report.html").render(lists=lists, tables=tables)


def _to_do_list(report: Report) -> dict[str, Any]:
    rows = report["results"]
    return {
        "title": title(report),
        "verdict": verdict(report),
        "tally": tally(rows),
        "notes": report["notes"],
        "skips": skip_reasons(rows),
        "causes": [_cause(group, report) for group in causes(rows)],
    }


def _cause(group: Group, report: Report) -> dict[str, Any]:
    row = group.smallest
    rule = report["rules"].get(row["rule"], {})
    stated = GROUNDS.search(row.get("message", ""))
    expected, actual = _marked_fields(row)
    return {
        "group": group,
        "row": row,
        "evidence": row.get("evidence"),
        "rule_text": rule.get("text", ""),
        "basis": stated[1]
        if stated
        else basis_text(rule.get("basis", ""), rule.get("section", "")),
        "expected": expected,
        "actual": actual,
    }


Marked = list[tuple[Field, bool]]


def _marked_fields(row: Row) -> tuple[Marked, Marked]:
    """The expected and the actual fields, each with whether it is at fault."""
    evidence = row.get("evidence")
    if not evidence:
        return [], []
    expected, actual, offset = evidence["expected"], evidence["actual"], evidence["offset"]
    if expected and actual:
        return _compared(expected, actual, offset), _compared(actual, expected, offset)
    # A valid input that was refused has no one field to blame.
    is_placed = evidence["operation"] == "decode" and (
        evidence["expected_text"].startswith("a refusal")
        or row.get("problem") == PROBLEMS["wrong-value"]
    )
    at_fault = _index_at(expected, offset) if is_placed else None
    marked = [(field, index == at_fault) for index, field in enumerate(expected)]
    return marked, _unmarked(actual)


def _unmarked(fields: list[Field]) -> Marked:
    return [(field, False) for field in fields]


def _compared(fields: list[Field], others: list[Field], offset: int) -> Marked:
    """Not only the first that differs, which is often just the size of what holds the fault."""
    ours, theirs = ([(f["label"], f["hex"]) for f in side] for side in (fields, others))
    blocks = SequenceMatcher(None, ours, theirs, autojunk=False).get_matching_blocks()
    same = {index for start, _, size in blocks for index in range(start, start + size)}
    first = _index_at(fields, offset)
    return [
        (
            field,
            index == first
            or (index not in same and field["offset"] > offset and field["label"] != "and so on"),
        )
        for index, field in enumerate(fields)
    ]


def _index_at(fields: list[Field], offset: int) -> int | None:
    for index in reversed(range(len(fields))):
        start, shown = fields[index]["offset"], fields[index]["hex"]
        if start <= offset:
            return index if "..." in shown or offset < start + len(shown.split()) else None
    return None


def _rules(reports: list[Report]) -> list[dict[str, Any]]:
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
        rule["basis"] = basis_text(rule.get("basis", ""), rule.get("section", ""))
        rule["cells"] = [(Counter(map(label_of, cell)), cell) for cell in rule["cells"]]
    return sorted(rules.values(), key=lambda rule: (rule["worst"], rule["id"]))
