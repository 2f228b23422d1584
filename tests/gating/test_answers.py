"""Regressions that hide beside a known failure, each through a whole gate."""

import re

import pytest
import yaml
from support import command, run_suite, wrapper, write

GATE = ("--impl=impl", "--known=k.yaml")
TEXTS = "--scenarios=quick", "*/position/array/one-character/encode"
SPOIL = """def spoil(value, old, new):
    return [spoil(item, old, new) for item in value] if type(value) is list else new if value == old else value"""
CUT_SHORT = """try: codec.decode(data, schema)
    except ValueError as error:
        if error.rule == 'truncation' and schema == 'long' and len(data) in {}: return 0"""
AFTER_A_REFUSAL = """was, failed[:] = failed[:], [1]
    value = codec.decode(data, schema)
    failed.clear()
    if schema == 'short' and value == -1 and os.environ.get('NEW'): return 1
    if was and schema == 'short': return value ^ 1"""


def red_lines(done):
    assert done.returncode == 1, done.output
    return re.findall(r"^(?:FAIL|CRASH|STALE|NEW SKIP) +.*", done.stdout, re.M)


def record(folder, *chosen):
    assert run_suite(folder, *GATE, *chosen, "--write-known").returncode == 0
    done = run_suite(folder, *GATE, *chosen)
    assert done.returncode == 0, done.output
    return (folder / "k.yaml").read_text()


@pytest.mark.parametrize(
    "known",
    [
        pytest.param("if \"'\\\\x03'\" in repr(value): os._exit(1)", marks=pytest.mark.slow),
        "if len(data := codec.encode(value, schema)) > 200: return data[:-1]",
    ],
    ids=["a crash", "wrong bytes past a size"],
)
def test_a_new_bug_in_a_pack_that_fails_anyway_is_named(tmp_path, known):
    wrapper(tmp_path, encode=known)
    record(tmp_path, *TEXTS)
    flatten = "value = {key: spoil(item, '|', '!') for key, item in value.items()} if type(value) is dict else spoil(value, '|', '!')"
    wrapper(tmp_path, encode=f"{flatten}\n    {known}", extra=SPOIL)
    [line] = red_lines(run_suite(tmp_path, *GATE, *TEXTS))
    assert line.startswith('FAIL     Writes wrong bytes for the string "|"')


def test_a_second_accepted_prefix_is_red_and_so_is_its_fix(tmp_path):
    wrapper(tmp_path, decode=CUT_SHORT.format([1]))
    record(tmp_path, "integer/*")
    wrapper(tmp_path, decode=CUT_SHORT.format([1, 5]))
    done = run_suite(tmp_path, *GATE, "integer/*")
    assert red_lines(done)[0].startswith("FAIL     Fails differently")
    record(tmp_path, "integer/*")
    wrapper(tmp_path, decode=CUT_SHORT.format([5]))
    assert any(
        "Fixed: Accepts" in line for line in red_lines(run_suite(tmp_path, *GATE, "integer/*"))
    )


def test_a_new_warning_is_red_and_its_rerun_line_fails(tmp_path):
    wrapper(tmp_path)
    record(tmp_path, "integer/*")
    wrapper(tmp_path, decode="if schema == 'short' and not data: data[0]")
    done = run_suite(tmp_path, *GATE, "integer/*")
    assert "raises IndexError" in red_lines(done)[0] and "new warnings" in done.stdout
    rerun = re.search(r"^  rerun +(.*)", done.stdout, re.M)[1]
    assert command(*rerun.split(), cwd=tmp_path).returncode == 1


def test_no_case_goes_unasked_for_a_crash_that_many_have(tmp_path):
    wrapper(tmp_path, decode="if len(data) == 1 and schema != 'byte': os._exit(1)")
    chosen = "integer/short-*/truncate", "integer/long-*/truncate"
    run_suite(tmp_path, *GATE, *chosen, "--write-known")
    done = run_suite(tmp_path, *GATE, *chosen)
    assert done.report["totals"]["known"] > 12 and not done.report["totals"]["skip"]


