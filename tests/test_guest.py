"""The plugin in a project that has its own options, tests, hooks and plugins."""

import json
import re
import shutil
from pathlib import Path

import _pytest
import pytest
from support import command, wrapper, write

ONE = "best/integer/short-order/decode"
NODE = f"binconform::{ONE}"
ON_ONE = "if schema == 'short' and data == b'\\1\\2': "
SOME = "binconform::best/integer"
REFERENCE = "binconform.reference.best"
OWN_OPTION = "def pytest_addoption(parser): parser.addoption('--impl', default='usual')"
OWN_TEST = "def test(pytestconfig): assert pytestconfig.getoption('--impl') == {!r}"


def run_pytest(folder, *arguments, plugins=(), **env):
    """Other plugins are loaded only by name, as they are most of pytest's start-up."""
    named = [f"-p{plugin}" for plugin in (*plugins, "binconform")]
    env["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    return command("pytest", "-q", *named, *arguments, cwd=folder, env=env, cold=True)


def counts(done):
    last = done.stdout.splitlines()[-1]
    return {word: int(number) for number, word in re.findall(r"(\d+) ([a-z]+)", last)}


@pytest.mark.parametrize(
    ("place", "before", "arguments"),
    [
        ("conftest.py", [], []),
        ("src/deep/conftest.py", [], ["src/deep"]),
        ("theirs.py", ["theirs"], []),
        ("theirs.py", [], ["-ptheirs"]),
    ],
)
def test_a_project_s_own_option_wins(tmp_path, place, before, arguments):
    write(tmp_path, place, OWN_OPTION)
    write(tmp_path, "src/deep/test_own.py", OWN_TEST.format("fast"))
    ours = f"--binconform-impl={REFERENCE}", "--binconform-level=should", "--impl-scenarios=none"
    more = ["--impl", "fast", *ours, *arguments, NODE, "src/deep/test_own.py"]
    if place == "conftest.py":
        assert counts(run_pytest(tmp_path, "--impl", "fast")) == {"passed": 1}
    done = run_pytest(tmp_path, *more, plugins=before, PYTHONPATH=str(tmp_path))
    assert counts(done) == {"passed": 2}


def test_so_does_one_that_is_found_only_while_collecting(tmp_path):
    write(tmp_path, "src/deep/conftest.py", OWN_OPTION)
    write(tmp_path, "src/deep/test_own.py", OWN_TEST.format("usual"))
    assert counts(run_pytest(tmp_path)) == {"passed": 1}


@pytest.mark.parametrize(
    "names",
    [
        ["_anonymous", "_groups", "_parser", "rewrite_hook", "known_args_namespace", "args_source"],
        ["optparser"],
    ],
)
def test_a_pytest_without_its_private_names_still_runs_their_tests_and_ours(tmp_path, names):
    """A copy of pytest in which these are renamed stands for a future release."""
    future = shutil.copytree(Path(_pytest.__file__).parent, tmp_path / "future/_pytest")
    for path in future.rglob("*.py"):
        renamed, count = re.subn(rf"\b({'|'.join(names)})\b", r"\1_gone", path.read_text())
        if count:
            path.write_text(renamed)
    project, env = tmp_path / "project", {"PYTHONPATH": str(future.parent)}
    write(project, "src/deep/conftest.py", OWN_OPTION)
    write(project, "src/deep/test_own.py", OWN_TEST.format("usual"))
    assert counts(run_pytest(project, **env)) == {"passed": 1}
    assert counts(run_pytest(project, "--impl", REFERENCE, NODE, **env)) == {"passed": 1}
    write(project, "src/deep/test_own.py", OWN_TEST.format("fast"))
    assert counts(run_pytest(project, "--impl=fast", "src/deep", **env)) == {"passed": 1}


def test_a_conftest_may_be_what_loads_the_plugin(tmp_path):
    write(tmp_path, "conftest.py", "pytest_plugins = ['binconform.harness.plugin']")
    env = {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    done = command("pytest", "-q", f"--impl={REFERENCE}", NODE, cwd=tmp_path, env=env)
    assert counts(done) == {"passed": 1}


def test_a_value_that_names_a_folder_hides_no_conftest(tmp_path):
    write(tmp_path, "mine/__init__.py", f"from {REFERENCE} import decode\nFORMAT = 'best'")
    write(tmp_path, "tests/conftest.py", "def pytest_addoption(parser): parser.addoption('--db')")
    assert counts(run_pytest(tmp_path, "--impl", "mine", "--db=x", NODE)) == {"passed": 1}


def test_from_addopts_the_suite_joins_the_project_s_tests(tmp_path):
    write(tmp_path, "pytest.ini", f"[pytest]\naddopts = --impl={REFERENCE}\ntestpaths = checks")
    write(tmp_path, "checks/test_own.py", "def test_bad(): assert 0\ndef test_good(): pass")
    chosen = "-k", f"test_bad or {ONE}"
    done = run_pytest(tmp_path, *chosen)
    assert (done.returncode, counts(done)["failed"], counts(done)["passed"]) == (1, 1, 1)
    assert run_pytest(tmp_path, *chosen, "--impl", REFERENCE).returncode == 0
    assert run_pytest(tmp_path, "-k", "test_good").returncode == 0
    assert run_pytest(tmp_path, "-x").returncode == 1


def test_hooks_may_take_a_case_for_a_function(tmp_path):
    write(
        tmp_path,
        "conftest.py",
        """
        import pytest
        def pytest_collection_modifyitems(items):
            for item in items:
                assert "database" not in item.fixturenames and item.cls is item.instance is None
                assert item.function.__name__ == item.originalname and item.obj.__doc__
                assert item.module.__name__ and item.callspec.params.get("backend") is None
        def pytest_runtest_call(item):
            assert item.funcargs.get("browser") is None
        @pytest.fixture(autouse=True)
        def database():
            raise ConnectionError
        """,
    )
    assert counts(run_pytest(tmp_path, f"--impl={REFERENCE}", NODE)) == {"passed": 1}


def test_a_printed_node_id_can_be_passed_back(tmp_path):
    write(tmp_path, "pytest.ini", "")
    (below := tmp_path / "below").mkdir()
    impl = wrapper(below, decode=ON_ONE + "return 7")
    [printed] = re.findall(r"^FAILED (\S+)", run_pytest(below, impl, SOME).stdout, re.M)
    assert counts(run_pytest(below, impl, printed)) == {"failed": 1}
    assert counts(run_pytest(below, impl, printed, "-n1", plugins=["xdist"])) == {"failed": 1}
    others = run_pytest(below, impl, SOME, "--deselect", NODE)
    assert (others.returncode, counts(others)["deselected"]) == (0, 1)
    misspelt = run_pytest(below, impl, NODE + "d")
    assert misspelt.returncode == 2 and f"did you mean '{ONE}'" in misspelt.output


def test_pytest_s_own_timeout_costs_one_case(tmp_path):
    impl = wrapper(tmp_path, decode=ON_ONE + "time.sleep(99)")
    write(
        tmp_path,
        "conftest.py",
        f"""
        import pytest
        def pytest_itemcollected(item):
            item.add_marker(pytest.mark.timeout(0.3 if item.name == {ONE!r} else 99))
        """,
    )
    done = run_pytest(tmp_path, impl, SOME, "--impl-json=r.json", plugins=["timeout"])
    assert (done.returncode, counts(done)["failed"]) == (1, 1)
    rows = json.loads((tmp_path / "r.json").read_text())["results"]
    assert {row["id"]: row["outcome"] for row in rows if row["gates"]} == {ONE: "timeout"}


SPY = """
from binconform.harness.running.run import Run
conclude = Run.conclude
def spy(self, rows, *arguments, stopped):
    print(f"<{stopped}>")
    return conclude(self, rows, *arguments, stopped=stopped)
Run.conclude, Run.close = spy, lambda self: print("<closed>")
"""


@pytest.mark.parametrize(
    ("action", "more", "stopped", "status"),
    [
        ("return 7", [], "", 1),
        ("return 7", ["-x"], "stopped", 1),
        ("raise KeyboardInterrupt", ["--impl-inprocess"], "interrupted", 2),
    ],
)
def test_the_run_is_told_why_it_ended(tmp_path, action, more, stopped, status):
    write(tmp_path, "conftest.py", SPY)
    done = run_pytest(tmp_path, wrapper(tmp_path, decode=ON_ONE + action), SOME, *more)
    assert done.returncode == status
    assert f"<{stopped}>" in done.stdout and "<closed>" in done.stdout


@pytest.mark.parametrize("method", ["__init__", "plan", "execute", "conclude"])
def test_a_bug_of_ours_is_a_line_and_status_2(tmp_path, method):
    broken = f"Run.{method} = lambda *_, **__: [][0]"
    write(tmp_path, "conftest.py", f"from binconform.harness.running.run import Run\n{broken}")
    done = run_pytest(tmp_path, f"--impl={REFERENCE}", NODE)
    assert done.returncode == 2 and "a bug of binconform's own" in done.output
    assert "Traceback" not in done.output and "INTERNAL" not in done.output


def test_a_missing_dependency_is_not_called_a_bug_of_ours(tmp_path):
    write(tmp_path, "conftest.py", "import sys\nsys.modules['hypothesis'] = None")
    done = run_pytest(tmp_path, f"--impl={REFERENCE}", "binconform::best/property/decode")
    assert done.returncode == 2 and "the module hypothesis is missing" in done.output
