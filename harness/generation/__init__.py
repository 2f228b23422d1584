"""Generating random inputs, and mutating or corrupting existing ones."""
