"""`--write-known`: the gate that accepts every answer, and then writes the file."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace

from binconform.harness.core.entries import ENTRIES
from binconform.harness.core.model import Case
from binconform.harness.core.rows import property_id
from binconform.harness.core.text import counted, shorten
from binconform.harness.diagnosing.cause import Diagnosis, Trigger
from binconform.harness.diagnosing.effects import cause_of
from binconform.harness.gating.known import Known, by_id, rewritten
from binconform.harness.gating.known_causes import KnownCause, is_stored_input
from binconform.harness.gating.known_file import known_text
from binconform.harness.gating.result import ALLOCATES, PASSED, Line, Result
from binconform.harness.gating.ruling import line_to_record
from binconform.harness.judging.answers import Severity
from binconform.harness.loading.files import locked, write_text
from binconform.harness.scenarios.scenario import Scenario

from .answer_gate import AnswerGate
from .executor import Executor
from .gate import Extent, Gate
from .known_files import read_for_rewriting
from .parts import Part, Ruled, whole_case
from .property_checks import new_causes
from .rows import titled

# A cause that a property finds changes what is taken out of its other examples.
ROUNDS_OF_PROPERTIES = 3


class Recorder(Gate):
    def __init__(self, executor: Executor) -> None:
        super().__init__(executor)
        assert self.settings.known
        self.path = self.settings.known
        self.old, self.is_upgrade = read_for_rewriting(self.path, self.inventory)

    # One case

    def judge_once(self, one: Case | Scenario) -> Ruled:
        executor, explainer = self.executor, self.explainer
        first = executor.session.result(one, self.inventory.edition)
        causes = explainer.causes(one, first, executor.session)
        tries = self._tries(one, first, causes)
        if tries[-1].line != first.line:
            causes = explainer.causes(one, tries[-1], executor.second) | causes
        is_unsteady = any(not result.line.has_outcome_of(first.line) for result in tries)
        if is_unsteady and all(cause.cause.trigger.is_steady for cause in causes):
            worst = max(tries, key=lambda result: result.severity).worst
            if worst:  # the tries have shown what the diagnoser's did not
                flaky = cause_of(worst, Trigger(flaky=True), executor.suite.rules)
                causes[Diagnosis(flaky, worst, chance=(1, len(tries)))] = worst
        parts = [
            replace(explainer.diagnosed(one.id, answer, found), stored=stored, cause=stored.cause)
            for found, answer in causes.items()
            for stored in [self._stored(found)]
        ]
        parts = list(map(_with_its_skips, whole_case(first, self.level, parts)))
        ruled = self.settled(Ruled.of(one.id, one.rule.id, parts))
        ids = tuple(sorted({part.stored.id for part in parts if part.stored}))
        is_own = isinstance(one, Case) and one.vector.file is not None
        lines = {
            edition: line_to_record([replace(result, edition=edition) for result in tries])
            if edition != first.edition
            else line_to_record(tries)
            for edition in (self.old.edition, first.edition)
            if not self._keeps_its_line(first)
        }
        return replace(
            ruled, lines={key: replace(line, causes=ids, own=is_own) for key, line in lines.items()}
        )

    def settled(self, ruled: Ruled) -> Ruled:
        return ruled.with_parts(part.as_known() for part in ruled.parts)

    def _tries(
        self, one: Case | Scenario, first: Result, own: Iterable[Diagnosis] = ()
    ) -> list[Result]:
        """Only a case that shows a flaky cause itself is worth the many tries that this takes."""
        found = (diagnosis.cause for diagnosis in self.executor.diagnoser.diagnoses)
        causes = [*(cause for cause in found if cause.trigger.after), *(each.cause for each in own)]
        return self.executor.tries(one, first, PASSED, causes)

    def _stored(self, diagnosis: Diagnosis) -> KnownCause:
        return KnownCause.of(diagnosis, asan=self.settings.asan)

    def _keeps_its_line(self, result: Result) -> bool:
        """Whether the old line has an answer that this machine cannot give."""
        old = self.old.lines.get(result.id, PASSED)
        is_unmeasured = old.failures == ALLOCATES and not self.executor.measures_allocation
        return is_unmeasured or (result.is_too_slow and old != PASSED)

    # The file

    def conclude(self, ruled: Sequence[Ruled], extent: Extent) -> tuple[list[Ruled], list[str]]:
        if not extent.may_write:
            return [], []
        known, notes = self.write(ruled, is_complete=extent.is_complete)
        shown = {part.stored.id for one in ruled for part in one.parts if part.stored}
        if not extent.has_all_vectors or known.causes.keys() <= shown | {*known.cases_by_cause}:
            return [], notes
        # The causes that no case shows are known failures too.
        others = {
            id: known.causes[id] for id in known.causes.keys() - shown - {*known.cases_by_cause}
        }
        lines = {id: line for id, line in known.lines.items() if is_stored_input(id) in others}
        gate = AnswerGate(self.executor, replace(known, causes=by_id(others.values()), lines=lines))
        return [one for one in gate.conclude([], extent)[0] if not one.gates], notes

    def write(
        self, ruled: Sequence[Ruled], *, is_complete: bool, found: Iterable[Diagnosis] = ()
    ) -> tuple[Known, list[str]]:
        """Returns the file and what to tell the user. `found` are the causes of a campaign."""
        order = self.inventory.order
        ruled = sorted(ruled, key=lambda one: order.get(one.id, len(order)))
        ruled += self._not_yet_upgraded({one.id for one in ruled})
        edition = self.inventory.edition if is_complete else self.old.edition
        lines = {one.id: one.lines[edition] for one in ruled if one.lines}
        stored = [part.stored for one in ruled if one.lines for part in one.parts if part.stored]
        new = Known(
            lines={id: line for id, line in lines.items() if line.outcome != "pass"},
            edition=edition,
        )
        new = self._with_causes(new, [*stored, *map(self._stored, found)])
        gone: set[str] = set()
        if is_complete or self.is_upgrade:
            new, gone = self._with_findings(self._with_properties(new, self.inventory.properties))
        else:
            ran = {one.id for one in ruled if one.parts[0].standing}
            format, names = self.executor.suite.format, self.inventory.properties
            failed = [name for name in names if property_id(format, name) in ran]
            new = self._with_properties(new, failed, self.old)
        with locked(self.path):  # someone else may have written it since we began
            old, is_old_version = read_for_rewriting(self.path, self.inventory)
            settled = {*lines, *self._without_a_case(old, is_complete, is_old_version)}
            known = rewritten(
                old, self._about_the_run(new, old, is_complete), settled=settled, gone=gone
            )
            known = replace(known, has_seen_cases=old.has_seen_cases or bool(lines))
            had_a_file = self.path.exists()
            write_text(self.path, known_text(known, titled(known.causes.values())))
        changes = list(_changes(old, known)) if had_a_file and not is_old_version else []
        return known, [*changes, self._summary(known, is_complete)]

    def _not_yet_upgraded(self, ran: set[str]) -> list[Ruled]:
        """An old file has no answers, so an upgrade also runs the cases that this run left out.

        Of their failures and skips, it records only those that the old file lists.
        """
        if not self.is_upgrade:
            return []
        listed = self.old.lines
        rest = self.inventory.with_scenarios({id for id in listed if "/scenario/" in id})

        def was_green(ruled: Ruled) -> bool:
            worst, line = ruled.parts[0], listed.get(ruled.id, PASSED)
            if worst.standing:
                return bool(line.failures)
            return worst.outcome != "skip" or worst.is_partial or bool(line.skips)

        return list(filter(was_green, (self.judge(one) for one in rest if one.id not in ran)))

    def _with_causes(self, file: Known, causes: Iterable[KnownCause]) -> Known:
        """Add the causes, and a line for each failing input. One that misleads is not stored."""
        suite, added, lines = self.executor.suite, [], dict(file.lines)
        for known in by_id(causes).values():
            cases = known.cases(suite.format, suite.dialect, suite.rules)
            if known.id in file.causes:
                cases = {}
            elif "fails" in cases and (line := self._line_of(cases["fails"], known)).failures:
                lines[cases["fails"].id] = line
                if "passes" in cases and self._line_of(cases["passes"]) != PASSED:
                    known = replace(known, passes=None)
            else:
                known = replace(known, fails=None, passes=None, after=())
            added.append(known)
        return replace(file, causes=by_id([*file.causes.values(), *added]), lines=lines)

    def _line_of(self, case: Case, known: KnownCause | None = None) -> Line:
        executor, expected = self.executor, Line(known.cause.problem if known else "pass")
        first = executor.first_try(case, executor.second, expected, self.inventory.edition)
        return line_to_record(self._tries(case, first))

    def _with_properties(
        self, file: Known, names: Sequence[str], kept: Known | None = None
    ) -> Known:
        """Add what these properties find. The causes of `kept` will stay in the file anyway."""
        for _ in range(ROUNDS_OF_PROPERTIES if names else 0):
            causes = {**(kept.causes if kept else {}), **file.causes}
            with closing(self._gate_of(replace(file, causes=causes))) as gate:
                found = [one for name in names for one in new_causes(name, gate, stop=False)[0]]
            before, file = file.causes.keys(), self._with_causes(file, map(self._stored, found))
            if file.causes.keys() == before:
                break
        return file

    def _with_findings(self, file: Known) -> tuple[Known, set[str]]:
        """Add the fuzzer's findings that still fail.

        Also returns the ids of the old causes that this has replaced, or found to be fixed.
        """
        causes = (
            known for id, known in self.old.causes.items() if id not in self.old.cases_by_cause
        )
        tried = [known for known in causes if self._can_be_tried(known)]
        with closing(self._gate_of(file)) as gate:
            remaining = [one for known in tried for one in self._remaining(known, gate)]
        return self._with_causes(file, remaining), {known.id for known in tried}

    def _gate_of(self, file: Known) -> Gate:
        return Gate(
            Executor(self.settings, self.executor.session.implementation, self.inventory), file
        )

    def _can_be_tried(self, known: KnownCause) -> bool:
        """Whether this run can tell if a cause that names no case is still there."""
        if known.asan > self.settings.asan or (
            known.max_memory and not self.executor.measures_allocation
        ):
            return False
        trigger = known.cause.trigger
        shows_in_cases = known.is_skip or bool(trigger.rule or trigger.observed)
        return bool(known.fails) or shows_in_cases or not (trigger.is_steady or self.is_upgrade)

    def _remaining(self, known: KnownCause, gate: Gate) -> Iterator[KnownCause]:
        """The causes of its input today, each with its reason."""
        suite, session = self.executor.suite, gate.executor.session
        if case := known.cases(suite.format, suite.dialect, suite.rules).get("fails"):
            gate.excuses.confirm()
            if (answer := session.ask(case)).severity > Severity.PASS:
                for one in session.diagnoser.explain(answer, session.earlier(answer)):
                    yield replace(
                        gate.excuses.same_as(one) or self._stored(one), reason=known.reason
                    )

    def _without_a_case(self, old: Known, is_complete: bool, is_old_version: bool) -> Iterator[str]:
        """The old lines that are to go, though their cases were not run."""
        inventory, abilities = self.inventory, self.explainer.hello.abilities
        possible = {one.id for one in inventory.all_cases}
        possible |= {one.id for one in inventory.all_scenarios if one.needs in ("", *abilities)}
        for id, line in old.lines.items():
            is_unloaded = is_stored_input(id) or (line.own and id not in possible)
            if not is_unloaded and (is_old_version or (is_complete and id not in possible)):
                yield id

    def _about_the_run(self, new: Known, old: Known, is_complete: bool) -> Known:
        ways_in = {entry.ability for entry in ENTRIES.values()} & {*self.explainer.hello.abilities}
        measures = self.executor.measures_allocation
        if not is_complete:
            measures = old.measures_allocation and (measures or bool(old.lines))
            return replace(new, abilities=old.abilities, measures_allocation=measures)
        # Where allocation cannot be measured, what an earlier writer measured has been kept.
        measures = measures or (old.measures_allocation and bool(old.lines))
        return replace(new, abilities=tuple(ways_in), measures_allocation=measures)

    def _summary(self, known: Known, is_complete: bool) -> str:
        cases = counted(sum(not is_stored_input(id) for id in known.lines), "case")
        others = "" if is_complete else "; it keeps its lines for the cases that were not run"
        return f"wrote {self.path}, which covers {cases} with a failure, warning or skip{others}"


def _with_its_skips(part: Part) -> Part:
    """A skip has an entry too, so that it can be given a reason."""
    is_skip = part.outcome == "skip" and not part.unjudged
    return replace(part, stored=KnownCause.of_skips(part.problem)) if is_skip else part


def _changes(old: Known, new: Known) -> Iterator[str]:
    for verb, ours, theirs in (("added", new, old), ("removed", old, new)):
        only_ours = (known for id, known in ours.causes.items() if id not in theirs.causes)
        for title, causes in titled(only_ours):
            yield f"{verb}: {'skipped: ' * causes[0].is_skip}{shorten(title, 400)}"
    ids = [id for id in old.lines.keys() | new.lines.keys() if not is_stored_input(id)]
    if count := sum(not old.lines.get(id, PASSED).matches(new.lines.get(id, PASSED)) for id in ids):
        yield f"changed the recorded answers of {counted(count, 'case')}"
