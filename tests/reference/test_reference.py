"""What vectors cannot say of the reference codecs: limits, errors, and any input at all."""

from decimal import Decimal

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from binconform.harness import strategies
from binconform.harness.core.compare import difference
from binconform.harness.core.model import Stream
from binconform.harness.core.notation import from_notation, show, to_notation
from binconform.harness.loading.suite import dialects_of
from binconform.reference import (
    FORMATS,
    Case,
    Collection,
    DataType,
    DecodeError,
    EncodeError,
    Float32,
    Instance,
    Pairs,
    Regex,
    TypedText,
    UserType,
    Variant,
    best,
    binn,
    codec,
    databoard,
    databoard_strings,
    gambas,
    jsbinary,
)
from binconform.reference.limits import MAX_DEPTH, MAX_EMPTY_ITEMS
from binconform.reference.reader import Reader, Trace

DIALECTS = [(format, dialect) for format in FORMATS for dialect in dialects_of(format)]
QUICK = settings(
    derandomize=True,
    max_examples=60,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
JUNK = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text() | st.binary(),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["a", "b", "array", "record", 1]), inner, max_size=2)
        | st.one_of(st.builds(cls, inner) for cls in (Pairs, Float32, DataType, Collection))
        | st.one_of(
            st.builds(c, inner, inner)
            for c in (Case, Variant, UserType, TypedText, Regex, Instance)
        )
    ),
    max_leaves=6,
)


def nested(depth):
    return [nested(depth - 1)] if depth else 0


@pytest.mark.parametrize(("format", "dialect"), DIALECTS)
@QUICK
@given(data=st.data())
def test_a_value_survives_its_bytes_and_its_notation(format, dialect, data):
    example = data.draw(strategies.examples(format, dialect))
    stream = Stream(format, dialect, example.schema, example.options)
    noted = to_notation(example.value, stream.root, stream.grammar)
    carried = from_notation(noted, schemaless=example.schema is None)
    again = stream.decode(stream.encode(carried))
    assert difference(example.value, again, stream.root, stream.grammar) is None


@pytest.mark.parametrize("format", FORMATS)
@QUICK
@given(data=st.data())
def test_any_input_gives_a_value_or_an_error_with_its_offset(format, data):
    example = data.draw(strategies.damaged(format))
    reading = Stream(format, None, example.schema, example.options).read(example.data)
    spans = reading.trace.spans
    assert [span.start for span in spans] == [0, *(span.end for span in spans)][:-1]
    if reading.error:
        assert reading.error.rule and 0 <= reading.error.offset <= len(example.data)
    else:
        assert sum(span.end - span.start for span in spans) == len(example.data)


@pytest.mark.parametrize("format", FORMATS)
@settings(QUICK, max_examples=200)
@given(data=st.data())
def test_any_value_and_schema_give_valid_bytes_or_an_encode_error(format, data):
    schema = data.draw(strategies.schemas(format) | JUNK)
    try:
        written = codec(format).encode(data.draw(JUNK), schema)
    except EncodeError:
        return
    assert Stream(format, None, schema).read(written).error is None


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("keywords", [{"dialect": "nope"}, {"byte_order": "middle"}, {"x": 1}])
def test_an_unknown_dialect_or_option_is_refused(format, keywords):
    schema = "string" if codec(format).GRAMMAR.scalars else None
    with pytest.raises(EncodeError, match=r"dialect|option"):
        codec(format).encode("", schema, **keywords)
    with pytest.raises(DecodeError, match=r"dialect|option"):
        codec(format).decode(b"\0", schema, **keywords)


@pytest.mark.parametrize(
    ("module", "schema"),
    [
        (jsbinary, {"optional": "uint"}),
        (jsbinary, {"array": {"optional": "uint"}}),
        (jsbinary, {"record": [["a", {"optional": {"optional": "uint"}}]]}),
        (jsbinary, {"array": "uint", "length": 2}),
        (best, {"record": [["a", "byte"], ["a", "byte"]]}),
        (databoard, {"ref": "t"}),
        (databoard, {"array": "byte", "meta": {"length": "3"}}),
        (databoard, {"record": [], "meta": {"referable": "true"}}),
        (gambas, {"array": {"array": "byte", "length": 1}}),
        (binn, "uint"),
    ],
)
def test_a_schema_that_the_format_lacks_is_refused(module, schema):
    with pytest.raises(DecodeError) as caught:
        module.decode(b"\0" * 8, schema)
    assert caught.value.rule == ""


def test_a_parsed_root_stands_for_its_schema_but_not_inside_a_value():
    root = databoard.GRAMMAR.parse({"array": "byte", "length": 2})
    assert databoard.decode(b"\1\2", root) == [1, 2]
    assert databoard.encode([1, 2], root) == b"\1\2"
    with pytest.raises(EncodeError, match="not a schema"):
        databoard.encode(Variant(root, [1, 2]), "variant")


def test_a_databoard_key_of_many_optionals_does_not_exhaust_the_stack():
    link = {"ref": "t"}
    for _ in range(100):
        link = {"optional": link}
    schema = {"map": [{"record": [["next", link]], "id": "t"}, "byte"]}
    data = bytes.fromhex("00000001") + b"\1" * 100 * 100 + b"\0\7"
    assert databoard.encode(databoard.decode(data, schema), schema) == data


