"""Twenty bugs reported against other codecs, each put into a wrapper around our reference.

A model chose and wrote them without sight of the suite. BLIND_FAULT=<format>:<name> switches one
on; with the variable unset this is the plain Binn reference.
"""

import math
import os
import random
import struct
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from typing import Any, NoReturn

from binconform import reference as ref
from binconform.reference import DecodeError, EncodeError
from binconform.reference.gambas_types import find_class
from binconform.reference.limits import MAX_DEPTH
from binconform.reference.reader import Span, Trace
from binconform.reference.schemas import Node
from binconform.reference.values import content_of, pairs_of

ALL = ("binn", "jsbinary", "best", "databoard", "gambas")  # those that these faults were fitted to
TYPED = tuple(name for name in ALL if name != "binn")
LENGTHS = ("length", "string length", "text size", "blob size")
TEXTS = ("string", "text")
BINN_CLASSES = (ref.Pairs, ref.Float32, ref.TypedText, ref.UserType)
BINN_TYPES = (type(None), int, float, str, bytes, list, dict, *BINN_CLASSES)

LEAKED: list[object] = []
LONG_OUTPUTS = count(1)
NOISE = random.Random(0)


@dataclass(frozen=True)
class Call:
    """The reference codec, bound to the schema and options of one call."""

    format: str
    schema: Any
    options: dict[str, Any]

    def encode(self, value: Any) -> bytes:
        data: bytes = ref.codec(self.format).encode(value, self.schema, **self.options)
        return data

    def decode(self, data: bytes, **more: Any) -> Any:
        return ref.codec(self.format).decode(data, self.schema, **(self.options | more))

    def spans(self, data: bytes) -> list[Span]:
        """The fields of the data, up to its end or its first error."""
        trace = Trace()
        with suppress(DecodeError):
            self.decode(data, trace=trace)
        return trace.spans

    def places(self, value: Any) -> Iterator[tuple[Node, Any]]:
        """Each part of a valid value with its type. A shared part comes once."""
        parse = ref.codec(self.format).GRAMMAR.parse
        root = parse(self.schema)
        pending, seen = [(root, value)], set()
        while pending:
            node, item = pending.pop()
            while node.kind == "optional" and item is not None:
                node, item = node.parts[0], content_of(item)
            if node.kind == "json" or (id(item), node.kind) in seen:
                continue
            seen.add((id(item), node.kind))
            yield node, item
            match item:
                case ref.Variant():
                    pending.append((parse(item.schema), item.value))
                case ref.Case():
                    pending.append((node.parts[node.names.index(item.tag)], item.value))
                case ref.Instance():
                    payload = root.classes[find_class(root.classes, item.class_name) or ""]
                    pending.append((payload, item.payload))
                case ref.Collection():
                    pending += [(Node("variant"), entry) for _, entry in item.entries]
                case list():
                    pending += [((node.parts or [node])[0], entry) for entry in item]
                case dict() if node.kind == "record":
                    pending += [(part, item.get(name)) for name, part in node.members()]
                case dict() | ref.Pairs():
                    for pair in pairs_of(item):
                        pending += zip(node.parts or [node, node], pair, strict=True)

    def records(self, value: Any) -> list[dict[str, Any]]:
        return [item for node, item in self.places(value) if node.kind == "record"]


def crash() -> NoReturn:
    os._exit(139)  # as after a segmentation fault, but with no core file


def hang() -> NoReturn:
    while True:
        time.sleep(1)


def spliced(data: bytes, edits: Iterable[tuple[Span, bytes]]) -> bytes:
    """The data with some of its fields, given in their order, replaced."""
    pieces, position = [], 0
    for span, replacement in edits:
        pieces += [data[position : span.start], replacement]
        position = span.end
    return b"".join([*pieces, data[position:]])


def rebuilt(value: Any, change: Callable[[Any], Any], depth: int = 0) -> Any:
    """A copy of a Binn value with `change` applied to every part, from the outside in."""
    if depth > MAX_DEPTH:
        raise EncodeError(f"the value holds itself, or is nested over {MAX_DEPTH} deep")
    value = change(value)
    if isinstance(value, list):
        return [rebuilt(item, change, depth + 1) for item in value]
    if isinstance(value, dict):
        return {key: rebuilt(item, change, depth + 1) for key, item in value.items()}
    return value


