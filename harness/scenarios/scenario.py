"""What a scenario is, and what it is played on."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from binconform.harness.core.model import Case, Rule
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.judging.judge import Verdict


def _unguarded(case: Case, ask: Callable[[], Verdict]) -> Verdict:
    return ask()


@dataclass
class Stage:
    """`launch` starts another process, with more in its environment. Its caller closes it.

    Every judged call goes through `guard`, which may spare the implementation an input that is
    known to hang or crash it. The verdict is then `unsupported`, with `spared` among its extras.
    """

    implementation: Implementation
    dialect: str | None
    launch: Callable[[dict[str, str]], Implementation]
    guard: Callable[[Case, Callable[[], Verdict]], Verdict] = _unguarded

    def on(self, implementation: Implementation) -> "Stage":
        """For another process, of which the guard knows nothing."""
        return Stage(implementation, self.dialect, self.launch)


@dataclass
class Attempt:
    """One judged call of a scenario. Its level is that of its case's vector.

    A failure is reduced as a vector's is, unless it names its `cause`: that is for what one plain
    call cannot show again, and `lines` then has the (label, text) of its message. A cause is
    a sentence that the codec's author could use as a bug's title.

    `declined` marks a skip because the codec does not support the probe, in any way that it could
    be put. Other skips lose nothing: a plain call fails already, or the codec need not take it.
    """

    case: Case
    verdict: Verdict
    cause: str = ""
    lines: tuple[tuple[str, str], ...] = ()
    declined: bool = False


@dataclass
class Scenario:
    """`id` is `<format>/scenario/...` and permanent. Nothing is built until it is played.

    Its result is that of its worst attempt, and a skip if every attempt is unsupported.
    """

    id: str
    rule: Rule
    play: Callable[[Stage], Iterable[Attempt]]
    edition: int = 2
    needs: str = ""  # the ability of an adapter without which there is nothing to play
