"""Version 4 of the known-failures file: reading it, and its text (docs/gating.md)."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from binconform.harness.core.errors import SetupError
from binconform.harness.core.model import EDITION
from binconform.harness.judging.judge import PROBLEMS
from binconform.harness.loading.documents import Section, parse_document
from binconform.harness.loading.expansion import Expander
from binconform.harness.loading.files import read_text
from binconform.harness.loading.yaml_writer import flow, list_item

from .known import Known, by_id
from .known_causes import KnownCause
from .result import Line
from .trigger_data import as_data, from_data

VERSION = 4
HEADER = f"""\
# Known failures, for `binconform run --known` and `pytest --impl-known`.
# Edit only each `reason`. A rewrite keeps those, but not comments.
version: {VERSION}
"""
ABOVE_THE_LINES = "# What each case answered, if it did not simply pass. The gate compares these.\n"
FILE_FIELDS = ("version", "edition", "abilities", "allocation", "cases", "known", "answers")
LINE = re.compile(
    r"(?P<id>\S+)(?: (?P<outcome>warning|fail|crash|timeout) (?P<failures>[0-9a-z]+))?"
    r"(?: skip (?P<skips>[0-9a-z]+))?(?P<own> own)?(?: by(?P<causes>(?: [0-9a-z]+)+))?"
)
LINE_FORM = "a line is like `binn/text/empty/decode fail 0a1b2c3d by 4e5f6a7b`"
# Ours, the common ancestor if git was told to show it, and theirs.
CONFLICT = re.compile(
    r"^<{7}(?: [^\n]*)?\n(.*?)(?:^\|{7}(?: [^\n]*)?\n.*?)?^={7}\n(.*?)^>{7}(?: [^\n]*)?$\n?",
    re.MULTILINE | re.DOTALL,
)
REWRITE_ADVICE = ", or let --write-known do it and keep all reasons"

# A sentence of the summary, and the causes that share it.
Titled = tuple[str, Sequence[KnownCause]]


def read_document(path: Path) -> Section:
    """A file of any version."""
    if not path.exists():
        raise SetupError(f"{path}: there is no such file; create it with --write-known")
    return _parsed(path, read_text(path))


def read_sides(path: Path) -> list[Section]:
    """For a rewrite: none if the file is missing, and both sides if it has a merge conflict."""
    text = read_text(path) if path.exists() else ""
    sides = dict.fromkeys(CONFLICT.sub(side, text) for side in (r"\1", r"\2"))
    return [_parsed(path, side) for side in sides if side.strip()]


def _parsed(path: Path, text: str) -> Section:
    document = parse_document(path, text, REWRITE_ADVICE)
    if not 1 <= version_of(document) <= VERSION:
        raise document.error("version", f"this release reads only versions 1 to {VERSION}")
    if document.number("edition") > EDITION:
        raise document.error("edition", f"a later release wrote it; this has edition {EDITION}")
    return document


def version_of(document: Section) -> int:
    return document.number("version", 1)


def parse(document: Section, *, for_a_rewrite: bool = False) -> Known:
    document.check_fields(FILE_FIELDS, ("known",))
    limit, lines = Expander(), dict[str, Line]()
    for index, text in enumerate(document.texts("answers")):
        place = f"{document.path}:{document.lines['answers'] + 1 + index}"
        spend(document, "answers", limit, text)
        case_id, line = _line(text, place)
        if lines.setdefault(case_id, line) != line and not for_a_rewrite:
            raise SetupError(f"{place}: a second line for {case_id}; delete one{REWRITE_ADVICE}")
    return Known(
        by_id(known for entry in document.sections("known") for known in _causes(entry, limit)),
        lines,
        document.number("edition", EDITION),
        tuple(document.texts("abilities")),
        not document.text("allocation", choices=("unmeasured",)),
        not document.text("cases", choices=("unrecorded",)),
    )


def _line(text: str, place: str) -> tuple[str, Line]:
    found = LINE.fullmatch(" ".join(text.split()))
    if not found or not (found["failures"] or found["skips"]):
        raise SetupError(f"{place}: in answers: {LINE_FORM}, not {text!r:.80}")
    failures, skips, causes = (found[name] or "" for name in ("failures", "skips", "causes"))
    outcome, is_own = found["outcome"] or "skip", bool(found["own"])
    return found["id"], Line(outcome, failures, skips, tuple(causes.split()), is_own, place)


def _causes(entry: Section, limit: Expander) -> Iterator[KnownCause]:
    reason = free_text(entry, "reason", limit)
    if "skipped" in entry:
        entry.check_fields(("skipped", "reason", "id"))
        message = free_text(entry, "skipped", limit)
        known = KnownCause.of_skips(message, entry.text("id"))
        yield replace(known, reason=reason * (reason != message), place=entry.place())
        return
    entry.check_fields(("cause", "reason", "triggers"), ("triggers",))
    for known in triggers_of(entry, limit):
        yield replace(known, reason=own_words(reason), place=entry.place())


def own_words(reason: str) -> str:
    """Empty if the reason is still the one that we wrote."""
    return "" if reason in PROBLEMS.values() else reason


def triggers_of(entry: Section, limit: Expander) -> Iterator[KnownCause]:
    for section in entry.sections("triggers") if "triggers" in entry else ():
        try:
            limit.start_vector()
            yield from_data(limit.expand(section), section.place(), limit)
        except ValueError as error:
            raise section.error("", f"in triggers: {error}") from None


def free_text(section: Section, key: str, limit: Expander) -> str:
    """YAML cannot hold a lone surrogate, so a text with one is written as `{$utf16: ...}`."""
    if not (isinstance(section.get(key), Section) and "$utf16" in section[key]):
        return spend(section, key, limit, section.text(key))
    try:
        limit.start_vector()
        return str(limit.expand(section[key]))
    except ValueError as error:
        raise section.error(key, f"in {key}: {error}") from None


def spend(section: Section, key: str, limit: Expander, text: str) -> str:
    """Count the text against the file's limit, as an alias may repeat it many times."""
    try:
        limit.spend_in_file(len(text))
    except ValueError as error:
        raise section.error(key, str(error)) from None
    return text


