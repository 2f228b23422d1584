"""The known failures, and holding a run to them (docs/gating.md)."""

import fnmatch
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache

from binconform.harness.core.model import EDITION, Call
from binconform.harness.core.rows import FAILURES, Row, is_property, with_others
from binconform.harness.core.text import counted, shorten
from binconform.harness.judging.judge import PROBLEMS

from .listings import Listing
from .recorded import Recorded

VERSION = 3
STALE_ADVICE = "remove it, or rewrite the file with --write-known"
UNLISTED = Listing()
FLAKY = "flaky"
EVERY_CASE = "*"
# Until this edition, a scenario passed if the codec declined only some of its probes.
PROBES_COUNT_FROM = 3


def is_glob(pattern: str) -> bool:
    return any(char in pattern for char in "*?[")


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(fnmatch.translate(pattern))


def spellings(case_id: str) -> tuple[str, ...]:
    """The names that match a case: its id and its vector's, with or without the format."""
    short = case_id.partition("/")[2]
    return case_id, short, case_id.rpartition("/")[0], short.rpartition("/")[0]


def matches(pattern: str, case_id: str) -> bool:
    if is_glob(pattern):
        return any(map(_compiled(pattern).match, spellings(case_id)[:2]))
    return pattern in spellings(case_id)


def same_outcome(listed: str, actual: str) -> bool:
    """Runaway memory meets either limit first, so a crash and a timeout count as one."""
    return listed == actual or {listed, actual} == {"crash", "timeout"}


@dataclass
class Entry:
    """One pattern or input of the file. An entry that lists several is several of these."""

    rule: str = ""
    case: str = ""
    outcome: str = "fail"
    count: int = 0
    reason: str = ""
    place: str = ""
    problem: str = ""  # a key of PROBLEMS
    cause: str = ""
    lacks: str = ""
    own: bool = False  # its case is in a file of the user's, which a run need not load
    input: Call | None = None
    triggers: tuple[Recorded, ...] = ()  # with these, its cases may fail by nothing else
    unsteady: str = ""  # FLAKY, or the earlier calls that the failure needs
    probes: int = 0  # inputs declined by the partly supported scenarios of its entry in the file

    def covers(self, case_id: str, rule: str) -> bool:
        if not (self.case or self.rule or self.lacks):
            return False  # it is about a property's or the fuzzer's input, which has no id
        if "/property/" in case_id and "property" not in self.rule + self.case:
            return False  # `*/encode` is about vectors
        return self.rule in ("", rule) and (not self.case or matches(self.case, case_id))

    def holds(self, row: Row) -> bool:
        """Whether the case still does what the entry says."""
        if self.triggers:
            explained_by = row.get("explained_by")
            return explained_by == self.cause if self.case == EVERY_CASE else bool(explained_by)
        if self.unsteady == FLAKY and not row.get("unsteady"):
            return False
        if self.outcome == "fail" and self.problem and PROBLEMS[self.problem] != row.get("problem"):
            return False
        if self.outcome == "skip" and bool(self.probes) != is_partly_declined(row):
            return False
        return same_outcome(self.outcome, listed_outcome(row))

    @property
    def name(self) -> str:
        if not (self.case or self.lacks or self.rule):
            return shorten(self.cause or "an input")
        return shorten(
            self.case or (f"lacking {self.lacks}" if self.lacks else f"rule {self.rule}")
        )

    @property
    def is_by_name(self) -> bool:
        return bool(self.case) and not is_glob(self.case)

    @property
    def may_be_absent(self) -> bool:
        has_no_case = not (self.case or self.rule or self.lacks)
        return self.own or has_no_case or "/fuzz/" in f"/{self.case}"


def listed_outcome(row: Row) -> str:
    """The outcome under which the file would list this case, at whichever level it was run."""
    return "fail" if row.get("unclean") else row.get("was", row["outcome"])


def is_partly_declined(row: Row) -> bool:
    return bool(row.get("declined") and row.get("answered"))


