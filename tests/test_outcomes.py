"""Each way that an implementation can misbehave, and what it costs."""

import sys

import psutil
import pytest
from support import failing_rules, outcomes, run_suite, wrapper, write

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
        ("(f := lambda: f())()", "crash", "RecursionError"),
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
    assert "Traceback" not in done.output and "worker.py" not in done.output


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


def test_a_run_that_checks_nothing_is_an_error(tmp_path):
    refuse = "raise NotImplementedError('later')"
    done = run_suite(tmp_path, wrapper(tmp_path, decode=refuse, encode=refuse))
    assert done.returncode == 2
    assert set(outcomes(done).values()) == {"skip"}
    assert "nothing was checked" in done.stdout and "cases: later" in done.stdout


def test_bytes_are_the_only_answer_to_encode(tmp_path):
    done = run_suite(
        tmp_path, wrapper(tmp_path, encode="return '0102'"), "integer/short-order/encode"
    )
    assert "encode returned str, not bytes" in done.stdout and done.returncode == 1


def test_an_unclean_refusal_fails_only_at_level_should(tmp_path):
    impl = wrapper(tmp_path, decode="if len(data) < 2 and schema == 'short': data[9]")
    lenient = run_suite(tmp_path, impl, SOME)
    assert (lenient.returncode, outcomes(lenient)) == (0, {})
    assert "came as an unexpected exception" in lenient.stdout
    strict = run_suite(tmp_path, impl, SOME, "--level=should")
    assert (strict.returncode, failing_rules(strict, "should")) == (1, {"truncation"})


@pytest.mark.parametrize(
    "extra", ["class Bad(Exception): pass", "Bad = KeyError; REJECTS = [KeyError]"]
)
def test_own_and_listed_exceptions_are_clean(tmp_path, extra):
    impl = wrapper(tmp_path, decode="if not data and schema == 'short': raise Bad()", extra=extra)
    assert run_suite(tmp_path, impl, SOME, "--level=should").returncode == 0


def test_a_missed_should_is_a_failure_that_does_not_gate(tmp_path):
    impl = wrapper(tmp_path, decode="if schema == 'boolean' and data == b'\\2': return False")
    done = run_suite(tmp_path, impl)
    assert (done.returncode, outcomes(done)) == (0, {"best/boolean/two/decode": "fail"})
    assert run_suite(tmp_path, impl, "--level=should").returncode == 1


@pytest.mark.parametrize(
    ("answer", "status"), [("return True", 0), ("raise ValueError", 0), ("return False", 1)]
)
def test_an_open_rule_allows_only_what_its_vector_lists(tmp_path, answer, status):
    impl = wrapper(tmp_path, "gambas", decode=answer)
    assert run_suite(tmp_path, impl, "gambas/boolean/one/decode").returncode == status


def test_a_declared_limit_excuses_a_refusal_but_no_wrong_answer(tmp_path):
    impl = wrapper(
        tmp_path, "jsbinary", "return 0", "raise ValueError", "LIMITS = ['beyond-53-bits']"
    )
    done = run_suite(tmp_path, impl, "uint/max/??code")
    assert outcomes(done) == {
        "jsbinary/uint/max/decode": "fail",
        "jsbinary/uint/max/encode": "skip",
    }


def test_an_encoder_may_choose_where_the_format_lets_it(tmp_path):
    reverse = "if type(value) is dict: value = dict(reversed(value.items()))"
    for format in ("binn", "best", "jsbinary"):
        assert run_suite(tmp_path, wrapper(tmp_path, format, encode=reverse)).returncode == 0


def test_a_binn_writer_may_use_the_long_forms_and_a_reader_may_be_shallow(tmp_path):
    extra = """
import importlib.util
spec = importlib.util.find_spec("binconform.reference.binn")
source = open(spec.origin).read().replace("if size < LONG_SIZE:", "if False:")
spec.loader.exec_module(long := importlib.util.module_from_spec(spec))
exec(source.replace("rest + 1 if rest + 1 < LONG_SIZE else ", ""), vars(long))
"""
    encode = "if type(value) is list and value[:1] == ['\\ud800']: value = ['?']"
    encode += "\n    return long.encode(value, dialect='v3')"
    decode = "if data[:60:3] == b'\\xe0' * 20: raise ValueError\n    options['dialect'] = 'v3'"
    done = run_suite(tmp_path, wrapper(tmp_path, "binn", decode, encode, extra), "--dialect=v3")
    assert done.returncode == 0 and failing_rules(done, "should") >= {"short-form-written"}


