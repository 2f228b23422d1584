"""Smaller inputs for one that has no value to reduce: it is invalid, or in an unusual form.

The reference's trace says where its items and fields lie.
"""

from collections.abc import Iterator
from contextlib import suppress
from copy import deepcopy
from dataclasses import replace
from typing import Any

from binconform.harness.core.model import Reading, Stream
from binconform.harness.generation.damage import splice, stepped
from binconform.harness.generation.samples import Sample, stream_of
from binconform.reference.reader import COUNT, Span
from binconform.reference.schemas import Node, SchemaError

from .budget import BYTES_A_STEP, Budget

MAX_FIELDS = 60
MAX_TYPES = 24
LAST_FIELDS = 4


def byte_candidates(sample: Sample, budget: Budget) -> Iterator[Sample]:
    """Each is smaller, and breaks the same rule or none."""
    reading = sample.stream.read(sample.data)
    seen = {sample.key}
    for candidate in _candidates(sample, reading):
        if candidate.key not in seen and _size(candidate) < _size(sample):
            seen.add(candidate.key)
            budget.check()
            theirs = candidate.stream.read(candidate.data)
            budget.spend(len(theirs.trace.spans) + len(candidate.data) // BYTES_A_STEP)
            if _broken_rule(theirs) == _broken_rule(reading):
                yield candidate


def _broken_rule(reading: Reading) -> str | None:
    return reading.error.rule if reading.error else None


def _size(sample: Sample) -> tuple[int, bytes]:
    return sum(map(len, sample.key)), sample.data


def _candidates(sample: Sample, reading: Reading) -> Iterator[Sample]:
    stream, data, spans = sample.stream, sample.data, reading.trace.spans
    if stream.options:
        yield Sample(Stream(stream.format, stream.dialect, stream.schema), data)
    if reading.error:  # what follows the fault is never read
        yield Sample(stream, data[: max(reading.error.offset + 1, spans[-1].end if spans else 0)])
    for span in spans[-LAST_FIELDS:] if len(data) < 0x80 else ():
        if span.role:  # a length need not be huge to be wrong
            yield Sample(stream, splice(data, spans, span, bytes([len(data)])))
    items = _items(spans[-4 * MAX_FIELDS :])
    for inner in _inner_streams(stream):
        yield from (Sample(inner, piece) for piece in _pieces(data, reading, items))
    yield from _without_a_field(sample, spans, items)
    yield from (Sample(stream, cut) for cut in _without_an_item(data, spans, items))
    for index in range(len(data) if len(data) <= LAST_FIELDS else 0):
        yield Sample(stream, data[:index] + b"\0" + data[index + 1 :])


def _pieces(data: bytes, reading: Reading, items: list[Span]) -> list[bytes]:
    """What might be an input by itself: an item, or all from where the fault's item starts."""
    if reading.error is None:
        return [data[item.start : item.end] for item in items[:MAX_FIELDS]]
    spans = reading.trace.spans
    around = [item.start for item in items if spans[-1].path[: len(item.path)] == item.path]
    starts = {reading.error.offset, *(span.start for span in spans[-LAST_FIELDS:]), *around}
    return [data[start:] for start in sorted(starts, reverse=True)]


def _items(spans: list[Span]) -> list[Span]:
    """The extent of each item, at any depth."""
    extents: dict[tuple[Any, ...], Span] = {}
    for span in spans:
        for depth in range(1, min(len(span.path), MAX_TYPES) + 1):
            path = span.path[:depth]
            extents.setdefault(path, Span(span.start, span.end, path, "", None)).end = span.end
    return list(extents.values())


def _types_in(root: Node) -> list[Node]:
    nodes = [root]
    for node in nodes:
        nodes += (p for p in node.parts[:MAX_TYPES] if p not in nodes and len(nodes) < MAX_TYPES)
    return nodes


def _inner_streams(stream: Stream) -> Iterator[Stream]:
    """A stream for each type inside the schema, the innermost first."""
    for node in reversed(_types_in(stream.root)[1:]):
        with suppress(SchemaError):
            yield stream_of(stream, replace(node, classes=stream.root.classes))
    yield stream


def _without_a_field(sample: Sample, spans: list[Span], items: list[Span]) -> Iterator[Sample]:
    """A record's field goes from the schema, and its bytes from wherever it was read."""
    for position, record in enumerate(_types_in(sample.stream.root)):
        if record.kind != "record" or not 1 < len(record.names) <= MAX_FIELDS:
            continue
        for index, name in enumerate(record.names):
            root = deepcopy(sample.stream.root)
            smaller = _types_in(root)[position]
            del smaller.names[index], smaller.parts[index]
            data = sample.data
            for item in reversed(items):
                if item.path[-1] == name and name not in item.path[:-1]:
                    data = splice(data, spans, item, b"")
            with suppress(SchemaError):
                yield Sample(stream_of(sample.stream, root), data)


def _without_an_item(data: bytes, spans: list[Span], items: list[Span]) -> Iterator[bytes]:
    """An item is cut out, and its container's count put right."""
    starts_by_end = {item.end: item.start for item in items}
    counts = {span.path: span for span in spans if span.role is COUNT}
    for item in items[:MAX_FIELDS]:
        if (count := counts.get(item.path[:-1])) is None:
            continue
        fewer = data[: count.start] + stepped(data, count, -1) + data[count.end :]
        yield splice(fewer, spans, item, b"")
        # A member's key may be an item of its own, just before it.
        with_key = replace(item, start=starts_by_end.get(item.start, item.start))
        yield splice(fewer, spans, with_key, b"")
