"""Each length, count and size with one extra high bit set, and the data after it unchanged.

A decoder that truncates the field to 8, 16 or 32 bits sees the true number, and wrongly accepts.
"""

from collections.abc import Iterator
from functools import partial

from binconform.harness.core.model import Stream
from binconform.harness.generation.damage import splice
from binconform.harness.scenarios.calls import attempt
from binconform.harness.scenarios.rules import BAD_LENGTHS
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import Workshop
from binconform.reference.reader import Span

from .lengths import SIZES, WIDEST, Subject, meaning_of, subjects_of, tagged_forms

FIRST_HIGH_BIT = 6
# The first bytes with which formats announce a wider number.
PREFIXES = bytes.fromhex("00 80 c0 e0 f0")


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    for name, subject in basic_subjects(workshop).items():
        play = partial(_play, workshop, subject)
        yield workshop.scenario(f"lengths/{name}/high-bits", BAD_LENGTHS, play, edition=3)


def basic_subjects(workshop: Workshop) -> dict[str, Subject]:
    """The subjects that have a length, count or size, without those that only repeat one."""
    names = [kind.name for kind in workshop.kinds]
    names += [pack.name for pack in workshop.containers.usual if not pack.is_derived]
    subjects = subjects_of(workshop).items()
    return {name: one for name, one in subjects if name in names and _fields(workshop, one)[2]}


def _fields(workshop: Workshop, subject: Subject) -> tuple[Stream, bytes, list[Span]]:
    """The subject as an input, and its first length, count or size of each name."""
    item = subject()
    whole = workshop.types.standalone(item)
    stream, data = workshop.stream(whole), workshop.encoded(whole)
    depth = int(whole is not item)
    found: dict[str, Span] = {}
    for span in stream.read(data).trace.spans:
        if span.role in SIZES and len(span.path) >= depth:
            found.setdefault(span.label, span)
    return stream, data, list(found.values())


def _play(workshop: Workshop, subject: Subject, stage: Stage) -> Iterator[Attempt]:
    stream, data, fields = _fields(workshop, subject)
    spans = stream.read(data).trace.spans
    for span in fields:
        for number, field in _with_high_bits(stream, data, span).items():
            why = f"The {span.label} at byte {span.start} is {number:,}, not {span.meaning}."
            if case := workshop.decoding(
                stream, splice(data, spans, span, field), BAD_LENGTHS, why
            ):
                yield attempt(stage, case)


def _with_high_bits(stream: Stream, data: bytes, span: Span) -> dict[int, bytes]:
    """For each high bit that the format can write, the shortest field for the true number plus it.

    This knows no format's number encoding. It learns each bit's value by setting that bit and
    having the reference read the field.
    """
    meaning = partial(meaning_of, stream, data, span)
    found: dict[int, bytes] = {}
    for blank in _blanks(stream, data, span):
        size, prefix, least = len(blank), int.from_bytes(blank), meaning(blank) or 0
        masks = {
            flipped - least: 1 << bit
            for bit in range(8 * size)
            if not prefix >> bit & 1
            if (flipped := meaning((prefix | 1 << bit).to_bytes(size))) is not None
        }
        for worth in sorted(masks, key=abs):
            number = span.meaning + worth
            rest = number - least  # a negative one has its sign bit, and the others add to that
            bits = sum(mask for part, mask in masks.items() if rest & abs(part))
            field = (prefix | bits).to_bytes(size)
            if abs(worth) >> FIRST_HIGH_BIT and number not in found and meaning(field) == number:
                found[number] = field
    return found


def _blanks(stream: Stream, data: bytes, span: Span) -> list[bytes]:
    """For each width that the field may have, its form with no bit of the number set."""
    if span.bits:
        return tagged_forms(stream, data, span)
    by_width: dict[int, bytes] = {}
    for first in PREFIXES:
        padded = bytes([first]) + bytes(WIDEST - 1)
        for other in stream.read(data[: span.start] + padded).trace.spans:
            if other.start == span.start and other.role is span.role:
                by_width.setdefault(other.end - other.start, padded[: other.end - other.start])
    return list(by_width.values())
