"""A report in a few lines: its verdict, and its failures by cause, the most harmful first."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from binconform.harness.core.rows import (
    FAILURES,
    HARMS,
    Row,
    is_property,
    is_warning,
    totals,
    with_others,
)
from binconform.harness.core.text import counted, inert, printable, shorten
from binconform.harness.judging.judge import PROBLEMS

from .harm import harm_of, likelihood_order
from .json_report import Report

VERDICTS = {0: "conforms", 1: "does not conform"}
# The labels of results, worst first. A cause takes the worst label among its cases.
LABELS = ("CRASH", "TIMEOUT", "FAIL", "STALE", "NEW SKIP", "new", "known", "warning")
RANKS = {label: rank for rank, label in enumerate(LABELS)}
# The summary's headings, in order: the harms, differences from the known-failures file, warnings.
SECTIONS = {
    **{harm: words for harm, words in HARMS.items() if harm != "warning"},
    "stale": "listed as known, but no longer so",
    "skipped": "newly skipped",
    "reanswered": "known bugs whose answers changed, by a fix or a new bug in the same input",
    "warning": HARMS["warning"],
}
# Without -v, how many causes are listed for each label that does not fail the run.
LINES_FOR = {"known": 5, "new": 5, "warning": 3}
FOLDED_NOUNS = {"known": "known cause", "new": "new cause", "warning": "warning cause"}
SKIP_REASONS_SHOWN, RULES_SHOWN, UNTESTED_SHOWN, EXAMPLE_WIDTH, EXAMPLE_START = 1, 12, 8, 80, 30
# The first word of the report's `untested` item when memory allocation could not be measured.
ALLOCATION = "allocation"
LONG_DUMP = re.compile(r"\.\.\..*\(([\d,]+ (?:bytes|characters))\)$")


@dataclass
class Group:
    """The result rows of one cause, or of one rule."""

    label: str
    rule: str
    rows: list[Row]
    cause: str = ""

    @property
    def problems(self) -> str:
        found = (row.get("reason") or row.get("problem", "") for row in self.rows)
        return shorten("; ".join(dict.fromkeys(found)), 160)

    @cached_property
    def section(self) -> str:
        """A key of SECTIONS."""
        if self.label == "STALE":
            return "stale"
        if self.rows[0]["outcome"] == "skip":
            return "skipped"
        stating = [row for row in self.rows if row.get("harm") and label_of(row) == self.label]
        harms = set(map(harm_of, stating or [self.smallest]))
        return next(harm for harm in HARMS if harm in harms)

    @property
    def listed_under(self) -> str:
        """Its section, unless only the answers of a known bug have changed."""
        return "reanswered" if all(row.get("changed") for row in self.rows) else self.section

    @cached_property
    def smallest(self) -> Row:
        """The row shown as the example: the smallest input among those with the worst label."""
        worst = (row for row in self.rows if label_of(row) == self.label)
        # Avoid a case at level `may`: its rule allows a choice, so it explains a failure badly.
        return min(
            worst,
            key=lambda r: (
                "evidence" not in r,
                "secondary" in r,
                r["level"] == "may",
                r.get("size", 0),
            ),
        )

    @property
    def gates(self) -> bool:
        return self.smallest["gates"]

    @property
    def is_accident(self) -> bool:
        """Whether it is an exception that the codec did not mean to raise."""
        return self.smallest.get("problem") == PROBLEMS["unclean"] or bool(
            self.smallest.get("unclean")
        )

    @property
    def severity(self) -> str:
        """The label that it would have with no known-failures file."""
        if self.label not in ("known", "new") or self.section == "skipped":
            return self.label
        outcomes = {row.get("was", row["outcome"]).upper() for row in self.rows}
        return next((label for label in LABELS if label in outcomes), "FAIL")

    @property
    def count(self) -> int:
        """The number of cases. Warnings are counted only if the group has nothing worse."""
        rows = [row for row in self.rows if label_of(row) != "warning"] or self.rows
        return len({row["id"] for row in rows})

    @property
    def extent(self) -> str:
        """Such as "3 cases, and 2 warnings", or for a known cause, "3 cases, crash"."""
        count = self.count
        if self.label == "STALE" and not all("was" in row for row in self.rows):
            # Its row is about an entry of the file, and not about a case.
            return shorten(self.smallest.get("problem", "") if self.smallest.get("cause") else "")
        if self.label == "known" and self.severity != "FAIL":
            return f"{counted(count, 'case')}, {self.severity.lower()}"
        warnings = len({row["id"] for row in self.rows}) - count
        return counted(count, "case") + f", and {counted(warnings, 'warning')}" * bool(warnings)

    @property
    def message(self) -> str:
        """The failure in full, on its smallest input."""
        evidence = self.smallest.get("evidence")
        return (evidence and evidence.get("message")) or self.smallest.get("message", "")

    @property
    def example(self) -> str:
        """The failing input in a few words, or the reason given in the known-failures file."""
        if self.label == "known":
            reasons = (row.get("reason", "") for row in self.rows)
            ours = (self.cause, *(row.get("problem") for row in self.rows))
            if reason := next((text for text in reasons if text and text not in ours), ""):
                return shorten(reason, 160)
        if not (evidence := self.smallest.get("evidence")):
            return ""
        schema = f" as {_clipped(evidence['schema'])}" if evidence["schema"] else ""
        after = f" after {evidence['after'][-1]}" if evidence.get("after") else ""
        if not (schema or after) and f"): {evidence['input'][:EXAMPLE_START]}" in self.cause:
            return ""  # the sentence ends in it
        return f"on {_clipped(described(evidence['input']))}{schema}{after}"


def described(given: str) -> str:
    """Replace a long, truncated input from an earlier release's report with its size."""
    dump = LONG_DUMP.search(given)
    return f"an input of {dump[1]}" if dump else given


