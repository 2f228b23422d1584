"""Vectors -> cases -> implementation -> results -> reports."""
