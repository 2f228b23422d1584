"""The entries of an old file, and which cases each covers."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from binconform.harness.core.case_ids import is_glob, matches, spellings
from binconform.harness.core.model import Call
from binconform.harness.core.rows import FAILURES
from binconform.harness.core.text import shorten
from binconform.harness.diagnosing.cause import Cause, Trigger
from binconform.harness.gating.known_causes import KnownCause
from binconform.harness.gating.known_file import own_words
from binconform.harness.gating.result import digest
from binconform.harness.judging.judge import PROBLEMS
from binconform.harness.running.listings import Listing
from binconform.harness.running.parts import Part

VERSION = EDITION = 3  # the last that had entries
UNLISTED = Listing()
FLAKY = "flaky"
EVERY_CASE = "*"
# Until this edition, a scenario passed if the codec declined only some of its probes.
PROBES_COUNT_FROM = 3


def same_outcome(listed: str, actual: str) -> bool:
    """Runaway memory meets either limit first, so a crash and a timeout count as one."""
    return listed == actual or {listed, actual} == {"crash", "timeout"}


def unsteadiness(cause: Cause | None) -> str:
    """The cause as an entry's `unsteady` has it."""
    return "" if cause is None or cause.trigger.is_steady else cause.trigger.after or FLAKY


@dataclass
class KnownEntry:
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
    triggers: tuple[KnownCause, ...] = ()  # with these, its cases may fail by nothing else
    unsteady: str = ""  # FLAKY, or the earlier calls that the failure needs
    probes: int = 0  # inputs declined by the partly supported scenarios of its entry in the file

    def covers(self, case_id: str, rule: str) -> bool:
        if not self.has_cases:
            return False  # it is about a property's or the fuzzer's input, which has no id
        if "/property/" in case_id and "property" not in self.rule + self.case:
            return False  # `*/encode` is about vectors
        return self.rule in ("", rule) and (not self.case or matches(self.case, case_id))

    def is_true_of(self, part: Part) -> bool:
        """Whether the case still does what the entry says."""
        if self.triggers:  # then the part has an `entry` if taking known triggers out cures it
            return part.entry == self.key if self.case == EVERY_CASE else bool(part.entry)
        if self.unsteady == FLAKY and not unsteadiness(part.cause):
            return False
        if self.outcome == "fail" and self.problem and PROBLEMS[self.problem] != part.problem:
            return False
        if self.outcome == "skip" and bool(self.probes) != part.is_partial:
            return False
        is_listed_as_fail = part.unclean or part.is_panic
        return same_outcome(self.outcome, "fail" if is_listed_as_fail else part.outcome)

    @property
    def key(self) -> str:
        """Equal for the entries of one line of the summary."""
        return self.cause or self.place

    @property
    def name(self) -> str:
        if not self.has_cases:
            return shorten(self.cause or "an input")
        return shorten(
            self.case or (f"lacking {self.lacks}" if self.lacks else f"rule {self.rule}")
        )

    @property
    def has_cases(self) -> bool:
        return bool(self.case or self.rule or self.lacks)

    @property
    def is_by_name(self) -> bool:
        return bool(self.case) and not is_glob(self.case)

    @property
    def is_own(self) -> bool:
        return self.own or "/fuzz/" in f"/{self.case}"

    def as_a_cause(self) -> KnownCause:
        """For an entry with no triggers: a cause that says no more than the entry does."""
        id = digest(self.place, self.cause, self.reason, self.input and self.input.place)
        reason = own_words(self.reason)
        if self.outcome == "skip":
            return replace(KnownCause.of_skips(self.reason, id), reason=reason, place=self.place)
        trigger = Trigger(observed=self.cause or self.name)
        if self.unsteady:
            is_flaky = self.unsteady == FLAKY
            trigger = Trigger(flaky=True) if is_flaky else Trigger(after=self.unsteady)
        operation = "encode" if self.case.endswith("/encode") else "decode"
        problem = self.outcome if self.outcome in FAILURES[1:] else self.problem or "refused"
        cause = Cause(self.input.operation if self.input else operation, problem, "", trigger)
        fails = None if self.unsteady else self.input
        return KnownCause(id, cause, fails, reason=reason, place=self.place)


@dataclass
class Entries:
    """`listings` has every case of the suite, by its id. The rest is as for today's files."""

    entries: list[KnownEntry] = field(default_factory=list)
    edition: int = EDITION
    version: int = VERSION
    listings: Mapping[str, Listing] = field(default_factory=dict)
    abilities: tuple[str, ...] = ()
    measures_allocation: bool = True

    def __post_init__(self) -> None:
        self.by_name: dict[str, list[KnownEntry]] = {}
        self.broad: list[KnownEntry] = []
        for entry in self.entries:
            if entry.is_by_name:
                self.by_name.setdefault(entry.case, []).append(entry)
            elif entry.has_cases:
                self.broad.append(entry)

    def listing(self, case_id: str) -> Listing:
        return self.listings.get(case_id, UNLISTED)

    def covering(self, case_id: str, rule: str) -> list[KnownEntry]:
        named = [entry for name in spellings(case_id) for entry in self.by_name.get(name, ())]
        broad = [entry for entry in self.broad if self._reaches(entry, case_id)]
        return [entry for entry in named + broad if entry.covers(case_id, rule)]

    def _reaches(self, entry: KnownEntry, case_id: str) -> bool:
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

    def is_newer(self, case_id: str, part: Part) -> bool:
        """Whether the case was added, or its demand changed, after the file's edition."""
        since = max(part.since, PROBES_COUNT_FROM if part.is_partial else 0)
        return max(self.listing(case_id).edition, since) > self.edition

    def holding(self, case_id: str, rule: str, part: Part) -> KnownEntry | None:
        entries, unsteady = self.covering(case_id, rule), unsteadiness(part.cause)
        if self.version >= 3 and part.cause and not (unsteady or part.cause.trigger.observed):
            entries = [entry for entry in entries if not entry.unsteady]  # it fails every time
        # Which cases it strikes depends on their order, or on chance. Before version 3, a flaky
        # entry covered only the cases that it lists.
        if unsteady and (unsteady != FLAKY or self.version >= 3):
            entries += [entry for entry in self.entries if entry.unsteady == unsteady]
        return next((entry for entry in entries if entry.is_true_of(part)), None)

    def is_unjudged(self, entry: KnownEntry, ids: list[str], ran: Collection[str]) -> bool:
        """Whether a case that the entry could have been written for was not run."""
        unrun = [self.listing(case_id) for case_id in ids if case_id not in ran]
        if entry.is_by_name or len(unrun) == len(ids):
            return bool(unrun)
        return any(listing.counted and listing.edition <= self.edition for listing in unrun)
