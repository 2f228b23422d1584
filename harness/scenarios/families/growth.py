"""Time that grows far faster than the input, and memory that grows with every call.

The child measures itself, by the protocol's ability `usage`. Both are warnings, and each needs a
wide margin several times in a row, so that noise cannot raise one.
"""

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import count, cycle

from binconform.harness.catalogue import Typed
from binconform.harness.catalogue.patterns import ascii_text, blob, mixed_text
from binconform.harness.core.model import Case
from binconform.harness.drivers.protocol import USAGE
from binconform.harness.generation.damage import splice
from binconform.harness.judging.answers import FATAL_PROBLEMS
from binconform.harness.judging.judge import Verdict, request_for
from binconform.harness.scenarios.calls import DOING, attempt, blamed, skip_without_ability, skipped
from binconform.harness.scenarios.probes import Probe
from binconform.harness.scenarios.rules import LINEAR_TIME, STEADY_MEMORY
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import OPERATIONS, Workshop

from .history import invalid_inputs, unwritable
from .lengths import WAYS

COUNTS = (2**10, 2**12, 2**14, 2**16)
# An input is timed against one SCALE times smaller. A warning needs each item to cost SLOWDOWN
# times more (quadratic time would give SCALE), in a call of at least SECONDS, REPEATS times in a
# row.
SCALE, SLOWDOWN, SECONDS, REPEATS = 32, 6, 0.25, 3
# A leak is reported if memory grows by over LEAK bytes in every round of CALLS calls but the first.
CALLS, ROUNDS, LEAK = 1000, 6, 128 * 2**10

Make = Callable[[Workshop, int], Typed]


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    for operation in OPERATIONS if workshop.everything else ():
        for name, make in (SHAPES | {"blob": _blob} if workshop.kind("bytes") else SHAPES).items():
            play = partial(_time, workshop, make, operation)
            yield workshop.scenario(f"growth/time/{name}/{operation}", LINEAR_TIME, play)
        play = partial(_memory, workshop, operation, False)
        yield workshop.scenario(f"growth/memory/{operation}", STEADY_MEMORY, play)
    if workshop.everything:
        play = partial(_memory, workshop, "decode", True)
        yield workshop.scenario("growth/memory/refusals/decode", STEADY_MEMORY, play)
    for operation in OPERATIONS if workshop.everything else ():
        play = partial(_deep_refusals, workshop, operation)
        name = f"growth/memory/deep-refusals/{operation}"
        yield workshop.scenario(name, STEADY_MEMORY, play, edition=4)


def _items(workshop: Workshop, count: int) -> Typed:
    return workshop.containers.array.hold([workshop.text(ascii_text(60))] * count)


