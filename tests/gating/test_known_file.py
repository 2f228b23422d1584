"""The known-failures file is safe to live with: it reads back, and writers lose nothing."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from support import run_suite, wrapper, write

from binconform.harness.core.model import Call
from binconform.harness.diagnosing.cause import Cause, Trigger
from binconform.harness.gating.case_lists import folded, unfolded
from binconform.harness.gating.known import Known, KnownEntry
from binconform.harness.gating.known_file import known_text, read_known, update
from binconform.harness.gating.recorded import Recorded

GATE = ("--impl=impl", "--known=k.yaml")
BUG = "if schema == 'short' and len(data) == 2: return 7"
AWKWARD = (
    *("\ud800", "\0", "\x85", "\u2028", "\ufeff", "\r\n", "\x1b[31m", "'", '"', "\\", "#", ": "),
    *("null", "1e3", "0x1f", "- ", "{a,b}", "$utf16", "$hex", "\n<<<<<<< HEAD\n", "\n=======\n"),
)
HOSTILE = st.lists(st.sampled_from(AWKWARD) | st.text(max_size=3), min_size=1, max_size=4).map(
    lambda pieces: "".join(pieces) or "a"
)
WORDS = st.sampled_from(["a", "b", "c-1", "decode", "x" * 100])


@settings(derandomize=True, max_examples=200, deadline=None, database=None)
@given(HOSTILE, HOSTILE, HOSTILE, HOSTILE, st.binary(max_size=40))
def test_whatever_is_written_reads_back(cause, reason, place, part, data):
    schema = {"record": [[part, "string"]]}
    trigger = Trigger(type="text", contains=part, within=(part,))
    recorded = Recorded(
        Cause("decode", "refused", place, trigger), Call("decode", schema, {}, data)
    )
    entries = [
        KnownEntry(case="best/a/decode", cause=cause, reason=reason, triggers=(recorded,)),
        KnownEntry(
            outcome="crash", cause=cause, reason=reason, input=Call("encode", schema, {}, data)
        ),
        KnownEntry(outcome="skip", lacks=part, reason=reason, count=3),
    ]
    with TemporaryDirectory() as folder:
        path = Path(folder, "k.yaml")
        update(path, lambda _: Known(entries))
        read = read_known(path)
    assert known_text(read) == known_text(Known(entries))
    assert {entry.reason for entry in read.entries} == {reason}
    [back] = (one for entry in read.entries for one in entry.triggers)
    assert (back.cause.trigger, back.fails.schema, back.fails.data) == (trigger, schema, data)


@settings(derandomize=True, max_examples=200, deadline=None, database=None)
@given(st.sets(st.lists(WORDS, min_size=1, max_size=6).map("/".join), max_size=30))
def test_folded_ids_unfold_to_themselves(ids):
    assert sorted(one for line in folded(ids) for one in unfolded(line)) == sorted(ids)


def test_a_line_that_stands_for_too_many_cases_is_refused(tmp_path):
    write(tmp_path, "k.yaml", f"version: 3\nknown: [{{cases: ['{'{a,b}' * 40}']}}]")
    done = run_suite(tmp_path, wrapper(tmp_path), "--known=k.yaml")
    assert done.returncode == 2 and "k.yaml:2: one line stands for more than" in done.stderr


def test_writers_at_once_keep_each_others_entries(tmp_path):
    def add(number):
        entry = KnownEntry(case=f"best/own-{number}/decode")
        update(tmp_path / "k.yaml", lambda old: replace(old, entries=[*old.entries, entry]))

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(add, range(24)))
    assert len(read_known(tmp_path / "k.yaml").entries) == 24
    assert [path.name for path in tmp_path.iterdir()] == ["k.yaml"]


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
