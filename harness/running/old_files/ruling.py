"""Holding results to an old file's entries. No codec is called here."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from binconform.harness.core.case_ids import spellings
from binconform.harness.core.rows import FAILURES
from binconform.harness.core.text import counted, shorten
from binconform.harness.judging.judge import PROBLEMS
from binconform.harness.running.parts import (
    KNOWN,
    OF_THE_FILE,
    STALE,
    STALE_ADVICE,
    Part,
    Ruled,
    stale_entry,
)

from .entries import FLAKY, Entries, KnownEntry


def applied(known: Entries, case: Ruled, *, is_unjudged: bool = False) -> Ruled:
    """Excuse a listed failure or skip, and make any other change fail the gate."""
    entries = [known.holding(case.id, case.rule, part) for part in case.parts]
    pairs = list(zip(case.parts, entries, strict=True))
    if is_unjudged:
        parts = (
            _excused(p, entry) if entry else p.as_new() if p.gates else p for p, entry in pairs
        )
        return case.with_parts(replace(part, unjudged=True) for part in parts)
    if entries[0] and not entries[0].triggers and entries[0].outcome != "skip":
        # Such an entry records only a case's worst failure.
        pairs = [pairs[0], *(pair for pair in pairs[1:] if pair[0].outcome == "skip")]
    return case.with_parts(
        _excused(part, entry)
        if entry
        else _unlisted(known, case, part, may_be_stale=not any(entries) and not index)
        for index, (part, entry) in enumerate(pairs)
    )


def _excused(part: Part, entry: KnownEntry) -> Part:
    reason = entry.reason if part.reason is None else part.reason
    return replace(part, gates=False, standing=KNOWN, reason=reason)


def _is_property(case: Ruled) -> bool:
    return "/property/" in case.id and case.rule.startswith("property-")


def _unlisted(known: Entries, case: Ruled, part: Part, *, may_be_stale: bool) -> Part:
    # Another seed or size may well miss a property's failure.
    if part.unjudged or (_is_property(case) and part.outcome not in FAILURES):
        return part
    if known.is_newer(case.id, part):
        return part.as_new()
    if part.outcome == "skip":
        return part.as_a_change(case.id)
    names = spellings(case.id)[:2]
    for entry in known.covering(case.id, case.rule) if part.gates or may_be_stale else ():
        if entry.case not in names and (entry.outcome == "skip" or entry.triggers):
            continue
        listed = PROBLEMS[entry.problem] if entry.problem else f"is `{entry.outcome}`"
        listed = "fails only sometimes" if entry.unsteady == FLAKY else listed
        change = f"{entry.place} says that this case {'fails' if entry.triggers else listed}"
        if part.gates:
            change += ", but by another cause" * bool(entry.triggers)
            return replace(part, message=f"{part.message}\n  {'changed':<10}{change}")
        if entry.case in names and not entry.unsteady:
            return Part(
                part.outcome,
                part.level,
                gates=True,
                problem="is listed as known, but now passes",
                standing=STALE,
                title=entry.cause,
                entry=entry.cause,
                message=f"{case.id}: {change}, which is no longer so; {STALE_ADVICE}",
            )
    return part


def stale_entries(
    known: Entries, cases: Iterable[Ruled], rules_by_id: Mapping[str, str]
) -> list[Ruled]:
    """A result for each entry that a run of all the vectors shows to be out of date."""
    ran = {case.id: case for case in cases if not case.parts[0].unjudged}
    covered = known.coverage(rules_by_id)
    stale = (_if_stale(known, entry, covered[id(entry)], ran) for entry in known.entries)
    return [*filter(None, stale), *_changed_probes(known, covered, ran)]


def out_of_date(entry: KnownEntry, problem: str, *, is_mended: bool = False) -> Ruled:
    """With `is_mended` it has the entry's cause, so that one fix is one line of the summary."""
    rule, cause = shorten(entry.rule or entry.lacks) or OF_THE_FILE, entry.cause * is_mended
    return stale_entry(entry.name, entry.place, problem, rule, title=cause, entry=cause)


def _if_stale(
    known: Entries, entry: KnownEntry, ids: list[str], ran: Mapping[str, Ruled]
) -> Ruled | None:
    if not ids:
        may_be_absent = entry.is_own or not entry.has_cases
        return None if may_be_absent else out_of_date(entry, "matches no case")
    if entry.lacks:
        ids = [case_id for case_id in ids if known.listing(case_id).counted]
    if entry.unsteady == FLAKY or known.is_unjudged(entry, ids, ran):
        return None
    # In another order of cases, it strikes others.
    if entry.unsteady and any(
        part.standing == KNOWN and known.holding(case.id, case.rule, part) in _twins(known, entry)
        for case in ran.values()
        for part in case.parts
    ):
        return None
    cases = [ran[case_id] for case_id in ids if case_id in ran]
    if any(case.gates or _is_property(case) for case in cases):
        return None  # that case already reports the change
    holding = [case.id for case in cases if any(map(entry.is_true_of, case.parts))]
    # A revised case may have gone either way, and a user's own may not have been counted.
    revised = {
        case.id
        for case in cases
        if known.listing(case.id).edition <= known.edition
        if any(known.is_newer(case.id, part) for part in case.parts)
    }
    least = sum(i not in revised and known.listing(i).counted for i in holding)
    most = len(revised.union(holding))
    if not most:
        return out_of_date(entry, "now passes", is_mended=True)
    # The first release took a count as a minimum.
    if not entry.count or (entry.count <= most and (known.edition == 1 or least <= entry.count)):
        return None
    now = f"only {len(holding)}" if most < entry.count else str(len(holding))
    problem = f"covered {counted(entry.count, 'case')}, and now {now}"
    return out_of_date(entry, problem, is_mended=most < entry.count)


def _twins(known: Entries, entry: KnownEntry) -> list[KnownEntry]:
    return [other for other in known.entries if other.unsteady == entry.unsteady]


def _changed_probes(
    known: Entries, covered: Mapping[int, list[str]], ran: Mapping[str, Ruled]
) -> Iterator[Ruled]:
    by_place: dict[str, list[KnownEntry]] = {}
    for entry in known.entries:
        if entry.probes:
            by_place.setdefault(entry.place, []).append(entry)
    for first, *others in by_place.values():
        ids = [case_id for entry in (first, *others) for case_id in covered[id(entry)]]
        parts = [(i, part) for i in ids if i in ran for part in ran[i].parts]
        if set(ids) - ran.keys() or any(p.gates or known.is_newer(i, p) for i, p in parts):
            continue
        now = sum(part.declined for _, part in parts)
        change = f"{counted(first.probes, 'declined input')}, and the codec now declines {now:,}"
        if now < first.probes:
            yield out_of_date(first, f"has {change}")
        elif now > first.probes:
            problem = f"{first.reason}: the file has {change}"
            message = f"{first.place}: newly skipped: this entry has {change}"
            skip = Part("skip", gates=True, problem=problem, message=message)
            yield Ruled(first.name, OF_THE_FILE, (skip,))
