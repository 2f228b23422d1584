"""Public Hypothesis strategies for each format's schemas and values."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from hypothesis import reject
from hypothesis import strategies as st

from binconform.reference import EncodeError, codec

from .core.model import Stream
from .generation.damage import damage
from .generation.generate import Generator

# Hypothesis favours small integers, and constants that it finds in imported source code. Choices
# are offset far beyond both, so that they depend only on the seed and not on what is imported.
FIRST_CHOICE = 10**80


@dataclass(frozen=True)
class Example:
    """A value with its schema and options, and the bytes that the reference writes for it."""

    schema: Any
    options: dict[str, Any]
    value: Any
    data: bytes


def _generator(draw: st.DrawFn, format: str) -> Generator:
    def pick(below: int) -> int:
        return draw(_choices(below)) - FIRST_CHOICE

    return Generator(codec(format).GRAMMAR, pick)


@lru_cache(maxsize=1024)
def _choices(count: int) -> st.SearchStrategy[int]:
    return st.integers(FIRST_CHOICE, FIRST_CHOICE + count - 1)


def _example(generator: Generator, stream: Stream) -> Example:
    generator.start(stream.root)
    try:
        data = stream.encode(generator.value(stream.root))
    except EncodeError:
        reject()
    # Decode the bytes again, so that the value has exactly the types and shared objects they
    # encode.
    return Example(stream.schema, stream.options, stream.decode(data), data)


@st.composite
def schemas(draw: st.DrawFn, format: str) -> Any:
    """Valid schemas, or None for a format that has no schemas."""
    return _generator(draw, format).schema()


@st.composite
def values(
    draw: st.DrawFn,
    /,
    format: str,
    schema: Any = None,
    *,
    dialect: str | None = None,
    **options: Any,
) -> Any:
    """Values that the format can hold under this schema."""
    return _example(_generator(draw, format), Stream(format, dialect, schema, options)).value


@st.composite
def examples(draw: st.DrawFn, format: str, dialect: str | None = None) -> Example:
    """Any schema and options, with a value and its bytes."""
    generator = _generator(draw, format)
    return _example(generator, Stream(format, dialect, generator.schema(), generator.options()))


@st.composite
def damaged(draw: st.DrawFn, format: str, dialect: str | None = None) -> Example:
    """An example with one field of its `data` corrupted, which usually makes it invalid."""
    example = draw(examples(format, dialect))
    spans = Stream(format, dialect, example.schema, example.options).read(example.data).trace.spans
    data = damage(example.data, spans, _generator(draw, format).pick)
    return Example(example.schema, example.options, example.value, data)