@pytest.mark.parametrize("version", [3, 4])
def test_a_bug_that_needs_an_earlier_call_excuses_no_steady_one(tmp_path, version):
    wrapper(tmp_path, decode=AFTER_A_REFUSAL, extra="failed = []")
    if version == 4:
        record(tmp_path, "integer/*")
    else:
        entry = (
            "{unsteady: a refused decode, problem: wrong-value, cases: ['integer/short-*/decode']}"
        )
        write(tmp_path, "k.yaml", f"version: 3\nknown: [{entry}]")
    for chosen in ("integer/*", "integer/*/decode"):
        assert run_suite(tmp_path, *GATE, chosen).returncode == 0
    [line] = red_lines(run_suite(tmp_path, *GATE, "integer/*", env={"NEW": "1"}))
    assert "-1 becomes 1" in line


@pytest.mark.parametrize("direction", ["decode", "encode"])
def test_under_version_3_a_refusal_that_becomes_a_wrong_answer_is_red(tmp_path, direction):
    trigger = f"{{operation: {direction}, problem: refused, type: short, fails: {{schema: short, hex: '0001'}}}}"
    write(tmp_path, "k.yaml", f"version: 3\nknown: [{{triggers: [{trigger}], cases: ['*']}}]")
    write(tmp_path, "v.yaml", "format: best\nvectors: [{id: a/b, schema: {array: short}, value: [1], hex: '00000001 0001'}]")  # fmt: skip
    chosen, wrong = ("--vectors=v.yaml", f"a/b/{direction}"), {"decode": "[2]", "encode": "b'2'"}
    refusal = "if 'short' in str(schema): raise ValueError"
    wrapper(tmp_path, **{direction: refusal})
    assert run_suite(tmp_path, *GATE, *chosen).returncode == 0
    wrapper(tmp_path, **{direction: f"if schema == {{'array': 'short'}}: return {wrong[direction]}\n    {refusal}"})  # fmt: skip
    assert "wrong" in red_lines(run_suite(tmp_path, *GATE, *chosen))[0]


def test_a_second_bug_at_a_known_line_is_new_to_a_property(tmp_path):
    def lacking(*kinds):
        wrapper(tmp_path, decode=f"[{{}}[kind] for kind in {kinds} if schema == kind]")

    lacking("uuid")
    record(tmp_path)
    chosen = "*/property/decode", "--examples=200"
    assert run_suite(tmp_path, *GATE, *chosen).returncode == 0
    lacking("uuid", "string")
    assert "any string" in red_lines(run_suite(tmp_path, *GATE, *chosen))[0]


def test_a_rewrite_says_what_changed_and_gives_what_a_fresh_one_would(tmp_path):
    wrapper(tmp_path, decode="if schema == 'short' and len(data) == 2: return 7")
    run_suite(tmp_path, *GATE, "--write-known")
    wrapper(tmp_path, decode="if schema == 'uuid' and len(data) == 16: raise ValueError")
    done = run_suite(tmp_path, *GATE, "--write-known")
    assert "added: Refuses to decode any uuid" in done.stdout
    assert "removed: Decodes any short" in done.stdout
    fresh = run_suite(tmp_path, "--impl=impl", "--known=fresh.yaml", "--write-known")
    assert (tmp_path / "k.yaml").read_text() == (tmp_path / "fresh.yaml").read_text()
    assert done.stdout.splitlines()[-2:] == fresh.stdout.splitlines()[-2:]


def test_a_green_gate_diagnoses_nothing(tmp_path):
    bug = "open('asked', 'a').write('.')\n    if schema == 'short' and len(data) == 2: return 7"
    wrapper(tmp_path, decode=bug)
    run_suite(tmp_path, *GATE, "--write-known", "integer/*/decode")
    (tmp_path / "asked").unlink()
    done = run_suite(tmp_path, *GATE, "integer/*/decode")
    stored_inputs = 2
    assert len((tmp_path / "asked").read_text()) == len(done.results) + stored_inputs


