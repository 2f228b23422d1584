"""`binconform run`: runs the cases in order, then prints and saves the report."""

from argparse import Namespace
from collections.abc import Callable
from contextlib import closing
from functools import partial

from binconform.harness.core.case_ids import matches
from binconform.harness.core.rows import Row, property_id
from binconform.harness.core.text import shorten
from binconform.harness.describing.lines import share_a_summary_line
from binconform.harness.describing.sentences import sentence
from binconform.harness.diagnosing.cause import Cause
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.loading.settings import Settings
from binconform.harness.reporting.json_report import Report
from binconform.harness.reporting.progress import Progress
from binconform.harness.reporting.terminal import terminal_lines
from binconform.harness.running.outputs import save
from binconform.harness.running.parts import KNOWN, Ruled
from binconform.harness.running.run import Run


def run_suite(arguments: Namespace, settings: Settings, implementation: Implementation) -> int:
    rows: list[Row] = []
    is_narrowed = bool(arguments.patterns or arguments.case or arguments.rule)
    with closing(Run(settings, implementation)) as run:
        try:
            jobs = _jobs(run, arguments)
            with closing(Progress(len(jobs), holds_back=True)) as progress:
                stopped = _execute(run, jobs, rows, arguments.max_failures, progress)
                report = run.conclude(rows, stopped=stopped)
        except KeyboardInterrupt:
            _deliver(run.conclude(rows, stopped="interrupted"), run, in_full=arguments.verbose)
            raise
    _deliver(report, run, in_full=arguments.verbose or is_narrowed)
    return int(report["status"])


def _jobs(run: Run, arguments: Namespace) -> list[Callable[[], Row]]:
    """One job for each selected case. A property is selected only by a glob with `property/`."""
    patterns = arguments.patterns + arguments.case
    ids = {property_id(run.suite.format, name): name for name in run.inventory.properties}
    wanted = {p: [i for i in ids if matches(p, i)] if "property/" in p else [] for p in patterns}
    stored = (
        {case.id: case for case in run.gate.stored_cases()} if "/known/" in str(patterns) else {}
    )
    others = [pattern for pattern in patterns if not (wanted[pattern] or pattern in stored)]
    chosen = run.inventory.choose(others, arguments.rule) if others or not patterns else []
    chosen += [stored[pattern] for pattern in patterns if pattern in stored]
    for earlier in arguments.after:
        for one in run.inventory.between(earlier):
            run.rehearse(one)
    if arguments.repeat == 1:
        run.plan(chosen)
    names = [name for id, name in ids.items() if any(id in found for found in wanted.values())]
    jobs = [partial(run.execute, one, arguments.repeat) for one in chosen]
    return [*jobs, *(partial(run.check_property, name) for name in names)]


def _execute(
    run: Run,
    jobs: list[Callable[[], Row]],
    rows: list[Row],
    max_failures: int | None,
    progress: Progress,
) -> str:
    """Run the jobs and append their results to `rows`. Returns "stopped" if it ended early."""
    failing = 0
    announcer = _Announcer(progress)
    for job in jobs:
        if failing == max_failures or (rows and rows[-1]["outcome"] != "pass" and run.is_hopeless):
            return "stopped"
        rows.append(job())
        failing += rows[-1]["gates"]
        announcer.note(run.ruled[rows[-1]["id"]])
        count = "" if run.settings.write_known else f", {failing} failing"
        progress.update(len(rows), f"so far: {len(rows)} of {len(jobs)} cases{count}")
    return ""


class _Announcer:
    """Prints each new cause on stderr, unless the summary will merge it with an earlier one.

    A cause that needs an unusual value is held back until the scenarios begin, so that everyday
    bugs are printed first.
    """

    def __init__(self, progress: Progress) -> None:
        self.progress = progress
        self.seen: set[Cause] = set()
        self.waiting: list[Cause] = []

    def note(self, ruled: Ruled) -> None:
        for part in ruled.parts:
            if (
                (cause := part.cause)
                and (part.gates or part.standing == KNOWN)
                and cause not in self.seen
            ):
                if not any(share_a_summary_line(cause, earlier) for earlier in self.seen):
                    self.waiting.append(cause)
                self.seen.add(cause)
        for cause in self.waiting.copy():
            if cause.harm != "extreme" or "/scenario/" in ruled.id:
                self.waiting.remove(cause)
                self.progress.say(f"found: {shorten(sentence([cause]), 300)}")


def _deliver(report: Report, run: Run, *, in_full: bool) -> None:
    """Print the report, then save it, even if printing failed on a closed pipe."""
    try:
        lines = terminal_lines(report, in_full, with_warnings=run.settings.warnings)
        print("\n".join(lines), flush=True)
    finally:
        save(report, run)
