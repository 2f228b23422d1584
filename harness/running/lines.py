"""Once all rows are in, each line of the summary gets its one sentence."""

from collections.abc import Collection

from binconform.harness.core.rows import Row, with_others
from binconform.harness.describing.sentences import lines_of, sentence
from binconform.harness.diagnosing.cause import Cause
from binconform.harness.gating.recorded import Recorded


def with_records(rows: list[Row]) -> list[tuple[Row, Recorded]]:
    """Rows may come from several processes, so each carries its cause as data."""
    parts = [row for row in with_others(rows) if "record" in row]
    distinct = {id(row["record"]): row["record"] for row in parts}
    records = {key: Recorded.from_data(data) for key, data in distinct.items()}
    return [(row, records[id(row["record"])]) for row in parts]


def name_causes(rows: list[Row]) -> Collection[Cause]:
    """Returns the causes that the rows have."""
    recorded = with_records(rows)
    sentences: dict[Cause, str] = {}
    for line in lines_of(record.cause for _, record in recorded):
        sentences |= dict.fromkeys(line, sentence(line))
    for row, record in recorded:
        row["cause"] = sentences[record.cause]
    return [record.cause for _, record in recorded]


def name_fixes(rows: list[Row], moved: Collection[str]) -> None:
    """A stale row has the cause of its entry. Those in `moved` remain, with another boundary."""
    parts = with_others(rows)
    remaining = {row.get("cause") for row in parts if row["outcome"] == "known"} | {*moved}
    for row in parts:
        if row["outcome"] == "stale" and "cause" in row:
            row["cause"] = (
                f"{'Partly fixed' if row['cause'] in remaining else 'Fixed'}: {row['cause']}"
            )
