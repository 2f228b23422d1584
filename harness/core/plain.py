"""Plain values: those made only of Python's built-in types, as a module with no adapter uses."""

from collections.abc import Iterator
from typing import Any

from binconform.reference import values
from binconform.reference.kinds import KIND_OF_CLASS

PLAIN_SCALARS = values.DICT_KEY_TYPES


def leaves(value: Any) -> Iterator[Any]:
    """All that is neither a list nor a dict, at any depth of those. Keys are left out."""
    met, pending = set(), [[value]]
    while pending:
        for item in pending.pop():
            if not isinstance(item, (list, dict)):
                yield item
            elif id(item) not in met:
                met.add(id(item))
                pending.append(item if isinstance(item, list) else list(item.values()))


def is_plain(value: Any) -> bool:
    """Whether a language has a type for each part of it. A format's time becomes the language's."""
    others = set(map(type, leaves(value))) - PLAIN_SCALARS
    return all(cls in KIND_OF_CLASS and KIND_OF_CLASS[cls].time for cls in others)


def nearest_plain(value: Any) -> Any:
    # Loops, since a comprehension would take a second frame of the stack for each level.
    match value:
        case list():
            items = value.copy()
            for index, item in enumerate(value):
                if type(item) not in PLAIN_SCALARS:
                    items[index] = nearest_plain(item)
            return items
        case dict():
            members = value.copy()
            for key, item in value.items():
                if type(item) not in PLAIN_SCALARS:
                    members[key] = nearest_plain(item)
            return members
        case values.Pairs():
            return values.make_map([(key, nearest_plain(item)) for key, item in value.pairs])
    kind = KIND_OF_CLASS.get(type(value))
    return kind.plain(value) if kind and kind.plain else value
