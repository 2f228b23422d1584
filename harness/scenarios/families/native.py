"""Ordinary values in the other types that the adapter's language holds them in."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from binconform.harness.catalogue import Catalogue, Typed
from binconform.harness.catalogue.containers import IntegerMap, Map, Object, Record
from binconform.harness.core.entries import ENTRIES, Form
from binconform.harness.core.model import Rule
from binconform.harness.loading.suite import Suite
from binconform.harness.scenarios.other_ways import cases_of, each_through, scenario_of
from binconform.harness.scenarios.rules import RULES
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import Workshop

NATIVE_FORMS = RULES["native-forms"] = Rule(
    "native-forms",
    text="Whatever type of its language holds a value, the codec gets that value right or refuses.",
    basis="ruling",
)
MORE_NATIVE_FORMS = RULES["more-native-forms"] = Rule(
    "more-native-forms",
    "should",
    text="A type that the codec does not know is refused, not written as something else. The "
    "language's standard JSON library has the same fault, so this is only a warning.",
    basis="ruling",
)
# Capitalised, so that Go can use them as exported field names without struct tags.
KEYS = ("A", "Bb", "Cc")
# Small and large values are in separate rows, so that a bug with large ones hides no other.
SAMPLES: dict[str, tuple[type, list[list[Any]]]] = {
    "integer": (int, [[0, 7, 100], [-5, 1], [300, -300, 70_000]]),
    "float": (float, [[2.5, -0.75]]),
    "text": (str, [["ab", "", "cde"], ["\xe9\u20ac"]]),
    "bytes": (bytes, [[b"\x00\xfe\x10\x20", b"ab"]]),
    "boolean": (bool, [[False, True]]),
}


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    types = workshop.types
    for form in ENTRIES.values():
        if isinstance(form, Form) and _scalars(types, form):
            rule = NATIVE_FORMS if form.level == "must" else MORE_NATIVE_FORMS
            play = partial(_play, workshop.suite, types, form)
            yield scenario_of(workshop.suite, f"native/{form.name}", rule, form, play)


def _scalars(types: Catalogue, form: Form) -> list[list[Typed]]:
    """Rows of scalars, each of one type, for the containers to hold."""
    names = [form.holds] if form.holds in SAMPLES else list(SAMPLES)
    if form.holds in ("list", "object"):
        names = ["integer", "text"]
    rows = []
    for cls, samples in map(SAMPLES.__getitem__, names):
        fitting = [one for one in types.ordinary_scalars() if type(one.value) is cls]
        nodes = [one.node for one in fitting if cls is not bytes or types.size(one)]
        if cls is str:
            nodes = [types.text]
        rows += [[Typed(node, value) for value in row] for node in nodes[:1] for row in samples]
    return rows


def _probes(types: Catalogue, form: Form) -> Iterator[Typed]:
    sequence = types.sequence
    objects = [c for c in types.containers.values() if type(c) in (Object, Record, Map, IntegerMap)]
    objects.sort(key=lambda container: type(container) not in (Object, Record))
    rows = _scalars(types, form)
    for row in rows:
        if form.holds != "object":
            yield sequence.hold(row)
        if form.holds != "list":
            yield objects[0].hold(row, KEYS[: len(row)])
    # And one level down, since the outermost value often takes another path through the codec.
    row = rows[0]
    yield sequence.hold([sequence.hold(row), sequence.hold(row[::-1])])
    for container in objects:
        named = container.hold(row, KEYS[: len(row)] if container.named else ())
        yield from (named, sequence.hold([named]))
    yield objects[0].hold([sequence.hold(row)], KEYS[:1])


def _play(suite: Suite, types: Catalogue, form: Form, stage: Stage) -> Iterator[Attempt]:
    return each_through(form, cases_of(suite, _probes(types, form), form.direction), stage)
