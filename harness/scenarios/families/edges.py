"""Fields and characters that straddle an edge: an offset at which a codec's buffer may end.

One input has a run of copies of an item around every power of two, with filler text between the
runs. Changing the length of the first filler moves every run across its edge at once. A run is used
instead of one item because a codec may count its offsets from a few bytes further on.
"""

from collections.abc import Callable, Iterator
from functools import partial

from binconform.harness.catalogue import Typed
from binconform.harness.catalogue.patterns import ascii_text
from binconform.harness.scenarios.containers import Pack
from binconform.harness.scenarios.kinds import Kind
from binconform.harness.scenarios.probes import Probe
from binconform.harness.scenarios.rules import ANY_OFFSET
from binconform.harness.scenarios.scenario import Scenario
from binconform.harness.scenarios.workshop import Workshop

EDGES = [2**power for power in range(4, 17)]
MARGIN = 10  # how far a run of small items reaches to each side of its edge
FIRST_RUN = 32
# Long fillers are split at these offsets, since a longer text may depend on a `should` rule.
FILLER_BREAKS = (25_000, 44_000, 55_000)
# An item of up to NARROW bytes is tried with each of its bytes at the edge, and a wider one only
# with the bytes at SPLIT_POINTS. `--scenarios all` tries its first MOST_SHIFTS bytes too.
NARROW, SPLIT_POINTS = 5, (-1, 0, 1, 4)
MOST_SHIFTS = 32
CHARACTERS = {"two-bytes": "\xe9", "three-bytes": "\u20ac", "surrogate-pair": "\U0001f600"}

Subject = Callable[[], Typed]


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    subjects: dict[str, Subject] = {
        kind.name: partial(_widest, kind)
        for kind in workshop.kinds
        # Unusual values are laid out like the usual ones, unless an integer picks its own width.
        if not kind.is_unusual or (kind.scalar.numbers and not workshop.grammar.scalars)
    }
    subjects["long-text"] = lambda: workshop.text(ascii_text(130))
    for container in workshop.containers.usual:
        if container.container.has_header:
            subjects[f"inner-{container.name}"] = partial(_small, workshop, container)
    for name, subject in subjects.items():
        yield from workshop.both_ways(f"edges/{name}", ANY_OFFSET, _across_all, subject)
        if workshop.everything:
            yield from workshop.both_ways(f"edges/each/{name}", ANY_OFFSET, _across_each, subject)
    for name, character in CHARACTERS.items():
        yield from workshop.both_ways(f"edges/character/{name}", ANY_OFFSET, _characters, character)
    yield from workshop.both_ways(
        "edges/end-of/text", ANY_OFFSET, _ends, partial(_padding, workshop)
    )
    if kind := workshop.kind("bytes"):
        yield from workshop.both_ways(f"edges/end-of/{kind.name}", ANY_OFFSET, _ends, kind.sized)


def _widest(kind: Kind) -> Typed:
    return Typed(kind.node, "\xe9\u20ac") if type(kind.scalar.ordinary) is str else kind.typical()


def _small(workshop: Workshop, container: Pack) -> Typed:
    return container.hold([workshop.text("a")], ["k"])


def _padding(workshop: Workshop, size: int) -> Typed:
    return workshop.text(ascii_text(size))


def _starts(workshop: Workshop, items: list[Typed]) -> list[int]:
    """The offset of each item in their sequence."""
    whole = workshop.containers.sequence(items)
    spans = workshop.stream(whole).read(workshop.encoded(whole)).trace.spans
    starts: dict[str | int, int] = {}
    for span in spans:
        if span.path:
            starts.setdefault(span.path[0], span.start)
    return list(starts.values())


def _width(workshop: Workshop, item: Typed) -> int:
    first, second = _starts(workshop, [item, item.copy()])
    return second - first


