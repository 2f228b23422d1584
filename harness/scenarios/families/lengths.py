"""Every length, count and type code in turn set to zero, off by one, and huge.

This knows no format's number encoding. The reference's trace says where those fields are, and which
number other bytes in their place would mean.
"""

from collections.abc import Callable, Iterator
from functools import partial

from binconform.harness.catalogue import Typed
from binconform.harness.catalogue.containers import ClassObject
from binconform.harness.catalogue.patterns import ascii_text
from binconform.harness.core.claims import LIMITED_SINCE, MAX_MEMORY
from binconform.harness.core.model import Stream
from binconform.harness.generation.damage import plus, splice
from binconform.harness.scenarios.calls import attempt
from binconform.harness.scenarios.containers import Pack
from binconform.harness.scenarios.rules import BAD_LENGTHS
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import Workshop
from binconform.reference.reader import Role, Span
from binconform.reference.schemas import Node

SIZES = (Role.LENGTH, Role.COUNT, Role.SIZE)
FIRST_BYTES = bytes.fromhex("20 40 7f 80 a0 c0 df e0 f7 ff")
WIDEST = 9  # bytes

Subject = Callable[[], Typed]
Way = Callable[[Stream, bytes, Span], list[bytes]]


def subjects_of(workshop: Workshop) -> dict[str, Subject]:
    """A small value of each type that has a length, a count or a type code."""
    subjects: dict[str, Subject] = {
        k.name: k.typical for k in workshop.kinds if k.scalar.has_length
    }
    subjects["long-text"] = lambda: workshop.text(ascii_text(200))
    if "enum" in workshop.grammar.compounds:
        subjects["enum"] = lambda: Typed(Node("enum", names=["a", "b"]), "b")
    for pack in workshop.containers.usual:
        if pack.container.has_header:
            subjects[pack.name] = partial(_holding, pack, workshop.number(7))
    array = workshop.containers.array
    subjects[f"{array.name}-of-texts"] = partial(_holding, array, workshop.text("ab"))
    return subjects


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    for name, subject in subjects_of(workshop).items():
        for place in ("top", "nested"):
            for way in WAYS:
                play = partial(_play, workshop, subject, place == "nested", way)
                yield workshop.scenario(f"lengths/{name}/{place}/{way}", BAD_LENGTHS, play)


def _holding(pack: Pack, item: Typed) -> Typed:
    """A container of two items, so that one follows the damaged one. An instance holds one."""
    is_instance = isinstance(pack.container, ClassObject)
    return pack.container.with_type_written(pack.hold([item] if is_instance else [item, item]))


def _play(
    workshop: Workshop, subject: Subject, nested: bool, way: str, stage: Stage
) -> Iterator[Attempt]:
    whole = subject()
    if nested:
        whole = workshop.containers.sequence([workshop.number(1), whole, workshop.text("after")])
    stream, data = workshop.stream(whole), workshop.encoded(whole)
    spans = stream.read(data).trace.spans
    inside = [*dict.fromkeys(span.path[:1] for span in spans if span.path)][1] if nested else ()
    seen = set()
    for span in spans:
        # Of identical fields only the first is damaged, so an intact item follows it.
        place = span.label, len(span.path), data[span.start : span.end]
        if not span.role or span.path[: len(inside)] != inside or place in seen:
            continue
        seen.add(place)
        for field in WAYS[way](stream, data, span):
            why = f"The {span.label} at byte {span.start} is {field.hex()}, not {place[2].hex()}."
            if case := workshop.decoding(
                stream, splice(data, spans, span, field), BAD_LENGTHS, why
            ):
                if way == "huge":
                    case.vector.max_memory = MAX_MEMORY
                else:
                    case.vector.limited_since = LIMITED_SINCE
                yield attempt(stage, case)


def meaning_of(stream: Stream, data: bytes, span: Span, field: bytes) -> int | None:
    """The number that `field` means in the span's place. None unless it is exactly one field."""
    spans = stream.read(data[: span.start] + field).trace.spans
    if span.bits:
        found = _same_field(spans, span)
    else:
        found = next((other for other in spans if other.start == span.start), None)
    if found and found.end - span.start == len(field) and type(found.meaning) is int:
        return found.meaning
    return None


def _same_field(spans: list[Span], span: Span) -> Span | None:
    """For a number that shares a byte with its tag: that field, in this byte or right after it."""
    near = (other for other in spans if span.start <= other.start <= span.end)
    return next((o for o in near if (o.label, o.path) == (span.label, span.path)), None)


def tagged_forms(stream: Stream, data: bytes, span: Span) -> list[bytes]:
    """For a number that shares a byte with its tag: each of its forms, holding zero."""
    forms = []
    for first in range(256):
        padded = bytes([first]) + bytes(WIDEST - 1)
        found = _same_field(stream.read(data[: span.start] + padded).trace.spans, span)
        if found and found.meaning == 0:
            forms.append(padded[: found.end - span.start])
    return forms


def _zero(stream: Stream, data: bytes, span: Span) -> list[bytes]:
    if span.bits:
        return tagged_forms(stream, data, span)
    size = span.end - span.start
    forms = [bytes(size), b"\0", data[span.start : span.start + 1] + bytes(size - 1)]
    return [form for form in dict.fromkeys(forms) if meaning_of(stream, data, span, form) == 0] or [
        bytes(size)
    ]


def _one_off(stream: Stream, data: bytes, span: Span) -> list[bytes]:
    field = data[span.start : span.end]
    if type(span.meaning) is not int:
        return [plus(field, 1), plus(field, -1)]
    forms = []
    for step in (1, -1):
        either_end = (plus(field, step), plus(field[::-1], step)[::-1])
        fitting = (
            f for f in either_end if meaning_of(stream, data, span, f) == span.meaning + step
        )
        forms.append(next(fitting, either_end[0]))
    return forms


def _huge(stream: Stream, data: bytes, span: Span) -> list[bytes]:
    size = span.end - span.start
    if span.role not in SIZES:
        return [first + b"\xff" * (size - 1) for first in (b"\x7f", b"\xff")]
    true = span.meaning
    tails = [
        b"",
        b"\xff" * 3,
        b"\xff" * 4,
        b"\xff" * 7,
        true.to_bytes(3),
        (2**32 + true).to_bytes(7),
    ]
    forms = [bytes([first]) + tail for first in FIRST_BYTES for tail in tails]
    if size in (2, 3):  # no form above has this width, which may be the field's only one
        own_width = [bytes([first]) + b"\xff" * (size - 1) for first in FIRST_BYTES]
        forms = forms if any(meaning_of(stream, data, span, form) for form in forms) else own_width
    if span.bits:
        blanks = tagged_forms(stream, data, span)
        forms = [blank[:1] + form for blank in blanks for form in (*forms, b"\xff\xff")]
    meanings = {meaning_of(stream, data, span, form): form for form in forms}
    numbers = [number for number in meanings if number is not None]
    # A size that can be allocated, some that wrap to the true one in 32 bits, and the extremes.
    targets = (2**29, 2**30 + true, 2**31 - 1, 2**32 + true, 2**64, -1, -(2**31))
    nearest = (min(numbers, key=lambda n: abs(n - target), default=0) for target in targets)
    return [meanings[number] for number in dict.fromkeys(nearest) if not 0 <= number < 255]


WAYS: dict[str, Way] = {"zero": _zero, "one-off": _one_off, "huge": _huge}
