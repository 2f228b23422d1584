"""Reading the `--schema` arguments, which limit a campaign to certain schemas."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from binconform.harness.core.errors import SetupError
from binconform.harness.core.text import shorten
from binconform.harness.loading.documents import read_fragment
from binconform.harness.loading.expansion import Expander
from binconform.harness.loading.files import read_text
from binconform.reference import codec

from .searching.streams import compact_json
from .seeds import MAX_INPUT_BYTES

MAX_SCHEMA_BYTES = MAX_INPUT_BYTES * 3 // 4  # each input starts with its schema
FILE_SUFFIXES = (".json", ".yaml", ".yml")


def read_schemas(format: str, arguments: Iterable[str]) -> list[Any]:
    return [_read_schema(format, argument) for argument in arguments]


def _read_schema(format: str, argument: str) -> Any:
    grammar = codec(format).GRAMMAR
    if not grammar.scalars:
        raise SetupError(f"--schema: {format} has no schemas")
    is_file = os.path.isfile(argument) or argument.endswith(FILE_SUFFIXES)
    place = argument if is_file else f"--schema {shorten(argument, 80)}"
    tree = read_fragment(place, read_text(Path(argument)) if is_file else argument)
    try:
        schema = None if tree is None else Expander().expand(tree)
        grammar.parse(schema)
    except ValueError as error:
        raise SetupError(f"{place}: {error}") from None
    if len(compact_json(schema)) > MAX_SCHEMA_BYTES:
        raise SetupError(f"{place}: as JSON it is over the limit of {MAX_SCHEMA_BYTES:,} bytes")
    return schema
