"""The `binconform` command. Each subcommand imports what it needs, to keep start-up short."""

import sys
from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

from binconform.reference import BUILT_IN_FORMATS, known_formats

from . import __version__
from .core.errors import SetupError, exit_status, unknown
from .drivers.launch import launch
from .loading.files import write_text
from .loading.settings import KINDS, add_options, load_formats, make_settings, remove_old_reports

SHIPPED = ", ".join(BUILT_IN_FORMATS)
LANGUAGES = tuple(sorted(p.parent.name for p in Path(__file__).parent.glob("*/*/skeleton.toml")))


def count(text: str) -> int:
    if not 0 < int(text) < 2**31:
        raise ArgumentTypeError(f"{text} is not a positive number")
    return int(text)


def make_parser() -> ArgumentParser:
    parser = ArgumentParser(prog="binconform", description="Test a codec of a binary format.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    run = commands.add_parser("run", help="run the suite on an implementation")
    run.set_defaults(command=run_command)
    add_options(run, KINDS)
    run.add_argument("patterns", nargs="*", metavar="GLOB", help="the same as --case")
    run.add_argument("--case", action="append", default=[], metavar="GLOB", help="only these ids")
    run.add_argument("--rule", action="append", default=[], help="only the cases of this rule")
    run.add_argument("--max-failures", type=count, metavar="N", help="stop after so many")
    run.add_argument(
        "--after",
        action="append",
        default=[],
        metavar="ID",
        help="first make the calls of this case, or of FIRST...LAST",
    )
    run.add_argument(
        "--repeat",
        type=count,
        default=1,
        metavar="N",
        help="try each case until it fails, N times at most",
    )
    run.add_argument(
        "--folder",
        metavar="DIR",
        help="find and run the implementation there, and read no pyproject.toml",
    )
    run.add_argument(
        "--path", action="append", metavar="DIR", help="also look for the module in DIR"
    )
    run.add_argument("-v", "--verbose", action="store_true", help="show every failure in full")

    _add_explain(commands.add_parser("explain", help="print the fields of some bytes"))

    export = commands.add_parser("export", help="write the vectors as expanded JSON")
    export.set_defaults(command=export_command)
    export.add_argument("--format", action="append", help=f"{SHIPPED}; default: all")
    add_options(export, ["formats"])
    export.add_argument("--dialect", help="default: the spec")
    export.add_argument("-o", "--output", type=Path, metavar="FILE", help="default: stdout")

    report = commands.add_parser("report", help="turn JSON reports into one HTML page")
    report.set_defaults(command=report_command)
    report.add_argument("reports", nargs="+", type=Path, metavar="JSON")
    report.add_argument(
        "-o",
        "--output",
        type=Path,
        default=Path("report.html"),
        metavar="FILE",
        help="default: %(default)s",
    )

    init = commands.add_parser("init", help="write an adapter skeleton and a CI workflow")
    init.set_defaults(command=init_command)
    init.add_argument("language", choices=LANGUAGES)
    init.add_argument(
        "--format", default=BUILT_IN_FORMATS[0], help=f"{SHIPPED}; default: %(default)s"
    )
    add_options(init, ["formats"])
    init.add_argument(
        "--into",
        dest="folder",
        type=Path,
        default=Path(),
        help="the project to write into; default: the working directory",
    )
    init.add_argument("--folder", type=Path, default=Path(), help=SUPPRESS)  # its earlier name
    init.add_argument(
        "--source", help="where CI installs binconform from; default: where this copy came from"
    )
    return parser


def _add_explain(explain: ArgumentParser) -> None:
    def offset(text: str) -> int:
        return int(text, 16 if text.lower().startswith("0x") else 10)

    def depth(text: str) -> int:
        if int(text) < 0:
            raise ValueError
        return int(text)

    explain.set_defaults(command=explain_command)
    add = explain.add_argument
    add("input", nargs="+", help="hex, a dump or a byte literal; a file; or - for stdin")
    add("--format", help=f"{SHIPPED}, or a file type; default: detect it")
    add_options(explain, ["formats"])
    add("--schema", help="a scalar's name, JSON or YAML, or a file of them")
    add("--dialect", help="default: the spec")
    add(
        "--option",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="an option of the format, such as its byte order",
    )
    add("--field", dest="path", help="only the fields under a path such as '$.items[2]'")
    add("--path", help=SUPPRESS)  # an earlier name of --field
    add = explain.add_mutually_exclusive_group().add_argument
    add("--binary", action="store_true", help="take a file's own bytes, even if it is text")
    add("--base64", action="store_true", help="the input is base64")
    add = explain.add_mutually_exclusive_group().add_argument
    add("--at", type=offset, metavar="OFFSET", help="the fields around this byte")
    add("--depth", type=depth, metavar="N", help="every field down to this level")
    add("--all", action="store_true", help="every field")
    add("--value", action="store_true", help="just the value, as JSON")
    add("--vector", action="store_true", help="a vector file that holds these bytes")


def run_command(arguments: Namespace) -> int:
    settings = make_settings({k.replace("_", "-"): v for k, v in vars(arguments).items()})
    remove_old_reports(settings)
    with closing(launch(settings)) as implementation:
        # Imported after the launch, so that the import overlaps the child's start-up.
        from .commands.run import run_suite

        return run_suite(arguments, settings, implementation)


def _load_formats(arguments: Namespace, named: Iterable[str] = ()) -> None:
    """For a command that has no other settings: add the plug-ins, and check the formats named."""
    load_formats(getattr(arguments, "formats", None) or ())
    for format in named:
        if format not in known_formats():
            raise SetupError(unknown("format", format, known_formats()))


def explain_command(arguments: Namespace) -> int:
    _load_formats(arguments)
    from .commands.explain import explain

    return explain(arguments)


def export_command(arguments: Namespace) -> int:
    from .commands.export import export

    _load_formats(arguments, arguments.format or ())
    text = export(arguments.format or known_formats(), arguments.dialect)
    if arguments.output:
        write_text(arguments.output, text)
    else:
        sys.stdout.write(text)
    return 0


def report_command(arguments: Namespace) -> int:
    from .reporting.html_page import html
    from .reporting.json_report import load

    _load_formats(arguments)
    if arguments.output.resolve() in map(Path.resolve, arguments.reports):
        raise SetupError(
            f"{arguments.output}: is one of the input reports, and would be overwritten"
        )
    write_text(arguments.output, html(list(map(load, arguments.reports))))
    print(f"wrote {arguments.output}")
    return 0


def init_command(arguments: Namespace) -> int:
    from .commands.scaffold import scaffold

    _load_formats(arguments, [arguments.format])
    print(scaffold(arguments.language, arguments.format, arguments.folder, arguments.source))
    return 0


def main(argv: list[str] | None = None) -> int:
    arguments = make_parser().parse_args(argv)
    return exit_status("binconform", lambda: arguments.command(arguments))


if __name__ == "__main__":
    sys.exit(main())
