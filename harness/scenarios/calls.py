"""Putting one case of a scenario to the implementation, and saying what went wrong."""

import json
import re
import time
from dataclasses import replace
from typing import Any

from binconform.harness.core.hexes import show_hex
from binconform.harness.core.model import Case
from binconform.harness.core.notation import show
from binconform.harness.core.text import shorten
from binconform.harness.describing.failure_text import describe_reply
from binconform.harness.drivers.protocol import Reply
from binconform.harness.judging.judge import Verdict, judge_request, request_for

from .scenario import Attempt, Stage

FATAL = ("crash", "timeout")
DOING = {"decode": "Decoding", "encode": "Encoding"}  # to begin a cause
ADDRESS = re.compile(r"\b0x[0-9a-fA-F]{8,}|(?<=\w@)[0-9a-f]{5,}\b")  # which changes with each run


def attempt(stage: Stage, case: Case, **more: Any) -> Attempt:
    """`more` are the keys that an ability adds to the request."""

    def ask() -> Verdict:
        request = request_for(case, stage.implementation.hello, stage.dialect)
        return judge_request(case, request and request | more, stage.implementation)

    verdict = stage.guard(case, ask)
    if verdict.problem != "unsupported" or verdict.reply.extra.get("spared"):
        return Attempt(case, verdict)
    verdict.reply = replace(verdict.reply, content=ADDRESS.sub("...", str(verdict.reply.content)))
    return Attempt(case, verdict, declined=True)


def timed(stage: Stage, case: Case) -> tuple[Attempt, float]:
    began = time.perf_counter()
    return attempt(stage, case), time.perf_counter() - began


def skipped(case: Case, reason: str) -> Attempt:
    return Attempt(case, Verdict("unsupported", Reply("unsupported", reason)))


def control(stage: Stage, case: Case) -> Attempt | None:
    """A skip if the case fails as a plain call, for then its failure says nothing new.

    It has two tries, since an earlier scenario may have left something behind.
    """
    for _ in range(2):
        plain = attempt(stage, case)
        if not plain.verdict.problem:
            return None
        if plain.verdict.problem in ("unsupported", *FATAL):
            return plain
    return skipped(case, "the call fails by itself")


def blamed(found: Attempt, cause: str, *lines: tuple[str, str]) -> Attempt:
    """If it failed, then for this cause, which one plain call would not show."""
    if found.verdict.problem in ("", "unsupported"):
        return found
    vector = found.case.vector
    given = show(vector.value) if found.case.operation == "encode" else show_hex(vector.data)
    wanted = show_hex(vector.data) if found.case.operation == "encode" else show(vector.value)
    schema = "" if vector.stream.schema is None else shorten(json.dumps(vector.stream.schema))
    outcome = (
        ("expected", "a refusal" if vector.reject else wanted),
        ("actual", describe_reply(found.verdict.reply)),
        ("differs", shorten(str(found.verdict.difference or ""), 400)),
    )
    shown = (("why", vector.why), ("schema", schema), ("input", given), *(lines or outcome))
    return replace(found, cause=cause, lines=tuple(line for line in shown if line[1]))
