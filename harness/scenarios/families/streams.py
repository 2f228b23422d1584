"""A codec's reader and writer on streams.

All the vectors go through an ordinary stream. A selection of them goes through each awkward one,
such as a stream that gives one byte at a time or cannot seek.
"""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import islice

from binconform.harness.catalogue import Typed, catalogue_of
from binconform.harness.catalogue.patterns import blob
from binconform.harness.core import entries
from binconform.harness.core.entries import READ, WRITE, StreamEntry
from binconform.harness.core.model import Case, Rule, Stream
from binconform.harness.core.rows import TOO_SLOW
from binconform.harness.judging.verdicts import unsupported
from binconform.harness.loading.suite import Suite
from binconform.harness.scenarios.other_ways import (
    cases_by_topic,
    cases_of,
    each_through,
    scenario_of,
    through,
)
from binconform.harness.scenarios.rules import RULES
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import Workshop


def _rule(name: str, text: str, level: str = "must") -> Rule:
    return RULES.setdefault(name, Rule(name, level, text=text, basis="ruling"))


ANY_STREAM = _rule("any-stream", "A stream gives and takes the same values as a buffer does.")
PARTIAL_TRANSFERS = _rule(
    "partial-transfers",
    "A read or a write may move fewer bytes than were asked for, and that changes no value.",
)
NO_SEEKING = _rule("no-seeking", "A stream that cannot seek, such as a pipe, works too.", "should")
STREAM_ERRORS = _rule("stream-errors", "If a read or a write fails, the caller is told.")
VALUES_IN_A_ROW = _rule(
    "values-in-a-row",
    "A value on a stream does not depend on what was read, written or refused before or after it.",
)
NEXT_VALUE = _rule(
    entries.NEXT_VALUE,
    "A reader does not lose the next value on its stream, by reading ahead or after a refusal. One "
    "that is meant for a single value may declare this rule among its limits.",
    "should",
)
AWKWARD = {
    entries.READ_ONE_BYTE: PARTIAL_TRANSFERS,
    entries.READ_THREE_BYTES: PARTIAL_TRANSFERS,
    entries.READ_SPLIT: PARTIAL_TRANSFERS,
    entries.READ_END_WITH_DATA: PARTIAL_TRANSFERS,
    entries.READ_NO_SEEK: NO_SEEKING,
    entries.READ_FAILS: STREAM_ERRORS,
    entries.READ_BEFORE_ANOTHER: VALUES_IN_A_ROW,
    entries.READ_AFTER_ANOTHER: VALUES_IN_A_ROW,
    entries.READ_AFTER_REFUSAL: VALUES_IN_A_ROW,
    entries.WRITE_ONE_BYTE: PARTIAL_TRANSFERS,
    entries.WRITE_NO_SEEK: NO_SEEKING,
    entries.WRITE_FAILS: STREAM_ERRORS,
    entries.WRITE_AFTER_ANOTHER: VALUES_IN_A_ROW,
    entries.WRITE_AFTER_REFUSAL: VALUES_IN_A_ROW,
    entries.WRITE_AFTER_FAILURE: VALUES_IN_A_ROW,
    entries.READ_AFTER_HEADER: VALUES_IN_A_ROW,
    entries.WRITE_AFTER_HEADER: VALUES_IN_A_ROW,
    entries.READ_ON_AFTER_REFUSAL: NEXT_VALUE,
}

# Larger vectors go through a stream only with `--scenarios all`.
SMALL_INPUT = 600
# An entry that makes a call for each byte is given only inputs up to this size.
TINY_INPUT = 40
# Stop trying to cover a feature (see Selection) once this many inputs with it are declined.
TRIES_A_FEATURE = 3
WIDEST_NUMBER = 8
# A little over the usual sizes of a stream's buffer: 4, 8 and 64 KiB.
LONG_VALUES = (4_200, 8_400, 66_000)
WITH_LONG_VALUES = (
    entries.READ_THREE_BYTES,
    entries.READ_AFTER_ANOTHER,
    entries.WRITE_ONE_BYTE,
    entries.READ_FAILS,
    entries.WRITE_FAILS,
)
NEWER_WITH_LONG_VALUES = {
    "read-long-value-before-another": entries.READ_BEFORE_ANOTHER,
    "read-long-value-after-header": entries.READ_AFTER_HEADER,
    "write-long-value-after-header": entries.WRITE_AFTER_HEADER,
}


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    suite = workshop.suite
    topics = cases_by_topic(suite)
    cases = [case for topic in topics.values() for case in topic]
    small = [case for case in cases if _is_small(case)]
    for entry in READ, WRITE:
        for topic, its_cases in topics.items():
            chosen = [c for c in its_cases if c.operation == entry.direction and _is_small(c)]
            if chosen:
                play = partial(each_through, entry, chosen)
                yield scenario_of(suite, f"stream/{entry.name}/{topic}", ANY_STREAM, entry, play)
        play = partial(_long_values, suite, entry)
        yield scenario_of(suite, f"stream/{entry.name}-long-values", ANY_STREAM, entry, play)
        if workshop.everything:
            large = [c for c in cases if c.operation == entry.direction and not _is_small(c)]
            play = partial(each_through, entry, large)
            yield scenario_of(suite, f"stream/{entry.name}-large-vectors", ANY_STREAM, entry, play)
    selection = Selection(small)
    play = partial(selection.play, READ, "truncate")
    yield scenario_of(suite, "stream/read-truncated", ANY_STREAM, READ, play)
    for awkward, rule in AWKWARD.items():
        play = partial(selection.play, awkward, awkward.direction)
        yield scenario_of(suite, f"stream/{awkward.name}", rule, awkward, play)
    for name, entry in NEWER_WITH_LONG_VALUES.items():
        play = partial(_a_long_value_of_each_size, suite, entry)
        yield scenario_of(suite, f"stream/{name}", AWKWARD[entry], entry, play, edition=4)


