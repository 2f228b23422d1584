"""How much a failure hurts a codec's users, and how soon they would meet it."""

import math
import re

from binconform.harness.core.model import LONG_INPUT
from binconform.harness.core.rows import HARMS, Row, is_warning
from binconform.harness.judging.judge import PROBLEMS

SILENT = {PROBLEMS[name] for name in ("wrong-value", "wrong-bytes", "result-changed")}
# These are matched against values as docs/values.md writes them.
RARE_TYPE = re.compile(r'"\$(bytes|text|user|raw|shared|split|some|datatype)"')
EDGE_VALUE = re.compile(r'"\$float(32)?": "(-0\.0|nan|-?inf)"|\\u0000|__proto__')
MESSAGE_LINE = re.compile(r"^  (input|expected) +(.*)", re.MULTILINE)


def harm_of(row: Row) -> str:
    """A key of HARMS. Reports of earlier releases have no `harm`, so for them it is inferred."""
    if is_warning(row) and not row.get("new"):
        return "warning"
    if row.get("harm") in HARMS:
        return row["harm"]
    if row["level"] == "should" and row.get("was", row["outcome"]) == "fail":
        return "warning"
    given, expected = _input_and_expectation(row)
    problem = row.get("problem")
    is_invalid = problem == PROBLEMS["accepted"] or row["id"].endswith("/truncate")
    if is_invalid or expected.startswith("a refusal"):
        return "damaged"
    is_huge = row.get("size", 0) > LONG_INPUT or re.search("deep|depth", row["id"])
    if is_huge or problem in (PROBLEMS["slow"], PROBLEMS["leaks"]):
        return "extreme"
    if expected.startswith("any value"):
        return "damaged"
    if EDGE_VALUE.search(given + expected):
        return "extreme"
    return "changed" if problem in SILENT else "refused"


def likelihood_order(smallest: Row, cases: int) -> tuple[bool, bool, float]:
    """A sort key for causes of equal harm: those that users are likeliest to meet come first.

    A plain call comes before one that needs a stream or earlier calls, and everyday types before
    rare ones. Then a cause with more cases comes first, discounted by the size of its smallest
    input.
    """
    evidence: dict[str, object] = dict(smallest.get("evidence") or {})
    needs_more = bool(evidence.get("after") or evidence.get("entry"))
    is_rare = bool(RARE_TYPE.search("".join(_input_and_expectation(smallest))))
    return needs_more, is_rare, -cases / math.log2(max(smallest.get("size", 0), 16))


def _input_and_expectation(row: Row) -> tuple[str, str]:
    if evidence := row.get("evidence"):
        return evidence["input"], evidence["expected_text"]
    lines = dict(MESSAGE_LINE.findall(row.get("message", "")))
    return lines.get("input", ""), lines.get("expected", "")
