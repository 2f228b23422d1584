"""A report as Markdown. Text from an implementation or a user is escaped."""

import re
from collections.abc import Sequence

from binconform.harness.core.model import basis_text
from binconform.harness.core.text import counted, printable

from .json_report import Report
from .summary import (
    SECTIONS,
    Group,
    causes,
    count_of_folded,
    folded,
    groups,
    notes,
    skip_reasons,
    tally,
    title,
    verdict,
)

# GitHub drops a job summary of over 1 MiB.
MARKDOWN_GROUPS, MARKDOWN_MESSAGE = 100, 4000


def _inline(text: str) -> str:
    """Escape punctuation as character references, so that it starts no markup, link or cell."""
    return re.sub(r"[^\w ,;()/'-]|_", lambda found: f"&#{ord(found[0])};", printable(text))


def markdown(report: Report) -> str:
    rows = report["results"]
    lines = [f"## {_inline(title(report))}", "", f"**{_inline(verdict(report))}**", ""]
    lines += [tally(rows), ""]
    lines += [f"> {_inline(advice)}\n" for advice in report.get("advice", ())]
    shown, hidden = folded(causes(rows))
    lines += _table_of_causes(shown)
    lines += _folded(count_of_folded(hidden), _table_of_causes(hidden))
    lines += [f"> {_inline(note)}\n" for note in notes(report)]
    for group in shown[:MARKDOWN_GROUPS]:
        if group.gates:
            message = printable(group.message[:MARKDOWN_MESSAGE], keep_lines=True)
            # Indented, because a message could close a fenced block with its own backticks.
            block = ("    " + line for line in message.splitlines())
            lines += [f"### {_inline(group.cause)}", "", *block, ""]
    skips = [(str(count), reason) for reason, count in skip_reasons(rows)]
    skipped = counted(sum(row["outcome"] == "skip" for row in rows), "skipped case")
    lines += _folded(skipped, _table(("Cases", "Reason"), skips))
    by_rule = [_rule_cells(report, group) for group in groups(rows)]
    lines += _folded("By rule", _table(("Result", "Rule", "Cases", "Basis", "The rule"), by_rule))
    return "\n".join(lines).rstrip() + "\n"


def _table_of_causes(found: list[Group]) -> list[str]:
    """A cause that fails the run gets no example here, as it has a section of its own."""
    rows = []
    for group in found:
        result = f"known {group.severity}" if group.label == "known" else group.label
        example = f" ({group.example})" if group.example and not group.gates else ""
        rows.append((result, group.cause + example, str(group.count), SECTIONS[group.section]))
    return _table(("Result", "Cause", "Cases", "Harm"), rows)


def _rule_cells(report: Report, group: Group) -> tuple[str, ...]:
    rule = report["rules"].get(group.rule, {})
    basis = basis_text(rule.get("basis", ""), rule.get("section", ""))
    return group.label, group.rule, str(len(group.rows)), basis, rule.get("text", "")


def _folded(summary: str, lines: list[str]) -> list[str]:
    return [f"<details><summary>{summary}</summary>", "", *lines, "</details>", ""] if lines else []


def _table(headings: tuple[str, ...], rows: Sequence[tuple[str, ...]]) -> list[str]:
    if not rows:
        return []
    rule = "".join("|--:" if heading == "Cases" else "|---" for heading in headings) + "|"
    lines = [f"| {' | '.join(map(_inline, cells))} |" for cells in (headings, *rows)]
    more = len(rows) - MARKDOWN_GROUPS
    rest = [f"The JSON report has {more:,} more.", ""] if more > 0 else []
    return [lines[0], rule, *lines[1 : 1 + MARKDOWN_GROUPS], "", *rest]
