"""Measurements of the suite. Run each from the checkout with `python -m benchmarks.NAME`."""
