"""A case's result as a row of the report. Summaries, gates and reports are all made from rows."""

from typing import NotRequired, TypedDict

from .annotate import Field

OUTCOMES = ("pass", "fail", "crash", "timeout", "skip", "known", "stale")
FAILURES = ("fail", "crash", "timeout")
PROPERTIES = {
    "decode": "It decodes whatever the reference encodes.",
    "encode": "The reference decodes whatever it encodes.",
    "damaged": "Damaged input never crashes it.",
}


class Row(TypedDict):
    id: str
    rule: str
    level: str
    outcome: str
    gates: bool  # whether it fails the run
    problem: NotRequired[str]  # in a few words; for a skip, the reason
    message: NotRequired[str]
    was: NotRequired[str]  # the outcome before the known-failures file was applied
    reason: NotRequired[str]  # from that file
    unclean: NotRequired[bool]  # a pass that would fail at level `should`
    fields: NotRequired[list[Field]]


def property_id(format: str, name: str) -> str:
    return f"{format}/property/{name}"


def property_rule(name: str) -> str:
    return f"property-{name}"


def is_property(row: Row) -> bool:
    return row["rule"].removeprefix("property-") in PROPERTIES and "/property/" in row["id"]


def totals(rows: list[Row]) -> dict[str, int]:
    counts = dict.fromkeys(OUTCOMES, 0)
    for row in rows:
        counts[row["outcome"]] += 1
    return counts


def is_warning(row: Row) -> bool:
    return row["outcome"] == "fail" and not row["gates"]
