"""`binconform explain`."""

import pytest
from support import command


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
