"""The rules of docs/architecture.md."""

import ast
import sys

import pytest
from support import ROOT

from binconform.reference import FORMATS


def trees(folder, pattern="**/*.py"):
    return [(path, ast.parse(path.read_text())) for path in (ROOT / folder).glob(pattern)]


def imports(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module


def test_the_reference_needs_only_the_standard_library():
    used = {name.partition(".")[0] for _, tree in trees("reference") for name in imports(tree)}
    assert used and used <= sys.stdlib_module_names


def test_the_harness_knows_no_fuzzer_and_only_its_front_knows_pytest():
    users = {}
    for path, tree in trees("harness"):
        for name in imports(tree):
            users.setdefault(name, set()).add(path.name)
    assert not [name for name in users if name.startswith(("binconform.fuzz", "atheris"))]
    assert users["pytest"] == {"plugin.py", "pytest_front.py"}


@pytest.mark.parametrize("folder", ["harness", "fuzz"])
def test_no_format_is_known_by_name(folder):
    naming = {
        path.name
        for path, tree in trees(folder, "*.py")
        for node in ast.walk(tree)
        if isinstance(node, ast.Constant) and node.value in FORMATS
    }
    assert naming <= {"explain.py"}  # which knows that a .dbb file is Databoard
