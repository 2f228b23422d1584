"""Reading the entries of an old file."""

import re
from collections.abc import Iterator
from dataclasses import replace

from binconform.harness.core.rows import FAILURES
from binconform.harness.gating.known_file import (
    free_text,
    own_words,
    spend,
    triggers_of,
    version_of,
)
from binconform.harness.judging.judge import PROBLEMS
from binconform.harness.loading.calls import read_calls
from binconform.harness.loading.documents import Section
from binconform.harness.loading.expansion import Expander

from .case_lists import unfolded
from .entries import FLAKY, Entries, KnownEntry

FILE_FIELDS = ("version", "edition", "abilities", "allocation", "known")
ENTRY_FIELDS = (
    *("rule", "case", "cases", "outcome", "count", "reason"),
    *("problem", "cause", "lacks", "own", "inputs"),
    *("triggers", "unsteady", "probes"),
)
MAX_ENTRIES = 100_000  # with one for each case that is listed
# How version 2 said, in the wording of a cause, that a failure is not steady.
UNSTEADY_IN_VERSION_2 = re.compile(rf"({FLAKY})|fails after (.*)")


def read_entries(document: Section) -> Entries:
    version, limit, entries = version_of(document), Expander(), list[KnownEntry]()
    document.check_fields(FILE_FIELDS, ("known",))
    for section in document.sections("known"):
        for entry in _entries(section, version, limit):
            if len(entries) == MAX_ENTRIES:
                raise section.error(
                    "", f"the file lists more than the limit of {MAX_ENTRIES:,} cases"
                )
            entries.append(entry)
    return Entries(
        entries,
        document.number("edition", version),
        version,
        abilities=tuple(document.texts("abilities")),
        measures_allocation=not document.text("allocation", choices=("unmeasured",)),
    )


def _cases(section: Section, version: int, limit: Expander) -> Iterator[str]:
    for line in section.texts("case") + section.texts("cases"):
        try:
            ids = unfolded(line) if version >= 3 else [line]
            yield from (spend(section, "cases", limit, one) for one in ids)
        except ValueError as error:
            raise section.error("cases", str(error)) from None


def _entries(section: Section, version: int, limit: Expander) -> Iterator[KnownEntry]:
    section.check_fields(ENTRY_FIELDS)
    lines, inputs = (
        section.texts("case") + section.texts("cases"),
        read_calls(section, "inputs", limit),
    )
    lacks, cause, reason = (free_text(section, key, limit) for key in ("lacks", "cause", "reason"))
    unsteady = UNSTEADY_IN_VERSION_2.match(cause) if version == 2 else None
    about = {"reason": own_words(reason), "place": section.place()}
    entry = KnownEntry(
        rule=section.text("rule"),
        outcome=section.text("outcome", "skip" if lacks else "fail", (*FAILURES, "skip")),
        count=section.number("count"),
        reason=reason,
        place=section.place(),
        problem=section.text("problem", choices=PROBLEMS),
        cause=cause,
        lacks=lacks,
        own=section.flag("own"),
        triggers=tuple(replace(one, **about) for one in triggers_of(section, limit)),  # type: ignore[arg-type]
        unsteady=unsteady[1] or unsteady[2] if unsteady else section.text("unsteady"),
        probes=section.number("probes"),
    )
    has_empty_case = not all(lines) or ("cases" in section and not lines)
    if has_empty_case or not (lines or entry.rule or lacks or inputs or entry.triggers):
        raise section.error("", "an entry names a `rule`, `cases`, `inputs` or what it `lacks`")
    if not lines and (entry.rule or lacks or entry.triggers):
        yield entry
    for index, case in enumerate(_cases(section, version, limit)):
        if entry.count and index:
            raise section.error("count", "a count belongs to one rule or one glob")
        yield replace(entry, case=case)
    yield from (replace(entry, rule="", lacks="", count=0, input=call) for call in inputs)
