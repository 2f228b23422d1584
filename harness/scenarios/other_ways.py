"""What the families for streams, validators and native forms share: asking through an entry."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from binconform.harness.catalogue import Typed
from binconform.harness.core.entries import VALIDATOR, Entry
from binconform.harness.core.model import Case, Rule, Stream
from binconform.harness.generation.samples import sample_of
from binconform.harness.judging.judge import Verdict, judge
from binconform.harness.judging.oracle import case_for
from binconform.harness.loading.suite import Suite
from binconform.reference.schemas import Node

from .scenario import Attempt, Scenario, Stage

EDITION_OF_ENTRIES = 3
NO_FAILURE = ("", "unsupported")
FATAL = ("crash", "timeout")


def through(stage: Stage, case: Case, entry: Entry) -> Attempt:
    """The case by this entry. A failure that the plain call has too is that call's to report."""
    routed = case.through(entry)
    verdict = _ask(stage, routed)
    if verdict.problem not in NO_FAILURE:
        plain = _ask(stage, case)
        if _explains(plain, verdict, case, entry):
            verdict = replace(verdict, problem="unsupported", excused=False, level="")
            verdict.reply = replace(verdict.reply, content="the plain call fails too")
    return Attempt(routed, verdict)


def _ask(stage: Stage, case: Case) -> Verdict:
    return stage.guard(case, lambda: judge(case, stage.implementation, stage.dialect))


def _explains(plain: Verdict, other: Verdict, case: Case, entry: Entry) -> bool:
    if plain.reply.extra.get("spared"):  # it is known to crash or hang there
        return True
    if plain.problem in NO_FAILURE:
        return False
    if plain.problem == other.problem or plain.problem in FATAL:
        return True
    if other.problem in FATAL or case.vector.reject:
        return False
    # A validator gives no value, so a wrong one cannot be why it refuses.
    return entry != VALIDATOR or plain.problem != "wrong-value"


def scenario_of(
    suite: Suite, name: str, rule: Rule, entry: Entry, play: Callable[[Stage], Iterable[Attempt]]
) -> Scenario:
    """It yields only what was judged, or one skip if nothing was. It stops at its first hang."""

    def judged(stage: Stage) -> Iterator[Attempt]:
        skip, is_judged = None, False
        for one in play(stage):
            one.case.vector.id = f"scenario/{name}"
            if not one.case.vector.reject and one.case.operation != "truncate":
                one.case.rule = rule
            if one.verdict.problem == "unsupported":
                skip = skip or one
            else:
                is_judged = True
                yield one
            if one.verdict.reply.kind == "timeout":
                break
        if skip and not is_judged:
            yield skip

    id = f"{suite.format}/scenario/{name}"
    return Scenario(id, rule, judged, edition=EDITION_OF_ENTRIES, needs=entry.ability)


def each_through(entry: Entry, cases: Iterable[Case], stage: Stage) -> Iterator[Attempt]:
    return (through(stage, case, entry) for case in cases)


def cases_by_topic(suite: Suite) -> dict[str, list[Case]]:
    """The shipped vectors' cases, by the first word of their ids: `text`, `list`, `size`."""
    topics: dict[str, list[Case]] = {}
    for case in suite.cases():
        if case.vector.file is None and case.vector.entry is None and not case.vector.after:
            topics.setdefault(case.vector.id.partition("/")[0], []).append(case)
    return topics


def cases_of(suite: Suite, probes: Iterable[Typed], operation: str) -> Iterator[Case]:
    """What the format cannot hold is left out."""
    like = Stream(suite.format, suite.dialect)
    like.root = Node("none")  # no probe has this type, so each gets a stream of its own
    for typed in probes:
        sample = sample_of(like, typed)
        if case := sample and case_for(sample, operation, suite.rules):
            yield case
