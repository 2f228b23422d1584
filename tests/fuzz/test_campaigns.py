"""Campaigns. A search stops at its finding; the time it is allowed is a ceiling, not a measure."""

import re
import signal
import subprocess
import sys
import sysconfig
import time

import pytest
import yaml
from support import (
    BIN,
    KNOWN,
    ROOT,
    command,
    environment,
    need,
    need_atheris,
    run_suite,
    wrapper,
    write,
)

from benchmarks.planted import BUGS
from binconform.harness.core.hexes import parse_hex
from binconform.harness.drivers import launch
from binconform.harness.drivers.python.in_process import InProcess
from binconform.harness.drivers.python.module import Module
from binconform.harness.judging.judge import judge
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import load_suite
from binconform.reference import FORMATS

PLANTED = {bug.name: bug for bug in BUGS}
UNTIL_FOUND = ("--time=100", "--max-findings=1")


def fuzz(folder, *arguments, **keywords):
    need_atheris()
    return command("binconform-fuzz", "--seed=1", *arguments, cwd=folder, **keywords)


def findings(folder):
    return [
        yaml.safe_load(p.read_text())["vectors"][0] for p in sorted(folder.glob("findings/*.yaml"))
    ]


def replay(folder, impl, *more):
    return run_suite(folder, impl, "--vectors=findings", "*/fuzz/*", "--timeout=1", *more)


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.slow
def test_a_short_campaign_finds_nothing_in_the_reference(tmp_path, format):
    done = fuzz(tmp_path, f"--impl=binconform.reference.{format}", "--time=4", "--level=should")
    assert done.returncode == 0 and ": 0 findings" in done.stdout, done.output


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("blob-three-deep", "Decoding any blob nested 3 deep raises IndexError at"),
        ("negative-decimal-deep", "Decodes .*bigdecimal.* to the wrong value"),
        (
            "regex-flags-nested",
            "Hangs on decoding .*regex.*planted_regex_flags_nested.py in read_value",
        ),
        ("long-min-deep", "Decoding .*long.* crashes.*died of SIGSEGV"),
        ("caseless-in-array", "Decoding .*collection.* raises IndexError at"),
    ],
)
@pytest.mark.slow
def test_a_deep_bug_becomes_a_vector_that_fails_until_it_is_fixed(tmp_path, name, cause):
    bug = PLANTED[name]
    impl = f"--impl={bug.write(tmp_path)}"
    assert fuzz(tmp_path, impl, *UNTIL_FOUND, "--timeout=1").returncode == 1
    [found] = findings(tmp_path)
    assert re.match(cause, found["why"])
    assert replay(tmp_path, impl).returncode == 1
    assert replay(tmp_path, f"--impl=binconform.reference.{bug.format}").returncode == 0


@pytest.mark.timeout(240)  # some of the bugs are endless loops
@pytest.mark.slow
def test_no_vector_reaches_a_planted_bug(tmp_path, monkeypatch):
    names = [bug.write(tmp_path) for bug in BUGS]
    monkeypatch.syspath_prepend(tmp_path)
    cases = {format: load_suite(format).cases() for format in FORMATS}
    for bug, name in zip(BUGS, names, strict=True):
        planted = InProcess(Module(name))
        failing = [case.id for case in cases[bug.format] if judge(case, planted, None).problem]
        assert failing == [], bug.name


@pytest.mark.parametrize(
    ("bug", "cause"),
    [
        (
            {"decode": "if schema == 'string' and len(data) > 4: bytes(int.from_bytes(data[:4]))"},
            "crashes with MemoryError at impl.py:6",
        ),
        (
            {"decode": "if schema == 'uuid': data = data.ljust(16)"},
            "Accepts invalid input (rule truncation): the uuid is cut short",
        ),
        (
            {"decode": "if schema == 'byte' and data == b'\\x2a': raise ValueError"},
            "Refuses to decode the byte 42; 41 passes",
        ),
        (
            {"decode": "if schema == 'byte' and data == b'\\x2a': os._exit(0)"},
            "Decoding the byte 42 crashes: exited",
        ),
        (
            {"encode": "if schema == 'byte' and value == 42: value = 43"},
            "Writes wrong bytes for the byte 42",
        ),
    ],
)
def test_each_kind_of_finding_replays(tmp_path, bug, cause):
    impl = wrapper(tmp_path, **bug)
    schema = re.search(r"schema == '(\w+)'", *bug.values())[1]
    assert fuzz(tmp_path, impl, f"--schema={schema}", *UNTIL_FOUND).returncode == 1
    assert cause in findings(tmp_path)[0]["why"]
    assert replay(tmp_path, impl).returncode == 1


