"""Judging what a Go codec left in a typed target."""

import struct
from dataclasses import replace
from typing import Any

from binconform.harness.core.entries import Target
from binconform.harness.core.model import Vector
from binconform.harness.drivers.protocol import Hello, Reply
from binconform.reference.values import Float32

from .verdicts import Verdict, judge_reply

STRUCT_FORMAT_OF = {"float32": "<f", "float64": "<d"}


def judge_target(target: Target, vector: Vector, reply: Reply, hello: Hello) -> Verdict:
    """A float may hold the nearest value that it has, as it does with encoding/json."""
    verdict = judge_reply(vector, reply, hello)
    if verdict.problem == "wrong-value" and (width := STRUCT_FORMAT_OF.get(target.number)):
        nearest = replace(vector, value=_rounded(vector.value, width))
        rounded_reply = replace(reply, content=_rounded(reply.content, width))
        if not judge_reply(nearest, rounded_reply, hello).problem:
            verdict = Verdict("", reply, vector.data)
    if isinstance(go_type := reply.extra.get("target"), str):
        verdict.detail = f"the target's type is {go_type}"
    return verdict


def _rounded(value: Any, width: str, levels: int = 100) -> Any:
    """A number that is too large for the width stays as it is, and so differs from infinity."""
    if isinstance(value, list) and levels:  # a value may hold itself
        return [_rounded(item, width, levels - 1) for item in value]
    if isinstance(value, dict) and levels:
        return {key: _rounded(item, width, levels - 1) for key, item in value.items()}
    number = value.value if isinstance(value, Float32) else value
    if type(number) not in (int, float):
        return value
    try:
        return struct.unpack(width, struct.pack(width, float(number)))[0]
    except OverflowError:
        return value
