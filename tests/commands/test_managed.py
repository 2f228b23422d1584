"""The skeletons for Node, Java and PHP, each with a small codec of our own from managed/."""

import json
import shutil
import subprocess
from functools import cache, partial
from pathlib import Path

import pytest
from commands.streams import check_streams
from support import environment, missing, need, need_npm, outcomes, run_suite

from binconform.harness.building.adapter import Adapter
from binconform.harness.building.command import command_for
from binconform.harness.commands.scaffold import load_skeleton, scaffold
from binconform.harness.core.notation import TOO_DEEP, from_notation, to_notation
from binconform.harness.loading.documents import MAX_NESTING

CODECS = Path(__file__).parent / "managed"
JACOCO = Path("/usr/share/java/org.jacoco.agent.jar")
PACKAGES = {"node": "nodejs", "java": "default-jdk-headless", "php": "php-cli"}
FILES = {"node": "codec.js", "java": "Codec.java", "php": "probe.php"}
TAGS = (
    "$float32 $raw $decimal $uuid $text $user $some $case $variant $datatype $date $collection "
    "$object $regex"
).split()
NODE_CALL = "if (![null, 'integer'].includes(schema)) throw new Unsupported('no')\n  return codec"
JAVA_CALL = (
    'if (schema != null && !schema.equals("integer")) throw new UnsupportedOperationException();\n'
    "return Codec"
)
# What a user would change in each skeleton.
EDITS = {
    "node": {
        "const hello": "const codec = require('./codec')\nconst hello",
        "throw new Unsupported('decode is not connected yet')": f"{NODE_CALL}.decode(data, schema)",
        "throw new Unsupported('encode is not connected yet')": f"{NODE_CALL}.encode(value, schema)",
        "takesBigInt = false": "takesBigInt = true",
        "tags = {}": f"tags = {{ {', '.join(f'{tag}: Tagged' for tag in TAGS)} }}",
    },
    "java": {
        'throw new UnsupportedOperationException("decode is not connected yet")': f"{JAVA_CALL}.decode(data, schema)",
        'throw new UnsupportedOperationException("encode is not connected yet")': f"{JAVA_CALL}.encode(value, schema)",
        "// static Object decodeStream(InputStream stream, Object schema, Map<?, ?> options) throws Exception": f"static Object decodeStream(InputStream stream, Object schema, Map<?, ?> options) throws Exception {{ {JAVA_CALL}.read(stream, schema); }}",
        "// static void encodeStream(Object value, OutputStream stream, Object schema, Map<?, ?> options) throws Exception": f"static void encodeStream(Object value, OutputStream stream, Object schema, Map<?, ?> options) throws Exception {{ {JAVA_CALL.replace('return ', '')}.write(value, stream, schema); }}",
        "// static boolean isValid(byte[] data, Object schema, Map<?, ?> options)": "static boolean isValid(byte[] data, Object schema, Map<?, ?> options) { return data.length == 4; }",
        "Set.of()": f"Set.of({json.dumps([*TAGS[4:], '$raw'])[1:-1]})",
    },
    "php": {
        "const HELLO": "require 'probe.php';\nconst HELLO",
        "throw new Unsupported('decode is not connected yet')": "return probeDecode($data)",
        "throw new Unsupported('encode is not connected yet')": "return probeEncode($value)",
        "// function isValid(string $data, mixed $schema, array $options): bool": "function isValid(string $data, mixed $schema, array $options): bool { return strlen($data) === 4; }",
        "TAGS = []": f"TAGS = {['$int', *TAGS]}",
    },
}

