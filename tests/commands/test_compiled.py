"""The Go, Rust and C skeletons, each around the small codec of its language in codecs/."""

import json
import os
import shutil
import subprocess
from contextlib import closing, contextmanager
from functools import cache, partial
from pathlib import Path
from types import SimpleNamespace

import pytest
from commands.streams import check_streams
from support import environment, need, outcomes, run_suite

from binconform.harness.building.adapter import Adapter
from binconform.harness.building.command import command_for
from binconform.harness.commands.scaffold import load_skeleton, scaffold
from binconform.harness.core.notation import from_notation, to_notation
from binconform.harness.drivers.launch import launch
from binconform.harness.drivers.protocol import Reply
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import load_suite
from binconform.harness.scenarios.families import native
from binconform.harness.scenarios.scenario import Stage
from binconform.harness.scenarios.workshop import Workshop
from binconform.reference import binn

CODECS = Path(__file__).parent / "codecs"
# The tool, its Debian packages, and the codec's file.
LANGUAGES = {
    "go": ("go", "golang-go", "tiny/tiny.go"),
    "rust": ("cargo", "cargo rustc", "src/lib.rs"),
    "c": ("cc", "gcc", "tiny.c"),
}
SCALARS = [
    *(None, True, False, 0, -1, 2**53 - 1, -(2**53) + 1),
    *({"$int": str(n)} for n in (2**53, -(2**63), 2**63, 2**64 - 1, 2**64, -(2**63) - 1, 2**200)),
    {"$int": hex(-(2**14_000))},
    *({"$float": text} for text in "2.5 1.0 -0.0 nan inf -inf 5e-324 0.1 1e+300".split()),
    *({"$float32": text} for text in "0.10000000149011612 -0.0 nan -inf".split()),
    *("", "a", '"\\/\b\f\n\r\t\0\x1f\x7f', "\\", "é€😀\ufffd\uffff\U0010ffff", "[{", "$a"),
    *("\ud800", "a\udfffb", "\ude00\ud83d", "😀\ud83d"),
    *({"$bytes": ""}, {"$bytes": "00ff7f80"}, {"$raw": "fffe"}, {"$raw": "eda080"}),
    *({"$decimal": "1.50"}, {"$uuid": "00112233-4455-6677-8899-aabbccddeeff"}, {"$opaque": "x"}),
]
COMPOUNDS = [
    *([], {}, [[], [[]], {}], {"": 1, "$$": 2, "$$a": {"$$$b": []}, "é\0": None}),
    *({"$map": []}, {"$map": [[1, "a"], [[2], {"$map": [["k", None]]}]]}),
    *({"$text": ["date", "2024-02-29"]}, {"$user": [45077, {"$bytes": "01"}]}),
    *({"$regex": ["a+b", "gi"]}, {"$some": None}, {"$some": [1]}, {"$case": ["a", {"b": 1}]}),
    *({"$variant": [{"array": "byte", "length": 1}, [1]]}, {"$datatype": {"optional": "long"}}),
    *({"$date": [1, 2]}, {"$collection": [[["k", None]], True]}, {"$object": ["Pt", {"x": 1}]}),
    {"z": {"$shared": [1, []]}, **{key: {"$ref": 1} for key in "abcdefgh"}},
    {"$shared": [1, {"self": {"$ref": 1}}]},
    {"$shared": [1, [{"$ref": 1}]]},
    {"$shared": [1, {"$object": ["Node", {"next": {"$ref": 1}}]}]},
]


