"""Plain values: all that a module with no adapter is given, or is expected to answer."""

from typing import Any

from binconform.reference import values

PLAIN_SCALARS = values.DICT_KEY_TYPES


def is_plain(value: Any) -> bool:
    if isinstance(value, list | dict):
        return all(map(is_plain, value if isinstance(value, list) else value.values()))
    return type(value) in PLAIN_SCALARS


def nearest_plain(value: Any) -> Any:
    match value:
        case list():
            return list(map(nearest_plain, value))
        case dict() | values.Pairs():
            return values.make_map([(k, nearest_plain(item)) for k, item in values.pairs_of(value)])
        case values.Float32():
            return value.value
        case values.TypedText():
            return value.text
        case values.UserType():
            return value.data
    return value
