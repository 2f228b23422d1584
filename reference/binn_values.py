"""Binn's own kinds of value."""

from dataclasses import dataclass

from .kinds import Scalar, Sizing, ValueKind
from .patterns import ascii_text, blob


@dataclass(frozen=True)
class TypedText:
    """Binn text of the kind `datetime`, `date`, `time` or `decimal`."""

    kind: str
    text: str


@dataclass(frozen=True)
class UserType:
    """A Binn user type: its type bytes as one number, and None, text or bytes by its storage."""

    code: int
    data: str | bytes | None


TYPED_TEXT = ValueKind(
    TypedText,
    "$text",
    Scalar(
        "typed text",
        TypedText("decimal", "1"),
        lambda: [
            TypedText("time", "12:30:59"),
            TypedText("date", "2024-02-29"),
            TypedText("datetime", "2024-03-10 02:30:00"),
            *(TypedText("decimal", "1." + "5" * size) for size in (1, 125, 126)),
        ],
        lambda chance: TypedText(
            chance.one_of(("datetime", "date", "time", "decimal")), chance.text()
        ),
        sizing=Sizing(
            "character",
            lambda typed: len(typed.text),
            lambda size: TypedText("decimal", "1" * size),
            16,
        ),
        fields=("text",),
        at=lambda moment: TypedText("datetime", moment.strftime("%Y-%m-%d %H:%M:%S")),
        has_length=True,
    ),
    plain=lambda typed: typed.text,
)
USER_TYPE = ValueKind(
    UserType,
    "$user",
    Scalar(
        "user type",
        UserType(0xA9, "a"),
        lambda: [
            UserType(0xB015, "ab"),
            UserType(0x05, None),
            UserType(0x85, blob(8)),
            UserType(0xA9, ascii_text(128)),
            UserType(0xD001, blob(128)),
        ],
        lambda chance: UserType(chance.one_of((0xA9, 0xB015)), chance.text()),
        fields=("data",),
        has_length=True,
    ),
    plain=lambda user: user.data,
)