@pytest.fixture(scope="module", autouse=True)
def oldest_toolchains():
    """Debian's are the oldest that the skeletons promise to work with."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PATH", f"/usr/bin:{os.environ['PATH']}")
        yield


@pytest.fixture(scope="module", params=LANGUAGES)
def project(request, tmp_path_factory):
    language = request.param
    tool, packages, source = LANGUAGES[language]
    need(tool, packages)
    folder, skeleton = tmp_path_factory.mktemp(language), load_skeleton(language)
    shutil.copytree(CODECS / language, folder, dirs_exist_ok=True)
    assert f"kept {folder / skeleton.edit}" in scaffold(language, "jsbinary", folder)
    command = cache(partial(command_for, Adapter(folder / skeleton.edit)))
    return SimpleNamespace(
        language=language, folder=folder, skeleton=skeleton, source=source, command=command
    )


@contextmanager
def conversation(project, fuzzing=False, **variables):
    """A function from a request, or its very line, to the line that answers it."""
    pipe, env = subprocess.PIPE, environment(**variables)
    with subprocess.Popen(project.command(fuzzing), stdin=pipe, stdout=pipe, env=env) as child:

        def ask(request):
            line = request if isinstance(request, str) else json.dumps({"id": 7, **request})
            child.stdin.write(line.encode() + b"\n")
            child.stdin.flush()
            return child.stdout.readline().decode()

        yield ask
    assert child.returncode == 0


def decoding(schema, hex="", **options):
    return {"op": "decode", "schema": schema, "options": options, "hex": hex}


def spelt(noted):
    """One spelling for each value. Go's maps have no order, which decides where a label goes."""
    value = from_notation(noted, schemaless=True)
    if isinstance(value, dict) and "self" not in value:
        value = dict(sorted(value.items(), key=lambda pair: repr(pair[0])))
    return json.dumps(to_notation(value), sort_keys=True)


def test_the_small_codec_conforms(project):
    done = run_suite(project.folder, project.skeleton.flag(), "uint/*", "--level=should")
    assert done.returncode == 0 and set(outcomes(done).values()) <= {"skip"}, done.output
    passed = {id.rpartition("/")[2] for id in done.results.keys() - outcomes(done).keys()}
    assert passed >= {"decode", "encode", "truncate"}


def test_the_whole_notation_comes_back(project):
    with conversation(project) as ask:
        for noted in [*SCALARS, *COMPOUNDS, SCALARS]:
            answer = json.loads(ask(decoding("echo", value=noted)))
            assert answer["id"] == 7 and spelt(answer["value"]) == spelt(noted)
        assert "surrogate" in json.loads(ask(decoding("echo", value={"\ud800": 1})))["unsupported"]
        assert "unsupported" in json.loads(ask({"op": "later", "new": [1.5]}))


def test_text_that_is_not_utf8_is_neither_repaired_nor_fatal(project):
    with conversation(project) as ask:
        for data in (b"a\xffb", b"\xc0\x80", b"\xed\xa0\xbd\xed\xb8\x80", b"\xf4\x90\x80\x80\xe2"):
            key = data.decode(errors="surrogateescape")
            answer = json.loads(ask(decoding("text", data.hex())))
            assert answer["value"] == [{"$raw": data.hex()}, {key: 1}]


def test_deep_and_long_lines(project):
    deep = "[" * 100_000 + "null" + "]" * 100_000
    request = json.dumps({"id": 7, **decoding("echo", value=None)}).replace("null", deep)
    with conversation(project) as ask:
        if project.language == "rust":  # where the echo's own clone() would recurse
            assert "unsupported" in ask(request.replace("echo", "other"))
            request = decoding("deep")
        assert deep in ask(request)
        # Each would take hours if its time were quadratic.
        for long in ("é\n" * 2**19, [7, "a"] * 2**17, {"$bytes": "ab" * 2**21}):
            assert json.loads(ask(decoding("echo", value=long)))["value"] == long


@pytest.mark.parametrize("project", ["rust", "c"], indirect=True)
def test_the_adapters_own_recursion_is_not_blamed_on_the_codec(project):
    with conversation(project) as ask:
        assert "own recursion" in json.loads(ask(decoding("nested", depth=10**7)))["unsupported"]
        assert "[" * 501 in ask(decoding("nested", depth=500))


