"""Long texts with something unusual in them: a special character, or one token many times over.

A codec often has one path for short texts and another for long ones. The other families try special
characters only in short texts, and only plain characters in long ones.
"""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

from binconform.harness.catalogue import Typed
from binconform.harness.catalogue.patterns import ascii_text
from binconform.harness.generation.generate import CHARACTERS
from binconform.harness.scenarios.calls import attempt
from binconform.harness.scenarios.kinds import Kind
from binconform.harness.scenarios.probes import Probe
from binconform.harness.scenarios.rules import ANY_OFFSET, HUGE_VALUES, LARGE_VALUES
from binconform.harness.scenarios.scenario import Attempt, Scenario, Stage
from binconform.harness.scenarios.workshop import Workshop

EDITION = 4
# None is a multiple of 4, so the last character is left over by a codec that scans whole words.
SHORTER, LONG, LONGEST = (21, 101, 251), (301, 5003), (66_001,)
# A byte that starts no character, and a character that is cut short.
INVALID_START, INVALID_END = b"\xff", b"\xc3"
TOKEN = re.compile(r"\\u....|\\.|\d+|[A-Za-z]+|.", re.DOTALL)

Holder = Callable[[str], Typed]


def scenarios(workshop: Workshop) -> Iterator[Scenario]:
    both_ways = partial(workshop.both_ways, edition=EDITION)
    yield from both_ways("long-text/ends/text", ANY_OFFSET, _ends, workshop.text, SHORTER + LONG)
    if workshop.everything:
        yield from both_ways("long-text/ends/past-64k", HUGE_VALUES, _ends, workshop.text, LONGEST)
    if workshop.containers.keyed.named == "keys":
        yield from both_ways(
            "long-text/ends/key", ANY_OFFSET, _ends, partial(_key, workshop), SHORTER
        )
    play = partial(_invalid_ends, workshop)
    yield workshop.scenario("long-text/ends/invalid/decode", ANY_OFFSET, play, EDITION)
    for kind in filter(partial(_holds_a_text_format, workshop), workshop.kinds):
        holder = partial(_holding, workshop, kind)
        yield from both_ways(f"long-text/ends/{kind.name}", ANY_OFFSET, _ends, holder, SHORTER[-1:])
        play = partial(_runs, workshop, kind)
        yield workshop.scenario(f"long-text/runs/{kind.name}/decode", LARGE_VALUES, play, EDITION)


def _is_json(kind: Kind) -> bool:
    return kind.scalar.domain == "json"


def _holds_a_text_format(workshop: Workshop, kind: Kind) -> bool:
    """Such as JSON, a regex or a date: a codec may hand its text to a parser."""
    fields = workshop.types.fields(kind.typical()) if kind.scalar.sizing else []
    return _is_json(kind) or (bool(fields) and isinstance(fields[0].value, str))


def _holding(workshop: Workshop, kind: Kind, text: str) -> Typed:
    if _is_json(kind):
        return Typed(kind.node, text)
    return workshop.types.with_field(kind.typical(), 0, workshop.text(text))


def _key(workshop: Workshop, text: str) -> Typed:
    return workshop.containers.keyed.hold([workshop.number(1)], [text])


def _special_characters(workshop: Workshop) -> list[str]:
    """All that are tried in short texts, but for ASCII's letters and digits."""
    texts = (one.value for one in workshop.types.boundaries(workshop.text("")))
    tried = "".join(text for text in (CHARACTERS, *texts) if isinstance(text, str))
    return sorted(set(re.sub(r"\w", "", tried, flags=re.ASCII)))


def _ends(workshop: Workshop, holder: Holder, sizes: Sequence[int]) -> Iterator[Probe]:
    held = [
        holder(text)
        for character in _special_characters(workshop)
        for plain in map(ascii_text, sizes)
        for text in (character + plain, plain + character)
    ]
    yield Probe("Each text is plain but for its first or its last character.", held)


def _invalid_ends(workshop: Workshop, stage: Stage) -> Iterator[Attempt]:
    why = "The text is plain but for its first or its last byte, which is not UTF-8."
    for text in map(ascii_text, SHORTER + LONG):
        whole, plain = workshop.types.standalone(workshop.text(text)), text.encode()
        stream, data = workshop.stream(whole), workshop.encoded(whole)
        for spoilt in (INVALID_START + plain[1:], plain[:-1] + INVALID_END):
            if case := workshop.decoding(stream, data.replace(plain, spoilt), ANY_OFFSET, why):
                yield attempt(stage, case)


def _runs(workshop: Workshop, kind: Kind, stage: Stage) -> Iterator[Attempt]:
    assert kind.scalar.sizing
    size = 2 ** (kind.scalar.sizing.largest_power or 16)
    if _is_json(kind):
        samples = [json.dumps(one.value) for one in kind.items()]
    else:
        samples = [workshop.types.fields(one)[0].value for one in kind.items()]
    for before, token, after in _places_of_tokens(samples):
        text = before + token * (size // len(token)) + after
        whole = workshop.types.standalone(_holding(workshop, kind, text))
        # The reference writes only valid JSON, but lays it out just as it does a text.
        written = workshop.types.standalone(workshop.text(text)) if _is_json(kind) else whole
        why = (
            f"In {before + token + after!r:.60}, the {token!r} is repeated to fill {size:,} bytes."
        )
        data = workshop.encoded(written)
        if case := workshop.decoding(workshop.stream(whole), data, LARGE_VALUES, why):
            # A parser may have limits of its own, and may round so long a number as it likes.
            case.vector.allowed.rejection = not case.vector.reject
            case.vector.allowed.anything |= _is_json(kind) and token.isdigit()
            yield attempt(stage, case)


def _places_of_tokens(samples: Iterable[str]) -> Iterable[tuple[str, str, str]]:
    """The first of each sort of token, with what comes before and after it.

    A digit is of another sort after each sign, as in `1`, `-1` and `.1`.
    """
    places: dict[str, tuple[str, str, str]] = {}
    for sample in samples:
        for found in TOKEN.finditer(sample):
            token, before, after = found[0], sample[: found.start()], sample[found.end() :]
            if token.isdigit():
                sort, token = f"digit after {before[-1:]}", token[-1].replace("0", "1")
            elif token.isalpha():
                sort, token = "letter", token[0]
            else:
                sort = token[:2]
            places.setdefault(sort, (before, token, after))
    return places.values()
