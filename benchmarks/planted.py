"""Decoders with one planted bug each: the reference's source with a few lines added."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import binconform.reference

CRASH = "[][0]"
HANG = "while True: pass"
SEGFAULT = "__import__('ctypes').string_at(0)"


@dataclass
class Bug:
    """After `reader` has given `value`, where `condition` holds, `effect` happens.

    `schema` is for `--schema`, and `helper` defines what the condition calls.
    """

    name: str
    format: str
    condition: str
    effect: str
    schema: Any = None
    helper: str = ""

    @property
    def kind(self) -> str:
        return {CRASH: "exception", HANG: "hang", SEGFAULT: "segfault"}.get(
            self.effect, "wrong value"
        )

    def write(self, folder: Path) -> str:
        """Write the module, and return its name."""
        path = Path(binconform.reference.__file__).with_name(f"{self.format}.py")
        source = path.read_text().replace("from .", "from binconform.reference.")
        source += f"""
{self.helper}

def read_value(reader, *context, read_rightly=read_value):
    value = read_rightly(reader, *context)
    kind, depth = context and context[-1].kind, len(reader.path)
    if {self.condition}:
        {self.effect}
    return value
"""
        module = f"planted_{self.name.replace('-', '_')}"
        (folder / f"{module}.py").write_text(source)
        return module


BUGS = [
    Bug("blob-three-deep", "binn", "depth >= 3 and type(value) is bytes", CRASH),
    Bug(
        "int16-four-deep",
        "binn",
        "depth >= 4 and type(value) is int and -32768 <= value < -128",
        "value += 65536",
    ),
    Bug(
        "long-key-nested",
        "binn",
        "depth and type(value) is dict and any(len(str(k)) > 127 for k in value)",
        HANG,
    ),
    Bug(
        "mid-size-inner-list",
        "binn",
        "depth and type(value) is list and 128 < len(value) < 256",
        "value = value[:128]",
    ),
    Bug(
        "long-string-deep",
        "jsbinary",
        "kind == 'string' and depth >= 3 and len(value) > 127",
        CRASH,
    ),
    Bug(
        "astral-in-json-key",
        "jsbinary",
        "kind == 'json' and type(value) is dict and max(''.join(value) + 'a') > '\\uffff'",
        "value = {}",
    ),
    Bug(
        "regex-flags-nested",
        "jsbinary",
        "kind == 'regex' and depth >= 2 and value.flags == 'im'",
        HANG,
    ),
    Bug("magic-number", "jsbinary", "kind == 'uint' and depth and value == 0xC0FFEE", SEGFAULT),
    Bug(
        "negative-decimal-deep",
        "best",
        "kind == 'bigdecimal' and depth >= 3 and value < 0",
        "value = value.copy_abs()",
    ),
    Bug(
        "uuid-keys",
        "best",
        "kind == 'map' and context[-1].parts[0].kind == 'uuid' and len(list(getattr(value, 'pairs', value))) > 2",
        CRASH,
    ),
    Bug(
        "long-biginteger-nested",
        "best",
        "kind == 'biginteger' and depth >= 2 and value < -(2**128)",
        HANG,
    ),
    Bug(
        "nul-and-astral",
        "databoard",
        "kind == 'string' and '\\0' in value and max(value) > '\\uffff'",
        "value = value.replace('\\0', '')",
    ),
    Bug(
        "map-in-variant-in-array",
        "databoard",
        "kind == 'variant' and depth and type(value.value) is dict and 'map' in value.schema and value.value",
        CRASH,
    ),
    Bug(
        "long-min-deep",
        "databoard",
        "kind == 'long' and depth >= 3 and value == -(2**63)",
        SEGFAULT,
    ),
    Bug(
        "date-array-deep",
        "gambas",
        "kind == 'date' and depth >= 2 and type(reader.path[0]) is int and value.day",
        "value = GambasDate(value.day + 1, 0)",
    ),
    Bug(
        "caseless-in-array",
        "gambas",
        "depth and type(value) is Collection and value.ignore_case and len(value.entries) > 1",
        CRASH,
    ),
    Bug(
        "long-string-deep-array",
        "gambas",
        "kind == 'string' and depth >= 2 and len(getattr(value, 'data', value)) > 127",
        HANG,
    ),
]


def each(template: str, wanted: Iterable[Any]) -> str:
    """One branch for each thing wanted."""
    return " and ".join(template.format(i=index, w=item) for index, item in enumerate(wanted))


PERSON = {"record": [["id", "uint"], ["name", "string"], ["tags", {"array": "string"}]]}
PREFIX_LOOP = """
def begins(text, prefix):
    for index in range(len(prefix)):
        if text[index : index + 1] != prefix[index]:
            return False
    return True
