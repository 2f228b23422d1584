"""The known-failures file: reading it, and holding a run to it (docs/gating.md)."""

import fnmatch
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from binconform.harness.core.errors import SetupError
from binconform.harness.core.rows import FAILURES, Row, is_property
from binconform.harness.core.text import counted, shorten
from binconform.harness.loading.documents import read_document

VERSION = 1
ENTRY_FIELDS = ("rule", "case", "cases", "outcome", "count", "reason")
STALE_ADVICE = "remove it, or rewrite the file with --write-known"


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
    """One pattern of the file. An entry that lists several cases is several of these."""

    rule: str = ""
    case: str = ""
    outcome: str = "fail"
    count: int = 0
    reason: str = ""
    place: str = ""

    def covers(self, case_id: str, rule: str) -> bool:
        if "/property/" in case_id and "property" not in self.rule + self.case:
            return False  # `*/encode` is about vectors
        return self.rule in ("", rule) and (not self.case or matches(self.case, case_id))

    def holds(self, row: Row) -> bool:
        """Whether the case still does what the entry says."""
        return same_outcome(self.outcome, listed_outcome(row))

    @property
    def name(self) -> str:
        return shorten(self.case or f"rule {self.rule}")


def listed_outcome(row: Row) -> str:
    """The outcome under which the file would list this case, at whichever level it was run."""
    return "fail" if row.get("unclean") else row.get("was", row["outcome"])


@dataclass
class Known:
    entries: list[Entry] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.by_name: dict[str, list[Entry]] = {}
        self.broad: list[Entry] = []
        for entry in self.entries:
            if entry.case and not is_glob(entry.case):
                self.by_name.setdefault(entry.case, []).append(entry)
            else:
                self.broad.append(entry)

    def covering(self, case_id: str, rule: str) -> list[Entry]:
        named = [entry for name in spellings(case_id) for entry in self.by_name.get(name, ())]
        return [entry for entry in named + self.broad if entry.covers(case_id, rule)]

    def coverage(self, rules_by_id: Mapping[str, str]) -> dict[int, list[str]]:
        """The ids of the cases that each entry covers, by the entry's identity."""
        covered: dict[int, list[str]] = {id(entry): [] for entry in self.entries}
        for case_id, rule in rules_by_id.items():
            for entry in self.covering(case_id, rule):
                covered[id(entry)].append(case_id)
        return covered

    def apply(self, row: Row) -> None:
        """Excuse a listed failure or skip, and make any other change fail the gate."""
        entries = self.covering(row["id"], row["rule"])
        outcome = row["outcome"]
        if entry := next((entry for entry in entries if entry.holds(row)), None):
            row["reason"], row["gates"] = entry.reason, False
            if outcome in FAILURES:
                row["was"], row["outcome"] = outcome, "known"
        elif is_property(row) and outcome not in FAILURES:
            return  # another seed or size may well miss a failure
        elif outcome == "skip":
            row["gates"] = True
            row["message"] = f"{row['id']}: newly skipped: {row['problem']}"
        elif entry := next((e for e in entries if e.case in spellings(row["id"])[:2]), None):
            change = f"{entry.place} lists this case as `{entry.outcome}`"
            if row["gates"]:
                row["message"] += f"\n  {'changed':<10}{change}, but it is now `{outcome}`"
            else:
                row["was"], row["outcome"], row["gates"] = outcome, "stale", True
                row["problem"] = "is listed as known, but now passes"
                row["message"] = f"{row['id']}: {change}, which it no longer is; {STALE_ADVICE}"

    def stale_rows(self, rows: Iterable[Row], rules_by_id: Mapping[str, str]) -> list[Row]:
        """A row for each entry that a complete run shows to match too little."""
        ran = {row["id"]: row for row in rows}
        covered = self.coverage(rules_by_id)
        stale = []
        for entry in self.entries:
            ids = covered[id(entry)]
            seen = [ran[case_id] for case_id in ids if case_id in ran]
            holding = sum(map(entry.holds, seen))
            told = any(row["gates"] or is_property(row) for row in seen)
            if told or len(seen) < len(ids) or holding >= max(entry.count, 1):
                continue
            if not ids:
                problem = "matches no case"
            elif holding:
                problem = f"covered {counted(entry.count, 'case')}, and now only {holding}"
            else:
                problem = "now passes"
            row = Row(
                id=entry.name,
                rule=entry.rule or "known-failures",
                level="must",
                outcome="stale",
                gates=True,
                problem=f"a known entry {problem}",
            )
            row["message"] = f"{entry.place}: the entry for {entry.name} {problem}; {STALE_ADVICE}"
            stale.append(row)
        return stale


def read_known(path: Path) -> Known:
    if not path.exists():
        raise SetupError(f"{path}: there is no such file; create it with --write-known")
    document = read_document(path)
    document.check_version(VERSION)
    document.check_fields(("version", "known"), ("known",))
    entries = []
    for section in document.sections("known"):
        section.check_fields(ENTRY_FIELDS)
        cases, rule = section.texts("case") + section.texts("cases"), section.text("rule")
        if not all(cases) or not (cases or rule) or ("cases" in section and not cases):
            raise section.error("", "an entry names a `rule`, a `case` or some `cases`")
        if "count" in section and len(cases) > 1:
            raise section.error("count", "a count belongs to one rule or one glob")
        outcome = section.text("outcome", "fail", (*FAILURES, "skip"))
        count, reason = section.number("count"), section.text("reason")
        entries += [Entry(rule, c, outcome, count, reason, section.place()) for c in cases or [""]]
    return Known(entries)
