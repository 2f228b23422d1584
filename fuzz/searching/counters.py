"""Passing another program's coverage to libFuzzer as 8-bit counters (see docs/protocol.md)."""

import ctypes
import mmap
import re
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any

VARIABLE = "BINCONFORM_COVERAGE"
ABILITY = "coverage"
SIZE = 65_536


class Counters:
    """Edge counters in a file that the program maps too. libFuzzer zeroes them before each run."""

    def __init__(self, path: Path) -> None:
        path.write_bytes(bytes(SIZE))  # real zeros, so that a full disk fails now and not later
        with path.open("r+b") as file:
            self.memory = mmap.mmap(file.fileno(), SIZE)
        self.is_registered = False
        self.environment = {VARIABLE: str(path)}
        # The PC table: an address and flags per counter. libFuzzer counts no edges without one.
        self.table = (ctypes.c_size_t * (2 * SIZE))()
        self.table[::2] = list(range(1, SIZE + 1))

    def register(self) -> None:
        """Give libFuzzer the counters.

        Call this only once fuzzing has begun. It loads libFuzzer, which would not find our custom
        mutator if it were loaded before atheris is set up.
        """
        self.is_registered = True
        libfuzzer = _libfuzzer()
        counters = (ctypes.c_char * SIZE).from_buffer(self.memory)
        for kind, array in (("8bit_counters", counters), ("pcs", self.table)):
            end = ctypes.byref(array, ctypes.sizeof(array))
            libfuzzer[f"__sanitizer_cov_{kind}_init"](array, end)

    def hits(self) -> dict[int, int]:
        return {hit.start(): hit[0][0] for hit in re.finditer(rb"[^\0]", self.memory[:])}

    def add(self, hits: Any) -> None:
        """Add the `[index, count, ...]` list of a reply. A malformed list is ignored."""
        memory = self.memory
        with suppress(TypeError, ValueError):
            pairs = iter(hits)
            for index, count in zip(pairs, pairs, strict=False):
                count += memory[index % SIZE]
                memory[index % SIZE] = count if count < 255 else 255


def _libfuzzer() -> ctypes.CDLL:
    """The libFuzzer that atheris uses: a preloaded sanitizer's, or else atheris's own."""
    process = ctypes.CDLL(None)
    if hasattr(process, "LLVMFuzzerRunDriver"):
        return process
    own = find_spec("atheris.core_with_libfuzzer")
    return ctypes.CDLL(own.origin if own else None)
