"""Vector files as people really save them, and as nobody should."""

import json
import resource

import pytest
import yaml
from support import ROOT, command, run_suite, write

from binconform.harness.core.errors import SetupError
from binconform.harness.known import read_known
from binconform.harness.loading.documents import read_fragment
from binconform.harness.loading.expansion import Expander
from binconform.harness.loading.suite import load_suite
from binconform.harness.loading.yaml_writer import flow

FILE = 'format: best\nvectors:\n  - id: own/a\n    schema: string\n    value: "é😀"\n    hex: {}\n'
CLEAN = FILE.format('"00000006 c3a9 f09f9880"')
STORED = ROOT / "tests/stored"


def own_vector(path):
    return load_suite("best", None, [path]).vectors[-1]


def with_fields(tmp_path, fields):
    return write(tmp_path, "v.yaml", f"format: best\nvectors:\n  - {{id: own/a, {fields}}}\n")


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32"]
)
@pytest.mark.parametrize("name", ["v.yaml", "v.YML", "v.json"])
def test_encodings_and_line_endings(tmp_path, encoding, name):
    text = json.dumps(yaml.safe_load(CLEAN), indent="\t") if name == "v.json" else CLEAN
    (tmp_path / name).write_bytes(text.replace("\n", "\r\n").encode(encoding))
    vector = own_vector(tmp_path)
    assert (vector.value, vector.data) == ("é😀", b"\0\0\0\6" + "é😀".encode())


@pytest.mark.parametrize(
    ("spelling", "data"),
    [
        ('"00 1A FF"', "001aff"),
        ("0x00, 0x1A, 0XFF", "001aff"),
        ("0x001aff", "001aff"),
        (r"'\x00\x1a\xFF'", "001aff"),
        (r'"\x00\x1a\xff"', "001aff"),
        (r'"\x30\x31"', "3031"),
        (r'"\\x00\\x1a"', "001a"),
        ("00:1a:ff", "001aff"),
        ("0010", "0010"),
        ("1e10", "1e10"),
        ("10", "10"),
        ("|\n      00 1a\n      ff", "001aff"),
        ('"00*2 (1a ff)*2"', "00001aff1aff"),
    ],
)
def test_spellings_of_hex(tmp_path, spelling, data):
    assert own_vector(write(tmp_path, "v.yaml", FILE.format(spelling))).data.hex() == data


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("no", "no"),
        ("2024-02-29", "2024-02-29"),
        ("1e3", 1000.0),
        ("18446744073709551616", 2**64),
        ("{$bytes: 0010}", b"\0\x10"),
        ("{hex: 10, id: null}", {"hex": 10, "id": None}),
        ("[&a [1], *a]", [[1], [1]]),
        ("{<<: {a: 1, b: 2}, b: 3}", {"b": 3, "a": 1}),
    ],
)
def test_unquoted_values(tmp_path, text, value):
    vector = own_vector(with_fields(tmp_path, f"schema: byte, reject: encode, value: {text}"))
    assert repr(vector.value) == repr(value)


def test_an_unquoted_decimal_keeps_its_scale(tmp_path):
    path = with_fields(tmp_path, "schema: byte, reject: encode, value: {$decimal: 1.50}")
    assert str(own_vector(path).value) == "1.50"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (CLEAN + "    hex: '00'\n", ":7: the key 'hex' repeats line 6"),
        (CLEAN + CLEAN.partition("vectors:\n")[2], ":7: the id 'own/a' is already used at"),
        (CLEAN.replace("value", "vlaue"), ":5: unknown field 'vlaue'; did you mean 'value'?"),
        (CLEAN.replace("string", "strng"), ":4: in schema: 'strng' is not a schema"),
        (CLEAN.replace('"é😀"', "0010"), ":5: in value: 0010 could be octal"),
        (CLEAN.replace('"é😀"', "{1: a}"), ":5: in value: the key 1 is not text"),
        (CLEAN.replace('"é😀"', "!!python/object:os.system {}"), ":5: the YAML tag"),
        (CLEAN.replace("best", "binn"), "holds no vectors for best"),
        (FILE.format("abc"), ":6: in hex: 'abc' is not hex"),
        (FILE.format("[00, 01]"), ":6: in hex: hex must be text"),
        (FILE.format(""), ":6: in hex: it is empty"),
        (FILE.format('"00'), ":7: not valid YAML"),
        (CLEAN + "    dialect: es5j\n", ":7: unknown dialect 'es5j'"),
        (CLEAN + "    reject: decode\n", ":5: value has no meaning"),
        (CLEAN + "---\n" + CLEAN, ":8: a second YAML document"),
        ("version: 2\n" + CLEAN, ":1: this release reads only version 1"),
        ("", ":1: expected a mapping"),
    ],
)
def test_a_bad_file_is_refused_with_its_line_and_cause(tmp_path, text, cause):
    with pytest.raises(SetupError) as caught:
        own_vector(write(tmp_path, "v.yaml", text))
    assert str(caught.value).startswith(str(tmp_path / "v.yaml")) and cause in str(caught.value)


