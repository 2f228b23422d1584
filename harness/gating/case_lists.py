"""Long lists of case ids in few lines: `binn/text/{empty,long}/decode` stands for two."""

import re
from collections import defaultdict
from collections.abc import Iterable
from itertools import product

BRACES = re.compile(r"\{([^{}]*)\}")
LINE_WIDTH = 240
MAX_IDS = 10_000  # from one line


def unfolded(line: str) -> list[str]:
    """Raises ValueError if the line stands for too many."""
    pieces = BRACES.split(line)
    choices = [piece.split(",") if index % 2 else [piece] for index, piece in enumerate(pieces)]
    count = 1
    for choice in choices:
        if (count := count * len(choice)) > MAX_IDS:
            raise ValueError(f"one line stands for more than the limit of {MAX_IDS:,} cases")
    return list(map("".join, product(*choices)))


def folded(ids: Iterable[str]) -> list[str]:
    """Ids that differ in one part are joined, starting from their last part but one."""
    lines = [tuple(one.split("/")) for one in sorted(set(ids))]
    for position in (-2, -1, -3, -4):
        groups: dict[tuple[str, ...], list[str]] = defaultdict(list)
        for line in lines:
            at = len(line) + position
            groups[(*line[:at], "", *line[at + 1 :]) if at > 0 else line].append(line[max(at, 0)])
        lines = [
            joined for key, parts in groups.items() for joined in _joined(key, parts, position)
        ]
    return sorted(map("/".join, lines))


def _joined(key: tuple[str, ...], parts: list[str], position: int) -> Iterable[tuple[str, ...]]:
    at = len(key) + position
    if at <= 0:
        return [key]
    runs: list[list[str]] = [[]]
    for part in parts:
        if runs[-1] and len("/".join([*key, *runs[-1], part])) > LINE_WIDTH:
            runs.append([])
        runs[-1].append(part)
    return [
        (*key[:at], f"{{{','.join(run)}}}" if run[1:] else run[0], *key[at + 1 :]) for run in runs
    ]
