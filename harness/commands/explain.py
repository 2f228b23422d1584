"""`binconform explain`: the fields of some bytes, as the reference reads them."""

import json
import os
import re
import sys
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from hashlib import sha256
from pathlib import Path
from typing import Any, cast

from binconform.harness.catalogue import catalogue_of
from binconform.harness.core.annotate import field_of, table
from binconform.harness.core.errors import SetupError, unknown
from binconform.harness.core.model import SPEC, Reading, Stream
from binconform.harness.core.notation import show, to_notation
from binconform.harness.core.text import counted, inert, shorten
from binconform.harness.loading.documents import read_fragment
from binconform.harness.loading.expansion import Expander
from binconform.harness.loading.files import read_text
from binconform.harness.loading.suite import check_dialect, dialects_of, load_rules
from binconform.reference import DecodeError, codec, known_formats
from binconform.reference.errors import Step
from binconform.reference.reader import Span, Trace
from binconform.reference.schemas import SchemaError

from .explain_input import read_input
from .explain_views import (
    FOLDED,
    SCREEN,
    Listing,
    Outline,
    Prefix,
    StopReading,
    View,
    Window,
    with_fields,
)

# The format, dialect and schema that each known file suffix implies.
FILES = {
    suffix: Stream(format, dialect, schema)
    for format in known_formats()
    for suffix, (schema, dialect) in codec(format).GRAMMAR.files.items()
}
FILE_TYPES = {suffix: (stream.format, stream.schema) for suffix, stream in FILES.items()}

# An input up to this size is cheap enough to decode several times.
SMALL = 2**16
STEP = re.compile(r'\[(-?[0-9]{1,20})\]|\[("(?:[^"\\]|\\.)*")\]|\.([^.\[]*)')
MORE = "for more: --at OFFSET, --field PATH, --depth N or --all"


def explain(arguments: Namespace) -> int:
    # Code written for the first release passes a Namespace without these flags.
    newer = dict.fromkeys(("base64", "at", "path", "depth", "all", "value", "vector"))
    arguments = Namespace(**newer | vars(arguments))
    if arguments.path and (arguments.at is not None or arguments.value or arguments.vector):
        raise SetupError("--field goes only with --depth or --all")
    root = _path(arguments.path or "$")
    argument = " ".join(arguments.input)
    suffix = os.path.splitext(argument)[1].lower()
    named = _stream(arguments, suffix)
    candidates = [named] if named else list(_without_a_schema(arguments))
    data, form, _ = read_input(
        argument,
        binary=arguments.binary or (suffix in FILES and not arguments.base64),
        base64=bool(arguments.base64),
        is_valid=lambda data: any(_fits(stream, data) for stream in candidates),
    )
    _note(f"read as {form}: {counted(len(data), 'byte')}")
    stream = named or _only_fit(candidates, data)
    if arguments.vector:
        return _print_vector(stream, data)
    if arguments.value:
        return _print_value(stream, data)
    return _print_fields(stream, data, root, arguments)


def _note(text: str) -> None:
    print(inert(text), file=sys.stderr)


def _stream(arguments: Namespace, suffix: str) -> Stream | None:
    """The format, dialect, schema and options from the flags or the file's suffix, if any."""
    format, schema, dialect = arguments.format, None, arguments.dialect
    by_name = next((f".{n}" for n in (format, arguments.schema) if f".{n}" in FILES), None)
    if format and format not in known_formats() and f".{format}" not in FILES:
        names = dict.fromkeys([*known_formats(), *(suffix[1:] for suffix in FILES)])
        raise SetupError(unknown("format", format, list(names)))
    if file := FILES.get(by_name or suffix):
        format = format if format in known_formats() else file.format
        if format == file.format:
            schema, dialect = file.schema, dialect or file.dialect
    if format is None:
        if arguments.schema or arguments.option:
            raise SetupError("say which format this is with --format")
        return None
    if arguments.schema is not None and not (schema and by_name == f".{arguments.schema}"):
        is_file = os.path.isfile(arguments.schema)
        text = read_text(Path(arguments.schema)) if is_file else arguments.schema
        schema = _fragment(arguments.schema if is_file else "--schema", text)
    options = {}
    for option in arguments.option:
        name, _, value = option.partition("=")
        options[name.replace("-", "_")] = _fragment("--option", value)
    stream = Stream(format, check_dialect(format, dialect), schema, options)
    if schema is None and stream.grammar.scalars:
        raise SetupError(f"{format} needs a --schema, such as {next(iter(stream.grammar.scalars))}")
    try:
        stream.grammar.settings(None, options)
        stream.root = stream.grammar.parse(schema)
    except SchemaError as error:
        raise SetupError(str(error)) from None
    return stream


