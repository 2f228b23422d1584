"""The known-failures file as a gate."""

import pytest
import yaml
from support import ROOT, outcomes, run_suite, wrapper, write

from binconform.harness.core.model import EDITION
from binconform.harness.loading.suite import load_suite

SHORTS = "if schema == 'short' and len(data) == 2: "
BUG = SHORTS + "return 7"
NO_UUID = "if schema == 'uuid': raise NotImplementedError('no uuid')"
GATE = ("--impl=impl", "--known=k.yaml")


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("baseline")
    wrapper(folder, decode=BUG, encode=NO_UUID)
    assert run_suite(folder, *GATE, "--write-known").returncode == 0
    return (folder / "k.yaml").read_text()


@pytest.fixture
def baseline(tmp_path, written):
    wrapper(tmp_path, decode=BUG, encode=NO_UUID)
    return write(tmp_path, "k.yaml", written)


def gate(folder, entries):
    write(folder, "k.yaml", f"known: [{entries}]")
    return run_suite(folder, *GATE)


def test_a_fresh_baseline_is_green_and_stable(tmp_path, baseline):
    done = run_suite(tmp_path, *GATE)
    assert (done.returncode, set(outcomes(done).values())) == (0, {"known", "skip"})
    first = baseline.read_text()
    run_suite(tmp_path, *GATE, "--write-known")
    assert baseline.read_text() == first
    failing, lacking = yaml.safe_load(first)["known"]
    assert (
        failing["cause"]
        == "Decodes any short to the wrong value: 1 becomes 7; only in some positions"
    )
    assert [(one["problem"], one["type"]) for one in failing["triggers"]] == [
        ("wrong-value", "short")
    ]
    assert lacking["skipped"] == "no uuid"


@pytest.mark.parametrize(
    ("decode", "encode", "label"),
    [
        (
            BUG + "\n    if schema == 'long' and len(data) == 8: return 7",
            NO_UUID,
            "FAIL     Decodes any long to the wrong value",
        ),
        ("", NO_UUID, "STALE    Fixed: Decodes any short"),
        (SHORTS + "os.abort()", NO_UUID, "CRASH    Decoding any short crashes"),
        (SHORTS + "raise ValueError", NO_UUID, "FAIL     Refuses to decode any short"),
        (BUG, NO_UUID.replace("== 'uuid'", "in ('uuid', 'float')"), "NEW SKIP no uuid"),
        (SHORTS + "raise NotImplementedError('no short')", NO_UUID, "NEW SKIP no short"),
        (BUG, "", "STALE    Cases that were skipped now run"),
    ],
)
def test_any_change_fails_the_gate(tmp_path, baseline, decode, encode, label):
    wrapper(tmp_path, decode=decode, encode=encode)
    done = run_suite(tmp_path, *GATE)
    assert done.returncode == 1 and label in done.stdout


@pytest.mark.parametrize(
    "entry",
    ["{rule: integer-layout}", "{case: 'best/integer/short-*'}", "{cases: ['*/short-*/decode']}"],
)
def test_a_rule_or_glob_covers_the_cases_that_fail_and_goes_stale_when_none_does(tmp_path, entry):
    wrapper(tmp_path, decode=BUG)
    assert gate(tmp_path, entry).returncode == 0
    wrapper(tmp_path)
    done = gate(tmp_path, entry)
    assert done.returncode == 1 and "now passes" in done.stdout


def test_an_entry_that_matches_nothing_fails_a_whole_run_only(tmp_path):
    wrapper(tmp_path)
    done = gate(tmp_path, "{case: best/gone/decode}")
    assert (
        done.returncode == 1 and "k.yaml:1: the line for best/gone/decode matches no" in done.stdout
    )
    assert run_suite(tmp_path, *GATE, "enum/*").returncode == 0


def test_a_partial_fix_of_what_it_lacks_shows(tmp_path):
    wrapper(tmp_path, encode="raise NotImplementedError")
    run_suite(tmp_path, *GATE, "--write-known", "--level=should")
    document = yaml.safe_load((tmp_path / "k.yaml").read_text())
    assert len(document["known"]) == 1 and len(document["answers"]) > 150
    wrapper(tmp_path, encode="if schema != 'byte': raise NotImplementedError")
    done = run_suite(tmp_path, *GATE)
    assert done.returncode == 1 and "Cases that were skipped now run" in done.stdout


