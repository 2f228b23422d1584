"""Each custom is that of a standard library, which is run here, and it is at most a warning."""

import json
import marshal
import pickle
import plistlib
import subprocess
from contextlib import suppress
from dataclasses import asdict

import pytest
from support import ROOT, need, write

from binconform.harness.core import customs
from binconform.harness.core.entries import ENTRIES, WRITE, WRITE_ONE_BYTE
from binconform.harness.core.model import Stream
from binconform.harness.drivers.declarations import Declarations
from binconform.harness.drivers.protocol import Hello, Reply
from binconform.harness.drivers.python.forms import FORMS, in_form
from binconform.harness.drivers.python.streams import open_stream
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.answers import Severity, severity_of
from binconform.harness.judging.judge import judge_reply
from binconform.harness.judging.oracle import case_for
from binconform.harness.loading.suite import load_rules
from binconform.reference import Float32

PYTHON, NODE, STRICT = (
    Hello(abilities=[name])
    for name in (customs.PYTHON_FORMS, customs.NODE_FORMS, customs.STRICT_STREAMS)
)
BINN = Stream("binn")
DEEP = json.loads("[" * 40 + "]" * 40)


def severity(stream, value, reply, hello, entry=None, operation="encode", **declared):
    case = case_for(
        Sample(stream, stream.encode(value)), operation, load_rules(stream.format), entry
    )
    reply = Declarations(**declared).applied_to(reply)
    return severity_of(case, judge_reply(case.vector, reply, hello))


def output_of(*words, cwd=None):
    return subprocess.run(words, cwd=cwd, check=True, capture_output=True, text=True).stdout


def assert_is_a_stack_error(text):
    """It is a warning on deep input, and can be declared. On everyday input it is a failure."""
    reply, name = Reply("crash", text), text.partition(":")[0]
    assert severity(BINN, DEEP, reply, Hello(), operation="decode") is Severity.UNCLEAN_REFUSAL
    assert (
        severity(BINN, DEEP, reply, Hello(), operation="decode", rejects=(name,)) is Severity.PASS
    )
    assert severity(BINN, [1], reply, Hello(), operation="decode") is Severity.FAILURE


def test_a_stack_overflow_that_kills_the_process_stays_a_crash():
    died = Reply("crash", "exited with status 1\nRecursionError: maximum recursion depth exceeded")
    assert severity(BINN, DEEP, died, PYTHON, operation="decode") is Severity.FATAL


def test_python_runs_out_of_stack():
    with pytest.raises(RecursionError) as raised:
        json.loads("[" * 200_000 + "]" * 200_000)
    assert_is_a_stack_error(f"RecursionError: {raised.value}")


@pytest.mark.parametrize("library", [pickle, marshal, plistlib])
def test_python_ignores_a_short_write(library):
    sink = open_stream(b"", WRITE_ONE_BYTE.script, is_sink=True)
    library.dump(["abc"], sink)
    assert 0 < len(sink.data) < len(library.dumps(["abc"]))


def test_only_python_may_ignore_a_short_write():
    stream = Stream("best", schema="long")
    cut, repeated = Reply("hex", b"\0"), Reply("hex", bytes(36))
    assert severity(stream, 7, cut, PYTHON, WRITE_ONE_BYTE) is Severity.WARNING
    assert severity(stream, 7, cut, STRICT, WRITE_ONE_BYTE) is Severity.FAILURE
    assert severity(stream, 7, cut, PYTHON, WRITE) is Severity.FAILURE
    assert severity(stream, 7, repeated, PYTHON, WRITE_ONE_BYTE) is Severity.FAILURE


@pytest.mark.parametrize("library", [pickle, marshal])
def test_python_refuses_a_stream_of_short_reads(library):
    entry, refusal = ENTRIES["read-one-byte"], Reply("rejected", "cut short")
    with pytest.raises((EOFError, pickle.UnpicklingError)):
        library.load(open_stream(library.dumps(["abc"]), entry.script, is_sink=False))
    assert severity(BINN, ["abc"], refusal, PYTHON, entry, "decode") is Severity.WARNING
    assert severity(BINN, ["abc"], refusal, STRICT, entry, "decode") is Severity.FAILURE


@pytest.mark.parametrize("form", FORMS)
def test_python_writes_each_form_rightly_or_refuses_it(form):
    for library in (json, marshal, plistlib):
        for value in ([7, "ab", 2.5], {"a": 7, "b": "c"}, [b"abcd"]):
            with suppress(TypeError, ValueError):
                read = library.loads(library.dumps(in_form(value, form)))
                assert (list(read) if type(read) is tuple else read) == value


