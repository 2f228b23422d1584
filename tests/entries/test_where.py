"""What a Python module's exception is called, and which line is blamed for it."""

import sys

import pytest
from support import write

from binconform.harness.drivers.python.module import Module

REQUEST = {"op": "decode", "schema": None, "options": {}, "hex": "01"}


@pytest.fixture
def reply(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "path", sys.path.copy())
    return lambda name, text: Module(str(write(tmp_path, name, text))).answer(REQUEST)


def test_a_codec_keeps_its_line_whatever_its_file_is_called(reply):
    source = "import struct\ndef decode(data, schema):\n    return struct.unpack('>H', data)"
    found = reply("type_adapter.py", source)
    assert found.content.startswith("struct.error: unpack requires")
    assert found.where == "type_adapter.py:3 in decode"


def test_an_adapter_gives_way_to_the_codec_that_it_calls(reply, tmp_path):
    write(tmp_path, "inner_codec.py", "def loads(data):\n    return data[5]")
    source = "import inner_codec\ndef decode(data, schema):\n    return inner_codec.loads(data)"
    found = reply("outer.py", source)
    assert (found.content[:10], found.where) == ("IndexError", "inner_codec.py:2 in loads")


def test_the_line_that_calls_compiled_code_is_not_blamed(reply):
    source = """
        import ctypes
        library = ctypes.CDLL(None)
        def decode(data, schema):
            if library.abs(-1):
                raise KeyError("the library failed")
    """
    found = reply("foreign.py", source)
    assert (found.kind, found.where) == ("error", "")
