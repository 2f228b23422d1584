"""A case's result as a row of the report. Summaries, gates and reports are all made from rows."""

from typing import NotRequired, TypedDict

from .annotate import Field

OUTCOMES = ("pass", "fail", "crash", "timeout", "skip", "known", "stale")
FAILURES = ("fail", "crash", "timeout")
# The reason for a skip that depends on the machine's speed, and so never fails the gate.
TOO_SLOW = "it is too slow for this size: a longer --timeout would try it"
# How much a failure hurts the codec's users, worst first.
HARMS = {
    "changed": "ordinary data is silently changed",
    "refused": "ordinary data is refused, or crashes it",
    "damaged": "damaged input crashes it, hangs it or is accepted",
    "extreme": "unusual values, and extremes of size and depth",
    "warning": "warnings",
}
SEQUENCES = "streams"  # the one property that makes several calls for an example
PROPERTIES = {
    "decode": "It decodes whatever the reference encodes.",
    "encode": "The reference decodes whatever it encodes.",
    "damaged": "Damaged input never crashes it.",
    SEQUENCES: "Values that are written, refused, split and read in any order on one stream are "
    "those that the reference gives.",
}


class Evidence(TypedDict):
    """A cause's smallest input. `actual` has fields only where the implementation wrote bytes."""

    operation: str
    schema: str
    input: str
    where: str
    expected: list[Field]
    actual: list[Field]
    expected_text: str
    actual_text: str
    offset: int
    after: list[str]
    rerun: str
    passing: NotRequired[str]  # the nearest input that passes
    entry: NotRequired[str]  # the way into the codec, if it is not the plain call
    rule: NotRequired[str]
    level: NotRequired[str]
    message: NotRequired[str]  # the failure of this input, in full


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
    cause: NotRequired[str]  # equal for the results of one bug
    harm: NotRequired[str]  # a key of HARMS
    size: NotRequired[int]  # of a failure's input, in bytes
    evidence: NotRequired[Evidence]
    new: NotRequired[bool]  # would fail the run, but is newer than the known-failures file
    changed: NotRequired[bool]  # still fails by a known cause, but with another answer
    secondary: NotRequired[bool]  # `cause` has the details of another cause on the same line
    left_out: NotRequired[list[str]]  # of a property: the known failures that it met
    note: NotRequired[str]  # worth knowing, but no failure
    declined: NotRequired[int]  # how many probes of a scenario the codec declined
    unjudged: NotRequired[bool]  # skipped by us or for this machine, so the gate ignores it
    others: NotRequired[list["Row"]]  # further causes and skips of the same case


def with_others(rows: list[Row]) -> list[Row]:
    """Each row, followed by the further results of its case."""
    return [part for row in rows for part in (row, *row.get("others", ()))]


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
    """Whether the row is a failure that neither fails the run nor is a known failure."""
    return (row["outcome"] in FAILURES or row.get("unclean", False)) and not row["gates"]
