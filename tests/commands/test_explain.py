"""`binconform explain`."""

import json
import random
import re
import tracemalloc

import pytest
from support import command, run_suite

from binconform.harness.cli import main
from binconform.harness.core.model import Stream
from binconform.harness.loading.suite import load_suite
from binconform.reference import FORMATS, Variant
from binconform.reference.databoard_files import APROS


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
        (["e0 03 O0", "--format=binn"], "line 1, column 7: 'O0' is not hex"),
        (["e0 03 00", "--format=binn", "--at=3"], "the input has 3 bytes"),
        (["e0 03 00", "--format=binn", "--path=$.a"], "no field lies at $.a"),
        (["e0 03 00", "--format=binn", "--path=$[a"], "is not like"),
        (["e0 03 00", "--format=binn", "--path=a", "--value"], "goes only with"),
        (["c0 80020000 00*131072", "--format=binn", "--vector"], "limit of 64 KiB"),
        (["ff ff"], "none fits"),
    ],
)
def test_explain_refuses_bad_arguments(tmp_path, arguments, cause):
    done = binconform(tmp_path, "explain", *arguments)
    assert done.returncode == 2 and cause in done.stderr


@pytest.fixture
def explain(tmp_path, capsys):
    """In this process, on a file of these bytes: the status, stdout and stderr."""

    def call(content, *arguments, name="input"):
        (tmp_path / name).write_bytes(content)
        status = main(["explain", str(tmp_path / name), *arguments])
        return status, *capsys.readouterr()

    return call


def flags(stream):
    found = [f"--format={stream.format}", f"--dialect={stream.dialect or 'spec'}", "--binary"]
    found += [f"--option={name}={json.dumps(value)}" for name, value in stream.options.items()]
    return [*found, f"--schema={json.dumps(stream.schema, ensure_ascii=False)}"]


