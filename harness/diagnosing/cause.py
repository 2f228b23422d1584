"""A cause as a record. Only `describing/` turns it into words, and nothing reads those back."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from binconform.harness.judging.answers import (
    FATAL_PROBLEMS,
    SANITIZER,
    Answer,
    Severity,
    without_line_numbers,
)

from .sequences import Step

TOP = "top"  # in `within`: the part is the whole input
ANY_UNUSUAL = "other"  # as a `sort`: any value of the type but the ordinary one
SIZES = ("size", "count", "bytes")  # the measures of how large a part is
VALID = "valid"  # as the `sort` beside a `rule`: the input is valid, and fails that rule's vector


@dataclass(frozen=True)
class Trigger:
    """What sets the inputs that fail apart. Known-failures files store these fields by name.

    With none set, any input fails. Otherwise it is one of three things.

    A valid input that has a certain part:
        type: of that part, such as "text", "list" or "key".
        measure: which of its numbers matters: size, count, bytes, number, negative, character,
            or one that the catalogue gives its type, such as exponent.
        least, most: the range of that number that fails.
        sort: such as "NaN". contains: a piece of text, or bytes as hex.
        within, depth, beside: the containers in which it fails, how deep, and with how many others.
        options: those that the stream must have.
    Bytes that our reference would not write:
        rule: the one that they break. form: the role of a field that is valid but unusual.
    Something other than the input:
        after: the earlier calls. flaky: nothing that we could find.
        observed: what a scenario saw that no single call shows, such as a shared buffer.
    """

    type: str = ""
    measure: str = ""
    least: int = 0
    most: int | None = None
    sort: str = ""
    contains: str = ""
    within: tuple[str, ...] = ()
    depth: int = 0
    beside: int = 0
    options: tuple[str, ...] = ()
    rule: str = ""
    form: str = ""
    after: str = ""
    flaky: bool = False
    observed: str = ""

    @property
    def is_whole_type(self) -> bool:
        """Whether any value of its type fails, wherever it stands."""
        return self == Trigger(type=self.type)

    @property
    def is_narrow(self) -> bool:
        """Whether only a few values of its type fail, or a range with an end."""
        return bool(self.contains) or self.most is not None

    @property
    def has_boundary(self) -> bool:
        """Whether it names a size, count, number or depth at which failure begins."""
        return bool(self.measure) or self.depth > 1

    def without_its_container(self) -> "Trigger":
        """Without its type and its place. That a container is not empty is left out too."""
        bare = replace(self, type="", within=(), depth=0, beside=0)
        is_not_empty = (self.measure, self.least, self.most) == ("count", 1, None)
        return replace(bare, measure="", least=0) if is_not_empty else bare

    @property
    def is_steady(self) -> bool:
        """Whether the input alone decides the result, and not earlier calls or chance."""
        return not (self.after or self.flaky)


@dataclass(frozen=True)
class Cause:
    """What one fix would cure. The first five fields are its identity; the rest describe it."""

    operation: str
    problem: str
    place: str
    trigger: Trigger
    entry: str = ""  # the name of the way into the codec, if that is not the plain call

    harm: str = field(default="", compare=False)
    unit: str = field(default="", compare=False)  # of its measure, such as "character"
    passes: str = field(default="", compare=False)  # the nearest that does, such as "255"
    detail: str = field(default="", compare=False)  # what happens to the smallest input
    size: int = field(default=0, compare=False)  # of that input, in bytes
    passing_size: int = field(default=0, compare=False)  # of the nearest, if a size is the trigger
    reversed: bool = field(default=False, compare=False)  # some field's bytes come out backwards
    # What came of testing the trigger as a prediction.
    some: bool = field(default=False, compare=False)  # a value that holds it may pass
    exact: bool = field(default=False, compare=False)  # a longer text that `contains` it passes
    but: str = field(default="", compare=False)  # the one value that passes, such as "zero"
    local: bool = field(default=False, compare=False)  # the same part passes in another place
    spared_by: str = field(default="", compare=False)  # an option with which the input passes
    cut_short: bool = field(default=False, compare=False)  # the budget ran out
    example: str = field(default="", compare=False)  # the input, if it has no trigger but its rule

    @property
    def is_fatal(self) -> bool:
        return self.problem in FATAL_PROBLEMS

    @property
    def is_placed(self) -> bool:
        """Whether the line of code identifies the bug, as that of an unexpected exception does.

        The line of a deliberate refusal does not, since many different bugs end there.
        """
        is_unexpected = self.problem == "unclean" or self.is_panic or SANITIZER in self.place
        return bool(self.place) and is_unexpected

    @property
    def is_panic(self) -> bool:
        return self.place.startswith("panic at ")

    def shows_as(self, failure: Answer, *, at_any_line: bool = False) -> bool:
        """Whether the failure has this cause's symptom. A crash and a hang count as the same."""
        problem = failure.verdict.problem
        if problem != self.problem and not (self.is_fatal and problem in FATAL_PROBLEMS):
            return False
        return at_any_line or self.place in (failure.place, without_line_numbers(failure.place))

    def may_strike(self, severity: Severity) -> bool:
        """Whether it needs earlier calls or chance, and so may fail any case as badly as this."""
        is_too_mild = self.harm == "warning" and severity >= Severity.FAILURE
        is_as_bad = self.is_fatal == (severity is Severity.FATAL) and not is_too_mild
        return is_as_bad and not self.trigger.is_steady

    def as_stored(self) -> "Cause":
        return replace(self, place=without_line_numbers(self.place))


@dataclass(eq=False)
class Diagnosis:
    """A cause with its evidence. One that was read from a file may have none.

    after: the earlier calls that it needs. chance: (failures, tries), if it is flaky.
    sequence: the calls on one stream that end in the failure, in words.
    error: the error of our own that kept us from finding the cause.
    """

    cause: Cause
    smallest: Answer | None = None
    passing: Answer | None = None
    after: Sequence[Step] = ()
    chance: tuple[int, int] | None = None
    sequence: Sequence[str] = ()
    error: str = ""
