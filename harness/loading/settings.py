"""The settings of a run: flags first, then `[tool.binconform]` in the nearest pyproject.toml."""

import math
import os
import re
import site
import sys
from argparse import ArgumentParser
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from binconform.harness.core.conflation import CONFLATIONS
from binconform.harness.core.errors import SetupError, unknown
from binconform.harness.core.model import EDITION
from binconform.reference import FORMATS, known_formats

from .files import read_text, remove_output
from .options import OPTIONS, impl_flag, keywords
from .plug_ins import load_plug_ins
from .shells import shell_line as shell_line

DEFAULT_KNOWN = "known-failures.yaml"
KINDS = {name: kind for name, kind, _, _ in OPTIONS}
CHOICES = {"level": ("must", "should"), "format": FORMATS, "scenarios": ("none", "quick", "all")}
TOML_TYPES = {
    "flag": (bool,),
    "number": (int, float),
    "integer": (int,),
    "paths": (list, str),
    "names": (list, str),
}
# For example TypeError, struct.error, Binn\DecodeError, binn::Error or Codec$Refusal.
CLASS_NAME = re.compile(r"\\?[\w$]+(?:(?:[./\\]|::)[\w$]+)*")
# The options that a command must repeat to rerun a case, and the further ones for a property.
CASE_OPTIONS = (
    *("impl", "impl-cmd", "format", "dialect", "level", "timeout", "memory", "vectors"),
    *("limit", "conflates", "rejects", "asan", "scenarios", "edition", "formats"),
)
PROPERTY_OPTIONS = ("examples", "seed")
RERUN_OPTIONS = (*CASE_OPTIONS, *PROPERTY_OPTIONS)


@dataclass
class Settings:
    impl: str | None = None
    impl_cmd: str | None = None
    format: str | None = None
    dialect: str | None = None
    level: str = "must"
    timeout: float = 5.0
    memory: int = 1024
    vectors: list[Path] = field(default_factory=list)
    known: Path | None = None
    write_known: bool = False
    json: Path | None = None
    junit: Path | None = None
    markdown: Path | None = None
    log: Path | None = None
    inprocess: bool = False
    asan: bool = False
    examples: int | None = None  # None leaves it to Hypothesis's profile, which is usually 100
    seed: int | None = None
    folder: Path = field(default_factory=Path.cwd)  # where the implementation is found and run
    search_path: list[str] = field(default_factory=list)
    scenarios: str = "quick"
    environment: dict[str, str] = field(default_factory=dict)  # added to the child's
    edition: int | None = None
    limit: list[str] = field(default_factory=list)
    conflates: list[str] = field(default_factory=list)
    rejects: list[str] = field(default_factory=list)
    formats: list[Path] = field(default_factory=list)  # every plug-in, the environment's too
    flag_prefix: str = "--"  # under pytest, --impl- or --binconform-
    # The commands of the adapters that this run has built, by file and whether with coverage.
    # Copies of the settings share it, so that a restart neither checks nor builds again.
    built: dict[tuple[Path, bool], list[str]] = field(
        default_factory=dict, compare=False, repr=False
    )
    warnings: bool = False

    def flag(self, name: str) -> str:
        """An option as the user would type it in the command that they ran."""
        return self.flag_prefix + name

    def flags(self, *, for_pytest: bool = False) -> list[str]:
        words, defaults = [], Settings()
        for name in RERUN_OPTIONS if for_pytest else CASE_OPTIONS:
            value = getattr(self, name.replace("-", "_"))
            if value != getattr(defaults, name.replace("-", "_")):
                flag = impl_flag(name) if for_pytest else f"--{name}"
                items = value if isinstance(value, list) else [value]
                items = [item.absolute() if isinstance(item, Path) else item for item in items]
                words += [flag if item is True else f"{flag}={item}" for item in items]
        return words

    def command(self, *more: str) -> str:
        """A `binconform run` with these settings, which does the same from any folder."""
        paths = (f"--path={path}" for path in self.search_path if self._is_own_path(path))
        is_module = self.impl and not (self.built or self.impl.startswith("npm:"))
        places = [f"--folder={self.folder}", *(paths if is_module else ())]
        return shell_line("binconform", "run", *places, *self.flags(), *more)

    def _is_own_path(self, path: str) -> bool:
        """Whether a rerun needs --path for this folder, because Python would not search it."""
        usual = (sys.prefix, sys.base_prefix, site.getusersitepackages())
        is_usual = any(map(Path(path).is_relative_to, usual))
        return os.path.exists(path) and not is_usual and Path(path) != self.folder

    def rerun(self, case_id: str, *more: str) -> str:
        return self.command(*more, f"--case={case_id}")

    def accept(self) -> str:
        """The command that records this run's failures as known."""
        known = (self.known or Path(DEFAULT_KNOWN)).absolute()
        property_flags = [
            f"--{name}={getattr(self, name)}"
            for name in PROPERTY_OPTIONS
            if getattr(self, name) != getattr(Settings, name)
        ]
        return self.command(*property_flags, f"--known={known}", "--write-known")


