"""A property's result. Hypothesis is imported only when one is run, as that takes a while."""

from collections.abc import Sequence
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
from .stream_sequences import StreamCall, as_flaky, diagnose_sequence


def new_causes(name: str, gate: Gate, *, stop: bool) -> tuple[list[Diagnosis], bool]:
    """The causes found that the file lacks, and whether the codec supports any example at all."""
    from .properties import Falsified, draw_cases

    executor, excuses, settings = gate.executor, gate.excuses, gate.settings
    session = Session(settings, executor.session.implementation, executor.diagnoser)
    found: dict[Diagnosis, None] = {}
    is_supported = False

    sequences: dict[str, Diagnosis] = {}  # by their symptom

    def unexcused_sequence(answer: Answer, calls: Sequence[StreamCall]) -> list[Diagnosis]:
        if (known := excuses.explaining(answer)) and excuses.excuse(known):
            return []
        if answer.symptom not in sequences:
            sequences[answer.symptom] = diagnose_sequence(executor.diagnoser, answer, calls)
        diagnosis = sequences[answer.symptom]
        # The files of earlier releases have such a failure as a flaky one.
        is_known = excuses.excuse(diagnosis) or excuses.excuse(as_flaky(diagnosis))
        return [] if is_known else [diagnosis]

    def check(answer: Answer, calls: Sequence[StreamCall] = ()) -> None:
        nonlocal is_supported
        is_supported |= answer.verdict.problem != "unsupported"
        counts = name != "damaged" or answer.verdict.problem in BLOW_UPS
        is_newer = answer.verdict.since > gate.edition
        if counts and not is_newer and part_of(answer, settings.level).gates:
            if calls:
                diagnoses = unexcused_sequence(answer, calls)
            else:
                earlier = () if name == SEQUENCES else session.earlier(answer)
                diagnoses = excuses.unexcused(answer, earlier)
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

    def report(case: Case, verdict: Verdict, calls: Sequence[StreamCall] = ()) -> None:
        check(Answer.of(case, verdict), calls)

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
