"""What old files list as a crash or a failure stays known, now that it is something milder."""

from fnmatch import fnmatch

import pytest
from support import ROOT, need_npm, run_suite, wrapper, write

from binconform.harness.loading.suite import load_suite

OVERFLOWS = "if 'UUID(' in repr(codec.decode(data, schema)): raise RecursionError"
CASES = "best/*/uuid*/decode"
TRIGGER = """
    triggers:
      - {operation: decode, problem: crash, type: uuid, fails: {schema: uuid, hex: "01*16"}}"""


def test_a_real_file_stays_green_at_the_strictest_level(tmp_path):
    need_npm("binn.js")
    known = f"--known={ROOT}/tests/stored/known-3-binn-js.yaml"
    eased = "*/depth-200000/*", "*/node-boxed", "*/float/negative-zero*/encode"
    flags = "--impl=npm:binn.js", "--scenarios=quick", "--level=should"
    done = run_suite(tmp_path, known, *flags, *eased)
    assert done.returncode == 0 and done.report["totals"]["known"] >= 5, done.output


@pytest.mark.parametrize(("version", "trigger"), [(2, ""), (3, TRIGGER)], ids=["2", "3"])
def test_a_stack_error_on_valid_input_is_the_crash_that_was_listed(tmp_path, version, trigger):
    impl = wrapper(tmp_path, decode=OVERFLOWS)
    cases = (case for case in load_suite("best").cases() if fnmatch(case.id, CASES))
    valid = [case.id for case in cases if not case.vector.reject]

    def gate(listed, *more):
        entry = f"  - cases: {listed}\n    outcome: crash{trigger}\n"
        write(tmp_path, "k.yaml", f"version: {version}\nedition: {version}\nknown:\n{entry}")
        return run_suite(tmp_path, impl, "--known=k.yaml", CASES, *more)

    done = gate(valid, "*/property/decode", "--examples=60")
    assert done.returncode == 0 and done.results["best/property/decode"]["left_out"], done.output
    assert gate(valid[1:]).returncode == 1
