"""A plug-in brings its own kinds of value, and is named in pyproject.toml or by a flag."""

import shlex
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest
from support import command, need_atheris, run_suite, write

from binconform.reference.kinds import ValueKind

HERE = Path(__file__).parent
CODEC = HERE / "nibbled.py"
ADDED = f"--formats={CODEC}"
# A line of the codec, the same with a bug, the scenario that shows it, and a word of its cause.
BUGS = {
    "own kind": ('4, "seconds")', '4, "seconds", signed=True)', "between/when/decode", "when"),
    "wider length": (
        "reader.integer(4, label, role)",
        "reader.integer(4, label, role) % 2**24",
        "lengths/string/high-bits",
        "string",
    ),
    "any key": (
        "write_value(writer, key)",
        "write_value(writer, str(key))",
        "position/key/number/encode",
        "table",
    ),
}


def planted(folder, bug):
    right, wrong, *_ = BUGS[bug]
    assert right in CODEC.read_text()
    write(folder, "buggy.py", CODEC.read_text().replace(right, wrong))
    return "--impl=buggy"


def test_its_codec_passes_with_its_kinds_in_the_scenarios(tmp_path):
    families = [f"scenario/{name}/*" for name in ("position", "lengths", "surroundings")]
    arguments = "--impl=binconform.reference.nibbled", "--scenarios=quick", "--level=should"
    done = run_suite(tmp_path, ADDED, *arguments, "values/*", *families)
    assert {row["outcome"] for row in done.results.values()} == {"pass"}, done.output
    for place in ("row/where", "any-key-table/when"):
        assert f"nibbled/scenario/position/{place}/encode" in done.results


@pytest.mark.parametrize("bug", BUGS)
def test_a_bug_that_no_vector_shows_is_caught(tmp_path, bug):
    *_, scenario, word = BUGS[bug]
    arguments = "--scenarios=quick", "values/moment/*", f"scenario/{scenario}"
    done = run_suite(tmp_path, ADDED, planted(tmp_path, bug), *arguments)
    [failed] = [row for row in done.results.values() if row["outcome"] != "pass"]
    assert (done.returncode, failed["id"]) == (1, f"nibbled/scenario/{scenario}")
    assert word in failed["cause"]


def test_a_campaign_draws_its_kinds(tmp_path):
    need_atheris()
    arguments = planted(tmp_path, "own kind"), "--time=60", "--max-findings=1", "--seed=1"
    done = command("binconform-fuzz", ADDED, *arguments, cwd=tmp_path)
    [finding] = (tmp_path / "findings").glob("*.yaml")
    assert done.returncode == 1 and "$moment" in finding.read_text(), done.output


def test_a_rerun_line_carries_a_plug_in_of_the_environment(tmp_path):
    arguments = planted(tmp_path, "own kind"), "--scenarios=quick", "scenario/between/when/decode"
    done = run_suite(tmp_path, *arguments, env={"BINCONFORM_FORMATS": str(CODEC)})
    [line] = [line for line in done.stdout.splitlines() if line.lstrip().startswith("rerun")]
    again = command(*shlex.split(line)[1:], cwd=tmp_path.parent)
    assert again.returncode == 1 and "1 fail" in again.stdout, again.output


def test_a_plug_in_in_pyproject_replaces_a_shipped_format_and_is_in_the_workflow(tmp_path):
    for file in (HERE / "tagged.py", *(HERE / "tagged").iterdir()):
        name = file.relative_to(HERE).as_posix().replace("tagged", "msgpack")
        write(tmp_path, f"formats/{name}", file.read_text().replace("tagged", "msgpack"))
    write(tmp_path, "pyproject.toml", '[tool.binconform]\nformats = ["formats/msgpack.py"]\n')
    done = run_suite(tmp_path, "--impl=binconform.reference.msgpack")
    assert done.returncode == 0 and "msgpack/values/row/decode" in done.results
    explained = command("binconform", "explain", "02 01000000 61", cwd=tmp_path / "formats")
    assert 'string = "a"' in explained.stdout
    command("binconform", "init", "python", "--format=msgpack", "--source=.", cwd=tmp_path)
    workflow = (tmp_path / ".github/workflows/binconform.yml").read_text()
    assert " --formats=formats/msgpack.py" in workflow


@pytest.mark.parametrize(
    ("file", "right", "wrong", "message"),
    [
        ("nibbled_values.py", '"$moment"', '"$timestamp"', "the tag $timestamp is taken"),
        ("nibbled.py", "GRAMMAR = ", "TYPES = ", "a format needs GRAMMAR"),
    ],
)
def test_a_mistake_is_named_without_our_traceback(tmp_path, file, right, wrong, message):
    shutil.copytree(HERE, tmp_path / "mine")
    path = tmp_path / "mine" / file
    path.write_text(path.read_text().replace(right, wrong))
    done = command("binconform", "export", "--formats=mine/nibbled.py", cwd=tmp_path)
    assert done.returncode == 2 and message in done.stderr and "Traceback" not in done.stderr


@pytest.mark.parametrize("tag", ["$int", "$map", "$date", "point"])
def test_a_tag_that_the_notation_could_misread_is_refused(tag):
    @dataclass(frozen=True)
    class Point:
        x: int

    with pytest.raises(ValueError, match="tag"):
        ValueKind(Point, tag)
