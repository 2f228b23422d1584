"""The few lines of a dying child's output that say where it died, the same on every run."""

import re
from collections.abc import Callable, Iterator
from itertools import islice, pairwise, takewhile

STDERR_LINES = 12
FRAMES = 6
OUR_FRAME = re.compile(
    r'\s*File "(<frozen |.*drivers.python.(server|module)\.py")|Extension modules:'
)
# What differs from one run to the next: addresses, and the ids of processes and threads.
VARYING_PARTS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"^==\d+== ?| \(BuildId: \w+\)", ""),
        (r",?( at)? \(?(pc|bp|sp|fp|pid|tid)[ =](0x[0-9a-f]+|\d+)\b", ""),
        (r"^(\s*#\d+) 0x[0-9a-f]+ +(in )?", r"\1 "),
        (r"(?<!\+)\b0x[0-9a-f]{8,}\b", "0x..."),
        (r"^(thread '.*') \(\d+\)", r"\1"),
        (r"^(goroutine) \d+.*\[", r"\1 ["),
        (r"(hs_err_pid|\(node:)\d+", r"\1"),
        (r"\S*[/\\]binconform-\w{8}[/\\]", "$TMPDIR/"),
    )
]
C_FRAME = re.compile(r"\s*#\d+ ")
C_RUNTIME = re.compile(
    r"__interceptor_|__[a-z]*san|compiler-rt|libsanitizer|lib[a-z]*san\.so|asan_"
)
C_CALLER = re.compile(r" (_?Py[A-Z_]\w*|ffi_call\w*|__libc_start\w*) |libffi|_ctypes|python3")
GO_RUNTIME = ("runtime.", "runtime/", "panic(", "internal/", "created by ", "...")
RUST_RUNTIME = re.compile(
    r"\s*\d+: +(0x\w+ - )?((<\S+ as )?<?(std|core|alloc)::|_*rust|__libc|_start|<unk)"
)
JVM_RUNTIME = re.compile(r"\s+at (java\.\w+/|java\.|jdk\.|sun\.)")


def excerpt(output: bytes) -> str:
    lines = output.decode("utf-8", "backslashreplace").splitlines()
    lines = [line for line in lines if line.strip() and not OUR_FRAME.match(line)]
    return "\n".join(map(_without_varying_parts, _relevant_lines(lines)))


def _relevant_lines(lines: list[str]) -> list[str]:
    for opening, read in REPORTS:
        for index, line in enumerate(lines):
            if re.search(opening, line[:500]):
                return list(islice(read(lines[index:]), STDERR_LINES + 2))
    return lines[-STDERR_LINES:]


def _without_varying_parts(line: str) -> str:
    line = line[:1000]
    for pattern, replacement in VARYING_PARTS:
        line = pattern.sub(replacement, line)
    return line


def _sanitizer(lines: list[str]) -> Iterator[str]:
    """A sanitizer's report. Only the first stack is the fault's; later ones show allocations."""
    first = next((i for i, line in enumerate(lines) if C_FRAME.match(line)), 1)
    yield from (line for line in lines[: min(first, 3)] if "Hint:" not in line)
    stack = list(takewhile(C_FRAME.match, lines[first:]))
    own = [frame for frame in stack if not C_RUNTIME.search(frame)]
    yield from (list(takewhile(lambda frame: not C_CALLER.search(frame), own)) or own)[:FRAMES]
    yield from islice((line for line in lines if line.startswith("SUMMARY: ")), 1)


def _go(lines: list[str]) -> Iterator[str]:
    """A Go panic. Each frame is two lines: the call, and then its file and line."""
    yield lines[0]
    running = next((i for i, line in enumerate(lines) if re.match(r"goroutine .*\[", line)), 0)
    stack = list(takewhile(lambda line: not line.startswith("goroutine "), lines[running + 1 :]))
    frames = (
        f"{call.rpartition('(')[0]} {place.split()[0]}"
        for call, place in pairwise(stack)
        if place.startswith("\t") and not call.startswith(GO_RUNTIME)
    )
    yield from islice(frames, FRAMES)


def _rust(lines: list[str]) -> Iterator[str]:
    hidden = False
    for line in lines:
        if not line.lstrip().startswith("at "):  # an "at" line belongs to the frame above it
            hidden = bool(RUST_RUNTIME.match(line)) or line.startswith(("note: ", "stack backtr"))
        if not hidden:
            yield line


def _jvm_exception(lines: list[str]) -> Iterator[str]:
    cause = max(i for i, line in enumerate(lines) if not i or line.startswith("Caused by: "))
    yield from dict.fromkeys([lines[0], lines[cause]])
    yield from islice((line for line in lines[cause + 1 :] if not JVM_RUNTIME.match(line)), FRAMES)


def _jvm_fault(lines: list[str]) -> Iterator[str]:
    yield lines[0]
    yield from (line for line in lines if re.match(r"# +(SIG|Internal|fatal|[CVJjv] )", line))


def _from_the_top(lines: list[str]) -> Iterator[str]:
    yield from lines[: FRAMES + 2]


# For each kind of crash report: a pattern for its first line, and the function that picks the lines
# to show. If no pattern matches, the last lines of the output are shown.
REPORTS: list[tuple[str, Callable[[list[str]], Iterator[str]]]] = [
    (r"(ERROR|WARNING): \w+Sanitizer|:\d+: runtime error: ", _sanitizer),
    (r"^(panic: |fatal error: |SIG[A-Z]+: )", _go),
    (r"^thread '.*(panicked at|overflowed its stack)|^memory allocation of \d+ bytes", _rust),
    (r'^Exception in thread "', _jvm_exception),
    (r"^# (A fatal error has been|There is insufficient memory)", _jvm_fault),
    (r"^(Fatal Python error|FATAL ERROR): ", _from_the_top),
]
