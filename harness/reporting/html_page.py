"""Reports as one HTML page: causes to fix, then rules. All text from reports is escaped."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from difflib import SequenceMatcher
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from binconform.harness.core.annotate import Field
from binconform.harness.core.model import LONG_INPUT, basis_text
from binconform.harness.core.rows import HARMS, Row
from binconform.harness.core.text import counted, printable
from binconform.harness.judging.judge import PROBLEMS

from .json_report import Report
from .summary import (
    LABELS,
    Group,
    causes,
    described,
    heading,
    label_of,
    notes,
    skip_reasons,
    tally,
    title,
    verdict,
)
from .type_support import Library, type_names

TEMPLATES = Path(__file__).parent.parent / "templates"
# Each state has a sign of its own, so that the page reads without colour.
SIGNS = {
    **{"FAIL": "✗", "CRASH": "✗", "TIMEOUT": "✗", "STALE": "✗", "NEW SKIP": "✗"},
    **{"new": "+", "warning": "!", "known": "~", "pass": "✓", "skip": "–"},
}
# A case's basis can differ from its rule's, and a report has it only in the failure's message.
BASIS_LINE = re.compile(r"^  rule +\S+ \((?:must|should|may); (.*)\)$", re.MULTILINE)
DECLARATION = re.compile(r"^  declare +(.*)$", re.MULTILINE)


def html(reports: list[Report]) -> str:
    """One page: each format's types and rules by implementation, and each report's causes."""
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        # Only plain strings. A macro returns Markup, whose parts have been made printable already.
        finalize=lambda item: printable(item, keep_lines=True) if type(item) is str else item,
    )
    found = [causes(report["results"]) for report in reports]
    anchors = {
        id(group): f"cause-{number}-{index}"
        for number, groups in enumerate(found)
        for index, group in enumerate(groups)
    }
    by_format = defaultdict(list)
    for number, report in enumerate(reports):
        by_format[report["implementation"]["format"]].append(number)
    formats = []
    for format, numbers in by_format.items():
        libraries = [Library(reports[number], found[number]) for number in numbers]
        rules = _rules([reports[number] for number in numbers])
        types = type_names(libraries)
        formats.append(Comparison(format, numbers, libraries, types, rules))
    environment.globals.update(
        signs=SIGNS,
        harms=[harm for harm in HARMS if harm != "warning"],
        label_of=label_of,
        counted=counted,
        heading=heading,
        described=described,
        unmarked=_unmarked,
        anchor_of=lambda group: anchors[id(group)],
    )
    lists = list(map(_to_do_list, reports, found))
    return environment.get_template("report.html").render(lists=lists, formats=formats)


class Comparison(NamedTuple):
    """The reports of one format. `numbers` are their places among all the page's reports."""

    format: str
    numbers: list[int]
    libraries: list[Library]
    types: list[str]
    rules: list[dict[str, Any]]


def _to_do_list(report: Report, found: list[Group]) -> dict[str, Any]:
    rows = report["results"]
    return {
        "title": title(report),
        "verdict": verdict(report),
        "tally": tally(rows),
        "advice": report.get("advice", []),
        "notes": notes(report),
        "skips": skip_reasons(rows),
        "opened": next((group for group in found if group.gates), None),
        "sections": [
            (section, [_cause(group, report) for group in members])
            for section, members in groupby(found, lambda group: group.listed_under)
        ],
    }


def _cause(group: Group, report: Report) -> dict[str, Any]:
    row = group.smallest
    evidence: Mapping[str, Any] = row.get("evidence") or {}
    rule_id = evidence.get("rule") or row["rule"]
    rule = report["rules"].get(rule_id, {})
    stated, declaration = BASIS_LINE.search(group.message), DECLARATION.search(group.message)
    expected, actual = _marked_fields(row)
    return {
        "group": group,
        "row": row,
        "evidence": evidence,
        "rule": rule_id,
        "level": evidence.get("level") or row["level"],
        "rule_text": rule.get("text", ""),
        "basis": stated[1]
        if stated
        else basis_text(rule.get("basis", ""), rule.get("section", "")),
        "declaration": declaration[1] if declaration else "",
        "expected": expected,
        "actual": actual,
    }


Marked = list[tuple[Field, bool]]


def _marked_fields(row: Row) -> tuple[Marked, Marked]:
    """The expected and the actual fields, each with whether it is at fault."""
    evidence = row.get("evidence")
    if not evidence or (row.get("size", 0) > LONG_INPUT and not evidence.get("message")):
        return [], []  # an earlier release lists the fields even of a very deep input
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
    """Mark the field at `offset`, and every later one that differs from `others`.

    Marking only the first difference would often point at just a container's size.
    """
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
