"""A hang, a crash or a dependence on earlier calls is not paid for by every later input."""

import re

import pytest
from support import run_suite, wrapper, write

COUNT_STARTS = "open('starts', 'a').write('.')"


def test_a_confirmed_hang_is_spared_and_still_gates(tmp_path):
    hang = """try: codec.decode(data, schema)
    except ValueError as error:
        if error.rule == 'truncation': time.sleep(600)"""
    done = run_suite(tmp_path, wrapper(tmp_path, decode=hang), "--timeout=1", "*/truncate")
    [line] = re.findall(r"^TIMEOUT .*", done.stdout, re.M)
    assert done.returncode == 1 and "rule truncation" in line
    assert done.report["totals"]["timeout"] < 30 < done.report["totals"]["skip"]
    assert "cases left unjudged" in done.stdout


def test_a_codec_that_dies_on_everything_stops_the_run(tmp_path):
    done = run_suite(tmp_path, wrapper(tmp_path, decode="os.abort()", encode="os.abort()"))
    assert done.returncode == 1 and done.report["ran"]["cases"] < 10
    assert "every input crashes or hangs it" in done.stdout


def test_failures_that_need_an_earlier_call_do_not_each_start_a_process(tmp_path):
    bug = "if stuck: raise ValueError\n    if schema == 'bigdecimal': stuck.append(1)"
    impl = wrapper(tmp_path, decode=bug, extra=f"stuck = []; {COUNT_STARTS}")
    done = run_suite(tmp_path, impl, "*/decode")
    assert len(re.findall(r"^FAIL ", done.stdout, re.M)) == 1
    assert done.report["totals"]["fail"] > 3 * len((tmp_path / "starts").read_text())


TWO_CRASHES = """\
version: 3
known:
  - cause: any long
    triggers: [{operation: decode, problem: crash, type: long}]
    cases: ["*"]
  - cause: a uuid cut short
    triggers: [{operation: decode, problem: crash, rule: truncation}]
    cases: ["uuid/*/truncate"]
"""


@pytest.mark.parametrize(("type", "status"), [("long", 0), ("short", 1)])
def test_a_case_that_may_have_been_spared_is_not_new_for_another_crash(tmp_path, type, status):
    write(tmp_path, "k.yaml", TWO_CRASHES)
    impl = wrapper(tmp_path, decode="os.abort()")
    done = run_suite(tmp_path, impl, "--known=k.yaml", f"integer/{type}-max/truncate")
    assert done.returncode == status, done.output
