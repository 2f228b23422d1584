"""Times, text and fractions again, in a process with another time zone and locale."""

import os
from collections.abc import Iterator
from contextlib import closing
from datetime import UTC, datetime
from functools import partial

from binconform.harness.catalogue import Typed
from binconform.harness.core.errors import SetupError
from binconform.harness.scenarios.calls import DOING, blamed, control, skipped
from binconform.harness.scenarios.probes import Probe
from binconform.harness.scenarios.rules import ANY_SURROUNDINGS
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import OPERATIONS, Workshop

# The zone, the same for a system with no zone files, the locale, and what a JVM takes for that.
PLACES = {
    "west": ("America/St_Johns", "NST3:30NDT,M3.2.0,M11.1.0", "C", "-Dfile.encoding=US-ASCII"),
    "east": (
        "Pacific/Chatham",
        "CHAST-12:45CHADT,M9.5.0/2:45,M4.1.0/3:45",
        "tr_TR.ISO-8859-9",
        "-Dfile.encoding=ISO-8859-9 -Duser.language=tr -Duser.country=TR",
    ),
}
# Those zones skip or repeat an hour near these, read as UTC or as local time.
CHANGES = (
    *("2024-03-10T02:30", "2024-03-10T05:45", "2024-11-03T04:00", "2024-11-03T05:00"),
    *("2024-04-06T13:30", "2024-04-06T14:30", "2024-09-29T03:00", "2024-07-01T23:59"),
)
TEXTS = ("caf\xe9", "\u0130I\u0131i", "\u20ac\u65e5\u672c", "\U0001f600")
KEYS = ("Id", "if", "Z", "a", "_", "ch", "d", "\xe4")


def scenarios(shop: Workshop) -> Iterator[Scenario]:
    for place in PLACES if shop.everything else ["west"]:
        yield shop.scenario(f"surroundings/{place}", ANY_SURROUNDINGS, partial(_play, shop, place))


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


def _probes(shop: Workshop) -> Iterator[tuple[str, list[Typed]]]:
    """What each pack would depend on, and its items."""
    moments = [datetime.fromisoformat(text).replace(tzinfo=UTC) for text in CHANGES]
    for kind in shop.kinds:
        if kind.scalar.at:
            yield "time zone", [Typed(kind.node, kind.scalar.at(moment)) for moment in moments]
            yield "time zone", kind.items()
        elif kind.scalar.localised:
            yield "locale", kind.items()
    yield "locale", list(map(shop.text, TEXTS))
    for container in shop.containers.usual:
        if container.named == "keys" or container is shop.containers.record:
            keys = KEYS if container.named == "keys" else KEYS[:-1]
            yield "locale", [container.hold([shop.number(n) for n in range(len(keys))], keys)]


def _play(shop: Workshop, place: str, stage: Stage) -> Iterator[Attempt]:
    more = environment(place)
    why = f"The process has TZ={more['TZ']} and LC_ALL={more['LC_ALL']}. Without them this passes."
    probes = [(topic, Probe(why, items)) for topic, items in _probes(shop)]
    inputs = [
        (t, probe, pair) for t, probe in probes for pair in shop.pairs(probe, ANY_SURROUNDINGS)
    ]
    try:
        with closing(stage.launch(more)) as moved:
            abroad = stage.on(moved)
            found = [
                (topic, one)
                for topic, probe, pair in inputs
                for operation in OPERATIONS
                for one in shop.attempts(abroad, probe, pair, ANY_SURROUNDINGS, operation)
            ]
    except SetupError:
        _, _, pair = inputs[0]
        yield skipped(pair.decode, f"the adapter does not work under LC_ALL={more['LC_ALL']}")
        return
    for topic, one in found:
        if one.verdict.problem in ("", "unsupported"):
            yield one
        elif control(stage, one.case):
            yield skipped(one.case, "the call fails in any surroundings")
        else:
            yield blamed(one, f"{DOING[one.case.operation]} depends on the {topic}")
