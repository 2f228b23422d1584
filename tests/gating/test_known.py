"""The known-failures file as a gate."""

import pytest
import yaml
from support import outcomes, run_suite, wrapper, write

SHORTS = "if schema == 'short' and len(data) == 2: "
BUG = SHORTS + "return 7"
NO_UUID = "if schema == 'uuid': raise NotImplementedError('no uuid')"
GATE = ("--impl=impl", "--known=k.yaml")


@pytest.fixture
def baseline(tmp_path):
    wrapper(tmp_path, decode=BUG, encode=NO_UUID)
    assert run_suite(tmp_path, *GATE, "--write-known").returncode == 0
    return tmp_path / "k.yaml"


def gate(folder, entries):
    write(folder, "k.yaml", f"known: [{entries}]")
    return run_suite(folder, *GATE)


def test_a_fresh_baseline_is_green_and_stable(tmp_path, baseline):
    done = run_suite(tmp_path, *GATE)
    assert (done.returncode, set(outcomes(done).values())) == (0, {"known", "skip"})
    first = baseline.read_text()
    run_suite(tmp_path, *GATE, "--write-known")
    assert baseline.read_text() == first
    assert [entry["rule"] for entry in yaml.safe_load(first)["known"]] == [
        "integer-layout",
        "uuid-layout",
    ]


@pytest.mark.parametrize(
    ("decode", "encode", "label"),
    [
        (
            BUG + "\n    if schema == 'long' and len(data) == 8: return 7",
            NO_UUID,
            "FAIL     integer-layout",
        ),
        ("", NO_UUID, "STALE    integer-layout"),
        (SHORTS + "os.abort()", NO_UUID, "CRASH    integer-layout"),
        (BUG, NO_UUID.replace("== 'uuid'", "in ('uuid', 'float')"), "NEW SKIP float-layout"),
        (SHORTS + "raise NotImplementedError", NO_UUID, "NEW SKIP integer-layout"),
        (BUG, "", "STALE    uuid-layout"),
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
        done.returncode == 1
        and "k.yaml:1: the entry for best/gone/decode matches no" in done.stdout
    )
    assert run_suite(tmp_path, *GATE, "enum/*").returncode == 0


def test_whole_rules_are_one_entry_and_a_partial_fix_shows(tmp_path):
    wrapper(
        tmp_path,
        encode="raise NotImplementedError",
    )
    run_suite(tmp_path, *GATE, "--write-known", "--level=should")
    entries = yaml.safe_load((tmp_path / "k.yaml").read_text())["known"]
    assert entries[0]["cases"] == ["*/encode"] and entries[0]["count"] > 150
    wrapper(
        tmp_path,
        encode="if schema != 'byte': raise NotImplementedError",
    )
    done = run_suite(tmp_path, *GATE)
    assert done.returncode == 1 and "and now only" in done.stdout


def test_a_reason_survives_a_rewrite_and_a_filtered_one_drops_nothing(tmp_path, baseline):
    reason = 'ticket 7: "é" #no'
    document = yaml.safe_load(baseline.read_text())
    document["known"][0]["reason"] = reason
    document["known"].append({"case": "best/from-another-run/decode", "reason": "keep"})
    baseline.write_text(yaml.dump(document), encoding="utf-16")
    wrapper(
        tmp_path, decode="if schema == 'short' and len(data) == 2 and data != b'\\1\\2': return 7"
    )
    run_suite(tmp_path, *GATE, "--write-known", "integer/*")
    entries = {
        entry["reason"]: entry["cases"] for entry in yaml.safe_load(baseline.read_text())["known"]
    }
    assert {key: len(cases) for key, cases in entries.items()} == {
        reason: 4,
        "keep": 1,
        "no uuid": 4,
    }
    run_suite(tmp_path, *GATE, "--write-known")
    assert [entry["reason"] for entry in yaml.safe_load(baseline.read_text())["known"]] == [reason]


@pytest.mark.parametrize(
    ("entry", "reason"),
    [
        ("case: integer/short-max/decode, reason: ticket 7", "ticket 7"),
        ("case: integer/short-min/decode, reason: another case", "crashes"),
        ("case: integer/short-max/decode, reason: no shorts, outcome: skip", "crashes"),
        ("case: integer/short-max/decode, reason: decodes to the wrong value", "crashes"),
    ],
)
def test_a_rewrite_gives_a_case_no_reason_that_is_not_its_own(tmp_path, entry, reason):
    wrapper(tmp_path, decode="if schema == 'short': os.abort()")
    write(tmp_path, "k.yaml", f"known: [{{rule: integer-layout, {entry}}}]")
    run_suite(tmp_path, *GATE, "--write-known", "integer/short-max/decode")
    entries = yaml.safe_load((tmp_path / "k.yaml").read_text())["known"]
    assert [entry["reason"] for entry in entries if entry["outcome"] == "crash"] == [reason]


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
    ],
)
def test_a_bad_entry_is_refused(tmp_path, entries, cause):
    wrapper(tmp_path)
    done = gate(tmp_path, entries)
    assert done.returncode == 2 and cause in done.stderr
