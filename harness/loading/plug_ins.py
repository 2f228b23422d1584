"""Formats of the user's own: adding them, and refusing one that cannot work."""

import sys
import traceback
from collections.abc import Mapping
from pathlib import Path

from binconform import reference
from binconform.harness.core.errors import SetupError
from binconform.harness.core.text import quoted

NEEDED_NAMES = ("GRAMMAR", "encode", "decode")


def load_plug_ins(places: Mapping[Path, str]) -> list[Path]:
    """Add plug-ins, each with the place that named it. Return all, the environment's too."""
    for file in map(Path, reference.ADDED_FORMATS.values()):
        _check_file(file, reference.FORMATS_VARIABLE)
    for file, place in places.items():
        _check_file(file, place)
        reference.add_formats([file])
    if reference.ADDED_FORMATS:
        # The shipped formats come first, so that a clash of tags is found in the plug-in.
        for format in sorted(reference.known_formats(), key=reference.ADDED_FORMATS.__contains__):
            _check_codec(format)
    return list(map(Path, reference.ADDED_FORMATS.values()))


def _check_file(file: Path, place: str) -> None:
    if file.suffix != ".py" or not file.is_file():
        raise SetupError(f"{place}: {file} is not a Python file")
    loaded = getattr(sys.modules.get(f"{reference.__name__}.{file.stem}"), "__file__", None)
    if loaded and not file.samefile(loaded):
        raise SetupError(
            f"{place}: {file} cannot replace {loaded}, which is already imported. "
            f"Name it in {reference.FORMATS_VARIABLE} instead"
        )


def _check_codec(format: str) -> None:
    file = reference.ADDED_FORMATS.get(format, format)
    try:
        module = reference.codec(format)
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        theirs = [frame for frame in frames if Path(frame.filename).parent == Path(file).parent]
        lines = [*traceback.format_list(theirs), *traceback.format_exception_only(error)]
        raise SetupError(f"importing {file} failed:\n{quoted(''.join(lines))}") from None
    if missing := [name for name in NEEDED_NAMES if not hasattr(module, name)]:
        raise SetupError(f"{file}: a format needs {' and '.join(missing)}")
