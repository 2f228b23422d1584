"""Databoard's own kind of value."""

from dataclasses import dataclass
from typing import Any

from .kinds import Scalar, ValueKind, drawn_as_a_container


@dataclass(frozen=True)
class DataType:
    """A Databoard type as a value."""

    schema: Any


DATA_TYPE = ValueKind(
    DataType,
    "$datatype",
    Scalar(
        "datatype",
        DataType("boolean"),
        lambda: [
            DataType(schema)
            for schema in ({"array": "string"}, "boolean", {"record": [["a", "byte"]]})
        ],
        drawn_as_a_container,
        has_length=True,
    ),
    schemas=("schema",),
    container="datatype",
)
