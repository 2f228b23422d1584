"""An excuse covers only what it recorded, and a stored file keeps its meaning."""

import re

import pytest
import yaml
from support import ROOT, command, run_suite, wrapper, write

from binconform.harness.running.old_files.entries import Entries, KnownEntry
from binconform.harness.running.old_files.ruling import stale_entries
from binconform.harness.running.parts import Part, Ruled

GATE = ("--impl=impl", "--known=k.yaml")
CASE = "best/integer/short-order/decode"
THAT_INPUT = "if schema == 'short' and data == b'\\1\\2'"
FLAKY = f"""\
version: 2
known:
  - {{cause: "flaky: timeout in decode", outcome: timeout, cases: [{CASE}]}}
"""
LONG_TEXTS = "--scenarios=quick", "*/size/ascii/decode", "*/integer/*"


def test_one_slow_call_is_a_note(tmp_path):
    stall = " and not os.path.exists('stalled'): open('stalled', 'w'); time.sleep(30)"
    done = run_suite(tmp_path, wrapper(tmp_path, decode=THAT_INPUT + stall), "--timeout=2", CASE)
    assert done.returncode == 0 and f"note     {CASE} ran out of time once" in done.stdout


def test_a_flaky_entry_excuses_no_steady_failure_and_a_clean_rewrite_drops_it(tmp_path):
    known = write(tmp_path, "k.yaml", FLAKY)
    wrapper(tmp_path, decode=THAT_INPUT + ": os.abort()")
    assert run_suite(tmp_path, *GATE, CASE).returncode == 1
    wrapper(tmp_path)
    assert run_suite(tmp_path, *GATE).returncode == 0
    run_suite(tmp_path, *GATE, "--write-known")
    assert yaml.safe_load(known.read_text())["known"] == []


@pytest.mark.parametrize(("version", "status"), [(2, 1), (3, 0)])
def test_a_flaky_entry_covers_its_failure_in_another_case(tmp_path, version, status):
    flaky = {2: "cause: 'flaky: refused'", 3: "unsteady: flaky"}[version]
    entry = f"{{{flaky}, problem: refused, case: best/integer/short-max/decode}}"
    write(tmp_path, "k.yaml", f"version: {version}\nknown: [{entry}]")
    once = " and not os.path.exists('refused'): open('refused', 'w'); raise ValueError"
    wrapper(tmp_path, decode=THAT_INPUT + once)
    assert run_suite(tmp_path, *GATE, CASE).returncode == status


def test_declining_more_inputs_than_the_file_has_is_a_new_skip():
    entry = KnownEntry(case="best/scenario/size/ascii/decode", outcome="skip", probes=3)
    case = Ruled(entry.case, "large-values", (Part("skip", declined=4, is_partial=True),))
    [changed] = stale_entries(Entries([entry]), [case], {entry.case: "large-values"})
    assert (changed.parts[0].outcome, changed.gates) == ("skip", True)


def test_a_declined_probe_is_a_skip_that_is_counted_and_gated(tmp_path):
    wrapper(tmp_path)
    run_suite(tmp_path, *GATE, *LONG_TEXTS, "--write-known")
    wrapper(tmp_path, decode="if len(data) > 100_000: raise NotImplementedError('too long')")
    alone = run_suite(tmp_path, "--impl=impl", *LONG_TEXTS)
    assert (
        alone.returncode == 0
        and "untested: inputs that the codec does not support in 1 scenario" in alone.stdout
    )
    gated = run_suite(tmp_path, *GATE, *LONG_TEXTS)
    assert gated.returncode == 1 and "NEW SKIP too long" in gated.stdout
    run_suite(tmp_path, *GATE, *LONG_TEXTS, "--write-known")
    assert run_suite(tmp_path, *GATE, *LONG_TEXTS).returncode == 0


def test_a_file_of_edition_1_is_told_once_which_rules_have_become_warnings(tmp_path):
    write(tmp_path, "k.yaml", "version: 1\nknown: []")
    arguments = wrapper(tmp_path, "binn"), "--known=k.yaml", "*/integer/*"
    [note] = re.findall("now only warnings: .*", run_suite(tmp_path, *arguments).stdout)
    assert "text-terminator" in note and "--level=should" in note
    write(tmp_path, "k.yaml", "version: 2\nknown: []")
    assert "now only warnings" not in run_suite(tmp_path, *arguments).stdout


@pytest.mark.parametrize(("edition", "status"), [(1, 0), (2, 0), (3, 1)])
def test_a_gate_with_no_file_chooses_its_edition(tmp_path, edition, status):
    bug = "if 'long' in str(schema) and (2**40).to_bytes(8) in data: raise ValueError"
    cases = "--scenarios=quick", "--rule=any-number", "--rule=integer-layout"
    done = run_suite(tmp_path, wrapper(tmp_path, decode=bug), f"--edition={edition}", *cases)
    assert done.returncode == status, done.output


def test_the_properties_gate_under_the_first_edition(tmp_path):
    write(tmp_path, "k.yaml", "version: 1\nknown: []")
    bug = "if schema == 'byte' and len(data) == 1 and 130 < data[0] < 250: return 0"
    arguments = wrapper(tmp_path, decode=bug), "--impl-known=k.yaml", "--impl-scenarios=none"
    assert run_suite(tmp_path, *GATE).returncode == 0
    chosen = "-k", "property/decode", "--impl-examples=3000"
    done = command("pytest", "-q", *arguments, *chosen, cwd=tmp_path)
    assert done.returncode == 1 and re.search("FAIL     Decodes .* byte ", done.stdout)


@pytest.mark.parametrize("version", [1, 2, 3])
def test_a_stored_file_turns_red_on_a_regression(tmp_path, version):
    write(
        tmp_path,
        "mine.py",
        """
        from binconform.harness.adapters.js_binary_py import *
        from binconform.harness.adapters import js_binary_py as real
        def encode(value, schema):
            return real.encode(value + (value == 128) if schema == "uint" else value, schema)
        """,
    )
    known = f"--known={ROOT}/tests/stored/known-{version}-js-binary-pypi.yaml"
    done = run_suite(tmp_path, "--impl=mine", known, "jsbinary/uint/*")
    [line] = re.findall("^FAIL .*", done.stdout, re.M)
    assert done.returncode == 1 and "Writes wrong bytes for the uint 128" in line


@pytest.mark.parametrize("is_measured_first", [pytest.param(True, marks=pytest.mark.slow), False])
def test_one_file_serves_machines_that_can_and_cannot_measure_allocation(
    tmp_path, is_measured_first
):
    wrapper(tmp_path, decode="if schema == 'string': bytes(int.from_bytes(data[:4]) % 2**31)")
    machines = [{}, {"LD_PRELOAD": "libasan-absent.so"}]  # the second cannot measure it
    first, second = machines if is_measured_first else machines[::-1]
    assert run_suite(tmp_path, "--impl=impl", "*/framing/*").returncode == 1
    run_suite(tmp_path, *GATE, "--write-known", env=first)
    done = run_suite(tmp_path, *GATE, env=second)
    assert done.returncode == 0, done.output
    assert ("untested: allocation of memory" in done.stdout) == is_measured_first
