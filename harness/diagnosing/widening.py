"""Whether a smallest input's type matters. One bug in shared code shows in many types.

Its siblings are the same value, size or cut in the other types. Two that fail may be two bugs;
three are taken for one, and the first of them stands for all.
"""

from collections.abc import Iterable
from itertools import count
from typing import Any

from binconform.harness.core.compare import difference
from binconform.harness.core.model import TRUNCATION, Reading, Stream
from binconform.harness.generation.places import Place, Typed, encoded, is_untyped, walk, whole
from binconform.harness.generation.samples import Sample
from binconform.harness.judging.causes import Failure
from binconform.harness.judging.stand_ins import FEW, is_ordinary, scalars
from binconform.harness.judging.subjects import SIZE_WORDS, quality, subject_of
from binconform.reference import values
from binconform.reference.schemas import Node

from .containers import nulls, ordinary_containers
from .minimise import alone, is_canonical, shrink
from .trials import AnswerTrial

ENOUGH = 3
UNEVEN = (0x0102, 0x01020304)
TOPS = (0x80, 0x7F)  # the first bytes of the largest numbers of a width
ONE_BYTE, SHORT_TEXT = 127, 60  # the largest size that one byte states, and a text well under it
MAX_ITEMS = 2**14 + 1
MAX_SIZE = 2**20


def widen(trial: AnswerTrial) -> str:
    """The words for what fails, if it is more than the trial's input tells. That may change."""
    reading = trial.sample.stream.read(trial.sample.data)
    if reading.error:
        return _any_cut(trial) if reading.error.rule == TRUNCATION else ""
    if _to_its_usual_form(trial, reading) or _to_its_text(trial, reading):
        shrink(trial)
        reading = trial.sample.stream.read(trial.sample.data)
    return (
        _byte_order(trial)
        or _any_type(trial, reading.value)
        or _container_size(trial, reading)
        or _any_size(trial, reading)
        or _any_container(trial, reading.value)
    )


def _samples(stream: Stream, candidates: Iterable[Typed]) -> list[Sample]:
    found = (encoded(stream, *alone(stream, *typed)) for typed in candidates)
    return [sample for sample in found if sample]


def _ordinary(stream: Stream) -> list[Typed]:
    return scalars(stream.grammar, Node("any" if stream.schema is None else ""))


def _settle(trial: AnswerTrial, samples: list[Sample], enough: int, *, alike: bool) -> bool:
    """If enough of them fail, take the first that does."""
    failing: list[Sample] = []
    for index, sample in enumerate(samples):
        if len(failing) + len(samples) - index < enough:
            break
        fails = trial.fails_at_any_line(sample) if alike else trial.fails(sample, alike=False)
        failing += [sample] * fails
        if len(failing) == enough:
            trial.take(failing[0])
            return True
    return False


def _any_cut(trial: AnswerTrial) -> str:
    stream = trial.sample.stream
    cut = [Sample(s.stream, s.data[:-1]) for s in _samples(stream, _ordinary(stream))]
    return TRUNCATION if _settle(trial, cut, ENOUGH, alike=True) else ""


def _to_its_usual_form(trial: AnswerTrial, reading: Reading) -> bool:
    """A number in a wider form than it needs may fail as one does that needs it."""
    stream, data, spans = trial.sample.stream, trial.sample.data, reading.trace.spans
    if not spans or type(spans[-1].meaning) is not int or is_canonical(trial.sample):
        return False
    start, size = spans[-1].start, spans[-1].end - spans[-1].start
    widest = (data[:start] + bytes([top]).ljust(size, b"\0") + data[start + size :] for top in TOPS)
    valid = [Sample(stream, wide) for wide in widest if not stream.read(wide).error]
    return _settle(trial, list(filter(is_canonical, valid)), 1, alike=True)


