"""The MessagePack reference against two independent libraries, and what its rules allow."""

from datetime import datetime, timedelta
from random import Random

import msgpack
import pytest
import umsgpack
from support import run_suite, wrapper

from binconform.harness.core.compare import difference
from binconform.harness.core.model import Stream
from binconform.harness.drivers.protocol import Hello, Reply
from binconform.harness.generation.generate import ANY, Generator
from binconform.harness.judging.oracle import decoding_case
from binconform.harness.judging.verdicts import judge_reply
from binconform.harness.loading.suite import load_rules
from binconform.reference import Float32, Pairs
from binconform.reference.msgpack import GRAMMAR, Extension, Timestamp, decode, encode
from binconform.reference.values import pairs_of

DRAWS = 1500


class Members(dict):
    """A map that keeps any keys. Both libraries write a dict through its `items`."""

    def __init__(self, pairs=()):
        super().__init__(enumerate(pairs))

    def items(self):
        return list(self.values())


def converted(value, leaf, mapping):
    if isinstance(value, list | tuple) and not isinstance(value, msgpack.ExtType):
        return [converted(item, leaf, mapping) for item in value]
    if isinstance(value, dict | Pairs):
        return mapping([tuple(converted(pair, leaf, mapping)) for pair in pairs_of(value)])
    return leaf(value.value if isinstance(value, Float32) else value)


class MsgpackPython:
    @staticmethod
    def write(value):
        def leaf(one):
            if isinstance(one, Timestamp):
                return msgpack.Timestamp(one.seconds, one.nanoseconds)
            return msgpack.ExtType(one.type, one.data) if isinstance(one, Extension) else one

        return msgpack.packb(converted(value, leaf, Members))

    @staticmethod
    def read(data):
        def leaf(one):
            if isinstance(one, msgpack.Timestamp):
                return Timestamp(one.seconds, one.nanoseconds)
            return Extension(*one) if isinstance(one, msgpack.ExtType) else one

        found = msgpack.unpackb(data, strict_map_key=False, object_pairs_hook=Pairs)
        return converted(found, leaf, Pairs)

    @staticmethod
    def holds(value):
        return True


class UMsgpack:
    """Its times are datetimes, and its maps are dicts, so it holds fewer values."""

    EPOCH = umsgpack.unpackb(bytes.fromhex("d6 ff 00000000"))

    @classmethod
    def write(cls, value):
        def leaf(one):
            if isinstance(one, Timestamp):
                return cls.EPOCH + timedelta(0, one.seconds, one.nanoseconds // 1000)
            return umsgpack.Ext(one.type, one.data) if isinstance(one, Extension) else one

        return umsgpack.packb(converted(value, leaf, dict))

    @classmethod
    def read(cls, data):
        def leaf(one):
            if isinstance(one, datetime):
                since = one - cls.EPOCH
                return Timestamp(since // timedelta(seconds=1), since.microseconds * 1000)
            return Extension(one.type, one.data) if isinstance(one, umsgpack.Ext) else one

        return converted(umsgpack.unpackb(data), leaf, Pairs)

    @staticmethod
    def holds(value):
        rules = Stream("msgpack").read(encode(value)).trace.rules
        return rules.isdisjoint({"keys-kept", "timestamp-exact"})


def drawn_values():
    generator = Generator(GRAMMAR, Random(1).randrange)
    for _ in range(DRAWS):
        generator.start(ANY)
        yield generator.value(ANY)


@pytest.mark.parametrize("library", [MsgpackPython, UMsgpack])
def test_the_codec_agrees_with_a_library_on_drawn_values_in_both_directions(library):
    formats = set()
    for value in filter(library.holds, drawn_values()):
        ours, theirs = encode(value), library.write(value)
        assert difference(value, library.read(ours), ANY, GRAMMAR) is None, ours.hex()
        assert difference(value, decode(theirs), ANY, GRAMMAR) is None, theirs.hex()
        assert encode(decode(theirs)) == theirs  # both write the shortest forms
        spans = Stream("msgpack").read(ours).trace.spans
        formats |= {span.meaning for span in spans if span.label == "format"}
    assert formats >= {"int 64", "uint 64", "float 32", "str 16", "bin 16", "ext 8", "array 16"}
    assert formats >= {f"fixext {size}" for size in (1, 2, 4, 8)}


def problem(hex, answer):
    """What is wrong with this answer to bytes that the fuzzer might make. None is a refusal."""
    case = decoding_case(Stream("msgpack"), bytes.fromhex(hex), load_rules("msgpack"))
    reply = Reply("rejected", "no") if answer is None else Reply("value", answer)
    found = judge_reply(case.vector, reply, Hello()).problem
    return found and f"{case.vector.level}: {found}"


@pytest.mark.parametrize(
    ("hex", "answer", "expected"),
    [
        ("d6 ff 00000001", Extension(-1, b"\0\0\0\1"), ""),
        ("d6 ff 00000001", Extension(-1, b"\0\0\0\2"), "must: wrong-value"),
        ("d6 ff 00000001", Timestamp(1, 1), "must: wrong-value"),
        ("d7 ff 00000004 00000000", Timestamp(0), "should: wrong-value"),
        ("91 d4 ff 07", None, ""),
        ("91 d4 ff 07", [Extension(-1, b"\7")], ""),
        ("91 d4 ff 07", [Timestamp(7)], "must: accepted"),
        ("92 d4 ff 07", [Extension(-1, b"\7")], "must: accepted"),
        ("d7 ff ee6b2800 00000000", Timestamp(0, 10**9), "should: accepted"),
        ("d4 2a 07", None, ""),
        ("d4 2a 07", b"\7", "must: wrong-value"),
        ("d4 00 07", b"\7", "must: wrong-value"),
        ("d4 fe 07", b"\7", ""),
        ("81 01 02", None, ""),
        ("81 01 02", {2: 2}, "must: wrong-value"),
        ("81 91 01 02", None, ""),
        ("81 91 01 02", {"1": 2}, "should: wrong-value"),
        ("82 d6ff00000001 01 d6ff00000002 02", Pairs([(Timestamp(2), 2), (Timestamp(1), 1)]), ""),
        ("82 d6ff00000001 01 d6ff00000002 02", Pairs([(Timestamp(2), 2)]), "should: wrong-value"),
        ("a1 ff", "\ufffd", ""),
        ("a2 ff", "\ufffd", "must: accepted"),
    ],
)
def test_a_random_input_is_held_only_to_what_no_choice_allows(hex, answer, expected):
    assert problem(hex, answer) == expected


@pytest.mark.parametrize("sign", [1, -1])
def test_the_limit_of_53_bits_covers_just_what_a_double_cannot_tell_apart(sign):
    safe, unsafe = (Stream("msgpack").read(encode(sign * n)) for n in (2**53 - 1, 2**53))
    assert (safe.trace.rules, unsafe.trace.rules) == (set(), {"beyond-53-bits"})


@pytest.mark.parametrize(
    ("condition", "cause"),
    [
        ("value.nanoseconds >> 29", "a millisecond part of 537 or more"),
        ("value.seconds >= 3 * 10**9", "a Unix time of 3,000,000,000 or more"),
    ],
)
def test_a_cause_says_which_timestamps_fail(tmp_path, condition, cause):
    bug = f"if type(value) is codec.Timestamp and {condition}: value = codec.Timestamp(0)"
    wrapper(tmp_path, "msgpack", encode=bug)
    done = run_suite(tmp_path, "--impl=impl", "timestamp/32-*", "timestamp/64-5*")
    assert done.returncode == 1 and cause in done.stdout, done.output
