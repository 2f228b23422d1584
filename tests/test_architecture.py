"""The rules of docs/architecture.md that are not about imports: `make lint` holds those."""

import ast
import subprocess
import sys

import pytest
from support import ROOT

from binconform.reference import FORMATS


def trees(folder):
    return [(path, ast.parse(path.read_text())) for path in (ROOT / folder).rglob("*.py")]


def test_the_reference_runs_on_the_standard_library_alone():
    """With -S no installed package can be found, whether or not it is one of our dependencies."""
    program = "import reference; [reference.codec(name) for name in reference.FORMATS]"
    assert subprocess.run([sys.executable, "-S", "-c", program], cwd=ROOT).returncode == 0


@pytest.mark.parametrize("folder", ["harness", "fuzz"])
def test_no_format_is_known_by_name(folder):
    naming = {
        path.name
        for path, tree in trees(folder)
        if not {"adapters", "targets"} & set(path.relative_to(ROOT).parts)
        for node in ast.walk(tree)
        if isinstance(node, ast.Constant) and node.value in FORMATS
    }
    assert naming <= {"explain.py"}  # which knows that a .dbb file is Databoard
