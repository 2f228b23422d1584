"""The suite and the properties under pytest."""

import json
import re

import pytest
from support import command, run_suite, wrapper, write

BUG = "if schema == 'short' and len(data) == 2: return 7"
VECTORS_ONLY = ("-m", "not hypothesis")


def run_pytest(folder, *arguments, **keywords):
    quick = "-q", "-p", "no:hypothesispytest", "--impl-scenarios=none"
    return command("pytest", *quick, *arguments, cwd=folder, **keywords)


def report_of(folder, name="r.json"):
    return json.loads((folder / name).read_text())


def test_the_plugin_does_nothing_unless_asked(tmp_path):
    write(tmp_path, "pyproject.toml", '[tool.binconform]\nimpl = "absent"\n')
    loaded = "sorted(m.rpartition('.')[2] for m in sys.modules if m.startswith('binconform.'))"
    write(
        tmp_path,
        "test_own.py",
        f"import sys\ndef test(): assert {loaded} == ['harness', 'loading', 'options', 'plugin']",
    )
    done = run_pytest(tmp_path, cold=True)
    assert done.returncode == 0 and "1 passed" in done.stdout


def test_without_a_path_only_the_suite_runs(tmp_path):
    write(tmp_path, "test_own.py", "def test(): assert False")
    impl = wrapper(tmp_path)
    assert run_pytest(tmp_path, impl, *VECTORS_ONLY).returncode == 0
    both = run_pytest(tmp_path, impl, "test_own.py", *VECTORS_ONLY)
    assert re.search(r"1 failed, \d{3,} passed", both.stdout)


@pytest.mark.parametrize("more", [(), ("-n", "2"), ("--impl-inprocess",)])
def test_pytest_and_the_command_report_alike(tmp_path, more):
    impl = wrapper(tmp_path, decode=BUG)
    done = run_pytest(tmp_path, impl, "--impl-json=r.json", *VECTORS_ONLY, *more)
    assert done.returncode == 1
    by_command = run_suite(tmp_path, impl, "--scenarios=none")
    assert report_of(tmp_path)["results"] == by_command.report["results"]
    assert re.search(r"FAIL +Decodes .*short.* \(5 cases", done.stdout)
    assert "harness/" not in done.stdout


@pytest.mark.parametrize("ci", ["", "true"])
def test_a_cause_is_shown_in_full_once_in_ci_as_elsewhere(tmp_path, ci):
    impl = wrapper(tmp_path, decode=BUG)
    done = run_pytest(tmp_path, impl, "-k", "short", env={"CI": ci, "COLUMNS": "200"})
    assert done.stdout.count("  rerun ") == 1
    [line] = re.findall(r"^FAILED .*", done.stdout, re.M)
    assert re.search(r"/short-\S+/decode - 5 cases: Decodes any short .* 7; [a-z ]+$", line)
    assert "5 failed" in done.stdout


def test_rf_lists_every_case_and_tb_no_shows_no_failure_in_full(tmp_path):
    done = run_pytest(tmp_path, wrapper(tmp_path, decode=BUG), "-k", "short", "-rf", "--tb=no")
    assert len(re.findall(r"^FAILED ", done.stdout, re.M)) == 5 and "  rerun " not in done.stdout


def test_scenarios_are_items_with_a_marker(tmp_path):
    listing = "--impl-scenarios=quick", "-m", "scenario", "--collect-only"
    ids = re.findall(
        r"^binconform::.*", run_pytest(tmp_path, wrapper(tmp_path), *listing).stdout, re.M
    )
    assert ids and all("/scenario/" in id for id in ids)


def test_selecting_stopping_and_rerunning(tmp_path):
    impl = wrapper(tmp_path, decode=BUG)
    assert "1 passed" in run_pytest(tmp_path, impl, "-k", "best/integer/byte-max/decode").stdout
    assert "1 failed" in run_pytest(tmp_path, impl, "-x").stdout
    run_pytest(tmp_path, impl, *VECTORS_ONLY)
    wrapper(tmp_path)
    assert re.search(r"^5 passed", run_pytest(tmp_path, impl, "--lf").stdout, re.M)


