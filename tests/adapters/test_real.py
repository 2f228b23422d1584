"""Other people's codecs. Each known-failures file that we ship pins its deviations exactly."""

import os
import re
from itertools import product

import pytest
from support import KNOWN, ROOT, command, need, need_npm, run_suite

from binconform.harness.diagnosing.mishaps import NOT_DIAGNOSED
from binconform.harness.reporting.summary import label_of

BINN_C = "--impl=binconform.harness.adapters.binn_c"
PROPERTIES = "*/property/*", "--examples=100"
# By known-failures file: the arguments, and the rules whose vectors it fails at `must` or `may`.
REAL = {
    "js-binary-pypi": (["--impl=js_binary"], "beyond-53-bits required-fields varint-over-long"),
    "js-binary-npm": (["--impl=npm:js-binary"], "beyond-53-bits date-late varint-over-long"),
    "binn-js": (
        ["--impl=npm:binn.js"],
        "integers-64 size-matches-content truncation typed-text",
    ),
    "gambas-3.18": (
        ["--impl=gambas3"],
        "array-layout back-references class-name-open collection-case null-terminated reference-unknown structure-layout truncation",
    ),
    "msgpack-pypi": (["--impl=msgpack", "--format=msgpack"], ""),
    "msgpack-npm": (["--impl=npm:@msgpack/msgpack", "--format=msgpack"], "string-utf8"),
    "binn-c-2.0": ([BINN_C], "size-matches-content truncation"),
    "binn-c-3.0": ([BINN_C, "--dialect=v3"], "map-layout size-matches-content truncation"),
    "pybinn": (["--impl=pybinn"], None),
}
# These are not in a registry. A variable names the library or the checkout.
OPT_IN = {
    "binn-c-2.0": ("BINN_2_LIBRARY", "BINN_LIBRARY"),
    "binn-c-3.0": ("BINN_3_LIBRARY", "BINN_LIBRARY"),
    "pybinn": ("PYBINN_FOLDER", "PYTHONPATH"),
}
AVAILABLE = [name for name in REAL if name not in OPT_IN or OPT_IN[name][0] in os.environ]


def prepare(name):
    arguments = REAL[name][0]
    if name in OPT_IN:
        ours, theirs = OPT_IN[name]
        return arguments, {theirs: os.path.abspath(os.environ[ours])}
    if "npm:" in arguments[0]:
        need_npm(arguments[0].partition(":")[2])
    if name.startswith("gambas"):
        version = command(
            need("gbx3", "gambas3-runtime gambas3-devel"), "--version", cwd=ROOT
        ).stdout
        if not version.startswith("3.18.0"):
            pytest.skip("the deviations that are pinned are those of Gambas 3.18.0")
    return arguments, {}


@pytest.mark.parametrize("name", AVAILABLE)
def test_deviations_are_pinned(tmp_path, name):
    arguments, env = prepare(name)
    done = run_suite(
        tmp_path,
        *arguments,
        f"--known={KNOWN / name}.yaml",
        "--scenarios=quick",
        "--timeout=30",
        env=env,
    )
    assert done.returncode == 0, done.output
    format = done.report["implementation"]["format"]
    cases = {id: row for id, row in done.results.items() if id.startswith(f"{format}/")}
    vectors = [row for id, row in cases.items() if "/scenario/" not in id]
    broken = {row["rule"] for row in vectors if "was" in row and row["level"] != "should"}
    assert REAL[name][1] is None or broken == set(REAL[name][1].split())
    if name.startswith("gambas"):
        assert done.results["gambas/structure/no-padding/encode"]["was"] == "crash"
        assert done.results["gambas/structure/no-padding/decode"]["outcome"] == "pass"

    findings = (ROOT / "docs/findings.md").read_text()
    assert f"| {sum(label_of(row) == 'pass' for row in vectors)} pass, " in findings
    section = findings.partition(f"known/{name}.yaml")[2].partition("\n#")[0]
    cited = re.findall(r"`([\w./+-]+)` \|$", section, re.M)
    assert bool(cited) == bool(broken)
    assert all(done.results[f"{format}/{case}"]["outcome"] in ("known", "fail") for case in cited)


@pytest.mark.parametrize("name", ["js-binary-pypi", "js-binary-npm", "binn-js"])
@pytest.mark.slow
def test_known_deviations_do_not_fail_the_properties(tmp_path, name):
    arguments, _ = prepare(name)
    options = f"--impl-known={KNOWN / name}.yaml", "-m", "hypothesis", "--impl-examples=300"
    done = command("pytest", "-q", *arguments, *options, cwd=tmp_path)
    said = re.search(r"left out what .+ knows|random inputs met \d+ known causes", done.stdout)
    assert done.returncode == 0 and said, done.output


@pytest.mark.parametrize(
    ("name", "version"),
    [
        *product(["js-binary-pypi", "js-binary-npm", "binn-js"], [1, 2, 3]),
        ("gambas-3.18", 1),
        *(pytest.param("gambas-3.18", version, marks=pytest.mark.slow) for version in (2, 3)),
    ],
)
def test_a_file_of_an_earlier_release_is_still_green(tmp_path, name, version):
    arguments, _ = prepare(name)
    known = f"--known={ROOT}/tests/stored/known-{version}-{name}.yaml"
    scenarios = "--scenarios=quick" if name == "js-binary-pypi" else "--scenarios=none"
    done = run_suite(tmp_path, *arguments, known, scenarios, "*", *PROPERTIES)
    assert done.returncode == 0 and done.report["totals"]["known"] > 30, done.output


def test_the_c_adapter_says_what_it_needs(tmp_path):
    assert "set BINN_LIBRARY" in run_suite(tmp_path, BINN_C, env={"BINN_LIBRARY": ""}).stderr


def test_each_cause_in_a_shipped_file_was_diagnosed():
    files = [KNOWN / f"{name}.yaml" for name in REAL]
    assert [path.name for path in files if NOT_DIAGNOSED in path.read_text()] == []
