"""Rewriting the known-failures file from a run.

An entry stays as it is while it holds, or while any of its cases was not run. New entries use a
rule or a glob only where every case that it covers does the same, so that they hide nothing.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from binconform.harness.core.rows import Row, is_property
from binconform.harness.judging.judge import PROBLEMS
from binconform.harness.loading.yaml_writer import flow, list_item

from .known import VERSION, Entry, Known, listed_outcome

HEADER = f"""\
# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: {VERSION}
"""


def rewritten(old: Known, rows: list[Row], rules_by_id: Mapping[str, str], complete: bool) -> Known:
    ran = {row["id"]: row for row in rows}
    covered = old.coverage(rules_by_id)
    kept = []
    for entry in old.entries:
        ids = covered[id(entry)]
        holding = sum(entry.holds(ran[case_id]) for case_id in ids if case_id in ran)
        unjudged = any(case_id not in ran for case_id in ids) or not (ids or complete)
        if unjudged or holding >= max(entry.count, 1):
            kept.append(entry)
    still_known = Known(kept)
    fresh = {
        row["id"]: row
        for row in rows
        if _needs_entry(row, old)
        and not any(entry.holds(row) for entry in still_known.covering(row["id"], row["rule"]))
    }
    return Known(kept + list(_new_entries(fresh, rules_by_id, old)))


def _needs_entry(row: Row, old: Known) -> bool:
    if row["outcome"] == "skip":
        return not is_property(row)
    # A failure that does not gate at this level stays listed if it was, for the runs where it does.
    listed = any(entry.holds(row) for entry in old.covering(row["id"], row["rule"]))
    return row["outcome"] == "known" or listed


def _entry_for(row: Row, old: Known) -> Entry:
    """A case keeps the reason that someone gave for it. A new one may be another bug."""
    outcome = listed_outcome(row)
    reasons = (
        entry.reason
        for entry in old.covering(row["id"], row["rule"])
        if (entry.outcome == "skip") == (outcome == "skip")
        and entry.reason not in ("", *PROBLEMS.values())
    )
    return Entry(row["rule"], row["id"], outcome, reason=next(reasons, row.get("problem", "")))


def _new_entries(
    fresh: dict[str, Row], rules_by_id: Mapping[str, str], old: Known
) -> Iterator[Entry]:
    singles = {case_id: _entry_for(row, old) for case_id, row in fresh.items()}
    groups: dict[tuple[int, str, str], list[str]] = defaultdict(list)  # widest first
    for case_id, rule in rules_by_id.items():
        glob = f"*/{case_id.rpartition('/')[2]}"
        if "/property/" not in case_id:
            for group in enumerate([("", glob), (rule, ""), (rule, glob)]):
                groups[group[0], *group[1]].append(case_id)
    for (_, rule, glob), ids in sorted(groups.items()):
        if len(ids) > 1 and all(case_id in singles for case_id in ids):
            traits = {(singles[case_id].outcome, singles[case_id].reason) for case_id in ids}
            if len(traits) == 1:
                yield replace(singles[ids[0]], rule=rule, case=glob, count=len(ids))
                for case_id in ids:
                    del singles[case_id]
    yield from singles.values()


def known_text(known: Known) -> str:
    groups: dict[tuple[str, str, str, int, str], set[str]] = defaultdict(set)
    for entry in known.entries:
        alone = entry.case or "*" if entry.count or not entry.case else ""
        groups[entry.rule, entry.outcome, alone, entry.count, entry.reason].add(entry.case)
    items = []
    for (rule, outcome, _, count, reason), cases in sorted(groups.items()):
        fields: dict[str, str | list[str]] = {"rule": flow(rule)} if rule else {}
        fields["outcome"] = outcome
        fields["reason"] = flow(reason)
        if count:
            fields["count"] = str(count)
        if any(cases):
            fields["cases"] = list(map(flow, sorted(cases)))
        items.append(list_item(fields))
    return HEADER + ("known:\n" + "".join(items) if items else "known: []\n")
