"""YAML and JSON files as trees that remember their lines.

PyYAML parses; building the tree is done here, because its own loader would turn the hex `0010`
into 8, keep the last of two equal keys, and recurse without bound. An unquoted scalar stays text,
as `Unquoted`, until the caller knows whether it is a number. An alias is the same object again
and costs nothing until it is expanded.
"""

import json
import re
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

import yaml

from binconform.harness.core.errors import SetupError, unknown

from .files import read_text

MAX_NESTING = 420
MAX_MERGED_KEYS = 1_000_000
SUFFIXES = (".yaml", ".yml", ".json")

CONSTANTS = {
    **dict.fromkeys(("", "~", "null", "Null", "NULL")),
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
}
INTEGER = re.compile(r"[-+]?(?:[0-9][0-9_]*|0x[0-9a-fA-F]+|0o[0-7]+|0b[01]+)")
FLOAT = re.compile(r"[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)(?:[eE][-+]?[0-9]+)?")
SPECIAL_FLOAT = re.compile(r"[-+]?\.(?:inf|nan)", re.IGNORECASE)
JSON_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"|[\[\]{}\n]|[^\s,:\[\]{}"]+')
UNQUOTED_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("int", "float", "bool", "null")}
PLAIN_TAGS = UNQUOTED_TAGS | {f"tag:yaml.org,2002:{name}" for name in ("str", "seq", "map")}
CONFLICT = re.compile(r"^(?:<{7}|={7}|>{7})(?= |$)", re.MULTILINE)
TOO_DEEP = f"nested deeper than the limit of {MAX_NESTING}"


class Unquoted(str):
    __slots__ = ()


class Escaped(str):
    """Double-quoted text with `\\x` in it. `source` keeps the escapes, to be read as bytes."""

    source: str


class Multiline(str):
    """Text over several lines. YAML may have joined them, but a hex dump needs the originals.

    `source` has each character in its column of the file, and begins at the file's line `line`.
    """

    source: str
    line: int


def resolve(text: Unquoted) -> Any:
    """What an unquoted scalar means in YAML 1.2. Refuses `010`, which YAML 1.1 reads as octal."""
    if text in CONSTANTS:
        return CONSTANTS[text]
    if text[0] not in "+-.0123456789":
        return str(text)
    if INTEGER.fullmatch(text):
        if re.match(r"[-+]?0[0-9_]", text):
            raise ValueError(f"{text[:40]} could be octal, decimal or text: quote it or drop the 0")
        try:
            return int(text, 0)
        except ValueError:
            raise ValueError(f"{text[:40]} is not an integer of at most 4,300 digits") from None
    if SPECIAL_FLOAT.fullmatch(text):
        return float(text.replace(".", ""))
    return float(text) if FLOAT.fullmatch(text) else str(text)