def test_a_reason_survives_a_rewrite_and_a_filtered_one_drops_nothing(tmp_path, baseline):
    reason, other = 'ticket 7: "é" #no', "best/from-another-run/decode fail 0a1b2c3d"
    document = yaml.safe_load(baseline.read_text())
    document["known"][0]["reason"] = reason
    document["known"][1]["reason"] = "ticket 8"
    document["answers"].append(other)
    baseline.write_text(yaml.dump(document), encoding="utf-16")
    partly = "if schema == 'short' and len(data) == 2 and data != b'\\1\\2': return 7"
    wrapper(tmp_path, decode=partly)
    run_suite(tmp_path, *GATE, "--write-known", "integer/*")
    after = yaml.safe_load(baseline.read_text())
    assert {entry["reason"] for entry in after["known"]} == {reason, "ticket 8"}
    assert other in after["answers"]
    assert sum("/integer/short-" in line for line in after["answers"]) == 4
    done = run_suite(tmp_path, *GATE, "--write-known")
    assert "note     removed: skipped: no uuid" in done.stdout
    after = yaml.safe_load(baseline.read_text())
    assert [entry["reason"] for entry in after["known"]] == [reason]
    assert other not in after["answers"]


@pytest.mark.parametrize(
    ("entry", "reason"),
    [
        ("case: integer/short-max/decode, reason: ticket 7", "ticket 7"),
        ("case: integer/long-min/decode, reason: another case", "crashes"),
        ("case: integer/short-max/decode, reason: no shorts, outcome: skip", "crashes"),
        ("case: integer/short-max/decode, reason: decodes to the wrong value", "crashes"),
    ],
)
def test_a_rewrite_gives_a_case_no_reason_that_is_not_its_own(tmp_path, entry, reason):
    wrapper(tmp_path, decode="if schema == 'short' and data == b'\\x7f\\xff': os.abort()")
    write(tmp_path, "k.yaml", f"known: [{{rule: integer-layout, {entry}}}]")
    run_suite(tmp_path, *GATE, "--write-known", "integer/short-max/decode")
    entries = yaml.safe_load((tmp_path / "k.yaml").read_text())["known"]
    assert [entry["reason"] for entry in entries] == [reason]


def test_a_run_that_fails_to_finish_leaves_the_file_alone(tmp_path, baseline):
    before = baseline.read_text()
    wrapper(tmp_path, decode="raise NotImplementedError", encode="raise NotImplementedError")
    assert run_suite(tmp_path, *GATE, "--write-known").returncode == 2
    assert run_suite(tmp_path, *GATE, "--junit=k.yaml").returncode == 2
    assert baseline.read_text() == before


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        ("{rule: a, resaon: b}", "k.yaml:1: unknown field 'resaon'; did you mean 'reason'?"),
        ("{reason: b}", "k.yaml:1: an entry names"),
        ("{rule: a, outcome: pass}", "k.yaml:1: unknown outcome"),
        ("{rule: a, problem: slow-ish}", "k.yaml:1: unknown problem"),
        ("{inputs: [{op: decode, hex: 0x}]}", "k.yaml:1: in inputs"),
    ],
)
def test_a_bad_entry_is_refused(tmp_path, entries, cause):
    wrapper(tmp_path)
    done = gate(tmp_path, entries)
    assert done.returncode == 2 and cause in done.stderr


def old_file(folder, entries):
    write(folder, "k.yaml", f"version: 1\nknown: [{entries}]")


@pytest.mark.parametrize(
    ("version", "count", "status"), [(1, 19, 0), (1, 24, 0), (1, 25, 0), (1, 26, 1), (2, 19, 0)]
)
def test_a_count_of_the_first_edition_is_a_minimum(tmp_path, version, count, status):
    entries = yaml.safe_load((ROOT / "tests/stored/known-1-js-binary-pypi.yaml").read_text())[
        "known"
    ]
    entries[-1]["count"] = count
    write(tmp_path, "k.yaml", yaml.safe_dump({"version": version, "edition": 1, "known": entries}))
    assert run_suite(tmp_path, "--impl=js_binary", "--known=k.yaml").returncode == status


@pytest.mark.parametrize(("count", "status"), [(-1, 1), (0, 0), (1, 1)])
def test_any_change_in_a_count_is_red(tmp_path, count, status):
    wrapper(tmp_path, decode=BUG)
    failing = sum(row["gates"] for row in run_suite(tmp_path, "--impl=impl").results.values())
    entries = f"known: [{{rule: integer-layout, count: {failing + count}}}]"
    write(tmp_path, "k.yaml", f"version: 2\n{entries}")
    assert run_suite(tmp_path, *GATE).returncode == status


