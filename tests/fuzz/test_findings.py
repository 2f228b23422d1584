"""What a campaign makes of its failures: findings, their folder, and the known-failures file."""

import re
import shlex

import pytest
import yaml
from support import ROOT, command, need_atheris, run_suite, wrapper, write

from benchmarks.planted import CRASH, Bug
from binconform.harness.core.hexes import parse_hex

UNTIL_FOUND = ("--time=100", "--max-findings=1")
KNOWN_BUG = (
    "if schema == 'short' and len(data) == 2 and data[0] > 127: raise ValueError('negative')"
)
NEW_BUG = (
    "\n    if schema == 'short' and len(data) == 2 and 16 < data[0] < 100: raise ValueError('odd')"
)


def fuzz(folder, *arguments):
    need_atheris()
    return command("binconform-fuzz", "--seed=1", *arguments, cwd=folder)


def findings(folder):
    return [yaml.safe_load(p.read_text())["vectors"][0] for p in folder.glob("findings/*.yaml")]


def rerun(done, folder):
    line = re.search(r"^  rerun +(.*)", done.stdout, re.M)[1]
    return command(*shlex.split(line), cwd=folder.parent).returncode


def test_a_finding_is_small_and_is_not_written_twice(tmp_path):
    impl = f"--impl={Bug('deep', 'binn', 'depth >= 3 and type(value) is bytes', CRASH).write(tmp_path)}"
    assert fuzz(tmp_path, impl, *UNTIL_FOUND).returncode == 1
    [found] = findings(tmp_path)
    assert len(parse_hex(found["hex"])) == 12  # [[[b"a"]]]
    again = fuzz(tmp_path, impl, *UNTIL_FOUND, "--seed=2")
    assert again.returncode == 1 and "already there" in again.stdout
    assert findings(tmp_path) == [found] and rerun(again, tmp_path) == 1


def test_a_finding_stores_the_calls_that_it_needs(tmp_path):
    bug = """was_stuck, stuck[:] = stuck[0], [False]
    try: codec.decode(data, schema)
    except ValueError: stuck[0] = True; raise
    if was_stuck: raise ValueError"""
    done = fuzz(tmp_path, wrapper(tmp_path, decode=bug, extra="stuck = [False]"), *UNTIL_FOUND)
    [found] = findings(tmp_path)
    assert found["why"].startswith("Fails after a refused decode") and len(found["after"]) == 1
    assert rerun(done, tmp_path) == 1


@pytest.mark.slow
def test_a_known_cause_is_left_out_and_a_bug_beside_it_is_not(tmp_path):
    gate = wrapper(tmp_path, decode=KNOWN_BUG), "--known=k.yaml"
    run_suite(tmp_path, *gate, "--write-known")
    green = fuzz(tmp_path, *gate, "--time=3")
    assert green.returncode == 0 and re.search(
        r"left out what k\.yaml:\d+ knows: Refuses", green.stdout
    )
    wrapper(tmp_path, decode=KNOWN_BUG + NEW_BUG)
    assert fuzz(tmp_path, *gate, *UNTIL_FOUND).returncode == 1
    assert 16 < parse_hex(findings(tmp_path)[0]["hex"])[0] < 100

    assert fuzz(tmp_path, *gate, *UNTIL_FOUND, "--write-known").returncode == 0
    wrapper(tmp_path, decode=KNOWN_BUG + NEW_BUG, extra="\n\n")  # its lines move
    assert fuzz(tmp_path, *gate, "--time=3").returncode == 0


def test_a_file_of_version_1_excuses_by_cause_too(tmp_path):
    write(
        tmp_path,
        "mine.py",
        """
        from binconform.harness.adapters.js_binary_py import *
        from binconform.harness.adapters import js_binary_py as real
        def encode(value, schema):
            if type(value) is int and schema == "uint" and 2**54 < value < 2**60:
                raise KeyError(value)
            return real.encode(value, schema)
        """,
    )
    known = f"--known={ROOT}/tests/stored/known-1-js-binary-pypi.yaml"
    assert fuzz(tmp_path, "--impl=mine", known, "--schema=uint", *UNTIL_FOUND).returncode == 1
    assert re.match("Encoding a uint .* raises KeyError", findings(tmp_path)[0]["why"])


@pytest.mark.parametrize(
    ("module", "known", "status"), [("impl", True, 0), ("impl", False, 77), ("absent", False, 2)]
)
def test_a_target_of_two_lines(tmp_path, module, known, status):
    need_atheris()
    impl = wrapper(tmp_path, decode=KNOWN_BUG)
    if known:
        run_suite(tmp_path, impl, "--write-known", "best/integer/*")
    write(tmp_path, "seeds/one", "").write_bytes(b'["short",{}]\n\xf0\x01')
    write(
        tmp_path,
        "target.py",
        f"from binconform.fuzz.standalone import fuzz\nfuzz('best', {module!r})",
    )
    done = command("python", "target.py", "-runs=300", "-seed=1", "seeds", cwd=tmp_path)
    assert done.returncode == status, done.output
