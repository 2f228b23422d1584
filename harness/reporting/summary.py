"""A report in a few lines: failures grouped by rule, so that one bug reads as one line."""

from collections import Counter
from dataclasses import dataclass

from binconform.harness.core.rows import Row, is_warning, totals
from binconform.harness.core.text import counted, printable, shorten

from .json_report import Report

SKIP_REASONS_SHOWN = 5
VERDICTS = {0: "conforms", 1: "does not conform"}
# Where a group stands in a summary.
LABELS = ("FAIL", "CRASH", "TIMEOUT", "STALE", "NEW SKIP", "warning", "known")


@dataclass
class Group:
    label: str
    rule: str
    rows: list[Row]

    @property
    def problems(self) -> str:
        found = (row.get("reason") or row.get("problem", "") for row in self.rows)
        return shorten("; ".join(dict.fromkeys(found)), 160)


def label_of(row: Row) -> str:
    if row["gates"]:
        return "NEW SKIP" if row["outcome"] == "skip" else row["outcome"].upper()
    return "warning" if is_warning(row) else row["outcome"]


def groups(rows: list[Row]) -> list[Group]:
    found: dict[tuple[str, str], Group] = {}
    for row in rows:
        if (label := label_of(row)) in LABELS:
            found.setdefault((label, row["rule"]), Group(label, row["rule"], [])).rows.append(row)
    return sorted(found.values(), key=lambda group: (LABELS.index(group.label), group.rule))


def title(report: Report) -> str:
    name, version, format, dialect = (
        report["implementation"][key] for key in ("name", "version", "format", "dialect")
    )
    spoken = f"{format}, dialect {dialect}" if dialect else format
    return f"{shorten(f'{name} {version}'.strip(), 120)} ({shorten(spoken)})"


def tally(rows: list[Row]) -> str:
    counts, warnings = totals(rows), sum(map(is_warning, rows))
    counts["fail"] -= warnings
    words = [
        f"{count:,} {outcome}" for outcome, count in counts.items() if count or outcome == "skip"
    ]
    return ", ".join(words + [counted(warnings, "warning")] * bool(warnings))


def verdict(report: Report) -> str:
    if report["status"] not in VERDICTS:
        return "nothing was checked"
    excused = report["status"] == 0 and totals(report["results"])["known"]
    but = ", but for its known failures" if excused else ""
    return f"{VERDICTS[report['status']]} at level {printable(report['level'])}{but}"


def skip_reasons(rows: list[Row]) -> list[tuple[str, int]]:
    return Counter(row.get("problem", "") for row in rows if row["outcome"] == "skip").most_common()


def summary_lines(report: Report) -> list[str]:
    rows = report["results"]
    shown = groups(rows)
    width = max((len(group.rule) for group in shown), default=0)
    lines = [
        f"{group.label:<8} {group.rule:<{width}} {counted(len(group.rows), 'case'):>9}  "
        + group.problems
        for group in shown
    ]
    skips = skip_reasons(rows)
    lines += [f"skipped  {counted(n, 'case')}: {why}" for why, n in skips[:SKIP_REASONS_SHOWN]]
    if others := sum(count for _, count in skips[SKIP_REASONS_SHOWN:]):
        lines.append(f"skipped  {counted(others, 'case')} for other reasons")
    if unclean := sum(bool(row.get("unclean")) for row in rows):
        refusals = counted(unclean, "refusal")
        lines.append(
            f"note     {refusals} came as an unexpected exception; level should fails them"
        )
    lines += [f"note     {printable(note)}" for note in report["notes"]]
    return [*lines, f"{title(report)}: {verdict(report)}", tally(rows)]
