"""Ways to show the fields of an input of any size, without holding them all.

Each view replaces a trace's list of spans, and keeps only what it will print. The reader sets a
span's meaning after appending it, so every view also keeps the most recent spans.

A folded row is one row that stands for a range of fields which are not shown.
"""

from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby

from binconform.reference.errors import Step, path_text
from binconform.reference.reader import Span

Path = tuple[Step, ...]

SCREEN = 32  # rows of fields
RECENT = 256  # spans that every view keeps
ITEMS_SHOWN = 3  # of a long list
NAMES_SHOWN = 12  # of a record or an object
PARTS_AT_A_DEPTH = 300
# How far into a folded range `Outline` still looks for a named part, such as a variant's value.
LOOKAHEAD_BYTES = 2048
FOLDED = "folded"

keep = deque.append  # faster than super().append, and called for every field of the input


def folded(start: int, end: int, path: Path, label: str = "") -> Span:
    return Span(start, end, path, f"{label} ({FOLDED})".lstrip(), b"")


class View(deque[Span]):
    """The last spans read."""

    def __init__(self) -> None:
        super().__init__(maxlen=RECENT)

    @property
    def end(self) -> int:
        return self[-1].end if self else 0


class StopReading(Exception):
    """Raised by a view that has seen enough, to stop the decoder."""


class Prefix(View):
    """Stops the decoder at the first field that starts after `offset`."""

    def __init__(self, offset: int) -> None:
        super().__init__()
        self.offset = offset

    def append(self, span: Span) -> None:
        if span.start > self.offset:
            raise StopReading
        keep(self, span)


