"""Comparing answers when the codec's language cannot tell two types apart (--conflates)."""

import math
import re
from collections.abc import Collection, Iterable
from contextlib import suppress
from datetime import UTC, datetime, time, timedelta
from typing import Any

from binconform.reference.kinds import EPOCH
from binconform.reference.values import Float32, Pairs, RawString, TypedText, make_map, pairs_of

from .plain import leaves
from .times import is_meant_as_a_time, is_time

BYTES, EMPTY, KEYS, LISTS, DATES, CODES, TYPED = (
    "bytes-and-text",
    "empty-containers",
    "integer-like-keys",
    "lists-and-maps",
    "native-dates",
    "text-and-integer-lists",
    "typed-and-plain-text",
)
# Not for users to declare: some languages' customs excuse these.
ZEROS, ROUNDED = "signed-zeros", "rounded-integers"
# Nor is this: a library with no adapter may read or write a time as any other type.
OWN_TIMES = "own-times"
# For each name that can be declared, the words that follow "its language cannot tell apart".
CONFLATIONS = {
    BYTES: "bytes and text",
    EMPTY: "an empty map, object and list",
    KEYS: "an integer key and its digits as text",
    LISTS: "a list and a map with the keys 0 to n-1",
    DATES: "typed text and a native date",
    CODES: "text and a list of integers",
    TYPED: "typed text, such as a date, and plain text",
}

INTEGER_LIKE = re.compile(r"0|-?[1-9][0-9]{0,18}")
LONG_NUMBER = re.compile(r"-?[1-9][0-9]{15,19}")  # it may be past 2^53
DATE_KINDS = ("datetime", "date", "time")
MILLISECOND, DAY = timedelta(milliseconds=1), timedelta(days=1)


class Conflation:
    """The declarations of one implementation. `used` says whether an answer has needed one."""

    def __init__(self, names: Collection[str]) -> None:
        self.names = names
        self.used = False

    def recast(self, expected: Any, actual: Any, fields: Iterable[str], written: bool) -> Any:
        """Convert the top level of `actual` to the type of `expected`, if a declaration allows.

        `fields` are a record's names, since `expected` may leave some out.
        """
        if CODES in self.names and (spelt := self._as_text_or_codes(expected, actual)) is not None:
            recast = spelt
        elif isinstance(expected, dict | Pairs):
            recast = self._as_mapping(expected, actual, fields)
        elif isinstance(expected, list):
            recast = self._as_list(actual)
        elif isinstance(expected, str | bytes | RawString) and BYTES in self.names:
            recast = _as_string(expected, actual)
        elif TYPED in self.names and isinstance(expected, TypedText) and type(actual) is str:
            recast = expected if actual == expected.text else actual
        elif ZEROS in self.names and _has_lost_the_sign_of_zero(expected, actual):
            recast = expected
        elif ROUNDED in self.names and type(expected) is int and type(actual) is int:
            recast = expected if _is_rounded(expected, actual) else actual
        elif OWN_TIMES in self.names and is_time(expected):
            recast = actual if is_meant_as_a_time(actual) else expected
        elif DATES in self.names and _is_date(expected) and actual != expected:
            recast = expected if _same_date(expected, actual, written) else actual
        else:
            return actual
        self.used |= recast is not actual
        return recast

    def cannot_hold(self, value: Any) -> bool:
        """Whether the value has a date whose text is invalid, which no native date can hold."""
        dates = filter(_is_date, leaves(value)) if DATES in self.names else ()
        return any(_since_epoch(date) is None for date in dates)

    def _as_text_or_codes(self, expected: Any, actual: Any) -> Any:
        """Text for a list that spells it, or the reverse. None if they are not such a pair."""
        if isinstance(expected, str) and isinstance(actual, list):
            return expected if _spells(actual, expected) else None
        if isinstance(expected, list) and isinstance(actual, str):
            return expected if _spells(expected, actual) else None
        if isinstance(expected, RawString) and _are_integers(actual):
            return expected if actual == list(expected.data) else None
        return None

    def _key(self, key: Any) -> Any:
        """A form shared by keys that the language conflates, such as 1 and "1". Else None."""
        if BYTES in self.names and isinstance(key, bytes | RawString):
            key = _as_string("", key)
        if ROUNDED in self.names and type(key) in (int, str) and LONG_NUMBER.fullmatch(str(key)):
            return int(float(key))
        if KEYS in self.names and type(key) is str and INTEGER_LIKE.fullmatch(key):
            return int(key)
        key = key.data if isinstance(key, RawString) and BYTES in self.names else key
        return key if type(key) in (int, str, bytes) else None

    def _as_list(self, actual: Any) -> Any:
        if not isinstance(actual, dict | Pairs):
            return actual
        pairs = list(pairs_of(actual))
        counted = [self._key(key) for key, _ in pairs] == list(range(len(pairs)))
        conflated = counted and (LISTS if pairs else EMPTY) in self.names
        return [item for _, item in pairs] if conflated else actual

    def _as_mapping(self, expected: Any, actual: Any, fields: Iterable[str]) -> Any:
        if isinstance(actual, list) and (LISTS if actual else EMPTY) in self.names:
            actual = dict(enumerate(actual))
        if not isinstance(actual, dict | Pairs):
            return actual
        pairs = list(pairs_of(actual))
        if not pairs and EMPTY in self.names and type(actual) is not type(expected):
            return Pairs([]) if isinstance(expected, Pairs) else {}
        wanted = {self._key(key): key for key in (*fields, *(key for key, _ in pairs_of(expected)))}
        wanted.pop(None, None)
        keys = [key for key, _ in pairs]
        if CODES in self.names:
            texts = [key for key in wanted.values() if isinstance(key, str)]
            spelt = {codes: text for text in texts for codes in _spellings(text)}
            keys = [spelt.get(tuple(key), key) if _are_integers(key) else key for key in keys]
        renamed = [
            (wanted.get(self._key(key), key), item)
            for key, (_, item) in zip(keys, pairs, strict=True)
        ]
        same = all(type(new[0]) is type(old[0]) for new, old in zip(renamed, pairs, strict=True))
        return actual if same else make_map(renamed)


