"""Causes and failures in words."""
