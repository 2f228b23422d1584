"""A run's report: what it may claim, and the files that it goes to."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Protocol

from binconform.harness import __version__
from binconform.harness.core.annotate import annotate
from binconform.harness.core.conflation import CONFLATIONS
from binconform.harness.core.errors import SetupError
from binconform.harness.core.model import EDITION, Case
from binconform.harness.core.rows import Row, totals
from binconform.harness.drivers.allocation import why_unmeasured
from binconform.harness.drivers.protocol import Hello, Implementation, untested_ways
from binconform.harness.loading.files import write_text
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import Suite
from binconform.harness.reporting import json_report
from binconform.harness.reporting.json_report import Report
from binconform.harness.reporting.markdown import markdown
from binconform.harness.reporting.summary import ALLOCATION

from .inventory import Inventory
from .listings import Listing


class Reported(Protocol):
    """What a report needs of a run."""

    name: str
    hello: Hello
    implementation: Implementation
    settings: Settings
    suite: Suite
    inventory: Inventory


def build(
    run: Reported, rows: list[Row], notes: list[str], status: int, advice: Sequence[str | None] = ()
) -> Report:
    """`advice` is for when the adapter or an option, and not the codec, seems to be at fault."""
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
        "advice": list(filter(None, advice)),
        "notes": [*notes, *_missing_abilities(run, rows)],
        "recorded": run.settings.write_known,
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
    lacking: set[str] = set()
    # The second round finds a type that may be refused, and so has no valid case.
    for counts in (is_valid, _has_a_value):
        ids = (case.id for case in run.inventory.cases if counts(case) and case.id in outcomes)
        among = {case_id: outcomes[case_id] for case_id in ids}
        if "skip" in among.values():
            lacking |= _lacking(among, run.inventory.listings)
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
    if forms := _untested_forms(outcomes):
        words.append(f"native forms that it never accepts ({', '.join(forms)})")
    if run.settings.scenarios == "none":
        words.append("the scenarios")
    # These go first, as a verdict has room for only the start of a long list.
    if (edition := run.settings.edition or EDITION) < EDITION:
        words.insert(0, f"the cases newer than edition {edition}")
    if why := why_unmeasured(run.implementation):
        words.insert(0, f"{ALLOCATION} of memory ({why})")
    return words


def _untested_forms(outcomes: Mapping[str, str]) -> list[str]:
    """Those whose scenarios, `native/FORM` and `native/FORM/...`, were all skipped."""
    by_form: dict[str, set[str]] = defaultdict(set)
    for case_id, outcome in outcomes.items():
        if name := case_id.partition("/scenario/native/")[2]:
            by_form[name.partition("/")[0]].add(outcome)
    return [form for form, found in by_form.items() if found == {"skip"}]


def _missing_abilities(run: Reported, rows: list[Row]) -> list[str]:
    """Said once, after a whole run: an ability that the adapter lacks has no rows to say it."""
    is_whole = {one.id for one in run.inventory.everything} <= {row["id"] for row in rows}
    if not is_whole or run.settings.scenarios == "none":
        return []
    is_python = getattr(run.implementation, "is_worker", True)  # or it runs in our own process
    return list(filter(None, [untested_ways(run.hello, is_python)]))


def _lacking(outcomes: Mapping[str, str], listings: Mapping[str, Listing]) -> set[str]:
    seen: dict[str, set[str]] = defaultdict(set)
    for case_id, outcome in outcomes.items():
        for need in listings[case_id].needs:
            seen[need].add(outcome)
    return {need for need, found in seen.items() if found == {"skip"}}


def _has_a_value(case: Case) -> bool:
    vector = case.vector
    return not (case.operation == "truncate" or vector.reject or vector.allowed.anything)


def is_valid(case: Case) -> bool:
    """Whether a refusal cannot pass it."""
    vector, allowed = case.vector, case.vector.allowed
    return not (
        case.operation == "truncate" or vector.reject or allowed.rejection or allowed.anything
    )


def save(report: Report, run: Reported) -> None:
    """Write each report that was asked for. One that cannot be written does not stop the others."""
    settings = run.settings
    wanted: list[tuple[Path | None, Callable[[Report], str]]] = [
        (settings.json, lambda report: _json_with_fields(report, run.inventory)),
        (settings.junit, _junit_xml),
        (settings.markdown, markdown),
    ]
    errors = []
    for path, render in wanted:
        try:
            if path:
                write_text(path, render(report))
        except SetupError as error:
            errors.append(str(error))
    if errors:
        raise SetupError("\n".join(errors))


def _json_with_fields(report: Report, inventory: Inventory) -> str:
    vectors = {case.id: case.vector for case in inventory.cases}
    for row in report["results"]:
        if (vector := vectors.get(row["id"])) and vector.data:
            row["fields"] = annotate(vector.data, vector.reading, limit=json_report.FIELDS_KEPT)
    return json_report.json_text(report)


def _junit_xml(report: Report) -> str:
    from binconform.harness.reporting.junit import junit_xml  # XML is slow to import

    return junit_xml(report)
