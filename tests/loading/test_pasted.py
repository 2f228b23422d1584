"""Bytes as tools print them: read rightly, or refused with a place and a cause."""

import base64
import json
import random
import subprocess
import textwrap

import pytest
from support import need, write

from binconform.harness.core.errors import SetupError
from binconform.harness.core.hexes import parse_hex
from binconform.harness.loading.pasted import PasteError, read_pasted
from binconform.harness.loading.suite import load_suite


def samples():
    """Noise, repeated lines, and text that looks like hex or like a dump's own punctuation."""
    draw = random.Random(14)
    alphabets = [
        bytes(range(256)),
        b"0123456789abcdef ",
        b" |<>*.#/'\"\\[]:,\x00\xff",
        b"\x00\x01\xe2",
    ]
    found = [
        bytes(draw.choices(alphabet, k=size))
        for alphabet in alphabets
        for size in (1, 2, 7, 16, 17, 32, draw.randrange(33, 99))
    ]
    runs = [
        draw.randbytes(20) + bytes(size) + draw.randbytes(end) for size, end in ((99, 3), (60, 0))
    ]
    return [*found, *runs, bytes(256), bytes(300) + b"a", b"  a  " * 14, bytes(range(256))]


SAMPLES = samples()
ALWAYS_CLEAR = [
    *(f"xxd {flags}" for flags in ("", "-p", "-p -u", "-i", "-u", "-a", "-d", "-g1", "-g3")),
    *(f"xxd {flags}" for flags in ("-g0", "-c8", "-c5", "-c32 -g1", "-c256", "-o 4099", "-i -n v")),
    *("hexdump -C", "hexdump -Cv", "od -Ax -tx1", "od -Ax -tx1z -v", "od -An -v -tx1"),
    *("od -Ax -tx2", "od -Ax -tx4z", "od -Ax -tx8", "od -Ax -tx1 -w8", "od -v -tx1", "hexdump -v"),
]
# A radix or a byte order that some data leaves open.
MOSTLY_CLEAR = [
    *(
        "xxd -b",
        "xxd -e",
        "xxd -g4",
        "xxd -e -g8",
        "xxd -g8",
        "hexdump",
        "hexdump -x",
        "hexdump -d",
    ),
    *("hexdump -o", "hexdump -b", "hexdump -c", "od", "od -x", "od -d", "od -b", "od -c"),
    *("od -tx1", "od -Ad -tx1", "od -tu1", "od -td1", "od -Ad -tx1z"),
]


def printed_by(tool, folder):
    need(tool.split()[0], "xxd bsdextrautils coreutils")
    for index, data in enumerate(SAMPLES):
        (folder / str(index)).write_bytes(data)
    script = f"for n in $(seq 0 {len(SAMPLES) - 1}); do LC_ALL=C {tool} < $n; printf '\\0'; done"
    done = subprocess.run(["sh", "-c", script], cwd=folder, capture_output=True, check=True)
    return zip(SAMPLES, done.stdout.decode().split("\0")[:-1], strict=True)


@pytest.mark.parametrize("tool", ALWAYS_CLEAR + MOSTLY_CLEAR)
def test_a_real_tools_output_reads_back(tmp_path, tool):
    refused = []
    for data, text in printed_by(tool, tmp_path):
        trimmed = "\n".join(line.rstrip() for line in text.splitlines())
        for pasted in (text, f"$ {tool} a.bin\n{textwrap.indent(trimmed, '    ')}\n$ "):
            try:
                assert read_pasted(pasted).data == data, pasted
            except PasteError as error:
                assert tool in MOSTLY_CLEAR, pasted
                assert "could be" in str(error) or tool.endswith("-c"), pasted
                refused.append(data)
    assert len(refused) < len(SAMPLES)  # half of the texts


@pytest.mark.parametrize("tool", ["xxd", "hexdump -Cv", "od -Ax -v -tx1"])
def test_a_dump_with_a_slip_is_refused_at_its_line(tmp_path, tool):
    *_, (_, text) = printed_by(tool, tmp_path)
    lines = text.splitlines()
    slips = [
        [*lines[:3], *lines[4:]],
        [*lines[:3], lines[3].replace("31", "3l"), *lines[4:]],
        [*lines[:3], lines[3].replace("31", "3"), *lines[4:]],
        [*lines[:3], "...", *lines[4:]],
        [*lines[:3], lines[2], *lines[3:]],
    ]
    for slip in map("\n".join, slips):
        with pytest.raises(PasteError) as caught:
            read_pasted(slip)
        assert caught.value.place(slip)[0] == 4, slip


