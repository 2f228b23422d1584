"""Every rerun line fails, from any folder: whatever the failure needs, the line has it."""

import json
import re
import shlex

import pytest
from support import command, run_suite, wrapper, write

SOME = "best/integer/short-*", "best/*/uuid-*"
STUCK = "stuck = []"
AFTER_A_REFUSAL = """if stuck and schema == 'short' and len(data) == 2: return None
    if schema == 'uuid' and len(data) == 1: stuck.append(1)"""
BUGS = {
    "plain": ("if schema == 'short' and len(data) == 2: return 7", "Decodes any short"),
    "crash": ("if schema == 'uuid' and len(data) == 16: os.abort()", "Decoding any uuid crashes"),
    "warning": (
        "if schema == 'short' and not data: data[0]",
        "Decoding invalid input raises IndexError",
    ),
    "history": (AFTER_A_REFUSAL, "Fails after a refused decode"),
    "many calls": (
        "stuck.extend([1] * (len(data) == 16))\n    if len(stuck) > 4 and schema == 'short' and len(data) == 2: return None",
        "Fails after many calls",
    ),
    # Chance that is the same on every machine: a counter that outlives the process.
    "chance": (
        """if schema == 'uuid' and len(data) == 16:
        open(count := os.path.join(os.path.dirname(__file__), 'count'), 'a').write('.')
        if os.path.getsize(count) % 3 == 1: return None""",
        "Sometimes decodes to the wrong value",
    ),
}


def assert_reruns_fail(messages, elsewhere):
    lines = [re.search(r"^  rerun +(.*)", message, re.M)[1] for message in messages]
    write(elsewhere, "pyproject.toml", '[tool.binconform]\nknown = "absent.yaml"\n')
    for line in lines:
        done = command(*shlex.split(line), cwd=elsewhere)
        assert done.returncode == 1, f"{line}\n{done.output}"
    assert lines


@pytest.mark.parametrize("bug", BUGS)
def test_one_cause_and_a_line_that_fails(tmp_path, bug):
    source, cause = BUGS[bug]
    (project := tmp_path / "my project").mkdir()
    done = run_suite(project, wrapper(project, decode=source, extra=STUCK), *SOME)
    failing = [row for row in done.results.values() if "cause" in row]
    assert {row["cause"][: len(cause)] for row in failing} == {cause}
    assert_reruns_fail([row["message"] for row in failing[:: len(failing) - 1 or 1]], tmp_path)


def test_the_earlier_call_is_named(tmp_path):
    done = run_suite(tmp_path, wrapper(tmp_path, decode=AFTER_A_REFUSAL, extra=STUCK), *SOME)
    [line] = [line for line in done.stdout.splitlines() if line.startswith("FAIL")]
    assert "Fails after a refused decode" in line
    assert re.search(r"^  after +.*best/bytearray/uuid-\S+/truncate", done.stdout, re.M)


def test_two_hangs_are_two_causes(tmp_path):
    hang = "if (schema, len(data)) in (('uuid', 16), ('short', 2)): time.sleep(60)"
    cases = "best/integer/short-order/decode", "best/bytearray/uuid-order/decode"
    done = run_suite(tmp_path, wrapper(tmp_path, decode=hang), "--timeout=1", *cases)
    assert len({row["cause"] for row in done.results.values()}) == 2


def test_a_passing_run_starts_one_process(tmp_path):
    impl = wrapper(tmp_path, extra="open('starts', 'a').write('.')")
    assert run_suite(tmp_path, impl).returncode == 0
    assert (tmp_path / "starts").read_text() == "."


def test_from_a_subfolder_of_pyproject(tmp_path):
    wrapper(write(tmp_path, "project/inner/x", "").parent.parent, decode=BUGS["plain"][0])
    write(tmp_path, "project/pyproject.toml", '[tool.binconform]\nimpl = "impl"\n')
    done = run_suite(tmp_path / "project/inner", "best/integer/short-order/decode")
    assert_reruns_fail([done.stdout], tmp_path)


def test_under_pytest_with_its_pythonpath_and_for_a_property(tmp_path):
    project = write(tmp_path, "project/src/x", "").parent.parent
    wrapper(project / "src", decode="if 'short' in str(schema): raise ValueError")
    write(project, "pyproject.toml", '[tool.pytest.ini_options]\npythonpath = ["src"]\n')
    chosen = "short-order/decode or property/decode"
    command("pytest", "--impl=impl", "--impl-json=r.json", "-k", chosen, cwd=project)
    rows = json.loads((project / "r.json").read_text())["results"]
    assert len(rows) == 2
    assert_reruns_fail([row["message"] for row in rows], tmp_path)
