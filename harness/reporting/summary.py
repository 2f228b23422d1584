"""A report in a few lines: failures grouped by cause, so that one bug reads as one line."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from binconform.harness.core.rows import FAILURES, Row, is_warning, totals
from binconform.harness.core.text import counted, inert, printable, shorten

from .json_report import Report

SKIP_REASONS_SHOWN = 5
VERDICTS = {0: "conforms", 1: "does not conform"}
# Where a group stands in a summary.
LABELS = ("CRASH", "TIMEOUT", "FAIL", "STALE", "NEW SKIP", "new", "warning", "known")
RANKS = {label: rank for rank, label in enumerate(LABELS)}
RULES_SHOWN, UNTESTED_SHOWN, EXAMPLE_WIDTH = 12, 8, 60


@dataclass
class Group:
    label: str
    rule: str
    rows: list[Row]
    cause: str = ""

    @property
    def problems(self) -> str:
        found = (row.get("reason") or row.get("problem", "") for row in self.rows)
        return shorten("; ".join(dict.fromkeys(found)), 160)

    @property
    def smallest(self) -> Row:
        """The row to show for all."""
        worst = (row for row in self.rows if label_of(row) == self.label)
        return min(worst, key=lambda row: row.get("size", 0))

    @property
    def example(self) -> str:
        """Where the cause shows, in a few words."""
        if self.label == "known":
            reasons = (row.get("reason", "") for row in self.rows)
            return shorten(next((r for r in reasons if r != self.rows[0].get("problem")), ""), 160)
        if not (evidence := self.smallest.get("evidence")):
            return ""
        schema = f" as {_clipped(evidence['schema'])}" if evidence["schema"] else ""
        after = f" after {evidence['after'][-1]}" if evidence.get("after") else ""
        return f"on {_clipped(evidence['input'])}{schema}{after}"


def _clipped(text: str) -> str:
    return printable(text if len(text) <= EXAMPLE_WIDTH else f"{text[: EXAMPLE_WIDTH - 4]} ...")


def label_of(row: Row) -> str:
    if row["gates"]:
        return "NEW SKIP" if row["outcome"] == "skip" else row["outcome"].upper()
    if row.get("new"):
        return "new"
    return "warning" if is_warning(row) else row["outcome"]


def groups(rows: list[Row]) -> list[Group]:
    """By rule."""
    found: dict[tuple[str, str], Group] = {}
    for row in rows:
        if (label := label_of(row)) in LABELS:
            found.setdefault((label, row["rule"]), Group(label, row["rule"], [])).rows.append(row)
    return sorted(found.values(), key=lambda group: (LABELS.index(group.label), group.rule))


def causes(rows: list[Row]) -> list[Group]:
    """By cause, worst first. A row that has none, as in an old report, goes by its rule."""
    found: dict[tuple[bool, str], Group] = {}
    for row in sorted(rows, key=lambda row: RANKS.get(label_of(row), len(LABELS))):
        if (label := label_of(row)) in LABELS:
            cause = row.get("cause") or f"{row['rule']}: {row.get('problem', '')}"
            if label == "new" and row["outcome"] == "skip":
                cause = "skipped"
            group = found.setdefault(
                (label == "known", cause), Group(label, row["rule"], [], cause)
            )
            group.rows.append(row)
    return sorted(found.values(), key=lambda g: (RANKS[g.label], -len(g.rows), g.cause))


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
    return ", ".join(words + [counted(apart["warning"], "warning")] * bool(apart["warning"]))


def verdict(report: Report) -> str:
    """It claims no more than was checked."""
    status, level, ran = report["status"], printable(report["level"]), report.get("ran")
    so_far = f"{ran['cases']:,} of {counted(ran['of'], 'case')}" if ran else ""
    if ran and ran["stopped"] == "interrupted":
        return f"interrupted after {so_far}"
    if status not in VERDICTS:
        is_checked = any(row["outcome"] in FAILURES for row in report["results"])
        return (
            "no valid input passed" if is_checked else "nothing was checked: no valid input passed"
        )
    if ran and (ran["stopped"] or ran["cases"] < ran["of"]):
        only = f"stopped after {so_far}" if ran["stopped"] else f"only {so_far} ran"
        return f"{VERDICTS[1] if status else 'no new failure'} at level {level}; {only}"
    return "; ".join([f"{VERDICTS[status]} at level {level}{_but(report)}", *_reservations(report)])


def _but(report: Report) -> str:
    rows = report["results"] if report["status"] == 0 else []
    known = any(row["outcome"] == "known" for row in rows)
    new = any(row.get("new") and row["outcome"] in FAILURES for row in rows)
    kinds = " and ".join(["known"] * known + ["new"] * new)
    return f", but for its {kinds} failures" if kinds else ""


def _reservations(report: Report) -> Iterator[str]:
    if conflated := report.get("conflates"):
        yield f"judged without telling apart {'; '.join(conflated)}"
    if untested := report.get("untested"):
        more = len(untested) - UNTESTED_SHOWN
        yield f"untested: {', '.join(untested[:UNTESTED_SHOWN])}" + f" and {more} more" * (more > 0)


def skip_reasons(rows: list[Row]) -> list[tuple[str, int]]:
    return Counter(row.get("problem", "") for row in rows if row["outcome"] == "skip").most_common()


def summary_lines(report: Report) -> list[str]:
    rows = report["results"]
    lines = [
        f"{group.label:<8} {shorten(group.cause, 240)} "
        f"({', '.join(filter(None, [counted(len(group.rows), 'case'), group.example]))})"
        for group in causes(rows)
    ]
    rules = Counter(row["rule"] for row in rows if row["gates"] and row["outcome"] in FAILURES)
    if rules:
        shown = [f"{rule} {count}" for rule, count in rules.most_common(RULES_SHOWN)]
        lines.append(f"by rule  {', '.join(shown)}" + ", ..." * (len(rules) > RULES_SHOWN))
    skips = skip_reasons(rows)
    lines += [f"skipped  {counted(n, 'case')}: {why}" for why, n in skips[:SKIP_REASONS_SHOWN]]
    if others := sum(count for _, count in skips[SKIP_REASONS_SHOWN:]):
        lines.append(f"skipped  {counted(others, 'case')} for other reasons")
    lines += [f"note     {note}" for note in report["notes"]]
    lines += [f"{title(report)}: {verdict(report)}", tally(rows)]
    return [inert(printable(line)) for line in lines]