def _to_its_text(trial: AnswerTrial, reading: Reading) -> bool:
    """A key, a name or a JSON field is read as a text is, and may fail as one."""
    stream = trial.sample.stream
    texts = (span.meaning for span in reading.trace.spans[:FEW] if isinstance(span.meaning, str))
    odd = [text for text in texts if quality(text) not in ("", "unusual")]
    if not odd or reading.value in (odd[0], odd[:1]):
        return False
    node = next(node for node, value in _ordinary(stream) if isinstance(value, str))
    ordinary, alike = _samples(stream, [(node, "a")]), _samples(stream, [(node, odd[0])])
    if any(trial.fails(sample, alike=False) for sample in ordinary):
        return False
    return _settle(trial, alike, 1, alike=False)


def _byte_order(trial: AnswerTrial) -> str:
    if not _is_swapped(trial.failure):
        return ""
    stream = trial.sample.stream
    numbers: list[Typed] = []
    for node, value in _ordinary(stream):
        if type(value) is int:
            numbers += ((node, n) for n in UNEVEN[: len(UNEVEN) if is_untyped(node) else 1])
        numbers += [(node, value)] * (type(value) is float)
    failing = (s for s in _samples(stream, numbers) if trial.fails(s, alike=True))
    swapped = [sample for sample in failing if _is_swapped(trial.failing[sample.key])]
    return "byte order" if _settle(trial, swapped, ENOUGH, alike=True) else ""


def _is_swapped(failure: Failure) -> bool:
    """Whether the answer is the right one for the input with some field's bytes reversed."""
    stream, data, reply = failure.sample.stream, failure.sample.data, failure.verdict.reply
    for span in failure.case.vector.reading.trace.spans[-FEW:] if len(data) < 64 else ():
        swapped = data[: span.start] + data[span.start : span.end][::-1] + data[span.end :]
        if swapped == data:
            continue
        if reply.kind == "hex" and reply.content == swapped:
            return True
        reading = stream.read(swapped)
        is_comparable = reply.kind == "value" and not reading.error
        if is_comparable and not difference(
            reading.value, reply.content, stream.root, stream.grammar
        ):
            return True
    return False


