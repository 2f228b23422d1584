"""What guides a campaign, what it says of that, and how `--schema` confines it."""

import json
import py_compile
import re
import sys

import pytest
from support import command, need_atheris, wrapper, write

from benchmarks.planted import ORDINARY, STEPWISE

PLANTED = {bug.name: bug for bug in (*STEPWISE, *ORDINARY)}
UNTIL_FOUND = ("--time=100", "--max-findings=1")
# Its one bug needs six right characters, at scattered places. A counter tells of each.
PROGRAM = """\
import json, mmap, os, sys
from binconform.reference import jsbinary
form, path = sys.argv[1], os.environ.get("BINCONFORM_COVERAGE")
counters = path and mmap.mmap(os.open(path, os.O_RDWR), 65536)
for line in sys.stdin:
    request = json.loads(line)
    answer, steps = {"id": request.get("id")}, 0
    if request["op"] == "hello":
        answer = {"protocol": 1, "name": "prog", "format": "jsbinary", "abilities": ["coverage"] * (form != "none")}
    elif request["op"] == "encode" or request["schema"] != "string":
        answer["unsupported"] = "no"
    else:
        try:
            answer["value"] = text = jsbinary.decode(bytes.fromhex(request["hex"]), "string")
            while len(text) > 7 and steps < 6 and text[steps * 3 % 8] == "}k8+Vw"[steps]:
                steps += 1
            answer["value"] = "wrong" if steps == 6 else text
            steps += len(text) > 7
        except ValueError:
            answer["rejected"] = "no"
        hits = [70000 + 99 * step for step in range(steps + 12)]
        if form == "list":
            answer["coverage"] = [number for hit in hits for number in (hit, 1)]
        for hit in hits if counters and form == "file" else ():
            counters[hit % 65536] = min(counters[hit % 65536] + 1, 255)
    print(json.dumps(answer), flush=True)
"""


def fuzz(folder, *arguments):
    need_atheris()
    return command("binconform-fuzz", "--seed=1", *arguments, cwd=folder)


def program(folder, form):
    return f"--impl-cmd={sys.executable} {write(folder, 'program.py', PROGRAM)} {form}"


@pytest.mark.parametrize("form", ["file", "list"])
def test_a_program_is_guided_by_its_own_coverage(tmp_path, form):
    done = fuzz(tmp_path, program(tmp_path, form), "--schema=string", *UNTIL_FOUND)
    assert done.returncode == 1 and "wrong-value" in done.stdout, done.output
    assert re.search(r"1\d edges, corpus of \d+, guided by its own coverage", done.stdout)
    assert "warning" not in done.stderr


def test_a_program_that_takes_one_schema_of_many_is_probed_with_that_one(tmp_path):
    done = fuzz(tmp_path, program(tmp_path, "file"), "--time=0.1")
    assert "guided by its own coverage" in done.stdout and "counts nothing" not in done.stderr


@pytest.mark.parametrize(
    ("form", "warning"), [("none", "offers no coverage"), ("silent", "counts nothing")]
)
def test_a_program_without_coverage_is_guided_by_the_reference(tmp_path, form, warning):
    done = fuzz(tmp_path, program(tmp_path, form), "--schema=string", "--time=0.1")
    assert done.returncode == 0 and "guided by the reference's coverage" in done.stdout
    assert re.search(f"^warning: .*{warning}", done.stderr, re.MULTILINE)


def test_a_module_that_gives_no_coverage_is_warned_of(tmp_path):
    hidden = "def decode(data, schema):\n if len(data) != 1: raise ValueError\n return int.from_bytes(data, signed=True)"
    write(tmp_path, "impl.py", f"FORMAT = 'best'\nexec({hidden!r})")
    done = fuzz(tmp_path, "--impl=impl", "--schema=byte", "--time=0.1", "--no-seeds")
    assert done.returncode == 0 and "next to no coverage" in done.stderr


