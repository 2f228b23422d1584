"""Long lists of case ids in few lines: `binn/text/{empty,long}/decode` stands for two."""

import re
from itertools import product

BRACES = re.compile(r"\{([^{}]*)\}")
MAX_IDS, MAX_CHARACTERS = 10_000, 2**24  # from one line


def unfolded(line: str) -> list[str]:
    """Raises ValueError if the line stands for too many."""
    pieces = BRACES.split(line)
    choices = [piece.split(",") if index % 2 else [piece] for index, piece in enumerate(pieces)]
    count = 1
    for choice in choices:
        if (count := count * len(choice)) > MAX_IDS or count * len(line) > MAX_CHARACTERS:
            raise ValueError(f"one line stands for more than the limit of {MAX_IDS:,} cases")
    return list(map("".join, product(*choices)))
