"""Texts and bytes of any size. They lie in `reference`, so that a format's kinds can use them."""

from binconform.reference.patterns import ascii_text, blob, mixed_text, repeated

__all__ = ["ascii_text", "blob", "mixed_text", "repeated"]
