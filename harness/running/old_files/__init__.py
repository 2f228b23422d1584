"""Known-failures files of versions 1 to 3, which gate as the manuals of their releases said.

They record no answers, but entries: the cases, rules or globs that fail, and in version 3 the
triggers of their causes. The rest of the harness knows only these two names.
"""

from .conversion import converted
from .gate import OldGate

__all__ = ["OldGate", "converted"]