class Window(View):
    """One screen of fields around an offset. A quarter of the rows come before it."""

    def __init__(self, offset: int) -> None:
        super().__init__()
        self.offset: float = offset
        self.found: list[Span] = []

    def append(self, span: Span) -> None:
        if span.end > self.offset and span.end > span.start:
            self.found = self.found or list(self)[-SCREEN // 4 :]
            self.found.append(span)
            if len(self.found) >= SCREEN:
                self.offset = float("inf")
        keep(self, span)

    def rows(self) -> list[Span]:
        return self.found or list(self)[-SCREEN // 4 :]


class Listing(View):
    """Every field under a path, printed as it is read; what lies below `depth` is folded."""

    def __init__(self, root: Path, depth: int | None, show: Callable[[list[Span]], None]) -> None:
        super().__init__()
        self.root, self.show = root, show
        self.deepest = None if depth is None else len(root) + depth
        self.batch: list[Span] = []
        self.folding: Path | None = None
        self.is_empty = True

    def append(self, span: Span) -> None:
        keep(self, span)
        if span.path[: len(self.root)] != self.root or span.end == span.start:
            return
        if self.deepest is not None and len(span.path) > self.deepest:
            path = span.path[: self.deepest]
            if path == self.folding:
                self.batch[-1].end = span.end
                return
            span, self.folding = folded(span.start, span.end, path), path
        else:
            self.folding = None
        if len(self.batch) == 4096:
            self.flush()
        self.batch.append(span)
        self.is_empty = False

    def flush(self) -> None:
        self.show(self.batch)
        self.batch = []


@dataclass(eq=False)
class Part:
    """The value at one path: its first fields and children, with the rest folded into one row."""

    path: Path
    start: int
    entries: "list[Span | Part]" = field(default_factory=list)
    parts: int = 0
    rest: Span | None = None  # the first field that is folded
    last: Span | None = None  # the last field, set once the part has ended


class Outline(View):
    """The start of every container under a path, expanded as far as fits on one screen."""

    def __init__(self, root: Path = ()) -> None:
        super().__init__()
        self.root = root
        self.top = Part(root, 0)
        self.open: list[Part] = []
        self.at_depth: Counter[int] = Counter()
        self.first: list[Span] = []
        self.skipped: Path | None = None
        self.skipped_length = 0

    def append(self, span: Span) -> None:
        if span.path[: self.skipped_length] != self.skipped and (
            self.open or span.path[: len(self.root)] == self.root
        ):
            self._place(span)
        keep(self, span)

    def _place(self, span: Span) -> None:
        path = span.path
        self.skipped = None
        if self.open and self._names_the_open_part(path):
            self.open[-1].path = path
        while self.open and path[: len(self.open[-1].path)] != self.open[-1].path:
            self.open.pop().last = self[-1]
        if path[: len(self.root)] != self.root or span.end == span.start:
            return
        if not self.open:
            self.top.start = self.top.start if self.top.entries else span.start
            self.open.append(self.top)
        is_short = len(self.first) <= SCREEN
        if is_short:
            self.first.append(span)
        part = self._part_for(span)
        if not part.rest and len(part.entries) < 2 * SCREEN:
            part.entries.append(span)
            return
        part.rest = part.rest or span
        if not is_short and span.start - part.rest.start > LOOKAHEAD_BYTES:
            self.skipped, self.skipped_length = part.path, len(part.path)

    def _part_for(self, span: Span) -> Part:
        """Open a part for each step of the span's path, stopping at one that is full."""
        part = self.open[-1]
        while (depth := len(part.path)) < len(span.path):
            is_named = isinstance(span.path[depth], str)
            follows_a_name = part.parts > 0 and _ends_in_a_name(part)
            if part.rest and part.parts and is_named and not follows_a_name:
                # A variant's value follows its type. Fold the type, and show the value.
                part.last = self[-1]
                part.entries, part.rest, part.parts = _opened(part), None, 0
            most = NAMES_SHOWN if is_named or follows_a_name else ITEMS_SHOWN + 1
            if part.rest or part.parts >= most or self.at_depth[depth] >= PARTS_AT_A_DEPTH:
                part.rest = part.rest or span
                break
            self.at_depth[depth] += 1
            part.parts += 1
            inner = Part(span.path[: depth + 1], span.start)
            part.entries.append(inner)
            self.open.append(part := inner)
        return part

    def _names_the_open_part(self, path: Path) -> bool:
        """Whether `path` is the open part renamed: an item has an index until its key is read."""
        known = self.open[-1].path
        is_beside = len(path) == len(known) > len(self.root) and path[:-1] == known[:-1]
        is_renamed = is_beside and isinstance(known[-1], int) and isinstance(path[-1], str)
        return is_renamed and self[-1].meaning == path[-1]

    def rows(self, room: int = SCREEN) -> list[Span]:
        if len(self.first) <= SCREEN:
            return self.first
        for part in self.open:
            part.last = self[-1]
        shown = _opened(self.top)
        waiting = [entry for entry in shown if isinstance(entry, Part)]
        bulk = (_end(self.top) - self.top.start) // 4
        while waiting:
            # Expand the parts with at least a quarter of the bytes first, then the shallowest.
            part = min(waiting, key=lambda p: (_end(p) - p.start < bulk, len(p.path)))
            waiting.remove(part)
            inside = _opened(part)
            if len(shown) + len(inside) - 1 <= room:
                index = next(index for index, entry in enumerate(shown) if entry is part)
                shown[index : index + 1] = inside
                waiting += [entry for entry in inside if isinstance(entry, Part)]
        return [
            folded(entry.start, _end(entry), entry.path) if isinstance(entry, Part) else entry
            for entry in shown
        ]


def _ends_in_a_name(part: Part) -> bool:
    last = next(entry for entry in reversed(part.entries) if isinstance(entry, Part))
    return isinstance(last.path[-1], str)


def _end(part: Part) -> int:
    assert part.last
    return part.last.end


def _opened(part: Part) -> "list[Span | Part]":
    """A part's entries, followed by one folded row for the rest, if there is any."""
    if not part.rest or not part.last:
        return list(part.entries)
    entries, start, depth = list(part.entries), part.rest.start, len(part.path)
    first = part.rest.path[depth : depth + 1]
    last_kept = entries[-1] if entries else None
    if part.parts == ITEMS_SHOWN + 1 and isinstance(last_kept, Part):
        # One extra item was kept in case it ended the list. More followed, so fold it too.
        entries.pop()
        start, first = last_kept.start, last_kept.path[depth:]
    last = part.last.path[depth : depth + 1]
    label = f"to {path_text(last)[1:]}" if last and last != first else ""
    return [*entries, folded(start, part.last.end, part.path + first, label)]


def with_fields(rows: Iterable[Span], fields: list[Span]) -> Iterator[Span]:
    """The rows, with each folded row split so as to show those of `fields` that lie in it."""
    for row in rows:
        inside = [span for span in fields if row.start <= span.start < span.end <= row.end]
        if FOLDED not in row.label or not inside:
            yield row
            continue
        position = row.start
        for _, (span, *_) in groupby(sorted(inside, key=_start), key=_start):
            if position < span.start:
                is_first = position == row.start
                yield folded(
                    position, span.start, row.path if is_first else (), "..." if is_first else ""
                )
            if position <= span.start:
                yield span
                position = span.end
        if position < row.end:
            yield folded(position, row.end, ())


def _start(span: Span) -> int:
    return span.start
