"""Not paying again for a hang or a crash that has been confirmed.

An input that holds the trigger of a hang gets a short timeout. In a run that records and compares
nothing, it may go unasked: once eight inputs in a row have crashed or hung by one cause, further
ones are skipped, except the 1st, 2nd, 4th, 8th and so on.
"""

from collections import Counter
from collections.abc import Callable
from enum import Enum, auto

from binconform.harness.core.model import LONG_INPUT, Case
from binconform.harness.diagnosing.cause import Diagnosis
from binconform.harness.diagnosing.diagnoser import Diagnoser
from binconform.harness.diagnosing.experiments import short_timeout
from binconform.harness.drivers.protocol import Implementation, Reply
from binconform.harness.judging.answers import FATAL_PROBLEMS
from binconform.harness.judging.judge import Verdict

DEATHS_IN_A_ROW = 8
SPARED = "not asked, as it holds the trigger of a crash or a hang that many inputs have shown"


class Patience(Enum):
    """How to ask an input that holds the trigger of a crash or a hang."""

    FULL = auto()  # like any other
    SHORT = auto()  # with a short timeout, if the trigger is that of a hang
    SPARING = auto()  # the same, or not at all


class Guard:
    def __init__(self, diagnoser: Diagnoser, implementation: Implementation) -> None:
        self.diagnoser, self.implementation = diagnoser, implementation
        self.streaks: Counter[Diagnosis] = Counter()

    def ask(
        self, patience: Callable[[Diagnosis], Patience], case: Case, ask: Callable[[], Verdict]
    ) -> Verdict:
        """An input that is not asked is `unsupported`, with its cause as the reply's `spared`."""
        # To look through a long input takes longer than one crash.
        is_short = len(case.vector.data) <= LONG_INPUT
        fatal = [
            one
            for one in self.diagnoser.diagnoses
            if one.cause.is_fatal and one.cause.trigger.is_steady
            if patience(one) is not Patience.FULL
            if not (one.smallest and one.smallest.verdict.reply.is_panic)  # it costs no restart
            if one.cause.problem == "timeout"
            or (patience(one) is Patience.SPARING and (is_short or one.cause.trigger.rule))
        ]
        held = next(iter(self.diagnoser.held_by(case, fatal)), None) if fatal else None
        if held is None:
            return ask()
        self.streaks[held] += 1
        beyond = self.streaks[held] - DEATHS_IN_A_ROW
        if beyond > 0 and beyond.bit_count() > 1 and patience(held) is Patience.SPARING:
            return Verdict("unsupported", Reply("unsupported", SPARED, extra={"spared": held}))
        with short_timeout(self.implementation, held.cause.problem == "timeout"):
            verdict = ask()
        if verdict.problem not in FATAL_PROBLEMS:
            self.streaks[held] = 0
        return verdict