def _clipped(text: str) -> str:
    return printable(text if len(text) <= EXAMPLE_WIDTH else f"{text[: EXAMPLE_WIDTH - 4]} ...")


def label_of(row: Row) -> str:
    if row["gates"]:
        return "NEW SKIP" if row["outcome"] == "skip" else row["outcome"].upper()
    if row.get("new"):
        return "new"
    return "warning" if is_warning(row) else row["outcome"]


def groups(rows: list[Row]) -> list[Group]:
    """The rows with a label in LABELS, grouped by label and rule."""
    found: dict[tuple[str, str], Group] = {}
    for row in rows:
        if (label := label_of(row)) in LABELS:
            found.setdefault((label, row["rule"]), Group(label, row["rule"], [])).rows.append(row)
    return sorted(found.values(), key=lambda group: (LABELS.index(group.label), group.rule))


def causes(rows: list[Row]) -> list[Group]:
    """The failures grouped by cause, the most harmful first, whether known or not."""
    found: dict[tuple[str, str], Group] = {}
    labelled = ((label_of(row), row) for row in with_others(rows))
    for label, row in sorted(
        (one for one in labelled if one[0] in RANKS), key=lambda p: RANKS[p[0]]
    ):
        if row["outcome"] == "skip":
            key = label, row.get("problem", "")
        else:  # the first release's reports name no causes, so their rows are grouped by rule
            problem = row.get("problem") or (PROBLEMS["unclean"] if row.get("unclean") else "")
            cause = row.get("cause") or f"{row['rule']}: {problem}"
            key = label if label in ("known", "STALE") else "", cause
            if label == "warning" and key not in found and ("known", cause) in found:
                key = "known", cause
            if label == "known" and ("", cause) in found and found["", cause].gates:
                continue  # a new cause has struck a case that was failing already
        found.setdefault(key, Group(label, row["rule"], [], key[1])).rows.append(row)
    order = list(SECTIONS)

    def place(group: Group) -> tuple[object, ...]:
        # Of the warnings, only an accidental exception is sure to be a bug.
        is_mild = group.section == "warning" and not group.is_accident
        likelihood = likelihood_order(group.smallest, group.count)
        sections = order.index(group.listed_under), order.index(group.section)
        return sections, not group.gates, is_mild, likelihood, group.cause

    return sorted(found.values(), key=place)


def folded(all_causes: list[Group], with_warnings: bool = False) -> tuple[list[Group], list[Group]]:
    """The causes that a short summary lists, and the rest.

    All that fail the run are listed, and so is every accidental exception.
    """
    seen: Counter[str] = Counter()
    shown: list[Group] = []
    hidden: list[Group] = []
    for group in all_causes:
        seen[group.label] += 1
        is_wanted = group.gates or (
            group.label == "warning" and (with_warnings or group.is_accident)
        )
        is_listed = is_wanted or seen[group.label] <= LINES_FOR.get(group.label, 0)
        (shown if is_listed else hidden).append(group)
    return shown, hidden


def heading(section: str) -> str:
    words = SECTIONS[section]
    return words[0].upper() + words[1:]


def title(report: Report) -> str:
    name, version, format, dialect = (
        report["implementation"][key] for key in ("name", "version", "format", "dialect")
    )
    spoken = f"{format}, dialect {dialect}" if dialect else format
    return f"{shorten(f'{name} {version}'.strip(), 120)} ({shorten(spoken)})"


