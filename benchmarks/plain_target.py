"""The atheris target that a codec's author would write.

Usage: `plain_target.py MODULE CHECK SCHEMA [FLAG ...]`, with the schema as JSON. With CHECK
`values` it also compares each value with the reference's, so that it can see a silently wrong one.
It imports nothing of the harness or the fuzzer.
"""

import importlib
import json
import sys

import atheris

from binconform.reference import codec


def main() -> None:
    name, check, schema_text, *flags = sys.argv[1:]
    with atheris.instrument_imports(include=[name]):
        module = importlib.import_module(name)
    schema = json.loads(schema_text)
    reference = codec(module.FORMAT) if check == "values" else None

    def run_one(data: bytes) -> None:
        try:
            value = module.decode(data, schema)
        except ValueError:
            return
        if reference and repr(value) != repr(reference.decode(data, schema)):
            raise AssertionError("a wrong value")

    atheris.Setup([sys.argv[0], *flags], run_one)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
