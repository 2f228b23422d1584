"""An old file in today's form, as far as it can be: enough for a rewrite to keep its reasons."""

from dataclasses import replace

from binconform.harness.gating.known import Known, by_id
from binconform.harness.gating.known_causes import KnownCause
from binconform.harness.gating.result import VARIES, Line
from binconform.harness.loading.documents import Section
from binconform.harness.running.inventory import Inventory

from .entries import EVERY_CASE, KnownEntry
from .reading import read_entries


def converted(document: Section, inventory: Inventory) -> Known:
    """Each case that an entry covers gets a line, which has only its outcome."""
    old = replace(read_entries(document), listings=inventory.listings)
    covered = old.coverage(inventory.rules_by_id)
    causes, lines = list[KnownCause](), dict[str, Line]()
    usual = {*inventory.order, *(id for id, listing in old.listings.items() if listing.counted)}
    # An entry that names a case says more about it than a rule or a glob does.
    for entry in sorted(old.entries, key=lambda entry: not entry.is_by_name):
        own_causes = entry.triggers or (entry.as_a_cause(),)
        causes += own_causes
        # A glob also reaches the scenarios of `--scenarios all`, which would take minutes to run.
        ids = [i for i in covered[id(entry)] if entry.is_by_name or i in usual]
        if not ids and entry.is_own and entry.is_by_name:
            ids = [
                f"{inventory.suite.format}/{entry.case.removeprefix(inventory.suite.format + '/')}"
            ]
        for case_id in ids:
            lines[case_id] = _with_entry(lines.get(case_id, Line()), entry, own_causes)
    return Known(by_id(causes), lines, old.edition, old.abilities, old.measures_allocation)


def _with_entry(line: Line, entry: KnownEntry, causes: tuple[KnownCause, ...]) -> Line:
    is_skip = entry.outcome == "skip"
    if (line.skips if is_skip else line.failures) and not entry.is_by_name:
        return line
    # Such an entry covers any case with its triggers, so its reason follows those and no case.
    ids = () if entry.triggers and entry.case == EVERY_CASE else [known.id for known in causes]
    line = replace(line, causes=(*line.causes, *ids), own=entry.is_own)
    if is_skip:
        return replace(line, outcome=line.outcome if line.failures else "skip", skips=VARIES)
    return replace(line, outcome=entry.outcome, failures=VARIES)