def rows(output):
    """The offset, size and name of each row."""
    found = re.findall(r"(?m)^ *(\d+)  ((?:\w\w )+)(?:\.\.\. \(([\d,]+)\))? +(.*)", output)
    return [
        (int(offset), int(size.replace(",", "") or len(shown) // 3), name)
        for offset, shown, size, name in found
    ]


def covers(output, size):
    listed = rows(output)
    return [0, *(offset + length for offset, length, _ in listed)] == [
        *(row[0] for row in listed),
        size,
    ]


BINN = Stream("binn")
DUMP = "/* caf\xe9 */\n{0xe0, 0x05, 0x01,\n 0x20, 0x07}\n"
LONG = BINN.encode({"name": "x", "rows": [{"id": n, "a.b": [n, n]} for n in range(500)], "end": 1})


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"]
)
def test_pasted_text_as_it_is_saved(explain, encoding):
    status, out, err = explain(
        DUMP.replace("\n", "\r\n").encode(encoding), "--format=binn", "--value"
    )
    assert (status, out) == (0, "[7]\n") and "read as an array" in err
    status, out, err = explain(DUMP.replace("x07", "xO7").encode(encoding), "--format=binn")
    assert (status, out) == (2, "") and "input:3:8: '0xO7' is not a number" in err


def test_base64_is_read_only_on_request(explain):
    assert explain(b"4AUBIAc=", "--format=binn")[0] == 2
    assert explain(b"4AUBIAc=\n", "--format=binn", "--base64", "--value")[:2] == (0, "[7]\n")


@pytest.mark.parametrize(
    ("format", "schema", "value"),
    [
        ("binn", None, 123),  # " {"
        ("best", "integer", 0x31),  # "1" in UTF-32
        ("best", "integer", 0x310032),  # "12" in UTF-16
        ("best", "integer", -0x1BEBE),  # a byte-order mark and a letter
        ("jsbinary", "string", "a log line whose length is a letter, ending: [1, 2, 3]"),
        ("jsbinary", "string", "it says e2 11 01 and 05, then a lot more. " * 5),
    ],
)
def test_binary_that_looks_like_text_is_read_as_bytes(explain, format, schema, value):
    data = Stream(format, None, schema).encode(value)
    _, out, err = explain(data, f"--format={format}", f"--schema={json.dumps(schema)}", "--value")
    assert "raw bytes" in err and json.loads(out) == value


def test_the_default_view_of_any_input_is_one_screen_that_covers_it_and_shows_the_stop(explain):
    draw = random.Random(14)
    inputs = [(BINN, LONG)]
    for format in FORMATS:
        vectors = load_suite(format).vectors
        many = [v for v in vectors if len(v.data) < 9000 and len(v.reading.trace.spans) > 30]
        inputs += [(v.stream, v.data) for v in draw.sample(many, min(len(many), 8))]
    for stream, whole in inputs:
        at = draw.randrange(len(whole))
        for data in (whole, whole[:at], whole[:at] + b"\x7f" + whole[at + 1 :]):
            status, out, _ = explain(data, *flags(stream))
            error = stream.read(data).error
            assert status == bool(error) and len(out.splitlines()) <= 44, out
            assert covers(out, len(data)), out
            if error and error.offset < len(data):
                [name] = [n for start, size, n in rows(out) if start <= error.offset < start + size]
                assert "(folded)" not in name, out


def test_a_long_list_is_folded_between_its_neighbours(explain):
    _, out, _ = explain(LONG, "--format=binn")
    names = [name for *_, name in rows(out)]
    assert {'$.name text = "x"', "$.rows[3] to [499] (folded)", "$.end uint8 = 1"} <= set(names)
    assert "--at OFFSET, --field PATH, --depth N or --all" in out


def test_a_fault_far_before_the_last_field_read_is_shown(explain):
    data = BINN.encode([*range(9), list(range(999)), 1])
    size = data.index(b"\xe0\x80", 1) + 1
    _, out, _ = explain(data[: size + 3] + b"\0" + data[size + 4 :], "--format=binn")
    assert f"stopped at byte {size}" in out and "$[9] container size" in out and "$[9][998]" in out


def test_the_ways_to_see_more(explain):
    spans = BINN.read(LONG).trace.spans
    everything = explain(LONG, "--format=binn", "--all")[1]
    assert [row[0] for row in rows(everything)] == [span.start for span in spans]
    wanted = next(span for span in spans if span.path == ("rows", 300, "id"))
    near = explain(LONG, "--format=binn", f"--at={wanted.start:#x}")[1]
    assert "$.rows[300].id uint16 = 300" in near and len(rows(near)) == 32
    under = explain(LONG, "--format=binn", '--field=$.rows[7]["a.b"]')[1]
    assert [name.split()[0] for *_, name in rows(under)][2:4] == [
        "$.rows[7].a.b",
        "$.rows[7].a.b[0]",
    ]
    assert len(rows(under)) == 7
    shallow = explain(LONG, "--format=binn", "--depth=0", "--path=rows")[1]
    assert [name for *_, name in rows(shallow)][2:] == ["$.rows count = 500", "$.rows (folded)"]
    assert covers(explain(LONG, "--format=binn", "--depth=2")[1], len(LONG))


@pytest.mark.parametrize("view", ["--all", "--depth=1", "--at=9", "--path=name", "--dialect=spec"])
def test_every_view_shows_where_reading_stopped(explain, view):
    data = LONG[:-2] + b"\xa0\x09"
    status, out, _ = explain(data, "--format=binn", view)
    assert status == 1 and out.count("$.end text size = 9") == 1
    assert f"stopped at byte {len(data)}" in out


def test_the_fields_are_not_all_held(explain):
    data = b"\xc0\x01\x86\xa0" + b"\1" * 100_000
    explain(b"\0", "--format=jsbinary", "--schema={array: uint}")  # for its imports
    tracemalloc.start()
    out = explain(data, "--format=jsbinary", "--schema={array: uint}")[1]
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert "$[3] to [99999] (folded)" in out and peak < 30 * len(data)  # a held field takes 200


def test_an_apros_export_is_known_by_its_name_or_its_bytes(explain):
    content = Variant("string", "x" * 160)  # whose length only that dialect writes so
    value = {"format": "aprosModel", "version": 1, "metadata": {}, "content": content}
    data = Stream("databoard", "simantics", APROS).encode(value)
    for arguments, name in [
        ((), "a.APROS"),
        (["--format=apros"], "a"),
        (["--schema=apros"], "a"),
        ((), "a"),
    ]:
        status, out, _ = explain(data, *arguments, name=name)
        assert status == 0 and "$.content.value string length = 160" in out


def test_with_no_format_it_says_which_fit(explain):
    status, out, err = explain(b"e1 05 01 01 00")
    assert status == 0 and "only this fits: --format=binn --dialect=v3" in err and "map key" in out
    status, _, err = explain(b"00")
    assert status == 2 and "--format=binn\n  --format=gambas --schema=variant" in err


def test_a_format_that_fits_by_chance_comes_last(explain):
    status, out, err = explain(b"81 a3 616263 a3 646566")
    assert status == 0 and "int64 = " in out and "it also fits --format=msgpack" in err
    assert 'string = "def"' in explain(b"\x81\xa3abc\xa3def", name="a.msgpack")[1]
    status, out, err = explain(b"82 a1 61 d6 ff 00000005 91 01 c0")
    assert status == 0 and "only this fits: --format=msgpack" in err
    assert '$.a timestamp = {"$timestamp": [5, 0]}' in out


HOSTILE = "\x1b[2J\n::error::x ##[error]\x9b\u202e\x7f\U000e0041"


@pytest.mark.parametrize("view", ["--all", "--value", "--vector", "--dialect=spec"])
def test_hostile_text_stays_text(explain, view):
    data = BINN.encode({HOSTILE: HOSTILE})
    for content in (data, data[:-1] + b"\1"):
        _, out, err = explain(content, "--format=binn", view)
        assert (out + err).replace("\n", "").isprintable()
        assert "\n::" not in out + err and "##[" not in out + err
    assert json.loads(explain(data, "--format=binn", "--value")[1]) == {HOSTILE: HOSTILE}


@pytest.mark.parametrize("format", FORMATS)
def test_a_printed_vector_loads_and_passes(tmp_path, explain, format):
    draw = random.Random(14)
    inputs = [(v.stream, v.data) for v in load_suite(format).vectors if 0 < len(v.data) < 500]
    inputs = draw.sample(inputs, 25) + [(BINN, BINN.encode({HOSTILE: 1}))] * (format == "binn")
    (tmp_path / "own").mkdir()
    for stream, data in inputs:
        status, out, err = explain(data, *flags(stream), "--vector")
        if "empty items" not in err:
            assert status == 0 and "judged by the reference" in out
            (tmp_path / "own" / f"{re.search(r'explained/(.{8})', out)[1]}.yaml").write_text(out)
    done = run_suite(
        tmp_path, f"--impl=binconform.reference.{format}", "--vectors=own", "*/explained/*"
    )
    assert {row["outcome"] for row in done.results.values()} == {"pass"}, done.output
    assert {id.rpartition("/")[2] for id in done.results} == {"decode", "encode", "truncate"}
