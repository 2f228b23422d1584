"""A decoder that is kept for its stream may read ahead. Losing the next value is a warning."""

import pytest
from entries.in_process import failures, results, sequences
from stream_codecs import module_text

from binconform.harness.scenarios.families import streams

KEPT = """
from stream_codecs import first_value
del decode_stream, encode_stream
class Decoder:
    def __init__(self, stream, options):
        self.stream, self.options, self.buffer, self.is_spoilt = stream, options, b"", False
    def read(self, schema):
        self.buffer += self.stream.read()
        try:
            value, end = first_value(codec, self.buffer, schema, self.options)
        except ValueError as error:
            self.is_spoilt = True
            {on_refusal}
            raise
        self.buffer = self.buffer[end:]
        {after_a_value}
        return value
    def skip(self):
        start = 1 if self.buffer[0] & 0x10 == 0 else 2
        width = 4 if self.buffer[start] & 0x80 else 1
        size = int.from_bytes(self.buffer[start : start + width], "big") & 0x7FFFFFFF
        self.buffer = self.buffer[size if self.buffer[0] >= 0xE0 else start + width + size + 1 :]
def keep_decoder(stream, **options): return Decoder(stream, options).read
def keep_encoder(stream, **options):
    return lambda value, schema: write(value, stream, schema, **options)
"""
IN_A_ROW = ("stream/read-before", "stream/read-after-another", "stream/read-long-value-")
READ_ON = "stream/read-on-after-refusal"


def kept(format="binn", on_refusal="pass", after_a_value="pass"):
    fault = KEPT.format(on_refusal=on_refusal, after_a_value=after_a_value)
    return module_text(format, fault=fault)


@pytest.mark.parametrize("format", ["binn", "gambas"])
def test_a_kept_decoder_is_asked_for_each_value(module, format):
    found = results(module(kept(format)), streams, only=(*IN_A_ROW, "stream/write-after"))
    assert len(found) == 8 and all(outcomes == {""} for outcomes in found.values())


def test_a_sequence_reads_on_from_a_kept_decoder(module):
    third = "self.count = getattr(self, 'count', 0) + 1; value = [] if self.count == 3 else value"
    judged = sequences(module(kept(after_a_value=third)))
    failed = [verdict for _, verdict in judged if verdict.problem]
    assert failed and all(one.reply.content == [] for one in failed)


def test_losing_the_next_value_is_a_warning_that_can_be_declared(module):
    implementation = module(kept(after_a_value="self.buffer = self.buffer[:4096]"))
    assert failures(results(implementation, streams, only=IN_A_ROW)) == {
        "stream/read-long-value-before-another": {"loses should"}
    }
    implementation.hello.limits.append("next-value")
    assert not failures(results(implementation, streams, only=IN_A_ROW))


def test_a_wrong_second_value_from_a_kept_decoder_is_a_failure(module):
    stale = "value = vars(self).setdefault('first', value)"
    found = results(module(kept(after_a_value=stale)), streams, only="stream/read-after-another")
    assert found["stream/read-after-another"] >= {"wrong-value must"}


@pytest.mark.parametrize(
    ("on_refusal", "after_a_value", "expected"),
    [
        ("self.skip()", "pass", set()),
        ("pass", "pass", {"refused should"}),
        (
            "self.skip()",
            "value = [value] if self.is_spoilt else value",
            {"wrong-value should"},
        ),
    ],
    ids=["skips the value", "is stuck", "keeps an open container"],
)
def test_a_kept_decoder_is_read_on_after_a_refusal(module, on_refusal, after_a_value, expected):
    found = results(module(kept("binn", on_refusal, after_a_value)), streams, only=READ_ON)
    assert found[READ_ON] - {"", "unsupported"} == expected and found[READ_ON] != {"unsupported"}
