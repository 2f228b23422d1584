"""The known-failures file is safe to live with: it reads back, and writers lose nothing."""

import base64
import re
import zlib
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from support import command, need, run_suite, wrapper, write

from binconform.harness.core.errors import SetupError
from binconform.harness.core.model import Call
from binconform.harness.diagnosing.cause import Cause, Trigger
from binconform.harness.gating.known import Known, by_id
from binconform.harness.gating.known_causes import KnownCause, id_of
from binconform.harness.gating.known_file import known_text, parse, read_document
from binconform.harness.gating.result import Line
from binconform.harness.running.old_files.case_lists import unfolded
from binconform.harness.running.old_files.reading import read_entries
from binconform.harness.running.rows import titled

GATE = ("--impl=impl", "--known=k.yaml")
BUG = "if schema == 'short' and len(data) == 2: return 7"
AWKWARD = (
    *("\ud800", "\0", "\x85", "\u2028", "\ufeff", "\r\n", "\x1b[31m", "'", '"', "\\", "#", ": "),
    *("null", "1e3", "0x1f", "- ", "{a,b}", "$utf16", "$hex", "\n<<<<<<< HEAD\n", "\n=======\n"),
)
HOSTILE = st.lists(st.sampled_from(AWKWARD) | st.text(max_size=3), min_size=1, max_size=4).map(
    lambda pieces: "".join(pieces) or "a"
)
INPUTS = st.binary(max_size=40) | st.builds(lambda seed: Random(seed).randbytes(900), st.integers())


def text_of(known):
    return known_text(known, titled(known.causes.values()))


def read(text, reader=parse):
    with TemporaryDirectory() as folder:
        Path(folder, "k.yaml").write_text(text)
        return reader(read_document(Path(folder, "k.yaml")))


def file_with(cause, **more):
    return Known(by_id([KnownCause(id_of(cause), cause, **more)]))


@settings(derandomize=True, max_examples=200, deadline=None, database=None)
@given(HOSTILE, HOSTILE, HOSTILE, HOSTILE, INPUTS)
def test_whatever_is_written_reads_back(detail, reason, place, part, data):
    schema, trigger = {"record": [[part, "string"]]}, Trigger("text", contains=part, within=(part,))
    cause, call = (
        Cause("decode", "refused", place, trigger, detail=detail),
        Call("decode", schema, {}, data),
    )
    causes = [
        KnownCause(
            id_of(cause), cause, call, after=(replace(call, operation="encode"),), reason=reason
        ),
        replace(KnownCause.of_skips(f"no {part}"), reason=reason),
    ]
    lines = {
        "best/a/decode": Line("crash", "0a1b2c3d", "2x00112233", (causes[0].id,), own=True),
        "best/b/decode": Line("skip", skips="varies"),
    }
    known = Known(by_id(causes), lines)
    back = read(text_of(known))
    assert text_of(back) == text_of(known) and back.lines == lines
    assert {one.reason for one in back.causes.values()} == {reason}
    one = back.causes[causes[0].id]
    assert (one.cause, one.fails.schema, one.fails.data) == (cause, schema, data)
    assert [earlier.operation for earlier in one.after] == ["encode"]


def test_a_sentence_is_stored_whole_and_is_not_read_back():
    cause = Cause("decode", "refused", "at codec.py:7", Trigger("text", contains="a:1"))
    text = text_of(file_with(cause.as_stored()))
    [line] = (line for line in text.splitlines() if "cause:" in line and "#" not in line)
    assert "a:1" in line and ":7" not in text
    for edited in (
        text.replace(line, "  - cause: my own words"),
        text.replace(f"{line}\n    ", "  - "),
    ):
        assert text_of(read(edited)) == text


def test_an_input_of_16_mib_is_stored_in_little_room():
    data = b"a" * (2**24 + 1)
    text = text_of(
        file_with(Cause("decode", "refused", "", Trigger()), fails=Call("decode", None, {}, data))
    )
    [known] = read(text).causes.values()
    assert len(text) < 30_000 and known.fails.data == data


TRIGGER = "{operation: decode, problem: refused, least: %d, fails: {%s}}"
PACKED = base64.b64encode(zlib.compress(b"{}\n" + bytes(2**24))).decode()


@pytest.mark.parametrize(
    ("version", "field", "items", "cause"),
    [
        (3, "cases: [{}]", (f"'a/{n}/{'{0,1,2,3,4,5,6,7,8,9}' * 4}'" for n in range(99)), "limit of 100,000 cases"),
        (3, "triggers: [{}]", (TRIGGER % (n, "hex: 61*16000000") for n in range(99)), "limit of 256 MiB"),
        (4, "triggers: [{}]", (TRIGGER % (n, f"zlib: '{PACKED}'") for n in range(99)), "limit of 256 MiB"),
        (4, "triggers: [{}]", [TRIGGER % (1, f"zlib: '{PACKED[:40]}'")], "a compressed input is damaged"),
        (4, "triggers: [{}]", [TRIGGER % (1, "hex: '00', entry: sideways")], "unknown entry 'sideways'"),
        (4, "reason: alone", [], "the field 'triggers' is missing"),
    ],
    ids=["ids", "hex", "zlib", "damaged", "entry", "no-triggers"],
)  # fmt: skip
def test_a_bad_or_vast_entry_is_refused_at_its_line(version, field, items, cause):
    with pytest.raises(SetupError, match=f"k.yaml:3: .*{cause}"):
        read(
            f"version: {version}\nknown:\n  - {field.format(', '.join(items))}",
            parse if version == 4 else read_entries,
        )


