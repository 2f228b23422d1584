"""Adapters for real implementations. Each converts values and never corrects a wrong answer."""