def _any_type(trial: AnswerTrial, value: Any) -> str:
    stream = trial.sample.stream
    siblings = _ordinary(stream)
    is_bare = stream.schema is None and not isinstance(value, list | dict | values.Pairs)
    most = max(ENOUGH, 2 * len(siblings) // 3)
    if is_bare:
        bare = [sample for typed in siblings if (sample := encoded(stream, *typed))]
        return "a scalar at the top" if _settle(trial, bare, most, alike=True) else ""
    if stream.schema is None and isinstance(value, list) and len(value) == 1:
        [value] = value
    if _settle(trial, _samples(stream, siblings), most, alike=True):
        return "most values"
    top = whole(stream.root, value)
    integers = [place for place in walk(stream.grammar, top, FEW) if type(place.value) is int]
    telling = [place for place in integers if place is top or place.value not in (1, 2)]
    if len(telling) != 1 or is_untyped(telling[0].node):
        return ""
    return _any_integer(trial, telling[0], "" if telling[0] is top else "nested ")


def _any_integer(trial: AnswerTrial, place: Place, position: str) -> str:
    stream, value = trial.sample.stream, place.value
    kinds = [node for node, other in _ordinary(stream) if type(other) is int]
    # Without a sign, a type has the same boundary at twice the number.
    numbers = [value] if is_ordinary(value) else [value, 2 * value, 2 * value + 1]
    of_each = (_samples(stream, (place.put(node, n) for n in numbers)) for node in kinds)
    failing = [
        found for each in of_each if (found := next(filter(trial.fails_at_any_line, each), None))
    ]
    if _settle(trial, failing, ENOUGH, alike=True):
        return position + f"{quality(value)} integers".strip()
    if position:
        return ""
    domains = stream.grammar.scalars
    twins = [s for s in failing if domains[s.stream.root.kind] == domains.get(stream.root.kind)]
    if not is_ordinary(value) and twins:  # one boundary in two types of one range is one bug
        trial.take(twins[0])
    return ""


def ordinary_containers_for(trial: AnswerTrial) -> dict[str, Sample]:
    """Of the first scalar that is not itself at fault. None if the input's type is no container."""
    stream = trial.sample.stream
    siblings = _ordinary(stream)
    if stream.schema is None or any(node.kind == stream.root.kind for node, _ in siblings):
        return {}
    for typed in siblings:
        if not any(trial.fails(sample, alike=False) for sample in _samples(stream, [typed])):
            return ordinary_containers(stream, *typed)
    return {}


def _any_container(trial: AnswerTrial, value: Any) -> str:
    stream, containers = trial.sample.stream, ordinary_containers_for(trial)
    if value is None:
        return "null" if _settle(trial, nulls(stream, containers), ENOUGH, alike=True) else ""
    containers.pop("referable", None)  # it fails whenever a record does
    is_ordinary_one = trial.sample.key in {sample.key for sample in containers.values()}
    is_shared = is_ordinary_one and _settle(trial, [*containers.values()], ENOUGH, alike=True)
    return "containers" if is_shared else ""


def _container_size(trial: AnswerTrial, reading: Reading) -> str:
    """Where a container states its size in bytes, that may matter and its items not."""
    stream, spans = trial.sample.stream, reading.trace.spans
    if not any(span.label.endswith(SIZE_WORDS) and span.end - span.start > 1 for span in spans):
        return ""
    sizes = [span.meaning for span in spans if span.label == "container size"]
    if not sizes or trial.fails(_list_of_size(stream, ONE_BYTE), alike=False):
        return ""
    large = [size for size in (ONE_BYTE + 1, *sizes[:2]) if ONE_BYTE < size < ONE_BYTE * SHORT_TEXT]
    lists = [_list_of_size(stream, size) for size in dict.fromkeys(large)]
    return "a container's size" if _settle(trial, lists, 1, alike=False) else ""


def _list_of_size(stream: Stream, size: int) -> Sample:
    """The shortest list of short texts that has so many bytes."""
    full = (size - 9) // (SHORT_TEXT + 3)  # less the headers of the list, and of each text
    lists = (stream.encode(["a" * SHORT_TEXT] * full + ["a" * last]) for last in count())
    return Sample(stream, next(data for data in lists if len(data) >= size))


def _any_size(trial: AnswerTrial, reading: Reading) -> str:
    spans = reading.trace.spans
    sizes = [s.meaning for s in spans if s.label.endswith(SIZE_WORDS) and type(s.meaning) is int]
    if not sizes:
        return ""
    # A text may be too long for a length field, or the whole input for a buffer.
    large = [size for size in (*sizes[::-1][:2], max(sizes), len(trial.sample.data)) if size > FEW]
    for size in dict.fromkeys(large if max(sizes) > FEW else [1, *sizes]):
        if size <= MAX_SIZE and (words := _of_size(trial, size)):
            return words
    return ""


def _of_size(trial: AnswerTrial, size: int) -> str:
    stream = trial.sample.stream
    siblings = _ordinary(stream)
    integer = siblings[0][0]
    sized: list[Typed] = [(node, value * size) for node, value in siblings if value in ("a", b"a")]
    if size <= MAX_ITEMS:
        sized += _containers(stream, integer, size)
    samples = _samples(stream, sized)
    numbers = _samples(stream, [(integer, size), (integer, 1)])
    if len(numbers) == 2 and not is_ordinary(size):
        number, ordinary = (trial.fails(sample, alike=False) for sample in numbers)
        if number and not ordinary and _settle(trial, samples, 2, alike=False):
            trial.take(numbers[0])  # the lengths are written as that number is
            shrink(trial)
            return _any_type(trial, trial.sample.stream.decode(trial.sample.data)) or subject_of(
                trial.failure.case, trial.sample
            )
    if not _settle(trial, samples, ENOUGH, alike=False):
        return ""
    return "large sizes" if size > FEW else "any size" if size else "empty values"


def _containers(stream: Stream, integer: Node, size: int) -> list[Typed]:
    if stream.schema is None:
        return [(integer, [1] * size)]
    keys = [f"k{index:x}" for index in range(size)]
    text = next(node for node, value in _ordinary(stream) if value == "a")
    entries = [[key, values.Variant(integer.kind, 1)] for key in keys]
    return [
        (Node("array", [integer]), [1] * size),
        (Node("map", [text, integer]), dict.fromkeys(keys, 1)),
        (Node("collection"), values.Collection(entries)),
    ]
