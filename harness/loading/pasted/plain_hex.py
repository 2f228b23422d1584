"""Hex with no offsets: spaced, dashed, prefixed or repeated, and base64."""

import binascii
import re

from binconform.harness.core.hexes import parse_hex

from .outcome import HH, TRUNCATED, MaybeHex, Pasted, PasteError, start_of

DASHED = re.compile(rf"\s*+{HH}(?>(?:-\s*+|\s++){HH})*+\s*+")
WORD = re.compile(r"\*\s*[0-9]+|[^\s,:()*]+")
GOOD_WORD = re.compile(rf"\*.*|(?>{HH})++|(?>0[xX](?:(?>{HH})++|[0-9a-fA-F]))++", re.S)
OFFSET_OR_DATA = re.compile(rf"\s*0{{4,8}}\s{{2,}}{HH}(?: {{1,2}}{HH}){{2,15}}\s*")
BASE64_LIKE = re.compile(r"(?=.*[G-Zg-z+/].*[G-Zg-z+/=])[A-Za-z0-9+/_-]{4,}={0,2}")


def read_hex(text: str, start: int = 0) -> Pasted:
    """`start` is the position of `text` in the whole paste, for errors."""
    if star := re.search(r"(?m)^[ \t]*+\*[ \t]*+$", text):
        cause = "this `*` stands for repeated lines, and no offsets say how many; use od's -v"
        raise PasteError(cause, start + text.index("*", star.start()))
    if "-" in text and DASHED.fullmatch(text):
        return Pasted(bytes.fromhex(text.replace("-", " ")), "hex with dashes")
    try:
        data = parse_hex(text)
    except ValueError as error:
        raise _fault(text, start, str(error)) from None
    if OFFSET_OR_DATA.fullmatch(text):
        cause = "these zeros could be an offset or data: remove them, or leave one space after them"
        raise MaybeHex(cause, start + start_of(text), data)
    if re.fullmatch(r"(?:(?:  [1-9][0-9]){2,}\n?)+", text):
        cause = "these columns could be hex, or od's decimal: put decimal numbers in [brackets]"
        raise MaybeHex(cause, start + start_of(text), data)
    return Pasted(data, "hex")


def _fault(text: str, start: int, otherwise: str) -> PasteError:
    dashed = re.match(rf"\s*(?:{HH}-)+", text)
    words = WORD.finditer(text.replace("-", " ") if dashed else text)
    word = next((found for found in words if not GOOD_WORD.fullmatch(found[0])), None)
    if word is None:
        return PasteError(otherwise, start + start_of(text))
    stray = re.search(r"[^0-9a-fA-F]", re.sub("^0[xX]", "00", word[0]))
    position = start + word.start() + (stray.start() if stray else 0)
    if "..." in word[0] or "…" in word[0]:
        return PasteError(TRUNCATED, position)
    if BASE64_LIKE.fullmatch("".join(text[:200].split("\n")).strip()) and _is_base64(text):
        why = "if it is base64, say so with --base64, or `base64:` before it"
    elif re.fullmatch(r"[-0-9\s,]+", text):
        why = "expected pairs of digits; if these are decimal numbers, put them in [brackets]"
    elif stray:
        why = f"{stray[0]!r} is none of the digits 0-9, a-f"
    else:
        why = "it has an odd number of digits"
    return PasteError(f"{word[0][:40]!r} is not hex: {why}", position)


def _is_base64(text: str) -> bool:
    """Whether this is likely base64. Mistyped hex is valid base64 too, but is mostly hex digits."""
    letters = "".join(text[:2000].split())
    return letters.endswith("=") or len(re.findall("[^0-9a-fA-F]", letters)) > len(letters) / 4


def read_base64(text: str, start: int = 0) -> Pasted:
    """Either alphabet, on any number of lines, with or without its padding or quotes."""
    if quoted := re.fullmatch(r"""\s*b?(["'])(.*)\1\s*""", text, re.S):
        text, start = quoted[2], start + quoted.start(2)
    if stray := re.search(r"[^A-Za-z0-9+/_=\s-]|=(?=\s*+[^=\s])", text):
        raise PasteError(f"{stray[0]!r} does not belong here in base64", start + stray.start())
    digits = "".join(text.split()).rstrip("=").replace("-", "+").replace("_", "/")
    padding = -len(digits) % 4
    if padding == 3 or text.count("=") not in (0, padding):
        raise PasteError(
            "the base64 has a character too few or too many", start + len(text.rstrip())
        )
    return Pasted(binascii.a2b_base64(digits + "=" * padding), "base64")
