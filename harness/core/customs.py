"""What each language excuses. A codec is judged by the customs of its own language.

A `must` is something that the codec's maintainer would agree is a bug. So a fault is only a warning
if the language's standard serializers have it too, or if it needs a form of value that hardly any
program uses. tests/judging/test_customs.py runs each library that is named here.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass

# The abilities of docs/protocol.md that tell us an adapter's language.
PYTHON_FORMS, NODE_FORMS, STRICT_STREAMS = "python-forms", "node-forms", "strict-streams"


@dataclass(frozen=True)
class Customs:
    """A fault's field names the standard library that has it. If empty, the fault is a failure.

    stack_error: how an answer starts that reports an exhausted stack which the caller can catch.
    strict_streams: short reads and the like are part of every stream's contract, so that refusing
        such a stream is a failure.
    """

    stack_error: str = ""
    strict_streams: bool = False
    ignores_short_writes: str = ""
    drops_sign_of_zero: str = ""
    rounds_large_integers: str = ""  # on reading, with no options given
    miswritten_forms: tuple[str, ...] = ()  # by its standard JSON library
    rare_forms: tuple[str, ...] = ()


PYTHON = Customs(
    stack_error=r"RecursionError\b",
    ignores_short_writes="pickle.dump",
    rare_forms=("python-dataclass-default",),
)
JAVASCRIPT = Customs(
    stack_error=r"RangeError: Maximum call stack size",
    drops_sign_of_zero="JSON.stringify",
    rounds_large_integers="JSON.parse",
    miswritten_forms=(
        *("node-set", "node-map", "node-typed-array"),
        *("node-uint8array", "node-arraybuffer", "node-dataview"),
    ),
    rare_forms=("node-boxed",),
)
JAVA = Customs(stack_error=r"java\.lang\.StackOverflowError\b", strict_streams=True)
GO = RUST = Customs(strict_streams=True)
C = PHP = Customs()
LANGUAGES = (PYTHON, JAVASCRIPT, JAVA, GO, RUST, C, PHP)

# The error names its own language, so this also serves an adapter that speaks the protocol itself.
STACK_ERROR = re.compile("|".join(one.stack_error for one in LANGUAGES if one.stack_error))


def customs_of(abilities: Collection[str]) -> Customs:
    if PYTHON_FORMS in abilities:
        return PYTHON
    if NODE_FORMS in abilities:
        return JAVASCRIPT
    return Customs(strict_streams=STRICT_STREAMS in abilities)


def level_of_form(name: str) -> str:
    """The level of writing this native form as another value."""
    is_excused = any(name in (*one.miswritten_forms, *one.rare_forms) for one in LANGUAGES)
    return "should" if is_excused else "must"
