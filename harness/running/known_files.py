"""Opening a known-failures file. Only here does the run learn that there are older versions."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from binconform.harness.drivers.protocol import Implementation
from binconform.harness.gating.known import Known, by_id
from binconform.harness.gating.known_file import (
    VERSION,
    parse,
    read_document,
    read_sides,
    version_of,
)
from binconform.harness.loading.settings import Settings

from .answer_gate import AnswerGate
from .executor import Executor
from .gate import Gate
from .inventory import Inventory


def open_gate(
    settings: Settings,
    implementation: Implementation,
    inventory: Inventory,
    *,
    start: Callable[[], Implementation] | None = None,
    for_a_rewrite: bool = False,
) -> Gate:
    """`start` is as for an Executor. For a rewrite, one side of a merge conflict will do."""
    document = None
    if path := settings.known:
        document = next(iter(read_sides(path)), None) if for_a_rewrite else read_document(path)
    is_today = document is not None and version_of(document) == VERSION
    executor = Executor(settings, implementation, inventory, thorough=is_today, start=start)
    if document is None:
        return Gate(executor)
    if is_today:
        return AnswerGate(executor, parse(document, for_a_rewrite=for_a_rewrite))
    from .old_files import OldGate  # late, as most runs do not need it

    return OldGate(executor, document)


def read_for_rewriting(path: Path, inventory: Inventory) -> tuple[Known, bool]:
    """The file, and whether it is of an older version. Both sides of a merge conflict count."""
    sides, is_old = [], False
    for document in read_sides(path):
        if version_of(document) == VERSION:
            sides.append(parse(document, for_a_rewrite=True))
        else:
            from .old_files import converted

            sides, is_old = [*sides, converted(document, inventory)], True
    blank = Known(edition=inventory.edition, has_seen_cases=False)
    oldest = min(sides, key=lambda side: side.edition, default=blank)
    causes = by_id(known for side in sides for known in side.causes.values())
    lines = {id: line for side in sides for id, line in side.lines.items()}
    for side in sides:  # so that each side's reasons follow its cases
        for id, line in side.lines.items():
            lines[id] = replace(lines[id], causes=tuple(sorted({*lines[id].causes, *line.causes})))
    return replace(oldest, causes=causes, lines=lines), is_old
