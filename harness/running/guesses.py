"""Guesses that save the user a step: an undeclared format, the wrong dialect, a faulty adapter."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from random import Random

from binconform.harness.core.errors import SetupError, unknown
from binconform.harness.core.model import SPEC, Case
from binconform.harness.core.notation import TOO_DEEP, Opaque
from binconform.harness.core.rows import Row
from binconform.harness.core.text import counted, shorten
from binconform.harness.drivers.declarations import NOTHING_DECLARED, Declarations
from binconform.harness.drivers.protocol import Hello, Implementation, is_refusal
from binconform.harness.judging.judge import PROBLEMS, Verdict, judge
from binconform.harness.judging.remedies import advice_for, settling_declarations
from binconform.harness.judging.verdicts import NO_FAILURE
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import Suite, dialects_of, load_suite
from binconform.reference import codec, known_formats

from .outputs import is_valid

PROBES = 12
PROBE_BYTES = range(3, 44)
FAILURES_FOR_A_HINT = 5  # fewer are soon read, and each says what would settle it
SAMPLE_FOR_A_HINT = 60
REFUSALS = PROBLEMS["refused"], PROBLEMS["unclean"]
WRONG_CALLS = {
    "decode": "check which function the adapter calls, and into what type it decodes",
    "encode": "check which function the adapter calls, and which types it hands over",
}

Failures = list[tuple[Case, Verdict]]
Suspicion = tuple[list[Case], str]  # the cases that a fault of the adapter would explain; a remedy


def format_of(implementation: Implementation, settings: Settings, name: str) -> str:
    hello = implementation.hello
    format = settings.format or hello.format
    if format is None and hello.plain:
        return probe_format(implementation, name)
    if format is None:
        raise SetupError(f"{name} declares no format: declare one, or pass --format")
    if format not in known_formats():
        raise SetupError(f"{name} declares an {unknown('format', format, known_formats())}")
    if hello.plain and codec(format).GRAMMAR.scalars:
        raise SetupError(f"{format} has schemas, so encode and decode need a second parameter")
    return format


def probe_format(implementation: Implementation, name: str) -> str:
    """The format of a module with no adapter. One right answer is enough: it may well be buggy."""
    candidates = [format for format in known_formats() if not codec(format).GRAMMAR.scalars]
    for format in sorted(candidates, key=lambda format: codec(format).GRAMMAR.guessed_last):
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
                new += verdict.problem not in NO_FAILURE and not verdict.excused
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


def adapter_hint(
    suite: Suite, rows: list[Row], implementation: Implementation, settings: Settings
) -> str | None:
    """If most failures point at the adapter and not at the codec, say so, with the likely remedy.

    `rows` are the results that the user has to answer for. A sample of them is asked once more.
    """
    failing = {row["id"]: row for row in rows if row.get("was", row["outcome"]) == "fail"}
    cases = [case for case in suite.cases() if case.id in failing]
    small = [case for case in cases if not case.vector.is_large]
    if len(small) < FAILURES_FOR_A_HINT:
        return None
    sample = Random(0).sample(small, min(len(small), SAMPLE_FOR_A_HINT))
    failures = []
    for case in sample:
        verdict = judge(case, implementation, suite.dialect)
        if verdict.problem in ("crash", "timeout"):
            return None  # a hint is not worth more waiting
        if verdict.problem in PROBLEMS:
            failures.append((case, verdict))
    hello = implementation.hello
    suspicions = [
        _undeclared(failures, hello, settings),
        _unconverted(failures),
        _refusing_everything(failures, suite, failing.values()),
    ]
    count = len({case.id for suspects, _ in suspicions for case in suspects})
    if 2 * count <= len(sample):
        return None
    suspicions.sort(key=lambda suspicion: -len(suspicion[0]))
    remedies = [remedy for suspects, remedy in suspicions if 4 * len(suspects) >= count]
    share = "all" if count == len(cases) else "most of the"
    return (
        f"check the adapter first: it may explain {share} {len(cases):,} failures of the vectors. "
        + " ".join(remedies)
    )


def _undeclared(failures: Failures, hello: Hello, settings: Settings) -> Suspicion:
    """A limit is left out: declaring one would settle any refusal, a bug's included."""
    settled: dict[Declarations, list[Case]] = defaultdict(list)
    for case, verdict in failures:
        declared = settling_declarations(case, verdict, hello)
        if declared and not declared.limits:
            settled[declared].append(case)
    conflates = tuple(dict.fromkeys(name for one in settled for name in one.conflates))
    rejects = tuple(dict.fromkeys(name for one in settled for name in one.rejects))
    wanted = [Declarations(conflates=conflates), Declarations(rejects=rejects)]
    advice = [advice_for(one, settings) for one in wanted if one != NOTHING_DECLARED]
    remedy = " ".join(f"{text[0].upper()}{text[1:]}." for text in advice)
    return [case for cases in settled.values() for case in cases], remedy


def _unconverted(failures: Failures) -> Suspicion:
    """Answers that are no value of the notation, or no bytes."""
    suspects, example = [], ""
    for case, verdict in failures:
        actual = verdict.difference.actual if verdict.difference else None
        if verdict.problem == "garbled" or (isinstance(actual, Opaque) and actual is not TOO_DEEP):
            suspects.append(case)
            said = actual.description if isinstance(actual, Opaque) else verdict.reply.content
            example = example or said
    return suspects, (
        f"It gives answers that we cannot read ({shorten(example, 100)}): convert the codec's own "
        "types to those of docs/values.md."
    )


def _refusing_everything(failures: Failures, suite: Suite, rows: Iterable[Row]) -> Suspicion:
    """A codec in use does not refuse most of what is valid, so it is being called the wrong way."""
    refusals = {row["id"] for row in rows if row.get("problem") in REFUSALS}
    suspects, remedies = [], []
    for operation, remedy in WRONG_CALLS.items():
        valid = {
            case.id
            for case in suite.cases()
            if case.operation == operation and case.vector.level == "must" and is_valid(case)
        }
        refused = [(c, v.reply) for c, v in failures if c.id in valid and is_refusal(v.reply.kind)]
        if refused and 2 * len(refusals & valid) > len(valid):
            suspects += [case for case, _ in refused]
            [(said, _)] = Counter(r.content.partition("\n")[0] for _, r in refused).most_common(1)
            remedies.append(
                f"It refuses to {operation} most valid input ({shorten(said, 100)}): {remedy}."
            )
    return suspects, " ".join(remedies)
