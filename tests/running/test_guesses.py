"""Where most failures point at the adapter, the run says so, and only then."""

from contextlib import closing

import pytest
from support import wrapper

from binconform.harness.drivers.launch import launch
from binconform.harness.judging.judge import PROBLEMS, judge
from binconform.harness.loading.settings import Settings
from binconform.harness.loading.suite import load_suite
from binconform.harness.running.guesses import adapter_hint

# A module that decodes as the reference does, and then converts each scalar.
CONVERTING = """
def convert(value):
    if isinstance(value, list): return list(map(convert, value))
    if isinstance(value, dict): return {{key: convert(item) for key, item in value.items()}}
    return {}
"""
CONVERTED = "if len(data) < 99: return convert(codec.decode(data))"


@pytest.mark.parametrize(
    ("decode", "scalar", "remedy"),
    [
        (CONVERTED, "value.encode() if type(value) is str else value", "add --conflates=bytes-and-text."),
        (CONVERTED, "list(value.encode()) if type(value) is str else value", "add --conflates=text-and-integer-lists."),
        (CONVERTED, "complex(value) if type(value) is float else value", "convert the codec's own types"),
        ("if len(data) > 3: raise ValueError('cannot fill an interface')", "value", "most valid input (ValueError: cannot fill an interface)"),
        (CONVERTED, "value + 1 if type(value) is int else value", None),
        ("if b'\\x82' in data: raise ValueError('no doubles')", "value", None),
    ],
)  # fmt: skip
def test_the_likely_remedy(tmp_path, decode, scalar, remedy):
    wrapper(tmp_path, "binn", decode, extra=CONVERTING.format(scalar))
    settings, suite = Settings("impl", folder=tmp_path), load_suite("binn")
    with closing(launch(settings)) as implementation:
        rows = [
            {"id": case.id, "outcome": "fail", "problem": PROBLEMS[problem]}
            for case in suite.cases()
            if case.operation == "decode"
            if (problem := judge(case, implementation, None).problem) in PROBLEMS
        ]
        hint = adapter_hint(suite, rows, implementation, settings)
    assert len(rows) > 10
    assert remedy in hint if remedy else hint is None
