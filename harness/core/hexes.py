"""Hex as people write it, and as we show it."""

import re

MAX_BYTES = 16 * 2**20

PREFIXED = re.compile(r"0[xX]([0-9a-fA-F]+)")
SEPARATOR = re.compile(r"\\[xX]|[,:]")
PIECE = re.compile(r"\s*+(?:\(([^()]*+)\)|([^\s()*]++))(?:\s*+\*\s*+([0-9]{1,12})\b)?\s*+")


def parse_hex(text: str) -> bytes:
    """Bytes from `e0 0B`, `0xE0, 0x0B`, `\\xe0\\x0b`, or the repeats `61*9` and `(20 01)*9`."""
    try:
        return bytes.fromhex(text)
    except ValueError:
        pass
    text = SEPARATOR.sub(" ", text)
    text = PREFIXED.sub(lambda found: " " + found[1].zfill(2), text).strip()
    data, position = bytearray(), 0
    while position < len(text):
        piece = PIECE.match(text, position)
        digits = (piece[2] or piece[1]) if piece else text[position:]
        try:
            chunk = bytes.fromhex(digits)
        except ValueError:
            piece = None
        if not piece:
            raise ValueError(f"{digits[:40]!r} is not hex: expected pairs of the digits 0-9, a-f")
        times = int(piece[3] or 1)
        if len(data) + len(chunk) * times > MAX_BYTES:
            raise ValueError(f"the hex expands to more than the limit of {MAX_BYTES >> 20} MiB")
        data += chunk * times
        position = piece.end()
    return bytes(data)


def show_hex(data: bytes, around: int = 0, width: int = 32) -> str:
    """Spaced hex; of long data, only a window that holds the byte `around`."""
    if len(data) <= width:
        return data.hex(" ") or "(no bytes)"
    start = max(0, min(around - width // 2, len(data) - width))
    before = f"[from byte {start}] " if start else ""
    after = " ..." if start + width < len(data) else ""
    return f"{before}{data[start : start + width].hex(' ')}{after} ({len(data):,} bytes)"


def compact_hex(chunk: bytes) -> str:
    """One field for a vector file, with long runs in the repeat form."""

    def repeat(run: re.Match[bytes]) -> str:
        unit = run[1].hex() if len(run[1]) == 1 else f"({run[1].hex()})"
        return f" {unit}*{len(run[0]) // len(run[1])} "

    pieces, position = [], 0
    for run in re.finditer(rb"(?s)(.{1,8}?)\1{15,}", chunk):
        pieces += [chunk[position : run.start()].hex(), repeat(run)]
        position = run.end()
    return " ".join(("".join(pieces) + chunk[position:].hex()).split())