EVERYWHERE = [
    [None, True, False, 0, -(2**53) + 1, "", 'é\0"\\ud800\n\u2028\U0001f600'],
    [{"$int": text} for text in (str(2**63 - 1), str(-(2**63)), str(2**64 + 1), hex(1 - 16**4000))],
    [{"$float": text} for text in ("0.1", "-0.0", "5e-324", "nan", "inf", "-inf")],
    {"__proto__": {"a": 1}, "toJSON": 1, "$$a": 2, "$$": 3, "": 4, "\0a": 5},
    {"$map": [[-1, {"$bytes": "00ff"}], ["a", None]]},
    [{"$decimal": "1.50"}, {"$uuid": "00112233-4455-6677-8899-aabbccddeeff"}, {"$raw": "ff"}],
    [{"$text": ["date", "x"]}, {"$user": [193, {"$bytes": "ff"}]}, {"$regex": ["a+", "g"]}],
    [{"$some": None}, {"$case": ["a", {"$float": "2.5"}]}, {"$date": [1, 2]}],
    [{"$variant": [{"array": "byte", "length": 1}, [1]]}, {"$datatype": {"optional": "byte"}}],
    {"$collection": [[["k", {"$variant": ["long", 1]}]], True]},
    {"$shared": [1, {"$object": ["Ring", [{"$ref": 1}]]}]},
    json.loads("[" * MAX_NESTING + "]" * MAX_NESTING),
    "é" * 100_000,  # over several reads of the pipe
]
NOT_IN_PHP = [
    ["\ud800", "a\udfff"],
    [{"$shared": [1, [{"$ref": 1}]]}, {"$shared": [2, {"a": 1}]}, {"$ref": 2}],
    {"$map": [[[1], 1], [True, 2]]},
]


def connect(folder, language, format, edits, codec):
    need(language, PACKAGES[language])
    scaffold(language, format, folder)
    skeleton = load_skeleton(language)
    source = (folder / skeleton.edit).read_text()
    for old, new in edits.items():
        assert source.count(old) == 1
        source = source.replace(old, new)
    (folder / skeleton.edit).write_text(source)
    shutil.copy(CODECS / codec, folder)
    return skeleton


class Connected:
    def __init__(self, folder, language, edits=None, codec=None):
        self.folder, self.language = folder, language
        self.skeleton = connect(
            folder, language, "best", edits or EDITS[language], codec or FILES[language]
        )
        self.command = cache(partial(command_for, Adapter(folder / self.skeleton.edit)))

    def ask(self, *requests, coverage=False, **variables):
        """The hello and the answers. A request is hex to decode, [a value to encode] or its keys."""
        messages = [{"op": "hello", "protocol": 1}]
        for id, subject in enumerate(requests):
            encoding = isinstance(subject, list)
            message = {"op": "encode", "value": subject[0]} if encoding else {"hex": subject}
            message = subject if isinstance(subject, dict) else message
            messages.append({"id": id, "op": "decode", "schema": None, "options": {}, **message})
        done = subprocess.run(
            self.command(coverage),
            input="".join(json.dumps(message) + "\n" for message in messages).encode(),
            cwd=self.folder,
            env=environment(**variables),
            capture_output=True,
            timeout=120,
        )
        hello, *answers = map(json.loads, done.stdout.splitlines())
        assert [answer["id"] for answer in answers] == list(range(len(requests))), done.stderr
        return hello, answers

    def line(self, comment):
        lines = (CODECS / FILES[self.language]).read_text().splitlines()
        number = next(n for n, line in enumerate(lines, 1) if line.endswith(f"// {comment}"))
        return f"{FILES[self.language]}:{number}"


@pytest.fixture(scope="module")
def adapters(tmp_path_factory):
    made = {}

    def adapter(language):
        if language not in made:
            made[language] = Connected(tmp_path_factory.mktemp(language), language)
        return made[language]

    return adapter


@pytest.mark.parametrize("language", EDITS)
def test_the_whole_notation_comes_back_as_it_went(adapters, language):
    values = EVERYWHERE + ([] if language == "php" else NOT_IN_PHP)
    _, answers = adapters(language).ask(*(step for value in values for step in ([value], "")))
    for value, answer in zip(values, answers[1::2], strict=True):
        assert to_notation(from_notation(answer["value"])) == value


@pytest.mark.parametrize("language", EDITS)
def test_a_value_that_the_language_would_change_is_skipped(adapters, language):
    own = {
        "php": NOT_IN_PHP,
        "node": [{"$map": [[{"$float": "-0.0"}, 1]]}],
        "java": [{"$decimal": "-0"}],
    }
    values = [{"$map": [[1, 1], [1, 2]]}, {"$unheard-of": 1}, *own[language]]
    _, answers = adapters(language).ask(*([value] for value in values))
    assert all("unsupported" in answer for answer in answers)


