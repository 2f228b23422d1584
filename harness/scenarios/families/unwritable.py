"""Values that the format cannot hold, as the first and the last item of each container.

The vectors say which values those are and how firmly each must be refused, but they try each in
only a place or two. For an integer type that has no such vector, its range says it.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from binconform.harness.catalogue import Typed
from binconform.harness.core.model import LEVELS, Allowed, Case, Vector
from binconform.harness.scenarios.calls import attempt, control
from binconform.harness.scenarios.containers import Pack
from binconform.harness.scenarios.rules import REFUSED_ANYWHERE
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import Workshop


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    containers = workshop.containers
    # Without schemas, keys have types of their own, and vectors of their own.
    as_keys = [containers.keys] if containers.keys and workshop.grammar.scalars else []
    for pack in (*containers.usual, *as_keys):
        play = partial(_play, workshop, pack)
        yield workshop.scenario(f"unwritable/{pack.name}/encode", REFUSED_ANYWHERE, play, edition=3)


def _subjects(workshop: Workshop) -> list[tuple[Vector, Typed]]:
    """For each rule and type, the first vector whose value can only be refused."""
    types = workshop.types
    found: dict[tuple[object, ...], tuple[Vector, Typed]] = {}
    for vector in workshop.suite.vectors:
        is_plain = not (vector.file or vector.stream.options or vector.id.endswith("-nested"))
        if vector.reject == "encode" and is_plain and vector.allowed == Allowed():
            item = Typed(vector.stream.root, vector.value)
            if workshop.grammar.root_is_container and isinstance(item.value, list):
                item = min(types.items(item), key=workshop.can_write)
            sort = vector.rule.id, types.name(item), *(type(key.value) for key in types.keys(item))
            found.setdefault(sort, (vector, item))
    return [*found.values(), *_out_of_range(workshop)]


def _out_of_range(workshop: Workshop) -> Iterator[tuple[Vector, Typed]]:
    """The numbers just outside each integer type of which the vectors refuse none."""
    vectors = (v for v in workshop.suite.vectors if v.reject == "encode" and not v.file)
    covered = {vector.stream.root.kind for vector in vectors}
    for kind in workshop.kinds:
        if (numbers := kind.scalar.numbers) and kind.node.kind not in covered:
            covered.add(kind.node.kind)
            for item in Typed(kind.node, numbers.start - 1), Typed(kind.node, numbers.stop):
                stream = workshop.stream(item)
                vector = Vector("", REFUSED_ANYWHERE, "must", stream, b"", item.value, "encode")
                yield vector, item


def _play(workshop: Workshop, pack: Pack, stage: Stage) -> Iterator[Attempt]:
    for vector, bad in _subjects(workshop):
        good = workshop.types.ordinary_of(bad.node)
        if not (valid := workshop.pair(pack.hold([good, good.copy()]), REFUSED_ANYWHERE, "")):
            continue  # this container holds no value of the type, so a refusal would say nothing
        level = max(vector.level, valid.encode.vector.level, key=LEVELS.index)
        for place, items in (("first", [bad, good]), ("last", [good, bad])):
            whole = pack.hold(items)
            if workshop.can_write(whole):  # such as a null, where that means an absent optional
                continue
            subject = f"The value of {vector.id}" if vector.id else "A number out of range"
            why = f"{subject} is the {place} item of a {pack.name}."
            moved = replace(
                vector, stream=workshop.stream(whole), value=whole.value, why=why, level=level
            )
            found = attempt(stage, Case(moved, "encode", vector.rule))
            # If the value also fails outside the container, its own vector reports that.
            alone = (found.verdict.problem and vector.id) and control(
                stage, Case(replace(vector), "encode", vector.rule)
            )
            yield replace(alone, declined=False) if alone else found
