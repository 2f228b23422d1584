"""Bytes as tools print them and people paste them. docs/explain.md lists the forms.

Whatever is skipped (a prompt, a comment, a label) is replaced by spaces, so that an error's
position still points into the original text. Ambiguous text is refused, never guessed at.

Possessive groups are written `(?>...)*+`: Python before 3.11.5 gets `(?:...)*+` wrong.
"""

import re
from contextlib import suppress

from binconform.harness.core.hexes import MAX_BYTES

from .dumps import read_dump
from .literals import QUOTED, read_items, read_literal
from .outcome import (
    HH,
    SECOND_RUN,
    TOO_LARGE,
    MaybeHex,
    Pasted,
    PasteError,
    blank,
    blank_before,
    start_of,
)
from .plain_hex import read_base64, read_hex
from .strings import read_unquoted

__all__ = ["MaybeHex", "PasteError", "Pasted", "read_pasted"]

COLOUR = re.compile(r"\x1b\[[0-9;]*m")
# What word processors and web pages put in place of spaces, quotes and hyphens.
TYPOGRAPHY = str.maketrans("\xa0\u2009\u202f\u200b‘’“”−–", "    ''\"\"--")
PROMPT = (
    r"(?:\(\w+\) )?(?:[\w.-]+@[^\n$#%]{1,200}[$#%]|PS [^\n>]{1,200}>|>>>|[$%>❯]|\(gdb\)|\(lldb\))"
)
COMMAND = rf"[ \t]*+(?:```\w*|{PROMPT}(?: +(?!(?:{HH})+\b|b['\"])[A-Za-z_./].*)?)[ \t]*+"
OPENING = re.compile(rf"(?>(?:{COMMAND}|[ \t]*+)\n)*+")
CLOSING = re.compile(rf"(?>\n(?:{COMMAND}|[ \t]*+)(?![^\n]))++\Z")
BASE64 = re.compile(r"\s*(?:base64:|data:[\w/.+-]*;base64,)")
COMMENT = re.compile(
    rf"{QUOTED}|(?P<comment>/\*(?>[^*]++|\*(?!/))*+\*/|//.*"
    rf"|(?<!\S)#.*|(?<!\S);(?=.{{0,99}}[g-zG-Z]).*)"
    r"|/\*[\s\S]*"  # an unclosed /* is no comment; match the rest so that it is scanned once
)
FIRST_OFFSET = re.compile(rf"(?<![^\s|])(?:0x)?0{{4,16}}(?::|\|| -|)[ \t]+(?:{HH}|[0-7]{{3}})")
COLUMN_NUMBERS = re.compile(" +".join(f"0{digit:x}" for digit in range(16)), re.IGNORECASE)
LABEL = re.compile(
    r".*(?<![\w\\])(?P<word>[A-Za-z_]\w{2,})(?:\W{1,2}\d+(?: bytes)?[)\]])?\"? ?[:=](?=\s*[^\s=])"
)
NOT_OF_BYTES = re.compile(r"len|length|size|count|offset|id|pid|code|status", re.IGNORECASE)
EARLIER_HEX = re.compile(rf"[A-Za-z][:=] ?(?:{HH} {HH}|(?=\d*[a-fA-F])(?:{HH}[:-]?){{2,}})\b")
DECIMALS = re.compile(r"-[0-9]|\b[12][0-9]{2}\b|\(byte\)")


def read_pasted(text: str, *, base64: bool = False) -> Pasted:
    """The bytes that a text stands for. Raises PasteError."""
    text = COLOUR.sub("", text)
    if not text.isascii():
        text = text.translate(TYPOGRAPHY)
    text = _without_commands(text)
    label = BASE64.match(text)
    if base64 or label:
        pasted = read_base64(blank_before(text, label.end() if label else 0))
    else:
        pasted = read_dump(text) or _dump_in_a_log(text) or _without_offsets(text)
    if len(pasted.data) > MAX_BYTES:
        raise PasteError(TOO_LARGE, start_of(text))
    return pasted


def _without_commands(text: str) -> str:
    """Blank out shell prompts, commands and Markdown fences copied along with the bytes."""
    opening = OPENING.match(text)
    closing = CLOSING.search(text, max(0, len(text) - 1000))
    kept = blank_before(
        text[: closing.start()] if closing else text, opening.end() if opening else 0
    )
    # Trailing spaces are bytes in `od -c`, so only whole lines are removed.
    return kept if kept.strip() else text


def _dump_in_a_log(text: str) -> Pasted | None:
    """Read a dump below a heading, or with a fixed-width log prefix on each line."""
    found = FIRST_OFFSET.search(text, 0, 4096)
    if not found or not re.search(r"[g-zG-Z]{2}|\d:\d\d|\+--", text[: found.start()]):
        return None
    line_start = text.rfind("\n", 0, found.start()) + 1
    width = len(text[line_start : found.start()].rstrip("| \t"))
    heading = COLUMN_NUMBERS.sub("", text[:line_start])
    if re.search(rf"(?m)^[ \t]*+(?>{HH}[ \t]*+)++(?:#.*|//.*)?$", heading):
        return None
    text = blank_before(text, found.start())
    if width:
        prefix = re.compile(
            rf"(?m)^(?![ \t]*(?:0x)?[0-9a-f]{{4,16}}(?::? |$)|[ \t]*\*$).{{{width}}}"
        )
        text = prefix.sub(" " * width, text)
    pasted = read_dump(text)
    return pasted and pasted._replace(prefixed=True)


def _without_offsets(text: str) -> Pasted:
    if re.match(r"\s*(?:[^\s'\"\\#/:=(]*\\[xX0-3])", text):
        return read_unquoted(re.sub(rf"(?m)(?<=\\x{HH})[ \t]+(?:# |// ).*", _blanked, text))
    bare = COMMENT.sub(lambda found: blank(found[0]) if found["comment"] else found[0], text)
    if text.strip() and not bare.strip():
        raise PasteError("there is nothing here but comments", start_of(text))
    if re.search(r"""[\[{<"']|rray(?:Of)?\(""", bare) and (pasted := read_literal(bare)):
        return pasted
    if opened := re.search(r"""<Buffer\b[^>]*+\Z|\bb['"]|[\[{](?=\s*+-?\d[^\]}]*+\Z)""", bare):
        raise PasteError("this is never closed, so bytes may be missing", opened.start())
    label = LABEL.match(bare, start_of(bare), start_of(bare) + 1000)
    if label and not re.fullmatch(f"(?:{HH})+", label["word"]):
        if EARLIER_HEX.search(label[0]):
            raise PasteError(SECOND_RUN, label.end())
        if NOT_OF_BYTES.fullmatch(label["word"].rpartition("_")[2]):
            raise PasteError("cannot tell where the bytes begin; paste them alone", label.end())
        return _unbracketed(blank_before(bare, label.end()))._replace(prefixed=True)
    return _unbracketed(bare)


def _blanked(found: re.Match[str]) -> str:
    return blank(found[0])


def _unbracketed(text: str) -> Pasted:
    if "\\" in text:
        return read_unquoted(text)
    try:
        return read_hex(text)
    except MaybeHex:
        raise
    except PasteError:
        if "," in text and DECIMALS.search(text):
            with suppress(PasteError):
                return read_items(
                    re.sub(r"^(\s*)\((?!byte)(.*)\)\s*$", r"\1 \2", text, flags=re.S), 0
                )
        raise