class Section(dict[str, Any]):
    """A mapping in a file, with readers whose errors name the file and line."""

    __slots__ = ("line", "lines", "path")

    def __init__(self, path: Path, line: int) -> None:
        self.path = path
        self.line = line
        self.lines: dict[str, int] = {}

    def place(self, key: str = "") -> str:
        return f"{self.path}:{self.lines.get(key, self.line)}"

    def error(self, key: str, cause: str) -> SetupError:
        return SetupError(f"{self.place(key)}: {cause}")

    def check_fields(self, allowed: Collection[str], required: Collection[str] = ()) -> None:
        for key in self:
            if key not in allowed:
                raise self.error(key, unknown("field", key, allowed))
        for key in required:
            if key not in self:
                raise self.error("", f"the field {key!r} is missing")

    def check_version(self, newest: int) -> None:
        if self.number("version", newest) != newest:
            raise self.error("version", f"this release reads only version {newest} of the file")

    def text(self, key: str, default: str = "", choices: Collection[str] = ()) -> str:
        if key not in self:
            return default
        if not isinstance(self[key], str):
            raise self.error(key, f"{key} must be text")
        if choices and self[key] not in choices:
            raise self.error(key, unknown(key, self[key], choices))
        return str(self[key])

    def texts(self, key: str) -> list[str]:
        """One text or a list of them."""
        found = self.get(key, [])
        items = found if isinstance(found, list) else [found]
        if not all(isinstance(item, str) for item in items):
            raise self.error(key, f"{key} must be text, or a list of texts")
        return list(map(str, items))

    def number(self, key: str, default: int = 0) -> int:
        text = self.text(key, str(default))
        if not re.fullmatch("[0-9]{1,18}", text):
            raise self.error(key, f"{key} must be a whole number")
        return int(text)

    def flag(self, key: str) -> bool:
        return key in self and CONSTANTS[self.text(key, choices=_FLAGS)] is True

    def sections(self, key: str) -> list["Section"]:
        items = self[key]
        if isinstance(items, Unquoted) and CONSTANTS.get(items, "") is None:
            return []
        if not isinstance(items, list) or not all(isinstance(item, Section) for item in items):
            raise self.error(key, f"{key} must be a list of mappings")
        return items


_FLAGS = [text for text, meaning in CONSTANTS.items() if meaning is not None]

# What the two parsers hand the builder: (kind, content, line, anchor).
Token = tuple[str, Any, int, str | None]


def read_document(path: Path) -> Section:
    return parse_document(path, read_text(path))


def parse_document(path: Path, text: str, advice: str = "") -> Section:
    """`advice` is a further way to resolve a merge conflict in this kind of file."""
    if conflict := CONFLICT.search(text):
        line = text.count("\n", 0, conflict.start()) + 1
        raise SetupError(
            f"{path}:{line}: git's conflict markers ({conflict[0]}) are still in the file; "
            f"resolve the merge{advice}"
        )
    tokens = _json_tokens if path.suffix.lower() == ".json" else _yaml_tokens
    root = _build(path, tokens(path, text))
    if not isinstance(root, Section):
        raise SetupError(f"{path}:1: expected a mapping of fields at the top of the file")
    return root


def read_fragment(name: str, text: str) -> Any:
    """YAML or JSON from the command line. `name` stands for the file in errors."""
    return _build(Path(name), _yaml_tokens(Path(name), text))


def _yaml_tokens(path: Path, text: str) -> Iterator[Token]:
    events: Iterator[Any] = yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    try:
        for event in events:
            kind, line = type(event), event.start_mark.line + 1
            if (tag := getattr(event, "tag", None)) and tag not in PLAIN_TAGS:
                raise SetupError(f"{path}:{line}: the YAML tag {tag} is not supported")
            if kind is yaml.ScalarEvent:
                unquoted = tag in UNQUOTED_TAGS if tag else not event.style
                value = Unquoted(event.value) if unquoted else event.value
                if event.style == '"' or event.end_mark.line >= line:
                    value = _with_source(value, event, text)
                yield "scalar", value, line, event.anchor
            elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
                yield "{" if kind is yaml.MappingStartEvent else "[", None, line, event.anchor
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                yield "end", None, line, None
            elif kind is yaml.AliasEvent:
                yield "alias", event.anchor, line, None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        if "nesting depth" in str(error.problem):  # libyaml looks ahead, and met its own limit
            raise SetupError(f"{path}:{line}: {TOO_DEEP}") from None
        began = error.context_mark.line + 1 if error.context_mark else line
        context = f" ({error.context}, from line {began})" if error.context else ""
        raise SetupError(f"{path}:{line}: not valid YAML: {error.problem}{context}") from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, max(text.find(chr(error.character)), 0)) + 1
        raise SetupError(f"{path}:{line}: not valid YAML: {error.reason}") from None


