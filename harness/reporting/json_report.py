"""The JSON report: its text, and reading it back. Every other report is made from it."""

import json
from pathlib import Path
from typing import Any

from binconform.harness.core.errors import SetupError
from binconform.harness.core.rows import OUTCOMES
from binconform.harness.loading.files import read_text

VERSION = 1
FIELDS_KEPT = 24
MAX_REPORT_BYTES = 256 * 2**20
EVIDENCE_TEXTS = (
    *("operation", "schema", "input", "where", "expected_text", "actual_text", "rerun"),
    *("passing", "rule", "level", "message"),
)

Report = dict[str, Any]


def json_text(report: Report) -> str:
    """One line for each result, so that two reports can be compared by line."""
    about = {key: part for key, part in report.items() if key != "results"}
    head = json.dumps({**about, "results": []}, indent=1).removesuffix("[]\n}")
    rows = ",\n".join(f"  {json.dumps(row)}" for row in report["results"])
    return f"{head}[\n{rows}\n ]\n}}\n"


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

    def need_fields(holder: Any, place: str, name: str) -> None:
        for field in need(holder, place, name, list, []):
            for key, kind in (("offset", int), ("hex", str), ("label", str), ("meaning", str)):
                need(field, f"{place}{name}.", key, kind)

    def need_evidence(evidence: dict[str, Any], place: str) -> None:
        for key in EVIDENCE_TEXTS:
            need(evidence, place, key, str, "")
        need(evidence, place, "offset", int, 0)
        evidence["after"] = list(map(str, need(evidence, place, "after", list, [])))
        need_fields(evidence, place, "expected")
        need_fields(evidence, place, "actual")

    def need_row(row: Any, place: str) -> None:
        for key in ("id", "rule", "level", "outcome"):
            need(row, place, key, str)
        if row["outcome"] not in OUTCOMES:
            raise SetupError(f"{path}: {place}outcome must be one of {', '.join(OUTCOMES)}")
        warning = row["outcome"] == "fail" and row["level"] == "should"
        gates = not warning and row["outcome"] not in ("pass", "skip", "known")
        if need(row, place, "gates", bool, gates) and row["outcome"] in ("pass", "known"):
            raise SetupError(f"{path}: {place}gates cannot be true of a {row['outcome']} case")
        for key in ("problem", "message", "reason", "cause", "harm", "note"):
            need(row, place, key, str, "")
        if "was" in row:
            need(row, place, "was", str)
        for key in ("size", "declined"):
            need(row, place, key, int, 0)
        need_fields(row, place, "fields")
        if "evidence" in row:
            need_evidence(need(row, place, "evidence", dict), f"{place}evidence.")

    if need(report, "", "version", int) != VERSION:
        raise SetupError(f"{path}: this release reads only version {VERSION} of the report")
    implementation = need(report, "", "implementation", dict)
    for key in ("name", "version", "format", "dialect"):
        need(implementation, "implementation.", key, str, "")
    for name, rule in need(report, "", "rules", dict, {}).items():
        for key in ("level", "basis", "section", "text"):
            need(rule, f"rules.{name}.", key, str, "")
    for index, row in enumerate(need(report, "", "results", list)):
        need_row(row, f"results[{index}].")
        for number, other in enumerate(need(row, f"results[{index}].", "others", list, [])):
            need_row(other, f"results[{index}].others[{number}].")
            other["others"] = []  # these rows do not nest any further
    for key in ("advice", "notes", "untested", "conflates"):
        report[key] = list(map(str, need(report, "", key, list, [])))
    if "ran" in report:
        for key, kind in (("cases", int), ("of", int), ("stopped", str)):
            need(report["ran"], "ran.", key, kind)
    need(report, "", "status", int, int(any(row["gates"] for row in report["results"])))
    need(report, "", "level", str, "must")
    return report  # type: ignore[no-any-return]
