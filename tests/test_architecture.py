"""The rules of docs/architecture.md that are not about imports: `make lint` holds those."""

import subprocess
import sys

from support import ROOT


def test_the_reference_runs_on_the_standard_library_alone():
    """With -S no installed package can be found, whether or not it is one of our dependencies."""
    program = "import reference; [reference.codec(name) for name in reference.FORMATS]"
    assert subprocess.run([sys.executable, "-S", "-c", program], cwd=ROOT).returncode == 0
