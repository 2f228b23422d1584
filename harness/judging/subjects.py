"""What is left of a smallest input, in a few words: `negative long`, `nested object`."""

import math
from typing import Any

from binconform.harness.core.model import TRUNCATION, Case, Reading
from binconform.harness.generation.places import (
    Place,
    encoded,
    entries_of,
    is_untyped,
    part,
    whole,
    width,
)
from binconform.harness.generation.samples import Sample
from binconform.reference import values
from binconform.reference.schemas import Grammar

from .stand_ins import FEW, MAX_PLACES, NAMES, is_ordinary, scalars

DEEP = "deep nesting"
DEEP_FROM = 4
LARGE_BYTES = 100
SIZE_WORDS = ("length", "size", "count")
UNTYPED_KINDS = {
    type(None): "null",
    bool: "boolean",
    int: "integer",
    str: "text",
    bytes: "blob",
    values.Pairs: "map",
    values.TypedText: "typed text",
    values.UserType: "user type",
}


def subject_of(case: Case, sample: Sample) -> str:
    vector, stream = case.vector, sample.stream
    if vector.reject == "encode":
        return case.rule.id
    reading = vector.reading if sample.data is vector.data else stream.read(sample.data)
    if reading.error is None and stream.options:  # it passed without them
        return f"option {', '.join(sorted(stream.options))}"
    if reading.error is None:
        return _other_form(sample, reading) or describe(sample, reading.value)
    if reading.error.rule == TRUNCATION and stream.schema is not None:
        tags = [span.meaning for span in reading.trace.spans if span.label == "marker"]
        kind = next((tag for tag in reversed(tags) if type(tag) is str), stream.root.kind)
        return f"{TRUNCATION} of {kind}"
    return DEEP if reading.error.rule == "limits" else reading.error.rule


def _other_form(sample: Sample, reading: Reading) -> str:
    """The field that is not as the reference writes it, if there is one."""
    canonical = encoded(sample.stream, sample.stream.root, reading.value)
    if canonical is None or canonical.data == sample.data:
        return ""
    pairs = list(
        zip(reading.trace.spans, sample.stream.read(canonical.data).trace.spans, strict=False)
    )
    other = [
        (a, b) for a, b in pairs if sample.data[a.start : a.end] != canonical.data[b.start : b.end]
    ]
    labels = [span.label for span, _ in other]
    is_of_sizes = all(label.endswith(SIZE_WORDS) for label in labels)
    return "another form of a size" if is_of_sizes else "another form of a value"


def describe(sample: Sample, value: Any) -> str:
    """The most telling part: a large container, an odd key or scalar, or else the innermost."""
    grammar, root = sample.stream.grammar, sample.stream.root
    places = [(0, whole(root, value))]
    for depth, place in places:
        room = min(width(place), FEW, MAX_PLACES - len(places))
        places += ((depth + 1, part(grammar, place, index)) for index in range(room))
    if root.kind == "any" and len(places) == 2 and isinstance(value, list):
        places = [(0, places[1][1])] if _is_scalar(places[1][1]) else places  # see `alone`
    is_flat = all(_is_filler(grammar, place) for _, place in places[1:])
    # Where no part can go, any of them may be there only to make up the size.
    if len(sample.data) > LARGE_BYTES and not is_flat and places[-1][0] <= 2 * FEW:
        return "large nested value"
    if large := next((place for _, place in places if width(place) > FEW), None):
        return f"large {kind_of(large)}"
    for _, place in places:
        if place.node.referable:
            return f"referable {place.node.kind}"
        if isinstance(place.value, values.Collection) and place.value.ignore_case:
            return "collection that ignores case"
        if odd := _odd_key(place):
            return odd
    telling = [places[0], *(pair for pair in places[1:] if not _is_filler(grammar, pair[1]))]
    depth, place = max(
        telling, key=lambda pair: (bool(quality(pair[1].value)), not width(pair[1]), pair[0])
    )
    if depth >= DEEP_FROM and not _is_scalar(place):
        return DEEP
    if isinstance(place.value, values.DataType):
        return "type description"
    words = ["nested" * bool(depth), quality(place.value), kind_of(place)]
    return " ".join(filter(None, words))


def _is_scalar(place: Place) -> bool:
    return not width(place) and not isinstance(place.value, list | dict | values.Pairs)


def _is_filler(grammar: Grammar, place: Place) -> bool:
    kind, value = place.node.kind, place.value
    if isinstance(value, values.Variant):
        kind, value = value.schema, value.value
    [(filler, _), *_] = scalars(grammar, place.node)
    return type(value) is int and value in (1, 2) and kind == filler.kind


def _odd_key(place: Place) -> str:
    if place.node.kind == "record":
        is_renamed = set(place.node.names) <= set(NAMES)
        return "" if is_renamed or len(place.node.names) > 1 else "field name"
    entries = entries_of(place.value) or []
    if place.node.kind == "optional":
        return ""
    # Only one of several keys can be the ordinary one.
    unremarkable = ("", "unusual") if len(entries) > 1 else ("",)
    found = (quality(key) for key, _ in entries)
    return next((f"{word} key" for word in found if word not in unremarkable), "")


def kind_of(place: Place) -> str:
    value = place.value
    if isinstance(value, values.Collection | values.Instance):  # however it is declared
        return "collection" if isinstance(value, values.Collection) else "object"
    if not is_untyped(place.node):
        return place.node.kind
    kind = UNTYPED_KINDS.get(type(value), type(value).__name__.lower())
    if isinstance(value, dict):
        kind = "object" if all(isinstance(key, str) for key in value) else "map"
    return kind if place.node.kind == "any" else f"{place.node.kind} {kind}"


def quality(value: Any) -> str:
    """What sets a value apart from the ordinary one of its type."""
    if isinstance(value, values.Float32):
        value = value.value
    if is_ordinary(value):
        return ""
    if type(value) is int:
        return _integer_quality(value)
    if isinstance(value, float):
        if math.isfinite(value) and value:
            return "unusual"
        return "NaN" if math.isnan(value) else "infinite" if value else "zero"
    if isinstance(value, str | bytes) and value:
        return _text_quality(value)
    return "empty" if isinstance(value, str | bytes | list | dict) and not value else ""


def _integer_quality(number: int) -> str:
    if not number:
        return "zero"
    return ("negative " * (number < 0) + "large" * (abs(number) >= 63)).strip() or "unusual"


def _text_quality(text: str | bytes) -> str:
    if len(text) > 2 * FEW:
        return "long"
    if isinstance(text, bytes):
        return "unusual"
    if not text.isascii():
        return "astral" if max(text) > "\uffff" else "non-ASCII"
    return "NUL-holding" if "\0" in text else "unusual"
