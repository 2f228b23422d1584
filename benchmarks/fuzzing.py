"""binconform-fuzz beside other fuzzers, on planted bugs and in runs a second. It prints Markdown.

A time is wall-clock from the start of the process to its exit: for us that includes confirming,
minimising and writing the finding. Trials of bugs run two at a time, and those of rates alone.
"""

import json
import os
import shlex
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import product
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from binconform.harness.drivers.launch import ADAPTERS
from binconform.reference import FORMATS

from . import programs
from .planted import BUGS, CRASH, ORDINARY, PLAIN_SCHEMAS, STEPWISE, Bug
from .trials import head_start, ours, ours_until_found, plain_target, rival

TRIALS_AT_ONCE = min(os.cpu_count() or 1, 2)
# What we spend on starting, and on confirming and minimising a finding. A hang takes longer to
# confirm: twice the timeout of 2 s.
START_UP_SECONDS, CONFIRMING_A_HANG_SECONDS = 3.0, 4.0
STEPWISE_SECONDS = 60
NODE_CODEC = f"node {shlex.quote(str(ADAPTERS / 'js_binary.js'))}"

Times = list[float | None]


def table(*rows: Sequence[str]) -> None:
    head, *body = (f"| {' | '.join(row)} |" for row in rows)
    print(head, "|" + "---|" * len(rows[0]), *body, sep="\n", end="\n\n", flush=True)


def cell(times: Times) -> str:
    return ", ".join("missed" if seconds is None else f"{seconds:.1f}" for seconds in times)


def middle(times: Times, limit: float) -> float:
    return median(limit if seconds is None else seconds for seconds in times)


def verdict(mine: Times, theirs: Times, limit: float, allowance: float) -> str:
    if None in mine:
        return "**falls short**: missed"
    behind = middle(mine, limit) - middle(theirs, float("inf"))
    return f"**falls short**: {behind:.1f} s behind" if behind > allowance else "met"


def all_of(trials: list[list[Callable[[], float | None]]]) -> list[Times]:
    with ThreadPoolExecutor(TRIALS_AT_ONCE) as pool:
        started = [list(map(pool.submit, row)) for row in trials]
    return [[future.result() for future in row] for row in started]


def with_us(bug: Bug, seed: int, limit: float) -> float | None:
    with TemporaryDirectory() as name:
        confined = [] if bug.schema is None else [f"--schema={json.dumps(bug.schema)}"]
        # An exception on invalid input is a warning, and the plain target stops at those too.
        options = f"--impl={bug.write(Path(name))}", "--level=should", *confined
        return ours_until_found(Path(name), seed, limit, *options)


def with_plain_target(bug: Bug, seed: int, limit: float) -> float | None:
    with TemporaryDirectory() as name:
        folder, schema = Path(name), bug.schema or PLAIN_SCHEMAS[bug.format]
        check = "values" if bug.kind == "wrong value" else "crashes"
        command = plain_target(bug.write(folder), check, schema)
        return rival(
            folder, seed, limit, *command, *head_start(folder, bug.format, schema)
        ).found_in


def race(bugs: list[Bug], options: Namespace, our_limit: float) -> None:
    """The plain target runs out its time whenever it misses, so it gets fewer seeds."""
    seeds, rival_seeds = range(1, options.seeds + 1), range(1, options.rival_seeds + 1)
    mine = all_of([[partial(with_us, bug, seed, our_limit) for seed in seeds] for bug in bugs])
    theirs = all_of(
        [[partial(with_plain_target, bug, s, options.time) for s in rival_seeds] for bug in bugs]
    )
    rows = [("Bug", "Format", "Kind", "binconform-fuzz (s)", "Plain atheris (s)", "Target")]
    for bug, our_times, times in zip(bugs, mine, theirs, strict=True):
        allowance = START_UP_SECONDS + CONFIRMING_A_HANG_SECONDS * (bug.kind == "hang")
        judged = verdict(our_times, times, our_limit, allowance)
        rows.append((bug.name, bug.format, bug.kind, cell(our_times), cell(times), judged))
    table(*rows)
    for name, side, limit in (("We", mine, our_limit), ("The plain target", theirs, options.time)):
        times = [seconds for row in side for seconds in row]
        found = [seconds for seconds in times if seconds is not None]
        slowest = f", the slowest in {max(found):.1f} s" if found else ""
        print(f"{name} found {len(found)} of {len(times)} within {limit:g} s{slowest}.")
    print(
        f"A row is met if we always find the bug, and our median is at most {START_UP_SECONDS:g} s "
        f"behind (for a hang, {CONFIRMING_A_HANG_SECONDS:g} s more to confirm it).\n"
    )


def bugs(options: Namespace) -> None:
    print("### Planted bugs\n\nWe draw our own schemas. The plain target is given one that reaches")
    print("the bug, our seeds for it and our dictionary.\n")
    race([*BUGS, *ORDINARY], options, options.time)


def stepwise(options: Namespace) -> None:
    print("### Stepwise bugs\n\nBoth sides are given the bug's schema, we by `--schema`.\n")
    race(STEPWISE, options, max(options.time, STEPWISE_SECONDS))