def _laid_out(
    workshop: Workshop, fill: Callable[[int], Typed], runs: dict[int, list[Typed]]
) -> tuple[list[int], Callable[[list[int]], Typed]]:
    """The sizes of the fillers that put each run at its offset, and the input for such sizes."""

    def items(sizes: list[int]) -> list[Typed]:
        filled = zip(map(fill, sizes), runs.values(), strict=True)
        return [*(item for filler, run in filled for item in (filler, *run)), workshop.text("end")]

    sizes = [1] * len(runs)
    for _ in range(4):  # a length takes more bytes as it grows, so this takes a few rounds
        starts, index, moved, before = _starts(workshop, items(sizes)), 0, 0, list(sizes)
        for number, (offset, run) in enumerate(runs.items()):
            step = max(offset - starts[index + 1] - moved, 1 - sizes[number])
            sizes[number] += step
            index, moved = index + 1 + len(run), moved + step
        if sizes == before:
            break
    return sizes, lambda sizes: workshop.containers.sequence(items(sizes))


def _across_all(workshop: Workshop, subject: Subject) -> Iterator[Probe]:
    width = _width(workshop, subject())
    # A writer that inserts a header after writing the items counts offsets without that header.
    # Only formats without schemas need that, so the others get short runs.
    reach = min(MARGIN // width, 1) if workshop.grammar.scalars else MARGIN // width
    count = 2 * reach + 1
    # The first run spans all the edges that are too near for a run of their own.
    near = [edge for edge in EDGES if edge <= 2 * (count * width + FIRST_RUN)]
    lengths = {FIRST_RUN: (near[-1] - FIRST_RUN) // width + 2}
    lengths |= {edge - reach * width: count for edge in EDGES[len(near) :]}
    lengths |= dict.fromkeys(FILLER_BREAKS, 0)
    item = subject()
    runs = {start: [item.copy() for _ in range(lengths[start])] for start in sorted(lengths)}
    sizes, whole = _laid_out(workshop, partial(_padding, workshop), runs)
    model = workshop.containers.sequence([subject(), workshop.text("end")])
    for split in range(-1, width - 1) if width <= NARROW else SPLIT_POINTS:
        why = f"Byte {split % width} of an item lies at each power of two up to 65,536."
        yield Probe(why, whole([sizes[0] - split, *sizes[1:]]), model)


def _across_each(workshop: Workshop, subject: Subject) -> Iterator[Probe]:
    """A separate input for each edge, with a single text before the item."""
    width = _width(workshop, subject())
    for edge in EDGES:
        [size], whole = _laid_out(workshop, partial(_padding, workshop), {edge: [subject()]})
        for split in sorted({*range(min(width, MOST_SHIFTS)), width - 1, width}):
            if split < size:
                yield Probe(
                    f"The item has its byte {split} at offset {edge:,}.", whole([size - split])
                )


def _ends(workshop: Workshop, fill: Callable[[int], Typed]) -> Iterator[Probe]:
    """Long values that end at an edge.

    Each input uses every other edge, so that the value fills most of a buffer of that size.
    """
    for edges in (EDGES[1::2], EDGES[2::2]):
        sizes, whole = _laid_out(workshop, fill, {edge: [workshop.number(70000)] for edge in edges})
        for step in (-1, 0, 1):
            why = f"A long value ends {step:+} from every other power of two, and a number follows."
            yield Probe(why, whole([max(sizes[0] + step, 0), *sizes[1:]]))


def _characters(workshop: Workshop, character: str) -> Iterator[Probe]:
    one, two = (len(workshop.encoded(workshop.text(character * count))) for count in (1, 2))
    units = len(character.encode("utf-16-be")) // 2
    for shift in range(two - one):
        # The first two shifts reach the last edge in UTF-16 units as well as in bytes.
        count = (EDGES[-1] + 64) // (units if shift < units else len(character.encode()))
        why = f"A text is {shift} letters and then this character, past offset 65,536."
        items = [workshop.text("a" * shift + character * count + "z"), workshop.number(1)]
        yield Probe(why, items, pack=workshop.containers.for_sequence(items))
    yield Probe(
        "The first character of a text that is not ASCII lies at or across a power of two.",
        [
            workshop.text(ascii_text(edge - split) + character + "z")
            for edge in (8, *EDGES)
            for split in range(two - one + 1)
        ],
    )
