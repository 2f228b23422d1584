"""Rewriting the known failures from a run.

An entry stays as it is while any of its cases was not run. The rest is written anew, by cause, and
each case keeps its reason. A rule or a glob stands only for cases that all do the same.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from binconform.harness.core.model import EDITION
from binconform.harness.core.rows import Row, is_property, with_others
from binconform.harness.judging.causes import without_line_numbers
from binconform.harness.judging.judge import PROBLEMS

from .known import EVERY_CASE, Entry, Known, is_partly_declined, listed_outcome
from .listings import SCENARIOS
from .recorded import Recorded

LEAST_FOR_A_PATTERN = 3
FEW_TO_NAME = 12  # so many skips are listed by id, if nothing that is lacking explains them well
PROBLEM_KEYS = {words: key for key, words in PROBLEMS.items()}

Triggers = Mapping[str, tuple[Recorded, ...]]  # by the sentence of their line


def rewritten(
    old: Known,
    rows: list[Row],
    rules_by_id: Mapping[str, str],
    complete: bool,
    triggers: Triggers | None = None,
    unexplained: Collection[str] = (),
    edition: int = EDITION,
    reasons_from: Known | None = None,
) -> Known:
    """Only a complete run brings the file to its own edition.

    `unexplained` are the cases that still fail with all triggers taken out. They are listed with
    their problem, and the gate does not look behind them.
    """
    # A case that was not run because it would crash or hang is covered by that cause's entry.
    ran = {
        row["id"]: row
        for row in rows
        if row.get("cause") in (triggers or {}) or not _is_unjudged_here(row, old)
    }
    covered = old.coverage(rules_by_id)
    kept = [e for e in old.entries if _is_unjudged(e, covered[id(e)], ran, old, complete)]
    edition = edition if complete else old.edition
    if edition != old.edition:  # its count would not hold for the cases that it now reaches
        kept = [entry if entry.is_by_name else replace(entry, count=0) for entry in kept]
    # `probes` is a total over all the cases of one entry in the file, so keep all of them or none.
    places = {entry.place for entry in kept if entry.probes}
    kept = [e for e in kept if not e.probes] + [e for e in old.entries if e.place in places]
    new = replace(old, entries=kept, edition=edition)
    failing: dict[str, Entry] = {}
    skipped: dict[str, Entry] = {}
    partly: list[tuple[Entry, int]] = []
    for part in with_others(list(ran.values())):
        if not _needs_entry(part, old) or _is_kept(part, new):
            continue
        entry = _entry_for(part, old)
        if is_partly_declined(part):
            partly.append((entry, part["declined"]))
        elif entry.outcome == "skip":
            skipped[part["id"]] = entry
        elif part["id"] not in failing:  # a case is listed under its worst cause
            own = (
                () if part["id"] in unexplained else (triggers or {}).get(part.get("cause", ""), ())
            )
            failing[part["id"]] = _with_triggers(entry, own)
    _share_reasons(list(failing.values()))
    causes = list(_whole_causes(failing, with_others(rows), triggers or {}, reasons_from or old))
    patterns = [*_lacks(skipped, ran, new), *_whole_rules(failing, rules_by_id, new)]
    patterns += _whole_rules(skipped, rules_by_id, new)
    singles = [*failing.values(), *skipped.values(), *_with_probes(partly)]
    return replace(new, entries=[*kept, *causes, *patterns, *singles])


def _is_unjudged_here(row: Row, old: Known) -> bool:
    """A crash that the file lists may be one that this machine cannot see."""
    crashes = (entry.outcome == "crash" for entry in old.covering(row["id"], row["rule"]))
    return bool(
        row.get("unjudged") or (row.get("unmeasured") and old.measures_allocation and any(crashes))
    )


def _is_unjudged(
    entry: Entry, ids: list[str], ran: Mapping[str, Row], old: Known, complete: bool
) -> bool:
    if entry.case == EVERY_CASE and entry.triggers:
        return not complete
    if not ids:
        return entry.may_be_absent or not complete
    return old.is_unjudged(entry, ids, ran)


def _needs_entry(row: Row, old: Known) -> bool:
    if is_property(row) or row.get("unjudged"):
        return False  # a property's failures are listed by their triggers alone
    # A failure that does not gate at this level stays listed if it was, for the runs where it does.
    return row["outcome"] in ("known", "skip") or _is_kept(row, old)


def _is_kept(row: Row, known: Known) -> bool:
    """Whether these entries list the result. A rewriting run has not matched it to any yet."""
    if listed_outcome(row) == "pass":
        return False
    cause = without_line_numbers(row.get("cause", ""))
    explained = row | {"explained_by": cause} if row["outcome"] != "skip" else row
    return any(entry.holds(explained) for entry in known.covering(row["id"], row["rule"]))


def _entry_for(row: Row, old: Known) -> Entry:
    """The case keeps any reason that a user gave for it, or for its cause."""
    outcome, problem = listed_outcome(row), row.get("problem", "")
    cause = without_line_numbers(row.get("cause", ""))
    given = [
        entry
        for entry in old.covering(row["id"], row["rule"])
        if (entry.outcome == "skip") == (outcome == "skip")
        and entry.reason not in ("", *PROBLEMS.values())
        and not (entry.case == EVERY_CASE and entry.triggers)
    ]
    # Two entries name one case where both sides of a merge gave it a reason.
    reasons = [entry.reason for entry in given if entry.is_by_name] or [e.reason for e in given[:1]]
    return Entry(
        case=row["id"],
        outcome=outcome,
        reason="; ".join(dict.fromkeys(reasons)) or _reason_of(cause, old) or problem,
        problem=PROBLEM_KEYS.get(problem, "") if outcome == "fail" else "",
        cause=cause,
        own=old.listing(row["id"]).own,
        unsteady=row.get("unsteady", ""),
    )


def _reason_of(cause: str, old: Known) -> str:
    given = {e.reason for e in old.entries if cause and e.cause == cause} - {"", *PROBLEM_KEYS}
    return given.pop() if len(given) == 1 else ""


def _with_triggers(entry: Entry, triggers: Sequence[Recorded]) -> Entry:
    """The triggers say how it fails, so the cases of one cause can share one entry."""
    if not triggers:
        return entry
    problem = triggers[0].cause.problem
    reason = PROBLEMS[problem] if entry.reason in PROBLEM_KEYS else entry.reason
    outcome = problem if triggers[0].cause.is_fatal else "fail"
    return replace(entry, triggers=tuple(triggers), problem="", outcome=outcome, reason=reason)


def cause_alone(sentence: str, triggers: Sequence[Recorded], old: Known) -> Entry:
    """An entry that lists triggers and no case."""
    cause = without_line_numbers(sentence)
    reason = _reason_of(cause, old) or PROBLEMS[triggers[0].cause.problem]
    return _with_triggers(Entry(cause=cause, reason=reason), triggers)


def _whole_causes(
    failing: dict[str, Entry], parts: list[Row], triggers: Triggers, old: Known
) -> Iterator[Entry]:
    """Causes that are the worst of no case, and those whose cases were not all asked."""
    spared = {part.get("cause") for part in parts if part.get("unjudged")}
    for sentence, recorded in triggers.items():
        alone = cause_alone(sentence, recorded, old)
        listed = [
            i for i, entry in failing.items() if entry.triggers and entry.cause == alone.cause
        ]
        if sentence in spared:
            reasons = [failing.pop(case_id).reason for case_id in listed]
            yield replace(alone, case=EVERY_CASE, reason=next(iter(reasons), alone.reason))
        elif not listed:
            yield alone


def _with_probes(partly: list[tuple[Entry, int]]) -> Iterator[Entry]:
    totals: Counter[str] = Counter()
    for entry, declined in partly:
        totals[entry.reason] += declined
    return (replace(entry, probes=totals[entry.reason]) for entry, _ in partly)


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
        i for i, row in ran.items() if row["outcome"] == "skip" and not is_partly_declined(row)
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
        if not first.triggers and all(other == first for other in others):
            yield replace(first, rule=rule, case=glob, count=len(ids))
            for case_id in ids:
                del singles[case_id]
