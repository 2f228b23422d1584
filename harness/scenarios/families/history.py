"""Calls that follow other calls: a refusal, a like schema, a like input, other options.

Each scenario makes every call that it needs. A subject is first put as a plain call, and is
skipped if it fails there already.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import permutations

from binconform.harness.catalogue import Typed
from binconform.harness.catalogue.patterns import ascii_text, mixed_text
from binconform.harness.core.model import Allowed, Case, Vector
from binconform.harness.scenarios.calls import attempt, control
from binconform.harness.scenarios.containers import Pack
from binconform.harness.scenarios.probes import Probe
from binconform.harness.scenarios.rules import INDEPENDENT_CALLS
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import OPERATIONS, Workshop
from binconform.reference import EncodeError
from binconform.reference.schemas import Node

from .depth import nested

# Within what any codec must take. A count of depth that a refusal leaves raised soon runs out.
REFUSAL_DEPTH = 14


def scenarios(shop: Workshop) -> Iterator[Scenario]:
    for operation in OPERATIONS:
        play = partial(_after_refusal, shop, operation)
        yield shop.scenario(f"history/after-refusal/{operation}", INDEPENDENT_CALLS, play)
        for count in (20, 1000) if shop.everything else (20,):
            play = partial(_after_refusals, shop, operation, count)
            yield shop.scenario(
                f"history/after-{count}-refusals/{operation}", INDEPENDENT_CALLS, play
            )
    yield from shop.both_ways("history/same-names", INDEPENDENT_CALLS, _same_names)
    yield from shop.both_ways("history/same-shape", INDEPENDENT_CALLS, _same_shape)
    yield from shop.both_ways("history/similar-input", INDEPENDENT_CALLS, _similar_inputs)
    for operation in OPERATIONS if shop.grammar.options else ():
        play = partial(_other_options, shop, operation)
        yield shop.scenario(f"history/other-options/{operation}", INDEPENDENT_CALLS, play)


def _cut_short(shop: Workshop, item: Typed) -> Iterator[Case]:
    stream, data = shop.stream(item), shop.encoded(item)
    # Where a container states its size, only a fault within it is met part-way through.
    for broken in (data[:-1], data[: len(data) // 2], data.replace(b"\xc3\xa9", b"\xc3\xff")):
        case = shop.decoding(stream, broken, INDEPENDENT_CALLS, "This call is to be refused.")
        if case and case.vector.reject:
            yield case


def unwritable(shop: Workshop, wrap: Callable[[Typed], Typed]) -> Iterator[Case]:
    """Encodings of a value whose innermost, last item the format cannot hold."""
    lasts = [shop.number(2**70), shop.text("a\ud800"), Typed(shop.types.number, "x")]
    if not shop.grammar.scalars:
        lasts.append(shop.containers.keyed.hold([shop.number(1)], ["k" * 300]))
    for last in lasts:
        whole = wrap(last)
        stream = shop.stream(whole)
        try:
            stream.encode(whole.value)
        except EncodeError:
            vector = Vector(
                "", INDEPENDENT_CALLS, "must", stream, value=whole.value, reject="encode"
            )
            vector.why = "This call is to be refused."
            yield Case(vector, "encode", INDEPENDENT_CALLS)


def whatever_it_answers(case: Case) -> Case:
    """Whether it is refused, and how, is for the vectors to judge."""
    return replace(case, vector=replace(case.vector, allowed=Allowed(anything=True)))


def _refusals(shop: Workshop, operation: str, wrap: Callable[[Typed], Typed]) -> list[Case]:
    if operation == "decode":
        return list(map(whatever_it_answers, _cut_short(shop, wrap(shop.text("caf\xe9")))))
    return list(map(whatever_it_answers, unwritable(shop, wrap)))


def _refused(stage: Stage, case: Case) -> Attempt:
    """It only sets the scene, so it is no probe that a codec could decline."""
    found = attempt(stage, case)
    found.declined = False
    if found.verdict.excused:
        found.verdict.problem, found.verdict.excused = "", False
    return found


def ending_in(shop: Workshop, container: Pack, last: Typed) -> Typed:
    """Some items, and then a container in which another comes before this one."""
    first = shop.number(1) if last.node is shop.types.number else shop.text("a")
    inner = container.hold([first, last])
    return shop.containers.sequence([shop.text("before"), shop.number(300), inner])


def _after_refusal(shop: Workshop, operation: str, stage: Stage) -> Iterator[Attempt]:
    containers = shop.containers
    for container in dict.fromkeys((containers.array, containers.keyed)):
        wrap = partial(ending_in, shop, container)
        why = f"The call before this one was refused part-way through its {operation}."
        pair = shop.valid(wrap(shop.text("caf\xe9")), INDEPENDENT_CALLS, why)
        if skip := control(stage, pair[operation]):
            yield skip
            continue
        other = pair.encode if operation == "decode" else pair.decode
        following = [pair[operation]] if control(stage, other) else [pair[operation], other]
        for index, refusal in enumerate(_refusals(shop, operation, wrap)):
            yield _refused(stage, refusal)
            # Either direction has its turn to come first.
            for case in reversed(following) if index % 2 else following:
                yield attempt(stage, case)


def _after_refusals(shop: Workshop, operation: str, count: int, stage: Stage) -> Iterator[Attempt]:
    def deep(last: Typed) -> Typed:
        containers = shop.containers
        container = containers.keyed if "optional" in containers.by_name else containers.array
        return nested(last, lambda item: container.hold([item]), REFUSAL_DEPTH)

    why = f"Before this call, {count:,} were refused {REFUSAL_DEPTH} levels deep."
    case = shop.valid(deep(shop.text("caf\xe9")), INDEPENDENT_CALLS, why)[operation]
    if skip := control(stage, case):
        yield skip
        return
    refusals = _refusals(shop, operation, deep)
    for index in range(count if refusals else 0):
        yield _refused(stage, refusals[index % len(refusals)])
    yield attempt(stage, case)


def _same_names(shop: Workshop) -> Iterator[Probe]:
    why = "Earlier calls had the same names, with other types or in another order."
    containers, number, text = shop.containers, shop.number(300), shop.text("ab")
    fields = containers.record or containers.keyed
    boolean = shop.kind("boolean")
    truth = boolean.typical() if boolean else shop.number(1)
    typings = [*permutations((number, text)), (truth, containers.array.hold([number]))]
    for items in typings:
        yield Probe(why, fields.hold(items, ["left", "right"]))
    yield Probe(why, fields.hold(typings[0], ["right", "left"]))
    yield Probe(why, fields.hold([number, text, truth], ["left", "right", "third"]))
    for items in typings:
        yield Probe(why, fields.hold([fields.hold(items, ["x", "y"])], ["inner"]))
    yield Probe(why, [fields.hold(items, ["p", "q"]).copy() for items in typings])


def _same_shape(shop: Workshop) -> Iterator[Probe]:
    why = "Earlier calls had containers of the same sort, with other types or names."
    for container in shop.containers.usual:
        if container.name != "record":
            yield Probe(why, container.hold([shop.number(300)] * 2, ["a", "b"]))
            yield Probe(why, container.hold([shop.text("ab")] * 2, ["a", "b"]))
        if container.named:
            yield Probe(why, container.hold([shop.text("ab")] * 2, ["a", "c"]))
        if container.name == "fixed-array":
            yield Probe(why, container.hold([shop.text("ab")] * 3))
    for members in ("ab", "ba") if "enum" in shop.grammar.compounds else ():
        yield Probe(why, Typed(Node("enum", names=list(members)), "a"))


def _similar_inputs(shop: Workshop) -> Iterator[Probe]:
    why = "An earlier call had a longer input, the same one, or one that differs in the middle."
    texts = [mixed_text(70_000), "", ascii_text(5000), "a", "a"]
    texts += [
        f"{ascii_text(half)}{middle}{ascii_text(half)}" for half in (4, 600) for middle in "01"
    ]
    for text in texts:
        yield Probe(why, [shop.text(text)], pack=shop.containers.array)


def _other_options(shop: Workshop, operation: str, stage: Stage) -> Iterator[Attempt]:
    # A text that is not UTF-8 would turn any failure of the whole input into a warning.
    kinds = [kind for kind in shop.kinds if not (kind.is_unusual and kind.scalar.sizing)]
    item = shop.containers.sequence([kind.typical() for kind in kinds])
    case = shop.valid(item, INDEPENDENT_CALLS, "The call before this one had other options.")
    if skip := control(stage, case[operation]):
        yield skip
        return
    for name, choices in shop.grammar.options.items():
        why = "This call only has other options."
        other = shop.valid(shop.number(300), INDEPENDENT_CALLS, why, **{name: choices[1]})
        yield attempt(stage, other[operation])
        yield attempt(stage, case[operation])
