"""The catalogue takes apart and rebuilds every value of every format."""

from functools import cache

import pytest

from binconform.harness.catalogue import Catalogue, Typed, catalogue_of
from binconform.harness.core.errors import SetupError
from binconform.harness.core.model import Stream
from binconform.harness.generation.damage import splice
from binconform.harness.generation.samples import Sample, sample_of, typed_value
from binconform.harness.loading.suite import load_suite
from binconform.reference import FORMATS, Collection, Instance, Regex, Variant, codec
from binconform.reference.reader import Role
from binconform.reference.schemas import Grammar


def types_of(format):
    return catalogue_of(codec(format).GRAMMAR)


def any_stream(format):
    return Stream(format, None, Typed(types_of(format).number, 1).schema)


@cache
def valid_inputs(format):
    vectors = (v for v in load_suite(format).vectors if not v.reject and not v.is_large)
    samples = (Sample(vector.stream, vector.data) for vector in vectors)
    return [(sample, typed) for sample in samples if (typed := typed_value(sample))]


def parts_of(types, typed, limit=30):
    found = [typed]
    for one in found:
        found += [*types.items(one), *types.keys(one), *types.fields(one)][: limit - len(found)]
    return found


@pytest.mark.parametrize("format", FORMATS)
def test_a_container_rebuilt_from_its_parts_is_the_same(format):
    types, rebuilt = types_of(format), set()
    for sample, typed in valid_inputs(format):
        for part in parts_of(types, typed):
            container, before = types.container(part), sample_of(sample.stream, part)
            refers = any(s.role is Role.REFERENCE and s.meaning for s in spans_of(sample))
            if container and before and not refers:
                after = sample_of(sample.stream, types.rebuild(part, types.items(part)))
                assert after.data == before.data
                rebuilt.add(container.name)
    assert rebuilt >= set(types.containers) - {"optional"}  # js-binary's is no whole input


def spans_of(sample):
    return sample.stream.read(sample.data).trace.spans


@pytest.mark.parametrize("format", FORMATS)
def test_every_part_has_a_name_and_an_ordinary_value_of_its_type(format):
    types = types_of(format)
    for sample, typed in valid_inputs(format):
        for part in parts_of(types, typed):
            assert types.name(part) not in ("any", "plain")
            ordinary = types.ordinary(part)
            if types.scalar(part):
                assert types.name(ordinary) == types.name(part)
            for plainer in types.plainer(part):
                assert len(types.items(plainer)) == len(types.items(part))
        if types.scalar(typed):
            assert sample_of(sample.stream, types.ordinary(typed))


@pytest.mark.parametrize("format", FORMATS)
def test_each_container_holds_a_scalar_and_gives_it_back(format):
    types = types_of(format)
    for container in types.containers.values():
        held = container.hold([Typed(types.text, "a")])
        whole = types.containers.get("record", types.sequence).hold([held])
        [back] = types.items(typed_value(sample_of(any_stream(format), whole)))
        assert types.container(back) is container
        assert "a" in [part.value for part in parts_of(types, back)]


@pytest.mark.parametrize("format", FORMATS)
def test_boundaries_and_sizes_can_be_written(format):
    types = types_of(format)
    for ordinary in types.ordinary_scalars():
        for typed in (ordinary, *types.boundaries(ordinary)):
            assert sample_of(any_stream(format), types.standalone(typed))
        if sized := types.sized(ordinary, 9):
            assert types.size(sized)[0] == 9


def test_a_scalar_stands_in_a_list_where_the_root_is_a_container():
    assert types_of("binn").standalone(Typed(types_of("binn").number, 1)).value == [1]
    assert types_of("best").standalone(Typed(types_of("best").number, 1)).value == 1


def test_an_item_of_another_type_drops_its_siblings_only_where_they_share_one():
    types = types_of("best")
    numbers, text = [Typed(types.number, n) for n in (1, 2)], Typed(types.text, "a")
    array = types.with_item(types.containers["array"].hold(numbers), 1, text)
    record = types.with_item(types.containers["record"].hold(numbers, "xy"), 1, text)
    assert (array.schema, array.value) == ({"array": "string"}, ["a"])
    assert record.schema == {"record": [["x", "integer"], ["y", "string"]]}


def test_a_wrapper_gives_and_takes_its_fields():
    types = types_of("jsbinary")
    regex = Typed(types.nodes["regex"], Regex("ab", "g"))
    source, _ = types.fields(regex)
    assert types.with_field(regex, 0, types.sized(source, 1)).value == Regex("a", "g")


def test_only_the_needed_classes_are_kept_and_a_payload_may_change_type():
    types = types_of("gambas")
    stream = Stream("gambas", None, {"root": "variant", "classes": [["A", "byte"], ["B", "long"]]})
    value = Collection([["a", Instance("A", 1)], ["b", Variant("byte", 2)]])
    typed = Typed(stream.root, value)
    assert sample_of(stream, typed).stream.schema["classes"] == [["A", "byte"]]
    assert sample_of(stream, types.select(typed, [1])).stream.schema == "variant"
    instance = types.with_item(types.items(typed)[0], 0, Typed(types.text, "x"))
    changed = sample_of(stream, types.with_item(typed, 0, instance))
    assert changed.stream.schema["classes"] == [["A", "string"]]


def test_splice_keeps_the_sizes_around_a_field_right():
    stream = Stream("binn")
    data = stream.encode([[b"ab"], {"k": [1]}])
    spans = stream.read(data).trace.spans
    tag = [span for span in spans if span.role is Role.TAG][-1]
    tag.end = len(data)
    assert stream.decode(splice(data, spans, tag, stream.encode("text")))[1] == {"k": ["text"]}


@pytest.mark.parametrize(
    ("declared", "message"),
    [
        ({"scalars": {"word": "unit16"}}, "'word' has an unknown domain 'unit16'"),
        ({"types": {"word": "variant"}}, "unknown domain 'variant'"),
        ({"scalars": {"n": "int32"}, "compounds": {"tuple": ()}}, "unknown compound 'tuple'"),
        ({"scalars": {"n": "text"}, "times": ("n",)}, "time 'n'"),
        ({}, "either"),
    ],
)
def test_a_name_that_the_catalogue_lacks_is_an_error(declared, message):
    with pytest.raises(SetupError, match=message):
        Catalogue(Grammar(**declared))
