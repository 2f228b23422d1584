"""A property's result. Hypothesis is imported only when one is run, as that takes a while."""

from dataclasses import replace

from binconform.harness.core.model import Case
from binconform.harness.core.rows import SEQUENCES, property_id, property_rule
from binconform.harness.diagnosing.cause import Diagnosis
from binconform.harness.judging.answers import Answer
from binconform.harness.judging.judge import BLOW_UPS, Verdict

from .explainer import is_a_stall
from .gate import Gate
from .parts import Part, Ruled, part_of
from .session import Session


def new_causes(name: str, gate: Gate, *, stop: bool) -> tuple[list[Diagnosis], bool]:
    """The causes found that the file lacks, and whether the codec supports any example at all."""
    from .properties import Falsified, draw_cases

    executor, excuses, settings = gate.executor, gate.excuses, gate.settings
    session = Session(settings, executor.session.implementation, executor.diagnoser)
    found: dict[Diagnosis, None] = {}
    is_supported = False

    def check(answer: Answer) -> None:
        nonlocal is_supported
        is_supported |= answer.verdict.problem != "unsupported"
        counts = name != "damaged" or answer.verdict.problem in BLOW_UPS
        is_newer = answer.verdict.since > gate.edition
        if counts and not is_newer and part_of(answer, settings.level).gates:
            diagnoses = excuses.unexcused(
                answer, () if name == SEQUENCES else session.earlier(answer)
            )
            if diagnoses and not (is_a_stall(diagnoses[0]) and executor.forgives_a_stall()):
                found.update(dict.fromkeys(diagnoses))
                if stop:
                    raise Falsified

    def would_hang(case: Case) -> bool:
        """By a cause that the file has, or that this property has already found."""
        hangs = [one for one in found if one.cause.problem == "timeout"]
        return excuses.would_hang(case) or bool(hangs and executor.diagnoser.held_by(case, hangs))

    def ask(case: Case) -> None:
        if not would_hang(case):
            check(session.ask(case))

    def report(case: Case, verdict: Verdict) -> None:
        check(Answer.of(case, verdict))

    session.restart()
    if name == SEQUENCES:
        from .stream_property import draw_sequences

        draw_sequences(session.implementation, executor.suite, settings, report, would_hang)
    else:
        draw_cases(name, executor.suite, settings, ask)
    return list(found), is_supported


def check_property(name: str, gate: Gate) -> Ruled:
    """It fails by the first example that has a cause which is not known."""
    gate.excuses.left_out.clear()
    found, is_supported = new_causes(name, gate, stop=True)
    id = property_id(gate.executor.suite.format, name)
    if found and found[0].smallest:
        part = gate.explainer.drawn(id, found[0], _rerun(id, found[0].smallest, gate))
    else:
        part = Part() if is_supported else Part("skip", problem="it supports none of the examples")
    ruled = Ruled(id, property_rule(name), (replace(part, since=0),))
    return gate.settled(replace(ruled, left_out=tuple(gate.left_out())))


def _rerun(id: str, failure: Answer, gate: Gate) -> str:
    """Empty if Hypothesis drew at random. Its database then brings the example back."""
    from .properties import hypothesis_settings, seed_for

    settings = gate.settings
    if (seed := seed_for(settings)) is None:
        return ""
    flags = [f"--examples={hypothesis_settings(settings).max_examples}", f"--seed={seed}"]
    if settings.known and gate.excuses.has_any:
        flags.append(f"--known={settings.known.absolute()}")
    return gate.explainer.rerun(id, failure, None, *flags)
