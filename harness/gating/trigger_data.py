"""One item under `triggers` in a known-failures file: a cause and its inputs, as plain data."""

import base64
import binascii
import json
import zlib
from dataclasses import fields
from typing import Any

from binconform.harness.core.entries import ENTRIES
from binconform.harness.core.errors import unknown
from binconform.harness.core.hexes import compact_hex, parse_hex
from binconform.harness.core.model import Call
from binconform.harness.diagnosing.cause import Cause, Trigger
from binconform.harness.judging.judge import PROBLEMS
from binconform.harness.loading.expansion import MAX_FILE_COST, Expander

from .known_causes import KnownCause, id_of

CHOICES = {"operation": ("decode", "encode"), "problem": tuple(PROBLEMS), "entry": tuple(ENTRIES)}
# An input is compressed if it has more characters than this, or is too large to look for runs in.
LONGEST_TEXT, LARGEST_FOR_HEX = 400, 2**18
CALL_FORM = 'an input is like {schema: int, hex: "01"}'


def as_data(known: KnownCause) -> dict[str, Any]:
    cause = {**vars(known.cause)}
    trigger = vars(cause.pop("trigger"))
    data = {"id": known.id, **cause, **trigger, "max_memory": known.max_memory, "asan": known.asan}
    data["after_calls"] = [_call_data(call) | _way_of(call) for call in known.after]
    for name, call in (("fails", known.fails), ("passing", known.passes)):
        if call:
            is_plain = call.entry is None and known.cause.entry
            way = _way_of(call) if known.after else {"entry": "plain"} if is_plain else {}
            data[name] = _call_data(call) | way
    return {
        name: list(item) if isinstance(item, tuple) else item
        for name, item in data.items()
        if item or (name == "most" and item == 0)
    }


def from_data(data: dict[str, Any], place: str = "", limit: Expander | None = None) -> KnownCause:
    """Raises ValueError with the cause. `limit` counts what the whole file expands to."""
    data, limit = {"place": "", **data}, limit or Expander()
    for name, choices in CHOICES.items():
        if data.get(name) not in choices and (name in data or name != "entry"):
            raise ValueError(unknown(name, data.get(name), choices))
    cause = Cause(trigger=Trigger(**_take(data, Trigger)), **_take(data, Cause))
    earlier = _pop(data, "after_calls", [])
    fails, passes = (
        _read_call(data.pop(name), cause, place, limit) if name in data else None
        for name in ("fails", "passing")
    )
    known = KnownCause(
        _pop(data, "id", id_of(cause)),
        cause,
        fails,
        passes,
        tuple(_read_call(call, cause, place, limit) for call in earlier),
        _pop(data, "max_memory", 0),
        _pop(data, "asan", False),
        place=place,
    )
    if data:
        raise ValueError(f"a trigger has no such field as {next(iter(data))!r:.40}")
    return known


def _pop(data: dict[str, Any], name: str, default: Any) -> Any:
    item = data.pop(name, default)
    if type(item) is not type(default):
        raise ValueError(f"the {name} of a trigger cannot be {item!r:.40}")
    return item


def _take(data: dict[str, Any], record: Any) -> dict[str, Any]:
    """Remove the record's fields from the data, checking that each has its default's type."""
    taken = {}
    for field in fields(record):
        if field.name not in data or field.name == "trigger":
            continue
        if isinstance(field.default, tuple):
            taken[field.name] = tuple(map(str, _pop(data, field.name, [])))
        else:
            like = 0 if field.name == "most" else field.default
            taken[field.name] = _pop(data, field.name, like if isinstance(like, int) else "")
    return taken


def _way_of(call: Call) -> dict[str, str]:
    return {"op": call.operation} | ({"entry": call.entry.name} if call.entry else {})


def _call_data(call: Call) -> dict[str, Any]:
    given = {k: v for k, v in {"schema": call.schema, "options": call.options}.items() if v}
    header = json.dumps(given)
    if len(call.data) <= LARGEST_FOR_HEX:
        digits = compact_hex(call.data)
        if len(header) + len(digits) <= LONGEST_TEXT:
            return given | {"hex": digits}
    packed = zlib.compress(header.encode() + b"\n" + call.data, 9)
    return {"zlib": base64.b64encode(packed).decode()}


def _read_call(given: Any, cause: Cause, place: str, limit: Expander) -> Call:
    match given:
        case {"hex": str(digits)}:
            data = parse_hex(digits)
            limit.spend_in_file(len(data))
        case {"zlib": str(packed)}:
            header, data = _inflated(packed, limit)
            given = header | given
        case _:
            raise ValueError(CALL_FORM)
    operation, options = given.get("op", cause.operation), given.get("options", {})
    entry = given.get("entry", "" if "op" in given else cause.entry)
    if operation not in CHOICES["operation"] or not isinstance(options, dict):
        raise ValueError(CALL_FORM)
    if entry not in ("", "plain", *ENTRIES):
        raise ValueError(unknown("entry", entry, ENTRIES))
    return Call(operation, given.get("schema"), options, data, place, ENTRIES.get(entry))


def _inflated(packed: str, limit: Expander) -> tuple[dict[str, Any], bytes]:
    """The schema and options, and the bytes."""
    try:
        inflater = zlib.decompressobj()
        whole = inflater.decompress(base64.b64decode(packed), MAX_FILE_COST - limit.spent + 1)
    except (binascii.Error, zlib.error) as error:
        raise ValueError(f"a compressed input is damaged: {error}") from None
    limit.spend_in_file(len(whole))
    line, _, data = whole.partition(b"\n")
    try:
        header = json.loads(line)
    except (ValueError, RecursionError):
        header = None
    if not (inflater.eof and isinstance(header, dict)):
        raise ValueError("a compressed input is damaged")
    return header, data
