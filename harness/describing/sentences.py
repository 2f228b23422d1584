"""Causes as sentences that could be a bug's title."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from binconform.harness.core.entries import ENTRIES, VALIDATOR, Form
from binconform.harness.core.notation import show
from binconform.harness.core.text import counted
from binconform.harness.diagnosing.cause import ANY_UNUSUAL, SIZES, TOP, VALID, Cause, Trigger
from binconform.harness.judging.answers import SANITIZER
from binconform.harness.judging.judge import PROBLEMS

MAX_TYPES, MAX_PHRASES, EXAMPLES = 9, 4, 3
OPENINGS = {
    "refused": "refuses to {operation} {subject}",
    "wrong-value": "decodes {subject} to the wrong value",
    "wrong-bytes": "writes wrong bytes for {subject}",
    "accepted": "{accepts} {subject}",
    "swallowed": "ignores the error, when {operating} {subject}",
    "timeout": "hangs on {operating} {subject}",
}
VERDICTS = {"refused": "refuses", "accepted": "accepts"}
FORMS = {
    "size": "a size that takes more bytes than it needs",
    "value": "a value that is stored in a wider form than it needs",
}
# For a cause that was read from a known-failures file, which does not store its unit.
USUAL_UNITS = {"size": "byte", "bytes": "byte", "count": "item", "character": "character"}
MEASURES = {
    "exponent": "a binary exponent",
    "precision": "a precision in bits",
    "scale": "a scale",
    "seconds": "a Unix time",
    "milliseconds": "a millisecond part",
}
SORTS = {
    "NaN": "a NaN {}",
    "infinite": "an infinite {}",
    "0.0": "the {} 0.0",
    "-0.0": "the {} -0.0",
}


def sentence(line: Sequence[Cause]) -> str:
    first, trigger = line[0], line[0].trigger
    if trigger.observed:
        return trigger.observed + "; other inputs may pass" * first.some
    if trigger.after:
        return f"Fails after {trigger.after}, on input that passes in a fresh process"
    if trigger.flaky:
        return f"Sometimes {PROBLEMS[first.problem]}, and sometimes passes, on the same input"
    whole_types = {c.trigger.type for c in line if c.trigger.is_whole_type}
    told = [
        cause
        for cause in line
        if (cause.problem == first.problem or cause.reversed)
        and bool(cause.trigger.rule) == bool(trigger.rule)
        if cause.entry == first.entry or not isinstance(ENTRIES.get(first.entry), Form)
        if cause.trigger.type not in whole_types or cause.trigger.is_whole_type
    ]
    text = _claim(told or [first])
    if first.detail and not first.reversed:
        text += f": {first.detail}"
    if any(cause.problem != first.problem for cause in line) and not first.reversed:
        text += "; some inputs fail in other ways"
    elif len(line) == 1 and first.passes:
        text += f"; {first.passes} passes"
    if any(cause.local for cause in told):
        text += "; only in some positions"
    if options := sorted({cause.spared_by for cause in told} - {""}):
        text += f"; the option {_listed(options)} can avoid it"
    if first.cut_short and not first.passes:
        text += "; this may not be the smallest input"
    return text


def _claim(line: Sequence[Cause]) -> str:
    first, entry = line[0], ENTRIES.get(line[0].entry)
    operating, subject = f"{first.operation[:-1]}ing", _subject(line)
    opening = OPENINGS.get(first.problem, "")
    if isinstance(entry, Form):
        subject += f" {entry.words}"
    elif entry and len(line) > 1:  # a stream's bug strikes most types, so a list would say nothing
        subject = f"{_subject([first])} (and other values)"
    if ", or " in subject and not (first.reversed or opening.endswith("{subject}")):
        subject += ","  # so that the words after a long list do not read as part of its last item
    if entry == VALIDATOR and first.problem in VERDICTS:
        return f"Its validator {VERDICTS[first.problem]} {subject}"
    if first.reversed:
        claim = f"reverses the byte order when {operating} {subject}"
    elif opening:
        accepts = "encodes" if first.operation == "encode" else "accepts"
        claim = opening.format(
            operation=first.operation, operating=operating, accepts=accepts, subject=subject
        )
    else:
        more = len({cause.place for cause in line}) - 1
        elsewhere = f" and at {counted(more, 'other line')}" if more and first.place else ""
        claim = f"{operating} {subject} {_outcome(first)}{elsewhere}"
    if entry and not isinstance(entry, Form):
        claim = f"{entry.words}, {claim}"
    return claim[0].upper() + claim[1:]


def _outcome(cause: Cause) -> str:
    if cause.is_panic:
        return cause.place.replace("panic", "panics", 1)
    if cause.problem == "unclean" and cause.place:
        return f"raises {'an exception ' * cause.place.startswith('at ')}{cause.place}"
    if cause.problem == "crash" and cause.place:
        place = cause.place.removeprefix(SANITIZER)
        return f"crashes {place}" if place.startswith("at ") else f"crashes with {place}"
    return PROBLEMS[cause.problem]


def _subject(line: Sequence[Cause]) -> str:
    """Such as "a short, integer or long of 256 or more, or any double"."""
    has_several = len(line) > 1
    line = _without_scattered_values(line)
    # Places are joined within one type, and types only if their places agree, so that the
    # sentence names no pair of a type and a place that was not seen to fail.
    places: dict[tuple[object, ...], list[Cause]] = defaultdict(list)
    for cause in line:
        condition = replace(cause.trigger, within=cause.trigger.within[:1] and ("",))
        places[condition, cause.unit, cause.some, cause.exact, cause.but].append(cause)
    alike: dict[tuple[Trigger, object], list[Cause]] = defaultdict(list)
    for (_, *wording), causes in places.items():
        within = tuple(sorted({name for cause in causes for name in cause.trigger.within}))
        alike[replace(causes[0].trigger, type="", within=within), tuple(wording)] += causes
    phrases, is_partial = [], False
    for (condition, _), causes in alike.items():
        names = list(dict.fromkeys(cause.trigger.type for cause in causes))
        is_partial |= len(names) > MAX_TYPES
        types = _listed(names[:MAX_TYPES]) if all(names) else ""  # no type means every type
        # "Or more" is not needed for a single cause, whose sentence ends in the size that passes.
        is_open = has_several and condition.most is None and condition.least > 1
        phrases.append(_phrase(causes[0], condition, types, is_open))
    phrases = list(dict.fromkeys(phrases))
    if len(phrases) <= MAX_PHRASES and not is_partial:
        return _listed(phrases, ", or ")
    if all(cause.trigger.measure in SIZES and cause.size for cause in line):
        return f"some inputs of {min(cause.size for cause in line):,} bytes or more"
    return f"many kinds of input, such as {_listed(phrases[:EXAMPLES], ', or ')}"


def _without_scattered_values(line: Sequence[Cause]) -> list[Cause]:
    """Where only "some values" of a type are known to fail, one cause is example enough."""
    vague = {c.trigger.type for c in line if c.some or c.trigger.sort == ANY_UNUSUAL}
    examples = {
        cause.trigger.type: cause for cause in reversed(line) if cause.trigger.type in vague
    }
    return [
        replace(cause, some=True) if cause.trigger.type in vague else cause
        for cause in line
        if examples.get(cause.trigger.type, cause) is cause
    ]


def _by_rule(trigger: Trigger, cause: Cause) -> str:
    if trigger.sort == VALID:
        return f"{cause.example or 'some valid input'} (rule {trigger.rule})"
    if trigger.rule == "limits":
        return "very deeply nested input"
    invalid = (
        "invalid input" if cause.operation == "decode" else "a value that the format does not allow"
    )
    return invalid if cause.is_placed else f"{invalid} (rule {trigger.rule})"


def _listed(words: Iterable[str], last: str = " or ") -> str:
    *head, tail = dict.fromkeys(words)
    return f"{', '.join(head)}{last}{tail}" if head else tail


def with_article(noun: str) -> str:
    return f"{'an' if noun[:1] in 'aeio' else 'a'} {noun}"


def _phrase(cause: Cause, trigger: Trigger, noun: str, or_more: bool) -> str:
    if trigger.rule:
        return _by_rule(trigger, cause)
    if trigger.form:
        form = FORMS.get(trigger.form, "a value in another form than our reference writes")
        return f"some input with {form}"
    is_whole_input = trigger.measure == "bytes" and not trigger.depth
    noun = noun or ("scalar" if trigger.within else "input" if is_whole_input else "value")
    unit = cause.unit or USUAL_UNITS.get(trigger.measure, "")
    if cause.some:
        words = [_some(trigger, noun, unit)]
    elif cause.exact:
        words = [f"the {noun} {show(trigger.contains or chr(trigger.least))}"]
    else:
        words = [_part(trigger, noun, unit) + (f" but {cause.but}" if cause.but else "")]
    if or_more and trigger.measure in SIZES and not cause.some:
        words.append("or more")
    if trigger.within == (TOP,):
        words.append("as the whole input")
    elif trigger.within:
        words.append(f"in {with_article(_listed(trigger.within))}")
    if trigger.depth > 1 + (noun in ("key", "name")):
        words.append(f"nested {trigger.depth} deep")
    elif trigger.depth and not trigger.within:
        words.append("inside a container")
    if trigger.beside:
        words.append(f"beside {counted(trigger.beside, 'other item')}")
    if trigger.options:
        words.append(f"with the option {_listed(trigger.options, ' and ')}")
    return " ".join(words)


def _some(trigger: Trigger, noun: str, unit: str) -> str:
    """For a trigger that has a counter-example, or was not tested: it is only an example."""
    kind = f"some {noun}s" if noun in ("value", "input") else f"some values of type {noun}"
    least = -trigger.least if trigger.measure.startswith("negative") else trigger.least
    if trigger.measure in SIZES and least > 1:
        example = (
            f"{with_article(f'{trigger.sort} one') if trigger.sort else 'one'} of {least:,} {unit}s"
        )
    elif trigger.measure in ("number", "negative"):
        example = f"{least:,}"
    elif trigger.measure == "character":
        example = f"one with {_characters(least, least, unit)}"
    elif words := MEASURES.get(trigger.measure.removeprefix("negative ")):
        example = f"one with {words} of {least:,}"
    elif trigger.contains:
        example = show(trigger.contains)
    elif trigger.sort not in ("", ANY_UNUSUAL) or trigger.most == 0:
        example = _part(trigger, noun, unit)
    else:
        return kind
    return f"{kind} (such as {example})"


def _part(trigger: Trigger, noun: str, unit: str) -> str:
    least, most = trigger.least, trigger.most
    if trigger.contains:
        return f"{with_article(noun)} that contains {show(trigger.contains)}"
    if trigger.measure in SIZES:
        noun = f"{trigger.sort} {noun}".strip()
        if least <= 1 and not most:
            return with_article(f"{'empty' if most == 0 else 'non-empty'} {noun}")
        amount = f"exactly {least:,}" if least == most else f"{least:,}"
        amount += f" to {most:,}" if most and most > least else ""
        return f"{with_article(noun)} of {amount} {unit}s"
    if trigger.measure == "character":
        return f"{with_article(noun)} with {_characters(least, most, unit)}"
    if trigger.measure:
        if words := MEASURES.get(trigger.measure.removeprefix("negative ")):
            noun += f" with {words}"
        return _numbers(noun, least, most, -1 if trigger.measure.startswith("negative") else 1)
    if trigger.sort == ANY_UNUSUAL:
        return f"some values of type {noun}"
    usual = f"a {trigger.sort} {{}}" if trigger.sort else "any {}"
    return SORTS.get(trigger.sort, usual).format(noun)


def _characters(least: int, most: int | None, unit: str) -> str:
    first, last = (f"{n:#04x}" if unit == "byte" else f"U+{n:04X}" for n in (least, most or 0))
    if least != most:
        return f"a {unit} from {first} {f'to {last}' if most else 'up'}"
    is_printable = chr(least).isprintable() and unit != "byte"
    return f'the {unit} "{chr(least)}"' if is_printable else f"the {unit} {first}"


def _numbers(noun: str, least: int, most: int | None, sign: int) -> str:
    if most is None:
        return f"{with_article(noun)} of {sign * least:,} or {'less' if sign < 0 else 'more'}"
    low, high = sorted([sign * least, sign * most])
    if low < high:
        return f"{with_article(noun)} from {low:,} to {high:,}"
    return f"{with_article(noun)} of {low:,}" if " with " in noun else f"the {noun} {low:,}"