@pytest.mark.parametrize("language", EDITS)
def test_failures_name_the_codecs_line_and_no_answer_is_repaired(adapters, language):
    adapter = adapters(language)
    hello, answers = adapter.ask("01", "02", "03", "04", ["not bytes"])
    refusal, bug, deep, foreign, written = answers
    assert "refused" in refusal["rejected"] and refusal["where"].split()[0] == adapter.line(
        "refusal"
    )
    assert "error" in bug and bug["where"].split()[0] == adapter.line("bug")
    assert from_notation(deep["value"]) == TOO_DEEP
    assert list(foreign["value"][0]) == ["$opaque"]
    assert written["hex"].startswith("not bytes")
    assert "coverage" not in hello.get("abilities", [])


def test_php_warnings_and_strings_that_are_not_text(adapters):
    _, (warning, odd) = adapters("php").ask("05", "06")
    assert "Warning" in warning["error"] and warning["where"] == adapters("php").line("warning")
    assert from_notation(odd["value"]) == {b"\xff": 1500, "a": {"0": b"\xfe"}}


@pytest.mark.parametrize("language", ["node", "java"])
def test_a_small_codec_passes_its_vectors(adapters, language):
    adapter = adapters(language)
    done = run_suite(adapter.folder, adapter.skeleton.flag(), "--scenarios=none", "best/integer/*")
    assert done.returncode == 0 and set(outcomes(done).values()) == {"skip"}
    assert len(done.results) - len(outcomes(done)) > 10


def test_a_correct_php_codec_conforms_by_its_declarations(tmp_path):
    edits = {
        "const HELLO": "require 'binn.php';\nconst HELLO",
        "throw new Unsupported('decode is not connected yet')": "return BinnReader::read($data)",
        "throw new Unsupported('encode is not connected yet')": "return binnWrite($value)",
        "TAGS = []": "TAGS = ['$text']",
        "throw new Unsupported('blobs are not connected yet: fill in blobForCodec')": "return $bytes",
    }
    flag = connect(tmp_path, "php", "binn", edits, "binn.php").flag()
    done = run_suite(tmp_path, flag, "--level=should", "--scenarios=quick")
    assert done.returncode == 0, done.output
    assert set(outcomes(done).values()) == {"skip"} and len(outcomes(done)) < len(done.results) / 4
    adapter = tmp_path / "adapter.php"
    adapter.write_text(adapter.read_text().replace("'conflates'", "'undeclared'"))
    names = (
        "map/key-zero",
        "map/empty",
        "object/empty",
        "object/numeric-keys",
        "blob/looks-like-text",
    )
    cases = [f"binn/{name}/{operation}" for name in names for operation in ("decode", "encode")]
    assert outcomes(run_suite(tmp_path, flag, *cases)) == dict.fromkeys(cases, "fail")


@pytest.mark.parametrize("counter", ["istanbul", "V8", "JaCoCo"])
def test_the_codecs_own_coverage_is_added_to_the_counters(adapters, tmp_path, counter):
    adapter, counters = adapters("java" if counter == "JaCoCo" else "node"), tmp_path / "counters"
    variables = {"BINCONFORM_COVERAGE": str(counters)}
    if counter == "istanbul":
        need_npm("istanbul-lib-instrument")
    elif counter == "V8":
        variables["NODE_PATH"] = ""
    elif not JACOCO.exists():
        missing("JaCoCo is missing: apt-get install libjacoco-java")

    def hit(*requests):
        counters.write_bytes(bytes(65_536))
        hello, answers = adapter.ask(*requests, coverage=True, **variables)
        assert "coverage" in hello["abilities"]
        assert answers[0]["where"].split()[0] == adapter.line("refusal")
        return {index: count for index, count in enumerate(counters.read_bytes()) if count}

    once, more = hit("01"), hit("01", "01", "04")
    assert 0 < len(once) < 20  # only the codec counts
    assert once.keys() < more.keys() and all(more[index] >= 2 for index in once)


@pytest.mark.parametrize("streams", ["plain", "buffered", "careless"])
def test_java_streams(adapters, streams):
    check_streams(adapters("java").folder, "--impl=Adapter.java", streams)


