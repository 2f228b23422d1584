"""Making an oversized allocation fail at once. Untouched pages never show as resident memory."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

OBJECTS_BETWEEN_COLLECTIONS = 200_000


@contextmanager
def allocation_cap(extra_bytes: int) -> Iterator[None]:
    """Within the block this process may allocate only so much more. Linux alone can do this."""
    # AddressSanitizer maps terabytes for itself, and has a limit of its own.
    if sys.platform != "linux" or "asan" in os.environ.get("LD_PRELOAD", ""):
        yield
        return
    import resource

    data_pages = int(Path("/proc/self/statm").read_text().split()[5])
    before = _, hard = resource.getrlimit(resource.RLIMIT_DATA)
    cap = data_pages * resource.getpagesize() + extra_bytes
    resource.setrlimit(resource.RLIMIT_DATA, (cap if hard < 0 else min(cap, hard), hard))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_DATA, before)


@contextmanager
def rare_collections() -> Iterator[None]:
    """At the usual pace, looking for cycles is a third of the time that a large value takes."""
    before = gc.get_threshold()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS, *before[1:])
    try:
        yield
    finally:
        gc.set_threshold(*before)
