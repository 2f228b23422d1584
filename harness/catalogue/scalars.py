"""One record for each domain of scalar. A grammar names its scalars' domains.

Any `int<bits>` or `uint<bits>` is a domain; SCALARS has the others that formats share. A format
brings any more with its own kinds of value: see `reference.kinds`.
"""

import math
import re
import struct
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from functools import cache
from uuid import UUID

from binconform.reference import values
from binconform.reference.kinds import (
    EPOCH,
    KIND_OF_TAG,
    Chance,
    Measure,
    Scalar,
    Sizing,
    drawn_as_a_container,
)
from binconform.reference.patterns import (
    LONG_FORMS,
    ascii_text,
    blob,
    irregular,
    mixed_text,
    spread,
)

# Integers

# Where some format or language changes the width of a number.
WIDTH_BITS = (6, 7, 8, 13, 14, 15, 16, 28, 29, 31, 32, 53, 60, 61, 63, 64)
DOUBLE_BITS = 53
SAFE_INTEGERS = range(1 - 2**DOUBLE_BITS, 2**DOUBLE_BITS)
BIG_INTEGERS = range(-(2**200), 2**200)


def _integer_boundaries(numbers: range, least_bits: int, most_bits: int) -> list[int]:
    typical = [0x0102030405060708090A >> shift for shift in range(0, 80, 8)]
    edges = [edge for bits in WIDTH_BITS for edge in (2**bits - 1, 2**bits, -(2**bits), ~(2**bits))]
    candidates = dict.fromkeys([*typical, 0, -1, *edges, numbers[0], numbers[-1]])
    fitting = [n for n in candidates if n in numbers and least_bits <= n.bit_length() <= most_bits]
    return [fitting[0], *(n for n in fitting[1:] if n not in typical)]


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


def _texts() -> list[str]:
    short = ["ab", "", "\xe9\u20ac\U0001f600", "null", "12", " a\n", "\ufeffa", "\ufffd", "a\0b"]
    return [*short, *map(ascii_text, LONG_FORMS), mixed_text(128)]


TEXT = Scalar(
    "text",
    "a",
    _texts,
    lambda chance: chance.text(),
    sizing=Sizing("character", len, ascii_text),
    has_length=True,
)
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
        draw=lambda chance: values.RAW_TEXT.draw(chance) if chance.rarely(12) else chance.text(),
        unusual={"raw": values.RAW_TEXT},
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
    # JSON counts as a scalar, but holds other values.
    Scalar(
        "json",
        1,
        lambda: [
            *({"a": [1]}, [], {}, "", 0, False, -2.5, 2**40, 'a"\\\n\xe9\U0001f600'),
            *([None], ascii_text(125), ascii_text(126)),
        ],
        drawn_as_a_container,
        between=lambda: [spread(SAFE_INTEGERS), _doubles_between()[1::16]],
        sizing=Sizing(
            "byte", lambda text: len(text) + 2, lambda size: ascii_text(max(size - 2, 0)), 17
        ),
        has_length=True,
        localised=True,
    ),
)
SCALARS = {scalar.domain: scalar for scalar in RECORDS}
FIXED_WIDTH = re.compile(r"(u?)int([1-9][0-9]{0,2})")


def scalar_named(domain: str) -> Scalar | None:
    """A shared domain, or that of any kind declared so far: one format may borrow another's."""
    declared = (kind.scalar for kind in KIND_OF_TAG.values() if kind.scalar)
    return _shared(domain) or next((one for one in declared if one.domain == domain), None)


@cache
def _shared(domain: str) -> Scalar | None:
    if not (found := FIXED_WIDTH.fullmatch(domain)):
        return SCALARS.get(domain)
    count = 2 ** int(found[2])
    return integers(domain, range(count) if found[1] else range(-count // 2, count // 2))
