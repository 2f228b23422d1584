"""Running one case of a scenario, and describing its failure."""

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
from binconform.harness.judging.answers import FATAL_PROBLEMS
from binconform.harness.judging.judge import Verdict, judge_request, request_for
from binconform.harness.judging.verdicts import NO_FAILURE, inapplicable

from .scenario import Attempt, Stage

DOING = {"decode": "Decoding", "encode": "Encoding"}  # the first word of a cause's sentence
# Object addresses in a message, which change with each run.
ADDRESS = re.compile(r"\b0x[0-9a-fA-F]{8,}|(?<=\w@)[0-9a-f]{5,}\b")


def attempt(stage: Stage, case: Case, **more: Any) -> Attempt:
    """Run and judge the case. `more` are extra keys for the request, such as `keep=True`."""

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
    return Attempt(case, inapplicable(reason))


def skip_without_ability(stage: Stage, case: Case, ability: str) -> Attempt | None:
    if ability in stage.implementation.hello.abilities:
        return None
    return skipped(case, f"the adapter lacks the ability `{ability}`")


def control(stage: Stage, case: Case) -> Attempt | None:
    """Try the case as a plain call, and return None if it passes.

    Otherwise the scenario can show nothing new, and should report the returned attempt instead: a
    skip, or the plain call's crash or hang. There are two tries, since an earlier scenario may have
    left state behind in the codec.
    """
    for _ in range(2):
        plain = attempt(stage, case)
        if not plain.verdict.problem:
            return None
        if plain.verdict.problem in ("unsupported", *FATAL_PROBLEMS):
            return plain
    return skipped(case, "the same input already fails as a plain call")


def blamed(found: Attempt, cause: str, *lines: tuple[str, str]) -> Attempt:
    """Attach a cause and message lines to a failed attempt; return any other unchanged.

    This is for failures that the diagnoser cannot reproduce with one plain call.
    """
    if found.verdict.problem in NO_FAILURE:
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