def add_options(parser: ArgumentParser, names: Collection[str]) -> None:
    for name, kind, placeholder, help in OPTIONS:
        if name in names:
            parser.add_argument(f"--{name}", **keywords(kind, placeholder, help))  # type: ignore[arg-type]


def make_settings(given: Mapping[str, Any]) -> Settings:
    """`given` maps options' names to the text of their flags, or to None."""
    flags = {name: value for name, value in given.items() if name in KINDS and value is not None}
    folder = given.get("folder")
    if folder and not Path(folder).is_dir():
        raise SetupError(f"{folder}: there is no such folder")
    file, stored = (Path(folder, "pyproject.toml"), {}) if folder else _stored_options()
    settings = Settings(search_path=list(map(os.path.abspath, given.get("path") or ())))
    has_impl_flag = "impl" in flags or "impl-cmd" in flags
    if has_impl_flag:
        stored = {name: value for name, value in stored.items() if not name.startswith("impl")}
    if folder or not has_impl_flag:
        settings.folder = file.parent.absolute()
    # First, since the option `format` may name one of them.
    settings.formats = _load_formats(file, stored.pop("formats", ()), flags.pop("formats", ()))
    for name, value in stored.items():
        place = f"{file}: [tool.binconform] {name}"
        _assign(settings, name, value, place, file.parent)
    for name, value in flags.items():
        _assign(settings, name, value, f"the option {name}", Path())
    if settings.write_known and not settings.known:
        settings.known = Path(DEFAULT_KNOWN)
    _check_together(settings)
    return settings


def load_formats(flagged: Iterable[str]) -> None:
    """Add the plug-ins that pyproject.toml names, and those of these flags."""
    file, stored = _stored_options()
    _load_formats(file, stored.get("formats", ()), flagged)


def _load_formats(file: Path, stored: Any, flagged: Iterable[str]) -> list[Path]:
    named = [stored] if isinstance(stored, str) else stored
    place = f"{file}: [tool.binconform] formats"
    places = {file.parent / Path(str(path)).expanduser(): place for path in named}
    return load_plug_ins(places | {Path(one).expanduser(): "the option formats" for one in flagged})


def remove_old_reports(settings: Settings) -> None:
    """If this run ends before it has a report, the last run's must not be taken for it."""
    for path in filter(None, (settings.json, settings.junit, settings.markdown)):
        remove_output(path)


def is_python_project(folder: Path) -> bool:
    """If so, a further module or folder there can stop setuptools from finding its packages."""
    return any((folder / name).is_file() for name in ("pyproject.toml", "setup.py"))


def stored_known() -> Path | None:
    """The known-failures file that pyproject.toml names."""
    file, stored = _stored_options()
    return file.parent / stored["known"] if "known" in stored else None


