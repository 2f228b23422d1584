"""Gambas's own kinds of value."""

from dataclasses import dataclass
from typing import Any

from .kinds import Scalar, Time, ValueKind
from .patterns import spread

EPOCH_DAY, DAYS = 2472692, range(5405589)  # as a GambasDate counts them
DAY = 86_400_000  # milliseconds


@dataclass(frozen=True)
class GambasDate:
    """The raw pair, since `datetime` holds neither the null date nor one before year 1."""

    day: int
    milliseconds: int


@dataclass
class Collection:
    """A Gambas collection: `[key, variant]` lists in insertion order."""

    entries: list[list[Any]]
    ignore_case: bool = False


@dataclass
class Instance:
    """A serializable Gambas object: its class, and what its `_write` method emits."""

    class_name: str
    payload: Any


def _split(date: GambasDate) -> tuple[int, int]:
    seconds, milliseconds = divmod((date.day - EPOCH_DAY) * DAY + date.milliseconds, 1000)
    return seconds, milliseconds * 10**6


def _join(seconds: int, nanoseconds: int) -> GambasDate:
    days, milliseconds = divmod(seconds * 1000 + nanoseconds // 10**6, DAY)
    return GambasDate(EPOCH_DAY + days, milliseconds)


DATE = ValueKind(
    GambasDate,
    "$date",
    Scalar(
        "day and time",
        GambasDate(EPOCH_DAY + 1, 1),
        lambda: [
            GambasDate(EPOCH_DAY + 20_000, 45296789),
            GambasDate(EPOCH_DAY, 0),
            GambasDate(EPOCH_DAY - 1, DAY - 1),
            GambasDate(DAYS[0], 0),
            GambasDate(DAYS[-1], 1),
        ],
        lambda chance: GambasDate(chance.integer(DAYS), chance.integer(range(DAY))),
        between=lambda: [
            *(GambasDate(day, 1) for day in spread(DAYS)),
            *(GambasDate(EPOCH_DAY + days, 1) for days in spread(range(-(2**19), 2**21))),
            *(GambasDate(EPOCH_DAY, milliseconds) for milliseconds in spread(range(DAY))),
        ],
        fields=("day", "milliseconds"),
    ),
    time=Time(_split, _join),
)
KINDS = (
    DATE,
    ValueKind(Collection, "$collection", container="collection"),
    ValueKind(Instance, "$object", container="class"),
)
