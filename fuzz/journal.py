"""An engine's counts and its latest inputs, in a memory-mapped file.

An engine may die at any moment, even without a report from libFuzzer. So the engine records each
input here before running it, and the campaign can read the fatal input and those before it.
"""

import mmap
import struct
from typing import NamedTuple

from .seeds import LARGEST_INPUT_BYTES

PROGRESS = struct.Struct("QQQ")
SLOTS = 13
LENGTH = struct.Struct("I")
SLOT_BYTES = LENGTH.size + LARGEST_INPUT_BYTES
JOURNAL_BYTES = PROGRESS.size + SLOTS * SLOT_BYTES


class Counts(NamedTuple):
    runs: int = 0
    checked: int = 0  # answers other than `unsupported`
    passed: int = 0  # right answers to valid inputs


class Journal:
    def __init__(self, memory: mmap.mmap) -> None:
        self.memory = memory

    def record(self, runs: int, checked: int, passed: int, packed: bytes) -> None:
        start = PROGRESS.size + runs % SLOTS * SLOT_BYTES
        self.memory[start : start + LENGTH.size + len(packed)] = LENGTH.pack(len(packed)) + packed
        PROGRESS.pack_into(self.memory, 0, runs, checked, passed)

    @property
    def counts(self) -> Counts:
        return Counts(*PROGRESS.unpack_from(self.memory))

    def latest(self) -> list[bytes]:
        """The last inputs, oldest first."""
        runs, inputs = self.counts.runs, []
        for run in range(max(runs - SLOTS, 0) + 1, runs + 1):
            start = PROGRESS.size + run % SLOTS * SLOT_BYTES + LENGTH.size
            [size] = LENGTH.unpack_from(self.memory, start - LENGTH.size)
            inputs.append(self.memory[start : start + size])
        return inputs