def test_what_python_prints_reads_back():
    for data in SAMPLES:
        signed = [byte - 256 * (byte > 127) for byte in data]
        texts = [repr(list(data)), repr(signed), data.hex(), data.hex(":"), data.hex("-").upper()]
        texts += [
            f"bytes.fromhex({data.hex(' ')!r})",
            f"base64:{base64.encodebytes(data).decode()}",
        ]
        if not (len(data) > 4 and data.isalnum()):  # as hexlify's result would be
            texts += [repr(data), repr(bytearray(data)), f"12:00:01 [main] can't read {data!r}"]
        for text in texts:
            assert read_pasted(text).data == data, text
        assert (
            read_pasted(base64.urlsafe_b64encode(data).decode().rstrip("="), base64=True).data
            == data
        )


def test_what_node_prints_reads_back_unless_it_left_bytes_out():
    program = """for (const hex of JSON.parse(process.argv[1])) {
        const buffer = Buffer.from(hex, "hex"), array = new Uint8Array(buffer);
        for (const form of [buffer, array, new Int8Array(buffer), array.buffer, [...array]])
            console.log(JSON.stringify([hex, util.inspect(form, {colors: hex.length == 14})]));
        console.log(JSON.stringify([hex, JSON.stringify(buffer)]));
    }"""
    arguments = [
        need("node", "nodejs"),
        "-e",
        program,
        json.dumps([data.hex() for data in SAMPLES]),
    ]
    lines = subprocess.run(arguments, capture_output=True, check=True).stdout.splitlines()
    assert len(lines) == 6 * len(SAMPLES)
    for digits, text in map(json.loads, lines):
        if " more " in text:
            with pytest.raises(PasteError, match="left bytes out"):
                read_pasted(text)
        else:
            assert read_pasted(text).data.hex() == digits, text


HI = bytes.fromhex("a0 02 68 69 00")
SPELLINGS = r"""
unsigned char a_bin[] = {⏎  0xa0, 0x02, 0x68, 0x69, 0x00⏎};⏎unsigned int a_bin_len = 5;
/* Frame (5 bytes) */⏎static const unsigned char pkt1[5] = {⏎0xa0, 0x02, 0x68, 0x69, 0x00 /* ..hi. */⏎};
#include <stdint.h>⏎const uint8_t v[] = { 0xA0u, 2, 'h', 'i', '\0', }; // a text
data := []byte{0xa0, 0x2, 0x68, 0x69, 0x0}
[5]uint8{0xa0, 0x2, 0x68, 0x69, 0x0}
[160 2 104 105 0]
[]byte("\xa0\x02hi\x00")
let v: [u8; 5] = [0xa0u8, 0x02_u8, b'h', 105 as u8, 0b0];
const V: &[u8] = &[160, 2, 104, 105, 0];
vec![160, 2, 104, 105, 0]
Ok([160, 2, 104, 105, 0])
[a0, 02, 68, 69, 00]
[a0, 2, 68, 69, 0]
b"\xa0\x02hi\0".to_vec()
hex!("a002686900")
byte[] b = new byte[] {(byte) 0xA0, 0x02, (byte)'h', 105, 0};
[-96, 2, 104, 105, 0]
byteArrayOf(0xA0.toByte(), 2, 104, 105, 0)
var b = new byte[5] { 0xA0, 0x02, 0x68, 0x69, 0x00 };
A0-02-68-69-00
new Uint8Array([160, 2, 104, 105, 0]);
Buffer.from('a002686900', 'hex')
Buffer.from("oAJoaQA=", "base64")
160,2,104,105,0
(160, 2, 104, 105, 0)
<<160,2,104,105,0>>
(b'\xa0\x02'⏎ b'hi\x00')
"\xa0\x02" \⏎"\x68\x69\x00"
$1 = "\240\002hi\000"
\xa0\x02hi\x00
\240\002hi\000
\xa0 \x02 \x68 \x69 \x00
"a0 02 68 69 00"
a0     # type⏎02     // size [2]⏎68 69  /* "hi" */⏎00     ; the terminator, don't drop it
# a text⏎0000   a0 02 68 69 00
0000   a0 02 68 69 00                                    ··hi·
0000  a0 02 68 69 00                                    ..hi.
00000000  a0 02 68 69 00                                   ..hi.
Path: a.bin⏎   00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F⏎00000000   A0 02 68 69 00        .hi.
a long line: [160, 2, 104, 105, 0]
Frame (5 bytes):⏎0000   a0 02 68 69 00
	0x0000:  a002 6869 00                             ..hi.
(gdb) x/5xb p⏎0x4052a0 <text>:	0xa0	0x02	0x68	0x69	0x00
0000 - a0 02 68 69 00                                    ..hi.
         +----------------+⏎         |  0  1  2  3  4 |⏎+--------+----------------+-----+⏎|00000000| a0 02 68 69 00 |..hi.|⏎+--------+----------------+-----+
12:00:01 DEBUG 00000000: a002  ..⏎12:00:02 DEBUG 00000002: 6869  hi⏎12:00:02 DEBUG 00000004: 00    .
2026-01-02 12:00:01,123 [4711] DEBUG payload: a0 02 68 69 00
2026-01-02T12:00:01Z INFO sent (5 bytes): a0:02:68:69:00
[2026-01-02 12:00:01] [INFO] [77] body=[160, 2, 104, 105, 0] peer=left
level=debug msg="frame read" data=a002686900
got <Buffer a0 02 68 69 00>
>>> encode("hi")⏎b'\xa0\x02hi\x00'⏎>>>
me@box:~/codec$ xxd -p out.bin⏎a002686900⏎me@box:~/codec$
```text⏎a0 02 68 69 00⏎```
b‘\xa0\x02hi\x00’
"""


