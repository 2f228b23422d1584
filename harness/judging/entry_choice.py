"""Which entries the fuzzer tries on an input, once the plain calls have passed.

The choice depends only on the input's bytes, so a saved input is enough to fail again.
"""

from collections.abc import Callable, Collection, Iterator, Mapping
from zlib import crc32

from binconform.harness.core.entries import ENTRIES, VALIDATOR, EntryPoint, StreamEntry
from binconform.harness.core.model import Case, Rule
from binconform.harness.generation.samples import Sample

from .judge import Verdict
from .oracle import case_for

STREAM_ENTRIES = [entry for entry in ENTRIES.values() if isinstance(entry, StreamEntry)]
# An input falls into one of so many slots, and most have no entry, since a stream takes several
# calls. Saved inputs depend on this number and on the entries' order.
SLOTS = 68
# An entry that makes a call for each byte gets only short inputs; the others, all but huge ones.
SHORT_INPUT, HUGE_INPUT = 24, 2**14


def entries_for(data: bytes, abilities: Collection[str]) -> list[EntryPoint]:
    chosen: list[EntryPoint] = [VALIDATOR] if VALIDATOR.ability in abilities else []
    index = crc32(data) % SLOTS
    if index < len(STREAM_ENTRIES) and (entry := STREAM_ENTRIES[index]).ability in abilities:
        is_affordable = len(data) <= (SHORT_INPUT if entry.at_each_byte else HUGE_INPUT)
        chosen += [entry] * is_affordable
    return chosen


def through_entries(
    sample: Sample,
    chosen: list[EntryPoint],
    rules: Mapping[str, Rule],
    judge: Callable[[Case], Verdict],
) -> Iterator[tuple[Case, Verdict]]:
    """Judge the sample through each entry. Writers are skipped if the input is invalid."""
    for entry in chosen:
        if case := case_for(sample, entry.direction, rules, entry):
            yield case, judge(case)
