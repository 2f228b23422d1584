"""The known-failures file: reading any version of it, and writing today's."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from binconform.harness.core.errors import SetupError
from binconform.harness.core.model import EDITION
from binconform.harness.core.rows import FAILURES
from binconform.harness.judging.judge import PROBLEMS
from binconform.harness.loading.calls import call_text, read_calls
from binconform.harness.loading.documents import Section, parse_document
from binconform.harness.loading.expansion import Expander
from binconform.harness.loading.files import locked, read_text, write_text
from binconform.harness.loading.yaml_writer import flow, list_item

from .case_lists import folded, unfolded
from .known import FLAKY, VERSION, Entry, Known
from .recorded import Recorded

HEADER = f"""\
# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: {VERSION}
"""
FILE_FIELDS = ("version", "edition", "abilities", "allocation", "known")
ENTRY_FIELDS = (
    *("rule", "case", "cases", "outcome", "count", "reason"),
    *("problem", "cause", "lacks", "own", "inputs"),
    *("triggers", "unsteady", "probes"),
)
# Ours, the common ancestor if git was told to show it, and theirs.
CONFLICT = re.compile(
    r"^<{7}(?: [^\n]*)?\n(.*?)(?:^\|{7}(?: [^\n]*)?\n.*?)?^={7}\n(.*?)^>{7}(?: [^\n]*)?$\n?",
    re.MULTILINE | re.DOTALL,
)
# How version 2 said, in the wording of a cause, that a failure is not steady.
UNSTEADY_IN_VERSION_2 = re.compile(rf"({FLAKY})|fails after (.*)")


def read_known(path: Path) -> Known:
    if not path.exists():
        raise SetupError(f"{path}: there is no such file; create it with --write-known")
    return _parse(path, read_text(path))


def read_for_rewriting(path: Path) -> Known:
    """The file may be missing. If it has a merge conflict, both sides count."""
    text = read_text(path) if path.exists() else ""
    if not text.strip():
        return Known()
    ours, theirs = (_parse(path, CONFLICT.sub(side, text)) for side in (r"\1", r"\2"))
    if not CONFLICT.search(text):
        return ours
    older = min(ours, theirs, key=lambda known: known.edition)
    return replace(older, entries=[*ours.entries, *theirs.entries])


def update(path: Path, change: Callable[[Known], Known]) -> Known:
    """Change the file as it is now: someone else may have written it since we began."""
    with locked(path):
        known = change(read_for_rewriting(path))
        write_text(path, known_text(known))
    return known


def _parse(path: Path, text: str) -> Known:
    document = parse_document(path, text, ", or let --write-known do it and keep all reasons")
    version = document.number("version", 1)
    if not 1 <= version <= VERSION:
        raise document.error("version", f"this release reads only versions 1 to {VERSION}")
    document.check_fields(FILE_FIELDS, ("known",))
    edition = document.number("edition", version)
    if edition > EDITION:
        raise document.error("edition", f"a later release wrote it; this has edition {EDITION}")
    return Known(
        [entry for section in document.sections("known") for entry in _entries(section, version)],
        edition,
        version,
        abilities=tuple(document.texts("abilities")),
        measures_allocation=not document.text("allocation", choices=("unmeasured",)),
    )


def _free_text(section: Section, key: str) -> str:
    """YAML cannot hold a lone surrogate, so a text with one is written as `{$utf16: ...}`."""
    if isinstance(section.get(key), Section) and "$utf16" in section[key]:
        return str(_expanded(section, key, section[key]))
    return section.text(key)


def _expanded(section: Section, key: str, node: Any) -> Any:
    try:
        return Expander().expand(node)
    except ValueError as error:
        raise section.error(key, f"in {key}: {error}") from None


def _triggers(holder: Section) -> Iterator[Recorded]:
    for section in holder.sections("triggers") if "triggers" in holder else ():
        try:
            yield Recorded.from_data(_expanded(section, "", section), section.place())
        except ValueError as error:
            raise section.error("", f"in triggers: {error}") from None


def _entries(section: Section, version: int) -> Iterator[Entry]:
    section.check_fields(ENTRY_FIELDS)
    cases, inputs = section.texts("case") + section.texts("cases"), read_calls(section, "inputs")
    try:
        cases = [one for line in cases for one in unfolded(line)] if version >= 3 else cases
    except ValueError as error:
        raise section.error("cases", str(error)) from None
    lacks, cause = _free_text(section, "lacks"), _free_text(section, "cause")
    unsteady = UNSTEADY_IN_VERSION_2.match(cause) if version == 2 else None
    entry = Entry(
        rule=section.text("rule"),
        outcome=section.text("outcome", "skip" if lacks else "fail", (*FAILURES, "skip")),
        count=section.number("count"),
        reason=_free_text(section, "reason"),
        place=section.place(),
        problem=section.text("problem", choices=PROBLEMS),
        cause=cause,
        lacks=lacks,
        own=section.flag("own"),
        triggers=tuple(_triggers(section)),
        unsteady=unsteady[1] or unsteady[2] if unsteady else section.text("unsteady"),
        probes=section.number("probes"),
    )
    has_empty_case = not all(cases) or ("cases" in section and not cases)
    if has_empty_case or not (cases or entry.rule or lacks or inputs or entry.triggers):
        raise section.error("", "an entry names a `rule`, `cases`, `inputs` or what it `lacks`")
    if entry.count and len(cases) > 1:
        raise section.error("count", "a count belongs to one rule or one glob")
    if not cases and (entry.rule or lacks or entry.triggers):
        yield entry
    yield from (replace(entry, case=case) for case in cases)
    yield from (replace(entry, rule="", lacks="", count=0, input=call) for call in inputs)


def known_text(known: Known) -> str:
    groups: dict[tuple[tuple[str, str], ...], list[Entry]] = defaultdict(list)
    for entry in known.entries:
        stands_alone = entry.count or not (entry.case or entry.input or entry.triggers)
        heading = {**_heading(entry), "": entry.case or "*" if stands_alone else ""}
        groups[tuple(heading.items())].append(entry)
    items = []
    for entries in sorted(groups.values(), key=_order):
        fields: dict[str, str | list[str]] = {**_heading(entries[0])}
        triggers = dict.fromkeys(one for entry in entries for one in entry.triggers)
        fields["triggers"] = sorted({flow(one.as_data(for_a_file=True)) for one in triggers})
        fields["cases"] = list(map(flow, folded(entry.case for entry in entries if entry.case)))
        fields["inputs"] = sorted({call_text(entry.input) for entry in entries if entry.input})
        items.append(list_item({key: field for key, field in fields.items() if field}))
    lines = [f"{HEADER}edition: {known.edition}\n"]
    lines += [f"abilities: {flow(sorted(known.abilities))}\n"] * bool(known.abilities)
    lines += ["allocation: unmeasured\n"] * (not known.measures_allocation)
    return "".join([*lines, "known:\n" if items else "known: []\n", *items])


def _order(entries: list[Entry]) -> tuple[bool, list[str], str]:
    first = entries[0]
    return first.outcome == "skip", list(_heading(first).values()), min(e.case for e in entries)


def _heading(entry: Entry) -> dict[str, str]:
    texts = {"cause": entry.cause, "lacks": entry.lacks, "rule": entry.rule}
    fields = {key: flow(text) if text else "" for key, text in texts.items()}
    return fields | {
        "outcome": entry.outcome,
        "problem": entry.problem,
        "unsteady": flow(entry.unsteady) if entry.unsteady else "",
        "reason": flow(entry.reason),
        "count": str(entry.count or ""),
        "probes": str(entry.probes or ""),
        "own": "true" * entry.own,
    }
