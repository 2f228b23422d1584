"""Enforcing a call's `max_memory`, on machines where allocations can be measured.

Pages that are allocated but never touched do not show as resident memory. So a Python module runs
under a cap that makes such an allocation fail, and any other program is watched (footprint.py).
"""

import gc
import os
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from .footprint import footprint
from .protocol import Implementation, Reply

OBJECTS_BETWEEN_COLLECTIONS = 200_000
# A key of an answer: the call crashed only because it allocated more than its `max_memory`.
OVER_MAX_MEMORY = "over_max_memory"
OWN_SIZES = Path("/proc/self/statm")

_is_capped = False


def is_over_max_memory(reply: Reply) -> bool:
    """Whether this crash would not have been seen where allocation cannot be measured."""
    return reply.kind == "crash" and reply.extra.get(OVER_MAX_MEMORY) is True


def why_unmeasured(implementation: Implementation) -> str:
    """Why this implementation's allocations cannot be measured here. Empty if they can."""
    program = getattr(implementation, "program", None)  # a module in our own process has none
    if program is None or getattr(implementation, "is_worker", False):
        return why_uncapped(os.environ | (program.environment if program else {}))
    if sys.platform != "linux":
        return "only Linux can measure it"
    return "" if footprint([os.getpid()]).peak else "/proc does not show it"


def why_uncapped(environment: Mapping[str, str]) -> str:
    """Why a Python process with this environment cannot cap its allocations. Empty if it can."""
    if sys.platform != "linux":
        return "only Linux can measure it"
    if "asan" in environment.get("LD_PRELOAD", ""):  # AddressSanitizer maps terabytes for itself
        return "AddressSanitizer hides it"
    return "" if OWN_SIZES.exists() else "/proc does not show it"


def is_capped() -> bool:
    """Whether this process is inside an `allocation_cap` that has taken effect."""
    return _is_capped


@contextmanager
def allocation_cap(extra_bytes: int) -> Iterator[None]:
    """Let this process allocate at most `extra_bytes` more within the block, where possible."""
    global _is_capped
    if why_uncapped(os.environ):
        yield
        return
    import resource

    data_pages = int(OWN_SIZES.read_text().split()[5])
    before = _, hard = resource.getrlimit(resource.RLIMIT_DATA)
    cap = data_pages * resource.getpagesize() + extra_bytes
    resource.setrlimit(resource.RLIMIT_DATA, (cap if hard < 0 else min(cap, hard), hard))
    _is_capped = True
    try:
        yield
    finally:
        _is_capped = False
        resource.setrlimit(resource.RLIMIT_DATA, before)


@contextmanager
def rare_collections() -> Iterator[None]:
    """Run the garbage collector less often: by default it takes a third of a large call's time."""
    before = gc.get_threshold()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS, *before[1:])
    try:
        yield
    finally:
        gc.set_threshold(*before)
