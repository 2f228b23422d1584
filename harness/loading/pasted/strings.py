"""Bytes as the text of a string, with escapes: Python, Rust, C, Go, Ruby, a debugger."""

import re

from binconform.harness.core.hexes import parse_hex

from .outcome import HH, MaybeHex, Pasted, PasteError, start_of

ESCAPES = dict(zip("abefnrtv\\'\"?#$", b"\a\b\x1b\f\n\r\t\v\\'\"?#$", strict=True))
PIECE = re.compile(
    rf"([ -\[\]-~]++)|((?>\\[xX]{HH})++)|\\([0-3][0-7]{{2}}|[0-7]{{1,2}})|\\(.)|.", re.S
)
ESCAPED_HEX = re.compile(
    rf"(?>\\[xX]{HH}(?![0-9a-fA-F])|(?<=[\s(])(?>{HH})++|\*\s*[0-9]+|[\s,:()])++"
)
GROUPS = re.compile(rf"\s*+(?>(?:\\[xX])?(?>{HH})++(?:[\s,]++|\Z))++")
POSTGRES = re.compile(rf"\s*\\x({HH})((?>{HH})++)\s*")
FORM = "a string with escapes"


def unescape(text: str, start: int) -> bytes:
    data = bytearray()
    for piece in PIECE.finditer(text):
        plain, hexes, octal, letter = piece.groups()
        if plain:
            data += plain.encode()
        elif hexes:
            data += bytes.fromhex(hexes.lower().replace("\\x", ""))
        elif octal:
            data.append(int(octal, 8))
        elif letter in ESCAPES:
            data.append(ESCAPES[letter])
        elif letter != "\n":
            if letter in ("x", "X"):
                cause = "two hex digits must follow \\x"
            elif letter and letter not in "uU":
                cause = f"\\{letter} is not a known escape"
            else:
                cause = f"which bytes {piece[0]!r} stands for depends on the language; write \\xNN"
            raise PasteError(cause, start + piece.start())
    return bytes(data)


def read_unquoted(text: str) -> Pasted:
    """Read escapes that have no quotes around them, where a space may be a byte or a separator."""
    start = start_of(text)
    if lone := POSTGRES.fullmatch(text):
        first, rest = lone.groups()
        data = bytes.fromhex(first + rest)
        if len(rest) >= 16 or 0x20 <= data[0] < 0x7F:  # no tool escapes a printable byte
            return Pasted(data, "hex")
        cause = "this could be hex, or one escape and then text: remove the \\x, or write b'...'"
        if len(rest) == 2 or rest.isalpha():
            raise PasteError(cause, start)
        raise MaybeHex(cause, start, data)
    is_grouped = GROUPS.fullmatch(text) and not ESCAPED_HEX.fullmatch(text)
    if not is_grouped and not ESCAPED_HEX.fullmatch(text):
        return Pasted(unescape(text.strip(), start), FORM)
    try:
        data = parse_hex(text)
    except ValueError as error:
        if "limit" in str(error):
            raise PasteError(str(error), start) from None
        return Pasted(unescape(text.strip(), start), FORM)
    gap = re.search(r"[ ,:()*]", re.sub(r"\n *", lambda found: "\n" * len(found[0]), text.strip()))
    if gap and (is_grouped or re.search(rf"\\[xX]{HH}\\", text)):
        cause = f"this {gap[0]!r} could be a byte or a separator: remove it, or write b'...'"
        raise MaybeHex(cause, start + gap.start(), data)
    return Pasted(data, "hex")
