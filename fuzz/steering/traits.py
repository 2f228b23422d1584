"""Traits: rough features of an input, used to tell the inputs of one bug from another's."""

from binconform.harness.core.model import Reading
from binconform.harness.generation.samples import Sample
from binconform.reference.reader import Span

MAX_FIELDS = 200
MAX_DEPTH = 4

Traits = frozenset[tuple[object, ...]]


def kinds(reading: Reading) -> Traits:
    """The kinds of field in an input, and the rules that the input depends on or breaks."""
    found = {("has", span.label) for span in reading.trace.spans[:MAX_FIELDS]}
    found |= {("uses", rule) for rule in reading.trace.rules}
    return frozenset(found | ({("breaks", reading.error.rule)} if reading.error else set()))


def traits(sample: Sample, reading: Reading) -> Traits:
    """An input's `kinds`, its root type, each field's rough size and depth, and where it broke."""
    spans = reading.trace.spans
    found: set[tuple[object, ...]] = {("root", sample.stream.root.kind)}
    for span in spans[:MAX_FIELDS]:
        found.add(("size", span.label, _size(span)))
        found.add(("depth", span.label, min(len(span.path), MAX_DEPTH)))
    if reading.error and spans:
        found.add(("ends", reading.error.rule, spans[-1].label))
        found.add(("ends", reading.error.rule, _size(spans[-1])))
    return kinds(reading) | found


def is_invalid(found: Traits) -> bool:
    return any(trait[0] == "breaks" for trait in found)


def _size(span: Span) -> tuple[object, ...]:
    meaning = span.meaning
    if type(meaning) is int:
        return meaning < 0, min((meaning.bit_length() + 7) // 8, 3)
    return type(meaning) is str and meaning.isascii(), (span.end - span.start).bit_length() // 4
