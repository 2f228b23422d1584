"""Streams, validators and native forms: correct codecs pass, and each fault shows where it should."""

from contextlib import closing

import pytest
from entries.in_process import failures, results, sequences
from stream_codecs import module_text
from support import NODE_MODULES, ROOT, need, write

from binconform.harness.drivers.launch import launch
from binconform.harness.judging.judge import judge
from binconform.harness.loading.settings import Settings
from binconform.harness.scenarios.families import native, streams, validators
from binconform.reference import FORMATS


@pytest.mark.parametrize(
    ("format", "reader"),
    [*((format, "exact") for format in FORMATS), ("best", "seeking"), ("jsbinary", "whole")],
)
def test_a_correct_codec_passes_everything(module, format, reader):
    found = results(module(module_text(format, reader)), streams, validators, native)
    skipped = {name for name, outcomes in found.items() if "unsupported" in outcomes}
    assert len(found) > 60
    assert {name for name in skipped if "native/" not in name} == (
        {"stream/read-after-another"} if reader == "whole" else set()
    )
    losing = ["stream/read-before-another", "stream/read-long-value-before-another"]
    assert failures(found) == {name: {"loses should"} for name in losing if reader == "whole"}


def reading(body):
    return f"def decode_stream(stream, schema):\n    {body}"


def writing(body):
    return f"def encode_stream(value, stream, schema):\n    {body}"


PADS_A_SHORT_READ = """
class Padded:
    def __init__(self, stream): self.stream = stream
    def read(self, size):
        chunk = self.stream.read(size)
        return chunk and chunk.ljust(size, b"a") if size < 100 else chunk
def decode_stream(stream, schema): return read(Padded(stream), schema)
"""
KEEPS_A_REFUSED_START = """
pending = []
def encode_stream(value, stream, schema):
    pending.append(b"?")
    data = codec.encode(value, schema)
    write_all(stream, b"".join(pending[1:]) + data)
    pending.clear()
"""
RESUMES_AFTER_A_REFUSAL = """
left = b""
def decode_stream(stream, schema):
    global left
    data, left = left + stream.read(), b""
    try:
        return codec.decode(data, schema)
    except ValueError as error:
        left = data * (error.rule == "truncation")
        raise
"""
IGNORES_AN_ERROR = """
try: stream.write(codec.encode(value, schema)[:1])
    except OSError: pass
    write_all(stream, codec.encode(value, schema)[1:])
""".strip()
STREAM_FAULTS = {
    "short read": (PADS_A_SHORT_READ, "read-split", "wrong-value must"),
    "refuses a short read": (
        reading("assert not isinstance(stream, io.RawIOBase); return read(stream, schema)"),
        "read-one-byte",
        "refused should",
    ),
    "seeks": (
        reading("stream.tell(); return read(stream, schema)"),
        "read-no-seek",
        "refused should",
    ),
    "read error as null": (
        reading("try: return read(stream, schema)\n    except OSError: return None"),
        "read-fails",
        "swallowed must",
    ),
    "leaves a byte": (
        reading("value = read(stream, schema); stream.seek(-1, 1); return value"),
        "read-before-another",
        "unfinished must",
    ),
    "rewinds": (
        reading("stream.seek(0); return read(stream, schema)"),
        "read-after-another",
        "wrong-value must",
    ),
    "looks at a byte, and goes back to 0": (
        reading("stream.read(1); stream.seek(0); return read(stream, schema)"),
        "read-after-header",
        "wrong-value must",
    ),
    "fills in a size at offset 1": (
        writing(
            "data = encode(value); write_all(stream, data)\n"
            "    stream.seek(1); stream.write(data[1:2]); stream.seek(0, 2)"
        ),
        "write-after-header",
        "wrong-bytes must",
    ),
    "drops its buffer": (
        reading("return read(io.BytesIO(stream.read(4096)), schema)"),
        "read-before-another",
        "loses should",
    ),
    "keeps a refused input": (RESUMES_AFTER_A_REFUSAL, "read-after-refusal", "refused must"),
    "end as null": (
        reading("try: return read(stream, schema)\n    except EOFError: return None"),
        "read-truncated",
        "accepted must",
    ),
    "waits at the end": (
        reading("while not stream.peek(): stream.read(1)\n    return read(stream, schema)"),
        "read-truncated",
        "timeout must",
    ),
    "stops at 64 KiB": (
        reading("return read(io.BytesIO(stream.read(2**16)), schema)"),
        "read-long-values",
        "refused must",
    ),
    "splits a character at 4 KiB": (
        reading(
            "value = read(stream, schema)\n    first = value[0] if type(value) is list and value else ''\n"
            "    if type(first) is str and '\\ufffd' in first.encode()[:4096].decode(errors='replace')[1000:]:\n"
            "        value[0] += '?'\n    return value"
        ),
        "read-long-values",
        "wrong-value must",
    ),
    "cuts a blob at 64 KiB": (
        reading(
            "value = read(stream, schema)\n"
            "    return [v[: 2**16] if type(v) is bytes else v for v in value]"
        ),
        "read-long-values",
        "wrong-value must",
    ),
    "short write past its buffer": (
        writing(
            "data = encode(value)\n"
            "    stream.write(data) if len(data) > 8192 else write_all(stream, data)"
        ),
        "write-long-values",
        "wrong-bytes should",
    ),
    "write error past its buffer": (
        writing(
            "data = encode(value)\n    write_all(stream, data[:8192])\n"
            "    try: write_all(stream, data[8192:])\n    except OSError: pass"
        ),
        "write-long-values",
        "swallowed must",
    ),
    "short write": (
        writing("stream.write(codec.encode(value, schema))"),
        "write-one-byte",
        "wrong-bytes should",
    ),
    "one write error": (writing(IGNORES_AN_ERROR), "write-fails", "swallowed must"),
    "overwrites": (
        writing("stream.seek(0); write(value, stream, schema)"),
        "write-after-another",
        "wrong-bytes must",
    ),
    "keeps a refused value": (KEEPS_A_REFUSED_START, "write-after-refusal", "wrong-bytes must"),
    "keeps a failed write": (KEEPS_A_REFUSED_START, "write-after-failure", "wrong-bytes must"),
}


