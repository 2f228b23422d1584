"""Node adapters whose functions are async, and the coverage of a codec of ES modules."""

import json
import subprocess

import pytest
from support import environment, need, need_npm, write

from binconform.harness.building.adapter import Adapter
from binconform.harness.building.command import command_for

ASYNC_ADAPTER = """\
    const { connect, asHex, isThrownOnPurpose } = require('./binconform-node/serve')
    const later = () => new Promise(resolve => setTimeout(resolve, 1))
    async function decode (data) {
      if (data[0] === 9) await new Promise(() => {})
      await later()
      if (data[0] === 1) throw new RangeError('refused')
      return data[0] === 2 ? undefined.field : data.toString('hex')
    }
    connect({
      hello: { name: 'slow', format: 'jsbinary' },
      scalars: { oid: asHex },
      decode,
      encode: async text => { await later(); return Buffer.from(text) },
      decodeStream: async source => { await later(); return decode(source.read(1)) },
      encodeStream: async (text, sink) => { await later(); sink.write(Buffer.from(text)) },
      isValid: async data => data.length === 1,
      isRejection: async error => isThrownOnPurpose(error)
    })
"""


def answers(adapter, *requests, **variables):
    need("node", "nodejs")
    usual = {"id": 1, "op": "decode", "schema": "string", "options": {}}
    done = subprocess.run(
        command_for(Adapter(adapter), coverage=False),
        input="".join(json.dumps(usual | request) + "\n" for request in requests),
        cwd=adapter.parent,
        env=environment(**variables),
        capture_output=True,
        text=True,
        timeout=60,
    )
    assert done.returncode == 0, done.stderr
    messages = map(json.loads, done.stdout.splitlines())
    return [{key: one[key] for key in one.keys() - {"id"}} for one in messages]


def test_every_function_may_be_async(tmp_path):
    hang = {"crash": "it returned a promise that never settles", "hang": True}
    exchanges = [
        ({"hex": "09"}, hang),
        ({"hex": "09"}, hang),
        ({"hex": "07"}, {"value": "07"}),
        ({"hex": "07", "schema": "oid"}, {"value": {"$bytes": "07"}}),
        ({"hex": "01"}, {"rejected": "RangeError: refused", "where": "adapter.js:6"}),
        ({"op": "encode", "value": "a"}, {"hex": "61"}),
        ({"hex": "0708", "stream": {}}, {"value": "07", "position": 1}),
        ({"op": "encode", "value": "ab", "stream": {}}, {"hex": "6162", "position": 2}),
        ({"hex": "0708", "validate": True}, {"rejected": "it is not valid"}),
    ]
    requests, expected = zip(*exchanges, strict=True)
    adapter = write(tmp_path, "adapter.js", ASYNC_ADAPTER)
    bug, timed, *others = answers(
        adapter, {"hex": "02"}, {"hex": "07", "measure": "seconds"}, *requests
    )
    assert others == list(expected)
    assert bug["error"].startswith("TypeError") and bug["where"] == "adapter.js:7"
    assert timed["value"] == "07" and "seconds" in timed


def counted(folder, decode, *inputs):
    """The counters that decoding these inputs hits, with istanbul installed."""
    need_npm("istanbul-lib-instrument")
    connecting = f"""\
        const {{ connect }} = require('./binconform-node/serve')
        const helper = require('./helper.cjs')
        connect({{ hello: {{}}, decode: async data => {decode} }})
    """
    write(folder, "helper.cjs", "module.exports = data => data[0] ? 'some' : 'none'")
    adapter, counters = write(folder, "adapter.cjs", connecting), folder / "counters"
    counters.write_bytes(bytes(65_536))
    requests = [{"op": "hello"}, *({"hex": hex} for hex in inputs)]
    _, *replies = answers(adapter, *requests, BINCONFORM_COVERAGE=str(counters))
    assert all("value" in reply for reply in replies), replies
    return {index for index, count in enumerate(counters.read_bytes()) if count}


@pytest.mark.parametrize("load", ["await import", "require"])
def test_every_es_module_is_counted_beside_istanbuls_files(tmp_path, load):
    can_require = [need("node", "nodejs"), "-p", "process.features.require_module"]
    if load == "require" and subprocess.check_output(can_require, text=True) != "true\n":
        pytest.skip("this Node cannot require an ES module")
    write(tmp_path, "index.mjs", "import { read } from './part.mjs'\nexport const decode = data => read(data)")  # fmt: skip
    write(tmp_path, "part.mjs", "export function read (data) { if (data[0] === 2) return 'two'; return 'other' }")  # fmt: skip
    decode = f"helper(data) + ({load}('./index.mjs')).decode(data)"
    usual = ["01"] * 60
    assert counted(tmp_path, decode, *usual) < counted(tmp_path, decode, *usual, "02")


def test_istanbul_goes_on_counting_once_v8_is_off(tmp_path):
    usual = ["01"] * 60
    few = counted(tmp_path, "helper(data)", *usual)
    assert len(few) < 10 and few < counted(tmp_path, "helper(data)", *usual, "00")
