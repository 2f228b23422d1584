"""Choosing whose coverage guides an engine, and building the target and mutator to match."""

import os
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain, zip_longest

from binconform.fuzz.seeds import seeds_and_tokens
from binconform.fuzz.workspace import Guide, Plan, Workspace
from binconform.harness.drivers.connection import Child
from binconform.harness.drivers.declarations import Declarations
from binconform.harness.drivers.launch import launch, module_name, search_path
from binconform.harness.drivers.protocol import Implementation, Message
from binconform.harness.drivers.python.module import Module
from binconform.harness.generation.samples import Packer
from binconform.harness.loading.suite import load_suite

from .counters import ABILITY, Counters
from .instrument import Instrumenter
from .mutator import Mutator
from .overlap import OverlappedChild
from .target import Target, decode_request, encode_request
from .watchdog import Watchdog

PROBES = 20  # if this many answers bring no coverage, the program is taken to report none
NOT_OFFERED = "the program offers no coverage of its own (see docs/protocol.md)"
NOT_COUNTED = "the program offers coverage but counts nothing: was it built without coverage?"


def make_target_and_mutator(
    workspace: Workspace, plan: Plan, on_tick: Callable[[], None]
) -> tuple[Target, Mutator]:
    settings = plan.settings
    os.chdir(settings.folder)
    sys.path[:0] = search_path(settings)
    packer = Packer(plan.format, plan.dialect)
    mutator = Mutator(packer, schemas=plan.schemas)
    reference = f"binconform.reference.{plan.format}"
    child = counters = None
    if name := module_name(settings):
        instrumenter = Instrumenter(name, plan.format, Declarations.of(settings))
        module: Module = instrumenter.module
        mutator.generator.add_constants(instrumenter.constants.values())
        instrumenter.on_constants = mutator.generator.add_constants
        uncovered = ", ".join(instrumenter.libraries_without_coverage())
        warning = uncovered and f"{uncovered} was built without coverage (see docs/fuzzing.md)"
        guide = Guide(True, warning)
    else:
        counters = Counters(workspace.folder / f"counters-{os.getpid()}")
        child = launch(replace(settings, environment=settings.environment | counters.environment))
        assert isinstance(child, Child)
        child = OverlappedChild(child, mutator.prepare)
        if ABILITY not in child.hello.abilities:
            guide = Guide(False, NOT_OFFERED)
        elif _reports_coverage(child, counters, _probes(plan, packer)):
            guide = Guide(True)
        else:
            guide = Guide(False, NOT_COUNTED)
        if guide.is_own:
            module = Module(reference)
            mutator.scheduler.listener.program_hits = counters.hits
        else:
            # The reference's comparisons say nothing about the program, and are slow to trace.
            module, counters = Instrumenter(reference, plan.format, comparisons=False).module, None
    workspace.tell_guide(guide)
    target = Target(
        module,
        packer,
        level=settings.level,
        crash_only=plan.crash_only,
        child=child,
        watchdog=Watchdog(on_tick),
        counters=counters,
    )
    return target, mutator


def _reports_coverage(
    child: Implementation, counters: Counters, requests: Iterable[Message]
) -> bool:
    """Whether the program reports any coverage for these requests.

    Declined requests do not count towards PROBES, since they may never reach the codec.
    """
    taken = 0
    for request in requests:
        [reply] = child.ask(request)
        counters.add(reply.extra.get(ABILITY, ()))
        if counters.hits():
            return True
        taken += reply.kind in ("value", "hex", "crash")
        if taken == PROBES or reply.kind == "timeout":
            break
    return False


def _probes(plan: Plan, packer: Packer) -> Iterator[Message]:
    """Small valid inputs, to decode and to encode. Every schema gets a turn before any has two."""
    suite = load_suite(plan.format, plan.dialect, plan.settings.vectors)
    samples = map(packer.unpack, sorted(seeds_and_tokens(suite, plan.schemas)[0], key=len))
    by_schema: dict[str, list[list[Message]]] = defaultdict(list)
    for sample in filter(None, samples):
        stream = sample.stream
        if not (reading := stream.read(sample.data)).error:
            decoding = decode_request(stream, sample.data)
            encoding = encode_request(stream, reading.value)
            by_schema[repr(stream.schema)].append([decoding, encoding])
    for turn in zip_longest(*by_schema.values(), fillvalue=()):
        yield from chain.from_iterable(turn)
