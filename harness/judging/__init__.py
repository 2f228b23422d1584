"""Deciding whether an answer is right, and how severe a wrong one is."""