def test_a_fault_is_traced_to_the_line_of_the_codec(project):
    source = project.folder / project.source
    lines = source.read_text().splitlines()
    with closing(launch(Settings(impl=project.skeleton.edit, folder=project.folder))) as child:
        for hex, remark in (("010203", "past the end"), ("", "inside the standard library")):
            line = next(number for number, text in enumerate(lines, 1) if remark in text)
            [reply] = child.ask(decoding("careless", hex))
            if project.language == "c":
                assert reply.kind == "crash" and f"{source.name}:{line}" in reply.content
            else:
                assert (reply.kind, reply.where) == ("error", f"{source.name}:{line}")
        assert child.ask(decoding("careless", "01020304"))[0].content == 4  # though it prints


def test_coverage_is_the_codec_s_and_only_when_fuzzing(project, tmp_path):
    file, hello = tmp_path / "counters", {"op": "hello", "protocol": 1}
    file.write_bytes(bytes(65_536))

    def counts(ask, request):
        with file.open("r+b") as counters:
            counters.write(bytes(65_536))
        ask(request)
        return {index: count for index, count in enumerate(file.read_bytes()) if count}

    with conversation(project, BINCONFORM_COVERAGE=str(file)) as ask:
        assert "coverage" not in ask(hello)
    with conversation(project, fuzzing=True) as ask:
        assert "coverage" not in ask(hello)
    with conversation(project, fuzzing=True, BINCONFORM_COVERAGE=str(file)) as ask:
        assert "coverage" in json.loads(ask(hello))["abilities"]
        short = counts(ask, decoding("uint", "01"))
        assert short and counts(ask, decoding("uint", "e000000100000000")).keys() - short.keys()
    with conversation(project, fuzzing=True, BINCONFORM_COVERAGE=str(file)) as ask:
        ask(hello)
        assert counts(ask, decoding("uint", "01", unused=COMPOUNDS)) == short


def test_usage_shows_a_leak_and_the_time_of_a_call(project):
    with conversation(project) as ask:
        assert "usage" in json.loads(ask({"op": "hello"}))["abilities"]

        def growth(request):
            used = [json.loads(ask(request | {"measure": "memory"}))["memory"] for _ in range(12)]
            return used[-1] - used[3]

        assert growth(decoding("uint", "01")) < 2**21 and growth(decoding("leak")) > 2**22
        answer = json.loads(ask(decoding("text", "61" * 2**21) | {"measure": "seconds"}))
        assert answer["seconds"] > 0 and "value" in answer


@pytest.mark.parametrize("project", ["go"], indirect=True)
def test_go_shows_a_result_that_a_later_call_overwrote(project):
    recall = {"op": "recall", "part": "result", "change": True}
    with conversation(project) as ask:
        assert "unsupported" in ask(recall)
        ask(decoding("pooled", "01") | {"keep": True, "buffer": "view"})
        ask(decoding("pooled", "02"))
        then, now = [{"$bytes": "01"}, 1], [{"$bytes": "02"}, 1]
        for expected in (now, [1, {"$bytes": "fd"}], now):
            assert json.loads(ask(recall))["value"] == [then, expected]


@pytest.mark.parametrize("project", ["go"], indirect=True)
def test_go_converts_by_reflection(project):
    with conversation(project) as ask:
        fields = {"x": -1, "When": 1500, "ID": {"$bytes": "0102"}, "ByID": {"$map": [[3, "a"]]}}
        assert json.loads(ask(decoding("struct")))["value"] == fields
        plain = [{"a": {"$map": [[-1, {"$map": []}]]}}]
        assert json.loads(ask(decoding("plain", value=plain)))["value"] == plain
        for other in ({"$map": [[1, 1], [1, 2]]}, {"$map": [["a", 1]]}, {"$some": None}, "\ud800"):
            assert "unsupported" in json.loads(ask(decoding("plain", value=[other])))


@pytest.mark.parametrize("project", ["go", "rust"], indirect=True)
@pytest.mark.parametrize("streams", ["plain", "buffered", "careless"])
def test_streams(project, streams):
    check_streams(project.folder, project.skeleton.flag(), streams)


