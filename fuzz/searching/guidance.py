"""Choosing whose coverage guides an engine, and making its target and mutator to suit."""

import os
import sys
from collections.abc import Callable
from dataclasses import replace
from itertools import islice

from binconform.fuzz.workspace import Guide, Plan, Workspace
from binconform.harness.drivers.connection import Child
from binconform.harness.drivers.launch import launch, module_name, search_path
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.drivers.python_module import Module
from binconform.harness.generation.samples import Packer
from binconform.harness.judging.judge import stream_request

from .counters import ABILITY, Counters
from .instrument import Instrumenter
from .mutator import Mutator
from .overlap import OverlappedChild
from .target import Target
from .watchdog import Watchdog

PROBES = 20
NOT_OFFERED = "it offers no coverage of its own (see docs/protocol.md)"
NOT_COUNTED = "it offers coverage but counts nothing: was it built without?"


def equip(workspace: Workspace, plan: Plan, on_tick: Callable[[], None]) -> tuple[Target, Mutator]:
    settings = plan.settings
    os.chdir(settings.folder)
    sys.path[:0] = search_path(settings)
    packer = Packer(plan.format, plan.dialect)
    mutator = Mutator(packer, schemas=plan.schemas)
    reference = f"binconform.reference.{plan.format}"
    child = counters = None
    if name := module_name(settings):
        instrumenter = Instrumenter(name, plan.format)
        module = instrumenter.module
        mutator.generator.add_constants(instrumenter.constants.values())
        instrumenter.on_constants = mutator.generator.add_constants
        blind = ", ".join(instrumenter.blind_libraries())
        guide = Guide(True, blind and f"{blind} was built without coverage (see docs/fuzzing.md)")
    else:
        counters = Counters(workspace.folder / f"counters-{os.getpid()}")
        child = launch(replace(settings, environment=settings.environment | counters.environment))
        assert isinstance(child, Child)
        child = OverlappedChild(child, mutator.prepare)
        if ABILITY not in child.hello.abilities:
            guide = Guide(False, NOT_OFFERED)
        else:
            guide = Guide(True) if _counts(child, counters, mutator) else Guide(False, NOT_COUNTED)
        if guide.is_own:
            module = Module(reference)
            mutator.follower.listener.program_hits = counters.hits
        else:
            # What the reference compares says nothing of the program, and is slow to trace.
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


def _counts(child: Implementation, counters: Counters, mutator: Mutator) -> bool:
    """Whether decoding a few valid inputs moves any counter."""
    mutator.generator.lavish = False
    for sample in islice(filter(None, (mutator.fresh() for _ in range(10 * PROBES))), PROBES):
        request = stream_request(sample.stream, "decode", sample.stream.dialect)
        [reply] = child.ask(request | {"hex": sample.data.hex()})
        counters.add(reply.extra.get(ABILITY, ()))
        if counters.hits():
            return True
    return False
