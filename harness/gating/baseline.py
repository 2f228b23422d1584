"""Rewriting the known-failures file from a run.

An entry stays as it is while any of its cases was not run. The rest is written anew, by cause, and
each case keeps its reason. A rule or a glob stands only for cases that all do the same.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from binconform.harness.core.model import EDITION
from binconform.harness.core.rows import TOO_SLOW, Row, is_property
from binconform.harness.judging.causes import steady
from binconform.harness.judging.judge import PROBLEMS
from binconform.harness.loading.calls import call_text
from binconform.harness.loading.yaml_writer import flow, list_item

from .known import VERSION, Entry, Known, listed_outcome
from .listings import SCENARIOS

HEADER = f"""\
# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: {VERSION}
"""
LEAST_FOR_A_PATTERN = 3
FEW_TO_NAME = 12  # so many skips are listed by id, if nothing that is lacking explains them well
PROBLEM_KEYS = {words: key for key, words in PROBLEMS.items()}


def rewritten(old: Known, rows: list[Row], rules_by_id: Mapping[str, str], complete: bool) -> Known:
    """Only a complete run brings the file to today's edition."""
    ran = {row["id"]: row for row in rows}
    covered = old.coverage(rules_by_id)
    kept = [e for e in old.entries if _is_unjudged(e, covered[id(e)], ran, old, complete)]
    edition = EDITION if complete else old.edition
    if edition != old.edition:  # its count would not hold for the cases that it now reaches
        kept = [entry if entry.is_by_name else replace(entry, count=0) for entry in kept]
    new = Known(kept, edition, listings=old.listings)
    singles = {
        row["id"]: _entry_for(row, old)
        for row in rows
        if _needs_entry(row, old) and not new.holding(row)
    }
    _share_reasons(list(singles.values()))
    patterns = [*_lacks(singles, ran, new), *_whole_rules(singles, rules_by_id, new)]
    return replace(new, entries=[*kept, *patterns, *singles.values()])


def _is_unjudged(
    entry: Entry, ids: list[str], ran: Mapping[str, Row], old: Known, complete: bool
) -> bool:
    if not ids:
        return entry.may_be_absent or not complete
    return entry.cause.startswith("flaky") or old.is_unjudged(entry, ids, ran)


def _needs_entry(row: Row, old: Known) -> bool:
    if is_property(row) or row.get("problem") == TOO_SLOW:
        return False  # a property's failures are listed by their inputs
    # A failure that does not gate at this level stays listed if it was, for the runs where it does.
    return row["outcome"] in ("known", "skip") or old.holding(row) is not None


def _entry_for(row: Row, old: Known) -> Entry:
    """A case keeps the reason that someone gave for it. A new one may be another bug."""
    outcome, problem = listed_outcome(row), row.get("problem", "")
    reasons = (
        entry.reason
        for entry in old.covering(row["id"], row["rule"])
        if (entry.outcome == "skip") == (outcome == "skip")
        and entry.reason not in ("", *PROBLEMS.values())
    )
    return Entry(
        case=row["id"],
        outcome=outcome,
        reason=next(reasons, problem),
        problem=PROBLEM_KEYS.get(problem, "") if outcome == "fail" else "",
        cause=steady(row.get("cause", "")),
        own=old.listing(row["id"]).own,
    )


def _share_reasons(entries: list[Entry]) -> None:
    """A case with no reason of its own takes that of its cause, if the others agree on one."""
    given: dict[str, set[str]] = defaultdict(set)
    for entry in entries:
        if entry.cause and entry.reason not in PROBLEM_KEYS:
            given[entry.cause].add(entry.reason)
    for entry in entries:
        if entry.reason in PROBLEM_KEYS and len(given[entry.cause]) == 1:
            [entry.reason] = given[entry.cause]