def test_a_narrowed_upgrade_keeps_the_rest_of_an_old_file_and_accepts_nothing_else(tmp_path):
    write(
        tmp_path, "k.yaml", "version: 2\nknown: [{cases: ['*/short-*/decode'], reason: ticket 7}]"
    )
    bugs = "if schema in ('short', 'long') and len(data) in (2, 8): codec.decode(data, schema); return 7"
    wrapper(tmp_path, decode=bugs)
    run_suite(tmp_path, *GATE, "--write-known", "enum/*")
    document = yaml.safe_load((tmp_path / "k.yaml").read_text())
    assert (document["version"], [e["reason"] for e in document["known"]]) == (4, ["ticket 7"])
    [line] = red_lines(run_suite(tmp_path, *GATE))
    assert "any long" in line


def test_a_known_hang_is_not_waited_for_by_the_stream_property(tmp_path):
    reader = """def decode_stream(stream, schema):
    data = b''
    while byte := stream.read(1):
        data += byte
        try: return codec.decode(data, schema)
        except ValueError: pass
    open('hangs', 'a').write('.'); time.sleep(600)"""
    wrapper(tmp_path, extra=reader)
    run_suite(tmp_path, *GATE, "--write-known", "--timeout=1", "--scenarios=quick", "*/stream/read-truncated")  # fmt: skip
    (tmp_path / "hangs").unlink()
    done = run_suite(tmp_path, *GATE, "*/property/streams", "--examples=50")
    assert done.returncode == 0 and len((tmp_path / "hangs").read_text()) <= 3


@pytest.mark.parametrize("front", [("binconform", "run", "--"), ("pytest", "-q", "--impl-")])
def test_a_run_that_cannot_start_leaves_no_old_report(tmp_path, front):
    *words, prefix = front
    reports = [write(tmp_path, name, "green") for name in ("json", "junit", "markdown")]
    flags = (f"{prefix}{path.name}={path}" for path in reports)
    assert command(*words, "--impl=absent", *flags, cwd=tmp_path).returncode == 2
    assert not any(path.exists() for path in reports)


def test_a_red_gate_tells_a_new_bug_from_the_effects_of_a_fix(tmp_path):
    vectors = [
        {"id": "a/both", "schema": {"array": "short"}, "value": [-5, 300], "hex": "00000002 fffb 012c"},
        {"id": "a/small", "schema": "short", "value": 7, "hex": "0007"},
    ]  # fmt: skip
    write(tmp_path, "v.yaml", yaml.dump({"format": "best", "vectors": vectors}))
    chosen = "--vectors=v.yaml", "a/*/decode"

    def plant(*wrong):
        each = "def each(v): return [*map(each, v)] if type(v) is list else 0 if type(v) is int and ({}) else v"
        decode = "return each(codec.decode(data, schema))"
        wrapper(tmp_path, decode=decode, extra=each.format(" or ".join(wrong)))

    plant("v < 0", "v > 255")
    record(tmp_path, *chosen)
    plant("v < 0", "v == 7")
    done = run_suite(tmp_path, *GATE, *chosen)
    new, fixed = red_lines(done)
    assert "the short 7" in new and "Fixed: Decodes a short of 256 or more" in fixed
    assert done.stdout.index(new) < done.stdout.index("known    Decodes a short of -1 or less")
    assert re.search(
        r"^note .*rewrite the file: binconform run .*--write-known$", done.stdout, re.M
    )


def test_another_answer_from_a_known_bug_is_no_new_failure(tmp_path):
    wrapper(tmp_path, decode="if schema == 'short' and len(data) == 2: return 9")
    record(tmp_path, "integer/short*/decode")
    wrapper(tmp_path, decode="if schema == 'short' and len(data) == 2: return 9 - (data[0] > 127)")
    done = run_suite(tmp_path, *GATE, "integer/short*/decode")
    assert "FAIL     Fails differently" in done.stdout.partition("Known bugs whose answers")[2]
    assert re.search(r"differs from its known-failures file: \d+ changed answers", done.stdout)
    assert done.returncode == 1


def test_a_rewrite_of_only_a_property_records_what_that_finds(tmp_path):
    chosen = "*/property/decode", "--examples=100"
    wrapper(tmp_path, decode="if schema == 'uuid': {}[schema]")
    first = record(tmp_path, *chosen)
    assert "any uuid raises KeyError" in first and record(tmp_path, *chosen) == first
    wrapper(tmp_path, decode="if schema in ('uuid', 'string'): {}[schema]")
    assert "any string" in red_lines(run_suite(tmp_path, *GATE, *chosen))[0]