def test_a_failure_says_all_that_the_author_needs(tmp_path):
    impl = wrapper(tmp_path, encode="if schema == 'bigdecimal': options['dialect'] = 'es4j'")
    row = run_suite(tmp_path, impl).results["best/bigdecimal/five/encode"]
    assert row["message"].splitlines()[1:] == [
        "  rule      bigdecimal-layout (must; spec: 1.5)",
        "            A BigDecimal is a length, a scale and the unscaled value in two's complement. "
        "In dialect es4j the scale comes before the length.",
        '  schema    "bigdecimal"',
        '  input     {"$decimal": "5"}',
        "  expected  00 00 00 01 00 00 00 00 05",
        "  actual    00 00 00 00 00 00 00 01 05",
        "  differs   at byte 3, in length: expected 01, got 00",
        "  read back invalid: the unscaled value has no room for its sign (at byte 4)",
        "  rerun     binconform run --impl=impl --case=best/bigdecimal/five/encode",
    ]
    assert list(run_suite(tmp_path, *row["message"].split()[-2:]).results) == [row["id"]]


def test_failures_that_vanish_in_another_dialect_name_it(tmp_path):
    speak = "options['dialect'] = 'v3'"
    done = run_suite(tmp_path, wrapper(tmp_path, "binn", speak, speak))
    assert "failures vanish in the dialect v3: run with --dialect=v3" in done.stdout
    assert run_suite(tmp_path, "--impl=impl", "--dialect=v3").returncode == 0
    broken = wrapper(tmp_path, "binn", "if data[:1] == b'\\xe1': return None")
    assert "vanish" not in run_suite(tmp_path, broken).stdout


PLAIN = """
    from binconform.harness.plain import is_plain, nearest_plain
    from binconform.reference import binn
    def {0}(value):
        assert is_plain(value)
        return binn.encode(value)
    def {1}(data):
        return nearest_plain(binn.decode(data))
"""


@pytest.mark.parametrize("names", [("dumps", "loads"), ("encode", "decode")])
def test_a_module_of_one_argument_functions_needs_no_adapter(tmp_path, names):
    write(tmp_path, "mine.py", PLAIN.format(*names))
    done = run_suite(tmp_path, "--impl=mine", "--level=should")
    assert (done.returncode, done.report["implementation"]["format"]) == (0, "binn")
    assert done.results["binn/text/date/decode"]["outcome"] == "pass"
    assert done.results["binn/text/date/encode"]["outcome"] == "skip"


def test_a_missing_function_or_option_is_a_skip(tmp_path):
    source = "from binconform.reference import gambas\nFORMAT = 'gambas'\n"
    write(
        tmp_path, "mine.py", source + "def decode(data, schema): return gambas.decode(data, schema)"
    )
    done = run_suite(tmp_path, "--impl=mine")
    assert done.returncode == 0
    assert "does not take the option byte_order" in done.stdout and "cannot encode" in done.stdout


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


def test_options_come_from_pyproject_and_flags_win(tmp_path):
    wrapper(tmp_path, decode="if schema == 'boolean' and data == b'\\2': return False")
    write(tmp_path, "pyproject.toml", '\ufeff[tool.binconform]\nimpl = "impl"\nlevel = "should"\n')
    (tmp_path / "inner").mkdir()
    assert run_suite(tmp_path / "inner").returncode == 1
    assert run_suite(tmp_path, "--level=must").returncode == 0
    write(tmp_path, "pyproject.toml", "[tool.binconform]\nlevle = 1\n")
    assert "pyproject.toml: [tool.binconform]: unknown option 'levle'" in run_suite(tmp_path).stderr
