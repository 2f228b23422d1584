"""The optional abilities `history` and `usage` (docs/protocol.md), for a Python module."""

import gc
import os
import time
from contextlib import suppress
from dataclasses import dataclass, is_dataclass
from pathlib import Path
from typing import Any

from binconform.harness.core.notation import from_notation, to_notation
from binconform.harness.drivers.protocol import HISTORY, USAGE, Message, Reply

MARK = "added by the caller"
# Padding around the input when it is passed as a view. Each byte is a plausible length, so a
# decoder that reads outside the view gets a wrong value.
BEFORE, AFTER = b"\1" * 7, b"\1" * 9


def view_with_padding(data: bytes) -> memoryview:
    """A view of just these bytes, in the middle of a larger buffer."""
    return memoryview(BEFORE + data + AFTER)[len(BEFORE) : -len(AFTER)]


def offered() -> list[str]:
    # AddressSanitizer holds on to freed memory, which `usage` would report as a leak.
    return [HISTORY] if "asan" in os.environ.get("LD_PRELOAD", "") else [HISTORY, USAGE]


@dataclass
class Held:
    """A kept argument or result: the object itself, and its notation at the time it was kept."""

    live: Any
    then: Any


class Caller:
    """Acts as a program that keeps, changes and reuses the codec's arguments and results."""

    def __init__(self) -> None:
        self.held: dict[str, Held] = {}

    def argument(self, subject: Any, request: Message) -> Any:
        if request.get("buffer") == "mutable":
            subject = bytearray(subject)
        elif request.get("buffer") == "whole-view":
            subject = memoryview(subject)
        elif request.get("buffer") == "view":
            subject = view_with_padding(subject)
        if request.get("reuse") and "argument" in self.held:
            subject = _refilled(self.held["argument"].live, subject)
        if request.get("keep"):
            self.held = {}
            self.hold("argument", subject)
        return subject

    def hold(self, part: str, live: Any) -> None:
        with suppress(Exception):  # a result's own methods run here, and may be broken
            self.held[part] = Held(live, to_notation(live))

    def recall(self, request: Message) -> Reply:
        held = self.held.get(request["part"])
        if held is None:
            return Reply("unsupported", f"no {request['part']} was kept")
        try:
            now = to_notation(held.live)
        except ValueError as error:  # a view that the codec has released
            now = {"$opaque": str(error)}
        if request.get("change"):
            _change(held.live, set())
        return Reply("value", [from_notation(held.then), from_notation(now)])


def _refilled(old: Any, new: Any) -> Any:
    if type(old) is not type(new):
        return new
    if isinstance(old, dict):
        old.clear()
        old.update(new)
    elif isinstance(old, list) or (isinstance(old, bytearray) and len(old) == len(new)):
        old[:] = new
    else:
        return new
    return old


def _change(value: Any, met: set[int]) -> None:
    """Change every mutable part of a value in place. A second call undoes the first."""
    if id(value) in met:
        return
    met.add(id(value))
    parts: list[Any] = []
    if isinstance(value, bytearray | memoryview):
        with suppress(TypeError, ValueError):  # it is read-only, or released
            value[:] = bytes(byte ^ 0xFF for byte in value)
    elif isinstance(value, dict):
        parts = list(value.values())
        if value.pop(MARK, None) is None:
            value[MARK] = True
    elif isinstance(value, list):
        parts = list(value)
        value[:] = parts[:-1] if parts and parts[-1] is MARK else [*parts, MARK]
    elif isinstance(value, tuple):
        parts = list(value)
    elif is_dataclass(value):
        parts = [getattr(value, name, None) for name in ("value", "payload", "data")]
    for part in parts:
        _change(part, met)


def busy_seconds() -> float:
    """A clock that leaves out the time spent waiting for a core, so load does not affect it."""
    try:
        waited = int(Path("/proc/thread-self/schedstat").read_text().split()[1])
    except (OSError, ValueError, IndexError):
        return time.process_time()
    return time.perf_counter() - waited / 1e9


def memory_in_use() -> int:
    import psutil

    gc.collect()
    return int(psutil.Process().memory_info().rss)
