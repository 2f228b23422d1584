"""An answer of the codec: how severe it is, and where the implementation says that it failed."""

import re
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path
from typing import Any

from binconform.harness.core.model import Case
from binconform.harness.drivers.allocation import is_over_max_memory
from binconform.harness.generation.samples import Sample

from .verdicts import NO_FAILURE, Verdict

LOOP = "a loop that does not end"
FATAL_PROBLEMS = ("crash", "timeout")
SANITIZER = "SUMMARY: "
MESSAGE_WORDS = 6
PARTICULARS = re.compile(
    r"""(?<!\w)b?('.*?('|$)|".*?("|$))|`.*`|[\[{(<].*|\S*\d\S*|\b(None|True|False|nan|inf)\b"""
)
EXCEPTION = re.compile(r"([\w.$\\]+)(?:: (.*))?")
FRAME = re.compile(r'SUMMARY: .*|File "(?P<file>.*)", line \d+ in .*')
OWN_FRAME = re.compile(r"#\d+ (?!__|\w*(?:mem|str)[a-z]+ )(\S+) (\S+:\d+)")
LINE_NUMBER = re.compile(r"(?<=\w):\d+|, line \d+")
OUT_OF_STACK = re.compile(r"Recursion|StackOverflow|call stack|stack[ -]overflow", re.IGNORECASE)
STANDARD_LIBRARY = re.compile(r"/lib/python[\d.]+/(?!(site|dist)-packages/)")
HARNESS_FOLDER = Path(__file__).parent.parent


class Severity(IntEnum):
    UNSUPPORTED = 0
    PASS = 1
    UNCLEAN_REFUSAL = 2  # right to refuse, but by an unexpected exception
    WARNING = 3
    FAILURE = 4
    FATAL = 5  # a crash or a hang


def severity_of(case: Case, verdict: Verdict) -> Severity:
    if verdict.problem in NO_FAILURE:
        return Severity.UNSUPPORTED if verdict.problem else Severity.PASS
    if verdict.problem in FATAL_PROBLEMS:
        return Severity.FATAL
    if verdict.excused:
        return Severity.UNCLEAN_REFUSAL
    is_warning = (verdict.level or case.vector.level) == "should"
    return Severity.WARNING if is_warning else Severity.FAILURE


def broken_rule(case: Case) -> str:
    """The rule that the input breaks. Empty if it is valid."""
    vector = case.vector
    if case.operation != "truncate" and not vector.reject:
        return ""
    error = vector.reading.error if vector.reject == "decode" else None
    return error.rule if error else case.rule.id


@dataclass(frozen=True)
class Answer:
    """One judged call: the input, and what the codec made of it, right or wrong.

    observed, lines, declined: what a scenario says of the call, as on its `Attempt`.
    is_behind: the call was made only to see behind an earlier failure of the same case.
    """

    sample: Sample
    case: Case
    verdict: Verdict
    observed: str = ""
    lines: tuple[tuple[str, str], ...] = ()
    declined: bool = False
    is_behind: bool = False

    @classmethod
    def of(cls, case: Case, verdict: Verdict, **more: Any) -> "Answer":
        return cls(Sample(case.vector.stream, verdict.data), case, verdict, **more)

    @property
    def since(self) -> int:
        """The first edition that would give this answer. A new memory limit counts if exceeded."""
        vector, is_over = self.case.vector, is_over_max_memory(self.verdict.reply)
        return max(vector.revised, self.verdict.since, vector.limited_since if is_over else 0)

    @property
    def operation(self) -> str:
        return self.case.direction

    @property
    def severity(self) -> Severity:
        return severity_of(self.case, self.verdict)

    @property
    def broken_rule(self) -> str:
        return broken_rule(self.case)

    @property
    def headline(self) -> str:
        """The first line of what the implementation said, if it gave no result."""
        reply = self.verdict.reply
        return "" if reply.kind in ("value", "hex") else reply.content.partition("\n")[0]

    @property
    def place(self) -> str:
        """Such as "KeyError at codec.py:7".

        Empty if no line is known, and for a hang or a stack overflow, whose line is arbitrary.
        """
        reply = self.verdict.reply
        if reply.kind == "timeout" or OUT_OF_STACK.search(self.headline):
            return ""
        if reply.where:
            named = EXCEPTION.fullmatch(self.headline)
            return f"{named[1]} at {reply.where}" if named else f"at {reply.where}"
        place = _place_in_stack(reply.content) if reply.kind == "crash" else ""
        return "" if OUT_OF_STACK.search(place) else place

    @property
    def raised(self) -> str:
        """An unexpected exception's class and line, if this is one and they are known."""
        if self.verdict.is_stack_error:
            return self.headline.partition(":")[0]
        return self.place if self.verdict.problem == "unclean" else ""

    @property
    def symptom(self) -> str:
        """Equal for inputs that fail alike. They may yet have different causes."""
        said = gist(self.headline) if self.verdict.problem in ("unclean", "crash") else ""
        where = self.place or self.verdict.reply.where or said
        return f"{self.verdict.problem} in {self.operation}: {where}".removesuffix(": ")

    @property
    def cause(self) -> str:
        """As much as can be said of the cause before any experiment."""
        return ", ".join(filter(None, [self.symptom, self.broken_rule]))


def _place_in_stack(report: str) -> str:
    """The codec's own frame in what a sanitizer, or Python on a fatal signal, has printed."""
    for frame in FRAME.finditer(report):
        file = frame["file"] or ""
        if STANDARD_LIBRARY.search(file) or Path(file).is_relative_to(HARNESS_FOLDER):
            continue
        place = re.sub(r"[^ (]*/", "", frame[0].replace('"', ""))
        if file:
            return f"at {place.removeprefix('File ').replace(', line ', ':')}"
        if own := OWN_FRAME.search(report):  # the SUMMARY line may name only the sanitizer's memcpy
            return f"{' '.join(place.split()[:3])} in {own[1]} {own[2].rpartition('/')[2]}"
        return place
    return ""


def gist(message: str) -> str:
    """The first few words of a message, without the numbers and quotes that vary by input."""
    words = PARTICULARS.sub(" ", message[:300]).split()[:MESSAGE_WORDS]
    return " ".join(words).rstrip(":,")[:100]


def without_line_numbers(text: str) -> str:
    """A place in the code as a file stores it, so that moving the codec's lines changes nothing."""
    return LINE_NUMBER.sub("", text)
