"""Loading a format's rules and vectors, the user's own included, for one dialect."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

import binconform.vectors
from binconform.harness.catalogue import catalogue_of
from binconform.harness.core.claims import LIMITED_SINCE, memory_limit
from binconform.harness.core.errors import SetupError, unknown
from binconform.harness.core.model import (
    BASES,
    LEVELS,
    SPEC,
    TRUNCATION,
    Allowed,
    Case,
    Rule,
    Stream,
    Vector,
)
from binconform.harness.core.notation import from_notation
from binconform.reference import ADDED_FORMATS, codec, known_formats

from .calls import read_calls, read_entry
from .documents import CONSTANTS, SUFFIXES, Section, read_document
from .expansion import Expander

T = TypeVar("T")

VERSION = 1
BUILT_IN = Path(binconform.vectors.__file__).parent
VECTOR_FIELDS = (
    *("id", "rule", "source", "why", "level", "dialect", "schema", "options", "value"),
    *("hex", "hex_in", "reject", "only", "exact", "clean", "allow", "max_memory"),
    *("basis", "edition", "revised", "after", "entry"),
)
RULE_FIELDS = ("id", "level", "must_until", "refusable", "is_limit", "basis", "section", "text")
A_WARNING = "a warning"  # how the `source` of a finding starts, if it keeps its rule's level
DIRECTIONS = ("decode", "encode")
ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9._+/-]{0,199}")
NO_RULE = "own-vectors"


@dataclass
class Suite:
    format: str
    dialect: str | None
    rules: dict[str, Rule]
    vectors: list[Vector]

    def cases(self) -> list[Case]:
        """Large cases come last, so that the child runs them while the others are judged."""
        truncation = self.rules[TRUNCATION]
        return [
            Case(vector, operation, truncation if operation == "truncate" else vector.rule)
            for vector in sorted(self.vectors, key=lambda vector: vector.is_large)
            for operation in vector.operations
        ]


def dialects_of(format: str) -> list[str | None]:
    return [None, *codec(format).GRAMMAR.dialects]


def check_dialect(format: str, name: str | None) -> str | None:
    """Validate a dialect's name. Returns None for `spec` or for no name."""
    names = [dialect or SPEC for dialect in dialects_of(format)]
    if name and name not in names:
        raise SetupError(unknown(f"{format} dialect", name, names))
    return None if name == SPEC else name or None


def folder_of(format: str) -> Path:
    """Where a format's own rules and vectors are: for an added one, beside its codec."""
    return (
        Path(ADDED_FORMATS[format]).with_suffix("")
        if format in ADDED_FORMATS
        else BUILT_IN / format
    )


class _Rules(dict[str, Rule]):
    def __init__(self, format: str, rules: dict[str, Rule]) -> None:
        super().__init__(rules)
        self.format = format

    def __missing__(self, name: str) -> Rule:
        file = folder_of(self.format) / "rules.yaml"
        raise SetupError(f"{file}: the rule {name!r} is missing, but the format's codec uses it")


def load_rules(format: str) -> dict[str, Rule]:
    return _Rules(format, _rules_in(read_document(folder_of(format) / "rules.yaml")))


def load_suite(format: str, dialect: str | None = None, own: Iterable[Path] = ()) -> Suite:
    documents = list(map(read_document, _files_in(folder_of(format))))
    catalogue_of(codec(format).GRAMMAR)  # called only to validate the grammar
    for path in own:
        loaded = {document.path.resolve() for document in documents}
        found = [d for d in map(read_document, _files_in(path)) if _format_of(d) == format]
        if not found and not path.is_dir():  # an empty folder of findings is the normal case
            raise SetupError(f"{path}: holds no vectors for {format}, the format under test")
        documents += [document for document in found if document.path.resolve() not in loaded]
    suite = Suite(format, dialect, _Rules(format, {}), [])
    for document in documents:
        if "rules" in document:
            suite.rules = _Rules(format, _rules_in(document) | suite.rules)
    places: dict[str, str] = {}
    for document in documents:
        if "vectors" in document or "rules" not in document:
            suite.vectors += _vectors_in(document, suite, places)
    return suite


def own_cases(suite: Suite, path: Path) -> list[Case]:
    """The cases of one more vector file, without adding them to the suite."""
    document = read_document(path)
    vectors = _vectors_in(document, suite, {}) if _format_of(document) == suite.format else ()
    return replace(suite, vectors=list(vectors)).cases()