@pytest.mark.parametrize(("size", "rule"), [(4, "size-matches-content"), (7, "truncation")])
def test_a_binn_size_past_the_input_is_a_truncation(size, rule):
    with pytest.raises(DecodeError) as caught:
        binn.decode(bytes([0xE0, 7, 2, 0xE0, size, 0, 0]))
    assert caught.value.rule == rule


def test_depth_is_limited_in_both_directions():
    deepest = binn.encode(nested(MAX_DEPTH))
    assert binn.decode(deepest) == nested(MAX_DEPTH)
    with pytest.raises(EncodeError, match="deep"):
        binn.encode(nested(MAX_DEPTH + 1))
    with pytest.raises(DecodeError, match="deep"):
        binn.decode(b"\xe0" + (0x80000006 + len(deepest)).to_bytes(4) + b"\1" + deepest)
    with pytest.raises(DecodeError, match="deep"):
        jsbinary.decode(jsbinary.encode("[" * 100_000, "string"), "json")
    with pytest.raises(DecodeError, match="deep"):
        data = b"\x43\1\1a" * 9 + b"\x61\xfeByte" + b"[]" * 125
        gambas.decode(data, "variant", dialect="gambas-3.17")


@pytest.mark.parametrize("module", [jsbinary, best, databoard])
def test_items_of_no_bytes_are_limited(module):
    schema = {"array": {"record": []}}
    assert len(module.decode(module.encode([{}] * MAX_EMPTY_ITEMS, schema), schema)) == 100_000
    with pytest.raises(DecodeError, match="take no bytes"):
        module.decode(b"\xcf\xff\xff\xff" if module is jsbinary else b"\x7f\xff\xff\xff", schema)


def test_a_type_that_doubles_at_each_level_is_refused_not_expanded():
    schema = {"record": [], "id": "t0"}
    for n in range(60):
        schema = {"record": [["a", schema], ["b", {"ref": f"t{n}"}]], "id": f"t{n + 1}"}
    with pytest.raises(DecodeError, match="take no bytes"):
        databoard.decode(databoard.encode(DataType(schema), "datatype"), "variant")


@pytest.mark.parametrize(
    ("dialect", "length", "packed"),
    [
        (None, 0x1FFFFF, "dfffff"),
        (None, 0x200000, "e0000002"),
        (None, 0xFFFFFFF, "efffffff"),
        (None, 0x10000000, "f000000002"),
        (None, 0x12345678, "f0cf8a4602"),
        (None, 0xFFFFFFFF, "f7ffffff1f"),
        ("simantics", 0x20407F, "dfffff"),
        ("simantics", 0x204080, "e0000000"),
        ("simantics", 0x1020407F, "efffffff"),
        ("simantics", 0x10204080, "f000000000"),
    ],
)
def test_the_widest_databoard_lengths(dialect, length, packed):
    assert databoard_strings.pack_length(length, dialect).hex() == packed
    reader = Reader(databoard.GRAMMAR, bytes.fromhex(packed), "string", dialect, {}, None)
    assert databoard_strings.read_length(reader) == length


def test_the_largest_lengths_are_the_last():
    assert gambas.pack_length(2**30 - 1) == b"\xff" * 4
    with pytest.raises(EncodeError):
        gambas.pack_length(2**30)
    with pytest.raises(EncodeError):
        databoard_strings.pack_length(2**32)


def test_huge_numbers_stall_neither_the_codec_nor_a_message():
    digits = "123456789" * 30_000
    for schema, number in (
        ("bigdecimal", Decimal(f"-{digits}E-2147483647")),
        ("biginteger", 7 << 8_000_000),
    ):
        again = best.decode(best.encode(number, schema), schema)
        assert from_notation(to_notation(again)) == number
        assert len(show(again)) < 250


def test_a_cyclic_value_compares_and_prints():
    schema = {"record": [["next", {"ref": "t"}]], "id": "t", "referable": True}
    stream = Stream("databoard", None, schema)
    loop, ring = (stream.decode(bytes.fromhex(h)) for h in ("0" * 15 + "1", "0" * 23 + "1"))
    assert loop["next"] is loop
    assert show(loop) == '{"$shared": [1, {"next": {"$ref": 1}}]}'
    assert difference(ring, stream.decode(stream.encode(ring)), stream.root, stream.grammar) is None
    assert difference(loop, ring, stream.root, stream.grammar).path == ("next",)


def test_decoding_keeps_types():
    data = bytes.fromhex("e0 13 04  62 40200000  a2 01 61 00  e1 03 00  b0 01 00 00")
    assert binn.decode(data) == [
        Float32(2.5),
        TypedText("date", "a"),
        Pairs([]),
        UserType(0xB001, ""),
    ]
    assert binn.encode(binn.decode(data)) == data
    assert type(best.decode(bytes(4), {"map": ["string", "byte"]})) is dict


def test_the_trace_labels_each_field():
    trace = Trace()
    binn.decode(bytes.fromhex("e2 07 01 01 61 21 ff"), trace=trace)
    assert [(span.path, span.label, span.meaning) for span in trace.spans[-2:]] == [
        (("a",), "type", "int8"),
        (("a",), "int8", -1),
    ]
