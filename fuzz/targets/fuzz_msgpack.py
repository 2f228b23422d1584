"""The libFuzzer target for msgpack. See docs/fuzzing.md."""

import sys

from binconform.fuzz.standalone import fuzz

if __name__ == "__main__":
    sys.exit(fuzz("msgpack"))
