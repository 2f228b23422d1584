"""A format added from outside gets all that a built-in one does.

Each of the two here is one module and one folder of vectors, as docs/architecture.md says. Their
types and their fields' labels are named unlike those of any built-in format.
"""

import os
import shutil
from pathlib import Path

import pytest
from support import command, need_atheris, run_suite, write

HERE = Path(__file__).parent
FORMATS = ("tagged", "packed")
ADDED = {"BINCONFORM_FORMATS": os.pathsep.join(str(HERE / f"{name}.py") for name in FORMATS)}
FAMILIES = {
    *("position", "between", "names", "unwritable", "lengths", "history", "surroundings"),
    *("edges", "size", "native"),
}
# A line of a codec, and the same with a bug. No vector shows any of these.
BUGS = {
    ("packed", "sign"): (
        "reader.integer(SIZES[node.kind], node.kind)",
        "reader.integer(SIZES[node.kind], node.kind, signed=True)",
    ),
    ("tagged", "sign"): ('"number", signed=True)', '"number")'),
    ("packed", "length"): ('reader.integer(2, "len", LENGTH)', 'reader.integer(2, "len") % 2**15'),
    ("tagged", "length"): ('reader.integer(4, "len", LENGTH)', 'reader.integer(4, "len") % 2**24'),
}


def planted(folder, format, bug):
    right, wrong = BUGS[format, bug]
    source = (HERE / f"{format}.py").read_text()
    assert right in source
    write(folder, "buggy.py", source.replace(right, wrong))
    return "--impl=buggy"


@pytest.mark.parametrize("format", FORMATS)
def test_its_codec_passes_every_family_of_scenarios(tmp_path, format):
    arguments = f"--impl=binconform.reference.{format}", "--scenarios=quick", "--level=should"
    done = run_suite(tmp_path, *arguments, env=ADDED)
    assert done.returncode == 0, done.output
    # Sixteen bits cannot count to 65,537.
    rows = [row for id, row in done.results.items() if "past-64k" not in id or format != "packed"]
    others = {row["problem"] for row in rows if row["outcome"] != "pass"}
    assert all("lacks the ability" in problem or "native form" in problem for problem in others)
    assert {id.split("/")[2] for id in done.results if "/scenario/" in id} >= FAMILIES


@pytest.mark.parametrize(
    ("format", "bug", "scenario", "word"),
    [
        ("packed", "sign", "between/u32/decode", "u32"),
        ("tagged", "sign", "between/number/decode", "number"),
        ("packed", "length", "lengths/str/high-bits", "str"),
        ("tagged", "length", "lengths/string/high-bits", "string"),
    ],
)
def test_a_planted_bug_is_caught_and_its_cause_names_the_type(
    tmp_path, format, bug, scenario, word
):
    arguments = "--scenarios=quick", "--case=values/*", f"--case=scenario/{scenario}"
    done = run_suite(tmp_path, planted(tmp_path, format, bug), *arguments, env=ADDED)
    [failed] = [row for row in done.results.values() if row["outcome"] != "pass"]
    assert (done.returncode, failed["id"]) == (1, f"{format}/scenario/{scenario}")
    assert word in failed["cause"]


def test_an_integer_type_is_held_to_its_range_with_no_vector_for_that(tmp_path):
    source, right = (HERE / "packed.py").read_text(), "writer.integer(value, SIZES[node.kind])"
    wraps = right.replace("value", "value % 2**16 if node.kind == 'u16' else value")
    write(tmp_path, "buggy.py", source.replace(right, wraps))
    done = run_suite(tmp_path, "--impl=buggy", "--scenarios=quick", "*/unwritable/*", env=ADDED)
    assert done.returncode == 1 and "Encodes a value that the format does not allow" in done.stdout


@pytest.mark.parametrize("format", FORMATS)
def test_the_properties_pass_its_codec_and_find_a_bug(tmp_path, format):
    def properties(impl):
        arguments = impl, "-m", "hypothesis", "--impl-examples=30", "-q"
        return command("pytest", *arguments, cwd=tmp_path, env=ADDED)

    done = properties(f"--impl=binconform.reference.{format}")
    assert done.returncode == 0 and " passed" in done.stdout, done.output
    assert properties(planted(tmp_path, format, "sign")).returncode == 1


@pytest.mark.parametrize("format", FORMATS)
def test_a_campaign_finds_a_bug(tmp_path, format):
    need_atheris()
    arguments = planted(tmp_path, format, "sign"), "--time=60", "--max-findings=1", "--seed=1"
    done = command("binconform-fuzz", *arguments, cwd=tmp_path, env=ADDED)
    [finding] = (tmp_path / "findings").glob("*.yaml")
    assert done.returncode == 1 and f"format: {format}" in finding.read_text()


@pytest.mark.parametrize(
    ("arguments", "line"),
    [
        (["02 01000000 61"], 'string = "a"'),
        (["--format=packed", "--schema=u16", "ffff"], "u16 = 65535"),
    ],
)
def test_explain_shows_its_fields(tmp_path, arguments, line):
    assert line in command("binconform", "explain", *arguments, cwd=tmp_path, env=ADDED).stdout


@pytest.mark.parametrize(
    ("file", "right", "wrong", "message"),
    [
        ("packed.py", '"uint16"', '"u16"', "'u16' has an unknown domain"),
        ("packed/rules.yaml", "id: truncation", "id: cut", "the rule 'truncation' is missing"),
    ],
)
def test_a_mistake_in_its_declaration_is_named(tmp_path, file, right, wrong, message):
    shutil.copytree(HERE, tmp_path / "mine")
    path = tmp_path / "mine" / file
    path.write_text(path.read_text().replace(right, wrong))
    env = {"BINCONFORM_FORMATS": "mine/packed.py"}
    done = run_suite(tmp_path, "--impl=binconform.reference.packed", env=env)
    assert done.returncode == 2 and message in done.stderr
