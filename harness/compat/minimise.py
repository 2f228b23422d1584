"""`fuzz.minimise`, and the constants that the fuzzer no longer has."""

import time
from collections.abc import Callable
from contextlib import suppress

from binconform.harness.catalogue import Typed
from binconform.harness.diagnosing.reducer import OutOfBudget, Reducer
from binconform.harness.generation.samples import Packer, Sample, sample_of

MINIMISE_SECONDS = 3.0
HASTY_TIMEOUT, LEAST_TIMEOUT = 0.15, 1.5
ENDLESS_JOBS = 1_000_000
USUAL_BYTES = 700
MAX_PLACES = 200
MAX_FIELDS = 60
INCIDENTAL = ("timeout", "crash in decode: Recursion", "crash in encode: Recursion", "MemoryError")


def minimise(
    sample: Sample, packer: Packer, fails: Callable[[Sample], bool], until: float
) -> Sample:
    """The smallest input for which `fails` holds that is found by the time `until`."""

    def in_time(candidate: Sample) -> bool:
        if time.monotonic() > until:
            raise OutOfBudget
        return fails(candidate)

    reducer = Reducer(sample, in_time)
    reducer.reduce()
    with suppress(OutOfBudget):  # the reducer stops at "a", so also try empty values
        for index in range(len(reducer.parts)):
            node, value = (part := reducer.parts[index]).typed
            if isinstance(value, str | bytes) and value and not part.is_key:
                emptied = sample_of(reducer.best.stream, part.put(Typed(node, value[:0])))
                if emptied and in_time(emptied):
                    reducer.take(emptied)
    return reducer.best
