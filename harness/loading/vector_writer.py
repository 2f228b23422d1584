"""Writes one vector as a complete YAML file. Its entry can also be pasted into another file."""

from itertools import pairwise

from binconform.harness.core.hexes import compact_hex
from binconform.harness.core.model import SPEC, Vector
from binconform.harness.core.notation import to_notation

from .calls import call_text
from .suite import VERSION
from .yaml_writer import flow, list_item, quote


def vector_file(vector: Vector, comment: str = "") -> str:
    heading = "".join(f"# {line}\n" for line in comment.splitlines())
    stream = vector.stream
    fields = {"id": flow(vector.id), "rule": flow(vector.rule.id), "source": flow(vector.source)}
    if vector.level != vector.rule.level:
        fields["level"] = vector.level
    if stream.grammar.dialects:
        fields["dialect"] = stream.dialect or SPEC
    if stream.schema is not None:
        fields["schema"] = flow(stream.schema)
    if stream.options:
        fields["options"] = flow(stream.options)
    if vector.reject or vector.only:
        fields["reject" if vector.reject else "only"] = vector.reject or vector.only
    if vector.entry:
        fields["entry"] = vector.entry.name
    if not vector.reject:
        fields["value"] = flow(to_notation(vector.value, stream.root, stream.grammar))
    fields["hex"] = quote(_spaced_by_field(vector))
    if vector.allowed.anything or vector.allowed.rejection:
        fields["allow"] = "[any]" if vector.allowed.anything else "[reject]"
    if vector.clean:
        fields["clean"] = "true"
    if vector.max_memory:
        fields["max_memory"] = str(vector.max_memory)
    if vector.why:
        fields["why"] = quote(vector.why)
    after = {"after": list(map(call_text, vector.after))} if vector.after else {}
    item = list_item({**fields, **after})
    return f"{heading}version: {VERSION}\nformat: {stream.format}\nvectors:\n{item}"


def _spaced_by_field(vector: Vector) -> str:
    boundaries = sorted({0, *(span.end for span in vector.reading.trace.spans), len(vector.data)})
    return " ".join(compact_hex(vector.data[a:b]) for a, b in pairwise(boundaries))
