"""The reference's trace of some bytes as rows of text: for `explain`, failures and reports."""

from typing import TypedDict

from binconform.reference.errors import path_text
from binconform.reference.reader import Span

from .model import Reading
from .notation import show
from .text import shorten

BYTES_SHOWN = 12


class Field(TypedDict):
    offset: int
    hex: str
    label: str
    meaning: str


def field_name(span: Span) -> str:
    return shorten(f"{path_text(span.path)} {span.label}" if span.path else span.label, 100)


def span_at(reading: Reading, offset: int) -> Span | None:
    return next((span for span in reading.trace.spans if span.start <= offset < span.end), None)


def annotate(
    data: bytes, reading: Reading, around: int = 0, limit: int | None = None
) -> list[Field]:
    """Every field, or `limit` of them around an offset; then any bytes that were not read."""
    spans = [span for span in reading.trace.spans if span.end > span.start]
    end = spans[-1].end if spans else 0
    if end < len(data):
        spans.append(Span(end, len(data), (), "not read", b""))
    first, last = 0, len(spans)
    if limit is not None and last > limit:
        middle = next((i for i, span in enumerate(spans) if span.end > around), last)
        first = max(0, min(middle - limit // 2, last - limit))
        last = first + limit
    fields = [field_of(data, span) for span in spans[first:last]]
    if last < len(spans):
        fields.append(field_of(data, Span(spans[last].start, len(data), (), "and so on", b"")))
    return fields


def field_of(data: bytes, span: Span) -> Field:
    size = span.end - span.start
    shown = data[span.start : span.start + min(size, BYTES_SHOWN)].hex(" ")
    if size > BYTES_SHOWN:
        shown = f"{shown[:23]} ... ({size:,})"
    meaning = "" if isinstance(span.meaning, bytes) else show(span.meaning, 80)
    return Field(offset=span.start, hex=shown, label=field_name(span), meaning=meaning)


def table(fields: list[Field]) -> list[str]:
    offsets = max((len(str(field["offset"])) for field in fields), default=0)
    hexes = max((len(field["hex"]) for field in fields), default=0)
    return [
        f"{field['offset']:>{offsets}}  {field['hex']:<{hexes}}  {field['label']}"
        + (f" = {field['meaning']}" if field["meaning"] else "")
        for field in fields
    ]
