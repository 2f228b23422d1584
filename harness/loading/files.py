"""Reading users' files in any Unicode encoding, and writing output files safely."""

import hashlib
import json
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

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
    """Replace a file atomically, so that a reader or a crash never sees half of it.

    A file that others also write to, such as /dev/stdout or a CI step's summary, is appended to.
    """
    try:
        if _is_shared(path):
            with open_output(path) as file:
                file.write(text)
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
        raise write_error(path, error) from None


def remove_output(path: Path) -> None:
    """Remove a file that `write_text` would replace. If that fails, so will the write."""
    with suppress(OSError):
        if not _is_shared(path):
            path.resolve().unlink()


def _is_shared(path: Path) -> bool:
    is_device = path.exists() and not path.is_file()
    return is_device or _descriptor(path) is not None or _is_step_summary(path)


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keep other binconform processes from changing this file. The lock file is kept elsewhere."""
    from filelock import FileLock  # imported late, as few runs need it

    name = hashlib.sha256(os.fsencode(path.resolve())).hexdigest()[:16]
    # Not TMPDIR, which two writers may have set differently.
    folder = "/tmp" if os.access("/tmp", os.W_OK) else tempfile.gettempdir()
    try:
        lock = FileLock(Path(folder, f"binconform-{name}.lock"), mode=0o666).acquire()
    except OSError as error:
        raise write_error(path, error) from None
    with lock:
        yield


def open_output(path: Path) -> TextIO:
    """A file to write a line at a time. It starts empty, unless others write to it as well."""
    try:
        descriptor = _descriptor(path)
        if descriptor is not None:
            for stream in filter(None, (sys.stdout, sys.stderr)):
                stream.flush()
            # A duplicate shares the file's offset, so later output does not overwrite ours.
            return open(path, "w", 1, "utf-8", opener=lambda *_: os.dup(descriptor))
        if not _is_step_summary(path):
            return path.open("w", 1, "utf-8")
        file = path.open("a", 1, "utf-8")
        if file.tell():
            file.write("\n\n")  # so that our text starts a new Markdown paragraph
        return file
    except OSError as error:
        raise write_error(path, error) from None


def append(file: TextIO, text: str) -> None:
    try:
        file.write(text)
    except OSError as error:
        raise write_error(file.name, error) from None


def _descriptor(path: Path) -> int | None:
    """The open file descriptor that the path refers to, such as 1 for /dev/stdout, if any."""
    if named := re.fullmatch(r"/(?:dev|proc/self)/fd/(\d{1,6})", str(path)):
        return int(named[1])
    for descriptor in (1, 2):
        with suppress(OSError):
            if os.path.samestat(path.stat(), os.fstat(descriptor)):
                return descriptor
    return None


def _is_step_summary(path: Path) -> bool:
    with suppress(OSError, KeyError):
        return path.is_file() and path.samefile(os.environ["GITHUB_STEP_SUMMARY"])
    return False


def write_error(path: object, error: OSError) -> SetupError:
    return SetupError(f"{path}: cannot be written: {error.strerror}")
