"""Small decoders in other languages, connected through `binconform init`."""

import shlex
import shutil
from pathlib import Path

from binconform.harness.building.adapter import Adapter
from binconform.harness.building.command import command_for
from binconform.harness.commands.scaffold import load_skeleton, scaffold

DECODERS = Path(__file__).parent / "decoders"
FORMAT, SCHEMA = "jsbinary", {"array": "string"}
TOOLS = {"node": "node", "java": "javac", "c": "cc"}
# Without the variable, an adapter offers no coverage.
WITHOUT_COVERAGE = "env -u BINCONFORM_COVERAGE"


def connect(language: str, folder: Path) -> tuple[str, str] | None:
    """The flags for it with its own coverage and without, or None if its tools are missing."""
    if not shutil.which(TOOLS[language]):
        return None
    scaffold(language, FORMAT, folder)
    shutil.copytree(DECODERS / language, folder, dirs_exist_ok=True)
    skeleton = load_skeleton(language)
    plain = command_for(Adapter(folder / skeleton.edit), coverage=False)
    return skeleton.flag(), f"--impl-cmd={WITHOUT_COVERAGE} {shlex.join(plain)}"
