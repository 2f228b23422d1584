"""A scenario, the implementation that it runs against (Stage), and its calls (Attempt)."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from binconform.harness.core.model import Case, Rule
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.judging.judge import Verdict


def _unguarded(case: Case, ask: Callable[[], Verdict]) -> Verdict:
    return ask()


@dataclass
class Stage:
    """The implementation that a scenario runs against.

    `launch` starts another process with extra environment variables; the caller must close it.

    Every judged call goes through `guard`, which may skip an input that is known to hang or crash
    the implementation. The verdict is then `unsupported`, with `spared` in its reply's `extra`.

    `thorough` is set where the answers are recorded or compared. A scenario then also makes the
    calls that a failure would hide, such as the halves of a pack that was refused.
    """

    implementation: Implementation
    dialect: str | None
    launch: Callable[[dict[str, str]], Implementation]
    guard: Callable[[Case, Callable[[], Verdict]], Verdict] = _unguarded
    thorough: bool = False

    def on(self, implementation: Implementation) -> "Stage":
        """A stage for another process. It has no guard."""
        return Stage(implementation, self.dialect, self.launch)


@dataclass
class Attempt:
    """One judged call of a scenario. Its level is that of its case's vector.

    A failure is reduced like a vector's, unless it has a `cause`. That is set where one plain call
    cannot reproduce the failure, and is a sentence that could be a bug's title. `lines` then holds
    the (label, text) pairs of the failure's message.

    `declined` marks a skip where the codec supports the probe in no container, so something went
    untested. Other skips lose nothing: a plain call already fails, or the input is optional.

    `is_behind` marks a call that only a thorough stage makes.
    """

    case: Case
    verdict: Verdict
    cause: str = ""
    lines: tuple[tuple[str, str], ...] = ()
    declined: bool = False
    is_behind: bool = False


@dataclass
class Scenario:
    """`id` is `<format>/scenario/...` and permanent. Nothing is built until it is played.

    Its result is that of its worst attempt, and a skip if every attempt is unsupported.
    """

    id: str
    rule: Rule
    play: Callable[[Stage], Iterable[Attempt]]
    edition: int = 2
    needs: str = ""  # the ability that the adapter must have, if any
