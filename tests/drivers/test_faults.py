"""Each way that an implementation can misbehave, and what it costs."""

import sys

import psutil
import pytest
from support import outcomes, run_suite, wrapper, write

ONE = "best/integer/short-order/decode"
ON_ONE = "if schema == 'short' and data == b'\\1\\2': "
SOME = "best/integer/*"
HELLO = """print('{"protocol": 1, "format": "best"}', flush=True)"""


@pytest.mark.parametrize(
    ("action", "outcome", "shown"),
    [
        ("__import__('ctypes').string_at(0)", "crash", "SIGSEGV"),
        ("os._exit(3)", "crash", "exited with status 3"),
        ("sys.exit(0)", "crash", "SystemExit"),
        ("time.sleep(60)", "timeout", "no answer in 2 s"),
        ("[b'x' * 10**7 for _ in range(400)]", "crash", "memory limit of 200 MiB"),
        ("raise MemoryError", "crash", "MemoryError"),
        ("(f := lambda: f())()", "fail", "RecursionError"),
        ("return object()", "fail", "<object object"),
        ("return 513", "fail", "expected 258, got 513"),
        ("raise KeyError(7)", "fail", "KeyError: 7 [impl.py:6 in decode]"),
        ("raise ValueError('\\x1b[2J')", "fail", "refused: ValueError: \\x1b[2J"),
    ],
)
def test_a_fault_costs_one_case(tmp_path, action, outcome, shown):
    impl = wrapper(tmp_path, decode=ON_ONE + action)
    done = run_suite(tmp_path, impl, SOME, "--timeout=2", "--memory=200")
    assert (done.returncode, outcomes(done)) == (1, {ONE: outcome})
    assert len(done.results) > 80
    assert shown in done.stdout
    assert "Traceback" not in done.output and "server.py" not in done.output


def test_what_a_module_prints_does_no_harm(tmp_path):
    noise = "print('{}'); os.write(1, b'x' * 999); sys.stdin.read()"
    done = run_suite(tmp_path, wrapper(tmp_path, decode=noise, extra="print('loading')"), SOME)
    assert (done.returncode, outcomes(done)) == (0, {})


def test_a_hang_takes_its_descendants_with_it(tmp_path):
    sleeper = f"subprocess.Popen([sys.executable, '-c', 'import time; time.sleep(99)', {str(tmp_path)!r}], start_new_session=True).wait()"
    impl = wrapper(tmp_path, decode=sleeper, extra="import subprocess")
    assert outcomes(run_suite(tmp_path, impl, ONE, "--timeout=1")) == {ONE: "timeout"}
    alive = [
        p for p in psutil.process_iter(["cmdline"]) if str(tmp_path) in (p.info["cmdline"] or [])
    ]
    assert alive == []


@pytest.mark.parametrize(
    ("source", "arguments", "cause"),
    [
        ("", ["--impl=absent"], "there is no module absent"),
        ("import absent", ["--impl=mine"], "No module named 'absent'"),
        ("def f(:", ["--impl=mine"], "SyntaxError"),
        ("import os; os.abort()", ["--impl=mine"], "SIGABRT at start-up"),
        ("x = 1", ["--impl=mine"], "none of encode, decode"),
        ("def decode(data, schema): pass", ["--impl=mine"], "declares no format"),
        ("", ["--impl=json"], "its answers are not binn"),
        ("FORMAT = 'bin'\ndef decode(d, s): pass", ["--impl=mine"], "did you mean 'binn'"),
        ("", ["--impl=binconform.reference.best", "--dialect=v3"], "spec, es4j"),
        ("", ["--impl=binconform.reference.best", "--timeout=nan"], "positive number"),
        ("", ["--impl=binconform.reference.best", "--case=nope"], "no case matches"),
        ("", ["--impl=binconform.reference.best", "--rule=truncaton"], "did you mean"),
        ("", [], "exactly one of --impl and --impl-cmd"),
        ("", ["--impl-cmd=./absent"], "cannot start ./absent"),
        ("import sys; sys.exit('no licence')", ["--impl-cmd=python mine.py"], "| no licence"),
        ("print('Welcome!')", ["--impl-cmd=python mine.py"], "answered hello with Welcome!"),
        (
            f"input(); {HELLO}; input(); print('oops')",
            ["--impl-cmd=python mine.py"],
            'JSON with "id": 1',
        ),
        (
            f'input(); {HELLO}; input(); print(\'{{"id": 9, "value": 1}}\')',
            ["--impl-cmd=python mine.py"],
            "broke the protocol",
        ),
        (
            f"input(); {HELLO}\nwhile True: print('x' * 99999, end='')",
            ["--impl-cmd=python mine.py"],
            "limit of 64 MiB",
        ),
    ],
)
def test_a_run_that_cannot_be_made_stops_with_the_cause(tmp_path, source, arguments, cause):
    write(tmp_path, "mine.py", source)
    done = run_suite(tmp_path, *arguments)
    assert (done.returncode, done.results) == (2, {})
    assert cause in done.stderr and "Traceback" not in done.output


def test_any_program_is_asked_in_lock_step_and_restarted(tmp_path):
    write(
        tmp_path,
        "mine.py",
        f"""
        import json, os
        os.read(0, 99)
        {HELLO}
        while chunk := os.read(0, 99999):
            request = json.loads(chunk)  # fails if two requests are ever in the pipe
            if request.get("hex") == "01":
                os.abort()
            answer = {{"value": {{"$int": "x"}}}} if request.get("hex") == "00" else {{"rejected": ""}}
            print(json.dumps({{"id": request["id"], **answer}}), flush=True)
        """,
    )
    selected = "boolean/????/decode", "boolean/false/decode", "boolean/two/*", "enum/first/truncate"
    done = run_suite(tmp_path, f"--impl-cmd={sys.executable} mine.py", *selected, "--log=log")
    assert outcomes(done) == {
        "best/boolean/false/decode": "fail",
        "best/boolean/true/decode": "crash",
        "best/enum/first/truncate": "fail",
    }
    log = (tmp_path / "log").read_text()
    assert log.count('> {"op": "hello", "protocol": 1}') == 2 and "prefixes" not in log
