"""A cause as plain data, for the known-failures file and for rows sent between pytest workers."""

from dataclasses import asdict, dataclass, fields
from typing import Any

from binconform.harness.core.entries import ENTRIES
from binconform.harness.core.errors import unknown
from binconform.harness.core.hexes import compact_hex, parse_hex
from binconform.harness.core.model import Call
from binconform.harness.diagnosing.cause import Cause, Diagnosis, Trigger
from binconform.harness.drivers.allocation import is_over_max_memory
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.judge import PROBLEMS

LONGEST_INPUT = 400  # characters of schema and hex. A longer one is left out of the file
# A file needs only what it takes to recognise a cause. Its entry has the sentence.
STORED = ("operation", "problem", "place", "entry", "harm")
CHOICES = {"operation": ("decode", "encode"), "problem": tuple(PROBLEMS), "entry": tuple(ENTRIES)}


@dataclass(eq=False)
class Recorded:
    """A cause, with its smallest input that `fails` and the nearest one that `passes`.

    Trying both again shows whether the cause has changed. `max_memory` is set if the input fails
    only by allocating more than that.
    """

    cause: Cause
    fails: Call | None = None
    passes: Call | None = None
    max_memory: int = 0

    @classmethod
    def of(cls, diagnosis: Diagnosis) -> "Recorded":
        cause, smallest = diagnosis.cause, diagnosis.smallest
        is_limited = smallest and is_over_max_memory(smallest.verdict.reply)
        # How deep an input must be to exhaust a stack differs from one machine to another.
        is_portable = cause.trigger.rule != "limits"
        return cls(
            cause,
            _call(smallest) if is_portable else None,
            _call(diagnosis.passing) if cause.trigger.has_boundary else None,
            smallest.case.vector.max_memory if smallest and is_limited else 0,
        )

    def as_data(self, *, for_a_file: bool = False) -> dict[str, Any]:
        cause = asdict(self.cause.as_stored() if for_a_file else self.cause)
        trigger = cause.pop("trigger")
        data = {name: cause[name] for name in cause if name in STORED or not for_a_file} | trigger
        data["max_memory"] = self.max_memory
        data = {
            name: list(item) if isinstance(item, tuple) else item
            for name, item in data.items()
            if item or (name == "most" and item == 0)
        }
        for name, call in (("fails", self.fails), ("passing", self.passes)):
            if call:
                given = {"schema": call.schema, "options": call.options}
                data[name] = {k: v for k, v in given.items() if v} | {"hex": compact_hex(call.data)}
        return data

    @classmethod
    def from_data(cls, data: dict[str, Any], place: str = "") -> "Recorded":
        """Raises ValueError with the cause, since a file may have been edited."""
        data = {"place": "", **data}
        for name, choices in CHOICES.items():
            if data.get(name) not in choices and (name in data or name != "entry"):
                raise ValueError(unknown(name, data.get(name), choices))
        cause = Cause(trigger=Trigger(**_take(data, Trigger)), **_take(data, Cause))
        calls = [_read_call(data.pop(name, None), cause, place) for name in ("fails", "passing")]
        max_memory = data.pop("max_memory", 0)
        if data or type(max_memory) is not int:
            raise ValueError(f"a trigger has no such field as {next(iter(data), 'max_memory')!r}")
        return cls(cause, calls[0], calls[1], max_memory)


def _take(data: dict[str, Any], record: Any) -> dict[str, Any]:
    """Remove the record's fields from the data, checking that each has its default's type."""
    taken = {}
    for field in fields(record):
        if field.name in data and field.name != "trigger":
            item = data.pop(field.name)
            item = tuple(map(str, item)) if isinstance(item, list) else item
            wanted = {"most": int}.get(field.name, type(field.default))
            if type(item) is not (wanted if wanted in (int, bool, tuple) else str):
                raise ValueError(f"the {field.name} of a trigger cannot be {item!r:.40}")
            taken[field.name] = item
    return taken


def _call(failure: Failure | None) -> Call | None:
    if failure is None or failure.case.vector.reject == "encode":
        return None
    stream, data = failure.sample.stream, failure.sample.data
    if len(str(stream.schema)) + len(compact_hex(data)) > LONGEST_INPUT:
        return None
    return Call.of(failure.operation, stream, data, failure.case.vector.entry)


def _read_call(data: Any, cause: Cause, place: str) -> Call | None:
    match data:
        case None:
            return None
        case {"hex": str(digits)} if isinstance(options := data.get("options", {}), dict):
            entry = ENTRIES.get(cause.entry)
            return Call(
                cause.operation, data.get("schema"), options, parse_hex(digits), place, entry
            )
    raise ValueError('an input is like {schema: int, hex: "01"}')