def test_the_file_does_not_change_when_lines_move(tmp_path):
    refusal = SHORTS + "raise ValueError('no')"
    texts = []
    for extra in ("", "\n" * 7):
        wrapper(tmp_path, decode=refusal, extra=extra)
        assert not texts or run_suite(tmp_path, *GATE).returncode == 0
        run_suite(tmp_path, *GATE, "--write-known")
        texts.append((tmp_path / "k.yaml").read_text())
    assert texts[0] == texts[1] and "ValueError at impl.py in decode" in texts[0]


def test_a_partial_adapter_takes_a_few_lines(tmp_path):
    lack = (
        "if schema not in ('uint', 'int', 'string', 'boolean'): raise NotImplementedError(schema)"
    )
    wrapper(tmp_path, "jsbinary", lack, lack)
    done = run_suite(tmp_path, *GATE, "--write-known")
    assert done.report["totals"]["skip"] > 400
    assert (
        "array" in done.report["untested"]
        and "untested: array, buffer" in done.stdout.splitlines()[-2]
    )
    assert len(yaml.safe_load((tmp_path / "k.yaml").read_text())["known"]) <= 9
    assert run_suite(tmp_path, *GATE).returncode == 0
    fewer = lack.replace(", 'boolean'", "")
    wrapper(tmp_path, "jsbinary", fewer, lack)
    assert run_suite(tmp_path, *GATE).returncode == 1


def test_a_finding_or_an_own_vector_may_be_listed_and_not_loaded(tmp_path):
    wrapper(tmp_path)
    assert gate(tmp_path, "{case: best/fuzz/unclean-0123abcd/decode}").returncode == 0
    write(
        tmp_path, "v.yaml", "format: best\nvectors: [{id: a/b, schema: byte, value: 2, hex: '01'}]"
    )
    run_suite(tmp_path, *GATE, "--vectors=v.yaml", "--write-known")
    assert run_suite(tmp_path, *GATE, "--vectors=v.yaml").report["totals"]["known"] == 2
    assert run_suite(tmp_path, *GATE).returncode == 0


def test_a_failure_in_a_newer_case_is_shown_and_gates_once_the_file_is_rewritten(tmp_path):
    def bug(size):
        return f"if 'bytearray' in str(schema) and len(data) > {size}: raise ValueError"

    scenarios = "--scenarios=quick", "*/scenario/size/*/decode"
    wrapper(tmp_path, decode=bug(200_000))
    old_file(tmp_path, "")
    done = run_suite(tmp_path, *GATE, *scenarios)
    assert done.returncode == 0 and any(row.get("new") for row in done.results.values())
    assert (
        "new      Refuses to decode a bytearray of 199,9" in done.stdout
        and "--write-known" in done.stdout
    )
    assert run_suite(tmp_path, *GATE, "--write-known").returncode == 0
    assert yaml.safe_load((tmp_path / "k.yaml").read_text())["edition"] == EDITION
    assert run_suite(tmp_path, *GATE, *scenarios).returncode == 1


def test_a_case_whose_answers_were_widened_does_not_go_stale_in_an_old_file(tmp_path):
    revised = next(c for c in load_suite("best").cases() if c.vector.revised and c.edition == 1)
    wrapper(tmp_path)
    old_file(tmp_path, f"{{case: {revised.id}}}")
    assert run_suite(tmp_path, *GATE).returncode == 0
    write(tmp_path, "k.yaml", f"version: 2\nknown: [{{case: {revised.id}}}]")
    assert run_suite(tmp_path, *GATE).returncode == 1


def test_a_rewrite_upgrades_a_file_of_version_1_with_its_reasons(tmp_path):
    text = (ROOT / "tests/stored/known-1-js-binary-pypi.yaml").read_text()
    write(
        tmp_path,
        "k.yaml",
        text.replace("A varint in a longer form than it needs is accepted.", "ticket 7"),
    )
    assert (
        run_suite(tmp_path, "--impl=js_binary", "--known=k.yaml", "--write-known").returncode == 0
    )
    document = yaml.safe_load((tmp_path / "k.yaml").read_text())
    [reason] = (e["reason"] for e in document["known"] if "over-long" in e.get("cause", ""))
    assert (document["version"], reason) == (4, "ticket 7")


def test_hostile_words_in_the_file_stay_text(tmp_path):
    wrapper(tmp_path, decode=BUG)
    hostile = '"::error::k\\e[31m\\n::warning::w"'
    done = gate(tmp_path, f"{{rule: {hostile}}}, {{rule: integer-layout, reason: {hostile}}}")
    lines = done.output.split("\n")
    assert done.returncode == 1 and "error" in done.output
    assert all(line.isprintable() and not line.lstrip().startswith("::") for line in lines)