def _fragment(name: str, text: str) -> Any:
    tree = read_fragment(name, text)
    try:
        return None if tree is None else Expander().expand(tree)
    except ValueError as error:
        raise SetupError(f"{name}: {error}") from None


def _path(text: str) -> tuple[Step, ...]:
    steps = text.removeprefix("$") if text[0] in "$.[" else f".{text}"
    try:
        if not STEP.sub("", steps):
            return tuple(
                int(index) if index else json.loads(quoted) if quoted else name
                for index, quoted, name in STEP.findall(steps)
            )
    except ValueError:
        pass
    raise SetupError(f"""--field: {text[:80]} is not like '$.items[2].name' or '$["a.b"]'""")


def _without_a_schema(arguments: Namespace) -> Iterator[Stream]:
    """The candidates for detection: each format and dialect that needs no --schema."""
    for format in known_formats():
        types = catalogue_of(codec(format).GRAMMAR)
        variant = types.containers.get("variant")
        if variant or not types.grammar.scalars:
            for dialect in dialects_of(format):
                if arguments.dialect in (None, dialect or SPEC):
                    yield Stream(format, dialect, variant and variant.node.kind)
    yield from (file for file in FILES.values() if file.dialect)


def _read(stream: Stream, data: bytes, view: View) -> Reading:
    trace = Trace(cast(list[Span], view))
    try:
        return Reading(trace, stream.decode(data, trace))
    except DecodeError as error:
        # Drop the traceback, which keeps the partly decoded value in memory.
        return Reading(trace, error=error.with_traceback(None))


def _fits(stream: Stream, data: bytes) -> bool:
    """Whether the bytes are valid. Only about the first SMALL bytes are checked."""
    try:
        return _read(stream, data, Prefix(SMALL)).error is None
    except StopReading:
        return True


def _flags(stream: Stream) -> str:
    for suffix, file in FILES.items():
        if file.dialect and stream.schema is file.schema:
            return f"--format={suffix[1:]}"
    schema = f" --schema={stream.schema}" if stream.schema else ""
    return (
        f"--format={stream.format}{schema}{f' --dialect={stream.dialect}' * bool(stream.dialect)}"
    )


def _only_fit(candidates: list[Stream], data: bytes) -> Stream:
    fitting: dict[tuple[str, str], Stream] = {}  # in the first dialect that fits
    for stream in candidates:
        kind = stream.format, str(stream.schema)
        if kind not in fitting and _fits(stream, data):
            fitting[kind] = stream
    if len(fitting) == 1:
        [stream] = fitting.values()
        _note(f"of the formats that need no schema, only this fits: {_flags(stream)}")
        return stream
    likely = [stream for stream in fitting.values() if not stream.grammar.guessed_last]
    if len(likely) == 1:
        others = (_flags(stream) for stream in fitting.values() if stream is not likely[0])
        _note(f"read as {_flags(likely[0])}, but it also fits {' and '.join(others)}")
        return likely[0]
    fit = "".join(f"\n  {_flags(stream)}" for stream in fitting.values())
    found = f"these fit:{fit}" if fit else "none fits"
    raise SetupError(
        f"say which format this is with --format. Of those that need no schema, {found}"
    )


