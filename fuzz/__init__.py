"""Coverage-guided, structure-aware fuzzing on atheris."""

import binconform.harness  # noqa: F401 - makes old paths such as fuzz.engine importable