def _files_in(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    found = (file for file in path.rglob("*") if file.suffix.lower() in SUFFIXES)
    return sorted(file for file in found if file.is_file() and not file.name.startswith("."))


def _format_of(document: Section) -> str:
    document.check_version(VERSION)
    document.check_fields(("version", "format", "vectors", "rules", "$schema"), ("format",))
    return document.text("format", choices=known_formats())


def _rules_in(document: Section) -> dict[str, Rule]:
    rules = {}
    for entry in document.sections("rules"):
        entry.check_fields(RULE_FIELDS, ("id", "level", "text"))
        name, level = _identifier(entry, "id"), entry.text("level", choices=LEVELS)
        if name in rules:
            raise entry.error("id", f"the rule {name!r} is defined twice")
        rules[name] = Rule(
            name,
            level,
            entry.text("section"),
            entry.text("text"),
            entry.flag("refusable"),
            entry.text("basis", choices=BASES),
            entry.number("must_until"),
            entry.flag("is_limit"),
        )
    return rules


def _identifier(entry: Section, key: str, default: str = "") -> str:
    name = entry.text(key, default)
    if not ID.fullmatch(name):
        raise entry.error(key, f"the {key} must be 1 to 200 letters, digits and ._+-/")
    return name


def _vectors_in(document: Section, suite: Suite, places: dict[str, str]) -> Iterator[Vector]:
    if "vectors" not in document:
        raise document.error("", "the field 'vectors' is missing")
    expander, is_built_in = Expander(), folder_of(suite.format) in document.path.parents
    names = [dialect or SPEC for dialect in dialects_of(suite.format)]
    for entry in document.sections("vectors"):
        entry.check_fields(VECTOR_FIELDS, ("id",))
        name = _identifier(entry, "id")
        if name in places:
            raise entry.error("id", f"the id {name!r} is already used at {places[name]}")
        places[name] = entry.place("id")
        holds_in = [SPEC if CONSTANTS.get(d, d) is None else d for d in entry.texts("dialect")]
        for dialect in holds_in:
            if dialect not in names:
                raise entry.error("dialect", unknown("dialect", dialect, names))
        if (suite.dialect or SPEC) in (holds_in or names):
            expander.start_vector()
            yield _VectorReader(entry, suite, expander, is_built_in).vector(name, names)


def _is_finding(vector: Vector) -> bool:
    if vector.source.startswith(A_WARNING):
        return False
    return vector.id.startswith("fuzz/") or vector.source.startswith("found by binconform-fuzz")


@dataclass
class _VectorReader:
    entry: Section
    suite: Suite
    expander: Expander
    is_built_in: bool

    def field(self, key: str, read: Callable[[Any], T]) -> T:
        try:
            return read(self.entry[key])
        except ValueError as error:
            raise self.entry.error(key, f"in {key}: {error}") from None
        except RecursionError:
            raise self.entry.error(key, f"{key} is nested too deeply") from None

    def vector(self, name: str, dialect_names: list[str]) -> Vector:
        entry = self.entry
        rule_id = _identifier(entry, "rule", NO_RULE)
        rule = self.suite.rules.get(rule_id) or Rule(rule_id)
        vector = Vector(
            name,
            rule,
            entry.text("level", rule.level, LEVELS),
            self.stream(),
            reject=entry.text("reject", choices=DIRECTIONS),
            only=entry.text("only", choices=DIRECTIONS),
            exact=entry.flag("exact"),
            clean=entry.flag("clean"),
            max_memory=entry.number("max_memory"),
            source=entry.text("source"),
            why=entry.text("why"),
            basis=entry.text("basis", choices=BASES),
            edition=entry.number("edition", 1),
            revised=entry.number("revised"),
            file=None if self.is_built_in else entry.path,
            after=read_calls(entry, "after"),
            entry=read_entry(entry, entry.text("reject") or entry.text("only")),
        )
        if vector.file and vector.level == "should" and _is_finding(vector):
            vector.level = "must"  # a fuzzer's finding fails the run, even under a `should` rule
        needed = {"decode": ["hex"], "encode": ["value"], "": ["hex", "value"]}[vector.reject]
        entry.check_fields(VECTOR_FIELDS, needed)
        for key in {"hex", "value", "only"}.difference(needed) if vector.reject else ():
            if key in entry:
                raise entry.error(key, f"{key} has no meaning beside `reject: {vector.reject}`")
        if "hex" in entry:
            vector.data = self.field("hex", self.expander.hex)
        if "hex_in" in entry:
            others = entry["hex_in"]
            if not isinstance(others, Section):
                raise entry.error("hex_in", "hex_in maps dialects to their hex")
            others.check_fields(dialect_names[1:])
            if dialect := self.suite.dialect in others and self.suite.dialect:
                vector.data = self.field("hex_in", lambda _: self.expander.hex(others[dialect]))
                if (vector.basis or rule.basis) == "spec":  # a dialect's bytes are not in the spec
                    vector.basis = vector.source = "observed"
        if "value" in entry:
            vector.value = self.field("value", self.value)
        if "allow" in entry:
            vector.allowed = self.field("allow", self.allowed)
        # Built-in invalid inputs get a default memory limit. A user's own vectors do not.
        if vector.reject == "decode" and not (vector.file or vector.max_memory):
            vector.max_memory = memory_limit(vector.data, vector.reading)
            vector.limited_since = LIMITED_SINCE
        return vector

    def stream(self) -> Stream:
        stream = Stream(self.suite.format, self.suite.dialect)

        def set_schema(node: Any) -> None:
            stream.schema = self.expander.expand(node)
            stream.root = stream.grammar.parse(stream.schema)

        def set_options(node: Any) -> None:
            stream.options = self.expander.expand(node)
            if not isinstance(stream.options, dict):
                raise ValueError("expected a mapping")
            stream.grammar.settings(None, stream.options)
            defaults = stream.grammar.settings(None, {})
            stream.options = {k: v for k, v in stream.options.items() if v != defaults[k]}

        if "schema" in self.entry:
            self.field("schema", set_schema)
        elif stream.grammar.scalars:
            raise self.entry.error("", "the field 'schema' is missing")
        if "options" in self.entry:
            self.field("options", set_options)
        return stream

    def value(self, node: Any) -> Any:
        schemaless = not codec(self.suite.format).GRAMMAR.scalars
        return from_notation(self.expander.expand(node), schemaless=schemaless)

    def allowed(self, node: Any) -> Allowed:
        allowed = Allowed()
        for outcome in node if isinstance(node, list) else [node]:
            match outcome:
                case "any":
                    allowed.anything = True
                case "reject":
                    allowed.rejection = True
                case {"value": value, **rest} if not rest:
                    allowed.values.append(self.value(value))
                case {"hex": text, **rest} if not rest:
                    allowed.encodings.append(self.expander.hex(text))
                case _:
                    raise ValueError("an outcome is any, reject, {value: ...} or {hex: ...}")
        return allowed
