"""The kinds of value that `nibbled` brings."""

from dataclasses import dataclass

from binconform.reference.kinds import Scalar, Time, ValueKind
from binconform.reference.patterns import spread

SECONDS = range(2**32)


@dataclass(frozen=True)
class Moment:
    seconds: int


@dataclass(frozen=True)
class Point:
    x: int
    y: int


MOMENT = ValueKind(
    Moment,
    "$moment",
    Scalar(
        "moment",
        ordinary=Moment(1),
        boundaries=lambda: [Moment(0x01020304), Moment(0), Moment(SECONDS[-1])],
        draw=lambda chance: Moment(chance.integer(SECONDS)),
        between=lambda: list(map(Moment, spread(SECONDS))),
    ),
    time=Time(lambda moment: (moment.seconds, 0), lambda seconds, _: Moment(seconds)),
)
POINT = ValueKind(
    Point,
    "$point",
    Scalar(
        "point",
        ordinary=Point(1, 2),
        boundaries=lambda: [Point(3, 4), Point(0, 255), Point(255, 0)],
        draw=lambda chance: Point(chance.integer(range(256)), chance.integer(range(256))),
        fields=("x", "y"),
    ),
)
