"""Finds the --limit, --conflates or --rejects that would turn a failure into a pass or a skip.

It judges the same reply again under each candidate, without calling the implementation.
"""

from binconform.harness.core.conflation import CONFLATIONS
from binconform.harness.core.model import Case, Vector
from binconform.harness.drivers.declarations import Declarations, raised_classes
from binconform.harness.drivers.protocol import Hello
from binconform.harness.loading.settings import CLASS_NAME, Settings
from binconform.harness.loading.shells import shell_line

from .judge import Verdict, judge_reply
from .verdicts import NO_FAILURE

NEXT_VALUE = Declarations(limits=("next-value",))


def settling_declarations(case: Case, verdict: Verdict, hello: Hello) -> Declarations | None:
    """The least that the user could declare for this failure to become a pass or a skip."""
    vector = case.vector
    if case.operation == "truncate":
        vector = Vector(
            vector.id, case.rule, vector.level, vector.stream, verdict.data, reject="decode"
        )

    def settles(declared: Declarations) -> bool:
        again = judge_reply(vector, declared.applied_to(verdict.reply), declared.added_to(hello))
        return again.problem in NO_FAILURE

    if verdict.problem == "loses":
        return NEXT_VALUE
    if verdict.problem in NO_FAILURE or settles(Declarations()):
        return None  # it is no failure, or not one that this reply alone shows
    if verdict.reply.kind == "error":
        for name in raised_classes(verdict.reply)[:1]:
            name = name.removeprefix("builtins.").rpartition("<locals>.")[2]
            if CLASS_NAME.fullmatch(name) and settles(rejects := Declarations(rejects=(name,))):
                return rejects
    needed = tuple(name for name in CONFLATIONS if name not in hello.conflates)
    if settles(Declarations(conflates=needed)):
        for name in reversed(needed):
            fewer = tuple(other for other in needed if other != name)
            needed = fewer if settles(Declarations(conflates=fewer)) else needed
        return Declarations(conflates=needed)
    # What only a stream or a validator refuses is no limit of the codec: the plain call takes it.
    # To declare a rule that is not about a limit would hide every later refusal under that rule.
    if verdict.reply.kind == "rejected" and not vector.entry and vector.rule.is_limit:
        limit = Declarations(limits=(vector.rule.id,))
        return limit if settles(limit) else None
    return None


def declaration_flags(declared: Declarations, settings: Settings) -> str:
    named = {"limit": declared.limits, "conflates": declared.conflates, "rejects": declared.rejects}
    return shell_line(*(f"{settings.flag(o)}={name}" for o in named for name in named[o]))


def advice_for(declared: Declarations, settings: Settings) -> str:
    """Advice of the form "if CONDITION, add FLAG", since only the user knows whether it holds."""
    if declared.conflates:
        pairs = "; ".join(CONFLATIONS[name] for name in declared.conflates)
        condition = f"its language cannot tell apart {pairs}"
    elif declared.rejects:
        condition = f"it raises {' or '.join(declared.rejects)} on purpose, to refuse input"
    elif declared == NEXT_VALUE:
        condition = "it is meant to read only one value from a stream"
    else:
        condition = "it refuses such input on purpose"
    return f"if {condition}, add {declaration_flags(declared, settings)}"


def declaration_line(
    case: Case, verdict: Verdict, hello: Hello, settings: Settings, *, may_be_a_limit: bool = True
) -> str:
    """For a failure's message. It is empty if no declaration would settle the failure."""
    declared = settling_declarations(case, verdict, hello)
    if declared and declared.limits and declared != NEXT_VALUE and not may_be_a_limit:
        return ""
    return advice_for(declared, settings) if declared else ""
