"""The known-failures file: reading it, and holding a run to it (docs/gating.md)."""

import fnmatch
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from binconform.harness.core.errors import SetupError
from binconform.harness.core.model import EDITION, Call
from binconform.harness.core.rows import FAILURES, TOO_SLOW, Row, is_property
from binconform.harness.core.text import counted, shorten
from binconform.harness.judging.judge import PROBLEMS
from binconform.harness.loading.calls import read_calls
from binconform.harness.loading.documents import Section, read_document

from .listings import Listing

VERSION = 2
ENTRY_FIELDS = (
    *("rule", "case", "cases", "outcome", "count", "reason"),
    *("problem", "cause", "lacks", "own", "inputs"),
)
STALE_ADVICE = "remove it, or rewrite the file with --write-known"
UNLISTED = Listing()
# A count of version 1 was checked only as a minimum, so the files that came with that release
# were green with these, which are too low. By rule and count: the true count.
LOW_COUNTS = {
    ("varint-over-long", 19): 25,
    ("collection-case", 3): 4,
    ("blob-layout", 11): 12,
    ("text-terminator", 6): 7,
}


def is_glob(pattern: str) -> bool:
    return any(char in pattern for char in "*?[")


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(fnmatch.translate(pattern))


def spellings(case_id: str) -> tuple[str, ...]:
    """A case answers to its id and to its vector's, with or without the format."""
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

    def covers(self, case_id: str, rule: str) -> bool:
        if self.input or ("/property/" in case_id and "property" not in self.rule + self.case):
            return False  # `*/encode` is about vectors
        return self.rule in ("", rule) and (not self.case or matches(self.case, case_id))

    def holds(self, row: Row) -> bool:
        """Whether the case still does what the entry says."""
        if self.outcome == "fail" and self.problem and PROBLEMS[self.problem] != row.get("problem"):
            return False
        return same_outcome(self.outcome, listed_outcome(row))

    @property
    def name(self) -> str:
        if self.input:
            return shorten(self.cause or "an input")
        return shorten(
            self.case or (f"lacking {self.lacks}" if self.lacks else f"rule {self.rule}")
        )

    @property
    def is_by_name(self) -> bool:
        return bool(self.case) and not is_glob(self.case)

    @property
    def is_unsteady(self) -> bool:
        """Whether its case may pass in one run and fail in the next."""
        return self.cause.startswith(("flaky", "fails after"))

    @property
    def may_be_absent(self) -> bool:
        return self.own or bool(self.input) or "/fuzz/" in f"/{self.case}"


def listed_outcome(row: Row) -> str:
    """The outcome under which the file would list this case, at whichever level it was run."""
    return "fail" if row.get("unclean") else row.get("was", row["outcome"])


