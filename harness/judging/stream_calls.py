"""The calls that put one case through a stream, and the one verdict that they come to.

Only the case's own value is judged. If a call that merely prepares for it goes wrong, the case is
unsupported, and another case reports that fault.
"""

from dataclasses import dataclass, replace
from typing import Any

from binconform.harness.core import entries
from binconform.harness.core.entries import StreamEntry
from binconform.harness.core.hexes import show_hex
from binconform.harness.core.model import Case, Vector
from binconform.harness.core.notation import show, to_notation
from binconform.harness.drivers.protocol import Implementation, Message, Reply, is_refusal
from binconform.reference.reader import Role

from .companions import damaged_at_the_end, misfits, neighbour
from .verdicts import NO_FAILURE, Verdict, inapplicable, judge_reply, unsupported

CONTINUE = {"continue": True}
READS_ON_SINCE = 4  # the edition until which a reader that read ahead was asked for no second value
SECOND_ON_A_STREAM = (
    entries.READ_AFTER_ANOTHER,
    entries.READ_ON_AFTER_REFUSAL,
    entries.WRITE_AFTER_ANOTHER,
    entries.WRITE_AFTER_REFUSAL,
)
# A longer input is tried at only this many offsets: near each end, and evenly in between.
EVERY_OFFSET_UP_TO = 48
AT_EACH_BYTE = {
    "split": "the first part ends after byte {offset} of {size}",
    "fails_at": "the stream raised an I/O error at offset {offset}, and the caller was not told",
}


def position(reply: Reply) -> int | None:
    """How many bytes the stream had moved after the call, if the adapter said."""
    moved = reply.extra.get("position")
    return moved if type(moved) is int else None


def has_references(vector: Vector) -> bool:
    """Gambas numbers the objects of a whole stream, so such bytes are right only at its start."""
    return any(span.role is Role.REFERENCE for span in vector.reading.trace.spans)


def _is_binding(verdict: Verdict) -> bool:
    """Whether it is neither a pass nor only a warning."""
    return bool(verdict.problem) and verdict.level != "should" and not verdict.excused


def _is_a_misreading(verdict: Verdict) -> bool:
    """Whether a valid value was refused or changed. A crash, a panic or a hang is worse."""
    return verdict.problem in ("refused", "unclean", "wrong-value") and not verdict.reply.is_panic