def test_a_legacy_code_page_is_refused_not_guessed(tmp_path):
    (tmp_path / "v.yaml").write_bytes(CLEAN.encode("cp1252", "replace"))
    with pytest.raises(SetupError, match=r"v\.yaml:5: not valid UTF-8"):
        own_vector(tmp_path)


ALIAS_BOMB = "[&a0 [1, 1], " + ", ".join(f"&a{n + 1} [*a{n}, *a{n}]" for n in range(60)) + "]"
LONG_ANCHOR = "[&a " + "1" * 100_000 + "x, "
BOMBS = {
    "aliased-keys": ("v.yaml", CLEAN.replace('"é😀"', LONG_ANCHOR + "{*a : 1}, " * 9000 + "]")),
    "aliased-tags": ("v.yaml", CLEAN.replace('"é😀"', LONG_ANCHOR + "{$int: *a}, " * 9000 + "]")),
    "aliases": ("v.yaml", CLEAN.replace('"é😀"', ALIAS_BOMB)),
    "hex": ("v.yaml", FILE.format('"00*999999999999"')),
    "repeat": ("v.yaml", CLEAN.replace('"é😀"', "{$repeat: [[{$repeat: [a, 99999]}], 99999999]}")),
    "each": ("v.yaml", CLEAN.replace('"é😀"', "{$each: [999999999999, []]}")),
    "nesting": ("v.yaml", CLEAN.replace('"é😀"', "[" * 200_000)),
    "json-nesting": ("v.json", "[" * 200_000),
    "size": ("v.yaml", "#" * 2**25 + "\n"),
}


@pytest.mark.parametrize("bomb", BOMBS)
def test_a_bomb_meets_a_stated_limit_under_caps_on_memory_and_time(tmp_path, bomb):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (400 * 2**20,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (15, 15))

    path = write(tmp_path, *BOMBS[bomb])
    done = run_suite(
        tmp_path, "--impl=binconform.reference.best", f"--vectors={path}", preexec_fn=cap
    )
    assert done.returncode == 2 and "limit of" in done.stderr and path.name in done.stderr


def test_own_vectors_join_the_suite_and_can_fail(tmp_path):
    path = with_fields(tmp_path, "schema: byte, value: 2, hex: '01', rule: mine")
    done = run_suite(tmp_path, "--impl=binconform.reference.best", f"--vectors={path}")
    assert done.returncode == 1 and done.results["best/own/a/decode"]["rule"] == "mine"


@pytest.mark.parametrize(
    "text",
    ["", "no", "1e3", "0x10", "~", "a: b", 'é😀\0\x85\u2028"\\', "\\x41", "- a", "k" * 2000, "<<"],
)
def test_what_we_write_reads_back_in_either_version_of_yaml(text):
    written = flow({text: [text]})
    assert (
        yaml.safe_load(written) == Expander().expand(read_fragment("x", written)) == {text: [text]}
    )


def test_files_stored_by_the_first_release_open_whole(tmp_path):
    vectors = load_suite("jsbinary", None, [STORED / "finding-1.yaml"]).vectors
    assert (vectors[-1].data, vectors[-1].reject) == (b"\xbf\xc0", "decode")
    assert [(e.rule, e.case, e.count) for e in read_known(STORED / "known-1.yaml").entries] == [
        ("json-invalid", "jsbinary/json/nan/decode", 0),
        ("varint-over-long", "", 19),
    ]
    assert command("binconform", "report", STORED / "report-1.json", cwd=tmp_path).returncode == 0
    assert "uint/over-long-zero/decode" in (tmp_path / "report.html").read_text()