def known_text(known: Known, titled: Sequence[Titled]) -> str:
    """`titled` has all of its causes."""
    entries = sorted(entry for title, causes in titled for entry in _entries(title, causes))
    lines = [f"  - {_line_text(id, line)}\n" for id, line in sorted(known.lines.items())]
    return "".join(
        [
            f"{HEADER}edition: {known.edition}\n",
            *[f"abilities: {flow(sorted(known.abilities))}\n"] * bool(known.abilities),
            *["allocation: unmeasured\n"] * (not known.measures_allocation),
            *["cases: unrecorded\n"] * (not known.has_seen_cases),
            *("known:\n" if entries else "known: []\n", *entries),
            *(ABOVE_THE_LINES, "answers:\n" if lines else "answers: []\n", *lines),
        ]
    )


def _entries(title: str, causes: Sequence[KnownCause]) -> Iterator[str]:
    """One entry for each reason. A cause that has none goes with the first that has."""
    reasons = sorted({known.reason for known in causes} - {""}) or [""]
    for reason in reasons:
        members = [known for known in causes if (known.reason or reasons[0]) == reason]
        first = members[0]
        fields: dict[str, Any]
        if first.is_skip:
            fields = {"skipped": flow(title), "reason": flow(reason or title), "id": flow(first.id)}
        else:
            fields = {"cause": flow(title), "reason": flow(reason or PROBLEMS[first.cause.problem])}
            fields["triggers"] = sorted(flow(as_data(known)) for known in members)
        yield list_item(fields)


def _line_text(case_id: str, line: Line) -> str:
    words = [case_id, *[line.outcome, line.failures] * bool(line.failures)]
    words += ["skip", line.skips] * bool(line.skips) + ["own"] * line.own
    return " ".join(words + ["by", *line.causes] * bool(line.causes))
