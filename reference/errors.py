"""The two errors that a reference codec raises."""

from collections.abc import Iterable

Step = str | int


class EncodeError(ValueError):
    """The format cannot hold this value under this schema."""


class DecodeError(ValueError):
    """These bytes are not one value. `rule` is the id, in rules.yaml, of the rule they break."""

    def __init__(self, reason: str, offset: int = 0, rule: str = "") -> None:
        super().__init__(reason, offset, rule)
        self.reason = reason
        self.offset = offset
        self.rule = rule

    def __str__(self) -> str:
        return f"{self.reason} (at byte {self.offset})"


def path_text(path: Iterable[Step]) -> str:
    """A place inside a value, such as `$.items[2]`."""
    return "$" + "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path)