@pytest.mark.parametrize("project", ["go", "rust"], indirect=True)
def test_a_reader_that_ignores_the_end_is_stopped(project):
    with conversation(project) as ask:
        assert "unsupported" in ask(decoding("uint") | {"stream": {"continue": True}})
        answer = json.loads(ask(decoding("endless", "0102") | {"stream": {}}))
        assert "crash" in answer and (answer["hang"], answer["position"]) == (True, 2)


@pytest.mark.parametrize("project", ["go"], indirect=True)
def test_go_can_seek_in_a_stream_that_is_handed_over_part_way(project):
    with conversation(project) as ask:
        midway = {"stream": {"after": "0708"}}
        assert json.loads(ask(decoding("uint", "05") | midway))["value"] == 5
        assert json.loads(ask(decoding("rewinding", "05") | midway))["value"] == 7
        written = json.loads(ask({"op": "encode", "schema": "uint", "value": 5} | midway))
        assert (written["hex"], written["position"]) == ("070805", 3)


def test_the_validator_is_offered_and_asked(project):
    with conversation(project) as ask:
        assert "validate" in json.loads(ask({"op": "hello"}))["abilities"]
        good, bad = (
            json.loads(ask(decoding("uint", hex) | {"validate": True})) for hex in ("05", "80")
        )
        assert good["value"] is True and "rejected" in bad


def test_an_input_is_kept_refilled_or_given_as_a_view(project):
    recall = {"op": "recall", "part": "argument"}
    with conversation(project) as ask:
        assert "unsupported" in ask(recall)
        for hex, keys in (
            ("01", {"keep": True}),
            ("02", {"reuse": True}),
            ("03", {"buffer": "view"}),
        ):
            assert json.loads(ask(decoding("uint", hex) | keys))["value"] == int(hex)
        assert json.loads(ask(recall))["value"] == [{"$bytes": "01"}, {"$bytes": "02"}]
        if project.language == "c":
            ask(decoding("scribble", "07") | {"keep": True})
            assert json.loads(ask(recall))["value"] == [{"$bytes": "07"}, {"$bytes": "08"}]


@pytest.mark.parametrize("project", ["go"], indirect=True)
def test_go_gives_a_value_in_each_native_form(project):
    with conversation(project) as ask:

        def given(form, value, schema="type"):
            request = {"op": "encode", "schema": schema, "value": value, "form": f"go-{form}"}
            return bytes.fromhex(json.loads(ask(request))["hex"]).decode()

        assert given("typed-slice", [[1], [2, 3]]) == "[][]int64 [[1],[2,3]]"
        assert given("typed-slice", [1, "a", None]) == '[]interface {} [1,"a",null]'
        assert given("array", ["a", "b"]) == '[2]string ["a","b"]'
        assert given("typed-map", {"$map": [[1, True]]}) == 'map[int]bool {"1":true}'
        assert given("struct", {"B": "x", "A": 1}) == 'struct { A int64; B string } {"A":1,"B":"x"}'
        assert given("struct", {"a b": 1}) == 'map[string]int64 {"a b":1}'
        assert given("pointer", [1, None]) == "*[]interface {} [1,null]"
        assert given("named-type", [7], "part-type") == "main.ID"
        narrow = [given("narrow-integer", n) for n in (-128, 128, 40_000, -40_000, 2**31, 2**32)]
        assert [
            text.split()[0] for text in narrow
        ] == "int8 int16 uint16 int32 uint32 int64".split()
        assert "unsupported" in ask({"op": "encode", "value": 1, "form": "go-later"})


