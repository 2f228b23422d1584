"""A property's row. Hypothesis is imported only when one is run, as that takes a while."""

from binconform.harness.core.model import Case
from binconform.harness.core.rows import SEQUENCES, Row, property_id, property_rule
from binconform.harness.diagnosing.cause import Diagnosis
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.judge import BLOW_UPS, Verdict
from binconform.harness.loading.suite import Suite

from .executor import Executor
from .results import row_for, skipped


def new_causes(
    name: str, suite: Suite, executor: Executor, *, stop: bool
) -> tuple[list[Diagnosis], bool]:
    """The causes found that the file lacks, and whether the codec supports any example at all."""
    from .properties import Falsified, draw_cases

    session, excuses = executor.session, executor.excuses
    found: dict[Diagnosis, None] = {}
    is_supported = False

    def check(case: Case, verdict: Verdict) -> None:
        nonlocal is_supported
        is_supported |= verdict.problem != "unsupported"
        counts = name != "damaged" or verdict.problem in BLOW_UPS
        if counts and row_for(case, verdict, session.settings.level)["gates"]:
            earlier = () if name == SEQUENCES else session.earlier(case)
            diagnoses = excuses.unexcused(Failure.of(case, verdict), earlier)
            if diagnoses and not executor.is_a_stall(diagnoses):
                found.update(dict.fromkeys(diagnoses))
                if stop:
                    raise Falsified

    def ask(case: Case) -> None:
        check(case, session.guard(case, lambda: session.judge(case)))

    session.restart()
    session.guard.is_listed = False
    if name == SEQUENCES:
        from .stream_property import draw_sequences

        draw_sequences(session.implementation, suite, session.settings, check)
    else:
        draw_cases(name, suite, session.settings, ask)
    return list(found), is_supported


def check_property(name: str, suite: Suite, executor: Executor) -> Row:
    """It fails by the first example that has a cause which is not known."""
    excuses, settings = executor.excuses, executor.session.settings
    excuses.left_out.clear()
    found, is_supported = new_causes(name, suite, executor, stop=True)
    id, rule = property_id(suite.format, name), property_rule(name)
    row = skipped(id, rule, "it supports none of the examples")
    if found and (smallest := found[0].smallest):
        row = row_for(smallest.case, smallest.verdict, settings.level) | {"id": id, "rule": rule}
        executor.describer.drawn(row, found[0], _rerun(row, executor))
    elif is_supported:
        row = Row(id=id, rule=rule, level="must", outcome="pass", gates=False)
    if excuses.left_out:
        row["left_out"] = excuses.lines()
    return row


def _rerun(row: Row, executor: Executor) -> str:
    """Empty if Hypothesis drew at random. Its database then brings the example back."""
    from .properties import hypothesis_settings, seed_for

    settings = executor.session.settings
    if (seed := seed_for(settings)) is None:
        return ""
    flags = [f"--examples={hypothesis_settings(settings).max_examples}", f"--seed={seed}"]
    if settings.known and executor.known.entries:
        flags.append(f"--known={settings.known.absolute()}")
    return executor.describer.rerun(row, None, *flags)
