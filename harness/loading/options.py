"""The options of a run, declared once for pytest, the command line and pyproject.toml.

pytest imports this module at every start, even if binconform is unused, so keep it free of imports.
"""

# (name, kind, placeholder, help). pytest's flag is --impl-NAME and the command's is --NAME.
OPTIONS = (
    ("impl", "text", "MODULE", "a Python module, a shipped adapter's name, or an adapter's file"),
    ("impl-cmd", "text", "COMMAND", "a program to test, speaking the JSON-lines protocol"),
    ("format", "text", "FORMAT", "override the format that the implementation declares"),
    ("formats", "paths", "FILE", "the codec of a format of your own; may be repeated"),
    ("dialect", "text", "DIALECT", "override the declared dialect; `spec` is the default one"),
    (
        "limit",
        "names",
        "RULE",
        "a rule whose valid inputs the codec refuses on purpose; may be repeated",
    ),
    (
        "conflates",
        "names",
        "NAME",
        "types that the codec's language cannot tell apart; may be repeated",
    ),
    (
        "rejects",
        "names",
        "CLASS",
        "an exception that the codec raises to refuse input; may be repeated",
    ),
    ("level", "text", "LEVEL", "must (default: `should` failures are warnings) or should"),
    ("scenarios", "text", "WHICH", "none, quick (default) or all"),
    ("edition", "integer", "N", "only the cases of this edition and earlier ones"),
    ("timeout", "number", "SECONDS", "time allowed for one call (default 5)"),
    ("memory", "integer", "MIB", "resident memory allowed (default 1024)"),
    ("vectors", "paths", "PATH", "a vector file or folder of your own; may be repeated"),
    ("known", "path", "FILE", "the known-failures file"),
    (
        "write-known",
        "flag",
        "",
        "record this run's failures in the known-failures file (default known-failures.yaml)",
    ),
    ("warnings", "flag", "", "list every cause of a warning, each with one failure in full"),
    ("json", "path", "FILE", "write the report to this file"),
    ("junit", "path", "FILE", "write JUnit XML to this file"),
    ("markdown", "path", "FILE", "write a Markdown summary to this file"),
    ("log", "path", "FILE", "record the exchange with the implementation"),
    ("inprocess", "flag", "", "call the module in this process, for pdb and coverage"),
    ("asan", "flag", "", "preload AddressSanitizer, for a C extension that was built with it"),
    ("examples", "integer", "N", "examples for each property (default 100)"),
    ("seed", "integer", "N", "the seed of the properties or the fuzzer"),
)
ACTIONS = {"flag": "store_true", "paths": "append", "names": "append"}


def impl_flag(name: str) -> str:
    return f"--{name}" if name.startswith("impl") else f"--impl-{name}"


def keywords(kind: str, placeholder: str, help: str) -> dict[str, object]:
    """What argparse needs. Every default is None, so that pyproject.toml can fill it in."""
    shown = {"metavar": placeholder} if placeholder else {}
    return {"action": ACTIONS.get(kind, "store"), "default": None, "help": help, **shown}
