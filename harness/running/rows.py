"""The only maker of the report's rows, and of the sentences on them."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any, cast

from binconform.harness.core.rows import FAILURES, Row
from binconform.harness.describing.lines import lines_of
from binconform.harness.describing.sentences import sentence
from binconform.harness.diagnosing.cause import Cause
from binconform.harness.gating.known_causes import KnownCause
from binconform.harness.gating.known_file import Titled

from .parts import KNOWN, NEW, STALE, Part, Ruled


def rows(ruled: Sequence[Ruled]) -> list[Row]:
    """Causes that share a line of the summary get that line's one sentence."""
    parts = [part for one in ruled for part in one.parts]
    sentences: dict[Cause, str] = {}
    secondary: set[Cause | None] = set()
    for line in lines_of(part.cause for part in parts if part.cause and not part.title):
        sentences |= dict.fromkeys(line, sentence(line))
        secondary.update(line[1:])
    remaining = {part.entry for part in parts if not _is_stale(part)}
    return [_row(one, sentences, secondary, remaining) for one in ruled]


def titled(causes: Iterable[KnownCause]) -> list[Titled]:
    """A file's causes, grouped as in the summary, each group with its sentence."""
    causes = list(causes)
    groups: list[Titled] = [(one.cause.trigger.observed, [one]) for one in causes if one.is_skip]
    by_cause: dict[Cause, list[KnownCause]] = {}
    for known in causes:
        if not known.is_skip:
            by_cause.setdefault(known.cause, []).append(known)
    for line in lines_of(by_cause):
        groups.append((sentence(line), [known for cause in line for known in by_cause[cause]]))
    return groups


def _is_stale(part: Part) -> bool:
    return STALE in (part.standing, part.outcome)


def _row(
    ruled: Ruled,
    sentences: Mapping[Cause, str],
    secondary: Collection[Cause | None],
    remaining: Collection[str],
) -> Row:
    def row_of(part: Part) -> dict[str, Any]:
        title = part.title or (sentences[part.cause] if part.cause else "")
        if _is_stale(part) and part.entry:
            title = f"{'Partly fixed' if part.entry in remaining else 'Fixed'}: {title}"
        is_replaced = part.standing == STALE or (
            part.standing == KNOWN and part.outcome in FAILURES
        )
        given = {
            "problem": part.problem,
            "was": part.outcome if is_replaced else "",
            "unclean": part.unclean,
            "new": part.standing == NEW,
            "changed": part.changed,
            "cause": title,
            "secondary": part.cause in secondary,
            "harm": part.harm,
            "evidence": part.evidence,
            "message": part.message,
            "declined": part.declined,
            "unjudged": part.unjudged,
        }
        outcome = part.standing if is_replaced else part.outcome
        row: dict[str, Any] = {"id": ruled.id, "rule": ruled.rule, "level": part.level}
        row |= {"outcome": outcome, "gates": part.gates, **_not_empty(given)}
        may_be_empty = {"reason": part.reason, "size": part.size}
        return row | {key: item for key, item in may_be_empty.items() if item is not None}

    first, *others = map(row_of, ruled.parts)
    of_the_case = {"others": others, "note": ruled.note, "left_out": list(ruled.left_out)}
    return cast(Row, first | _not_empty(of_the_case))


def _not_empty(fields: Mapping[str, Any]) -> dict[str, Any]:
    return {key: item for key, item in fields.items() if item}
