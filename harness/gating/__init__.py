"""The gate: what a case answered, what the known-failures file records, and whether they differ."""
