"""Times, for a module with no adapter: it is given a `datetime`, and may answer with one."""

from collections.abc import Callable
from contextlib import suppress
from datetime import datetime, timedelta
from functools import cache
from typing import Any

from binconform.harness.core.plain import PLAIN_SCALARS, leaves
from binconform.harness.core.times import NANOSECONDS, as_instant, is_time
from binconform.reference.kinds import EPOCH
from binconform.reference.values import Instant

MICROSECOND = timedelta(microseconds=1)
ORDINARY = EPOCH + timedelta(days=20_000)


def with_datetimes(value: Any, encode: Callable[[Any], Any]) -> Any:
    """The value to hand to the module. `encode` is its function, which may take no times at all."""

    def as_datetime(moment: Any) -> datetime:
        if not _takes_datetimes(encode):
            raise NotImplementedError("it takes no datetime, so writing a time needs an adapter")
        microseconds, finer = divmod(as_instant(moment).ticks, 1000)
        with suppress(OverflowError):
            if not finer:
                return EPOCH + microseconds * MICROSECOND
        raise NotImplementedError("a datetime cannot hold this time")

    return _converted(value, is_time, as_datetime)


def with_instants(answer: Any) -> Any:
    return _converted(answer, _is_native_time, _as_instant)


@cache
def _takes_datetimes(encode: Callable[[Any], Any]) -> bool:
    try:
        encode([ORDINARY])
    except Exception:
        return False
    return True


def _is_native_time(value: Any) -> bool:
    """A datetime with a zone, or a library's own class that counts from 1970 as a timespec does."""
    if isinstance(value, datetime):
        return value.utcoffset() is not None
    parts = (getattr(value, name, None) for name in ("seconds", "nanoseconds"))
    return not is_time(value) and all(type(part) is int for part in parts)


def _as_instant(time: Any) -> Instant:
    if isinstance(time, datetime):
        return Instant((time - EPOCH) // MICROSECOND, 10**6)
    return Instant(time.seconds * NANOSECONDS + time.nanoseconds, NANOSECONDS)


def _converted(whole: Any, applies: Callable[[Any], bool], convert: Callable[[Any], Any]) -> Any:
    """A copy with some leaves converted. It is the very same object if there are none."""

    def copied(value: Any) -> Any:
        if not isinstance(value, list | dict):
            return convert(value) if applies(value) else value
        copy = value.copy()
        for key, part in value.items() if isinstance(value, dict) else enumerate(value):
            copy[key] = copied(part)
        return copy

    unusual = (leaf for leaf in leaves(whole) if type(leaf) not in PLAIN_SCALARS)
    return copied(whole) if any(map(applies, unusual)) else whole
