"""A report as Markdown. Whatever came from an implementation or a user stays text."""

import re
from collections.abc import Sequence

from binconform.harness.core.model import basis_text
from binconform.harness.core.text import counted, printable

from .json_report import Report
from .summary import Group, causes, groups, skip_reasons, tally, title, verdict

# GitHub drops a job summary of over 1 MiB.
MARKDOWN_GROUPS, MARKDOWN_MESSAGE = 100, 4000


def _inline(text: str) -> str:
    """Punctuation as character references: no markup, link or table cell can start."""
    return re.sub(r"[^\w ,;()/'-]|_", lambda found: f"&#{ord(found[0])};", printable(text))


def markdown(report: Report) -> str:
    rows = report["results"]
    lines = [
        f"## {_inline(title(report))}",
        "",
        f"**{_inline(verdict(report))}**: {tally(rows)}",
        "",
    ]
    lines += [f"> {_inline(note)}\n" for note in report["notes"]]
    shown = causes(rows)[:MARKDOWN_GROUPS]
    lines += _table(
        ("Result", "Cause", "Cases", "Where it shows"),
        [(g.label, g.cause, str(len(g.rows)), g.example) for g in shown],
    )
    for reason, count in skip_reasons(rows)[:MARKDOWN_GROUPS]:
        lines.append(f"- skipped {counted(count, 'case')}: {_inline(reason)}")
    for group in shown:
        if group.smallest["gates"]:
            message = group.smallest.get("message", "")[:MARKDOWN_MESSAGE]
            # An indented block has no fence for its text to close.
            block = ("    " + line for line in printable(message, keep_lines=True).splitlines())
            lines += ["", f"### {_inline(group.cause)}", "", *block]
    if by_rule := [_rule_cells(report, group) for group in groups(rows)[:MARKDOWN_GROUPS]]:
        lines += ["", "### By rule", ""]
        lines += _table(("Result", "Rule", "Cases", "Basis", "The rule"), by_rule)
    return "\n".join(lines).rstrip() + "\n"


def _rule_cells(report: Report, group: Group) -> tuple[str, ...]:
    rule = report["rules"].get(group.rule, {})
    basis = basis_text(rule.get("basis", ""), rule.get("section", ""))
    return group.label, group.rule, str(len(group.rows)), basis, rule.get("text", "")


def _table(headings: tuple[str, ...], rows: Sequence[tuple[str, ...]]) -> list[str]:
    if not rows:
        return []
    rule = "".join("|--:" if heading == "Cases" else "|---" for heading in headings) + "|"
    lines = [f"| {' | '.join(map(_inline, cells))} |" for cells in (headings, *rows)]
    return [lines[0], rule, *lines[1:], ""]
