"""Each type's boundary values, here called forms, in each container: first, last, and followed."""

from collections.abc import Callable, Iterator
from functools import partial

from binconform.harness.catalogue import Typed
from binconform.harness.catalogue.patterns import ascii_text
from binconform.harness.scenarios.containers import Pack
from binconform.harness.scenarios.kinds import Kind
from binconform.harness.scenarios.probes import Probe
from binconform.harness.scenarios.rules import ANY_POSITION
from binconform.harness.scenarios.scenario import Scenario
from binconform.harness.scenarios.workshop import Workshop
from binconform.reference.schemas import Node

Forms = Callable[[], list[Typed]]


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    containers = workshop.containers
    for outer in filter(None, [*containers.usual, containers.keys]):
        subjects: dict[str, Forms] = {
            kind.name: kind.items for kind in workshop.kinds if _may_be_in(workshop, outer, kind)
        }
        slot = workshop.types.of_domain("scalar or object")
        if slot and workshop.can_write(outer.hold([Typed(slot, None)])):
            subjects["null"] = [Typed(slot, None)].copy
        if containers.keys and "optional" in workshop.grammar.compounds:
            subjects["absent"] = partial(_absent, workshop.types.number)
        if "enum" in workshop.grammar.compounds:
            subjects["enum"] = _members
        if "union" in workshop.grammar.compounds and outer is not containers.keys:
            subjects["case"] = partial(_cases, workshop)
        if outer is containers.array:
            subjects["one-character"] = partial(_characters, workshop)
        if outer is (containers.record or containers.keyed):
            subjects["two-levels"] = partial(_two_levels, workshop)
        for inner in containers.usual:
            if _may_hold(workshop, outer, inner):
                subjects[f"inner-{inner.name}"] = partial(_filled, workshop, inner, outer)
        for name, forms in subjects.items():
            place = f"{outer.name}/{name}"
            yield from workshop.both_ways(f"position/{place}", ANY_POSITION, _packed, outer, forms)
            if workshop.everything:
                yield from workshop.both_ways(
                    f"position/top/{place}", ANY_POSITION, _top, outer, forms
                )
    yield from workshop.both_ways("position/top/characters", ANY_POSITION, _whole_text, edition=3)
    for option in list(workshop.grammar.options)[: None if workshop.everything else 1]:
        yield from workshop.both_ways(
            f"position/option/{option}", ANY_POSITION, _with_option, option
        )


def _may_be_in(workshop: Workshop, outer: Pack, kind: Kind) -> bool:
    if outer is workshop.containers.keys and not workshop.grammar.scalars:
        return bool(kind.scalar.numbers) and not kind.is_unusual
    if not workshop.types.container(typical := kind.typical()):
        return True
    return outer is not workshop.containers.keys and workshop.can_write(outer.hold([typical]))


def _absent(number: Node) -> list[Typed]:
    optional = Node("optional", [number])
    return [Typed(optional, value) for value in (5, None, 0)]


def _with_option(workshop: Workshop, name: str) -> Iterator[Probe]:
    options = {name: workshop.grammar.options[name][1]}
    for kind in workshop.kinds:
        items = kind.items()
        many = items[:3] * 22
        held = [*items, *(workshop.containers.array.hold([one]) for one in items)]
        why = "Each value stands alone and in an array, and the option is not the usual one."
        yield Probe(why, [*held, workshop.containers.array.hold(many)], options=options)


def _may_hold(workshop: Workshop, outer: Pack, inner: Pack) -> bool:
    """Whether to test `inner` inside `outer`. Only `--scenarios all` tests every pair."""
    containers = workshop.containers
    if outer is containers.keys:
        return inner is containers.array and bool(workshop.grammar.scalars)
    if not (
        inner.container.has_header
        or workshop.can_write(outer.hold([inner.hold([workshop.number(1)])]))
    ):
        return False  # `inner` needs a schema, which `outer` cannot carry
    if inner.name == "fixed-array" and outer.name in ("array", "variant"):
        return True
    is_common = inner in containers.common or outer in (inner, containers.keyed, containers.record)
    return is_common or workshop.everything


def _members() -> list[Typed]:
    enum = Node("enum", names=["b", "c", "a"])
    return [Typed(enum, name) for name in "cba"]


def _cases(workshop: Workshop) -> list[Typed]:
    """The values of one union, whose cases are two similar records and a text."""
    record = workshop.containers.by_name["record"]
    parts = [*(record.hold([workshop.number(1)], [name]) for name in "ab"), workshop.text("c")]
    return workshop.types.items(workshop.containers.by_name["union"].hold(parts, "abc"))


def _whole_text(workshop: Workshop) -> Iterator[Probe]:
    text = workshop.text("".join(one.value for one in _characters(workshop)))
    yield Probe(
        "The whole input is a text with every ASCII character but NUL.",
        workshop.types.standalone(text),
    )


def _characters(workshop: Workshop) -> list[Typed]:
    """One-character texts: a lone space, quote or newline is easily mistaken for no text."""
    return [workshop.text(chr(code)) for code in (*range(1, 128), 0x85, 0xA0, 0x2028, 0x3000)]


def _two_levels(workshop: Workshop) -> list[Typed]:
    """The commonest containers in each other, with zeros too, which some writers leave out."""
    return [
        outer.hold([inner.hold([workshop.number(number)] * 2) for _ in range(2)])
        for outer in workshop.containers.common
        for inner in workshop.containers.common
        for number in (0, 7)
    ]


def _filled(workshop: Workshop, container: Pack, outer: Pack) -> list[Typed]:
    """Containers of one schema: a short one, an empty one where that can be, and a long one."""
    short, long = (
        container.hold([workshop.text("a"), workshop.text(ascii_text(size))]) for size in (2, 300)
    )
    many = 128 if outer is workshop.containers.array or not workshop.grammar.scalars else 3
    others = (container.hold([workshop.text("b")] * count) for count in (1, many))
    same = [other for other in others if other.schema == short.schema]
    if len(same) == 2:
        empty = container.hold([])
        same.append(Typed(short.node, empty.value))
    return [short, long, *same]


def _arrangements(workshop: Workshop, container: Pack, forms: list[Typed]) -> list[Typed]:
    is_keys = container is workshop.containers.keys
    other = workshop.text("z") if container.container.mixed and not is_keys else forms[0]
    rows = [[form, other, form] for form in forms]
    if is_keys:
        rows = [row[:2] for row in rows] + [row[1:] for row in rows]
    return [container.hold([item.copy() for item in row]) for row in [*rows, forms[:8]]]


def _packed(workshop: Workshop, container: Pack, forms: Forms) -> Iterator[Probe]:
    why = f"Each value is the first and the last item of a {container.name}, and more follows."
    held = _arrangements(workshop, container, forms())
    yield Probe(why, held)


def _top(workshop: Workshop, container: Pack, forms: Forms) -> Iterator[Probe]:
    why = f"The value is in a {container.name} that is the whole input."
    items = forms()
    for held in [
        *(container.hold([item]) for item in items),
        *_arrangements(workshop, container, items),
    ]:
        yield Probe(why, held)
