"""Running cases through an entry (core/entries.py): a stream, a validator or a native form."""

from collections.abc import Callable, Iterable, Iterator

from binconform.harness.catalogue import Typed
from binconform.harness.core.entries import NEXT_VALUE, VALIDATOR, EntryPoint
from binconform.harness.core.model import Case, Rule, Stream
from binconform.harness.generation.samples import sample_of
from binconform.harness.judging.answers import FATAL_PROBLEMS
from binconform.harness.judging.judge import Verdict, judge
from binconform.harness.judging.oracle import case_for
from binconform.harness.judging.verdicts import NO_FAILURE, PANICS_COUNT_SINCE, inapplicable
from binconform.harness.loading.suite import Suite
from binconform.reference.schemas import Node

from .rules import RULES
from .scenario import Attempt, Scenario, Stage


def through(stage: Stage, case: Case, entry: EntryPoint) -> Attempt:
    """Run the case through an entry. If the plain call fails in the same way, this is a skip."""
    routed = case.through(entry)
    verdict = _ask(stage, routed)
    if verdict.problem in NO_FAILURE:
        return Attempt(routed, verdict)
    plain = _ask(stage, case)
    is_explained = _plain_call_explains(plain, verdict, case, entry)
    if verdict.reply.is_panic:  # only a panic at the same line is the same bug
        if is_explained:  # earlier editions skipped it
            verdict.since = PANICS_COUNT_SINCE
        is_explained = plain.reply.is_panic and plain.reply.where == verdict.reply.where
    return Attempt(routed, inapplicable("the plain call fails too") if is_explained else verdict)


def _ask(stage: Stage, case: Case) -> Verdict:
    return stage.guard(
        case, lambda: judge(case, stage.implementation, stage.dialect, stage.thorough)
    )


def _plain_call_explains(plain: Verdict, other: Verdict, case: Case, entry: EntryPoint) -> bool:
    if plain.reply.extra.get("spared"):  # the plain call is known to crash or hang
        return True
    if plain.problem in NO_FAILURE:
        return False
    if plain.problem == other.problem or plain.problem in FATAL_PROBLEMS:
        return True
    if other.problem in FATAL_PROBLEMS or case.vector.reject:
        return False
    # A validator returns no value, so a wrong value from `decode` does not explain its refusal.
    return entry != VALIDATOR or plain.problem != "wrong-value"


def scenario_of(
    suite: Suite,
    name: str,
    rule: Rule,
    entry: EntryPoint,
    play: Callable[[Stage], Iterable[Attempt]],
    edition: int = 0,
) -> Scenario:
    """A scenario for an entry, by default of that entry's edition. It stops at its first hang."""

    def judged(stage: Stage) -> Iterator[Attempt]:
        for one in play(stage):
            one.case.vector.id = f"scenario/{name}"
            if not one.case.vector.reject and one.case.operation != "truncate":
                one.case.rule = RULES[NEXT_VALUE] if one.verdict.problem == "loses" else rule
            yield one
            if one.verdict.reply.kind == "timeout":
                break

    id = f"{suite.format}/scenario/{name}"
    return Scenario(id, rule, judged, edition=edition or entry.edition, needs=entry.ability)


def each_through(entry: EntryPoint, cases: Iterable[Case], stage: Stage) -> Iterator[Attempt]:
    return (through(stage, case, entry) for case in cases)


def cases_by_topic(suite: Suite) -> dict[str, list[Case]]:
    """The shipped vectors' cases, by the first word of their ids: `text`, `list`, `size`."""
    topics: dict[str, list[Case]] = {}
    for case in suite.cases():
        if case.vector.file is None and case.vector.entry is None and not case.vector.after:
            topics.setdefault(case.vector.id.partition("/")[0], []).append(case)
    return topics


def cases_of(suite: Suite, probes: Iterable[Typed], operation: str) -> Iterator[Case]:
    """A case for each probe that the format can hold."""
    like = Stream(suite.format, suite.dialect)
    like.root = Node("none")  # no probe has this type, so each gets a stream of its own
    for typed in probes:
        sample = sample_of(like, typed)
        if case := sample and case_for(sample, operation, suite.rules):
            yield case
