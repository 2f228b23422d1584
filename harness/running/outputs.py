"""A run's report: what it may claim, and the files that it goes to."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Protocol

from binconform.harness import __version__
from binconform.harness.core.annotate import annotate
from binconform.harness.core.conflation import CONFLATIONS
from binconform.harness.core.model import EDITION, Case
from binconform.harness.core.rows import Row, totals
from binconform.harness.drivers.protocol import Hello
from binconform.harness.gating.listings import Listing
from binconform.harness.loading.files import write_text
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import Suite
from binconform.harness.reporting import json_report
from binconform.harness.reporting.json_report import Report
from binconform.harness.reporting.markdown import markdown

from .inventory import Inventory


class Reported(Protocol):
    """What a report needs of a run."""

    name: str
    hello: Hello
    settings: Settings
    suite: Suite
    inventory: Inventory


def build(run: Reported, rows: list[Row], notes: list[str], status: int) -> Report:
    order = {case_id: index for index, case_id in enumerate(run.inventory.listings)}
    return {
        "version": json_report.VERSION,
        "binconform": __version__,
        "edition": EDITION,
        "implementation": {
            "name": run.name,
            "version": run.hello.version,
            "format": run.suite.format,
            "dialect": run.suite.dialect,
        },
        "level": run.settings.level,
        "status": status,
        "totals": totals(rows),
        "conflates": [CONFLATIONS[name] for name in run.hello.conflates],
        "untested": _untested(run, rows),
        "notes": notes,
        "rules": {
            rule.id: {
                "level": rule.level,
                "basis": rule.basis,
                "section": rule.section,
                "text": rule.text,
            }
            for rule in run.inventory.rules.values()
        },
        "results": sorted(rows, key=lambda row: order.get(row["id"], len(order))),
    }


def _untested(run: Reported, rows: list[Row]) -> list[str]:
    """Operations, types and options whose valid cases were all skipped; and what was declined."""
    outcomes = {row["id"]: row["outcome"] for row in rows}
    valid = {
        case.id: outcomes[case.id]
        for case in run.inventory.cases
        if is_valid(case) and case.id in outcomes
    }
    lacking = _lacking(valid, run.inventory.listings) if "skip" in valid.values() else set()
    operations = [operation for operation in ("decode", "encode") if operation in lacking]
    words = [f"{operation[:-1]}ing" for operation in operations]
    things = sorted(thing for thing in lacking if "rule " not in thing and thing not in operations)
    for thing in things:
        operation, _, rest = thing.partition(" of ")
        if (rest or thing).partition(" ")[0] in lacking - {rest or thing}:
            continue  # one sort of a type that it lacks altogether
        if not rest:
            words.append(thing)
        elif operation not in operations and rest not in lacking:
            words.append(f"{operation[:-1]}ing of {rest}")
    words += (f"{rule} (a declared limit)" for rule in run.hello.limits)
    if run.settings.scenarios == "none":
        words.append("the scenarios")
    return words


def _lacking(outcomes: Mapping[str, str], listings: Mapping[str, Listing]) -> set[str]:
    seen: dict[str, set[str]] = defaultdict(set)
    for case_id, outcome in outcomes.items():
        for need in listings[case_id].needs:
            seen[need].add(outcome)
    return {need for need, found in seen.items() if found == {"skip"}}


def is_valid(case: Case) -> bool:
    """Whether a refusal cannot pass it."""
    vector, allowed = case.vector, case.vector.allowed
    return not (
        case.operation == "truncate" or vector.reject or allowed.rejection or allowed.anything
    )


def save(report: Report, run: Reported) -> None:
    settings = run.settings
    if settings.json:
        vectors = {case.id: case.vector for case in run.inventory.cases}
        for row in report["results"]:
            if (vector := vectors.get(row["id"])) and vector.data:
                row["fields"] = annotate(vector.data, vector.reading, limit=json_report.FIELDS_KEPT)
        write_text(settings.json, json_report.json_text(report))
    if settings.junit:
        from binconform.harness.reporting.junit import junit_xml

        write_text(settings.junit, junit_xml(report))
    if settings.markdown:
        write_text(settings.markdown, markdown(report))
