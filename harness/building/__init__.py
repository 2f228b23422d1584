"""Writes an adapter's support code, compiles the adapter, and gives the command that runs it."""
