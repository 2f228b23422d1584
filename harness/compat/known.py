"""`harness.known`: a known-failures file as entries, which change a row in place."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from binconform.harness.core.case_ids import is_glob as is_glob
from binconform.harness.core.case_ids import matches as matches
from binconform.harness.core.case_ids import spellings as spellings
from binconform.harness.core.rows import Row
from binconform.harness.gating import known_file
from binconform.harness.gating.known_causes import is_stored_input
from binconform.harness.running.gate import reason_of
from binconform.harness.running.old_files.entries import VERSION as VERSION
from binconform.harness.running.old_files.entries import Entries, KnownEntry
from binconform.harness.running.old_files.entries import same_outcome as same_outcome
from binconform.harness.running.old_files.reading import ENTRY_FIELDS as ENTRY_FIELDS
from binconform.harness.running.old_files.reading import read_entries
from binconform.harness.running.old_files.ruling import applied, stale_entries
from binconform.harness.running.parts import KNOWN, Part, Ruled
from binconform.harness.running.parts import STALE_ADVICE as STALE_ADVICE
from binconform.harness.running.rows import rows as rows_of


def listed_outcome(row: Row) -> str:
    """The outcome under which the file would list this case, at whichever level it was run."""
    return "fail" if row.get("unclean") else row.get("was", row["outcome"])


def _ruled(row: Row) -> Ruled:
    part = Part(
        row.get("was", row["outcome"]),
        row.get("level", "must"),
        row.get("gates", False),
        row.get("problem", ""),
        row.get("unclean", False),
        KNOWN * (row["outcome"] == KNOWN),
        reason=row.get("reason"),
        message=row.get("message", ""),
        unjudged=row.get("unjudged", False),
    )
    return Ruled(row["id"], row["rule"], (part,))


class Entry(KnownEntry):
    def holds(self, row: Row) -> bool:
        """Whether the case still does what the entry says."""
        return self.is_true_of(_ruled({"id": "", "rule": ""} | row).parts[0])


class Known(Entries):
    entries: list[Entry]  # type: ignore[assignment]

    def apply(self, row: Row) -> None:
        """Excuse a listed failure or skip, and make any other change fail the gate."""
        row.update(rows_of([applied(self, _ruled(row))])[0])

    def stale_rows(self, rows: Iterable[Row], rules_by_id: Mapping[str, str]) -> list[Row]:
        """A row for each entry that a complete run shows to be out of date."""
        return rows_of(stale_entries(self, map(_ruled, rows), rules_by_id))


def read_known(path: Path) -> Known:
    """A file of any version. A row has no input or answer, so only cases and outcomes are kept."""
    document = known_file.read_document(path)
    if known_file.version_of(document) < known_file.VERSION:
        old = read_entries(document)
        plain = (replace(e, triggers=(), probes=0) for e in old.entries if e.has_cases or e.input)
        return Known([Entry(**vars(entry)) for entry in plain], old.edition, old.version)
    file = known_file.parse(document)
    entries: list[KnownEntry] = [
        Entry(
            case=id,
            outcome=line.outcome.replace("warning", "fail"),
            reason=next(map(reason_of, file.causes_of(line)), ""),
            place=line.place,
            own=line.own,
        )
        for id, line in file.lines.items()
        if not is_stored_input(id)
    ]
    return Known(entries, file.edition)
