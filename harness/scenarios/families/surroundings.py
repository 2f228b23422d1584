"""Times, text and fractions again, in a process with another time zone and locale."""

import os
from collections.abc import Iterator
from contextlib import closing
from datetime import UTC, datetime
from functools import partial

from binconform.harness.catalogue import Typed
from binconform.harness.core.errors import SetupError
from binconform.harness.judging.verdicts import NO_FAILURE
from binconform.harness.scenarios.calls import DOING, blamed, control, skipped
from binconform.harness.scenarios.probes import Probe
from binconform.harness.scenarios.rules import ANY_SURROUNDINGS
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import OPERATIONS, Workshop

# Each has a time zone, its POSIX rule for systems without zone files, a locale, and the JVM's
# options for that locale.
PLACES = {
    "west": ("America/St_Johns", "NST3:30NDT,M3.2.0,M11.1.0", "C", "-Dfile.encoding=US-ASCII"),
    "east": (
        "Pacific/Chatham",
        "CHAST-12:45CHADT,M9.5.0/2:45,M4.1.0/3:45",
        "tr_TR.ISO-8859-9",
        "-Dfile.encoding=ISO-8859-9 -Duser.language=tr -Duser.country=TR",
    ),
}
# Times near the daylight-saving changes of those zones, whether read as UTC or as local time.
CHANGES = (
    *("2024-03-10T02:30", "2024-03-10T05:45", "2024-11-03T04:00", "2024-11-03T05:00"),
    *("2024-04-06T13:30", "2024-04-06T14:30", "2024-09-29T03:00", "2024-07-01T23:59"),
)
TEXTS = ("caf\xe9", "\u0130I\u0131i", "\u20ac\u65e5\u672c", "\U0001f600")
KEYS = ("Id", "if", "Z", "a", "_", "ch", "d", "\xe4")


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    for place in PLACES if workshop.everything else ["west"]:
        yield workshop.scenario(
            f"surroundings/{place}", ANY_SURROUNDINGS, partial(_play, workshop, place)
        )


def environment(place: str) -> dict[str, str]:
    from zoneinfo import TZPATH

    zone, rule, locale, java = PLACES[place]
    has_file = any(os.path.exists(os.path.join(folder, zone)) for folder in TZPATH)
    # The adapter's own answers stay in UTF-8.
    java += " -Dstdout.encoding=UTF-8 -Dsun.stdout.encoding=UTF-8"
    return {
        "TZ": zone if has_file else rule,
        **dict.fromkeys(("LC_ALL", "LANG"), locale),
        **dict.fromkeys(("PYTHONUTF8", "PYTHONCOERCECLOCALE"), "0"),
        "PYTHONIOENCODING": "utf-8",
        "JAVA_TOOL_OPTIONS": f"{os.environ.get('JAVA_TOOL_OPTIONS', '')} {java}".strip(),
    }


def _probes(workshop: Workshop) -> Iterator[tuple[str, list[Typed]]]:
    """Lists of values, each with the setting that might affect it: the time zone or the locale."""
    moments = [datetime.fromisoformat(text).replace(tzinfo=UTC) for text in CHANGES]
    for kind in workshop.kinds:
        if kind.scalar.at:
            yield "time zone", [Typed(kind.node, kind.scalar.at(moment)) for moment in moments]
            yield "time zone", kind.items()
        elif kind.scalar.localised:
            yield "locale", kind.items()
    yield "locale", list(map(workshop.text, TEXTS))
    for container in workshop.containers.usual:
        if container.named == "keys" or container is workshop.containers.record:
            keys = KEYS if container.named == "keys" else KEYS[:-1]
            yield "locale", [container.hold([workshop.number(n) for n in range(len(keys))], keys)]


def _play(workshop: Workshop, place: str, stage: Stage) -> Iterator[Attempt]:
    more = environment(place)
    why = f"The process has TZ={more['TZ']} and LC_ALL={more['LC_ALL']}. Without them this passes."
    probes = [(topic, Probe(why, items)) for topic, items in _probes(workshop)]
    inputs = [
        (t, probe, pair) for t, probe in probes for pair in workshop.pairs(probe, ANY_SURROUNDINGS)
    ]
    try:
        with closing(stage.launch(more)) as process:
            other_stage = stage.on(process)
            found = [
                (topic, one)
                for topic, probe, pair in inputs
                for operation in OPERATIONS
                for one in workshop.attempts(other_stage, probe, pair, ANY_SURROUNDINGS, operation)
            ]
    except SetupError:
        _, _, pair = inputs[0]
        yield skipped(pair.decode, f"the adapter does not work under LC_ALL={more['LC_ALL']}")
        return
    for topic, one in found:
        if one.verdict.problem in NO_FAILURE:
            yield one
        elif control(stage, one.case):
            yield skipped(one.case, "the call also fails in the usual time zone and locale")
        else:
            yield blamed(one, f"{DOING[one.case.operation]} depends on the {topic}")
