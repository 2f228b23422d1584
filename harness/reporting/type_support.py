"""For someone who is choosing a library: which types each reads and writes, and which values
cannot pass from one to another.

A report has only the ids of its cases, so their values come from the vectors of this release. Ids
are permanent, and so a report of any release will do.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from itertools import islice

from binconform.harness.catalogue import Catalogue, Typed, catalogue_of
from binconform.harness.core.compare import difference
from binconform.harness.core.errors import SetupError
from binconform.harness.core.model import Case, Stream, Vector
from binconform.harness.core.notation import show
from binconform.harness.core.rows import Row, with_others
from binconform.harness.core.text import counted
from binconform.harness.judging.judge import PROBLEMS
from binconform.harness.loading.suite import check_dialect, load_suite
from binconform.reference import known_formats

from .json_report import Report
from .summary import Group

MAX_PARTS = 64
SHORT_LIST = 16  # a longer one is there to test lists, and not the type of its items
EXAMPLE_WIDTH = 50
DIALECTS_DIFFER = "the two dialects lay it out differently"


@dataclass(frozen=True, eq=False)
class TypedCase:
    """A case of a valid value. It is there to test `subject`, and also holds the types `inside`."""

    case: Case
    subject: str
    inside: frozenset[str]


@dataclass
class Obstacle:
    """Why some values of one type fail: a cause, or else the reason for a skip."""

    type: str
    cause: Group | None
    reason: str
    cases: list[TypedCase] = field(default_factory=list)

    @property
    def example(self) -> str:
        vector = min((one.case.vector for one in self.cases), key=lambda vector: len(vector.data))
        text = show(vector.value)
        return text if len(text) <= EXAMPLE_WIDTH else f"one of {counted(len(vector.data), 'byte')}"


@dataclass
class Support:
    """How one implementation does with one type, in one direction."""

    passed: int = 0
    obstacles: list[Obstacle] = field(default_factory=list)

    @property
    def tried(self) -> int:
        return self.passed + sum(len(obstacle.cases) for obstacle in self.obstacles)


class Library:
    """One report, by type. It has no cases if this release lacks the report's format or dialect."""

    def __init__(self, report: Report, causes: list[Group]) -> None:
        self.format = report["implementation"]["format"]
        self.dialect = report["implementation"]["dialect"] or None
        self.cases = _typed_cases(self.format, self.dialect)
        self.causes = causes
        self.passed: set[str] = set()
        # For each case that did not pass: the type to blame, and its cause or a skip's reason.
        self.blocked: dict[str, tuple[str, Group | None, str]] = {}
        skips: dict[str, list[Row]] = defaultdict(list)
        for row in with_others(report["results"]):
            if row.get("was", row["outcome"]) == "pass" or row["outcome"] == "stale":
                self.passed.add(row["id"])
            elif row["outcome"] == "skip":
                skips[row.get("problem", "")].append(row)
        for group in causes:
            if group.section not in ("stale", "skipped"):
                self._blame(group.rows, group, "")
        for reason, rows in skips.items():
            self._blame(rows, None, reason)

    def _blame(self, rows: list[Row], cause: Group | None, reason: str) -> None:
        typed = [self.cases[row["id"]] for row in rows if row["id"] in self.cases]
        for one, culprit in _culprits(typed):
            self.blocked.setdefault(one.case.id, (culprit, cause, reason))

    def support(self, type: str, operation: str) -> Support:
        ids = [
            id
            for id, one in self.cases.items()
            if one.subject == type and one.case.operation == operation
        ]
        blocked = [id for id in ids if id in self.blocked]
        own = [id for id in blocked if self.blocked[id][0] == type]
        passed = sum(id in self.passed and id not in self.blocked for id in ids)
        # Show obstacles blamed on other types only if this type has no pass and none of its own.
        return Support(passed, self.obstacles(own if own or passed else blocked))

    def obstacles(self, ids: Iterable[str]) -> list[Obstacle]:
        """The obstacles that block these cases, the most harmful first and skips last."""
        found: dict[tuple[str, int, str], Obstacle] = {}
        places = {id(group): index for index, group in enumerate(self.causes)}
        for case_id in filter(self.blocked.__contains__, ids):
            type, cause, reason = self.blocked[case_id]
            key = type, places.get(id(cause), len(places)), reason
            obstacle = found.setdefault(key, Obstacle(type, cause, reason))
            obstacle.cases.append(self.cases[case_id])
        return [found[key] for key in sorted(found, key=lambda key: key[1])]

    def other_causes(self) -> list[Group]:
        """The causes that block no case of a valid value, such as a crash on damaged input."""
        placed = {id(cause) for _, cause, _ in self.blocked.values()}
        return [group for group in self.causes if id(group) not in placed]

    def not_written(self) -> list[Obstacle]:
        """The obstacles to writing, which keep values from reaching any other library."""
        ids = (id for id, one in self.cases.items() if one.case.operation == "encode")
        return [one for one in self.obstacles(ids) if not _is_only_a_choice_of_bytes(one.cause)]

    def not_read_by(self, reader: "Library") -> list[Obstacle]:
        """The obstacles to values that this library writes correctly and `reader` cannot read."""
        same_bytes, other_layout = [], []
        for id, ours in self.cases.items():
            if ours.case.operation != "encode" or id not in self.passed:
                continue
            vector, theirs = ours.case.vector, reader.cases.get(f"{id.rpartition('/')[0]}/decode")
            if theirs and theirs.case.vector.data == vector.data:
                same_bytes.append(theirs.case.id)
            elif self.dialect != reader.dialect and not _reads_alike(vector, reader.dialect):
                other_layout.append(ours)
        apart: dict[str, Obstacle] = {}
        for one, type in _culprits(other_layout):
            apart.setdefault(type, Obstacle(type, None, DIALECTS_DIFFER)).cases.append(one)
        return [*apart.values(), *reader.obstacles(same_bytes)]

    def shares(self, obstacles: list[Obstacle]) -> str:
        """How many of each type's cases the obstacles block, such as "blob, integer (3 of 30)"."""
        stopped = Counter(one.type for one in obstacles for c in one.cases if c.subject == one.type)
        writing = (one for one in self.cases.values() if one.case.operation == "encode")
        tried = Counter(one.subject for one in writing)
        return ", ".join(
            f"{type} ({stopped[type]} of {tried[type]})"
            if 0 < stopped[type] < tried[type]
            else type
            for type in dict.fromkeys(one.type for one in obstacles)
        )


