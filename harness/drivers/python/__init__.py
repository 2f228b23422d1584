"""Serving a Python module: in a worker process, or in our own."""
