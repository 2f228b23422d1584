"""Each family catches bugs of its sort, and blames no correct codec."""

import re
import shlex
from contextlib import closing, contextmanager
from dataclasses import replace
from fnmatch import fnmatch
from functools import cache
from pathlib import Path

import pytest
from support import ROOT, command, need, run_suite, write

from binconform.harness.core.model import EDITION
from binconform.harness.drivers.launch import launch
from binconform.harness.judging.oracle import decoding_case
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import dialects_of, load_suite
from binconform.harness.scenarios.catalogue import scenarios_of
from binconform.harness.scenarios.families import depth
from binconform.harness.scenarios.rules import RULES
from binconform.harness.scenarios.scenario import Stage
from binconform.harness.scenarios.workshop import Workshop
from binconform.reference import FORMATS

HERE = Path(__file__).parent
STORED_IDS = ROOT / "tests/stored/scenario-ids.txt"


@cache
def suite_of(format, dialect=None):
    return load_suite(format, dialect)


@contextmanager
def stage_of(settings, dialect=None):
    def another(more):
        return launch(replace(settings, inprocess=False, environment=settings.environment | more))

    with closing(launch(settings)) as implementation:
        yield Stage(implementation, dialect, another)


def play(settings, format, *patterns, dialect=None, extent="all"):
    """The attempts of each scenario that matches, by its id without the format."""
    settings.timeout = 60
    with stage_of(settings, dialect) as stage:
        return {
            name: list(scenario.play(stage))
            for scenario in scenarios_of(suite_of(format, dialect), extent, ())
            if any(fnmatch(name := scenario.id.partition("/scenario/")[2], p) for p in patterns)
        }


def problems(played):
    return {one.verdict.problem for attempts in played.values() for one in attempts} - {""}


def reference(format):
    return Settings(impl=f"binconform.reference.{format}", inprocess=True)


BUGS = [
    ("databoard:text of 2^13", "size/ascii/decode", "refused", "must"),
    ("jsbinary:513 fields", "size/record/decode", "refused", "must"),
    ("binn:many empty lists", "size/siblings/empty-list/decode", "refused", "must"),
    ("best:input of 2^15", "size/whole-input/decode", "refused", "must"),
    ("best:double across 2048", "edges/double/decode", "refused", "must"),
    ("jsbinary:pair across unit 4096", "edges/character/surrogate-pair/decode", "refused", "must"),
    ("binn:long blob last in map", "position/map/blob/decode", "refused", "must"),
    ("binn:key length", "names/object/attributes/decode", "refused", "must"),
    ("databoard:composed keys", "names/map/normalisation/decode", "refused", "must"),
    ("best:allocates first", "lengths/string/top/huge", "crash", "must"),
    ("gambas:count is trusted", "lengths/array/nested/one-off", "accepted", "must"),
    ("binn:recursive", "lengths/depth-200000/object", "crash", "may"),
    ("jsbinary:depth of 64", "lengths/depth-100/record/decode", "refused", "should"),
    ("gambas:depth kept", "history/after-20-refusals/decode", "refused", "must"),
    ("best:names cached", "history/same-names/decode", "refused", "must"),
    ("binn:one empty list", "history/changed-result/decode", "wrong-value", "should"),
    ("jsbinary:slices", "history/changed-input/decode", "result-changed", "should"),
    ("gambas:pooled", "history/earlier-result/encode", "result-changed", "should"),
    ("databoard:consumes", "history/argument/encode", "argument-changed", "should"),
    ("best:remembers", "history/refilled-argument/encode", "wrong-bytes", "must"),
    ("jsbinary:no repeats", "history/same-object/encode", "refused", "must"),
    ("binn:whole buffer", "history/view/decode", "wrong-value", "must"),
    ("best:local time", "surroundings/west", "refused", "must"),
    ("binn:locale", "surroundings/west", "refused", "must"),
    ("binn:quadratic", "growth/time/items/decode", "slow", "should"),
    ("jsbinary:interns all", "growth/memory/decode", "leaks", "should"),
    ("best:long text is trimmed", "long-text/ends/text/decode", "wrong-value", "must"),
    ("binn:long key ends in a space", "long-text/ends/key/decode", "refused", "must"),
    ("jsbinary:end unchecked", "long-text/ends/invalid/decode", "accepted", "should"),
    ("jsbinary:recurses on spaces", "long-text/runs/json/decode", "crash", "must"),
    ("binn:kinds in a word", "lengths/depth-100/mixed/decode", "wrong-value", "must"),
    ("binn:depth starts again", "lengths/depth-200000/list-and-object", "crash", "may"),
    ("binn:count fits the size", "lengths/list/huge-headers", "crash", "must"),
    ("msgpack:ext 32 is trusted", "lengths/extension/huge-headers", "crash", "must"),
    ("best:leaks deep", "growth/memory/deep-refusals/encode", "leaks", "should"),
    ("gambas:keeps records", "growth/memory/encode", "leaks", "should"),
]


