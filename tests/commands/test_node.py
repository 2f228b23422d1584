"""Node adapters whose functions are async, and the coverage of a codec of ES modules."""

import json
import subprocess

from support import environment, need, write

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
