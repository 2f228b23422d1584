"""Ordinary libraries, in Python and in Node, that are tested with no adapter."""

import json

import pytest
from support import need, run_suite, write

from binconform.harness.core.compare import Difference
from binconform.harness.core.model import Stream
from binconform.harness.core.notation import Opaque
from binconform.harness.core.times import as_time_like, with_instants
from binconform.harness.drivers.declarations import NOTHING_DECLARED
from binconform.harness.drivers.protocol import Hello, Reply
from binconform.harness.drivers.python.in_process import InProcess
from binconform.harness.drivers.python.module import Module
from binconform.harness.judging.judge import judge, judge_reply
from binconform.harness.judging.oracle import decoding_case
from binconform.harness.judging.own_types import has_own_type
from binconform.harness.loading.suite import load_suite
from binconform.reference.msgpack import Extension, Timestamp
from binconform.reference.values import Instant

# The reference behind an ordinary interface. `read` and `written` change one value at the root.
LIBRARY = """\
from collections import namedtuple
from datetime import UTC, datetime, timedelta
from binconform.reference import msgpack as codec
EPOCH, Ext = datetime(1970, 1, 1, tzinfo=UTC), namedtuple("Ext", "code data")
Spec = type("Spec", (), {{"__init__": lambda self, one: vars(self).update(vars(one))}})
def as_datetime(one):
    return EPOCH + timedelta(seconds=one.seconds, microseconds=one.nanoseconds // 1000)
def as_timestamp(one):
    return codec.Timestamp((one - EPOCH) // timedelta(seconds=1), one.microsecond * 1000)
def refuse(one):
    raise TypeError("no times here")
def unpackb(data):
    one = codec.decode(data)
    if isinstance(one, codec.Extension):
        return Ext(one.type, one.data)
    return ({read}) if isinstance(one, codec.Timestamp) else one
def packb(one):
    if isinstance(one, list) and len(one) == 1:
        return bytes([0x91]) + packb(one[0])
    return codec.encode(({written}) if isinstance(one, datetime) else one)
"""
CASES = load_suite("msgpack").cases()


def cases_of(rule, operation):
    alone = (case for case in CASES if isinstance(case.vector.value, Timestamp))
    found = [case for case in alone if (case.rule.id, case.operation) == (rule, operation)]
    assert found
    return found


@pytest.fixture
def problems(tmp_path):
    def found(cases, read="as_datetime(one)", written="as_timestamp(one)"):
        source = LIBRARY.format(read=read, written=written)
        file = write(tmp_path, f"library_{abs(hash(source))}.py", source)
        library = InProcess(Module(str(file)), None, NOTHING_DECLARED)
        return {judge(case, library, None).problem for case in cases}

    return found


@pytest.mark.parametrize(
    "read, expected",
    [
        ("as_datetime(one)", {""}),
        ("Spec(one)", {""}),
        ("as_datetime(one).isoformat()", {"unsupported"}),
        ("as_datetime(one).replace(microsecond=0)", {"", "wrong-value"}),
        ("as_datetime(one).replace(tzinfo=None)", {"unsupported"}),
        ("None", {"wrong-value"}),
    ],
)
def test_reading_a_time(problems, read, expected):
    assert problems(cases_of("timestamps", "decode"), read=read) == expected


@pytest.mark.parametrize(
    "written, expected",
    [
        ("as_timestamp(one)", {""}),
        ("refuse(one)", {"unsupported"}),
        ("one.isoformat()", {"unsupported"}),
        ("as_timestamp(one) if one >= EPOCH else refuse(one)", {"", "unclean"}),
        ("as_timestamp(one.replace(microsecond=0))", {"", "wrong-bytes"}),
    ],
)
def test_writing_a_time(problems, written, expected):
    assert problems(cases_of("timestamps", "encode"), written=written) == expected


def test_a_time_that_no_datetime_holds_is_not_written(problems):
    fine = [c for c in cases_of("timestamp-exact", "encode") if c.vector.value.nanoseconds % 1000]
    assert problems(fine) == {"unsupported"}


def test_an_extension_is_untested(problems):
    whole = (case for case in CASES if case.operation != "truncate" and not case.vector.reject)
    cases = [case for case in whole if isinstance(case.vector.value, Extension)]
    cases = [case for case in cases if case.rule.id == "extension-layout"]
    assert problems(cases) == {"unsupported"}


