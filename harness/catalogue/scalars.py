"""One record for each domain of scalar. A grammar names its scalars' domains.

Any `int<bits>` or `uint<bits>` is a domain; SCALARS has the others.
"""

import math
import re
import struct
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from functools import cache
from hashlib import shake_128
from typing import Any, Protocol, TypeVar
from uuid import UUID

from binconform.reference import values

from .patterns import ascii_text, blob, mixed_text

T = TypeVar("T")


class Chance(Protocol):
    """What scalars are drawn from: see `generation.generate.Generator`."""

    def one_of(self, choices: Sequence[T]) -> T: ...
    def rarely(self, odds: int) -> bool: ...
    def integer(self, domain: range) -> int: ...
    def real(self, size: int) -> float: ...
    def size(self) -> int: ...
    def text(self) -> str: ...
    def blob(self) -> bytes: ...
    def raw(self, size: int) -> bytes: ...


@dataclass(frozen=True, eq=False)
class Sizing:
    """How to measure a value of a scalar whose length varies, and make one of a given size."""

    unit: str
    measure: Callable[[Any], int]
    make: Callable[[int], Any]
    # Scenarios test sizes up to 2**largest_power. Plain texts and blobs have 0, and go further.
    largest_power: int = 0


@dataclass(frozen=True, eq=False)
class Measure:
    """A number by which a float or a decimal is bisected, such as its exponent.

    `make` gives a value that is remarkable only by that number, from 0 to `limit`.
    """

    of: Callable[[Any], int]
    make: Callable[[int], Any]
    limit: int


@dataclass(frozen=True, eq=False)
class Scalar:
    """All that is known of one domain.

    ordinary: an unremarkable value. Zero and the empty text are not: they have bugs of their own.
    boundaries: a typical value with no two bytes alike, then those at which the encoding changes.
    between: what lies between the boundaries of a number: each power of two, and an irregular value
        after each, in both signs.
    unusual: values that many implementations lack, such as NaN, by a word for them. They are
        tested apart, so that failing on them hides no other bug.
    measures: by name, what a bug may depend on beside the value's size.
    fields: the attributes in which a wrapper class holds a text, bytes or a number.
    at: the value for a moment, if the scalar is a time.
    has_length: its encoding has a length or a type code that can be wrong.
    in_bulk: a codec may copy an array of it in one go.
    localised: a careless codec reads or writes it by the locale's rules.
    """

    domain: str
    ordinary: Any
    boundaries: Callable[[], list[Any]]
    draw: Callable[[Chance], Any]
    unusual: Mapping[str, "Scalar"] = field(default_factory=dict)
    between: Callable[[], list[Any]] | None = None
    sizing: Sizing | None = None
    measures: Mapping[str, Measure] = field(default_factory=dict)
    fields: tuple[str, ...] = ()
    numbers: range | None = None  # of an integer
    at: Callable[[datetime], Any] | None = None
    has_length: bool = False
    in_bulk: bool = False
    localised: bool = False


# Integers

# Where some format or language changes the width of a number.
WIDTH_BITS = (6, 7, 8, 13, 14, 15, 16, 28, 29, 31, 32, 53, 60, 61, 63, 64)
DOUBLE_BITS = 53
SAFE_INTEGERS = range(1 - 2**DOUBLE_BITS, 2**DOUBLE_BITS)
BIG_INTEGERS = range(-(2**200), 2**200)
EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
DAY = 86_400_000  # milliseconds


def _integer_boundaries(numbers: range, least_bits: int, most_bits: int) -> list[int]:
    typical = [0x0102030405060708090A >> shift for shift in range(0, 80, 8)]
    edges = [edge for bits in WIDTH_BITS for edge in (2**bits - 1, 2**bits, -(2**bits), ~(2**bits))]
    candidates = dict.fromkeys([*typical, 0, -1, *edges, numbers[0], numbers[-1]])
    fitting = [n for n in candidates if n in numbers and least_bits <= n.bit_length() <= most_bits]
    return [fitting[0], *(n for n in fitting[1:] if n not in typical)]


