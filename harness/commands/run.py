"""`binconform run`: runs the cases in order, then prints and saves the report."""

import sys
from argparse import Namespace
from collections.abc import Callable
from contextlib import closing, suppress
from functools import partial

from binconform.harness.core.rows import Row, property_id, with_others
from binconform.harness.core.text import inert, shorten
from binconform.harness.describing.sentences import is_kin
from binconform.harness.diagnosing.cause import Cause
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.gating.known import matches
from binconform.harness.gating.recorded import Recorded
from binconform.harness.loading.settings import Settings
from binconform.harness.reporting.json_report import Report
from binconform.harness.reporting.progress import Progress
from binconform.harness.reporting.terminal import terminal_lines
from binconform.harness.running.outputs import save
from binconform.harness.running.run import Run


def run_suite(arguments: Namespace, settings: Settings, implementation: Implementation) -> int:
    rows: list[Row] = []
    is_narrowed = bool(arguments.patterns or arguments.case or arguments.rule)
    with closing(Run(settings, implementation)) as run:
        try:
            stopped = _execute(run, _jobs(run, arguments), rows, arguments.max_failures)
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
    others = [pattern for pattern in patterns if not wanted[pattern]]
    chosen = run.inventory.choose(others, arguments.rule) if others or not patterns else []
    for earlier in arguments.after:
        for one in run.inventory.between(earlier):
            run.rehearse(one)
    if arguments.repeat == 1:
        run.plan(chosen)
    names = [name for id, name in ids.items() if any(id in found for found in wanted.values())]
    jobs = [partial(run.execute, one, arguments.repeat) for one in chosen]
    return [*jobs, *(partial(run.check_property, name) for name in names)]


def _execute(
    run: Run, jobs: list[Callable[[], Row]], rows: list[Row], max_failures: int | None
) -> str:
    """Run the jobs and append their results to `rows`. Returns "stopped" if it ended early."""
    failing = 0
    announcer = _Announcer()
    with closing(Progress(len(jobs))) as progress:
        for job in jobs:
            if failing == max_failures or (
                rows and rows[-1]["outcome"] != "pass" and run.is_hopeless
            ):
                return "stopped"
            rows.append(job())
            failing += rows[-1]["gates"]
            announcer.note(rows[-1])
            progress.update(
                len(rows), f"so far: {len(rows)} of {len(jobs)} cases, {failing} failing"
            )
    return ""


class _Announcer:
    """Prints each new cause on stderr, unless the summary will merge it with an earlier one.

    A cause that needs an unusual value is held back until the scenarios begin, so that everyday
    bugs are printed first.
    """

    def __init__(self) -> None:
        self.seen: dict[str, Cause] = {}
        self.waiting: list[Row] = []

    def note(self, row: Row) -> None:
        for part in with_others([row]):
            if (
                "record" in part
                and (part["gates"] or "was" in part)
                and part["cause"] not in self.seen
            ):
                cause = Recorded.from_data(part["record"]).cause
                if not any(is_kin(cause, earlier) for earlier in self.seen.values()):
                    self.waiting.append(part)
                self.seen[part["cause"]] = cause
        for part in self.waiting.copy():
            if part["harm"] != "extreme" or "/scenario/" in row["id"]:
                self.waiting.remove(part)
                with suppress(OSError):  # a closed stderr must not end the run
                    print(
                        inert(f"found: {shorten(part['cause'], 300)}"), file=sys.stderr, flush=True
                    )


def _deliver(report: Report, run: Run, *, in_full: bool) -> None:
    """Print the report, then save it, even if printing failed on a closed pipe."""
    try:
        print("\n".join(terminal_lines(report, in_full)), flush=True)
    finally:
        save(report, run)
