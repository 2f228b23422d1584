"""Calls as files store them: a vector's `after` list, or the input of a known failure."""

from binconform.harness.core.entries import ENTRIES, EntryPoint
from binconform.harness.core.hexes import compact_hex
from binconform.harness.core.model import Call

from .documents import Section
from .expansion import Expander
from .yaml_writer import flow

CALL_FIELDS = ("op", "schema", "options", "hex", "entry")


def read_calls(holder: Section, key: str, expander: Expander | None = None) -> list[Call]:
    """`expander` counts what the whole file expands to."""
    calls, expander = [], expander or Expander()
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
        entry = read_entry(section, operation)
        calls.append(Call(operation, schema, options, data, section.place(), entry))
    return calls


def read_entry(section: Section, direction: str = "") -> EntryPoint | None:
    """The entry point that `entry` names. It must match `direction`, unless that is empty."""
    entry = ENTRIES.get(section.text("entry", choices=tuple(ENTRIES)))
    if entry and direction not in ("", entry.direction):
        problem = f"the entry {entry.name} is for {entry.direction}, not for {direction}"
        raise section.error("entry", problem)
    return entry


def call_text(call: Call) -> str:
    entry = call.entry and call.entry.name
    fields = {"op": call.operation, "entry": entry, "schema": call.schema, "options": call.options}
    return flow(
        {key: item for key, item in fields.items() if item} | {"hex": compact_hex(call.data)}
    )
