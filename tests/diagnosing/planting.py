"""The reference codecs with a bug planted, in this process."""

import sys
from functools import cache
from types import SimpleNamespace

from binconform.harness.core.model import Stream
from binconform.harness.diagnosing.diagnoser import Diagnoser
from binconform.harness.drivers.python.in_process import InProcess
from binconform.harness.drivers.python.module import Module
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.answers import Answer
from binconform.harness.judging.judge import judge
from binconform.harness.judging.oracle import case_for
from binconform.harness.loading.suite import load_suite
from binconform.reference import codec

suite_of = cache(load_suite)


def decoding(format, schema, value):
    stream = Stream(format, None, schema)
    return case_for(Sample(stream, stream.encode(value)), "decode", suite_of(format).rules)


def planted(monkeypatch, format, decode, **more):
    module = SimpleNamespace(
        __name__="planted", FORMAT=format, decode=decode, encode=codec(format).encode, **more
    )
    monkeypatch.setitem(sys.modules, "planted", module)
    return InProcess(Module("planted"))


def implementation(monkeypatch, format, hook):
    """The reference, with `hook(value, kind, depth)` on all that it reads, at any depth."""
    reference = codec(format)
    calls = []

    def decode(data, schema, **options):
        calls.append(data)
        read_rightly = reference.read_value

        def read_value(reader, *context):
            value = read_rightly(reader, *context)
            return hook(value, context[-1].kind if context else "", len(reader.path))

        with monkeypatch.context() as patch:
            patch.setattr(reference, "read_value", read_value)
            return reference.decode(data, schema, **options)

    return planted(monkeypatch, format, decode), calls


def diagnoser_and_failure(codec, case):
    rules = suite_of(case.vector.stream.format).rules
    return Diagnoser(lambda: codec, rules, None), Answer.of(case, judge(case, codec, None))


def throw(error):
    raise error
