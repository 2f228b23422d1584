"""The JSON report: building it, and reading it back. Every other report is made from it."""

from __future__ import annotations

import json
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .annotate import annotate
from .errors import SetupError
from .files import read_text, write_text
from .results import OUTCOMES, Row, totals

if TYPE_CHECKING:
    from .run import Run

VERSION = 1
FIELDS_KEPT = 24
MAX_REPORT_BYTES = 256 * 2**20

Report = dict[str, Any]


def build(run: Run, rows: list[Row], notes: list[str], status: int) -> Report:
    order = {case_id: index for index, case_id in enumerate(run.rules_by_id)}
    return {
        "version": VERSION,
        "implementation": {
            "name": run.name,
            "version": run.hello.version,
            "format": run.suite.format,
            "dialect": run.suite.dialect,
        },
        "level": run.settings.level,
        "status": status,
        "totals": totals(rows),
        "notes": notes,
        "rules": {
            rule.id: {"level": rule.level, "section": rule.section, "text": rule.text}
            for rule in run.rules.values()
        },
        "results": sorted(rows, key=lambda row: order.get(row["id"], len(order))),
    }


def save(report: Report, run: Run) -> None:
    settings = run.settings
    if settings.json:
        vectors = {case.id: case.vector for case in run.cases}
        for row in report["results"]:
            if (vector := vectors.get(row["id"])) and vector.data:
                row["fields"] = annotate(vector.data, vector.reading, limit=FIELDS_KEPT)
        head = json.dumps({**report, "results": []}, indent=1).removesuffix("[]\n}")
        rows = ",\n".join(f"  {json.dumps(row)}" for row in report["results"])
        write_text(settings.json, f"{head}[\n{rows}\n ]\n}}\n")
    if settings.junit or settings.markdown:
        from .renderers import junit_xml, markdown

        for path, render in ((settings.junit, junit_xml), (settings.markdown, markdown)):
            if path:
                write_text(path, render(report))


def load(path: Path) -> Report:
    """A stored report, checked for all that the renderers rely on."""
    try:
        report = json.loads(read_text(path, MAX_REPORT_BYTES))
    except json.JSONDecodeError as error:
        raise SetupError(f"{path}:{error.lineno}: not valid JSON: {error.msg}") from None
    except (RecursionError, ValueError):
        raise SetupError(f"{path}: not a report: too deep, or a number too long") from None

    def need(holder: Any, place: str, key: str, kind: type, default: Any = None) -> Any:
        """The field, after filling in its default if it has one."""
        if isinstance(holder, dict) and default is not None and holder.get(key) is None:
            holder[key] = default
        if not isinstance(holder, dict) or not isinstance(holder.get(key), kind):
            raise SetupError(f"{path}: not a report: {place}{key} must be of type {kind.__name__}")
        return holder[key]

    if need(report, "", "version", int) != VERSION:
        raise SetupError(f"{path}: this release reads only version {VERSION} of the report")
    implementation = need(report, "", "implementation", dict)
    for key in ("name", "version", "format", "dialect"):
        need(implementation, "implementation.", key, str, "")
    for name, rule in need(report, "", "rules", dict, {}).items():
        for key in ("level", "section", "text"):
            need(rule, f"rules.{name}.", key, str, "")
    for index, row in enumerate(need(report, "", "results", list)):
        place = f"results[{index}]."
        for key in ("id", "rule", "level", "outcome"):
            need(row, place, key, str)
        if row["outcome"] not in OUTCOMES:
            raise SetupError(f"{path}: {place}outcome must be one of {', '.join(OUTCOMES)}")
        warning = row["outcome"] == "fail" and row["level"] == "should"
        need(
            row,
            place,
            "gates",
            bool,
            not warning and row["outcome"] not in ("pass", "skip", "known"),
        )
        for key in ("problem", "message", "reason"):
            need(row, place, key, str, "")
        for field in need(row, place, "fields", list, []):
            for key, kind in (("offset", int), ("hex", str), ("label", str), ("meaning", str)):
                need(field, f"{place}fields.", key, kind)
    report["notes"] = list(map(str, need(report, "", "notes", list, [])))
    need(report, "", "status", int, int(any(row["gates"] for row in report["results"])))
    need(report, "", "level", str, "must")
    return report  # type: ignore[no-any-return]