@pytest.mark.parametrize("name", STREAM_FAULTS)
def test_a_fault_in_a_stream_shows_at_its_level(module, name):
    fault, scenario, expected = STREAM_FAULTS[name]
    found = results(module(module_text("binn", fault=fault)), streams, only=f"stream/{scenario}")
    assert expected in found[f"stream/{scenario}"]
    assert "should" not in expected or not any("must" in one for one in found[f"stream/{scenario}"])


@pytest.mark.parametrize("schema", ["timestamp", "float", "double", "long", "uuid"])
def test_a_short_read_into_a_zeroed_buffer_shows_for_each_type(module, schema):
    fault = reading(
        f"if schema != {schema!r}: return read(stream, schema)\n"
        "    buffer = bytearray({'float': 4, 'uuid': 16}.get(schema, 8)); stream.readinto(buffer)\n"
        "    return decode(bytes(buffer), schema)"
    )
    found = results(module(module_text("best", fault=fault)), streams, only="stream/read-one-byte")
    assert failures(found) == {"stream/read-one-byte": {"wrong-value must"}}


def test_an_enum_is_tried_as_a_key(module):
    fault = "def encode(value, schema):\n    return codec.encode({str(k): v for k, v in value.items()} if type(value) is dict and all(isinstance(k, str) for k in value) else value)"
    found = results(module(module_text("binn", fault=fault)), native)
    assert failures(found) == {"native/python-str-enum": {"wrong-bytes must"}}


def test_a_language_whose_contract_allows_short_reads_must_take_them(module):
    implementation = module(module_text("binn", fault=STREAM_FAULTS["refuses a short read"][0]))
    implementation.hello.abilities = ["read-stream", "strict-streams"]
    assert failures(results(implementation, streams, only="stream/read-one-byte")) == {
        "stream/read-one-byte": {"unclean must"}
    }


def test_allocating_what_a_stream_claims_is_a_warning(module):
    fault = reading(
        "if b'\\xff\\xff\\xff\\xff' in stream.peek()[:6]: raise MemoryError\n"
        "    return read(stream, schema)"
    )
    found = results(module(module_text("binn", fault=fault)), streams, only="stream/read/root")
    assert failures(found) == {"stream/read/root": {"allocates should"}}


def test_a_bug_that_the_plain_call_has_too_is_not_listed_again(module):
    source = """
        from binconform.reference import binn
        def loads(data): return binn.decode(data.replace(b"a", b"b").removesuffix(b"\\xff"))
        def dumps(value): return binn.encode(value).replace(b"a", b"b")
        def load(file): return loads(file.read())
        def dump(value, file):
            for byte in dumps(value): file.write(bytes([byte]))
    """
    found = results(module(source), streams)
    assert "" in found["stream/read-one-byte"] & found["stream/write-one-byte"]
    assert failures(found) == {"stream/read-before-another": {"loses should"}}  # as json.load


@pytest.mark.parametrize(
    ("functions", "abilities"),
    [
        (
            "def load(fp, *hooks): ...\ndef dump(obj, fp, *hooks): ...",
            {"read-stream", "write-stream"},
        ),
        ("def load(filename): ...\ndef dump(value, path): ...", set()),
        ("def dump(value): ...\ndef is_valid(data): ...", {"validate"}),
        ("def dump(fp, value): ...\ndef decode_stream(stream, size): ...", set()),
    ],
)
def test_only_functions_on_streams_are_taken_for_them(module, functions, abilities):
    hello = module(f"def loads(data): ...\ndef dumps(value): ...\n{functions}").hello
    assert hello.plain
    assert {"read-stream", "write-stream", "validate"} & {*hello.abilities} == abilities


def test_a_module_with_only_streams_answers_plain_calls(module):
    implementation = module(module_text("best", fault="del decode, encode"))
    request = {"schema": "short", "options": {}}
    [written] = implementation.ask({**request, "op": "encode", "value": 258})
    [read] = implementation.ask({**request, "op": "decode", "hex": "0102"})
    [long] = implementation.ask({**request, "op": "decode", "hex": "010203"})
    assert (written.content, read.content, long.kind) == (b"\1\2", 258, "rejected")


