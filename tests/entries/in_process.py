"""Playing the entries' scenarios on a Python module in this process."""

from functools import cache

from binconform.harness.judging.verdicts import INAPPLICABLE
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import load_suite
from binconform.harness.running.stream_property import draw_sequences
from binconform.harness.scenarios.scenario import Stage
from binconform.harness.scenarios.workshop import Workshop

suite_of = cache(load_suite)


def results(implementation, *families, only=""):
    """For each scenario: the set of "problem level" of its calls, with "" for a pass."""
    hello, found = implementation.hello, {}
    shop = Workshop(suite_of(hello.format or "binn", hello.dialect), everything=False)
    for scenario in (one for family in families for one in family.scenarios(shop)):
        name = scenario.id.partition("/scenario/")[2]
        if scenario.needs in hello.abilities and name.startswith(only):
            attempts = list(scenario.play(Stage(implementation, hello.dialect, None)))
            made = [one for one in attempts if INAPPLICABLE not in one.verdict.reply.extra]
            found[name] = {outcome(one.case, one.verdict) for one in made or attempts}
    return found


def outcome(case, verdict):
    if verdict.problem in ("", "unsupported") or verdict.excused:
        return "" if verdict.excused else verdict.problem
    return f"{verdict.problem} {verdict.level or case.vector.level}"


def failures(found):
    return {name: bad for name, all in found.items() if (bad := all - {"", "unsupported"})}


def sequences(implementation):
    judged = []
    settings = Settings(impl="unused", examples=100)
    draw_sequences(
        implementation, suite_of("binn"), settings, lambda *call: judged.append(call[:2])
    )
    return judged
