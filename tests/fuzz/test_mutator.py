"""The mutator on every seed, with libFuzzer's part played by chance."""

import random

import pytest
from support import need_atheris

from binconform.fuzz.seeds import LARGEST_INPUT_BYTES, seeds_and_tokens
from binconform.harness.generation.damage import plus
from binconform.harness.generation.samples import Packer
from binconform.harness.loading.suite import load_suite
from binconform.reference import FORMATS, codec

RUNS = 2000
OPERANDS = (0, 1, 97, -5, 2**70, 1.5, "", "a", "\ud800", b"", b"a", b"\xff", (), (0, "a"))


@pytest.mark.parametrize("format", FORMATS)
def test_each_input_is_readable_and_a_made_one_holds_its_value(format, monkeypatch):
    need_atheris()
    from binconform.fuzz.searching.mutator import Mutator
    from binconform.fuzz.searching.streams import Made

    chance = random.Random(RUNS)
    monkeypatch.setattr("atheris.Mutate", lambda data, _: plus(data, chance.getrandbits(16)))
    dialect = (None, *codec(format).GRAMMAR.dialects)[-1]
    packer = Packer(format, dialect)
    mutator = Mutator(packer, [c for c in OPERANDS if c != "\ud800" and type(c) is not tuple])
    corpus, valid, distinct = seeds_and_tokens(load_suite(format, dialect, []))[0], 0, set()
    for run in range(RUNS):
        packed = mutator.structured(chance.choice(corpus), LARGEST_INPUT_BYTES, RUNS)
        sample, made = packer.unpack(packed), mutator.last
        assert sample is not None
        distinct.add(packed)
        if type(made) is Made:
            assert sample.stream.encode(made.value) == sample.data
            valid += 1
        found = chance.choice(OPERANDS)
        wanted = chance.choice([other for other in OPERANDS if type(other) is type(found)])
        mutator.scheduler.listener.heard.append((run, found, wanted, run % 2 == 0))
        if run % 50 == 0:
            corpus.append(packed)
            mutator.follow_up(1)
    if (step := mutator.attempt.step) and step.is_traced:
        mutator.scheduler.listener.stop()
    assert valid > RUNS / 2 and len(distinct) > RUNS * 0.85