def with_doubles(call: Call, value: Any, change: Callable[[float], float]) -> bytes:
    data = call.encode(value)
    little = call.format == "gambas" and call.options.get("byte_order") != "big"
    edits = [
        (span, struct.pack("<d" if little else ">d", change(span.meaning)))
        for span in call.spans(data)
        if isinstance(span.meaning, float) and span.end - span.start == 8
    ]
    return spliced(data, edits)


def with_strings(call: Call, value: Any, change: Callable[[str], tuple[str, str]]) -> bytes:
    """`change` gives, for each string, the text that is measured and the text that is written."""
    alone = Call(call.format, None if call.format == "binn" else "string", call.options)

    def field(text: str, labels: tuple[str, ...]) -> bytes:
        sample = alone.encode(text)
        return next(sample[s.start : s.end] for s in alone.spans(sample) if s.label in labels)

    data, edits = call.encode(value), []
    spans = call.spans(data)
    for before, span in zip(spans[:1] + spans, spans, strict=False):
        if span.label in TEXTS and isinstance(span.meaning, str):
            measured, written = change(span.meaning)
            if measured != span.meaning and before.label in LENGTHS:
                edits.append((before, field(measured, LENGTHS)))
            if written != span.meaning:
                edits.append((span, field(written, TEXTS)))
    return spliced(data, edits)


def refusing(trips: Callable[[Span], bool], reason: str) -> Callable[[Call, bytes], Any]:
    """A decoder that gives up on any input with such a field."""

    def hook(call: Call, data: bytes) -> Any:
        if any(map(trips, call.spans(data))):
            raise DecodeError(reason)
        return call.decode(data)

    return hook


def looks_negative(span: Span) -> bool:
    if span.label not in (*LENGTHS, "count") or not isinstance(span.meaning, int):
        return False
    return span.meaning >> 15 == 1 or (span.label != "count" and span.meaning >> 7 == 1)


def is_long_text(span: Span) -> bool:
    return span.label in TEXTS and span.end - span.start >= 200


def is_timestamp(span: Span) -> bool:
    return span.label in ("date", "timestamp", "day")


def miscount_fields(call: Call, data: bytes) -> Any:
    value = call.decode(data)
    if any(9 <= len(record) <= 22 for record in call.records(value)):
        raise DecodeError("the record has one field too many")
    return value


def widen_integers(call: Call, value: Any) -> bytes:
    data = call.encode(value)
    spans = call.spans(data)
    if call.format == "jsbinary":
        narrow = [span for span in spans if span.label == "uint" and span.end - span.start == 4]
        return spliced(data, [(span, (0b111 << 61 | span.meaning).to_bytes(8)) for span in narrow])
    # Wide stand-ins get the containers' sizes right; then the true numbers go in their place.
    grown = rebuilt(value, lambda v: 2**32 if type(v) is int and 2**16 <= v < 2**32 else v)
    wide = call.encode(grown)
    pairs = zip(spans, call.spans(wide), strict=True)
    edits = [(b, a.meaning.to_bytes(8)) for a, b in pairs if a.label != b.label]
    return spliced(wide, edits)


def lose_tagged_text(call: Call, value: Any) -> bytes:
    def change(item: Any) -> Any:
        return -1 if isinstance(item, ref.UserType) and isinstance(item.data, str) else item

    call.encode(value)
    return call.encode(rebuilt(value, change))


def unsign_zero(call: Call, value: Any) -> bytes:
    return with_doubles(call, value, lambda number: number or 0.0)


def garble_after_defaults(call: Call, value: Any) -> bytes:
    data, records = call.encode(value), call.records(value)
    blank = {id(record) for record in records if record and not any(record.values())}
    arrays = (item for _, item in call.places(value) if isinstance(item, list))
    holders = {id(array) for array in arrays if not blank.isdisjoint(map(id, array))}
    if any(id(item) in holders for record in records for item in [*record.values()][:-1]):
        return data[:-2] + NOISE.randbytes(2)
    return data


def pad_nested_integers(call: Call, value: Any) -> bytes:
    data = call.encode(value)
    fields = (v for record in call.records(value) if record is not value for v in record.values())
    return data + bytes(sum(type(item) is int and 2**28 <= item < 2**35 for item in fields))


