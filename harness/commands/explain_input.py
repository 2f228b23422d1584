"""The bytes that `explain` was given: raw, or pasted as text."""

import codecs
import os
import re
import sys
from collections.abc import Callable
from pathlib import Path

from binconform.harness.core.errors import SetupError
from binconform.harness.core.hexes import MAX_BYTES
from binconform.harness.loading.files import MAX_FILE_BYTES, decode_text, read_bytes
from binconform.harness.loading.pasted import Pasted, PasteError, read_pasted

RAW = "raw bytes"
BOMS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE)
CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1a\x1c-\x1f\x7f]|\x1b(?!\[)")
LIKE_PASTED_BYTES = re.compile(
    r"\b[0-9a-fA-F]\w[ ,:-]+\w[0-9a-fA-F]\b|[0-9a-fA-F]{6}|[0\\]x[0-9a-fA-F]|\d, ?-?\d|<Buffer"
)
# Up to this size, binary data can look like text by chance, and text can be valid data by chance.
SHORT = 16
SNIFFED = 4096  # how much of a file is examined to tell text from binary


def read_input(
    argument: str, *, binary: bool, base64: bool, is_valid: Callable[[bytes], bool]
) -> Pasted:
    """Read the bytes from an argument, a file or stdin.

    A file of only printable bytes may still be binary. `is_valid` helps to tell, by saying whether
    the raw bytes decode.
    """
    if argument != "-" and not os.path.exists(argument):
        return _from_the_command_line(argument, binary=binary, base64=base64)
    name = "stdin" if argument == "-" else argument
    if argument == "-":
        content = sys.stdin.buffer.read(MAX_FILE_BYTES + 1) if sys.stdin else b""
        if len(content) > MAX_FILE_BYTES:
            raise SetupError(f"stdin: larger than the limit of {MAX_FILE_BYTES >> 20} MiB")
    else:
        content = read_bytes(Path(argument), MAX_FILE_BYTES)
    text = None if binary else _text_in(content)
    if text is None and base64:
        raise SetupError(f"{name}: is not text, so it is not base64")
    pasted = None if text is None else _pasted(name, content, text, base64, is_valid)
    if pasted is None and len(content) > MAX_BYTES:
        raise SetupError(f"{name}: larger than the limit of {MAX_BYTES >> 20} MiB")
    return pasted or Pasted(content, RAW)


def _from_the_command_line(text: str, *, binary: bool, base64: bool) -> Pasted:
    try:
        return read_pasted(text, base64=base64)
    except PasteError as error:
        if binary or re.fullmatch(r"[\w ./~-]*\.\w+", text):
            raise SetupError(f"{text[:200]}: no file has this name") from None
        line, column = error.place(text)
        where = f"line {line}, column {column}"
        raise SetupError(
            f"the input is not a file name, and as bytes it fails at {where}: {error}"
        ) from None


def _text_in(content: bytes) -> str | None:
    """The content as text, or None if it can only be binary."""
    try:
        # Most binary files have a control byte near the start, which saves decoding all of them.
        if CONTROL.search(content[:SNIFFED].replace(b"\0", b"").rstrip(b"\x1a").decode("latin-1")):
            is_wide = content.startswith(BOMS[1:])
            if not is_wide:
                return None
        text = decode_text(content)
    except UnicodeDecodeError:
        text = content.decode("latin-1").replace("\r\n", "\n").replace("\r", "\n")
        if not LIKE_PASTED_BYTES.search(text[:SNIFFED]) or len(content) <= SHORT:
            return None
    is_unmarked_utf16 = b"\0" in content[:4] and not content.startswith(BOMS)
    if is_unmarked_utf16 and (len(text) < 5 or not LIKE_PASTED_BYTES.search(text[:SNIFFED])):
        return None
    return text if text.strip() and not CONTROL.search(text) else None


def _pasted(
    name: str, content: bytes, text: str, base64: bool, is_valid: Callable[[bytes], bool]
) -> Pasted | None:
    is_long = len(content) > SHORT
    try:
        pasted = read_pasted(text, base64=base64)
    except PasteError as error:
        is_near_miss = LIKE_PASTED_BYTES.search(text) or text.rstrip().endswith("=")
        if not base64 and (is_valid(content) if is_long else not is_near_miss):
            return None
        line, column = error.place(text)
        advice = "" if base64 else " (--binary takes the file's own bytes)"
        raise SetupError(f"{name}:{line}:{column}: {error}{advice}") from None
    return None if pasted.prefixed and is_long and is_valid(content) else pasted
