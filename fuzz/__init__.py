"""Coverage-guided, structure-aware fuzzing on atheris."""