@pytest.mark.parametrize("text", SPELLINGS.strip().splitlines())
def test_spellings(text):
    assert read_pasted(text.replace("⏎", "\n")).data == HI


@pytest.mark.parametrize(
    ("text", "place", "cause"),
    [
        ("a0 02\n68 6O 00", (2, 5), "'O' is none of the digits"),
        ("a0 02 686 00", (1, 7), "odd number of digits"),
        ("A0-02-6G-69", (1, 8), "'G' is none"),
        ("a0 02 ... 00", (1, 7), "left bytes out"),
        ("oAJoaQA=", (1, 1), "--base64"),
        ("base64:oAJo!QA=", (1, 12), "does not belong"),
        ("base64:oAJoa", (1, 13), "too few or too many"),
        ("160 2 104", (1, 1), "put them in [brackets]"),
        ("  16  20  32", (1, 3), "od's decimal"),
        (" 00 00\n*\n 10 20", (2, 1), "no offsets say how many"),
        ("00000000  a0 02 68", (1, 1), "an offset or data"),
        ("0000   a0 O2 68", (1, 11), "'O2' does not belong"),
        ("00000000: a002 6869  ..ho", (1, 22), "the text column"),
        ("00000000: 01020304  ....", (1, 1), "little-endian groups"),
        ("0000000 02a0 6968\n0000004 0000", (2, 1), "closing offset"),
        ("00000000  00 01  |..|\n*\nffffffffff", (3, 1), "limit of 16 MiB"),
        ("00000000  00 01  |..|\n*", (2, 1), "no offset follows"),
        ("[160, 256]", (1, 7), "does not fit in a byte"),
        ("[160, -2]", (1, 7), "both negative"),
        ("{0xa0, 010}", (1, 8), "could be octal"),
        ("{0xa0, 0x02 0x68}", (1, 8), "is not a number"),
        ("[1,, 2]", (1, 4), "is missing"),
        ("x = {0xa0, 0x02,", (1, 5), "never closed"),
        ("char a[3] = {1, 2};", (1, 13), "said to have 3"),
        ("uint16_t a[] = {1, 2};", (1, 1), "wider than a byte"),
        ("left: [1, 2] right: [1, 3]", (1, 21), "a second run"),
        ("want: a0 02 got: a0 03", (1, 17), "a second run"),
        ('want="a0 02" got="a0 03"', (1, 18), "a second run"),
        ("0000   a0 02\n0000   a0 03", (2, 1), "does not follow"),
        ('"a0 02 "\n"6O"', (2, 3), "'O' is none"),
        ("new byte[5]", (1, 9), "a size"),
        ("short a[] = {1, 2};", (1, 1), "wider than a byte"),
        ("[1, 2] 03", (1, 8), "more follows"),
        ("a0 02\n[1, 2]", (1, 1), "neither part"),
        ("len=17 a0 02", (1, 5), "where the bytes begin"),
        (r"b'\xa0\x2'", (1, 7), "two hex digits"),
        (r"b'\xa0\x02", (1, 1), "never closed"),
        (r"b'\xa0\x02'...", (1, 12), "left bytes out"),
        (r"'\xa0é'", (1, 6), "depends on the language"),
        (r"b'\\xa0\\x02'", (1, 3), "doubled"),
        (r'b"\xa0\01"', (1, 7), "octal in Python"),
        ("b'a002686900'", (1, 3), "hexlify"),
        (r"\x02ab", (1, 1), "could be hex"),
        (r"\xe0\x05\x01 \x01", (1, 13), "a byte or a separator"),
        ("# nothing", (1, 1), "but comments"),
    ],
)
def test_a_near_miss_or_an_ambiguous_text_is_refused(text, place, cause):
    with pytest.raises(PasteError) as caught:
        read_pasted(text)
    assert cause in str(caught.value) and caught.value.place(text) == place


