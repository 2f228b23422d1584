"""`--write-known`: the file is made to hold all that this implementation is now seen to do.

Before it is written, the draft is tried as a gate would try it. So the next run is green.
"""

from collections.abc import Callable, Iterable
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from binconform.harness.core.model import Call
from binconform.harness.core.rows import FAILURES, Row, is_property
from binconform.harness.describing.sentences import lines_of, sentence
from binconform.harness.diagnosing.cause import Cause, Diagnosis
from binconform.harness.gating.baseline import cause_alone, rewritten
from binconform.harness.gating.excuses import Excuses
from binconform.harness.gating.known import FLAKY, Entry, Known
from binconform.harness.gating.known_file import update
from binconform.harness.gating.recorded import Recorded
from binconform.harness.judging.causes import Severity
from binconform.harness.judging.judge import PROBLEMS

from .executor import Executor
from .inventory import Inventory
from .lines import with_records
from .property_checks import new_causes


def entries_for(diagnoses: Iterable[Diagnosis], old: Known) -> list[Entry]:
    """For the causes that a property or the fuzzer found, which have no case id."""
    by_cause, entries = {one.cause: one for one in diagnoses}, []
    for line in lines_of(by_cause):
        first, smallest = line[0], by_cause[line[0]].smallest
        if first.trigger.is_steady:
            recorded = [Recorded.of(by_cause[cause]) for cause in line]
            entries.append(cause_alone(sentence(line), recorded, old))
        elif smallest:
            entry = Entry(
                outcome=first.problem if first.problem in FAILURES else "fail",
                problem="" if first.problem in FAILURES else first.problem,
                reason=PROBLEMS[first.problem],
                cause=sentence(line),
                unsteady=first.trigger.after or FLAKY,
                input=Call.of(smallest.operation, smallest.sample.stream, smallest.sample.data),
            )
            entries.append(entry)
    return entries


def add_entries(path: Path, entries: list[Entry]) -> Known:
    return update(path, lambda known: replace(known, entries=[*known.entries, *entries]))


@dataclass
class Recording:
    """`gate` makes an executor that gates by a draft of the file, in processes of its own."""

    rows: list[Row]
    inventory: Inventory
    complete: bool
    gate: Callable[[Known], Executor]

    def __post_init__(self) -> None:
        self.triggers: dict[str, dict[Cause, Recorded]] = {}  # by the sentence of their line
        self.unexplained: set[str] = set()
        self.drawn: list[Entry] = []
        self.dropped: set[object] = set()  # the old file's causes and inputs that are to go

    def write(self, path: Path, old: Known, about_the_run: Callable[[Known], Known]) -> Known:
        self._collect_triggers(old)
        with closing(self.gate(self._rewritten(old))) as executor:
            self._drop_what_has_gone(executor.excuses)
            for name in self.inventory.properties if self.complete else ():
                found, _ = new_causes(name, self.inventory.suite, executor, stop=False)
                self.drawn += entries_for(
                    (one for one in found if one.cause not in self._drawn_causes), old
                )
        with closing(self.gate(self._rewritten(old))) as executor:
            self._find_unexplained(executor)
        return update(path, lambda now: about_the_run(self._rewritten(now)))

    @property
    def _drawn_causes(self) -> set[Cause]:
        return {recorded.cause for entry in self.drawn for recorded in entry.triggers}

    def _collect_triggers(self, old: Known) -> None:
        """Record the causes that gate, those that were known, and unexpected exceptions.

        The last are only warnings in a run, but the fuzzer would report them.
        """
        known_before = {recorded.cause for entry in old.entries for recorded in entry.triggers}
        for row, recorded in with_records([row for row in self.rows if not is_property(row)]):
            cause = recorded.cause
            is_wanted = row["outcome"] == "known" or row.get("unclean") or row.get("unjudged")
            has_trigger = cause.trigger.is_steady and not cause.trigger.observed
            if has_trigger and (is_wanted or cause.as_stored() in known_before):
                self.triggers.setdefault(row["cause"], {}).setdefault(cause, recorded)
                self.dropped.add(cause.as_stored())  # so that it is there only once

    def _drop_what_has_gone(self, excuses: Excuses) -> None:
        standing = {diagnosis.cause.as_stored() for diagnosis in excuses.standing}
        for line in self.triggers.values():
            for cause in [cause for cause in line if cause.as_stored() not in standing]:
                del line[cause]  # its smallest input does not fail every time
        if not self.complete:
            return
        self.dropped.update(one.cause for one in excuses.changed)
        for entry, case in excuses.witnesses:
            if entry.input and entry.unsteady in ("", FLAKY):
                answer = excuses.answer(case)
                has_no_own_reason = entry.reason in ("", *PROBLEMS.values())
                if answer.severity <= Severity.PASS or (
                    has_no_own_reason and excuses.explaining(answer)
                ):
                    self.dropped.add((entry.cause, entry.input.data))

    def _find_unexplained(self, executor: Executor) -> None:
        everything = {one.id: one for one in self.inventory.everything}
        recorded = with_records(self.rows)
        spared = {row["cause"] for row, _ in recorded if row.get("unjudged")}
        failing: set[str] = set()
        for row, record in recorded:
            if row["outcome"] == "known" and row["id"] in everything and row["cause"] not in spared:
                has_trigger = record.cause in self.triggers.get(row["cause"], ())
                (failing if has_trigger else self.unexplained).add(row["id"])
        for case_id, one in everything.items():
            if case_id in failing - self.unexplained and not executor.is_explained(one):
                self.unexplained.add(case_id)

    def _rewritten(self, old: Known) -> Known:
        entries = [
            replace(entry, triggers=kept)
            for entry in old.entries
            if not (entry.input and (entry.cause, entry.input.data) in self.dropped)
            for kept in [
                tuple(t for t in entry.triggers if entry.case or t.cause not in self.dropped)
            ]
            if kept or not entry.triggers
        ]
        inventory = self.inventory
        triggers = {text: tuple(line.values()) for text, line in self.triggers.items() if line}
        new = rewritten(
            replace(old, entries=entries, listings=inventory.listings),
            self.rows,
            inventory.rules_by_id,
            self.complete,
            triggers,
            self.unexplained,
            inventory.edition,
            reasons_from=old,
        )
        return replace(new, entries=[*new.entries, *self.drawn])
