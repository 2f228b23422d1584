"""Huge lengths and counts that a single check does not catch.

`lengths.py` makes one field huge, under the type code that the value had. Here the sizes and counts
around it are huge too, so that they agree with each other; or the type code asks for a wider field.
"""

from collections.abc import Iterator
from functools import partial

from binconform.harness.core.claims import HUGE, MAX_MEMORY
from binconform.harness.core.model import Stream
from binconform.harness.generation.damage import splice
from binconform.harness.scenarios.calls import attempt
from binconform.harness.scenarios.rules import BAD_LENGTHS
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import Workshop
from binconform.reference.reader import SIZE, TAG, Span

from .high_bits import basic_subjects
from .lengths import SIZES, WAYS, WIDEST, Subject, meaning_of

# What can still be allocated, and a size in bytes that has room for so many items.
CLAIM, ROOM = 2**29, 2**31 - 1
# In either byte order and at any width from 4 bytes, this is a number of CLAIM or more.
HUGE_NUMBER = b"\x20" * WIDEST


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    for name, subject in basic_subjects(workshop).items():
        play = partial(_play, workshop, subject)
        yield workshop.scenario(f"lengths/{name}/huge-headers", BAD_LENGTHS, play, edition=4)


def _play(workshop: Workshop, subject: Subject, stage: Stage) -> Iterator[Attempt]:
    containers = workshop.containers
    whole = containers.array.hold([containers.keyed.hold([subject()])])
    stream, data = workshop.stream(whole), workshop.encoded(whole)
    spans = stream.read(data).trace.spans
    fields = [span for span in spans if span.role in SIZES]
    # Those that a reader meets on its way in, before it has finished any item.
    fields = [span for span in fields if not any(step for step in span.path if type(step) is int)]
    inputs = {
        **dict(_all_huge(stream, data, spans, fields)),
        **dict(_under_wider_tags(stream, data, spans, fields)),
    }
    for damaged, why in inputs.items():
        if case := workshop.decoding(stream, damaged, BAD_LENGTHS, why):
            case.vector.max_memory = MAX_MEMORY
            yield attempt(stage, case)


def _all_huge(
    stream: Stream, data: bytes, spans: list[Span], fields: list[Span]
) -> Iterator[tuple[bytes, str]]:
    """The last field is made huge, then the one before it too, and so on outwards."""
    damaged = data
    for span in reversed(fields):
        wanted = ROOM if span.role is SIZE else CLAIM
        forms = {
            meaning_of(stream, data, span, f) or 0: f for f in WAYS["huge"](stream, data, span)
        }
        if forms:
            nearest = min((abs(number - wanted), number) for number in forms)[1]
            damaged = splice(damaged, spans, span, forms[nearest])
            yield damaged, f"From the {span.label} at byte {span.start} on, every size is huge."


def _under_wider_tags(
    stream: Stream, data: bytes, spans: list[Span], fields: list[Span]
) -> Iterator[tuple[bytes, str]]:
    """For a field that its own type code keeps narrow: each code under which it can be huge."""
    tag_ending_at = {span.end: span for span in spans if span.role is TAG}
    for span in fields[-2:]:
        tag = tag_ending_at.get(span.start)
        if tag is None or _huge_field(stream, data[: span.start], span):
            continue
        for code in range(256):
            header = data[: span.start - 1] + bytes([code])
            if field := _huge_field(stream, header, span):
                why = f"Under the {tag.label} {code:02x}, the {span.label} is wider, and huge."
                yield splice(header + data[span.start :], spans, span, field), why


def _huge_field(stream: Stream, header: bytes, like: Span) -> bytes:
    """The bytes of a huge number, if a field of this role follows the header and can hold one."""
    for span in stream.read(header + HUGE_NUMBER).trace.spans:
        if (span.start, span.role) == (like.start, like.role) and span.meaning >= HUGE:
            return HUGE_NUMBER[: span.end - span.start]
    return b""
