"""Making other people's text safe and short enough to show."""

import re

# What a CI runner obeys: `::` at the start of a line, and `##[` or `##vso[` anywhere in one.
RUNNER_COMMAND = re.compile(r"^( *:)(?=:)|(##(?:vso)?)(?=\[)", re.MULTILINE | re.IGNORECASE)


def printable(text: str, *, keep_lines: bool = False) -> str:
    """Escape what a terminal would act on and XML cannot hold."""
    if text.isprintable():
        return text
    return "".join(
        char if char.isprintable() or (keep_lines and char == "\n") else ascii(char)[1:-1]
        for char in text
    )


def inert(lines: str) -> str:
    """Escape text so that neither a terminal nor a CI runner takes any of it as a command."""
    return RUNNER_COMMAND.sub(r"\g<0>\\", printable(lines, keep_lines=True))


def shorten(text: str, limit: int = 200, length: int = 0) -> str:
    """One printable line of about `limit` characters at most.

    A shortened line says how long it was, or gives `length` if the text only stands for another.
    """
    if len(text) > limit:
        text = f"{text[: limit - 40]} ... {text[-20:]} ({length or len(text):,} characters)"
    return printable(text)


def quoted(lines: str) -> str:
    """Mark each line, so that none can pass for ours or for a command to a CI runner."""
    return "\n".join(f"  | {shorten(line, 300)}" for line in lines.splitlines())


def counted(count: int, noun: str) -> str:
    plural = re.sub("(?<![aeiou])y$", "ie", noun) + "s"
    return f"{count:,} {noun if count == 1 else plural}"