def _culprits(failing: list[TypedCase]) -> Iterator[tuple[TypedCase, str]]:
    """Cases that fail for one reason, each with the type to blame.

    If a blob alone fails, then a list that holds a blob and fails says nothing about lists.
    """
    found: set[str] = set()
    for one in sorted(failing, key=lambda one: len(one.inside)):
        culprit = min(found & one.inside, default=one.subject)
        found.add(culprit)
        yield one, culprit


def type_names(libraries: list[Library]) -> list[str]:
    """The types that the vectors of one format test, scalars first."""
    subjects = {one.subject: one.case for library in libraries for one in library.cases.values()}
    if not subjects:
        return []
    catalogue = catalogue_of(next(iter(subjects.values())).vector.stream.grammar)
    containers = [container.words for container in catalogue.containers.values()]
    ranks = {name: rank for rank, name in enumerate(containers, 1)}
    return sorted(subjects, key=lambda name: (ranks.get(name, 0), name))


def _is_only_a_choice_of_bytes(cause: Group | None) -> bool:
    """A warning about an encoding, such as an integer that is wider than it need be."""
    if cause is None or cause.section != "warning":
        return False
    return cause.smallest.get("problem") == PROBLEMS["wrong-bytes"]


def _reads_alike(vector: Vector, dialect: str | None) -> bool:
    ours = vector.stream
    reading = Stream(ours.format, dialect, ours.schema, ours.options).read(vector.data)
    meant = vector.reading.value
    return not reading.error and not difference(meant, reading.value, ours.root, ours.grammar)


@cache
def _typed_cases(format: str, dialect: str | None) -> dict[str, TypedCase]:
    """By id, the cases of valid values that plain `encode` and `decode` may not refuse."""
    cases = []
    with suppress(SetupError):
        if format in known_formats():
            cases = load_suite(format, check_dialect(format, dialect)).cases()
    return {
        case.id: TypedCase(case, *_types_of(case.vector))
        for case in cases
        if case.operation != "truncate" and not (vector := case.vector).entry
        if not (vector.reject or vector.allowed.rejection or vector.allowed.anything)
    }


def _types_of(vector: Vector) -> tuple[str, frozenset[str]]:
    stream = vector.stream
    catalogue, whole = catalogue_of(stream.grammar), Typed(stream.root, vector.value)
    subject = catalogue.name(whole)
    if whole.node.kind in catalogue.scalars or (stream.schema and subject == "null"):
        subject = whole.node.kind  # the schema's own word, whatever the value is
    if stream.grammar.root_is_container and catalogue.container(whole) is catalogue.sequence:
        # A scalar cannot stand alone in such a format, so its vectors wrap it in a list.
        items = catalogue.items(whole)
        if len(items) <= SHORT_LIST and len(names := set(map(catalogue.name, items))) == 1:
            subject = names.pop()
    inside = set(map(catalogue.name, islice(_parts(catalogue, whole), MAX_PARTS)))
    return subject, frozenset(inside - {subject})


def _parts(catalogue: Catalogue, whole: Typed) -> Iterator[Typed]:
    """The parts of a value, breadth first. For a cyclic value this never ends."""
    pending = catalogue.items(whole)[:MAX_PARTS]
    for part in pending:
        yield part
        pending += catalogue.items(part)[:MAX_PARTS]
