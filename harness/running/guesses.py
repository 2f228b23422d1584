"""Guesses that save the user a step: an undeclared format, or the wrong dialect."""

from binconform.harness.core.errors import SetupError, unknown
from binconform.harness.core.model import SPEC, Case
from binconform.harness.core.rows import Row
from binconform.harness.core.text import counted
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.judging.judge import judge
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import Suite, dialects_of, load_suite
from binconform.reference import FORMATS, codec

PROBES = 12
PROBE_BYTES = range(3, 44)


def format_of(implementation: Implementation, settings: Settings, name: str) -> str:
    hello = implementation.hello
    format = settings.format or hello.format
    if format is None and hello.plain:
        return probe_format(implementation, name)
    if format is None:
        raise SetupError(f"{name} declares no format: declare one, or pass --format")
    if format not in FORMATS:
        raise SetupError(f"{name} declares an {unknown('format', format, FORMATS)}")
    if hello.plain and codec(format).GRAMMAR.scalars:
        raise SetupError(f"{format} has schemas, so encode and decode need a second parameter")
    return format


def probe_format(implementation: Implementation, name: str) -> str:
    """The format of a module with no adapter. One right answer is enough: it may well be buggy."""
    candidates = [format for format in FORMATS if not codec(format).GRAMMAR.scalars]
    for format in candidates:
        probes = [
            case
            for case in load_suite(format).cases()
            if case.vector.level == "must" and case.operation != "truncate"
            if not case.vector.reject and not case.vector.allowed.rejection
            if len(case.vector.data) in PROBE_BYTES
        ]
        spread = probes[:: max(1, len(probes) // PROBES) | 1]  # an odd step meets both directions
        if any(not judge(case, implementation, None).problem for case in spread):
            return format
    raise SetupError(
        f"{name} declares no FORMAT, and its answers are not {' or '.join(candidates)}. "
        "Pass --format if they are meant to be; a format with schemas needs an adapter"
    )


def dialect_hint(
    suite: Suite, rows: list[Row], implementation: Implementation, settings: Settings, flag: str
) -> str | None:
    """Try the cases that other dialects have differently, and name one that fails fewer.

    `rows` are the results that the user has to answer for.
    """
    failing = {row["id"] for row in rows if row.get("was", row["outcome"]) == "fail"}
    if not failing:
        return None
    ours = {_signature(case) for case in suite.cases()}
    best: tuple[int, str] | None = None
    for dialect in dialects_of(suite.format):
        if dialect == suite.dialect:
            continue
        theirs = load_suite(suite.format, dialect, settings.vectors).cases()
        gone = len(failing & {id for id, _ in ours - set(map(_signature, theirs))})
        new = 0
        for case in theirs:
            if new >= gone:
                break
            gating = case.vector.level != "should" or settings.level == "should"
            if gating and _signature(case) not in ours:
                verdict = judge(case, implementation, suite.dialect)
                new += verdict.problem not in ("", "unsupported") and not verdict.excused
                if verdict.problem == "timeout":
                    new = gone  # a hint is not worth more waiting
        # A few fewer is chance: dialects do not have equally many vectors.
        if 2 * new < gone and (best is None or gone - new > best[0]):
            best = gone - new, dialect or SPEC
    if best is None:
        return None
    fewer, name = best
    share = "all" if fewer == len(failing) else f"{fewer} of the"
    failures = counted(len(failing), "failure")
    return f"{share} {failures} vanish in the dialect {name}: run with {flag}={name}"


def _signature(case: Case) -> tuple[str, bytes]:
    return case.id, case.vector.data
