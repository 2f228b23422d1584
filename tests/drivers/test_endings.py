"""The harness always ends, says why in a line, and leaves nothing behind."""

import json
import os
import signal
import subprocess
import sys
import time

import psutil
import pytest
from support import BIN, command, environment, outcomes, run_suite, wrapper, write

from binconform.harness.core.errors import exit_status
from binconform.harness.core.text import inert

ONE = "best/integer/short-order/decode"
REFERENCE = "--impl=binconform.reference.best"
RUN = ("binconform", "run", REFERENCE, ONE)
# It spins, and so does a daemon of its own. Neither reads stdin or heeds SIGTERM.
STUBBORN = """
    trap '' TERM HUP
    read hello; echo '{"protocol": 1, "format": "best"}'; read request
    mktemp >&2
    (setsid sh -c 'echo $$ > daemon; while :; do sleep 1; done' &)
    env -i sleep 300 &
    until [ -s daemon ]; do sleep 0.02; done
    echo $$ $! $(cat daemon) > pids.new; mv pids.new pids
    while :; do :; done
"""


def start(folder, program, *arguments, **more):
    pipe = subprocess.PIPE
    keywords = {"stdout": pipe, "stderr": pipe, "env": environment(), "text": True} | more
    return subprocess.Popen([BIN / program, *arguments], cwd=folder, **keywords)


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def has_ended(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize(
    ("front", "number", "status"),
    [
        ("binconform", signal.SIGTERM, 143),
        ("binconform", signal.SIGHUP, 129),
        ("binconform", signal.SIGKILL, -9),
        ("pytest", signal.SIGTERM, 2),
    ],
)
def test_nothing_outlives_the_harness(tmp_path, front, number, status):
    write(tmp_path, "stubborn.sh", STUBBORN)
    (scratch := tmp_path / "scratch").mkdir()
    arguments = ["run", "--timeout=99"] if front == "binconform" else ["--impl-timeout=99"]
    env = environment(TMPDIR=str(scratch))
    with start(tmp_path, front, *arguments, "--impl-cmd=sh stubborn.sh", env=env) as harness:
        wait_until((tmp_path / "pids").exists)
        pids = list(map(int, (tmp_path / "pids").read_text().split()))
        assert len(pids) == 3 and any(path.is_file() for path in scratch.rglob("*"))
        harness.send_signal(number)
        output = "".join(harness.communicate(timeout=60))
    assert harness.returncode == status and "Traceback" not in output
    wait_until(lambda: all(map(has_ended, pids)) and not any(scratch.iterdir()))


def test_a_pause_is_not_the_implementation_s_time(tmp_path):
    hold = "open('began', 'w').close()\n    while not os.path.exists('go'): time.sleep(0.01)"
    impl = wrapper(tmp_path, decode=hold)
    with start(tmp_path, "binconform", "run", impl, ONE, "--timeout=2", "--log=log") as harness:
        wait_until((tmp_path / "began").exists)
        harness.send_signal(signal.SIGSTOP)
        time.sleep(2.2)
        harness.send_signal(signal.SIGCONT)
        time.sleep(0.1)
        (tmp_path / "go").touch()
        harness.communicate(timeout=60)
    assert harness.returncode == 0 and "the child ended" not in (tmp_path / "log").read_text()


def test_a_huge_answer_costs_one_case(tmp_path):
    huge = "if schema == 'short' and data == b'\\1\\2': return bytes(34_000_000)"
    done = run_suite(tmp_path, wrapper(tmp_path, decode=huge), "best/integer/*", "--timeout=60")
    assert (done.returncode, outcomes(done)) == (1, {ONE: "fail"})
    assert "over the limit of 64 MiB" in done.stdout


def test_a_fatal_error_on_stdout_is_a_crash(tmp_path):
    hello = """read _; echo '{"protocol": 1, "format": "best"}'"""
    write(tmp_path, "mine.sh", f"{hello}; read _; echo 'Fatal: no memory'; exit 255")
    done = run_suite(tmp_path, "--impl-cmd=sh mine.sh", ONE)
    assert outcomes(done) == {ONE: "crash"} and "Fatal: no memory" in done.stdout


@pytest.mark.parametrize(
    "more", [["--log=/dev/full"], ["--log=/dev/full", "--inprocess"], ["--json=/dev/full"]]
)
def test_a_full_disk_is_one_line(tmp_path, more):
    done = command(*RUN, *more, cwd=tmp_path)
    assert done.returncode == 2
    assert done.stderr.splitlines()[-1].endswith(": cannot be written: No space left on device")
    assert "Traceback" not in done.output and "Exception" not in done.output


@pytest.mark.parametrize("cause", ["closed before its end", "No space left on device"])
def test_an_output_that_cannot_be_written_is_one_line(tmp_path, cause):
    reading, stdout = os.pipe()
    os.close(reading)
    with open(stdout, "w") as closed, open("/dev/full", "w") as full:
        harness = start(tmp_path, *RUN, stdout=closed if "closed" in cause else full)
    [line] = harness.communicate(timeout=60)[1].splitlines()
    assert harness.returncode == 2 and line.endswith(cause)


@pytest.mark.parametrize(
    "error", [KeyError("a\n::error::b"), RecursionError(), MemoryError(), OSError(28, "Full", "f")]
)
def test_an_unforeseen_error_is_one_line(error, capsys):
    def fail():
        raise error

    before = sys.getrecursionlimit(), signal.getsignal(signal.SIGTERM)
    assert exit_status("ours", fail) == 2
    [line] = capsys.readouterr().err.splitlines()
    assert line.startswith("ours: error: ")
    assert (sys.getrecursionlimit(), signal.getsignal(signal.SIGTERM)) == before


def test_a_redirected_stdout_and_a_step_summary_are_added_to(tmp_path):
    log, summary = tmp_path / "log", write(tmp_path, "summary", "earlier step")
    with log.open("w") as stdout:
        print("earlier line", file=stdout, flush=True)
        start(tmp_path, *RUN, "--markdown=/dev/stdout", stdout=stdout).communicate()
        print("later line", file=stdout)
    lines = log.read_text().splitlines()
    assert (lines[0], lines[-1]) == ("earlier line", "later line")
    assert any(line.startswith("## ") for line in lines)
    for text, env in (("earlier step\n\n## ", {"GITHUB_STEP_SUMMARY": str(summary)}), ("## ", {})):
        command(*RUN, "--markdown=summary", cwd=tmp_path, env=env)
        assert summary.read_text().startswith(text)


@pytest.mark.parametrize("more", [[], ["--inprocess"]])
def test_a_deep_vector_runs_and_the_codec_gets_no_more_stack(tmp_path, more):
    value = json.loads("[" * 400 + "]" * 400)
    vector = {"id": "deep/list", "source": "ruling", "reject": "encode", "value": value}
    write(tmp_path, "deep.yaml", json.dumps({"format": "binn", "vectors": [vector]}))
    impl = wrapper(tmp_path, "binn", encode="if sys.getrecursionlimit() != 1000: return b''")
    done = run_suite(tmp_path, impl, "--vectors=deep.yaml", "*deep/list*", *more)
    assert [row["outcome"] for row in done.results.values()] == ["pass"]


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("::error::a\n  ::stop-commands::b", ":\\:error::a\n  :\\:stop-commands::b"),
        ("a ##[group] ##VSO[task]", "a ##\\[group] ##VSO\\[task]"),
        ("\x1b[2J\r::a\u2028::b", "\\x1b[2J\\r::a\\u2028::b"),
        ("std::vec\n## title [x]", "std::vec\n## title [x]"),
    ],
)
def test_inert_text_commands_nothing(text, shown):
    assert inert(text) == inert(shown) == shown