def test_java_stops_a_reader_that_ignores_the_end(adapters):
    _, [answer] = adapters("java").ask({"hex": "0102", "stream": {}})
    assert "crash" in answer and (answer["hang"], answer["position"]) == (True, 2)


@pytest.mark.parametrize("language", ["java", "php"])
def test_validator_usage_and_base_classes(adapters, language):
    checks = [{"hex": hex, "validate": True} for hex in ("00000001", "01")]
    calls = [{"hex": hex, "measure": "memory"} for hex in ["01"] * 6 + ["07"] * 4]
    timed = {"hex": "03", "measure": "seconds"}
    hello, (valid, invalid, bug, *measured, long) = adapters(language).ask(
        *checks, "02", *calls, timed
    )
    assert {"validate", "usage"} <= set(hello["abilities"])
    assert valid["value"] is True and "rejected" in invalid
    assert {"java": "java.lang.RuntimeException", "php": "ArithmeticError"}[language] in bug[
        "classes"
    ]
    used = [answer["memory"] for answer in measured]
    assert abs(used[5] - used[2]) < 2**16 and used[9] - used[5] > 3 * 2**20
    assert 0 < long["seconds"] < 60


def test_java_shows_what_happened_to_an_argument(adapters):
    recall = {"op": "recall", "part": "argument", "change": True}
    kept = {"op": "encode", "value": [{"$bytes": "01"}], "keep": True}
    refilled = {"op": "encode", "value": [2], "reuse": True}
    _, (nothing, _, *answers) = adapters("java").ask(recall, kept, recall, recall, refilled, recall)
    then, changed = kept["value"], [{"$bytes": "fe"}, "added by the caller"]
    assert "unsupported" in nothing
    assert [a.get("value") for a in answers] == [[then, then], [then, changed], None, [then, [2]]]


def test_php_asks_how_binn_blobs_are_given_and_reads_a_stream_as_one(adapters, tmp_path):
    assert adapters("php").ask("08")[1][0]["value"] == {"$bytes": "6100"}
    edits = {"throw new Unsupported('encode is not connected yet')": "return 'wrong'"}
    flag = connect(tmp_path, "php", "binn", edits, "binn.php").flag()
    [row] = run_suite(tmp_path, flag, "binn/blob/empty/encode").results.values()
    assert row["outcome"] == "skip" and "blobForCodec" in row["problem"]


def test_js_binary_from_the_skeleton_fails_only_where_our_own_adapter_does(tmp_path):
    need_npm("js-binary")
    edits = {
        "const hello": """const { Type } = require('js-binary')
const native = schema => schema === 'buffer' ? 'Buffer' : schema.array ? [native(schema.array)] : schema.record
  ? Object.fromEntries(schema.record.map(([name, part]) => [name + (part.optional ? '?' : ''), native(part.optional ?? part)]))
  : schema
const hello""",
        "throw new Unsupported('decode is not connected yet')": "return new Type(native(schema)).decode(data)",
        "throw new Unsupported('encode is not connected yet')": "return new Type(native(schema)).encode(value)",
    }
    flag = connect(tmp_path, "node", "jsbinary", edits, "codec.js").flag()
    ours, shipped = (
        outcomes(
            run_suite(tmp_path, impl, "--level=should", "date/*", "oid/*", "uint/*", "record/*")
        )
        for impl in (flag, "--impl=npm:js-binary")
    )
    assert "fail" in ours.values() and ours == shipped


def test_php_counts_branches_and_changes_no_answer(tmp_path):
    edits = {
        "const HELLO": "require 'syntax.php';\nconst HELLO",
        "throw new Unsupported('decode is not connected yet')": "return (new Awkward\\Words())->if(ord($data))",
    }
    adapter = Connected(tmp_path, "php", edits, "syntax.php")
    inputs = "01", "02", "03", "04", "09", "01"
    hello, counted = adapter.ask(*inputs, BINCONFORM_COVERAGE=str(tmp_path / "counters"))
    paths = [tuple(answer.pop("coverage")) for answer in counted]
    assert "coverage" in hello["abilities"] and len(set(paths)) == 5 and paths[0] == paths[-1]
    assert counted == adapter.ask(*inputs)[1] and counted[4]["where"] == "syntax.php:24"
