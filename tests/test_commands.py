"""`explain`, `export` and `init`."""

import json

import pytest
import yaml
from support import command, need, need_npm, outcomes, run_suite, write

from binconform.harness.model import Stream
from binconform.harness.notation import from_notation
from binconform.reference import FORMATS


def binconform(folder, *arguments, **keywords):
    return command("binconform", *arguments, cwd=folder, **keywords)


def test_explain_prints_each_field(tmp_path):
    schema = "--schema={record: [[n, uint], [s, string]]}"
    done = binconform(tmp_path, "explain", "--format=jsbinary", schema, "0x80,0x80", "0161")
    assert done.stdout.splitlines() == [
        "0  80 80  $.n uint = 128",
        "2  01     $.s length = 1",
        '3  61     $.s string = "a"',
        'valid, 4 bytes: {"n": 128, "s": "a"}',
    ]


def test_explain_says_where_and_why_it_stopped(tmp_path):
    done = binconform(tmp_path, "explain", "--format=binn", "e1 05 01 01 00")
    assert done.returncode == 1
    assert "2  01     count = 1\n3  01 00  not read\nstopped at byte 3: the map key" in done.stdout
    assert "valid with --dialect=v3" in done.stdout


def test_explain_reads_files_of_bytes_or_hex(tmp_path):
    (tmp_path / "a.DBB").write_bytes(bytes.fromhex("06 00000000 02 6869"))
    assert '["string", "hi"]' in binconform(tmp_path, "explain", "a.DBB").stdout
    (tmp_path / "a.txt").write_text("01 02\r\n", encoding="utf-16")
    options = "--format=gambas", "--schema=short", "--option=byte_order=big"
    assert "short = 258" in binconform(tmp_path, "explain", "a.txt", *options).stdout
    assert (
        "short = 12594"
        in binconform(tmp_path, "explain", "-", "--binary", *options, input="12").stdout
    )


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["00"], "--format"),
        (["00", "--format=best"], "needs a --schema"),
        (["00", "--format=best", "--schema={array"], "--schema:2: not valid YAML"),
        (["00", "--format=best", "--schema=uint"], "'uint' is not a schema"),
        (["lost.bin", "--format=binn"], "no file"),
    ],
)
def test_explain_refuses_bad_arguments(tmp_path, arguments, cause):
    done = binconform(tmp_path, "explain", *arguments)
    assert done.returncode == 2 and cause in done.stderr


def test_the_export_is_enough_to_build_a_runner_from(tmp_path):
    text = binconform(tmp_path, "export").stdout
    assert not any(macro in text for macro in ('"$repeat"', '"$each"', '"$join"'))
    exported = json.loads(text)["formats"]
    assert tuple(part["format"] for part in exported) == FORMATS
    for part in exported:
        exact = [v for v in part["vectors"] if v.get("exact") and "encode" in v["operations"]]
        assert len(exact) > 20
        for vector in exact:
            dialect = vector["dialects"][-1]
            stream = Stream(
                part["format"],
                None if dialect == "spec" else dialect,
                vector["schema"],
                vector["options"],
            )
            value = from_notation(vector["value"], schemaless=vector["schema"] is None)
            assert stream.encode(value).hex() == vector["hex"]


STUBS = {
    "python": (
        "adapter.py",
        "python",
        'raise NotImplementedError("decode is not connected yet")',
        "return [{'a': data[1:-1][1:].decode(), 'z': data[-1]}]",
    ),
    "node": (
        "adapter.js",
        "node",
        "throw new Unsupported('decode is not connected yet')",
        "return [{ a: data.subarray(2, -1).toString(), z: data.at(-1) }]",
    ),
    "java": (
        "Adapter.java",
        "java",
        'throw new UnsupportedOperationException("decode is not connected yet");',
        'return List.of(Map.of("a", new String(data, 2, data.length - 3, "UTF-8"), "z", data[data.length - 1]));',
    ),
}


@pytest.mark.parametrize("language", STUBS)
def test_a_skeleton_speaks_the_protocol(tmp_path, language):
    name, program, stub, body = STUBS[language]
    need(program, "nodejs default-jdk-headless") if language != "python" else None
    assert binconform(tmp_path, "init", language, "--format=jsbinary").returncode == 0
    impl = f"--impl-cmd={program} {name}"
    untouched = run_suite(tmp_path, impl)
    assert untouched.returncode == 2 and len(untouched.results) > 700
    assert all(
        "not connected" in r["problem"] or "JavaScript" in r["problem"]
        for r in untouched.results.values()
        if r["outcome"] == "skip"
    )
    adapter = tmp_path / name
    adapter.write_text(adapter.read_text().replace(stub, body))
    done = run_suite(tmp_path, impl, "string/astral-nested/decode", "string/nul-nested/decode")
    assert (done.returncode, len(done.results), outcomes(done)) == (0, 2, {})
    steps = yaml.safe_load((tmp_path / ".github/workflows/binconform.yml").read_text())["jobs"][
        "conformance"
    ]["steps"]
    assert any(step.get("run", "").startswith("binconform run") for step in steps)


def test_init_never_overwrites(tmp_path):
    write(tmp_path, "adapter.py", "mine")
    assert "kept adapter.py" in binconform(tmp_path, "init", "python").stdout
    assert (tmp_path / "adapter.py").read_text() == "mine"


def test_from_init_to_a_red_gate_with_a_node_codec(tmp_path):
    need_npm("binn.js")
    write(tmp_path, "package.json", '{"type": "module"}')
    binconform(tmp_path, "init", "node", "--format=binn")
    adapter = tmp_path / "adapter.cjs"
    source = adapter.read_text().replace(STUBS["node"][2], "return require('binn.js').decode(data)")
    adapter.write_text(source)
    gate = "--impl-cmd=node adapter.cjs", "--dialect=v1", "--known=known-failures.yaml"
    assert run_suite(tmp_path, *gate, "--write-known").returncode == 0
    assert run_suite(tmp_path, *gate).returncode == 0
    adapter.write_text(
        source.replace("decode(data)", "decode(data.map(b => b === 0x41 ? 0x40 : b))")
    )
    broken = run_suite(tmp_path, *gate)
    assert broken.returncode == 1 and "FAIL     signed-integers" in broken.stdout
