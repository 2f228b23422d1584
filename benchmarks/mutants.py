"""Every mutant that cosmic-ray's operators make of a reference codec."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import parso
from cosmic_ray.ast import ast_nodes
from cosmic_ray.mutating import mutate_code
from cosmic_ray.plugins import get_operator, operator_names

import binconform.reference

REFERENCE = Path(binconform.reference.__file__).parent
# Modules that serve one format without bearing its name.
HELPERS = {"best": ["bignum"]}


@dataclass
class Mutant:
    module: str
    source: str
    line: int
    before: str
    after: str


def modules_of(format: str) -> list[str]:
    """A codec's modules, each after those that it imports."""
    parts = sorted(path.stem for path in REFERENCE.glob(f"{format}_*.py"))
    parts = [part for part in parts if part != f"{format}_values"]  # it only declares classes
    return [*HELPERS.get(format, []), *parts, format]


def source_of(module: str) -> str:
    return (REFERENCE / f"{module}.py").read_text()


def mutants_of(module: str) -> Iterator[Mutant]:
    source = source_of(module)
    classes = map(get_operator, sorted(operator_names()))
    operators = [operator() for operator in classes if not operator.arguments()]
    # One statement at a time, since cosmic-ray parses its input again for each mutant.
    pieces = [child.get_code() for child in parso.parse(source).children]
    for index, piece in enumerate(pieces):
        nodes = list(ast_nodes(parso.parse(piece)))
        for operator in operators:
            sites = [node for node in nodes for _ in operator.mutation_positions(node)]
            for occurrence, node in enumerate(sites):
                if not _in_annotation(node):
                    mutated = mutate_code(piece, operator, occurrence)
                    yield _mutant(
                        module, source, "".join([*pieces[:index], mutated, *pieces[index + 1 :]])
                    )


def _in_annotation(node: Any) -> bool:
    """Such as the `|` of `str | None`. Its mutants die on import, which would flatter the score."""
    while node.parent is not None:
        before = node.get_previous_sibling()
        marks = before is not None and before.type == "operator" and before.value
        if marks == "->" or (marks == ":" and node.parent.type in ("tfpdef", "annassign")):
            return True
        node = node.parent
    return False


def _mutant(module: str, source: str, mutated: str) -> Mutant:
    pairs = enumerate(zip(source.splitlines(), mutated.splitlines(), strict=False), 1)
    line, (before, after) = next((line, pair) for line, pair in pairs if pair[0] != pair[1])
    return Mutant(module, mutated, line, _code(before), _code(after))


def _code(line: str) -> str:
    return " ".join(line.partition("  # ")[0].split())
