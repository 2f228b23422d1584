"""Choosing which inputs to mutate, which to skip, and which failures to report."""
