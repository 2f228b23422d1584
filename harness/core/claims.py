"""The memory limit of an input that claims to be far larger than it is.

Without one, a decoder that allocates what is claimed passes or fails by the machine's free memory.
"""

from binconform.reference.reader import COUNT, LENGTH, SIZE

from .model import Reading

MAX_MEMORY = 256 * 2**20
HUGE = 2**24  # this many items of 16 bytes would fill MAX_MEMORY
LIMITED_SINCE = 3  # the edition that gave every such input its limit


def memory_limit(data: bytes, reading: Reading) -> int:
    """In bytes, or 0 for none. A negative size is huge to a decoder that reads it as unsigned."""
    claims = (
        span.meaning
        for span in (reading.trace.spans if reading.error else ())
        if span.role in (LENGTH, COUNT, SIZE) and type(span.meaning) is int
    )
    return MAX_MEMORY if any(not 0 <= claim < max(HUGE, len(data)) for claim in claims) else 0
