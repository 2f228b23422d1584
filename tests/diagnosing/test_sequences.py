"""A failure that needs several calls on one stream."""

import pytest
from diagnosing.planting import planted

from binconform.harness.loading.settings import Settings
from binconform.harness.running.run import Run
from binconform.reference import binn


@pytest.mark.parametrize("is_steady", [True, False])
def test_a_sequence_is_called_flaky_only_if_it_is(monkeypatch, is_steady):
    struck = []

    def encode_stream(value, stream, schema):
        stream.count = getattr(stream, "count", 0) + 1
        is_hit = stream.count == 4 and (is_steady or not struck)
        struck.extend([value] * is_hit)
        data = binn.encode(["wrong"] if is_hit else value)
        while data:
            data = data[stream.write(data) :]

    faulty = planted(monkeypatch, "binn", binn.decode, encode_stream=encode_stream)
    monkeypatch.setattr("binconform.harness.running.executor.launch_another", lambda _: faulty)
    row = Run(Settings(impl="planted", scenarios="none"), faulty).check_property("streams")
    assert row["cause"].startswith("In a sequence of writes" if is_steady else "Sometimes")
    assert ("flaky" in row["message"]) != is_steady
    assert "open a sink" in row["message"] and "step 5" in row["message"]
