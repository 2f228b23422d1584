"""The reference codec with one bug of a sort that real codecs ship. BUG is `<format>:<name>`."""

import locale
import os
import time
from itertools import pairwise

from binconform.reference import DecodeError, EncodeError, codec
from binconform.reference.reader import Trace

FORMAT, _, BUG = os.environ["BUG"].partition(":")
base = codec(FORMAT)
state = {"depth": 0, "schemas": {}, "seen": [], "last": None}
pool, EMPTY = bytearray(2**20), []


def parts(value):
    found = [value]
    for part in found:
        if isinstance(part, list | dict):
            found += [*part, *part.values()] if isinstance(part, dict) else part
    return found


def depth(value):
    inner = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return 1 + max(map(depth, inner), default=0)


def spans(data, schema):
    base.decode(data, schema, trace=(trace := Trace()))
    return trace.spans


def changes_of_kind(value):
    kinds = [type(part) for part in parts(value) if isinstance(part, list | dict)]
    return sum(outer is not inner for outer, inner in pairwise(kinds))


def claims(data):
    """The numbers in a Binn container's header, whatever its size says."""
    return [int.from_bytes(data[at : at + 4]) - 2**31 for at in (1, 5)]


def counts(value):
    return [len(part) for part in parts(value) if isinstance(part, list | dict)]


# By name: whether a valid input, with this value and schema, is refused.
REFUSES = {
    "text of 2^13": lambda v, d, s: any(type(p) is str and len(p) == 2**13 for p in parts(v)),
    "513 fields": lambda v, d, s: 513 in counts(v),
    "many empty lists": lambda v, d, s: counts(v).count(0) > 2000,
    "input of 2^15": lambda v, d, s: len(d) == 2**15,
    "double across 2048": lambda v, d, s: any(
        span.label == "double" and span.start < 2048 < span.end for span in spans(d, s)
    ),
    "pair across unit 4096": lambda v, d, s: any(
        type(p) is str and p.encode("utf-16-be")[8190:8191] == b"\xd8" for p in parts(v)
    ),
    "long blob last in map": lambda v, d, s: any(
        type(p) is dict and p and type(last := [*p.values()][-1]) is bytes and len(last) > 127
        for p in parts(v)
    ),
    "key length": lambda v, d, s: any(type(p) is dict and [*p] == ["length"] for p in parts(v)),
    "composed keys": lambda v, d, s: any(
        type(p) is dict and {"\xe9", "e\u0301"} <= p.keys() for p in parts(v)
    ),
    "depth of 64": lambda v, d, s: depth(v) > 64,
    "long key ends in a space": lambda v, d, s: any(
        type(p) is str and len(p) > 64 and p.endswith(" ") for p in parts(v)
    ),
    "depth kept": lambda v, d, s: state["depth"] > 200,
    "local time": lambda v, d, s: time.timezone and "timestamp" in str(s),
    "locale": lambda v, d, s: locale.setlocale(locale.LC_CTYPE) == "C" and "caf\xe9" in parts(v),
}


def decode(data, schema):
    if BUG == "whole buffer" and isinstance(data, memoryview):
        return [*data.obj]
    if BUG == "names cached" and isinstance(schema, dict) and "record" in schema:
        schema = state["schemas"].setdefault(str([n for n, _ in schema["record"]]), schema)
    try:
        value = base.decode(data, schema)
    except DecodeError as error:
        state["depth"] += str(error).count("[")
        if BUG == "allocates first" and error.rule == "truncation":
            bytearray(int.from_bytes(data[:4]))
        if BUG == "count is trusted" and error.rule == "truncation":
            return []
        if BUG == "recursive" and error.rule == "limits" and len(data) > 500_000:
            os.abort()
        if BUG == "depth starts again" and error.rule == "limits" and {0xE0, 0xE2} <= {*data[:9]}:
            os.abort()
        if BUG == "count fits the size" and error.rule == "truncation":
            size, count = claims(data)
            bytearray(count if 0 < count <= size else 0)
        if BUG == "ext 32 is trusted" and data.endswith(b"\xc9", 0, data.find(b"    ")):
            bytearray(2**29)
        if BUG == "end unchecked" and error.rule == "invalid-utf8" and len(data) > 200:
            return "?"
        raise
    if BUG == "recurses on spaces" and b" " * 50_000 in data:
        os.abort()
    if BUG == "long text is trimmed" and type(value) is dict:
        return {k: v.strip() if type(v) is str and len(v) > 999 else v for k, v in value.items()}
    if BUG == "kinds in a word" and depth(value) > 33 and changes_of_kind(value) > 9:
        return []
    if BUG in REFUSES and REFUSES[BUG](value, bytes(data), schema):
        raise ValueError("not this one")
    if BUG == "one empty list" and isinstance(value, list):
        return [EMPTY if item == [] and type(item) is list else item for item in value]
    if BUG == "slices" and isinstance(value, bytes):
        return memoryview(data)[len(data) - len(value) :]
    if BUG == "quadratic":
        rest = bytearray(data)
        for _ in range(max(counts(value))):
            bytes(rest)
    if BUG == "slow":
        time.sleep(len(value) ** 2 / 5e8)
    if BUG == "interns all":
        state["seen"] += parts(value)
    return value


def encode(value, schema):
    if BUG == "remembers" and state["last"] and state["last"][0] is value:
        return state["last"][1]
    lists = [id(part) for part in parts(value) if isinstance(part, list)]
    if BUG == "no repeats" and len(set(lists)) < len(lists):
        raise EncodeError("a cycle")
    try:
        data = base.encode(value, schema)
    except EncodeError:
        if BUG == "leaks deep" and depth(value) > 3:
            state["seen"].append(os.urandom(1000))
        raise
    state["last"] = value, data
    if BUG == "keeps records":
        records = (part for part in parts(value)[1:] if type(part) is dict)
        state["seen"] += (str(record) * 2 for record in records)
    if BUG == "consumes" and isinstance(value, list):
        value.clear()
    if BUG == "pooled":
        pool[: len(data)] = data
        return memoryview(pool)[: len(data)]
    return data
