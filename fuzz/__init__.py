"""Coverage-guided, structure-aware fuzzing on atheris."""

import binconform.harness  # noqa: F401 - its table of moved modules has ours too
