"""The libFuzzer target for binn. See docs/fuzzing.md."""

import sys

from binconform.fuzz.standalone import fuzz

if __name__ == "__main__":
    sys.exit(fuzz("binn"))
