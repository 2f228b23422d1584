"""The gate of a known-failures file: it asks, has `rule_on` decide, and then names what changed.

Nothing here can turn red into green. A case that answers as recorded is not diagnosed: the file
says what its causes are.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from binconform.harness.core.model import Case
from binconform.harness.core.text import shorten
from binconform.harness.diagnosing.cause import Diagnosis
from binconform.harness.gating.known import Known
from binconform.harness.gating.known_causes import KnownCause, is_stored_input
from binconform.harness.gating.result import PASSED, Line, Result
from binconform.harness.gating.ruling import Ruling, rule_on
from binconform.harness.judging.answers import Answer, Severity
from binconform.harness.scenarios.scenario import Scenario

from .executor import Executor
from .gate import Extent, Gate, reason_of, stall_note
from .parts import STALE, Part, Ruled, caseless, part_of, skips_of, stale_entry, whole_case
from .session import Session

REWRITE = "rewrite the file with --write-known"
NEXT_STEP = "Fix any new bug first. Then, to accept what is left, rewrite the file"
MOVED = "has another boundary: the nearest input that passed now fails"
SEARCHES_BEHIND = 8
Tried = tuple[Case | Scenario, list[Result], Ruling]


class AnswerGate(Gate):
    def __init__(self, executor: Executor, file: Known) -> None:
        super().__init__(executor, file)
        self.stored_tries = cache(self._stored_tries)
        self.searches_left = SEARCHES_BEHIND

    # Asking and ruling

    def judge_once(self, one: Case | Scenario) -> Ruled:
        return self._described(*self._tried(one, self.executor.session))

    def _tried(self, one: Case | Scenario, session: Session) -> Tried:
        executor, file = self.executor, self.file
        recorded = file.lines.get(one.id, PASSED)
        edition = max(one.edition, one.vector.revised if isinstance(one, Case) else 0)
        tries = [executor.first_try(one, session, recorded, file.edition)]
        if edition <= file.edition:
            unsteady = (known.cause for known in self.excuses.unsteady)
            tries = executor.tries(one, tries[0], recorded, unsteady)
        measures = executor.measures_allocation
        return one, tries, rule_on(tries, file, edition=edition, measures_allocation=measures)

    def _stored_tries(self, known: KnownCause) -> list[Tried]:
        """Its two inputs are cases too. They go to the second process, out of the run's way."""
        if known.asan and not self.settings.asan:
            return []
        return [self._tried(case, self.executor.second) for case in self._cases_of(known)]

    def _cases_of(self, known: KnownCause) -> list[Case]:
        suite = self.executor.suite
        return list(known.cases(suite.format, suite.dialect, suite.rules).values())

    def stored_cases(self) -> list[Case]:
        return [case for known in self.file.causes.values() for case in self._cases_of(known)]

    def _has_changed(self, known: KnownCause) -> bool:
        return any(ruling.gates for _, _, ruling in self.stored_tries(known))

    def conclude(self, ruled: Sequence[Ruled], extent: Extent) -> tuple[list[Ruled], list[str]]:
        """A narrowed run tries only the stored inputs of the causes that its cases have."""
        ran, more = {one.id for one in ruled}, list[Ruled]()
        told = {key for one in ruled for part in one.parts for key in _keys(part)}
        for known in self.file.causes.values():
            if extent.has_all_vectors or ran & self.file.cases_by_cause.get(known.id, set()):
                for one in self._about(known, extent):
                    if not told >= (keys := {key for part in one.parts for key in _keys(part)}):
                        told |= keys
                        more.append(one)
        if extent.has_all_vectors:
            more += [*self._without_a_case(), *self.lost_abilities()]
        is_red = any(one.gates for one in (*ruled, *more))
        notes = [f"{NEXT_STEP}: {self.settings.accept()}"] * is_red
        if not extent.has_all_vectors:
            return more, notes
        unseen = (
            title
            for known in self.excuses.unsteady
            for entry, title in [self.titles[known.id]]
            if known.cause.trigger.after and (entry, False) not in told
        )
        notes += (
            f"no case showed this known cause; if it is fixed, {REWRITE}: {t}" for t in unseen
        )
        return more, notes

    def _about(self, known: KnownCause, extent: Extent) -> Iterator[Ruled]:
        """What its stored inputs show. The caller drops whatever a case has shown already."""
        entry, title = self.titles[known.id]
        changed = [self._described(*tried) for tried in self.stored_tries(known) if tried[2].gates]
        yield from (one.with_parts(part for part in one.parts if part.gates) for one in changed)
        if failing := [one for one in changed if any(p.cause and p.gates for p in one.parts)]:
            has_moved = "/passes/" in failing[0].id
            problem = MOVED if has_moved else "fails in another way now"
            yield stale_entry(shorten(title), known.place, problem, title=f"Out of date: {title}")
        is_shown = not (known.is_skip or (known.is_warning and self.level != "should"))
        has_no_case = known.id not in self.file.cases_by_cause and known.cause.trigger.is_steady
        still_fails = self.stored_tries(known) or has_no_case
        if is_shown and still_fails and not changed and extent.has_all_vectors:
            about = {"title": title, "entry": entry, "harm": known.cause.harm}
            yield caseless(
                shorten(title), known.place, known.cause.problem, reason=reason_of(known), **about
            )

    def _without_a_case(self) -> Iterator[Ruled]:
        ran = self.inventory.order
        for id, line in self.file.lines.items():
            if not (id in ran or line.own or is_stored_input(id) or id in self.inventory.listings):
                yield stale_entry(shorten(id), line.place, "matches no case")

    # Naming

    def _described(self, one: Case | Scenario, tries: list[Result], ruling: Ruling) -> Ruled:
        first, recorded, note = tries[0], self.file.lines.get(one.id, PASSED), ""
        if id := is_stored_input(one.id):
            recorded = replace(recorded, causes=(id,) * bool(recorded.failures))
        as_recorded = next((result for result in tries if result.line.matches(recorded)), first)
        if ruling is Ruling.STALLED:
            is_forgiven = self.executor.forgives_a_stall()
            ruling, note = (
                (Ruling.SAME, stall_note(one.id)) if is_forgiven else (Ruling.UNSTEADY, "")
            )
        if ruling is Ruling.NEWER:
            parts = [part.as_new() for part in self._diagnosed(one, first)]
        elif ruling is Ruling.UNJUDGED:
            known = whole_case(first, self.level, self._from_the_file(first, recorded))
            parts = [replace(part, unjudged=True) for part in known]
        elif ruling is Ruling.KNOWN_UNSTEADY:
            ids = [k.id for k in self.file.causes.values() if k.cause.may_strike(first.severity)]
            causes = replace(recorded, causes=(*ids[:1], *recorded.causes))
            parts = whole_case(first, self.level, self._from_the_file(first, causes))
        elif ruling is Ruling.SAME:
            parts = self._unchanged(one, as_recorded, recorded)
        else:
            # A failure that the file excuses may have struck the first try too.
            is_fresh_better = ruling is Ruling.CHANGED and not self.file.is_steady
            parts = self._changes(one, tries[-1] if is_fresh_better else first, recorded)
        return replace(Ruled.of(one.id, one.rule.id, parts), note=note)

    def _causes(self, one: Case | Scenario, result: Result) -> dict[Diagnosis, Answer]:
        self.excuses.confirm()
        return self.explainer.causes(one, result, self.executor.session)

    def _diagnosed(self, one: Case | Scenario, result: Result) -> list[Part]:
        causes = self._causes(one, result) if result.failures else {}
        parts = (self._named(one.id, causes[cause], cause) for cause in causes)
        return whole_case(result, self.level, parts)

    def _named(self, id: str, answer: Answer, diagnosis: Diagnosis) -> Part:
        if known := self.excuses.same_as(diagnosis):
            return self._under(known, self.explainer.briefly(id, answer))
        return self.explainer.diagnosed(id, answer, diagnosis)

    def _under(self, known: KnownCause, part: Part) -> Part:
        entry, title = self.titles[known.id]
        return replace(
            part, title=title, entry=entry, harm=known.cause.harm, reason=reason_of(known)
        )

    def _unchanged(self, one: Case | Scenario, result: Result, recorded: Line) -> list[Part]:
        if any(map(self._has_changed, self.file.causes_of(recorded))):  # the file's name is wrong
            return [part.as_known() for part in self._diagnosed(one, result)]
        failures = self._from_the_file(result, recorded)
        if newer := tuple(a for a in result.failures if a.since > self.file.edition):
            later = replace(result, failures=newer, skips=())
            failures += [part.as_new() for part in self._diagnosed(one, later)]
        reasons = [known.reason for known in self.file.causes_of(recorded) if known.is_skip]
        return [
            replace(part, reason=reasons[0] or part.problem)
            if reasons and part.outcome == "skip"
            else part
            for part in whole_case(result, self.level, failures)
        ]

    def _from_the_file(self, result: Result, recorded: Line) -> list[Part]:
        """A known part for each cause that the line names, on the answer that fits it best."""
        causes = [known for known in self.file.causes_of(recorded) if not known.is_skip]
        if (worst := result.worst) is None:
            return []
        pairs = [(k, max(result.failures, key=lambda answer: _fit(k, answer))) for k in causes]
        if causes and all(answer.severity < worst.severity for _, answer in pairs):
            pairs.append((max(causes, key=lambda known: _fit(known, worst)), worst))
        parts = [self._under(k, self.explainer.briefly(result.id, answer)) for k, answer in pairs]
        return [part.as_known() for part in parts or [self.explainer.briefly(result.id, worst)]]

    def _changes(self, one: Case | Scenario, result: Result, recorded: Line) -> list[Part]:
        """At least one of these parts fails the run."""
        line, skips = result.line, skips_of(result, self.level)
        if line.failures == recorded.failures and line.has_outcome_of(recorded) == bool(
            line.failures
        ):
            parts = self._from_the_file(result, recorded)
        elif line.skips and not (line.failures or recorded.skips):
            parts = []  # what it no longer answers has not been fixed
        else:
            parts = self._changed_failures(one, result, recorded)
        if any(part.gates for part in parts):
            return parts + skips
        if line.skips and line.skipped_calls >= recorded.skipped_calls:
            skip = (skips or [part_of(result.skips[0], self.level)])[0]
            return [*parts, skip.as_a_change(one.id)]
        return [*parts, *skips, self._stale(result, recorded, None)]

    def _changed_failures(self, one: Case | Scenario, result: Result, recorded: Line) -> list[Part]:
        """The new causes; or else the fixed ones; or else the answer that it gives now."""
        causes = self._causes(one, result) if result.failures else {}
        if recorded.failures and all(map(self.excuses.same_as, causes)):
            causes |= self._causes_behind(causes)
        known = {cause: self.excuses.same_as(cause) for cause in causes}
        parts = {cause: self._named(one.id, causes[cause], cause) for cause in causes}
        old = [parts[cause].as_known() for cause in causes if known[cause]]
        if new := [parts[cause].as_a_change(one.id) for cause in causes if not known[cause]]:
            return new + old
        fixed = [
            cause
            for cause in self.file.causes_of(recorded)
            if not cause.is_skip and cause not in known.values()
            if not causes or not cause.fails or self._has_changed(cause)
        ]
        if fixed or not causes:
            return old + [self._stale(result, recorded, cause) for cause in fixed]
        unlisted = (cause for cause, k in known.items() if k and k.id not in recorded.causes)
        cause = next(unlisted, None) or max(causes, key=lambda cause: causes[cause].severity)
        has_failed = bool(recorded.failures)
        was = f"it failed too, with another answer ({recorded.place})"
        before = "before", was if has_failed else "it did not fail"
        part = self.explainer.undiagnosed(one.id, causes[cause], before).as_a_change(one.id)
        title = f"Fails {'differently' if has_failed else 'in more cases'}: {parts[cause].title}"
        # A case with another outcome, such as a crash in place of a warning, counts as new.
        is_as_bad = has_failed and result.line.has_outcome_of(recorded)
        return [replace(part, title=title, harm=parts[cause].harm, changed=is_as_bad), *old]

    def _causes_behind(self, known: dict[Diagnosis, Answer]) -> dict[Diagnosis, Answer]:
        """The known causes do not say why the case has changed, so look among its items.

        That is slow, and one fix or one new bug changes many cases, so only the first few get it.
        """
        diagnoser = self.executor.diagnoser
        if not self.searches_left or any(map(self._has_changed, self.excuses.causes)):
            return {}
        self.searches_left -= 1
        hidden = next(filter(None, map(diagnoser.failure_among_the_items, known.values())), None)
        return dict.fromkeys(diagnoser.explain(hidden), hidden) if hidden else {}

    def _stale(self, result: Result, recorded: Line, fixed: KnownCause | None) -> Part:
        entry, title = self.titles[fixed.id] if fixed else ("", "")
        is_about_skips = not fixed and recorded.skips and recorded.failures == result.line.failures
        problem = (
            "was skipped, and is now answered"
            if is_about_skips
            else "is listed as known, but now passes"
        )
        return Part(
            "fail" if result.severity > Severity.PASS else "pass",
            gates=True,
            problem=problem,
            standing=STALE,
            title=title
            or f"Cases that {'were skipped now run' if is_about_skips else 'failed now pass'}",
            entry=entry,
            message=f"{result.id}: {recorded.place} has an answer that is no longer so",
        )


def _fit(known: KnownCause, answer: Answer) -> tuple[bool, bool]:
    is_alike = known.is_warning == (answer.severity < Severity.FAILURE)
    return is_alike, known.cause.shows_as(answer, at_any_line=True)


def _keys(part: Part) -> list[object]:
    """What the part tells, so that a stored input adds no row that tells the same."""
    about = part.entry or part.cause or part.title or part.problem
    return [(about, part.gates)]