@dataclass
class Known:
    """`listings` has every case of the suite, by its id.

    abilities: the optional functions that the adapter had, such as reading a stream.
    measures_allocation: whether the machine that wrote the file could measure it.
    """

    entries: list[Entry] = field(default_factory=list)
    edition: int = EDITION
    version: int = VERSION
    listings: Mapping[str, Listing] = field(default_factory=dict)
    abilities: tuple[str, ...] = ()
    measures_allocation: bool = True

    def __post_init__(self) -> None:
        self.by_name: dict[str, list[Entry]] = {}
        self.broad: list[Entry] = []
        for entry in self.entries:
            if entry.is_by_name:
                self.by_name.setdefault(entry.case, []).append(entry)
            elif entry.case or entry.rule or entry.lacks:
                self.broad.append(entry)

    def listing(self, case_id: str) -> Listing:
        return self.listings.get(case_id, UNLISTED)

    def covering(self, case_id: str, rule: str) -> list[Entry]:
        named = [entry for name in spellings(case_id) for entry in self.by_name.get(name, ())]
        broad = [entry for entry in self.broad if self._reaches(entry, case_id)]
        return [entry for entry in named + broad if entry.covers(case_id, rule)]

    def _reaches(self, entry: Entry, case_id: str) -> bool:
        """An entry with a count covers only the cases that existed when it was written."""
        listing = self.listing(case_id)
        if entry.count and listing.edition > self.edition:
            return False
        if entry.count and listing.own and self.version > 1:
            return False
        if entry.lacks:
            return entry.lacks in listing.needs
        return not entry.count or "/scenario/" not in case_id

    def coverage(self, rules_by_id: Mapping[str, str]) -> dict[int, list[str]]:
        """The ids of the cases that each entry covers, by the entry's identity."""
        covered: dict[int, list[str]] = {id(entry): [] for entry in self.entries}
        for case_id, rule in rules_by_id.items() if self.entries else ():
            for entry in self.covering(case_id, rule):
                covered[id(entry)].append(case_id)
        return covered

    def is_newer(self, row: Row) -> bool:
        """Whether the case was added, or its demand changed, after the file's edition."""
        listing = self.listing(row["id"])
        return max(listing.edition, row.get("since", listing.revised)) > self.edition

    def holding(self, row: Row) -> Entry | None:
        entries = self.covering(row["id"], row["rule"])
        # Which cases it strikes depends on their order, or on chance. Before version 3, a flaky
        # entry covered only the cases that it lists.
        if row.get("unsteady") and (row["unsteady"] != FLAKY or self.version >= 3):
            entries += [entry for entry in self.entries if entry.unsteady == row["unsteady"]]
        return next((entry for entry in entries if entry.holds(row)), None)

    def apply(self, row: Row) -> None:
        """Excuse a listed failure or skip, and make any other change fail the gate."""
        parts = with_others([row])
        if self._depends_on_the_machine(row, parts):
            for part in parts:
                part["unjudged"] = True
                if part["gates"] and not self._excuse(part):
                    part["new"], part["gates"] = True, False
            return
        entries = [self._excuse(part) for part in parts]
        if entries[0] and not entries[0].triggers and entries[0].outcome != "skip":
            # Such an entry records only a case's worst failure.
            row["others"] = [part for part in parts[1:] if part["outcome"] == "skip"]
        for part, entry in zip(parts, entries, strict=True):
            if entry is None and not part.get("unjudged"):
                self._gate_a_change(part, may_be_stale=not any(entries) and part is row)

    def _depends_on_the_machine(self, row: Row, parts: list[Row]) -> bool:
        """Whether allocation decides the result, and only one of two machines could measure it."""
        if row.get("unmeasured") and self.measures_allocation:
            return any(entry.outcome == "crash" for entry in self.covering(row["id"], row["rule"]))
        return not self.measures_allocation and any(part.get("over_max_memory") for part in parts)

    def _excuse(self, row: Row) -> Entry | None:
        if entry := self.holding(row):
            row["gates"] = False
            row.setdefault("reason", entry.reason)
            if row["outcome"] in FAILURES:
                row["was"], row["outcome"] = row["outcome"], "known"
        return entry

    def _gate_a_change(self, row: Row, *, may_be_stale: bool) -> None:
        outcome = row["outcome"]
        if is_property(row) and outcome not in FAILURES:
            return  # another seed or size may well miss a failure
        if self.is_newer(row):
            if row["gates"] or outcome == "skip":
                row["new"], row["gates"] = True, False
        elif outcome == "skip":
            row["gates"] = True
            row["message"] = f"{row['id']}: newly skipped: {row['problem']}"
        elif row["gates"] or may_be_stale:
            self._note_change(row)

    def _note_change(self, row: Row) -> None:
        names = spellings(row["id"])[:2]
        for entry in self.covering(row["id"], row["rule"]):
            if entry.case not in names and (entry.outcome == "skip" or entry.triggers):
                continue
            listed = PROBLEMS[entry.problem] if entry.problem else f"is `{entry.outcome}`"
            listed = "fails only sometimes" if entry.unsteady == FLAKY else listed
            listed = "fails, but by another cause" if entry.triggers else listed
            change = f"{entry.place} says that this case {listed}"
            if row["gates"]:
                row["message"] = f"{row.get('message', '')}\n  {'changed':<10}{change}"
                return
            if entry.case in names and not entry.unsteady:
                change = f"{entry.place} says that this case fails" if entry.triggers else change
                row["was"], row["outcome"], row["gates"] = row["outcome"], "stale", True
                row["problem"] = "is listed as known, but now passes"
                row["message"] = f"{row['id']}: {change}, which is no longer so; {STALE_ADVICE}"
                for key in ("cause", "evidence", "record", "unclean"):
                    row.pop(key, None)  # type: ignore[misc]
                if entry.cause:
                    row["cause"] = entry.cause
                return

    def stale_rows(self, rows: Iterable[Row], rules_by_id: Mapping[str, str]) -> list[Row]:
        """A row for each entry that a complete run shows to be out of date."""
        ran = {row["id"]: row for row in rows if not row.get("unjudged")}
        covered = self.coverage(rules_by_id)
        stale = (self._stale_row(entry, covered[id(entry)], ran) for entry in self.entries)
        return [*filter(None, stale), *self._changed_probes(covered, ran)]

    def is_unjudged(self, entry: Entry, ids: list[str], ran: Collection[str]) -> bool:
        """Whether a case that the entry could have been written for was not run."""
        unrun = [self.listing(case_id) for case_id in ids if case_id not in ran]
        if entry.is_by_name or len(unrun) == len(ids):
            return bool(unrun)
        return any(listing.counted and listing.edition <= self.edition for listing in unrun)

    def _stale_row(self, entry: Entry, ids: list[str], ran: Mapping[str, Row]) -> Row | None:
        if not ids:
            return None if entry.may_be_absent else stale_row(entry, "matches no case")
        if entry.lacks:
            ids = [case_id for case_id in ids if self.listing(case_id).counted]
        if entry.unsteady == FLAKY or self.is_unjudged(entry, ids, ran):
            return None
        if entry.unsteady:  # in another order of cases, it strikes others
            rows = with_others(list(ran.values()))
            if any(row["outcome"] == "known" and row.get("cause") == entry.cause for row in rows):
                return None
        parts = {case_id: with_others([ran[case_id]]) for case_id in ids if case_id in ran}
        if any(row["gates"] or is_property(row) for rows in parts.values() for row in rows):
            return None  # that row already reports the change
        holding = [case_id for case_id in parts if any(map(entry.holds, parts[case_id]))]
        # A revised case may have gone either way, and a user's own may not have been counted.
        existing = (i for i in parts if self.listing(i).edition <= self.edition)
        revised = {case_id for case_id in existing if any(map(self.is_newer, parts[case_id]))}
        least = sum(i not in revised and self.listing(i).counted for i in holding)
        most = len(revised.union(holding))
        if not most:
            return stale_row(entry, "now passes", is_mended=True)
        # The first release took a count as a minimum.
        if not entry.count or (entry.count <= most and (self.edition == 1 or least <= entry.count)):
            return None
        now = f"only {len(holding)}" if most < entry.count else str(len(holding))
        problem = f"covered {counted(entry.count, 'case')}, and now {now}"
        return stale_row(entry, problem, is_mended=most < entry.count)

    def _changed_probes(
        self, covered: Mapping[int, list[str]], ran: Mapping[str, Row]
    ) -> Iterable[Row]:
        by_place: dict[str, list[Entry]] = {}
        for entry in self.entries:
            if entry.probes:
                by_place.setdefault(entry.place, []).append(entry)
        for first, *others in by_place.values():
            ids = [case_id for entry in (first, *others) for case_id in covered[id(entry)]]
            parts = with_others([ran[case_id] for case_id in ids if case_id in ran])
            if set(ids) <= ran.keys() and not any(p["gates"] or self.is_newer(p) for p in parts):
                now = sum(part.get("declined", 0) for part in parts)
                if now != first.probes:
                    yield _changed_probes_row(first, now)