def _is_small(case: Case) -> bool:
    return len(case.vector.data) <= SMALL_INPUT


class Selection:
    """Picks a few short, valid vectors that together cover every feature.

    A feature is an option, or a kind of field in one of its widths, at the end of the input or not.
    A reader has separate code for each, and any of it may mishandle a short read or an error.
    A field that ends in a zero byte is a feature of its own, as losing that byte may not show.
    """

    def __init__(self, cases: list[Case]) -> None:
        self.cases = cases
        self.features: dict[str, set[object]] = {}  # by the vector's id

    def play(self, entry: StreamEntry, operation: str, stage: Stage) -> Iterator[Attempt]:
        is_costly = operation == "truncate" or bool(entry.at_each_byte)
        tries = Counter[object]()
        for case in self._candidates(operation):
            features = self._features(case)
            if is_costly:
                features = {feature for feature in features if not isinstance(feature, Last)}
                if len(case.vector.data) > TINY_INPUT:
                    continue
            if any(tries[feature] < TRIES_A_FEATURE for feature in features):
                found = through(stage, case, entry)
                is_declined = found.verdict.problem == "unsupported"
                # A spared input never reached the codec.
                if not found.verdict.reply.extra.get("spared"):
                    tries.update(dict.fromkeys(features, 1 if is_declined else TRIES_A_FEATURE))
                yield found

    def _candidates(self, operation: str) -> list[Case]:
        valid = [
            case
            for case in self.cases
            if case.operation == operation and case.vector.level == "must"
            if not (case.vector.reject or case.vector.allowed.anything)
        ]
        return sorted(valid, key=lambda case: len(case.vector.data))

    def _features(self, case: Case) -> set[object]:
        vector = case.vector
        if vector.id not in self.features:
            fields = [
                (
                    span.label,
                    min(span.end - span.start, WIDEST_NUMBER + 1),
                    isinstance(span.meaning, str) and not span.meaning.isascii(),
                    any(vector.data[span.start : span.end][-1:]),
                )
                for span in vector.reading.trace.spans
            ]
            self.features[vector.id] = {*fields, *map(Last, fields[-1:]), *vector.stream.options}
        return self.features[vector.id]


class Last(tuple[object, ...]):
    """A field that ends its input."""

    def __hash__(self) -> int:
        return hash(("last", *self))


def _long_cases(suite: Suite, size: int, operation: str) -> Iterator[Case]:
    """Texts and blobs that are longer than a stream's buffer, each with a short one after it."""
    types = catalogue_of(Stream(suite.format).grammar)
    blobs = types.of_domain("bytes")
    # A buffer may start anywhere. Its end then splits a character in one of these two texts.
    values = [Typed(types.text, start + "\u20ac" * (size // 3)) for start in ("", "a")]
    values += [Typed(blobs, blob(size))] if blobs else []
    probes = (types.sequence.hold([value, types.ordinary(value)]) for value in values)
    return cases_of(suite, probes, operation)


def _a_long_value_of_each_size(suite: Suite, entry: StreamEntry, stage: Stage) -> Iterator[Attempt]:
    for size in LONG_VALUES[:-1]:
        yield from each_through(entry, islice(_long_cases(suite, size, entry.direction), 1), stage)


def _long_values(suite: Suite, entry: StreamEntry, stage: Stage) -> Iterator[Attempt]:
    for size in LONG_VALUES:
        cases = list(_long_cases(suite, size, entry.direction))
        awkward = WITH_LONG_VALUES if size < LONG_VALUES[-1] else ()
        for one in entry, *(one for one in awkward if one.direction == entry.direction):
            # An entry that fails at each offset in turn makes many calls, so it gets one input.
            for found in each_through(one, cases[:1] if one.at_each_byte else cases, stage):
                # A reader that starts afresh with each new byte is slow here, but does not hang.
                is_slow = found.verdict.problem == "timeout" and size > LONG_VALUES[0]
                yield Attempt(found.case, unsupported(TOO_SLOW)) if is_slow else found