def tally(rows: list[Row]) -> str:
    apart = Counter(label for row in rows if (label := label_of(row)) in ("new", "warning"))
    counts = totals([row for row in rows if label_of(row) not in apart])
    words = [f"{n:,} {outcome}" for outcome, n in counts.items() if n or outcome == "skip"]
    words += [f"{apart['new']:,} new"] * bool(apart["new"])
    words += [counted(apart["warning"], "warning")] * bool(apart["warning"])
    declined = sum(_declined(rows).values())
    return ", ".join(words) + f"; {counted(declined, 'input')} declined" * bool(declined)


def verdict(report: Report) -> str:
    """The run's result in one line, with what was left untested.

    Only a complete run with no failure, known or new, is said to conform.
    """
    status, level, ran = report["status"], printable(report["level"]), report.get("ran")
    so_far = f"{ran['cases']:,} of {counted(ran['of'], 'case')}" if ran else ""
    if ran and ran["stopped"] == "interrupted":
        return f"interrupted after {so_far}"
    if status not in VERDICTS:
        is_checked = any(row["outcome"] in FAILURES for row in report["results"])
        return (
            "no valid input passed" if is_checked else "nothing was checked: no valid input passed"
        )
    untested = report.get("untested", [])
    if ran and (ran["stopped"] or ran["cases"] < ran["of"]):
        ones = so_far if ran["cases"] or not report["results"] else "properties"
        only = f"stopped after {so_far}" if ran["stopped"] else f"only {ones} ran"
        is_plain = not (status or report.get("recorded"))
        claims = [
            f"no new failure at level {level}" if is_plain else _claim(report, whole=False),
            only,
        ]
        # A partial run obviously leaves types untested, so do not list them.
        untested = [thing for thing in untested if thing.startswith(ALLOCATION)]
    else:
        claims = [_claim(report)]
        if conflated := report.get("conflates"):
            claims.append(f"judged without telling apart {'; '.join(conflated)}")
    return "; ".join([*claims, *_untested(report["results"], untested)])


def _claim(report: Report, *, whole: bool = True) -> str:
    rows, at_level = report["results"], f"at level {printable(report['level'])}"
    parts = with_others(rows)
    gating = [row for row in parts if row["gates"] and row["outcome"] in FAILURES]
    new = [row for row in gating if not row.get("changed")]
    # At level `must`, a warning fails the run only by being new to the known-failures file.
    is_must = report["level"] != "should"
    warned = {r["id"] for r in new if is_must and (r["level"], r["outcome"]) == ("should", "fail")}
    failing = {
        r["id"] for r in new if (r["level"], r["outcome"]) != ("should", "fail") or not is_must
    }
    # Once its causes are recorded, a property passes. So the gate will not count it.
    of_cases = [row for row in rows if not is_property(row)] or rows
    known = len({row["id"] for row in with_others(of_cases) if row["outcome"] == "known"})
    if report["status"] and not failing:
        changes = {
            "stale line": sum(group.label == "STALE" for group in causes(rows)),
            "new skip": sum(label_of(row) == "NEW SKIP" for row in parts),
            "new warning": len(warned),
            "changed answer": len({row["id"] for row in gating if row.get("changed")}),
        }
        if words := [counted(count, noun) for noun, count in changes.items() if count]:
            return f"differs from its known-failures file: {', '.join(words)}"
    if report["status"]:
        against = f": {counted(len(failing), 'new failure')}, {known:,} known" if known else ""
        return f"{VERDICTS[1]} {at_level}{against}"
    newer = len({row["id"] for row in parts if row.get("new") and row["outcome"] in FAILURES})
    if whole and not known and not newer:
        return f"{VERDICTS[0]} {at_level}"
    failures = counted(known, "known failure")
    origins = counted(sum(group.label == "known" for group in causes(of_cases)), "cause")
    if report.get("recorded"):
        return f"recorded {failures} {at_level}, from {origins}"
    remaining = [f"{failures}, from {origins}"] * bool(known)
    remaining += [f"{counted(newer, 'failure')} in cases newer than its file"] * bool(newer)
    return f"nothing changed {at_level}: {', and '.join(remaining)}"


def _untested(rows: list[Row], things: list[str]) -> Iterator[str]:
    words, more = things[:UNTESTED_SHOWN], len(things) - UNTESTED_SHOWN
    words += [f"{more} more"] * (more > 0)
    if declined := _declined(rows):
        words.append(
            f"inputs that the codec does not support in {counted(len(declined), 'scenario')}"
        )
    if unjudged := {row["id"] for row in with_others(rows) if row.get("unjudged")}:
        words.append(f"{counted(len(unjudged), 'case')} left unjudged")
    if words:
        yield f"untested: {', '.join(words)}"