def _is_rounded(expected: int, actual: int) -> bool:
    """Whether no double holds the integer, and `actual` is one of the doubles beside it."""
    return float(expected) != expected and abs(actual - expected) <= math.ulp(expected)


def _as_string(expected: str | bytes | RawString, actual: Any) -> Any:
    if type(actual) is type(expected) or not isinstance(actual, str | bytes | RawString):
        return actual
    with suppress(UnicodeError):
        if isinstance(actual, str):
            data = actual.encode()
        else:
            data = actual.data if isinstance(actual, RawString) else actual
        return data.decode() if isinstance(expected, str) else type(expected)(data)
    return actual


def _has_lost_the_sign_of_zero(expected: Any, actual: Any) -> bool:
    given, written = (one.value if isinstance(one, Float32) else one for one in (expected, actual))
    return type(given) is float and repr(given) == "-0.0" and repr(written) in ("0", "0.0")


def _are_integers(value: Any) -> bool:
    return isinstance(value, list) and all(type(item) is int for item in value)


def _spellings(text: str) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """Erlang programs hold text either way: as its code points, or as its UTF-8 bytes."""
    return tuple(map(ord, text)), tuple(text.encode("utf-8", "surrogatepass"))


def _spells(codes: list[Any], text: str) -> bool:
    return _are_integers(codes) and tuple(codes) in _spellings(text)


def _is_date(value: Any) -> bool:
    return isinstance(value, TypedText) and value.kind in DATE_KINDS


def _since_epoch(date: TypedText) -> timedelta | None:
    """None unless the text is ISO 8601. The default zone is UTC, and the default day 1970-01-01."""
    try:
        if date.kind == "time":
            moment = datetime.combine(EPOCH, time.fromisoformat(date.text))
        else:
            moment = datetime.fromisoformat(date.text)
    except ValueError:
        return None
    return moment.replace(tzinfo=moment.tzinfo or UTC) - EPOCH


def _same_date(expected: TypedText, actual: Any, written: bool) -> bool:
    """A native date is answered as milliseconds or as typed text, and written as typed text."""
    if type(actual) is float and math.isfinite(actual):
        actual = math.floor(actual)
    if not _is_date(actual) and (written or type(actual) is not int):
        return False
    ours = _since_epoch(expected)
    if ours is None:
        return True  # the text is no valid date, so any date passes
    if _is_date(actual):
        theirs = _since_epoch(actual)
        if theirs is None:
            return False
        actual = theirs // MILLISECOND
    apart: int = actual - ours // MILLISECOND
    return (apart % (DAY // MILLISECOND) if expected.kind == "time" else apart) == 0
