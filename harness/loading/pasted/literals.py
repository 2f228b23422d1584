"""Bytes inside a line of code or of a log: an array, a string, or Node's `<Buffer ...>`.

The literal must end the text, apart from what TAIL matches. Text before it is skipped, unless it
holds bytes too, or declares a length or a type that contradicts the literal: that is an error.
"""

import re

from .outcome import HH, SECOND_RUN, TRUNCATED, Pasted, PasteError
from .plain_hex import read_base64, read_hex
from .strings import FORM, unescape

QUOTED = r"""(?<!\w)[bB]?(?:'(?>[^'\\\n]++|\\[\s\S])*+'|"(?>[^"\\\n]++|\\[\s\S])*+")"""
STRING = re.compile(QUOTED)
CHARACTER = r"b?'(?:[^'\\\n]|\\[^'\n]{0,3}|\\')'"
BODY = rf"(?>{CHARACTER}|[^\[\]{{}}\"'])*+"
LITERAL = re.compile(
    rf"(?P<strings>{QUOTED}(?>[\s\\+]*+{QUOTED})*+)"
    r"|<<(?P<erlang>[^<>]*+)>>"
    rf"|<(?:Buffer\b|(?={HH}\b|{HH * 4}))(?P<buffer>[^<>]*+)>"
    rf"|\[(?P<square>{BODY})\]|\{{(?P<curly>{BODY})\}}"
    r"|rray(?:Of)?\((?![0-9]+\)\s*\[)(?P<round>(?>\(\w*\)|[^()\[\]{}\"'])*+)\)"
)
# What may follow the literal: punctuation, calls like `.to_vec()`, `xxd -i`'s length, log fields.
TAIL = re.compile(
    r"(?>[\s;,)\]}]|\.\w+(?:\(\))?|\.$|\(\d+ bytes\)|\[?byteLength\]?: \d+|\w+=[\w.]+"
    r"|(?:\w+ ){1,4}\w+_(?:len|LEN) = \d+|['\"](?:hex|base64|base64url|binary|latin1)['\"])*+"
)
LENGTH = re.compile(
    r"\w\[(\d+)\]\s*=?\s*$|\[(\d+)\](?:byte|u?int8)$|; *(\d+)\] *= *&?$"
    r"|(?:Array|Buffer)\((\d+)\) (?:\[Uint8Array\] )?$"
)
WIDE_TYPE = re.compile(
    r"\b(?:u?int(?:16|32|64)(?:_t)?|[ui](?:16|32|64)|\w+(?:16|32|64)Array)\b[^\n]*$"
    r"|\bu?(?:short|long)(?: \w+)? ?\[[^\n]*$"
)
CAST = re.compile(
    r"\((?:(?:un)?signed )?(?:s?byte|char|u?int8_t|u8|BYTE)\)|\bas [ui]8$|\.toU?Byte\(\)$"
    r"|(?<=[0-9a-fA-F])_?(?:[ui]8|[uU])$"
)
WRAPPED = re.compile(r"(?:byte|uint8|unchecked|)\((.*)\)")
ITEM = re.compile(rf"(?:{CHARACTER}|[^,\s])(?>{CHARACTER}|[^,])*+")
NUMBER = re.compile(
    r"[-+]?(?:0[xX][0-9a-fA-F]{1,8}|0[bB][01_]{1,12}|0o[0-7]{1,3}|0|[1-9][0-9]{0,9})"
)
BARE_HEX = re.compile(r"\s*+(?>[0-9a-fA-F]{1,2}(?:[\s,]++|$))++")
NUMBERS = re.compile(r"\s*(?:\(\w+\) ?)?-?[0-9a-fA-F]\w*(?:\s*,\s*|\s+)(?:\(\w+\) ?)?-?[0-9a-fA-F]")


def read_literal(text: str) -> Pasted | None:
    """None if no literal ends the text."""
    last = other = None
    for found in LITERAL.finditer(text):
        if last and TAIL.fullmatch(text, last.end()):
            break
        other = last if last and _holds_bytes(last) else other
        last = found
    if last is None:
        return None
    tail = TAIL.match(text, last.end())
    assert tail
    if not _holds_bytes(last) and (tail.end() < len(text) or re.search(r"(?<!_len )=", tail[0])):
        return None
    if tail.end() < len(text):
        cause = (
            TRUNCATED if text[tail.end()] in ".…" else "more follows the bytes; paste them alone"
        )
        raise PasteError(cause, tail.end())
    if other:
        raise PasteError(SECOND_RUN, last.start())
    before, after = text[: last.start()], text[last.end() :]
    if stray := re.search(
        rf"(?m)^[ \t]*((?:0x|\\x)?{HH})(?:[ ,]+(?:0x)?{HH})*[ ,]*$|['\"]$", before
    ):
        raise PasteError(
            "this is neither part of the bytes that follow, nor a label", stray.start()
        )
    kind = last.lastgroup or ""
    if kind == "strings":
        pasted = _strings(last, before[-200:], after)
    elif kind == "buffer":
        pasted = Pasted(read_hex(last[kind], last.start(kind)).data, "a printed buffer")
    else:
        if kind == "square" and re.search(r"\w$", before) and last[kind].isdigit():
            raise PasteError("this is an index or a size, not an array of bytes", last.start())
        is_printed = kind == "square" and not re.search(r"(?:[=&!(]|= )$", before)
        pasted = read_items(last[kind], last.start(kind), may_be_hex=is_printed)
        _check_declaration(len(pasted.data), before, after)
    return pasted._replace(prefixed=bool(before.strip()))


