"""The properties: seeded, drawn examples, each judged as a vector would be.

They are drawn with `random`, so that one seed gives both fronts the same examples on any machine.
What fails is reduced as any failure is.
"""

import random
from collections.abc import Iterator

from binconform.harness.core.model import Case, Stream
from binconform.harness.generation.damage import damage
from binconform.harness.generation.generate import Generator
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.oracle import case_for
from binconform.harness.loading.suite import Suite
from binconform.reference import EncodeError, codec

SOURCE = "drawn by a property and judged by the reference"


def drawn_cases(name: str, suite: Suite, examples: int, seed: int) -> Iterator[Case]:
    pick = random.Random(f"{name} {seed}").randrange
    generator = Generator(codec(suite.format).GRAMMAR, pick)
    while examples:
        stream = Stream(suite.format, suite.dialect, generator.schema(), generator.options())
        generator.start(stream.root)
        try:
            data = stream.encode(generator.value(stream.root))
        except EncodeError:
            continue
        if name == "damaged":
            data = damage(data, stream.read(data).trace.spans, pick)
        if case := case_for(Sample(stream, data), name, suite.rules):
            examples -= 1
            yield case
