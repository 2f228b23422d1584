"""`harness.baseline`: entries made from rows, and their text, which is a file of version 2."""

from collections.abc import Mapping
from dataclasses import replace

from binconform.harness.core.rows import Row, is_property
from binconform.harness.gating.known_file import own_words
from binconform.harness.loading.calls import call_text
from binconform.harness.loading.yaml_writer import flow, list_item
from binconform.harness.running.old_files.entries import KnownEntry

from .known import Entry, Known, listed_outcome

HEADER = """\
# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 2
"""


def rewritten(old: Known, rows: list[Row], rules_by_id: Mapping[str, str], complete: bool) -> Known:
    """An entry stays while it holds, or while any of its cases was not run."""
    ran, covered = {row["id"]: row for row in rows}, old.coverage(rules_by_id)

    def stays(entry: Entry) -> bool:
        ids = covered[id(entry)]
        holding = sum(entry.holds(ran[case_id]) for case_id in ids if case_id in ran)
        is_unjudged = any(case_id not in ran for case_id in ids) or not (ids or complete)
        return is_unjudged or not entry.has_cases or holding >= max(entry.count, 1)

    def listing(known: Known, row: Row) -> list[Entry]:
        return known.covering(row["id"], row["rule"])  # type: ignore[return-value]

    kept = replace(old, entries=[entry for entry in old.entries if stays(entry)])
    entries: list[KnownEntry] = [*kept.entries]
    for row in rows:
        is_skip = row["outcome"] == "skip" and not (is_property(row) or row.get("unjudged"))
        is_wanted = (
            is_skip or row["outcome"] == "known" or any(e.holds(row) for e in listing(old, row))
        )
        if is_wanted and not any(entry.holds(row) for entry in listing(kept, row)):
            alike = (e for e in listing(old, row) if (e.outcome == "skip") == is_skip)
            reason = next(
                filter(None, (own_words(e.reason) for e in alike)), row.get("problem", "")
            )
            entries.append(Entry(row["rule"], row["id"], listed_outcome(row), reason=reason))
    return replace(old, entries=entries)


def known_text(known: Known) -> str:
    items = []
    for entry in known.entries:
        texts = {
            name: getattr(entry, name) for name in ("cause", "rule", "lacks", "problem", "outcome")
        }
        fields: dict[str, str | list[str]] = {k: flow(text) for k, text in texts.items() if text}
        fields["reason"] = flow(entry.reason)
        fields |= {
            name: flow(getattr(entry, name)) for name in ("count", "own") if getattr(entry, name)
        }
        fields |= {"cases": [flow(entry.case)]} if entry.case else {}
        fields |= {"inputs": [call_text(entry.input)]} if entry.input else {}
        items.append(list_item(fields))
    return f"{HEADER}edition: {known.edition}\n" + (
        "known:\n" + "".join(sorted(items)) if items else "known: []\n"
    )
