"""`binconform export`: the vectors as JSON, with nothing left to expand or look up."""

import json
from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from binconform.harness.core.model import SPEC, Vector
from binconform.harness.core.notation import to_notation
from binconform.harness.loading.suite import check_dialect, dialects_of, load_rules, load_suite

VERSION = 1


def export(formats: Iterable[str], dialect: str | None) -> str:
    return (
        json.dumps({"version": VERSION, "formats": [_format(f, dialect) for f in formats]}) + "\n"
    )


def _format(format: str, only: str | None) -> dict[str, Any]:
    dialects = [check_dialect(format, only)] if only else dialects_of(format)
    vectors: dict[tuple[str, bytes], dict[str, Any]] = {}
    for dialect in dialects:
        for vector in load_suite(format, dialect).vectors:
            if (vector.id, vector.data) not in vectors:
                vectors[vector.id, vector.data] = _vector(vector)
            vectors[vector.id, vector.data]["dialects"].append(dialect or SPEC)
    return {
        "format": format,
        "dialects": [dialect or SPEC for dialect in dialects],
        "rules": list(map(asdict, load_rules(format).values())),
        "vectors": list(vectors.values()),
    }


def _vector(vector: Vector) -> dict[str, Any]:
    stream, allowed = vector.stream, vector.allowed

    def noted(value: Any) -> Any:
        return to_notation(value, stream.root, stream.grammar)

    fields = {
        "id": vector.id,
        "rule": vector.rule.id,
        "level": vector.level,
        "basis": vector.basis or vector.rule.basis,
        "edition": vector.edition,
        "source": vector.source,
        "why": vector.why,
        "dialects": [],
        "schema": stream.schema,
        "options": stream.options,
        "operations": vector.operations,
        "reject": vector.reject or None,
        "allow": [
            *["any"] * allowed.anything,
            *["reject"] * allowed.rejection,
            *({"value": noted(value)} for value in allowed.values),
            *({"hex": data.hex()} for data in allowed.encodings),
        ],
    }
    if vector.reject != "decode":
        fields["value"] = noted(vector.value)
    if vector.reject != "encode":
        fields["hex"] = vector.data.hex()
    if not vector.reject:
        fields["exact"] = vector.fixes_bytes
    if "truncate" in vector.operations:
        fields["prefixes"] = vector.prefix_lengths()
    return fields
