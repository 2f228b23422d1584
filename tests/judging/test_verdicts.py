"""Levels, allowed outcomes and the words of a failure."""

import pytest
from support import failing_rules, outcomes, run_suite, wrapper

SOME = "best/integer/*"


def test_an_unclean_refusal_fails_only_at_level_should(tmp_path):
    impl = wrapper(tmp_path, decode="if len(data) < 2 and schema == 'short': data[9]")
    lenient = run_suite(tmp_path, impl, SOME)
    assert (lenient.returncode, outcomes(lenient)) == (0, {})
    assert "warning  Decoding invalid input raises IndexError at impl.py:6" in lenient.stdout
    strict = run_suite(tmp_path, impl, SOME, "--level=should")
    assert (strict.returncode, failing_rules(strict, "should")) == (1, {"truncation"})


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
    lines = row["message"].splitlines()
    assert lines[1].startswith("  cause     Writes wrong bytes for some values of type bigdecimal")
    assert lines[-9:] == [
        "  rule      bigdecimal-layout (must; spec: 1.5)",
        "            A BigDecimal is a length, a scale and the unscaled value in two's complement. "
        "In dialect es4j the scale comes before the length.",
        '  schema    "bigdecimal"',
        '  input     {"$decimal": "5"}',
        "  expected  00 00 00 01 00 00 00 00 05",
        "  actual    00 00 00 00 00 00 00 01 05",
        "  differs   at byte 3, in length: expected 01, got 00",
        "  read back invalid: the unscaled value has no room for its sign (at byte 4)",
        f"  rerun     binconform run --folder={tmp_path} --impl=impl --scenarios=none --case=best/bigdecimal/five/encode",
    ]
    assert list(run_suite(tmp_path, *row["message"].split()[-4:]).results) == [row["id"]]


@pytest.mark.parametrize(
    ("format", "case", "grounds"),
    [
        ("binn", "integer/256/decode", "(must; spec: Sub-types)"),
        ("binn", "root/byte-after-the-value/decode", "(should; our ruling, not the spec's)"),
        ("gambas", "structure/no-padding/truncate", "(must; our ruling, not the spec's)"),
    ],
)
def test_a_failure_says_what_its_demand_rests_on(tmp_path, format, case, grounds):
    done = run_suite(tmp_path, wrapper(tmp_path, format, "return 'wrong'"), case)
    assert grounds in done.stdout
    assert {rule["basis"] for rule in done.report["rules"].values()} == {
        "spec",
        "observed",
        "ruling",
    }
