"""From values to judged calls: what every family builds its scenarios with.

The reference writes each input and the oracle says what it demands. Probes travel in packs, many
to an input; those that lean on a weaker rule get a pack of their own, and weaken no other.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from binconform.harness.core.model import LEVELS, Case, Rule, Stream
from binconform.harness.core.rows import TOO_SLOW
from binconform.harness.drivers.allocation import rare_collections
from binconform.harness.judging.oracle import VALID, decoding_case, encoding_case
from binconform.harness.loading.suite import Suite
from binconform.reference import EncodeError

from .calls import FATAL, attempt, skipped, timed
from .containers import Containers
from .kinds import Item, Kind, kinds_of
from .scenario import Attempt, Scenario, Stage

OPERATIONS = ("decode", "encode")
SLOWNESS_MARGIN = 2

Play = Callable[[Stage], Iterable[Attempt]]


@dataclass(frozen=True)
class Probe:
    """One item, which is a whole input, or a list of them to be packed.

    `model` is a smaller input that leans on the same rules. Tracing a large one takes longer than
    all the calls, so the oracle is then asked about the model.
    """

    why: str
    content: Item | list[Item]
    model: Item | None = None
    options: dict[str, Any] = field(default_factory=dict)  # of a pack's stream
    fraction: Callable[[int], Item] | None = None  # the same input, so many times smaller


@dataclass(frozen=True)
class Pair:
    """The two cases of one valid input."""

    decode: Case
    encode: Case

    def __getitem__(self, operation: str) -> Case:
        return self.decode if operation == "decode" else self.encode


class Workshop:
    def __init__(self, suite: Suite, *, everything: bool) -> None:
        self.suite, self.everything = suite, everything
        self.grammar = Stream(suite.format).grammar
        self.kinds = kinds_of(self.grammar)
        self.containers = Containers(self.grammar)
        # The last build, until its second scenario is over.
        self.built: dict[str, list[tuple[Probe, Pair]]] = {}

    def kind(self, *domains: str) -> Kind | None:
        return next((k for domain in domains for k in self.kinds if k.domain == domain), None)

    def text(self, text: str) -> Item:
        return Item(self.containers.text, text)

    def number(self, number: int) -> Item:
        return Item(self.containers.number, number)

    def stream(self, item: Item, options: dict[str, Any] | None = None) -> Stream:
        schema = item.schema
        if item.classes:
            schema = {"root": schema, "classes": [list(entry) for entry in item.classes.items()]}
        return Stream(self.suite.format, self.suite.dialect, schema, options or {})

    def encoded(self, item: Item) -> bytes:
        return self.stream(item).encode(item.value)

    def decoding(self, stream: Stream, data: bytes, rule: Rule, why: str) -> Case | None:
        case = decoding_case(stream, data, self.suite.rules)
        return case and _under(case, rule, why)

    def pair(self, item: Item, rule: Rule, why: str, **options: Any) -> Pair | None:
        """None if the format cannot hold the item."""
        stream = self.stream(item, options)
        try:
            decode = decoding_case(stream, stream.encode(item.value), self.suite.rules)
        except EncodeError:
            return None
        encode = decode and encoding_case(decode, self.suite.rules)
        if not decode or not encode:
            return None
        return Pair(_under(decode, rule, why), _under(encode, rule, why))

    def valid(self, item: Item, rule: Rule, why: str, **options: Any) -> Pair:
        """For an item that every format with its kinds can hold."""
        pair = self.pair(item, rule, why, **options)
        assert pair, item
        return pair

    def pairs(self, probe: Probe, rule: Rule, limits: Iterable[str] = ()) -> list[Pair]:
        """One for each input that the probe takes. What the format cannot hold is left out."""

        def packed(items: list[Item]) -> Pair | None:
            return self.pair(self.containers.sequence(items), rule, probe.why, **probe.options)

        def weak_rules(pair: Pair) -> frozenset[str]:
            leaned_on = pair.decode.vector.reading.trace.rules
            return frozenset(
                name
                for name in leaned_on
                if self.suite.rules[name].level != "must" or name in limits
            )

        if isinstance(probe.content, Item) and probe.model:
            model = self.pair(probe.model, rule, probe.why)
            return [self._like(model, probe.content)] if model else []
        if isinstance(probe.content, Item):
            whole = self.pair(probe.content, rule, probe.why)
            return [whole] if whole else []
        whole = packed(probe.content)
        if whole and not weak_rules(whole):
            return [whole]
        groups: dict[frozenset[str], list[Item]] = {}
        for item in probe.content:
            if alone := packed([item]):
                groups.setdefault(weak_rules(alone), []).append(item)
        return list(filter(None, map(packed, groups.values())))

    def _like(self, model: Pair, item: Item) -> Pair:
        stream = self.stream(item)
        larger = {"stream": stream, "data": stream.encode(item.value), "value": item.value}
        cases = (model.decode, model.encode)
        return Pair(*(replace(case, vector=replace(case.vector, **larger)) for case in cases))

    def _patiently(self, stage: Stage, probe: Probe, case: Case) -> Attempt:
        """Running out of time is no hang if smaller inputs show that it was to be expected."""
        found, allowed = timed(stage, case)
        if found.verdict.problem != "timeout" or probe.fraction is None:
            return found
        tiny, eighth, quarter = (
            self.valid(probe.fraction(times), case.rule, probe.why)[case.operation]
            for times in (1024, 8, 4)
        )
        attempt(stage, tiny)  # the process has to start again
        (small, first), (answer, second) = timed(stage, eighth), timed(stage, quarter)
        growth = 4 if answer.verdict.problem == "timeout" else min(second / first, 4)
        if SLOWNESS_MARGIN * first * growth**3 < allowed or small.verdict.problem:
            return found
        return skipped(case, TOO_SLOW)

    def scenario(self, name: str, rule: Rule, play: Play) -> Scenario:
        """It stops at its first crash or hang."""

        def until_fatal(stage: Stage) -> Iterator[Attempt]:
            with rare_collections():
                for one in play(stage):
                    one.case.vector.id = "scenario/" + name.removesuffix(f"/{one.case.operation}")
                    yield one
                    if one.verdict.problem in FATAL:
                        return

        return Scenario(f"{self.suite.format}/scenario/{name}", rule, until_fatal)

    def both_ways(
        self, name: str, rule: Rule, probes: Callable[..., Iterable[Probe]], *arguments: Any
    ) -> Iterator[Scenario]:
        """One scenario that decodes the inputs of `probes(self, *arguments)`, one that encodes."""

        def build(limits: list[str]) -> Iterator[tuple[Probe, Pair]]:
            for probe in probes(self, *arguments):
                for pair in self.pairs(probe, rule, limits):
                    for operation in OPERATIONS:  # a trace is large, and only a failure needs it
                        vars(pair[operation].vector).pop("reading", None)
                    yield replace(probe, content=[]), pair

        def player(operation: str) -> Play:
            def play(stage: Stage) -> Iterator[Attempt]:
                if name not in self.built:
                    self.built.clear()
                    self.built[name] = list(build(stage.implementation.hello.limits))
                pairs = self.built[name] if operation == "decode" else self.built.pop(name)
                return (self._patiently(stage, probe, pair[operation]) for probe, pair in pairs)

            return play

        for operation in OPERATIONS:
            yield self.scenario(f"{name}/{operation}", rule, player(operation))


def _under(case: Case, rule: Rule, why: str) -> Case:
    """The case as a scenario's rule has it, unless a rule of the format says more."""
    vector = case.vector
    vector.why = why
    if vector.rule is VALID:
        vector.rule = rule
    vector.level = max(vector.level, rule.level, key=LEVELS.index)
    return replace(case, rule=vector.rule)
