"""Writes YAML that means the same to YAML 1.1, YAML 1.2 and documents.py."""

import json
import re
from collections.abc import Iterable, Mapping
from typing import Any

SAFE_UNQUOTED = re.compile(r"[A-Za-z$][A-Za-z0-9_$./+-]*(?: [A-Za-z0-9_./+-]+)*")
KEYWORD = re.compile(r"y|n|yes|no|on|off|true|false|null", re.IGNORECASE)
SURROGATE = re.compile("[\ud800-\udfff]")
MAX_IMPLICIT_KEY = 1000


def flow(value: Any) -> str:
    """A JSON-shaped value on one line."""
    if isinstance(value, list):
        return f"[{', '.join(map(flow, value))}]"
    if isinstance(value, dict):
        return f"{{{', '.join(map(_member, value.items()))}}}"
    if not isinstance(value, str):
        return json.dumps(value)
    if SURROGATE.search(value):
        return f'{{$utf16: "{value.encode("utf-16-be", "surrogatepass").hex(" ", 2)}"}}'
    if SAFE_UNQUOTED.fullmatch(value) and not KEYWORD.fullmatch(value):
        return value
    return quote(value)


def quote(text: str) -> str:
    return '"' + text.encode("unicode_escape").decode().replace('"', '\\"') + '"'


def _member(pair: tuple[str, Any]) -> str:
    key = flow(pair[0])
    return f"{'? ' if len(key) > MAX_IMPLICIT_KEY else ''}{key}: {flow(pair[1])}"


def list_item(fields: Mapping[str, str | Iterable[str]]) -> str:
    """One entry of a top-level list. A field is YAML text already, or a list of such texts."""
    lines = []
    for key, field in fields.items():
        if isinstance(field, str):
            lines.append(f"{key}: {field}")
        else:
            lines += [f"{key}:", *(f"  - {item}" for item in field)]
    return "  - " + "\n    ".join(lines) + "\n"
