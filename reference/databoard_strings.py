"""Databoard's String: a packed length, then Modified UTF-8.

The first byte of a length has a marker and the low bits; the rest follow low byte first. The
spec's four-byte row cannot work as printed, and is repaired here to match its neighbours. In
dialect `simantics` each row starts where the one before it ends, and its start is subtracted.
"""

import re

from .errors import EncodeError
from .limits import remembered
from .reader import LENGTH, Reader
from .writer import Writer

# (bytes, marker, bits of the value in the first byte, start of the row in `simantics`)
LENGTH_ROWS = (  # § String: its second table
    (1, 0b0, 7, 0),
    (2, 0b10, 6, 0x80),
    (3, 0b110, 5, 0x4080),
    (4, 0b1110, 4, 0x204080),
    (5, 0b11110, 3, 0x10204080),
)
LENGTH_BITS = 32
# No real data shows a length from these up.
UNVERIFIED_FROM = {None: 0x200000, "simantics": 0x4000}

ASTRAL = re.compile("[\U00010000-\U0010ffff]+")
SURROGATE = re.compile("[\ud800-\udfff]")
FOUR_BYTE_STARTS = b"\xf0\xf1\xf2\xf3\xf4"  # UTF-8 has them, and Modified UTF-8 does not
NOT_READ_BY_JAVA = re.compile(rb"[\x80-\xff]")
SEQUENCE = re.compile(rb"[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")


@remembered
def pack_length(length: int, dialect: str | None = None) -> bytes:
    if length >> LENGTH_BITS:
        raise EncodeError("a length is an unsigned 32-bit number")
    for size, marker, low_bits, start in LENGTH_ROWS:  # noqa: B007 - the last row holds any
        packed = length - start if dialect else length
        high, low = divmod(packed, 1 << low_bits)
        if not high >> 8 * (size - 1):
            break
    return bytes([(marker << low_bits) + low]) + high.to_bytes(size - 1, "little")


def read_length(reader: Reader) -> int:
    first = reader.peek("string length")
    for size, marker, low_bits, start in LENGTH_ROWS:  # noqa: B007 - used after the loop
        if first >> low_bits == marker:
            break
    else:
        raise reader.error("length-invalid", "no length starts with this byte", reader.offset)
    high = int.from_bytes(reader.take(size, "string length", LENGTH)[1:], "little")
    packed = (high << low_bits) + first % (1 << low_bits)
    length = reader.means(packed + start if reader.dialect else packed)
    if length >> LENGTH_BITS or size != len(pack_length(length, reader.dialect)):
        raise reader.error("length-invalid", "the length has a shorter form, or is over 32 bits")
    if length >= UNVERIFIED_FROM[reader.dialect]:
        reader.uses("length-unverified")
    return length


def modified_utf8(text: str) -> bytes:
    """Each UTF-16 unit on its own as UTF-8 would write it, but U+0000 in two bytes."""
    units = text if text.isascii() else ASTRAL.sub(_surrogates, text)
    return units.encode("utf-8", "surrogatepass").replace(b"\0", b"\xc0\x80")


def _surrogates(run: re.Match[str]) -> str:
    return "".join(map(chr, memoryview(run[0].encode("utf-16")).cast("H")[1:]))  # less the BOM


def read_string(reader: Reader, label: str) -> str:
    data = reader.take(read_length(reader), label)
    if data.isascii() and b"\0" not in data:
        return reader.means(data.decode())
    if any(map(data.__contains__, FOUR_BYTE_STARTS)):
        raise reader.error("mutf8-invalid", f"the {label} is not Modified UTF-8")
    try:
        text = data.replace(b"\xc0\x80", b"\0").decode("utf-8", "surrogatepass")
    except UnicodeDecodeError:
        if NOT_READ_BY_JAVA.search(SEQUENCE.sub(b"", data)):
            raise reader.error("mutf8-invalid", f"the {label} is not Modified UTF-8") from None
        raise reader.error("mutf8-open", f"the {label} has an over-long character") from None
    if b"\0" in data:
        raise reader.error("mutf8-open", f"the {label} has a raw zero byte")
    text = text.encode("utf-16-be", "surrogatepass").decode("utf-16-be", "surrogatepass")
    if b"\xed" in data and SURROGATE.search(text):
        reader.uses("mutf8-open")
    return reader.means(text)


def write_string(writer: Writer, text: object) -> None:
    data = modified_utf8(writer.expect(text, str))
    writer.out += pack_length(len(data), writer.dialect) + data
