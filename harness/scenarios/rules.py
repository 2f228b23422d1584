"""The rules that scenarios check, the same in every format.

If a probe also depends on one of its format's `should` rules, failing it is only a warning.
"""

from binconform.harness.core.model import Rule

RULES: dict[str, Rule] = {}


def _rule(name: str, level: str, basis: str, text: str, *, is_limit: bool = False) -> Rule:
    return RULES.setdefault(name, Rule(name, level, text=text, basis=basis, is_limit=is_limit))


LARGE_VALUES = _rule(
    "large-values",
    "must",
    "spec",
    "A value of any length or count that the format can hold is read and written whole.",
    is_limit=True,
)
HUGE_VALUES = _rule(
    "huge-values",
    "must",
    "spec",
    "A value of up to 16 MiB or 131,073 items is read and written whole. A codec that caps its "
    "input may declare this rule among its limits.",
    is_limit=True,
)
ANY_OFFSET = _rule(
    "any-offset",
    "must",
    "spec",
    "A field or a character means the same wherever in the input or the text it lies.",
)
ANY_POSITION = _rule(
    "any-position",
    "must",
    "spec",
    "A value means the same in any container, whatever comes before or after it.",
)
ANY_NUMBER = _rule(
    "any-number",
    "must",
    "spec",
    "Every number in a type's range is read and written, and not only those at its ends.",
)
REFUSED_ANYWHERE = _rule(
    "refused-anywhere",
    "must",
    "ruling",
    "A value that the format cannot hold is refused wherever it lies, and not written as another.",
)
BAD_LENGTHS = _rule(
    "bad-lengths",
    "must",
    "ruling",
    "A wrong length, count or type code is refused, unless the input is still valid. It causes "
    "no crash, no hang and no allocation out of proportion to the input.",
)
DEEP_INPUT = _rule(
    "deep-input", "must", "ruling", "Input of any depth is read or refused, and causes no crash."
)
USEFUL_DEPTH = _rule(
    "useful-depth",
    "should",
    "ruling",
    "A value that nests 100 levels deep is read and written.",
    is_limit=True,
)
ANY_KEY = _rule(
    "any-key",
    "must",
    "spec",
    "A key is only text. It is kept as it is, and apart from every other key.",
)
ANY_NAME = _rule(
    "any-name",
    "should",
    "ruling",
    "The name of a field, case or member, and the key __proto__, is only text, whatever it means "
    "to the implementation's language.",
)
INDEPENDENT_CALLS = _rule(
    "independent-calls",
    "must",
    "ruling",
    "The answer to a call does not depend on the calls before it.",
)
SAME_OBJECT = _rule(
    "same-object-twice",
    "must",
    "ruling",
    "An object that occurs twice in a value, and not within itself, is no cycle.",
)
ANY_BUFFER = _rule(
    "any-buffer",
    "must",
    "ruling",
    "A reader that takes a mutable buffer, or a view of part of one, reads just those bytes.",
)
OWN_MEMORY = _rule(
    "own-memory",
    "should",
    "ruling",
    "A result shares no memory with the argument, with another result or with the codec.",
)
ARGUMENT_KEPT = _rule(
    "argument-kept", "should", "ruling", "A call leaves its argument as it found it."
)
ANY_SURROUNDINGS = _rule(
    "any-surroundings",
    "must",
    "spec",
    "Bytes and values do not depend on the time zone or the locale of the process.",
)
LINEAR_TIME = _rule(
    "linear-time", "should", "ruling", "The time of a call grows in step with its input."
)
STEADY_MEMORY = _rule(
    "steady-memory", "should", "ruling", "The memory in use does not grow with each call."
)
