"""Naming cases by an id or a glob."""

import fnmatch
import re
from functools import cache


def is_glob(pattern: str) -> bool:
    return any(char in pattern for char in "*?[")


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(fnmatch.translate(pattern))


def spellings(case_id: str) -> tuple[str, ...]:
    """The names that match a case: its id and its vector's, with or without the format."""
    short = case_id.partition("/")[2]
    return case_id, short, case_id.rpartition("/")[0], short.rpartition("/")[0]


def matches(pattern: str, case_id: str) -> bool:
    if is_glob(pattern):
        return any(map(_compiled(pattern).match, spellings(case_id)[:2]))
    return pattern in spellings(case_id)
