"""Inputs that no file holds: drawn, reshaped and damaged."""
