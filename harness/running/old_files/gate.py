"""The gate of an old file. With no answers to compare, it has to ask why each case fails."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from binconform.harness.core.model import Case
from binconform.harness.describing.sentences import sentence
from binconform.harness.diagnosing.cause import Diagnosis
from binconform.harness.diagnosing.effects import harm_of
from binconform.harness.drivers.allocation import is_over_max_memory
from binconform.harness.gating.known import Known
from binconform.harness.gating.known_causes import KnownCause
from binconform.harness.gating.result import Result
from binconform.harness.judging.answers import FATAL_PROBLEMS, Answer, Severity
from binconform.harness.loading.documents import Section
from binconform.harness.running.executor import Executor
from binconform.harness.running.gate import Extent, Gate
from binconform.harness.running.parts import (
    MUST_FAILURE,
    Part,
    Ruled,
    caseless,
    part_of,
    whole_case,
)
from binconform.harness.running.sparing import Patience
from binconform.harness.scenarios.scenario import Scenario

from .entries import EVERY_CASE, FLAKY, KnownEntry
from .excuses import OldExcuses
from .reading import read_entries
from .ruling import applied, out_of_date, stale_entries

GONE = "has a cause that is gone"


class OldGate(Gate):
    excuses: OldExcuses

    def __init__(self, executor: Executor, document: Section) -> None:
        known = read_entries(document)
        super().__init__(executor, Known(edition=known.edition, abilities=known.abilities))
        self.known = replace(known, edition=self.edition, listings=self.inventory.listings)
        self.excuses = OldExcuses(self.known, executor)

    def judge_once(self, one: Case | Scenario) -> Ruled:
        session, entries = self.executor.session, self.known.covering(one.id, one.rule.id)
        is_listed = any(e.outcome != "skip" and not _covers_every_case(e) for e in entries)
        session.patience = lambda held: self._patience(held, is_listed)
        result = session.result(one)
        parts = whole_case(result, self.level, self._failures(one, result))
        case = Ruled.of(one.id, one.rule.id, (self._if_spared(part, result) for part in parts))
        # Allocation may decide the result, and only one of two machines be able to measure it.
        if not self.known.measures_allocation:
            is_unjudged = any(is_over_max_memory(one.verdict.reply) for one in result.failures)
        else:
            is_unmeasured = result.has_memory_limit and not self.executor.measures_allocation
            is_unjudged = is_unmeasured and any(entry.outcome == "crash" for entry in entries)
        return applied(self.known, case, is_unjudged=is_unjudged)

    def settled(self, ruled: Ruled) -> Ruled:
        return applied(self.known, ruled)

    def _patience(self, held: Diagnosis, is_listed: bool) -> Patience:
        """The run that wrote the file spared inputs, and the gate must spare the same."""
        if is_listed:
            return Patience.SHORT
        known = (self.excuses.confirmed or {}).get(held)
        is_exact = known and not _covers_every_case(self.excuses.entry_of[known])
        return Patience.FULL if is_exact else Patience.SPARING

    def _if_spared(self, part: Part, result: Result) -> Part:
        confirmed = self.excuses.confirmed or {}
        held = (skip.verdict.reply.extra.get("spared") for skip in result.skips)
        known = confirmed.get(next(filter(None, held), None)) if part.unjudged else None  # type: ignore[arg-type]
        return replace(part, entry=self.excuses.entry_of[known].key) if known else part

    def _failures(self, one: Case | Scenario, result: Result) -> Iterator[Part]:
        listed: dict[int, Part] = {}
        causes: dict[Diagnosis, Answer] = {}
        for answer in result.failures:
            if part := self._as_the_listed_crash(one, answer) or self._as_listed(one, answer):
                listed.setdefault(part.rank, part)
                if part.rank >= MUST_FAILURE:
                    break  # the entry covers whatever else the case does
            else:
                for diagnosis in self._causes(one, answer):
                    self.explainer.keep_the_worse(causes, diagnosis, answer)
        yield from listed.values()
        yield from (self._named(one, answer, cause) for cause, answer in causes.items())

    def _as_the_listed_crash(self, one: Case | Scenario, answer: Answer) -> Part | None:
        """A stack error that the caller can catch was a crash when these files were written."""
        if not answer.verdict.is_stack_error:
            return None
        for entry in self.known.covering(one.id, one.rule.id):
            # An entry for every case is too wide to excuse more than a warning unchecked.
            is_too_wide = _covers_every_case(entry) and answer.severity >= Severity.FAILURE
            if entry.outcome in FATAL_PROBLEMS and not is_too_wide:
                crash = replace(
                    answer, verdict=replace(answer.verdict, problem="crash", excused=False)
                )
                part = self.explainer.undiagnosed(one.id, crash)
                title = entry.cause or f"{one.rule.id}: {part.problem}"
                harm = harm_of(crash, self.executor.suite.rules)
                return replace(part, entry=entry.key, title=title, harm=harm)
        return None

    def _as_listed(self, one: Case | Scenario, answer: Answer) -> Part | None:
        """A failure that an entry with no triggers lists. There is nothing to take out of it."""
        entry = self.known.holding(one.id, one.rule.id, part_of(answer, self.level))
        if entry is None or entry.unsteady == FLAKY:
            return None
        # In version 3, such an entry never excuses what fails in a fresh process too.
        is_checked = entry.unsteady and self.known.version >= 3 and not answer.observed
        if is_checked and self.executor.diagnoser.fails_after((), answer):
            return None
        part = self.explainer.undiagnosed(one.id, answer)
        title = entry.cause or f"{one.rule.id}: {part.problem}"
        return replace(part, title=title, harm=harm_of(answer, self.executor.suite.rules))

    def _causes(self, one: Case | Scenario, answer: Answer) -> list[Diagnosis]:
        """The failure's new causes; or if it has none, its known ones."""
        excuses = self.excuses
        if excuses.confirm() and not answer.observed and (known := excuses.explaining(answer)):
            part = replace(part_of(answer, self.level), entry=self._entry_of(known).key)  # type: ignore[union-attr]
            is_listed = self.known.holding(one.id, one.rule.id, part)
            return [known if is_listed else self._sparing(answer) or known]
        found = self.explainer.explain(one, answer, self.executor.session)
        return [cause for cause in found if not self._entry_of(cause)] or found

    def _sparing(self, failure: Answer) -> Diagnosis | None:
        """For a crash or a hang: a known one that covers every case with a trigger of this input.

        The run that wrote the file may have spared the input for that, and so not listed its case.
        """
        confirmed, entry_of = self.excuses.confirm(), self.excuses.entry_of
        covering = [one for one in confirmed if _covers_every_case(entry_of[confirmed[one]])]
        held = self.executor.diagnoser.held_by(failure.case, covering)
        return next((one for one in held if one.cause.shows_as(failure, at_any_line=True)), None)

    def _entry_of(self, diagnosis: Diagnosis) -> KnownEntry | None:
        known = self.excuses.with_triggers(diagnosis)
        return self.excuses.entry_of[known] if known else None

    def _named(self, one: Case | Scenario, answer: Answer, diagnosis: Diagnosis) -> Part:
        if (entry := self._entry_of(diagnosis)) is None:
            return self.explainer.diagnosed(one.id, answer, diagnosis)
        title = entry.cause or sentence([diagnosis.cause])
        part = replace(self.explainer.undiagnosed(one.id, answer), entry=entry.key, title=title)
        part = replace(part, harm=diagnosis.cause.harm, reason=entry.reason)
        is_excused = self.known.holding(one.id, one.rule.id, part) or self.known.is_newer(
            one.id, part
        )
        if part.gates and not is_excused:
            # The file does not list this case, so show its own input.
            return replace(part, title=f"Fails in more cases: {title}", reason=None)
        return part

    def conclude(self, ruled: Sequence[Ruled], extent: Extent) -> tuple[list[Ruled], list[str]]:
        notes = [
            f"{self.settings.known} is of version {self.known.version}, which records no answers. "
            "Rewrite it with --write-known, and the gate will see more"
        ]
        if any(one.gates for one in ruled):
            notes += self._no_longer_confirmed()
        if not extent.has_all_vectors:
            return [], notes
        stale = stale_entries(self.known, ruled, self.inventory.rules_by_id)
        told = {part.title for one in (*ruled, *stale) for part in one.parts}
        gone = {
            p.title
            for one in (*ruled, *stale)
            for p in one.parts
            if "stale" in (p.standing, p.outcome)
        }
        self.excuses.confirm()
        # The cases of a cause that is gone may all still fail, by other known causes.
        mended = {
            entry.key: entry for entry in map(self.excuses.entry_of.__getitem__, self.excuses.fixed)
        }
        stale += [
            out_of_date(entry, GONE, is_mended=True)
            for entry in mended.values()
            if entry.case and entry.cause not in gone
        ]
        caseless_ones = [one for one in self._caseless() if one.parts[0].title not in told - {""}]
        return [*stale, *self.lost_abilities(), *caseless_ones], notes

    def _no_longer_confirmed(self) -> list[str]:
        """So that a boundary which has moved is shown with both of its sizes."""
        confirmed = self.excuses.confirm().values()
        changed = (
            k for k in self.excuses.causes if k not in confirmed and k.cause.trigger.has_boundary
        )
        return list(dict.fromkeys(f"{k.place} had: {self.title_of(k)}" for k in changed))

    def _caseless(self) -> list[Ruled]:
        """A known or a stale result for each entry that a property or the fuzzer wrote.

        A crash that does not recur gets none, as it may need a sanitizer. Nor does a warning.
        """
        excuses, found = self.excuses, dict[str, Ruled]()
        if all(entry.case for entry in self.known.entries):
            return []
        for (
            entry,
            case,
        ) in excuses.listed_cases:  # before version 3, such an entry had only its input
            if entry.input and (failure := excuses.answer(case)).severity >= Severity.FAILURE:
                harm = harm_of(failure, self.executor.suite.rules)
                found[entry.key] = _known(entry, failure.verdict.problem, harm)
        for known in excuses.confirm().values():
            if not known.is_warning:
                entry = excuses.entry_of[known]
                found[entry.key] = _known(entry, known.cause.problem, known.cause.harm)
        for known in excuses.fixed:
            if not (known.cause.is_fatal or known.is_warning):
                entry = excuses.entry_of[known]
                found[entry.key] = out_of_date(entry, GONE, is_mended=True)
        listed = {entry.key for entry in self.known.entries if entry.case}
        return [one for key, one in found.items() if key not in listed]

    def lists(self, case_id: str) -> KnownCause | None:
        return next(map(self.excuses.cause_of, self.known.by_name.get(case_id, ())), None)

    def title_of(self, known: KnownCause) -> str:
        return self.excuses.entry_of[known].cause or sentence([known.cause])


def _covers_every_case(entry: KnownEntry) -> bool:
    return entry.case == EVERY_CASE and bool(entry.triggers)


def _known(entry: KnownEntry, problem: str, harm: str) -> Ruled:
    about = {"title": entry.cause, "entry": entry.key, "harm": harm, "reason": entry.reason}
    return caseless(entry.name, entry.place, problem, **about)
