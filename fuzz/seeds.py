"""The vectors as a first corpus and a dictionary."""

from binconform.harness.generation.samples import Packer, Sample
from binconform.harness.loading.suite import Suite

# Room for a text past the 16,384 bytes at which several formats change their form of length.
MAX_INPUT_BYTES = 20_000
MAX_SEED_FIELDS = 600
MAX_TOKEN_BYTES = 8


def seeds_and_tokens(suite: Suite) -> tuple[list[bytes], str]:
    """The vectors as inputs, and their short fields as a libFuzzer dictionary."""
    packer = Packer(suite.format, suite.dialect)
    seeds, tokens = set(), set()
    for vector in suite.vectors:
        if vector.reject == "encode" or len(vector.data) > MAX_INPUT_BYTES:
            continue
        packed = packer.pack(Sample(vector.stream, vector.data))
        if len(packed) > MAX_INPUT_BYTES or _has_unbounded_array(packed):
            continue
        spans = vector.reading.trace.spans
        if len(spans) <= MAX_SEED_FIELDS:
            seeds.add(packed)
            tokens |= {
                vector.data[s.start : s.end] for s in spans if s.end - s.start <= MAX_TOKEN_BYTES
            }
    escaped = ("".join(f"\\x{byte:02x}" for byte in token) for token in sorted(tokens) if token)
    return sorted(seeds), "".join(f'"{token}"\n' for token in escaped)


def _has_unbounded_array(packed: bytes) -> bool:
    """With items of no bytes, any large count is valid, and reading it is no fault."""
    return b'{"array":{"record":[]}' in packed