def test_no_edit_of_a_spelling_raises_anything_else():
    draw = random.Random(1)
    for text in SPELLINGS.replace("⏎", "\n").splitlines() * 30:
        at = draw.randrange(len(text) + 1)
        edited = text[:at] + draw.choice(["", *"\\'\"[]{}()<>*#:,-_ \n\t09xé²"]) + text[at + 1 :]
        try:
            read_pasted(edited)
        except PasteError as error:
            assert 0 <= error.position <= len(edited)


def vector_data(folder, spelling):
    head = "format: binn\nvectors:\n  - id: own/a\n    reject: decode\n    hex: "
    path = write(folder, "v.yaml", head + spelling.replace("⏎", "\n      ") + "\n")
    return load_suite("binn", None, [path]).vectors[-1].data


LINE = "00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f"


@pytest.mark.parametrize(
    ("spelling", "data"),
    [
        ("|⏎0000   a0 02 68 69 00", HI.hex()),
        (f">⏎0000   {LINE}⏎0010   ff", LINE + "ff"),
        (f'"0000   {LINE}⏎0010   ff"', LINE + "ff"),
        (f"000000 {LINE}⏎*⏎000020", LINE * 2),
        ("'0000: a002'", "a002"),
        (r"'\xa0\x02ab\x00'", "a0 02 6162 00"),
        (r'"\xa0\x02ab\x00"', "a0 02 6162 00"),
        (r"b'\xa0\x02ab\x00'", "a0 02 6162 00"),
        ("[-96, 2, 0x68]", "a0 02 68"),
        ("base64:oAJoaQA=", HI.hex()),
        (">⏎a0  # type⏎02  # size", "a0 02"),
        # Hex that only looks like something else.
        ('"00000000  01 02 03"', "00000000 010203"),
        ('"0000 0001 0002"', "0000 0001 0002"),
        ("|⏎00000002  61 62⏎00000004  61 62 63 64", "00000002 6162 00000004 61626364"),
        (f"|⏎00000010  {LINE}⏎00000010  {LINE}", f"00000010 {LINE}" * 2),
        ("|⏎0000     01⏎00000002 61", "0000 01 00000002 61"),
        ("'00000000: 05: 01'", "00000000 05 01"),
        ("|⏎00000000  05⏎00000001", "00000000 05 00000001"),
        ("'0002: 61 62'", "0002 6162"),
        (r"'\xe0\x05\x01 \x20\x01'", "e0 05 01 20 01"),
        (r"'\xe00300'", "e00300"),
        (r"'\x00000001 \x61'", "00000001 61"),
        (r"'\x61*3'", "616161"),
    ],
)
def test_in_a_vector_file(tmp_path, spelling, data):
    assert vector_data(tmp_path, spelling) == bytes.fromhex(data)


def test_a_slip_in_a_vector_file_is_placed_in_that_file(tmp_path):
    with pytest.raises(SetupError, match=r"v\.yaml:5: in hex: 'f' does.*\(line 7, column 14\)"):
        vector_data(tmp_path, f"|⏎0000   {LINE}⏎0010   f")


@pytest.mark.parametrize("text", ["[1, 2]", "b'a'", "a0-02", "a0 # type"])
def test_an_implementations_answer_is_still_only_hex(text):
    with pytest.raises(ValueError, match="is not hex"):
        parse_hex(text)