def _holds_bytes(literal: re.Match[str]) -> bool:
    """Whether a literal looks like bytes, and not like a label, a time or a size."""
    kind = literal.lastgroup or ""
    if kind == "strings":
        is_hex = re.fullmatch(rf"(?=.*[a-fA-F ]).(?>{HH}[ :-]?)++.", literal[0])
        return literal[0][0] in "bB" or bool(is_hex or re.search(r"\\[x0-3]", literal[0]))
    is_time = re.search(r"\d:\d\d", literal[kind][:40])
    return kind == "buffer" or (bool(NUMBERS.match(literal[kind])) and not is_time)


def _strings(literal: re.Match[str], before: str, after: str) -> Pasted:
    parts = [
        (found[0].lstrip("bB")[1:-1], found.start() + 1 + (found[0][0] in "bB"))
        for found in STRING.finditer(literal.string, literal.start(), literal.end())
    ]
    content, start = "".join(part for part, _ in parts), parts[0][1]
    in_place = ""  # `content` with spaces between its parts, to keep error positions right
    for part, position in parts:
        in_place += " " * (position - start - len(in_place)) + part
    call = re.search(r"[\w.!:]*\(\s*$", before)
    called = ((call[0] if call else "") + after).lower()
    is_bytes = literal[0][0] in "bB"
    if re.search("base64|b64|atob", called):
        return read_base64(in_place, start)
    if "hex" in called:
        return read_hex(in_place, start)
    if not is_bytes and "\\" not in content:
        if re.search(r"byte|buffer|encode", called):
            raise PasteError("this string has no escapes, so it could be text or hex", start)
        return read_hex(in_place, start)
    if is_bytes and re.fullmatch("(?:[0-9a-f]{2}){3,}", content):
        cause = "this could be hex, as hexlify returns it, or text: paste the bytes as plain hex"
        raise PasteError(cause, start)
    if doubled := re.fullmatch(rf"(?:[^\\]*+\\\\x{HH}){{2,}}[^\\]*+", content):
        cause = "every backslash is doubled, as if the bytes were printed twice; undo that"
        raise PasteError(cause, start + doubled[0].index("\\"))
    if literal[0][:2] == 'b"' and (octal := re.search(r"(?<!\\)\\0[0-7]", literal[0])):
        cause = "this is a zero and a digit in Rust, but octal in Python; write \\xNN"
        raise PasteError(cause, literal.start() + octal.start())
    return Pasted(b"".join(unescape(*part) for part in parts), FORM)


def read_items(body: str, start: int, *, may_be_hex: bool = False) -> Pasted:
    """The numbers of an array. Rust's `{:02x?}` and Go's `%x` print hex with no 0x."""
    if ellipsis := re.search(r"\.\.\.|…", body):
        raise PasteError(TRUNCATED, start + ellipsis.start())
    if may_be_hex and re.search(r"[a-fA-F]|\b0[0-9]", body) and BARE_HEX.fullmatch(body):
        numbers = body.replace(",", " ").split()
        return Pasted(bytes(int(number, 16) for number in numbers), "an array of hex numbers")
    if gap := re.search(r"(?:^|,)\s*+,", re.sub(CHARACTER, lambda c: "0" * len(c[0]), body)):
        raise PasteError("a number is missing before this comma", start + gap.end() - 1)
    is_spaced = "," not in body and not re.search(r"[('.]| as ", body)
    data = bytearray()
    known: dict[str, int] = {}
    signs = set()
    for item in re.finditer(r"\S+", body) if is_spaced else ITEM.finditer(body):
        if item[0] not in known:
            known[item[0]] = number = _number(item[0].strip(), start + item.start())
            if item[0].strip().lstrip("-").isdigit() and not 0 <= number < 128:
                signs.add(number < 0)
            if len(signs) == 2:
                cause = "the array has both negative numbers and numbers over 127"
                raise PasteError(cause, start + item.start())
        data.append(known[item[0]] & 0xFF)
    is_decimal = all(text.strip().lstrip("-").isdigit() for text in known)
    return Pasted(
        bytes(data), "an array of decimal numbers" if is_decimal else "an array in source code"
    )


def _number(item: str, position: int) -> int:
    text = CAST.sub("", item).strip()
    if wrapped := WRAPPED.fullmatch(text):
        text = wrapped[1].strip()
    if re.fullmatch(CHARACTER, text):
        data = unescape(text.removeprefix("b")[1:-1], position)
        if len(data) == 1:
            return data[0]
    if re.fullmatch("0[0-9]+", text):
        raise PasteError(f"{text[:40]} could be octal, decimal or hex; write it with 0x", position)
    if not NUMBER.fullmatch(text) or "__" in text or text.endswith("_"):
        raise PasteError(f"{item[:40]!r} is not a number", position)
    if not -128 <= int(text, 0) <= 255:
        raise PasteError(f"{text} does not fit in a byte", position)
    return int(text, 0)


def _check_declaration(count: int, before: str, after: str) -> None:
    near = max(0, len(before) - 200)
    if wide := WIDE_TYPE.search(before.rstrip(), near):
        raise PasteError("the items of this type are wider than a byte", wide.start())
    stated = LENGTH.search(before, near) or re.search(r"_(?:len|LEN) = (\d+)", after)
    if stated and stated[stated.lastindex or 0] != str(count):
        cause = (
            f"the array is said to have {stated[stated.lastindex or 0][:20]} items, but has {count}"
        )
        raise PasteError(cause, len(before))