def _print_fields(stream: Stream, data: bytes, root: tuple[Step, ...], arguments: Namespace) -> int:
    print_rows = partial(_print_rows, data)
    if arguments.at is not None and not 0 <= arguments.at < max(len(data), 1):
        raise SetupError(f"--at {arguments.at}: the input has {counted(len(data), 'byte')}")
    view: Listing | Window | Outline
    if arguments.all or arguments.depth is not None:
        view = Listing(root, arguments.depth, print_rows)
    else:
        view = Outline(root) if arguments.at is None else Window(arguments.at)
    reading = _read(stream, data, view)
    error = reading.error
    stop = _fields_at_error(stream, data, view, error.offset) if error else []
    if isinstance(view, Listing):
        rows, is_empty = view.batch, view.is_empty
    else:
        rows = (
            view.rows(SCREEN - len(stop) - 4 * bool(stop))
            if isinstance(view, Outline)
            else view.rows()
        )
        is_empty = not rows
    if root and is_empty and not error:
        raise SetupError(
            f"--field: no field lies at {arguments.path[:200]}; see the paths without it"
        )
    rows = list(with_fields(rows, stop))
    if not (arguments.all and not root):
        starts = {row.start for row in rows}
        rows += [span for span in stop if span.start not in starts]
    if error and view.end < len(data):
        rows.append(Span(view.end, len(data), (), "not read", b""))
    print_rows(sorted(rows, key=lambda row: row.start))
    if any(FOLDED in row.label for row in rows):
        print(MORE)
    if error:
        print(inert("\n".join(_why_it_stopped(stream, data, error, view.end))))
        return 1
    value = f": {show(reading.value, 400)}" if len(data) <= SMALL else "; --value prints the value"
    print(inert(f"valid, {counted(len(data), 'byte')}{value}"))
    return 0


def _print_rows(data: bytes, rows: list[Span]) -> None:
    if rows:
        print(inert("\n".join(table([field_of(data, row) for row in rows]))))


def _fields_at_error(stream: Stream, data: bytes, view: View, offset: int) -> list[Span]:
    """The fields at the error's offset, and the last ones read.

    The two can be far apart: a container's wrong size is noticed only at the container's end.
    """
    recent = [span for span in view if span.end > span.start]
    earlier = recent
    if recent and offset < recent[0].start:
        if offset > max(SMALL, len(data) // 8):  # not worth reading so much again
            return [Span(offset, offset + 1, (), "the error is here", b""), *recent[-4:]]
        again = Prefix(offset)
        try:
            _read(stream, data, again)
        except StopReading:
            earlier = [span for span in again if span.end > span.start]
    at_fault = [span for span in earlier if span.start <= offset][-4:]
    return [*at_fault, *(span for span in recent[-4:] if span.start > offset)]


def _why_it_stopped(stream: Stream, data: bytes, error: DecodeError, end: int) -> Iterator[str]:
    rule = load_rules(stream.format)[error.rule]
    yield f"stopped at byte {error.offset}: {shorten(error.reason, 300)}"
    yield f"rule {rule.id} ({rule.level}): {rule.text}"
    # Try other dialects only after an early error: a wrong dialect fails early, and tries are slow.
    if end > max(SMALL, len(data) // 2):
        return
    for dialect in dialects_of(stream.format):
        if dialect != stream.dialect:
            try:
                replace(stream, dialect=dialect).decode(data)
            except DecodeError:
                continue
            yield f"these bytes are valid with --dialect={dialect or SPEC}"


def _print_value(stream: Stream, data: bytes) -> int:
    try:
        value = stream.decode(data)
    except DecodeError as error:
        _note("\n".join(_why_it_stopped(stream, data, error, error.offset)))
        return 1
    noted = to_notation(value, stream.root, stream.grammar)
    del value
    text = json.dumps(noted, ensure_ascii=sys.stdout.encoding.lower() != "utf-8")
    # Escape control characters and `##`, which a terminal or a CI runner would act on.
    if not text.isprintable():
        text = re.sub(
            r"[^ -~]", lambda c: c[0] if c[0].isprintable() else json.dumps(c[0])[1:-1], text
        )
    print(text.replace("##", "#\\u0023"))
    return 0


def _print_vector(stream: Stream, data: bytes) -> int:
    from binconform.harness.judging.oracle import decoding_case, encoding_case
    from binconform.harness.loading.vector_writer import vector_file

    if len(data) > SMALL:
        raise SetupError(f"--vector takes up to the limit of {SMALL >> 10} KiB of bytes")
    rules = load_rules(stream.format)
    case = decoding_case(stream, data, rules)
    if case is None:
        raise SetupError(
            "no vector can be made: these bytes hold so many empty items that any result is allowed"
        )
    vector = case.vector
    vector.id = f"explained/{sha256(repr((stream, data)).encode()).hexdigest()[:8]}"
    vector.source = "judged by the reference codec, in binconform explain"
    back = encoding_case(case, rules)
    if back and back.vector.data == data:
        vector.only = ""
    if vector.reading.error:
        vector.why = shorten(str(vector.reading.error), 300)
    sys.stdout.write(vector_file(vector).replace("##", "#\\u0023"))
    return 0