def languages(options: Namespace) -> None:
    print("### Other languages\n\nA small decoder of our own, with a bug behind nine branches.\n")
    rows = [("Language", "Its own coverage (s)", "Without (s)", "Jazzer.js (s)", "Target")]
    limit, confined = max(options.time, STEPWISE_SECONDS), f"--schema={json.dumps(programs.SCHEMA)}"
    seeds, rival_seeds = range(1, options.seeds + 1), range(1, options.rival_seeds + 1)
    for language in programs.TOOLS:
        with TemporaryDirectory() as name:
            folder = Path(name)
            if not (flags := programs.connect(language, folder)):
                rows.append((language, "", "", "", "**not measured**: it cannot be built here"))
                continue
            trial = partial(ours_until_found, folder)
            trials: list[list[Callable[[], float | None]]] = [
                [partial(trial, seed, options.time, flags[1], confined) for seed in rival_seeds],
                [partial(trial, seed, limit, flags[0], confined) for seed in seeds],
                [],
            ]
            if command := language == "node" and programs.jazzer(folder):
                trials[2] += (partial(with_jazzer, folder, command, s, options.time) for s in seeds)
            blind, guided, jazzer = all_of(trials)
        beside = cell(jazzer) or "does not run here" * (language == "node")
        judged = verdict(guided, jazzer or [None], limit, START_UP_SECONDS)
        rows.append((language, cell(guided), cell(blind), beside, judged))
    table(*rows)
    print(f"With its own coverage a trial has {limit:g} s, and otherwise {options.time:g} s.\n")


def with_jazzer(folder: Path, command: list[str], seed: int, limit: float) -> float | None:
    flags = head_start(folder, programs.FORMAT, programs.SCHEMA)
    return rival(folder, seed, limit, *command, *flags).found_in


def rate_row(name: str, pairs: list[tuple[float, float]], target: float) -> tuple[str, ...]:
    if not pairs:
        return name, "", "", "", f"{target}: **not measured**"
    mine, theirs = (median(side) for side in zip(*pairs, strict=True))
    met = "met" if mine / theirs >= target else "**falls short**"
    return name, f"{mine:,.0f}", f"{theirs:,.0f}", f"{mine / theirs:.2f}", f"{target}: {met}"


def rate(options: Namespace) -> None:
    print("### Runs a second\n\nOn codecs with no planted bug, start-up included. The bare pipe")
    print("is the same adapter without coverage, asked to decode our seeds over and over.\n")
    seconds, seeds = options.rate_time, range(1, options.seeds + 1)
    with TemporaryDirectory() as name:
        folder = Path(name)
        module = Bug("none", "binn", "False", CRASH).write(folder)
        one, two, bare, node, pipe = [], [], [], [], []
        for seed in seeds:
            one.append(ours(folder, seed, seconds, f"--impl={module}").rate)
            two.append(ours(folder, seed, seconds, f"--impl={module}", "--jobs=2").rate)
            bare.append(rival(folder, seed, seconds, *plain_target(module, "crashes", None)).rate)
            if not programs.has_js_binary():
                continue
            node.append(ours(folder, seed, 3 * seconds, f"--impl-cmd={NODE_CODEC}").rate)
            pipe.append(programs.bare_pipe(NODE_CODEC, "jsbinary", seconds / 3))
    table(
        ("Ours / beside it", "Ours", "Beside it", "Ratio", "Target"),
        rate_row("judged / plain atheris, Binn in Python", list(zip(one, bare, strict=True)), 0.18),
        rate_row(
            "judged / the bare pipe, npm's js-binary", list(zip(node, pipe, strict=True)), 0.25
        ),
        rate_row("`--jobs 2` / one job, Binn in Python", list(zip(two, one, strict=True)), 1.7),
    )


def crash_only(options: Namespace) -> None:
    print("### Runs a second, with `--crash-only --mutator bytes`\n\nNeither has seeds.\n")
    rows: list[Sequence[str]] = [("Format", "Ours", "Plain atheris", "Ratio", "Target")]
    pairs: dict[str, list[tuple[float, float]]] = {format: [] for format in FORMATS}
    seconds = options.rate_time
    for format, seed in product(FORMATS, range(1, options.rival_seeds + 1)):
        with TemporaryDirectory() as name:
            folder, schema = Path(name), PLAIN_SCHEMAS[format]
            module = Bug("none", format, "False", CRASH).write(folder)
            flags = [f"--impl={module}", "--crash-only", "--mutator=bytes", "--no-seeds"]
            flags += [] if schema is None else [f"--schema={json.dumps(schema)}"]
            mine = ours(folder, seed, seconds, *flags)
            theirs = rival(folder, seed, seconds, *plain_target(module, "crashes", schema))
            pairs[format].append((mine.rate, theirs.rate))
    table(*rows, *(rate_row(format, pairs[format], 0.8) for format in FORMATS))


PARTS = {
    part.__name__.replace("_", "-"): part for part in (bugs, stepwise, languages, rate, crash_only)
}


def main() -> None:
    parser = ArgumentParser(prog="python -m benchmarks.fuzzing", description=__doc__)
    add = parser.add_argument
    add("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)} (default: all)")
    add("--seeds", type=int, default=3, metavar="N", help="trials of each row (default 3)")
    add("--rival-seeds", type=int, default=1, metavar="N", help="of those that often miss (1)")
    add("--time", type=float, default=30, metavar="SECONDS", help="to find a bug in (30)")
    add("--rate-time", type=float, default=12, metavar="SECONDS", help="to measure a rate (12)")
    options = parser.parse_args()
    for part in set(options.parts) - PARTS.keys():
        parser.error(f"there is no part {part}")
    for part in options.parts or PARTS:
        PARTS[part](options)


if __name__ == "__main__":
    main()