@dataclass
class Known:
    """`listings` has every case of the suite, by its id."""

    entries: list[Entry] = field(default_factory=list)
    edition: int = EDITION
    version: int = VERSION
    listings: Mapping[str, Listing] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.by_name: dict[str, list[Entry]] = {}
        self.broad: list[Entry] = []
        for entry in self.entries:
            if entry.is_by_name:
                self.by_name.setdefault(entry.case, []).append(entry)
            elif not entry.input:
                self.broad.append(entry)

    def listing(self, case_id: str) -> Listing:
        return self.listings.get(case_id, UNLISTED)

    def covering(self, case_id: str, rule: str) -> list[Entry]:
        named = [entry for name in spellings(case_id) for entry in self.by_name.get(name, ())]
        broad = [entry for entry in self.broad if self._reaches(entry, case_id)]
        return [entry for entry in named + broad if entry.covers(case_id, rule)]

    def _reaches(self, entry: Entry, case_id: str) -> bool:
        """A count is of the cases that there were when it was written."""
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

    def is_newer(self, case_id: str) -> bool:
        """Whether the case came, or changed what it asks, after the file was written."""
        listing = self.listing(case_id)
        return max(listing.edition, listing.revised) > self.edition

    def holding(self, row: Row) -> Entry | None:
        return next((e for e in self.covering(row["id"], row["rule"]) if e.holds(row)), None)

    def apply(self, row: Row) -> None:
        """Excuse a listed failure or skip, and make any other change fail the gate."""
        outcome = row["outcome"]
        if row.get("problem") == TOO_SLOW:
            return
        if entry := self.holding(row):
            row["reason"], row["gates"] = entry.reason, False
            if outcome in FAILURES:
                row["was"], row["outcome"] = outcome, "known"
            return
        if is_property(row) and outcome not in FAILURES:
            return  # another seed or size may well miss a failure
        if self.is_newer(row["id"]):
            if row["gates"] or outcome == "skip":
                row["new"], row["gates"] = True, False
        elif outcome == "skip":
            row["gates"] = True
            row["message"] = f"{row['id']}: newly skipped: {row['problem']}"
        else:
            self._note_change(row)

    def _note_change(self, row: Row) -> None:
        names = spellings(row["id"])[:2]
        for entry in self.covering(row["id"], row["rule"]):
            if entry.is_unsteady or (entry.outcome == "skip" and entry.case not in names):
                continue
            listed = PROBLEMS[entry.problem] if entry.problem else f"is `{entry.outcome}`"
            change = f"{entry.place} says that this case {listed}"
            if row["gates"]:
                row["message"] = f"{row.get('message', '')}\n  {'changed':<10}{change}"
                return
            if entry.case in names:
                row["was"], row["outcome"], row["gates"] = row["outcome"], "stale", True
                row["problem"] = "is listed as known, but now passes"
                row["message"] = f"{row['id']}: {change}, which is no longer so; {STALE_ADVICE}"
                row.pop("cause", None)
                return

    def stale_rows(self, rows: Iterable[Row], rules_by_id: Mapping[str, str]) -> list[Row]:
        """A row for each entry that a complete run shows to be out of date."""
        ran = {row["id"]: row for row in rows if row.get("problem") != TOO_SLOW}
        covered = self.coverage(rules_by_id)
        problems = ((e, self._staleness(e, covered[id(e)], ran)) for e in self.entries)
        return [_stale_row(entry, problem) for entry, problem in problems if problem]

    def is_unjudged(self, entry: Entry, ids: list[str], ran: Collection[str]) -> bool:
        """Whether a case that the entry could have been written for was not run."""
        unrun = [self.listing(case_id) for case_id in ids if case_id not in ran]
        if entry.is_by_name or len(unrun) == len(ids):
            return bool(unrun)
        return any(listing.counted and listing.edition <= self.edition for listing in unrun)

    def _staleness(self, entry: Entry, ids: list[str], ran: Mapping[str, Row]) -> str:
        if not ids:
            return "" if entry.may_be_absent else "matches no case"
        if entry.lacks:
            ids = [case_id for case_id in ids if self.listing(case_id).counted]
        if entry.cause.startswith("flaky") or self.is_unjudged(entry, ids, ran):
            return ""
        ids = [case_id for case_id in ids if case_id in ran]
        if any(ran[case_id]["gates"] or is_property(ran[case_id]) for case_id in ids):
            return ""  # that row says it already
        holding = [case_id for case_id in ids if entry.holds(ran[case_id])]
        # A revised case may have gone either way, and a user's own may not have been counted.
        revised = {case_id for case_id in ids if self.listing(case_id).revised > self.edition}
        least = sum(i not in revised and self.listing(i).counted for i in holding)
        most = len(revised.union(holding))
        if not most:
            return "now passes"
        corrections = LOW_COUNTS if self.edition == 1 else {}
        count = corrections.get((entry.rule, entry.count), entry.count)
        if not count or least <= count <= most:
            return ""
        now = f"only {len(holding)}" if most < count else str(len(holding))
        return f"covered {counted(count, 'case')}, and now {now}"


def _stale_row(entry: Entry, problem: str) -> Row:
    return Row(
        id=entry.name,
        rule=shorten(entry.rule or entry.lacks) or "known-failures",
        level="must",
        outcome="stale",
        gates=True,
        problem=f"a known entry {problem}",
        message=f"{entry.place}: the entry for {entry.name} {problem}; {STALE_ADVICE}",
    )


def read_known(path: Path) -> Known:
    if not path.exists():
        raise SetupError(f"{path}: there is no such file; create it with --write-known")
    document = read_document(path)
    version = document.number("version", 1)
    if not 1 <= version <= VERSION:
        raise document.error("version", f"this release reads only versions 1 to {VERSION}")
    document.check_fields(("version", "edition", "known"), ("known",))
    edition = document.number("edition", 1 if version == 1 else 2)
    if edition > EDITION:
        raise document.error("edition", f"a later release wrote it; this has edition {EDITION}")
    entries = [entry for section in document.sections("known") for entry in _entries(section)]
    return Known(entries, edition, version)


def _entries(section: Section) -> Iterator[Entry]:
    section.check_fields(ENTRY_FIELDS)
    cases, inputs = section.texts("case") + section.texts("cases"), read_calls(section, "inputs")
    lacks = section.text("lacks")
    entry = Entry(
        rule=section.text("rule"),
        outcome=section.text("outcome", "skip" if lacks else "fail", (*FAILURES, "skip")),
        count=section.number("count"),
        reason=section.text("reason"),
        place=section.place(),
        problem=section.text("problem", choices=PROBLEMS),
        cause=section.text("cause"),
        lacks=lacks,
        own=section.flag("own"),
    )
    has_empty_case = not all(cases) or ("cases" in section and not cases)
    if has_empty_case or not (cases or entry.rule or lacks or inputs):
        raise section.error("", "an entry names a `rule`, `cases`, `inputs` or what it `lacks`")
    if entry.count and len(cases) > 1:
        raise section.error("count", "a count belongs to one rule or one glob")
    if not cases and (entry.rule or lacks):
        yield entry
    yield from (replace(entry, case=case) for case in cases)
    yield from (replace(entry, rule="", count=0, input=call) for call in inputs)
