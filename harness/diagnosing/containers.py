"""The most ordinary input of each kind of container. If it fails, the whole kind is at fault."""

from contextlib import suppress
from typing import Any

from binconform.harness.core.model import Stream
from binconform.harness.generation.samples import Sample
from binconform.reference import EncodeError, values
from binconform.reference.schemas import Node, SchemaError


def ordinary_containers(like: Stream, node: Node, item: Any) -> dict[str, Sample]:
    """By kind, for those that the format has. Each holds this one scalar."""
    part, boxed = node.kind, values.Variant(node.kind, item)
    record = {"record": [["a", part]]}
    with_class = {"root": {"class": "A"}, "classes": [["A", record]]}
    return _samples(
        like,
        {
            "array": ({"array": part}, [item]),
            "record": (record, {"a": item}),
            "referable": ({**record, "referable": True}, {"a": item}),
            "optional": ({"optional": part}, item),
            "map": ({"map": [part, part]}, {item: item}),
            "union": ({"union": [["a", part], ["b", part]]}, values.Case("b", item)),
            "enum": ({"enum": ["a", "b"]}, "b"),
            "variant": ("variant", boxed),
            "collection": ("collection", values.Collection([["a", boxed]])),
            "class": (with_class, values.Instance("A", {"a": item})),
        },
    )


def nulls(like: Stream, containers: dict[str, Sample]) -> list[Sample]:
    """A null in the place of each, where there can be one."""
    typed = {kind: (sample.stream.schema, None) for kind, sample in containers.items()}
    return list(_samples(like, typed).values())


def _samples(like: Stream, typed: dict[str, tuple[Any, Any]]) -> dict[str, Sample]:
    found = {}
    for kind, (schema, value) in typed.items():
        with suppress(SchemaError, EncodeError):
            stream = Stream(like.format, like.dialect, schema)
            stream.root = stream.grammar.parse(schema)
            found[kind] = Sample(stream, stream.encode(value))
    return found
