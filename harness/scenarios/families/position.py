"""Each form of each kind in each container: first, last, and followed by something else."""

from collections.abc import Callable, Iterator
from functools import partial

from binconform.harness.scenarios.containers import TAGGED, Container
from binconform.harness.scenarios.kinds import Item, Kind, ascii_text
from binconform.harness.scenarios.rules import ANY_POSITION
from binconform.harness.scenarios.scenario import Scenario
from binconform.harness.scenarios.workshop import Probe, Workshop
from binconform.reference import values

Forms = Callable[[], list[Item]]


def scenarios(shop: Workshop) -> Iterator[Scenario]:
    containers = shop.containers
    for outer in filter(None, [*containers.usual, containers.keys]):
        subjects: dict[str, Forms] = {
            kind.name: kind.items for kind in shop.kinds if _may_be_in(shop, outer, kind)
        }
        if TAGGED in containers.by_domain and outer.name != "collection":
            subjects["null"] = partial(_nulls, containers.by_domain[TAGGED])
        if containers.keys and "optional" in shop.grammar.compounds:
            subjects["absent"] = partial(_absent, containers.number)
        if "enum" in shop.grammar.compounds:
            subjects["enum"] = _members
        if "union" in shop.grammar.compounds and outer is not containers.keys:
            subjects["case"] = partial(_cases, shop)
        if outer is containers.array:
            subjects["one-character"] = partial(_characters, shop)
        if outer is containers.by_name.get("record", containers.keyed):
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


def _may_be_in(shop: Workshop, outer: Container, kind: Kind) -> bool:
    if outer is shop.containers.keys and not shop.grammar.scalars:
        return kind.domain == "any integer"
    return kind.domain != "datatype" or outer.name not in ("key", "variant")


def _nulls(variant: str) -> list[Item]:
    return [Item(variant, None)]


def _absent(number: str | None) -> list[Item]:
    return [Item({"optional": number}, value) for value in (5, None, 0)]


def _with_option(shop: Workshop, name: str) -> Iterator[Probe]:
    options = {name: shop.grammar.options[name][1]}
    for kind in shop.kinds:
        items = kind.items()
        many = items[:3] * 22
        held = [*items, *(shop.containers.array.hold([one]) for one in items)]
        why = "Each form stands alone and in an array, and the option is not the usual one."
        yield Probe(why, [*held, shop.containers.array.hold(many)], options=options)


def _may_hold(shop: Workshop, outer: Container, inner: Container) -> bool:
    """Only the commonest are held by all; each of the rest is in itself and in a sequence."""
    containers = shop.containers
    if outer is containers.keys:
        return inner is containers.array and bool(shop.grammar.scalars)
    if outer.name in ("variant", "collection") and inner.name in ("record", "fixed-array"):
        return containers.fits_in_variant({"record": []})
    if outer is containers.array and inner.name == "fixed-array":
        return TAGGED not in containers.by_domain  # there only a structure embeds an array
    common = (containers.array, containers.keyed, containers.by_name.get("record"))
    return shop.everything or inner in common or outer in (inner, common[1], common[2])


def _members() -> list[Item]:
    return [Item({"enum": ["b", "c", "a"]}, name) for name in "cba"]


def _cases(shop: Workshop) -> list[Item]:
    """A union by itself, whose cases are two like records and a scalar."""
    record = shop.containers.by_name["record"]
    parts = {name: record.hold([shop.number(1)], [name]) for name in "ab"} | {"c": shop.text("c")}
    schema = {"union": [[name, part.schema] for name, part in parts.items()]}
    return [Item(schema, values.Case(name, part.value)) for name, part in parts.items()]


def _characters(shop: Workshop) -> list[Item]:
    """A text that is only a space, a quote or a line's end is easily taken for none."""
    return [shop.text(chr(code)) for code in (*range(1, 128), 0x85, 0xA0, 0x2028, 0x3000)]


def _two_levels(shop: Workshop) -> list[Item]:
    """The commonest containers in each other, with zeros too, which some writers leave out."""
    containers = shop.containers
    common = dict.fromkeys([containers.array, containers.keyed, containers.by_name.get("record")])
    return [
        outer.hold([inner.hold([shop.number(number)] * 2) for _ in range(2)])
        for outer in filter(None, common)
        for inner in filter(None, common)
        for number in (0, 7)
    ]


def _filled(shop: Workshop, container: Container, outer: Container) -> list[Item]:
    """Containers of one schema: a short one, an empty one where that can be, and a long one."""
    short, long = (
        container.hold([shop.text("a"), shop.text(ascii_text(size))]) for size in (2, 300)
    )
    many = 128 if outer is shop.containers.array or not shop.grammar.scalars else 3
    others = (container.hold([shop.text("b")] * count) for count in (1, many))
    same = [other for other in others if other.schema == short.schema]
    if len(same) == 2:
        empty = container.hold([])
        same.append(Item(short.schema, empty.value))
    return [short, long, *same]


def _arrangements(shop: Workshop, container: Container, forms: list[Item]) -> list[Item]:
    other = shop.text("z") if container.mixed else forms[0]
    rows = [[form, other, form] for form in forms]
    if container is shop.containers.keys:
        rows = [row[:2] for row in rows] + [row[1:] for row in rows]
    return [container.hold([item.copy() for item in row]) for row in [*rows, forms[:8]]]


def _packed(shop: Workshop, container: Container, forms: Forms) -> Iterator[Probe]:
    why = f"Each form is the first and the last item of a {container.name}, and more follows."
    held = _arrangements(shop, container, forms())
    yield Probe(why, held)


def _top(shop: Workshop, container: Container, forms: Forms) -> Iterator[Probe]:
    why = f"The form is in a {container.name} that is the whole input."
    items = forms()
    for held in [
        *(container.hold([item]) for item in items),
        *_arrangements(shop, container, items),
    ]:
        yield Probe(why, held)