@pytest.mark.parametrize("number, level", [(2**53, "should"), (2**53 + 4, "")])
def test_javascript_may_round_beside_a_time_of_its_own(number, level):
    stream = Stream("msgpack")
    data = stream.encode([Timestamp(1), 2**53 + 1])
    case = decoding_case(stream, data, load_suite("msgpack").rules)
    hello = Hello(plain=True, abilities=["node-forms"])
    verdict = judge_reply(case.vector, Reply("value", [Opaque("its own"), number]), hello)
    assert (verdict.problem, verdict.level, verdict.difference.path) == ("wrong-value", level, (1,))


def test_javascript_may_round_a_key():
    stream = Stream("msgpack")
    case = decoding_case(stream, stream.encode({2**64 - 1: 1}), load_suite("msgpack").rules)
    hello = Hello(plain=True, abilities=["node-forms"], conflates=["integer-like-keys"])
    assert judge_reply(case.vector, Reply("value", {"18446744073709552000": 1}), hello).custom


def test_a_wrong_value_under_a_key_that_no_path_can_name():
    found = Difference((0,), 1, 2)
    assert not has_own_type({None: 1}, found)


@pytest.mark.parametrize(
    "instant, same", [((1999, 1000), True), ((2000, 1000), True), ((1998, 1000), False)]
)
def test_an_instant_is_compared_within_one_tick(instant, same):
    expected = Timestamp(1, 999_500_000)
    assert (as_time_like(expected, Instant(*instant)) == expected) is same


def test_a_program_is_given_instants():
    noted = [{"a": {"$timestamp": [-1, 5]}, "$$timestamp": 1}]
    assert with_instants(noted) == [{"a": {"$instant": [-999_999_995, 10**9]}, "$$timestamp": 1}]


# Enough MessagePack for small integers and timestamp 32, whose seconds it wrongly takes as signed.
PACKAGE = """\
function decode (data) {
  if (data.length === 1 && data[0] < 128) return data[0]
  if (data.length === 6 && data[1] === 255) return new Date(1000 * data.readInt32BE(2))
  throw new Error('not yet')
}
function encode (value) {
  if (!(value instanceof Date)) return Uint8Array.of(value)
  const data = Buffer.from('d6ff00000000', 'hex')
  data.writeUInt32BE(value / 1000, 2)
  return data
}
"""


@pytest.mark.parametrize(
    "manifest, ending",
    [
        ({}, "module.exports = () => ({ encode, decode })"),
        ({"type": "module", "exports": {"import": "./index.js"}}, "export { encode, decode }"),
    ],
    ids=["factory", "es-module"],
)
def test_an_npm_package(tmp_path, manifest, ending):
    need("node", "nodejs")
    folder = tmp_path / "node_modules" / "@own" / "tiny.js"
    write(folder, "package.json", json.dumps({"version": "1.2.3", **manifest}))
    write(folder, "index.js", PACKAGE + ending)
    done = run_suite(tmp_path, "--impl=npm:@own/tiny.js", "--format=msgpack", "*/timestamp/32-*")
    assert done.report["implementation"]["version"] == "1.2.3", done.output
    seconds = {case.id: case.vector.value.seconds for case in cases_of("timestamps", "decode")}
    seconds |= {case.id: 0 for case in cases_of("timestamps", "encode")}
    ran = seconds.keys() & done.results.keys()
    failed = {id for id in ran if done.results[id]["outcome"] != "pass"}
    assert failed and failed == {id for id in ran if seconds[id] >= 2**31}, done.output


def test_a_package_that_cannot_be_used_gets_a_clear_error(tmp_path):
    need("node", "nodejs")
    write(tmp_path / "node_modules" / "other", "package.json", "{}")
    write(tmp_path / "node_modules" / "other", "index.js", "exports.parse = () => 1")
    for name, said in ("other", "has no encode and decode"), ("absent", "npm install absent"):
        done = run_suite(tmp_path, f"--impl=npm:{name}", "--format=msgpack")
        assert done.returncode == 2 and said in done.stderr and "Traceback" not in done.stderr
