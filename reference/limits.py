"""Where the reference codecs stop. No spec sets these: see the rules `limits` and `empty-items`."""

from functools import lru_cache

# Levels of nesting in a value or a schema. It keeps every walk within Python's stack.
MAX_DEPTH = 128

# An empty record takes no bytes, so the input cannot bound how many there are. One input may
# hold this many such items, and one more for each of its bytes.
MAX_EMPTY_ITEMS = 100_000

# Past these, another implementation may have limits of its own and is not blamed for refusing.
PORTABLE_DEPTH = 16
PORTABLE_EMPTY_ITEMS = 256
PORTABLE_DECIMAL_BYTES = 1024

# For a codec's pure function of a small number, such as a length's bytes. The same few recur.
remembered = lru_cache(maxsize=1024, typed=True)
