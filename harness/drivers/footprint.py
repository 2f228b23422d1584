"""Noticing from outside that a program allocated much, though it never touched the memory.

Runtimes reserve vast ranges harmlessly, so the size of the address space says nothing. Two things
do, and Linux shows both: memory that became writable, and a peak that was mapped and given back.
"""

import re
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

# A smaller step may be a runtime's own, such as a new arena of glibc's, which maps 128 MiB.
LEAST_NOTICED = 128 * 2**20
# What an adapter may need for each character of a request or an answer.
BYTES_FOR_A_CHARACTER = 64
SIZES = re.compile(rb"VmPeak:\s*(\d+) kB\nVmSize:\s*(\d+) kB\n.*?VmData:\s*(\d+)", re.DOTALL)


class Footprint(NamedTuple):
    peak: int = 0
    mapped: int = 0
    writable: int = 0

    def growth_since(self, before: "Footprint") -> int:
        given_back = self.peak - max(self.mapped, before.peak)
        return max(self.writable - before.writable, given_back)


def footprint(pids: Iterable[int]) -> Footprint:
    """Of these processes together. It is all zeros where there is no /proc."""
    each = []
    for pid in pids:
        with suppress(OSError), open(f"/proc/{pid}/status", "rb", buffering=0) as status:
            if found := SIZES.search(status.read(4096)):
                each.append([int(size) << 10 for size in found.groups()])
    return Footprint(*map(sum, zip(*each, strict=True)))


def allowance(max_memory: int, characters: int = 0) -> int:
    return max(max_memory, LEAST_NOTICED) + BYTES_FOR_A_CHARACTER * characters
