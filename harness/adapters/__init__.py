"""Adapters for real implementations. An adapter translates; it never repairs an answer."""
