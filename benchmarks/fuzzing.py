"""binconform-fuzz beside a plain atheris target, on planted bugs. It prints Markdown.

A time is wall-clock from the start of the process to its exit: for us that includes confirming,
minimising and writing the finding. Trials run two at a time.
"""

import json
import os
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from . import programs
from .planted import BUGS, ORDINARY, PLAIN_SCHEMAS, STEPWISE, Bug
from .trials import head_start, ours_until_found, plain_target, rival

TRIALS_AT_ONCE = min(os.cpu_count() or 1, 2)
# What we spend on starting, and on confirming and minimising a finding. A hang takes longer to
# confirm: twice the timeout of 2 s.
START_UP_SECONDS, CONFIRMING_A_HANG_SECONDS = 3.0, 4.0
STEPWISE_SECONDS = 60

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
    rows = [("Language", "Its own coverage (s)", "Without (s)")]
    limit, confined = max(options.time, STEPWISE_SECONDS), f"--schema={json.dumps(programs.SCHEMA)}"
    seeds, few = range(1, options.seeds + 1), range(1, options.rival_seeds + 1)
    for language in programs.TOOLS:
        with TemporaryDirectory() as name:
            folder = Path(name)
            if not (flags := programs.connect(language, folder)):
                rows.append((language, "**not measured**: it cannot be built here", ""))
                continue
            trial = partial(ours_until_found, folder)
            guided, blind = all_of(
                [
                    [partial(trial, seed, limit, flags[0], confined) for seed in seeds],
                    [partial(trial, seed, options.time, flags[1], confined) for seed in few],
                ]
            )
        rows.append((language, cell(guided), cell(blind)))
    table(*rows)
    print(f"With its own coverage a trial has {limit:g} s, and otherwise {options.time:g} s.\n")


PARTS = {part.__name__: part for part in (bugs, stepwise, languages)}


def main() -> None:
    parser = ArgumentParser(prog="python -m benchmarks.fuzzing", description=__doc__)
    add = parser.add_argument
    add("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)} (default: all)")
    add("--seeds", type=int, default=3, metavar="N", help="trials of each row (default 3)")
    add("--rival-seeds", type=int, default=1, metavar="N", help="of those that often miss (1)")
    add("--time", type=float, default=30, metavar="SECONDS", help="to find a bug in (30)")
    options = parser.parse_args()
    for part in set(options.parts) - PARTS.keys():
        parser.error(f"there is no part {part}")
    for part in options.parts or PARTS:
        PARTS[part](options)


if __name__ == "__main__":
    main()
