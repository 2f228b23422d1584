"""js-binary's own kind of value."""

from dataclasses import dataclass

from .kinds import Chance, Scalar, Sizing, ValueKind
from .patterns import LONG_FORMS, ascii_text


@dataclass(frozen=True)
class Regex:
    """A js-binary regex. The source is never compiled; the flags are in the order `gim`."""

    source: str
    flags: str = ""


def _draw(chance: Chance) -> Regex:
    flags = "".join(flag for flag in "gim" if chance.rarely(2))
    return Regex(chance.one_of("ab\xe9") * (1 + chance.size() % 200), flags)


REGEX = ValueKind(
    Regex,
    "$regex",
    Scalar(
        "regex",
        Regex("a"),
        lambda: [
            Regex("a+b", "gi"),
            Regex("a"),
            *(Regex(ascii_text(size), "m") for size in LONG_FORMS[:2]),
        ],
        _draw,
        sizing=Sizing(
            "character",
            lambda regex: len(regex.source),
            lambda size: Regex(ascii_text(size), "g"),
            14,
        ),
        fields=("source", "flags"),
        has_length=True,
    ),
)
