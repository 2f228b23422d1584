"""Finding the causes of a failure. A run, a property and the fuzzer all do it this way.

1. If the input holds the trigger of a cause that was found earlier, take that out and ask again. If
   it then passes, it belongs to that cause. If not, what is left is another bug.
2. Reduce what is left, but never to an input that fails by an earlier cause.
3. Find the nearest input that passes. What differs is the new cause's trigger.
4. Test the trigger as a prediction, on other inputs that hold it.
5. Confirm it in a fresh process. If it passes there, the trigger is the calls that
   came before it, or else the failure is flaky.

Steps 2 to 4 each have a budget. No public method raises: after an error of our own, each answers
as if it had found nothing.
"""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from binconform.harness.catalogue import Typed, catalogue_of
from binconform.harness.core.model import Case, Rule
from binconform.harness.drivers.allocation import rare_collections
from binconform.harness.drivers.protocol import Implementation, is_refusal
from binconform.harness.generation.samples import Sample, sample_of, typed_value
from binconform.harness.judging.answers import Answer, Severity, broken_rule

from .budget import PREDICTING, REDUCING, SEARCHING, OutOfBudget, is_bulky
from .cause import SIZES, Cause, Diagnosis, Trigger
from .effects import cause_of
from .experiments import Experiments, SideProcess, fails_like
from .matching import (
    could_explain,
    covers_the_rule,
    if_passes,
    may_derail,
    reads_alike_backwards,
    trigger_of_its_rule,
    valid_counterpart,
    ways,
)
from .mishaps import NOT_DIAGNOSED, Mishaps
from .parts import Fillers
from .predictions import Prediction
from .reducer import Reducer, canonical
from .removal import Removal, types_that_fail, unusual_form
from .sequences import Step, needed_steps, steps_in_words
from .triggers import Search

MAX_CAUSES, MAX_CAUSES_A_FAILURE, MAX_NARROW_CAUSES = 300, 6, 3
REPEATS, REMOVALS = 4, 3
TRIES_FOR_CHANCE, TRIES_A_PROCESS = 100, 25
LARGE_INPUT = 2**15  # bytes; too slow to ask again and again


