"""Bad lengths of another sort: 100 levels should work, and 200,000 must not crash.

The reference cannot write the second. But one more level of a type that holds itself only puts
some bytes in front, and those can be repeated.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from binconform.harness.core.model import Allowed
from binconform.harness.generation.damage import CONTAINER_SIZE
from binconform.harness.scenarios.calls import attempt, blamed
from binconform.harness.scenarios.containers import TAGGED, Container
from binconform.harness.scenarios.kinds import Item
from binconform.harness.scenarios.rules import DEEP_INPUT, USEFUL_DEPTH
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import OPERATIONS, Workshop
from binconform.reference import values

USEFUL = 100
# A codec may have a limit that is higher than its stack allows.
EXCESSIVE = (2_000, 20_000, 200_000)
# At this depth the outermost size already has its longest form.
PATTERN_DEPTH = 48
LINKED = {"record": [["next", {"optional": {"ref": "link"}}]], "id": "link"}

Wrap = Callable[[Item], Item]


def scenarios(shop: Workshop) -> Iterator[Scenario]:
    containers = shop.containers
    ordinary = (containers.array, containers.keyed, containers.by_name.get("record"))
    for container in dict.fromkeys(filter(None, ordinary)):
        for operation in OPERATIONS:
            play = partial(_useful, shop, container, operation)
            yield shop.scenario(
                f"lengths/depth-100/{container.name}/{operation}", USEFUL_DEPTH, play
            )
    inputs = {
        name: partial(_repeated, shop, innermost, wrap)
        for name, (innermost, wrap) in _recursive_types(shop).items()
    }
    if containers.json:
        inputs["json-array"] = partial(_json, shop, "[", "]")
        inputs["json-object"] = partial(_json, shop, '{"a":', "}")
    for name, deep in inputs.items():
        yield shop.scenario(
            f"lengths/depth-200000/{name}", DEEP_INPUT, partial(_excessive, shop, deep)
        )


def _within(container: Container, item: Item) -> Item:
    return container.hold([item], ["a"])


def nested(innermost: Item, wrap: Wrap, depth: int) -> Item:
    for _ in range(depth):
        innermost = wrap(innermost)
    return innermost


def _recursive_types(shop: Workshop) -> dict[str, tuple[Item, Wrap]]:
    """Types whose values nest to any depth under one schema: the innermost, and one level more."""
    grammar, names = shop.grammar, shop.containers.by_domain
    if not grammar.scalars:
        return {c.name: (shop.number(1), partial(_within, c)) for c in shop.containers.usual}
    found: dict[str, tuple[Item, Wrap]] = {}

    def add(name: str, innermost: Item, level: Callable[[object], object]) -> None:
        found[name] = innermost, lambda item: replace(item, value=level(item.value))

    if variant := names.get("variant") or names.get(TAGGED):
        number = Item(variant, values.Variant(shop.containers.number, 1))
        add("variant", number, lambda inner: values.Variant({"array": variant}, [inner]))
        if "collection" in names:
            add("collection", number, lambda inner: values.Collection([["a", inner]]))
    if "class" in grammar.compounds:
        link = Item(names["any object"], None, {"Link": names["any object"]})
        add("class", link, lambda inner: values.Instance("Link", inner))
    if "ref" in grammar.compounds:
        add("record", Item(LINKED, {"next": None}), lambda inner: {"next": inner})
    if datatype := names.get("datatype"):
        found["datatype"] = (
            Item(datatype, values.DataType(shop.containers.number)),
            lambda item: replace(item, value=values.DataType({"array": item.value.schema})),
        )
    return found


def _repeated(shop: Workshop, innermost: Item, wrap: Wrap, depth: int) -> Item:
    """An item whose value is the bytes of the input."""
    inner = nested(innermost, wrap, PATTERN_DEPTH)
    data, outer = shop.encoded(inner), shop.encoded(wrap(inner))
    level = outer.removesuffix(data)
    more = depth - PATTERN_DEPTH
    spans = shop.stream(inner).read(outer).trace.spans
    size = next((span for span in spans if span.label == CONTAINER_SIZE), None)
    if size is None:
        return replace(inner, value=level * more + data)
    head, field, tail = level[: size.start], level[size.start : size.end], level[size.end :]
    first = int.from_bytes(field)
    sizes = reversed(range(first, first + more * len(level), len(level)))
    fields = (tail + head).join([number.to_bytes(len(field)) for number in sizes])
    return replace(inner, value=head + fields + tail + data)


def _json(shop: Workshop, opening: str, closing: str, depth: int) -> Item:
    """JSON is written as any text is."""
    text = shop.text(opening * depth + "1" + closing * depth)
    return Item(shop.containers.by_domain["json"], shop.encoded(text))


def _excessive(shop: Workshop, deep: Callable[[int], Item], stage: Stage) -> Iterator[Attempt]:
    for depth in EXCESSIVE:
        item, why = deep(depth), f"The input is well formed, and nests {depth:,} levels deep."
        if case := shop.decoding(shop.stream(item), item.value, DEEP_INPUT, why):
            yield attempt(stage, case)


def _useful(
    shop: Workshop, container: Container, operation: str, stage: Stage
) -> Iterator[Attempt]:
    item = nested(shop.number(1), partial(_within, container), USEFUL)
    case = shop.valid(item, DEEP_INPUT, f"The value nests {USEFUL} levels deep.")[operation]
    lenient = attempt(stage, case)
    if lenient.verdict.reply.kind != "rejected" or lenient.verdict.problem:
        yield lenient
        return
    vector = replace(case.vector, rule=USEFUL_DEPTH, level=USEFUL_DEPTH.level, allowed=Allowed())
    strict = attempt(stage, replace(case, vector=vector, rule=USEFUL_DEPTH))
    yield blamed(strict, f"refuses to {operation} {USEFUL} levels of nesting")