@pytest.mark.parametrize(("bug", "name", "problem", "level"), BUGS, ids=[row[0] for row in BUGS])
def test_a_bug_is_caught_by_its_family(bug, name, problem, level):
    environment = {"BUG": bug, "TZ": "UTC", "LC_ALL": "C.UTF-8"}
    settings = Settings(impl="shipped_bugs", folder=HERE, environment=environment)
    attempts = play(settings, bug.partition(":")[0], name)[name]
    assert (problem, level) in {(one.verdict.problem, one.case.vector.level) for one in attempts}
    if problem == "crash":
        assert [one.verdict.problem for one in attempts].index("crash") == len(attempts) - 1


@pytest.mark.parametrize("format", FORMATS)
def test_the_reference_passes_and_skips_nothing(format):
    """In its last dialect, and without the largest inputs."""
    dialect = dialects_of(format)[-1]
    patterns = "[pnlh]*", "edges/long-text/*", "size/key/*", "size/references/*"
    played = play(reference(format), format, *patterns, dialect=dialect, extent="quick")
    assert len(played) > 150 and all(played.values())
    assert not problems(played)


def test_a_correct_codec_shows_no_growth_and_minds_no_surroundings():
    patterns = "growth/time/text/*", "growth/memory/encode", "surroundings/*"
    played = play(reference("best"), "best", *patterns)
    assert len(played) == 5 and not problems(played)


@pytest.mark.parametrize(("format", "dialect"), [("binn", None), ("databoard", "simantics")])
def test_a_model_demands_what_the_oracle_does_of_the_large_input(format, dialect):
    patterns = "edges/[ilb]*/decode", "size/siblings/[ine]*/decode", "size/[al]*[yt]/decode"
    played = play(reference(format), format, *patterns, dialect=dialect, extent="quick")
    assert len(played) > 10 and not problems(played)
    for vector in (attempts[-1].case.vector for attempts in played.values()):
        traced = decoding_case(vector.stream, vector.data, suite_of(format).rules).vector
        assert (vector.level, vector.allowed) == (traced.level, traced.allowed)


def test_a_probe_under_a_weak_rule_weakens_no_other():
    name = "size/ascii/decode"
    attempts = play(reference("databoard"), "databoard", name, dialect="simantics")[name]
    longest = {"must": 0, "should": 0}
    for vector in (one.case.vector for one in attempts):
        longest[vector.level] = max(longest[vector.level], *map(len, vector.value.values()))
    assert longest == {"must": 2**14 - 1, "should": 2**18 + 1}


@pytest.mark.parametrize(("format", "kind"), [("binn", "double"), ("best", "long")])
def test_a_field_lies_across_every_edge(format, kind):
    name = f"edges/{kind}/decode"
    crossed = {
        2**power
        for one in play(reference(format), format, name)[name]
        for span in one.case.vector.reading.trace.spans
        for power in range(6, 17)
        if span.label == kind and span.start < 2**power < span.end
    }
    assert crossed == {2**power for power in range(6, 17)}


def test_a_child_without_the_abilities_is_never_sent_their_keys(tmp_path):
    write(
        tmp_path,
        "old.py",
        """\
        import json, sys
        from binconform.harness.drivers.python.server import Module, answers
        module = Module("binconform.reference.binn")
        module.hello.abilities = []
        for request in map(json.loads, sys.stdin):
            assert request["op"] != "recall" and "$shared" not in str(request)
            assert not request.keys() & {"keep", "reuse", "buffer", "measure"}
            print(*answers(module, request), flush=True)
        """,
    )
    arguments = "--impl-cmd=python old.py", "--scenarios=all", "--level=should"
    done = run_suite(tmp_path, *arguments, "--case=scenario/history/[cev]*", "--case=*/growth/*")
    assert {row["outcome"] for row in done.results.values()} == {"skip"}
    assert all("lacks the ability" in row["problem"] for row in done.results.values())