class Diagnoser:
    def __init__(
        self, start: Callable[[], Implementation], rules: Mapping[str, Rule], dialect: str | None
    ) -> None:
        self.rules, self.dialect = rules, dialect
        self.process, self.fresh_process = SideProcess(start, dialect), SideProcess(start, dialect)
        self.experiments = Experiments(self.process, rules)
        self.budget, self.mishaps = self.experiments.budget, Mishaps()
        self.diagnoses: list[Diagnosis] = []
        self.checks_every_failure = False  # in a fresh process; see _fails_in_a_fresh_process
        self.passes_when_fresh = 0

    def explain(self, failure: Answer, earlier: Sequence[Step] = ()) -> list[Diagnosis]:
        """The failure's causes, at least one. `earlier` is what its process was asked before."""
        with self.mishaps.survived(), rare_collections():
            return self._explain(self._misread_if_valid(failure) or failure, earlier)
        return [self.unnamed(failure)]

    def unnamed(self, failure: Answer) -> Diagnosis:
        """For a failure whose diagnosis has just met an error. It will explain no other."""
        self.close()  # a process may have been left in the middle of a call
        harm = "warning" if failure.severity < Severity.FAILURE else "extreme"
        symptom = failure.operation, failure.verdict.problem, ""
        cause = Cause(*symptom, trigger_of_its_rule(failure), harm=harm, detail=NOT_DIAGNOSED)
        return Diagnosis(cause, failure, error=self.mishaps.latest)

    def _misread_if_valid(self, failure: Answer) -> Answer | None:
        """Where a codec may accept an invalid input, its fault is in the value that it gives.

        If it also misreads the valid encoding of that value, then that is the failure to explain.
        """
        vector = failure.case.vector
        if failure.verdict.problem != "accepted" or vector.reject != "decode":
            return None
        for value in vector.allowed.values[:1]:
            sample = sample_of(vector.stream, Typed(vector.stream.root, value))
            answer = self.experiments.answer(sample, failure, vector.entry) if sample else None
            if answer and answer.verdict.problem == "wrong-value":
                return answer
        return None

    def _explain(self, failure: Answer, earlier: Sequence[Step]) -> list[Diagnosis]:
        found: list[Diagnosis] = []
        rest: Answer | None = failure
        for _ in range(MAX_CAUSES_A_FAILURE):
            held, rest = self._take_out(rest, self.diagnoses, False) if rest else ([], None)
            found += held
            if rest is None:
                break
            new = self._steady_diagnosis(rest)
            if new is None:
                return found or [self._unsteady_diagnosis(failure, earlier)]
            is_known = any(new is old for old in self.diagnoses)
            found.append(new)
            if is_known:  # its trigger could not be taken out, so we cannot look behind it
                break
            self.diagnoses.append(new)
        return list(dict.fromkeys(found))

    # Step 1

    def take_out(
        self, failure: Answer, diagnoses: Sequence[Diagnosis], *, at_any_line: bool = False
    ) -> tuple[list[Diagnosis], Answer | None]:
        """The cause that the failure belongs to, if any; and the failure that is left, if any."""
        with self.mishaps.survived():
            return self._take_out(failure, diagnoses, at_any_line)
        return [], failure

    def _take_out(
        self, failure: Answer, diagnoses: Sequence[Diagnosis], at_any_line: bool
    ) -> tuple[list[Diagnosis], Answer | None]:
        held, rest = self._take_out_once(failure, diagnoses, at_any_line)
        for _ in range(REMOVALS):  # the value that replaced one trigger may hold another
            if not (held and rest):
                return held, rest
            more, rest = self._take_out_once(rest, diagnoses, at_any_line)
            if not more:
                return held, rest
        return held, None

    def _take_out_once(
        self, failure: Answer, diagnoses: Sequence[Diagnosis], at_any_line: bool
    ) -> tuple[list[Diagnosis], Answer | None]:
        possible = [d for d in diagnoses if could_explain(d.cause, failure)]
        alike = [d for d in possible if d.cause.shows_as(failure, at_any_line=at_any_line)]
        if rule := failure.broken_rule:
            if same := [one for one in alike if covers_the_rule(one.cause, rule)]:
                return sorted(same, key=lambda one: one.cause.trigger.rule != rule)[:1], None
            # An invalid input may fail only because it has a type that never works.
            if failure.severity is not Severity.FATAL:
                is_typed = failure.severity is Severity.FAILURE and failure.sample.stream.schema
                alike = [d for d in possible if is_typed and d.cause.trigger.is_whole_type]
            valid = valid_counterpart(failure) if alike else None
            held = self.holding(valid, alike) if valid else []
            return (held[:1], None) if held else ([], failure)
        triggers = [one.cause.trigger for one in possible if not one.cause.trigger.rule]
        removal = Removal(
            failure.sample.stream, triggers, failure.case.vector.value, failure.sample.data
        )
        held = [one for one in possible if one.cause.trigger in removal.held]
        if not held:
            return [], failure
        # Removal skips the inside of a part that it takes out, but the cause may lie in there.
        showing = [one for one in held if one in alike] or self.holding(failure.sample, alike)
        cause = showing[0] if showing else None
        if cause is None and (other := self._other_bug_in(removal, held, failure, at_any_line)):
            return [], other
        is_a_known_symptom = any(d.cause.shows_as(failure, at_any_line=True) for d in possible)
        if cause is None and not (is_a_known_symptom or may_derail(held, failure)):
            return [], failure
        rest, entry = removal.rest(), failure.case.vector.entry
        answer = self.experiments.answer(rest, failure, entry) if rest else None
        still_fails = answer and answer.severity >= min(failure.severity, Severity.FAILURE)
        return [cause or held[0]], answer if still_fails else None

    def failure_among_the_items(self, failure: Answer) -> Answer | None:
        """A failure that no cause explains, in some of the items of one that a cause does.

        Where the whole input is the trigger, as with a limit on size, `take_out` leaves nothing.
        """
        stream, entry = failure.sample.stream, failure.case.vector.entry
        with self.mishaps.survived(), self.budget.stage(SEARCHING), suppress(OutOfBudget):
            types, whole = catalogue_of(stream.grammar), typed_value(failure.sample)
            pieces = [whole] if whole else []
            for piece in pieces:
                indexes = range(len(types.items(piece)))
                middle = len(indexes) // 2
                for half in (indexes[:middle], indexes[middle:]) if middle else ():
                    sample = sample_of(stream, smaller := types.select(piece, half))
                    answer = self.experiments.answer(sample, failure, entry) if sample else None
                    if answer and answer.severity >= min(failure.severity, Severity.FAILURE):
                        if rest := self._take_out(answer, self.diagnoses, True)[1]:
                            return rest
                        pieces.append(smaller)
        return None

    def holding(self, sample: Sample, diagnoses: Sequence[Diagnosis]) -> list[Diagnosis]:
        """The diagnoses whose trigger a valid input holds. The implementation is not called."""
        triggers = [one.cause.trigger for one in diagnoses if not one.cause.trigger.rule]
        typed = self.experiments.value(sample) if triggers else None
        held = Removal(sample.stream, triggers, typed.value, sample.data).held if typed else {}
        return [one for one in diagnoses if one.cause.trigger in held]

    def held_by(self, case: Case, diagnoses: Sequence[Diagnosis]) -> list[Diagnosis]:
        """As `holding`, for a case that has not been run yet, and that may be invalid."""
        vector, rule = case.vector, broken_rule(case)
        names = ways(vector.entry)
        possible = [
            d for d in diagnoses if d.cause.operation == case.direction and d.cause.entry in names
        ]
        held = [one for one in possible if rule and covers_the_rule(one.cause, rule)]
        if not (held or vector.reject):
            with self.mishaps.survived():
                return self.holding(Sample(vector.stream, vector.data), possible)
        return held

    def _other_bug_in(
        self, removal: Removal, held: list[Diagnosis], failure: Answer, at_any_line: bool
    ) -> Answer | None:
        """The input has a known trigger, but another symptom. That may only follow from the known
        bug, as when one misread field derails the next. If so, the part alone fails as usual."""
        for parts in removal.held.values():
            sample = parts and sample_of(failure.sample.stream, removal.types.standalone(parts[0]))
            alone = self.experiments.answer(sample, failure, None) if sample else None
            if alone and fails_like(alone, failure):
                is_usual = any(d.cause.shows_as(alone, at_any_line=at_any_line) for d in held)
                if not is_usual:
                    return alone
        return None

    # Steps 2 to 5

    def _steady_diagnosis(self, failure: Answer) -> Diagnosis | None:
        """None if the input alone does not bring the failure back."""
        if self._unsteady(failure) or any(old.after for old in self.diagnoses):
            if not self._fails_in_a_fresh_process(failure):
                return None
        elif not (is_bulky(failure) or self._fails_again(failure)):
            self.process.restart()  # some bugs show only in the first call
            if not self.process.repeats(failure):
                return None
        new = self._experiment(failure)
        for old in self.diagnoses:
            if old.cause in (new.cause, new.cause.as_stored()):
                return old
        if new.smallest and self._always_fails(new.smallest):
            return new
        self.process.restart()  # the smallest input failed only because of the reducer's own calls
        self.experiments.remembered.clear()
        self.fresh_process.restart()
        return self._by_its_rule(failure) if self._always_fails(failure) else None

    def _fails_again(self, failure: Answer) -> bool:
        is_hang = failure.verdict.problem == "timeout"
        return fails_like(self.process.ask(failure.case, expecting_a_hang=is_hang), failure)

    def _experiment(self, failure: Answer) -> Diagnosis:
        has_no_bytes = failure.case.vector.reject == "encode"
        if has_no_bytes or len(self.diagnoses) >= MAX_CAUSES:
            return self._by_its_rule(failure)
        entry = failure.case.vector.entry
        if is_bulky(failure) and not (entry or failure.broken_rule):
            return self._reduced(failure)
        valid = valid_counterpart(failure) if failure.severity is Severity.FATAL else None
        for sample in filter(None, (valid, failure.sample)):
            for way in (None, *entry.simpler(), entry) if entry else (None,):
                answer = self.experiments.answer(sample, failure, way)
                if answer and self._is_the_same(answer, failure, may_be_valid=True):
                    return self._reduced(answer)
        # The vector demands more than the reference's trace does. A smaller input may fail both.
        return self._reduced(failure, is_reproduced=False)

    def _reduced(self, failure: Answer, *, is_reproduced: bool = True) -> Diagnosis:
        refusals = self.budget.refusals
        reduced = self._reduce(failure)
        is_cut_short = self.budget.refusals > refusals
        if reduced.broken_rule or (reduced is failure and not is_reproduced):
            new = self._by_its_rule(reduced)
        else:
            new = self._find_trigger(reduced)
        return replace(new, cause=replace(new.cause, cut_short=True)) if is_cut_short else new

    def _by_its_rule(self, failure: Answer) -> Diagnosis:
        return Diagnosis(cause_of(failure, trigger_of_its_rule(failure), self.rules), failure)

    def _is_the_same(self, answer: Answer, failure: Answer, may_be_valid: bool = False) -> bool:
        """The one test of whether another input still shows this failure."""
        if not fails_like(answer, failure):
            return False
        if answer.broken_rule:
            is_alike = answer.symptom == failure.symptom or failure.severity is Severity.FATAL
            return is_alike and answer.broken_rule == failure.broken_rule
        if failure.broken_rule and not may_be_valid:
            return False
        known = [d for d in self.diagnoses if could_explain(d.cause, answer)]
        return not self.holding(answer.sample, [d for d in known if d.cause.shows_as(answer)])

    def reduce(self, failure: Answer, schemas: Sequence[Any] = ()) -> Answer:
        """With `schemas`, only inputs of those are tried, and they may fail by an earlier cause."""
        with self.mishaps.survived():
            return self._reduce(failure, schemas)
        return failure

    def _reduce(self, failure: Answer, schemas: Sequence[Any] = ()) -> Answer:
        best, entry = failure, failure.case.vector.entry

        def fails(sample: Sample) -> bool:
            nonlocal best
            if schemas and sample.stream.schema not in schemas:
                return False
            answer = self.experiments.answer(sample, failure, entry)
            is_same = fails_like if schemas else self._is_the_same
            if answer and is_same(answer, failure):
                best = answer
            return best is answer

        if failure.broken_rule != "limits":  # our own reference cannot read so deep
            avoid, value = self._types_to_avoid(failure), self.experiments.value
            self.experiments.latest = failure
            with self.budget.stage(REDUCING):
                Reducer(failure.sample, fails, avoid, self.budget, value).reduce()
        return best

    def _types_to_avoid(self, failure: Answer) -> list[str]:
        causes = [d.cause for d in self.diagnoses if could_explain(d.cause, failure)]
        return types_that_fail([cause.trigger for cause in causes])

    def _find_trigger(self, failure: Answer) -> Diagnosis:
        whole = Typed(failure.sample.stream.root, failure.case.vector.reading.value)
        entry, answers = failure.case.vector.entry, {failure.sample.key: failure}

        def fails(sample: Sample) -> bool | None:
            answer = self.experiments.answer(sample, failure, entry)
            if answer is None or answer.severity is Severity.UNSUPPORTED:
                return None
            answers[sample.key] = answer
            if answer.severity is Severity.PASS:
                return False
            return self._is_the_same(answer, failure) or None  # it may fail by another cause

        if form := "" if is_bulky(failure) else unusual_form(failure.sample, whole):
            trigger, usual = Trigger(form=form), canonical(failure.sample)
            passing = self.experiments.answer(usual, failure, entry) if usual else None
            return Diagnosis(cause_of(failure, trigger, self.rules), failure, if_passes(passing))
        types = catalogue_of(failure.sample.stream.grammar)
        causes = (one.cause for one in self.diagnoses)
        narrow = [cause for cause in causes if cause.shows_as(failure) and cause.trigger.is_narrow]
        too_many = [c.trigger.type for c in narrow if c.operation == failure.operation]
        coarse = {name for name in too_many if too_many.count(name) >= MAX_NARROW_CAUSES}
        search = Search(
            failure.sample, fails, Fillers(types, self._types_to_avoid(failure)), coarse
        )
        refusals = self.budget.refusals
        with self.budget.stage(SEARCHING, is_bulky=is_bulky(failure)):
            trigger = search.run(whole)
            with suppress(OutOfBudget):
                for sample in filter(None, (search.smallest, search.neighbour)):
                    if sample.key not in answers:
                        fails(sample)
        smallest = answers.get(search.smallest.key, failure)
        smallest = smallest if fails_like(smallest, failure) else failure
        passing = if_passes(answers.get(search.neighbour.key) if search.neighbour else None)
        if entry and not trigger.has_boundary:  # then the contrast is with the plain call
            passing = if_passes(self.experiments.answer(smallest.sample, failure, None))
        cause = replace(
            cause_of(smallest, trigger, self.rules),
            passing_size=len(passing.sample.data) if passing and trigger.measure in SIZES else 0,
            unit=search.unit,
            passes=search.passes if passing else "",
        )
        if self.budget.refusals > refusals or search.blamed is None:
            cause = replace(cause, some=True, cut_short=True)
        else:
            test = partial(self._fails_as_predicted, smallest, cause.reversed)
            with self.budget.stage(PREDICTING, is_bulky=is_bulky(smallest)):
                cause = Prediction(search, search.blamed, test, self.budget).tested(cause)
        return Diagnosis(cause, smallest, passing)

    def _fails_as_predicted(self, like: Answer, reverses: bool, sample: Sample) -> bool | None:
        """None if the answer says nothing either way."""
        answer = self.experiments.answer(sample, like, like.case.vector.entry)
        if answer is None or answer.severity is Severity.UNSUPPORTED:
            return None
        if answer.severity > Severity.PASS:
            return self._is_the_same(answer, like) or None
        is_open = answer.case.vector.allowed.anything or is_refusal(answer.verdict.reply.kind)
        return None if is_open or (reverses and reads_alike_backwards(answer)) else False

    def _always_fails(self, failure: Answer) -> bool:
        is_costly = failure.severity is Severity.FATAL or len(failure.sample.data) > LARGE_INPUT
        if not self._fails_in_a_fresh_process(failure):
            return False
        if is_costly or all(self.fresh_process.repeats(failure) for _ in range(REPEATS)):
            return True
        return all(
            self.fails_after((), failure) for _ in range(REPEATS)
        )  # each time as a first call

    def _fails_in_a_fresh_process(self, failure: Answer) -> bool:
        """Starting a process is slow, so one is reused until earlier calls are known to matter."""
        is_fresh = self.fresh_process.process is None
        if not self.fresh_process.repeats(failure):
            return not (is_fresh or self._unsteady(failure)) and self.fails_after((), failure)
        if is_fresh or not any(old.after for old in self.diagnoses):
            return True
        # One bug of this kind fails many cases, so after a few only check the 4th, 8th, 16th...
        # Where a known cause could excuse a new bug, all are checked.
        self.passes_when_fresh += 1
        if self.passes_when_fresh.bit_count() > 1 and not self.checks_every_failure:
            return False
        if fails := self.fails_after((), failure):
            self.passes_when_fresh = 0
        return fails

    def fails_after(self, steps: Sequence[Step], failure: Answer) -> bool:
        self.fresh_process.restart(steps)
        return self.fresh_process.repeats(failure)

    def _unsteady_diagnosis(self, failure: Answer, earlier: Sequence[Step]) -> Diagnosis:
        """For a failure that passes in a fresh process. The search is slow, so it is done once."""
        if old := self._unsteady(failure):
            return old
        is_costly = failure.verdict.problem == "timeout" or len(failure.sample.data) > LARGE_INPUT

        def suffices(steps: Sequence[Step]) -> bool:
            return self.fails_after(steps, failure)

        steps = needed_steps(earlier, suffices)
        if steps and all(suffices(steps) for _ in range(1 if is_costly else REPEATS)):
            cause = cause_of(failure, Trigger(after=steps_in_words(steps)), self.rules)
            new = Diagnosis(cause, failure, after=steps)
        else:
            failures = tries = 0
            while tries < (1 if is_costly else TRIES_FOR_CHANCE):
                if not tries % TRIES_A_PROCESS:
                    if failures:
                        break
                    self.fresh_process.restart()
                failures, tries = failures + self.fresh_process.repeats(failure), tries + 1
            cause = cause_of(failure, Trigger(flaky=True), self.rules)
            new = Diagnosis(cause, failure, chance=(failures, tries))
        self.fresh_process.restart()
        self.diagnoses.append(new)
        return new

    def _unsteady(self, failure: Answer) -> Diagnosis | None:
        is_fatal = failure.severity is Severity.FATAL
        for old in self.diagnoses:
            is_alike = old.after or old.cause.shows_as(failure, at_any_line=True)
            if is_alike and not old.cause.trigger.is_steady and old.cause.is_fatal == is_fatal:
                return old
        return None

    def close(self) -> None:
        self.process.close()
        self.fresh_process.close()
