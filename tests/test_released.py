"""What has been released keeps working: each module path and public name, with its parameters."""

import sys
from contextlib import closing
from functools import reduce
from importlib import import_module
from inspect import Parameter, signature
from unittest.mock import MagicMock

import pytest
from support import ROOT, command, need, need_atheris, run_suite, wrapper, write

from binconform.harness import MOVED, __version__

LINES = (ROOT / "tests/stored/released-names.txt").read_text().splitlines()
RELEASED = {module: names for module, *names in map(str.split, LINES)}
SPELT = {
    Parameter.VAR_POSITIONAL: "*{}",
    Parameter.VAR_KEYWORD: "**{}",
    Parameter.KEYWORD_ONLY: "{}=",
}
C_ADAPTER = "binconform.harness.adapters.binn_c"


def takes(function, released):
    """Whether every call that fitted the released parameters still fits."""
    parameters = [p for p in signature(function).parameters.values() if p.name != "self"]
    now = {SPELT.get(p.kind, "{}").format(p.name): p for p in parameters}
    positional = [name for name in released if name.isidentifier()]
    added = [p for name, p in now.items() if name not in released]
    return (
        list(now)[: len(positional)] == positional
        and set(released) <= set(now)
        and all(p.default is not p.empty for p in added)
    )


@pytest.mark.parametrize("path", RELEASED)
def test_a_released_module_has_its_names(path, monkeypatch):
    if ".fuzz" in path:
        need_atheris()
    if path.endswith("gambas3"):
        need("gbx3", "gambas3-runtime gambas3-devel")
    if path == C_ADAPTER:  # which loads its library on import
        monkeypatch.setenv("BINN_LIBRARY", "none")
        monkeypatch.setattr("ctypes.CDLL", MagicMock())
    module = import_module(path)
    for released in RELEASED[path]:
        name, called, parameters = released.removesuffix(")").partition("(")
        found = reduce(getattr, name.split("."), module)
        assert not called or takes(found, list(filter(None, parameters.split(",")))), released


def test_the_table_has_only_released_paths():
    assert {f"binconform.{path}" for path in MOVED} <= set(RELEASED)


def test_a_moved_module_is_the_same_module():
    from binconform.harness import model
    from binconform.harness.core import model as moved

    assert model is moved


def test_a_moved_module_runs_as_a_program(tmp_path):
    wrapper(tmp_path)
    program = f"--impl-cmd={sys.executable} -m binconform.harness.worker impl"
    assert run_suite(tmp_path, program, "best/enum/*").returncode == 0


def test_both_commands_and_the_report_give_the_version(tmp_path):
    for program in ("binconform", "binconform-fuzz"):
        assert command(program, "--version", cwd=tmp_path).stdout == f"{program} {__version__}\n"
    assert run_suite(tmp_path, wrapper(tmp_path), "best/enum/*").report["binconform"] == __version__


def test_a_program_of_the_first_release_writes_and_applies_known_failures(tmp_path):
    from binconform.harness.baseline import known_text, rewritten
    from binconform.harness.known import Known, read_known
    from binconform.harness.launch import launch
    from binconform.harness.run import Run
    from binconform.harness.settings import Settings

    wrapper(tmp_path, decode="if schema == 'short' and len(data) == 2: return 7")
    path = tmp_path / "k.yaml"
    settings = Settings("impl", known=path, write_known=True, folder=tmp_path)
    with closing(launch(settings)) as implementation, closing(Run(settings, implementation)) as run:
        cases = run.select(["integer/short-*/decode"], [])
        plain = [run.row(case, run.judge(case)) for case in cases]
        rows = [run.gated(row.copy()) for row in plain]
        assert run.finish(rows)["totals"]["known"] == sum(row["gates"] for row in plain) == 5
        text = known_text(rewritten(Known(), rows, run.rules_by_id, False))
    for known in read_known(path), read_known(write(tmp_path, "by-hand.yaml", text)):
        row = plain[0].copy()
        known.apply(row)
        assert (row["outcome"], row["was"], row["gates"]) == ("known", "fail", False)
        assert known.covering(row["id"], row["rule"])[0].holds(row)


def test_a_findings_id_is_the_one_that_was_released():
    from binconform.fuzz.supervising.findings import vector_id
    from binconform.harness.diagnosing.cause import Cause, Trigger

    trigger = Trigger("text", "size", 128, within=("list",), depth=1)
    assert (
        vector_id(Cause("decode", "unclean", "KeyError at a.py:7", trigger))
        == "fuzz/unclean-d5c8b154"
    )
