"""`binconform run`: the cases one after another, then what they show."""

from argparse import Namespace
from collections.abc import Callable
from contextlib import closing
from functools import partial

from binconform.harness.core.rows import PROPERTIES, Row, property_id
from binconform.harness.core.text import inert
from binconform.harness.drivers.protocol import Implementation
from binconform.harness.loading.settings import Settings
from binconform.harness.reporting.json_report import Report
from binconform.harness.reporting.progress import Progress
from binconform.harness.reporting.summary import causes, summary_lines
from binconform.harness.running.run import Run


def run_suite(arguments: Namespace, settings: Settings, implementation: Implementation) -> int:
    rows: list[Row] = []
    is_narrowed = bool(arguments.patterns or arguments.case or arguments.rule)
    with closing(Run(settings, implementation)) as run:
        try:
            stopped = _execute(_jobs(run, arguments), rows, arguments.max_failures)
            report = run.finish(rows, stopped=stopped)
        except KeyboardInterrupt:
            _show(run.finish(rows, stopped="interrupted"), in_full=arguments.verbose)
            raise
    _show(report, in_full=arguments.verbose or is_narrowed)
    return int(report["status"])


def _jobs(run: Run, arguments: Namespace) -> list[Callable[[], Row]]:
    """A property runs only where its whole id is asked for."""
    patterns = arguments.patterns + arguments.case
    properties = {property_id(run.suite.format, name): name for name in PROPERTIES}
    others = [pattern for pattern in patterns if pattern not in properties]
    chosen = run.inventory.choose(others, arguments.rule) if others or not patterns else []
    for earlier in arguments.after:
        for one in run.inventory.between(earlier):
            run.rehearse(one)
    if arguments.repeat == 1:
        run.plan(chosen)
    jobs = [partial(run.execute, one, arguments.repeat) for one in chosen]
    return [
        *jobs,
        *(partial(run.check_property, properties[i]) for i in properties if i in patterns),
    ]


def _execute(jobs: list[Callable[[], Row]], rows: list[Row], max_failures: int | None) -> str:
    """Fill in `rows`, and say why it ended early, if it did."""
    failing = 0
    with closing(Progress(len(jobs))) as progress:
        for job in jobs:
            if failing == max_failures:
                return "stopped"
            rows.append(job())
            failing += rows[-1]["gates"]
            progress.update(len(rows), f"{len(rows)} of {len(jobs)} cases, {failing} failing")
    return ""


def _show(report: Report, *, in_full: bool) -> None:
    """One failure stands for its cause, unless the user asked for more."""
    for group in causes(report["results"]):
        if in_full or group.smallest["gates"]:
            for row in group.rows if in_full else [group.smallest]:
                if "message" in row:
                    print(inert(row["message"]), end="\n\n")
    print(inert("\n".join(summary_lines(report))), flush=True)