def test_one_line_that_raises_is_one_finding(tmp_path):
    fuzz(tmp_path, wrapper(tmp_path, decode="if schema == 'string': data[99999]"), "--time=2")
    assert len(findings(tmp_path)) == 1


def test_a_campaign_goes_on_after_seeds_kill_the_target(tmp_path):
    bugs = "if schema == 'long': os.abort()\n    if schema == 'byte' and data == b'\\x2a': return 0"
    done = fuzz(tmp_path, wrapper(tmp_path, decode=bugs), "--time=100", "--max-findings=2")
    wrong, crash = sorted(found["why"] for found in findings(tmp_path))
    assert wrong.startswith("Decodes the byte 42") and crash.startswith("Decoding any long crashes")
    assert "restart" in done.stdout


def test_the_level_decides_and_open_points_are_never_findings(tmp_path):
    lenient = "if schema == 'boolean' and len(data) == 1: return data != b'\\0'"
    assert fuzz(tmp_path, wrapper(tmp_path, decode=lenient), "--time=2").returncode == 0
    assert fuzz(tmp_path, "--impl=impl", *UNTIL_FOUND, "--level=should").returncode == 1
    strict = "if schema == 'boolean' and data not in (b'\\0', b'\\xff'): raise ValueError"
    assert (
        fuzz(tmp_path, wrapper(tmp_path, "gambas", strict), "--time=2", "--level=should").returncode
        == 0
    )


def test_crash_only_ignores_values(tmp_path):
    impl = wrapper(tmp_path, decode="if schema != 'uuid': return 0\n    data[15]")
    assert fuzz(tmp_path, impl, "--crash-only", "--mutator=bytes", "--time=3").returncode == 0
    assert [found["why"].split(":")[0] for found in findings(tmp_path)] == [
        "Decoding invalid input raises IndexError at impl.py"
    ]


def test_an_input_has_the_same_level_in_a_campaign_and_in_a_run(tmp_path):
    impl = wrapper(tmp_path, decode="if schema == 'uuid': data[15]")
    done = fuzz(tmp_path, impl, "--schema=uuid", "--time=1", "--max-findings=1")
    assert done.returncode == 0 and "warning: Decoding invalid input raises Index" in done.stdout
    assert replay(tmp_path, impl).returncode == 0
    assert replay(tmp_path, impl, "--level=should").returncode == 1
    assert fuzz(tmp_path, impl, "--schema=uuid", *UNTIL_FOUND, "--level=should").returncode == 1


def test_a_warning_does_not_hide_a_failure_at_its_line(tmp_path):
    impl = wrapper(tmp_path, decode="data[1] if data != b'\\x2a\\x2a' else data[2]")
    assert fuzz(tmp_path, impl, "--schema=short", *UNTIL_FOUND).returncode == 1
    [found] = findings(tmp_path)
    assert found["hex"] == "2a2a" and replay(tmp_path, impl).returncode == 1


def test_real_findings_are_distinct_and_a_known_file_hides_them(tmp_path):
    assert fuzz(tmp_path, "--impl=js_binary", "--time=100", "--max-findings=2").returncode == 1
    assert "varint-over-long" in {found["rule"] for found in findings(tmp_path)}
    rows = replay(tmp_path, "--impl=js_binary").results.values()
    assert sum(row["gates"] for row in rows) == 2
    done = fuzz(tmp_path, "--impl=js_binary", "--time=3", f"--known={KNOWN}/js-binary-pypi.yaml")
    assert done.returncode == 0 and "known and left out" in done.stdout


def test_another_program_is_fuzzed_in_parallel_jobs(tmp_path):
    impl = f"--impl-cmd={sys.executable} -m binconform.harness.worker {PLANTED['blob-three-deep'].write(tmp_path)}"
    assert fuzz(tmp_path, impl, *UNTIL_FOUND, "--jobs=2", "--corpus=my corpus").returncode == 1
    assert replay(tmp_path, impl).returncode == 1
    assert sorted(path.name for path in tmp_path.iterdir() if path.is_dir()) == [
        "findings",
        "my corpus",
    ]


