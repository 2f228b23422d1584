"""A report as Markdown. Whatever came from an implementation or a user stays text."""

import re

from binconform.harness.core.text import counted, printable

from .json_report import Report
from .summary import groups, skip_reasons, tally, title, verdict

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
    shown = groups(rows)[:MARKDOWN_GROUPS]
    if shown:
        lines += ["| Result | Rule | Cases | Problem | The rule |", "|---|---|--:|---|---|"]
    for group in shown:
        text = report["rules"].get(group.rule, {}).get("text", "")
        cells = (group.label, group.rule, str(len(group.rows)), group.problems, text)
        lines.append(f"| {' | '.join(map(_inline, cells))} |")
    lines.append("")
    for reason, count in skip_reasons(rows)[:MARKDOWN_GROUPS]:
        lines.append(f"- skipped {counted(count, 'case')}: {_inline(reason)}")
    for group in shown:
        if group.rows[0]["gates"]:
            message = group.rows[0].get("message", "")[:MARKDOWN_MESSAGE]
            # An indented block has no fence for its text to close.
            block = ("    " + line for line in printable(message, keep_lines=True).splitlines())
            lines += ["", f"### {_inline(group.rule)}", "", *block]
    return "\n".join(lines).rstrip() + "\n"