def stored_declarations() -> Settings:
    """Settings with only the `limit`, `conflates` and `rejects` of pyproject.toml."""
    settings, (file, stored) = Settings(), _stored_options()
    for name in stored:
        if KINDS[name] == "names":
            _assign(settings, name, stored[name], f"{file}: [tool.binconform] {name}", file.parent)
    return settings


def _stored_options() -> tuple[Path, dict[str, Any]]:
    here = Path.cwd()
    file = next((f for d in (here, *here.parents) if (f := d / "pyproject.toml").is_file()), None)
    text = read_text(file) if file else ""
    if not file or "binconform" not in text:
        return here / "pyproject.toml", {}
    import tomllib

    file = Path(file.name) if file.parent == here else file
    try:
        table = tomllib.loads(text).get("tool", {}).get("binconform", {})
        stored = {name.replace("_", "-"): value for name, value in table.items()}
    except (tomllib.TOMLDecodeError, AttributeError, RecursionError) as error:
        raise SetupError(f"{file}: [tool.binconform] cannot be read: {error}") from None
    # A stored write-known would accept every new failure on every run.
    storable = [name for name in KINDS if name != "write-known"]
    for name, value in stored.items():
        if name not in storable:
            raise SetupError(f"{file}: [tool.binconform]: {unknown('option', name, storable)}")
        wanted = TOML_TYPES.get(KINDS[name], (str,))
        if type(value) not in wanted:
            raise SetupError(
                f"{file}: [tool.binconform] {name} must be of type {wanted[0].__name__}"
            )
    return file, stored


def _assign(settings: Settings, name: str, value: Any, place: str, base: Path) -> None:
    kind = KINDS[name]
    if kind in ("number", "integer"):
        try:
            number = float(value) if kind == "number" else int(value)
        except ValueError:
            number = math.nan
        if not (0 < number < 2**31 or (name == "seed" and number == 0)):
            whole = "whole " if kind == "integer" else ""
            raise SetupError(f"{place} must be a positive {whole}number, not {value!r}")
        if name == "edition" and number > EDITION:
            raise SetupError(f"{place} is {number}, but this release has editions 1 to {EDITION}")
        value = number
    elif kind == "names":
        names = [value] if isinstance(value, str) else value
        for one in names:
            _check_declaration(name, one, place)
        value = list(dict.fromkeys([*getattr(settings, name), *names]))
    elif kind == "path":
        value = base / Path(value).expanduser()
    elif kind == "paths":
        paths = [value] if isinstance(value, str) else value
        value = [*settings.vectors, *(base / Path(str(path)).expanduser() for path in paths)]
        value = list(dict.fromkeys(value))
    elif name in CHOICES:
        choices = known_formats() if name == "format" else CHOICES[name]
        if value not in choices:
            raise SetupError(f"{place}: {unknown(name, value, choices)}")
    setattr(settings, name.replace("-", "_"), value)


def _check_declaration(option: str, name: object, place: str) -> None:
    """Check one name given to `conflates` or `rejects`. A `limit` is checked with the suite."""
    if not isinstance(name, str):
        raise SetupError(f"{place} must list names in quotes, not {name!r:.80}")
    if option == "conflates" and name not in CONFLATIONS:
        raise SetupError(f"{place}: {unknown('name', name, CONFLATIONS)}")
    if option == "rejects" and not CLASS_NAME.fullmatch(name):
        raise SetupError(f"{place} must name one class, such as TypeError, not {name!r:.80}")


def _check_together(settings: Settings) -> None:
    if bool(settings.impl) == bool(settings.impl_cmd):
        raise SetupError("say what to test with exactly one of --impl and --impl-cmd")
    taken = {path.resolve() for path in (*settings.vectors, settings.known) if path}
    for output in filter(None, (settings.json, settings.junit, settings.markdown, settings.log)):
        if output.is_dir():
            raise SetupError(f"{output}: is a folder; name a file to write")
        if output.resolve() in taken and output.parts[:2] != (os.sep, "dev"):
            raise SetupError(f"{output}: is named twice, and writing it would lose its contents")
        taken.add(output.resolve())
