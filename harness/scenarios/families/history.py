"""Calls that follow other calls: a refusal, a similar schema or input, or other options.

Each scenario makes all the earlier calls itself. A case is first tried as a plain call, and is
skipped if it already fails there.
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

# A depth that every codec must accept. If a refusal leaves the codec's depth counter raised, a few
# refusals at this depth push it over its limit.
REFUSAL_DEPTH = 14


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    for operation in OPERATIONS:
        play = partial(_after_refusal, workshop, operation)
        yield workshop.scenario(f"history/after-refusal/{operation}", INDEPENDENT_CALLS, play)
        for count in (20, 1000) if workshop.everything else (20,):
            play = partial(_after_refusals, workshop, operation, count)
            yield workshop.scenario(
                f"history/after-{count}-refusals/{operation}", INDEPENDENT_CALLS, play
            )
    yield from workshop.both_ways("history/same-names", INDEPENDENT_CALLS, _same_names)
    yield from workshop.both_ways("history/same-shape", INDEPENDENT_CALLS, _same_shape)
    yield from workshop.both_ways("history/similar-input", INDEPENDENT_CALLS, _similar_inputs)
    for operation in OPERATIONS if workshop.grammar.options else ():
        play = partial(_other_options, workshop, operation)
        yield workshop.scenario(f"history/other-options/{operation}", INDEPENDENT_CALLS, play)


def invalid_inputs(workshop: Workshop, item: Typed) -> Iterator[Case]:
    stream, data = workshop.stream(item), workshop.encoded(item)
    # A container that states its size is refused at once if truncated. Invalid UTF-8 inside it
    # makes the decoder fail part-way through.
    for broken in (data[:-1], data[: len(data) // 2], data.replace(b"\xc3\xa9", b"\xc3\xff")):
        case = workshop.decoding(stream, broken, INDEPENDENT_CALLS, "This call is to be refused.")
        if case and case.vector.reject:
            yield case


def unwritable(workshop: Workshop, wrap: Callable[[Typed], Typed]) -> Iterator[Case]:
    """Encode cases that must be refused, because of their last and innermost item."""
    lasts = [workshop.number(2**70), workshop.text("a\ud800"), Typed(workshop.types.number, "x")]
    if not workshop.grammar.scalars:
        lasts.append(workshop.containers.keyed.hold([workshop.number(1)], ["k" * 300]))
    for last in lasts:
        whole = wrap(last)
        stream = workshop.stream(whole)
        try:
            stream.encode(whole.value)
        except EncodeError:
            vector = Vector(
                "", INDEPENDENT_CALLS, "must", stream, value=whole.value, reject="encode"
            )
            vector.why = "This call is to be refused."
            yield Case(vector, "encode", INDEPENDENT_CALLS)


def whatever_it_answers(case: Case) -> Case:
    """The case with any answer allowed, since the vectors already test the refusal itself."""
    return replace(case, vector=replace(case.vector, allowed=Allowed(anything=True)))


def _refusals(workshop: Workshop, operation: str, wrap: Callable[[Typed], Typed]) -> list[Case]:
    if operation == "decode":
        return list(
            map(whatever_it_answers, invalid_inputs(workshop, wrap(workshop.text("caf\xe9"))))
        )
    return list(map(whatever_it_answers, unwritable(workshop, wrap)))


def _refused(stage: Stage, case: Case) -> Attempt:
    """Make a call that only prepares for the next, so a skip or an unclean refusal is ignored."""
    found = attempt(stage, case)
    found.declined = False
    if found.verdict.excused:
        found.verdict.problem, found.verdict.excused = "", False
    return found


def ending_in(workshop: Workshop, container: Pack, last: Typed) -> Typed:
    """A value that ends with `last`, inside `container`, with other items before it."""
    first = workshop.number(1) if last.node is workshop.types.number else workshop.text("a")
    inner = container.hold([first, last])
    return workshop.containers.sequence([workshop.text("before"), workshop.number(300), inner])


def _after_refusal(workshop: Workshop, operation: str, stage: Stage) -> Iterator[Attempt]:
    containers = workshop.containers
    for container in dict.fromkeys((containers.array, containers.keyed)):
        wrap = partial(ending_in, workshop, container)
        why = f"The call before this one was refused part-way through its {operation}."
        pair = workshop.valid(wrap(workshop.text("caf\xe9")), INDEPENDENT_CALLS, why)
        if skip := control(stage, pair[operation]):
            yield skip
            continue
        other = pair.encode if operation == "decode" else pair.decode
        following = [pair[operation]] if control(stage, other) else [pair[operation], other]
        for index, refusal in enumerate(_refusals(workshop, operation, wrap)):
            yield _refused(stage, refusal)
            # Alternate whether decoding or encoding comes first after the refusal.
            for case in reversed(following) if index % 2 else following:
                yield attempt(stage, case)


def _after_refusals(
    workshop: Workshop, operation: str, count: int, stage: Stage
) -> Iterator[Attempt]:
    def deep(last: Typed) -> Typed:
        containers = workshop.containers
        container = containers.keyed if "optional" in containers.by_name else containers.array
        return nested(last, lambda item: container.hold([item]), REFUSAL_DEPTH)

    why = f"Before this call, {count:,} were refused {REFUSAL_DEPTH} levels deep."
    case = workshop.valid(deep(workshop.text("caf\xe9")), INDEPENDENT_CALLS, why)[operation]
    if skip := control(stage, case):
        yield skip
        return
    refusals = _refusals(workshop, operation, deep)
    for index in range(count if refusals else 0):
        yield _refused(stage, refusals[index % len(refusals)])
    yield attempt(stage, case)


def _same_names(workshop: Workshop) -> Iterator[Probe]:
    why = "Earlier calls had the same names, with other types or in another order."
    containers, number, text = workshop.containers, workshop.number(300), workshop.text("ab")
    fields = containers.record or containers.keyed
    boolean = workshop.kind("boolean")
    truth = boolean.typical() if boolean else workshop.number(1)
    typings = [*permutations((number, text)), (truth, containers.array.hold([number]))]
    for items in typings:
        yield Probe(why, fields.hold(items, ["left", "right"]))
    yield Probe(why, fields.hold(typings[0], ["right", "left"]))
    yield Probe(why, fields.hold([number, text, truth], ["left", "right", "third"]))
    for items in typings:
        yield Probe(why, fields.hold([fields.hold(items, ["x", "y"])], ["inner"]))
    yield Probe(why, [fields.hold(items, ["p", "q"]).copy() for items in typings])


def _same_shape(workshop: Workshop) -> Iterator[Probe]:
    why = "Earlier calls had containers of the same sort, with other types or names."
    for container in workshop.containers.usual:
        if container.name != "record":
            yield Probe(why, container.hold([workshop.number(300)] * 2, ["a", "b"]))
            yield Probe(why, container.hold([workshop.text("ab")] * 2, ["a", "b"]))
        if container.named:
            yield Probe(why, container.hold([workshop.text("ab")] * 2, ["a", "c"]))
        if container.name == "fixed-array":
            yield Probe(why, container.hold([workshop.text("ab")] * 3))
    for members in ("ab", "ba") if "enum" in workshop.grammar.compounds else ():
        yield Probe(why, Typed(Node("enum", names=list(members)), "a"))


def _similar_inputs(workshop: Workshop) -> Iterator[Probe]:
    why = "An earlier call had a longer input, the same one, or one that differs in the middle."
    texts = [mixed_text(70_000), "", ascii_text(5000), "a", "a"]
    texts += [
        f"{ascii_text(half)}{middle}{ascii_text(half)}" for half in (4, 600) for middle in "01"
    ]
    for text in texts:
        yield Probe(why, [workshop.text(text)], pack=workshop.containers.array)


def _other_options(workshop: Workshop, operation: str, stage: Stage) -> Iterator[Attempt]:
    # A text that is not UTF-8 would turn any failure of the whole input into a warning.
    kinds = [kind for kind in workshop.kinds if not (kind.is_unusual and kind.scalar.sizing)]
    item = workshop.containers.sequence([kind.typical() for kind in kinds])
    case = workshop.valid(item, INDEPENDENT_CALLS, "The call before this one had other options.")
    if skip := control(stage, case[operation]):
        yield skip
        return
    for name, choices in workshop.grammar.options.items():
        why = "This call only has other options."
        other = workshop.valid(workshop.number(300), INDEPENDENT_CALLS, why, **{name: choices[1]})
        yield attempt(stage, other[operation])
        yield attempt(stage, case[operation])