NODE_CODEC = """\
const { connect, Unsupported } = require(%r)
const bug = process.env.BUG
const pool = Buffer.alloc(1 << 17)
connect({
  hello: { format: 'best' },
  isRejection: error => error instanceof RangeError,
  decode (data, schema) {
    if (schema.array !== 'bytearray') throw new Unsupported('only blobs')
    if (bug === 'offset') data = Buffer.from(data.buffer)
    let at = 4
    return Array.from({ length: Math.min(data.readInt32BE(0), 9) }, () => {
      const start = at + 4
      at = start + data.readInt32BE(at)
      if (at > data.length) return bug === 'offset' ? data : data.readInt8(at)
      return bug === 'slice' ? data.subarray(start, at) : Buffer.from(data.subarray(start, at))
    })
  },
  encode (value, schema) {
    if (schema.array !== 'bytearray') throw new Unsupported('only blobs')
    const number = count => Buffer.from(count.toString(16).padStart(8, '0'), 'hex')
    const data = Buffer.concat([number(value.length), ...value.flatMap(b => [number(b.length), b])])
    if (bug === 'consume') value.pop()
    return bug === 'pool' ? pool.subarray(0, data.copy(pool)) : data
  }
})
"""


@pytest.mark.parametrize(
    ("bug", "failing"),
    [
        ("none", set()),
        ("slice", {"history/changed-input/decode"}),
        ("offset", {"history/view/decode"}),
        ("pool", {"history/earlier-result/encode"}),
        ("consume", {"history/argument/encode"}),
    ],
)
def test_node_adapters_have_a_history(tmp_path, bug, failing):
    need("node", "nodejs npm")
    write(tmp_path, "codec.js", NODE_CODEC % str(ROOT / "harness/adapters/serve.js"))
    settings = Settings(impl_cmd="node codec.js", folder=tmp_path, environment={"BUG": bug})
    played = play(settings, "best", "history/[cerv]*", "history/argument/*", "history/mut*")
    outcomes = {name: {one.verdict.problem for one in tried} for name, tried in played.items()}
    assert {name for name, found in outcomes.items() if found - {"", "unsupported"}} == failing
    assert all("" in found for name, found in outcomes.items() if name not in failing)


@pytest.mark.parametrize(
    ("bug", "pattern"),
    [("best:names cached", "history/same-names/*"), ("binn:pooled", "history/earlier-result/*")],
)
def test_the_rerun_line_of_a_history_fails_alone(tmp_path, bug, pattern):
    env = {"BUG": bug, "PYTHONPATH": str(HERE)}
    arguments = "--impl=shipped_bugs", "--scenarios=quick", f"--case=scenario/{pattern}"
    done = run_suite(tmp_path, *arguments, env=env)
    [failed] = [row for row in done.results.values() if row["outcome"] == "fail"]
    words = shlex.split(re.search(r"rerun +(.*)", failed["message"])[1])
    assert command(*words, cwd=tmp_path, env=env).returncode == 1


@pytest.mark.parametrize("format", ["binn", "gambas", "msgpack"])
def test_deep_mixed_input_is_what_the_reference_would_write(format):
    workshop = Workshop(suite_of(format), everything=False)
    containers = workshop.types.containers.values()
    outer, inner = [*filter(None, (container.nesting() for container in containers))][:2]
    value = depth.nested(outer[0].value, lambda value: outer[1](inner[1](value)), 28)
    sample = depth._repeated(workshop, [outer, inner], 56)
    assert sample.data == sample.stream.encode(value)


def test_the_manual_gives_each_rule_its_level():
    rows = (ROOT / "docs/scenarios.md").read_text().splitlines()
    for rule in RULES.values():
        assert any(f"`{rule.id}`" in row and f"| {rule.level} |" in row for row in rows), rule.id


def test_ids_are_permanent():
    stored = STORED_IDS.read_text().split()
    for format in dict.fromkeys(id.partition("/")[0] for id in stored):
        released = set()
        for dialect in dialects_of(format):
            scenarios = scenarios_of(suite_of(format, dialect), "all")
            ids = [one.id for one in scenarios]
            quick = {one.id for one in scenarios_of(suite_of(format, dialect), "quick")}
            assert len(ids) == len(set(ids)) and quick < set(ids)
            released |= {one.id for one in scenarios if one.edition < EDITION}
        assert released == {id for id in stored if id.startswith(f"{format}/")}


def test_slowness_that_smaller_inputs_foretell_is_no_hang():
    name = "size/array/past-64k/decode"
    [scenario] = [one for one in scenarios_of(suite_of("best"), "quick") if one.id.endswith(name)]
    settings = Settings(
        impl="shipped_bugs", folder=HERE, timeout=3, environment={"BUG": "best:slow"}
    )
    with stage_of(settings) as stage:
        [only] = scenario.play(stage)
    assert only.verdict.problem == "unsupported" and "too slow" in only.verdict.reply.content
