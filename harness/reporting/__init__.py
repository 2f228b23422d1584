"""Rows as text, JSON, JUnit, Markdown and HTML."""
