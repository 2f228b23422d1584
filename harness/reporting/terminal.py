"""What a run prints at its end, from the command line or from pytest."""

import sys

from binconform.harness.core.text import inert

from .json_report import Report
from .summary import Group, causes, finding_lines, verdict_lines

SCREEN_LINES = 24


def terminal_lines(report: Report, verbose: bool = False, *, live: bool | None = None) -> list[str]:
    """The summary, and one full failure for each cause that fails the run; if `verbose`, all.

    The summary goes where the reader looks first: at the end on a `live` terminal, which has
    scrolled there, and at the start of a log. Either way the last two lines are the verdict.
    """
    if live is None:
        live = bool(sys.stdout and sys.stdout.isatty())
    found = causes(report["results"])
    messages = dict.fromkeys(text for group in found for text in _messages(group, verbose) if text)
    details = [line for text in messages for line in (*inert(text).split("\n"), "")]
    findings = finding_lines(report, found, verbose=verbose, explained=messages)
    verdict = verdict_lines(report)
    if live:
        return [*details, *findings, *verdict]
    body = [*findings, "", *details] if details else findings
    fits = len(body) + len(verdict) <= SCREEN_LINES
    return [*body, *verdict] if fits else [*verdict, "", *body, *verdict]


def _messages(group: Group, verbose: bool) -> list[str]:
    if not verbose or group.label == "STALE":  # one fix makes many entries stale in the same way
        return [group.message] if group.gates else []
    by_case: dict[str, str] = {}  # a scenario may show one cause on several inputs
    for row in (group.smallest, *group.rows):
        by_case.setdefault(row["id"], row.get("message", ""))
    return list(by_case.values())