def _with_source(value: str, event: yaml.ScalarEvent, text: str) -> str:
    start, end = event.start_mark, event.end_mark
    assert start and end
    source = text[start.index : end.index]
    if event.style == '"' and "\\" in source:
        if "\\x" not in source:
            return value
        escaped = Escaped(value)
        escaped.source = re.sub(r"\\\n[ \t]*", "", source.partition('"')[2][:-1])
        return escaped
    if start.line == end.line or source[0] in "&!" or (event.style == "'" and "''" in source):
        return value
    lines = Multiline(value)
    lines.line = start.line + 1
    if event.style in ("|", ">"):
        lines.source = "\n" + source.partition("\n")[2]
    else:
        lines.source = " " * start.column + (f" {source[1:-1]}" if event.style else source)
    return lines


def _json_tokens(path: Path, text: str) -> Iterator[Token]:
    """JSON is not left to the YAML parser, which refuses tabs and escaped surrogate pairs."""
    try:
        json.loads(text, parse_int=len)
    except json.JSONDecodeError as error:
        raise SetupError(f"{path}:{error.lineno}: not valid JSON: {error.msg}") from None
    except RecursionError:
        raise SetupError(f"{path}:1: {TOO_DEEP}") from None
    line = 1
    for found in JSON_TOKEN.finditer(text):
        token = found[0]
        if token == "\n":
            line += 1
        elif token in ("[", "{", "]", "}"):
            yield token if token in "[{" else "end", None, line, None
        elif token.endswith(("NaN", "Infinity")):
            raise SetupError(f"{path}:{line}: not valid JSON: write {token} as a $float")
        else:
            yield "scalar", json.loads(token) if token[0] == '"' else Unquoted(token), line, None


def _build(path: Path, tokens: Iterator[Token]) -> Any:
    anchors: dict[str, Any] = {}
    roots: list[Any] = []
    items: list[tuple[Any, int]] = []  # of the innermost open collection, with their lines
    outer: list[tuple[Token, list[tuple[Any, int]]]] = []
    merged = 0
    for token in tokens:
        kind, node, line, anchor = token
        if kind in ("[", "{"):
            if len(outer) == MAX_NESTING:
                raise SetupError(f"{path}:{line}: {TOO_DEEP}")
            outer.append((token, items))
            items = []
            continue
        if kind == "end":
            (kind, _, line, anchor), parent_items = outer.pop()
            node = [item for item, _ in items] if kind == "[" else _section(path, line, items)
            merged += max(0, len(node) - len(items))
            if merged > MAX_MERGED_KEYS:
                raise SetupError(f"{path}:{line}: merges add over {MAX_MERGED_KEYS:,} keys")
            items = parent_items
        elif kind == "alias":
            if node not in anchors:
                raise SetupError(f"{path}:{line}: the alias *{node} is undefined or recursive")
            node = anchors[node]
        if anchor:
            anchors[anchor] = node
        if outer:
            items.append((node, line))
        elif not roots:
            roots.append(node)
        elif node != "":
            raise SetupError(f"{path}:{line}: a second YAML document; give it a file of its own")
    return roots[0] if roots else None


def _section(path: Path, line: int, items: list[tuple[Any, int]]) -> Section:
    section = Section(path, line)
    for (key, key_line), (value, _) in zip(items[::2], items[1::2], strict=True):
        if not isinstance(key, str):
            raise SetupError(f"{path}:{key_line}: a key must be text; use $map for other keys")
        if key in section:
            first = section.lines[key]
            raise SetupError(f"{path}:{key_line}: the key {key[:80]!r} repeats line {first}")
        section[key], section.lines[key] = value, key_line
    if "<<" in section and any(key == "<<" and type(key) is Unquoted for key in section):
        bases = section.pop("<<")
        for base in {id(b): b for b in (bases if isinstance(bases, list) else [bases])}.values():
            if not isinstance(base, Section):
                raise section.error("<<", "only mappings can be merged")
            section.update({key: value for key, value in base.items() if key not in section})
    return section
