"""The JDK as an independent check of the payloads of the two Java formats."""

import random
import subprocess
from decimal import Decimal
from uuid import UUID

from support import ROOT, need

from binconform.reference import best, databoard
from binconform.reference.databoard_strings import pack_length

RANDOM = random.Random(1)
INTEGERS = [
    sign * (2**bits + step) for sign in (1, -1) for bits in range(80) for step in (-1, 0, 1)
]


def java(kind, texts):
    done = subprocess.run(
        [need("java", "default-jdk-headless"), str(ROOT / "tests/reference/Payloads.java")],
        input="".join(f"{kind} {text}\n" for text in texts),
        capture_output=True,
        text=True,
        check=True,
    )
    return zip(texts, map(bytes.fromhex, done.stdout.splitlines()), strict=True)


def test_modified_utf8():
    points = [*range(0x900), 0xD7FF, 0xD800, 0xDFFF, 0xFFFF, 0x10000, 0x10FFFF]
    points += RANDOM.sample(range(0x110000), 500)
    texts = ["", *(f"a{chr(point)}é" for point in points), "\U0001f600\0" * 3000]
    for units, written in java(
        "string", [t.encode("utf-16-be", "surrogatepass").hex() for t in texts]
    ):
        text = bytes.fromhex(units).decode("utf-16-be", "surrogatepass")
        data = pack_length(len(written) - 2) + written[2:]  # writeUTF has a length of its own
        assert databoard.encode(text, "string") == data
        assert databoard.decode(data, "string") == text


def test_biginteger():
    for number, written in java("biginteger", [*INTEGERS, RANDOM.getrandbits(9000)]):
        data = len(written).to_bytes(4) + written
        assert best.encode(number, "biginteger") == data
        assert best.decode(data, "biginteger") == number


def test_bigdecimal():
    numbers = [f"{n}E{RANDOM.randint(-400, 400)}" for n in [*INTEGERS, -RANDOM.getrandbits(9000)]]
    for text, written in java("bigdecimal", [*numbers, "1.50", "0.000", "1E-2147483647"]):
        scale, unscaled = written[:4], written[4:]
        length = len(unscaled).to_bytes(4)
        for dialect, data in (None, length + scale + unscaled), ("es4j", scale + length + unscaled):
            assert best.encode(Decimal(text), "bigdecimal", dialect=dialect) == data
            assert str(best.decode(data, "bigdecimal", dialect=dialect)) == str(Decimal(text))


def test_uuid():
    for uuid, written in java("uuid", [UUID(int=RANDOM.getrandbits(128)) for _ in range(50)]):
        assert best.encode(uuid, "uuid") == written
        assert best.decode(written, "uuid") == uuid
