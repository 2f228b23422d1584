"""Reading users' files as they were saved, and writing ours without loss."""

import json
import os
import shutil
from pathlib import Path

from binconform.harness.core.errors import SetupError

MAX_FILE_BYTES = 32 * 2**20
PIECE_BYTES = 2**16


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    data = bytearray()
    try:
        with path.open("rb") as file:
            # In pieces, as one read would allocate the whole limit first.
            while len(data) <= limit and (piece := file.read(PIECE_BYTES)):
                data += piece
    except OSError as error:
        raise SetupError(f"{path}: cannot be read: {error.strerror}") from None
    if len(data) > limit:
        raise SetupError(f"{path}: larger than the limit of {limit >> 20} MiB")
    return bytes(data)


def decode_text(data: bytes) -> str:
    """UTF-8, -16 or -32, with or without a byte-order mark, with any line endings."""
    text = data.decode(json.detect_encoding(data))
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path, limit: int = MAX_FILE_BYTES) -> str:
    try:
        return decode_text(read_bytes(path, limit))
    except UnicodeDecodeError as error:
        line = error.object[: error.start].count(b"\n") + 1
        cause = f"not valid {error.encoding.upper()} (byte {error.object[error.start]:#04x})"
        raise SetupError(f"{path}:{line}: {cause}; save the file as UTF-8") from None


def write_text(path: Path, text: str) -> None:
    """Replace a file in one step, so that a reader or a crash finds the old text or the new."""
    try:
        if path.exists() and not path.is_file():  # such as /dev/stdout
            path.write_text(text, encoding="utf-8")
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".{target.name}.{os.getpid()}.tmp")
        try:
            with draft.open("w", encoding="utf-8", newline="\n") as file:
                file.write(text)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise SetupError(f"{path}: cannot be written: {error.strerror}") from None
