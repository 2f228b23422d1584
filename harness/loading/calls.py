"""One call in a file: what a vector needs before it, or an input that is known to fail."""

from binconform.harness.core.hexes import compact_hex
from binconform.harness.core.model import Call

from .documents import Section
from .expansion import Expander
from .yaml_writer import flow

CALL_FIELDS = ("op", "schema", "options", "hex")


def read_calls(holder: Section, key: str) -> list[Call]:
    calls, expander = [], Expander()
    for section in holder.sections(key) if key in holder else ():
        section.check_fields(CALL_FIELDS, ("op", "hex"))
        operation = section.text("op", choices=("decode", "encode"))
        expander.start_vector()
        try:
            schema = expander.expand(section["schema"]) if "schema" in section else None
            options = expander.expand(section["options"]) if "options" in section else {}
            data = expander.hex(section["hex"])
        except ValueError as error:
            raise section.error("", f"in {key}: {error}") from None
        if not isinstance(options, dict):
            raise section.error("options", "options must be a mapping")
        calls.append(Call(operation, schema, options, data, section.place()))
    return calls


def call_text(call: Call) -> str:
    fields = {"op": call.operation, "schema": call.schema, "options": call.options}
    return flow(
        {key: item for key, item in fields.items() if item} | {"hex": compact_hex(call.data)}
    )
