"""The ways into a codec beside its plain `decode` and `encode`: streams, validators, native forms.

A case names one as its `entry`, and is then reduced, stored and rerun like any other. An entry says
nothing about a particular input, so it still makes sense when the input is reduced: "split in two"
means at each byte in turn, and "after another value" means one of the same shape.
"""

from dataclasses import dataclass, field
from typing import Any

from .customs import NODE_FORMS as NODE_FORMS
from .customs import PYTHON_FORMS as PYTHON_FORMS
from .customs import level_of_form

# The abilities of docs/protocol.md that an entry can need.
READ_STREAM, WRITE_STREAM, VALIDATE = "read-stream", "write-stream", "validate"
READ_MIDWAY, WRITE_MIDWAY, KEPT_DECODER = "read-midway", "write-midway", "kept-decoder"
GO_FORMS, GO_TARGETS = "go-forms", "go-targets"
FIRST_EDITION = 3  # the first that had entries
# The rule that a codec lists among its limits if it is meant to read one value from a stream.
NEXT_VALUE = "next-value"


@dataclass(frozen=True)
class EntryPoint:
    """`name` never changes, as files store it. `words` ends a sentence such as "decodes a list" """

    name: str
    words: str = field(compare=False)
    direction: str = field(compare=False)  # `decode` or `encode`
    ability: str = field(compare=False)
    hint: str = field(default="", compare=False)  # what usually causes a failure here
    parent: "EntryPoint | None" = field(default=None, compare=False, repr=False)
    edition: int = field(default=FIRST_EDITION, compare=False, kw_only=True)

    def simpler(self) -> list["EntryPoint"]:
        """Less awkward entries, simplest first. The plain call, None, is simpler than all."""
        return [*self.parent.simpler(), self.parent] if self.parent else []


@dataclass(frozen=True, eq=False)
class StreamEntry(EntryPoint):
    """`script` is the request's `stream`; `at_each_byte` is a key to add to it for each offset."""

    script: dict[str, Any] = field(default_factory=dict)
    at_each_byte: str = ""
    unusual: bool = False  # whether a codec must take it depends on its language (customs.py)


@dataclass(frozen=True, eq=False)
class Form(EntryPoint):
    """A value in another of its language's types. The codec may refuse it."""

    holds: str = ""  # the part of a value that takes this form

    @property
    def level(self) -> str:
        return level_of_form(self.name)


@dataclass(frozen=True, eq=False)
class Target(Form):
    """A Go variable to decode into, whose type mirrors the value (templates/go/support/targets.go).

    `number` is the Go type that every number gets, such as "uint8". If empty, each has its own.
    """

    number: str = ""


ENTRIES: dict[str, EntryPoint] = {}


def _reading(
    name: str, words: str, hint: str, parent: EntryPoint | None, **more: Any
) -> StreamEntry:
    ability = more.pop("ability", READ_STREAM)
    ENTRIES[name] = entry = StreamEntry(name, words, "decode", ability, hint, parent, **more)
    return entry


def _writing(
    name: str, words: str, hint: str, parent: EntryPoint | None, **more: Any
) -> StreamEntry:
    ability = more.pop("ability", WRITE_STREAM)
    ENTRIES[name] = entry = StreamEntry(name, words, "encode", ability, hint, parent, **more)
    return entry


SHORT_READS = "A read may give fewer bytes than were asked for. Read again until all have come."