def _declined(rows: list[Row]) -> dict[str, int]:
    """By scenario, how many of its inputs the codec declined."""
    return {row["id"]: row["declined"] for row in with_others(rows) if row.get("declined")}


def skip_reasons(rows: list[Row]) -> list[tuple[str, int]]:
    return Counter(row.get("problem", "") for row in rows if row["outcome"] == "skip").most_common()


def notes(report: Report) -> list[str]:
    """The notes of the run and of its rows, without duplicates."""
    of_rows = (row.get("note", "") for row in with_others(report["results"]))
    return list(filter(None, dict.fromkeys([*report["notes"], *of_rows])))


def verdict_lines(report: Report) -> list[str]:
    return _safe([f"{title(report)}: {verdict(report)}", tally(report["results"])])


def summary_lines(report: Report) -> list[str]:
    return finding_lines(report, causes(report["results"])) + verdict_lines(report)


def finding_lines(
    report: Report,
    found: list[Group],
    *,
    verbose: bool = False,
    explained: Collection[Group] | None = None,
    warnings_flag: str = "--warnings",
) -> list[str]:
    """The summary without its verdict. With no `warnings_flag` to suggest, it has all warnings.

    The causes in `explained` are shown in full elsewhere, so they need no example. Any other that
    fails the run names a case, with which it can be seen in full.
    """
    rows = report["results"]
    lines = [f"advice   {advice}" for advice in report.get("advice", ())]
    shown, hidden = (found, []) if verbose else folded(found, not warnings_flag)
    for section, members in groupby(shown, lambda group: group.listed_under):
        lines.append(f"{heading(section)}:")
        for group in members:
            example = case = ""
            if not any(group is one for one in explained or ()):
                is_a_case = group.gates and explained is not None and "/" in group.smallest["id"]
                is_a_case &= group.label != "STALE"  # it may still fail, by another cause
                example, case = group.example, f"see {shorten(group.smallest['id'])}" * is_a_case
            details = ", ".join(filter(None, [group.extent, example, case]))
            lines.append(
                f"{group.label:<8} {shorten(group.cause, 400)}" + f" ({details})" * bool(details)
            )
    if hidden:
        flag = warnings_flag if {group.label for group in hidden} == {"warning"} else "-v"
        lines.append(f"folded   {count_of_folded(hidden)}; {flag} lists them")
    rules = Counter(row["rule"] for row in rows if row["gates"] and row["outcome"] in FAILURES)
    if verbose and rules:
        counts = [f"{rule} {count}" for rule, count in rules.most_common(RULES_SHOWN)]
        lines.append(f"by rule  {', '.join(counts)}" + ", ..." * (len(rules) > RULES_SHOWN))
    lines += (f"skipped  {words}" for words in _skips(rows, verbose))
    return _safe(lines + [f"note     {note}" for note in _brief_notes(report, verbose)])


def _skips(rows: list[Row], verbose: bool) -> list[str]:
    """New skips are left out here, as they are listed with the causes."""
    skips = skip_reasons([row for row in with_others(rows) if label_of(row) == "skip"])
    if verbose or len(skips) <= SKIP_REASONS_SHOWN:
        return [f"{counted(count, 'case')}: {why}" for why, count in skips]
    (why, _), *others = skips
    whole = sum(label_of(row) == "skip" for row in rows)
    in_part = sum(count for _, count in skips) - whole
    cases = counted(whole, "case") + f", and parts of {in_part:,} more" * bool(in_part)
    return [f"{cases}: {why}; and {counted(len(others), 'other reason')}, which -v lists"]


def _brief_notes(report: Report, verbose: bool) -> list[str]:
    left_out = {line for row in report["results"] for line in row.get("left_out", ())}
    if verbose or len(left_out) <= 1:
        return notes(report)
    met = f"random inputs met {len(left_out)} known causes, which were left out; -v lists them"
    return [*(note for note in notes(report) if note not in left_out), met]


def count_of_folded(hidden: list[Group]) -> str:
    """Such as "2 more known causes and 7 more warning causes"."""
    counts = Counter(group.label for group in hidden)
    return " and ".join(counted(n, f"more {FOLDED_NOUNS[label]}") for label, n in counts.items())


def _safe(lines: list[str]) -> list[str]:
    return [inert(printable(line)) for line in lines]
