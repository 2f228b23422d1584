"""What a Python module may be, return and raise."""

import pytest
from support import run_suite, wrapper, write

SOME = "best/integer/*"


def test_bytes_are_the_only_answer_to_encode(tmp_path):
    done = run_suite(
        tmp_path, wrapper(tmp_path, encode="return '0102'"), "integer/short-order/encode"
    )
    assert "encode returned str, not bytes" in done.stdout and done.returncode == 1


@pytest.mark.parametrize(
    "extra", ["class Bad(Exception): pass", "Bad = KeyError; REJECTS = [KeyError]"]
)
def test_own_and_listed_exceptions_are_clean(tmp_path, extra):
    impl = wrapper(tmp_path, decode="if not data and schema == 'short': raise Bad()", extra=extra)
    assert run_suite(tmp_path, impl, SOME, "--level=should").returncode == 0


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
    done = run_suite(tmp_path, "--impl=mine", "-v")
    assert done.returncode == 0
    assert "does not take the option byte_order" in done.stdout and "cannot encode" in done.stdout
