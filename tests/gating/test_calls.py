"""A released case's calls never change within its edition: users' files record the answers."""

import json
import os
from collections import defaultdict

import pytest
from support import ROOT

from binconform.harness.core.entries import ENTRIES
from binconform.harness.drivers.protocol import Hello, Reply
from binconform.harness.gating.result import digest
from binconform.harness.loading.suite import load_suite
from binconform.harness.scenarios.catalogue import scenarios_of
from binconform.harness.scenarios.scenario import Stage

RELEASED_EDITION = 3
PINS = ROOT / f"tests/stored/calls-{RELEASED_EDITION}"


class Refuser:
    """It refuses small inputs, so that packs are halved. Halving the large ones would be slow."""

    hello = Hello(abilities=["history", *(entry.ability for entry in ENTRIES.values())])

    def ask(self, request):
        is_small = len(request.get("hex") or json.dumps(request.get("value"))) < 2000
        return [Reply("rejected" if is_small else "garbled", "no")]

    def close(self):
        pass


def call_of(case):
    vector, entry = case.vector, case.vector.entry and case.vector.entry.name
    given = ascii(vector.value) if vector.reject == "encode" else vector.data
    prefixes = vector.prefix_lengths() if case.operation == "truncate" else []
    return digest(
        case.operation, entry, vector.stream.schema, vector.stream.options, given, prefixes
    )


def calls_by_group(format):
    suite, codec, groups = load_suite(format), Refuser(), defaultdict(list)
    for case in suite.cases():
        if case.edition <= RELEASED_EDITION:
            groups[case.id.split("/")[1]].append((case.id, call_of(case)))
    stage = Stage(codec, None, lambda _: codec, thorough=True)
    for scenario in scenarios_of(suite, "quick"):
        if scenario.edition <= RELEASED_EDITION:
            cases = (attempt.case for attempt in scenario.play(stage))
            calls = [call_of(case) for case in cases if case.vector.revised <= RELEASED_EDITION]
            groups["/".join(scenario.id.split("/")[1:4])].append((scenario.id, calls))
    return [f"{group} {digest(sorted(calls))}" for group, calls in sorted(groups.items())]


@pytest.mark.parametrize("format", ["binn", "jsbinary", "best", "databoard", "gambas"])
def test_the_calls_are_those_that_were_released(format):
    lines, path = calls_by_group(format), PINS / f"{format}.txt"
    if os.environ.get("BINCONFORM_PIN_A_NEW_EDITION"):
        path.parent.mkdir(exist_ok=True)
        path.write_text("".join(f"{line}\n" for line in lines))
    assert lines == path.read_text().splitlines()