def _lacks(singles: dict[str, Entry], ran: Mapping[str, Row], known: Known) -> Iterator[Entry]:
    """Take the skips out of `singles`, with an entry for each thing that explains many."""
    left = {i for i, entry in singles.items() if entry.outcome == "skip" and not entry.own}
    needing: dict[str, set[str]] = defaultdict(set)
    for case_id, listing in known.listings.items() if len(left) >= LEAST_FOR_A_PATTERN else ():
        if not listing.own and listing.edition <= known.edition:
            for need in listing.needs:
                needing[need].add(case_id)
    counted = {need: {i for i in ids if known.listing(i).counted} for need, ids in needing.items()}
    skipped = {
        case_id
        for case_id, row in ran.items()
        if row["outcome"] == "skip" and row.get("problem") != TOO_SLOW
    }
    judged = [need for need, ids in counted.items() if ids <= ran.keys() and ids & skipped]

    def merit(need: str) -> tuple[float, int, str]:
        share = len(counted[need] & skipped) / len(counted[need])
        share = 1 if need == SCENARIOS else share
        return len(needing[need] & left) * share**3, -len(need), need

    while judged := [n for n in judged if len(needing[n] & left) >= LEAST_FOR_A_PATTERN]:
        need = max(judged, key=merit)
        if merit(need)[0] < 1 and len(left) <= FEW_TO_NAME:
            return
        reasons = Counter(singles.pop(i).reason for i in sorted(needing[need] & left))
        left -= needing[need]
        [(reason, _)] = reasons.most_common(1)
        yield Entry(outcome="skip", lacks=need, count=len(counted[need] & skipped), reason=reason)


def _whole_rules(
    singles: dict[str, Entry], rules_by_id: Mapping[str, str], known: Known
) -> Iterator[Entry]:
    """Take out of `singles` each rule, or operation of one, whose vectors all fail alike."""
    groups: dict[tuple[str, str], list[str]] = defaultdict(list)
    for case_id, rule in rules_by_id.items():
        listing = known.listing(case_id)
        is_vector = "/property/" not in case_id and "/scenario/" not in case_id
        if is_vector and not listing.own and listing.edition <= known.edition:
            groups[rule, ""].append(case_id)
            groups[rule, f"*/{case_id.rpartition('/')[2]}"].append(case_id)
    for (rule, glob), ids in sorted(groups.items()):
        if len(ids) < 2 * LEAST_FOR_A_PATTERN or any(case_id not in singles for case_id in ids):
            continue
        first, *others = (replace(singles[case_id], case="") for case_id in ids)
        if all(other == first for other in others):
            yield replace(first, rule=rule, case=glob, count=len(ids))
            for case_id in ids:
                del singles[case_id]


def known_text(known: Known) -> str:
    groups: dict[tuple[tuple[str, str], ...], list[Entry]] = defaultdict(list)
    for entry in sorted(known.entries, key=lambda entry: (entry.outcome == "skip", entry.cause)):
        stands_alone = entry.count or not (entry.case or entry.input)
        heading = {**_heading(entry), "": entry.case or "*" if stands_alone else ""}
        groups[tuple(heading.items())].append(entry)
    items = []
    for entries in sorted(groups.values(), key=_order):
        fields: dict[str, str | list[str]] = {**_heading(entries[0])}
        fields["cases"] = sorted({flow(entry.case) for entry in entries if entry.case})
        fields["inputs"] = sorted({call_text(entry.input) for entry in entries if entry.input})
        items.append(list_item({key: field for key, field in fields.items() if field}))
    body = "known:\n" + "".join(items) if items else "known: []\n"
    return f"{HEADER}edition: {known.edition}\n{body}"


def _order(entries: list[Entry]) -> tuple[bool, list[str], str]:
    first = entries[0]
    return first.outcome == "skip", list(_heading(first).values()), min(e.case for e in entries)


def _heading(entry: Entry) -> dict[str, str]:
    texts = {"cause": entry.cause, "lacks": entry.lacks, "rule": entry.rule}
    fields = {key: flow(text) for key, text in texts.items() if text}
    fields |= {"outcome": entry.outcome, "problem": entry.problem, "reason": flow(entry.reason)}
    return fields | {"count": str(entry.count or ""), "own": "true" * entry.own}
