"""JUnit XML, Markdown and HTML. Whatever came from an implementation or a user stays text."""

import re
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from .reports import Report
from .results import Row
from .summary import LABELS, groups, label_of, skip_reasons, tally, title, verdict
from .text import counted, printable

TEMPLATES = Path(__file__).parent / "templates"
# GitHub drops a job summary of over 1 MiB.
MARKDOWN_GROUPS, MARKDOWN_MESSAGE = 100, 4000
# Each state has a sign of its own, so that the page reads without colour.
SIGNS = {
    **{"FAIL": "✗", "CRASH": "✗", "TIMEOUT": "✗", "STALE": "✗", "NEW SKIP": "✗"},
    **{"warning": "!", "known": "~", "pass": "✓", "skip": "–"},
}


def junit_xml(report: Report) -> str:
    rows: list[Row] = report["results"]
    suite = ElementTree.Element("testsuite", name=title(report), tests=str(len(rows)))
    for row in rows:
        name, rule = printable(row["id"]), printable(row["rule"])
        case = ElementTree.SubElement(suite, "testcase", name=name, classname=rule)
        if row["gates"]:
            tag = "error" if row["outcome"] in ("crash", "timeout") else "failure"
        elif row["outcome"] != "pass":
            tag = "system-out" if row["outcome"] == "fail" else "skipped"
        else:
            continue
        child = ElementTree.SubElement(case, tag)
        child.text = printable(row.get("message", ""), keep_lines=True)
        if tag != "system-out":
            problem = row.get("reason") or row.get("problem", "")
            child.set("message", printable(f"{row['outcome']}: {problem}"))
    for attribute, tag in (("failures", "failure"), ("errors", "error"), ("skipped", "skipped")):
        suite.set(attribute, str(len(suite.findall(f"testcase/{tag}"))))
    root = ElementTree.Element("testsuites")
    root.append(suite)
    ElementTree.indent(root)
    return ElementTree.tostring(root, encoding="utf-8", xml_declaration=True).decode() + "\n"  # type: ignore[no-any-return]


def _inline(text: str) -> str:
    """Punctuation as character references: no markup, link or table cell can start."""
    return re.sub(r"[^\w ,;()/'-]|_", lambda found: f"&#{ord(found[0])};", printable(text))


def markdown(report: Report) -> str:
    rows = report["results"]
    lines = [
        f"## {_inline(title(report))}",
        "",
        f"**{_inline(verdict(report))}**: {tally(rows)}",
        "",
    ]
    lines += [f"> {_inline(note)}\n" for note in report["notes"]]
    shown = groups(rows)[:MARKDOWN_GROUPS]
    if shown:
        lines += ["| Result | Rule | Cases | Problem | The rule |", "|---|---|--:|---|---|"]
    for group in shown:
        text = report["rules"].get(group.rule, {}).get("text", "")
        cells = (group.label, group.rule, str(len(group.rows)), group.problems, text)
        lines.append(f"| {' | '.join(map(_inline, cells))} |")
    lines.append("")
    for reason, count in skip_reasons(rows)[:MARKDOWN_GROUPS]:
        lines.append(f"- skipped {counted(count, 'case')}: {_inline(reason)}")
    for group in shown:
        if group.rows[0]["gates"]:
            message = group.rows[0].get("message", "")[:MARKDOWN_MESSAGE]
            # An indented block has no fence for its text to close.
            block = ("    " + line for line in printable(message, keep_lines=True).splitlines())
            lines += ["", f"### {_inline(group.rule)}", "", *block]
    return "\n".join(lines).rstrip() + "\n"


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
