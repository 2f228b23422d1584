"""A message as one line of JSON, for both ends of the protocol."""

import json

from .protocol import Message

LONG_HEX = 1000  # digits
_to_json = json.JSONEncoder(check_circular=False).encode  # the notation has no cycles


def json_line(message: Message) -> str:
    """The message as ASCII JSON, without a newline."""
    if len(digits := message.get("hex", "")) < LONG_HEX:
        return _to_json(message)
    # Hex needs no escaping, so append it directly: scanning it would take most of the time.
    rest = _to_json({key: part for key, part in message.items() if key != "hex"})
    return f'{rest[:-1]}, "hex": "{digits}"}}'
