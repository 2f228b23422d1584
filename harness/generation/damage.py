"""Corrupting one field of a valid input, with the reader's trace to say where the fields are."""

from collections.abc import Callable

from binconform.reference.reader import SIZE, Span

# Bytes that are likely to be invalid or extreme in a length, count, tag or flag.
EDGE_BYTES = (0x00, 0xFF, 0x7F, 0x80, 0x01, 0x02, 0x40, 0xC0, 0xE0, 0xDF, 0xBF, 0xF0)
MAX_NUMBER_BYTES = 8
# Unused here, and kept because it was released. Such a field now has the role SIZE.
CONTAINER_SIZE = "container size"


def damage(data: bytes, spans: list[Span], pick: Callable[[int], int]) -> bytes:
    fields = [span for span in spans if span.end > span.start]
    if not fields:
        return data + bytes([pick(256)])
    span = fields[pick(len(fields))]
    field = data[span.start : span.end]
    edge = bytes([EDGE_BYTES[pick(len(EDGE_BYTES))]])
    position = pick(len(field))
    match pick(10):
        case 0:
            return data[: span.start + position]
        case 1:
            field = b""
        case 2:
            field *= 2
        case 3 if len(field) <= MAX_NUMBER_BYTES:
            field = plus(field, (1, -1, 2, -2)[pick(4)])
        case 4:  # an extreme number of 2, 4, 5 or 8 bytes, such as 7f ff ff ff
            field = edge + (b"\xff", b"\0")[pick(2)] * (3, 7, 1, 4)[pick(4)]
        case 5:
            field = edge + (b"\xff", b"\0")[pick(2)] * (len(field) - 1)
        case 6:  # the last byte in a wider field: 05 may become 80 00 00 05
            field = edge + bytes((2, 0, 6)[pick(3)]) + field[-1:]
        case 7:
            other = fields[pick(len(fields))]
            field = data[other.start : other.end]
        case 8:
            field = field[:position] + edge + field[position + 1 :]
        case _:
            field = field[:position] + bytes([pick(256)]) + field[position + 1 :]
    return splice(data, spans if pick(4) < 3 else [], span, field)


def splice(data: bytes, spans: list[Span], old: Span, new: bytes) -> bytes:
    """Replace the bytes of `old`, and adjust the size field of each container around them."""
    head = bytearray(data[: old.start])
    for span in spans:
        if span.role is SIZE and span.end <= old.start and old.path[: len(span.path)] == span.path:
            head[span.start : span.end] = stepped(data, span, len(new) - (old.end - old.start))
    return bytes(head) + new + data[old.end :]


def stepped(data: bytes, span: Span, step: int) -> bytes:
    """A number's field with `step` added, in the same width and byte order."""
    field = data[span.start : span.end]
    return plus(field[::-1], step)[::-1] if is_little_endian(field, span) else plus(field, step)


def is_little_endian(field: bytes, span: Span) -> bool:
    return bool(int.from_bytes(field, "little") == span.meaning != int.from_bytes(field))


def plus(field: bytes, step: int) -> bytes:
    size = len(field)
    return ((int.from_bytes(field) + step) % (1 << 8 * size)).to_bytes(size)
