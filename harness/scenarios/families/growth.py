"""Time that grows far faster than the input, and memory that grows with every call.

The child measures itself, by the protocol's ability `usage`. Both are warnings, and each needs a
wide margin several times in a row, so that noise cannot raise one.
"""

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import count

from binconform.harness.catalogue import Typed
from binconform.harness.catalogue.patterns import ascii_text, blob, mixed_text
from binconform.harness.core.model import Case
from binconform.harness.drivers.protocol import USAGE
from binconform.harness.judging.judge import Verdict, request_for
from binconform.harness.scenarios.calls import DOING, attempt, blamed, skipped
from binconform.harness.scenarios.probes import Probe
from binconform.harness.scenarios.rules import LINEAR_TIME, STEADY_MEMORY
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import OPERATIONS, Workshop

COUNTS = (2**10, 2**12, 2**14, 2**16)
# An input is compared with one this many times smaller. If time were quadratic, each of its items
# would cost as many times more; a warning takes SLOWDOWN times, in a call of at least SECONDS.
SCALE, SLOWDOWN, SECONDS, REPEATS = 32, 6, 0.25, 3
# A warning takes this much more memory after every one of the rounds, the first not counted.
CALLS, ROUNDS, LEAK = 1000, 6, 128 * 2**10

Make = Callable[[Workshop, int], Typed]


def scenarios(shop: Workshop) -> Iterator[Scenario]:
    for operation in OPERATIONS if shop.everything else ():
        for name, make in (SHAPES | {"blob": _blob} if shop.kind("bytes") else SHAPES).items():
            play = partial(_time, shop, make, operation)
            yield shop.scenario(f"growth/time/{name}/{operation}", LINEAR_TIME, play)
        play = partial(_memory, shop, operation, False)
        yield shop.scenario(f"growth/memory/{operation}", STEADY_MEMORY, play)
    if shop.everything:
        play = partial(_memory, shop, "decode", True)
        yield shop.scenario("growth/memory/refusals/decode", STEADY_MEMORY, play)


def _items(shop: Workshop, count: int) -> Typed:
    return shop.containers.array.hold([shop.text(ascii_text(60))] * count)


def _keys(shop: Workshop, count: int) -> Typed:
    return shop.containers.keyed.hold([shop.text(ascii_text(60))] * (count // 2))


def _containers(shop: Workshop, count: int) -> Typed:
    inner, text = shop.containers.keyed, shop.text(ascii_text(120))
    return shop.containers.array.hold([inner.hold([text]) for _ in range(count // 4)])


def _text(shop: Workshop, count: int) -> Typed:
    return shop.containers.array.hold([shop.text(mixed_text(64 * count, 4))])


def _blob(shop: Workshop, count: int) -> Typed:
    kind = shop.kind("bytes")
    assert kind
    return shop.containers.array.hold([kind.sized(128 * count)])


SHAPES: dict[str, Make] = {"items": _items, "keys": _keys, "containers": _containers, "text": _text}


def _lacks_usage(stage: Stage, case: Case) -> Attempt | None:
    if USAGE in stage.implementation.hello.abilities:
        return None
    return skipped(case, f"the adapter lacks the ability `{USAGE}`")


def _measure(stage: Stage, case: Case, what: str) -> float | None:
    """None unless the call gave a result. Whether that is right is for other scenarios to say."""
    request = request_for(case, stage.implementation.hello, stage.dialect)
    if request is None:
        return None
    [reply] = stage.implementation.ask(request | {"measure": what})
    figure = reply.extra.get(what)
    answered = reply.kind in ("value", "hex") or (case.vector.reject and reply.kind == "rejected")
    return figure if answered and isinstance(figure, int | float) else None


def _time(shop: Workshop, make: Make, operation: str, stage: Stage) -> Iterator[Attempt]:
    def sized(count: int) -> Case:
        probe = Probe("The same call is timed at two sizes.", make(shop, count), make(shop, 8))
        return shop.pairs(probe, LINEAR_TIME)[0][operation]

    for size in COUNTS:
        small = sized(size // SCALE)
        first = _lacks_usage(stage, small) or attempt(stage, small)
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


def _memory(shop: Workshop, operation: str, refused: bool, stage: Stage) -> Iterator[Attempt]:
    containers, blobs, serials = shop.containers, shop.kind("bytes"), count(10**6)

    def another() -> Typed:
        """New content each time, since a table of all that was ever seen is a leak too."""
        serial = next(serials)
        texts = [shop.text(f"{serial}-{n}" + mixed_text(250)) for n in range(4)]
        more = [Typed(blobs.node, b"%d" % serial + blob(1000))] if blobs else []
        names = [f"{serial}{ascii_text(200)}"] if containers.keyed.named == "keys" else []
        keyed = containers.keyed.hold([texts[1]], names)
        if containers.record and containers.record is not containers.keyed:
            more.append(containers.record.hold([texts[2]]))
        return containers.sequence([containers.array.hold(texts), keyed, *more, texts[0]])

    why = f"Calls like this one are made {CALLS * ROUNDS:,} times, each with other content."
    model = shop.valid(another(), STEADY_MEMORY, why)[operation]

    turns = count()
    many = shop.valid(_items(shop, 2), STEADY_MEMORY, why)["decode"]
    claiming = many.vector.stream.encode(_items(shop, COUNTS[-1]).value)[:200] if refused else b""

    def case() -> Case:
        if refused and next(turns) % 2:  # a large count, with few items behind it
            return replace(many, vector=replace(many.vector, data=claiming, reject="decode"))
        item = another()
        data = model.vector.stream.encode(item.value) if operation == "decode" else b""
        if refused:
            return replace(model, vector=replace(model.vector, data=data[:-2], reject="decode"))
        return replace(model, vector=replace(model.vector, data=data, value=item.value))

    first = _lacks_usage(stage, model) or attempt(stage, model)
    if first.verdict.problem:
        yield first if first.verdict.problem == "unsupported" else skipped(model, "the call fails")
        return
    # In a process that has freed much, a leak would only fill the holes.
    with closing(stage.launch({})) as implementation:
        fresh, used = stage.on(implementation), list[float]()
        while len(used) < ROUNDS and (len(used) < 2 or used[-1] - used[-2] > LEAK):
            for _ in range(CALLS - 1):
                if attempt(fresh, case()).verdict.problem in ("crash", "timeout"):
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
    calls = "Refusing an input" if refused else DOING[operation]
    yield blamed(leaks, f"{calls} leaks memory with each call", lines)