def round_exponent_up(call: Call, value: Any) -> bytes:
    def change(number: float) -> float:
        if not sys.float_info.min <= abs(number) < math.inf:
            return number
        rounded_up = math.log(abs(number)) / math.log(2) >= math.frexp(number)[1]
        return 2 * number if rounded_up else number

    return with_doubles(call, value, change)


def overwrite_page(call: Call, value: Any) -> bytes:
    data = call.encode(value)
    if len(data) <= 8192 or next(LONG_OUTPUTS) % 10:
        return data
    page = data[8192:12288]
    return data[:4096] + page + data[4096 + len(page) :]


def wait_for_key(call: Call, data: bytes) -> Any:
    try:
        return call.decode(data)
    except DecodeError as error:
        wanted = error.reason.removeprefix("the input ends before ")
        if wanted.startswith(("the key length", "the map key")) and error.offset == len(data):
            hang()
        raise


def keep_strings(call: Call, value: Any) -> bytes:
    data = call.encode(value)
    members = (v for _, item in call.places(value) if isinstance(item, dict) for v in item.values())
    LEAKED.extend(bytearray(v, "utf-8", "surrogatepass") for v in members if isinstance(v, str))
    return data


def keep_failed_array(call: Call, data: bytes) -> Any:
    try:
        return call.decode(data)
    except DecodeError:
        spans = call.spans(data)
        for index, span in enumerate(spans):
            if span.label == "count" and span.meaning >= max(2**16, len(data)):
                is_array = call.format != "binn" or spans[index - 2].meaning == "list"
                if is_array and len(LEAKED) < 512:
                    LEAKED.append([None] * 2**16)
        raise


def count_characters(call: Call, value: Any) -> bytes:
    def change(text: str) -> tuple[str, str]:
        return "x" * len(text) if max(text, default="") > "\xff" else text, text

    return with_strings(call, value, change)


def skip_unknown_members(call: Call, value: Any) -> bytes:
    def change(item: Any) -> Any:
        if not isinstance(item, dict):
            return item
        return {key: v for key, v in item.items() if isinstance(v, BINN_TYPES)}

    return call.encode(rebuilt(value, change))


def mismeasure_newline(call: Call, value: Any) -> bytes:
    return with_strings(call, value, lambda text: ("" if text == "\n" else text, text))


def drop_non_ascii(call: Call, value: Any) -> bytes:
    def change(text: str) -> tuple[str, str]:
        kept = text.encode("ascii", "ignore").decode()
        return kept, kept

    return with_strings(call, value, change)


def refuse_union_in_map(call: Call, value: Any) -> bytes:
    data = call.encode(value)
    for node, item in call.places(value):
        if node.kind == "map" and node.parts[1].kind == "union" and list(pairs_of(item)):
            tags = {tag for tag, part in node.parts[1].members() if part.kind == "record"}
            if len(tags) > 1 and any(case.tag in tags for _, case in pairs_of(item)):
                raise EncodeError("cannot tell which record of the union this is")
    return data


