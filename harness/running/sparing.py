"""Not paying again for a hang or a crash that has been confirmed.

An input that holds a known hang's trigger gets a short timeout. Once eight inputs in a row have
crashed or hung by one cause, further ones are skipped, except the 1st, 2nd, 4th, 8th and so on.
"""

from collections import Counter
from collections.abc import Callable, Collection

from binconform.harness.core.model import LONG_INPUT, Case
from binconform.harness.diagnosing.cause import Diagnosis
from binconform.harness.diagnosing.diagnoser import Diagnoser
from binconform.harness.diagnosing.experiments import short_timeout
from binconform.harness.drivers.protocol import Implementation, Reply
from binconform.harness.judging.causes import FATAL_PROBLEMS
from binconform.harness.judging.judge import Verdict

DEATHS_IN_A_ROW = 8
SPARED = "not asked, as it holds the trigger of a crash or a hang that many inputs have shown"


class Guard:
    """exact: known causes whose cases the file lists one by one, so that none may be skipped.
    is_listed: whether it lists the present case.
    """

    def __init__(self, diagnoser: Diagnoser, implementation: Implementation) -> None:
        self.diagnoser, self.implementation = diagnoser, implementation
        self.exact: Collection[Diagnosis] = ()
        self.is_listed = False
        self.streaks: Counter[Diagnosis] = Counter()
        self.last_spared: Diagnosis | None = None

    def __call__(self, case: Case, ask: Callable[[], Verdict]) -> Verdict:
        fatal = [
            d for d in self.diagnoser.diagnoses if d.cause.is_fatal and d.cause.trigger.is_steady
        ]
        if len(case.vector.data) > LONG_INPUT:  # to look through it takes longer than one crash
            fatal = [d for d in fatal if d.cause.problem == "timeout" or d.cause.trigger.rule]
        held = next(iter(self.diagnoser.held_by(case, fatal)), None) if fatal else None
        if held is None or (held in self.exact and not self.is_listed):
            return ask()
        self.streaks[held] += 1
        beyond = self.streaks[held] - DEATHS_IN_A_ROW
        if beyond > 0 and beyond.bit_count() > 1 and not self.is_listed:
            self.last_spared = held
            return Verdict("unsupported", Reply("unsupported", SPARED, extra={"spared": True}))
        with short_timeout(self.implementation, held.cause.problem == "timeout"):
            verdict = ask()
        if verdict.problem not in FATAL_PROBLEMS:
            self.streaks[held] = 0
        return verdict