@pytest.mark.parametrize(
    ("verdict", "scenario", "expected"),
    [
        ("validate(data, schema) and b'\\xc3' not in data", "text", "refused must"),
        ("validate(data, schema) or data[-1:] == b'\\x20'", "integer", "accepted must"),
        ("len(data) > 2 and data[1] == len(data)", "damaged-lengths", "accepted must"),
        ("len(data) > 50_000 and is_valid(data, schema)", "deep-input", "refused should"),
    ],
)
def test_a_wrong_validator_fails(module, verdict, scenario, expected):
    fault = f"def is_valid(data, schema): return {verdict}"
    name = f"validator/{scenario}"
    assert (
        expected in results(module(module_text("binn", fault=fault)), validators, only=name)[name]
    )


MISWRITES = """
def plain(value):
    if type(value) in (list, tuple): return list(map(plain, value))
    if isinstance(value, dict): return {key: plain(item) for key, item in value.items()}
    if isinstance(value, str): return str(value)
    if isinstance(value, memoryview): return value.tobytes()[: len(value)]
    if isinstance(value, (int, float, bytes)): return value
    if hasattr(value, "__iter__") and not isinstance(value, bytearray): return list(value)
    raise TypeError("no such type")
def encode(value, schema): return codec.encode(plain(value), schema)
"""


def test_a_python_form_may_be_refused_but_not_miswritten(module):
    found = results(module(module_text("binn", fault=MISWRITES)), native)
    assert failures(found) == {
        f"native/python-{form}": {"wrong-bytes must"}
        for form in ("str-enum", "wide-memoryview", "mapping")
    }
    assert found["native/python-tuple"] == {""}
    # It takes the one input that stays a dict, having integer keys. That tests no dataclass.
    assert found["native/python-dataclass"] == {"unsupported"}


NODE_CODEC = """
    const {{ connect }} = require({serve!r})
    const {{ Type }} = require({library!r})
    const native = schema => typeof schema === 'string' ? schema.replace('buffer', 'Buffer')
      : schema.array ? [native(schema.array)]
      : Object.fromEntries(schema.record.map(([name, part]) => [name, native(part)]))
    const decode = (data, schema) => new Type(native(schema)).decode(data)
    const lax = value => value instanceof Set ? [] : value instanceof Boolean ? true
      : Array.isArray(value) ? value.map(lax) : value
    connect({{
      hello: {{ format: 'jsbinary' }},
      decode,
      encode: (value, schema) => new Type(native(schema)).encode(lax(value)),
      decodeStream: (source, schema) => decode(Buffer.concat([source.read(), Buffer.alloc(9)]), schema),
      isValid: (data, schema) => data.length !== 3 && decode(data, schema) !== undefined,
      isRejection: () => true
    }})
"""


def test_node_has_forms_streams_and_a_validator(tmp_path):
    need("node", "nodejs npm")
    paths = {"serve": ROOT / "harness/adapters/serve", "library": NODE_MODULES / "js-binary"}
    write(tmp_path, "adapter.js", NODE_CODEC.format(**{k: str(v) for k, v in paths.items()}))
    with closing(launch(Settings(impl_cmd="node adapter.js", folder=tmp_path))) as child:
        assert failures(results(child, native)) == {
            "native/node-set": {"wrong-bytes should"},  # as JSON.stringify has it
            "native/node-boxed": {"wrong-bytes should"},  # few programs have one
        }
        found = results(child, streams, validators, only=("stream/read-split", "validator/string"))
    assert "wrong-value must" in found["stream/read-split"]
    assert "refused must" in found["validator/string"]


def test_no_sequence_fails_a_correct_codec(module):
    judged = sequences(module(module_text("binn", "seeking")))
    assert {verdict.problem for _, verdict in judged} == {""}
    entries = {case.vector.entry.name for case, _ in judged if case.vector.entry}
    assert entries >= {"read", "read-split", "write", "write-one-byte", "write-fails"}


def test_a_sequence_that_fails_is_given_as_one_case_if_it_can_be(module):
    implementation = module(module_text("binn", fault=STREAM_FAULTS["rewinds"][0]))
    judged = sequences(implementation)
    failed = [case for case, verdict in judged if verdict.problem]
    alone = [case for case in failed if case.vector.entry.name == "read-after-another"]
    assert alone and all(judge(case, implementation, None).problem for case in alone)


def test_a_fault_in_the_fourth_value_shows_only_in_a_sequence(module):
    fault = writing(
        "stream.count = getattr(stream, 'count', 0) + 1\n"
        "    write([] if stream.count == 4 else value, stream, schema)"
    )
    implementation = module(module_text("binn", fault=fault))
    assert not failures(results(implementation, streams, only="stream/write-after-another"))
    details = [verdict.detail for _, verdict in sequences(implementation) if verdict.problem]
    assert details and all(detail.count("write ") >= 4 for detail in details)
