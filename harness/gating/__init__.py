"""The known-failures file: holding a run to it, and rewriting it."""