READ = _reading("read", "from a stream", "", None)
READ_ONE_BYTE = _reading(
    "read-one-byte",
    "from a stream that gives one byte a read",
    SHORT_READS,
    READ,
    script={"most": 1},
    unusual=True,
)
READ_THREE_BYTES = _reading(
    "read-three-bytes",
    "from a stream that gives three bytes a read",
    SHORT_READS,
    READ_ONE_BYTE,
    script={"most": 3},
    unusual=True,
)
READ_SPLIT = _reading(
    "read-split",
    "from a stream that arrives in two parts",
    SHORT_READS,
    READ_ONE_BYTE,
    at_each_byte="split",
    unusual=True,
)
READ_END_WITH_DATA = _reading(
    "read-end-with-data",
    "from a stream that reports its end together with its last bytes",
    "A read may give bytes and the end of the stream at once. Use the bytes first.",
    READ,
    script={"end_with_data": True},
    unusual=True,
)
READ_NO_SEEK = _reading(
    "read-no-seek",
    "from a stream that cannot seek",
    "A pipe or a socket has no seek and no tell. Keep the bytes that you will need again.",
    READ,
    script={"seek": False},
    unusual=True,
)
READ_FAILS = _reading(
    "read-fails",
    "from a stream in which one read fails",
    "Pass the error of every read on to the caller.",
    READ,
    at_each_byte="fails_at",
)
READ_BEFORE_ANOTHER = _reading(
    "read-before-another",
    "from a stream in which another value follows",
    "A value ends where its own bytes say, not at the end of the stream. If the codec has a "
    "decoder that keeps what it read ahead, have the adapter keep it (docs/languages.md).",
    READ,
)
READ_AFTER_ANOTHER = _reading(
    "read-after-another",
    "as the second value of a stream",
    "Read the whole of each value, and carry nothing over from one to the next.",
    READ,
)
READ_AFTER_REFUSAL = _reading(
    "read-after-refusal",
    "from a stream, after refusing one that was cut short",
    "Clear the reader's state when it refuses, too.",
    READ,
)

WRITE = _writing("write", "to a stream", "", None)
WRITE_ONE_BYTE = _writing(
    "write-one-byte",
    "to a stream that takes one byte a write",
    "A write may take only a part, and returns how much. Write the rest again.",
    WRITE,
    script={"most": 1},
    unusual=True,
)
WRITE_NO_SEEK = _writing(
    "write-no-seek",
    "to a stream that cannot seek",
    "A pipe or a socket has no seek and no tell. Work out a size before you write it.",
    WRITE,
    script={"seek": False},
    unusual=True,
)
WRITE_FAILS = _writing(
    "write-fails",
    "to a stream in which one write fails",
    "Pass the error of every write and flush on to the caller.",
    WRITE,
    at_each_byte="fails_at",
)
WRITE_AFTER_ANOTHER = _writing(
    "write-after-another",
    "as the second value of a stream",
    "Start at the stream's position, and carry nothing over from one value to the next.",
    WRITE,
)
WRITE_AFTER_REFUSAL = _writing(
    "write-after-refusal",
    "to a stream, after refusing another value",
    "Clear the writer's buffer and state when it refuses, too.",
    WRITE_AFTER_ANOTHER,
)
WRITE_AFTER_FAILURE = _writing(
    "write-after-failure",
    "to a stream, after a write to another stream has failed",
    "Clear the writer's buffer and state when a write fails, too.",
    WRITE,
)

# What the caller has already read from a stream, or written to it, when the codec is given it.
HEADER = b"HEAD\r\n\0"
MIDWAY = "A file may have a header of the caller's. Count each offset from where the stream stood."
READ_AFTER_HEADER = _reading(
    "read-after-header",
    "from a stream that is handed over part-way through",
    MIDWAY,
    READ,
    script={"after": HEADER.hex()},
    ability=READ_MIDWAY,
    edition=4,
)
WRITE_AFTER_HEADER = _writing(
    "write-after-header",
    "to a stream that is handed over part-way through",
    MIDWAY,
    WRITE,
    script={"after": HEADER.hex()},
    ability=WRITE_MIDWAY,
    edition=4,
)
READ_ON_AFTER_REFUSAL = _reading(
    "read-on-after-refusal",
    "with a decoder that has just refused a damaged value",
    "When a decoder refuses a value, drop that value's bytes and its unfinished containers. If it "
    f"is meant to be of no use after that, declare the limit {NEXT_VALUE}.",
    READ,
    ability=KEPT_DECODER,
    edition=4,
)

VALIDATOR = ENTRIES["validate"] = EntryPoint("validate", "in its validator", "decode", VALIDATE)


def _form(name: str, what: str, holds: str, edition: int = FIRST_EDITION) -> None:
    ability = f"{name.partition('-')[0]}-forms"
    hint = "Write what the value means, or refuse its type."
    ENTRIES[name] = Form(
        name, f"given as {what}", "encode", ability, hint, None, holds, edition=edition
    )