def offsets(size: int) -> list[int]:
    if size <= EVERY_OFFSET_UP_TO:
        return list(range(size))
    third = EVERY_OFFSET_UP_TO // 3
    spread = (size * step // third for step in range(third))
    return sorted({*range(third), *spread, *range(size - third, size)})


@dataclass
class StreamCalls:
    """Runs one case on a stream. `request` is the case's own, with its entry's `stream` script."""

    case: Case
    request: Message
    implementation: Implementation
    thorough: bool = False  # go on past the first offset that fails

    @property
    def vector(self) -> Vector:
        return self.case.vector

    def verdict(self, entry: StreamEntry) -> Verdict:
        sequence = {
            entries.READ_BEFORE_ANOTHER: self._read_before_another,
            entries.READ_AFTER_ANOTHER: self._read_after_another,
            entries.READ_AFTER_REFUSAL: self._read_after_refusal,
            entries.READ_ON_AFTER_REFUSAL: self._read_on_after_refusal,
            entries.WRITE_AFTER_ANOTHER: self._write_after_another,
            entries.WRITE_AFTER_REFUSAL: self._write_after_refusal,
            entries.WRITE_AFTER_FAILURE: self._write_after_failure,
        }.get(entry)
        if entry == entries.WRITE_AFTER_HEADER:
            header = entries.HEADER
            return self._write_next(header, len(header), "the caller wrote a header", entry.script)
        if sequence is None:
            return self._at_each_byte(entry.at_each_byte) if entry.at_each_byte else self._alone()
        if self.vector.reject or self.vector.allowed.anything:
            return inapplicable("only a valid value can share a stream with another")
        if entry in SECOND_ON_A_STREAM and has_references(self.vector):
            return inapplicable("its back-references may be numbered from the start of the stream")
        return sequence(neighbour(self.vector))

    def _judged(self, reply: Reply, vector: Vector | None = None, detail: str = "") -> Verdict:
        verdict = judge_reply(vector or self.vector, reply, self.implementation.hello)
        verdict.detail = detail
        return verdict

    def _ask(self, script: Message, **changes: Any) -> Reply:
        return self.implementation.ask(self.request | changes | {"stream": script})[0]

    def _write(self, script: Message, value: Any) -> Reply:
        stream = self.vector.stream
        return self._ask(script, value=to_notation(value, stream.root, stream.grammar))

    def _alone(self, detail: str = "") -> Verdict:
        return self._judged(self.implementation.ask(self.request)[0], detail=detail)

    def _at_each_byte(self, key: str) -> Verdict:
        """The first failure, or else the first warning."""
        size, verdicts = len(self.vector.data), []
        for offset in offsets(size) or [0]:
            verdicts.append(verdict := self._judged(self._ask({key: offset})))
            verdict.offset = offset
            if verdict.problem and (key == "split" or verdict.problem == "swallowed"):
                verdict.detail = AT_EACH_BYTE[key].format(offset=offset, size=size)
            has_died = verdict.reply.kind in ("crash", "timeout", "unsupported")
            if _is_binding(verdict) and (has_died or not self.thorough):
                break
        faulty = [verdict for verdict in verdicts if verdict.problem]
        first = (list(filter(_is_binding, faulty)) or faulty or verdicts)[0]
        if self.thorough:
            first.behind = tuple((self.case, other) for other in faulty if other is not first)
        return first

    def _read_on(self, following: Vector) -> Verdict:
        """Read the next value of the latest stream."""
        return self._judged(self._ask(CONTINUE, hex=following.data.hex()), following)

    def _lost(self, verdict: Verdict) -> Verdict:
        """Losing a value is only a warning, and a skip if the codec declares that it does."""
        if entries.NEXT_VALUE in self.implementation.hello.limits:
            verdict = unsupported(f"a declared limit: {entries.NEXT_VALUE}")
        return replace(verdict, level="should", since=READS_ON_SINCE)

    def _read_before_another(self, other: Vector) -> Verdict:
        size, detail = len(self.vector.data), f"the stream continues with {show_hex(other.data)}"
        reply = self._ask({}, hex=(self.vector.data + other.data).hex())
        verdict, moved = self._judged(reply, detail=detail), position(reply)
        reads_ahead = moved is None or moved > size
        if reads_ahead and is_refusal(reply.kind):
            if _is_a_misreading(verdict):
                return self._lost(replace(verdict, problem="loses"))
            return replace(verdict, since=READS_ON_SINCE)
        if verdict.problem or reply.kind != "value" or moved == size:
            return verdict
        if reads_ahead and has_references(other):
            return verdict  # those of the next value may be numbered from the start of the stream
        # It is fine to stop early or to read ahead, if the next value is still read rightly.
        second = self._read_on(other)
        if second.problem in NO_FAILURE:
            return verdict
        if not reads_ahead:
            detail = f"it read {moved} of the {size} bytes, and misread the next value"
            return replace(verdict, problem="unfinished", detail=detail)
        if self._judged(self._ask({}, hex=other.data.hex()), other).problem:
            return verdict  # it cannot read that value from any stream
        if not _is_a_misreading(second):
            detail += ", and this is its answer to the read of that"
            return replace(second, data=verdict.data, detail=detail, since=READS_ON_SINCE)
        detail += f", which it read ahead into; the next read did not give {show(other.value)}"
        return self._lost(replace(verdict, problem="loses", detail=detail))

    def _read_after_another(self, other: Vector) -> Verdict:
        first = self._ask({}, hex=(other.data + self.vector.data).hex())
        moved = position(first)
        stops_early = moved is not None and moved < len(other.data)
        if stops_early or first.kind != "value" or self._judged(first, other).problem:
            return inapplicable("it does not read the value that comes first")
        verdict = self._read_on(self.vector)
        verdict.detail = f"first it read {show(other.value)} from {show_hex(other.data)}"
        if moved == len(other.data):
            return verdict
        is_kept = entries.KEPT_DECODER in self.implementation.hello.abilities
        if _is_a_misreading(verdict) and (is_refusal(verdict.reply.kind) or not is_kept):
            return inapplicable(f"it loses this value, as {entries.READ_BEFORE_ANOTHER.name} shows")
        return replace(verdict, since=READS_ON_SINCE)

    def _read_on_after_refusal(self, other: Vector) -> Verdict:
        for damaged in damaged_at_the_end(other):
            first = self._ask({}, hex=(damaged + self.vector.data).hex())
            if is_refusal(first.kind) and not first.is_panic:
                verdict = self._read_on(self.vector)
                verdict.detail = f"first it refused {show_hex(damaged)}, on the same stream"
                return self._lost(verdict) if _is_a_misreading(verdict) else verdict
        return inapplicable("it refuses no value of this shape that is damaged only at its end")

    def _read_after_refusal(self, other: Vector) -> Verdict:
        if not is_refusal(self._ask({}, hex=other.data[:-1].hex()).kind):
            return inapplicable("it does not refuse the stream that comes first")
        return self._alone(f"first it refused a stream of {show_hex(other.data[:-1])}")

    def _write_after_another(self, other: Vector) -> Verdict:
        first = self._write({}, other.value)
        if first.kind != "hex":
            return inapplicable("it does not write the value that comes first")
        detail = f"first it wrote {show(other.value)}"
        return self._write_next(first.content, len(first.content), detail)

    def _write_after_refusal(self, other: Vector) -> Verdict:
        """Write after a refusal. Bytes written before the refusal may stay on the stream."""
        first = self._write({}, other.value)
        for misfit in misfits(self.vector) if first.kind == "hex" else ():
            refusal = self._write(CONTINUE, misfit)
            if is_refusal(refusal.kind) and (start := position(refusal)) is not None:
                detail = f"first it wrote {show(other.value)}, and refused {show(misfit)}"
                verdict = self._write_next(first.content, start, detail)
                # A writer may abandon a stream after a partial write.
                if verdict.problem == "refused":
                    verdict.level = "should"
                return verdict
            if refusal.kind not in ("hex", "unsupported"):
                break
        return inapplicable("it refuses no value of this shape")

    def _write_after_failure(self, other: Vector) -> Verdict:
        if not is_refusal(self._write({"fails_at": len(other.data) // 2}, other.value).kind):
            return inapplicable("it does not report the write that fails")
        return self._alone(f"first a stream failed while it wrote {show(other.value)}")

    def _write_next(
        self, earlier: bytes, start: int, detail: str, script: Message = CONTINUE
    ) -> Verdict:
        """Write the case's value, and judge the bytes from `start`. `earlier` must be intact."""
        reply = self._ask(script)
        if reply.kind != "hex":
            return self._judged(reply, detail=detail)
        if not reply.content.startswith(earlier):
            detail += f" as {show_hex(earlier)}, which it has now overwritten"
            return Verdict("wrong-bytes", reply, self.vector.data, detail=detail)
        return self._judged(replace(reply, content=reply.content[start:]), detail=detail)