def test_a_dataclass_can_have_a_field_that_its_dict_lacks():
    record = in_form({"a": 1, "b": 2}, "python-dataclass-default")
    assert (asdict(record), vars(record)) == ({"a": 1, "b": 2}, {"a": 1})


JAVASCRIPT = """
const { inForm } = require(process.argv[1])
const attempt = call => { try { return call() } catch (error) { return String(error) } }
const values = [[1, 2], { a: 'b' }, [Buffer.from('ab')]]
const miswrites = form => values.some(value => {
  const written = attempt(() => JSON.stringify(inForm(value, form)))
  return written !== JSON.stringify(value) && !written.startsWith('TypeError')
})
let deep = []
for (let level = 0; level < 200000; level++) deep = [deep]
console.log(JSON.stringify({
  zero: JSON.stringify(-0),
  rounded: JSON.parse('9007199254740993'),
  stack: attempt(() => require('v8').serialize(deep)),
  miswritten: process.argv.slice(2).filter(miswrites)
}))
"""


def test_javascript():
    forms = [one for one in ENTRIES.values() if one.ability == customs.NODE_FORMS]
    words = JAVASCRIPT, ROOT / "harness/adapters/forms.js", *(form.name for form in forms)
    seen = json.loads(output_of(need("node", "nodejs"), "-e", *words))
    assert seen["zero"] == "0"
    assert seen["rounded"] == 2**53
    assert_is_a_stack_error(seen["stack"])
    assert set(seen["miswritten"]) == set(customs.JAVASCRIPT.miswritten_forms)
    for form in forms:
        is_excused = form.name in (*seen["miswritten"], "node-boxed")
        expected = Severity.WARNING if is_excused else Severity.FAILURE
        assert severity(BINN, [1], Reply("hex", BINN.encode([{}])), NODE, form) is expected


@pytest.mark.parametrize(
    ("stream", "given", "written", "in_javascript"),
    [
        (BINN, [-0.0], [0], Severity.WARNING),
        (BINN, {"a": [Float32(-0.0), 1.5]}, {"a": [0.0, 1.5]}, Severity.WARNING),
        (Stream("best", schema="double"), -0.0, 0.0, Severity.WARNING),
        (BINN, [-0.0, 1.5], [0, 2.5], Severity.FAILURE),
        (BINN, [0.0], [-0.0], Severity.FAILURE),
    ],
)
def test_only_javascript_may_write_minus_zero_as_zero(stream, given, written, in_javascript):
    reply = Reply("hex", stream.encode(written))
    assert severity(stream, given, reply, NODE) is in_javascript
    assert severity(stream, given, reply, PYTHON) is Severity.FAILURE
    assert (
        severity(stream, given, Reply("value", written), NODE, None, "decode") is Severity.FAILURE
    )


JAVA = """
import java.io.*;
public class Customs {
    static byte[] written(Object value) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) { out.writeObject(value); }
        return bytes.toByteArray();
    }
    public static void main(String[] arguments) throws Exception {
        var oneByteARead = new ByteArrayInputStream(written("abcdef")) {
            public int read(byte[] into, int at, int most) { return super.read(into, at, Math.min(most, 1)); }
        };
        System.out.println(new ObjectInputStream(oneByteARead).readObject());
        Object deep = 1;
        for (int level = 0; level < 200_000; level++) deep = new Object[] {deep};
        try { written(deep); } catch (StackOverflowError error) { System.out.println(error); }
    }
}
"""


def test_java_takes_short_reads_and_runs_out_of_stack(tmp_path):
    java = need("java", "default-jdk-headless"), "-XX:TieredStopAtLevel=1"
    value, error = output_of(*java, write(tmp_path, "Customs.java", JAVA)).splitlines()
    assert value == "abcdef"
    assert_is_a_stack_error(error)


GO = """
package main
import ("encoding/json"; "fmt"; "strings"; "testing/iotest")
func main() {
    var value []string
    stream := iotest.DataErrReader(iotest.OneByteReader(strings.NewReader(`["abc"]`)))
    fmt.Println(json.NewDecoder(stream).Decode(&value), value)
}
"""


def test_go_takes_short_reads_and_an_end_that_comes_with_data(tmp_path):
    source = write(tmp_path, "main.go", GO)
    assert output_of(need("go", "golang-go"), "run", source, cwd=tmp_path) == "<nil> [abc]\n"


def test_a_drawn_input_with_the_key_proto_is_a_warning_as_in_a_run():
    stream, lost = Stream("best", schema={"map": ["string", "byte"]}), Reply("value", {})
    assert severity(stream, {"__proto__": 1}, lost, NODE, None, "decode") is Severity.WARNING
    assert severity(stream, {"proto": 1}, lost, NODE, None, "decode") is Severity.FAILURE
