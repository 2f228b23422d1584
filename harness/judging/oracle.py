"""Turns any bytes into a vector, using the reference's trace to decide which answers pass.

If an input depends on a `should` rule, or breaks one, failing it is only a warning. If that rule
is a `may`, any value or clean refusal passes. A `may` that is marked `refusable` allows a refusal,
but not a wrong value.
"""

from collections.abc import Mapping

from binconform.harness.core.claims import memory_limit
from binconform.harness.core.entries import EntryPoint
from binconform.harness.core.errors import SetupError
from binconform.harness.core.model import LEVELS, Allowed, Call, Case, Reading, Rule, Stream, Vector
from binconform.harness.generation.samples import Sample
from binconform.reference import EncodeError
from binconform.reference.reader import Trace
from binconform.reference.schemas import SchemaError

VALID = Rule(
    "valid-input",
    text="What our reference reads as valid decodes to its value, and that value encodes.",
)
# A short input of zero-size items can be valid and hold a billion of them. Even a hang is then no
# bug, so inputs that depend on this rule get no case.
UNBOUNDED = "empty-items"
# In every format, mishandling this key is only a warning: see the scenarios' rule `any-name`.
RESERVED_KEY = b"__proto__"


def decoding_case(
    stream: Stream, data: bytes, rules: Mapping[str, Rule], reading: Reading | None = None
) -> Case | None:
    """The case that decodes these bytes. Pass `reading` if the reference has already read them."""
    reading = reading or stream.read(data)
    vector = _vector(stream, data, reading, rules)
    vector.max_memory = memory_limit(data, reading)
    if reading.error:
        vector.reject = "decode"
    else:
        vector.only = "decode"
    return None if UNBOUNDED in reading.trace.rules else Case(vector, "decode", vector.rule)


def encoding_case(decoding: Case, rules: Mapping[str, Rule]) -> Case | None:
    """The case that encodes the value of a decoding case. None if that input is invalid."""
    stream, reading = decoding.vector.stream, decoding.vector.reading
    if reading.error:
        return None
    data = decoding.vector.data
    try:
        canonical = stream.encode(reading.value)
    except EncodeError:  # the reference's own round trip is broken, and this case will say so
        canonical = data
    if canonical != data:
        data, reading = canonical, stream.read(canonical)
    vector = _vector(stream, data, reading, rules)
    vector.only, vector.value = "encode", decoding.vector.value
    return Case(vector, "encode", vector.rule)


def case_for(
    sample: Sample, operation: str, rules: Mapping[str, Rule], entry: EntryPoint | None = None
) -> Case | None:
    """The sample's case. An entry for the other direction is ignored, giving a plain call."""
    case = decoding_case(sample.stream, sample.data, rules)
    if case and operation == "encode":
        case = encoding_case(case, rules)
    if case and entry and entry.direction == case.direction:
        case.vector.entry = entry
    return case


def case_of_call(
    call: Call, format: str, dialect: str | None, rules: Mapping[str, Rule]
) -> Case | None:
    stream = Stream(format, dialect, call.schema, call.options)
    try:
        stream.grammar.settings(None, call.options)
        stream.root = stream.grammar.parse(call.schema)
    except SchemaError as error:
        raise SetupError(f"{call.place}: {error}") from None
    return case_for(Sample(stream, call.data), call.operation, rules, call.entry)


def _vector(stream: Stream, data: bytes, reading: Reading, rules: Mapping[str, Rule]) -> Vector:
    furthest = reading
    if reading.trace.may_be_opaque:  # a codec that does not look inside that field reads on
        furthest = stream.read_with(Trace(keeps_opaque=True), data)
    depended_on = [rules[name] for name in sorted(furthest.trace.rules)]
    refusable = any(rule.refusable for rule in depended_on)
    broken = [rules[one.error.rule] for one in (reading, furthest) if one.error]
    binding = [*broken, *(rule for rule in depended_on if not rule.refusable), VALID]
    weakest = max(binding, key=lambda rule: LEVELS.index(rule.level))
    rule = broken[0] if broken else VALID if weakest.level == "must" else weakest
    vector = Vector("drawn", rule, weakest.level, stream, data, reading.value)
    if rule is VALID and RESERVED_KEY in data:
        vector.level = "should"
    vector.reading = reading
    vector.allowed = Allowed(anything=weakest.level == "may", rejection=refusable and not broken)
    if reading.error and not furthest.error:
        vector.allowed.values = [furthest.value]
    return vector