def overflow_stack(call: Call, data: bytes) -> Any:
    rest = data
    for _ in range(5120 // MAX_DEPTH):  # the reference goes down MAX_DEPTH levels at a time
        header = call.spans(rest)[-3:]  # type, size and count
        if not header or header[-1].label != "count" or len(header[-1].path) < MAX_DEPTH:
            return call.decode(data)
        rest = rest[header[0].start :]
    crash()


@dataclass(frozen=True)
class Fault:
    """One report on GitHub, and the hook that stands in for the reference's encode or decode."""

    report: str
    bug: str
    formats: tuple[str, ...]
    encode: Callable[[Call, Any], bytes] = Call.encode
    decode: Callable[[Call, bytes], Any] = Call.decode


# fmt: off
FAULTS: dict[str, Fault] = {
    "signed-length": Fault("danielaparker/jsoncons/issues/302",
        "Lengths are read as signed, so those that fill 8 or 16 bits (counts: 16) are refused.",
        ALL, decode=refusing(looks_negative, "the length is negative")),
    "nine-fields": Fault("zio/zio-schema/issues/743",
        "The decoder miscounts the fields of a record that has 9 to 22, and refuses it.",
        TYPED, decode=miscount_fields),
    "wide-integer": Fault("openwallet-foundation/multipaz/issues/762",
        "An unsigned integer of the four-byte form (our range, from one sample) gets eight bytes.",
        ("binn", "jsbinary"), encode=widen_integers),
    "tagged-text": Fault("danielaparker/jsoncons/issues/238",
        "Text with a tag such as URI, here a user type, is written as -1, while dates are right.",
        ("binn",), encode=lose_tagged_text),
    "minus-zero": Fault("mongodb-js/bson-ext/pull/89",
        "The double -0.0 passes for a whole number and is written without its sign.",
        ALL, encode=unsign_zero),
    "default-record": Fault("protobufjs/protobuf.js/issues/625",
        "An all-zero record in an array before another field makes the end (our 2 bytes) random.",
        TYPED, encode=garble_after_defaults),
    "nested-integer": Fault("piotr-oles/as-proto/issues/50",
        "A large integer in an inner record (2^28 to 2^35, our range) adds a zero to the output.",
        TYPED, encode=pad_nested_integers),
    "below-power-of-two": Fault("protocolbuffers/protobuf/issues/6717",
        "A double just under a power of two (our bound: its logarithm rounds up) is doubled.",
        ALL, encode=round_exponent_up),
    "page-overwritten": Fault("msgpack/msgpack-ruby/issues/309",
        "At times (every tenth, we say) output from byte 8,192 on overwrites an earlier page.",
        ALL, encode=overwrite_page),
    "unfinished-map": Fault("c-rack/cbor-java/issues/78",
        "The decoder never returns if the input ends where a map's next key is due.",
        ("binn", "gambas"), decode=wait_for_key),
    "string-leak": Fault("msgpack/msgpack-php/issues/153",
        "Each round trip leaks the strings of a map or record; we put the leak in the encoder.",
        ALL, encode=keep_strings),
    "failed-array-leak": Fault("msgpack/msgpack-python/issues/152",
        "A refused array with a huge count stays allocated (our caps: 512 KiB, 256 MiB in all).",
        ("binn", "jsbinary"), decode=keep_failed_array),
    "timestamp-refused": Fault("MaterializeInc/materialize/issues/6164",
        "The decoder calls every timestamp invalid, whatever its value.",
        ("jsbinary", "best", "gambas"), decode=refusing(is_timestamp, "invalid timestamp")),
    "wide-character": Fault("factor/factor/issues/994",
        "A wide character spoils the output; we say one past U+00FF, measured as a single byte.",
        ALL, encode=count_characters),
    "unknown-member": Fault("py-bson/bson/issues/36",
        "A member of a type that the format lacks is left out, with no error.",
        ("binn",), encode=skip_unknown_members),
    "lone-newline": Fault("hashgraph/pbj/issues/70",
        "A string that is one newline is measured as having no bytes.",
        ALL, encode=mismeasure_newline),
    "non-ascii-dropped": Fault("ruby-protobuf/protobuf/pull/120",
        "The encoder removes from a string every character outside ASCII.",
        TYPED, encode=drop_non_ascii),
    "union-in-map": Fault("FasterXML/jackson-dataformats-binary/pull/136",
        "The encoder refuses a map whose values are a union of several records.",
        ("databoard",), encode=refuse_union_in_map),
    "long-string": Fault("kriszyp/cbor-x/issues/110",
        "The decoder refuses a long string: 100 bytes pass and 200, our bound, fail.",
        ALL, decode=refusing(is_long_text, "the input ends inside a string")),
    "deep-input": Fault("valpackett/SwiftCBOR/issues/92",
        "Deep input kills the decoder's process: 10,000 levels in the report, from our 5,120 here.",
        ("binn",), decode=overflow_stack),
}
# fmt: on


def chosen(setting: str) -> tuple[str, Fault]:
    if not setting:
        return "binn", Fault("", "None.", ALL)
    format_name, _, name = setting.partition(":")
    if name not in FAULTS or format_name not in FAULTS[name].formats:
        raise ValueError(f"BLIND_FAULT={setting!r} is not a <format>:<name> that FAULTS lists")
    return format_name, FAULTS[name]


FORMAT, FAULT = chosen(os.environ.get("BLIND_FAULT", ""))


def encode(value: Any, schema: Any = None, **options: Any) -> bytes:
    return FAULT.encode(Call(FORMAT, schema, options), value)


def decode(data: bytes, schema: Any = None, **options: Any) -> Any:
    return FAULT.decode(Call(FORMAT, schema, options), data)
