"""What `explain` costs on large inputs, as a ratio to the reference's own decoding.

Usage: `python -m benchmarks.explaining [FILE.apros ...]`. Both sides are whole processes, measured
by CPU time and peak memory. The inputs built here have many small fields, which is the worst case.
"""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from binconform.harness.core.model import Stream
from binconform.reference import Variant
from binconform.reference.databoard_files import FILES

TARGET = 3
SIZE = 4 * 10**6
DECODE = """import json, sys
from binconform.reference import DecodeError, codec
path, format, dialect, schema = sys.argv[1:]
try:
    codec(format).decode(open(path, "rb").read(), json.loads(schema), dialect=dialect or None)
except DecodeError:
    pass"""
# Started from a small process, as a child's peak memory is at least its parent's at the fork.
MEASURE = """import resource, subprocess, sys
status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(status, used.ru_utime + used.ru_stime, used.ru_maxrss)"""
APROS_SCHEMA, APROS_DIALECT = FILES[".apros"]
EXPORT = Stream("databoard", APROS_DIALECT, APROS_SCHEMA)

# (what is measured, the ratio, the target, whether it is met)
Figure = tuple[str, float, str, bool]


def cost(*arguments: str) -> tuple[float, float]:
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    command = [sys.executable, "-S", "-c", MEASURE, sys.executable, *arguments]
    status, seconds, memory = subprocess.check_output(command, env=environment).split()
    if int(status) not in (0, 1):
        raise SystemExit(f"status {int(status)} from {arguments}")
    return float(seconds), float(memory)


def built_inputs() -> Iterator[tuple[str, Stream, bytes]]:
    values = [Variant("string", f"name {n}") for n in range(SIZE // 200)]
    values.append(Variant({"array": "byte"}, [7] * (SIZE // 2)))
    content = {"statements": list(range(SIZE // 10)), "values": values}
    schema = {"record": [["statements", {"array": "integer"}], ["values", {"array": "variant"}]]}
    export = {"format": "model", "version": 1, "metadata": {}, "content": Variant(schema, content)}
    data = EXPORT.encode(export)
    yield "an Apros container", EXPORT, data
    yield "the same, cut short", EXPORT, data[:-1]
    rows: list[tuple[str, Stream, Any]] = [
        ("Binn objects", Stream("binn"), [{"id": n, "ok": True} for n in range(SIZE // 16)]),
        ("js-binary bytes", Stream("jsbinary", None, {"array": "uint"}), [1] * SIZE),
        ("BEST bytes", Stream("best", None, {"array": "byte"}), [1] * SIZE),
    ]
    for name, stream, value in rows:
        yield name, stream, stream.encode(value)


def explaining(files: tuple[Path, ...] = ()) -> Iterator[Figure]:
    inputs = [(file.name, EXPORT, file.read_bytes()) for file in files] or built_inputs()
    with TemporaryDirectory() as folder:
        path = Path(folder, "input")
        for name, stream, data in inputs:
            path.write_bytes(data)
            format, dialect, schema = stream.format, stream.dialect or "", json.dumps(stream.schema)
            flags = f"--format={format}", f"--dialect={dialect}", f"--schema={schema}"
            ours = cost("-m", "binconform.harness.cli", "explain", str(path), *flags)
            theirs = cost("-c", DECODE, str(path), format, dialect, schema)
            for what, spent, base in zip(("CPU time", "peak memory"), ours, theirs, strict=True):
                ratio = spent / base
                yield f"explain, {name}: {what}", ratio, f"at most {TARGET}", ratio <= TARGET


def main() -> int:
    all_met = True
    for what, ratio, target, is_met in explaining(tuple(map(Path, sys.argv[1:]))):
        print(f"{what}: {ratio:.2f} ({target}){'' if is_met else ' MISSED'}", flush=True)
        all_met &= is_met
    return int(not all_met)


if __name__ == "__main__":
    sys.exit(main())