def test_ctrl_c_loses_nothing_and_the_corpus_resumes(tmp_path):
    need_atheris()
    impl = f"--impl={PLANTED['blob-three-deep'].write(tmp_path)}"
    words = [BIN / "binconform-fuzz", impl, "--time=600", "--corpus=corpus"]
    with subprocess.Popen(
        words, cwd=tmp_path, env=environment(), stdout=subprocess.PIPE, text=True
    ) as campaign:
        while not findings(tmp_path) and campaign.poll() is None:
            time.sleep(0.1)
        campaign.send_signal(signal.SIGINT)
        assert "stopped early" in campaign.communicate(timeout=60)[0]
    assert campaign.returncode == 1 and any((tmp_path / "corpus").iterdir())
    [first] = (tmp_path / "findings").iterdir()
    first.write_text(annotated := first.read_text() + "# mine\n")
    assert fuzz(tmp_path, impl, *UNTIL_FOUND, "--corpus=corpus", "--no-seeds").returncode == 1
    assert first.read_text() == annotated and replay(tmp_path, impl).returncode == 1


def test_a_corpus_of_the_first_release_is_read(tmp_path):
    write(tmp_path, "corpus/one", '[{"array":"string"},{}]\n\1\x0bopen sesame')
    bug = "if schema == {'array': 'string'} and sum(data) == 1116 and len(data) == 13: data[99]"
    fuzz(
        tmp_path, wrapper(tmp_path, "jsbinary", bug), *UNTIL_FOUND, "--corpus=corpus", "--no-seeds"
    )
    assert parse_hex(findings(tmp_path)[0]["hex"]) == b"\1\x0bopen sesame"


def test_a_campaign_that_checks_nothing_is_an_error(tmp_path):
    refuse = "raise NotImplementedError"
    done = fuzz(tmp_path, wrapper(tmp_path, decode=refuse, encode=refuse), "--time=1")
    assert done.returncode == 2 and "nothing was checked" in done.stderr


def test_address_sanitizer_finds_an_over_read_in_c(tmp_path):
    clang = need("clang", "clang libclang-rt-14-dev")
    flags = "-shared", "-fPIC", "-g", "-O1", "-fsanitize=address,fuzzer-no-link"
    source, include = ROOT / "tests/fuzz/over_read.c", sysconfig.get_path("include")
    subprocess.run(
        [clang, *flags, f"-I{include}", source, "-o", tmp_path / "over_read.so"], check=True
    )
    assert "add --asan" in run_suite(tmp_path, "--impl=over_read").stderr
    done = fuzz(
        tmp_path, "--impl=over_read", "--asan", "--crash-only", *UNTIL_FOUND, "--corpus=corpus"
    )
    assert done.returncode == 1 and "heap-buffer-overflow" in findings(tmp_path)[0]["why"]
    assert (
        "heap-buffer-overflow"
        in replay(tmp_path, "--impl=over_read", "--asan", "--timeout=30").stdout
    )
    # No Python is instrumented here, so whatever libFuzzer sees is the C code's own coverage.
    preload = launch.environment(Settings(asan=True)) | {"BINCONFORM_IMPL": "over_read"}
    target = "-m", "binconform.fuzz.targets.fuzz_binn", "-runs=1"
    log = command("python", *target, cwd=tmp_path, env=preload).stderr
    assert int(re.search(r"INITED cov: (\d+)", log)[1]) >= 2


@pytest.mark.parametrize("format", FORMATS)
def test_a_plain_target_takes_libfuzzer_arguments(tmp_path, format):
    assert (
        fuzz(tmp_path, f"--impl=binconform.reference.{format}", "--write-seeds=.").returncode == 0
    )
    target = (
        "-m",
        f"binconform.fuzz.targets.fuzz_{format}",
        "-dict=tokens.dict",
        "-runs=400",
        "seeds",
    )
    done = command("python", *target, "-seed=1", cwd=tmp_path)
    assert done.returncode == 0 and re.search(r"Done \d+ runs", done.stderr)
    wrapper(tmp_path, format, decode="data[0]")
    broken = command("python", *target, cwd=tmp_path, env={"BINCONFORM_IMPL": "impl"})
    assert broken.returncode == 77 and "IndexError" in broken.output
