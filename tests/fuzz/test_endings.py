"""However a campaign ends, it says so in one line and leaves nothing behind."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import psutil
import pytest
from support import BIN, command, environment, need_atheris, wrapper

QUICK = ("--schema=byte", "--time=0.1")


def fuzz(folder, *arguments):
    need_atheris()
    return command("binconform-fuzz", *arguments, cwd=folder)


def is_running(process):
    with suppress(psutil.NoSuchProcess):
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    return False


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP, signal.SIGKILL])
def test_a_signal_leaves_no_process_and_no_file(tmp_path, number):
    need_atheris()
    wrapper(tmp_path)
    (scratch := tmp_path / "scratch").mkdir()
    impl = f"--impl-cmd={sys.executable} -m binconform.harness.worker impl"
    with subprocess.Popen(
        [BIN / "binconform-fuzz", impl, "--schema=byte", "--time=600"],
        cwd=tmp_path,
        env=environment(TMPDIR=str(scratch)),
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
    ) as campaign:
        assert b"guided by" in campaign.stderr.readline()
        family = psutil.Process(campaign.pid).children(recursive=True)
        assert len(family) >= 3 and any(scratch.iterdir())
        campaign.send_signal(number)
        campaign.wait(60)
    deadline = time.monotonic() + 60
    while (any(map(is_running, family)) or any(scratch.iterdir())) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert not any(map(is_running, family)) and not any(scratch.iterdir())


@pytest.mark.skipif(sys.platform != "linux", reason="it needs a folder that even root cannot write")
@pytest.mark.parametrize("flag", ["--corpus", "--findings"])
def test_a_folder_that_cannot_be_written_is_an_error(tmp_path, flag):
    done = fuzz(tmp_path, wrapper(tmp_path), *QUICK, f"{flag}=/proc")
    [line] = done.stderr.splitlines()
    assert done.returncode == 2 and "/proc: cannot be written to" in line


def test_a_closed_pipe_is_an_error(tmp_path):
    need_atheris()
    reader, writer = os.pipe()
    os.close(reader)
    words = [BIN / "binconform-fuzz", wrapper(tmp_path), *QUICK]
    done = subprocess.run(
        words, cwd=tmp_path, env=environment(), stdout=writer, stderr=subprocess.PIPE, text=True
    )
    os.close(writer)
    assert done.returncode == 2 and done.stderr.endswith("the output was closed before its end\n")


def test_refusing_bad_input_and_declining_the_rest_is_an_error(tmp_path):
    decline = "raise NotImplementedError"
    impl = wrapper(tmp_path, decode=f"codec.decode(data, schema); {decline}", encode=decline)
    done = fuzz(tmp_path, impl, "--time=1")
    assert done.returncode == 2 and "no valid input passed" in done.stderr


def test_a_name_cannot_command_a_ci_runner(tmp_path):
    done = fuzz(tmp_path, wrapper(tmp_path, extra="NAME = '::error::a\\n::stop::\\x1b'"), *QUICK)
    assert done.returncode == 0 and "\x1b" not in done.output
    assert not [line for line in done.output.splitlines() if line.lstrip().startswith("::")]
