"""Exact conversions between int and Decimal.

Python's own take quadratic time, so long numbers are split in halves. The exponent is only ever
carried, never expanded: nine bytes of BEST can say 10^2147483648.
"""

from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, Context, Decimal

EXACT = Context(prec=MAX_PREC, Emax=MAX_EMAX, Emin=MIN_EMIN)
SHORT_BITS, SHORT_DIGITS = 2048, 600


def to_decimal(unscaled: int, exponent: int) -> Decimal:
    return EXACT.scaleb(_whole_decimal(unscaled), exponent)


def _whole_decimal(number: int) -> Decimal:
    if number.bit_length() <= SHORT_BITS:
        return Decimal(number)
    half = number.bit_length() // 2
    high, low = _whole_decimal(number >> half), _whole_decimal(number & ((1 << half) - 1))
    return EXACT.fma(high, EXACT.power(2, half), low)


def from_decimal(number: Decimal) -> tuple[int, int]:
    """The unscaled value and the exponent of a finite Decimal."""
    negative, digits, exponent = number.as_tuple()
    magnitude = _whole_int("".join(map(str, digits)))
    return -magnitude if negative else magnitude, int(exponent)


def _whole_int(digits: str) -> int:
    if len(digits) <= SHORT_DIGITS:
        return int(digits)
    half = len(digits) // 2
    shift: int = 10**half
    return _whole_int(digits[:-half]) * shift + _whole_int(digits[-half:])
