"""The `binconform-fuzz` command."""

import os
import signal
import sys
import time
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from contextlib import closing
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from binconform.harness import __version__
from binconform.harness.core.errors import SetupError, exit_status
from binconform.harness.core.reaper import reaper
from binconform.harness.core.text import counted, inert, printable
from binconform.harness.drivers.launch import build_for_fuzzing, launch
from binconform.harness.loading.files import write_text
from binconform.harness.loading.settings import add_options, is_python_project, make_settings
from binconform.harness.running.run import Run

from .schemas import read_schemas
from .seeds import seeds_and_tokens
from .supervising.campaign import Budget, Campaign
from .supervising.triage import Triage
from .workspace import Plan, Workspace, check_writable, digest

DEFAULT_FINDINGS = Path("findings")
FINDINGS_IN_PYTHON = Path("fuzz-findings")  # setuptools cannot take this name for a package
SHARED_OPTIONS = (
    *("impl", "impl-cmd", "format", "dialect", "level", "timeout", "memory", "vectors"),
    *("limit", "conflates", "rejects", "known", "write-known", "asan", "seed", "formats"),
)
NEXT_TO_NO_COVERAGE = (
    "the codec gave next to no coverage, so nothing guided the search (see docs/fuzzing.md)"
)
FINDINGS_HELP = f"default: {DEFAULT_FINDINGS}, or {FINDINGS_IN_PYTHON} in a Python project"
SCHEMA_HELP = (
    "use only this schema: a scalar's name, JSON or YAML, or a file of them; may be repeated"
)


def positive(text: str) -> float:
    if not 0 < float(text) < 2**31:
        raise ArgumentTypeError(f"{text} is not a positive number")
    return float(text)


def count(text: str) -> int:
    return int(positive(str(int(text))))


def make_parser() -> ArgumentParser:
    parser = ArgumentParser(prog="binconform-fuzz", description="Hunt for a codec's bugs.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    add_options(parser, SHARED_OPTIONS)
    add = parser.add_argument
    add("--time", type=positive, default=60, metavar="SECONDS", help="time limit (default 60)")
    add("--jobs", type=count, default=1, metavar="N", help="libFuzzer jobs at once (default 1)")
    add("--schema", action="append", default=[], help=SCHEMA_HELP)
    add("--corpus", type=Path, metavar="DIR", help="keep the corpus here, and resume from it")
    add("--findings", type=Path, metavar="DIR", help=FINDINGS_HELP)
    add("--max-findings", type=count, default=sys.maxsize, metavar="N", help="stop at N failures")
    add("--crash-only", action="store_true", help="only decode, and check no values (faster)")
    add(
        "--mutator",
        choices=("structured", "bytes"),
        default="structured",
        help="default: structured",
    )
    add("--no-seeds", action="store_true", help="start from --corpus alone, without the vectors")
    add("--write-seeds", type=Path, metavar="DIR", help="write seeds and a dictionary, and stop")
    return parser


def fuzz(arguments: Namespace) -> int:
    if find_spec("atheris") is None and not arguments.write_seeds:
        raise SetupError(
            "fuzzing needs atheris, which runs on Linux and macOS: pip install atheris "
            "(or install binconform with its `fuzz` extra)"
        )
    settings = make_settings({k.replace("_", "-"): v for k, v in vars(arguments).items()})
    settings.inprocess, settings.log = False, None  # pyproject.toml may have set them for runs
    for folder in filter(None, (arguments.corpus, arguments.findings, arguments.write_seeds)):
        _make_folder(folder)
    if not arguments.write_seeds:
        build_for_fuzzing(settings)
    started = time.monotonic()  # building the adapter does not count towards --time
    with closing(launch(settings)) as implementation:
        run = Run(settings, implementation)
        schemas = read_schemas(run.suite.format, getattr(arguments, "schema", []))
        if arguments.write_seeds:
            return write_seeds(run, arguments.write_seeds, schemas)
        with TemporaryDirectory(dir=reaper().folder or None, ignore_cleanup_errors=True) as folder:
            workspace = Workspace(Path(folder))
            structured = arguments.mutator == "structured"
            suite = run.suite
            plan = Plan(
                settings, suite.format, suite.dialect, arguments.crash_only, structured, os.getpid()
            )
            plan.schemas = schemas
            workspace.create(plan, arguments.corpus)
            triage = Triage(run, arguments.findings or default_findings(), arguments.crash_only)
            triage.schemas = schemas
            budget = Budget(started + arguments.time, arguments.jobs, arguments.max_findings)
            campaign = Campaign(triage, workspace, budget, seeded=not arguments.no_seeds)
            for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
                signal.signal(number, lambda *_: campaign.stop())
            campaign.fuzz()
    return summarise(campaign, time.monotonic() - started)


def default_findings() -> Path:
    if is_python_project(Path()) and not DEFAULT_FINDINGS.is_dir():
        return FINDINGS_IN_PYTHON
    return DEFAULT_FINDINGS


def _make_folder(folder: Path) -> None:
    """Create and test a folder now, so that a bad path fails before there is a finding to lose."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise SetupError(f"{folder}: cannot be made a folder: {error.strerror}") from None
    check_writable(folder)


def write_seeds(run: Run, folder: Path, schemas: Sequence[Any] = ()) -> int:
    seeds, tokens = seeds_and_tokens(run.suite, schemas)
    (folder / "seeds").mkdir(parents=True, exist_ok=True)
    for seed in seeds:
        (folder / "seeds" / digest(seed)).write_bytes(seed)
    write_text(folder / "tokens.dict", tokens)
    print(f"wrote {counted(len(seeds), 'seed')} and tokens.dict to {folder}")
    return 0


def summarise(campaign: Campaign, seconds: float) -> int:
    triage = campaign.triage
    print(inert(triage.conclude()), end="")
    findings = triage.findings
    words = [counted(len(triage.failures), "finding")]
    if warnings := len(findings) - len(triage.failures):
        words.append(f"{counted(warnings, 'warning')} (failing only at --level should)")
    words.append(f"{campaign.runs:,} runs in {seconds:.0f} s")
    if campaign.guide:
        words.append(f"{campaign.reach}, {campaign.guide}")
    if known := triage.known - triage.findings.keys():
        words.append(f"{len(known)} known and left out")
    if campaign.deaths:
        words.append(counted(campaign.deaths, "restart"))
    if campaign.interrupted:
        words.append("stopped early")
    print(inert(f"{printable(triage.run.name)}: {', '.join(words)}"), flush=True)
    if campaign.is_blind:
        print(f"warning: {NEXT_TO_NO_COVERAGE}", file=sys.stderr)
    if not triage.failures and not campaign.checked:
        raise SetupError("nothing was checked: no input ran that the implementation supports")
    if not triage.failures and not campaign.passed:
        raise SetupError("no valid input passed, so the lack of findings proves nothing")
    return int(triage.gates)


def main(argv: list[str] | None = None) -> int:
    arguments = make_parser().parse_args(argv)
    return exit_status("binconform-fuzz", lambda: fuzz(arguments))


if __name__ == "__main__":
    sys.exit(main())
