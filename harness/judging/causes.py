"""A cause is what one fix would cure: the kind of problem, the operation, and the place.

It is read from a failure's smallest input. The place is the line that raised where that is the bug
itself; otherwise it is the rule that the input breaks, or what is left of a valid one.
"""

import re
from dataclasses import dataclass
from pathlib import Path

from binconform.harness.core.model import Case
from binconform.harness.generation.samples import Sample

from .judge import Verdict
from .subjects import subject_of

LOOP = "a loop that does not end"
SANITIZER = "SUMMARY: "
MESSAGE_WORDS = 6
PARTICULARS = re.compile(
    r"""(?<!\w)b?('.*?('|$)|".*?("|$))|`.*`|[\[{(<].*|\S*\d\S*|\b(None|True|False|nan|inf)\b"""
)
EXCEPTION = re.compile(r"([\w.$\\]+)(?:: (.*))?")
FRAME = re.compile(r'SUMMARY: .*|File "(?P<file>.*)", line \d+ in .*')
OWN_FRAME = re.compile(r"#\d+ (?!__|\w*(?:mem|str)[a-z]+ )(\S+) (\S+:\d+)")
LINE_NUMBER = re.compile(r":\d+|, line \d+")
OUT_OF_STACK = re.compile(r"Recursion|StackOverflow|call stack|stack[ -]overflow", re.IGNORECASE)
STANDARD_LIBRARY = re.compile(r"/lib/python[\d.]+/(?!(site|dist)-packages/)")
SHIPPED_ADAPTERS = {path.name for path in (Path(__file__).parent.parent / "adapters").glob("*.*")}


@dataclass
class Failure:
    sample: Sample
    case: Case
    verdict: Verdict

    @classmethod
    def of(cls, case: Case, verdict: Verdict) -> "Failure":
        return cls(Sample(case.vector.stream, verdict.data), case, verdict)

    @property
    def operation(self) -> str:
        return self.case.direction

    @property
    def line(self) -> str:
        """Where the codec raised. An adapter's line says nothing: all errors pass through it."""
        reply = self.verdict.reply
        if not _is_the_codecs(re.split(r"[:\s]", reply.where)[0]):
            return ""
        by_chance = reply.kind == "timeout" or OUT_OF_STACK.search(self.headline)
        return "" if by_chance else reply.where

    @property
    def headline(self) -> str:
        reply = self.verdict.reply
        is_text = reply.kind not in ("value", "hex")
        return reply.content.partition("\n")[0] if is_text else ""

    @property
    def raised(self) -> str:
        """An unexpected exception's class and line, if this is one and they are known."""
        return self.manner if self.verdict.problem == "unclean" and self.line else ""

    @property
    def manner(self) -> str:
        """What the implementation said and where, without what varies with the input."""
        reply = self.verdict.reply
        named = EXCEPTION.fullmatch(self.headline)
        if reply.kind == "timeout":
            return reply.where
        if OUT_OF_STACK.search(self.headline):
            return named[1] if named else "out of stack"
        if self.line:
            return f"{named[1]} at {self.line}" if named else f"at {self.line}"
        frames = FRAME.finditer(reply.content if reply.kind == "crash" else "")
        frame = next((frame for frame in frames if _is_the_codecs(frame["file"] or "")), None)
        if frame is None:
            return gist(self.headline)
        place = re.sub(r"[^ (]*/", "", frame[0].replace('"', ""))
        if place.startswith(SANITIZER) and (own := OWN_FRAME.search(reply.content)):
            # Its summary may name no more than the sanitizer's own memcpy.
            place = f"{' '.join(place.split()[:3])} in {own[1]} {own[2].rpartition('/')[2]}"
        if OUT_OF_STACK.search(place):
            return "out of stack"
        return place if place.startswith(SANITIZER) else f"{gist(self.headline)} at {place}"

    @property
    def signature(self) -> tuple[str, str]:
        """Equal for two inputs that fail alike."""
        if self.verdict.problem in ("crash", "unclean") or self.line:
            return self.verdict.problem, self.manner
        return self.verdict.problem, ""  # a refusal's words follow the input more than the bug

    @property
    def symptom(self) -> tuple[str, str]:
        """The signature without its line. What is missing from all code shows at many lines."""
        problem, manner = self.signature
        return problem, manner.removesuffix(self.line)

    @property
    def cause(self) -> str:
        """The cause, taking this input to be the smallest."""
        return self.named("" if self.is_placed else subject_of(self.case, self.sample))

    @property
    def is_placed(self) -> bool:
        """Whether the line is the bug, whatever input reaches it. A refusal's is only a symptom."""
        return bool(self.raised) or self.manner.startswith(SANITIZER)

    def named(self, subject: str) -> str:
        place = self.manner if self.signature[1] or self.is_a_loop else ""
        if self.is_placed:
            named = EXCEPTION.fullmatch(self.headline)
            subject = gist((named[2] or "") if named else self.headline) if self.raised else ""
        heading = f"{self.verdict.problem} in {self.operation}"
        return f"{heading}: {', '.join(filter(None, [place, subject]))}".removesuffix(": ")

    @property
    def is_a_loop(self) -> bool:
        return self.headline == LOOP


def _is_the_codecs(path: str) -> bool:
    file = path.rpartition("/")[2]
    is_an_adapter = file in SHIPPED_ADAPTERS or "adapter" in file.lower()
    return not is_an_adapter and not STANDARD_LIBRARY.search(path)


def without_manner(cause: str) -> str:
    """A crash with no line may end otherwise each time: a wild read faults, or fills the memory."""
    heading, _, place = cause.partition(": ")
    is_wild = heading.startswith("crash") and " at " not in f" {place}" and SANITIZER not in place
    return f"{heading}: {place.rpartition(', ')[2]}" if is_wild else cause


def gist(message: str) -> str:
    """A message tends to say what is wrong first, and then where and with what."""
    words = PARTICULARS.sub(" ", message[:300]).split()[:MESSAGE_WORDS]
    return " ".join(words).rstrip(":,")[:100]


def steady(cause: str) -> str:
    """A cause without its line number, for files that must not change when lines move."""
    return LINE_NUMBER.sub("", cause)