def _keys(workshop: Workshop, count: int) -> Typed:
    return workshop.containers.keyed.hold([workshop.text(ascii_text(60))] * (count // 2))


def _containers(workshop: Workshop, count: int) -> Typed:
    inner, text = workshop.containers.keyed, workshop.text(ascii_text(120))
    return workshop.containers.array.hold([inner.hold([text]) for _ in range(count // 4)])


def _text(workshop: Workshop, count: int) -> Typed:
    return workshop.containers.array.hold([workshop.text(mixed_text(64 * count, 4))])


def _blob(workshop: Workshop, count: int) -> Typed:
    kind = workshop.kind("bytes")
    assert kind
    return workshop.containers.array.hold([kind.sized(128 * count)])


SHAPES: dict[str, Make] = {"items": _items, "keys": _keys, "containers": _containers, "text": _text}


def _measure(stage: Stage, case: Case, what: str) -> float | None:
    """The seconds or memory that the child reports, or None if the call gave no result.

    The result itself is not judged: other scenarios do that.
    """
    request = request_for(case, stage.implementation.hello, stage.dialect)
    if request is None:
        return None
    [reply] = stage.implementation.ask(request | {"measure": what})
    figure = reply.extra.get(what)
    answered = reply.kind in ("value", "hex") or (case.vector.reject and reply.kind == "rejected")
    return figure if answered and isinstance(figure, int | float) else None


def _time(workshop: Workshop, make: Make, operation: str, stage: Stage) -> Iterator[Attempt]:
    def sized(count: int) -> Case:
        probe = Probe(
            "The same call is timed at two sizes.", make(workshop, count), make(workshop, 8)
        )
        return workshop.pairs(probe, LINEAR_TIME)[0][operation]

    for size in COUNTS:
        small = sized(size // SCALE)
        first = skip_without_ability(stage, small, USAGE) or attempt(stage, small)
        if first.verdict.problem:
            unsupported = first.verdict.problem == "unsupported"
            yield first if unsupported else skipped(small, "the call fails at any size")
            return
        large, seconds = sized(size), []
        for _ in range(REPEATS):
            short, long = (_measure(stage, case, "seconds") for case in (small, large))
            if short is None or long is None:
                yield skipped(small, "the larger call gave no result")
                return
            if long < max(SECONDS, SLOWDOWN * SCALE * short):
                break
            seconds.append((long, short))
        else:
            long, short = min(seconds)
            figures = (
                ("time", f"{short:.4f} s for these {len(small.vector.data):,} bytes"),
                ("", f"{long:.2f} s for {len(large.vector.data):,} bytes of the same sort"),
            )
            slow = Attempt(small, Verdict("slow", first.verdict.reply, small.vector.data))
            yield blamed(slow, f"{DOING[operation]} takes time far worse than linear", *figures)
            return
        yield first
        if long > 4 * SECONDS:  # slow but linear, so far: a larger call might time out
            return


def _memory(workshop: Workshop, operation: str, refused: bool, stage: Stage) -> Iterator[Attempt]:
    containers, blobs, serials = workshop.containers, workshop.kind("bytes"), count(10**6)

    def another() -> Typed:
        """New content each time, since a table of all that was ever seen is a leak too."""
        serial = next(serials)
        texts = [workshop.text(f"{serial}-{n}" + mixed_text(250)) for n in range(4)]
        more = [Typed(blobs.node, b"%d" % serial + blob(1000))] if blobs else []
        names = [f"{serial}{ascii_text(200)}"] if containers.keyed.named == "keys" else []
        keyed = containers.keyed.hold([texts[1]], names)
        if containers.record and containers.record is not containers.keyed:
            more.append(containers.record.hold([texts[2]]))
        return containers.sequence([containers.array.hold(texts), keyed, *more, texts[0]])

    why = f"Calls like this one are made {CALLS * ROUNDS:,} times, each with other content."
    model = workshop.valid(another(), STEADY_MEMORY, why)[operation]

    turns = count()
    many = workshop.valid(_items(workshop, 2), STEADY_MEMORY, why)["decode"]
    claiming = (
        many.vector.stream.encode(_items(workshop, COUNTS[-1]).value)[:200] if refused else b""
    )

    def case() -> Case:
        if refused and next(turns) % 2:  # a large count, with few items behind it
            return replace(many, vector=replace(many.vector, data=claiming, reject="decode"))
        item = another()
        data = model.vector.stream.encode(item.value) if operation == "decode" else b""
        if refused:
            return replace(model, vector=replace(model.vector, data=data[:-2], reject="decode"))
        return replace(model, vector=replace(model.vector, data=data, value=item.value))

    calls = "Refusing an input" if refused else DOING[operation]
    return _leak(stage, model, case, calls)


def _deep_refusals(workshop: Workshop, operation: str, stage: Stage) -> Iterator[Attempt]:
    """The codec has built a part of each enclosing container by the time that it refuses."""
    packs = [workshop.containers.array, workshop.containers.keyed] * 2

    def deep(last: Typed) -> Typed:
        for pack in packs:
            earlier = [workshop.text(ascii_text(250))] if pack.container.mixed else []
            last = pack.hold([*earlier, last])
        return last

    why = f"Input like this, but spoilt in its last item, is refused {CALLS * ROUNDS:,} times."
    whole = deep(workshop.text("caf\xe9"))
    model = workshop.valid(whole, STEADY_MEMORY, why)[operation]
    if operation == "decode":
        spoilt = [*invalid_inputs(workshop, whole), *_with_a_bad_last_header(workshop, model)]
    else:
        spoilt = list(unwritable(workshop, deep))
    refused = [case for case in spoilt if attempt(stage, case).verdict.reply.kind == "rejected"]
    if not refused:
        yield skipped(model, "it refuses none of these inputs cleanly")
        return
    calls = f"Refusing to {operation} a value deep inside containers"
    yield from _leak(stage, model, partial(next, cycle(refused)), calls)


def _with_a_bad_last_header(workshop: Workshop, valid: Case) -> Iterator[Case]:
    """The last item's type code or length is wrong, and the sizes around it are right."""
    stream, data = valid.vector.stream, valid.vector.data
    spans = valid.vector.reading.trace.spans
    for span in (span for span in spans if span.role and span.path == spans[-1].path):
        for field in WAYS["one-off"](stream, data, span):
            case = workshop.decoding(stream, splice(data, spans, span, field), STEADY_MEMORY, "")
            if case and case.vector.reject:
                yield case


def _leak(stage: Stage, model: Case, case: Callable[[], Case], calls: str) -> Iterator[Attempt]:
    """Make the calls that `case` gives, if `model` passes. `calls` names them in the cause."""
    first = skip_without_ability(stage, model, USAGE) or attempt(stage, model)
    if first.verdict.problem:
        yield (
            first
            if first.verdict.problem == "unsupported"
            else skipped(model, "the first call already fails")
        )
        return
    # Use a new process: in the old one, a leak could reuse freed memory and go unnoticed.
    with closing(stage.launch({})) as implementation:
        fresh, used = stage.on(implementation), list[float]()
        while len(used) < ROUNDS and (len(used) < 2 or used[-1] - used[-2] > LEAK):
            for _ in range(CALLS - 1):
                if attempt(fresh, case()).verdict.problem in FATAL_PROBLEMS:
                    break
            if (memory := _measure(fresh, case(), "memory")) is None:
                yield skipped(model, "the calls gave no result")
                return
            used.append(memory)
    if used[-1] - used[-2] <= LEAK:
        yield first
        return
    each = (used[-1] - used[0]) / (CALLS * (ROUNDS - 1))
    figures = ", ".join(f"{memory / 2**20:.1f}" for memory in used)
    lines = ("memory", f"{figures} MiB after each {CALLS:,} calls: {each:,.0f} bytes a call")
    leaks = Attempt(model, Verdict("leaks", first.verdict.reply, model.vector.data))
    yield blamed(leaks, f"{calls} leaks memory with each call", lines)
