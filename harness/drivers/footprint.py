"""Detecting from outside that a program allocated much memory, even if it never touched it.

Runtimes reserve vast address ranges harmlessly, so the size of the address space proves nothing.
Two other figures in Linux's /proc do: growth of the writable memory, and a new peak of mapped
memory that has since been freed.
"""

import os
import re
from collections.abc import Iterable
from typing import NamedTuple

# Less growth may be the runtime's own: a new glibc arena, for example, maps 128 MiB.
LEAST_NOTICED = 128 * 2**20
# What an adapter may need for each character of a request or an answer.
BYTES_FOR_A_CHARACTER = 64
SIZES = re.compile(rb"VmPeak:\s*(\d+) kB\nVmSize:\s*(\d+) kB\n(?:.*\n)*?VmData:\s*(\d+)")


class Footprint(NamedTuple):
    peak: int = 0
    mapped: int = 0
    writable: int = 0

    def growth_since(self, before: "Footprint") -> int:
        given_back = self.peak - max(self.mapped, before.peak)
        return max(self.writable - before.writable, given_back)


def footprint(pids: Iterable[int]) -> Footprint:
    """The total for these processes. It is all zeros where there is no /proc."""
    peak = mapped = writable = 0
    for pid in pids:
        if found := SIZES.search(_status(pid)):
            peak += int(found[1])
            mapped += int(found[2])
            writable += int(found[3])
    return Footprint(peak << 10, mapped << 10, writable << 10)


def _status(pid: int) -> bytes:
    try:
        descriptor = os.open(f"/proc/{pid}/status", os.O_RDONLY)
        try:
            return os.read(descriptor, 4096)
        finally:
            os.close(descriptor)
    except OSError:
        return b""


def allowance(max_memory: int, characters: int = 0) -> int:
    return max(max_memory, LEAST_NOTICED) + BYTES_FOR_A_CHARACTER * characters
