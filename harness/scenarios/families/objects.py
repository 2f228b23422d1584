"""What a caller does with the objects that it passes to the codec and gets back.

JSON messages cannot share objects, so the adapter keeps, changes and reuses them for us, through
the protocol's ability `history`. The diagnoser cannot reproduce such a failure with a plain call,
so each check names its own cause.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from uuid import UUID

from binconform.harness.catalogue import Typed
from binconform.harness.catalogue.patterns import ascii_text, blob
from binconform.harness.core.compare import difference
from binconform.harness.core.model import Case, Rule
from binconform.harness.core.notation import UNKNOWN, show
from binconform.harness.core.text import shorten
from binconform.harness.drivers.protocol import HISTORY, Reply, is_refusal
from binconform.harness.judging.judge import Verdict, stream_request
from binconform.harness.judging.verdicts import NO_FAILURE
from binconform.harness.scenarios import rules
from binconform.harness.scenarios.calls import (
    DOING,
    attempt,
    blamed,
    control,
    skip_without_ability,
    skipped,
)
from binconform.harness.scenarios.kinds import Kind
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import OPERATIONS, Workshop

from .history import ending_in, unwritable, whatever_it_answers

# A codec may copy what is short and share what is long, or pool only what is short.
SIZES = (5, 5000, 70_000)
ARGUMENT_NOT_ACCEPTED = (
    "the codec does not accept this argument (for decode: a mutable buffer or a view)"
)
NO_RESULT = "the first call did not succeed, so there is no result to check afterwards"
UNSORTED = ("b", "c", "a")

# A check takes a case, and a second one with the same schema and size but other content.
Check = Callable[[Stage, Case, Case], Iterator[Attempt]]


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    checks: list[tuple[str, Rule, Check, tuple[str, ...], str]] = [
        ("earlier-result", rules.OWN_MEMORY, _earlier_result, OPERATIONS,
         "The caller keeps this call's result, and looks at it again after another call."),
        ("changed-result", rules.OWN_MEMORY, _changed_result, OPERATIONS,
         "The caller changes the result of this call, and makes the call again."),
        ("changed-input", rules.OWN_MEMORY, _changed_input, ("decode",),
         "The caller overwrites its buffer after this call, and looks at the result again."),
        ("argument", rules.ARGUMENT_KEPT, _argument, OPERATIONS,
         "The caller looks at its argument after this call."),
        ("refilled-argument", rules.INDEPENDENT_CALLS, _refilled_argument, OPERATIONS,
         "The argument is the very object that the call before was given, with new content."),
        ("mutable-buffer", rules.ANY_BUFFER, partial(_buffer, "mutable"), ("decode",),
         "The input is a mutable buffer."),
        ("view", rules.ANY_BUFFER, partial(_buffer, "view"), ("decode",),
         "The input is a view of the middle of a larger buffer."),
    ]  # fmt: skip
    for name, rule, check, operations, why in checks:
        for operation in operations:
            play = partial(_on_each_subject, workshop, rule, check, operation, why)
            yield workshop.scenario(f"history/{name}/{operation}", rule, play)
    yield workshop.scenario(
        "history/same-object/encode", rules.SAME_OBJECT, partial(_twice, workshop)
    )
    mended = partial(_mended_argument, workshop)
    yield workshop.scenario("history/mended-argument/encode", rules.INDEPENDENT_CALLS, mended)


def _subjects(workshop: Workshop, second: bool) -> Iterator[Typed]:
    containers, blobs = workshop.containers, workshop.kind("bytes")
    numbers = [workshop.number(n + second) for n in (30, 10, 20)]
    yield containers.array.hold(numbers)
    yield containers.keyed.hold(numbers, UNSORTED)
    empties = [containers.array.hold([])]
    empties += [containers.keyed.hold([])] if containers.keyed.named == "keys" else []
    yield containers.sequence([*empties, containers.keyed.hold(numbers), numbers[0]])
    # Fields that a codec may read through a scratch buffer, or hand out as objects.
    fixed = [k for k in workshop.kinds if not k.is_unusual and _is_fixed_or_nested(k)]
    wide = [kind for kind in workshop.kinds if kind.is_unusual and kind.scalar.numbers]
    for kinds in filter(None, (fixed, wide)):
        yield containers.sequence([*(kind.typical() for kind in kinds), numbers[0]])
    for size in SIZES:
        text = workshop.text("\xe9" + ascii_text(size + second)[second:])
        if blobs:
            item = Typed(blobs.node, blob(size + second)[second:])
            yield containers.array.hold([item, Typed(blobs.node, b"other")])
        if size == SIZES[0] or not blobs:
            yield from (containers.array.hold([text]), *([item] if blobs else []))


def _is_fixed_or_nested(kind: Kind) -> bool:
    is_fixed = isinstance(kind.scalar.ordinary, float | bytes | UUID) and not kind.scalar.sizing
    return is_fixed or isinstance(kind.typical().value, dict)


def _on_each_subject(
    workshop: Workshop, rule: Rule, check: Check, operation: str, why: str, stage: Stage
) -> Iterator[Attempt]:
    for items in zip(_subjects(workshop, False), _subjects(workshop, True), strict=True):
        case, other = (workshop.valid(item, rule, why)[operation] for item in items)
        if skip := skip_without_ability(stage, case, HISTORY):
            yield skip
            return
        for found in list(check(stage, case, other)):
            failed = found.verdict.problem not in NO_FAILURE
            yield (failed and control(stage, case)) or found


def _recall(stage: Stage, case: Case, part: str, *, change: bool = False) -> Reply:
    request = stream_request(case.vector.stream, "recall", stage.dialect)
    return stage.implementation.ask({**request, "part": part, "change": change})[0]


def _unchanged(stage: Stage, case: Case, part: str, cause: str) -> Attempt:
    reply = _recall(stage, case, part)
    if reply.kind != "value" or not isinstance(reply.content, list) or len(reply.content) != 2:
        return skipped(case, f"the adapter did not keep the call's {part}")
    then, now = reply.content
    found = difference(then, now, UNKNOWN, case.vector.stream.grammar)
    if found is None or repr(then) == repr(now):
        return Attempt(case, Verdict("", reply))
    failed = Attempt(case, Verdict(f"{part}-changed", reply, case.vector.data))
    lines = ("at first", show(then)), ("now", show(now)), ("differs", shorten(str(found), 400))
    return blamed(failed, cause, *lines)


def _kept(stage: Stage, case: Case) -> bool:
    """Whether the case passes with a mutable argument. The adapter keeps argument and result."""
    buffer = {"buffer": "mutable"} if case.operation == "decode" else {}
    verdict = attempt(stage, case, keep=True, **buffer).verdict
    return not verdict.problem and not is_refusal(verdict.reply.kind)


def _earlier_result(stage: Stage, case: Case, other: Case) -> Iterator[Attempt]:
    if attempt(stage, case, keep=True).verdict.problem:
        yield skipped(case, NO_RESULT)
        return
    attempt(stage, other)
    cause = f"{DOING[case.operation]} overwrites the result of an earlier call"
    yield _unchanged(stage, case, "result", cause)


def _changed_result(stage: Stage, case: Case, other: Case) -> Iterator[Attempt]:
    if attempt(stage, case, keep=True).verdict.problem:
        yield skipped(case, NO_RESULT)
        return
    _recall(stage, case, "result", change=True)
    again = attempt(stage, case)
    # Undo the change, so that later cases are unaffected.
    _recall(stage, case, "result", change=True)
    yield blamed(again, f"{DOING[case.operation]} returns an object that a later call uses again")


def _changed_input(stage: Stage, case: Case, other: Case) -> Iterator[Attempt]:
    if not _kept(stage, case):
        yield skipped(case, ARGUMENT_NOT_ACCEPTED)
        return
    _recall(stage, case, "argument", change=True)
    yield _unchanged(stage, case, "result", "A decoded value shares memory with the input")


def _argument(stage: Stage, case: Case, other: Case) -> Iterator[Attempt]:
    if _kept(stage, case):
        yield _unchanged(stage, case, "argument", f"{DOING[case.operation]} changes its argument")
    else:
        yield skipped(case, ARGUMENT_NOT_ACCEPTED)


def _refilled_argument(stage: Stage, case: Case, other: Case) -> Iterator[Attempt]:
    if not _kept(stage, other):
        yield skipped(case, ARGUMENT_NOT_ACCEPTED)
        return
    buffer = {"buffer": "mutable"} if case.operation == "decode" else {}
    again = attempt(stage, case, reuse=True, **buffer)
    cause = f"{DOING[case.operation]} misses that an argument has changed since the last call"
    yield blamed(again, cause)


def _buffer(sort: str, stage: Stage, case: Case, other: Case) -> Iterator[Attempt]:
    found = attempt(stage, case, buffer=sort)
    found.declined = False  # what is unsupported may be the kind of buffer, not the value
    # A codec that accepts a view of a whole buffer must also accept a view of a part.
    if is_refusal(found.verdict.reply.kind) and (
        sort != "view" or is_refusal(attempt(stage, case, buffer="whole-view").verdict.reply.kind)
    ):
        yield skipped(case, ARGUMENT_NOT_ACCEPTED)
        return
    cause = f"Misreads {'a view of part of a buffer' if sort == 'view' else 'a mutable buffer'}"
    yield blamed(found, cause)
    vector = replace(case.vector, data=case.vector.data[:-1], reject="decode", only="")
    truncated = replace(case, vector=vector)
    if (
        sort == "view"
        and len(vector.data) < SIZES[1]
        and not attempt(stage, truncated).verdict.problem
    ):
        beyond = attempt(stage, truncated, buffer=sort)
        if not beyond.verdict.excused:
            yield blamed(beyond, cause)


def _twice(workshop: Workshop, stage: Stage) -> Iterator[Attempt]:
    containers = workshop.containers
    why = "One object is in the value twice, but not within itself."
    for container in dict.fromkeys((containers.array, containers.keyed)):
        empty = [] if container.named == "fields" else [container.hold([])]
        for item in (container.hold([workshop.number(1)]), *empty):
            outer = containers.array.hold([containers.keyed.hold([item])])
            for items in ([item, item], [item, workshop.number(2), outer]):
                whole = containers.sequence(items)
                case = workshop.valid(whole, rules.SAME_OBJECT, why).encode
                if skip := skip_without_ability(stage, case, HISTORY) or control(stage, case):
                    yield skip
                    continue
                # The case's value came from decoding, which made two copies.
                case.vector.value = whole.value
                yield blamed(attempt(stage, case), "Fails to encode an object that occurs twice")


def _mended_argument(workshop: Workshop, stage: Stage) -> Iterator[Attempt]:
    wrap = partial(ending_in, workshop, workshop.containers.array)
    why = "The argument is the very object that was just refused, with the fault mended."
    case = workshop.valid(wrap(workshop.number(2)), rules.INDEPENDENT_CALLS, why).encode
    if skip := skip_without_ability(stage, case, HISTORY) or control(stage, case):
        yield skip
        return
    for refusal in map(whatever_it_answers, unwritable(workshop, wrap)):
        attempt(stage, refusal)
        if attempt(stage, case).verdict.problem:
            yield skipped(case, "any call fails after a refusal")
            return
        attempt(stage, refusal, keep=True)
        cause = "Fails to encode an object that it refused before, though its fault is mended"
        yield blamed(attempt(stage, case, reuse=True), cause)
