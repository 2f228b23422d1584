"""Each form of each kind in each container: first, last, and followed by something else."""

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


def scenarios(shop: Workshop) -> Iterator[Scenario]:
    containers = shop.containers
    for outer in filter(None, [*containers.usual, containers.keys]):
        subjects: dict[str, Forms] = {
            kind.name: kind.items for kind in shop.kinds if _may_be_in(shop, outer, kind)
        }
        slot = shop.types.of_domain("scalar or object")
        if slot and shop.can_write(outer.hold([Typed(slot, None)])):
            subjects["null"] = [Typed(slot, None)].copy
        if containers.keys and "optional" in shop.grammar.compounds:
            subjects["absent"] = partial(_absent, shop.types.number)
        if "enum" in shop.grammar.compounds:
            subjects["enum"] = _members
        if "union" in shop.grammar.compounds and outer is not containers.keys:
            subjects["case"] = partial(_cases, shop)
        if outer is containers.array:
            subjects["one-character"] = partial(_characters, shop)
        if outer is (containers.record or containers.keyed):
            subjects["two-levels"] = partial(_two_levels, shop)
        for inner in containers.usual:
            if _may_hold(shop, outer, inner):
                subjects[f"inner-{inner.name}"] = partial(_filled, shop, inner, outer)
        for name, forms in subjects.items():
            place = f"{outer.name}/{name}"
            yield from shop.both_ways(f"position/{place}", ANY_POSITION, _packed, outer, forms)
            if shop.everything:
                yield from shop.both_ways(f"position/top/{place}", ANY_POSITION, _top, outer, forms)
    for option in list(shop.grammar.options)[: None if shop.everything else 1]:
        yield from shop.both_ways(f"position/option/{option}", ANY_POSITION, _with_option, option)


def _may_be_in(shop: Workshop, outer: Pack, kind: Kind) -> bool:
    if outer is shop.containers.keys and not shop.grammar.scalars:
        return bool(kind.scalar.numbers) and not kind.is_unusual
    if not shop.types.container(typical := kind.typical()):
        return True
    return outer is not shop.containers.keys and shop.can_write(outer.hold([typical]))


def _absent(number: Node) -> list[Typed]:
    optional = Node("optional", [number])
    return [Typed(optional, value) for value in (5, None, 0)]


def _with_option(shop: Workshop, name: str) -> Iterator[Probe]:
    options = {name: shop.grammar.options[name][1]}
    for kind in shop.kinds:
        items = kind.items()
        many = items[:3] * 22
        held = [*items, *(shop.containers.array.hold([one]) for one in items)]
        why = "Each form stands alone and in an array, and the option is not the usual one."
        yield Probe(why, [*held, shop.containers.array.hold(many)], options=options)


def _may_hold(shop: Workshop, outer: Pack, inner: Pack) -> bool:
    """Only the commonest are held by all; each of the rest is in itself and in a sequence."""
    containers = shop.containers
    if outer is containers.keys:
        return inner is containers.array and bool(shop.grammar.scalars)
    if not (
        inner.container.has_header or shop.can_write(outer.hold([inner.hold([shop.number(1)])]))
    ):
        return False  # it needs a schema, which some containers have no room for
    if inner.name == "fixed-array" and outer.name in ("array", "variant"):
        return True
    is_common = inner in containers.common or outer in (inner, containers.keyed, containers.record)
    return is_common or shop.everything


def _members() -> list[Typed]:
    enum = Node("enum", names=["b", "c", "a"])
    return [Typed(enum, name) for name in "cba"]


def _cases(shop: Workshop) -> list[Typed]:
    """A union by itself, whose cases are two like records and a scalar."""
    record = shop.containers.by_name["record"]
    parts = [*(record.hold([shop.number(1)], [name]) for name in "ab"), shop.text("c")]
    return shop.types.items(shop.containers.by_name["union"].hold(parts, "abc"))


def _characters(shop: Workshop) -> list[Typed]:
    """A text that is only a space, a quote or a line's end is easily taken for none."""
    return [shop.text(chr(code)) for code in (*range(1, 128), 0x85, 0xA0, 0x2028, 0x3000)]


def _two_levels(shop: Workshop) -> list[Typed]:
    """The commonest containers in each other, with zeros too, which some writers leave out."""
    return [
        outer.hold([inner.hold([shop.number(number)] * 2) for _ in range(2)])
        for outer in shop.containers.common
        for inner in shop.containers.common
        for number in (0, 7)
    ]


def _filled(shop: Workshop, container: Pack, outer: Pack) -> list[Typed]:
    """Containers of one schema: a short one, an empty one where that can be, and a long one."""
    short, long = (
        container.hold([shop.text("a"), shop.text(ascii_text(size))]) for size in (2, 300)
    )
    many = 128 if outer is shop.containers.array or not shop.grammar.scalars else 3
    others = (container.hold([shop.text("b")] * count) for count in (1, many))
    same = [other for other in others if other.schema == short.schema]
    if len(same) == 2:
        empty = container.hold([])
        same.append(Typed(short.node, empty.value))
    return [short, long, *same]


def _arrangements(shop: Workshop, container: Pack, forms: list[Typed]) -> list[Typed]:
    is_keys = container is shop.containers.keys
    other = shop.text("z") if container.container.mixed and not is_keys else forms[0]
    rows = [[form, other, form] for form in forms]
    if is_keys:
        rows = [row[:2] for row in rows] + [row[1:] for row in rows]
    return [container.hold([item.copy() for item in row]) for row in [*rows, forms[:8]]]


def _packed(shop: Workshop, container: Pack, forms: Forms) -> Iterator[Probe]:
    why = f"Each form is the first and the last item of a {container.name}, and more follows."
    held = _arrangements(shop, container, forms())
    yield Probe(why, held)


def _top(shop: Workshop, container: Pack, forms: Forms) -> Iterator[Probe]:
    why = f"The form is in a {container.name} that is the whole input."
    items = forms()
    for held in [
        *(container.hold([item]) for item in items),
        *_arrangements(shop, container, items),
    ]:
        yield Probe(why, held)
