"""Names of the first release that we no longer use, as thin wrappers. Nothing of ours imports them.

They are reached by their released module paths, through the table in `harness/__init__.py`.
"""