_form("python-tuple", "a tuple", "list")
_form("python-list-subclass", "a subclass of list", "list")
_form("python-deque", "a deque", "list")
_form("python-iterator", "an iterator", "list")
_form("python-dict-subclass", "an OrderedDict", "object")
_form("python-mapping", "a Mapping that is not a dict", "object")
_form("python-dataclass", "a dataclass", "object")
_form(
    "python-dataclass-default",
    "a dataclass with a field that has a default and init=False",
    "object",
    edition=4,
)
_form("python-int-enum", "an IntEnum", "integer")
_form("python-float-subclass", "a subclass of float", "float")
_form("python-str-enum", "an Enum that is a str", "text")
_form("python-bytearray", "a bytearray", "bytes")
_form("python-memoryview", "a memoryview of part of a buffer", "bytes")
_form("python-strided-memoryview", "a memoryview of every second byte", "bytes")
_form("python-wide-memoryview", "a memoryview of two-byte items", "bytes")

_form("node-array-subclass", "a subclass of Array", "list")
_form("node-set", "a Set", "list")
_form("node-typed-array", "an Int32Array", "list")
_form("node-null-prototype", "an object with no prototype", "object")
_form("node-class-instance", "an instance of a class", "object")
_form("node-map", "a Map", "object")
_form("node-boxed", "a wrapper object, such as new Number(1)", "scalar")
_form("node-bigint", "a BigInt", "integer")
_form("node-buffer-slice", "a Buffer that is part of a larger one", "bytes")
_form("node-uint8array", "a Uint8Array", "bytes")
_form("node-arraybuffer", "an ArrayBuffer", "bytes")
_form("node-dataview", "a DataView", "bytes")

_form("go-typed-slice", "a typed slice, such as []int64", "list")
_form("go-array", "an array, such as [3]int64", "list")
_form("go-typed-map", "a typed map, such as map[string]int64", "object")
_form("go-struct", "a struct", "object")
_form("go-pointer", "a pointer", "anything")
_form("go-named-type", "a named type, such as `type ID int64`", "scalar")
_form("go-narrow-integer", "the narrowest integer type that holds it", "integer")


FILL_OR_REFUSE = (
    "Leave exactly the input's value in the target, or return an error. Build each item in the "
    "target's own type, and make a nil map or pointer before you fill it."
)
FIT_OR_REFUSE = (
    "Return an error for a number that the target cannot hold. reflect.Value has OverflowInt, "
    "OverflowUint and OverflowFloat."
)


def _target(
    word: str, what: str, parent: Target | None = None, holds: str = "anything", **more: Any
) -> Target:
    name, hint = f"go-{word}-target", FIT_OR_REFUSE if "number" in more else FILL_OR_REFUSE
    target = Target(name, f"into {what}", "decode", GO_TARGETS, hint, parent, holds, **more)
    ENTRIES[name] = target
    return target


def _number_target(number: str, parent: Target) -> Target:
    article = "an" if number.startswith("int") else "a"
    return _target(number, f"{article} {number}", parent, number=number, edition=4)


TYPED = _target("typed", "a typed slice or map, such as []int64")
STRUCT = _target("struct", "a struct or other typed variable", holds="object")
FILLED = _target("filled", "a slice or map that already holds values", TYPED)
_target("any", "an `any`", edition=4)
_target("nil-map", "a nil map or slice of `any`", TYPED, edition=4)
_target("pointer", "fields and items that are pointers", STRUCT, edition=4)

# Each width is tried as the narrowest of its sign first, so that one missing check is one cause.
SIGNED = _target("narrow", "an int8", TYPED, "integer", number="int8")
UNSIGNED = _number_target("uint8", TYPED)
for _number in "int8", "int16", "int32", "int64", "int":
    _number_target(_number, SIGNED)
for _number in "uint16", "uint32", "uint64", "uint":
    _number_target(_number, UNSIGNED)
for _number in "float32", "float64":
    _number_target(_number, TYPED)
