"""`binconform explain`: each field of some bytes, as the reference reads them."""

import os
import sys
from argparse import Namespace
from contextlib import suppress
from pathlib import Path
from typing import Any

from binconform.harness.core.annotate import annotate, table
from binconform.harness.core.errors import SetupError
from binconform.harness.core.hexes import MAX_BYTES, parse_hex
from binconform.harness.core.model import SPEC, Stream
from binconform.harness.core.notation import show
from binconform.harness.core.text import counted, printable
from binconform.harness.loading.documents import read_fragment
from binconform.harness.loading.expansion import Expander
from binconform.harness.loading.files import decode_text, read_bytes, read_text
from binconform.harness.loading.suite import check_dialect, dialects_of, load_rules
from binconform.reference.schemas import SchemaError

# Files that say what they are: the format and schema for each suffix.
FILE_TYPES = {".dbb": ("databoard", "variant")}


def explain(arguments: Namespace) -> int:
    text = " ".join(arguments.input)
    implied_format, implied_schema = FILE_TYPES.get(os.path.splitext(text)[1].lower(), (None, None))
    format = arguments.format or implied_format
    if format is None:
        raise SetupError("say which format this is with --format")
    stream = _stream(format, arguments, implied_schema)
    data = _input(text, binary=arguments.binary or bool(implied_format))
    reading = stream.read(data)
    for line in table(annotate(data, reading)):
        print(line)
    if reading.error is None:
        print(f"valid, {counted(len(data), 'byte')}: {show(reading.value, 400)}")
        return 0
    rule = load_rules(format)[reading.error.rule]
    print(f"stopped at byte {reading.error.offset}: {printable(reading.error.reason)}")
    print(f"rule {rule.id} ({rule.level}): {rule.text}")
    for dialect in dialects_of(format):
        if Stream(format, dialect, stream.schema, stream.options).read(data).error is None:
            print(f"these bytes are valid with --dialect={dialect or SPEC}")
    return 1


def _stream(format: str, arguments: Namespace, schema: Any) -> Stream:
    if arguments.schema is not None:
        is_file = os.path.isfile(arguments.schema)
        text = read_text(Path(arguments.schema)) if is_file else arguments.schema
        schema = _fragment(arguments.schema if is_file else "--schema", text)
    options = {}
    for option in arguments.option:
        name, _, value = option.partition("=")
        options[name.replace("-", "_")] = _fragment("--option", value)
    stream = Stream(format, check_dialect(format, arguments.dialect), schema, options)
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


def _input(text: str, *, binary: bool) -> bytes:
    if text == "-":
        data = sys.stdin.buffer.read(MAX_BYTES + 1)
        if len(data) > MAX_BYTES:
            raise SetupError(f"stdin: larger than the limit of {MAX_BYTES >> 20} MiB")
    elif os.path.exists(text):
        data = read_bytes(Path(text), MAX_BYTES)
    else:
        try:
            return parse_hex(text)
        except ValueError as error:
            raise SetupError(f"the input is no file, and {error}") from None
    with suppress(ValueError):
        if not binary and (spelled := parse_hex(decode_text(data))):
            print("read as hex text; --binary takes the bytes as they are", file=sys.stderr)
            return spelled
    return data