def test_a_library_built_without_coverage_is_named(tmp_path):
    impl = wrapper(tmp_path, extra="import markupsafe._speedups")
    done = fuzz(tmp_path, impl, "--schema=byte", "--time=0.1")
    assert re.search(r"warning: _speedups\S* was built without coverage", done.stderr)


def test_a_module_that_runs_another_program_is_warned_of(tmp_path):
    impl = wrapper(tmp_path, extra="import subprocess; helper = subprocess.Popen(['sleep', '600'])")
    assert "it runs another program" in fuzz(tmp_path, impl, "--schema=byte", "--time=0.1").stderr


def test_what_is_imported_only_when_called_guides_too(tmp_path):
    late = PLANTED["nine-characters"].write(tmp_path)
    impl = wrapper(
        tmp_path, "jsbinary", decode=f"import {late}; return {late}.decode(data, schema)"
    )
    assert fuzz(tmp_path, impl, "--schema=string", *UNTIL_FOUND).returncode == 1


def test_constants_come_from_code_that_has_no_source(tmp_path):
    need_atheris()
    source = write(tmp_path, "impl.py", "def loads(data): return data == b'sesame' or 0xC0FFEE")
    py_compile.compile(source, tmp_path / "impl.pyc")
    source.unlink()
    show = "from binconform.fuzz.searching.instrument import *; print(import_instrumented('impl', 'binn')[1])"
    printed = command("python", "-c", show, cwd=tmp_path).stdout
    assert "b'sesame'" in printed and str(0xC0FFEE) in printed


@pytest.mark.parametrize(
    "name",
    ["masked-bytes-of-a-field", "sums-in-a-blob", "key-letter-by-letter", "six-small-numbers"],
)
def test_a_bug_that_no_boundary_shows_is_found(tmp_path, name):
    bug = PLANTED[name]
    confined = [f"--schema={json.dumps(bug.schema)}"] if bug.schema else []
    assert fuzz(tmp_path, f"--impl={bug.write(tmp_path)}", *confined, *UNTIL_FOUND).returncode == 1


def test_a_bug_in_large_inputs_is_found(tmp_path):
    impl = wrapper(tmp_path, decode="if len(data) >> 17: data = data[:-1] + b'?'")
    done = fuzz(tmp_path, impl, "--schema=bytearray", *UNTIL_FOUND)
    assert done.returncode == 1 and "wrong-value" in done.stdout


@pytest.mark.parametrize("mutator", ["structured", "bytes"])
def test_no_input_has_another_schema(tmp_path, mutator):
    record = {"record": [["a", {"array": "short"}], ["b", {"optional": "string"}]]}
    write(tmp_path, "mine.yaml", "record: [[a, {array: short}], [b, {optional: string}]]")
    old = write(tmp_path, "corpus/old", '["boolean",{}]\n\1')
    note = "print(json.dumps(schema), file=log, flush=True)"
    impl = wrapper(tmp_path, decode=note, encode=note, extra="import json; log = open('log', 'a')")
    flags = "--schema=mine.yaml", "--schema=uuid", "--corpus=corpus", f"--mutator={mutator}"
    assert fuzz(tmp_path, impl, *flags, "--time=1.5").returncode == 0
    asked = set((tmp_path / "log").read_text().split("\n")[:-1])
    assert asked == {json.dumps(record), '"uuid"'} and old.exists()


@pytest.mark.parametrize(
    ("format", "schema", "error"),
    [
        ("best", "strnig", "--schema strnig: 'strnig' is not a schema; the scalars are boolean"),
        ("best", "absent.json", "absent.json"),
        ("best", '{"array": ', "--schema"),
        ("binn", "string", "binn has no schemas"),
    ],
)
def test_a_bad_schema_is_refused(tmp_path, format, schema, error):
    done = fuzz(tmp_path, f"--impl=binconform.reference.{format}", f"--schema={schema}")
    assert done.returncode == 2 and error in done.stderr and "Traceback" not in done.stderr