@pytest.mark.parametrize(
    ("line", "cause"),
    [("a/b/decode", "a line is like"), ("a/b/decode pass 00", "a line is like"), ("a/a/decode fail 11", "a second line")],
)  # fmt: skip
def test_a_bad_line_is_refused_at_its_line(line, cause):
    with pytest.raises(SetupError, match=f"k.yaml:5: .*{cause}"):
        read(f"version: 4\nknown: []\nanswers:\n  - a/a/decode fail 00\n  - {line}")


def test_braces_stand_for_each_choice():
    assert unfolded("a/{b,c}/{d,e}") == ["a/b/d", "a/b/e", "a/c/d", "a/c/e"]


def test_a_line_that_stands_for_too_many_cases_is_refused(tmp_path):
    write(tmp_path, "k.yaml", f"version: 3\nknown: [{{cases: ['{'{a,b}' * 40}']}}]")
    done = run_suite(tmp_path, wrapper(tmp_path), "--known=k.yaml")
    assert done.returncode == 2 and "k.yaml:2: one line stands for more than" in done.stderr


def test_writers_at_once_keep_each_others_lines(tmp_path):
    impl = wrapper(tmp_path, decode="if schema in ('short', 'long', 'byte'): return 7")

    def add(kind):
        words = "run", impl, "--known=k.yaml", "--write-known", f"integer/{kind}-max/decode"
        assert command("binconform", *words, cwd=tmp_path).returncode == 0

    with ThreadPoolExecutor(3) as pool:
        list(pool.map(add, ["short", "long", "byte"]))
    known = parse(read_document(tmp_path / "k.yaml"))
    assert sum("-max/" in id for id in known.lines) == len(known.causes) == 3
    assert sorted(path.name for path in tmp_path.iterdir()) == ["impl.py", "k.yaml"]


def test_two_branches_files_merge_into_one_with_both_reasons(tmp_path):
    bugs = {"ours": BUG, "theirs": "if schema == 'long' and len(data) == 8: raise ValueError"}
    some = "--write-known", "integer/*"
    wrapper(tmp_path)
    run_suite(tmp_path, "--impl=impl", "--known=base", *some)
    for side, bug in bugs.items():
        run_suite(tmp_path, wrapper(tmp_path, decode=bug), f"--known={side}", *some)
        path = tmp_path / side
        path.write_text(re.sub("reason: .*", f"reason: {side}", path.read_text()))
    assert command(
        need("git", "git"), "merge-file", "ours", "base", "theirs", cwd=tmp_path
    ).returncode
    wrapper(tmp_path, decode="\n    ".join(bugs.values()))
    assert run_suite(tmp_path, "--impl=impl", "--known=ours", *some).returncode == 0
    entries = yaml.safe_load((tmp_path / "ours").read_text())["known"]
    assert [entry["reason"] for entry in entries] == ["ours", "theirs"]


def test_a_reason_that_is_edited_during_a_run_is_kept(tmp_path):
    arguments = wrapper(tmp_path, decode=BUG), "--known=k.yaml", "--write-known", "integer/*"
    run_suite(tmp_path, *arguments)
    edit = """if schema == 'long' and 'ticket' not in (text := open('k.yaml').read()):
        open('k.yaml', 'w').write(text.replace('reason: decodes to the wrong value', 'reason: ticket 7'))
    """
    wrapper(tmp_path, decode=edit + BUG)
    assert run_suite(tmp_path, *arguments).returncode == 0
    [entry] = yaml.safe_load((tmp_path / "k.yaml").read_text())["known"]
    assert entry["reason"] == "ticket 7"


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_merge_conflict_is_named_and_a_rewrite_keeps_both_sides_reasons(tmp_path, ending):
    lines = [
        *("version: 2", "known:", "<<<<<<< HEAD"),
        "  - {cases: [best/integer/short-max/decode], reason: ours}",
        "=======",
        "  - {cases: [best/integer/long-max/decode], reason: theirs}",
        ">>>>>>> other",
    ]
    (tmp_path / "k.yaml").write_bytes("".join(line + ending for line in lines).encode())
    wrapper(tmp_path, decode=f"{BUG}\n    if schema == 'long' and len(data) == 8: raise ValueError")
    refused = run_suite(tmp_path, *GATE)
    assert refused.returncode == 2 and "k.yaml:3: git's conflict markers" in refused.stderr
    assert run_suite(tmp_path, *GATE, "--write-known", "integer/*").returncode == 0
    entries = yaml.safe_load((tmp_path / "k.yaml").read_text())["known"]
    assert [entry["reason"] for entry in entries] == ["ours", "theirs"]