@cache
def irregular(bits: int) -> int:
    """A number of this many bits, with no pattern in them and the same on every run."""
    noise = int.from_bytes(shake_128(b"%d" % bits).digest(bits // 8 + 1))
    return (1 << bits - 1) | noise % (1 << bits - 1) | 1


def spread(numbers: range, least_bits: int = 1, most_bits: int = 256) -> list[int]:
    """Each power of two and an irregular number before the next, in both signs, if they fit."""
    widths = range(least_bits, min(most_bits, (numbers.stop - numbers.start).bit_length()) + 1)
    sizes = (size for bits in widths for size in (1 << bits - 1, irregular(bits)))
    return list(dict.fromkeys(n for size in sizes for n in (size, -size) if n in numbers))


def integers(domain: str, numbers: range, usual_bits: int = DOUBLE_BITS) -> Scalar:
    """An integer domain. Numbers of more than `usual_bits` bits are its unusual values."""
    bits = max(numbers[0].bit_length(), numbers[-1].bit_length())
    usual = Scalar(
        domain,
        1,
        lambda: _integer_boundaries(numbers, 0, usual_bits),
        lambda chance: chance.integer(numbers),
        between=lambda: spread(numbers, 1, usual_bits),
        numbers=numbers,
    )
    wide = replace(
        usual,
        domain="wide",
        boundaries=lambda: _integer_boundaries(numbers, usual_bits + 1, bits),
        between=lambda: spread(numbers, usual_bits + 1),
    )
    return replace(
        usual,
        unusual={"wide": wide} if bits > usual_bits else {},
        # Few languages have an array of unsigned 64-bit numbers.
        in_bulk=8 < bits <= (64 if numbers[0] else 32),
    )


def _milliseconds(moment: datetime) -> int:
    return (moment - EPOCH) // timedelta(milliseconds=1)


def as_time(integer: Scalar) -> Scalar:
    """Milliseconds from the year 1 to 9999, which is as far as many languages' dates go."""
    years = (-62135596800000, -9223372036855, -2208988799999, 9223372036855, 253402300799999)
    near = (1700000000123, 0, 1, 127, 128, 999, 1001, 16384, -1, -1500, 2**29, 2**31 * 1000 + 1)
    numbers = integer.numbers
    assert numbers
    span = range(max(years[0], numbers[0]), min(years[-1], numbers[-1]) + 1)
    return Scalar(
        "time",
        1,
        lambda: [moment for moment in (*near, *years) if moment in span],
        integer.draw,
        between=lambda: spread(span),
        numbers=numbers,
        at=_milliseconds,
    )


def _decimals_between() -> list[Decimal]:
    """Each width of the digits, then each width of the scale. The largest scales come last."""
    digits = [Decimal(f"{number}E-2") for number in spread(range(-(2**130), 2**130))]
    return [*digits, *(Decimal(f"-17E{-scale}") for scale in spread(range(-(2**31), 2**31)))]


def _scale(number: Decimal) -> int:
    return -int(number.as_tuple().exponent) if number.is_finite() else 0


DECIMAL_MEASURES = {
    "scale": Measure(_scale, lambda scale: Decimal(f"125E{-scale}"), 2**13),
    "negative scale": Measure(lambda d: -_scale(d), lambda scale: Decimal(f"125E{scale}"), 2**13),
}


def _draw_decimal(chance: Chance) -> Decimal:
    scale = chance.integer(range(-(2**31), 2**31) if chance.rarely(8) else range(-128, 128))
    return Decimal(f"{chance.integer(BIG_INTEGERS)}E{-scale}")


# Floats


def single(number: float) -> float:
    """The nearest 32-bit float."""
    return float(struct.unpack("f", struct.pack("f", number))[0])


def _floats_between(digits: int, exponents: range) -> list[float]:
    """For every exponent, its power of two and an irregular value. Their signs take turns."""
    found = []
    for exponent in exponents:
        bits = min(digits, exponent - exponents[0] + 1)  # a subnormal number has fewer
        sign = -1 if exponent % 2 else 1
        pattern = (irregular(digits) + 2 * exponent * 0x9E37) % (1 << bits - 1) | 1 << bits - 1
        found += [math.ldexp(sign, exponent), math.ldexp(-sign * pattern, exponent - bits + 1)]
    return found


def _singles_between() -> list[float]:
    found = _floats_between(24, range(-149, 128))
    return [*found, *(-number for number in found)]


def _doubles_between() -> list[float]:
    """Doubles of every exponent. Those within a 32-bit float's range come in both signs."""
    found = _floats_between(DOUBLE_BITS, range(-1074, 1024))
    return [*found, *(-number for number in found if 2.0**-150 < abs(number) < 2.0**129)]


def _draw_finite(chance: Chance) -> float:
    number = chance.real(8)
    return number if math.isfinite(number) else 0.25


def _exponent(number: float) -> int:
    return math.frexp(number)[1] - 1 if number and math.isfinite(number) else 0


def _precision(number: float) -> int:
    """The bits from its first 1 to its last. 1, 1.5 and their multiples by two count as none."""
    digits = (
        bin(number.as_integer_ratio()[0]).lstrip("-0b").rstrip("0") if math.isfinite(number) else ""
    )
    return len(digits) if len(digits) > 2 else 0


FLOAT_MEASURES = {
    "precision": Measure(_precision, lambda bits: 1 + 2.0 ** (1 - max(bits, 2)), DOUBLE_BITS),
    # Nearly the largest value with this exponent, so that it lies past any limit within that range.
    "exponent": Measure(_exponent, lambda power: math.ldexp(2 - 2**-7, power), 1023),
    "negative exponent": Measure(lambda x: -_exponent(x), lambda power: 2.0**-power, 1074),
}
SINGLES = [single(0.1), 0.0, 1.0, -2.5, 2.0**-149, single(3.4e38)]
DOUBLES = [0.1, 0.0, 1.0, -2.5, 2.0**31, 5e-324, 1.7976931348623157e308]
SPECIAL_FLOAT = Scalar(
    "special float",
    -math.inf,
    [-math.inf, math.inf, -0.0, math.nan].copy,
    lambda chance: chance.real(8),
)

# Texts and bytes

LONG_FORMS = (127, 128, 255, 256, 16384)  # sizes at which some format's length field grows


def _texts() -> list[str]:
    short = ["ab", "", "\xe9\u20ac\U0001f600", "null", "12", " a\n", "\ufeffa", "\ufffd", "a\0b"]
    return [*short, *map(ascii_text, LONG_FORMS), mixed_text(128)]


def _draw_raw(chance: Chance) -> values.RawString:
    return values.RawString(b"\xff" + chance.blob())


TEXT = Scalar(
    "text",
    "a",
    _texts,
    lambda chance: chance.text(),
    sizing=Sizing("character", len, ascii_text),
    has_length=True,
)
RAW_TEXT = Scalar(
    "raw",
    values.RawString(b"\xff"),
    lambda: [values.RawString(blob(size)) for size in (3, 1, *LONG_FORMS)],
    _draw_raw,
    sizing=Sizing("byte", lambda raw: len(raw.data), lambda size: values.RawString(blob(size)), 16),
    fields=("data",),
)

# Value classes

EPOCH_DAY, DAYS = 2472692, range(5405589)  # as a GambasDate counts them


def _day_and_time(moment: datetime) -> values.GambasDate:
    days, milliseconds = divmod(_milliseconds(moment), DAY)
    return values.GambasDate(EPOCH_DAY + days, milliseconds)


def _draw_regex(chance: Chance) -> values.Regex:
    flags = "".join(flag for flag in "gim" if chance.rarely(2))
    return values.Regex(chance.one_of("ab\xe9") * (1 + chance.size() % 200), flags)


def _drawn_as_a_container(chance: Chance) -> Any:
    raise TypeError("its values hold others, so its container draws them")


RECORDS = (
    Scalar("null", None, lambda: [None], lambda chance: None),
    Scalar("boolean", True, lambda: [True, False], lambda chance: chance.rarely(2), in_bulk=True),
    # Without a schema the value picks its type, and many codecs lack the 64-bit ones.
    integers("any integer", range(-(2**63), 2**64), usual_bits=31),
    integers("safe integer", SAFE_INTEGERS),
    replace(
        integers("bigint", BIG_INTEGERS),
        sizing=Sizing(
            "byte",
            lambda number: (~number if number < 0 else number).bit_length() // 8 + 1,
            lambda size: int.from_bytes(b"\x81" + blob(max(size - 1, 0)), signed=True),
            12,
        ),
        has_length=True,
    ),
    Scalar(
        "float32",
        1.5,
        SINGLES.copy,
        lambda chance: chance.real(4),
        between=_singles_between,
        measures=FLOAT_MEASURES,
        in_bulk=True,
    ),
    Scalar(
        "float64",
        1.5,
        DOUBLES.copy,
        lambda chance: chance.real(8),
        unusual={"special": SPECIAL_FLOAT},
        between=_doubles_between,
        measures=FLOAT_MEASURES,
        in_bulk=True,
        localised=True,
    ),
    Scalar("finite float", 1.5, DOUBLES.copy, _draw_finite),
    Scalar(
        "marked float32",
        values.Float32(1.5),
        lambda: list(map(values.Float32, SINGLES)),
        lambda chance: values.Float32(chance.real(4)),
        between=lambda: list(map(values.Float32, _singles_between())),
        fields=("value",),
    ),
    Scalar(
        "decimal",
        Decimal("1.25"),  # its scale differs from its length, so swapping them shows
        lambda: list(
            map(Decimal, ("-123.45", "0", "1.50", "1.28", "7E+9", "3E-40", "0." + "1234567" * 9))
        ),
        _draw_decimal,
        between=_decimals_between,
        measures=DECIMAL_MEASURES,
        sizing=Sizing(
            "digit",
            lambda number: len(number.as_tuple().digits),
            lambda size: Decimal((("1234567" * size)[:size] or "0") + "E-3"),
            11,
        ),
        has_length=True,
        localised=True,
    ),
    TEXT,
    replace(
        TEXT,
        domain="text or raw",
        draw=lambda chance: _draw_raw(chance) if chance.rarely(12) else chance.text(),
        unusual={"raw": RAW_TEXT},
    ),
    Scalar(
        "bytes",
        b"a",
        lambda: [*map(blob, (3, 0, *LONG_FORMS)), b"\0", b"text"],
        lambda chance: chance.blob(),
        sizing=Sizing("byte", len, blob),
        has_length=True,
    ),
    Scalar(
        "oid",
        bytes(range(1, 13)),
        lambda: [blob(12), bytes(12), bytes(range(12))],
        lambda chance: chance.raw(12),
    ),
    Scalar(
        "uuid",
        UUID(bytes=bytes(range(1, 17))),
        lambda: [UUID(bytes=blob(16)), UUID(int=0), UUID(bytes=bytes(range(16)))],
        lambda chance: UUID(bytes=chance.raw(16)),
    ),
    Scalar(
        "regex",
        values.Regex("a"),
        lambda: [
            values.Regex("a+b", "gi"),
            values.Regex("a"),
            *(values.Regex(ascii_text(size), "m") for size in LONG_FORMS[:2]),
        ],
        _draw_regex,
        sizing=Sizing(
            "character",
            lambda regex: len(regex.source),
            lambda size: values.Regex(ascii_text(size), "g"),
            14,
        ),
        fields=("source", "flags"),
        has_length=True,
    ),
    Scalar(
        "day and time",
        values.GambasDate(EPOCH_DAY + 1, 1),
        lambda: [
            values.GambasDate(EPOCH_DAY + 20_000, 45296789),
            values.GambasDate(EPOCH_DAY, 0),
            values.GambasDate(EPOCH_DAY - 1, DAY - 1),
            values.GambasDate(DAYS[0], 0),
            values.GambasDate(DAYS[-1], 1),
        ],
        lambda chance: values.GambasDate(chance.integer(DAYS), chance.integer(range(DAY))),
        between=lambda: [
            *(values.GambasDate(day, 1) for day in spread(DAYS)),
            *(values.GambasDate(EPOCH_DAY + days, 1) for days in spread(range(-(2**19), 2**21))),
            *(values.GambasDate(EPOCH_DAY, milliseconds) for milliseconds in spread(range(DAY))),
        ],
        fields=("day", "milliseconds"),
        at=_day_and_time,
    ),
    Scalar(
        "typed text",
        values.TypedText("decimal", "1"),
        lambda: [
            values.TypedText("time", "12:30:59"),
            values.TypedText("date", "2024-02-29"),
            values.TypedText("datetime", "2024-03-10 02:30:00"),
            *(values.TypedText("decimal", "1." + "5" * size) for size in (1, 125, 126)),
        ],
        lambda chance: values.TypedText(
            chance.one_of(("datetime", "date", "time", "decimal")), chance.text()
        ),
        sizing=Sizing(
            "character",
            lambda typed: len(typed.text),
            lambda size: values.TypedText("decimal", "1" * size),
            16,
        ),
        fields=("text",),
        at=lambda moment: values.TypedText("datetime", moment.strftime("%Y-%m-%d %H:%M:%S")),
        has_length=True,
    ),
    Scalar(
        "user type",
        values.UserType(0xA9, "a"),
        lambda: [
            values.UserType(0xB015, "ab"),
            values.UserType(0x05, None),
            values.UserType(0x85, blob(8)),
            values.UserType(0xA9, ascii_text(128)),
            values.UserType(0xD001, blob(128)),
        ],
        lambda chance: values.UserType(chance.one_of((0xA9, 0xB015)), chance.text()),
        fields=("data",),
        has_length=True,
    ),
    # JSON and datatypes count as scalars, but hold other values, which a container draws.
    Scalar(
        "json",
        1,
        lambda: [
            *({"a": [1]}, [], {}, "", 0, False, -2.5, 2**40, 'a"\\\n\xe9\U0001f600'),
            *([None], ascii_text(125), ascii_text(126)),
        ],
        _drawn_as_a_container,
        between=lambda: [spread(SAFE_INTEGERS), _doubles_between()[1::16]],
        sizing=Sizing(
            "byte", lambda text: len(text) + 2, lambda size: ascii_text(max(size - 2, 0)), 17
        ),
        has_length=True,
        localised=True,
    ),
    Scalar(
        "datatype",
        values.DataType("boolean"),
        lambda: [
            values.DataType(schema)
            for schema in ({"array": "string"}, "boolean", {"record": [["a", "byte"]]})
        ],
        _drawn_as_a_container,
        has_length=True,
    ),
)
SCALARS = {scalar.domain: scalar for scalar in RECORDS}
FIXED_WIDTH = re.compile(r"(u?)int([1-9][0-9]{0,2})")


@cache
def scalar_named(domain: str) -> Scalar | None:
    if not (found := FIXED_WIDTH.fullmatch(domain)):
        return SCALARS.get(domain)
    count = 2 ** int(found[2])
    return integers(domain, range(count) if found[1] else range(-count // 2, count // 2))
