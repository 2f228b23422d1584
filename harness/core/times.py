"""Between a format's time and an `Instant`, which is a language's own time."""

from typing import Any

from binconform.reference.kinds import KIND_OF_CLASS, KIND_OF_TAG, meaning
from binconform.reference.values import Instant

from .notation import Opaque, from_notation, to_notation

NANOSECONDS = 10**9
INVALID_DATE = Opaque("Invalid Date")  # as Node answers a Date that holds no time


def is_time(value: Any) -> bool:
    kind = KIND_OF_CLASS.get(type(value))
    return bool(kind and kind.time)


def is_meant_as_a_time(answer: Any) -> bool:
    """Whether an answer in place of a time can be judged. Null can: it has lost the time."""
    return answer in (None, INVALID_DATE) or type(answer) is Instant or is_time(meaning(answer))


def as_instant(moment: Any) -> Instant:
    time = KIND_OF_CLASS[type(moment)].time
    assert time
    seconds, nanoseconds = time.split(moment)
    return Instant(seconds * NANOSECONDS + nanoseconds, NANOSECONDS)


def as_time_like(expected: Any, instant: Instant) -> Any:
    """The instant in the class of `expected`. It is `expected` itself if less than a tick away."""
    time = KIND_OF_CLASS[type(expected)].time
    if time is None or instant.per_second < 1:
        return instant
    nanoseconds = instant.ticks * NANOSECONDS // instant.per_second
    if abs(nanoseconds - as_instant(expected).ticks) * instant.per_second < NANOSECONDS:
        return expected
    return time.join(*divmod(nanoseconds, NANOSECONDS))


def with_instants(noted: Any) -> Any:
    """A value's notation with each time as an `$instant`, for a program that knows no format."""
    if not isinstance(noted, list | dict):
        return noted
    copy = noted.copy()
    # A loop, since a comprehension would take a second frame of the stack for each level.
    for key, part in noted.items() if isinstance(noted, dict) else enumerate(noted):
        if key in KIND_OF_TAG and KIND_OF_TAG[key].time:
            return to_notation(as_instant(from_notation(noted)))
        if isinstance(part, list | dict):
            copy[key] = with_instants(part)
    return copy