@pytest.mark.parametrize("project", ["go"], indirect=True)
def test_go_decodes_into_each_target(project):
    with conversation(project) as ask:

        def into(form, target, text):
            keys = {"form": f"go-{form}-target", "target": target}
            return json.loads(ask(decoding("into-json", text.encode().hex()) | keys))

        assert into("typed", [8, 9], "[1]")["value"] == ["*[]int64 &[]", [1]]
        assert into("filled", [8, 9], "[1]")["value"] == ["*[]int64 &[8 9]", [1]]
        assert into("struct", {"A": 9}, '{"A": 1}')["value"] == [
            "*struct { A int64 } &{0}",
            {"A": 1},
        ]
        assert "int8" in into("narrow", [9], "[300]")["rejected"]
        assert into("uint8", [9], "[1]")["value"] == ["*[]uint8 &[]", [1]]
        assert into("nil-map", {"A": 9}, "{}")["target"] == "map[string]interface {}"
        assert into("any", [9], "[]")["target"] == "interface {}"
        assert into("int", [[9]], "[]")["target"] == "[][]int"
        nested = {"A": [9, None], "B": {"C": 0.5}}
        assert into("pointer", nested, "{}")["target"] == (
            "struct { A *[]*int64; B *struct { C *float64 } }"
        )
        assert into("float32", nested, "{}")["target"] == (
            "struct { A []interface {}; B struct { C float32 } }"
        )
        assert "unsupported" in into("later", 9, "1")
        unused = decoding("uint", "01") | {"form": "go-typed-target", "target": 9}
        assert "Target" in json.loads(ask(unused))["unsupported"]


@pytest.mark.parametrize(
    ("format", "targets", "time"),
    [
        ("binn", ["*[]", "*map[int]", "*map[string]", "*", "*"], -1500),
        ("msgpack", ["*"] * 5, {"$instant": [{"$int": hex(-1_500_000_000)}, 10**9]}),
    ],
)
def test_go_guesses_a_target_and_rounds_a_time_only_for_binn(tmp_path, format, targets, time):
    need("go", "golang-go")
    shutil.copytree(CODECS / "go", tmp_path, dirs_exist_ok=True)
    adapter = tmp_path / "conformance/adapter.go"
    adapter.write_text(adapter.read_text().replace("jsbinary", format))
    with conversation(SimpleNamespace(command=partial(command_for, Adapter(adapter)))) as ask:
        answers = [json.loads(ask(decoding(None, hex))) for hex in ("e0", "e1", "e2", "20", "")]
    assert [one["value"][0].removesuffix("interface {}") for one in answers] == targets
    assert answers[0]["value"][1] == time


class ThroughJson:
    """Binn decoded by encoding/json: the input is turned into JSON on its way to the adapter."""

    def __init__(self, child):
        self.child, self.hello = child, child.hello

    def ask(self, request):
        try:
            text = json.dumps(binn.decode(bytes.fromhex(request["hex"])))
        except TypeError:
            return [Reply("unsupported", "JSON has no blobs")]
        if "form" not in request:  # a plain call that fails would excuse the target's failure
            return [Reply("value", binn.decode(bytes.fromhex(request["hex"])))]
        [reply] = self.child.ask(request | {"schema": "json", "hex": text.encode().hex()})
        return [reply]


@pytest.mark.parametrize("project", ["go"], indirect=True)
def test_encoding_json_passes_in_every_target(project):
    workshop = Workshop(load_suite("binn"), everything=False)
    targets = [one for one in native.scenarios(workshop) if one.needs == "go-targets"]
    with closing(launch(Settings(impl=project.skeleton.edit, folder=project.folder))) as child:
        for scenario in targets:
            verdicts = [one.verdict for one in scenario.play(Stage(ThroughJson(child), None, None))]
            wrong = [one for one in verdicts if one.problem not in ("", "unsupported")]
            assert any(one.reply.kind == "value" and not one.problem for one in verdicts)
            # In an `any`, JSON's one number type and its text keys show. No Binn codec has those.
            assert [one for one in wrong if "interface" not in one.detail] == [], scenario.id
    assert len(targets) > 20


@pytest.mark.parametrize("project", ["go"], indirect=True)
def test_go_is_sound_for_windows(project):
    files = sorted((project.folder / "conformance").glob("*.go"))
    env = environment(GOOS="windows")
    done = subprocess.run(["go", "vet", *files], cwd=project.folder, env=env, capture_output=True)
    assert done.returncode == 0, done.stderr
