"""Each skeleton's example of a kept decoder and encoder works, once its comment marks are removed.

The codec's decoder reads the whole stream at once, and gives a byte a call. Its encoder writes how
many values it has been given.
"""

import re
from contextlib import closing

import pytest
from support import need, write

from binconform.harness.commands.scaffold import load_skeleton, scaffold
from binconform.harness.drivers.launch import launch
from binconform.harness.loading.settings import Settings

PYTHON = """
class mycodec:
    class Decoder:
        def __init__(self, stream): self.read = iter(stream.read()).__next__
    class Encoder:
        def __init__(self, stream): self.stream, self.count = stream, 0
        def write(self, value): self.count += 1; self.stream.write(bytes([self.count]))
"""
NODE = """
var mycodec = {
  Decoder: function (read) { const bytes = [...read()]; this.read = () => bytes.shift() },
  Encoder: function (write) { let count = 0; this.write = () => write([++count]) }
}
"""
GO = """
type decoder struct{ *bufio.Reader }
type encoder struct { io.Writer; count byte }
func (d decoder) Decode(target any) (err error) { *target.(*any), err = d.ReadByte(); return }
func (e *encoder) Encode(any) error { e.count++; _, err := e.Write([]byte{e.count}); return err }
type codec struct{}
func (codec) NewDecoder(stream io.Reader) decoder { return decoder{bufio.NewReader(stream)} }
func (codec) NewEncoder(stream io.Writer) *encoder { return &encoder{stream, 0} }
var mycodec codec
"""
RUST = """
mod mycodec {
    use std::io::{BufReader, Bytes, Read, Result, Write};
    pub struct Decoder<R>(Bytes<BufReader<R>>);
    impl<R: Read> Decoder<R> {
        pub fn new(stream: R) -> Self { Decoder(BufReader::new(stream).bytes()) }
        pub fn read(&mut self) -> Result<u64> { self.0.next().unwrap().map(u64::from) }
    }
    pub struct Encoder<W>(W, u8);
    impl<W: Write> Encoder<W> {
        pub fn new(stream: W) -> Self { Encoder(stream, 0) }
        pub fn write(&mut self, _: &str) -> Result<()> { self.1 += 1; self.0.write_all(&[self.1]) }
    }
}
"""
JAVA = """
class MyDecoder extends BufferedInputStream {
    MyDecoder(InputStream stream) { super(stream); }
}
class MyEncoder extends BufferedOutputStream {
    int values;
    MyEncoder(OutputStream stream) { super(stream); }
    void write(Object value) throws IOException { write(++values); }
}
"""
# The tool and its Debian packages; the codec; and what else a user would change.
LANGUAGES = {
    "python": (None, PYTHON, {}),
    "node": (("node", "nodejs"), NODE, {"connect({ ": "connect({ keepDecoder, keepEncoder, "}),
    "go": (("go", "golang-go"), GO, {"package main": 'package main\nimport ("bufio"; "io")'}),
    "rust": (("cargo", "cargo rustc"), RUST, {}),
    "java": (("javac", "default-jdk-headless"), JAVA, {}),
}
EXAMPLES = re.compile(r"(?<=in place of the stream function\.\n)( *(//|#).*\n)+")


def uncommented(examples):
    return re.sub(r"(?m)^ *(//|#) ?", "", examples[0])


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_skeleton_keeps_one_decoder_and_one_encoder_for_a_stream(tmp_path, language):
    tool, codec, edits = LANGUAGES[language]
    if tool:
        need(*tool)
    scaffold(language, "jsbinary", tmp_path)
    name = load_skeleton(language).edit
    text = EXAMPLES.sub(uncommented, (tmp_path / name).read_text())
    for old, new in edits.items():
        text = text.replace(old, new)
    write(tmp_path, name, text + codec)

    with closing(launch(Settings(impl=str(tmp_path / name), folder=tmp_path))) as child:

        def ask(op, stream, **more):
            request = {"op": op, "schema": "string", "options": {}, "stream": stream, **more}
            [reply] = child.ask(request)
            return reply.content, reply.extra["position"]

        assert {"read-stream", "write-stream", "kept-decoder"} <= set(child.hello.abilities)
        for _ in range(2):  # a new stream gets a new one
            assert ask("decode", {}, hex="0709") == (7, 2)
            assert ask("decode", {"continue": True}, hex="09") == (9, 2)
            assert ask("encode", {}, value="a") == (b"\1", 1)
            assert ask("encode", {"continue": True}, value="a") == (b"\1\2", 2)
