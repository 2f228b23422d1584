"""Breaking out of an endless Python loop, so that a hang does not cost a restart.

A timer on processor time inspects the stack. A call that it interrupts is only a suspect, which the
campaign tries again under the real timeout. A hang in C, or a sleeping call, is left to libFuzzer's
timeout.
"""

import os
import signal
from collections import Counter
from collections.abc import Callable
from types import FrameType

TICK = 0.02
# A call that lasts this many ticks is interrupted.
PATIENCE_TICKS = 20
# Once a function has hung this often, it gets a much shorter timeout.
REPEATS, SHORT_PATIENCE_TICKS = 3, 2


class Hang(BaseException):
    """Not an Exception, so that the implementation's own handlers let it through."""


class Watchdog:
    def __init__(self, on_tick: Callable[[], None]) -> None:
        self.on_tick = on_tick
        self.call = 0  # a new number for each call of the implementation, and 0 between them
        self.watched = self.ticks = 0
        self.frames: set[FrameType] = set()
        self.hangs: Counter[str] = Counter()

    def start(self) -> None:
        signal.signal(signal.SIGVTALRM, self.tick)
        signal.siginterrupt(signal.SIGVTALRM, False)
        signal.setitimer(signal.ITIMER_VIRTUAL, TICK, TICK)

    def tick(self, _: int, frame: FrameType | None) -> None:
        self.on_tick()
        stack = []
        while self.call and frame is not None:
            stack.append(frame)
            frame = frame.f_back
        if self.call != self.watched or not stack:
            self.watched, self.ticks, self.frames = self.call, 0, set(stack)
            return
        self.ticks += 1
        # The loop is in the innermost function that has not returned since the first tick.
        code = next(frame for frame in stack if frame in self.frames).f_code
        place = f"{os.path.basename(code.co_filename)} in {code.co_name}"
        if self.ticks >= (PATIENCE_TICKS if self.hangs[place] < REPEATS else SHORT_PATIENCE_TICKS):
            self.hangs[place] += 1
            raise Hang(place)
