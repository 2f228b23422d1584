"""Making a failing input as small as it can be while it fails for the same cause."""

import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from typing import Any

from binconform.harness.core.model import Stream
from binconform.harness.generation.damage import plus, splice
from binconform.harness.generation.places import Typed, encoded, walk, whole
from binconform.harness.generation.samples import Packer, Sample
from binconform.reference import values
from binconform.reference.reader import Span
from binconform.reference.schemas import Node, SchemaError, to_schema

MAX_PLACES = 200
MAX_FIELDS = 60


def minimise(
    sample: Sample, packer: Packer, fails: Callable[[Sample], bool], until: float
) -> Sample:
    """Take the first smaller input that still fails, and start over, until none does."""

    def size(sample: Sample) -> tuple[int, bytes]:
        return len(packed := packer.pack(sample)), packed

    tried = set()
    while True:
        best = size(sample)
        for candidate in _candidates(sample):
            if time.monotonic() > until:
                return sample
            if candidate and (key := size(candidate)) < best and key not in tried:
                tried.add(key)
                if fails(candidate):
                    sample = candidate
                    break
        else:
            return sample


def _candidates(sample: Sample) -> Iterator[Sample | None]:
    stream, data = sample.stream, sample.data
    reading = stream.read(data)
    if stream.options:
        plain = Stream(stream.format, stream.dialect, stream.schema)
        yield Sample(plain, data) if reading.error else encoded(plain, plain.root, reading.value)
    if reading.error is None:
        places = list(walk(stream.grammar, whole(stream.root, reading.value), MAX_PLACES))
        yield from (encoded(stream, place.node, place.value) for place in places[1:])
        for place in places:
            for inner in list(walk(stream.grammar, whole(place.node, place.value), 5))[1:]:
                yield encoded(stream, *place.put(inner.node, inner.value))
            yield from (
                encoded(stream, *place.put(*less)) for less in _simpler(place.node, place.value)
            )
    else:
        spans = reading.trace.spans[-MAX_FIELDS:]
        for inner_stream in _inner_streams(stream):
            for start in dict.fromkeys(span.start for span in reversed(spans)):
                yield Sample(inner_stream, data[start:])
            yield Sample(inner_stream, data[reading.error.offset :])
        yield from (Sample(stream, cut) for cut in _without_an_item(data, reading.trace.spans))
    yield from (Sample(stream, cut) for cut in _shorter(data))
    for index in range(min(len(data), MAX_FIELDS) if reading.error else 0):
        yield Sample(stream, data[:index] + b"\0" + data[index + 1 :])


def _shorter(items: Any) -> Iterator[Any]:
    """The sequence without ever smaller runs of it, from the end."""
    run = len(items)
    while run and len(items) // run <= MAX_FIELDS:
        for start in reversed(range(0, len(items), run)):
            yield items[:start] + items[start + run :]
        run //= 2
    yield items[:-1]


def _simpler(node: Node, value: Any) -> Iterator[Typed]:
    if node.kind == "record":
        for kept in filter(None, _shorter(list(node.members()))):
            smaller = replace(
                node, names=[name for name, _ in kept], parts=[part for _, part in kept]
            )
            yield smaller, {name: value[name] for name in smaller.names}
        return
    simpler: list[Any] = [None]
    if isinstance(value, str | bytes | list):
        simpler += _shorter(value)
    elif isinstance(value, dict | values.Pairs):
        pairs = list(values.pairs_of(value))
        simpler += map(values.make_map, _shorter(pairs))
        simpler.append([item for _, item in pairs])  # where there is no schema to forbid it
        simpler += map(values.make_map, _shorter_keys(pairs))
    elif isinstance(value, values.Collection):
        for entries in (*_shorter(value.entries), *_shorter_keys(value.entries)):
            simpler.append(replace(value, entries=list(map(list, entries))))
    elif isinstance(value, values.Variant):
        simpler += (values.Variant("byte", 0), values.Variant("boolean", False))
    elif isinstance(value, Decimal):
        simpler += (Decimal(text) for text in ("0", "1", "-1", "0.1", "1E+1"))
    elif type(value) is int:
        simpler += (0, 1, value // 256, *(value - (value >> n) for n in range(1, 64)))
    yield from ((node, less) for less in simpler)


def _shorter_keys(pairs: list[Any]) -> Iterator[list[Any]]:
    for index, (key, item) in enumerate(pairs[:MAX_FIELDS]):
        for short in ("", "a", "b", "c", *_shorter(key)) if isinstance(key, str) else (0, 1, 2):
            yield [*pairs[:index], (short, item), *pairs[index + 1 :]]


def _inner_streams(stream: Stream) -> Iterator[Stream]:
    """A stream for each type inside the schema, the innermost first."""
    nodes = [stream.root]
    for node in nodes:
        nodes += (part for part in node.parts if part not in nodes and len(nodes) < MAX_FIELDS)
    for node in reversed(nodes[1:]):
        with suppress(SchemaError):
            inner = Stream(stream.format, stream.dialect, to_schema(node), stream.options)
            inner.root = inner.grammar.parse(inner.schema)
            yield inner
    yield stream


def _without_an_item(data: bytes, spans: list[Span]) -> Iterator[bytes]:
    """An invalid input has no value to shrink, so items are cut out and the counts put right."""
    extents: dict[tuple[Any, ...], Span] = {}
    for span in spans:
        for depth in range(1, len(span.path) + 1):
            path = span.path[:depth]
            extents.setdefault(path, Span(span.start, span.end, path, "", None)).end = span.end
    starts_by_end = {extent.end: extent.start for extent in extents.values()}
    counts = {span.path: span for span in spans if span.label == "count"}
    for path, item in list(extents.items())[:MAX_PLACES]:
        if (count := counts.get(path[:-1])) is None:
            continue
        fewer = data[: count.start] + plus(data[count.start : count.end], -1) + data[count.end :]
        yield splice(fewer, spans, item, b"")
        # A member's key may be an item of its own, just before it.
        yield splice(
            fewer, spans, replace(item, start=starts_by_end.get(item.start, item.start)), b""
        )
