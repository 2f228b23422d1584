"""What a run prints at its end, from the command line or from pytest."""

import re
import sys

from binconform.harness.core.text import inert

from .json_report import Report
from .summary import Group, causes, finding_lines, verdict_lines

SCREEN_LINES = 24
# The worst causes are shown in full while the whole output stays within two tall screens.
MOST_LINES, LEAST_IN_FULL = 90, 2
# What pytest's `--tb=short` keeps of a failure: its heading, and the lines with these labels.
SHORT_LINE = re.compile(r"\S|  (cause|input|expected|actual|differs|rerun) ")


def terminal_lines(
    report: Report,
    verbose: bool = False,
    *,
    live: bool | None = None,
    warnings_flag: str = "--warnings",
    with_warnings: bool = False,
    style: str = "long",
) -> list[str]:
    """The summary, and the worst causes in full; if `verbose`, every failure of every cause.

    The summary goes where the reader looks first: at the end on a `live` terminal, which has
    scrolled there, and at the start of a log. Either way the last two lines are the verdict.
    `style` is pytest's `--tb`: how much of a failure to show.
    """
    if live is None:
        live = bool(sys.stdout and sys.stdout.isatty())
    found, verdict = causes(report["results"]), verdict_lines(report)

    def findings(explained: list[Group]) -> list[str]:
        flag = "" if with_warnings else warnings_flag
        return finding_lines(
            report, found, verbose=verbose, explained=explained, warnings_flag=flag
        )

    room = MOST_LINES - len(findings([])) - 2 * len(verdict)
    explained, details = list[Group](), list[str]()
    for group in found if style != "no" else ():
        is_asked_for = verbose or (with_warnings and group.label == "warning")
        lines = _details(group, verbose, style) if is_asked_for or group.gates else []
        has_room = len(explained) < LEAST_IN_FULL or len(details) + len(lines) <= room
        if lines and (is_asked_for or has_room):
            explained, details = [*explained, group], details + lines
        elif lines:
            room = 0  # so that a short failure is not shown in the place of a worse one
    summary = findings(explained if style != "line" else [])
    if live:
        return [*details, *summary, *verdict]
    body = [*summary, "", *details] if details else summary
    fits = len(body) + len(verdict) <= SCREEN_LINES
    return [*body, *verdict] if fits else [*verdict, "", *body, *verdict]


def _details(group: Group, verbose: bool, style: str) -> list[str]:
    by_case = {group.smallest["id"]: group.message}
    if verbose and group.label != "STALE":  # one fix makes many entries stale in the same way
        by_case = {}  # a scenario may show one cause on several inputs
        for row in (group.smallest, *group.rows):
            by_case.setdefault(row["id"], row.get("message", ""))
    messages = [inert(text).split("\n") for text in dict.fromkeys(by_case.values()) if text]
    if style == "line":
        return [lines[0] for lines in messages]
    if style == "short":
        messages = [
            [lines[0], *filter(SHORT_LINE.match, _before_a_gap(lines[1:]))] for lines in messages
        ]
    return [line for lines in messages for line in (*lines, "")]


def _before_a_gap(lines: list[str]) -> list[str]:
    """A property's failure goes on, after an empty line, with a vector to keep."""
    return lines[: lines.index("")] if "" in lines else lines
