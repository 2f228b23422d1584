"""What the gate sees behind and beside a known failure."""

import re

import pytest
from support import run_suite, wrapper, write

GATE = ("--impl=impl", "--known=k.yaml")
TEXTS = "--scenarios=quick", "*/position/array/one-character/encode"
SIZES = "--scenarios=quick", "*/size/ascii/encode"
EACH_TEXT = """def texts(value):
    items = value.values() if type(value) is dict else value
    return [t for item in items for t in texts(item)] if type(value) in (list, dict) else [value]"""


def failing_lines(done):
    return re.findall(r"^(?:FAIL|CRASH|STALE|NEW SKIP) +(.*)", done.stdout, re.M)


def test_a_new_bug_shows_behind_a_known_one_in_the_same_input(tmp_path):
    refusal = "if '\\x02' in texts(value): raise ValueError"
    wrapper(tmp_path, encode=refusal, extra=EACH_TEXT)
    assert run_suite(tmp_path, *GATE, *TEXTS, "--write-known").returncode == 0
    assert run_suite(tmp_path, *GATE, *TEXTS).returncode == 0
    change = "\n    if '|' in texts(value): return codec.encode(value, schema).replace(b'|', b'!')"
    wrapper(tmp_path, encode=refusal + change, extra=EACH_TEXT)
    done = run_suite(tmp_path, *GATE, *TEXTS)
    [line] = failing_lines(done)
    assert done.returncode == 1 and 'the string "|"' in line


@pytest.mark.parametrize("cap", [66_000, 140_000])
def test_a_boundary_that_moves_is_shown_with_both_sizes(tmp_path, cap):
    def capped(most):
        bug = f"if any(type(t) is str and len(t) > {most} for t in texts(value)): raise ValueError"
        wrapper(tmp_path, encode=bug, extra=EACH_TEXT)

    capped(135_000)
    run_suite(tmp_path, *GATE, *SIZES, "--write-known")
    capped(cap)
    done = run_suite(tmp_path, *GATE, *SIZES)
    assert done.returncode == 1 and f"{cap + 1:,} characters; {cap:,} passes" in done.stdout
    assert any("135,001 characters; 135,000 passes" in line for line in failing_lines(done))


def test_a_new_bug_in_doubles_shows_behind_their_known_rounding(tmp_path):
    doubles = "--scenarios=quick", "*/between/double/encode"
    rounds = "if schema == {'array': 'double'}: value = [array.array('f', [v])[0] if 1e-30 < abs(v) < 1e30 else v for v in value]"
    negates = "; value = [-v if 1e50 < v < 1e290 else v for v in value]"
    wrapper(tmp_path, encode=rounds, extra="import array")
    run_suite(tmp_path, *GATE, *doubles, "--write-known")
    assert run_suite(tmp_path, *GATE, *doubles).returncode == 0
    wrapper(tmp_path, encode=rounds + negates, extra="import array")
    [line] = failing_lines(run_suite(tmp_path, *GATE, *doubles))
    assert "a binary exponent" in line


FROM_THE_FUZZER = """\
version: 3
known:
  - cause: Decodes the long 123,456 to the wrong value
    triggers:
      - {operation: decode, problem: wrong-value, harm: changed, type: long, measure: number,
         least: 123456, most: 123456, fails: {schema: long, hex: "000000000001e240"}}
"""
MAGIC = "if data.endswith(bytes.fromhex('000000000001e240')): return 0"


def test_a_failure_that_no_case_shows_is_known_until_it_is_fixed(tmp_path):
    write(tmp_path, "k.yaml", FROM_THE_FUZZER)
    wrapper(tmp_path, decode=MAGIC)
    done = run_suite(tmp_path, *GATE)
    assert done.returncode == 0 and "nothing changed at level must: 1 known failure" in done.stdout
    assert "recorded 1 known failure" in run_suite(tmp_path, *GATE, "--write-known").stdout
    wrapper(tmp_path)
    done = run_suite(tmp_path, *GATE)
    assert done.returncode == 1
    assert failing_lines(done)[0].startswith("Fixed: Decodes the long 123,456")


def test_one_fix_is_one_line_and_renames_no_other_cause(tmp_path):
    def swapping(*kinds):
        wrapper(tmp_path, decode=f"if schema in {kinds}: data = data[::-1]\n    {other}")

    other = "if schema == 'uuid' and len(data) == 16: raise ValueError"
    swapping("short", "long", "double")
    run_suite(tmp_path, *GATE, "--write-known")
    before = run_suite(tmp_path, *GATE)
    swapping()
    done = run_suite(tmp_path, *GATE)
    [line] = failing_lines(done)
    assert done.returncode == 1 and line.startswith("Fixed: Reverses the byte order when decoding")
    [known] = re.findall(r"^known .*", done.stdout, re.M)
    assert "uuid" in known and known in before.stdout


def test_a_stack_that_ends_at_another_depth_changes_no_gate(tmp_path):
    def overflowing_past(depth):
        bug = f"if data.count(b'[') > {depth}: os.abort()"
        wrapper(tmp_path, "jsbinary", bug)

    deep = "--scenarios=quick", "*/depth-200000/json-array", "*/uint/*"
    overflowing_past(1000)
    run_suite(tmp_path, *GATE, *deep, "--write-known")
    assert "rule: limits" in (tmp_path / "k.yaml").read_text()
    overflowing_past(50_000)
    done = run_suite(tmp_path, *GATE, *deep[:2], "jsbinary/[!s]*", "jsbinary/s[!c]*")  # all vectors
    assert done.returncode == 0 and done.report["totals"]["known"] == 1, done.output
