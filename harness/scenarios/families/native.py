"""Ordinary values in the other types that the adapter's language holds them in."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from binconform.harness.catalogue import Catalogue, Typed
from binconform.harness.core.entries import ENTRIES, FIRST_EDITION, Form, Target
from binconform.harness.core.model import Rule
from binconform.harness.drivers.protocol import is_refusal
from binconform.harness.judging.verdicts import INAPPLICABLE, unsupported
from binconform.harness.loading.suite import Suite
from binconform.harness.scenarios.other_ways import cases_of, each_through, scenario_of
from binconform.harness.scenarios.rules import RULES
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.target_probes import KEYS, numbers, objects_of, shapes
from binconform.harness.scenarios.workshop import Workshop

Probes = Callable[[], Iterator[Typed]]

NATIVE_FORMS = RULES["native-forms"] = Rule(
    "native-forms",
    text="Whatever type of its language holds a value, the codec gets that value right or refuses.",
    basis="ruling",
)
MORE_NATIVE_FORMS = RULES["more-native-forms"] = Rule(
    "more-native-forms",
    "should",
    text="A type that the codec does not know is refused, not written as something else. This is "
    "only a warning: the standard JSON library has the same fault, or few programs use the type.",
    basis="ruling",
)
NEVER_ACCEPTED = "it refuses every value in this native form"
# Small and large values are in separate rows, so that a bug with large ones hides no other.
SAMPLES: dict[str, tuple[type, list[list[Any]]]] = {
    "integer": (int, [[0, 7, 100], [-5, 1], [300, -300, 70_000]]),
    "float": (float, [[2.5, -0.75]]),
    "text": (str, [["ab", "", "cde"], ["\xe9\u20ac"]]),
    "bytes": (bytes, [[b"\x00\xfe\x10\x20", b"ab"]]),
    "boolean": (bool, [[False, True]]),
}


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    suite, types = workshop.suite, workshop.types

    def scenario(form: Form, topic: str, probes: Probes, edition: int = 0) -> Scenario:
        rule = NATIVE_FORMS if form.level == "must" else MORE_NATIVE_FORMS
        play = partial(_play, suite, types, form, probes)
        return scenario_of(suite, f"native/{form.name}{topic}", rule, form, play, edition)

    forms = [entry for entry in ENTRIES.values() if isinstance(entry, Form)]
    for form in forms:
        if _scalars(types, form) and (form.edition == FIRST_EDITION or form.direction == "encode"):
            yield scenario(form, "", partial(_probes, types, form))
    for target in (form for form in forms if isinstance(form, Target)):
        if not target.number:
            yield scenario(target, "/shapes", partial(shapes, types, target), edition=4)
        elif target.edition > FIRST_EDITION:
            yield scenario(target, "/numbers", partial(numbers, types, target))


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
    sequence, objects = types.sequence, objects_of(types)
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


def _play(
    suite: Suite, types: Catalogue, form: Form, probes: Probes, stage: Stage
) -> Iterator[Attempt]:
    """A refusal passes, unless the codec refuses the form every time. Then nothing was tested."""
    attempts = each_through(form, cases_of(suite, probes(), form.direction), stage)
    so_far = []
    for one in attempts:
        so_far.append(one)
        if _tells_of_the_form(types, form, one):
            yield from so_far
            yield from attempts
            return
    skip = replace(unsupported(NEVER_ACCEPTED), since=4)
    yield from (one if one.verdict.problem else Attempt(one.case, skip) for one in so_far)


def _tells_of_the_form(types: Catalogue, form: Form, attempt: Attempt) -> bool:
    """Whether the call failed, or the codec took a value that surely had the form."""
    verdict, vector = attempt.verdict, attempt.case.vector
    if verdict.problem:
        return verdict.problem != "unsupported" or INAPPLICABLE in verdict.reply.extra
    if is_refusal(verdict.reply.kind):
        return False
    parts = [Typed(vector.stream.root, vector.value)]
    for part in parts:
        parts += types.items(part)
    # A struct has no integer keys, and a typed array no texts, so an adapter leaves those alone.
    if form.holds == "object":
        return {type(key.value) for part in parts for key in types.keys(part)} == {str}
    classes = {type(part.value) for part in parts}
    return form.holds != "list" or (list in classes and str not in classes)
