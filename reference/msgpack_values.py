"""MessagePack's own kinds of value: extensions and timestamps."""

from dataclasses import dataclass, replace
from typing import Any

from .kinds import Chance, Measure, Scalar, Sizing, Time, ValueKind
from .patterns import blob, spread

TIMESTAMP_TYPE = -1  # § Extension types
SECONDS, NANOSECONDS = range(-(2**63), 2**63), range(10**9)
SECONDS_BITS = 34  # in timestamp 64
# What every language's own time holds: whole milliseconds, in the years 1 to 9999. The first day
# is left out, since its start is Go's zero time, which a library may write as nil.
MILLISECOND = 10**6
CALENDAR = range(-62_135_510_400, 253_402_300_800)


@dataclass(frozen=True)
class Extension:
    """A type from -128 to 127, and data whose meaning is the application's."""

    type: int
    data: bytes


@dataclass(frozen=True)
class Timestamp:
    """A moment: seconds since 1970 in UTC, and the nanoseconds after that second."""

    seconds: int
    nanoseconds: int = 0


def unpack_timestamp(data: bytes) -> Timestamp | None:  # § Timestamp extension type
    """None if no timestamp has this length. The nanoseconds may be too many."""
    match len(data):
        case 4:
            return Timestamp(int.from_bytes(data))
        case 8:
            nanoseconds, seconds = divmod(int.from_bytes(data), 1 << SECONDS_BITS)
            return Timestamp(seconds, nanoseconds)
        case 12:
            return Timestamp(int.from_bytes(data[4:], signed=True), int.from_bytes(data[:4]))
    return None


def _timestamp_or_itself(extension: Extension) -> Any:
    """A library that does not know timestamps may hand one over as opaque data."""
    moment = unpack_timestamp(extension.data) if extension.type == TIMESTAMP_TYPE else None
    return moment if moment and moment.nanoseconds in NANOSECONDS else extension


# Some libraries give meanings of their own to the types below 32, and to many of the letters.
FREE_TYPES = (42, 33, 47, 63, 64, 127)
EXTENSION = ValueKind(
    Extension,
    "$ext",
    Scalar(
        "extension",
        Extension(42, b"a"),
        lambda: [
            *(Extension(42, blob(size)) for size in (3, 1, 0, 2, 4, 8, 12, 16, 17, 255, 256)),
            Extension(127, b"\0"),
        ],
        lambda chance: Extension(chance.one_of(FREE_TYPES), chance.blob()),
        sizing=Sizing(
            "byte", lambda one: len(one.data), lambda size: Extension(42, blob(size)), 17
        ),
        fields=("data",),
        has_length=True,
    ),
    same_as=_timestamp_or_itself,
)


def _draw_timestamp(chance: Chance) -> Timestamp:
    seconds = chance.one_of((range(2**32), range(2**SECONDS_BITS), CALENDAR))
    if chance.rarely(12):
        return Timestamp(
            chance.integer(chance.one_of((seconds, SECONDS))), chance.integer(NANOSECONDS)
        )
    milliseconds = chance.one_of(range(1000)) if chance.rarely(2) else 0
    return Timestamp(chance.integer(seconds), milliseconds * MILLISECOND)


def _at_each_width(nanoseconds: list[int]) -> list[Timestamp]:
    """Each of these in a second that needs timestamp 64, and in one that needs timestamp 96."""
    return [Timestamp(seconds, one) for seconds in (1_700_000_000, -86_400) for one in nanoseconds]


EDGES = (0, 2**31 - 1, 2**31, 2**32 - 1, 2**32, 2**34 - 1, 2**34, -1, -(2**31) - 1)
EVERYDAY = Scalar(
    "timestamp",
    Timestamp(1),
    lambda: [
        Timestamp(0x01020304, 123 * MILLISECOND),
        *(Timestamp(seconds, ms * MILLISECOND) for seconds in EDGES for ms in (0, 999)),
        Timestamp(CALENDAR[0]),
        Timestamp(CALENDAR[-1]),
    ],
    _draw_timestamp,
    between=lambda: [
        *(Timestamp(seconds, ms * MILLISECOND) for seconds in spread(CALENDAR) for ms in (0, 1)),
        *_at_each_width([ms * MILLISECOND for ms in spread(range(1000))]),
    ],
    measures={
        "seconds": Measure(lambda one: one.seconds, Timestamp, CALENDAR[-1]),
        "negative seconds": Measure(
            lambda one: -one.seconds, lambda n: Timestamp(-n), -CALENDAR[0]
        ),
        "milliseconds": Measure(
            lambda one: one.nanoseconds // MILLISECOND, lambda n: Timestamp(1, n * MILLISECOND), 999
        ),
    },
    fields=("seconds", "nanoseconds"),
    has_length=True,
)
FINE = replace(
    EVERYDAY,
    domain="fine timestamp",
    boundaries=lambda: _at_each_width([123_456_789, 1, 1000, 2**29, NANOSECONDS[-1]]),
    between=lambda: _at_each_width(spread(NANOSECONDS)),
    has_length=False,
)
FAR = replace(
    FINE,
    domain="far timestamp",
    boundaries=lambda: [
        Timestamp(seconds)
        for seconds in (CALENDAR.stop, CALENDAR.start - 1, 2**53 + 1, SECONDS[0], SECONDS[-1])
    ],
    between=lambda: [Timestamp(seconds) for seconds in spread(SECONDS) if seconds not in CALENDAR],
)
TIMESTAMP = ValueKind(
    Timestamp,
    "$timestamp",
    replace(EVERYDAY, unusual={"fine": FINE, "far": FAR}),
    time=Time(lambda moment: (moment.seconds, moment.nanoseconds), Timestamp),
)