"""

# Each lies behind many branches, which only coverage can take one at a time.
STEPWISE = [
    Bug(
        "nine-characters",
        "jsbinary",
        "kind == 'string' and len(value) > 8 and " + each("value[{i}] == {w!r}", "Q7#kz_W2!"),
        CRASH,
        "string",
    ),
    Bug(
        "masked-bytes-of-a-field",
        "jsbinary",
        "kind == 'string' and depth > 1 and len(raw := value.encode()) > 11 and "
        + each("raw[{i} * 5 % 12] ^ 0x5A == {w}", b"\x1b7k\x02=o)\x10"),
        "value = value[1:]",
        PERSON,
    ),
    Bug(
        "sums-in-a-blob",
        "best",
        "kind == 'bytearray' and len(value) == 8 and "
        + each("(value[{i}] + value[{i} + 1]) % 256 == {w}", (201, 17, 94, 250, 133, 61, 172)),
        CRASH,
        "bytearray",
    ),
    Bug(
        "prefix-in-a-loop",
        "databoard",
        "kind == 'string' and begins(value, 'urn:x-' + str(7**5))",
        "value = ''",
        {"map": ["string", "integer"]},
        PREFIX_LOOP,
    ),
    Bug(
        "numbers-in-turn",
        "gambas",
        "kind == 'array' and type(value) is list and len(value) > 5 and type(value[0]) is int and "
        + each("value[{i}] % 100 == {w}", (31, 41, 59, 26, 53, 58)),
        "value = value[:5]",
        {"array": "integer"},
    ),
    Bug(
        "key-letter-by-letter",
        "binn",
        "type(value) is dict and type(key := next(iter(value), 0)) is str and "
        + each("key[{i}:][:1] == {w!r}", "x-Trace9"),
        CRASH,
    ),
]

# Each needs ordinary data, and has no branch that says how near an input came.
ORDINARY = [
    Bug(
        "six-small-numbers",
        "jsbinary",
        "kind == 'array' and all([4 < len(value) < 9, len({v for v in value if type(v) is int and 9 < v < 100}) > 4])",
        "value = sorted(value)",
    ),
    Bug(
        "run-of-numbers",
        "binn",
        "type(value) is list and repr(value) in RUNS",
        "value = value[:-1]",
        helper="RUNS = {repr(list(range(n, n + size))) for n in range(3, 50) for size in range(5, 12)}",
    ),
    Bug(
        "price",
        "best",
        "kind == 'double' and depth and re.fullmatch(r'[1-9]\\d\\.\\d[1-9]', repr(value))",
        "value = round(value, 1)",
        helper="import re",
    ),
]

# A plain target cannot vary the schema, so it gets one through which every bug can be reached.
PLAIN_SCHEMAS: dict[str, Any] = {
    "binn": None,
    "jsbinary": {
        "array": {
            "record": [
                ["u", {"optional": "uint"}],
                ["s", {"optional": {"array": "string"}}],
                ["j", {"optional": "json"}],
                ["r", {"optional": "regex"}],
                ["a", {"optional": {"array": "uint"}}],
            ]
        }
    },
    "best": {
        "array": {
            "record": [
                ["d", {"optional": {"array": "bigdecimal"}}],
                ["f", {"optional": "double"}],
                ["i", {"optional": "biginteger"}],
                ["m", {"optional": {"map": ["uuid", "byte"]}}],
            ]
        }
    },
    "databoard": {
        "array": {"union": [["s", "string"], ["l", {"array": "long"}], ["v", "variant"]]}
    },
    "gambas": {"array": "variant"},
}