def test_another_plugin_may_change_the_order(tmp_path):
    write(tmp_path, "conftest.py", "def pytest_runtestloop(session): session.items.reverse()")
    done = run_pytest(tmp_path, wrapper(tmp_path, decode=BUG), *VECTORS_ONLY)
    assert "5 failed" in done.stdout


def test_a_plugin_that_shuffles_tests_changes_no_gate(tmp_path):
    bug = """left, stuck[:] = stuck[:], []
    try: data = codec.encode(value, schema)
    except ValueError: stuck.append(0); raise
    return bytes(left) + data"""
    impl = wrapper(tmp_path, encode=bug, extra="stuck = []")
    run_suite(tmp_path, impl, "--known=k.yaml", "--write-known", "*/encode")
    shuffling = "def pytest_collection_modifyitems(items): random.Random(1).shuffle(items)"
    write(tmp_path, "conftest.py", f"import random\n{shuffling}")
    done = run_pytest(tmp_path, impl, "--impl-known=k.yaml", "-k", "/encode and not property")
    assert done.returncode == 0 and " xfailed" in done.stdout, done.output


def test_nothing_checked_and_bad_set_up_never_exit_zero(tmp_path):
    refuse = "raise NotImplementedError"
    assert run_pytest(tmp_path, wrapper(tmp_path, decode=refuse, encode=refuse)).returncode == 2
    absent = run_pytest(tmp_path, "--impl=absent")
    assert absent.returncode >= 2 and "there is no module absent" in absent.stderr


@pytest.mark.parametrize("more", [(), ("-n", "2")])
def test_a_broken_protocol_stops_the_run(tmp_path, more):
    write(
        tmp_path,
        "mine.py",
        """input(); print('{"protocol": 1, "format": "best"}', flush=True); input(); print("oops")""",
    )
    done = run_pytest(tmp_path, "--impl-cmd=python mine.py", *more)
    assert done.returncode == 2 and "it wrote oops" in done.stdout and "INTERNAL" not in done.output


def test_known_failures_are_xfails_and_a_stale_one_fails(tmp_path):
    impl = wrapper(tmp_path, decode=BUG)
    gate = "--impl-known=k.yaml", "--impl-examples=20"
    assert run_pytest(tmp_path, impl, *gate, "--impl-write-known").returncode == 0
    gated = run_pytest(tmp_path, impl, *gate)
    assert gated.returncode == 0 and "5 xfailed" in gated.stdout
    fixed = run_pytest(tmp_path, wrapper(tmp_path), *gate, "-n", "2")
    assert fixed.returncode == 1 and "STALE" in fixed.stdout


@pytest.mark.parametrize(
    ("name", "bug"),
    [
        (
            "decode",
            {"decode": "if schema == {'array': 'long'} and len(data) > 4: raise ValueError"},
        ),
        ("encode", {"encode": "if schema == {'array': 'long'} and value: value = value[1:]"}),
        ("damaged", {"decode": "if schema == 'long' and len(data) > 8: raise MemoryError"}),
    ],
)
def test_a_property_finds_what_no_vector_does_and_prints_a_vector(tmp_path, name, bug):
    impl = wrapper(tmp_path, **bug)
    assert run_suite(tmp_path, impl, "--scenarios=none").returncode == 0
    run_pytest(
        tmp_path, impl, "-k", f"property/{name}", "--impl-examples=5000", "--impl-json=r.json"
    )
    [row] = report_of(tmp_path)["results"]
    write(tmp_path, "pasted.yaml", row["message"].partition("As a vector:")[2])
    replay = run_suite(tmp_path, impl, "--vectors=pasted.yaml", "*shrunk*")
    assert replay.returncode == 1
    [case] = [row for row in replay.results.values() if row["gates"]]
    assert case["fields"][-1]["offset"] <= 8  # shrunk to one item


@pytest.mark.slow
def test_properties_respect_levels_and_unsupported_types(tmp_path):
    lenient = "if 'uuid' in str(schema): raise NotImplementedError\n    if not data: data[0]"
    arguments = wrapper(tmp_path, decode=lenient), "-m", "hypothesis", "--impl-examples=400"
    assert run_pytest(tmp_path, *arguments).returncode == 0
    assert "1 failed" in run_pytest(tmp_path, *arguments, "--impl-level=should").stdout