def _changed_probes_row(entry: Entry, now: int) -> Row:
    change = f"{counted(entry.probes, 'declined input')}, and the codec now declines {now:,}"
    row = stale_row(entry, f"has {change}")
    if now > entry.probes:
        row["outcome"], row["problem"] = "skip", f"{entry.reason}: the file has {change}"
        row["message"] = f"{entry.place}: newly skipped: this entry has {change}"
    return row


def caseless_row(entry: Entry, problem: str, harm: str) -> Row:
    """For a known failure that no case shows, so that the codec is not said to conform."""
    return Row(
        id=entry.name,
        rule="known-failures",
        level="must",
        outcome="known",
        was=entry.outcome,
        gates=False,
        problem=PROBLEMS[problem],
        cause=entry.cause,
        harm=harm,
        reason=entry.reason,
        message=f"{entry.place}: known from a property or the fuzzer: {entry.name}",
    )


def stale_row(entry: Entry, problem: str, *, is_mended: bool = False) -> Row:
    row = Row(
        id=entry.name,
        rule=shorten(entry.rule or entry.lacks) or "known-failures",
        level="must",
        outcome="stale",
        gates=True,
        problem=f"a known entry {problem}",
        message=f"{entry.place}: the entry for {entry.name} {problem}; {STALE_ADVICE}",
    )
    if entry.cause and is_mended:
        row["cause"] = entry.cause  # so that one fix is one line, however many entries it has
    return row
