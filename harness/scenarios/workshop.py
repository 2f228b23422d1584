"""The helpers with which every family of scenarios turns values into judged calls.

The reference encodes each input, and the oracle says which answers are right. To save calls, many
probes are packed into one input. If the codec answers `unsupported` to that input, the probes are
retried in another container, and then one at a time. If it refuses the input or crashes, that says
nothing of the other probes in it, so a thorough stage asks its halves, and their halves in turn.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from binconform.harness.catalogue import Typed, catalogue_of
from binconform.harness.core.model import LEVELS, Case, Reading, Rule, Stream
from binconform.harness.core.rows import TOO_SLOW
from binconform.harness.drivers.allocation import rare_collections
from binconform.harness.judging.oracle import VALID, decoding_case
from binconform.harness.loading.suite import Suite
from binconform.reference import DecodeError, EncodeError
from binconform.reference.reader import Trace
from binconform.reference.schemas import SchemaError

from .calls import attempt, skipped, timed
from .containers import Pack, Packs
from .kinds import Kind, kinds_of
from .probes import Pair, Probe
from .scenario import Attempt, Scenario, Stage

OPERATIONS = ("decode", "encode")
SLOWNESS_MARGIN = 2
TOO_LARGE = "the format cannot hold so large a value"
UNPACKED_SINCE = 3  # the edition that began to try a declined pack's probes in other ways
# A later scenario's calls carry its edition, since the validators' older scenarios borrow them.
LAST_UNMARKED_EDITION = 3
# Known-failures files record the answers to these calls, so a change here is a new edition.
CALLS_FOR_HALVES = 32
MOST_CRASHES = 4  # of a scenario's own inputs, or of the parts of one pack side by side
HIDING = ("refused", "unclean", "crash")  # the problems that hide the rest of a pack

Play = Callable[[Stage], Iterable[Attempt]]


class Workshop:
    def __init__(self, suite: Suite, *, everything: bool) -> None:
        self.suite, self.everything = suite, everything
        self.grammar = Stream(suite.format).grammar
        self.types = catalogue_of(self.grammar)
        self.kinds = kinds_of(self.types)
        self.containers = Packs(self.types)
        # The inputs of the latest `both_ways`, shared by its decode and encode scenarios.
        self.built: dict[str, list[tuple[Probe, Pair]]] = {}

    # Values

    def kind(self, *domains: str) -> Kind | None:
        return next((k for d in domains for k in self.kinds if k.scalar.domain == d), None)

    def text(self, text: str) -> Typed:
        return Typed(self.types.text, text)

    def number(self, number: int) -> Typed:
        return Typed(self.types.number, number)

    def stream(self, item: Typed, options: dict[str, Any] | None = None) -> Stream:
        stream = Stream(self.suite.format, self.suite.dialect, item.schema, options or {})
        with suppress(SchemaError):  # then encoding fails too, and says so
            stream.root = self.grammar.parse(stream.schema)
        return stream

    def encoded(self, item: Typed) -> bytes:
        return self.stream(item).encode(item.value)

    def can_write(self, item: Typed) -> bool:
        try:
            self.encoded(item)
        except EncodeError:
            return False
        return True

    # Cases

    def decoding(self, stream: Stream, data: bytes, rule: Rule, why: str) -> Case | None:
        case = decoding_case(stream, data, self.suite.rules)
        return case and _with_rule(case, rule, why)

    def pair(self, item: Typed, rule: Rule, why: str, **options: Any) -> Pair | None:
        """None if the format cannot hold the item."""
        stream = self.stream(item, options)
        try:
            data, trace = stream.encode(item.value), Trace(keeps_spans=False)
            reading = Reading(trace, stream.decode(data, trace))
        except (EncodeError, DecodeError):
            return None
        if not (decode := decoding_case(stream, data, self.suite.rules, reading)):
            return None
        decode = _with_rule(decode, rule, why)
        del decode.vector.reading  # a failure is traced again, in full
        # The reference wrote these bytes, so they are also what an encoder should write.
        return Pair(
            decode,
            Case(replace(decode.vector, only="encode"), "encode", decode.rule),
            frozenset(trace.rules),
        )

    def valid(self, item: Typed, rule: Rule, why: str, **options: Any) -> Pair:
        """Like `pair`, but raises EncodeError, which ends the scenario, instead of giving None."""
        if pair := self.pair(item, rule, why, **options):
            return pair
        raise EncodeError("the format cannot hold this value")

    def pairs(self, probe: Probe, rule: Rule, limits: Iterable[str] = ()) -> list[Pair]:
        """A pair for each input that the probe needs, leaving out what the format cannot hold."""

        def packed(items: list[Typed]) -> Pair | None:
            pair = self._whole(self._pack(probe, items).hold(items), probe, rule)
            return pair and Pair(pair.decode, pair.encode, pair.rules, items)

        def weak_rules(pair: Pair) -> frozenset[str]:
            return frozenset(
                name
                for name in pair.rules
                if self.suite.rules[name].level != "must" or name in limits
            )

        content = probe.content
        whole = packed(content) if isinstance(content, list) else self._whole(content, probe, rule)
        if not isinstance(content, list) or (whole and (probe.pack or not weak_rules(whole))):
            return [whole] if whole else []
        groups: dict[frozenset[str], list[Typed]] = {}
        for item in content:
            if alone := packed([item]):
                groups.setdefault(weak_rules(alone), []).append(item)
        if whole and [len(content)] == list(map(len, groups.values())):
            return [whole]
        return list(filter(None, map(packed, groups.values())))

    def _pack(self, probe: Probe, items: list[Typed]) -> Pack:
        return probe.pack or self.containers.for_sequence(items)

    def _whole(self, item: Typed, probe: Probe, rule: Rule) -> Pair | None:
        model = self.pair(probe.model or item, rule, probe.why, **probe.options)
        if not (model and probe.model):
            return model
        stream = self.stream(item)
        try:
            larger = {"stream": stream, "data": stream.encode(item.value), "value": item.value}
        except EncodeError:
            return None
        decode, encode = (
            replace(case, vector=replace(case.vector, **larger))
            for case in (model.decode, model.encode)
        )
        return Pair(decode, encode, model.rules)

    # Calls

    def attempts(
        self, stage: Stage, probe: Probe, pair: Pair, rule: Rule, operation: str
    ) -> Iterator[Attempt]:
        """Run the input. If the codec declines it and it is a pack, retry its probes."""
        found = self._attempt_allowing_slowness(stage, probe, pair[operation])
        if not (found.declined and pair.packed):
            yield found
            if stage.thorough and found.verdict.problem in HIDING:
                yield from self._halves(stage, probe, pair.packed, rule, operation)
            return

        def ask(*wholes: Typed) -> Attempt:
            """Try these inputs in turn, until one is not declined."""
            last, asked = found, {pair.decode.vector.data}
            for whole in wholes:
                other = self.pair(whole, rule, probe.why, **probe.options)
                if other and other.decode.vector.data not in asked:
                    asked.add(other.decode.vector.data)
                    other[operation].vector.revised = UNPACKED_SINCE
                    if not (last := attempt(stage, other[operation])).declined:
                        break
            return last

        yield from self._unpacked(pair.packed, self._pack(probe, pair.packed), ask)

    def _halves(
        self, stage: Stage, probe: Probe, items: list[Typed], rule: Rule, operation: str
    ) -> Iterator[Attempt]:
        """Ask each half of a pack, and halve again those that hide their contents."""
        pack, waiting = self._pack(probe, items), deque([items] * (len(items) > 1))
        has_crashed = False
        for _ in range(CALLS_FOR_HALVES // 2):
            # A crash is slow, and one that strikes all over the pack hides little.
            if not waiting or (has_crashed and len(waiting) >= MOST_CRASHES):
                return
            whole = waiting.popleft()
            for half in whole[: len(whole) // 2], whole[len(whole) // 2 :]:
                if pair := self._whole(pack.hold(half), probe, rule):
                    yield (found := replace(attempt(stage, pair[operation]), is_behind=True))
                    has_crashed |= found.verdict.problem == "crash"
                    if found.verdict.problem in HIDING and len(half) > 1:
                        waiting.append(half)

    def _unpacked(
        self, items: list[Typed], pack: Pack, ask: Callable[..., Attempt]
    ) -> Iterator[Attempt]:
        """Retry all the items in a container that the codec supports, or else one at a time."""
        others = [other for other in self.containers.usual if other.container.mixed]
        candidates = dict.fromkeys((pack, *self.containers.common, *others))
        # Two items, so that this is never the very input that was declined.
        numbers = [self.number(3), self.number(2)]
        supported = next((one for one in candidates if not ask(one.hold(numbers)).declined), None)

        def alone(item: Typed) -> Attempt:
            return ask(
                self.types.standalone(item), *([supported.hold([item])] if supported else [])
            )

        is_uniform = all(item.node is items[0].node for item in items)
        if supported and supported is not pack and (supported.container.mixed or is_uniform):
            together = ask(supported.hold(items))
            if not together.declined:
                yield together
                return
        scalars = set(map(self.types.scalar, items))
        if is_uniform and len(scalars) == 1 and None not in scalars:
            ordinary = alone(self.types.ordinary(items[0]))
            if ordinary.declined:  # the codec lacks the whole type
                yield ordinary
                return
        yield from map(alone, items)

    def _attempt_allowing_slowness(self, stage: Stage, probe: Probe, case: Case) -> Attempt:
        """Run the case. A timeout becomes a skip if smaller inputs show the codec is just slow.

        The time for the full size is extrapolated from the times for an eighth and a quarter of it.
        """
        found, allowed = timed(stage, case)
        if found.verdict.problem != "timeout" or probe.fraction is None:
            return found
        tiny, eighth, quarter = (
            self.valid(probe.fraction(times), case.rule, probe.why)[case.operation]
            for times in (1024, 8, 4)
        )
        attempt(stage, tiny)  # restarts the process, so that start-up is not timed
        (small, first), (answer, second) = timed(stage, eighth), timed(stage, quarter)
        growth = 4 if answer.verdict.problem == "timeout" else min(second / first, 4)
        if SLOWNESS_MARGIN * first * growth**3 < allowed or small.verdict.problem:
            return found
        return skipped(case, TOO_SLOW)

    # Scenarios

    def scenario(self, name: str, rule: Rule, play: Play, edition: int = 2) -> Scenario:
        """A scenario that stops at a hang, at an unencodable value, or at its first crash.

        A thorough stage goes on through several crashes.
        """

        def until_fatal(stage: Stage) -> Iterator[Attempt]:
            crashes, most = 0, MOST_CRASHES if stage.thorough else 1
            with rare_collections(), suppress(EncodeError):
                for one in play(stage):
                    one.case.vector.id = "scenario/" + name.removesuffix(f"/{one.case.operation}")
                    if edition > LAST_UNMARKED_EDITION:
                        one.case.vector.revised = edition
                    yield replace(one, is_behind=True) if crashes else one
                    crashes += one.verdict.problem == "crash" and not one.is_behind
                    if one.verdict.problem == "timeout" or crashes == most:
                        return

        return Scenario(f"{self.suite.format}/scenario/{name}", rule, until_fatal, edition)

    def both_ways(
        self,
        name: str,
        rule: Rule,
        probes: Callable[..., Iterable[Probe]],
        *arguments: Any,
        edition: int = 2,
    ) -> Iterator[Scenario]:
        """One scenario that decodes the inputs of `probes(self, *arguments)`, one that encodes."""

        def build(limits: list[str]) -> Iterator[tuple[Probe, Pair]]:
            with suppress(EncodeError):
                for probe in probes(self, *arguments):
                    yield from ((probe, pair) for pair in self.pairs(probe, rule, limits))

        def player(operation: str) -> Play:
            def play(stage: Stage) -> Iterator[Attempt]:
                if name not in self.built:
                    self.built.clear()
                    self.built[name] = list(build(stage.implementation.hello.limits))
                pairs = self.built[name] if operation == "decode" else self.built.pop(name)
                if not pairs:
                    yield skipped(self.valid(self.number(1), rule, "")[operation], TOO_LARGE)
                for probe, pair in pairs:
                    yield from self.attempts(stage, probe, pair, rule, operation)

            return play

        for operation in OPERATIONS:
            yield self.scenario(f"{name}/{operation}", rule, player(operation), edition)


def _with_rule(case: Case, rule: Rule, why: str) -> Case:
    """Give the case the scenario's rule, unless a rule of the format applies to it.

    Its level becomes the weaker of its own and the scenario rule's.
    """
    vector = case.vector
    vector.why = why
    if vector.rule is VALID:
        vector.rule = rule
    vector.level = max(vector.level, rule.level, key=LEVELS.index)
    return Case(vector, case.operation, vector.rule)
