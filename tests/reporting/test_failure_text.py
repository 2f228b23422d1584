"""A failure's message says only what is true of the input that it shows."""

import re

from support import run_suite, wrapper

from binconform.harness.core.notation import show


def test_a_shortened_text_has_its_own_length_and_not_that_of_its_notation():
    assert show('"' * 4001).endswith("(4,001 characters)")


def test_an_input_that_is_not_the_cases_own_is_marked(tmp_path):
    impl = wrapper(tmp_path, decode="if schema == 'short' and data[:1] > b'\\x7f': return 7")
    reduced = run_suite(tmp_path, impl, "--case=integer/short-min/decode").results
    [row] = reduced.values()
    assert "smallest input" in row["evidence"]["message"].splitlines()[0]
    assert "smallest input" not in row["message"].splitlines()[0]  # this one shows 80 00


def test_a_long_key_is_described_as_a_key(tmp_path):
    refuse = "if any(len(str(key)) > 200 for key in (value if type(value) is dict else ())): 1 / 0"
    impl = wrapper(tmp_path, "binn", encode=refuse)
    done = run_suite(tmp_path, impl, "object/*/encode")
    assert re.search(r"input +a key of 201 characters in an object", done.stdout), done.stdout


def test_writing_what_must_be_refused_is_called_encoding(tmp_path):
    impl = wrapper(tmp_path, encode="if schema == 'byte' and value == 128: return b'\\x80'")
    done = run_suite(tmp_path, impl, "integer/*/encode")
    assert "Encodes a value that the format does not allow (rule integer-range): 128" in done.stdout


def test_a_bug_of_one_native_form_is_contrasted_with_the_plain_call(tmp_path):
    impl = wrapper(tmp_path, "binn", encode="if type(value) is tuple: value = [*value, 0]")
    done = run_suite(tmp_path, impl, "--scenarios=quick", "*/python-tuple")
    assert re.search(r"passes +the same input, given to plain `encode`", done.stdout), done.stdout


def test_a_limit_on_depth_is_named_with_the_depth_that_passes(tmp_path):
    impl = wrapper(tmp_path, decode="if str(schema).count('array') > 40: raise ValueError")
    done = run_suite(tmp_path, impl, "--scenarios=quick", "*/depth-100/array/decode")
    assert "Refuses to decode 41 levels of nesting; 40 pass" in done.stdout
